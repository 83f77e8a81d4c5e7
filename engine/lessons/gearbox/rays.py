"""The lowest ray of each group, which fixes the speed chart."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any

from pydantic import JsonValue

from content.tables import Method, limits
from engine.findings import Finding, remark, verdict_of, wrong
from engine.kinematics.chart import Chart, first_shaft_choices, lowest_ray_choices
from engine.kinematics.motor import stages_needed
from engine.kinematics.series import exact, steps_in
from engine.kinematics.solver import design
from engine.kinematics.structure import Structure
from engine.kinematics.tolerance import speed_tolerance
from engine.lessons.gearbox.project import GearboxStep, Project
from engine.lessons.list_step import ListStep
from engine.lessons.step import Check, Solution
from engine.lessons.work import Answer
from engine.notation.lists import Entry
from engine.notation.rays import TypedRay, read_rays
from engine.pictures import ChartPicture
from engine.text import Text, Value, decimal, power, text

# A ratio this close to an R40 step means that step, though it be a fraction of φ.
_ON_R40 = 0.01


def ray_limits(method: Method) -> dict[str, Value]:
    lowest, highest = method.rays.lowest_steps, method.rays.highest_steps
    return {"imin": f"1/{decimal(exact(-lowest), 2)}", "imax": decimal(exact(highest), 2)}


def check_chart(chart: Chart, motor: float | None, method: Method) -> list[Finding]:
    if faults := _beyond_limits(chart, method):
        flipped = Chart(chart.series, chart.structure, tuple(-lowest for lowest in chart.lowest))
        if min(chart.lowest) >= 0 and not _beyond_limits(flipped, method):
            return [wrong("rays.sign_lost", *range(len(chart.lowest)))]
        return faults
    deepen = all(near >= far for near, far in pairwise(chart.lowest))
    return _motor_distance(chart, motor, method) + ([] if deepen else [remark("rays.order")])


def motor_beyond_reach(project: Project, structure: Structure) -> list[Finding]:
    """Whether a formula leaves no rays that the motor could be joined to."""
    motor, most = project.givens.motor, limits().task.motor_stages
    if (
        motor
        and _fewest_stages(motor, first_shaft_choices(project.series, structure, project.method), project.method) > most
    ):
        return [wrong("formula.motor_out_of_reach", motor=motor, stages=most)]
    return []


def _fewest_stages(motor: float, shafts: range, method: Method) -> int:
    return min(stages_needed(motor, shaft, method) for shaft in shafts)


def _beyond_limits(chart: Chart, method: Method) -> list[Finding]:
    findings = []
    for group in range(len(chart.lowest)):
        rays = chart.rays(group)
        values: dict[str, Value] = {"group": group + 1, **ray_limits(method)}
        if rays[0] < method.rays.lowest_steps:
            findings.append(wrong("rays.too_low", group, ray=power("φ", chart.exponent(rays[0])), **values))
        if rays[-1] > method.rays.highest_steps:
            findings.append(wrong("rays.too_high", group, ray=power("φ", chart.exponent(rays[-1])), **values))
    return findings


def _motor_distance(chart: Chart, motor: float | None, method: Method) -> list[Finding]:
    if motor is None:
        return []
    stages = stages_needed(motor, chart.first_shaft, method)
    values: dict[str, Value] = {"motor": motor, "first": chart.first_shaft_rpm}
    if stages > limits().task.motor_stages:
        return [wrong("rays.motor_out_of_reach", stages=limits().task.motor_stages, **values)]
    fewest = _fewest_stages(motor, first_shaft_choices(chart.series, chart.structure, method), method)
    return [remark("rays.extra_stage", **values, **ray_limits(method))] if stages > fewest else []


class RaysStep(GearboxStep[list[Entry[float]]], ListStep[float]):
    """An item is an exponent of φ."""

    kind = "rays"
    needs = ("formula",)
    interchangeable = True

    def facts(self) -> Mapping[str, Value]:
        series, groups = self.project.series, self.project.structure.groups
        spans = [lowest_ray_choices(group, series.step, self.method) for group in groups]
        bounds = tuple(
            self.say(
                "bounds" if len(span) > 1 else "forced",
                group=str(group),
                low=span[0] // series.step,
                high=span[-1] // series.step,
            )
            for group, span in zip(groups, spans, strict=True)
        )
        return {"formula": str(self.project.structure), "phi": series.phi, "bounds": bounds, **ray_limits(self.method)}

    def sample(self) -> Text:
        groups = len(self.project.structure.groups)
        return self.say("sample", example=" ".join(str(-(group // 2) - 1) for group in range(1, groups + 1)))

    def read(self, typed: str) -> list[Entry[float]]:
        entries = [Entry(self._exponent(entry.value), entry.position) for entry in read_rays(typed)]
        return self._lowest_of_all([entry.value for entry in entries]) or entries

    def _exponent(self, ray: TypedRay) -> float:
        if not ray.is_ratio:
            return float(ray.value)
        series, steps = self.project.series, steps_in(ray.value)
        for stride, share in ((series.step, speed_tolerance(series, self.method)), (1, _ON_R40)):
            nearest = round(steps / stride) * stride
            if abs(ray.value / exact(nearest) - 1) <= max(share, _ON_R40):
                return nearest / series.step
        return round(steps / series.step, 2)

    def _lowest_of_all(self, exponents: list[float]) -> list[Entry[float]]:
        """A student may list every ray of every group."""
        groups = self.project.structure.groups
        edges = list(accumulate((group.size for group in groups), initial=0))
        if len(exponents) != edges[-1]:
            return []
        fans = [sorted(exponents[start:end]) for start, end in pairwise(edges)]
        spaced = all(
            far - near == group.characteristic
            for group, fan in zip(groups, fans, strict=True)
            for near, far in pairwise(fan)
        )
        return [Entry(fan[0]) for fan in fans] if spaced else []

    def write(self, answer: list[Entry[float]]) -> str:
        return " ".join(decimal(entry.value) for entry in answer)

    def lengths(self) -> Collection[int]:
        return {len(self.project.structure.groups)}

    def item_name(self, place: int) -> Value:
        return self.say("item", group=place + 1)

    def dump(self, item: float) -> JsonValue:
        return item

    def load(self, stored: Any) -> float:
        return float(stored)

    def miscounted(self, items: list[float]) -> Finding:
        return wrong("rays.count", sent=len(items), needed=len(self.project.structure.groups))

    def judge(self, items: list[float]) -> Check:
        series, motor = self.project.series, self.project.givens.motor
        steps = [exponent * series.step for exponent in items]
        if astray := [group for group, ray in enumerate(steps) if abs(ray - round(ray)) > 0.01]:
            return Check([wrong("rays.off_grid", group, group=group + 1, phi=series.phi) for group in astray])
        chart = Chart(series, self.project.structure, tuple(map(round, steps)))
        findings = check_chart(chart, motor, self.method)
        if not verdict_of(findings).accepted:
            return Check(findings, pictures=self._faults_drawn(chart))
        written = " ".join(decimal(Fraction(lowest, series.step)) for lowest in chart.lowest)
        accepted = self.say("accepted", first=chart.first_shaft_rpm)
        pictures = [ChartPicture(chart, motor)]
        return Check(findings, Answer(value=list(chart.lowest), text=written), opening=[accepted], pictures=pictures)

    def _faults_drawn(self, chart: Chart) -> list[ChartPicture]:
        allowed = self.method.rays
        rays = [(group, *ray) for group in range(len(chart.lowest)) for ray in enumerate(chart.rays(group))]
        faults = tuple(
            (group, at) for group, at, ray in rays if not allowed.lowest_steps <= ray <= allowed.highest_steps
        )
        legible = all(abs(ray) <= 2 * allowed.widest_steps for _, _, ray in rays)
        return [ChartPicture(chart, self.project.givens.motor, faults=faults)] if faults and legible else []

    def solve(self, way: str | None) -> Solution | None:
        project = self.project
        drive = design(project.series, project.givens.motor, self.method, structure=project.structure)
        if drive is None:
            return None
        chart = drive.chart
        fans = [
            text(
                "gearbox.rays.fan",
                group=group + 1,
                rays=tuple(power("φ", chart.exponent(ray)) for ray in chart.rays(group)),
            )
            for group in range(len(chart.lowest))
        ]
        answer = " ".join(decimal(chart.exponent(lowest)) for lowest in chart.lowest)
        return Solution(answer, [self.say("solution", **self.facts()), *fans])
