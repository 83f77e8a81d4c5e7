"""What a task gives, and every standard series that fairly answers it."""

import math
from dataclasses import asdict, dataclass
from typing import Any

from content.tables import Method, limits, preferred_numbers
from engine.kinematics.series import Series, nearest_terms, standard_ratio, step_of, steps_in
from engine.kinematics.structure import workable_structures

# A computed value may be rounded either way unless it lies within this share of the gap from one neighbour.
_CLEARLY_NEARER = 0.25
# The solver prefers a ratio of the course to a rarer one unless that one fits within this many steps.
_RARE_RATIO_FIT = 0.2


@dataclass(frozen=True)
class Givens:
    count: tuple[int, int] | None = None
    """The least and the most speeds; equal when Z is given exactly."""
    phi: float | None = None
    nmin: float | None = None
    nmax: float | None = None
    speed_range: float | None = None
    motor: float | None = None
    power: float | None = None

    @property
    def stated(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value is not None}

    @property
    def exact_count(self) -> int | None:
        return self.count[0] if self.count and self.count[0] == self.count[1] else None

    @property
    def ratio(self) -> float | None:
        return self.nmax / self.nmin if self.nmin and self.nmax else self.speed_range

    @property
    def has_anchor(self) -> bool:
        return self.nmin is not None or self.nmax is not None

    @property
    def has_shape(self) -> bool:
        """Whether two of Z, φ and the range are known."""
        has_phi = self.phi is not None
        if self.ratio is not None:
            return has_phi or self.count is not None
        return has_phi and self.exact_count is not None

    def miss(self, step: int, count: int) -> float:
        """By how many R40 steps such a series overshoots the required range."""
        return step * (count - 1) - steps_in(self.ratio) if self.ratio else 0


def shapes(givens: Givens) -> list[tuple[int, int]]:
    """Every fair choice of (step, count), the closest to the task first."""
    given_step = step_of(givens.phi) if givens.phi else None
    if given_step and givens.exact_count:
        return [(given_step, givens.exact_count)]
    assert givens.ratio, "sufficient givens fix the range unless they fix both φ and Z"
    least, most = givens.count or (2, math.inf)
    found = []
    if not givens.exact_count:
        steps = [given_step] if given_step else [ratio.step for ratio in preferred_numbers().ratios]
        found = [(step, count) for step in steps for count in _counts(givens.ratio, step) if least <= count <= most]
    if not found and givens.count and not given_step:
        counts = range(givens.count[0], givens.count[1] + 1)
        found = [(step, count) for count in counts for step in _steps(givens.ratio, count)]
    return sorted(found, key=lambda shape: _remoteness(givens, *shape))


def workable_shapes(givens: Givens, method: Method) -> list[tuple[int, int]]:
    most = limits().task.count[1]
    return [
        (step, count) for step, count in shapes(givens) if count <= most and workable_structures(count, step, method)
    ]


def fair_series(givens: Givens, step: int, count: int) -> list[Series]:
    """Series of this shape from every fair start, the one nearest the task first."""
    span = step * (count - 1)
    nmin = givens.nmin or (givens.nmax / givens.speed_range if givens.nmax and givens.speed_range else None)
    from_below = _terms_near(nmin, step) if nmin else []
    from_above = [top - span for top in _terms_near(givens.nmax, step)] if givens.nmax else []
    own, other = (from_below, from_above) if givens.nmin else (from_above, from_below)
    starts = own + [start for start in other if abs(start - own[0]) < step]
    return [Series(start, step, count) for start in dict.fromkeys(starts)]


def _terms_near(speed: float, step: int) -> list[int]:
    """The nearest R40 term, and its neighbours in the column of Н11-1, whose indices the step divides."""
    nearest = nearest_terms(speed)
    below = nearest[0] - nearest[0] % step
    column = [below, below + step] if below != nearest[0] else []
    return nearest + sorted(column, key=lambda index: abs(index - nearest[0]))


def _roundings(value: float, below: int, above: int) -> list[int]:
    share = (value - below) / (above - below)
    return [below] * (share < 1 - _CLEARLY_NEARER) + [above] * (share > _CLEARLY_NEARER)


def _counts(ratio: float, step: int) -> list[int]:
    count = 1 + steps_in(ratio) / step
    return _roundings(count, math.floor(count), math.floor(count) + 1)


def _steps(ratio: float, count: int) -> list[int]:
    step = steps_in(ratio) / (count - 1)
    every = preferred_numbers().ratios
    below = [standard.step for standard in every if standard.common and standard.step <= step]
    above = [standard.step for standard in every if standard.common and standard.step > step]
    if below and above:
        rare = [standard.step for standard in every if not standard.common and abs(standard.step - step) <= 0.5]
        return _roundings(step, below[-1], above[0]) + rare
    return [end for end in below[-1:] + above[:1] if abs(step - end) <= max(0.5, end / 10)]


def _remoteness(givens: Givens, step: int, count: int) -> tuple[bool, float]:
    miss = abs(givens.miss(step, count))
    return not standard_ratio(step).common and miss > _RARE_RATIO_FIT * (count - 1), miss
