"""One shaft in full, from the forces of its gears to its margin against fatigue."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from content.strength import strength_method
from engine.assembly.parts import Shaft
from engine.assembly.shaft_checks import belt_pull, nose_force
from engine.findings import Finding, wrong
from engine.lessons.kit.dossier import TORQUE_FROM_POWER, Dossier
from engine.lessons.sheet.calculation import CalculationStep, as_written
from engine.lessons.sheet.choice import Choice, ChoiceStep
from engine.lessons.sheet.given import SheetGivens
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep
from engine.lessons.strength import shaft_statics as statics
from engine.lessons.strength.base import StrengthLesson, numbered_shafts, shaft_offer, subject_of, with_diameter
from engine.lessons.strength.shaft_section import EQUIVALENT, LEAST_DIAMETER, DiameterStep, SectionStep, fatigue
from engine.lessons.work import Work
from engine.notation.fields import Field
from engine.notation.quantities import field_of
from engine.pictures import DiagramsPicture, Picture, ShaftPicture
from engine.strength.beam import PLANES
from engine.strength.formula import Values, formula
from engine.symbols import quantity, stated
from engine.text import Text, text

_LAYOUT = ("span", "x1", "alpha1", "x2", "alpha2", "x3", "alpha3")
_FATIGUE_FACTORS = ("sigma_end", "tau_end", "K_sigma", "K_tau", "psi_tau")
_TYPED_SHAFT = {"span": 300, "x1": 100, "x2": 200}
_SAME_PLACE_MM = 1
_DEFLECTION_SAMPLES = 100


def _loading(dossier: Dossier, shaft: Shaft) -> tuple[Values, Values]:
    """A shaft's loads at its hardest duty, and where its box puts them."""
    box, train, start = dossier.built.box, dossier.train, shaft.supports[0].x
    duty = train.heaviest(shaft.number, in_mesh=True)
    loads, layout = {"T": shaft.torque}, {"span": shaft.span}
    for group in (each for each in train.groups_on(shaft.number) if each.number in duty.engaged):
        side, pair = group.shafts.index(shaft.number), duty.engaged[group.number]
        load = 1 if side else 2
        loads[f"d_pitch{load}"] = box.mesh(group.number, pair)[side].pitch
        layout[f"x{load}"] = box.mesh_x(group.number, pair) - start
        if box.is_folded:
            layout[f"alpha{load}"] = round(box.direction(shaft.number, group.shafts[1 - side]), 1) % 360
    if box.pulley and shaft is box.shafts[0]:
        loads["F"], layout["x3"] = belt_pull(shaft.torque, box.pulley.diameter), box.pulley.middle - start
    if shaft is box.spindle:
        loads["F"], layout["x3"] = nose_force(shaft.torque, shaft.core), shaft.span + box.overhang
    return loads, layout


def _layout_of(loads: Sequence[str]) -> list[str]:
    return [symbol for symbol in _LAYOUT if symbol == "span" or symbol[-1] in loads]


def _layout(sheet: Sheet) -> Choice:
    dossier, number = subject_of(sheet)
    usual = {**_TYPED_SHAFT, "x3": -strength_method().shaft.pulley_overhang_mm, "alpha1": 0, "alpha2": 180, "alpha3": 0}
    usual |= _loading(dossier, dossier.built.box.shaft(number))[1] if dossier else {}
    scale = sheet.given.get("span", usual["span"]) / usual["span"]
    usual |= {place: round(usual[place] * scale, 1) for place in ("x1", "x2")}
    return Choice(
        usual, remark=text("shaft.layout.own_note" if dossier and not dossier.is_laid_out else "shaft.layout.note")
    )


class _Givens(SheetGivens):
    """They may hold the whole layout, and then no later step would draw it."""

    draws = True


