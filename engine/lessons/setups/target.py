"""A ratio that change gears must make, and what missing it means for the machine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from content.setups import Quadrant
from engine.kinematics.drive import ratio_of
from engine.setups.search import best_trains, error_of
from engine.setups.train import Train, show_train
from engine.text import Text, decimal, text

_LONGEST_DENOMINATOR = 100_000
_DIGITS = 7


def exactly(value: Fraction) -> str:
    """As a fraction, unless it stands for an irrational number."""
    return str(value).replace("-", "−") if value.denominator <= _LONGEST_DENOMINATOR else decimal(value, _DIGITS)


@dataclass(frozen=True)
class Quotient:
    """A value that the student works out by a formula."""

    value: Fraction
    formula: str
    substituted: str
    share: float = 0
    """How far off it may be, besides rounding. With none, it should stay a fraction."""
    mistakes: Mapping[str, Fraction] = field(default_factory=dict)

    @property
    def worked(self) -> str:
        return " = ".join(dict.fromkeys([self.formula, self.substituted, exactly(self.value)]))


@lru_cache(maxsize=256)
def _trains(ratio: Fraction, quadrant: Quadrant, tolerance: float, most: int) -> tuple[Train, ...]:
    """Kept, since reading a task, checking it and judging each answer all ask for the same search."""
    found = best_trains(ratio, quadrant, tolerance, most)
    exact = [train for train in found if ratio_of(train) == ratio]
    return tuple(exact if exact or not tolerance else found)


@dataclass(frozen=True)
class Target:
    quotient: Quotient
    quadrant: Quadrant
    tolerance: float = 0
    """As a share of the ratio. With none, only an exact train will do."""
    outcome: Callable[[Fraction], Text] | None = None
    """What the machine makes with another ratio."""

    @property
    def ratio(self) -> Fraction:
        return abs(self.quotient.value)

    def trains(self, most: int = 1) -> tuple[Train, ...]:
        return _trains(self.ratio, self.quadrant, self.tolerance, most)

    def allows(self, train: Train) -> bool:
        return error_of(train, self.ratio) <= self.tolerance

    def describe(self, train: Train) -> Text:
        ratio = ratio_of(train)
        if ratio == self.ratio:
            return text("setups.exact", train=show_train(train), ratio=exactly(ratio))
        error = decimal(100 * (ratio / self.ratio - 1), 2)
        line = text("setups.inexact", train=show_train(train), ratio=decimal(ratio, _DIGITS), error=error)
        return text("setups.with_outcome", line=line, outcome=self.outcome(ratio)) if self.outcome else line
