"""The task and the kinematic design, as far as a gearbox work has got."""

from collections.abc import Mapping
from dataclasses import asdict

from pydantic import JsonValue

from engine.kinematics.drive import Drive, Speed
from engine.kinematics.givens import Givens
from engine.kinematics.series import term
from engine.kinematics.tolerance import speed_tolerance, within
from engine.lessons.gearbox.limit_speeds import limit_equation
from engine.lessons.gearbox.project import Project, dump_givens, teeth_step
from engine.lessons.gearbox.speeds import speed_equation
from engine.lessons.kit.drive.describing import describe_fork, describe_stages, widest_range
from engine.lessons.kit.drive.formula_reading import formula_answer
from engine.lessons.kit.drive.motor_link import Train, link_equation
from engine.lessons.kit.task.text import describe_givens
from engine.lessons.step import SOLUTION_RUNG
from engine.lessons.work import Answer, Work
from engine.pictures import Picture
from engine.report.blocks import Writer
from engine.report.teeth import write_teeth, write_variants
from engine.text import Text, decimal, decimals, power, subscript, text


def work_of(givens: Givens, drive: Drive) -> Work:
    """An automatic design as a finished work. It holds no computed answers, so the report computes them."""
    chart, link = drive.chart, drive.link
    values: dict[str, JsonValue] = {
        "given": dump_givens(givens),
        "phi": chart.series.phi,
        "series": asdict(chart.series),
        "rays": list(chart.lowest),
        **{teeth_step(group): [list(pair) for pair in pairs] for group, pairs in enumerate(drive.teeth)},
        "speeds": {"speeds": [], "slip": link.slip},
        **dict.fromkeys(("range", "group_range", "deviation")),
    }
    if givens.computed_limits:
        values["limits"] = {}
    answers = {step: Answer(value=value, text="") for step, value in values.items()}
    answers |= {"formula": formula_answer(chart.structure), "input": Train(link.stages, link.slip).answer}
    return Work(lesson="gearbox", answers=answers)


def write_kinematics(out: Writer, project: Project, pictures: Mapping[str, Picture]) -> None:
    out.heading(1, text("gearbox.given.title"))
    out.say("note.givens", givens=describe_givens(project.stated_givens))
    sections = (
        ("limits", _limits, "", ("limits",)),
        ("series", _series, "", ("phi", "series", "range")),
        ("formula", _formula, "grid", ("formula", "group_range")),
        ("rays", _rays, "chart", ("rays", "input")),
        ("teeth.1", _teeth, "scheme", tuple(step for step in project.work.answers if step.startswith("teeth."))),
        ("speeds", _balance, "deviations", ("speeds", "deviation")),
    )
    if project.work.has("limits") or project.work.has("series"):
        out.heading(1, text("report.kinematics"))
    for needs, write, picture, steps in sections:
        if project.work.has(needs):
            out.heading(2, text(f"gearbox.{needs.partition('.')[0]}.title"))
            write(out, project)
            _mark(out, project, steps)
            if picture in pictures:
                out.figure(pictures[picture])


def _mark(out: Writer, project: Project, steps: tuple[str, ...]) -> None:
    taken = [step for step in steps if project.work.has(step) and project.work.help.get(step) == SOLUTION_RUNG]
    titles = [
        text("gearbox.teeth.numbered_title", group=step[6:])
        if step.startswith("teeth.")
        else text(f"gearbox.{step}.title")
        for step in taken
    ]
    if titles:
        out.note(text("report.from_solution", steps=tuple(titles)))


def _limits(out: Writer, project: Project) -> None:
    givens, own = project.stated_givens, project.work.value("limits")
    out.say("report.limits")
    for limit, rpm in givens.computed_limits.items():
        out.work_out(limit_equation(givens, limit), rpm, own.get(limit), text("unit.rpm"))
    _where(out, cutting_speed="V", cutting_diameter="D")


def _series(out: Writer, project: Project) -> None:
    series, speeds = project.series, project.series.speeds
    out.say("report.phi", phi=series.named_phi)
    out.say("note.series", speeds=decimals(speeds))
    if project.work.has("range"):
        out.say("report.range")
        own, givens = project.work.value("range"), project.givens
        top, bottom = float(speeds[-1]), float(speeds[0])
        for task in (givens, project.rounded_givens):
            if own and task.nmax and task.nmin and abs(task.nmax / task.nmin - own) < abs(top / bottom - own):
                top, bottom = task.nmax, task.nmin
        out.work_out(f"Rn = nmax/nmin = {decimal(top)}/{decimal(bottom)}", top / bottom, own)
        _where(out, n_max="nmax", n_min="nmin")


