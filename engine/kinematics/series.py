"""Standard series of speeds."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from content.tables import StandardRatio, preferred_numbers

STEPS_PER_DECADE = 40
_SAME_RATIO = 0.004


@cache
def term(index: int) -> Fraction:
    """The printed R40 value that stands for 10^(index/40)."""
    decade, place = divmod(index, STEPS_PER_DECADE)
    return Fraction(preferred_numbers().r40[place]) * Fraction(10) ** decade


def exact(steps: float) -> float:
    return math.pow(10, steps / STEPS_PER_DECADE)


def steps_in(ratio: float | Fraction) -> float:
    return STEPS_PER_DECADE * math.log10(ratio)


def nearest_terms(value: float | Fraction) -> list[int]:
    """The index of the nearest term, and of its neighbour too when the value lies about midway."""
    around = round(steps_in(value))
    gaps = {index: abs(float(term(index) - value)) for index in (around - 1, around, around + 1)}
    first, second = sorted(gaps, key=gaps.__getitem__)[:2]
    return [first, second] if gaps[second] <= 1.1 * gaps[first] else [first]


def term_index(value: float | Fraction) -> int | None:
    if value <= 0:
        return None
    index = nearest_terms(value)[0]
    return index if math.isclose(term(index), value) else None


def standard_ratio(step: int) -> StandardRatio:
    return next(ratio for ratio in preferred_numbers().ratios if ratio.step == step)


def step_of(phi: float) -> int | None:
    """The step of a standard φ, however it is spelled or however many digits it is given to."""
    for ratio in preferred_numbers().ratios:
        if phi in (ratio.phi, *ratio.spellings) or abs(phi / exact(ratio.step) - 1) <= _SAME_RATIO:
            return ratio.step
    return None


def speeds_spanning(ratio: float, step: int) -> float:
    """Z = 1 + lg Rn / lg φ as a student works it out, by the printed φ."""
    return 1 + math.log(ratio, standard_ratio(step).phi)


def common_ratios() -> list[float]:
    return [ratio.phi for ratio in preferred_numbers().ratios if ratio.common]


@dataclass(frozen=True)
class Series:
    start: int
    step: int
    count: int

    @property
    def phi(self) -> float:
        return standard_ratio(self.step).phi

    @property
    def indices(self) -> range:
        return range(self.start, self.start + self.step * self.count, self.step)

    @property
    def speeds(self) -> list[Fraction]:
        return [term(index) for index in self.indices]

    def readings_of_range(self, intervals: int, spelled_phi: float) -> list[float]:
        """Every fair value of φ^intervals: by the printed φ, the student's, the exact one, or two standard speeds."""
        steps = intervals * self.step
        by_speeds = [float(term(low + steps) / term(low)) for low in self.indices[: max(1, self.count - intervals)]]
        return [self.phi**intervals, spelled_phi**intervals, exact(steps), *by_speeds]
