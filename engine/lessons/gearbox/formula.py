"""The structural formula."""

import math
from collections.abc import Mapping
from itertools import accumulate, permutations

from content.tables import Method, limits
from engine.findings import Finding, UnreadableError, remark, verdict_of, wrong
from engine.kinematics.series import Series, term
from engine.kinematics.structure import Group, Structure, workable_structures
from engine.lessons.gearbox.given import widest_range
from engine.lessons.gearbox.project import GearboxStep
from engine.lessons.gearbox.rays import motor_beyond_reach
from engine.lessons.gearbox.variants import grid_picture, variants_page
from engine.lessons.step import Check, Page, Solution
from engine.lessons.work import Answer
from engine.notation.formula import read_formula
from engine.text import Text, Value, power, subscript


def check_structure(structure: Structure, series: Series, method: Method) -> list[Finding]:
    faults = _group_sizes(structure, series.count, method) or _coverage(structure, series.count)
    return faults or _group_ranges(structure, series, method) or _shape(structure, series.count)


def _group_sizes(structure: Structure, count: int, method: Method) -> list[Finding]:
    least, most = method.structure.smallest_group, method.structure.largest_group
    misfits = [group for group in structure.groups if not least <= group.size <= most]
    if not misfits:
        return []
    swapped = Structure(tuple(Group(group.characteristic, group.size) for group in structure.groups))
    if swapped.combinations == count and _covers(swapped, count):
        return [wrong("formula.swapped")]
    return [wrong("formula.group_size", group=str(group), least=least, most=most) for group in misfits]


def _covers(structure: Structure, count: int) -> bool:
    return all(group.characteristic for group in structure.groups) and structure.levels == set(range(count))


def _coverage(structure: Structure, count: int) -> list[Finding]:
    if structure.combinations > limits().task.gear_combinations:
        return [wrong("formula.wrong_count", made=structure.combinations, count=count)]
    if _covers(structure, count):
        return []
    if structure.combinations != count:
        if sum(structure.sizes) == count:
            return [wrong("formula.sizes_added", count=count, made=structure.combinations)]
        return [wrong("formula.wrong_count", made=len(structure.levels), count=count)]
    missing = tuple(subscript("n", level + 1) for level in range(count) if level not in structure.levels)
    gaps = [wrong("formula.gaps", missing=missing)] if missing else []
    return _misconceived_characteristics(structure) + gaps


def _misconceived_characteristics(structure: Structure) -> list[Finding]:
    characteristics = sorted(group.characteristic for group in structure.groups)
    first = characteristics[0]
    if first == 0 or (len(characteristics) > 2 and characteristics == list(range(1, len(characteristics) + 1))):
        numbered = characteristics == list(range(first, first + len(characteristics)))
        return [wrong("formula.groups_numbered" if numbered else "formula.no_main_group")]
    if first != 1:
        return [wrong("formula.no_main_group")]
    for order in permutations(structure.groups) if len(characteristics) > 2 else ():
        if [group.characteristic for group in order] == [1, *accumulate(group.size for group in order[:-1])]:
            return [wrong("formula.characteristics_added")]
    return []


def _group_ranges(structure: Structure, series: Series, method: Method) -> list[Finding]:
    return [
        wrong(
            "formula.range_exceeded",
            group=str(group),
            power=power("φ", group.intervals),
            value=term(group.intervals * series.step),
            limit=widest_range(method),
        )
        for group in (structure.groups[place] for place in structure.too_wide(series.step, method))
    ]


def _shape(structure: Structure, count: int) -> list[Finding]:
    findings = []
    if structure.combinations > count:
        findings.append(remark("formula.overlap", repeated=structure.combinations - count))
    if not structure.characteristics_rise:
        findings.append(remark("formula.not_fan"))
    if not structure.sizes_fall:
        findings.append(remark("formula.sizes_rise"))
    return findings


class FormulaStep(GearboxStep[Structure]):
    kind = "formula"
    needs = ("series",)
    compares = True

    @property
    def _textbook(self) -> Structure:
        return workable_structures(self.project.series.count, self.project.series.step, self.method)[0]

    def facts(self) -> Mapping[str, Value]:
        series = self.project.series
        return {
            "count": series.count,
            "phi": series.phi,
            "sizes": "·".join(map(str, self._textbook.sizes)),
            "limit": widest_range(self.method),
            "intervals": self.method.rays.widest_steps // series.step,
        }

    def sample(self) -> Text:
        """Never the student's own Z."""
        groups = [(2, 1), (2, 2)] if self.project.series.count == 6 else [(3, 1), (2, 3)]
        return self.say("sample", count=Structure.of(groups).combinations, example=str(Structure.of(groups)))

    def read(self, typed: str) -> Structure:
        groups = read_formula(typed)
        if len(groups) > limits().task.groups:
            raise UnreadableError("formula.too_many_groups", limit=limits().task.groups)
        return Structure.of(groups)

    def write(self, answer: Structure) -> str:
        return str(answer)

    def check(self, answer: Structure) -> Check:
        series = self.project.series
        findings = check_structure(answer, series, self.method)
        if verdict_of(findings).accepted:
            findings = motor_beyond_reach(self.project, answer) or findings
        pictures = [grid_picture(answer, series, self.method)] if _drawable(answer, series.count) else []
        if not verdict_of(findings).accepted:
            return Check(findings, pictures=pictures)
        stored = Answer(value=[[group.size, group.characteristic] for group in answer.groups], text=str(answer))
        return Check(findings, stored, opening=[self.say("accepted", count=series.count)], pictures=pictures)

    def compare(self, page: int) -> Page:
        return variants_page(self.project.series, self.method, page)

    def solve(self, way: str | None) -> Solution:
        structure, characteristics = self._textbook, []
        for place, group in enumerate(structure.groups):
            before = [other.size for other in structure.groups if other.characteristic < group.characteristic]
            product = "·".join(map(str, before)) + " = " if len(before) > 1 else ""
            characteristics.append(f"{subscript('x', place + 1)} = {product}{math.prod(before)}")
        return Solution(str(structure), [self.say("solution", xs=tuple(characteristics), **self.facts())])


def _drawable(structure: Structure, count: int) -> bool:
    span = sum(group.intervals for group in structure.groups)
    sound = all(group.size > 1 and group.characteristic for group in structure.groups)
    return sound and structure.combinations <= limits().task.gear_combinations and span < max(2 * count, 12)
