"""Rosters, variants and questions out of a teacher's table. Its header tells which it is."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel

from bot.classes.questions import OwnQuestion
from bot.classes.sheets import DATE_MARK, Line, read_sheets
from content.catalog import LANGUAGES, templates
from content.tables import limits, vocabulary
from content.teaching import teaching
from engine.findings import Finding, UnreadableError
from engine.lessons.profile import Profile
from engine.lessons.registry import lesson_of
from engine.lessons.step import Lesson
from engine.lessons.tasks import obstacle
from engine.lessons.work import Work
from engine.text import Text, quote, text

Kind = Literal["roster", "variants", "questions"]
KINDS: tuple[Kind, ...] = ("roster", "variants", "questions")
_HEADER_WITHIN = 20
_UNIT = re.compile(r"\s*[,(].*")


class Listed(BaseModel):
    name: str
    variant: int | None = None


class Variant(BaseModel):
    number: int
    lesson: str
    task: str


class Import(BaseModel):
    roster: list[Listed] = []
    variants: list[Variant] = []
    questions: list[OwnQuestion] = []


@dataclass(frozen=True)
class _Row:
    headings: Sequence[tuple[str | None, str]]
    """Each column's role, and its own words."""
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


def person_name(typed: str) -> str:
    name, most = " ".join(typed.split()), limits().typed.name_chars
    if not 2 <= len(name) <= most or not name.isprintable() or not name[0].isalpha() or re.search("[=/<>]", name):
        raise UnreadableError("name.not_read", limit=most)
    return name


def name_key(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"[\w']+", name.casefold().replace("ё", "е").replace("’", "'")))


def read_import(content: bytes, lessons: Mapping[str, Lesson], profile: Profile | None) -> tuple[Import, list[Text]]:
    """What the rows hold, and a line on each bad one."""
    kind, headings, lines = _table(read_sheets(content))
    most = {"roster": teaching().limits.students, **teaching().limits.model_dump()}[kind]
    if not 0 < len(lines) <= most:
        raise UnreadableError("file.too_many_rows", limit=most) if lines else UnreadableError("import.no_rows")
    found, faults = Import(), []
    readers: dict[Kind, Callable[[_Row], None]] = {
        "roster": lambda row: _add_name(found, row),
        "variants": lambda row: _add_variant(found, row, lessons, profile),
        "questions": lambda row: _add_question(found, row),
    }
    for number, cells in lines:
        try:
            if any(cells[len(headings) :]):
                raise UnreadableError("import.extra_cells")
            readers[kind](_Row(headings, cells))
        except UnreadableError as error:
            faults.append(text("import.bad_row", number=number, fault=error.finding.text))
    return found, faults


def _table(sheets: list[list[Line]]) -> tuple[Kind, list[tuple[str | None, str]], list[Line]]:
    """The header that names the most columns, on any sheet and under any title."""
    found = []
    for lines in sheets:
        for place, (_, cells) in enumerate(lines[:_HEADER_WITHIN]):
            headings = [(_role(cell), _UNIT.sub("", cell)) for cell in cells]
            if kind := _kind([role for role, _ in headings]):
                found.append((kind, headings, lines[place + 1 :]))
    if not found:
        raise UnreadableError("import.no_header")
    return max(found, key=lambda table: sum(role is not None for role, _ in table[1]))


def _role(heading: str) -> str | None:
    words = vocabulary()
    givens = [*words.phi, *(each for name, own in words.before.items() if name != "variant" for each in own)]
    roles = [*reversed(teaching().columns.items()), ("given", givens)]
    for spelling in filter(None, (heading.strip(" :*"), _UNIT.sub("", heading))):
        for role, patterns in roles:
            if re.fullmatch("|".join(f"(?:{each})" for each in patterns), spelling, re.IGNORECASE):
                return role
    return None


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
        if any(name_key(name) == name_key(each.name) for each in found.roster):
            raise UnreadableError("import.repeated", typed=quote(name))
        found.roster.append(Listed(name=name, variant=row.number("variant")))


def _add_question(found: Import, row: _Row) -> None:
    ask, why = " ".join(row.all("question")), " ".join(row.all("why"))
    question = OwnQuestion(ask=ask, rights=row.all("right"), wrongs=row.all("wrong"), why=why).checked()
    if question in found.questions:
        raise UnreadableError("import.repeated", typed=quote(ask))
    found.questions.append(question)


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


def _lesson_named(typed: str, lessons: Mapping[str, Lesson]) -> str:
    for name in lessons:
        titles = (templates(language)[f"{name}.title"].casefold() for language in LANGUAGES)
        if typed.casefold().lstrip("/") in (name, *titles):
            return name
    raise UnreadableError("import.no_such_lesson", typed=quote(typed), names=tuple(lessons))
