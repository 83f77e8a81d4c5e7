"""Keeping a group's list right: the faculty's roster, names that students gave, and requests for a seat."""

from itertools import count

from bot.classes.imports import Listed
from bot.classes.names import fitting, name_key, person_name
from bot.classes.standing import Standing
from bot.store.groups import Group
from bot.store.seats import Seat, add_seat, change_seat, drop_claim, move_marks, note_on, remove_seat, take_seat
from bot.tutor.dialog import await_text, confirmed, prompt
from bot.tutor.notices import notice
from bot.tutor.seating import present_claim
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.naming import log, seat_numbered
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, quote, text

_SEATS_OFFERED = 20


def store_roster(turn: Turn, group: Group, roster: list[Listed]) -> None:
    """A student who already has a seat keeps it, and takes the list's spelling, variant, e-mail and ID."""
    seats = turn.records.seats.of(group)
    room, exact, changes = teaching().limits.students - len(seats), {name_key(each.name) for each in roster}, []
    for each in roster:
        known = {"email": each.email, "ident": each.ident}
        if seat := _seat_of(each, seats, exact):
            seats.remove(seat)
            kept = {name: value or getattr(seat, name) for name, value in known.items()}
            changes.append(change_seat(seat, name=each.name, variant=each.variant or seat.variant, listed=True, **kept))
        elif (room := room - 1) < 0:
            raise UnreadableError("group.full", limit=teaching().limits.students)
        else:
            changes += add_seat(group, each.name, None, listed=True, variant=each.variant, **known)
    turn.changes += changes


def _seat_of(listed: Listed, seats: list[Seat], exact: set[tuple[frozenset[str], str]]) -> Seat | None:
    """By ID or e-mail; or by a name that fits one seat alone, and is not another's on the list."""

    def agreement(seat: Seat) -> list[bool]:
        pairs = ((seat.ident, listed.ident), (seat.email, listed.email))
        return [own.casefold() == other.casefold() for own, other in pairs if own and other]

    named = (seat for seat in seats if name_key(seat.name) == name_key(listed.name) or name_key(seat.name) not in exact)
    fits = [seat for seat in seats if agreement(seat)[:1] == [True]]
    fits = fits or fitting(listed.name, [seat for seat in named if not agreement(seat)])
    return fits[0] if len(fits) == 1 else None


def approve(turn: Turn, group: Group, argument: str) -> None:
    seat = seat_numbered(turn, group, argument)
    turn.changes.append(change_seat(seat, listed=True))
    turn.out.say(text("roster.approved", name=Quote(seat.name)))
    offer(turn, group, "students", "group")


def rename(turn: Turn, group: Group, argument: str) -> None:
    number, _, typed = argument.partition(" ")
    seat = seat_numbered(turn, group, number)
    if not typed:
        prompt(turn, on(group, "rename", number), text("roster.ask_name", name=Quote(seat.name)))
        return
    name = person_name(typed)
    if any(name_key(each.name) == name_key(name) for each in turn.records.seats.of(group) if each != seat):
        raise UnreadableError("roster.name_taken", name=Quote(name))
    turn.changes.append(change_seat(seat, name=name))
    log(turn, group, seat, "rename", change=(seat.name, name))
    turn.out.say(text("roster.renamed", name=Quote(name)))
    offer(turn, group, "students", "group")


