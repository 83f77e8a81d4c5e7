"""Messages on their way in and out."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.store.database import Change, Storage, insert, stamp, timestamp

# Longer than Telegram redelivers an update (a day), shorter than it takes to reuse an id (a week).
_RECEIPT_LIFE = timedelta(days=3)
_FILE_LIFE = timedelta(days=3)


@dataclass(frozen=True)
class Arrival:
    receipt: str
    account: str
    payload: str


@dataclass(frozen=True)
class StoredMessage:
    id: int
    from_student: bool
    body: str


class Mailbox:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def receive(self, arrivals: Sequence[Arrival]) -> None:
        """Keep each arrival until it is handled. One that was seen before is ignored."""
        with self._storage.transaction() as db:
            db.conn.executemany(
                "INSERT OR IGNORE INTO inbox (receipt, account, payload, waiting, at) VALUES (?, ?, ?, 1, ?)",
                [(arrival.receipt, arrival.account, arrival.payload, timestamp()) for arrival in arrivals],
            )

    def next_arrival(self, account: str) -> Arrival | None:
        query = "SELECT receipt, account, payload FROM inbox WHERE waiting AND account = ? ORDER BY id LIMIT 1"
        return next((Arrival(**row) for row in self._storage.rows(query, [account])), None)

    def is_handled(self, receipt: str) -> bool:
        return bool(self._storage.rows("SELECT 1 FROM inbox WHERE receipt = ? AND NOT waiting", [receipt]))

    def set_aside(self, receipt: str) -> None:
        with self._storage.transaction() as db:
            db.execute("UPDATE inbox SET waiting = 0 WHERE receipt = ?", [receipt])

    def forget_old_receipts(self) -> None:
        with self._storage.transaction() as db:
            db.execute("DELETE FROM inbox WHERE NOT waiting AND at < ?", [timestamp(ago=_RECEIPT_LIFE)])

    def accounts_with_mail(self) -> list[str]:
        rows = self._storage.rows(
            """SELECT account FROM inbox WHERE waiting
               UNION SELECT account FROM messages JOIN students ON students.id = student WHERE unsent"""
        )
        return [row["account"] for row in rows]

    def next_unsent(self, account: str) -> StoredMessage | None:
        return next(iter(self._messages(account, "unsent ORDER BY id LIMIT 1")), None)

    def mark_sent(self, message: StoredMessage) -> None:
        with self._storage.transaction() as db:
            db.execute("UPDATE messages SET unsent = 0 WHERE id = ?", [message.id])

    def take_unsent(self, account: str) -> list[StoredMessage]:
        """For a front end that shows waiting messages when the student next looks."""
        waiting = self._messages(account, "unsent ORDER BY id")
        for message in waiting:
            self.mark_sent(message)
        return waiting

    def file(self, account: str, key: str) -> bytes | None:
        query = "SELECT content FROM files JOIN students ON id = student WHERE key = ? AND account = ?"
        return next((bytes(row["content"]) for row in self._storage.rows(query, [key, account])), None)

    def history(self, account: str, *, after: int, most: int) -> list[StoredMessage]:
        """The latest messages, oldest first."""
        return self._messages(account, "id > ? ORDER BY id DESC LIMIT ?", after, most)[::-1]

    def message(self, account: str, number: int) -> StoredMessage | None:
        return next(iter(self._messages(account, "id = ?", number)), None)

    def _messages(self, account: str, condition: str, *values: int) -> list[StoredMessage]:
        own = "student = (SELECT id FROM students WHERE account = ?)"
        rows = self._storage.rows(
            f"SELECT id, from_student, body FROM messages WHERE {own} AND {condition}", [account, *values]
        )
        return [StoredMessage(row["id"], bool(row["from_student"]), row["body"]) for row in rows]


def post_to(student: int, body: str, now: datetime) -> Change:
    """A message to someone other than the turn's own student, who may have erased themselves meanwhile."""
    return Change(
        """INSERT INTO messages (student, from_student, body, unsent, at)
           SELECT id, 0, ?, 1, ? FROM students WHERE id = ?""",
        [body, stamp(now), student],
    )


def keep_file(student: int, key: str, content: bytes, now: datetime) -> list[Change]:
    return [
        Change("DELETE FROM files WHERE at < ?", [stamp(now - _FILE_LIFE)]),
        insert("files", key=key, student=student, content=content, at=stamp(now)),
    ]
