"""CSV and XLSX, read however a teacher saved them and written so that text stays text."""

import csv
import io
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, time
from itertools import islice
from typing import Literal

from bot.reader_process import read_apart, too_complex
from bot.uploads import checked_archive, decoded_text, is_archive
from content.teaching import teaching
from engine.findings import UnreadableError

Format = Literal["xlsx", "csv"]
FORMATS: tuple[Format, ...] = ("xlsx", "csv")
Field = str | int | float | None
Line = tuple[int, list[str]]
"""A row's number as the teacher's program shows it, and its cells."""

DATE_MARK = "\N{CALENDAR}"
_DELIMITERS = ";\t,"
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read_sheets(content: bytes) -> list[list[Line]]:
    """Each sheet of a workbook; for text, each way of splitting it, since only the header can tell the delimiter."""
    if is_archive(content):
        return read_apart(_workbook, checked_archive(content))
    lines = re.sub(r'^"?sep=.\W*?\n', "", decoded_text(content))
    try:
        return [_lines(csv.reader(io.StringIO(lines, newline=None), delimiter=each)) for each in _DELIMITERS]
    except csv.Error as error:
        raise UnreadableError("file.not_a_table") from error


def _workbook(content: bytes) -> list[list[Line]]:
    from openpyxl import load_workbook  # slow to import, and few commands need it

    limits = teaching().limits
    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            if len(book.worksheets) > limits.sheets:
                raise too_complex()
            sheets, chars = [], 0
            for sheet in book.worksheets:
                sheet.reset_dimensions()
                sheets.append(_lines(sheet.iter_rows(values_only=True, max_col=limits.sheet_columns)))
                chars += sum(len(cell) for _, cells in sheets[-1] for cell in cells)
                if chars > limits.sheet_chars:
                    raise too_complex()
            return sheets
    except UnreadableError:
        raise
    except Exception as error:  # a broken workbook fails in many ways, none of them documented
        raise UnreadableError("file.not_a_table") from error


def _lines(rows: Iterator[Sequence[object]]) -> list[Line]:
    limits = teaching().limits
    # Formatting leaves empty rows far below the data, and those are no reason to refuse.
    cells = ([_cell(value) for value in row[: limits.sheet_columns]] for row in islice(rows, 10 * limits.sheet_rows))
    lines = list(islice(((number, row) for number, row in enumerate(cells, 1) if any(row)), limits.sheet_rows + 1))
    if len(lines) > limits.sheet_rows:
        raise UnreadableError("file.too_many_rows", limit=limits.sheet_rows)
    return lines


def _cell(value: object) -> str:
    if isinstance(value, date | time):
        return DATE_MARK
    shown = f"{value:.10g}" if isinstance(value, float) else "" if value is None else str(value)
    return " ".join(_CONTROL.sub("", shown).replace("’", "'").replace("ʼ", "'").split())


def write_sheet(rows: Sequence[Sequence[Field]], kind: Format) -> bytes:
    return _xlsx(rows) if kind == "xlsx" else _csv(rows)


def _csv(rows: Iterable[Sequence[Field]]) -> bytes:
    """A byte-order mark, semicolons and decimal commas are what a Russian Excel expects."""

    def shown(value: Field) -> Field:
        if isinstance(value, str):
            return "'" * bool(re.match(r"\s*[=+\-@＝＋－＠]", value)) + value
        return str(value).replace(".", ",") if isinstance(value, float) else value

    file = io.StringIO()
    csv.writer(file, delimiter=";").writerows([shown(value) for value in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def _xlsx(rows: Sequence[Sequence[Field]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, _CONTROL.sub("", value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"
            if number == 1:
                cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    for column, values in enumerate(zip(*rows[1:], strict=False), 1):
        widest = max(len(str(value or "")) for value in values)
        sheet.column_dimensions[get_column_letter(column)].width = min(60, max(14, widest + 2))
    sheet.freeze_panes = "B2"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
