"""A work on one part of the box, with the values and the names of quantities that the note gives for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from propcache.api import cached_property

from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.sheet.calculation import as_written
from engine.lessons.sheet.lesson import SheetLesson
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.step import is_worded
from engine.lessons.work import Work
from engine.symbols import family, figure, quantity, shown, unit_name, with_unit
from engine.text import Text, Value, roman, text

# Two values of a torque or a speed that are this close differ only by rounding.
_ROUNDING = 0.005
# The lesson writes Lh for both the required life and the one that a bearing gives, and has no sign for [s].
_RENAMED = {"life": "[Lh]", "s_least": "[s]"}


def as_settled(symbol: str, value: float, loads: Mapping[str, float]) -> float:
    """A torque or a speed as the design chain has it, where it is one of that chain's."""
    name = family(symbol.removesuffix("_here"))
    same = (each for other, each in loads.items() if family(other) == name and name in ("T", "n"))
    nearest = min(same, key=lambda each: abs(each - value), default=value)
    return nearest if abs(nearest - value) <= _ROUNDING * abs(value) else value


def unit_of(symbol: str) -> Value:
    return "" if quantity(symbol).unit == "one" else unit_name(symbol)


@dataclass(frozen=True)
class Part:
    lesson: SheetLesson
    work: Work
    loads: Mapping[str, float] = field(default_factory=dict)
    """The values of the design chain."""

    @cached_property
    def sheet(self) -> Sheet:
        return self.lesson.sheet(self.work)

    @cached_property
    def values(self) -> dict[str, float]:
        loads = self.loads if self.lesson.name != "loads" else {}
        own = as_written(self.lesson, self.sheet)
        return {symbol: as_settled(symbol, value, loads) for symbol, value in own.items()}

    @cached_property
    def stored(self) -> list[str]:
        """The symbols that its answers hold, in order. The sheet derives the others."""
        return list(dict.fromkeys(symbol for step in self.work.answers for symbol in self.work.value(step)["own"]))

    @cached_property
    def number(self) -> int:
        """Of its shaft or its group."""
        return self.lesson.subject(self.work)[1] if isinstance(self.lesson, DossierLesson) else 0

    @cached_property
    def label(self) -> Value:
        """Empty for a part that a box has only one of."""
        if self.lesson.name in ("loads", "spindle", "belt"):
            return ""
        return next((each.label for each in self.lesson.offers(self.work) if each.number == self.number), "")

    def sign(self, symbol: str) -> str:
        """The design chain numbers its shafts in Roman, since n₁, n₂ and so on are the spindle's speeds."""
        number = int(symbol.removeprefix(family(symbol)) or 0)
        if self.lesson.name == "loads" and number:
            return shown(family(symbol)) + roman(number)
        return _RENAMED.get(symbol) or shown(symbol)

    def stated(self, symbol: str, value: float) -> Text:
        return text("sheet.stated", symbol=self.sign(symbol), value=with_unit(symbol, figure(value)))

    def meaning(self, symbol: str) -> Text:
        """The lessons' own name of a quantity serves where it is in the nominative and says enough."""
        name = family(symbol)
        names = [f"{name}_numbered", name] if name != symbol else [name]
        keys = [f"note.symbol.{prefix}{each}" for each in names for prefix in (f"{self.lesson.name}_", "")]
        return next(filter(is_worded, map(text, keys)), text(f"quantity.{name}"))
