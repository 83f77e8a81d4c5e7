"""Rosters, variants and questions out of a teacher's table."""

import re
import time
from collections.abc import Callable, Mapping
from itertools import chain, repeat

from pydantic import BaseModel, Field

from bot.classes.listed import Listed, add_student, read_student, why_no_student, without_footer
from bot.classes.questions import OwnQuestion
from bot.classes.tables.headings import NAME_ROLES, Heading, Kind
from bot.classes.tables.reading import read_table
from bot.classes.tables.table import Doubt, Place, Row, Table, checked, is_a_dash
from bot.classes.tables.words import aside_reason, is_a_caption
from content.catalog import LANGUAGES, templates
from content.teaching import teaching
from engine.findings import Finding, UnreadableError
from engine.lessons.profile import Profile
from engine.lessons.registry import lesson_of
from engine.lessons.step import Lesson
from engine.lessons.tasks import obstacle
from engine.lessons.work import Work
from engine.text import Text, quote, text

__all__ = ["KINDS", "Import", "Listed", "at_place", "read_import"]

KINDS: tuple[Kind, ...] = ("roster", "variants", "questions")


class Variant(BaseModel):
    number: int
    lesson: str
    task: str


class Import(BaseModel):
    roster: list[Listed] = []
    variants: list[Variant] = []
    questions: list[OwnQuestion] = []
    not_read: list[str] = []
    """The headings of columns that hold something and were left out; and how each further table starts."""
    doubts: list[Doubt] = Field(default=[], exclude=True)


def read_import(content: bytes, lessons: Mapping[str, Lesson], profile: Profile | None) -> tuple[Import, list[Text]]:
    """What the rows hold, and a line on each bad one."""
    table = read_table(content)
    found, faults = Import(not_read=table.not_read, doubts=table.doubts), []
    rows = _data_rows(table, found.doubts)
    most = {"roster": teaching().limits.students, **teaching().limits.model_dump()}[table.kind]
    if len(rows) > most:
        raise UnreadableError("file.too_many_rows", limit=most)
    readers: dict[Kind, Callable[[Row], None]] = {
        "roster": lambda row: _add_name(found, row),
        "variants": lambda row: _add_variant(found, row, lessons, profile),
        "questions": lambda row: _add_question(found, row),
    }
    deadline = time.thread_time() + teaching().limits.import_seconds
    for row in rows:
        if time.thread_time() > deadline:
            raise UnreadableError("import.too_slow", number=row.place)
        try:
            if row.overflows:
                raise UnreadableError("import.extra_cells")
            readers[table.kind](row)
        except UnreadableError as error:
            faults.append(at_place(row.place, error.finding.text))
    if len(groups := dict.fromkeys(cell for row in rows for cell in row.raw("group"))) > 1:
        found.doubts.append(Doubt("groups", words=", ".join(groups)))
    found.doubts.sort(key=lambda each: (each.place is not None, str(each.place).rjust(9)))
    return found, faults


def at_place(place: Place, words: Text) -> Text:
    return text("import.at_row" if isinstance(place, int) else "import.at_column", place=place, words=words)


def _data_rows(table: Table, doubts: list[Doubt]) -> list[Row]:
    rows = []
    # Numbered rows left blank are how a register ends.
    for row in (each for each in table.rows if [each.words] != each.raw("number") or re.search(r"[^\W\d]", each.words)):
        if reason := why_no_student(row) if table.kind == "roster" else _why_no_data(row):
            doubts.append(Doubt(reason, row.place, row.words))
        else:
            rows.append(row)
    return without_footer(rows, doubts) if table.kind == "roster" else rows


def _why_no_data(row: Row) -> str | None:
    """A row with an answer is a question, whatever its first word."""
    if row.raw("right", "wrong", "option"):
        return None
    reason, has_numbers = aside_reason(row.cells), any(map(_has_digits, row.raw("given", "task", "variant", "number")))
    if reason and not (row.raw(*NAME_ROLES) and has_numbers and reason == "signature"):
        return reason
    is_data = has_numbers or (row.raw("question", "task", "lesson", *NAME_ROLES) and not is_a_caption(row.words))
    return None if is_data else "caption"


def _has_digits(cell: str) -> bool:
    return any(map(str.isdecimal, cell))


def _add_name(found: Import, row: Row) -> None:
    add_student(found.roster, row, read_student(row, row.number("variant"), found.doubts), found.doubts)


def _add_question(found: Import, row: Row) -> None:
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


def _add_variant(found: Import, row: Row, lessons: Mapping[str, Lesson], profile: Profile | None) -> None:
    name = _lesson_named(next(iter(row.all("lesson")), "gearbox"), lessons)
    columns = zip(row.headings, row.cells, strict=False)
    givens = [(heading, checked(cell)) for heading, cell in columns if heading.role == "given" and not is_a_dash(cell)]
    task = " ".join([*row.all("task"), *(_given(*each) for each in givens)])
    taken = [each.number for each in found.variants if each.lesson == name]
    number = row.number("variant", "number") or max(taken, default=0) + 1
    if number in taken:
        raise UnreadableError("import.repeated", typed=number)
    blank = Work(lesson=name, profile=profile)
    fault: Finding | None = obstacle(lesson_of(lessons, blank), blank, task)
    if fault:
        raise UnreadableError("import.unsolvable", why=fault.text)
    found.variants.append(Variant(number=number, lesson=name, task=task))
    # Each lesson fills its own columns, but in a table of one lesson a gap is a slip.
    cells = zip(row.headings, chain(row.cells, repeat("")), strict=False)
    gaps = [each.words for each, cell in cells if each.role == "given" and not _has_digits(cell)]
    if gaps and not row.raw("lesson"):
        found.doubts.append(Doubt("blank_given", row.place, ", ".join(gaps)))
    if row.raw(*NAME_ROLES):
        found.roster.append(read_student(row, number, found.doubts))


def _given(heading: Heading, cell: str) -> str:
    """The heading's unit goes with a bare number."""
    return f"{heading.words}={cell} {heading.unit if cell[-1].isdecimal() else ''}".strip()


def _lesson_named(typed: str, lessons: Mapping[str, Lesson]) -> str:
    for name in lessons:
        titles = (templates(language)[f"{name}.title"].casefold() for language in LANGUAGES)
        if typed.casefold().lstrip("/") in (name, *titles):
            return name
    raise UnreadableError("import.no_such_lesson", typed=quote(typed), names=tuple(lessons))
