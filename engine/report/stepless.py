"""The task and the kinematic design of a stepless drive, as far as its work has got."""

from collections.abc import Mapping

from engine.kinematics.drive import ratio_of, show_pairs
from engine.lessons.kit.drive.describing import describe_stages
from engine.lessons.stepless.given import describe_givens
from engine.lessons.stepless.intervals import equations
from engine.lessons.stepless.joints import describe_joint
from engine.lessons.stepless.project import Project, show_span
from engine.pictures import Picture
from engine.report.blocks import Row, Writer
from engine.text import Text, decimal, text


def write_stepless(out: Writer, project: Project, pictures: Mapping[str, Picture]) -> None:
    work = project.work
    out.heading(1, text("stepless.given.title"))
    out.say("note.givens", givens=describe_givens(project.givens))
    sections = (
        ("count", work.has("box_range"), _ranges, ()),
        ("teeth", project.has_wheels, _wheels, ("range_scheme",)),
        ("intervals", work.has("intervals"), _intervals, ("range_chart", "intervals")),
    )
    if work.has("box_range") or project.has_wheels:
        out.heading(1, text("report.kinematics"))
    for name, is_done, write, kinds in sections:
        if is_done:
            out.heading(2, text(f"stepless.{name}.title"))
            write(out, project)
            for kind in (each for each in kinds if each in pictures):
                out.figure(pictures[kind])


def _ranges(out: Writer, project: Project) -> None:
    task, work = project.givens.task, project.work
    whole, motor = decimal(task.spindle_range, 4), decimal(task.motor_range, 4)
    (nmin, nmax), (low, high) = (map(decimal, span) for span in (task.spindle_rpm, task.motor_rpm))
    of_motor, of_box = (out.words.say(f"note.stepless.{name}") for name in ("motor_sign", "box_sign"))
    out.say("note.stepless.ranges")
    out.work_out(f"Rn = nmax/nmin = {nmax}/{nmin}", task.spindle_range)
    out.work_out(f"{of_motor} = {high}/{low}", task.motor_range)
    out.work_out(f"{of_box} = Rn/{of_motor} = {whole}/{motor}", task.box_range, work.value("box_range"))
    meanings = {"Rn": "spindle_range", of_motor: "motor_range", of_box: "box_range"}
    out.where(out.symbol(sign, text(f"note.stepless.{name}")) for sign, name in meanings.items())
    if work.has("count"):
        out.say("note.stepless.count")
        out.work_out(f"k = lg(Rn)/lg({of_motor}) = lg({whole})/lg({motor})", task.unrounded_count)
        out.say("note.stepless.count_taken", count=len(project.box.intervals) if project.has_wheels else project.count)


def _wheels(out: Writer, project: Project) -> None:
    box = project.box
    out.say("stepless.summary.motor", motor=show_span(box.motor_rpm, 6), stages=describe_stages(box.stages))
    rows = [
        (number, show_pairs([pair]), sum(pair), decimal(ratio_of([pair]), 3))
        for number, pairs in enumerate(box.groups, 1)
        for pair in pairs
    ]
    header: Row = [text("note.column.group"), text("note.stepless.pair"), out.symbol("Σz"), out.symbol("i")]
    out.table("range_teeth", header, rows, (1, 1, 1, 1))
    out.say("note.scheme")


def _intervals(out: Writer, project: Project) -> None:
    box, own = project.box, project.work.value("intervals")["intervals"]
    for number, (interval, typed) in enumerate(zip(box.intervals, own, strict=True), 1):
        out.say("note.stepless.range", number=number)
        for working, rpm, end in zip(equations(box, interval).values(), interval.span, typed, strict=True):
            out.work_out(f"n = {working}", rpm, end, text("unit.rpm"))
    for place, joint in enumerate(project.own_joints if project.work.has("joints") else ()):
        out.say("report.line", line=describe_joint(place, joint))


def stepless_conclusion(project: Project) -> list[Text]:
    if not project.work.has("joints"):
        return [text("note.conclusion.unfinished")]
    own = project.work.value("intervals")["intervals"]
    gaps = tuple(show_span(joint.span) for joint in project.own_joints if joint.kind == "gap")
    return [
        text("note.stepless.conclusion", count=len(own), low=own[0][0], high=own[-1][1]),
        text("note.stepless.gaps", gaps=gaps) if gaps else text("note.stepless.no_gaps"),
    ]
