"""Rosters, variants and questions out of a teacher's table. Its header tells which it is."""

import re
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from pydantic import BaseModel

from bot.classes.names import name_key, person_name
from bot.classes.questions import OwnQuestion
from bot.classes.sheets import DATE_MARK, Line, read_sheets
from bot.uploads import is_archive
from content.catalog import LANGUAGES, templates
from content.teaching import teaching
from engine.findings import Finding, UnreadableError
from engine.lessons.profile import Profile
from engine.lessons.registry import lesson_of
from engine.lessons.step import Lesson
from engine.lessons.tasks import obstacle
from engine.lessons.work import Work
from engine.notation.givens import names_a_given
from engine.notation.symbols import any_word
from engine.text import Text, quote, text

Kind = Literal["roster", "variants", "questions"]
Heading = tuple[str | None, str]
"""A column's role, and its own words."""
KINDS: tuple[Kind, ...] = ("roster", "variants", "questions")
_READ: dict[Kind, tuple[str, ...]] = {
    "roster": ("number", "name", "name_part", "variant"),
    "variants": ("number", "name", "name_part", "variant", "lesson", "task", "given"),
    "questions": ("number", "question", "right", "wrong", "option", "why"),
}
_HEADER_WITHIN = 20
_UNIT = re.compile(r"\s*[,(].*")
# Each name is compared with all those above it.
_name_key = lru_cache(maxsize=1024)(name_key)


class Listed(BaseModel):
    name: str
    variant: int | None = None
    email: str | None = None
    ident: str | None = None
    """The student's number in the faculty's systems."""


class Variant(BaseModel):
    number: int
    lesson: str
    task: str


class Import(BaseModel):
    roster: list[Listed] = []
    variants: list[Variant] = []
    questions: list[OwnQuestion] = []
    not_read: list[str] = []
    """The headings of columns that hold something and were left out; and a further table's first."""


@dataclass(frozen=True)
class _Row:
    headings: Sequence[Heading]
    cells: Sequence[str]

    def all(self, *roles: str) -> list[str]:
        found = [cell for (role, _), cell in zip(self.headings, self.cells, strict=False) if role in roles and cell]
        if DATE_MARK in found:
            raise UnreadableError("import.date")
        return found

    def number(self, *roles: str) -> int | None:
        typed = next((cell for role in roles for cell in self.all(role)), None)
        if typed and not (whole := re.fullmatch(r"([1-9][0-9]{0,3})(?:[.,]0*)?", typed)):
            raise UnreadableError("import.not_a_number", typed=quote(typed))
        return int(whole[1]) if typed and whole else None


def read_import(content: bytes, lessons: Mapping[str, Lesson], profile: Profile | None) -> tuple[Import, list[Text]]:
    """What the rows hold, and a line on each bad one."""
    kind, headings, lines, others = _table(read_sheets(content), are_sheets=is_archive(content))
    lines = [line for line in lines if kind == "questions" or not _is_a_total(line[1])]
    most = {"roster": teaching().limits.students, **teaching().limits.model_dump()}[kind]
    if not 0 < len(lines) <= most:
        raise UnreadableError("file.too_many_rows", limit=most) if lines else UnreadableError("import.no_rows")
    filled = {place for _, cells in lines for place, cell in enumerate(cells) if cell}
    left_out = [words for place, (role, words) in enumerate(headings) if place in filled and role not in _READ[kind]]
    found, faults = Import(not_read=[words or "—" for words in left_out + others]), []
    readers: dict[Kind, Callable[[_Row], None]] = {
        "roster": lambda row: _add_name(found, row),
        "variants": lambda row: _add_variant(found, row, lessons, profile),
        "questions": lambda row: _add_question(found, row),
    }
    deadline = time.thread_time() + teaching().limits.import_seconds
    for number, cells in lines:
        if time.thread_time() > deadline:
            raise UnreadableError("import.too_slow", number=number)
        try:
            if any(cells[len(headings) :]):
                raise UnreadableError("import.extra_cells")
            readers[kind](_Row(headings, cells))
        except UnreadableError as error:
            faults.append(text("import.bad_row", number=number, fault=error.finding.text))
    return found, faults


def _table(sheets: list[list[Line]], *, are_sheets: bool) -> tuple[Kind, list[Heading], list[Line], list[str]]:
    """The header that names the most columns, on any sheet and under any title; and how other sheets' tables start."""
    found = []
    for lines in sheets:
        headers = ((place, _headings(cells)) for place, (_, cells) in enumerate(lines[:_HEADER_WITHIN]))
        tables = [
            (kind, own, lines[place + 1 :]) for place, own in headers if (kind := _kind([role for role, _ in own]))
        ]
        found += [max(tables, key=_columns_named)] if tables else []
    if not found:
        raise UnreadableError("import.no_header")
    best = max(found, key=_columns_named)
    others = [
        " ".join(table[2][0][1]).strip() + "…" for table in found if are_sheets and table is not best and table[2]
    ]
    return *best, others


