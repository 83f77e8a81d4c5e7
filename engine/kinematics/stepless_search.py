"""The best teeth for one plan of a range box and one set of links: an exhaustive search over arrays."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from propcache.api import cached_property

from content.method import Method
from engine.kinematics.bands import Floats, Ints
from engine.kinematics.drive import MotorLink, Pairs
from engine.kinematics.solver import Preference
from engine.kinematics.stepless import RangeBox
from engine.kinematics.stepless_plan import Plan, RangeTask, pair_limits
from engine.kinematics.teeth import Sizes
from engine.kinematics.tolerance import SLACK

# Deviations closer than this are equally accurate, and the fewer teeth win.
_GRAIN = 1e-4
# Ratios of four tooth numbers that differ at all differ by far more.
_SAME_RATIO = 1e-12
_ROWS_AT_ONCE = 256


@dataclass(frozen=True)
class Found:
    box: RangeBox
    plan: Plan
    deviation: float
    """Of the range that is furthest from its planned ratio."""

    def rank(self, prefer: Preference) -> tuple[float, ...]:
        teeth = self.box.teeth_total
        stages = sum(stage.kind != "coupling" for stage in self.box.stages)
        if prefer != "accurate":
            return teeth, stages, self.deviation
        return math.ceil(self.deviation / _GRAIN - SLACK), teeth, stages


@dataclass(frozen=True)
class _Rows:
    """Sets of teeth for one group, a row each, from the slowest pair up."""

    sums: Ints
    driving: Ints

    @cached_property
    def ratios(self) -> Floats:
        return self.driving / (self.sums[:, None] - self.driving)

    @cached_property
    def ranges(self) -> Floats:
        return self.ratios[:, -1] / self.ratios[:, 0]

    def take(self, rows: NDArray[np.bool_] | Ints) -> "_Rows":
        return _Rows(self.sums[rows], self.driving[rows])

    def pairs(self, row: int) -> Pairs:
        return tuple((teeth, int(self.sums[row]) - teeth) for teeth in self.driving[row].tolist())

    def extended(self, least: Floats | float, most: Floats | float, sizes: Sizes) -> "_Rows":
        """Each row with every further pair whose ratio lies between the two."""
        fewest = np.maximum(sizes.fewest, self.sums - sizes.most)
        first = np.maximum(np.ceil(self.sums * least / (1 + least) - SLACK), fewest).astype(np.int64)
        last = np.minimum(np.floor(self.sums * most / (1 + most) + SLACK), self.sums - fewest).astype(np.int64)
        counts = np.maximum(last - first + 1, 0)
        rows = np.repeat(np.arange(len(counts)), counts)
        teeth = first[rows] + np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]
        return _Rows(self.sums[rows], np.column_stack([self.driving[rows], teeth]))


@dataclass(frozen=True)
class Search:
    task: RangeTask
    plan: Plan
    links: Sequence[MotorLink]
    """Of equal teeth; of two with one ratio the first is taken."""
    widest_step: float
    method: Method
    sizes: Sizes | None = None
    """The advised ones, unless given."""

    def best(self, prefer: Preference, tolerance: float) -> Found | None:
        """The search widens by turns, so the first turn that finds anything holds the optimum."""
        if prefer == "accurate":
            bounds = [grains * _GRAIN for grains in _doubling(5, tolerance / _GRAIN)]
            turns = (self._best_of(self._groups(bound), bound, math.inf, prefer) for bound in bounds)
        else:
            groups = self._groups(tolerance)
            if not all(len(rows.sums) for rows in groups):
                return None
            least, most = (sum(int(end(rows.sums)) for rows in groups) for end in (np.min, np.max))
            turns = (self._best_of(groups, tolerance, least + extra, prefer) for extra in _doubling(4, most - least))
        return next(filter(None, turns), None)

    @property
    def _step_limit(self) -> float:
        return self.widest_step * (1 + _SAME_RATIO)

    @cached_property
    def _link_ratios(self) -> tuple[Floats, Ints]:
        """Ascending, and the link that gives each."""
        ratios = [link.slip * math.prod(stage.pair[0] / stage.pair[1] for stage in link.stages) for link in self.links]
        return np.unique(ratios, return_index=True)

    def _box_ratios(self, end: int, tolerance: float) -> tuple[float, float]:
        """What the groups together must give in the slowest (0) or the fastest (-1) range for some link to serve."""
        wanted, links = self.task.ratios[end], self._link_ratios[0]
        return wanted * (1 - tolerance - SLACK) / links[-1], wanted * (1 + tolerance + SLACK) / links[0]

    def _groups(self, tolerance: float) -> list[_Rows]:
        groups = [self._rows(multiples, _spread(tolerance)) for multiples in self.plan.groups]
        if len(groups) > 1:
            # The first group's range is one step between neighbouring ranges, and the second's is two at most.
            groups = [rows.take(rows.ranges <= self._step_limit**steps) for steps, rows in enumerate(groups, 1)]
        for end in (0, -1):
            least, most = self._box_ratios(end, tolerance)
            for place, rows in enumerate(groups):
                others = [other.ratios[:, end] for other in groups if other is not rows]
                slowest = math.prod(ratios.min(initial=math.inf) for ratios in others)
                fastest = math.prod(ratios.max(initial=0) for ratios in others)
                own = rows.ratios[:, end]
                groups[place] = rows.take((own * fastest >= least) & (own * slowest <= most))
        return groups

    def _rows(self, multiples: tuple[float, ...], spread: float) -> _Rows:
        sizes, (least, most) = self.sizes or Sizes.advised(self.method), pair_limits(self.method)
        sums = np.arange(2 * sizes.fewest, sizes.largest_sum + 1)
        rows = _Rows(sums, np.empty((len(sums), 0), np.int64)).extended(least, most, sizes)
        for multiple in multiples[1:]:
            planned = rows.ratios[:, 0] * multiple
            rows = rows.extended(planned / spread, np.minimum(planned * spread, most), sizes)
        steps = np.diff(rows.driving)
        # With equal sums, the step between the two largest gears is the last on one shaft and the first on the other.
        slides = steps.max(axis=1) >= (sizes.triple_gap if len(multiples) == 3 else 1)
        return rows.take(slides & (steps.min(axis=1) > 0))

    def _best_of(self, groups: list[_Rows], tolerance: float, teeth: float, prefer: Preference) -> Found | None:
        if not all(len(rows.sums) for rows in groups):
            return None
        spare = teeth - sum(rows.sums.min() for rows in groups)
        groups = [rows.take(rows.sums <= rows.sums.min() + spare) for rows in groups]
        batches = [groups] if len(groups) == 1 else self._paired(groups[0], groups[1], tolerance, teeth)
        found = (self._best_row(batch, tolerance, prefer) for batch in batches)
        return min(filter(None, found), key=lambda each: each.rank(prefer), default=None)

    def _paired(self, first: _Rows, second: _Rows, tolerance: float, teeth: float) -> Iterator[list[_Rows]]:
        """The rows of two groups that may go together, with the deeper reduction nearer the spindle."""
        (_, narrow), (_, wide) = self.plan.groups
        least, most = self._box_ratios(0, tolerance)
        lowest = second.ratios[:, 0]
        for start in range(0, len(first.sums), _ROWS_AT_ONCE):
            part = slice(start, start + _ROWS_AT_ONCE)
            own, span = first.ratios[part, :1], first.ranges[part, None]
            # The first group's miss of its planned range leaves this much of the spread to the second.
            room = _spread(tolerance) / np.maximum(span / narrow, narrow / span)
            step = 1 + _SAME_RATIO if self.plan.is_twin else self._step_limit
            fits = (lowest >= least / own) & (lowest <= np.minimum(most / own, own))
            fits &= second.sums <= teeth - first.sums[part, None]
            fits &= second.ranges >= np.maximum(wide / room, span * (1 - _SAME_RATIO))
            fits &= second.ranges <= np.minimum(wide * room, span * step)
            ones, others = np.nonzero(fits)
            yield [first.take(ones + start), second.take(others)]

    def _best_row(self, groups: list[_Rows], tolerance: float, prefer: Preference) -> Found | None:
        """Row n of every group makes one box."""
        ratios = groups[0].ratios
        if len(groups) > 1:
            ratios = np.hstack([ratios * groups[1].ratios[:, :1], ratios * groups[1].ratios[:, 1:]])
            ratios = np.delete(ratios, 1, axis=1) if self.plan.is_twin else ratios
        steps = ratios[:, 1:] / ratios[:, :-1]
        links, deviations = self._truest_links(ratios / (self.task.ratios[0] * np.array(self.plan.multiples)))
        in_order = (steps > 1 + _SAME_RATIO) & (steps <= self._step_limit)
        rows = np.flatnonzero(in_order.all(axis=1) & (deviations <= tolerance + SLACK))
        if not len(rows):
            return None
        teeth, missed = np.sum([group.sums[rows] for group in groups], axis=0), deviations[rows]
        keys = (missed, teeth) if prefer != "accurate" else (missed, teeth, np.ceil(missed / _GRAIN - SLACK))
        row = int(rows[np.lexsort(keys)[0]])
        link, wheels = self.links[links[row]], tuple(group.pairs(row) for group in groups)
        box = RangeBox(self.task.motor_rpm, link.stages, link.slip, wheels, self.task.spindle_rpm)
        return Found(box, self.plan, float(deviations[row]))

    def _truest_links(self, shares: Floats) -> tuple[Ints, Floats]:
        """For each box, given as its ratios over the planned ones, the link that leaves the least deviation."""
        ratios, places = self._link_ratios
        low, high = shares.min(axis=1), shares.max(axis=1)
        above = np.searchsorted(ratios, 2 / (low + high))
        around = np.clip([above - 1, above], 0, len(ratios) - 1)
        deviations = np.maximum(ratios[around] * high - 1, 1 - ratios[around] * low)
        return places[np.where(deviations[0] <= deviations[1], around[0], around[1])], deviations.min(axis=0)


def _spread(tolerance: float) -> float:
    """How far the quotient of two ratios can stray when each is within the tolerance."""
    return (1 + tolerance + SLACK) / (1 - tolerance - SLACK)


def _doubling(first: float, last: float) -> Iterator[float]:
    while first < last:
        yield first
        first *= 2
    yield last
