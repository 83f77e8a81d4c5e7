"""Whether the wheels chosen so far can meet the tolerance, and what to change when they cannot."""

from dataclasses import replace

from pydantic import JsonValue

from engine.findings import Finding, remark, wrong
from engine.kinematics.drive import Drive, show_pairs
from engine.kinematics.repair import Culprit, culprit
from engine.kinematics.sketch import Sketch
from engine.kinematics.tolerance import passable_deviation, speed_tolerance, within
from engine.lessons.gearbox.project import chart_picture, teeth_step
from engine.lessons.kit.buildable import box_remarks
from engine.lessons.list_step import list_draft
from engine.lessons.step import Check
from engine.pictures import DeviationsPicture, Picture, SchemePicture
from engine.text import Value, percent, subscript, text


def balanced(check: Check, sketch: Sketch, step_id: str, power: float | None) -> Check:
    """An answer that passes its own step's rules, judged with the rest of the drive. `sketch` includes it."""
    tolerance = speed_tolerance(sketch.chart.series, sketch.method)
    if not sketch.drives:
        if sketch.is_dead_end():
            return Check([wrong("balance.dead_end", tolerance=percent(tolerance))])
        tight = [remark("balance.needs_large_gears")] if sketch.needs_large_gears() else []
        return replace(check, findings=[*check.findings, *tight])
    drive = sketch.drives[0]
    if not meets_tolerance(drive, sketch):
        return out_of_tolerance(check, sketch, step_id)
    pictures: list[Picture] = [chart_picture(sketch), SchemePicture(drive, power)]
    remarks = [*rounding_remarks(drive, tolerance), *(box_remarks(drive, power) if power else [])]
    return replace(check, findings=[*check.findings, *remarks], pictures=pictures)


def meets_tolerance(drive: Drive, sketch: Sketch) -> bool:
    return within(drive.worst.deviation, passable_deviation(sketch.chart.series, sketch.method))


def rounding_remarks(drive: Drive, tolerance: float) -> list[Finding]:
    if within(drive.worst.deviation, tolerance):
        return []
    return [remark("balance.series_rounding", phi=drive.chart.series.phi, tolerance=percent(tolerance))]


def out_of_tolerance(check: Check, sketch: Sketch, step_id: str) -> Check:
    """Reopen the one step that holds the pair to change. The answer in `check` is kept unless it is that step's."""
    drive, guilty = sketch.drives[0], culprit(sketch)
    tolerance = speed_tolerance(sketch.chart.series, sketch.method)
    guilty_step = "input" if guilty.group is None else teeth_step(guilty.group)
    finding = wrong(
        "balance.out_of_tolerance",
        *([guilty.item] if guilty_step == step_id else []),
        speed=subscript("n", drive.worst.place + 1),
        deviation=percent(drive.worst.deviation, signed=True),
        tolerance=percent(tolerance),
        advice=_advice(guilty),
    )
    pictures = [DeviationsPicture(drive, tolerance)]
    if guilty_step == step_id:
        return Check([finding], pictures=pictures)
    draft: JsonValue = None
    if guilty.group is not None:
        draft = list_draft([list(pair) for pair in sketch.teeth[guilty.group]], [guilty.item])
    closing = [text("gearbox.balance.reopened")]
    return Check([finding], check.answer, closing=closing, pictures=pictures, reopens=(guilty_step, draft))


def _advice(guilty: Culprit) -> Value:
    values: dict[str, Value] = {
        "pair": show_pairs([guilty.pair]),
        "direction": text("gearbox.balance.lower" if guilty.too_fast else "gearbox.balance.raise"),
    }
    if guilty.group is None:
        return text("gearbox.balance.change_input", **values)
    key = "change_pair" if guilty.alone else "change_group"
    return text(f"gearbox.balance.{key}", group=guilty.group + 1, **values)
