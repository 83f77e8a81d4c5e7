"""Warnings, while a drive's kinematics are still open, that its power will not let it be built."""

from engine.assembly.belts import belt_for
from engine.assembly.rules import check_belt
from engine.findings import Finding, Verdict, remark
from engine.kinematics.drive import MotorLink
from engine.kinematics.range_drive import AnyDrive
from engine.lessons.kit.dossier import Dossier


def belt_remarks(link: MotorLink, power: float) -> list[Finding]:
    belts = (
        belt_for(stage.pair, rpm, power)
        for stage in link.stages[:1]
        if stage.kind == "belt"
        for rpm in link.motor.speeds
    )
    faults = [each for belt in belts for each in check_belt(belt) if each.verdict is Verdict.WRONG]
    return [remark(fault.code, **fault.values) for fault in faults[:1]]


def box_remarks(drive: AnyDrive, power: float) -> list[Finding]:
    return [remark("build.needs_other_teeth", fault=fault.text) for fault in Dossier(drive, power).built.faults[:1]]
