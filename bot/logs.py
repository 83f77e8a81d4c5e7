"""The server's log. It says where a fault arose, but never an exception's text, which may quote a student."""

import logging
import re
import traceback
from typing import Any

_TOKEN = re.compile(r"\d{5,}(?::|%3A)[\w-]{4,}")


class DiscreetFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        record = logging.makeLogRecord(vars(record) | {"exc_text": None})
        if not record.name.startswith("bot."):
            # A library's message is kept to its fixed words.
            record.msg, record.args = str(record.msg).partition("\n")[0], None
        return _TOKEN.sub("[token]", super().format(record))

    def formatException(self, ei: Any) -> str:  # noqa: N802
        error, lines = ei[1], []
        while error:
            lines += [f"{type(error).__name__} at\n", *traceback.format_tb(error.__traceback__)]
            error = error.__cause__
        return "".join(lines).rstrip()


def start_logging() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter("%(asctime)s %(name)s: %(message)s"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler])
