"""The record of assigned work, which stays with the seat whatever becomes of the account; and its journal."""

from dataclasses import dataclass, fields
from typing import Literal

from bot.store.coursework import Assignment
from bot.store.database import Change, Storage
from bot.store.groups import Group
from bot.store.seats import Seat
from bot.store.statements import insert, update

Action = Literal["mark", "retake", "redefence", "extend", "rename", "merge", "erased", "left", "returned", "moved"]


@dataclass(frozen=True)
class Handout:
    """One seat's record of one assignment."""

    assignment: int
    seat: int | None
    """None once the teacher has removed it."""
    student: int | None = None
    """Whose `work`, `quiz` and `defence` these are, by their numbers."""
    task: str | None = None
    work: int | None = None
    quiz: int | None = None
    standing: str | None = None
    defence: int | None = None
    defended: str | None = None
    """The defence's standing. Like `standing`, it is JSON, and follows the student's own for as long as that exists."""
    deadline: str | None = None
    """This student's own."""
    override: int | None = None
    comment: str | None = None
    may_retake: bool = False


@dataclass(frozen=True)
class Entry:
    """A line of the journal."""

    group_id: int
    seat: int
    name: str
    action: Action
    at: str
    assignment: int | None = None
    """Its number."""
    teacher: str | None = None
    """A co-teacher's name; empty for the owner, and None for the student's own act."""
    was: str | None = None
    became: str | None = None
    comment: str | None = None


class Marks:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def of_account(self, student: int) -> list[tuple[Handout, Assignment]]:
        """Those that its works and rounds are marked for."""
        query = """SELECT * FROM handouts WHERE student = ? AND assignment IN (
                       SELECT assignments.id FROM assignments JOIN groups ON groups.id = group_id WHERE NOT archived)"""
        handouts = self._storage.load(Handout, query, [student])
        query = "SELECT * FROM assignments WHERE id IN (SELECT assignment FROM handouts WHERE student = ?)"
        assignments = {each.id: each for each in self._storage.load(Assignment, query, [student])} if handouts else {}
        return [(each, assignments[each.assignment]) for each in handouts if each.assignment in assignments]

    def of_seat(self, seat: Seat) -> dict[int, Handout]:
        """By the assignment's id."""
        return {each.assignment: each for each in self._of_group(seat.group_id, "seat = ?", seat.number)}

    def of_group(self, group: Group) -> list[Handout]:
        return self._of_group(group.id, "seat IS NOT ?", None)

    def tasks_handed(self, assignment: Assignment) -> list[str]:
        return self._storage.column("SELECT task FROM handouts WHERE assignment = ? AND task != ''", [assignment.id])

    def journal(self, group: Group, *, seat: int | None = None, skip: int = 0, most: int) -> list[Entry]:
        """The latest first."""
        query = f"""SELECT {", ".join(each.name for each in fields(Entry))} FROM journal
                    WHERE group_id = ?1 AND seat = ifnull(?2, seat) ORDER BY id DESC LIMIT ?3, ?4"""
        return self._storage.load(Entry, query, [group.id, seat, skip, most])

    def _of_group(self, group_id: int, condition: str, value: int | None) -> list[Handout]:
        query = (
            f"SELECT handouts.* FROM assignments JOIN handouts ON assignment = id WHERE group_id = ? AND {condition}"
        )
        return self._storage.load(Handout, query, [group_id, value])


def change_mark(assignment: Assignment, seat: int, **fields: object) -> list[Change]:
    """Only these fields, since the student and the teacher each write their own."""
    # Nothing is written for an assignment that has just been withdrawn.
    query = "INSERT OR IGNORE INTO handouts (assignment, seat) SELECT id, ? FROM assignments WHERE id = ?"
    return [
        Change(query, [seat, assignment.id]),
        update("handouts", {"assignment": assignment.id, "seat": seat}, **fields),
    ]


def copy_marks(student: int) -> Change:
    """From the account's works and rounds to the groups' records. An archived group's stay as they are."""

    def standing(table: str, number: str) -> str:
        return f"(SELECT standing FROM {table} WHERE student = ?1 AND number = handouts.{number})"

    return Change(
        f"""UPDATE handouts
            SET standing = coalesce({standing("works", "work")}, {standing("quizzes", "quiz")}, standing),
                defended = coalesce({standing("quizzes", "defence")}, defended)
            WHERE student = ?1 AND NOT (SELECT archived FROM groups JOIN assignments ON groups.id = group_id
                                        WHERE assignments.id = assignment)""",
        [student],
    )


def add_entry(entry: Entry) -> Change:
    return insert("journal", **vars(entry))
