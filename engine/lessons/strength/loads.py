"""Power, torque and a first diameter for each shaft of the design chain."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from content.limits import limits
from content.quantities import quantities
from content.strength import strength_method
from engine.findings import UnreadableError
from engine.lessons.kit.dossier import Dossier, ShaftLoad
from engine.lessons.sheet.calculation import Calculation, CalculationStep
from engine.lessons.sheet.choice import Choice, ChoiceStep
from engine.lessons.sheet.given import SheetGivens, TypedGivens
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep
from engine.lessons.strength.base import StrengthLesson, offer
from engine.lessons.strength.design_chain import ChainStep, DesignSpeedStep, drive_of
from engine.lessons.work import Work
from engine.notation.binder import Binding
from engine.notation.fields import Field, cues_of
from engine.notation.quantities import read_values
from engine.notation.real_box import names_real_box
from engine.notation.statements import statements
from engine.notation.token import numbers_in, shape, written
from engine.notation.tokens import tokenise
from engine.pictures import Picture, chart_of
from engine.strength.chain import Shaft, chain_of
from engine.strength.formula import formula
from engine.text import text

_SPEEDS = tuple(f"n{number}" for number in range(1, limits().task.chain_shafts + 1))


class _Givens(SheetGivens):
    """Also the shafts' speeds as one list, a real box's wheels, or the power alone for the student's own gearbox."""

    def read(self, typed: str) -> TypedGivens:
        if names_real_box(typed):
            assert isinstance(self.owner, StrengthLesson)
            dossier = self.owner.dossier_of_wheels(typed)
            return TypedGivens(_givens_of(dossier), note=dossier.dump())
        powers = [each for each in statements(typed) if each.symbol.stem[:1] in ("N", "P")]
        if any(shape(each.result) == "n/n" or each.symbol.index == 2 for each in powers):
            raise UnreadableError("loads.two_powers")
        subject, rest = self.subject_in(tokenise(typed))
        named: dict[str, float] = {}
        if subject is None or numbers_in(rest):
            is_bare = shape(rest) == "n" and "N" not in self.draft
            named = read_values(written(rest), ["N"]) if is_bare else self.values_in(rest)
        if _SPEEDS[-1] in named and self.owner.binding(typed).aside:
            raise UnreadableError("read.too_many", limit=len(_SPEEDS))
        is_own = self.owner.offers(self.work) and "n1" not in named and (subject or "n1" not in self.draft)
        return TypedGivens(named, 1 if is_own else None)


def _givens_of(dossier: Dossier) -> dict[str, float]:
    speeds = dossier.drive.standard_speeds
    return ({"N": dossier.power} if dossier.power else {}) | {"n_min": speeds[0], "n_max": speeds[-1]}


def _chain(sheet: Sheet) -> list[Shaft]:
    """Typed speeds are of shafts joined by one gear pair each."""
    if drive := drive_of(sheet):
        return chain_of(drive, drive.paths[sheet.note("chain")])
    numbers = [place + 1 for place, symbol in enumerate(_SPEEDS) if symbol in sheet]
    return [Shaft(number, sheet[f"n{number}"], number - 1, number - 1) for number in numbers]


def _efficiency(sheet: Sheet) -> Choice:
    if drive_of(sheet):
        return Choice()
    span = quantities().quantities["eta_belt"].advised or (1, 1)
    return Choice(advised={"eta_belt": (span[0], 1)}, remark=text("loads.efficiency.no_belt"))


def _powers(sheet: Sheet) -> Calculation:
    chain = _chain(sheet)

    def product(shaft: Shaft, bearings: int, gears: int, *, belt: bool = True, start: str = "N") -> str:
        exponents = {"eta_belt": int(belt and "eta_belt" in sheet), "eta_bearing": bearings, "eta_gear": gears}
        above = [name + f"**{times}" * (times > 1) for name, times in exponents.items() if times > 0]
        below = [name + f"**{-times}" * (times < -1) for name, times in exponents.items() if times < 0]
        return f"N{shaft.number} = " + "/".join(["*".join([start, *above]), *below])

    methods = {
        "project": [product(shaft, shaft.meshes, shaft.meshes) for shaft in chain],
        "own_bearings": [product(shaft, shaft.shafts_before + 1, shaft.meshes) for shaft in chain],
        "earlier_bearings": [product(shaft, shaft.shafts_before, shaft.meshes) for shaft in chain],
    }
    after = [(shaft, shaft.meshes - chain[-1].meshes) for shaft in chain]

    def backward(overall: str | float) -> list[str]:
        return [product(shaft, left, left, belt=False, start=f"N*{overall}") for shaft, left in after]

    if "eta_drive" in sheet:
        methods = {"practicum": backward("eta_drive"), **methods}
    # A student of the practicum need not have named its overall efficiency, unless it would make power from nothing.
    for overall in strength_method().overall_efficiencies if "eta_drive" not in sheet else ():
        if formula(backward(overall)[0]).value(sheet.own) <= sheet["N"]:
            methods[f"practicum:{overall}"] = backward(overall)
    mistakes = {
        "power.one_stage": [product(shaft, 1, 1) for shaft in chain if shaft.meshes > 1],
        "power.belt_forgotten": [product(shaft, shaft.meshes, shaft.meshes, belt=False) for shaft in chain],
        "power.added": [f"N{shaft.number} = N*(eta_gear+eta_bearing)" for shaft in chain],
    }
    return Calculation(methods, mistakes=mistakes, uses=[f"n{shaft.number}" for shaft in chain])


