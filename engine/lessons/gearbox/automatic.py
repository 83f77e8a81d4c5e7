"""A whole design from the givens, held to the same rules as a student's."""

from dataclasses import dataclass

from content.tables import Method
from engine.findings import Finding, verdict_of, wrong
from engine.kinematics.drive import Drive
from engine.kinematics.givens import Givens, fair_series, workable_shapes
from engine.kinematics.solver import Preference, design
from engine.kinematics.tolerance import speed_tolerance
from engine.lessons.gearbox.balance import rounding_remarks
from engine.lessons.gearbox.formula import check_structure
from engine.lessons.gearbox.gear_rules import size_remarks
from engine.lessons.gearbox.given import check_givens, missed_range
from engine.lessons.gearbox.motor_link import check_stages
from engine.lessons.gearbox.rays import check_chart
from engine.lessons.gearbox.variants import grid_picture
from engine.pictures import ChartPicture, DeviationsPicture, Picture, SchemePicture


@dataclass(frozen=True)
class AutomaticDesign:
    drive: Drive | None
    findings: list[Finding]
    """Why there is no drive, or the recommendations it could not keep."""


def design_for(givens: Givens, method: Method, prefer: Preference) -> AutomaticDesign:
    findings = check_givens(givens, method)
    if not verdict_of(findings).accepted:
        return AutomaticDesign(None, findings)
    step, count = workable_shapes(givens, method)[0]
    series = fair_series(givens, step, count)[0]
    drive = design(series, givens.motor, method, prefer=prefer)
    if drive is None:
        return AutomaticDesign(None, [wrong("design.not_found")])
    tolerance = speed_tolerance(series, method)
    remarks = [
        *missed_range(givens, step, count),
        *check_structure(drive.chart.structure, series, method),
        *check_chart(drive.chart, givens.motor, method),
        *check_stages(drive.link.stages, tolerance, method),
        *(finding for pairs in drive.teeth for finding in size_remarks(pairs, method)),
        *rounding_remarks(drive, tolerance),
    ]
    return AutomaticDesign(drive, remarks)


def design_pictures(drive: Drive, givens: Givens, method: Method) -> list[Picture]:
    chart = drive.chart
    return [
        grid_picture(chart.structure, chart.series, method),
        ChartPicture(chart, givens.motor, drive.link, drive.teeth),
        SchemePicture(drive, givens.power),
        DeviationsPicture(drive, speed_tolerance(chart.series, method)),
    ]
