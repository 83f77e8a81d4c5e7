"""How the store fails."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager


class StoreError(Exception):
    """The database cannot be read or written just now; nothing of the failed change was kept."""


class NewerDatabaseError(StoreError):
    """A later release has migrated the database."""


class ForeignDatabaseError(StoreError):
    """The file is damaged, or is not the tutor's."""


@contextmanager
def as_store_errors() -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, OSError) as error:
        raise StoreError(str(error)) from error