class ShaftLesson(StrengthLesson):
    name = "shaft"
    practice = ("T=120; d1=160; d2=70", "T=60; d2=63; F=900", "T=250; d1=200; d2=88")
    takes = (
        *("T", "N", "n", "d_pitch1", "d_pitch2", "F", *_LAYOUT),
        *("M", "M_y", "M_z", "sigma_shaft", "d_wall", *_FATIGUE_FACTORS),
    )
    needs = (("T",), ("d_pitch1", "d_pitch2", "F", "M"))
    derivations = (TORQUE_FROM_POWER, "M = sqrt(M_y**2+M_z**2)", "T_here = T")
    given_step = _Givens

    def given_fields(self) -> list[Field]:
        """On a shaft the first wheel is the driven one."""
        other = {"d_pitch1": field_of("d_pitch2"), "d_pitch2": field_of("d_pitch1")}
        return [replace(each, roles=other.get(each.key, each).roles) for each in super().given_fields()]

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        offers = []
        for shaft in numbered_shafts(dossier):
            if dossier.layout or all(each.number in dossier.gearings for each in dossier.train.groups_on(shaft.number)):
                loads, layout = _loading(dossier, shaft)
                offers.append(shaft_offer(shaft, {**loads, **layout} if dossier.is_laid_out else loads))
        return offers

    def faults(self, values: Values, new: set[str]) -> list[Finding]:
        wanted = ["span", *(f"x{load}" for load in statics.loads_in(values))]
        if not new & set(wanted) or not all(symbol in values for symbol in wanted):
            return []
        return [
            wrong("shaft.same_place", one=one, other=other)
            for (one, left), (other, right) in pairwise(statics.places(values).items())
            if right - left < _SAME_PLACE_MM
        ]

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        loads = statics.loads_in(sheet.given)
        as_beam: list[SheetStep[Any]] = [
            ChoiceStep(self, sheet, "layout", _layout_of(loads), _layout, draws=True),
            *([CalculationStep(self, sheet, "forces", statics.forces)] if loads != ["3"] else []),
            CalculationStep(self, sheet, "reactions", statics.reactions),
            CalculationStep(self, sheet, "moments", statics.moments, draws=True),
            SectionStep(self, sheet),
        ]
        return [
            *(as_beam if "M" not in sheet.given else []),
            CalculationStep(self, sheet, "equivalent", EQUIVALENT),
            ChoiceStep(self, sheet, "allowable", ["sigma_shaft"]),
            CalculationStep(self, sheet, "least_diameter", LEAST_DIAMETER),
            ChoiceStep(self, sheet, "endurance", _FATIGUE_FACTORS),
            DiameterStep(self, sheet),
            CalculationStep(self, sheet, "fatigue", fatigue),
        ]

    def pictures(self, work: Work) -> Sequence[Picture]:
        sheet = self.sheet(work)
        if "moments" in work.answers:
            return [DiagramsPicture(statics.beam_of(sheet.exact), tuple(as_written(self, sheet).items()))]
        loads = statics.loads_in(sheet.own)
        if "M" in sheet.given or not all(symbol in sheet for symbol in _layout_of(loads)):
            return []
        return [ShaftPicture(sheet["span"], tuple((load, sheet[f"x{load}"], sheet[f"alpha{load}"]) for load in loads))]

    def summary(self, work: Work) -> Sequence[Text]:
        sheet = self.sheet(work)
        sag = (
            [text("shaft.sag", value=stated("deflection", greatest_deflection(sheet)))]
            if "moments" in work.answers
            else []
        )
        return [*super().summary(work), *sag]

    def recorded(self, dossier: Dossier, work: Work, subject: int) -> Dossier:
        sheet = self.sheet(work)
        if "R_Ay" not in sheet:
            return dossier
        reaction = max(math.hypot(*(sheet[f"R_{end}{plane}"] for plane in PLANES)) for end in "AB")
        return with_diameter(
            replace(dossier, reactions=dossier.reactions | {subject: reaction}), subject, sheet["d_shaft"]
        )


def greatest_deflection(sheet: Sheet) -> float:
    """The deflection of a plain shaft of the chosen diameter."""
    beam = statics.beam_of(sheet.exact)
    rigidity = (quantity("E").usual or 0) * formula("inertia = pi*d_shaft**4/64").value(sheet.own)
    return max(
        math.hypot(*(beam.deflection(x, plane, rigidity) for plane in PLANES))
        for x in beam.samples(_DEFLECTION_SAMPLES)
    )
