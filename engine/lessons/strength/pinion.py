"""A pinion: its steel, allowable stresses and module, and the checks of its teeth and its wall."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from statistics import fmean
from typing import Any

from content.layout import layout_rules
from content.modules import standard_modules
from content.strength import gear_steels, strength_method
from engine.assembly.gears import pair_widths
from engine.assembly.parts import Wheel
from engine.assembly.plan import Gearing
from engine.findings import Finding, remark, unreadable, wrong
from engine.kinematics.drive import show_pairs
from engine.lessons.kit.dossier import TORQUE_FROM_POWER, Dossier
from engine.lessons.sheet.calculation import Calculation, CalculationStep, single
from engine.lessons.sheet.choice import Choice, ChoiceStep
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, overloads
from engine.lessons.strength.base import StrengthLesson, offer, subject_of
from engine.lessons.strength.pinion_parts import FormStep, ModuleStep, SteelStep
from engine.lessons.work import Work
from engine.notation.binder import Binding
from engine.strength.formula import Values
from engine.symbols import figure
from engine.text import Text, decimal, lines, text

_ALLOWABLE = Calculation(
    {"course": ["sigma_FP = sigma_Flim*K_Fc*K_FL/S_F", "sigma_HP = sigma_Hlim*K_HL/S_H"]},
    mistakes={"allowable.multiplied": ["sigma_FP = sigma_Flim*K_Fc*K_FL*S_F", "sigma_HP = sigma_Hlim*K_HL*S_H"]},
)
# The lectures ask for a wall of two modules under the roots, which the practicum's rule exceeds.
_WALL = Calculation(
    {"course": [f"z_min = d_shaft/m+{layout_rules().wheels.wall_teeth}"], "lectures": ["z_min = d_shaft/m+6.5"]},
    unrounded=True,
    review=lambda values: [remark("pinion.thin_wall", teeth=values["z"])] if values["z"] < values["z_min"] else [],
)


def own_meshes(dossier: Dossier) -> dict[int, tuple[Wheel, Wheel]]:
    """By its number, each group's most loaded pair: the one that needs the widest rim for the torque through it."""
    if not dossier.is_loaded:
        return {}
    train, box = dossier.train, dossier.built.box
    needs = {group.number: pair_widths(train, group, box.gearing(group.number).module) for group in train.groups}
    return {number: box.mesh(number, int(needs[number].argmax())) for number in sorted(needs)}


def mesh_label(mesh: tuple[Wheel, Wheel]) -> Text:
    return text("strength.mesh", number=mesh[0].group, pair=show_pairs([(mesh[0].teeth, mesh[1].teeth)]))


def _limits(sheet: Sheet) -> Choice:
    treatment = gear_steels()[sheet.note("steel")]
    advised = {"sigma_Flim": treatment.bending, "sigma_Hlim": treatment.contact}
    return Choice({symbol: round(fmean(span)) for symbol, span in advised.items()}, advised, uses=["steel"])


def _factors(sheet: Sheet) -> Choice:
    grades = tuple(text("pinion.factors.grade", **grade.model_dump()) for grade in strength_method().gears.grades)
    note, (dossier, group) = text("pinion.factors.note", grades=grades), subject_of(sheet)
    if dossier is None or group not in own_meshes(dossier):
        return Choice(remark=note)
    wheel = own_meshes(dossier)[group][0]
    speed = text("pinion.factors.speed", speed=decimal(wheel.speed, 2), grade=wheel.grade.grade)
    return Choice({"K_v": wheel.grade.factor, "psi_m": wheel.width / wheel.module}, remark=lines([note, speed]))


def _beyond_the_table(symbol: str) -> Callable[[Values], list[Finding]]:
    largest = standard_modules().both_rows[-1]
    return lambda values: [wrong("pinion.no_module", largest=largest)] if values[symbol] > largest else []


def _bending(sheet: Sheet) -> Calculation:
    methods = {
        "lectures": ["m_F = cbrt(2000*T*K*Y_F/(z*psi_m*sigma_FP))"],
        "practicum": ["m_F = 14*cbrt(T*K*Y_F/(psi_bd*z**2*sigma_FP))"],
    }
    if "n" in sheet:
        methods["project"] = ["m_F = cbrt(19500000*N*K/(Y_lewis*z*psi_m*sigma_FP*n))"]
    if "project" in methods and any("Y_lewis" in sheet.work.value(step)["own"] for step in sheet.work.answers):
        methods = {"project": methods["project"], **methods}
    mistakes = {
        "diameter.square_root": ["m_F = sqrt(2000*T*K*Y_F/(z*psi_m*sigma_FP))"],
        "pinion.widths_mixed": [
            "m_F = 14*cbrt(T*K*Y_F/(psi_m*z**2*sigma_FP))",
            "m_F = cbrt(2000*T*K*Y_F/(z*psi_bd*sigma_FP))",
        ],
    }
    return Calculation(methods, mistakes=mistakes, unrounded=True, review=_beyond_the_table("m_F"), mends="factors")


