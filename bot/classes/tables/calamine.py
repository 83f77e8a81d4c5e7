"""The values of an .xls or an .ods. Calamine tells nothing of how cells look; the reader of each format adds that."""

import io
from collections.abc import Iterator

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from bot.classes.tables.grid import Grid, Spot
from bot.reader_process import too_complex
from content.teaching import teaching


def sheets_of(content: bytes) -> Iterator[tuple[int, Grid, dict[Spot, object]]]:
    """Each sheet's place in the book, its grid with no cells yet, and its values."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    if len(book.sheet_names) > teaching().limits.sheets:
        raise too_complex()
    for place, about in enumerate(book.sheets_metadata):
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_index(place)
            rows = enumerate(sheet.to_python(skip_empty_area=False))
            values: dict[Spot, object] = {
                (row, column): value for row, cells in rows for column, value in enumerate(cells) if value != ""
            }
            is_hidden = about.visible != SheetVisibleEnum.Visible
            yield place, Grid(about.name, merged=sheet.merged_cell_ranges or [], is_hidden=is_hidden), values
