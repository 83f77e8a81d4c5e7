"""A report set as an editable Word file: A4 in frames, with the conventions of GOST 2.105."""

import io
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

import docx
from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH as ALIGN
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.shared import Length, Mm, Pt, RGBColor
from docx.table import Table as WordTable
from docx.table import _Cell
from docx.text.paragraph import Paragraph as WordParagraph
from PIL import Image

from bot.documents import frames
from bot.documents.equations import NAMESPACES, equation_lines, line_height
from bot.documents.pages import PT_IN_MM, Pages, Placed, lines_in
from engine.report.blocks import Block, Cell, Equation, Figure, Heading, Legend, Paragraph, Report, Symbol, Table
from engine.text import Quote, Value
from engine.wording import Wording

# In mm.
_TEXT_WIDTH, _NUMBER_WIDTH, _INDENT, _CELL_MARGINS = 175, 14, 15, 4
_TOP_MARGIN, _BOTTOM_MARGIN = 15, 15 + frames.FORM_2A_HEIGHT
# The most that a figure takes across and down. Two shafts' diagrams go on a page.
_FIGURE_SIZE = (120, 150)
_OWN_SIZES = {"unfolded": (_TEXT_WIDTH, 218), "folded": (150, 218), "diagrams": (_TEXT_WIDTH, 98)}
# In points. The spare height of a page takes up what was guessed too low.
_SIZE, _LINE, _CELL_SIZE, _CELL_LINE, _GAP, _SPARE = 14, 20, 12, 15, 10, 24
_LEAST_SHRUNK = 0.75
# Their labels are already as small as can be read.
_NEVER_SHRUNK = ("unfolded", "diagrams")
_LETTER = r"\b[A-Za-zα-ωΔМ]"
_INDEX = re.compile(rf"(?:(?<={_LETTER})|(?<={_LETTER}[₀-₉]))([^\W\d₀-₉]{{1,5}})(?=[₀-₉]?\]?\s=)")
_SYMBOL = re.compile(r"(\[?Σ?.[₀-₉]?)([^\W\d₀-₉]*)([^,]*(?:, )?)")
_TAGS = {"ru": "ru-RU", "uk": "uk-UA", "en": "en-GB"}


def to_word(report: Report, pictures: Mapping[str, bytes]) -> bytes:
    """`pictures` holds each figure's PNG by its name."""
    return _Setter(report, pictures).whole()


