"""A range box as the loads and the layout see it: a drive with a list of speeds, like a stepped one."""

from dataclasses import dataclass, replace
from itertools import product
from typing import TypeAlias

from propcache.api import cached_property

from engine.kinematics.drive import Drive, MotorLink, Pairs, Speed, ratio_of
from engine.kinematics.series import steps_in, term
from engine.kinematics.stepless import RangeBox, Span
from engine.kinematics.structure import Group, Path, Structure
from engine.text import decimal

_R20 = 2


@dataclass(frozen=True)
class RangeDrive:
    """Each range is reckoned at its two ends and at the standard speeds between them.

    A speed's place is its range, and a path's level is its place in `speeds`.
    """

    box: RangeBox

    @property
    def link(self) -> MotorLink:
        return replace(self.box.link, fast_rpm=self.box.motor_rpm[1])

    @cached_property
    def teeth(self) -> tuple[Pairs, ...]:
        return tuple(tuple(sorted(pairs, key=lambda pair: ratio_of([pair]))) for pairs in self.box.groups)

    @property
    def structure(self) -> Structure:
        """Says only which groups follow which."""
        return Structure(tuple(Group(len(pairs), 0) for pairs in self.teeth))

    @property
    def task(self) -> tuple[Span, Span]:
        """The motor's speeds, and the spindle's as the task states them or else as the box gives them."""
        low, high = (float(decimal(rpm, 4)) for rpm in self.box.spindle_rpm)
        return self.box.motor_rpm, self.box.required_rpm or (low, high)

    def engaged(self, path: Path) -> Pairs:
        return tuple(self.teeth[group][pair] for group, pair in path.pairs)

    def motor_rpm(self, path: Path) -> float:
        link = self.link
        return self.speeds[path.level].actual / (link.ratio * ratio_of(self.engaged(path)) * link.slip)

    @cached_property
    def standard_speeds(self) -> list[float]:
        """nmin, the terms of R20 that some range gives, and nmax."""
        low, high = self.task[1]
        terms = (
            float(term(index)) for index in range(int(steps_in(low)), int(steps_in(high)) + 1) if index % _R20 == 0
        )
        given = (rpm for rpm in terms if any(each.low < rpm < each.high for each in self.box.intervals))
        return [low, *(rpm for rpm in given if low < rpm < high), high]

    @cached_property
    def speeds(self) -> list[Speed]:
        (nmin, *between, nmax), found = self.standard_speeds, list[Speed]()
        ways = [tuple(enumerate(way)) for way in product(*(range(len(pairs)) for pairs in self.teeth))]
        for place, interval in enumerate(self.box.intervals):
            points = [
                (interval.low, interval.low if place else nmin),
                *((rpm, rpm) for rpm in between if interval.low < rpm < interval.high),
                (interval.high, nmax if interval == self.box.intervals[-1] else interval.high),
            ]
            for way, (actual, standard) in product(ways, points):
                path = Path(len(found), fast_motor=False, branch=0, pairs=way)
                if ratio_of(self.engaged(path)) == ratio_of(interval.pairs):
                    found.append(Speed(place, path, actual, standard))
        return found

    @property
    def paths(self) -> tuple[Path, ...]:
        return tuple(speed.path for speed in self.speeds)


AnyDrive: TypeAlias = Drive | RangeDrive
