"""The pool of practice tasks, and the practicum's variants."""

from functools import cache
from typing import Annotated

from pydantic import Field, PositiveFloat, PositiveInt

from content.files import ROOT, Table, load


class PracticeSeries(Table):
    count: PositiveInt
    phi: PositiveFloat


class Practice(Table):
    series: Annotated[tuple[PracticeSeries, ...], Field(min_length=1)]
    lowest_rpm: Annotated[tuple[PositiveFloat, ...], Field(min_length=1)]
    motor_rpm: Annotated[tuple[PositiveFloat, ...], Field(min_length=1)]
    two_speed_rpm: tuple[tuple[PositiveFloat, PositiveFloat], ...]


class AssignmentRun(Table):
    numbers: tuple[PositiveInt, PositiveInt]
    task: str


class Assignments(Table):
    variants: Annotated[tuple[AssignmentRun, ...], Field(min_length=1)]


@cache
def practice() -> Practice:
    return load(Practice, ROOT / "practice.toml")


@cache
def assignments() -> Assignments:
    return load(Assignments, ROOT / "standards" / "assignments.toml")
