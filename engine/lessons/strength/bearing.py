"""A ball bearing: its load, the capacity it needs, a choice from the catalogue, and its life."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from content.strength import Bearing, bearings, strength_method
from engine.findings import Finding, UnreadableError, remark, wrong
from engine.lessons.kit.dossier import Dossier
from engine.lessons.sheet.calculation import CalculationStep, single
from engine.lessons.sheet.choice import ChoiceStep
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.part import PartStep
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep
from engine.lessons.step import Solution
from engine.lessons.strength.base import (
    StrengthLesson,
    consequences,
    drawn_shaft,
    numbered_shafts,
    shaft_offer,
    subject_of,
)
from engine.lessons.work import Work
from engine.notation.number import is_adopted
from engine.notation.statements import meant, statements
from engine.strength.formula import Values
from engine.symbols import figure
from engine.text import Text, Value, lines, quote

_SHOWN = 8


def _strongest(values: Values) -> list[Finding]:
    most = max(bearing.capacity for bearing in bearings())
    return [wrong("bearing.none_adequate", most=most)] if values["C_needed"] > most else []


_LOAD = single("P = V*F_r*K_safety*K_T", {"bearing.factors_forgotten": ["P = F_r"]})
_REVOLUTIONS = single("revolutions = 60*n*life/10**6", {"bearing.minutes": ["revolutions = n*life/10**6"]})
_CAPACITY = replace(
    single(
        "C_needed = P*cbrt(revolutions)/1000",
        {
            "diameter.square_root": ["C_needed = P*sqrt(revolutions)/1000"],
            "bearing.roller_exponent": ["C_needed = P*revolutions**0.3/1000"],
        },
    ),
    review=_strongest,
    mends="factors",
)
_LIFE = single(
    "life_made = 10**6/(60*n)*(1000*C/P)**3",
    {"bearing.minutes": ["life_made = 10**6/n*(1000*C/P)**3"], "bearing.in_revolutions": ["life_made = (1000*C/P)**3"]},
)


def _with_bearing(dossier: Dossier, shaft: int, number: int) -> Dossier:
    bare = replace(dossier, bearings={at: each for at, each in dossier.bearings.items() if at != shaft})
    is_own = bare.built.box.shaft(shaft).supports[1].number == number
    return bare if is_own else replace(bare, bearings=bare.bearings | {shaft: number})


def _thicker_shaft(before: Dossier, after: Dossier, shaft: int) -> list[Finding]:
    old, new = (each.built.box.shaft(shaft).core for each in (before, after))
    return [remark("build.shaft_grows", old=old, new=new)] if new > old else []


class _ChoiceStep(PartStep[int]):
    kind = "choice"

    def uses(self) -> Sequence[str]:
        return ["C_needed"]

    @property
    def _fitting(self) -> list[Bearing]:
        """The journal may be made thicker than the shaft needs, not thinner."""
        return [bearing for bearing in bearings() if bearing.bore >= self.sheet.own.get("d_shaft", 0)]

    @property
    def _adequate(self) -> list[Bearing]:
        return [bearing for bearing in self._fitting if bearing.capacity >= self.sheet.at_least("C_needed")]

    def ask(self) -> Sequence[Text]:
        end = max(_SHOWN, self._fitting.index(self._adequate[0]) + _SHOWN // 2)
        rows = [self.say("row", **bearing.model_dump()) for bearing in self._fitting[end - _SHOWN : end]]
        return [*super().ask(), lines(rows)]

    def facts(self) -> Mapping[str, Value]:
        return {"needed": figure(self.sheet["C_needed"])}

    def read(self, typed: str) -> int:
        """6305 is the 305 of other catalogues."""
        found = sorted(meant(statements(typed)), key=is_adopted, reverse=True)
        plain = (each.result[0] for each in found if len(each.result) == 1 and not each.unit)
        digits = (each.digits.removeprefix("6") if len(each.digits) == 4 else each.digits for each in plain)
        number = next((int(each) for each in digits if len(each) == 3 and each.isdecimal()), None)
        if number is None:
            raise UnreadableError("bearing.not_a_number", typed=quote(typed))
        if not any(bearing.number == number for bearing in bearings()):
            raise UnreadableError("bearing.not_listed", number=str(number))
        return number

    def _bearing(self, number: int) -> Bearing:
        return next(bearing for bearing in bearings() if bearing.number == number)

    def judge(self, part: int) -> list[Finding]:
        bearing = self._bearing(part)
        if bearing not in self._fitting:
            return [wrong("bearing.bore_too_small", number=part, bore=bearing.bore, shaft=self.sheet["d_shaft"])]
        if bearing not in self._adequate:
            return [wrong("bearing.too_weak", number=part, capacity=bearing.capacity)]
        dossier, shaft = subject_of(self.sheet)
        if dossier and part != dossier.built.box.shaft(shaft).supports[1].number:
            after = _with_bearing(dossier, shaft, part)
            if (kept := after.built.box.shaft(shaft).supports[1].number) != part:
                return [remark("build.other_bearing_in_the_box", number=kept), *consequences(dossier, after)]
            if changes := _thicker_shaft(dossier, after, shaft) + consequences(dossier, after):
                return changes
        elif dossier:
            return []
        lighter = [each for each in self._adequate if each.bore <= bearing.bore and each.capacity < bearing.capacity]
        is_oversized = lighter and bearing.capacity > strength_method().oversize * self.sheet["C_needed"]
        return [remark("part.oversized", smaller=lighter[0].number)] if is_oversized else []

    def settles(self, part: int) -> Values:
        return {"C": self._bearing(part).capacity, "journal": self._bearing(part).bore}

    def write(self, answer: int) -> str:
        return str(answer)

    def solve(self, way: str | None) -> Solution:
        first = min(self._adequate, key=lambda each: each.capacity < self.sheet.at_most("C_needed"))
        drawn = drawn_shaft(self.sheet)
        bearing = next((each for each in self._adequate if drawn and each.number == drawn.supports[1].number), first)
        reason = self.hint(3) if bearing == first else self.say("for_the_box", number=first.number)
        return Solution(str(bearing.number), [reason, self.say("row", **bearing.model_dump())])


class BearingLesson(StrengthLesson):
    name = "bearing"
    practice = ("Fr=2100; n=500; d=25", "Fr=3900; n=250; d=30", "Fr=1500; n=1000; d=20")
    takes = ("F_r", "R_x", "R_y", "R_z", "P", "n", "d_shaft", "life", "V", "K_safety", "K_T")
    needs = (("F_r", "P"), ("n",))
    derivations = tuple(f"F_r = sqrt(R_{one}**2+R_{other}**2)" for one, other in ("yz", "xy", "xz"))

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        """A shaft's two bearings are alike. Of the spindle's it is the front one, which carries more."""
        offers = []
        for shaft in (each for each in numbered_shafts(dossier) if each.number in dossier.reactions):
            rpm = dossier.train.heaviest(shaft.number, in_mesh=True).rpm[shaft.number]
            values = {"F_r": dossier.reactions[shaft.number], "n": rpm, "d_shaft": shaft.supports[1].bore}
            offers.append(shaft_offer(shaft, values))
        return offers

    def recorded(self, dossier: Dossier, work: Work, subject: int) -> Dossier:
        return _with_bearing(dossier, subject, int(self.sheet(work).note("choice")))

    def faults(self, values: Values, new: set[str]) -> list[Finding]:
        widest = max(bearing.bore for bearing in bearings())
        return [wrong("bearing.none_so_wide", most=widest)] if "d_shaft" in new and values["d_shaft"] > widest else []

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        has_load = "P" in sheet.given
        return [
            ChoiceStep(self, sheet, "factors", ["life"] if has_load else ["life", "V", "K_safety", "K_T"]),
            *([] if has_load else [CalculationStep(self, sheet, "load", _LOAD)]),
            CalculationStep(self, sheet, "revolutions", _REVOLUTIONS),
            CalculationStep(self, sheet, "capacity", _CAPACITY),
            _ChoiceStep(self, sheet),
            CalculationStep(self, sheet, "life", _LIFE),
        ]
