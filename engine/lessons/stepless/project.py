"""A student's stepless drive as far as it is decided, rebuilt from the stored answers."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TypeVar

from propcache.api import cached_property
from pydantic import BaseModel, TypeAdapter

from content.method import Method
from engine.assembly.range_solver import buildable_box
from engine.kinematics.drive import MotorLink, Pairs
from engine.kinematics.stepless import Joint, RangeBox, Span
from engine.kinematics.stepless_plan import RangeTask
from engine.kinematics.stepless_search import Found
from engine.kinematics.stepless_solver import design_box
from engine.lessons.kit.drive.motor_link import Train
from engine.lessons.step import Step
from engine.lessons.work import Work
from engine.text import decimal

T = TypeVar("T")

STORED_TRAIN = TypeAdapter(Train)


class Givens(BaseModel, frozen=True):
    motor_min: float | None = None
    motor_max: float | None = None
    nmin: float | None = None
    nmax: float | None = None
    speed_range: float | None = None
    power: float | None = None
    link: Train | None = None
    groups: tuple[Pairs, ...] | None = None
    """With `link`, the wheels of an existing box."""

    @property
    def motor_rpm(self) -> Span | None:
        return (self.motor_min, self.motor_max) if self.motor_min and self.motor_max else None

    @property
    def spindle_rpm(self) -> Span | None:
        if self.nmin and self.nmax:
            return self.nmin, self.nmax
        if self.nmin and self.speed_range:
            return self.nmin, self.nmin * self.speed_range
        return (self.nmax / self.speed_range, self.nmax) if self.nmax and self.speed_range else None

    @property
    def is_whole(self) -> bool:
        return bool(self.motor_rpm and (self.spindle_rpm or self.groups))

    @property
    def task(self) -> RangeTask:
        assert self.motor_rpm
        assert self.spindle_rpm
        return RangeTask(self.motor_rpm, self.spindle_rpm)

    def boxes(self, link: Train, groups: tuple[Pairs, ...], method: Method) -> list[RangeBox]:
        """These wheels behind the motor, under each slip the student may use."""
        assert self.motor_rpm
        return [
            RangeBox(self.motor_rpm, link.stages, slip, groups, self.spindle_rpm, self.power)
            for slip in link.slips(method)
        ]


@dataclass(frozen=True)
class Project:
    work: Work
    method: Method

    @cached_property
    def givens(self) -> Givens:
        return Givens.model_validate(self.work.value("given"))

    @property
    def count(self) -> int:
        return int(self.work.value("count"))

    @cached_property
    def link(self) -> Train:
        if self.givens.groups:
            return self.givens.link or Train()
        return STORED_TRAIN.validate_python(self.work.value("input"))

    @property
    def motor_link(self) -> MotorLink:
        return MotorLink(self.givens.task.motor_rpm[0], self.link.stages, self.link.slips(self.method)[0])

    def worked_box(self, link: MotorLink | None) -> Found | None:
        """What a worked solution leads to: for a known power, a box that can be built if any is found."""
        task, power = self.givens.task, self.givens.power
        sound = buildable_box(task, power, self.method, count=self.count, link=link) if power else None
        return sound or design_box(task, self.method, count=self.count, link=link, closely=True)

    @property
    def has_wheels(self) -> bool:
        return self.work.has("given") and (self.work.has("teeth") or bool(self.givens.groups))

    @cached_property
    def boxes(self) -> list[RangeBox]:
        """Under each slip the student may use, the one that suits the wheels first."""
        if self.givens.groups:
            return self.givens.boxes(self.link, self.givens.groups, self.method)
        teeth = self.work.value("teeth")
        groups = tuple(tuple((driving, driven) for driving, driven in pairs) for pairs in teeth["groups"])
        return sorted(self.givens.boxes(self.link, groups, self.method), key=lambda box: box.slip != teeth["slip"])

    @property
    def box(self) -> RangeBox:
        """Under the slip that the student's intervals show, once they are answered."""
        intervals = self.work.value("intervals")
        return replace(self.boxes[0], slip=intervals["slip"]) if intervals else self.boxes[0]

    @property
    def own_joints(self) -> list[Joint]:
        """By the intervals as the student rounded them."""
        return [Joint(slower[1], faster[0]) for slower, faster in pairwise(self.work.value("intervals")["intervals"])]


class SteplessStep(Step[T]):
    lesson = "stepless"

    def __init__(self, project: Project) -> None:
        super().__init__(project.work)
        self.project, self.method = project, project.method

    @property
    def task(self) -> RangeTask:
        return self.project.givens.task


def show_span(span: Span, digits: int = 4) -> str:
    return "…".join(decimal(rpm, digits) for rpm in span)
