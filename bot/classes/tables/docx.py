"""The tables of a .docx, and its other paragraphs as a sheet of one column."""

from bot.classes.tables.grid import Grid
from bot.documents.word_reading import WordCell, read_word_tables
from bot.reader_process import too_complex
from content.teaching import teaching


def read_docx(content: bytes) -> list[Grid]:
    """The paragraphs come last."""
    tables, paragraphs = read_word_tables(content)
    joined: list[list[list[WordCell]]] = []
    for rows in filter(None, tables):
        # A long table is often cut by hand at the end of a page.
        if joined and len(joined[-1][-1]) == len(rows[0]):
            joined[-1] += rows
        else:
            joined.append(rows)
    if len(joined) > teaching().limits.sheets:
        raise too_complex()
    return [*map(_grid, joined), _grid([[each] for each in paragraphs if each.words])]


def _grid(rows: list[list[WordCell]]) -> Grid:
    grid, tops, ends = Grid(), dict[int, int](), {}
    for row, cells in enumerate(rows):
        column = 0
        for cell in cells:
            if not cell.continues:
                tops[column] = row
                grid.put((row, column), cell.words, struck=cell.is_struck)
            ends[tops.get(column, row), column] = (row, column + cell.span - 1)
            column += cell.span
    grid.merged = [(first, last) for first, last in ends.items() if first != last]
    return grid
