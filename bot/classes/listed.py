"""The students of a list, and its rows that are no students."""

import re
from functools import lru_cache

from pydantic import BaseModel

from bot.classes.names import name_key, person_name, visible
from bot.classes.tables.headings import NAME_ROLES
from bot.classes.tables.table import Doubt, Row
from bot.classes.tables.words import (
    EMAIL,
    ORDINAL,
    WHOLE_NAME,
    aside_reason,
    is_a_caption,
    is_a_name,
    name_words,
    without_remark,
)
from content.limits import limits
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.notation.symbols import any_word
from engine.text import quote

_ROUNDED = re.compile(r"\d[.,]?\d*E\+\d+", re.IGNORECASE)
_FORMATTED = re.compile(r"(\d+|\d{1,3}(?:[ ,]\d{3})+)(?:[.,]00?)?")
# Each name is compared with all those above it.
_name_key = lru_cache(maxsize=1024)(name_key)


class Listed(BaseModel):
    name: str
    variant: int | None = None
    email: str | None = None
    ident: str | None = None
    """The student's number in the faculty's systems."""


def why_no_student(row: Row) -> str | None:
    """The reason of the doubt with which the row is left out."""
    name, reason = visible(" ".join(row.raw(*NAME_ROLES))), aside_reason(row.cells)
    # «Староста» is a surname too.
    if reason and not (reason == "signature" and _is_numbered(row) and is_a_name(name) and "." not in name):
        return reason
    if is_a_caption(name or row.words) and not (_is_numbered(row) and is_a_name(name)):
        return "caption"
    return None if re.search(r"[^\W\d]|[^\w\s.,…-]", name) else "no_name"


def without_footer(rows: list[Row], doubts: list[Doubt]) -> list[Row]:
    """In a numbered list, a row with no number is a student only if it looks like one."""
    if 2 * sum(map(_is_numbered, rows)) < len(rows):
        return rows
    kept = []
    for row in rows:
        name = without_remark(visible(" ".join(row.raw(*NAME_ROLES))))[0]
        if _is_numbered(row) or is_a_name(name) or row.raw("email", "ident"):
            kept.append(row)
            is_odd = not _is_numbered(row) and any(each.role == "number" for each in row.headings)
            doubts += [Doubt("unnumbered", row.place, row.words)] if is_odd else []
        elif len(name.split()) > 1 and any(each.role == "number" for each in row.headings):
            doubts.append(Doubt("signature", row.place, row.words))
        else:
            kept.append(row)
    return kept


def _is_numbered(row: Row) -> bool:
    return any(cell[0].isdecimal() for cell in row.raw("number", "variant", "name"))


def read_student(row: Row, variant: int | None, doubts: list[Doubt]) -> Listed:
    name, remark = without_remark(ORDINAL.sub("", visible(_whole_name(row))))
    name = person_name(name.replace(",", " ").strip(" ;"))
    email, ident = (visible(row.first(role) or "") for role in ("email", "ident"))
    if remark:
        doubts.append(Doubt("remark", row.place, f"{name} ({remark})"))
    elif not is_a_name(name) or name_words(name) > WHOLE_NAME:
        doubts.append(Doubt("odd_name", row.place, name))
    elif re.search(any_word(teaching().lists.leavers), row.words.replace(name, "")):
        doubts.append(Doubt("leaver", row.place, row.words))
    if rest := row.raw("rest"):
        doubts.append(Doubt("rest", row.place, rest[0]))
    if email and not EMAIL.fullmatch(email := email.removeprefix("mailto:")):
        doubts.append(Doubt("email", row.place, email))
        email = ""
    if _ROUNDED.fullmatch(ident) or len(ident) > limits().typed.name_chars:
        raise UnreadableError("import.bad_ident", typed=quote(ident))
    if as_a_number := _FORMATTED.fullmatch(ident):
        ident = re.sub("[ ,]", "", as_a_number[1])
    return Listed(name=name, variant=variant, email=email or None, ident=ident or None)


def _whole_name(row: Row) -> str:
    """The surname first, in whatever order the columns are. Parts that a full name has already are not repeated."""
    whole, surname, parts = (" ".join(row.all(role)) for role in NAME_ROLES)
    known = _name_key(whole)[0]
    return " ".join(each if each is whole or not known & _name_key(each)[0] else "" for each in (surname, whole, parts))


def add_student(roster: list[Listed], row: Row, student: Listed, doubts: list[Doubt]) -> None:
    """Namesakes are two students only if an e-mail or an ID tells them apart."""
    is_a_namesake = False
    for other in roster:
        pairs = [pair for pair in ((student.ident, other.ident), (student.email, other.email)) if all(pair)]
        shared = [own for own, theirs in pairs if own and theirs and own.casefold() == theirs.casefold()]
        if _name_key(student.name) == _name_key(other.name):
            if len(shared) == len(pairs):
                raise UnreadableError("import.same_name", typed=quote(student.name))
            is_a_namesake = True
        elif shared:
            raise UnreadableError("import.repeated", typed=quote(shared[0]))
    doubts += [Doubt("namesake", row.place, student.name)] if is_a_namesake else []
    roster.append(student)
