"""A group's rows. A seat belongs to the group, and an account only sits in it."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.store.database import Change, Storage, stamp
from bot.store.groups import Group
from bot.store.statements import delete, update

Note = Literal["erased", "left", "moved"]

# By code point these letters would follow я.
_ALPHABET = str.maketrans({"ё": "е", "є": "ея", "і": "ия", "ї": "ияя", "ґ": "гя"})
_SEATS = "SELECT seats.*, seen_at FROM seats LEFT JOIN students ON id = student WHERE group_id = ?"
_OF_THE_GROUP = "assignment IN (SELECT id FROM assignments WHERE group_id = ?1)"


@dataclass(frozen=True)
class Seat:
    group_id: int
    number: int
    name: str
    student: int | None
    """None until its owner joins, and after they have gone."""
    variant: int | None
    listed: bool
    """Whether the name is from the teacher's roster, or approved by them."""
    email: str | None
    ident: str | None
    note: Note | None
    """What last became of the account in it."""
    noted_at: str | None
    seen_at: str | None


@dataclass(frozen=True)
class Claim:
    """A request for a name that the tutor cannot give by itself."""

    group_id: int
    student: int
    name: str


class Seats:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def of(self, group: Group) -> list[Seat]:
        seats = self._storage.load(Seat, _SEATS, [group.id])
        return sorted(seats, key=lambda seat: (seat.name.casefold().translate(_ALPHABET), seat.number))

    def numbered(self, group: Group, number: int) -> Seat | None:
        return next(iter(self._storage.load(Seat, f"{_SEATS} AND number = ?", [group.id, number])), None)

    def taken_by(self, group: Group, student: int) -> Seat | None:
        return next(iter(self._storage.load(Seat, f"{_SEATS} AND student = ?", [group.id, student])), None)

    def groups_with(self, student: int) -> list[int]:
        """Archived ones too."""
        return self._storage.column("SELECT group_id FROM seats WHERE student = ?", [student])

    def claims(self, group: Group) -> list[Claim]:
        return self._storage.load(Claim, "SELECT * FROM claims WHERE group_id = ? ORDER BY rowid", [group.id])


def add_seat(group: Group, name: str, student: int | None, *, listed: bool, **roster: object) -> list[Change]:
    """A number is never used again, so that an old button cannot reach a newcomer."""
    row = {"name": name, "student": student, "listed": listed, **roster}
    return [
        Change("UPDATE groups SET seats_made = seats_made + 1 WHERE id = ?", [group.id]),
        Change(
            f"""INSERT INTO seats (group_id, number, {", ".join(row)})
                SELECT id, seats_made{", ?" * len(row)} FROM groups WHERE id = ?""",
            [*row.values(), group.id],
        ),
        *_settle_in(group.id, student),
    ]


def change_seat(seat: Seat, **fields: object) -> Change:
    return update("seats", {"group_id": seat.group_id, "number": seat.number}, **fields)


def fill_in_seat(group: Group, student: int, email: str | None, ident: str | None) -> Change:
    """What the roster says stays."""
    query = """UPDATE seats SET email = ifnull(email, ?), ident = ifnull(ident, ?), listed = 1
               WHERE group_id = ? AND student = ?"""
    return Change(query, [email, ident, group.id, student])


def take_seat(seat: Seat, student: int) -> list[Change]:
    """Only from whoever sat there when it was read."""
    where = {"group_id": seat.group_id, "number": seat.number, "student": seat.student}
    return [update("seats", where, student=student), *_settle_in(seat.group_id, student)]


def _settle_in(group_id: int, student: int | None) -> list[Change]:
    """Marks that the account earned in a seat since removed come with it, where the new seat has none."""
    marks = f"""UPDATE OR IGNORE handouts SET seat = (SELECT number FROM seats WHERE group_id = ?1 AND student = ?2)
                WHERE student = ?2 AND seat IS NULL AND {_OF_THE_GROUP}"""
    return [Change(marks, [group_id, student]), drop_claim(group_id, student)] if student else []


def note_on(seat: Seat, note: Note, now: datetime) -> Change:
    """An erasure is never hidden by a later note."""
    return Change(
        """UPDATE seats SET note = ?3, noted_at = ?4
           WHERE group_id = ?1 AND number = ?2 AND (?3 = 'erased' OR note IS NOT 'erased')""",
        [seat.group_id, seat.number, note, stamp(now)],
    )


def disown_marks(seat: Seat, but: int) -> Change:
    """They stay with the seat, but no longer lead to another account's works."""
    query = f"UPDATE handouts SET student = NULL WHERE seat = ?2 AND student != ?3 AND {_OF_THE_GROUP}"
    return Change(query, [seat.group_id, seat.number, but])


def move_marks(seat: Seat, to: Seat, assignments: list[int]) -> list[Change]:
    """They replace what the other seat has for those assignments."""
    query = "UPDATE OR REPLACE handouts SET seat = ? WHERE assignment = ? AND seat = ?"
    return [Change(query, [to.number, assignment, seat.number]) for assignment in assignments]


def remove_seat(seat: Seat) -> list[Change]:
    """Its marks stay with the account, so that joining again is no way to start afresh."""
    return [
        Change(f"UPDATE handouts SET seat = NULL WHERE seat = ?2 AND {_OF_THE_GROUP}", [seat.group_id, seat.number]),
        delete("handouts", seat=None, student=None),
        delete("seats", group_id=seat.group_id, number=seat.number),
    ]


def save_claim(claim: Claim) -> Change:
    return Change("INSERT OR REPLACE INTO claims VALUES (?, ?, ?)", [claim.group_id, claim.student, claim.name])


def drop_claim(group_id: int, student: int) -> Change:
    return delete("claims", group_id=group_id, student=student)
