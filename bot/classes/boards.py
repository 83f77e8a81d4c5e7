"""A group's students against the steps of one assignment, or of one lesson that they work on unasked."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from propcache.api import cached_property

from bot.classes.standing import PASSED, Standing, is_mistake
from bot.classes.zones import local_time
from bot.store.coursework import Assignment
from bot.store.database import stamp
from bot.store.groups import Group
from bot.store.marks import Handout
from bot.store.records import Records
from bot.store.seats import Seat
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
    mark: Handout
    standing: Standing | None
    flags: tuple[Flag, ...]

    @property
    def work(self) -> int | None:
        """While the account that did it sits here."""
        return self.mark.work if self.seat.student and self.mark.student == self.seat.student else None

    @property
    def is_finished(self) -> bool:
        return self.mark.override is not None or bool(self.standing and self.standing.finished_at)

    @property
    def score(self) -> int | None:
        """The teacher's, or else the tutor's; None for what is not begun."""
        return self.mark.override if self.mark.override is not None else self.standing.score if self.standing else None

    @property
    def defence(self) -> int | None:
        standing = Standing.load(self.mark.defended)
        return standing.score if standing else None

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
    lesson: Lesson | None
    rows: list[Row]
    """Of those who have joined, and of seats that have a mark."""

    @cached_property
    def columns(self) -> list[Column]:
        """Variants differ in their steps, so a step that is new goes after the one before it in its own work."""
        names: list[str] = []
        for own in dict.fromkeys(tuple(row.standing.cells) for row in self.rows if row.standing):
            for place, name in enumerate(own):
                if name not in names:
                    names.insert(names.index(own[place - 1]) + 1 if place else 0, name)
        return [
            Column(
                name,
                self.title_of(name),
                passed=sum(row.cell(name) in PASSED for row in self.rows),
                waiting=sum(row.cell(name) in ("here", "stuck") for row in self.rows),
                of=sum(row.standing is None or name in row.standing.cells for row in self.rows),
            )
            for name in names
        ]

    @property
    def finished(self) -> int:
        return sum(row.is_finished for row in self.rows)

    def row_of(self, seat: Seat) -> Row | None:
        return next((row for row in self.rows if row.seat.number == seat.number), None)

    def flagged(self, flag: Flag) -> list[Row]:
        return [row for row in self.rows if flag in row.flags]

    def title_of(self, column: str | None) -> Value:
        if column is None:
            return ""
        if self.assignment and self.assignment.stage:
            return text(f"{column}.title")
        return self.lesson.step_title(column) if self.lesson else text("assignment.question", number=column)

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
    if kind == "project":
        return text(f"assignment.project.{topic or 'whole'}")
    return text("assignment.quiz", topic=text(f"topic.{topic}")) if dot else text(f"{kind}.title")


def assignment_title(assignment: Assignment) -> Text:
    return text("assignment.title", number=assignment.number, subject=subject_title(assignment.subject))


def boards_of(records: Records, lessons: Mapping[str, Lesson], group: Group, now: datetime) -> list[Board]:
    """One for each assignment, in their order."""
    seats, marks = (
        records.seats.of(group),
        {(each.assignment, each.seat): each for each in records.marks.of_group(group)},
    )
    boards = []
    for assignment in records.coursework.assignments(group):
        own = ((seat, marks.get((assignment.id, seat.number))) for seat in seats)
        rows = [_row(seat, mark, assignment, now) for seat, mark in own if seat.student or mark]
        boards.append(Board(assignment_title(assignment), assignment, lessons.get(assignment.subject), rows))
    return boards


def unasked_board(records: Records, lesson: Lesson, group: Group, now: datetime) -> Board:
    """Of each student's latest work in a lesson."""
    latest = {each["seat"]: Handout(0, **each) for each in records.reports.latest_works(group, lesson.name)}
    rows = [_row(seat, latest.get(seat.number), None, now) for seat in records.seats.of(group) if seat.student]
    return Board(text("assignment.unasked", subject=subject_title(lesson.name)), None, lesson, rows)


def tally_of(board: Board, zone: str) -> Text:
    assert board.assignment
    counts: dict[str, int] = {
        "finished": board.finished,
        "of": len(board.rows),
        **{str(flag): len(board.flagged(flag)) for flag in FLAGS[:2]},
    }
    return text("assign.tally", deadline=local_time(board.assignment.deadline, zone), **counts)


def flagged_anywhere(boards: Sequence[Board], flag: Flag) -> list[tuple[Board, Row]]:
    """Each student once, under the first of the boards that flags them."""
    found = {row.seat.number: (board, row) for board in reversed(boards) for row in board.flagged(flag)}
    return sorted(found.values(), key=lambda each: each[1].seat.name)


def deadline_for(assignment: Assignment, mark: Handout | None) -> str:
    return max(assignment.deadline, (mark.deadline if mark else None) or "")


def most_pressing(
    records: Records, lessons: Mapping[str, Lesson], group: Group, boards: Sequence[Board], now: datetime
) -> Board:
    """Where someone is stuck, or else what is due next, or else the latest; with none, what most have worked on."""
    by_deadline = sorted(boards, key=lambda board: board.assignment.deadline if board.assignment else "")
    stuck = [board for board in by_deadline if board.flagged("stuck")]
    due = [
        each for each in by_deadline if each.assignment and each.assignment.due > now and each.finished < len(each.rows)
    ]
    if boards:
        return [*stuck, *due, boards[-1]][0]
    commonest = next(iter(records.reports.lessons_worked(group, lessons)), "gearbox")
    return unasked_board(records, lessons[commonest], group, now)


def _row(seat: Seat, mark: Handout | None, assignment: Assignment | None, now: datetime) -> Row:
    mark = mark or Handout(0, seat.number)
    standing = Standing.load(mark.standing)
    finished_at = standing.finished_at if standing else None
    is_open = not finished_at and mark.override is None
    quiet_since = max(seat.seen_at or "", assignment.created_at if assignment else "")
    is_quiet = quiet_since < stamp(now - timedelta(days=teaching().attention.inactive_days))
    holds = {
        "stuck": is_open and seat.student and standing and "stuck" in standing.cells.values(),
        "late": assignment and (stamp(now) if is_open else finished_at or "") > deadline_for(assignment, mark),
        "inactive": is_open and seat.student and is_quiet,
    }
    return Row(seat, mark, standing, tuple(flag for flag in FLAGS if holds[flag]))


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
