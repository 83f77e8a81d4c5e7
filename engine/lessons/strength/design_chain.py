"""The design speed, and the chain of shafts that gives it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from propcache.api import cached_property

from engine.assembly.powertrain import TORQUE_FACTOR, Loading, Powertrain
from engine.findings import Finding, UnreadableError, wrong
from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.kinematics.structure import Path
from engine.lessons.kit.numbers import matches, off_value
from engine.lessons.sheet.part import SizeStep
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, listed, written
from engine.lessons.step import Check, Solution
from engine.lessons.strength.base import subject_of
from engine.notation.lists import read_list
from engine.strength.chain import (
    SAME_SPEED,
    chain_of,
    charted_speeds,
    paths_to,
    places_by_root,
    places_by_third,
)
from engine.strength.formula import formula
from engine.symbols import figure
from engine.text import Text, Value, decimals, roman, text

T = TypeVar("T")

_BY_ROOT = "n_design = n_min*(n_max/n_min)**(1/4)"


def drive_of(sheet: Sheet) -> AnyDrive | None:
    dossier, _ = subject_of(sheet)
    return dossier.drive if dossier else None


class _OnDrive(SheetStep[T]):
    @cached_property
    def drive(self) -> AnyDrive:
        drive = drive_of(self.sheet)
        assert drive, "these steps are planned only for a whole drive"
        return drive

    def flavour(self) -> str:
        return "stepless" if isinstance(self.drive, RangeDrive) else ""

    @cached_property
    def speeds(self) -> list[float]:
        return self.drive.standard_speeds


class DesignSpeedStep(_OnDrive[float], SizeStep):
    kind = "design_speed"
    symbol = "n_design"

    @property
    def _by_root(self) -> float:
        return formula(_BY_ROOT).value(self.sheet.own)

    def facts(self) -> Mapping[str, Value]:
        root = formula(_BY_ROOT)
        return {
            "formula": root.written,
            "substituted": root.partly_substituted(self.sheet.own),
            "count": len(self.speeds),
        }

    def _recognised(self, rpm: float) -> tuple[float, str] | None:
        """The standard speed that is meant, and by whose rule."""
        for source, places in (("project", places_by_root(self.speeds)), ("practicum", places_by_third(self.speeds))):
            if speeds := [self.speeds[place] for place in places if abs(rpm / self.speeds[place] - 1) < 0.005]:
                return speeds[0], source
        around = [self.speeds[place] for place in places_by_root(self.speeds)]
        if isinstance(self.drive, RangeDrive) and min(around) < rpm < max(around):
            return min(around, key=lambda each: abs(each - rpm)), "project"
        return (self.usual(), "project") if matches(rpm, [self._by_root], self.owner.method) else None

    def judge(self, part: float) -> list[Finding]:
        if self._recognised(part):
            return []
        if part == self.speeds[0]:
            return [wrong("design_speed.lowest")]
        return [off_value(part, self._by_root)]

    def check(self, answer: float) -> Check:
        if (meant := self._recognised(answer)) is None:
            return super().check(answer)
        return replace(super().check(meant[0]), closing=[self.say(meant[1], **self.facts())])

    def standard_sizes(self) -> Sequence[float]:
        return self.speeds

    def usual(self) -> float:
        return self.speeds[places_by_root(self.speeds)[0]]

    def solve(self, way: str | None) -> Solution:
        working = self.say("solution", value=figure(self._by_root), **self.facts())
        return Solution(figure(self.usual()), [working])


class ChainStep(_OnDrive[list[float]]):
    kind = "chain"
    draws = True

    @cached_property
    def _paths(self) -> list[Path]:
        return paths_to(self.drive, self.sheet["n_design"])

    def facts(self) -> Mapping[str, Value]:
        path = self._paths[0]
        pairs = tuple(f"{driving}/{driven}" for driving, driven in self.drive.engaged(path))
        return {"rpm": self.sheet["n_design"], "first": figure(charted_speeds(self.drive, path)[0]), "pairs": pairs}

    def read(self, typed: str) -> list[float]:
        return [float(entry.value) for entry in read_list(typed)]

    def _is_motors(self, rpm: float) -> bool:
        speeds = [*self.drive.link.motor.speeds, *map(self.drive.motor_rpm, self._paths)]
        return matches(rpm, speeds, self.owner.method)

    def _along(self, path: Path, typed: Sequence[float]) -> list[float] | None:
        """The typed speeds from the first shaft on, if they are this path's; the motor's may stand before them."""
        readings = list(
            zip(charted_speeds(self.drive, path), (shaft.rpm for shaft in chain_of(self.drive, path)), strict=True)
        )
        for order in (list(typed), list(typed)[::-1]):
            speeds = order[1:] if self._is_motors(order[0]) and len(order) > len(readings) else order
            if len(speeds) == len(readings) and all(map(matches, speeds, readings, [self.owner.method] * len(speeds))):
                return speeds
        return None

    def check(self, answer: list[float]) -> Check:
        every = self.drive.paths
        for path in self._paths:
            if speeds := self._along(path, answer):
                values = {
                    f"n{shaft.number}": rpm for shaft, rpm in zip(chain_of(self.drive, path), speeds, strict=True)
                }
                stored = self.sheet.answer(written(values), values, uses=["n_design"], note=every.index(path))
                return self.accept(stored, [text("sheet.right", values=listed(values)), *self._heavier_elsewhere(path)])
        if any(self._along(path, answer) for path in every):
            return Check([wrong("chain.other_speed", rpm=self.sheet["n_design"])])
        lengths = {len(chain_of(self.drive, path)) for path in self._paths}
        if not {len(answer), len(answer) - self._is_motors(answer[0])} & lengths:
            raise UnreadableError("chain.count", sent=len(answer), needed=tuple(sorted(lengths)))
        return Check([wrong("chain.not_a_path")])

    def _heavier_elsewhere(self, path: Path) -> list[Text]:
        """The course sizes every shaft on one chain, which is not always the worst for each of them."""
        chain = chain_of(self.drive, path)
        train = Powertrain(self.drive, Loading(power=1, first_power=1, mesh_efficiency=1, design_rpm=chain[-1].rpm))
        shafts = tuple(
            roman(shaft.number)
            for shaft in chain
            if TORQUE_FACTOR / shaft.rpm < SAME_SPEED * train.torques[shaft.number]
        )
        return [self.say("heavier_elsewhere", shafts=shafts)] if shafts else []

    def solve(self, way: str | None) -> Solution:
        speeds = (shaft.rpm for shaft in chain_of(self.drive, self._paths[0]))
        return Solution(decimals(speeds, 4), [self.say("solution", **self.facts())])
