"""A whole range box with no student: what the `design` command gives."""

from dataclasses import replace

from content.method import Method
from content.stepless import stepless
from engine.assembly.range_solver import buildable_box
from engine.findings import Finding, verdict_of
from engine.kinematics.solver import Preference
from engine.kinematics.stepless import RangeBox
from engine.kinematics.stepless_solver import design_box
from engine.lessons.kit.drive.motor_link import check_stages
from engine.lessons.stepless.given import check_givens, given_box
from engine.lessons.stepless.project import Givens
from engine.lessons.stepless.rules import gaps


def design_for(givens: Givens, method: Method, prefer: Preference) -> tuple[RangeBox | None, list[Finding]]:
    """The box with its remarks, or None with the reason."""
    findings = check_givens(givens, method)
    if not verdict_of(findings).accepted:
        return None, findings
    if givens.groups:
        return given_box(givens, method), findings
    sound = buildable_box(givens.task, givens.power, method, prefer) if givens.power else None
    found = sound or design_box(givens.task, method, prefer)
    assert found, "the givens pass only when a design exists, and both preferences search the same ones"
    box = replace(found.box, power=givens.power)
    return box, check_stages(box.stages, stepless().rules.ratio_pct / 100, method) + gaps(box)
