"""Copies of the database, taken and put back through SQLite's own backup, so a running server is no obstacle."""

import re
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

from sqlite_utils import Database, Migrations

from bot.store.errors import ForeignDatabaseError, NewerDatabaseError, StoreError, as_store_errors
from bot.store.migrations import migrations

_ROUTINE = re.compile(r"tutor-\d{8}-\d{6}\.\d+\.sqlite3")


def backups_of(database: Path) -> Path:
    return database.parent / "backups"


def dated(folder: Path, reason: str = "tutor") -> Path:
    return folder / f"{reason}-{datetime.now(UTC):%Y%m%d-%H%M%S.%f}.sqlite3"


def routine_backups(folder: Path) -> list[Path]:
    """Oldest first. Those taken before a migration or a restore are not among them."""
    return sorted(path for path in folder.glob("*") if _ROUTINE.fullmatch(path.name))


def back_up(database: Path, target: Path) -> Path:
    """`target` appears only once it is whole and checked."""
    unfinished = target.with_name(target.name + ".part")
    with as_store_errors():
        target.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        try:
            unfinished.unlink(missing_ok=True)
            unfinished.touch(0o600)
            with closing(_existing(database)) as source, closing(sqlite3.connect(unfinished)) as copy:
                _require_tutors(source)
                source.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")
                _require_sound(copy)
            return unfinished.replace(target)
        finally:
            unfinished.unlink(missing_ok=True)


def restore(database: Path, backup: Path) -> Path | None:
    """Takes a backup that has been examined. Returns where the database that it replaced is kept."""
    with as_store_errors():
        kept = _set_aside(database) if database.exists() else None
        with closing(_existing(backup)) as source, closing(sqlite3.connect(database)) as target:
            source.backup(target)
    return kept


def examine(database: Path) -> int:
    """Raises unless this release can open it, and changes nothing. Returns the number of its students."""
    with as_store_errors(), closing(_existing(database)) as connection:
        _require_tutors(connection)
        _require_sound(connection)
        applied_migrations(Database(connection), migrations)
        return int(connection.execute("SELECT count(*) FROM students").fetchone()[0])


def applied_migrations(db: Database, schema: Migrations) -> set[str]:
    with Database(memory=True) as empty:
        known = {migration.name for migration in schema.pending(empty)}
    applied = {migration.name for migration in schema.applied(db)}
    if applied - known:
        raise NewerDatabaseError
    return applied


def _set_aside(database: Path) -> Path:
    kept = dated(backups_of(database), "before-restore")
    try:
        return back_up(database, kept)
    except StoreError:
        # Too damaged to copy, or no room for a copy: it is moved as it is, with its log.
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{database}{suffix}")).exists():
                part.replace(f"{kept}{suffix}")
        return kept


def _existing(path: Path) -> sqlite3.Connection:
    # A file that may not be written is opened for reading.
    return sqlite3.connect(f"{path.absolute().as_uri()}?mode=rw", uri=True)


def _require_tutors(connection: sqlite3.Connection) -> None:
    """An emptied file is a sound database too, and its copies would push the good backups out."""
    tables = "SELECT count(*) FROM sqlite_master WHERE name IN ('students', '_sqlite_migrations')"
    _require(connection, tables, (2,))


def _require_sound(connection: sqlite3.Connection) -> None:
    _require(connection, "PRAGMA integrity_check", ("ok",))
    _require(connection, "PRAGMA foreign_key_check", None)


def _require(connection: sqlite3.Connection, query: str, row: tuple[object, ...] | None) -> None:
    try:
        if connection.execute(query).fetchone() != row:
            raise ForeignDatabaseError
    except sqlite3.OperationalError:  # locked or unreadable, which says nothing of its content
        raise
    except sqlite3.DatabaseError as error:
        raise ForeignDatabaseError from error
