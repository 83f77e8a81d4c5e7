"""Putting a teacher's list of students onto the group's seats."""

from bot.classes.imports import Listed
from bot.classes.names import name_key, on_the_roster
from bot.store.groups import Group, add_seat, list_seat
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError


def store_roster(turn: Turn, group: Group, roster: list[Listed]) -> None:
    """A name that already has a seat keeps it, and takes the list's spelling and variant."""
    seats = turn.records.groups.seats(group)
    exact = {name_key(each.name) for each in roster}
    changes, added = [], 0
    for each in roster:
        free = [
            seat for seat in seats if name_key(seat.name) == name_key(each.name) or name_key(seat.name) not in exact
        ]
        if seat := on_the_roster(each.name, free):
            seats.remove(seat)
            changes.append(list_seat(seat, each.name, each.variant))
        else:
            added += 1
            changes += add_seat(group, each.name, None, each.variant, listed=True)
    if added and len(turn.records.groups.seats(group)) + added > teaching().limits.students:
        raise UnreadableError("group.full", limit=teaching().limits.students)
    turn.changes += changes
