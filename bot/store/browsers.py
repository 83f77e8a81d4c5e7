"""Browsers that have been joined to another account, and the one-time links that join them."""

from datetime import datetime

from bot.store.database import Change, Storage, stamp
from bot.store.statements import delete


class Browsers:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def account_of(self, browser: str) -> str:
        """A browser that is joined to nobody is its own account."""
        query = "SELECT account FROM browsers JOIN students ON id = student WHERE browser = ?"
        return next((str(row["account"]) for row in self._storage.rows(query, [browser])), browser)

    def has_progress(self, browser: str) -> bool:
        return bool(self._storage.rows("SELECT 1 FROM students WHERE account = ?", [browser]))

    def offer(self, student: int, digest: str, until: datetime) -> None:
        self._storage.write(*offer_link(student, digest, until))

    def join(self, browser: str, digest: str, now: datetime) -> bool:
        with self._storage.transaction() as db:
            query = "SELECT ?, student FROM browser_links WHERE digest = ? AND expires_at > ?"
            joined = db.execute(f"INSERT OR REPLACE INTO browsers {query}", [browser, digest, stamp(now)]).rowcount
            db.execute(*delete("browser_links", digest=digest))
            return bool(joined)


def offer_link(student: int, digest: str, until: datetime) -> Change:
    """The new link replaces the student's earlier one."""
    return Change("INSERT OR REPLACE INTO browser_links VALUES (?, ?, ?)", [student, digest, stamp(until)])


def part_browsers(student: int) -> list[Change]:
    return [delete("browsers", student=student), delete("browser_links", student=student)]
