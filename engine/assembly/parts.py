"""The one model of a box that the checks, the lessons, the pictures and the JSON all read.

Lengths are in mm. x runs along the shafts from the outer face of the left wall, and y and z place an axis in the end
view. A part that slides stands where its block's shift is 0.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from propcache.api import cached_property

from content.strength import Grade, keys, strength_method
from engine.assembly.plan import Gearing
from engine.text import Text, roman, text

Role = Literal["driving", "driven"]
ROLES: tuple[Role, Role] = ("driving", "driven")
Sizes = tuple[int, int, int]
"""A key's width, height and length, or a spline's count, inner and outer diameter."""


def shaft_name(number: int) -> str:
    """The motor's shaft is 0, and those between it and shaft I count down from there."""
    return roman(number) if number > 0 else "I" + "′" * -number if number else "0"


def keyway_of(key: Sizes) -> float:
    """Its depth in the hub."""
    return next(each.height - each.depth for each in keys() if each.width == key[0])


@dataclass(frozen=True)
class Cylinder:
    left: float
    right: float
    diameter: float

    @property
    def length(self) -> float:
        return self.right - self.left

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def moved(self, by: float) -> "Cylinder":
        return Cylinder(self.left + by, self.right + by, self.diameter)


@dataclass(frozen=True)
class Wheel:
    group: int
    pair: int
    role: Role
    shaft: int
    teeth: int
    module: float
    width: float
    x: float
    """The middle of its rim."""
    hub: Cylinder | None
    """A fixed wheel's own hub. One that slides has its block's, and one that is cut on its shaft has none."""
    block: int | None
    speed: float
    """The greatest at its pitch line, in m/s."""

    @property
    def is_integral(self) -> bool:
        return self.hub is None and self.block is None

    @property
    def pitch(self) -> float:
        return self.module * self.teeth

    @property
    def root(self) -> float:
        return self.pitch - 2.5 * self.module

    @property
    def grade(self) -> Grade:
        """The coarsest grade of accuracy that serves at its speed, or else the finest."""
        grades = strength_method().gears.grades
        return next((grade for grade in grades if self.speed <= grade.speed), grades[-1])

    @property
    def rim(self) -> Cylinder:
        return Cylinder(self.x - self.width / 2, self.x + self.width / 2, self.pitch + 2 * self.module)


@dataclass(frozen=True)
class Stop:
    shift: float
    pair: int | None
    """The pair of its group that it engages, 0 for a closed clutch, or None in neutral."""


@dataclass(frozen=True)
class Block:
    """Wheels that slide together, or the sleeve of a direct clutch."""

    number: int
    group: int | None
    """None for the clutch."""
    shaft: int
    hub: Cylinder
    stops: tuple[Stop, ...]
    """From left to right."""

    @property
    def stroke(self) -> float:
        return self.stops[-1].shift

    @property
    def name(self) -> Text:
        return text("build.block", number=self.number) if self.group else text("build.clutch")

    def position_of(self, stop: Stop) -> int:
        """The stops that engage something are numbered from the left; the neutral is 0."""
        return (
            0 if stop.pair is None else 1 + sum(each.pair is not None for each in self.stops[: self.stops.index(stop)])
        )


@dataclass(frozen=True)
class Support:
    x: float
    number: int
    bore: float
    outer: float
    width: float

    @property
    def body(self) -> Cylinder:
        return Cylinder(self.x - self.width / 2, self.x + self.width / 2, self.outer)


@dataclass(frozen=True)
class Shaft:
    number: int
    steps: tuple[Cylinder, ...]
    """From left to right."""
    supports: tuple[Support, Support]
    core: float
    """Between the bearings: its diameter, or the inner one of its splines."""
    seat: float
    """The diameter that its wheels are bored to."""
    thinnest: float
    """The least diameter that carries torque."""
    torque: float
    hub_length: float
    """The least that carries its torque."""
    spline: Sizes | None
    key: Sizes | None
    """Under each wheel, if it has no splines."""
    ends: tuple[tuple[Cylinder, Sizes], ...] = ()
    """Each end beyond a bearing that carries a pulley or half a clutch, with its key."""
    bore: float = 0
    y: float = 0
    z: float = 0

    @property
    def name(self) -> str:
        return shaft_name(self.number)

    @property
    def keyway(self) -> float:
        return keyway_of(self.key) if self.key else 0

    @property
    def span(self) -> float:
        return self.supports[1].x - self.supports[0].x


@dataclass(frozen=True)
class Belt:
    pulleys: tuple[int, int]
    section: str
    count: int
    speed: float
    width: float
    """Of the pulleys."""
    sized_at: float = 0
    """The speed that decides the count, which with a two-speed motor may be the lower one."""


@dataclass(frozen=True)
class Assembly:
    shafts: tuple[Shaft, ...]
    """From the motor's side; the spindle is the last."""
    wheels: tuple[Wheel, ...]
    blocks: tuple[Block, ...]
    walls: tuple[tuple[float, float], ...]
    """The two faces of each, from left to right. Between two bays with no bearing there, they coincide."""
    belt: Belt | None
    pulley: Cylinder | None
    clutch_half: tuple[int, Cylinder] | None
    """The shaft that a direct clutch joins to the spindle, and the half that is keyed on it."""
    is_folded: bool = False
    """Whether the axes have their places in the end view."""

    @property
    def spindle(self) -> Shaft:
        return self.shafts[-1]

    @property
    def overhang(self) -> float:
        return self.spindle.steps[-1].right - self.spindle.supports[1].x

    @property
    def widths(self) -> tuple[float, ...]:
        """Of the bays."""
        return tuple(right[0] - left[1] for left, right in pairwise(self.walls))

    def wheels_of(self, block: Block) -> list[Wheel]:
        return [wheel for wheel in self.wheels if wheel.block == block.number]

    @property
    def clusters(self) -> list[Block]:
        """The blocks of two or three wheels."""
        return [block for block in self.blocks if len(self.wheels_of(block)) > 1]

    def rims_of(self, block: Block) -> float:
        """The block's width over its rims."""
        rims = [wheel.rim for wheel in self.wheels_of(block)]
        return round(max(rim.right for rim in rims) - min(rim.left for rim in rims), 3)

    def shaft(self, number: int) -> Shaft:
        return next(shaft for shaft in self.shafts if shaft.number == number)

    def mesh(self, group: int, pair: int = 0) -> tuple[Wheel, Wheel]:
        """The driving wheel and the driven one."""
        return self._by_place[group, pair, "driving"], self._by_place[group, pair, "driven"]

    @cached_property
    def _by_place(self) -> dict[tuple[int, int, Role], Wheel]:
        return {(wheel.group, wheel.pair, wheel.role): wheel for wheel in self.wheels}

    def gearing(self, group: int) -> Gearing:
        return Gearing(self.mesh(group)[0].module, self.mesh(group)[0].width)

    def mesh_x(self, group: int, pair: int) -> float:
        return next(wheel.x for wheel in self.mesh(group, pair) if wheel.block is None)

    def centre_distance(self, group: int) -> float:
        return sum(wheel.pitch for wheel in self.mesh(group)) / 2

    def direction(self, start: int, end: int) -> float:
        """From one axis to another, in degrees from y toward z."""
        one, other = self.shaft(start), self.shaft(end)
        return math.degrees(math.atan2(other.z - one.z, other.y - one.y)) % 360
