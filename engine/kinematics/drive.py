"""A drive as it is built: wheels, and the speeds they really give."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from engine.kinematics.chart import Chart
from engine.kinematics.series import Series
from engine.kinematics.structure import Path, Structure

Pair = tuple[int, int]
"""Teeth or diameters: driving, driven."""
Pairs = tuple[Pair, ...]
Kind = Literal["belt", "gears", "coupling"]


def show_pairs(pairs: Iterable[Pair]) -> str:
    return " ".join(f"{driving}/{driven}" for driving, driven in pairs)


def ratio_of(pairs: Iterable[Pair]) -> Fraction:
    return math.prod((Fraction(*pair) for pair in pairs), start=Fraction(1))


@dataclass(frozen=True)
class Stage:
    """A transmission that is always engaged."""

    kind: Kind
    pair: Pair


COUPLING = Stage("coupling", (1, 1))


@dataclass(frozen=True)
class Motor:
    rpm: float
    fast_rpm: float | None = None
    """The higher speed of a two-speed motor."""
    pulley: int | None = None
    """The diameter of the pulley on its shaft, where the task fixes one."""

    @property
    def speeds(self) -> tuple[float, ...]:
        return (self.rpm, self.fast_rpm) if self.fast_rpm else (self.rpm,)

    @property
    def ratio(self) -> float:
        return self.speeds[-1] / self.rpm

    def __str__(self) -> str:
        return "/".join(f"{rpm:g}" for rpm in self.speeds)


@dataclass(frozen=True)
class MotorLink:
    """What turns the first shaft. Without a motor it has no stages, and `rpm` is that shaft's own speed."""

    rpm: float
    stages: tuple[Stage, ...] = ()
    slip: float = 1
    fast_rpm: float | None = None

    @property
    def motor(self) -> Motor:
        return Motor(self.rpm, self.fast_rpm)

    @property
    def ratio(self) -> Fraction:
        return ratio_of(stage.pair for stage in self.stages)

    @property
    def output_rpm(self) -> float:
        """At the motor's lower speed."""
        return self.rpm * math.prod(stage.pair[0] / stage.pair[1] for stage in self.stages) * self.slip

    @property
    def teeth_total(self) -> int:
        return sum(sum(stage.pair) for stage in self.stages if stage.kind == "gears")


@dataclass(frozen=True)
class Speed:
    place: int
    """In the series, counted from 0."""
    path: Path
    actual: float
    standard: float

    @property
    def deviation(self) -> float:
        return self.actual / self.standard - 1


@dataclass(frozen=True)
class Drive:
    chart: Chart
    link: MotorLink
    teeth: tuple[Pairs, ...]
    """Each group's pairs, from its lowest ray up."""

    @property
    def structure(self) -> Structure:
        return self.chart.structure

    @property
    def task(self) -> Series:
        return self.chart.series

    @property
    def standard_speeds(self) -> list[float]:
        return [float(speed) for speed in self.chart.series.speeds]

    @property
    def paths(self) -> tuple[Path, ...]:
        return self.structure.paths()

    def motor_rpm(self, path: Path) -> float:
        return self.link.motor.speeds[-path.fast_motor]

    def engaged(self, path: Path) -> Iterator[Pair]:
        return (self.teeth[group][pair] for group, pair in path.pairs)

    @property
    def speeds(self) -> list[Speed]:
        """One speed for each way to engage the gears, slowest first."""
        series, speeds = self.chart.series, []
        standard, levels, first_shaft = series.speeds, series.levels, self.link.output_rpm
        for path in self.paths:
            place, by_motor = levels.index(path.level), self.link.motor.ratio if path.fast_motor else 1
            actual = first_shaft * by_motor * math.prod(driving / driven for driving, driven in self.engaged(path))
            speeds.append(Speed(place, path, actual, float(standard[place])))
        return sorted(speeds, key=lambda speed: (speed.place, speed.actual))

    @property
    def worst(self) -> Speed:
        return max(self.speeds, key=lambda speed: abs(speed.deviation))

    @property
    def teeth_total(self) -> int:
        return self.link.teeth_total + sum(sum(pairs[0]) for pairs in self.teeth)
