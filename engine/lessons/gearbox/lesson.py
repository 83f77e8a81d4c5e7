"""The order of the gearbox lesson's steps, its summary and its pictures."""

from collections.abc import Hashable, Mapping, Sequence

from pydantic import JsonValue

from engine.findings import UnreadableError, if_readable
from engine.kinematics.givens import nearest_series, structures_for, workable_shapes
from engine.kinematics.tolerance import speed_tolerance
from engine.lessons.asked import Asked
from engine.lessons.gearbox.formula import FormulaStep
from engine.lessons.gearbox.given import GearboxGivens
from engine.lessons.gearbox.limit_speeds import LimitsStep
from engine.lessons.gearbox.motor_link import InputStep
from engine.lessons.gearbox.phi import PhiStep
from engine.lessons.gearbox.project import Project, chart_picture, load_givens
from engine.lessons.gearbox.ranges import GroupRangeStep, RangeStep
from engine.lessons.gearbox.rays import RaysStep
from engine.lessons.gearbox.series import SeriesStep
from engine.lessons.gearbox.speeds import DeviationStep, SpeedsStep
from engine.lessons.gearbox.teeth import TeethStep
from engine.lessons.gearbox.variants import grid_picture
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.drive.describing import describe_drive
from engine.lessons.kit.explaining.drive import GEARBOX, explain_drive
from engine.lessons.kit.explaining.question import Question
from engine.lessons.kit.task.practice import practice_task
from engine.lessons.kit.task.text import parse_givens
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.binder import Binding
from engine.notation.givens import bind_givens
from engine.pictures import DeviationsPicture, Picture, SchemePicture, StructurePicture
from engine.text import Text


class GearboxLesson(Lesson):
    name = "gearbox"
    _latest: tuple[Work | None, Sequence[AnyStep]] = None, ()

    def steps(self, work: Work) -> Sequence[AnyStep]:
        """A turn asks several times about one work."""
        latest = self._latest
        if latest[0] is not work:
            latest = self._latest = work, self._steps(work)
        return latest[1]

    def _steps(self, work: Work) -> Sequence[AnyStep]:
        project = Project(work, self.method)
        if not work.has("given"):
            return [GearboxGivens(project)]
        return [
            GearboxGivens(project),
            *([LimitsStep(project)] if project.stated_givens.computed_limits else []),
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
        if project.work.has("formula"):
            return len(project.structure.groups)
        givens, method = project.givens, project.method
        shape = project.series.shape if project.work.has("series") else workable_shapes(givens, method)[0]
        return len(structures_for(givens, shape, method)[0].groups)

    def binding(self, typed: str) -> Binding:
        return bind_givens(typed)

    def mentions_givens(self, typed: str) -> bool:
        """Also when they are mistyped, so that the student is told what is wrong with them as givens."""
        try:
            return bool(parse_givens(typed).stated)
        except UnreadableError as error:
            return error.finding.code.startswith(("given.", "formula.", "read.given_twice"))

    def is_whole_task(self, typed: str) -> bool:
        # Bare numbers are far likelier to be an answer.
        givens = if_readable(parse_givens, typed) if any(map(str.isalpha, typed)) else None
        return givens is not None and bool(givens.variant or (givens.has_anchor and givens.has_shape))

    def givens(self, work: Work) -> Mapping[str, float | None]:
        read = load_givens(work.value("given") or work.drafts.get("given"))
        ends = {"nmin": read.nmin, "nmax": read.nmax}
        return {"z": read.exact_count, "phi": read.phi, **ends, "motor_rpm": read.motor, "power_kw": read.power}

    def hallmarks(self, work: Work) -> set[Hashable]:
        """The series, whatever the motor; and the wheels, once they are all chosen."""
        if not work.has("given"):
            return set()
        project = Project(work, self.method)
        found: set[Hashable] = {project.series} if work.has("series") else set()
        if project.givens.has_anchor:
            found.add(nearest_series(project.givens, project.method)[0])
        return found | {drive.teeth for drive in (project.sketch.drives if work.has("rays") else ())}

    def practice_task(self, seed: int) -> str:
        return practice_task(seed)

    def summary(self, work: Work) -> Sequence[Text]:
        project = Project(work, self.method)
        return describe_drive(project.drive, project.method)

    def handover(self, work: Work) -> JsonValue:
        project = Project(work, self.method)
        return Dossier(project.drive, project.givens.power).dump() if work.has("deviation") else None

    def explain(self, work: Work, step: AnyStep | None, asked: Asked) -> Sequence[Text]:
        project = Project(work, self.method)
        rays = step.windows if isinstance(step, TeethStep) else ()
        question = Question(asked, step, project.method, project, bool(project.givens.coarse_phi), rays)
        return explain_drive(question, GEARBOX)

    def pictures(self, work: Work) -> Sequence[Picture]:
        project = Project(work, self.method)
        pictures: list[Picture] = []
        if work.has("formula"):
            pictures += [StructurePicture(project.structure)] if project.structure.branches else []
            pictures.append(grid_picture(project.structure, project.series, project.method))
        if work.has("rays"):
            pictures.append(chart_picture(project.sketch))
            pictures += [SchemePicture(drive, project.givens.power) for drive in project.sketch.drives[:1]]
        if work.has("deviation"):
            pictures.append(DeviationsPicture(project.drive, speed_tolerance(project.series, project.method)))
        return pictures