class _Setter:
    def __init__(self, report: Report, pictures: Mapping[str, bytes]) -> None:
        self._report, self._pictures, self._words = report, pictures, Wording(report.language)
        self._file = docx.Document()
        self._counts: Counter[str] = Counter()
        self._titles = _numbered([block for block in report.blocks if isinstance(block, Heading)])
        self._headings: list[Placed] = []
        room = (297 - _TOP_MARGIN - _BOTTOM_MARGIN) * PT_IN_MM - _SPARE
        self._pages = Pages(room, number=2, used=(frames.FORM_2_HEIGHT - frames.FORM_2A_HEIGHT) * PT_IN_MM)

    def whole(self) -> bytes:
        self._page()
        self._styles()
        self._title_page()
        entries = self._contents()
        for block, following in pairwise([*self._report.blocks, None]):
            assert block
            self._block(block, following)
        for place, (entry, heading) in enumerate(zip(entries, self._headings, strict=True)):
            frames.add_field(entry, rf"PAGEREF _Toc{place} \h", str(heading.page))
        frames.end_field(entries[-1])
        frames.frame_title_page(self._file.sections[0])
        frames.frame_text(self._file.sections[1], self._report, self._pages.number)
        properties = self._file.core_properties
        properties.title, properties.author, properties.comments = self._report.subject, self._report.author, ""
        file = io.BytesIO()
        self._file.save(file)
        return file.getvalue()

    def _say(self, key: str, /, **values: Value) -> str:
        return self._words.say(f"report.{key}", **values)

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def _page(self) -> None:
        page = self._file.sections[0]
        page.page_width, page.page_height, page.header_distance = Mm(210), Mm(297), Mm(5)
        page.left_margin, page.right_margin = Mm(frames.LEFT_MARGIN), Mm(210 - frames.LEFT_MARGIN - _TEXT_WIDTH)
        page.top_margin, page.bottom_margin = Mm(_TOP_MARGIN), Mm(_BOTTOM_MARGIN)

    def _styles(self) -> None:
        styles = self._file.styles
        for name in ("Normal", "Heading 1", "Heading 2", "Caption"):
            font, layout, is_heading = styles[name].font, styles[name].paragraph_format, name.startswith("Heading")
            font.name, font.size, font.bold = "Times New Roman", Pt(_SIZE), is_heading
            font.color.rgb, faces = RGBColor(0, 0, 0), styles[name].element.rPr.rFonts
            for theme in [key for key in faces.attrib if key.lower().endswith("theme")]:
                del faces.attrib[theme]
            layout.first_line_indent, layout.line_spacing = Mm(0 if name == "Caption" else _INDENT), Pt(_LINE)
            layout.space_before = layout.space_after = Pt(_GAP if is_heading else _GAP / 2 if name == "Caption" else 0)
        styles["Footer"].font.size = Pt(10)
        styles["Normal"].element.rPr.append(parse_xml(f'<w:lang {NAMESPACES} w:val="{_TAGS[self._report.language]}"/>'))

    def _centred(self, words: str, *, above: int = 0, bold: bool = False) -> WordParagraph:
        paragraph = self._file.add_paragraph()
        paragraph.add_run(words).bold = bold
        paragraph.alignment = ALIGN.CENTER
        paragraph.paragraph_format.first_line_indent, paragraph.paragraph_format.space_before = Length(0), Pt(above)
        return paragraph

    def _title_page(self) -> None:
        report, blank = self._report, "_" * 24
        self._centred(self._say("university"))
        self._centred(report.subject, above=190, bold=True)
        self._centred(self._say("kind"))
        self._centred(self._say("course"))
        self._centred(self._words.say("note.designation"), above=_GAP)
        for place, (key, name) in enumerate((("author", report.author), ("of_group", report.group), ("teacher", ""))):
            self._centred(self._say(key, name=Quote(name or blank)), above=0 if place else 150).alignment = ALIGN.RIGHT
        self._centred(self._words.say("note.year"), above=150)
        self._file.add_section()

    def _contents(self) -> list[WordParagraph]:
        """A field that Word can update. Its entries still lack their page numbers."""
        title = self._centred(self._say("contents"), bold=True)
        title.paragraph_format.space_after = Pt(_GAP)
        self._pages.place(title._p, _LINE + _GAP)
        entries = [self._file.add_paragraph() for _ in self._titles]
        frames.add_field(entries[0], r'TOC \o "1-2" \h', None)
        for entry, (heading, words) in zip(entries, self._titles, strict=True):
            entry.add_run(f"{words}\t")
            layout, indent = entry.paragraph_format, 6 * (heading.level - 1)
            layout.first_line_indent = Mm(indent)
            layout.tab_stops.add_tab_stop(Mm(_TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
            self._pages.place(entry._p, _LINE * lines_in(f"{words} 000", _SIZE, _TEXT_WIDTH, indent))
        return entries

    def _block(self, block: Block, following: Block | None) -> None:
        if isinstance(block, Heading):
            self._heading(block)
        elif isinstance(block, Paragraph):
            self._paragraph(block, keeps=block.words.endswith(":") or isinstance(following, Figure))
        elif isinstance(block, Equation):
            self._equation(block, following)
        elif isinstance(block, Legend):
            self._legend(block)
        elif isinstance(block, Table):
            self._table(block)
        else:
            self._figure(block)

    def _heading(self, block: Heading) -> None:
        place = len(self._headings)
        words = self._titles[place][1]
        heading = self._file.add_heading(words, block.level)
        heading.runs[0]._r.addprevious(
            parse_xml(f'<w:bookmarkStart {NAMESPACES} w:id="{place}" w:name="_Toc{place}"/>')
        )
        heading._p.append(parse_xml(f'<w:bookmarkEnd {NAMESPACES} w:id="{place}"/>'))
        if not block.is_numbered:
            heading.alignment, heading.paragraph_format.first_line_indent = ALIGN.CENTER, Length(0)
        opens = not (place and block.is_numbered and self._titles[place - 1][0].is_numbered)
        height = _LINE * lines_in(words, _SIZE + 1, _TEXT_WIDTH, _INDENT) + 2 * _GAP
        self._headings.append(self._pages.place(heading._p, height, keeps=True, opens=opens))

    def _paragraph(self, block: Paragraph, *, keeps: bool = False) -> None:
        """A symbol gets its index lowered, and keeps its value and unit on one line."""
        unbroken = re.sub(r"(?<=\d) (?=[^\W\d]|%)| (?==)|(?<==) |(?<=ГОСТ) ", "\N{NO-BREAK SPACE}", block.words)
        paragraph = self._file.add_paragraph()
        paragraph.alignment = ALIGN.JUSTIFY
        for place, piece in enumerate(_INDEX.split(unbroken)):
            run = paragraph.add_run(piece)
            run.italic, run.font.subscript = block.is_note, bool(place % 2) or None
        self._pages.place(paragraph._p, _LINE * lines_in(unbroken, _SIZE, _TEXT_WIDTH, _INDENT), keeps=keeps)

    def _equation(self, block: Equation, following: Block | None) -> None:
        stop = "," if isinstance(following, Equation | Legend) else "."
        row, widths = (block, f"({self._next('equation')})"), (_TEXT_WIDTH - _NUMBER_WIDTH, _NUMBER_WIDTH)
        table = self._grid([row], widths, None, stop)
        self._pages.place(table._tbl, _row_height(row, widths), keeps=isinstance(following, Legend))

    def _legend(self, legend: Legend) -> None:
        for place, symbol in enumerate(legend.symbols):
            paragraph = self._file.add_paragraph(("" if place else self._words.say("note.where")) + "\t")
            layout = paragraph.paragraph_format
            layout.left_indent, layout.first_line_indent = Mm(_INDENT), Mm(-_INDENT)
            _write_symbol(paragraph, symbol.written)
            stop = ";" if legend.symbols[place + 1 :] else "."
            meaning = ", ".join(filter(None, (symbol.meaning, symbol.unit)))
            paragraph.add_run(f" — {meaning.removesuffix(stop)}{stop}")
            words = paragraph.text.partition("\t")[2]
            self._pages.place(paragraph._p, _LINE * lines_in(words, _SIZE, _TEXT_WIDTH - _INDENT))

    def _grid(
        self, rows: Sequence[Sequence[Cell]], widths: Sequence[float], style: str | None, stop: str = ""
    ) -> WordTable:
        table: WordTable = self._file.add_table(len(rows), len(widths), style)
        table.autofit, table.alignment = False, WD_TABLE_ALIGNMENT.CENTER
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        for place, (row, values) in enumerate(zip(table.rows, rows, strict=True)):
            row.height = Pt(_row_height(values, widths) - 1)  # the rest is its rule
            for flag in ("cantSplit", *(["tblHeader"] if style and not place else [])):
                row._tr.get_or_add_trPr().append(parse_xml(f"<w:{flag} {NAMESPACES}/>"))
            for cell, width, value in zip(row.cells, widths, values, strict=True):
                cell.width = Mm(width)
                _fill(cell, value, stop)
        return table

    def _caption(self, words: str, *, keeps: bool) -> WordParagraph:
        caption = self._file.add_paragraph(words, "Caption")
        self._pages.place(caption._p, _LINE * lines_in(words, _SIZE, _TEXT_WIDTH) + _GAP, keeps=keeps)
        return caption

    def _table(self, table: Table) -> None:
        """A long one is cut where its page ends, and goes on under its header again."""
        number, widths = self._next("table"), [_TEXT_WIDTH * each / sum(table.widths) for each in table.widths]
        caption, rows = self._say("table", number=number, title=Quote(table.caption)), list(table.rows)
        while rows:
            heights = list(accumulate(_row_height(row, widths) for row in (table.header, *rows)))[1:]
            fitting = sum(height + _GAP <= self._pages.left - _LINE - _GAP for height in heights)
            if fitting < min(len(rows), 4):
                fitting = sum(height <= self._pages.room - 4 * _LINE for height in heights) or 1
            elif fitting == len(rows) - 1:
                fitting -= 1
            self._caption(caption, keeps=True)
            grid = self._grid([table.header, *rows[:fitting]], widths, "Table Grid")
            self._pages.place(grid._tbl, heights[fitting - 1] + _GAP)
            self._file.add_paragraph().paragraph_format.line_spacing = Pt(_GAP)
            caption, rows = self._words.say("note.continued", number=number), rows[fitting:]
            if rows:
                self._pages.used = self._pages.room

    def _figure(self, figure: Figure) -> None:
        png, number = self._pictures[figure.name], self._next("figure")
        widest, tallest = _OWN_SIZES.get(figure.picture.kind, _FIGURE_SIZE)
        with Image.open(io.BytesIO(png)) as image:
            height = min(tallest, widest * image.height / image.width) * PT_IN_MM
        room = self._pages.left - _LINE - 3 * _GAP
        if figure.picture.kind not in _NEVER_SHRUNK and _LEAST_SHRUNK * height <= room < height:
            height = room
        holder = self._centred("", above=_GAP)
        holder.add_run().add_picture(io.BytesIO(png), height=Pt(height))
        holder.paragraph_format.line_spacing = 1
        self._pages.place(holder._p, height + 1.5 * _GAP, keeps=True)
        caption = self._say("figure", number=number, title=Quote(figure.caption))
        self._caption(caption, keeps=False).alignment = ALIGN.CENTER


def _numbered(headings: list[Heading]) -> list[tuple[Heading, str]]:
    numbers, titles = [0, 0], []
    for heading in headings:
        if heading.is_numbered:
            numbers = [numbers[0] + 1, 0] if heading.level == 1 else [numbers[0], numbers[1] + 1]
        number = ".".join(map(str, numbers[: heading.level]))
        titles.append((heading, f"{number} {heading.words}" if heading.is_numbered else heading.words))
    return titles


def _write_symbol(paragraph: WordParagraph, written: str) -> None:
    """All but its first letter is an index, as in σFlim. Several may be listed with commas."""
    for pieces in _SYMBOL.findall(written):
        for place, piece in enumerate(pieces):
            paragraph.add_run(piece).font.subscript = place == 1 or None


def _around(symbol: Symbol) -> tuple[str, str]:
    """What a cell has before the symbol and after it."""
    return symbol.meaning[:1].upper() + symbol.meaning[1:] + " " * bool(
        symbol.meaning
    ), symbol.unit and f", {symbol.unit}"


def _row_height(row: Sequence[Cell], widths: Sequence[float]) -> float:
    def height(value: Cell, width: float) -> float:
        if isinstance(value, Equation):
            return sum(map(line_height, equation_lines(value.written, value.unit)))
        words = value if isinstance(value, str) else value.written.join(_around(value))
        return _CELL_LINE * lines_in(words, _CELL_SIZE, width - _CELL_MARGINS) + 8

    return max(map(height, row, widths))


def _fill(cell: _Cell, value: Cell, stop: str) -> None:
    cell._tc.get_or_add_tcPr().append(parse_xml(f'<w:vAlign {NAMESPACES} w:val="center"/>'))
    lines = equation_lines(value.written, value.unit, stop) if isinstance(value, Equation) else [""]
    for place, line in enumerate(lines):
        paragraph = cell.add_paragraph() if place else cell.paragraphs[0]
        layout, paragraph.alignment = paragraph.paragraph_format, ALIGN.CENTER
        layout.first_line_indent, layout.line_spacing = Length(0), 1 if line else Pt(_CELL_LINE)
        if isinstance(value, Equation):
            layout.space_before = Pt(4 * bool(place))
            paragraph._p.append(parse_xml(line))
        elif isinstance(value, Symbol):
            before, after = _around(value)
            paragraph.alignment = ALIGN.LEFT if before else ALIGN.CENTER
            paragraph.add_run(before)
            _write_symbol(paragraph, value.written)
            paragraph.add_run(after)
        else:
            paragraph.add_run(value)
        for run in paragraph.runs:
            run.font.size = Pt(_CELL_SIZE)
