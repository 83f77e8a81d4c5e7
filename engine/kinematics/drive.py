"""A drive as it is built: wheels, and the speeds they really give."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from engine.kinematics.chart import Chart

Pair = tuple[int, int]
"""Teeth or diameters: driving, driven."""
Pairs = tuple[Pair, ...]
Kind = Literal["belt", "gears", "coupling"]


def show_pairs(pairs: Iterable[Pair]) -> str:
    return " ".join(f"{driving}/{driven}" for driving, driven in pairs)


@dataclass(frozen=True)
class Stage:
    """A transmission that is always engaged."""

    kind: Kind
    pair: Pair


@dataclass(frozen=True)
class MotorLink:
    """What turns the first shaft. Without a motor it has no stages, and `rpm` is that shaft's own speed."""

    rpm: float
    stages: tuple[Stage, ...] = ()
    slip: float = 1

    @property
    def ratio(self) -> Fraction:
        return math.prod((Fraction(*stage.pair) for stage in self.stages), start=Fraction(1))

    @property
    def output_rpm(self) -> float:
        return self.rpm * float(self.ratio) * self.slip

    @property
    def teeth_total(self) -> int:
        return sum(sum(stage.pair) for stage in self.stages if stage.kind == "gears")


@dataclass(frozen=True)
class Speed:
    level: int
    path: tuple[int, ...]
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

    def engaged(self, path: tuple[int, ...]) -> Iterator[Pair]:
        return (pairs[choice] for pairs, choice in zip(self.teeth, path, strict=True))

    @property
    def speeds(self) -> list[Speed]:
        """One speed for each way to engage the gears, slowest first."""
        standard, speeds = self.chart.series.speeds, []
        for path in self.chart.structure.paths():
            level = self.chart.structure.level(path)
            actual = self.link.output_rpm * math.prod(driving / driven for driving, driven in self.engaged(path))
            speeds.append(Speed(level, path, actual, float(standard[level])))
        return sorted(speeds, key=lambda speed: (speed.level, speed.actual))

    @property
    def worst(self) -> Speed:
        return max(self.speeds, key=lambda speed: abs(speed.deviation))

    @property
    def teeth_total(self) -> int:
        return self.link.teeth_total + sum(sum(pairs[0]) for pairs in self.teeth)
