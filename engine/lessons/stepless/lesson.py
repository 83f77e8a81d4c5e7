"""The order of the stepless lesson's steps, its summary and its pictures."""

import random
from collections.abc import Sequence

from pydantic import JsonValue

from content.stepless import stepless
from engine.findings import if_readable
from engine.kinematics.drive import show_pairs
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.stepless import RangeBox
from engine.lessons.asked import Asked
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.drive.describing import describe_stages
from engine.lessons.kit.explaining.drive import ANY_DRIVE, DESIGN_LIMITS, explain_drive
from engine.lessons.kit.explaining.question import Question
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.stepless.given import SteplessGivens, parse_givens, write_givens
from engine.lessons.stepless.intervals import IntervalsStep, show_engaged
from engine.lessons.stepless.joints import JointsStep, describe_joint
from engine.lessons.stepless.link import InputStep
from engine.lessons.stepless.project import Givens, Project, show_span
from engine.lessons.stepless.sizing import BoxRangeStep, CountStep
from engine.lessons.stepless.teeth import TeethStep
from engine.lessons.work import Work
from engine.notation.binder import Binding
from engine.notation.stepless import bind_stepless, names_stepless
from engine.pictures import IntervalsPicture, Picture, RangeChartPicture, RangeSchemePicture
from engine.text import Text, decimal, text


class SteplessLesson(Lesson):
    name = "stepless"
    knows_its_tasks = True

    def steps(self, work: Work) -> Sequence[AnyStep]:
        project = Project(work, self.method)
        if not work.has("given"):
            return [SteplessGivens(project)]
        designing = () if project.givens.groups else (BoxRangeStep, CountStep, InputStep, TeethStep)
        return [step(project) for step in (SteplessGivens, *designing, IntervalsStep, JointsStep)]

    def binding(self, typed: str) -> Binding:
        return bind_stepless(typed)

    def mentions_givens(self, typed: str) -> bool:
        return names_stepless(typed)

    def is_whole_task(self, typed: str) -> bool:
        givens = if_readable(parse_givens, typed, self.method) if names_stepless(typed) else None
        return givens is not None and givens.is_whole

    def practice_task(self, seed: int) -> str:
        pool, dice = stepless().practice, random.Random(seed)
        (low, high), (nmin, nmax) = dice.choice(pool.motor_rpm), dice.choice(pool.spindle_rpm)
        return write_givens(Givens(motor_min=low, motor_max=high, nmin=nmin, nmax=nmax))

    def summary(self, work: Work) -> Sequence[Text]:
        return describe_box(Project(work, self.method).box)

    def handover(self, work: Work) -> JsonValue:
        box = Project(work, self.method).box if work.has("joints") else None
        return Dossier(RangeDrive(box), box.power).dump() if box else None

    def explain(self, work: Work, step: AnyStep | None, asked: Asked) -> Sequence[Text]:
        if asked.names("tolerance", "deviation"):
            rules = stepless().rules
            return [text("explanation.stepless_tolerance", ends=rules.end_pct, gap=rules.gap_pct)]
        return explain_drive(Question(asked, step, self.method), {**ANY_DRIVE, **DESIGN_LIMITS})

    def pictures(self, work: Work) -> Sequence[Picture]:
        """Each is held back while it would show the answer to a step."""
        project = Project(work, self.method)
        if not project.has_wheels:
            return []
        return box_pictures(project.box)[: 1 + work.has("intervals") + work.has("joints")]


def box_pictures(box: RangeBox) -> list[Picture]:
    return [RangeSchemePicture(box), RangeChartPicture(box), IntervalsPicture(box)]


def describe_box(box: RangeBox) -> list[Text]:
    low, high = box.spindle_rpm
    return [
        text("stepless.summary.motor", motor=show_span(box.motor_rpm, 6), stages=describe_stages(box.stages)),
        *([text("stepless.summary.slip", slip=box.slip)] if box.slip != 1 else []),
        *(text("stepless.summary.group", number=at, pairs=show_pairs(pairs)) for at, pairs in enumerate(box.groups, 1)),
        *(
            text("stepless.summary.range", number=number, pairs=show_engaged(each), span=show_span(each.span))
            for number, each in enumerate(box.intervals, 1)
        ),
        *(describe_joint(place, joint) for place, joint in enumerate(box.joints)),
        text("stepless.summary.spindle", span=show_span((low, high)), ratio=decimal(high / low, 3)),
    ]