def _is_a_total(cells: list[str]) -> bool:
    worded = next((cell for cell in cells if cell and not cell.isdecimal()), "")
    return bool(re.match(any_word(teaching().totals), worded))


def _columns_named(table: tuple[Kind, list[Heading], list[Line]]) -> int:
    return sum(role is not None for role, _ in table[1])


def _headings(cells: list[str]) -> list[Heading]:
    """Beside a column of lessons, any short heading is one of their symbols."""
    longest = teaching().limits.heading_chars
    headings = [(_role(cell) if 0 < len(cell) <= longest else None, _UNIT.sub("", cell)) for cell in cells]
    has_lessons = any(role == "lesson" for role, _ in headings)
    is_symbol = [has_lessons and role in (None, "option") and 0 < len(words) <= 4 for role, words in headings]
    return [("given" if symbol else role, words) for (role, words), symbol in zip(headings, is_symbol, strict=True)]


@lru_cache(maxsize=1024)
def _role(heading: str) -> str | None:
    for spelling in filter(None, (heading.strip(" :*"), _UNIT.sub("", heading))):
        for role, patterns in reversed(teaching().columns.items()):
            if re.fullmatch("|".join(f"(?:{each})" for each in patterns), spelling, re.IGNORECASE):
                return role
    return "given" if names_a_given(_UNIT.sub("", heading).strip(" :*")) else None


def _kind(roles: Sequence[str | None]) -> Kind | None:
    if "question" in roles and "right" in roles:
        return "questions"
    if "task" in roles or roles.count("given") > 1:
        return "variants"
    return "roster" if "name" in roles or "name_part" in roles else None


def _add_name(found: Import, row: _Row) -> None:
    # Numbered rows left blank are how a register ends.
    if parts := row.all("name", "name_part") or row.all("variant"):
        name = person_name(" ".join(parts))
        if any(_name_key(name) == _name_key(each.name) for each in found.roster):
            raise UnreadableError("import.repeated", typed=quote(name))
        found.roster.append(Listed(name=name, variant=row.number("variant")))


def _add_question(found: Import, row: _Row) -> None:
    ask, why = " ".join(row.all("question")), " ".join(row.all("why"))
    rights, wrongs = row.all("right"), row.all("wrong")
    if options := row.all("option"):
        rights = [
            _option_named(name, options)
            for cell in rights
            for name in ([cell] if cell in options else re.split("[,; ]+", cell, maxsplit=len(options)))
        ]
        wrongs = [option for option in options if option not in rights]
    question = OwnQuestion(ask=ask, rights=rights, wrongs=wrongs, why=why).checked()
    if any(each.ask == ask for each in found.questions):
        raise UnreadableError("import.repeated", typed=quote(ask))
    found.questions.append(question)


def _option_named(name: str, options: list[str]) -> str:
    """By its own words, its number or its letter. A key that could be either is refused."""
    places = {
        sign: place
        for signs in ("12345678", "абвгдежз", "abcdefgh")
        for place, sign in enumerate(signs[: len(options)])
    }
    named = {*([name] if name in options else []), *([options[places[name.lower()]]] if name.lower() in places else [])}
    if len(named) != 1:
        raise UnreadableError("import.which_option", typed=quote(name))
    return named.pop()


def _add_variant(found: Import, row: _Row, lessons: Mapping[str, Lesson], profile: Profile | None) -> None:
    name = _lesson_named(next(iter(row.all("lesson")), "gearbox"), lessons)
    row.all("given")
    columns = zip(row.headings, row.cells, strict=False)
    task = " ".join(
        [*row.all("task"), *(f"{words}={cell}" for (role, words), cell in columns if role == "given" and cell)]
    )
    taken = [each.number for each in found.variants if each.lesson == name]
    number = row.number("variant", "number") or max(taken, default=0) + 1
    if number in taken:
        raise UnreadableError("import.repeated", typed=number)
    blank = Work(lesson=name, profile=profile)
    fault: Finding | None = obstacle(lesson_of(lessons, blank), blank, task)
    if fault:
        raise UnreadableError("import.unsolvable", why=fault.text)
    found.variants.append(Variant(number=number, lesson=name, task=task))
    if person := " ".join(row.all("name", "name_part")):
        found.roster.append(Listed(name=person_name(person), variant=number))


def _lesson_named(typed: str, lessons: Mapping[str, Lesson]) -> str:
    for name in lessons:
        titles = (templates(language)[f"{name}.title"].casefold() for language in LANGUAGES)
        if typed.casefold().lstrip("/") in (name, *titles):
            return name
    raise UnreadableError("import.no_such_lesson", typed=quote(typed), names=tuple(lessons))
