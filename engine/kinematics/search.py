"""Branch and bound over the groups' teeth.

In logarithms a speed's error is the sum of its pairs' errors, and the tolerance is an interval. Choosing a group's
teeth narrows the interval that is left for every combination of the other groups; an empty one ends the branch.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from content.tables import limits
from engine.kinematics.chart import Chart
from engine.kinematics.drive import Drive, MotorLink
from engine.kinematics.series import Series, exact
from engine.kinematics.structure import Structure
from engine.kinematics.teeth import Options
from engine.kinematics.tolerance import SLACK

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


@dataclass(frozen=True)
class Space:
    series: Series
    structure: Structure
    groups: Sequence[Options]
    links: Mapping[int, Sequence[MotorLink]]
    """By the first shaft's R40 index."""
    lead: int = 0
    """The group whose options are tried in the outermost loop."""
    rays_deepen: bool = False
    """Keep each group's lowest ray no higher than the one before it."""


@dataclass(frozen=True)
class Found:
    drive: Drive | None
    exhaustive: bool
    """False when the search ran out of nodes, so that finding nothing proves nothing."""


def any_drive(space: Space, tolerance: float) -> Found:
    """The first drive within the tolerance, in the order of the options."""
    return _Search(space, tolerance, ceiling=math.inf, first_only=True).run()


def smallest_drive(space: Space, tolerance: float, *, fewer_teeth_than: float = math.inf) -> Found:
    """The drive with the least total of tooth sums."""
    return _Search(space, tolerance, ceiling=fewer_teeth_than, first_only=False).run()


def error_band(series: Series, structure: Structure, tolerance: float) -> tuple[Floats, Floats]:
    """The least and greatest error of each speed, with an axis for each group."""
    rounding = np.log([float(speed) / exact(index) for speed, index in zip(series.speeds, series.indices, strict=True)])
    centre = rounding[[structure.level(path) for path in structure.paths()]].reshape(structure.sizes)
    return centre + math.log(1 - tolerance - SLACK / 2), centre + math.log(1 + tolerance + SLACK / 2)


def _narrow(low: Floats, high: Floats, errors: Floats) -> tuple[Floats, Floats]:
    """For each row of `errors`, the band left to the other groups. The group's axis comes first in `low`."""
    size, shifts = errors.shape[1], errors[:, :, None]
    return (low.reshape(size, -1) - shifts).max(axis=1), (high.reshape(size, -1) - shifts).min(axis=1)


