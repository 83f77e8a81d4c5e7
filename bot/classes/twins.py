"""Whether two works are so alike that one gives away the other's answers."""

import math
from collections.abc import Iterator, Mapping

from pydantic import JsonValue

from content.teaching import teaching
from engine.lessons.registry import lesson_of
from engine.lessons.step import GIVEN, Lesson
from engine.lessons.work import Work


def are_twins(lessons: Mapping[str, Lesson], one: Work, other: Work) -> bool:
    if not (one.has(GIVEN) and other.has(GIVEN)):
        return False
    if hallmarks := lesson_of(lessons, one).hallmarks(one):
        return not hallmarks.isdisjoint(lesson_of(lessons, other).hallmarks(other))
    return one.lesson == other.lesson and are_alike(one.value(GIVEN), other.value(GIVEN))


def are_alike(givens: JsonValue, others: JsonValue) -> bool:
    """Most of the first are among the others, and none of those differs by more than rounding would hide."""
    own, theirs = dict(_leaves(givens)), dict(_leaves(others))
    shared = own.keys() & theirs.keys()
    return 2 * len(shared) > len(own) and all(_is_near(own[each], theirs[each]) for each in shared)


def _is_near(one: object, other: object) -> bool:
    """Counts, such as teeth and divisions, must be equal."""
    if isinstance(one, float | int) and isinstance(other, float | int) and float in (type(one), type(other)):
        return math.isclose(one, other, rel_tol=teaching().score.twin_share)
    return one == other


def _leaves(value: JsonValue, path: str = "") -> Iterator[tuple[str, object]]:
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(each, f"{path}/{key}")
    elif value is not None:
        yield path, value
