"""What is kept about a student, and leaving a group or erasing it all."""

import json

from bot.store.groups import Group, pass_ownership
from bot.tutor.dialog import confirmed
from bot.tutor.notices import send_file
from bot.tutor.seating import stand_up
from bot.tutor.turn import Turn
from engine.findings import UnreadableError
from engine.text import Quote, quote, text


def privacy(turn: Turn, argument: str) -> None:
    for group in turn.groups:
        if seat := turn.records.seats.taken_by(group, turn.student.id):
            turn.out.say(text("privacy.member", group=Quote(group.name), name=Quote(seat.name)))
    kept = text("privacy.kept", days=turn.records.retention.message_days)
    turn.out.say(
        *(text(f"privacy.{key}") for key in (("teacher_sees", "marks_stay") if turn.groups else ("no_group",))), kept
    )
    turn.offer("mydata", "forget", *(["leave"] if turn.groups else []), "join", "menu")


def leave(turn: Turn, argument: str) -> None:
    """Among several groups, the argument is one's id."""
    named = [group for group in turn.groups if argument in ("", str(group.id))]
    if not named:
        privacy(turn, "")
    elif named[1:]:
        turn.out.say(text("privacy.which_group"))
        turn.out.offer([turn.out.button(quote(group.name), f"/leave {group.id}") for group in named])
        turn.offer("cancel")
    elif confirmed(turn, f"/leave {named[0].id}", text("privacy.confirm_leave", group=Quote(named[0].name))):
        stand_up(turn, named[0], "left")
        turn.out.say(text("privacy.left"))
        turn.offer("menu")


def my_data(turn: Turn, argument: str) -> None:
    if turn.in_exam:
        raise UnreadableError("privacy.in_exam")
    data = json.dumps(turn.records.reports.own_data(turn.student.id), ensure_ascii=False, indent=1)
    send_file(turn, "my-data.json", data.encode(), text("privacy.data"))
    turn.offer("menu")


def forget(turn: Turn, argument: str) -> None:
    groups, me = turn.records.groups, turn.student.id
    owned = {group: groups.teachers(group)[1:] for group in groups.of_teacher(me) if group.teacher == me}
    seated: list[Group] = list(filter(None, map(groups.with_id, turn.records.seats.groups_with(me))))
    warnings = [text("privacy.confirm_forget"), *([text("privacy.marks_stay")] if seated else [])]
    if lost := sum(not heirs for heirs in owned.values()):
        warnings.append(text("privacy.groups_go", count=lost))
    if confirmed(turn, "/forget", *warnings):
        for group in seated:
            stand_up(turn, group, "erased")
        for group, (heir, *_) in ((group, heirs) for group, heirs in owned.items() if heirs):
            turn.changes += pass_ownership(group, heir.student, heir.number)
        turn.erases = True
        turn.out.say(text("privacy.forgotten"))
