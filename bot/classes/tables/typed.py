"""CSV and pasted text."""

import csv
import io
import re
from collections.abc import Iterable
from itertools import groupby

from bot.classes.tables.grid import Grid
from bot.classes.tables.headings import listed_role, role_of
from content.teaching import teaching
from engine.findings import UnreadableError

_MARKUP = re.compile(r"\s*(?:\{\\rtf|<[?!a-z]|MIME-Version)", re.IGNORECASE)
_WORDS_IN_A_HEADING = 4


def read_typed(typed: str) -> list[Grid]:
    """Each way of splitting it, the likelier first, since only the header can tell the delimiter."""
    if _MARKUP.match(typed):
        raise UnreadableError("file.markup")
    typed = re.sub(r'^"?sep=.\W*?\n', "", typed)
    strong, weak = ([_split(typed, each) for each in own if each in typed] for own in (";\t", ",|"))
    whole: Iterable[list[str]] = ([line] for line in typed.splitlines())
    grids, refusal = [], UnreadableError("file.not_a_table")
    for rows in [*strong, whole, *weak, map(_by_spaces, typed.splitlines())]:
        try:
            grids.append(_grid(rows))
        except csv.Error:
            raise UnreadableError("file.not_a_table") from None
        except UnreadableError as error:
            refusal = error
    if not grids:
        raise refusal
    return grids


def _split(typed: str, delimiter: str) -> Iterable[list[str]]:
    return csv.reader(io.StringIO(typed, newline=None), delimiter=delimiter, skipinitialspace=True)


def _grid(rows: Iterable[list[str]]) -> Grid:
    grid, widths = Grid(is_split_text=True), set[int]()
    for row, cells in enumerate(rows):
        widths.update([len(cells)] if any(cells) else [])
        for column, words in enumerate(cells):
            if words:
                grid.put((row, column), words)
    grid.is_ragged = len(widths) > 1
    return grid


def _by_spaces(line: str) -> list[str]:
    """A messenger turns a pasted table's tabs into spaces. Words in a row are one cell, unless they are headings."""
    if len(line) > teaching().limits.heading_chars:
        return [line]
    if not any(word[0].isdecimal() or "@" in word for word in line.split()) and (headings := _headings(line.split())):
        return headings
    runs = groupby(line.split(), key=lambda word: bool(re.search(r"[\d@]", word)))
    return [cell for is_a_value, words in runs for cell in (words if is_a_value else [" ".join(words)])]


def _headings(words: list[str]) -> list[str] | None:
    cells: list[str] = []
    while words:
        sizes = range(min(len(words), _WORDS_IN_A_HEADING), 1, -1)
        size = next((each for each in sizes if _is_one_heading(words[:each])), 1)
        cells.append(" ".join(words[:size]))
        words = words[size:]
    return cells if all(map(role_of, cells)) else None


def _is_one_heading(words: list[str]) -> bool:
    """Patterns that end in anything, or in a word of their own, must not take the next heading in."""
    role = listed_role(" ".join(words))
    return role is not None and (listed_role(words[-1]) in (None, role, "name_part") or words[-1].islower())
