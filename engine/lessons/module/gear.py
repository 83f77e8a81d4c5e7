"""A measured gear, the modules that its measurements give, and the standard ones they stand for."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean
from typing import TypeVar

from content.method import Method
from content.modules import standard_modules
from content.reverse_lab import Measure, reverse_lab
from engine.lessons.step import Step
from engine.lessons.work import Work
from engine.text import Text, decimal, text

T = TypeVar("T")

SYMBOLS: Mapping[Measure, str] = {"teeth": "z", "tip": "da", "pitch": "p", "height": "h"}


@dataclass(frozen=True)
class Gear:
    measured: Mapping[Measure, float]

    @property
    def _divisors(self) -> dict[Measure, tuple[float, str]]:
        """How many modules each length holds, and that as written. The tip diameter, the surest, comes first."""
        teeth, height = self.measured.get("teeth", 0), reverse_lab().gear.height_in_modules
        every: dict[Measure, tuple[float, str]] = {
            "tip": (teeth + 2, f"({decimal(teeth)} + 2)"),
            "pitch": (math.pi, "π"),
            "height": (height, decimal(height)),
        }
        return {name: divisor for name, divisor in every.items() if name in self.measured}

    @property
    def estimates(self) -> dict[Measure, float]:
        return {name: self.measured[name] / divisor for name, (divisor, _) in self._divisors.items()}

    @property
    def quotients(self) -> dict[Measure, str]:
        return {name: f"{decimal(self.measured[name])}/{written}" for name, (_, written) in self._divisors.items()}

    @property
    def surest(self) -> float:
        return next(iter(self.estimates.values()))

    @property
    def fair_estimates(self) -> list[float]:
        """By any one measurement, or their mean."""
        return [*self.estimates.values(), fmean(self.estimates.values())]

    @property
    def workings(self) -> list[Text]:
        return [
            text("module.working", quotient=self.quotients[name], value=decimal(module, 4))
            for name, module in self.estimates.items()
        ]

    def __str__(self) -> str:
        return " ".join(
            f"{sign}={decimal(self.measured[name])}" for name, sign in SYMBOLS.items() if name in self.measured
        )


def nearest_modules(estimate: float) -> list[float]:
    """The nearest standard module, and its neighbour too when the estimate lies about midway."""
    first, second = sorted(standard_modules().both_rows, key=lambda module: abs(module - estimate))[:2]
    is_midway = abs(estimate - (first + second) / 2) <= reverse_lab().gear.midway * abs(second - first)
    return [first, second] if is_midway else [first]


def is_far(estimate: float) -> bool:
    return abs(estimate / nearest_modules(estimate)[0] - 1) > reverse_lab().gear.far_pct / 100


class ModuleStep(Step[T]):
    lesson = "module"

    def __init__(self, work: Work, method: Method) -> None:
        super().__init__(work)
        self.method = method

    @property
    def gear(self) -> Gear:
        return Gear(self.work.value("given"))