def _torques(sheet: Sheet) -> Calculation:
    numbers, drive = [shaft.number for shaft in _chain(sheet)], drive_of(sheet)
    others = [f"n{number}" for number in numbers] + [str(rpm) for rpm in (drive.link.motor.speeds if drive else ())]
    mistakes = {
        "torque.other_shaft": [f"T{number} = 9550*N{number}/{other}" for number in numbers for other in others],
        "torque.kilogram_constant": [
            f"T{each} = {old}*N{each}/n{each}" for each in numbers for old in (974, 9740, 974000)
        ],
        "torque.no_losses": [f"T{number} = 9550*N/n{number}" for number in numbers],
    }
    return Calculation({"course": [f"T{each} = 9550*N{each}/n{each}" for each in numbers]}, mistakes=mistakes)


def _diameters(sheet: Sheet) -> Calculation:
    def for_each(expression: str) -> list[str]:
        return [f"d_shaft{shaft.number} = {expression.replace('T', f'T{shaft.number}')}" for shaft in _chain(sheet)]

    methods = {"practicum": for_each("cbrt(1000*T/(0.2*tau_first))"), "exact": for_each("cbrt(16000*T/(pi*tau_first))")}
    mistakes = {
        "diameter.square_root": for_each("sqrt(1000*T/(0.2*tau_first))"),
        "diameter.bending_modulus": for_each("cbrt(1000*T/(0.1*tau_first))"),
    }
    return Calculation(methods, mistakes=mistakes, unrounded=True)


class LoadsLesson(StrengthLesson):
    name = "loads"
    practice = ("N=4; n=710 355 125 45", "N=7.5; n=1000 500 250 63", "N=3; n=800 400 160")
    takes = ("N", *_SPEEDS, "eta_bearing", "eta_gear", "eta_belt", "eta_drive", "tau_first")
    needs = (("N",), ("n1", "n_max"))
    derivations = ()
    given_step = _Givens

    def given_fields(self) -> list[Field]:
        """Any shaft's speed goes by the same words."""
        cues = cues_of(["speed", "shaft", "spindle"])
        return [replace(each, cues=cues, roles=frozenset()) if each.index else each for each in super().given_fields()]

    def binding(self, typed: str) -> Binding:
        """Speeds that are not all numbered stand in the order of their shafts."""
        binding = super().binding(typed)
        speeds = {key: each.statement for key, each in binding.bound.items() if key in _SPEEDS}
        is_numbered = all(each.place or each.is_stated for each in speeds.values())
        return (
            binding
            if is_numbered
            else binding.renamed(dict(zip(speeds, sorted(speeds, key=_SPEEDS.index), strict=True)))
        )

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        return [offer(1, text("strength.my_gearbox"), _givens_of(dossier))]

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        drive = drive_of(sheet)
        belted = not drive or any(stage.kind == "belt" for stage in drive.link.stages)
        efficiencies = ["eta_bearing", "eta_gear", *(["eta_belt"] if belted else [])]
        on_the_chart: list[SheetStep[Any]] = [DesignSpeedStep(self, sheet), ChainStep(self, sheet)]
        return [
            *(on_the_chart if drive else []),
            ChoiceStep(self, sheet, "efficiency", efficiencies, _efficiency, instead={"eta_drive": ()}),
            CalculationStep(self, sheet, "powers", _powers),
            CalculationStep(self, sheet, "torques", _torques),
            ChoiceStep(self, sheet, "torsion", ["tau_first"]),
            CalculationStep(self, sheet, "diameters", _diameters),
        ]

    def pictures(self, work: Work) -> Sequence[Picture]:
        sheet = self.sheet(work)
        if (drive := drive_of(sheet)) is None:
            return []
        return [chart_of(drive, sheet.note("chain"))]

    def belongs(self, own: Dossier, current: Dossier) -> bool:
        return own.drive == current.drive

    def recorded(self, dossier: Dossier, work: Work, subject: int) -> Dossier:
        """New loads leave nothing standing that was sized for the old ones."""
        sheet = self.sheet(work)
        numbers = (shaft.number for shaft in _chain(sheet))
        shafts = tuple(ShaftLoad(at, sheet[f"n{at}"], sheet[f"N{at}"], sheet[f"T{at}"]) for at in numbers)
        return Dossier(dossier.drive, sheet["N"], sheet.note("chain"), shafts)
