"""From a file of any format to its table. Its content tells its format; its name is not trusted."""

import re

from bot.classes.tables.grid import Grid
from bot.classes.tables.headings import NAME_ROLES
from bot.classes.tables.layout import Header, header_of, holds_data, table_under
from bot.classes.tables.table import Table
from bot.classes.tables.typed import read_typed
from bot.documents.reading import is_a_word_file, is_pdf
from bot.reader_process import read_apart, too_complex
from bot.uploads import checked_archive, decoded_text, is_archive, is_old_office
from content.teaching import teaching
from engine.findings import UnreadableError, if_readable

_WORKED = re.compile(r"=[^=;]{0,200}[\d)] ?[-+*/·×:^][^=;]{1,200}[=≈] ?-?\d")
_OPEN_DOCUMENT = b"META-INF/manifest.xml"
_FEWEST_ROWS = 2


def read_table(content: bytes) -> Table:
    if is_pdf(content):
        raise UnreadableError("import.pdf")
    if is_archive(content) or is_old_office(content) or len(content) > teaching().limits.short_text_bytes:
        return read_apart(_table, checked_archive(content) if is_archive(content) else content)
    return _table(content)


def is_a_list(content: bytes) -> bool:
    """Whether a document is for importing, and not homework with some table in it."""
    return is_a_word_file(content) and bool(if_readable(lambda: read_apart(_is_a_list, checked_archive(content))))


def _is_a_list(content: bytes) -> bool:
    grids = _grids(content)
    header = _best(grids)[0]
    table, cells = table_under(header), [cell for grid in grids for cell in grid.cells.values()]
    if table.kind == "questions":
        return True
    if len(table.rows) < _FEWEST_ROWS or any(map(_WORKED.search, cells)):
        return False
    if not any("=" in cell for cell in cells):
        return True
    # Homework has tables of givens and of results too, but they name no students and number no variants.
    return not header.is_guessed and sum(bool(row.raw("variant", *NAME_ROLES)) for row in table.rows) >= _FEWEST_ROWS


def _table(content: bytes) -> Table:
    grids = _grids(content)
    header, others = _best(grids)
    table = table_under(header)
    if not header.grid.is_split_text:
        table.not_read += others
    table.not_read = list(dict.fromkeys(table.not_read))
    return table


def _best(grids: list[Grid]) -> tuple[Header, list[str]]:
    """The best header on any sheet, and how each other sheet with data starts."""
    headers = [header_of(grid) for grid in grids]
    best = max(filter(None, headers), key=lambda each: each.weight, default=None)
    if best is None:
        raise UnreadableError("import.no_header")
    others = []
    for grid, header in zip(grids, headers, strict=True):
        if header is not best and (lines := header.below if header else list(filter(holds_data, grid.lines()))):
            start = " ".join(filter(None, lines[0].cells))
            others.append(f"{grid.name}: {start}…" if grid.name else f"{start}…")
    return best, others


def _grids(content: bytes) -> list[Grid]:
    if not is_archive(content) and not is_old_office(content):
        return read_typed(decoded_text(content))
    # These are slow to import, and only the reader's process needs them.
    from bot.classes.tables import docx, ods, xls, xlsx

    read = xls.read_xls if is_old_office(content) else docx.read_docx if is_a_word_file(content) else xlsx.read_xlsx
    try:
        grids = (ods.read_ods if is_archive(content) and _OPEN_DOCUMENT in content else read)(content)
    except UnreadableError:
        raise
    except Exception as error:  # a broken workbook fails in many ways, none of them documented
        raise UnreadableError("file.not_a_table") from error
    if sum(grid.chars for grid in grids) > teaching().limits.sheet_chars:
        raise too_complex()
    return grids
