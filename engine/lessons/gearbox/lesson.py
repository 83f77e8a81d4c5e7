"""The order of the gearbox lesson's steps, its summary and its pictures."""

from collections.abc import Sequence

from content.tables import Method
from engine.findings import UnreadableError
from engine.kinematics.drive import Drive, show_pairs
from engine.kinematics.givens import workable_shapes
from engine.kinematics.structure import workable_structures
from engine.kinematics.tolerance import speed_tolerance
from engine.lessons.gearbox.deviation import DeviationStep
from engine.lessons.gearbox.formula import FormulaStep
from engine.lessons.gearbox.given import GivenStep, parse_givens
from engine.lessons.gearbox.motor_link import InputStep, describe_stages
from engine.lessons.gearbox.phi import PhiStep
from engine.lessons.gearbox.practice import practice_task
from engine.lessons.gearbox.project import Project, chart_picture
from engine.lessons.gearbox.ranges import GroupRangeStep, RangeStep
from engine.lessons.gearbox.rays import RaysStep
from engine.lessons.gearbox.series import SeriesStep
from engine.lessons.gearbox.speeds import SpeedsStep
from engine.lessons.gearbox.teeth import TeethStep
from engine.lessons.gearbox.variants import grid_picture
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.givens import names_a_given
from engine.pictures import DeviationsPicture, Picture, SchemePicture
from engine.text import Text, percent, text


class GearboxLesson(Lesson):
    name = "gearbox"

    def __init__(self, method: Method) -> None:
        self.method = method

    def steps(self, work: Work) -> Sequence[AnyStep]:
        project = Project(work, self.method)
        if not project.has("given"):
            return [GivenStep(project)]
        return [
            GivenStep(project),
            *([] if project.givens.phi else [PhiStep(project)]),
            SeriesStep(project),
            RangeStep(project),
            FormulaStep(project),
            GroupRangeStep(project),
            RaysStep(project),
            *([InputStep(project)] if project.givens.motor else []),
            *(TeethStep(project, group) for group in range(self._group_count(project))),
            SpeedsStep(project),
            DeviationStep(project),
        ]

    def _group_count(self, project: Project) -> int:
        """Until the formula is chosen, the textbook's stands in for it."""
        if project.has("formula"):
            return len(project.structure.groups)
        if project.has("series"):
            step, count = project.series.step, project.series.count
        else:
            step, count = workable_shapes(project.givens, self.method)[0]
        return len(workable_structures(count, step, self.method)[0].groups)

    def mentions_givens(self, typed: str) -> bool:
        return names_a_given(typed)

    def is_whole_task(self, typed: str) -> bool:
        try:
            givens = parse_givens(typed)
        except UnreadableError:
            return False
        # Bare numbers are far likelier to be an answer.
        return givens.has_anchor and givens.has_shape and any(map(str.isalpha, typed))

    def practice_task(self, seed: int) -> str:
        return practice_task(seed)

    def summary(self, work: Work) -> Sequence[Text]:
        return describe_drive(Project(work, self.method).drive, self.method)

    def pictures(self, work: Work) -> Sequence[Picture]:
        project = Project(work, self.method)
        pictures: list[Picture] = []
        if project.has("formula"):
            pictures.append(grid_picture(project.structure, project.series, self.method))
        if project.has("rays"):
            pictures.append(chart_picture(project.sketch))
            pictures += [SchemePicture(drive, project.givens.power) for drive in project.sketch.drives[:1]]
        if project.has("deviation"):
            pictures.append(DeviationsPicture(project.drive, speed_tolerance(project.series, self.method)))
        return pictures


def describe_drive(drive: Drive, method: Method) -> list[Text]:
    series, link = drive.chart.series, drive.link
    speeds = series.speeds
    if link.stages:
        start = text("gearbox.summary.motor", motor=link.rpm, stages=describe_stages(link.stages))
    else:
        start = text("gearbox.summary.first_shaft", first=link.rpm)
    return [
        text("gearbox.summary.series", count=series.count, phi=series.phi, low=speeds[0], high=speeds[-1]),
        text("gearbox.summary.formula", formula=str(drive.chart.structure)),
        start,
        *(
            text("gearbox.summary.group", group=group + 1, pairs=show_pairs(pairs), total=sum(pairs[0]))
            for group, pairs in enumerate(drive.teeth)
        ),
        text(
            "gearbox.summary.deviation",
            deviation=percent(abs(drive.worst.deviation)),
            tolerance=percent(speed_tolerance(series, method)),
        ),
    ]
