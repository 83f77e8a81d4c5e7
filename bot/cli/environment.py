"""The settings and the database, with each way they can fail put into words."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from pydantic import ValidationError

from bot.cli.console import UNREADABLE, CommandError
from bot.settings import PREFIX, Settings
from bot.store.database import NewerDatabaseError, Storage, StoreError
from bot.tutor.tutor import Tutor
from engine.text import Quote, text


def load_settings() -> Settings:
    try:
        return Settings.load(dict(os.environ), Path(".env"))
    except ValidationError as error:
        field = str(error.errors()[0]["loc"][0])
        line = text("cli.bad_setting", name=PREFIX + field.upper(), expected=text(f"cli.expected.{field}"))
        raise CommandError(line, UNREADABLE) from error
    except (OSError, UnicodeDecodeError) as error:
        raise CommandError(text("cli.bad_env_file"), UNREADABLE) from error


@contextmanager
def open_tutor(settings: Settings) -> Iterator[Tutor]:
    path = Quote(settings.database)
    try:
        with closing(Storage(settings.database)) as storage:
            yield Tutor(storage)
    except NewerDatabaseError as error:
        raise CommandError(text("cli.newer_database", path=path)) from error
    except StoreError as error:
        raise CommandError(text("cli.bad_database", path=path, reason=Quote(error))) from error
