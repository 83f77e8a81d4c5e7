"""From a real box's wheels back to the series, the structure and the chart that they stand for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from statistics import fmean

from propcache.api import cached_property

from content.method import Method
from content.reverse_lab import reverse_lab
from content.series import preferred_numbers
from engine.kinematics.chart import Chart
from engine.kinematics.drive import Drive, Pairs
from engine.kinematics.real_box import RealBox
from engine.kinematics.series import Series, Shape, nearest_terms, standard_ratio, steps_in
from engine.kinematics.structure import FIXED_PAIR, Group, Structure
from engine.kinematics.tolerance import speed_tolerance, within


@dataclass(frozen=True)
class Reading:
    """The box under one standard φ."""

    box: RealBox
    structure: Structure
    shape: Shape
    tolerance: float
    """The designer's: what keeps within it may have been meant, even where something else fits better."""

    @cached_property
    def _speeds(self) -> list[tuple[int, float]]:
        """Each with its level."""
        return [(path.level, self.box.speed(path)) for path in self.structure.paths()]

    @cached_property
    def _starts(self) -> list[float]:
        """Where each speed would have the series start, in R40 steps."""
        return [steps_in(speed) - level * self.shape.step for level, speed in self._speeds]

    @property
    def scatter(self) -> float:
        """How far, in R40 steps, the speeds lie either side of the nearest exact series."""
        starts = self._starts
        return (max(starts) - min(starts)) / 2

    @property
    def keeps_tolerance(self) -> bool:
        return within(self._worst_deviation(self.near_series[0]), self.tolerance)

    @property
    def _middle(self) -> float:
        return min(self._starts) + self.scatter

    def series_from(self, start: int) -> Series:
        return Series(start, *self.shape)

    @cached_property
    def near_series(self) -> list[Series]:
        """Every series that the speeds may fairly be said to stand for, the least deviating first."""
        middle, speeds, step = self._middle, self.box.speeds, self.shape.step
        by_ends = {*nearest_terms(speeds[0]), *(top - self.shape.span * step for top in nearest_terms(speeds[-1]))}
        around = range(round(middle) - step, round(middle) + step + 1)
        worst = {start: self._worst_deviation(self.series_from(start)) for start in sorted({*around, *by_ends})}
        return [
            self.series_from(start)
            for start in sorted(worst, key=worst.__getitem__)
            if start in by_ends
            or within(worst[start], self.tolerance)
            or abs(start - middle) <= (1 if start == self.tabled_series.start else reverse_lab().fit.start_steps)
        ]

    def _worst_deviation(self, series: Series) -> float:
        standard = {level: float(speed) for level, speed in zip(series.levels, series.speeds, strict=True)}
        return max(abs(speed / standard[level] - 1) for level, speed in self._speeds)

    @property
    def tabled_series(self) -> Series:
        """The nearest of those that the tables print for this φ, whose terms are whole powers of it."""
        stride = self.series_from(0).coarse_step
        return self.series_from(round(self._middle / stride) * stride)

    def measured_ray(self, group: int) -> float:
        """The lowest ray in R40 steps, by all the group's pairs, so that one inexact pair does not decide it."""
        rise = self.structure.groups[group].characteristic * self.shape.step
        return fmean(ray - place * rise for place, ray in enumerate(pair_rays(self.box.teeth[group])))

    def chart(self, series: Series, lowest: Sequence[int] = ()) -> Chart:
        """By these rays, or the nearest ones. Where rounding parts the branches, rays are eased until they meet."""
        rays = list(lowest) or [self._drawn_ray(group) for group in range(len(self.box.teeth))]
        structure = self.structure
        while miss := Chart(series, structure, tuple(rays)).fork_miss:
            raises_slow = 1 if miss > 0 else -1
            moves = [
                (group, raises_slow if branch == structure.slow else -raises_slow)
                for branch, fork in enumerate(structure.forks)
                for group in fork
            ]
            group, move = min(moves, key=lambda each: (rays[each[0]] - self.measured_ray(each[0])) * each[1])
            rays[group] += move
        return Chart(series, structure, tuple(rays))

    def _drawn_ray(self, group: int) -> int:
        ray, step = self.measured_ray(group), self.shape.step
        whole = round(ray / step) * step
        return whole if abs(ray - whole) <= reverse_lab().fit.whole_ray * step else round(ray)

    def drive(self, series: Series, lowest: Sequence[int] = ()) -> Drive:
        return Drive(self.chart(series, lowest), self.box.link, self.box.teeth)


def pair_rays(pairs: Pairs) -> list[float]:
    """In R40 steps."""
    return [steps_in(driving / driven) for driving, driven in pairs]


@lru_cache(maxsize=256)
def fair_readings(box: RealBox, method: Method) -> tuple[Reading, ...]:
    """The best first. None at all when the wheels follow no standard φ."""
    ratios, margin = preferred_numbers().ratios, reverse_lab().fit.rival_steps
    fitting = [reading for ratio in ratios if (reading := _reading(box, ratio.step, method))]
    fitting.sort(key=lambda reading: reading.scatter + margin * _is_rare(reading))
    least = min((reading.scatter for reading in fitting), default=0)
    # A student who knows only the course's ratios is right to take the best of those.
    usual = next((reading for reading in fitting if not _is_rare(reading)), None)
    return tuple(each for each in fitting if each.scatter <= least + margin or each is usual or each.keeps_tolerance)


def _is_rare(reading: Reading) -> bool:
    return not standard_ratio(reading.shape.step).common


def _reading(box: RealBox, step: int, method: Method) -> Reading | None:
    groups = tuple(_group(pairs, step) for pairs in box.teeth)
    structure = replace(box.skeleton, groups=groups, electric=round(steps_in(box.link.motor.ratio) / step))
    if (box.link.fast_rpm and not structure.electric) or any(each.size > 1 and not each.intervals for each in groups):
        return None
    structure = _placed(box, structure, step)
    shape = _shape(sorted(structure.levels), step)
    if shape is None:
        return None
    reading, fit = Reading(box, structure, shape, speed_tolerance(Series(0, *shape), method)), reverse_lab().fit
    widest = max(fit.scatter_intervals * step, steps_in(1 + reading.tolerance)) + fit.scatter_steps
    return reading if reading.scatter <= widest else None


def _group(pairs: Pairs, step: int) -> Group:
    if len(pairs) == 1:
        return FIXED_PAIR
    rays = pair_rays(pairs)
    return Group(len(pairs), round((rays[-1] - rays[0]) / (len(pairs) - 1) / step))


def _placed(box: RealBox, structure: Structure, step: int) -> Structure:
    """With each branch at the level where its speeds lie."""
    if not structure.branches:
        return structure
    first, second = (
        fmean(steps_in(box.speed(path)) / step - path.level for path in structure.paths() if path.branch == branch)
        for branch in (0, 1)
    )
    shift = round(second - first)
    return structure.shifted((max(0, -shift), max(0, shift)))


def _shape(levels: list[int], step: int) -> Shape | None:
    """Of a series with just these levels: whole, or broken alike at both ends."""
    shape = Shape(step, len(levels), ends=(levels[-1] + 1 - len(levels)) // 2)
    has_both_ratios = any(level % 2 for level in levels) and any(
        ratio.step == 2 * step for ratio in preferred_numbers().ratios
    )
    return shape if shape.levels == levels and (not shape.ends or has_both_ratios) else None
