"""The order of the reverse lesson's steps, its summary and its pictures."""

from collections.abc import Hashable, Sequence
from itertools import count

from pydantic import JsonValue

from engine.findings import if_readable
from engine.kinematics.givens import solved
from engine.kinematics.real_box import RealBox
from engine.lessons.asked import Asked
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.drive.real_box import write_box
from engine.lessons.kit.explaining.drive import ANY_DRIVE, SERIES, explain_drive
from engine.lessons.kit.explaining.question import Question
from engine.lessons.kit.task.practice import practice_task
from engine.lessons.kit.task.text import parse_givens
from engine.lessons.reverse.formula import FormulaStep
from engine.lessons.reverse.given import BoxGivens
from engine.lessons.reverse.phi import PhiStep
from engine.lessons.reverse.project import BoxProject
from engine.lessons.reverse.rays import BoxRaysStep
from engine.lessons.reverse.report import (
    chart_of,
    describe_findings,
    describe_speeds,
    deviations_of,
    grid_of,
    scheme_of,
)
from engine.lessons.reverse.series import BoxSeriesStep
from engine.lessons.reverse.speeds import BoxDeviationStep, SpeedsStep
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.binder import Binding
from engine.notation.givens import bind_givens
from engine.notation.real_box import names_real_box, read_real_box
from engine.pictures import Picture
from engine.text import Text, text


class ReverseLesson(Lesson):
    name = "reverse"
    knows_its_tasks = True

    def steps(self, work: Work) -> Sequence[AnyStep]:
        project = BoxProject(work, self.method)
        steps: list[AnyStep] = [BoxGivens(project), SpeedsStep(project)]
        if work.has("given") and project.readings:
            steps += [step(project) for step in (PhiStep, BoxSeriesStep, FormulaStep, BoxRaysStep, BoxDeviationStep)]
        return steps

    def binding(self, typed: str) -> Binding:
        """A box has a grammar of its own, which sets no number aside. Only its motor can be changed alone."""
        return Binding({key: each for key, each in bind_givens(typed).bound.items() if key == "motor"}, [])

    def mentions_givens(self, typed: str) -> bool:
        return names_real_box(typed)

    def is_whole_task(self, typed: str) -> bool:
        box = if_readable(read_real_box, typed)
        # A speed and one row of pairs may be a group's teeth, or a train from the motor.
        return box is not None and box.switched + bool(box.branches) > 1 and names_real_box(typed)

    def hallmarks(self, work: Work) -> set[Hashable]:
        return {BoxProject(work, self.method).box.teeth} if work.has("given") else set()

    def practice_task(self, seed: int) -> str:
        """The wheels that the solver finds for a practice task of the gearbox lesson."""
        drives = (solved(parse_givens(practice_task(each)), self.method) for each in count(seed))
        return write_box(RealBox.of(next(filter(None, drives))))

    def summary(self, work: Work) -> Sequence[Text]:
        project = BoxProject(work, self.method)
        found = (
            describe_findings(project.drive, self.method) if project.readings else [text("reverse.summary.no_series")]
        )
        return [*describe_speeds(project.box), *found]

    def handover(self, work: Work) -> JsonValue:
        project = BoxProject(work, self.method)
        return Dossier(project.drive).dump() if work.has("deviation") and work.has("rays") else None

    def explain(self, work: Work, step: AnyStep | None, asked: Asked) -> Sequence[Text]:
        project = BoxProject(work, self.method)
        is_broken = work.has("phi") and bool(project.reading.shape.ends)
        return explain_drive(Question(asked, step, self.method, project, is_broken), {**ANY_DRIVE, **SERIES})

    def pictures(self, work: Work) -> Sequence[Picture]:
        project = BoxProject(work, self.method)
        if not work.has("given"):
            return []
        return [
            *(grid_of(project.drive) if work.has("formula") else []),
            *(chart_of(project.drive) if work.has("rays") else scheme_of(project.box.bare_drive)),
            *(deviations_of(project.drive, self.method) if work.has("deviation") else []),
        ]
