"""A group's students against the steps of one assignment, or of one lesson that they work on unasked."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from bot.classes.standing import PASSED, Standing, is_mistake
from bot.store.coursework import Assignment
from bot.store.database import stamp
from bot.store.groups import Group, Seat
from bot.store.records import Records
from content.teaching import teaching
from engine.findings import Verdict
from engine.lessons.step import Lesson
from engine.pictures import Cell
from engine.text import Text, Value, text

Flag = Literal["stuck", "late", "inactive"]
FLAGS: tuple[Flag, ...] = ("stuck", "late", "inactive")
_EXAMPLES = 3


@dataclass(frozen=True)
class Row:
    seat: Seat
    work: int | None
    task: str | None
    standing: Standing | None
    flags: tuple[Flag, ...]

    @property
    def is_finished(self) -> bool:
        return bool(self.standing and self.standing.finished_at)

    def cell(self, column: str) -> Cell:
        return self.standing.cells.get(column, "none") if self.standing else "none"


@dataclass(frozen=True)
class Column:
    name: str
    title: Value
    passed: int
    waiting: int
    """How many stand at it now."""
    of: int
    """How many have this step, or have not begun."""


@dataclass(frozen=True)
class Board:
    title: Text
    assignment: Assignment | None
    columns: list[Column]
    rows: list[Row]
    """Of those who have joined."""

    def flagged(self, flag: Flag) -> list[Row]:
        return [row for row in self.rows if flag in row.flags]

    def title_of(self, step: str | None) -> Value:
        return next((column.title for column in self.columns if column.name == (step or "").partition(".")[0]), "")

    @property
    def drop_off(self) -> Column | None:
        """Where the most students stand."""
        return max(
            (column for column in self.columns if column.waiting), key=lambda column: column.waiting, default=None
        )


@dataclass(frozen=True)
class Example:
    seat: Seat
    step: Value
    typed: str
    said: str


@dataclass(frozen=True)
class Misconception:
    code: str
    students: int
    times: int
    examples: list[Example]


def subject_title(subject: str) -> Text:
    if subject == "quiz.exam":
        return text("quiz.mode.exam")
    kind, dot, topic = subject.partition(".")
    return text("assignment.quiz", topic=text(f"topic.{topic}")) if dot else text(f"{kind}.title")


def assignment_title(assignment: Assignment) -> Text:
    return text("assignment.title", number=assignment.number, subject=subject_title(assignment.subject))


def board_of(
    records: Records, lessons: Mapping[str, Lesson], group: Group, of: Assignment | str, now: datetime
) -> Board:
    assignment = None if isinstance(of, str) else of
    subject = of if isinstance(of, str) else of.subject
    found = records.reports.assigned(assignment) if assignment else records.reports.latest_works(group, subject)
    by_student = {each["student"]: each for each in found}
    rows = []
    for seat in records.groups.seats(group):
        if seat.student is not None:
            own = by_student.get(seat.student, {})
            standing = Standing.model_validate_json(own["standing"]) if own.get("standing") else None
            rows.append(Row(seat, own.get("work"), own.get("task"), standing, _flags(seat, standing, assignment, now)))
    title = assignment_title(assignment) if assignment else text("assignment.unasked", subject=subject_title(subject))
    return Board(title, assignment, _columns(lessons.get(subject), rows), rows)


def default_subject(records: Records, lessons: Iterable[str], group: Group) -> Assignment | str:
    """The latest assignment or, with none, the lesson that most have worked on."""
    assignments = records.coursework.assignments(group)
    return assignments[-1] if assignments else next(iter(records.reports.lessons_worked(group, lessons)), "gearbox")


def tally(records: Records, assignment: Assignment, joined: int, now: datetime) -> tuple[int, int]:
    """How many have finished, and how many are or were late."""
    times = records.reports.finish_times(assignment)
    return len(times), joined - sum(at <= assignment.deadline for at in times) if now > assignment.due else 0


def _flags(seat: Seat, standing: Standing | None, assignment: Assignment | None, now: datetime) -> tuple[Flag, ...]:
    finished_at = standing.finished_at if standing else None
    quiet_since = max(seat.seen_at or "", assignment.created_at if assignment else "")
    holds = {
        "stuck": standing and "stuck" in standing.cells.values(),
        "late": assignment and (finished_at or stamp(now)) > assignment.deadline,
        "inactive": not finished_at and quiet_since < stamp(now - timedelta(days=teaching().attention.inactive_days)),
    }
    return tuple(flag for flag in FLAGS if holds[flag])


def _columns(lesson: Lesson | None, rows: Sequence[Row]) -> list[Column]:
    """Variants differ in their steps, so a step that is new goes after the one before it in its own work."""
    names: list[str] = []
    for own in dict.fromkeys(tuple(row.standing.cells) for row in rows if row.standing):
        for place, name in enumerate(own):
            if name not in names:
                names.insert(names.index(own[place - 1]) + 1 if place else 0, name)
    return [
        Column(
            name,
            lesson.step_title(name) if lesson else text("assignment.question", number=name),
            passed=sum(row.cell(name) in PASSED for row in rows),
            waiting=sum(row.cell(name) in ("here", "stuck") for row in rows),
            of=sum(row.standing is None or name in row.standing.cells for row in rows),
        )
        for name in names
    ]


def refusals(records: Records, board: Board) -> tuple[list[Misconception], list[Example]]:
    """The mistakes, those of the most students first; and the answers that could not be read, the latest first."""
    seats = {row.seat.student: row.seat for row in board.rows}
    works = [(row.seat.student, row.work) for row in board.rows if row.seat.student and row.work]
    titles = {column.name: column.title for column in board.columns}
    by_code: dict[tuple[str, str], list[Example]] = defaultdict(list)
    unread = []
    for each in records.reports.refused_attempts(works):
        if title := titles.get(kind := each["step"].partition(".")[0]):
            example, codes = (
                Example(seats[each["student"]], title, each["text"], each["said"]),
                json.loads(each["codes"]),
            )
            if each["verdict"] == Verdict.UNREADABLE:
                unread.append(example)
            elif is_mistake(each["verdict"], codes):
                by_code[codes[0], kind].append(example)
    found = []
    for (code, _), examples in by_code.items():
        of_each = list({example.seat.number: example for example in examples}.values())
        found.append(Misconception(code, len(of_each), len(examples), of_each[:_EXAMPLES]))
    return sorted(found, key=lambda each: (-each.students, -each.times, each.code)), unread
