"""Students, their works and their attempts."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, field, fields
from datetime import datetime
from typing import Any

from bot.store.browsers import Browsers
from bot.store.coursework import Coursework
from bot.store.database import Change, Storage, stamp, timestamp
from bot.store.errors import StoreError
from bot.store.groups import Groups, disown_guesses
from bot.store.lti import Lti
from bot.store.mailbox import mark_handled
from bot.store.marks import Marks, copy_marks
from bot.store.misses import Misses
from bot.store.quizzes import Quizzes
from bot.store.reports import Reports
from bot.store.retention import Retention
from bot.store.seats import Seats
from bot.store.statements import delete, insert, update
from content.catalog import language_for


@dataclass(frozen=True)
class Student:
    id: int
    account: str
    """The front end and its own name for the student, such as `telegram:42`."""
    language: str | None
    """None until the student chooses one."""
    active_work: int | None
    moves: int
    """Counts changes of work or step. A button made at another count is stale."""
    ways: Mapping[str, str]
    """The preferred method of solution for each kind of step."""
    wheel_sets: Mapping[str, Sequence[int]]
    """Change gears saved under a name."""
    client_language: str | None
    """The client's language as last seen, for messages that the student did not prompt."""
    zone: str | None
    reminder: str | None
    """The local time of the daily reminder, for a student who asked for one."""
    next_reminder: str | None
    active_quiz: int | None
    teacher_key: str | None
    """Set for a teacher. Dashboard links are signed over it."""
    chosen_group: int | None
    groups_made: int
    pending: str | None
    """As JSON: the command that waits for the next message, or for a confirmation."""
    seen_at: str | None
    home_group: int | None
    """The id of the group last joined or worked for, among several."""

    @property
    def speaks(self) -> str:
        return self.language or language_for(self.client_language)


_STUDENT_COLUMNS = [each.name for each in fields(Student)]
_WORKS = "SELECT number, lesson, state, finished, standing FROM works WHERE student = ?"
_ATTEMPTS = "SELECT work, step, text, verdict, codes, help, by_tutor, said FROM attempts"
_AS_JSON = ("ways", "wheel_sets")


@dataclass(frozen=True)
class SavedWork:
    number: int
    lesson: str
    state: str
    finished: bool
    standing: str | None = None
    """As JSON: what the teacher's statistics need. Kept for students in a group."""


@dataclass(frozen=True)
class Attempt:
    work: int
    step: str
    text: str
    verdict: str
    codes: Sequence[str]
    help: int
    by_tutor: bool
    """A solution or a practice task, rather than the student's own answer."""
    said: str = ""
    """The tutor's words on an answer that was not simply right."""


@dataclass(frozen=True)
class TurnRecord:
    """Everything one incoming message changes."""

    student: Student
    at: datetime
    incoming: str | None
    """None for a turn that the clock began."""
    replies: Sequence[str]
    work: SavedWork | None = None
    attempts: Sequence[Attempt] = field(default_factory=list)
    changes: Sequence[Change] = ()
    erases: bool = False
    """Whether everything kept about the student goes."""


