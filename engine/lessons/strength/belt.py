"""A V-belt: standard pulleys, its speed and length, the centre distance and the wrap angle."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from content.stepless import stepless
from content.strength import strength_method
from engine.assembly.belts import R20, preferred
from engine.findings import Finding, UnreadableError, remark, verdict_of, wrong
from engine.kinematics.drive import Pair, Stage
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.series import steps_in
from engine.kinematics.tolerance import Window, speed_tolerance
from engine.lessons.kit.box_words import belt_words
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.drive.motor_link import check_stages
from engine.lessons.sheet.calculation import Calculation, CalculationStep, single
from engine.lessons.sheet.choice import Choice, ChoiceStep
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.part import PartStep, SizeStep
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep
from engine.lessons.step import Solution
from engine.lessons.strength.base import StrengthLesson, offer, subject_of
from engine.lessons.work import Work
from engine.notation.pairs import read_pairs
from engine.strength.formula import Values, formula
from engine.symbols import figure
from engine.text import Text, Value, decimals, text

_SUM, _GAP = "(d_pulley1+d_pulley2)", "(d_pulley2-d_pulley1)"
_LENGTH = f"belt_first = 2*a_first+pi*{_SUM}/2+{_GAP}**2/(4*a_first)"
_STRAIGHT = f"(belt-pi*{_SUM}/2)"
_DISTANCE = f"a_belt = ({_STRAIGHT}+sqrt({_STRAIGHT}**2-2*{_GAP}**2))/4"


def _too_fast(values: Values) -> list[Finding]:
    most = strength_method().belt.speed_m_s
    return [remark("belt.too_fast", most=most)] if values["v"] > most else []


def _slips(values: Values) -> list[Finding]:
    least = strength_method().belt.least_wrap
    return [remark("belt.little_wrap", least=least)] if values["wrap"] < least else []


_SPEED = replace(
    single(
        "v = pi*d_pulley1*n1/60000",
        {"belt.other_pulley": ["v = pi*d_pulley2*n1/60000"], "belt.per_minute": ["v = pi*d_pulley1*n1/1000"]},
    ),
    review=_too_fast,
)
_WRAP = Calculation(
    {
        "usual": [f"wrap = 180-57*abs({_GAP})/a_belt"],
        "rounded": [f"wrap = 180-60*abs({_GAP})/a_belt"],
        "exact": [f"wrap = 180-2*arcsin(abs({_GAP})/(2*a_belt))"],
    },
    mistakes={"belt.larger_pulley": [f"wrap = 180+57*abs({_GAP})/a_belt"]},
    review=_slips,
)


class _PulleysStep(PartStep[tuple[float, float]]):
    kind = "pulleys"

    @property
    def _window(self) -> Window:
        """From a gearbox, the speeds of the driven pulley that keep every spindle speed within its tolerance."""
        values = self.sheet.own
        if {"n_low", "n_high"} <= values.keys():
            return Window.around(values["n_low"], values["n_high"], share=0)
        return Window.around(values["n2"], share=strength_method().belt.ratio_share)

    def _driven_rpm(self, part: tuple[float, float]) -> float:
        return self.sheet["n1"] * part[0] / part[1] * self.sheet.own.get("slip", self.owner.method.belt.slip)

    def facts(self) -> Mapping[str, Value]:
        belt = self.owner.method.belt
        return {
            "motor": self.sheet["n1"],
            "low": figure(self._window.low),
            "high": figure(self._window.high),
            "slip": self.sheet.own.get("slip", belt.slip),
            "sizes": decimals(preferred((belt.advised_smallest_mm, belt.advised_largest_mm), R20)),
        }

    def read(self, typed: str) -> tuple[float, float]:
        pairs = read_pairs(typed)
        if len(pairs) != 1:
            raise UnreadableError("read.several_numbers")
        return float(pairs[0][0]), float(pairs[0][1])

    def write(self, answer: tuple[float, float]) -> str:
        return "/".join(map(figure, answer))

    def judge(self, part: tuple[float, float]) -> list[Finding]:
        speeds = [self._driven_rpm(part), *([self.sheet["n1"] * part[0] / part[1]] if "slip" not in self.sheet else [])]
        if not any(speed in self._window for speed in speeds):
            if self._driven_rpm((part[1], part[0])) in self._window:
                return [wrong("input.inverted")]
            return [wrong("belt.off_ratio", output=figure(speeds[0]), **self.facts())]
        odd = tuple(size for size in dict.fromkeys(part) if size not in preferred(strength_method().belt.pulleys_mm))
        sizes = check_stages([Stage("belt", (round(part[0]), round(part[1])))], 0, self.owner.method)
        if self._drawn and part != self._drawn:
            sizes.append(remark("belt.unlike_the_scheme", pulleys=self.write(self._drawn)))
        return ([remark("belt.pulley_not_standard", sizes=odd)] if odd else []) + sizes

    @property
    def _drawn(self) -> Pair | None:
        """The pulleys in the student's own scheme."""
        dossier, _ = subject_of(self.sheet)
        return (
            next((stage.pair for stage in dossier.drive.link.stages if stage.kind == "belt"), None) if dossier else None
        )

    def choices(self) -> Sequence[str]:
        return [self.write(self._drawn)] if self._drawn else []

    def settles(self, part: tuple[float, float]) -> Values:
        return {"d_pulley1": part[0], "d_pulley2": part[1]}

    def solve(self, way: str | None) -> Solution | None:
        """Standard pulleys of the advised sizes if any keep the speed; otherwise the driven one is turned to size."""
        if self._drawn and verdict_of(self.judge(self._drawn)).accepted:
            return Solution(self.write(self._drawn), [self.say("as_in_the_scheme")])
        span = strength_method().belt.pulleys_mm
        drivers = list(dict.fromkeys([*self.owner.method.belt.driving_pulleys_mm, *preferred(span)]))
        middle = (self._window.low + self._window.high) / 2
        turned = [(float(driving), float(round(self._driven_rpm((driving, 1)) / middle))) for driving in drivers]
        standard = [
            (float(driving), size) for stride in (R20, 1) for driving in drivers for size in preferred(span, stride)
        ]
        fitting = [
            pair
            for pair in standard + turned
            if span[0] <= pair[1] < span[1] and self._driven_rpm(pair) in self._window
        ]
        best = min(fitting, key=lambda pair: len(self.judge(pair)), default=None)
        return None if best is None else Solution(self.write(best), [self.hint(3)])


