"""Where the table lies on a sheet: under which header, which way round, and in how many blocks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise, repeat, zip_longest

from bot.classes.tables import headerless
from bot.classes.tables.grid import Grid, Line, column_letters
from bot.classes.tables.headings import (
    READ,
    SINGLE_ROLES,
    Heading,
    Kind,
    headings_of,
    kind_of,
    listed_role,
    unit_in,
)
from bot.classes.tables.table import Doubt, Place, Row, Table
from bot.classes.tables.words import aside_reason, is_a_caption, is_a_name
from content.teaching import teaching

_HEADER_COLUMNS = 4
_ROWS_WEIGHED = 50
_FEWEST_NUMBERED_COLUMNS = 3


@dataclass(frozen=True)
class Header:
    kind: Kind
    headings: list[Heading]
    grid: Grid
    above: Sequence[Line]
    below: Sequence[Line]
    is_transposed: bool = False
    is_guessed: bool = False

    @property
    def named(self) -> int:
        return len({_key(each) for each in self.headings if each.role})

    @property
    def weight(self) -> tuple[bool, bool, int, int]:
        """A visible sheet and a header with rows come first; then the most filled columns that are known, or headed."""
        filled = {column for line in self.below[:_ROWS_WEIGHED] for column, cell in enumerate(line.cells) if cell}
        used = [each for column, each in enumerate(self.headings) if column in filled and each.words]
        known = {_key(each) for each in used if each.role}
        return not self.grid.is_hidden, bool(self.below), len(known), 0 if self.is_transposed else len(used)

    def place(self, line: Line) -> Place:
        return column_letters(line.number) if self.is_transposed else line.number


def header_of(grid: Grid) -> Header | None:
    lines, limits = grid.lines(), teaching().limits
    found = list(_headers(grid, lines, limits.header_rows))
    if lines and lines[-1].number <= limits.sheet_columns:
        turned = grid.transposed()
        found += [
            replace(each, is_transposed=True)
            for each in _headers(turned, turned.lines(), _HEADER_COLUMNS)
            if each.named > 1 and 2 * sum(own.role is not None for own in each.headings) >= len(lines) - 1
        ]
    best = max(found, key=lambda each: each.weight, default=None)
    return best if best and (best.below or not best.above) else _guessed(grid, lines) or best


def _guessed(grid: Grid, lines: list[Line]) -> Header | None:
    shown = [
        replace(line, cells=[cell for column, cell in enumerate(line.cells) if column not in grid.hidden_columns])
        for line in lines
    ]
    if tasks := headerless.as_tasks(shown):
        return Header("variants", headerless.TASK_HEADINGS, grid, [], tasks, is_guessed=True)
    people = headerless.as_students(shown)
    return Header("roster", headerless.HEADINGS, grid, [], people, is_guessed=True) if people else None


def _headers(grid: Grid, lines: list[Line], within: int) -> Iterator[Header]:
    """Of one row or of two, the likelier first: with a row of units, alone, and with a row of further names."""
    single = [(top, 1, headings_of(line.cells)) for top, line in enumerate(lines[:within])]
    with_units, double = [], []
    for top, (upper, lower) in enumerate(pairwise(lines[:within])):
        if not any(cell[:1].isdecimal() for cell in lower.cells):
            pairs = list(zip_longest(upper.cells, lower.cells, fillvalue=""))
            double.append((top, 2, headings_of([second or first for first, second in pairs])))
            united = headings_of([f"{first}, {second}" if unit_in(second) else first for first, second in pairs])
            if any(map(unit_in, lower.cells)) and kind_of(united) == "variants":
                with_units.append((top, 2, united))
    for top, height, headings in (*with_units, *single, *double):
        kind, below = kind_of(headings), lines[top + height :]
        if kind and (kind != "variants" or _has_values(headings, below)):
            yield Header(kind, headings, grid, lines[:top], below)


def _has_values(headings: list[Heading], lines: Sequence[Line]) -> bool:
    values = (cell for line in lines for cell in Row(0, headings, line.cells).raw("task", "given"))
    return not lines or any(re.search(r"\d", cell) for cell in values)


def table_under(header: Header) -> Table:
    table = Table(header.kind)
    table.doubts += [Doubt("transposed")] * header.is_transposed + [Doubt(f"guessed_{header.kind}")] * header.is_guessed
    table.doubts += [Doubt("above", header.place(line), _words(line)) for line in header.above if holds_data(line)]
    for headings, own_lines in _stacked(header, table):
        blocks = _blocks(header.kind, headings)
        lines = _without_signatures(table, header, own_lines) if len(blocks) > 1 else own_lines
        table.doubts += [Doubt("side_by_side", words=str(len(blocks)))] if len(blocks) > 1 else []
        for block in blocks:
            _add_block(table, header, headings, block, lines)
    table.doubts = list(dict.fromkeys(table.doubts))
    return table


def holds_data(line: Line) -> bool:
    """As against a title."""
    words = _words(line)
    is_named = not is_a_caption(words) and any(is_a_name(cell) and not cell.isupper() for cell in line.cells)
    return is_named or bool(re.search(r"= ?\d", words)) or sum(cell[:1].isdecimal() for cell in line.cells) > 1


def _stacked(header: Header, table: Table) -> list[tuple[list[Heading], list[Line]]]:
    """A header is repeated on each page, or over each subgroup."""
    parts: list[tuple[list[Heading], list[Line]]] = [(header.headings, [])]
    for line in header.below:
        again = [] if header.is_guessed or not any(map(listed_role, line.cells)) else headings_of(line.cells)
        named = [each for each in again if each.role]
        if kind_of(again) == header.kind and 2 * len(named) >= min(sum(map(bool, line.cells)), 2 * header.named):
            parts.append((again, []))
            table.doubts.append(Doubt("header_again", header.place(line), _words(line)))
        elif not parts[-1][1] and _numbers_the_columns(line):
            table.doubts.append(Doubt("column_numbers", header.place(line), _words(line)))
        else:
            parts[-1][1].append(line)
    return parts


def _without_signatures(table: Table, header: Header, lines: list[Line]) -> list[Line]:
    """Under two lists, the post may stand under one and the name under the other."""
    kept = []
    for line in lines:
        if aside_reason(line.cells) == "signature" and not any(map(str.isdecimal, line.cells)):
            table.doubts.append(Doubt("signature", header.place(line), _words(line)))
        else:
            kept.append(line)
    return kept


def _numbers_the_columns(line: Line) -> bool:
    cells = [cell for cell in line.cells if cell]
    return len(cells) >= _FEWEST_NUMBERED_COLUMNS and cells == [str(n + 1) for n in range(len(cells))]


def _key(heading: Heading) -> tuple[str | None, str]:
    return heading.role, "" if heading.role in (*SINGLE_ROLES, "number", "question", "task") else heading.words


def _blocks(kind: Kind, headings: list[Heading]) -> list[range]:
    """A heading that comes again starts another table, if each part is a whole table."""
    starts, seen = [0], set[tuple[str | None, str]]()
    for column, heading in enumerate(headings):
        if heading.role in READ[kind]:
            if _key(heading) in seen and kind_of(headings[starts[-1] : column]) == kind == kind_of(headings[column:]):
                starts, seen = [*starts, column], set()
            seen.add(_key(heading))
    return list(map(range, starts, [*starts[1:], teaching().limits.sheet_columns]))


def _add_block(table: Table, header: Header, headings: list[Heading], block: range, lines: list[Line]) -> None:
    own = headings[block.start : block.stop]
    if not header.is_guessed:
        own = _read_columns(table, header, own, block, lines)
    read = {block.start + column for column, each in enumerate(own) if each.role not in (None, "number", "group")}
    above: list[str] = []
    for line in lines:
        cells = line.cells[block.start : block.stop]
        cells = above = _without_dittos(cells, above) if table.kind == "variants" else cells
        row = Row(header.place(line), own, cells, header.grid.is_ragged and any(line.cells[len(headings) :]))
        filled = {column for column in read if any(line.cells[column : column + 1])}
        if not any(cell for column, cell in enumerate(cells, block.start) if column not in line.carried):
            continue
        if line.is_hidden or filled & line.struck:
            table.doubts.append(Doubt("hidden" if line.is_hidden else "struck", row.place, row.words))
        elif not filled or filled - line.carried or _is_numbered(row, line, block):
            table.rows.append(row)


def _without_dittos(cells: list[str], above: list[str]) -> list[str]:
    ditto = re.compile("|".join(teaching().lists.dittos), re.IGNORECASE)
    pairs = zip(cells, chain(above, repeat("")), strict=False)
    return [earlier if earlier and ditto.fullmatch(cell) else cell for cell, earlier in pairs]


def _is_numbered(row: Row, line: Line, block: range) -> bool:
    """A row with a number of its own is one more, though all the rest of it is merged with the row above."""
    columns = enumerate(zip(row.headings, row.cells, strict=False), block.start)
    return any(each.role == "number" and cell and column not in line.carried for column, (each, cell) in columns)


def _read_columns(
    table: Table, header: Header, headings: list[Heading], block: range, lines: list[Line]
) -> list[Heading]:
    """The headings, with no role for those that are left out."""
    kept: list[Heading] = []
    width = max((len(line.cells[block.start : block.stop]) for line in lines), default=0)
    for column, heading in enumerate([*headings, *[Heading(None, "")] * (width - len(headings))], block.start):
        cells = (line.cells[column : column + 1] for line in lines)
        sample = next((cell for each in cells for cell in each if cell), "")
        is_second = heading.role in SINGLE_ROLES and any(each.role == heading.role for each in kept)
        is_hidden = column in header.grid.hidden_columns
        is_read = bool(sample) and heading.role in READ[table.kind] and not is_second and not is_hidden
        if sample and is_hidden:
            table.doubts.append(Doubt("hidden_column", words=heading.words or sample))
        elif sample and not is_read:
            table.not_read.append(heading.words or f"{sample}…")
        kept.append(heading if is_read else heading._replace(role=None))
    return kept


def _words(line: Line) -> str:
    return " ".join(filter(None, line.cells))
