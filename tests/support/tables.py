"""Workbooks and documents for imports. Rows and columns count from 0; a merge is (top, left, bottom, right)."""

import io
import zipfile
from dataclasses import dataclass
from struct import pack

from docx import Document
from openpyxl import Workbook
from openpyxl.styles import Font


@dataclass(frozen=True)
class Cell:
    value: object
    form: str = "General"
    seen: str = ""
    struck: bool = False


def _cells(rows):
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            if cell is not None:
                yield top, left, cell if isinstance(cell, Cell) else Cell(cell)


def _saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def xlsx(rows, merged=(), hidden_rows=(), hidden_columns=()):
    book = Workbook()
    sheet = book.active
    for top, left, cell in _cells(rows):
        made = sheet.cell(top + 1, left + 1, cell.value)
        made.number_format, made.font = cell.form, Font(strike=cell.struck)
    for merge in merged:
        sheet.merge_cells(None, *(each + 1 for each in merge))
    for row in hidden_rows:
        sheet.row_dimensions[row + 1].hidden = True
    for column in hidden_columns:
        sheet.column_dimensions["ABCDEFGH"[column]].hidden = True
    return _saved(book)


def ods(rows, merged=(), hidden_rows=(), hidden_columns=()):
    cells = {(top, left): cell for top, left, cell in _cells(rows)}
    spans = {
        (
            top,
            left,
        ): f' table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in merged
    }

    def written(spot):
        if (cell := cells.get(spot)) is None:
            return "<table:table-cell/>"
        kind = "percentage" if "%" in cell.form else "float"
        value = '"string"' if isinstance(cell.value, str) else f'"{kind}" office:value="{cell.value}"'
        looks = spans.get(spot, "") + ' table:style-name="s"' * cell.struck
        words = f"<text:p>{cell.seen or cell.value}</text:p>"
        return f"<table:table-cell office:value-type={value}{looks}>{words}</table:table-cell>"

    hidden, columns = ' table:visibility="collapse"', range(max(map(len, rows)))
    table = "".join(f"<table:table-column{hidden * (left in hidden_columns)}/>" for left in columns)
    for top in range(len(rows)):
        own = "".join(written((top, left)) for left in columns)
        table += f"<table:table-row{hidden * (top in hidden_rows)}>{own}</table:table-row>"
    spaces = (
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text", "style")
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {" ".join(spaces)}><office:automatic-styles><style:style style:name="s">'
            '<style:text-properties style:text-line-through-style="solid"/></style:style></office:automatic-styles>'
            f'<office:body><office:spreadsheet><table:table table:name="a">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


def _record(kind, data=b""):
    return pack("<HH", kind, len(data)) + data


def _string(words):
    return pack("<HB", len(words), 1) + words.encode("utf-16-le")


def xls(rows, merged=(), hidden_rows=(), hidden_columns=()):
    """BIFF8, with a style and a number format for each cell."""
    head = _record(0x809, pack("<HH12x", 0x600, 5)) + _record(0x42, pack("<H", 1200))
    head += _record(0x31, bytes(16)) + _record(0x31, pack("<HH12x", 200, 8))
    sheet = _record(0x809, pack("<HH12x", 0x600, 0x10))
    sheet += b"".join(_record(0x7D, pack("<6H", each, each, 0, 0, 1, 0)) for each in hidden_columns)
    sheet += b"".join(_record(0x208, pack("<H10xI", each, 0x20)) for each in hidden_rows)
    for style, (top, left, cell) in enumerate(_cells(rows)):
        head += _record(0x41E, pack("<H", 164 + style) + _string(cell.form))
        head += _record(0xE0, pack("<HH16x", cell.struck, 164 + style))
        kind, value = (0x204, _string(cell.value)) if isinstance(cell.value, str) else (0x203, pack("<d", cell.value))
        sheet += _record(kind, pack("<3H", top, left, style) + value)
    for top, left, bottom, right in merged:
        sheet += _record(0xE5, pack("<5H", 1, top, bottom, left, right))
    head += _record(0x85, pack("<IHBB", len(head) + 17, 0, 1, 0) + b"a") + _record(0x0A)
    return _compound(head + sheet + _record(0x0A))


def _compound(stream):
    """An OLE file: a sector of the allocation table, one of the directory, and then the stream."""
    sectors, end = max(8, len(stream) // 512 + 1), -2

    def entry(name, kind, child, start, size):
        fields = (name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, -1, -1, child, start, size)
        return pack("<64sHBBiii36xiQ", *fields)

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + pack("<16x5H10x", 0x3E, 3, 0xFFFE, 9, 6)
    header += pack("<9i", 1, 1, 0, 4096, end, 0, end, 0, 0).ljust(512 - len(header), b"\xff")
    chain = pack(f"<{sectors + 2}i", -3, end, *range(3, sectors + 2), end).ljust(512, b"\xff")
    directory = entry("Root Entry", 5, 1, end, 0) + entry("Workbook", 2, -1, 2, 512 * sectors)
    return header + chain + directory.ljust(512, b"\0") + stream.ljust(512 * sectors, b"\0")


def docx(*parts, merged=()):
    """Each part is a paragraph, or the rows of a table."""
    document = Document()
    for part in parts:
        if isinstance(part, str):
            document.add_paragraph(part)
            continue
        table = document.add_table(len(part), max(map(len, part)))
        for top, left, bottom, right in merged:
            table.cell(top, left).merge(table.cell(bottom, right))
        for top, left, cell in _cells(part):
            table.cell(top, left).paragraphs[0].add_run(str(cell.value)).font.strike = cell.struck
    return _saved(document)
