"""Finding a student's seat by the name that they give, and vacating it. One name is held by one account."""

from dataclasses import replace
from typing import Literal

from bot.classes.names import fitting, sharing_a_surname
from bot.classes.standing import of_work
from bot.store.database import stamp
from bot.store.groups import Group
from bot.store.marks import Action, Entry, add_entry
from bot.store.records import amend_work
from bot.store.seats import (
    Claim,
    Seat,
    add_seat,
    change_seat,
    disown_marks,
    note_on,
    remove_seat,
    save_claim,
    take_seat,
)
from bot.tutor.assignments import list_tasks_of
from bot.tutor.composer import Composer
from bot.tutor.notices import to_teachers
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.work import Work
from engine.text import Quote, quote, text

_WORKS_BROUGHT_ALONG = 40
_NAMES_SHOWN = 6


def sit_down(turn: Turn, group: Group, name: str) -> None:
    seats, me = turn.records.seats.of(group), turn.student.id
    if group not in turn.groups and len(turn.groups) >= teaching().limits.memberships:
        raise UnreadableError("join.too_many_groups", limit=teaching().limits.memberships)
    marked = {mark.seat for mark, each in turn.assigned.duties if each.group_id == group.id}
    own = next((seat for seat in seats if seat.number in marked and seat.student in (None, me)), None)
    fits = fitting(name, seats)
    unclear = fits if len({seat.name for seat in fits}) > 1 else [] if fits else sharing_a_surname(name, seats)
    if own:
        # Another name would be a way to start afresh.
        turn.out.say(*([] if own in fits else [text("join.name_fixed", name=Quote(own.name))]))
        take(turn, group, own)
    elif unclear:
        raise UnreadableError("join.which_name", names=tuple(quote(seat.name) for seat in unclear[:_NAMES_SHOWN]))
    elif not fits:
        take(turn, group, name)
    elif fits[1:] or fits[0].student not in (None, me):
        ask_the_teacher(turn, group, name)
    else:
        take(turn, group, fits[0])


def take(turn: Turn, group: Group, seat: Seat | str) -> None:
    """A vacant seat, or a new one under a name."""
    me, marks = turn.student.id, {} if isinstance(seat, str) else turn.records.marks.of_seat(seat)
    if isinstance(seat, str):
        if len(turn.records.seats.of(group)) >= teaching().limits.students:
            raise UnreadableError("group.full", limit=teaching().limits.students)
        stand_up(turn, group, "left")
        turn.changes += add_seat(group, seat, me, listed=False)
    elif seat.student != me:
        stand_up(turn, group, "left")
        turn.changes += [*take_seat(seat, me), disown_marks(seat, but=me)]
        turn.changes += [note_on(seat, "moved", turn.now)] if any(each.student != me for each in marks.values()) else []
        if marks or seat.note:
            log(turn, seat, "returned")
    _bring_works(turn)
    turn.student = replace(turn.student, pending=None, home_group=group.id)
    turn.groups[:] = [group, *(each for each in turn.groups if each.id != group.id)]
    name = Quote(seat if isinstance(seat, str) else seat.name)
    turn.out.say(
        text("join.done", name=name, group=Quote(group.name)), text("join.reminder"), text("privacy.marks_stay")
    )
    list_tasks_of(turn, group, marks)
    turn.offer("privacy", "menu")


def stand_up(turn: Turn, group: Group, why: Literal["left", "erased"]) -> None:
    """Only a seat that the student made up and left with nothing done goes with them."""
    if (seat := turn.records.seats.taken_by(group, turn.student.id)) is None:
        return
    if why == "erased" or turn.records.marks.of_seat(seat):
        turn.changes += [change_seat(seat, student=None), note_on(seat, why, turn.now)]
        log(turn, seat, why)
    else:
        turn.changes += [change_seat(seat, student=None)] if seat.listed or seat.note else remove_seat(seat)


def log(turn: Turn, seat: Seat, action: Action) -> None:
    turn.changes.append(add_entry(Entry(seat.group_id, seat.number, seat.name, action, stamp(turn.now))))


def ask_the_teacher(turn: Turn, group: Group, name: str) -> None:
    claim, waiting = Claim(group.id, turn.student.id, name), turn.records.seats.claims(group)
    is_new = all(each.student != claim.student for each in waiting)
    if is_new and len(waiting) >= teaching().limits.claims:
        raise UnreadableError("join.too_many_claims")
    turn.changes.append(save_claim(claim))
    for out, as_theirs in to_teachers(turn, group) if is_new else ():
        present_claim(turn, out, as_theirs, claim)
    turn.student = replace(turn.student, pending=None)
    turn.codes = ["join.waits"]
    turn.out.say(text("finding.join.waits", name=Quote(name)))
    turn.offer("menu")


def present_claim(turn: Turn, out: Composer, group: Group, claim: Claim) -> None:
    out.say(text("claim.heading", name=Quote(claim.name), group=Quote(group.name)))
    seats = fitting(claim.name, turn.records.seats.of(group))[:_NAMES_SHOWN]
    options = {
        str(each.number): text("claim.same", name=quote(" ".join(filter(None, (each.name, each.ident or each.email)))))
        for each in seats
    }
    options |= {"new": text("claim.namesake"), "no": text("button.decline")}
    out.offer(
        [out.button(label, f"/claim @{group.number} {claim.student} {key}") for key, label in options.items()],
        per_row=1,
    )


def _bring_works(turn: Turn) -> None:
    for saved in turn.records.latest_works(turn.student, skip=0, most=_WORKS_BROUGHT_ALONG):
        work = Work.model_validate_json(saved.state)
        attempts = list(turn.records.attempts_at(turn.student, saved.number).values())
        if standing := of_work(turn.lesson_of(work), work, attempts, saved.standing, stamp(turn.now)):
            turn.changes.append(amend_work(turn.student.id, saved, replace(saved, standing=standing.model_dump_json())))
