"""The design chain: the shafts that one path through a drive turns, and how fast."""

import math
from dataclasses import dataclass
from itertools import accumulate
from operator import mul

from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.kinematics.series import steps_in, term
from engine.kinematics.structure import Path

# A speed above this share of another is the same point of the chart, whatever the wheels' errors.
SAME_SPEED = 0.94


@dataclass(frozen=True)
class Shaft:
    number: int
    """As on the chart, from 1."""
    rpm: float
    meshes: int
    """How many gear pairs lie between it and the motor."""
    shafts_before: int
    """How many shafts in bearings of their own do."""


def chain_of(drive: AnyDrive, path: Path) -> list[Shaft]:
    """From the first shaft to the spindle, at their actual speeds."""
    link, structure = drive.link, drive.structure
    first = link.output_rpm * drive.motor_rpm(path) / link.rpm
    speeds = list(accumulate((driving / driven for driving, driven in drive.engaged(path)), mul, initial=first))
    meshes = [sum(stage.kind == "gears" for stage in link.stages) + place for place in range(len(speeds))]
    if is_direct(drive, path):
        speeds, meshes = [*speeds, speeds[-1]], [*meshes, meshes[-1]]
    numbers = [*range(1, len(speeds)), max(map(len, structure.chains)) + 1]
    before = max(0, len(link.stages) - 1)
    return [Shaft(*shaft, before + place) for place, shaft in enumerate(zip(numbers, speeds, meshes, strict=True))]


def is_direct(drive: AnyDrive, path: Path) -> bool:
    """Whether the path reaches the spindle through a clutch."""
    forks = drive.structure.forks
    return bool(forks) and not forks[path.branch]


def charted_speeds(drive: AnyDrive, path: Path) -> list[float]:
    """The same shafts' standard speeds. A stepless drive's chart has none but the actual."""
    if isinstance(drive, RangeDrive):
        return [shaft.rpm for shaft in chain_of(drive, path)]
    chart = drive.chart
    rays = [chart.rays(group)[pair] for group, pair in path.pairs] + ([0] if is_direct(drive, path) else [])
    return [float(term(index)) for index in accumulate(rays, initial=chart.speeds_after([])[-path.fast_motor])]


def paths_to(drive: AnyDrive, rpm: float) -> list[Path]:
    """The paths that give a standard speed; the one with the slowest shafts, and so the heaviest, first."""
    paths = [speed.path for speed in drive.speeds if speed.standard == rpm]
    return sorted(paths, key=lambda path: -sum(1 / shaft.rpm for shaft in chain_of(drive, path)))


def places_by_root(speeds: list[float]) -> list[int]:
    """The standard speeds on either side of nmin·Rn^(1/4), the nearer first."""
    wanted = speeds[0] * (speeds[-1] / speeds[0]) ** 0.25
    above = next(place for place, speed in enumerate(speeds) if speed >= wanted)
    return sorted({max(0, above - 1), above}, key=lambda place: abs(steps_in(speeds[place] / wanted)))


def places_by_third(speeds: list[float]) -> list[int]:
    """The top of the lowest third, rounded either way."""
    return [place for place in dict.fromkeys([math.ceil(len(speeds) / 3) - 1, len(speeds) // 3 - 1]) if place >= 0]