class _Search:
    def __init__(self, space: Space, tolerance: float, *, ceiling: float, first_only: bool) -> None:
        self._space, self._ceiling, self._first_only = space, ceiling, first_only
        self._order = sorted(range(len(space.groups)), key=lambda group: group != space.lead)
        low, high = error_band(space.series, space.structure, tolerance)
        self._low, self._high = low.transpose(self._order), high.transpose(self._order)
        self._groups = [self._viable(space.groups[group], depth) for depth, group in enumerate(self._order)]
        self._nodes_left = limits().search.nodes
        self._best: Drive | None = None

    def run(self) -> Found:
        if all(len(options) for options in self._groups) and any(self._space.links.values()):
            self._tabulate_links()
            if np.isfinite(self._link_teeth).any():
                self._tabulate_errors_to_come()
                self._tabulate_teeth_to_come()
                self._descend(self._low, self._high, (), 0, self._space.series.start - self._slowest)
        return Found(self._best, self._nodes_left > 0)

    def _viable(self, options: Options, depth: int) -> Options:
        low, high = _narrow(np.moveaxis(self._low, depth, 0), np.moveaxis(self._high, depth, 0), options.errors)
        return options.take(np.flatnonzero((low <= high).all(axis=1)))

    def _tabulate_links(self) -> None:
        """A row for each speed on the way up the lowest chain, padded with NaN, which no interval holds."""
        links, start = self._space.links, self._space.series.start
        self._slowest = start - sum(int(options.lowest.max(initial=0)) for options in self._groups)
        fastest = start - sum(int(options.lowest.min(initial=0)) for options in self._groups)
        shape = (fastest - self._slowest + 1, max(map(len, links.values())))
        self._link_errors, self._link_teeth = np.full(shape, np.nan), np.full(shape, np.inf)
        for shaft in range(self._slowest, fastest + 1):
            for column, link in enumerate(links.get(shaft, ())):
                self._link_errors[shaft - self._slowest, column] = math.log(link.output_rpm / exact(shaft))
                self._link_teeth[shaft - self._slowest, column] = link.teeth_total

    def _tabulate_errors_to_come(self) -> None:
        """The least and most that the link and the groups after each depth can add to each speed."""
        least, most = np.array([np.nanmin(self._link_errors)]), np.array([np.nanmax(self._link_errors)])
        self._errors_to_come: list[tuple[Floats, Floats]] = []
        for options in reversed(self._groups):
            self._errors_to_come.insert(0, (least, most))
            least = np.add.outer(options.errors.min(axis=0), least).ravel()
            most = np.add.outer(options.errors.max(axis=0), most).ravel()

    def _tabulate_teeth_to_come(self) -> None:
        """The fewest teeth after each depth, by link row and that depth's ray; infinite where no link is in reach."""
        self._deepest = min(int(options.lowest.min()) for options in self._groups)
        rays = max(int(options.lowest.max()) for options in self._groups) - self._deepest + 1
        after = np.repeat(self._link_teeth.min(axis=1)[:, None], rays, axis=1)
        self._teeth_to_come: list[Floats] = []
        for options in reversed(self._groups):
            self._teeth_to_come.insert(0, after)
            by_ray = np.full(after.shape, np.inf)
            for ray in np.unique(options.lowest).tolist():
                fewest = options.sums[options.lowest == ray].min()
                by_ray[:, ray - self._deepest] = fewest + np.roll(after[:, ray - self._deepest], ray)
            after = np.minimum.accumulate(by_ray, axis=1)
            if not self._space.rays_deepen:
                after[:] = after[:, -1:]

    def _descend(self, low: Floats, high: Floats, rows: tuple[int, ...], teeth: int, link_row: int) -> None:
        self._nodes_left -= 1
        depth, options = len(rows), self._groups[len(rows)]
        sums, link_rows = options.sums + teeth, link_row - options.lowest
        bounds = sums + self._teeth_to_come[depth][link_rows, options.lowest - self._deepest]
        allowed = bounds < self._ceiling
        if self._space.rays_deepen and rows:
            allowed &= options.lowest <= self._groups[depth - 1].lowest[rows[-1]]
        tried = np.flatnonzero(allowed)
        lows, highs = _narrow(low, high, options.errors[tried])
        least, most = self._errors_to_come[depth]
        open_ = ((lows <= highs) & (lows <= most) & (highs >= least)).all(axis=1)
        tried, lows, highs = tried[open_], lows[open_], highs[open_]
        if depth == len(self._groups) - 1:
            if len(tried):
                self._close(rows, tried, sums[tried], link_rows[tried], lows, highs)
            return
        for place in range(len(tried)) if self._first_only else np.argsort(bounds[tried], kind="stable").tolist():
            row = int(tried[place])
            if self._nodes_left <= 0 or bounds[row] >= self._ceiling:
                return
            self._descend(lows[place], highs[place], (*rows, row), int(sums[row]), int(link_rows[row]))

    def _close(
        self, rows: tuple[int, ...], tried: Ints, sums: Ints, link_rows: Ints, lows: Floats, highs: Floats
    ) -> None:
        """Join the last group's options with a link whose error falls in what is left of the band."""
        errors = self._link_errors[link_rows]
        fits = (errors >= lows) & (errors <= highs)
        totals = np.where(fits, self._link_teeth[link_rows] + sums[:, None], np.inf)
        if totals.min() >= self._ceiling:
            return
        place = int(fits.any(axis=1).argmax() if self._first_only else totals.min(axis=1).argmin())
        off_centre = np.abs(errors[place] - (lows[place] + highs[place]) / 2)
        column = int(np.lexsort((off_centre, totals[place]))[0])
        self._keep((*rows, int(tried[place])), self._space.links[self._slowest + int(link_rows[place])][column])
        self._ceiling = 0 if self._first_only else float(totals[place, column])

    def _keep(self, rows: tuple[int, ...], link: MotorLink) -> None:
        picks = [(self._groups[depth], rows[depth]) for depth in map(self._order.index, range(len(rows)))]
        lowest = tuple(int(options.lowest[row]) for options, row in picks)
        chart = Chart(self._space.series, self._space.structure, lowest)
        self._best = Drive(chart, link, tuple(options.row(row) for options, row in picks))