class _LengthStep(SizeStep):
    kind = "standard_length"
    symbol = "belt"

    def uses(self) -> Sequence[str]:
        return ["belt_first"]

    @property
    def _shortest(self) -> float:
        """The belt's length with the pulleys touching."""
        touching = (self.sheet["d_pulley1"] + self.sheet["d_pulley2"]) / 2
        return formula(_LENGTH).value(self.sheet.own | {"a_first": touching})

    def _nearest(self) -> list[float]:
        lengths = [length for length in preferred(strength_method().belt.lengths_mm, R20) if length > self._shortest]
        return sorted(lengths, key=lambda length: abs(math.log(length / self.sheet["belt_first"])))

    def facts(self) -> Mapping[str, Value]:
        return {"needed": figure(self.sheet["belt_first"]), "lengths": decimals(sorted(self._nearest()[:6]))}

    def judge(self, part: float) -> list[Finding]:
        if part not in preferred(strength_method().belt.lengths_mm):
            return [wrong("part.not_standard", value=part)]
        if part <= self._shortest:
            return [wrong("belt.pulleys_touch")]
        is_far = abs(steps_in(part / self.sheet["belt_first"])) > R20 and part not in self._nearest()[:2]
        return [remark("belt.far_from_computed")] if is_far else []

    def standard_sizes(self) -> Sequence[float]:
        return preferred(strength_method().belt.lengths_mm)

    def usual(self) -> float | None:
        return next(iter(self._nearest()), None)


def _distance(sheet: Sheet) -> Choice:
    total = sheet["d_pulley1"] + sheet["d_pulley2"]
    low, high = (round(share * total) for share in strength_method().belt.centre_distance)
    return Choice({"a_first": round(total, -1)}, {"a_first": (low, high)}, uses=["d_pulley1"])


class BeltLesson(StrengthLesson):
    name = "belt"
    practice = ("n1=1440; n2=710", "n1=960; n2=500", "n1=2880; n2=1250")
    takes = ("n1", "n2", "n_low", "n_high", "slip")
    needs = (("n1",), ("n2",))
    derivations = ()
    waits_for_parts = False

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        drive, link = dossier.drive, dossier.drive.link
        tolerance = (
            stepless().rules.end_pct / 100
            if isinstance(drive, RangeDrive)
            else speed_tolerance(drive.chart.series, self.method)
        )
        deviations = [each.deviation for each in drive.speeds]
        offers, rpm = [], link.motor.speeds[-1]
        for stage in link.stages:
            driven = rpm * stage.pair[0] / stage.pair[1] * (link.slip if stage.kind == "belt" else 1)
            if stage.kind == "belt":
                low = driven * min(1, (1 - tolerance) / (1 + min(deviations)))
                high = driven * max(1, (1 + tolerance) / (1 + max(deviations)))
                # An offer keeps four figures, and the window must not shrink to them.
                parts = 10 if high < 1000 else 1
                window = {"n_low": math.floor(low * parts) / parts, "n_high": math.ceil(high * parts) / parts}
                values = {"n1": rpm, "n2": driven, **window}
                offers.append(
                    offer(1, text("strength.my_belt", pair="{}/{}".format(*stage.pair)), values | {"slip": link.slip})
                )
            rpm = driven
        return offers

    def summary(self, work: Work) -> Sequence[Text]:
        dossier, _ = self.subject(work)
        belt = dossier.built.box.belt if dossier and dossier.power else None
        return [*super().summary(work), *([belt_words(belt)] if belt else [])]

    def faults(self, values: Values, new: set[str]) -> list[Finding]:
        if "a_first" in new:
            return (
                [wrong("belt.pulleys_touch")]
                if 2 * values["a_first"] <= values["d_pulley1"] + values["d_pulley2"]
                else []
            )
        most = strength_method().belt.greatest_ratio
        return [wrong("belt.ratio_too_great", most=most)] if not 1 / most <= values["n1"] / values["n2"] <= most else []

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        return [
            _PulleysStep(self, sheet),
            CalculationStep(self, sheet, "speed", _SPEED),
            ChoiceStep(self, sheet, "first_distance", ["a_first"], _distance),
            CalculationStep(
                self, sheet, "length", single(_LENGTH, {"belt.whole_circles": [_LENGTH.replace("/2+", "+")]})
            ),
            _LengthStep(self, sheet),
            CalculationStep(self, sheet, "distance", single(_DISTANCE)),
            CalculationStep(self, sheet, "wrap", _WRAP),
        ]
