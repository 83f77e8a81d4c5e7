"""The sheets of an .ods. How its cells look is read from its XML."""

import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from bot.classes.tables.calamine import sheets_of
from bot.classes.tables.grid import ERROR_MARK, Grid, Spot, shown, spots
from content.teaching import teaching


def read_ods(content: bytes) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        root = fromstring(archive.read("content.xml"))
    tables, grids = root.findall(".//{*}spreadsheet/{*}table"), []
    struck = {
        _own(style, "name")
        for style in root.iterfind(".//{*}style")
        if any(_own(each, "text-line-through-style") not in ("", "none") for each in style)
    }
    for place, grid, values in sheets_of(content):
        columns = list(_repeated(tables[place].findall(".//{*}table-column"), "columns"))
        grid.hidden_columns = {
            each for first, times, column in columns if _is_hidden(column) for each in range(first, first + times)
        }
        usual = {
            each: _own(column, "default-cell-style-name")
            for first, times, column in columns
            for each in range(first, first + times)
        }
        for spot, cell in _cells(grid, tables[place]):
            styles = {_own(each, "style-name") for each in cell.iter()} | {
                _own(cell, "style-name") or usual.get(spot[1])
            }
            grid.put(spot, _words(cell, values.get(spot)), struck=bool(styles & struck))
        grids.append(grid)
    return grids


def _cells(grid: Grid, table: Element) -> Iterator[tuple[Spot, Element]]:
    """Those that hold something. Hidden rows and merged cells are noted on the way."""
    for top, rows, row in _repeated(table.findall(".//{*}table-row"), "rows"):
        grid.hidden_rows.update(range(top, top + rows) if _is_hidden(row) else ())
        for left, columns, cell in _repeated(list(row), "columns"):
            if cell.tag.endswith("}table-cell") and (len(cell) or _own(cell, "value-type")):
                down, across = (int(_own(cell, f"number-{each}-spanned") or 1) for each in ("rows", "columns"))
                if down * across > 1:
                    grid.merged.append(((top, left), (top + down - 1, left + across - 1)))
                yield from ((spot, cell) for spot in spots((top, left), rows, columns))


def _repeated(elements: list[Element], what: str) -> Iterator[tuple[int, int, Element]]:
    """Where each starts, and how many it stands for. The last often stands for all the rest of the sheet."""
    first = 0
    for element in elements:
        times = int(_own(element, f"number-{what}-repeated") or 1)
        yield first, min(times, teaching().limits.sheet_rows + 1), element
        first += times


def _words(cell: Element, value: object) -> str:
    seen = " ".join("".join(each.itertext()) for each in cell.iterfind("{*}p"))
    if any(key.endswith("}value-type") and kind == "error" for key, kind in cell.items()):
        return ERROR_MARK
    # The file keeps the text that a number's format gives, which tells the format.
    if _own(cell, "value-type") == "percentage":
        return shown(value, f"0.{'0' * sum(map(str.isdecimal, seen.replace(',', '.').partition('.')[2]))}%")
    return shown(value, "?/?" if "/" in seen else "0" * len(seen) if seen.isdecimal() else '"%"' * ("%" in seen))


def _own(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if key.endswith("}" + name)), "")


def _is_hidden(element: Element) -> bool:
    return _own(element, "visibility") in ("collapse", "filter")
