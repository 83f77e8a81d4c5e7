"""A drive in the making: whether it can still be finished, and how."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from content.tables import Method
from engine.kinematics.chart import Chart
from engine.kinematics.drive import Drive, MotorLink, Pairs
from engine.kinematics.motor import links_to
from engine.kinematics.search import Found, Space, any_drive, error_band
from engine.kinematics.series import exact
from engine.kinematics.teeth import Options, Sizes, exact_windows, options_for
from engine.kinematics.tolerance import passable_deviation, ray_windows, speed_tolerance

Ranking = Callable[[Options], Options]

# A fine series that cannot meet its tolerance is given its allowance in this many parts.
_ALLOWANCE_PARTS = 4
# A model solution first tries to stay within this share of the tolerance, to leave the student some room.
_COMFORT = 0.75
_TRUEST_LINKS = 5


@dataclass(frozen=True)
class Sketch:
    chart: Chart
    method: Method
    motor: float | None
    links: tuple[MotorLink, ...]
    """The chosen link, once for each slip it may be reckoned with; empty until it is chosen."""
    teeth: Mapping[int, Pairs]

    @property
    def open_groups(self) -> list[int]:
        return [group for group in range(len(self.chart.lowest)) if group not in self.teeth]

    @cached_property
    def drives(self) -> list[Drive]:
        """The finished drive under each slip, the most accurate first; none while a part is open."""
        if self.open_groups:
            return []
        teeth = tuple(self.teeth[group] for group in sorted(self.teeth))
        drives = (Drive(self.chart, link, teeth) for link in self.links)
        return sorted(drives, key=lambda drive: abs(drive.worst.deviation))

    def with_teeth(self, group: int, pairs: Pairs) -> "Sketch":
        return replace(self, teeth={**self.teeth, group: pairs})

    def without_teeth(self, group: int) -> "Sketch":
        return replace(self, teeth={other: pairs for other, pairs in self.teeth.items() if other != group})

    def is_dead_end(self) -> bool:
        """True only when no ratios at all, on gears of any size, bring every speed within the tolerance."""
        return bool(self.links) and not any(self._leaves_room(link) for link in self.links)

    def needs_large_gears(self) -> bool:
        """True only when an exhaustive search of the advised sizes finds no way to finish."""
        tolerance = passable_deviation(self.chart.series, self.method)
        found = self._search(Sizes.without_gap(self.method), tolerance, loose=True)
        return found.drive is None and found.exhaustive

    def finish(self, lead: int = 0, ranking: Ranking | None = None) -> Drive | None:
        """A finished drive that keeps every choice made; `ranking` orders the options of the group `lead`."""
        series = self.chart.series
        strict, passable = speed_tolerance(series, self.method), passable_deviation(series, self.method)
        tolerances = dict.fromkeys([strict * _COMFORT, *np.linspace(strict, passable, _ALLOWANCE_PARTS + 1).tolist()])
        for sizes, tolerance, loose in product(Sizes.ladder(self.method), tolerances, (False, True)):
            if drive := self._search(sizes, tolerance, loose=loose, lead=lead, ranking=ranking).drive:
                return drive
        return None

    def truest_link(self) -> MotorLink | None:
        """The link nearest the chart's first shaft, unless only a less exact one lets advised gears finish."""
        target = float(self.chart.first_shaft_rpm)
        links = sorted(self._possible_links(), key=lambda link: abs(link.output_rpm - target))
        tolerance = speed_tolerance(self.chart.series, self.method)
        for link in links[:_TRUEST_LINKS]:
            if replace(self, links=(link,))._search(Sizes.advised(self.method), tolerance, loose=False).drive:
                return link
        drive = self.finish()
        return drive.link if drive else None

    def _possible_links(self) -> Sequence[MotorLink]:
        tolerance = speed_tolerance(self.chart.series, self.method)
        return self.links or links_to(self.motor, self.chart.first_shaft, tolerance, self.method)

    def _search(
        self, sizes: Sizes, tolerance: float, *, loose: bool, lead: int = 0, ranking: Ranking | None = None
    ) -> Found:
        chart = self.chart
        groups = [self._options(group, sizes, loose) for group in range(len(chart.lowest))]
        if ranking:
            groups[lead] = ranking(groups[lead])
        links = {chart.first_shaft: self._possible_links()}
        return any_drive(Space(chart.series, chart.structure, groups, links, lead), tolerance)

    def _options(self, group: int, sizes: Sizes, loose: bool) -> Options:
        """`loose` admits every pair the checker would, where the solver keeps to the exact rays."""
        rays = self.chart.rays(group)
        if group in self.teeth:
            return Options.of([self.teeth[group]], rays)
        strict = exact_windows(rays, speed_tolerance(self.chart.series, self.method))
        return options_for(rays, ray_windows(self.chart, group, self.method) if loose else strict, sizes)

    def _leaves_room(self, link: MotorLink) -> bool:
        chart = self.chart
        low, high = error_band(chart.series, chart.structure, passable_deviation(chart.series, self.method))
        least = most = np.array(math.log(link.output_rpm / exact(chart.first_shaft)))
        for group in range(len(chart.lowest)):
            rays = chart.rays(group)
            if group in self.teeth:
                shape = [-1 if axis == group else 1 for axis in range(low.ndim)]
                errors = Options.of([self.teeth[group]], rays).errors.reshape(shape)
                low, high = (low - errors).max(group, keepdims=True), (high - errors).min(group, keepdims=True)
                spans = np.zeros((1, 2))
            else:
                windows = zip(ray_windows(chart, group, self.method), rays, strict=True)
                spans = np.log([(window.low / exact(ray), window.high / exact(ray)) for window, ray in windows])
            least, most = np.add.outer(least, spans[:, 0]), np.add.outer(most, spans[:, 1])
        return bool((np.maximum(low, least) <= np.minimum(high, most)).all())
