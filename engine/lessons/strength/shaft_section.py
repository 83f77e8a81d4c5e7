"""A shaft's dangerous section: its equivalent moment, its diameter and its margin against fatigue."""

import math
from collections.abc import Mapping, Sequence

from content.strength import strength_method
from engine.findings import Finding, UnreadableError, remark, wrong
from engine.lessons.sheet.calculation import Calculation
from engine.lessons.sheet.part import SizeStep
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, listed
from engine.lessons.step import Check, Solution
from engine.lessons.strength.base import drawn_shaft, fit_of_diameter, subject_of
from engine.lessons.strength.shaft_statics import places, sections, twisted
from engine.notation.choice import sections_named
from engine.strength.beam import moment_at
from engine.strength.formula import Values, formula, worked_out
from engine.symbols import figure
from engine.text import Value, quote

_STEADY, _REVERSING = "M_e = sqrt(M**2+0.75*T_here**2)", "M_e = sqrt(M**2+T_here**2)"
_SECTION_MODULI = {"": ("0.1*d_shaft**3", "0.2*d_shaft**3"), "_exact": ("pi*d_shaft**3/32", "pi*d_shaft**3/16")}
# Sections this close in their equivalent moments are equally dangerous.
_AS_DANGEROUS = 0.98

EQUIVALENT = Calculation(
    {"steady": [_STEADY], "reversing": [_REVERSING]},
    mistakes={
        "moment.added": ["M_e = M+0.75*T_here", "M_e = M+T_here"],
        "moment.factor_squared": ["M_e = sqrt(M**2+(0.75*T_here)**2)"],
    },
)
LEAST_DIAMETER = Calculation(
    {
        "lectures": ["d_least = cbrt(1000*M_e/(0.1*sigma_shaft))"],
        "exact": ["d_least = cbrt(32000*M_e/(pi*sigma_shaft))"],
    },
    mistakes={
        "diameter.square_root": ["d_least = sqrt(1000*M_e/(0.1*sigma_shaft))"],
        "diameter.torsion_modulus": ["d_least = cbrt(1000*M_e/(0.2*sigma_shaft))"],
    },
    unrounded=True,
)


class SectionStep(SheetStep[str]):
    kind = "section"

    def choices(self) -> Sequence[str]:
        return sections(self.sheet.own)

    def _loading(self, section: str, values: Values) -> dict[str, float]:
        start, end = sorted(twisted(values))
        return {"M": values[moment_at(section)], "T_here": values["T"] * (start <= places(values)[section] <= end)}

    def _equivalent(self, source: str) -> dict[str, float]:
        return {each: formula(source).value(self._loading(each, self.sheet.exact)) for each in self.choices()}

    def facts(self) -> Mapping[str, Value]:
        start, end = sorted(twisted(self.sheet.own))
        moments = {moment_at(each): self.sheet[moment_at(each)] for each in self.choices()}
        return {"sections": tuple(self.choices()), "start": start, "end": end, "moments": listed(moments)}

    def read(self, typed: str) -> str:
        named = sections_named(typed)
        section = named[0] if len(set(named)) == 1 else None
        if section not in places(self.sheet.own):
            raise UnreadableError("section.unknown", typed=quote(typed), sections=tuple(self.choices()))
        return str(section)

    def check(self, answer: str) -> Check:
        by_formula = [self._equivalent(source) for source in (_STEADY, _REVERSING)]
        if not any(moments.get(answer, 0) >= _AS_DANGEROUS * max(moments.values()) for moments in by_formula):
            is_most_bent = answer == max(self.choices(), key=lambda each: self.sheet[moment_at(each)])
            return Check(
                [wrong("section.torque_forgotten" if is_most_bent else "section.not_the_worst", section=answer)]
            )
        own, exact = (self._loading(answer, values) for values in (self.sheet.own, self.sheet.exact))
        stored = self.sheet.answer(answer, own, exact, uses=[moment_at(answer)], note=answer)
        return self.accept(stored, [self.say("accepted", section=answer, values=listed(own))])

    def solve(self, way: str | None) -> Solution:
        moments = self._equivalent(_STEADY)
        compared = tuple(f"{section}: {figure(moment)}" for section, moment in moments.items())
        return Solution(max(moments, key=moments.__getitem__), [self.say("solution", moments=compared)])


