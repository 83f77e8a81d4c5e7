"""Finding a seat or an assignment by its number within one group, and logging what a teacher does to it."""

from bot.store.coursework import Assignment
from bot.store.database import stamp
from bot.store.groups import Group
from bot.store.marks import Action, Entry, add_entry
from bot.store.seats import Seat
from bot.tutor.helping import number_in
from bot.tutor.turn import Turn
from engine.findings import UnreadableError


def seat_numbered(turn: Turn, group: Group, typed: str) -> Seat:
    seat = turn.records.seats.numbered(group, number_in(typed) or 0)
    if seat is None:
        raise UnreadableError("group.no_such_student")
    return seat


def assignment_numbered(turn: Turn, group: Group, typed: str) -> Assignment:
    for assignment in turn.records.coursework.assignments(group):
        if assignment.number == number_in(typed):
            return assignment
    raise UnreadableError("group.no_such_assignment")


def log(
    turn: Turn,
    group: Group,
    seat: Seat,
    action: Action,
    *,
    of: Assignment | None = None,
    change: tuple[object, object] = (None, None),
    comment: str | None = None,
) -> None:
    """`change` is what was, and what became."""
    teacher = next(each.name or "" for each in turn.records.groups.teachers(group) if each.student == turn.student.id)
    was, became = (None if each is None else str(each) for each in change)
    entry = Entry(
        group.id,
        seat.number,
        seat.name,
        action,
        stamp(turn.now),
        of.number if of else None,
        teacher,
        was,
        became,
        comment,
    )
    turn.changes.append(add_entry(entry))
