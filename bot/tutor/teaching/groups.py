"""Making a group, inviting to it, and its settings."""

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from bot.classes.boards import assignment_title
from bot.classes.links import GROUP_CODE, new_code, start_links
from bot.classes.names import visible
from bot.classes.zones import local_time, read_zone, zone_named
from bot.store.coursework import add_row, replace_variants, save_question
from bot.store.database import stamp
from bot.store.groups import Group, add_group, change_group, new_id, remove_group
from bot.tutor.dialog import await_text, confirmed, prompt
from bot.tutor.notices import notice
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.colleagues import require_owner
from bot.tutor.turn import Turn
from content.limits import limits
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.pictures import QrPicture
from engine.text import Quote, quote, text


def choose(turn: Turn, added: Sequence[Group] = (), *, in_archive: bool = False) -> None:
    every = [*turn.records.groups.of_teacher(turn.student.id), *added]
    shown = [group for group in every if bool(group.archived) == in_archive]
    turn.out.say(text("teacher.archive" if in_archive else "teacher.groups" if shown else "teacher.no_groups"))
    turn.out.offer([button(turn, group, quote(group.name), "group") for group in shown])
    turn.out.offer([turn.button("in_archive", "/teacher archive")] if shown != every and not in_archive else [])
    turn.offer("newgroup", "recovery", "help", "menu")


def create(turn: Turn, typed: str) -> None:
    if not visible(typed):
        prompt(turn, "/newgroup", text("group.ask_name"))
        return
    group = _add(turn, _blank(turn, typed))
    _show_invitation(turn, group)
    turn.out.say(text("group.created", zone=Quote(group.zone)))


def _blank(turn: Turn, typed: str) -> Group:
    if sum(not each.archived for each in turn.records.groups.of_teacher(turn.student.id)) >= teaching().limits.groups:
        raise UnreadableError("teacher.limit", limit=teaching().limits.groups)
    name, number = _free_name(turn, typed), turn.student.groups_made + 1
    return Group(new_id(), turn.student.id, number, name, new_code(GROUP_CODE), turn.zone_name, None)


def _free_name(turn: Turn, typed: str, of: Group | None = None) -> str:
    """An archived group does not hold its name."""
    name, own = visible(typed), turn.records.groups.of_teacher(turn.student.id)
    if len(name) > limits().typed.name_chars:
        raise UnreadableError("read.too_long", limit=limits().typed.name_chars)
    if any(group.name.casefold() == name.casefold() and not group.archived and group != of for group in own):
        raise UnreadableError("group.exists", name=Quote(name))
    return name


def _add(turn: Turn, group: Group) -> Group:
    turn.changes.append(add_group(group))
    turn.student = replace(turn.student, chosen_group=group.number, groups_made=group.number)
    return group


def rename(turn: Turn, group: Group, typed: str) -> None:
    if not visible(typed):
        prompt(turn, on(group, "renamegroup"), text("group.ask_name"))
        return
    turn.changes.append(change_group(group, name=(name := _free_name(turn, typed, group))))
    turn.out.say(text("group.renamed", name=Quote(name)))
    offer(turn, group, "group")


def archive(turn: Turn, group: Group, argument: str) -> None:
    """Or brings an archived group back."""
    key = "unarchive" if group.archived else "archive"
    if confirmed(turn, on(group, "archive"), text(f"group.confirm_{key}", name=Quote(group.name))):
        turn.changes.append(change_group(group, archived=not group.archived))
        turn.out.say(text(f"group.{key}d", name=Quote(group.name)))
        offer(turn, group, "copygroup", "export")
        turn.offer("teacher")


def copy(turn: Turn, group: Group, typed: str) -> None:
    """For the next term: all but the students. Deadlines move by whole weeks, so that the term begins now."""
    if not visible(typed):
        prompt(turn, on(group, "copygroup"), text("group.ask_copy", name=Quote(group.name)))
        return
    new = replace(_blank(turn, typed), zone=group.zone, profile=group.profile, opens_questions=group.opens_questions)
    coursework, week = turn.records.coursework, timedelta(weeks=1)
    earlier = coursework.assignments(group)
    shift = week * math.ceil((turn.now - datetime.fromisoformat(earlier[0].created_at)) / week) if earlier else week
    ids, dues = {each.id: new_id() for each in earlier}, {each.id: stamp(each.due + shift) for each in earlier}
    rows = (
        text("group.copied_line", title=assignment_title(each), deadline=local_time(dues[each.id], new.zone))
        for each in earlier
    )
    if not confirmed(turn, on(group, "copygroup", new.name), text("group.confirm_copy", name=Quote(new.name)), *rows):
        return
    _add(turn, new)
    for each in earlier:
        moved = replace(
            each, id=ids[each.id], group_id=new.id, deadline=dues[each.id], follows=ids.get(each.follows or 0)
        )
        turn.changes.append(add_row(replace(moved, created_at=stamp(turn.now))))
    for lesson in coursework.lessons_with_variants(group):
        turn.changes += replace_variants(new, lesson, coursework.variants(group, lesson))
    turn.changes += [save_question(new, *each) for each in enumerate(coursework.questions(group.id).values())]
    _show_invitation(turn, new)


def invite(turn: Turn, group: Group, argument: str) -> None:
    if argument == "new":
        if not confirmed(turn, on(group, "invite", "new"), text("group.confirm_code")):
            return
        group = replace(group, code=new_code(GROUP_CODE))
        turn.changes.append(change_group(group, code=group.code))
    _show_invitation(turn, group)


def _show_invitation(turn: Turn, group: Group) -> None:
    links = start_links(turn.records.groups, group.code, is_remote=turn.is_remote)
    turn.out.show(QrPicture(link, group.code) for link in links[:1])
    rows = [text("quiz.own_words", words=Quote(link)) for link in links]
    turn.out.say(text("group.invitation", name=Quote(group.name), code=group.code), *rows)
    offer(turn, group, "assign", "import", "group")


def settings(turn: Turn, group: Group, argument: str) -> None:
    turn.out.say(text("group.settings", name=Quote(group.name), zone=Quote(group.zone)))
    offer(turn, group, "rules", "questions", "import", "zone", "coteacher", "renamegroup", "copygroup")
    turn.out.offer([button(turn, group, text("button.new_code"), "invite", "new")])
    turn.out.offer([button(turn, group, text("button.unarchive" if group.archived else "button.archive"), "archive")])
    offer(turn, group, "delgroup", "group")


def zone(turn: Turn, group: Group, argument: str) -> None:
    name = read_zone(argument) if argument else group.zone
    turn.changes.append(change_group(group, zone=name))
    turn.out.say(text("group.zone", zone=Quote(name), now=f"{turn.now.astimezone(zone_named(name)):%H:%M}"))
    if not argument:
        await_text(turn, on(group, "zone"))
        turn.out.say(text("group.ask_zone"))
    offer(turn, group, "group")


def delete_group(turn: Turn, group: Group, argument: str) -> None:
    require_owner(turn, group)
    if confirmed(turn, on(group, "delgroup"), text("group.confirm_delete", name=Quote(group.name))):
        turn.changes.append(remove_group(group))
        for seat in turn.records.seats.of(group):
            with notice(turn, seat.student) as out:
                out.say(text("group.closed", name=Quote(group.name)))
        turn.out.say(text("group.deleted", name=Quote(group.name)))
        turn.offer("teacher")