class Records:
    def __init__(self, storage: Storage) -> None:
        self._storage, self.quizzes, self.browsers = storage, Quizzes(storage), Browsers(storage)
        self.groups, self.coursework, self.reports = Groups(storage), Coursework(storage), Reports(storage)
        self.seats, self.marks, self.lti = Seats(storage), Marks(storage), Lti(storage)
        self.misses, self.retention = Misses(storage), Retention(storage)

    def student(self, account: str) -> Student:
        if (known := self._student("account", account)) is None:
            self._storage.write(
                "INSERT OR IGNORE INTO students (account, created_at) VALUES (?, ?)", [account, timestamp()]
            )
        return known or self.student(account)

    def student_numbered(self, number: int | None) -> Student | None:
        return self._student("id", number)

    def teacher_with(self, key: str) -> Student | None:
        return self._student("teacher_key", key)

    def _student(self, column: str, value: object) -> Student | None:
        rows = self._storage.rows(f"SELECT {', '.join(_STUDENT_COLUMNS)} FROM students WHERE {column} = ?", [value])
        return Student(**rows[0] | {name: json.loads(rows[0][name]) for name in _AS_JSON}) if rows else None

    def accounts_to_wake(self, now: datetime) -> list[str]:
        """The accounts with a reminder due, or with an exam whose time is up."""
        query = """SELECT account FROM students WHERE next_reminder <= ?1
                   UNION ALL SELECT account FROM quizzes JOIN students ON id = student WHERE ends_at <= ?1"""
        return self._storage.column(query, [stamp(now)])

    def chosen_language(self, account: str) -> str | None:
        return self._storage.text("SELECT language FROM students WHERE account = ?", [account])

    def choose_language(self, account: str, language: str) -> None:
        student = self.student(account)
        self._storage.write("UPDATE students SET language = ? WHERE id = ?", [language, student.id])

    def stop_reminders(self, account: str) -> None:
        self._storage.write(*update("students", {"account": account}, reminder=None, next_reminder=None))

    def work(self, student: Student, number: int) -> SavedWork | None:
        query = f"{_WORKS} AND number = ?"
        return next((SavedWork(**row) for row in self._storage.rows(query, [student.id, number])), None)

    def latest_works(self, student: Student, *, skip: int, most: int) -> list[SavedWork]:
        query = f"{_WORKS} ORDER BY number DESC LIMIT ?, ?"
        return self._storage.load(SavedWork, query, [student.id, skip, most])

    def works_touched_since(self, student: Student, since: str) -> list[SavedWork]:
        return self._storage.load(SavedWork, f"{_WORKS} AND updated_at >= ?", [student.id, since])

    def work_counts(self, student: Student) -> tuple[int, int]:
        """Started and finished."""
        query = "SELECT count(*) AS started, total(finished) AS finished FROM works WHERE student = ?"
        (row,) = self._storage.rows(query, [student.id])
        return row["started"], int(row["finished"])

    def lessons_begun(self, student: Student) -> set[str]:
        return set(self._storage.column("SELECT DISTINCT lesson FROM works WHERE student = ?", [student.id]))

    def attempts(self, student: Student, lesson: str) -> list[Attempt]:
        rows = self._storage.rows(
            f"""{_ATTEMPTS} JOIN works ON works.student = attempts.student AND number = work
               WHERE attempts.student = ? AND lesson = ? ORDER BY id""",
            [student.id, lesson],
        )
        return list(map(_attempt, rows))

    def attempts_at(self, student: Student, work: int) -> dict[int, Attempt]:
        """A work's attempts in order, by their ids."""
        query = _ATTEMPTS.replace("SELECT", "SELECT id,") + " WHERE student = ? AND work = ? ORDER BY id"
        rows = self._storage.rows(query, [student.id, work])
        return dict(zip([row.pop("id") for row in rows], map(_attempt, rows), strict=True))

    def last_replies(self, student: Student) -> list[str]:
        """What the tutor has sent since the student last wrote, as JSON, oldest first."""
        query = """SELECT body FROM messages WHERE student = ?1 AND id > ifnull(
                       (SELECT id FROM messages WHERE student = ?1 AND from_student ORDER BY id DESC LIMIT 1), 0)
                   ORDER BY id"""
        return self._storage.column(query, [student.id])

    def commit(self, turn: TurnRecord, *, receipt: str | None, queue_replies: bool) -> None:
        """All of a turn or none of it, with the mark that its message is handled."""
        changes = _erasure(turn, queue_replies) if turn.erases else _changes(turn, queue_replies)
        with self._storage.transaction() as db:
            if not db.execute(*_save_student(turn.student)).rowcount:
                raise StoreError("the account was erased during its turn")
            for change in [*changes, *([mark_handled(receipt)] if receipt else [])]:
                db.execute(*change)
        if turn.erases:
            self._storage.empty_log()


def _changes(turn: TurnRecord, queue_replies: bool) -> Iterator[Change]:
    student, now = turn.student.id, stamp(turn.at)
    if turn.work:
        yield save_work(student, turn.work, turn.at)
    for attempt in turn.attempts:
        yield insert("attempts", **vars(attempt) | {"codes": json.dumps(attempt.codes)}, student=student, at=now)
    if turn.incoming is not None:
        yield insert("messages", student=student, from_student=True, body=turn.incoming, unsent=False, at=now)
    yield from _replies(turn, unsent=queue_replies)
    yield from turn.changes
    yield copy_marks(student)


def _erasure(turn: TurnRecord, queue_replies: bool) -> Iterator[Change]:
    """Every row of the student goes with theirs, but for their seats and marks, which are their groups'.

    A queued farewell keeps the bare account until it is delivered.
    """
    student = turn.student
    yield from turn.changes
    yield delete("handouts", student=student.id, seat=None)
    yield delete("students", id=student.id)
    yield disown_guesses(student.account)
    if queue_replies:
        yield insert("students", id=student.id, account=student.account, created_at=stamp(turn.at), erased=True)
        yield from _replies(turn, unsent=True)


def _replies(turn: TurnRecord, *, unsent: bool) -> list[Change]:
    row = {"student": turn.student.id, "from_student": False, "unsent": unsent, "prompted": turn.incoming is not None}
    return [insert("messages", **row, body=reply, at=stamp(turn.at)) for reply in turn.replies]


def _attempt(row: dict[str, Any]) -> Attempt:
    return Attempt(**row | {"codes": json.loads(row["codes"])})


def _save_student(student: Student) -> Change:
    row = {name: getattr(student, name) for name in _STUDENT_COLUMNS[2:]}
    row |= {name: json.dumps(row[name]) for name in _AS_JSON}
    return update("students", {"id": student.id, "account": student.account}, **row, erased=False)


def save_work(student: int, work: SavedWork, now: datetime) -> Change:
    return Change(
        """INSERT INTO works (student, number, lesson, state, finished, standing, created_at, updated_at)
           VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?7) ON CONFLICT (student, number) DO UPDATE
           SET state = ?4, finished = ?5, standing = ifnull(?6, standing), updated_at = ?7""",
        [student, *astuple(work), stamp(now)],
    )


def amend_work(student: int, former: SavedWork, work: SavedWork) -> Change:
    """Only if the student has not moved on meanwhile: their own turn does not wait for a teacher's."""
    unmoved = {"student": student, "number": former.number, "state": former.state}
    return update("works", unmoved, state=work.state, finished=work.finished, standing=work.standing)


def credit_attempt(attempt: Mapping[str, Any]) -> Change:
    """Marks a stored attempt right, and every repeat of it."""
    same = {column: attempt[column] for column in ("student", "work", "step", "text", "verdict")}
    return update("attempts", same, verdict="correct")
