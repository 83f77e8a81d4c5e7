"""`design` for a stepless motor: a range box from the givens, or the intervals of an existing one."""

from argparse import Namespace
from string import ascii_lowercase
from typing import Any

from bot.cli.console import DONE, IMPOSSIBLE
from bot.cli.design_strength import add_strength, strength_lines, strength_pictures
from bot.cli.outcome import link_fields, write_pictures, write_report
from bot.cli.printing import json_number, print_result, refuse, remark_fields
from content.method import default_method
from content.stepless import stepless
from engine.assembly.range_solver import laid_out
from engine.findings import verdict_of
from engine.kinematics.stepless import JointKind, RangeBox, Span
from engine.lessons.stepless.automatic import design_for
from engine.lessons.stepless.given import parse_givens
from engine.lessons.stepless.lesson import box_pictures, describe_box
from engine.lessons.strength.automatic import size_drive
from engine.pictures import Picture, scheme_of
from engine.report.compose import report_of_lines
from engine.text import text
from engine.wording import Wording


def design_stepless(typed: str, arguments: Namespace, words: Wording) -> int:
    method = default_method()
    givens = parse_givens(typed, method)
    box, findings = design_for(givens, method, arguments.prefer)
    if box is None:
        return refuse(findings, words, as_json=arguments.json)
    sizing = size_drive(laid_out(box), method) if box.power and not givens.groups else None
    findings += [each for each in sizing.findings if each not in findings] if sizing else []
    pictures: dict[str, Picture] = {each.kind: each for each in box_pictures(box)}
    if sizing:
        pictures |= {
            "range_scheme": scheme_of(sizing.dossier.drive, box.power, sizing.built.box),
            **strength_pictures(sizing),
        }
    files = write_pictures(pictures, arguments.out, words)
    lines = [*describe_box(box), *(finding.marked for finding in findings), *(strength_lines(sizing) if sizing else [])]
    documents = write_report(
        lambda: report_of_lines(text("stepless.title"), lines, pictures.values(), words), arguments.out
    )
    status = "ok" if verdict_of(findings).accepted else "not_buildable"
    fields = {"status": status, **_fields(box), "remarks": remark_fields(findings, words)}
    if sizing:
        add_strength(fields, sizing, words)
    print_result(arguments, words, lines, fields, files=files, documents=documents)
    return DONE if status == "ok" else IMPOSSIBLE


def _fields(box: RangeBox) -> dict[str, Any]:
    groups = link_fields(box.link)
    groups += [{"name": ascii_lowercase[at], "kind": "gears", "pairs": pairs} for at, pairs in enumerate(box.groups)]
    return {
        "motor_rpm": _rpm(box.motor_rpm),
        "groups": groups,
        "chains": [[group["name"] for group in groups]],
        "intervals": [_rpm(interval.span) for interval in box.intervals],
        "engaged": [interval.pairs for interval in box.intervals],
        "overlaps": _joints(box, "overlap"),
        "gaps": _joints(box, "gap"),
        "required_rpm": box.required_rpm and _rpm(box.required_rpm),
        "tolerance_pct": json_number(stepless().rules.end_pct),
        "teeth_total": box.teeth_total,
    }


def _joints(box: RangeBox, kind: JointKind) -> list[dict[str, Any]]:
    joints = enumerate(box.joints, 1)
    return [{"ranges": [at, at + 1], "rpm": _rpm(joint.span)} for at, joint in joints if joint.kind == kind]


def _rpm(span: Span) -> list[float]:
    return [json_number(round(rpm, 3)) for rpm in span]
