"""Choosing a pinion's steel, its form factor and its standard module."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from propcache.api import cached_property

from content.layout import layout_rules
from content.limits import limits
from content.modules import standard_modules
from content.strength import gear_steels, strength_method
from engine.assembly.gears import usual_modules
from engine.assembly.plan import Gearing
from engine.findings import Finding, UnreadableError, remark, wrong
from engine.lessons.kit.dossier import Dossier
from engine.lessons.sheet.calculation import Calculation, CalculationStep, single
from engine.lessons.sheet.choice import out_of_range
from engine.lessons.sheet.lesson import SheetLesson
from engine.lessons.sheet.part import SizeStep
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, listed, written
from engine.lessons.step import Check, Solution
from engine.lessons.strength.base import consequences, subject_of
from engine.notation.fields import Field
from engine.notation.quantities import field_of
from engine.notation.symbols import normalise
from engine.strength.formula import formula
from engine.symbols import figure
from engine.text import Text, Value, decimals, quote, text

_FORM_FACTOR = "Y_F = 3.47+13.2/z"
_MODULE_BY_WALL = f"m = d_shaft/(z-{layout_rules().wheels.wall_teeth})"
_GRADE = re.compile(r"\w*\d\w*|\b[тс]вч\b")
_USUAL_TREATMENT = "surface_hardened"


def _treatment(typed: str) -> str | None:
    """A named treatment decides. A grade only picks among its rows, or stands for its usual treatment."""
    plain = normalise(typed)

    def mentions(patterns: Sequence[str]) -> bool:
        return any(re.search(pattern, plain, re.IGNORECASE) for pattern in patterns)

    treated = [name for name, row in gear_steels().items() if mentions(row.words)]
    graded = [name for name, row in gear_steels().items() if mentions(row.grades)]
    return next(iter([name for name in treated if name in graded] or treated or graded), None)


class SteelStep(SheetStep[str]):
    kind = "steel"
    suits_other_parts = True

    def choices(self) -> Sequence[Text]:
        return [text(f"pinion.treatment.{name}") for name in gear_steels()]

    def read(self, typed: str) -> str:
        if _treatment(typed) is None:
            raise UnreadableError("steel.unknown", typed=quote(typed))
        return _GRADE.sub(lambda found: found[0].upper(), " ".join(typed.split()))

    def check(self, answer: str) -> Check:
        name = _treatment(answer)
        is_short = len(answer) <= limits().typed.name_chars
        stored = self.sheet.answer(answer if is_short else gear_steels()[str(name)].example, {}, note=name)
        return self.accept(stored, [self.say("accepted", treatment=text(f"pinion.treatment.{name}"))])

    def solve(self, way: str | None) -> Solution:
        return Solution(gear_steels()[_USUAL_TREATMENT].example, [self.hint(3)])


def _form(sheet: Sheet) -> Calculation:
    share = strength_method().gears.form_factor_share
    return replace(single(_FORM_FACTOR), slack=share * formula(_FORM_FACTOR).value(sheet.own))


class FormStep(CalculationStep):
    """The sample project reads another factor, Y, from a table that the course does not print."""

    def __init__(self, owner: SheetLesson, sheet: Sheet) -> None:
        super().__init__(owner, sheet, "form", _form)

    @property
    def fields(self) -> Sequence[Field]:
        return [*super().fields, field_of("Y_lewis")]

    def read(self, typed: str) -> dict[str, float]:
        factor = super().read(typed)["Y_F"]
        return {"Y_F" if out_of_range({"Y_lewis": factor}, {}) else "Y_lewis": factor}

    def check(self, answer: dict[str, float]) -> Check:
        if "Y_F" in answer:
            return super().check(answer)
        said = [text("sheet.chosen", values=listed(answer)), self.say("tabled")]
        return self.accept(self.sheet.answer(written(answer), answer), said)


class ModuleStep(SizeStep):
    kind = "module"
    symbol = "m"

    @property
    def _computed(self) -> list[str]:
        return [symbol for symbol in ("m_F", "m_H") if symbol in self.sheet]

    def uses(self) -> Sequence[str]:
        return self._computed

    @property
    def _needed(self) -> float:
        return max(self.sheet.at_least(symbol) for symbol in self._computed)

    def facts(self) -> Mapping[str, Value]:
        return {
            "needed": figure(max(self.sheet[symbol] for symbol in self._computed)),
            "least": strength_method().gears.least_module_mm,
            "first_row": decimals(standard_modules().first_row),
        }

    def judge(self, part: float) -> list[Finding]:
        least, usual = strength_method().gears.least_module_mm, self.usual()
        if part not in standard_modules().both_rows:
            return [wrong("pinion.module_not_standard", value=part)]
        if part < self._needed:
            return [wrong("pinion.module_too_small", value=part)]
        if part < least:
            return [wrong("pinion.module_too_fine", value=part, least=least)]
        if part < self.sheet.own.get("m_twin", 0):
            return [remark("pinion.module_unlike_twin", twin=self.sheet["m_twin"])]
        is_oversized = usual and part > max(usual, self._for_the_wall)
        return self._fit(part) or ([remark("part.oversized", smaller=usual)] if usual and is_oversized else [])

    @cached_property
    def _own(self) -> tuple[Dossier, int] | None:
        """The student's box with this group's module still open, and the group's number."""
        dossier, group = subject_of(self.sheet)
        if dossier is None or all(each.number != group for each in dossier.train.groups):
            return None
        return replace(dossier, gearings={at: each for at, each in dossier.gearings.items() if at != group}), group

    def _with(self, module: float) -> Dossier:
        assert self._own
        before, group = self._own
        return replace(before, gearings=before.gearings | {group: Gearing(module, module * self.sheet["psi_m"])})

    @cached_property
    def _drawn(self) -> float | None:
        """The module that the student's box has, if that is strong enough, and keeps once it is chosen."""
        if self._own is None or (module := self._own[0].built.box.gearing(self._own[1]).module) < self._needed:
            return None
        while (larger := self._with(module).built.box.gearing(self._own[1]).module) > module:
            module = larger
        return module

    def _fit(self, module: float) -> list[Finding]:
        if self._own is None:
            return []
        if (needed := self._with(module).built.box.gearing(self._own[1]).module) > module:
            return [remark("build.larger_module_in_the_box", module=needed)]
        return consequences(self._own[0], self._with(module)) if module != self._drawn else []

    @property
    def _for_the_wall(self) -> float:
        """A module taken to leave a wall round the shaft is not oversized."""
        least = formula(_MODULE_BY_WALL).value(self.sheet.own) if "d_shaft" in self.sheet else 0
        return next((module for module in standard_modules().first_row if module >= least), 0)

    def standard_sizes(self) -> Sequence[float]:
        return standard_modules().both_rows

    def solve(self, way: str | None) -> Solution | None:
        solution, drawn = super().solve(way), self._drawn
        by_strength = next((each for each in usual_modules() if each >= self._needed), None)
        if solution and drawn and by_strength and drawn > by_strength:
            return replace(solution, working=[*solution.working, self.say("for_the_box", module=drawn)])
        return solution

    def usual(self) -> float | None:
        least = max(*map(self.sheet.at_most, self._computed), strength_method().gears.least_module_mm)
        if self._drawn:
            return self._drawn
        twin = [module for module in standard_modules().both_rows if module == self.sheet.own.get("m_twin")]
        return next((module for module in [*twin, *standard_modules().first_row] if module >= least), None)
