"""A gearbox work's stored answers as engine values."""

from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from pydantic import JsonValue

from content.tables import Method
from engine.kinematics.chart import Chart
from engine.kinematics.drive import Drive, MotorLink, Pairs, Stage
from engine.kinematics.givens import Givens
from engine.kinematics.series import Series, step_of, term
from engine.kinematics.sketch import Sketch
from engine.kinematics.structure import Structure
from engine.lessons.step import Step
from engine.lessons.work import Work
from engine.pictures import ChartPicture

T = TypeVar("T")


def teeth_step(group: int) -> str:
    return f"teeth.{group + 1}"


def dump_givens(givens: Givens) -> JsonValue:
    return {name: list(value) if name == "count" else value for name, value in givens.stated.items()}


def load_givens(stored: Any) -> Givens:
    fields: dict[str, Any] = {
        name: tuple(value) if name == "count" else value for name, value in (stored or {}).items()
    }
    return Givens(**fields)


def chart_picture(sketch: Sketch) -> ChartPicture:
    teeth = tuple(sketch.teeth.get(group, ()) for group in range(len(sketch.chart.lowest)))
    return ChartPicture(sketch.chart, sketch.motor, sketch.links[0] if sketch.links else None, teeth)


class Project:
    """Each property may be read once the step that sets it is answered."""

    def __init__(self, work: Work, method: Method) -> None:
        self.work, self.method = work, method

    def has(self, step: str) -> bool:
        return step in self.work.answers

    @cached_property
    def givens(self) -> Givens:
        return load_givens(self.work.value("given"))

    @property
    def spelled_phi(self) -> float:
        return float(self.givens.phi or self.work.value("phi"))

    @cached_property
    def step(self) -> int:
        step = step_of(self.spelled_phi)
        assert step, "only a standard φ is accepted"
        return step

    @cached_property
    def series(self) -> Series:
        return Series(**self.work.value("series"))

    @cached_property
    def structure(self) -> Structure:
        return Structure.of(self.work.value("formula"))

    @cached_property
    def chart(self) -> Chart:
        return Chart(self.series, self.structure, tuple(self.work.value("rays")))

    @cached_property
    def sketch(self) -> Sketch:
        stored = {group: self.work.value(teeth_step(group)) for group in range(len(self.structure.groups))}
        teeth: dict[int, Pairs] = {group: tuple(map(tuple, pairs)) for group, pairs in stored.items() if pairs}
        return Sketch(self.chart, self.method, self.givens.motor, self._links(), teeth)

    @cached_property
    def drive(self) -> Drive:
        """With the slip that the student's own speeds were reckoned by."""
        drive = self.sketch.drives[0]
        slip = self.work.value("speeds")["slip"] if self.has("speeds") else drive.link.slip
        return replace(drive, link=replace(drive.link, slip=slip))

    def links_of(self, stages: tuple[Stage, ...], slip: float | None) -> tuple[MotorLink, ...]:
        """A belt whose slip the student has not stated may be reckoned with the usual slip or with none."""
        assert self.givens.motor
        belted = any(stage.kind == "belt" for stage in stages)
        slips = (1.0,) if not belted else (slip,) if slip else (self.method.belt.slip, 1.0)
        return tuple(MotorLink(self.givens.motor, stages, each) for each in slips)

    def _links(self) -> tuple[MotorLink, ...]:
        if self.givens.motor is None:
            return (MotorLink(float(term(self.chart.first_shaft))),)
        if not self.has("input"):
            return ()
        stored = self.work.value("input")
        return self.links_of(tuple(Stage(kind, tuple(pair)) for kind, pair in stored["stages"]), stored["slip"])


class GearboxStep(Step[T]):
    lesson = "gearbox"

    def __init__(self, project: Project) -> None:
        super().__init__(project.work)
        self.project, self.method = project, project.method
