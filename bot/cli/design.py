"""`design`: a whole drive from the givens."""

import json
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from bot.cli.console import DONE, IMPOSSIBLE, UNREADABLE
from bot.gallery import draw_to
from content.tables import default_method
from engine.findings import Finding, UnreadableError, Verdict, unreadable
from engine.kinematics.drive import Drive
from engine.kinematics.tolerance import speed_tolerance, within
from engine.lessons.gearbox.automatic import design_for, design_pictures
from engine.lessons.gearbox.given import parse_givens
from engine.lessons.gearbox.lesson import describe_drive
from engine.pictures import Picture
from engine.text import Quote, decimals, text
from engine.wording import Wording


def run(arguments: Namespace, words: Wording) -> int:
    method = default_method()
    try:
        givens = parse_givens(" ".join(arguments.givens).encode(errors="replace").decode())
    except UnreadableError as error:
        return _refuse([error.finding], words, as_json=arguments.json)
    result = design_for(givens, method, arguments.prefer)
    drive = result.drive
    if drive is None:
        return _refuse(result.findings, words, as_json=arguments.json)
    try:
        files = _write(design_pictures(drive, givens, method), arguments.out, words) if arguments.out else []
    except OSError as error:
        return _refuse([unreadable("design.cannot_write", reason=Quote(error))], words, as_json=arguments.json)
    tolerance = speed_tolerance(drive.chart.series, method)
    meets = within(drive.worst.deviation, tolerance)
    if arguments.json:
        remarks = [{"code": finding.code, "message": words.plain(finding.text)} for finding in result.findings]
        fields = _fields(drive) | {"tolerance_pct": round(tolerance * 100, 3), "remarks": remarks, "files": files}
        print(json.dumps({"status": "ok" if meets else "out_of_tolerance", **fields}, ensure_ascii=False))
    else:
        lines = [
            *describe_drive(drive, method),
            text("cli.standard_speeds", speeds=decimals(drive.chart.series.speeds)),
            text("cli.actual_speeds", speeds=decimals((speed.actual for speed in drive.speeds), 4)),
            *(text("feedback.remark", words=finding.text) for finding in result.findings),
        ]
        print(*map(words.plain, lines), *files, sep="\n")
    return DONE if meets else IMPOSSIBLE


def _refuse(findings: Sequence[Finding], words: Wording, *, as_json: bool) -> int:
    is_unreadable = findings[0].verdict is Verdict.UNREADABLE
    message = " ".join(words.plain(finding.text) for finding in findings)
    if as_json:
        status = "unreadable" if is_unreadable else "impossible"
        print(json.dumps({"status": status, "code": findings[0].code, "message": message}, ensure_ascii=False))
    else:
        print(message, file=sys.stderr)
    return UNREADABLE if is_unreadable else IMPOSSIBLE


def _write(pictures: Sequence[Picture], folder: Path, words: Wording) -> list[str]:
    return [str(draw_to(folder / f"{picture.kind}.png", picture, words.language)) for picture in pictures]


def _fields(drive: Drive) -> dict[str, Any]:
    chart, link = drive.chart, drive.link
    groups: list[dict[str, Any]] = [
        {"name": "belt", "kind": "belt", "pairs": [stage.pair], "slip": link.slip}
        if stage.kind == "belt"
        else {"name": f"fixed{place + 1}", "kind": stage.kind, "pairs": [stage.pair]}
        for place, stage in enumerate(link.stages)
    ]
    groups += [{"name": ascii_lowercase[at], "kind": "gears", "pairs": pairs} for at, pairs in enumerate(drive.teeth)]
    return {
        "formula": str(chart.structure),
        "phi": chart.series.phi,
        "speeds": [_number(float(speed)) for speed in chart.series.speeds],
        "motor_rpm": [_number(link.rpm)],
        "groups": groups,
        "chains": [[group["name"] for group in groups]],
        "rays": [_number(float(chart.exponent(lowest))) for lowest in chart.lowest],
        "actual_speeds": [round(speed.actual, 3) for speed in drive.speeds],
        "worst_deviation_pct": round(abs(drive.worst.deviation) * 100, 3),
        "teeth_total": drive.teeth_total,
    }


def _number(value: float) -> float:
    return int(value) if value == int(value) else value
