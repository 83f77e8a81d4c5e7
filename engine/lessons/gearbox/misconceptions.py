"""Judging one typed number: right, a known misconception, or simply too high or too low."""

from collections.abc import Iterable, Mapping

from content.method import Method
from engine.findings import Finding, wrong
from engine.kinematics.tolerance import is_typed_value_of


def matches(typed: float, values: Iterable[float], method: Method) -> bool:
    return any(is_typed_value_of(typed, value, method) for value in values)


def diagnose(typed: float, true: float, misconceptions: Mapping[str, Iterable[float]], method: Method) -> Finding:
    """Name a cause only when exactly one fits: a guess would mislead."""
    causes = [code for code, values in misconceptions.items() if matches(typed, values, method)]
    return wrong(causes[0]) if len(causes) == 1 else off_value(typed, true)


def off_value(typed: float, true: float) -> Finding:
    return wrong("number.too_high" if typed > true else "number.too_low")
