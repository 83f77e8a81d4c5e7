"""The strength lessons, in the order of the course project."""

from content.method import Method
from engine.lessons.strength.base import StrengthLesson
from engine.lessons.strength.bearing import BearingLesson
from engine.lessons.strength.belt import BeltLesson
from engine.lessons.strength.geometry import GeometryLesson
from engine.lessons.strength.key import KeyLesson
from engine.lessons.strength.loads import LoadsLesson
from engine.lessons.strength.pinion import PinionLesson
from engine.lessons.strength.shaft import ShaftLesson
from engine.lessons.strength.spindle import SpindleLesson
from engine.lessons.strength.spline import SplineLesson


def strength_lessons(method: Method) -> list[StrengthLesson]:
    of_gears = [LoadsLesson(method), PinionLesson(method), GeometryLesson(method)]
    of_shafts = [ShaftLesson(method), BearingLesson(method), KeyLesson(method), SplineLesson(method)]
    return [*of_gears, *of_shafts, SpindleLesson(method), BeltLesson(method)]
