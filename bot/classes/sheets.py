"""CSV and XLSX, written so that text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Literal

Format = Literal["xlsx", "csv"]
FORMATS: tuple[Format, ...] = ("xlsx", "csv")
Field = str | int | float | None

CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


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
            cell = sheet.cell(number, column, CONTROL.sub("", value) if isinstance(value, str) else value)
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
