"""Students, their works and their attempts."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from datetime import datetime

from sqlite_utils import Database

from bot.store.database import Change, Storage, stamp, timestamp
from bot.store.quizzes import Quizzes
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
    """As last seen, for messages that the student did not prompt."""
    zone: str | None
    reminder: str | None
    """The local time of the daily reminder, for a student who asked for one."""
    next_reminder: str | None

    @property
    def speaks(self) -> str:
        return self.language or language_for(self.client_language)


_STUDENT_COLUMNS = [each.name for each in fields(Student)]
_AS_JSON = ("ways", "wheel_sets")


@dataclass(frozen=True)
class SavedWork:
    number: int
    lesson: str
    state: str
    finished: bool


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


class Records:
    def __init__(self, storage: Storage) -> None:
        self._storage, self.quizzes = storage, Quizzes(storage)

    def student(self, account: str) -> Student:
        query = f"SELECT {', '.join(_STUDENT_COLUMNS)} FROM students WHERE account = ?"
        if not (rows := self._storage.rows(query, [account])):
            with self._storage.transaction() as db:
                db.execute("INSERT OR IGNORE INTO students (account, created_at) VALUES (?, ?)", [account, timestamp()])
            rows = self._storage.rows(query, [account])
        return Student(**rows[0] | {name: json.loads(rows[0][name]) for name in _AS_JSON})

    def accounts_to_wake(self, now: datetime) -> list[str]:
        """Those with a reminder due, or an exam whose time is up."""
        rows = self._storage.rows(
            """SELECT account FROM students WHERE next_reminder <= ?1
               UNION ALL SELECT account FROM quizzes JOIN students ON id = student WHERE ends_at <= ?1""",
            [stamp(now)],
        )
        return [row["account"] for row in rows]

    def chosen_language(self, account: str) -> str | None:
        rows = self._storage.rows("SELECT language FROM students WHERE account = ?", [account])
        return rows[0]["language"] if rows else None

    def choose_language(self, account: str, language: str) -> None:
        student = self.student(account)
        with self._storage.transaction() as db:
            db.execute("UPDATE students SET language = ? WHERE id = ?", [language, student.id])

    def work(self, student: Student, number: int) -> SavedWork | None:
        query = "SELECT number, lesson, state, finished FROM works WHERE student = ? AND number = ?"
        return next((SavedWork(**row) for row in self._storage.rows(query, [student.id, number])), None)

    def latest_works(self, student: Student, *, skip: int, most: int) -> list[SavedWork]:
        query = "SELECT number, lesson, state, finished FROM works WHERE student = ? ORDER BY number DESC LIMIT ?, ?"
        return [SavedWork(**row) for row in self._storage.rows(query, [student.id, skip, most])]

    def work_counts(self, student: Student) -> tuple[int, int]:
        """Started and finished."""
        query = "SELECT count(*) AS started, total(finished) AS finished FROM works WHERE student = ?"
        (row,) = self._storage.rows(query, [student.id])
        return row["started"], int(row["finished"])

    def lessons_begun(self, student: Student) -> set[str]:
        return {
            row["lesson"]
            for row in self._storage.rows("SELECT DISTINCT lesson FROM works WHERE student = ?", [student.id])
        }

    def attempts(self, student: Student, lesson: str) -> list[Attempt]:
        rows = self._storage.rows(
            """SELECT work, step, text, verdict, codes, help, by_tutor FROM attempts
               JOIN works ON works.student = attempts.student AND number = work
               WHERE attempts.student = ? AND lesson = ? ORDER BY id""",
            [student.id, lesson],
        )
        return [Attempt(**{**row, "codes": json.loads(row["codes"])}) for row in rows]

    def commit(self, turn: TurnRecord, *, receipt: str | None, queue_replies: bool) -> None:
        """All of a turn or none of it, with the mark that its message is handled."""
        student, now = turn.student, stamp(turn.at)
        with self._storage.transaction() as db:
            _save_student(db, student)
            _save_work(db, turn, now)
            incoming = [] if turn.incoming is None else [(True, turn.incoming, False)]
            messages = [*incoming, *((False, reply, queue_replies) for reply in turn.replies)]
            db.conn.executemany(
                "INSERT INTO messages (student, from_student, body, unsent, at) VALUES (?, ?, ?, ?, ?)",
                [(student.id, *message, now) for message in messages],
            )
            if receipt:
                db.execute(
                    """INSERT INTO inbox (receipt, account, waiting, at) VALUES (?, ?, 0, ?)
                       ON CONFLICT (receipt) DO UPDATE SET waiting = 0, payload = NULL""",
                    [receipt, student.account, timestamp()],
                )
            for change in turn.changes:
                db.execute(*change)


def _save_student(db: Database, student: Student) -> None:
    columns = _STUDENT_COLUMNS[2:]
    values = [json.dumps(getattr(student, name)) if name in _AS_JSON else getattr(student, name) for name in columns]
    db.execute(f"UPDATE students SET {' = ?, '.join(columns)} = ? WHERE id = ?", [*values, student.id])


def _save_work(db: Database, turn: TurnRecord, now: str) -> None:
    if work := turn.work:
        db.execute(
            """INSERT INTO works (student, number, lesson, state, finished, created_at, updated_at)
               VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (student, number) DO UPDATE
               SET state = excluded.state, finished = excluded.finished, updated_at = excluded.updated_at""",
            [turn.student.id, work.number, work.lesson, work.state, work.finished, now, now],
        )
    db.conn.executemany(
        """INSERT INTO attempts (student, work, step, text, verdict, codes, help, by_tutor, at)
           VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
        [
            (
                turn.student.id,
                each.work,
                each.step,
                each.text,
                each.verdict,
                json.dumps(each.codes),
                each.help,
                each.by_tutor,
                now,
            )
            for each in turn.attempts
        ],
    )
