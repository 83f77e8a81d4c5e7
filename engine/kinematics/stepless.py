"""A stepless motor behind a range box, and the spindle speeds they give."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise, product
from typing import Literal

from engine.kinematics.drive import COUPLING, MotorLink, Pairs, Stage, ratio_of

Span = tuple[float, float]
"""The least and the greatest speed."""
JointKind = Literal["overlap", "gap", "meet"]

DIRECT = (COUPLING,)


@dataclass(frozen=True)
class Interval:
    """What the spindle can do in one gear range."""

    low: float
    high: float
    pairs: Pairs
    """The pair engaged in each group."""

    @property
    def span(self) -> Span:
        return self.low, self.high


@dataclass(frozen=True)
class Joint:
    """Where a range ends and the next faster one starts."""

    end: float
    start: float

    @property
    def kind(self) -> JointKind:
        return "meet" if math.isclose(self.end, self.start) else "overlap" if self.end > self.start else "gap"

    @property
    def span(self) -> Span:
        return min(self.end, self.start), max(self.end, self.start)

    @property
    def width(self) -> float:
        return 0 if self.kind == "meet" else abs(self.end - self.start)


@dataclass(frozen=True)
class RangeBox:
    """Stored as JSON with its pictures, so its fields last for ever."""

    motor_rpm: Span
    stages: tuple[Stage, ...]
    slip: float
    groups: tuple[Pairs, ...]
    required_rpm: Span | None = None
    power: float | None = None

    @property
    def link(self) -> MotorLink:
        """With the motor at its least speed."""
        return MotorLink(self.motor_rpm[0], self.stages, self.slip)

    @property
    def ways(self) -> int:
        """How many ways the gears can be engaged."""
        return math.prod(map(len, self.groups))

    @property
    def intervals(self) -> list[Interval]:
        """Slowest first. Two ways to engage the gears that give the very same ratio are one range."""
        ways: dict[Fraction, Pairs] = {}
        for pairs in product(*self.groups):
            ways.setdefault(ratio_of(pairs), pairs)
        link = self.link.ratio
        low, high = (rpm * self.slip for rpm in self.motor_rpm)
        return [Interval(low * (link * ratio), high * (link * ratio), ways[ratio]) for ratio in sorted(ways)]

    @property
    def joints(self) -> list[Joint]:
        return [Joint(slower.high, faster.low) for slower, faster in pairwise(self.intervals)]

    @property
    def spindle_rpm(self) -> Span:
        intervals = self.intervals
        return intervals[0].low, intervals[-1].high

    @property
    def teeth_total(self) -> int:
        return self.link.teeth_total + sum(sum(pairs[0]) for pairs in self.groups)