def _contact(sheet: Sheet) -> Calculation:
    right = "m_H = cbrt(2000*T*K*(u+1)/(psi_m*u)*(436/(z*sigma_HP))**2)"
    mistakes = {"pinion.ratio_inverted": [right.replace("(u+1)/(psi_m*u)", "(u+1)/psi_m")]}
    return replace(single(right, mistakes), unrounded=True, review=_beyond_the_table("m_H"), mends="factors")


def _stresses(sheet: Sheet) -> Calculation:
    before = ["F_t = 2000*T/(m*z)", "width = psi_m*m"]
    contact = ["sigma_H = 436*sqrt(F_t*K*(u+1)/(width*m*z*u))"] if "sigma_HP" in sheet and "u" in sheet else []
    methods = {"lectures": [*before, "sigma_F = F_t*K*Y_F/(width*m)", *contact]}
    lewis = {"project": [*before, "sigma_F = F_t*K/(Y_lewis*width*m)", *contact]}
    methods = lewis | methods if sheet.note("bending") == "project" else methods
    allowables = {"sigma_F": "sigma_FP"} | ({"sigma_H": "sigma_HP"} if contact else {})
    return Calculation(methods, list(allowables), review=lambda values: overloads(values, allowables), mends="module")


class PinionLesson(StrengthLesson):
    name = "pinion"
    practice = ("T=75; z1=21; z2=42; d=25", "T=140; z1=22; z2=62; d=30", "N=5.5; n=250; z1=24; z2=96; d=35")
    takes = (
        *("T", "N", "n", "z1", "z2", "z", "u", "d_shaft", "m_twin", "sigma_FP", "sigma_HP"),
        *("K", "K_v", "K_beta", "psi_m", "psi_bd", "Y_F", "Y_lewis"),
    )
    needs = (("T",), ("z",), ("u", "z2", "sigma_FP"))
    derivations = (
        *(TORQUE_FROM_POWER, "N = T*n/9550", "z = z1", "u = z2/z", "K = K_v*K_beta"),
        *("psi_m = psi_bd*z", "psi_bd = psi_m/z", "Y_F = 1/Y_lewis", "Y_lewis = 1/Y_F"),
    )

    def binding(self, typed: str) -> Binding:
        binding = super().binding(typed)
        return binding.renamed({"z": "z1"}) if "z2" in binding.bound and "z1" not in binding.bound else binding

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        offers = []
        for number, (driving, driven) in own_meshes(dossier).items():
            pinion, wheel = (driving, driven) if driving.teeth <= driven.teeth else (driven, driving)
            duty, share = dossier.train.pair_duties[number][pinion.pair], pinion.teeth / driving.teeth
            values = {"T": duty.torque[driving.shaft] * share, "n": duty.rpm[pinion.shaft]}
            values |= {"z": pinion.teeth, "z2": wheel.teeth}
            if not pinion.is_integral:
                values["d_shaft"] = dossier.built.box.shaft(pinion.shaft).seat
            offers.append(offer(number, mesh_label((driving, driven)), values))
        return offers

    def faults(self, values: Values, new: set[str]) -> list[Finding]:
        is_reversed = "z2" in new and values["z2"] < values["z"]
        return [unreadable("pinion.not_the_smaller", teeth=figure(values["z"]))] if is_reversed else []

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        given = sheet.given
        steel: list[SheetStep[Any]] = [
            SteelStep(self, sheet),
            ChoiceStep(self, sheet, "limits", ["sigma_Flim", "sigma_Hlim"], _limits),
            ChoiceStep(self, sheet, "safety", ["S_F", "S_H", "K_Fc", "K_FL", "K_HL"]),
            CalculationStep(self, sheet, "allowable", _ALLOWABLE),
        ]
        instead = {"K": ("K_v", "K_beta"), "psi_bd": ("psi_m",), "Y_lewis": ()}
        in_contact = "u" in given and ("sigma_HP" in given or "sigma_FP" not in given)
        return [
            *(steel if "sigma_FP" not in given else []),
            *([FormStep(self, sheet)] if "Y_F" not in given else []),
            ChoiceStep(self, sheet, "factors", ["K_v", "K_beta", "psi_m"], _factors, instead),
            CalculationStep(self, sheet, "bending", _bending),
            *([CalculationStep(self, sheet, "contact", _contact)] if in_contact else []),
            ModuleStep(self, sheet),
            CalculationStep(self, sheet, "stresses", _stresses),
            *([CalculationStep(self, sheet, "wall", _WALL)] if "d_shaft" in given else []),
        ]

    def recorded(self, dossier: Dossier, work: Work, subject: int) -> Dossier:
        sheet = self.sheet(work)
        return replace(dossier, gearings=dossier.gearings | {subject: Gearing(sheet["m"], sheet["width"])})
