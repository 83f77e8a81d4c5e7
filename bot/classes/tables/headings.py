"""What a row of headings says: the role of each column, and the kind of table."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from bot.classes.tables.words import is_a_name
from content.teaching import teaching
from engine.findings import if_readable
from engine.notation.givens import names_a_given
from engine.notation.tokens import tokenise

Kind = Literal["roster", "variants", "questions"]
NAME_ROLES = ("name", "surname", "name_part")
_PERSON = (*NAME_ROLES, "email", "ident", "group")
READ: dict[Kind, tuple[str, ...]] = {
    "roster": ("number", *_PERSON, "variant"),
    "variants": ("number", *_PERSON, "variant", "lesson", "task", "given"),
    "questions": ("number", "question", "right", "wrong", "option", "why"),
}
SINGLE_ROLES = ("name", "surname", "email", "ident", "variant", "lesson")
"""A second column of these is another table's, or is not read."""
_UNIT = re.compile(r"\s*[,(\[].*")
_LONGEST_SYMBOL = 4


class Heading(NamedTuple):
    role: str | None
    words: str
    unit: str = ""


def headings_of(cells: Sequence[str]) -> list[Heading]:
    """Beside a column of lessons, any short heading is one of their symbols."""
    headings = [Heading(role_of(cell), _UNIT.sub("", cell).strip(" :*"), _unit(cell)) for cell in cells]
    has_lessons = any(each.role == "lesson" for each in headings)
    return [
        each._replace(role="given")
        if has_lessons and each.role in (None, "option") and 0 < len(each.words) <= _LONGEST_SYMBOL
        else each
        for each in headings
    ]


def kind_of(headings: Sequence[Heading]) -> Kind | None:
    roles = [each.role for each in headings]
    if "question" in roles and "right" in roles:
        return "questions"
    if "task" in roles or roles.count("given") > 1:
        return "variants"
    # «Иванов Иван; студент» is a row of the list.
    if sum(map(bool, roles)) == 1 and any(
        not each.role and is_a_name(each.words) and not each.words.isupper() for each in headings
    ):
        return None
    return "roster" if set(roles) & set(NAME_ROLES) else None


@lru_cache(maxsize=1024)
def _given_role(words: str) -> str | None:
    # «Моторин Иван» is spelled much like the words of a given.
    if not words.isascii() and words.istitle() and is_a_name(words) and min(map(len, words.split())) > 2:
        return None
    return "given" if re.match(r"[^\W\d]", words) and "=" not in words and names_a_given(words) else None


def role_of(heading: str) -> str | None:
    if len(heading) > teaching().limits.heading_chars:
        return None
    return listed_role(heading) or _given_role(_UNIT.sub("", heading).strip(" :*"))


def listed_role(heading: str) -> str | None:
    """By the patterns of `[columns]` alone, which is quick."""
    if len(heading) <= teaching().limits.heading_chars:
        for spelling in filter(None, (heading.strip(" :*"), _UNIT.sub("", heading))):
            for role, pattern in _patterns():
                if pattern.fullmatch(spelling.replace("_", " ")):
                    return role
    return None


def unit_in(words: str) -> str:
    """The words, if they are a unit and nothing else."""
    words = words.strip(" ,()[]")
    tokens = if_readable(tokenise, f"1 {words}") if 0 < len(words) <= teaching().limits.heading_chars else None
    return words if tokens and len(tokens) == 1 and tokens[0].unit else ""


def _unit(heading: str) -> str:
    return unit_in(found[0]) if (found := _UNIT.search(heading)) else ""


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    """Of two roles that fit, the later one in the file wins."""
    columns = reversed(teaching().columns.items())
    return [(role, re.compile("|".join(f"(?:{each})" for each in own), re.IGNORECASE)) for role, own in columns]
