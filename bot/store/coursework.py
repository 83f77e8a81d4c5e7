"""What a teacher sets for a group: assignments, variants and questions; and what students dispute."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from bot.store.database import Change, Storage
from bot.store.groups import Group, new_id
from bot.store.statements import delete, insert, update


@dataclass(frozen=True)
class Assignment:
    id: int
    group_id: int
    number: int
    subject: str
    """A lesson's name, `quiz.` and a topic or `exam`, or `project.` and a stage."""
    source: str
    solutions: bool
    deadline: str
    profile: str | None
    """The group's when it was set, under which its variants are known to be solvable."""
    created_at: str
    follows: int | None = None
    """For a later stage of a course project: the id of its kinematics."""

    @property
    def quiz(self) -> str | None:
        return self.subject.removeprefix("quiz.") if self.subject.startswith("quiz.") else None

    @property
    def stage(self) -> str | None:
        return self.subject.removeprefix("project.") if self.follows else None

    @property
    def due(self) -> datetime:
        return datetime.fromisoformat(self.deadline)


@dataclass(frozen=True)
class Dispute:
    id: int
    group_id: int
    student: int
    attempt: int | None
    quiz_answer: int | None
    state: str | None
    """For an attempt: its work as JSON, as it stood when disputed."""
    comment: str
    ruling: str | None
    """`accepted` or `declined`."""
    at: str


class Coursework:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def assignments(self, group: Group) -> list[Assignment]:
        return self._storage.load(
            Assignment, "SELECT * FROM assignments WHERE group_id = ? ORDER BY number", [group.id]
        )

    def variants(self, group: Group, lesson: str) -> dict[int, str]:
        query = "SELECT number, task FROM variants WHERE group_id = ? AND lesson = ? ORDER BY number"
        return {row["number"]: row["task"] for row in self._storage.rows(query, [group.id, lesson])}

    def lessons_with_variants(self, group: Group) -> list[str]:
        return self._storage.column("SELECT DISTINCT lesson FROM variants WHERE group_id = ?", [group.id])

    def questions(self, group: int) -> dict[int, str]:
        """Each as JSON, by its id."""
        rows = self._storage.rows("SELECT id, body FROM questions WHERE group_id = ? ORDER BY place", [group])
        return {row["id"]: row["body"] for row in rows}

    def open_disputes(self, group: Group) -> list[Dispute]:
        seated = "student IN (SELECT student FROM seats WHERE group_id = ?1)"
        return self._disputes(f"group_id = ?1 AND ruling IS NULL AND {seated}", group.id)

    def disputes_of(self, student: int) -> list[Dispute]:
        return self._disputes("student = ?", student)

    def disputed(self, dispute: Dispute) -> dict[str, Any]:
        table, number = ("attempts", dispute.attempt) if dispute.attempt else ("quiz_answers", dispute.quiz_answer)
        return self._storage.rows(f"SELECT * FROM {table} WHERE id = ?", [number])[0]

    def _disputes(self, condition: str, value: int) -> list[Dispute]:
        return self._storage.load(Dispute, f"SELECT * FROM disputes WHERE {condition} ORDER BY at", [value])


def add_row(row: Assignment | Dispute) -> Change:
    return insert({Assignment: "assignments", Dispute: "disputes"}[type(row)], **vars(row))


def save_deadline(assignment: Assignment) -> Change:
    return update("assignments", {"id": assignment.id}, deadline=assignment.deadline)


def remove_assignment(assignment: Assignment) -> Change:
    return delete("assignments", id=assignment.id)


def replace_variants(group: Group, lesson: str, tasks: Mapping[int, str]) -> list[Change]:
    rows = (insert("variants", group_id=group.id, lesson=lesson, number=key, task=task) for key, task in tasks.items())
    return [delete("variants", group_id=group.id, lesson=lesson), *rows]


def save_question(group: Group, place: int, body: str) -> Change:
    return insert("questions", id=new_id(), group_id=group.id, place=place, body=body)


def remove_question(group: Group, question: int) -> Change:
    return delete("questions", id=question, group_id=group.id)


def save_ruling(dispute: Dispute, ruling: str) -> Change:
    return update("disputes", {"id": dispute.id}, ruling=ruling)
