"""The sheets of an .xlsx."""

import io
import warnings
from itertools import islice
from typing import Any

from defusedxml.ElementTree import iterparse
from openpyxl import load_workbook
from openpyxl.utils.cell import coordinate_to_tuple

from bot.classes.tables.grid import ERROR_MARK, Grid, Spot, shown
from bot.reader_process import too_complex
from content.teaching import teaching


def read_xlsx(content: bytes) -> list[Grid]:
    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        if len(book.worksheets) > teaching().limits.sheets:
            raise too_complex()
        return [_grid(sheet) for sheet in book.worksheets]


def _grid(sheet: Any) -> Grid:
    grid = Grid(sheet.title, is_hidden=sheet.sheet_state != "visible")
    sheet.reset_dimensions()
    # Formatting leaves empty rows far below the data, and those are no reason to refuse.
    for row in islice(sheet.iter_rows(), 10 * teaching().limits.sheet_rows):
        for cell in (each for each in row if each.value is not None):
            form, struck = (cell.number_format, bool(cell.font.strike)) if cell.has_style else ("", False)
            words = ERROR_MARK if cell.data_type == "e" else shown(cell.value, form)
            grid.put((cell.row - 1, cell.column - 1), words, struck=struck)
    _add_looks(grid, sheet)
    return grid


def _add_looks(grid: Grid, sheet: Any) -> None:
    """openpyxl streams the cells alone, so the rest is taken from the sheet's XML."""
    row = 0
    with sheet._get_source() as source:
        for _, element in iterparse(source):
            tag, is_hidden = element.tag.rpartition("}")[2], element.get("hidden") in ("1", "true")
            if tag == "row":
                row = int(element.get("r", row + 1))
                grid.hidden_rows.update([row - 1] if is_hidden or element.get("ht") == "0" else [])
                element.clear()
            elif tag == "col" and is_hidden:
                last = min(int(element.get("max")), teaching().limits.sheet_columns)
                grid.hidden_columns.update(range(int(element.get("min")) - 1, last))
            elif tag == "mergeCell" and ":" in element.get("ref"):
                first, _, end = element.get("ref").partition(":")
                grid.merged.append((_spot(first), _spot(end)))
            elif tag == "c" and element.find("{*}f") is not None and element.get("t") != "str" and element.get("r"):
                # A formula that was never calculated has no value.
                grid.cells.setdefault(_spot(element.get("r")), ERROR_MARK)


def _spot(address: str) -> Spot:
    row, column = coordinate_to_tuple(address)
    return row - 1, column - 1