def _fatigue_methods(sheet: Sheet) -> dict[str, list[str]]:
    """A steady torque pulses from zero with each start; a reversing one swings through its full value both ways."""
    methods = {}
    for name, (axial, polar) in _SECTION_MODULI.items():
        bending = [f"sigma_a = 1000*M/({axial})", "s_sigma = sigma_end/(K_sigma*sigma_a)"]
        both = "s = s_sigma*s_tau/sqrt(s_sigma**2+s_tau**2)"
        torsion = {
            "steady": [f"tau_a = 1000*T_here/(2*{polar})", "s_tau = tau_end/((K_tau+psi_tau)*tau_a)", both],
            "reversing": [f"tau_a = 1000*T_here/({polar})", "s_tau = tau_end/(K_tau*tau_a)", both],
        }
        for cycle in sorted(torsion, key=lambda cycle: cycle != sheet.note("equivalent")):
            methods[cycle + name] = bending + (torsion[cycle] if sheet["T_here"] else ["s = s_sigma"])
    return methods


def fatigue(sheet: Sheet) -> Calculation:
    def review(values: Values) -> list[Finding]:
        least, advised = strength_method().shaft.fatigue
        if values["s"] < least:
            return [wrong("shaft.fails_in_fatigue", least=least)]
        return [remark("shaft.low_margin", advised=advised)] if values["s"] < advised else []

    asked = ["s_sigma", "s_tau", "s"] if sheet["T_here"] else ["s"]
    mistakes = {"fatigue.added": ["s = s_sigma+s_tau", "s = sqrt(s_sigma**2+s_tau**2)"] if sheet["T_here"] else []}
    return Calculation(_fatigue_methods(sheet), asked, mistakes, review=review, mends="diameter")


class DiameterStep(SizeStep):
    kind = "diameter"
    symbol = "d_shaft"

    def uses(self) -> Sequence[str]:
        return ["d_least"]

    def facts(self) -> Mapping[str, Value]:
        return {"needed": figure(self.sheet["d_least"]), "step": strength_method().diameter_step_mm}

    def judge(self, part: float) -> list[Finding]:
        if part < self.sheet.at_least("d_least"):
            return [wrong("shaft.too_thin", value=part)]
        # Strength grows as the cube, but stiffness and bearings often ask for more than it does.
        findings = (
            [remark("part.oversized", smaller=self.usual())] if part > strength_method().oversize * self.usual() else []
        )
        dossier, number = subject_of(self.sheet)
        if dossier:
            return fit_of_diameter(dossier, number, part) or findings
        widest = self.sheet.own.get("d_wall", part)
        return findings + ([remark("shaft.thins_a_wall", most=figure(widest))] if part > widest else [])

    def usual(self) -> float:
        method, formulas = strength_method(), next(iter(_fatigue_methods(self.sheet).values()))
        margin = worked_out(formulas, self.sheet.exact | {"d_shaft": 1})["s"]
        least, step = (
            max(self.sheet.at_most("d_least"), math.cbrt(method.shaft.fatigue[1] / margin)),
            method.diameter_step_mm,
        )
        if (drawn := drawn_shaft(self.sheet)) and drawn.core >= least * (1 - method.shortfall):
            return drawn.core
        return max(method.least_diameter_mm, step * math.ceil(least / step))

    def solve(self, way: str | None) -> Solution | None:
        drawn = drawn_shaft(self.sheet)
        if drawn is None or drawn.core != self.usual():
            return super().solve(way)
        return Solution(figure(drawn.core), [self.say("for_the_box", diameter=drawn.core, **self.facts())])
