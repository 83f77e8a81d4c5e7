"""What a report is made of. It is stored as JSON and set as a document later, away from the conversation."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from engine.lessons.step import is_worded
from engine.pictures import Picture
from engine.text import Text, Value, decimal, text
from engine.wording import Wording

_SAME = 0.004


@dataclass(frozen=True)
class Heading:
    level: int
    words: str
    kind: Literal["heading"] = "heading"
    is_numbered: bool = True


@dataclass(frozen=True)
class Paragraph:
    words: str
    is_note: bool = False
    kind: Literal["paragraph"] = "paragraph"


@dataclass(frozen=True)
class Equation:
    written: str
    """On one line, as in `T = 9550·N/n = 9550·4/500 = 76,4`."""
    unit: str = ""
    kind: Literal["equation"] = "equation"


@dataclass(frozen=True)
class Symbol:
    written: str
    meaning: str = ""
    unit: str = ""
    kind: Literal["symbol"] = "symbol"


@dataclass(frozen=True)
class Legend:
    """The "where" list under a formula."""

    symbols: tuple[Symbol, ...]
    kind: Literal["legend"] = "legend"


Cell: TypeAlias = str | Equation | Symbol
Row: TypeAlias = "Sequence[Cell | Value]"


@dataclass(frozen=True)
class Table:
    caption: str
    header: tuple[Cell, ...]
    rows: tuple[tuple[Cell, ...], ...]
    widths: tuple[int, ...]
    """In per cent."""
    kind: Literal["table"] = "table"


@dataclass(frozen=True)
class Figure:
    name: str
    """Of its files."""
    caption: str
    picture: Picture
    kind: Literal["figure"] = "figure"


Block: TypeAlias = Annotated[Heading | Paragraph | Equation | Legend | Table | Figure, Field(discriminator="kind")]


@dataclass(frozen=True)
class Report:
    language: str
    subject: str
    blocks: tuple[Block, ...]
    author: str = ""
    group: str = ""

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.blocks if isinstance(block, Figure)]


@dataclass
class Writer:
    words: Wording
    blocks: list[Block] = field(default_factory=list)

    def heading(self, level: int, title: Value, *, is_numbered: bool = True) -> None:
        self.blocks.append(Heading(level, self.words.plain(title), is_numbered=is_numbered))

    def symbol(self, written: Value, meaning: Value = "", unit: Value = "") -> Symbol:
        return Symbol(self.words.plain(written), self.words.plain(meaning), self.words.plain(unit))

    def formula(self, written: Value) -> None:
        self.blocks.append(Equation(self.words.plain(written)))

    def where(self, symbols: Iterable[Symbol]) -> None:
        if listed := tuple(symbols):
            self.blocks.append(Legend(listed))

    def table(
        self,
        name: str,
        header: Row,
        rows: Iterable[Row],
        widths: Sequence[int],
        /,
        **values: Value,
    ) -> None:
        """After the sentence that refers to it. `widths` are in proportion."""

        def cells(row: Row) -> tuple[Cell, ...]:
            return tuple(each if isinstance(each, Equation | Symbol) else self.words.plain(each) for each in row)

        number = 1 + sum(isinstance(block, Table) for block in self.blocks)
        self.say(f"note.table.{name}.lead", number=number, **values)
        caption = self.words.say(f"note.table.{name}.caption", **values)
        shares = tuple(round(100 * each / sum(widths)) for each in widths)
        self.blocks.append(Table(caption, cells(header), tuple(map(cells, rows)), shares))

    def say(self, key: str, /, **values: Value) -> None:
        self.blocks.append(Paragraph(self.words.say(key, **values)))

    def note(self, words: Text) -> None:
        self.blocks.append(Paragraph(self.words.plain(words), is_note=True))

    def equation(self, working: str, computed: float, own: float | None = None, unit: Value = "") -> Equation:
        """It ends with the student's own value. If that is rounded further or reckoned otherwise, both are shown."""
        results = [decimal(computed, 4) if own is None else decimal(own, 6)]
        if own is not None and not math.isclose(own, computed, rel_tol=_SAME, abs_tol=1e-9):
            results.insert(0, decimal(computed, 4))
        return Equation(self.words.plain(f"{working} = {' ≈ '.join(results)}"), self.words.plain(unit))

    def work_out(self, working: str, computed: float, own: float | None = None, unit: Value = "") -> None:
        self.blocks.append(self.equation(working, computed, own, unit))

    def figure(self, picture: Picture, suffix: str = "", of: str = "", **values: Value) -> None:
        """After the sentence that refers to it. `of` names a lesson that may have its own words for the figure."""
        taken = {block.name for block in self.blocks if isinstance(block, Figure)}
        names = (picture.kind + suffix + (f"_{count}" if count > 1 else "") for count in range(1, len(taken) + 2))
        name = next(name for name in names if name not in taken)
        keys = [f"note.figure.{each}" for each in (f"{of}_{picture.kind}", picture.kind, "other")]
        leads = (text(f"{key}.lead", number=len(taken) + 1, **values) for key in keys)
        captions = (text(f"{keys[0]}.caption", **values), text(f"picture.{picture.kind}.title"))
        lead, caption = (self.words.plain(next(filter(is_worded, each))) for each in (leads, captions))
        self.blocks += [Paragraph(lead), Figure(name, caption, picture)]
