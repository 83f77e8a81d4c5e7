"""The sheets of an .xls. How its cells look is read from the BIFF8 records, as [MS-XLS] names them."""

import io
from collections.abc import Iterator
from struct import unpack_from

from olefile import OleFileIO

from bot.classes.tables.calamine import sheets_of
from bot.classes.tables.grid import ERROR_MARK, Grid, Spot, shown
from engine.findings import UnreadableError

_BOF, _EOF, _FILE_PASS, _BOUND_SHEET, _FONT, _FORMAT, _XF = 0x809, 0x0A, 0x2F, 0x85, 0x31, 0x41E, 0xE0
_ROW, _COL_INFO, _MUL_RK, _BOOL_ERR, _FORMULA = 0x208, 0x7D, 0xBD, 0x205, 0x06
_CELLS = (0x203, 0x27E, 0xFD, 0x204, _BOOL_ERR, _FORMULA)  # after Number, RK, LabelSst and Label
_BUILT_IN_FORMATS = {9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"}
_MISSING_FONT = 4
_COLUMNS = 256


def read_xls(content: bytes) -> list[Grid]:
    stream = _workbook_stream(content)
    head = list(_records(stream, 0))
    if any(kind == _FILE_PASS for kind, _ in head):
        raise UnreadableError("file.old_office")
    starts = [unpack_from("<I", data)[0] for kind, data in head if kind == _BOUND_SHEET]
    styles, grids = _styles(head), []
    for place, grid, values in sheets_of(content):
        styled = _add_looks(grid, _records(stream, starts[place]))
        for spot, value in values.items():
            form, struck = styles.get(styled.get(spot, 0), ("", False))
            grid.put(spot, shown(value, form), struck=struck)
        grids.append(grid)
    return grids


def _workbook_stream(content: bytes) -> bytes:
    """A .doc, a book of Excel 95 and an .xlsx with a password have none."""
    try:
        with OleFileIO(io.BytesIO(content)) as file:
            return bytes(file.openstream("Workbook").read())
    except (OSError, ValueError) as error:
        raise UnreadableError("file.old_office") from error


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """Of one sheet, without those of the charts on it."""
    depth = 0
    while start + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, start)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth == 0:
            return
        if depth == 1:
            yield kind, stream[start + 4 : start + 4 + size]
        start += 4 + size


def _styles(head: list[tuple[int, bytes]]) -> dict[int, tuple[str, bool]]:
    """The number format of each, and whether its font is struck out."""
    formats = _BUILT_IN_FORMATS | {
        unpack_from("<H", data)[0]: data[5:].decode("utf-16-le" if data[4] & 1 else "latin-1", "replace")
        for kind, data in head
        if kind == _FORMAT
    }
    fonts = enumerate(data for kind, data in head if kind == _FONT)
    struck = {place + (place >= _MISSING_FONT) for place, data in fonts if data[2] & 8}
    styles = enumerate(unpack_from("<HH", data) for kind, data in head if kind == _XF)
    return {place: (formats.get(form, ""), font in struck) for place, (font, form) in styles}


def _add_looks(grid: Grid, records: Iterator[tuple[int, bytes]]) -> dict[Spot, int]:
    """Returns the style of each cell."""
    styled: dict[Spot, int] = {}
    for kind, data in records:
        if kind == _ROW and data[12] & 0x20:
            grid.hidden_rows.add(unpack_from("<H", data)[0])
        elif kind == _COL_INFO and data[8] & 1:
            first, last = unpack_from("<HH", data)
            grid.hidden_columns.update(range(first, min(last + 1, _COLUMNS)))
        elif kind == _MUL_RK:
            row, first = unpack_from("<HH", data)
            styled |= {(row, first + n): unpack_from("<H", data, 4 + 6 * n)[0] for n in range(len(data) // 6 - 1)}
        elif kind in _CELLS:
            row, column, style = unpack_from("<HHH", data)
            styled[row, column] = style
            if (kind == _BOOL_ERR and data[7]) or (kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff"):
                grid.put((row, column), ERROR_MARK)
    return styled