def merge(turn: Turn, group: Group, argument: str) -> None:
    """`/merge 7 3` moves seat 7 into seat 3, which keeps its name and whatever it has begun."""
    number, _, other = argument.partition(" ")
    seat = seat_numbered(turn, group, number)
    if not other.isdecimal():
        _ask_which(turn, group, seat, other)
        return
    if (kept := seat_numbered(turn, group, other)) == seat:
        raise UnreadableError("roster.same_seat")
    own, theirs = turn.records.marks.of_seat(seat), turn.records.marks.of_seat(kept)
    stay = {key for key in own.keys() & theirs.keys() if theirs[key].standing or theirs[key].override is not None}
    numbers = {each.id: each.number for each in turn.records.coursework.assignments(group)}
    scores = ((numbers[key], Standing.load(own[key].standing)) for key in stay)
    dropped = ", ".join(
        f"№ {number}: {standing.score}" for number, standing in sorted(scores, key=lambda each: each[0]) if standing
    )
    preview = [text("roster.confirm_merge", name=Quote(seat.name), kept=Quote(kept.name))]
    preview += [text("roster.marks_dropped", scores=dropped)] if dropped else []
    preview += [text("roster.account_dropped", kept=Quote(kept.name))] if seat.student and kept.student else []
    if confirmed(turn, on(group, "merge", seat.number, kept.number), *preview):
        turn.changes += [*move_marks(seat, kept, sorted(own.keys() - stay)), *remove_seat(seat)]
        fields = {name: getattr(kept, name) or getattr(seat, name) for name in ("variant", "email", "ident", "listed")}
        turn.changes.append(change_seat(kept, **fields))
        if seat.note == "erased":
            turn.changes.append(change_seat(kept, note=seat.note, noted_at=seat.noted_at))
        if seat.student:
            _pass_seat(turn, group, kept, seat.student)
        log(turn, group, kept, "merge", change=(seat.name, kept.name), comment=dropped or None)
        turn.out.say(text("marking.done"))
        offer(turn, group, "students", "group")


def _ask_which(turn: Turn, group: Group, seat: Seat, typed: str) -> None:
    others = [
        each for each in turn.records.seats.of(group) if each != seat and typed.casefold() in each.name.casefold()
    ]
    others.sort(key=lambda each: (name_key(each.name)[0].isdisjoint(name_key(seat.name)[0]), bool(each.student)))
    await_text(turn, on(group, "merge", seat.number))
    turn.out.say(text("roster.ask_merge", name=Quote(seat.name)))
    turn.out.offer(
        [button(turn, group, quote(each.name), "merge", seat.number, each.number) for each in others[:_SEATS_OFFERED]]
    )
    turn.offer("cancel")


def claims(turn: Turn, group: Group, argument: str, but: int | None = None) -> None:
    waiting = [each for each in turn.records.seats.claims(group) if each.student != but]
    turn.out.say(text("claim.waiting", count=len(waiting)) if waiting else text("claim.none"))
    if waiting:
        present_claim(turn, turn.out, group, waiting[0])
    offer(turn, group, "group")


def settle_claim(turn: Turn, group: Group, argument: str) -> None:
    """The student's id; then a seat's number, `new` for a namesake, or `no`."""
    student, _, choice = argument.partition(" ")
    claim = next((each for each in turn.records.seats.claims(group) if str(each.student) == student), None)
    if claim is None:
        raise UnreadableError("roster.claim_closed")
    seats = turn.records.seats.of(group)
    if choice == "no":
        turn.changes.append(drop_claim(group.id, claim.student))
        with notice(turn, claim.student) as out:
            out.say(text("claim.declined", group=Quote(group.name)))
    else:
        if choice == "new" and len(seats) >= teaching().limits.students:
            raise UnreadableError("group.full", limit=teaching().limits.students)
        seat = None if choice == "new" else seat_numbered(turn, group, choice)
        if former := turn.records.seats.taken_by(group, claim.student):
            turn.changes.append(change_seat(former, student=None))
        if seat:
            _pass_seat(turn, group, seat, claim.student)
            log(turn, group, seat, "moved")
        else:
            taken = {name_key(each.name) for each in seats}
            names = (f"{claim.name} ({number})" for number in count(2))
            name = next(each for each in names if name_key(each) not in taken)
            turn.changes += add_seat(group, name, claim.student, listed=False)
            _welcome(turn, group, claim.student, name)
    turn.out.say(text("marking.done"))
    claims(turn, group, "", but=claim.student)


def _pass_seat(turn: Turn, group: Group, seat: Seat, student: int) -> None:
    turn.changes += take_seat(seat, student)
    if seat.student not in (None, student):
        turn.changes.append(note_on(seat, "moved", turn.now))
        with notice(turn, seat.student) as out:
            out.say(text("claim.displaced", name=Quote(seat.name), group=Quote(group.name)))
    _welcome(turn, group, student, seat.name)


def _welcome(turn: Turn, group: Group, student: int, name: str) -> None:
    with notice(turn, student) as out:
        out.say(text("join.done", name=Quote(name), group=Quote(group.name)), text("join.reminder"))
        out.offer([out.button(text("button.tasks"), "/tasks")])
