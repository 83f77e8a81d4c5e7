"""Which shafts each group joins, and how fast and how hard each turns at every spindle speed.

From the design speed up the drive passes full power. Below it the spindle's torque grows no more, so the power falls
with the speed.
"""

from dataclasses import dataclass
from itertools import pairwise

from propcache.api import cached_property

from engine.kinematics.drive import Pairs, Speed, Stage
from engine.kinematics.fork import share_centre_distance
from engine.kinematics.range_drive import AnyDrive
from engine.strength.chain import is_direct, paths_to, places_by_root
from engine.symbols import usual

TORQUE_FACTOR = 9550
"""From kW over rpm to N·m."""


def usual_mesh_efficiency() -> float:
    return usual("eta_gear") * usual("eta_bearing")


@dataclass(frozen=True)
class Loading:
    power: float
    """The motor's, in kW."""
    first_power: float
    """What reaches shaft I."""
    mesh_efficiency: float
    design_rpm: float

    @classmethod
    def usual(cls, drive: AnyDrive, power: float) -> "Loading":
        """By the tutor's own efficiencies and design speed."""
        path = paths_to(drive, drive.standard_speeds[places_by_root(drive.standard_speeds)[0]])[0]
        first, losses = power, {"belt": usual("eta_belt"), "gears": usual_mesh_efficiency(), "coupling": 1}
        for stage in drive.link.stages:
            first *= losses[stage.kind]
        return cls(power, first, losses["gears"], next(speed.actual for speed in drive.speeds if speed.path == path))


@dataclass(frozen=True)
class GearGroup:
    """A switched group or a fixed pair. Those between the motor and shaft I are numbered after the others."""

    number: int
    pairs: Pairs
    shafts: tuple[int, int]
    """The driving and the driven."""
    rejoins: bool = False
    """Whether it ends a branch, and so must let go while the other branch drives."""

    @property
    def slides(self) -> bool:
        return self.rejoins or len(self.pairs) > 1


@dataclass(frozen=True)
class Duty:
    """The drive at one spindle speed. The dicts run from the motor to the spindle."""

    speed: Speed
    engaged: dict[int, int]
    """The pair in mesh, by its group's number."""
    rpm: dict[int, float]
    torque: dict[int, float]
    is_direct: bool


