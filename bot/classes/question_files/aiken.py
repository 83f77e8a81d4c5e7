"""Reading Aiken: a question, its lettered options, and a line that names the right one."""

import re
from functools import partial

from bot.classes.question_files.found import Found, choice
from bot.classes.question_files.markup import plain
from bot.classes.questions import OwnQuestion
from engine.findings import UnreadableError
from engine.text import quote

_KEY = re.compile(r"^[ \t]*(?:ANSWER|ОТВЕТ|ВІДПОВІДЬ):[ \t]*(.*)$", re.MULTILINE | re.IGNORECASE)
_OPTION = re.compile(r"([A-ZА-Я])[.)]\s+(.*)")
# A key is often typed in the other alphabet.
_TWINS = str.maketrans("АВСЕ", "ABCE")


def is_aiken(content: str) -> bool:
    """A key alone is not enough: a worked solution ends in «Ответ:» too."""
    rows = [row for row in map(str.strip, content.splitlines()) if row]
    triples = zip(rows, rows[1:], rows[2:], strict=False)
    return any(_KEY.match(key) and _OPTION.match(one) and _OPTION.match(other) for one, other, key in triples)


def read_aiken(content: str) -> Found:
    found, parts = Found(), _KEY.split("\n".join(content.splitlines()))
    for body, key in zip(parts[::2], [*parts[1::2], ""], strict=True):
        if rows := list(filter(None, plain(body, "plain").split("\n"))):
            found.add(rows[0], partial(_question, rows, key.strip().upper()))
    return found


def _question(rows: list[str], key: str) -> OwnQuestion:
    first = next((place for place, row in enumerate(rows) if place and _OPTION.fullmatch(row)), len(rows))
    options = [_OPTION.fullmatch(row) for row in rows[first:]]
    letters = [each[1] for each in options if each]
    if len(set(letters)) < len(options):
        raise UnreadableError("question_file.aiken_options")
    named = [each for each in letters if each == key] or [
        each for each in letters if each.translate(_TWINS) == key.translate(_TWINS)
    ]
    if len(named) != 1:
        raise UnreadableError("import.which_option", typed=quote(key))
    return choice("\n".join(rows[:first]), [(100 * (each[1] in named), each[2]) for each in options if each], "")
