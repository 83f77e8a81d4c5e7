"""What every kind of `design` shares: refusals, picture files and the JSON of wheels."""

import json
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from bot.cli.console import IMPOSSIBLE, UNREADABLE
from bot.documents.bundle import NOTE, figure_files, note_file
from bot.gallery import draw_to
from engine.findings import Finding, UnreadableError, Verdict
from engine.kinematics.drive import Drive, MotorLink
from engine.pictures import Picture
from engine.report.blocks import Report
from engine.text import Quote, text
from engine.wording import Wording

_CLUTCH: dict[str, Any] = {"name": "clutch", "kind": "coupling", "pairs": [[1, 1]]}


def refuse(
    findings: Sequence[Finding],
    words: Wording,
    *,
    as_json: bool,
    nearest: str | None = None,
    also: Mapping[str, Any] | None = None,
) -> int:
    is_unreadable = findings[0].verdict is Verdict.UNREADABLE
    message = " ".join(words.plain(finding.text) for finding in findings)
    if nearest:
        message += " " + words.plain(text("gearbox.given.nearest", task=nearest))
    if as_json:
        status = "unreadable" if is_unreadable else "impossible"
        print_json(
            {"status": status, "code": findings[0].code, "message": message}
            | ({"nearest": nearest} if nearest else {})
            | dict(also or {})
        )
    else:
        print(message, file=sys.stderr)
    return UNREADABLE if is_unreadable else IMPOSSIBLE


def print_json(fields: Mapping[str, Any]) -> None:
    print(json.dumps(fields, ensure_ascii=False))


def write_pictures(
    pictures: Sequence[Picture] | Mapping[str, Picture], folder: Path | None, words: Wording
) -> list[str]:
    """A picture that is given no name takes that of its kind."""
    named = pictures if isinstance(pictures, Mapping) else {picture.kind: picture for picture in pictures}
    if folder is None:
        return []
    try:
        return [str(draw_to(folder / f"{name}.png", picture, words.language)) for name, picture in named.items()]
    except OSError as error:
        raise UnreadableError("design.cannot_write", reason=Quote(error)) from error


def write_report(make: Callable[[], Report], folder: Path | None) -> list[str]:
    if folder is None:
        return []
    report = make()
    files = {NOTE: note_file(report), **figure_files(report)}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            (folder / name).write_bytes(content)
    except OSError as error:
        raise UnreadableError("design.cannot_write", reason=Quote(error)) from error
    return [str(folder / name) for name in files]


def remark_fields(findings: Sequence[Finding], words: Wording) -> list[dict[str, str]]:
    return [{"code": finding.code, "message": words.plain(finding.text)} for finding in findings]


def link_fields(link: MotorLink) -> list[dict[str, Any]]:
    return [
        {"name": "belt", "kind": "belt", "pairs": [stage.pair], "slip": link.slip}
        if stage.kind == "belt"
        else {"name": f"fixed{place + 1}", "kind": stage.kind, "pairs": [stage.pair]}
        for place, stage in enumerate(link.stages)
    ]


def drive_fields(drive: Drive) -> dict[str, Any]:
    chart, link, structure = drive.chart, drive.link, drive.chart.structure
    before = link_fields(link)
    gears = [{"name": ascii_lowercase[at], "kind": "gears", "pairs": pairs} for at, pairs in enumerate(drive.teeth)]
    chains = [[*before, *(gears[group] for group in chain)] for chain in structure.chains]
    direct = [chain for chain, fork in zip(chains, structure.forks, strict=False) if not fork]
    for chain in direct:
        chain.append(_CLUTCH)
    return {
        "formula": str(structure),
        "phi": chart.series.phi,
        "coarse_phi": chart.series.coarse_phi,
        "speeds": [json_number(float(speed)) for speed in chart.series.speeds],
        "motor_rpm": [json_number(rpm) for rpm in link.motor.speeds],
        "groups": before + gears + [_CLUTCH] * len(direct),
        "chains": [[group["name"] for group in chain] for chain in chains],
        "rays": [json_number(float(chart.exponent(lowest))) for lowest in chart.lowest],
        "actual_speeds": [round(speed.actual, 3) for speed in drive.speeds],
        "worst_deviation_pct": round(abs(drive.worst.deviation) * 100, 3),
        "teeth_total": drive.teeth_total,
    }


def json_number(value: float) -> float:
    return int(value) if value == int(value) else value