class Powertrain:
    def __init__(self, drive: AnyDrive, loading: Loading) -> None:
        self.drive, self.loading, structure = drive, loading, drive.structure
        self.spindle = max(map(len, structure.chains)) + 1
        self.fork = len(structure.common) + 1 if structure.branches else None
        """The shaft at which the branches part."""
        self.has_clutch = not all(structure.forks)
        self.twins = tuple(group + 1 for group in share_centre_distance(structure) or ())

    @cached_property
    def _stages(self) -> list[tuple[Stage, tuple[int, int]]]:
        stages = [stage for stage in self.drive.link.stages if stage.kind != "coupling"]
        return list(zip(stages, pairwise([*range(0, -len(stages), -1), 1]), strict=True))

    @cached_property
    def belt(self) -> tuple[Stage, tuple[int, int]] | None:
        """The last belt from the motor, and its shafts. What comes before it is outside the box."""
        return next((each for each in reversed(self._stages) if each[0].kind == "belt"), None)

    @cached_property
    def link_groups(self) -> list[GearGroup]:
        gears = (each for each in self._stages if each[0].kind == "gears")
        return [
            GearGroup(number, (stage.pair,), shafts)
            for number, (stage, shafts) in enumerate(gears, len(self.drive.teeth) + 1)
        ]

    @cached_property
    def branches(self) -> list[list[GearGroup]]:
        """The shorter first. Its own shafts, which the chart does not name, are numbered after the spindle."""
        found: list[list[GearGroup]] = []
        for fork in sorted(self.drive.structure.forks, key=len):
            first = (self.fork or 0) if found else self.spindle
            shafts = pairwise([self.fork or 0, *range(first + 1, first + len(fork)), self.spindle])
            own = zip(fork, shafts, strict=False)
            found.append([GearGroup(at + 1, self.drive.teeth[at], ends, at == fork[-1]) for at, ends in own])
        return found

    @cached_property
    def groups(self) -> list[GearGroup]:
        """The groups in the box, from the motor's side."""
        order = [shafts for _, shafts in self._stages]
        housed = order[order.index(self.belt[1]) :] if self.belt else order
        common = self.drive.structure.common
        return [
            *(group for group in self.link_groups if group.shafts in housed),
            *(GearGroup(at + 1, self.drive.teeth[at], (at + 1, at + 2)) for at in common),
            *sorted((group for branch in self.branches for group in branch), key=lambda group: group.number),
        ]

    @cached_property
    def shafts(self) -> list[int]:
        """The shafts in the box, from the motor's side to the spindle."""
        every = dict.fromkeys(shaft for group in self.groups for shaft in group.shafts if shaft != self.spindle)
        return [*every, self.spindle]

    def group(self, number: int) -> GearGroup:
        return next(group for group in (*self.groups, *self.link_groups) if group.number == number)

    def groups_on(self, shaft: int) -> list[GearGroup]:
        return [group for group in self.groups if shaft in group.shafts]

    def may_be_cut(self, group: GearGroup) -> bool:
        """Whether its driving wheel may be cut on the shaft. Two such wheels would trap those between them."""
        fixed = (each for each in self.groups if not each.slides and each.shafts[0] == group.shafts[0])
        return group == next(fixed, None)

    @cached_property
    def duties(self) -> list[Duty]:
        return list(map(self._duty, self.drive.speeds))

    def _duty(self, speed: Speed) -> Duty:
        loading, link, path = self.loading, self.drive.link, speed.path
        share, motor_rpm = min(1, speed.actual / loading.design_rpm), self.drive.motor_rpm(path)
        rpm, power = {0: motor_rpm}, {0: loading.power}
        for stage, (driving, driven) in self._stages:
            rpm[driven], power[driven] = rpm[driving] * stage.pair[0] / stage.pair[1], loading.power
        rpm[1], power[1] = link.output_rpm * motor_rpm / link.rpm, loading.first_power
        for at, pair in path.pairs:
            (driving, driven), teeth = self.group(at + 1).shafts, self.drive.teeth[at][pair]
            rpm[driven], power[driven] = rpm[driving] * teeth[0] / teeth[1], power[driving] * loading.mesh_efficiency
        if direct := is_direct(self.drive, path):
            rpm[self.spindle], power[self.spindle] = rpm[self.fork or 0], power[self.fork or 0]
        engaged = {group.number: 0 for group in self.link_groups} | {at + 1: pair for at, pair in path.pairs}
        torque = {shaft: TORQUE_FACTOR * share * power[shaft] / rpm[shaft] for shaft in rpm}
        return Duty(speed, engaged, rpm, torque, direct)

    def heaviest(self, shaft: int, *, in_mesh: bool = False) -> Duty:
        """The duty that twists a shaft most, over every path. Of equals it is the one that bends it most, and
        then the fastest.

        `in_mesh` leaves out those at which none of its wheels works.
        """

        def severity(duty: Duty) -> tuple[float, float, float]:
            own = (group for group in self.groups_on(shaft) if group.number in duty.engaged)
            bending = sum(1 / each.pairs[duty.engaged[each.number]][each.shafts.index(shaft)] for each in own)
            return round(duty.torque[shaft], 6), bending, duty.rpm[shaft]

        own = (duty for duty in self.duties if shaft in duty.torque)
        return max((duty for duty in own if not in_mesh or severity(duty)[1]), key=severity)

    @cached_property
    def torques(self) -> dict[int, float]:
        """The greatest on each shaft."""
        return {shaft: self.heaviest(shaft).torque[shaft] for shaft in self.shafts}

    @cached_property
    def worst_duties(self) -> dict[int, list[Duty]]:
        """For each shaft and each choice of its wheels in mesh, the duties that twist it and wear its bearings most."""
        found: dict[int, list[Duty]] = {}
        for shaft in self.shafts:
            own = [group.number for group in self.groups_on(shaft)]
            duties, worst = [each for each in self.duties if shaft in each.torque], dict[int, Duty]()
            for exponent in (0, 1 / 3):
                rising = sorted(duties, key=lambda each: each.torque[shaft] * each.rpm[shaft] ** exponent)
                by_wheels = {tuple(map(duty.engaged.get, own)): duty for duty in rising}
                worst |= {id(duty): duty for duty in by_wheels.values()}
            found[shaft] = list(worst.values())
        return found

    @cached_property
    def pair_duties(self) -> dict[int, list[Duty]]:
        """For each group by its number, the duty that loads each of its pairs most."""

        def through(group: GearGroup, pair: int) -> Duty:
            own = (duty for duty in self.duties if duty.engaged.get(group.number) == pair)
            return max(own, key=lambda duty: duty.torque[group.shafts[0]])

        groups = (*self.link_groups, *self.groups)
        return {group.number: [through(group, pair) for pair in range(len(group.pairs))] for group in groups}

    @cached_property
    def top_rpm(self) -> dict[int, float]:
        every = {shaft for duty in self.duties for shaft in duty.rpm}
        return {shaft: max(duty.rpm.get(shaft, 0) for duty in self.duties) for shaft in every}