def _formula(out: Writer, project: Project) -> None:
    structure, phi = project.structure, project.series.phi
    out.say("report.formula", formula=str(structure))
    if structure.combinations > project.series.count:
        out.say("note.overlap", combinations=structure.combinations, count=project.series.count)
    for line in describe_fork(structure):
        out.say("report.line", line=line)
    if project.work.has("group_range"):
        widest = structure.widest
        out.say("note.group_range")
        working = f"R = φ^(x·(p − 1)) = {phi}^({widest.characteristic}·({widest.size} − 1))"
        own = project.work.value("group_range") or float(term(widest.intervals * project.series.step))
        out.work_out(working, phi**widest.intervals, own)
        _where(out, phi="φ", characteristic="x", group_size="p")
        is_wide = structure.too_wide(project.series.step, project.method)
        out.say("note.range_beyond" if is_wide else "note.range_within", limit=widest_range(project.method))
        write_variants(out, project)


def _rays(out: Writer, project: Project) -> None:
    chart = project.chart
    out.say("report.rays", rays="; ".join(decimal(chart.exponent(ray)) for ray in chart.lowest))
    for group in range(len(chart.lowest)):
        out.say(
            "report.group_rays",
            group=group + 1,
            rays=tuple(power("φ", chart.exponent(ray)) for ray in chart.rays(group)),
        )
    link = project.drive.link if project.work.has("speeds") else next(iter(project.sketch.links), None)
    if link and link.stages:
        out.say("report.link", stages=describe_stages(link.stages))
        out.work_out(f"nI = {link_equation(link)}", link.output_rpm, unit=text("unit.rpm"))


def _teeth(out: Writer, project: Project) -> None:
    write_teeth(out, project)
    out.say("note.scheme")


def _where(out: Writer, **names: str) -> None:
    """Symbols by the names of their meanings."""
    out.where(out.symbol(symbol, text(f"note.symbol.{name}")) for name, symbol in names.items())


def stepped_conclusion(project: Project) -> list[Text]:
    if not project.work.has("deviation"):
        return [text("note.conclusion.unfinished")]
    speeds, (worst, is_within) = project.series.speeds, _worst_deviation(project)
    tolerance = decimal(100 * speed_tolerance(project.series, project.method), 4)
    return [
        text("note.conclusion.drive", count=len(speeds), low=speeds[0], high=speeds[-1], phi=project.series.named_phi),
        text(f"note.conclusion.{'within' if is_within else 'beyond'}", worst=worst, tolerance=tolerance),
    ]


def _worst_deviation(project: Project) -> tuple[str, bool]:
    """In per cent as the note gives it, and whether it is within the tolerance."""
    typed, worst = project.work.value("deviation"), project.drive.worst
    is_within = within(worst.deviation, speed_tolerance(project.series, project.method))
    return decimal(abs(_points(worst) if typed is None else typed), 6), is_within


def _points(speed: Speed) -> float:
    """From the speed as it is printed, to hundredths like the figure of deviations, but to two digits at least."""
    points = (float(decimal(speed.actual)) / speed.standard - 1) * 100
    return round(points, 2) if abs(points) >= 0.1 else float(f"{points:.2g}")


def _balance(out: Writer, project: Project) -> None:
    drive, own = project.drive, project.work.value("speeds")["speeds"]
    rows = []
    for speed in drive.speeds:
        # Where chains overlap, a student may have given just one speed for both.
        typed = min(own, key=lambda each: abs(each - speed.actual), default=None)
        typed = typed if len(own) == len(drive.speeds) or (typed and abs(typed / speed.actual - 1) < 0.005) else None
        actual, standard, number = decimal(speed.actual), decimal(speed.standard), speed.place + 1
        balance = f"{subscript('n', number)} = {speed_equation(drive, speed)}"
        deviation = f"{subscript('Δ', number)} = ({actual} − {standard})/{standard}·100"
        rows.append(
            (out.equation(balance, speed.actual, typed or float(actual)), out.equation(deviation, _points(speed)))
        )
    out.table("balance", [text(f"report.column.{name}") for name in ("balance", "deviation")], rows, (57, 43))
    if project.work.has("deviation"):
        factor, phi = project.method.tolerance.speed_factor, drive.chart.series.coarse_phi
        typed = project.work.value("deviation")
        worst, standard = decimal(drive.worst.actual), decimal(drive.worst.standard)
        out.say("report.deviation")
        working = f"Δmax = |{worst} − {standard}|/{standard}·100"
        out.work_out(working, abs(_points(drive.worst)), None if typed is None else abs(typed), "%")
        tolerance = 100 * speed_tolerance(drive.chart.series, project.method)
        out.work_out(f"[Δ] = {decimal(factor)}·(φ − 1) = {decimal(factor)}·({phi} − 1)", tolerance, unit="%")
        _where(out, worst="Δmax", tolerance="[Δ]")
        points, is_within = _worst_deviation(project)
        out.say(f"note.conclusion.{'within' if is_within else 'beyond'}", worst=points, tolerance=decimal(tolerance, 4))
