"""A table that has been found: its rows, each with its headings, and whatever was guessed or left out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from bot.classes.tables.grid import DATE_MARK, ERROR_MARK
from bot.classes.tables.headings import Heading, Kind
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import quote

Place = int | str
"""A row's number; or a column's letters, in a table that lies on its side."""


class Doubt(NamedTuple):
    reason: str
    """Its message is `import.doubt.<reason>`."""
    place: Place | None = None
    words: str = ""


@dataclass(frozen=True)
class Row:
    place: Place
    headings: Sequence[Heading]
    cells: Sequence[str]
    overflows: bool = False

    @property
    def words(self) -> str:
        return " ".join(filter(None, self.cells))

    def raw(self, *roles: str) -> list[str]:
        return [cell for each, cell in zip(self.headings, self.cells, strict=False) if each.role in roles and cell]

    def all(self, *roles: str) -> list[str]:
        return [checked(cell) for cell in self.raw(*roles)]

    def first(self, *roles: str) -> str | None:
        """A dash stands for nothing."""
        return next((cell for role in roles for cell in self.all(role) if not is_a_dash(cell)), None)

    def number(self, *roles: str) -> int | None:
        if (typed := self.first(*roles)) is None:
            return None
        if whole := re.fullmatch(
            rf"(?i:{'|'.join(teaching().lists.variant_labels)})?[ №#]*0*([1-9][0-9]{{0,3}})(?:[.,]0*|\))?", typed
        ):
            return int(whole[1])
        raise UnreadableError("import.not_a_number", typed=quote(typed))


@dataclass
class Table:
    kind: Kind
    rows: list[Row] = field(default_factory=list)
    not_read: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)


def checked(cell: str) -> str:
    if cell == DATE_MARK or re.fullmatch("|".join(teaching().lists.dates), cell, re.IGNORECASE):
        raise UnreadableError("import.date")
    if cell == ERROR_MARK or re.fullmatch("|".join(teaching().lists.errors), cell):
        raise UnreadableError("import.no_value")
    return cell


def is_a_dash(cell: str) -> bool:
    return not cell.strip("-–—−")
