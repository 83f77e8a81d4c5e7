"""A list of students or of tasks with no header, whose parts are told by their look."""

import re
from collections.abc import Sequence
from dataclasses import replace

from bot.classes.tables.grid import Line
from bot.classes.tables.headings import Heading, listed_role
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
from content.teaching import teaching

HEADINGS = [Heading(role, "") for role in ("number", "name", "variant", "email", "ident", "rest")]
TASK_HEADINGS = [Heading(role, "") for role in ("variant", "task", "rest")]
_NUMBER, _NAME, _VARIANT, _EMAIL, _IDENT, _REST = range(len(HEADINGS))
_ORDINAL = re.compile(r"\d{1,3}[.)]?")
_IDENT_DIGITS = 5


def as_tasks(lines: Sequence[Line]) -> list[Line] | None:
    """With the cells of `TASK_HEADINGS`. None unless most lines are a number and some givens."""
    labels = "|".join(teaching().lists.variant_labels)
    task = re.compile(rf"(?i:{labels})?[ №]*(\d{{1,3}})[.):\s][-–—\s]*([^\W\d][^=]*=.*=.*)")
    found = []
    for line in lines:
        words = " ".join(filter(None, line.cells))
        parts = task.fullmatch(words) if len(words) <= teaching().limits.list_line_chars else None
        cells = [*parts.groups(), ""] if parts else ["", "", words]
        found.append(replace(line, cells=cells, carried=frozenset(), struck=frozenset([1] if line.struck else [])))
    return found if 2 * sum(bool(line.cells[1]) for line in found) > len(found) else None


def as_students(lines: Sequence[Line]) -> list[Line] | None:
    """A line for each student, with the cells of `HEADINGS`. None unless most lines name somebody."""
    found, named, others = [], 0, 0
    for line in lines:
        people = _people(line.cells) if sum(map(len, line.cells)) <= teaching().limits.list_line_chars else []
        words = " ".join(filter(None, line.cells))
        if not (aside_reason(line.cells) or is_a_caption(words)):
            is_named = any(is_a_name(without_remark(each[_NAME])[0]) for each in people)
            named, others = named + is_named, others + (not is_named)
            if is_named or (people and people[0][_NUMBER]):
                struck = frozenset([_NAME] if line.struck else [])
                found += [replace(line, cells=each, carried=frozenset(), struck=struck) for each in people]
                continue
        found.append(Line(line.number, [""] * _REST + [words], is_hidden=line.is_hidden))
    return found if named > others else None


def _people(cells: Sequence[str]) -> list[list[str]]:
    people: list[list[str]] = []
    before: list[str] = []
    for piece in (each for cell in cells for each in _pieces(cell)):
        name = without_remark(piece)[0]
        if people and not before and _goes_on(people[-1][_NAME], name):
            people[-1][_NAME] += f" {piece}"
        elif is_a_name(name) or (name_words(name) and (not people or not is_a_name(people[-1][_NAME]))):
            is_numbered = before and _ORDINAL.fullmatch(before[-1]) and (not people or people[0][_NUMBER])
            person = [before.pop() if is_numbered else "", piece, "", "", "", ""]
            _fill(people[-1] if people else person, before)
            people.append(person)
            before = []
        else:
            before.append(piece)
    if people:
        _fill(people[-1], before)
    return [each for each in people if not listed_role(each[_NAME].partition(" ")[0])]


def _goes_on(name: str, piece: str) -> bool:
    """As in «Иванов;Иван;Ильич»."""
    had, more = name_words(name), name_words(piece)
    return had > 0 and more > 0 and (had == 1 or (had + more <= WHOLE_NAME and not piece.isupper()))


def _pieces(cell: str) -> list[str]:
    labels = "|".join(teaching().lists.variant_labels)
    cell = re.sub(rf"(?i)\(?\b(?:{labels})[ №:]*(\d{{1,3}})\b\)?", r";\1;", cell)
    cell = re.sub(r"(?<![\w.@-])(\d{1,3}[.)])(?=[^\W\d])", r"\1 ", cell)
    apart = re.split(r"[;,|<>]| [-–—] |(?<!\S)([^\s;,|<>]*[\d@][^\s;,|<>]*)", cell)
    pieces = (ORDINAL.sub("", each.strip()).strip("-–—: ") for each in apart if each)
    return list(filter(None, pieces))


def _fill(person: list[str], pieces: Sequence[str]) -> None:
    """One small number is the variant. Of several, nothing tells which."""
    small = [each for each in pieces if _ORDINAL.fullmatch(each)]
    for piece in pieces:
        column = _REST
        if email := EMAIL.fullmatch(piece.strip("().")):
            column, piece = _EMAIL, email[0]
        elif sum(map(str.isdecimal, piece)) >= _IDENT_DIGITS and re.fullmatch(r"[\w/-]+", piece):
            column = _IDENT
        elif small == [piece]:
            column = _VARIANT
        column = _REST if person[column] else column
        person[column] = f"{person[column]} {piece}".strip()
