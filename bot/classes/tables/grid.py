"""A sheet of any format as its owner sees it: the text of each cell, and what is merged, hidden or struck out."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date, time, timedelta
from fractions import Fraction
from itertools import groupby, product

from bot.classes.sheets import CONTROL
from bot.reader_process import too_complex
from content.teaching import teaching
from engine.findings import UnreadableError

Spot = tuple[int, int]
"""A row and a column, from 0."""

DATE_MARK = "\N{CALENDAR}"
ERROR_MARK = "\N{WARNING SIGN}"
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*]')
_LONGEST_FORMAT = 255
_NEAR_A_FRACTION = 0.002


@dataclass(frozen=True)
class Line:
    number: int
    """As the teacher's program shows it."""
    cells: list[str]
    carried: frozenset[int] = frozenset()
    """The cells that are merged with the one above, and repeat it."""
    struck: frozenset[int] = frozenset()
    is_hidden: bool = False


@dataclass
class Grid:
    name: str = ""
    cells: dict[Spot, str] = field(default_factory=dict)
    merged: list[tuple[Spot, Spot]] = field(default_factory=list)
    struck: set[Spot] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_hidden: bool = False
    is_split_text: bool = False
    is_ragged: bool = False
    """Whether its lines differ in length. Then a cell beyond the header may be the rest of a number or of a phrase."""
    chars: int = 0

    def put(self, spot: Spot, words: str, *, struck: bool = False) -> None:
        limits = teaching().limits
        self.chars += len(words)
        if self.chars > limits.sheet_chars:
            raise too_complex()
        words = unicodedata.normalize("NFC", words)
        if words := " ".join(CONTROL.sub("", words).replace("’", "'").replace("ʼ", "'").split()):
            if spot[1] >= limits.sheet_columns:
                raise UnreadableError("file.too_many_columns", limit=limits.sheet_columns)
            self.cells[spot] = words
            self.struck.update([spot] if struck else [])

    def lines(self) -> list[Line]:
        """The rows that have something of their own. A merged cell is repeated downwards, and not across."""
        rows = sorted({row for row, _ in self.cells})
        if len(rows) > teaching().limits.sheet_rows:
            raise UnreadableError("file.too_many_rows", limit=teaching().limits.sheet_rows)
        carried = {
            (row, first[1]): self.cells[first]
            for first, last in self.merged
            if first in self.cells
            for row in rows
            if first[0] < row <= last[0]
        }
        cells, lines = self.cells | carried, []
        for row, group in groupby(sorted(cells), key=lambda spot: spot[0]):
            spots = list(group)
            words = [cells.get((row, column), "") for column in range(spots[-1][1] + 1)]
            marks = (frozenset(spot[1] for spot in spots if spot in marked) for marked in (carried, self.struck))
            lines.append(Line(row + 1, words, next(marks), next(marks), row in self.hidden_rows))
        return lines

    def transposed(self) -> "Grid":
        return replace(
            self,
            cells={(column, row): words for (row, column), words in self.cells.items()},
            merged=[((first[1], first[0]), (last[1], last[0])) for first, last in self.merged],
            struck={(column, row) for row, column in self.struck},
            hidden_rows=self.hidden_columns,
            hidden_columns=self.hidden_rows,
        )


def spots(first: Spot, rows: int, columns: int) -> Iterator[Spot]:
    return product(range(first[0], first[0] + rows), range(first[1], first[1] + columns))


def column_letters(number: int) -> str:
    """A for 1."""
    return column_letters((number - 1) // 26) + chr(ord("A") + (number - 1) % 26) if number else ""


def shown(value: object, number_format: str = "") -> str:
    """A per cent, a fraction and leading zeros are as the format shows them. Any other number keeps its digits."""
    if isinstance(value, date | time | timedelta):
        return DATE_MARK
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    whole_format = number_format[:_LONGEST_FORMAT].partition(";")[0]
    form = _LITERALS.sub("", whole_format)
    if "%" in form:
        places = re.search(r"\.([0#]*)", form)
        return f"{100 * value:.{len(places[1]) if places else 0}f}%"
    if "%" in whole_format:
        return f"{value:.10g}%"
    if float(value).is_integer():
        return str(int(value)).zfill(len(form) if set(form) == {"0"} else 0)
    if re.search("[?#0]/[?#0-9]", form):
        fraction = Fraction(value).limit_denominator(999)
        simplest = (Fraction(value).limit_denominator(most) for most in (9, 99))
        fraction = next((each for each in simplest if abs(each / value - 1) < _NEAR_A_FRACTION), fraction)
        if abs(fraction / value - 1) < _NEAR_A_FRACTION:
            return str(fraction)
    return f"{value:.10g}"
