"""Becoming a teacher, sharing a group, and getting one's groups back on another account."""

import secrets
from dataclasses import replace

from bot.classes.links import invitation, start_links
from bot.classes.names import person_name
from bot.store.groups import (
    Group,
    Invitation,
    Teacher,
    add_coteacher,
    cancel_recovery,
    dismiss_teacher,
    pass_ownership,
    remove_coteacher,
    save_invitation,
)
from bot.tutor.dialog import await_text, confirmed
from bot.tutor.membership import claim_invitation
from bot.tutor.notices import notice
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, Text, quote, text


def accept_invitation(turn: Turn, typed: str) -> list[Group]:
    """The groups that it adds to the teacher's."""
    found, groups, me = claim_invitation(turn, typed), turn.records.groups, turn.student.id
    if not turn.student.teacher_key:
        turn.student = replace(turn.student, teacher_key=secrets.token_urlsafe(16))
        turn.out.say(text("teacher.welcome"))
    if found.replaces not in (None, me):
        return _inherit(turn, found.replaces or 0)
    group = groups.with_id(found.group_id or 0)
    if group is None or any(each.student == me for each in groups.teachers(group)):
        return []
    turn.changes.append(add_coteacher(group.id, Teacher(me, number := next_number(turn), found.name)))
    with notice(turn, group.teacher) as out:
        out.say(text("colleague.joined", name=Quote(found.name or ""), group=Quote(group.name)))
    return [replace(group, number=number)]


def _inherit(turn: Turn, former: int) -> list[Group]:
    groups, me, added = turn.records.groups, turn.student.id, []
    own = {group.id: group.number for group in groups.of_teacher(me)}
    for group in groups.of_teacher(former):
        number = own.get(group.id) or next_number(turn)
        if group.teacher == former:
            turn.changes += pass_ownership(group, me, number)
        else:
            name = next(each.name for each in groups.teachers(group) if each.student == former)
            turn.changes.append(remove_coteacher(group, former))
            turn.changes += [] if group.id in own else [add_coteacher(group.id, Teacher(me, number, name))]
        added += [] if group.id in own else [replace(group, number=number)]
    turn.changes += [dismiss_teacher(former), cancel_recovery(former)]
    with notice(turn, former) as out:
        out.say(text("colleague.replaced"))
    return added


def next_number(turn: Turn) -> int:
    number = turn.student.groups_made + 1
    turn.student = replace(turn.student, groups_made=number, chosen_group=number)
    return number


def recovery(turn: Turn) -> None:
    """A new code cancels the one before."""
    days = teaching().access.recovery_days
    code, made = invitation(turn.now, 24 * days)
    turn.changes += [cancel_recovery(turn.student.id), save_invitation(replace(made, replaces=turn.student.id))]
    turn.out.say(text("colleague.recovery", code=code, days=days))
    turn.offer("teacher")


def require_owner(turn: Turn, group: Group) -> None:
    if group.teacher != turn.student.id:
        raise UnreadableError("teacher.owner_only")


def coteacher(turn: Turn, group: Group, argument: str) -> None:
    """With a colleague's name, it makes an invitation for them."""
    colleagues, is_owner = turn.records.groups.teachers(group)[1:], group.teacher == turn.student.id
    if argument:
        require_owner(turn, group)
        if len(colleagues) >= teaching().limits.coteachers:
            raise UnreadableError("teacher.limit", limit=teaching().limits.coteachers)
        hours, name = teaching().access.invitation_hours, person_name(argument)
        code, made = invitation(turn.now, hours)
        turn.changes.append(save_invitation(Invitation(made.digest, made.expires_at, group.id, name)))
        links = start_links(turn.records.groups, code, is_remote=turn.is_remote)
        rows: list[Text] = [text("quiz.own_words", words=Quote(link)) for link in links]
        turn.out.say(text("colleague.invitation", name=Quote(name), code=code, hours=hours), *rows)
    else:
        names = tuple(quote(each.name or "") for each in colleagues)
        turn.out.say(text("colleague.list", names=names) if names else text("colleague.none"))
        if is_owner:
            await_text(turn, on(group, "coteacher"))
            turn.out.say(text("colleague.ask_name"))
        removable = (each for each in colleagues if is_owner or each.student == turn.student.id)
        labels = {each.student: text("colleague.remove", name=quote(each.name or "")) for each in removable}
        turn.out.offer([button(turn, group, label, "delcoteacher", key) for key, label in labels.items()], per_row=1)
    offer(turn, group, "group")


def delete_coteacher(turn: Turn, group: Group, argument: str) -> None:
    """By the owner, or by that teacher."""
    found = next((each for each in turn.records.groups.teachers(group)[1:] if str(each.student) == argument), None)
    if found is None:
        coteacher(turn, group, "")
        return
    if found.student != turn.student.id:
        require_owner(turn, group)
    names = {"name": Quote(found.name or ""), "group": Quote(group.name)}
    if confirmed(turn, on(group, "delcoteacher", argument), text("colleague.confirm_remove", **names)):
        turn.changes.append(remove_coteacher(group, found.student))
        with notice(turn, found.student if found.student != turn.student.id else group.teacher) as out:
            out.say(text("colleague.removed", **names))
        turn.out.say(text("colleague.removed", **names))
        turn.offer("teacher")
