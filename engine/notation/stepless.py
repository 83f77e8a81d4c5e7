"""The givens of a stepless drive, and telling them from a stepped one's."""

import re
from dataclasses import dataclass
from functools import cache

from content.stepless import stepless
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.givens import read_givens
from engine.notation.spans import TypedSpan, span_mark
from engine.notation.symbols import LETTER, any_word, bounded, normalise, without
from engine.notation.wheel_groups import TypedWheels, cut_wheels
from engine.text import quote

_SPEED = r"(?<![\d/])(?<!\d[.,])(?:[1-9]\d?[ ,]\d\d[05](?![.,]?\d)|\d{1,9}(?:[.,]\d{1,9})?)(?!\d)"
_MACHINE = re.compile(r"(?<![\w.,=])\d{1,2}[А-ЯA-Z]\d{2,3}\w*")
# A name stands this near its value.
_NAME_CHARS = 80
_SINGLE_VALUES = ("nmin", "nmax", "speed_range", "power")


@dataclass(frozen=True)
class TypedGivens:
    values: dict[str, float]
    """Any of motor_min, motor_max, nmin, nmax, speed_range and power."""
    wheels: TypedWheels | None


def names_stepless(typed: str) -> bool:
    try:
        plain = normalise(typed)
        if not re.search(LETTER, plain):
            return False
        if re.search(any_word(stepless().words.stepless), plain):
            return True
        is_variant = re.search(any_word(stepless().words.variant), plain)
        return not is_variant and not _stepped().search(plain) and "motor_max" in _cut_speeds(plain)[0]
    except UnreadableError:
        return False


def read_stepless(typed: str) -> TypedGivens:
    plain = _MACHINE.sub(" ", normalise(typed))
    if _stepped().search(plain):
        raise UnreadableError("stepless.read.stepped")
    values, rest = _cut_speeds(plain)
    if re.search(rf"{_motor()}[\s=:]*\d{{3}}", rest):
        raise UnreadableError("stepless.read.motor_span")
    wheels, rest = cut_wheels(rest)
    rest = re.sub(rf"{any_word(stepless().words.variant)}\D{{0,4}}\d{{1,3}}", " ", rest)
    for name, numbers in _other_givens(without(stepless().words.stepless, rest)).items():
        if name not in _SINGLE_VALUES:
            raise UnreadableError("stepless.read.motor_span" if name == "motor" else "stepless.read.stepped")
        _note(values, name, numbers[0], typed)
    return TypedGivens(values, wheels)


def _other_givens(rest: str) -> dict[str, tuple[float, ...]]:
    """The stepped task's reader, without its advice to name Z or φ and its reading of bare numbers."""
    if not re.search(r"\d", rest):
        return {}
    if not re.search(LETTER, rest):
        raise UnreadableError("stepless.read.unnamed", typed=quote(rest.strip(" ,;")))
    try:
        return read_givens(rest)
    except UnreadableError as error:
        if error.finding.code == "read.unnamed_given":
            raise UnreadableError("stepless.read.unnamed", **error.finding.values) from error
        raise


def _motor() -> str:
    return any_word(stepless().words.motor + vocabulary().before["motor"])


@cache
def _stepped() -> re.Pattern[str]:
    """Z, φ or a structure."""
    words = vocabulary()
    count = r"(?<![\d.,/])\d{1,2}(?:(?:-|\.{2,3}|÷)\d{1,2})?(?!\d|[.,]\d| ?(?:[-/:÷=]|\.\.|до|to))"
    return re.compile(
        rf"{any_word(words.before['count'])}[\s=:]{{0,3}}{count}|{count}[ -]?{any_word(words.after['count'])}(?! ?\d)"
        rf"|(?<!\d){any_word(words.phi + words.before['phi'])}[\s=:]{{0,3}}[12](?!\d)"
        r"|\d ?\(\d{1,2}\)|[PР]_?[a-zа-я] ?\*"
    )


def _cut_speeds(plain: str) -> tuple[dict[str, float], str]:
    """The spans of the motor and the spindle, and the text that is left."""
    words, values, rest, start = stepless().words, dict[str, float](), "", 0
    ends = {"motor_min": words.least, "motor_max": words.greatest}
    motors = "|".join(words.motor + vocabulary().before["motor"])
    for name, end in ends.items():
        bound = "|".join(end)
        pattern = (
            rf"(?i:(?<!{LETTER})(?:(?:{motors})[ _.]?(?:{bound})|n[ _]?(?:{bound})[ _.]?(?:эл|ел|дв))\.?) ?[=:]? ?"
        )
        for digits in re.findall(rf"{pattern}({_SPEED})", plain):
            _note(values, name, _speed(digits), plain)
        plain = re.sub(pattern + _SPEED, ";", plain)
    rpm, kilowatt = any_word(vocabulary().rpm), any_word(vocabulary().kilowatt)
    span = rf"({_SPEED})(?: ?{rpm})?{span_mark()}({_SPEED})(?![.,]?\d| ?/| ?{kilowatt})(?: ?{rpm})?"
    spans = list(re.finditer(span, plain))
    bounded(len(spans))
    for match in spans:
        before = plain[start : match.start()]
        if names := _names_of(before[-_NAME_CHARS:], plain[match.end() :], has_motor="motor_max" in values):
            ordered: TypedSpan = (_speed(match[1]), _speed(match[2]))
            for name, value in zip(names, sorted(ordered), strict=True):
                _note(values, name, value, match[0])
            rest += f"{before};"
        else:
            rest += before + match[0]
        start = match.end()
    return values, rest + plain[start:]


def _names_of(before: str, after: str, *, has_motor: bool) -> tuple[str, str] | None:
    """Whose span stands between these words."""
    words, motor, spindle = stepless().words, ("motor_min", "motor_max"), ("nmin", "nmax")
    power = rf"(?:(?<!{LETTER})[NP] ?= ?)?\d[\d.,]{{0,6}} ?{any_word(vocabulary().kilowatt)}"
    lead = without(words.linking, re.sub(power, " ", before)).rstrip(" \n=:,(-")
    bare = without(words.stepless, lead).rstrip(" \n=:,(-")
    # In "двигатель n=1000..4500" the bare n is the motor's.
    if re.search(rf"{_motor()}(?:[ :,]{{1,3}}n)?$", bare) and not has_motor:
        return motor
    if re.search(rf"{any_word(words.spindle)}$", bare):
        return spindle
    if re.search(rf"{_motor()}$", bare):
        return motor
    if re.match(rf" ?(?:{any_word(words.stepless)} )?{any_word(vocabulary().after['motor'])}(?![ =:]{{0,3}}\d)", after):
        return motor
    if has_motor and not re.search(rf"{LETTER}$", bare):
        return spindle
    return motor if bare != lead and not has_motor else None


def _note(values: dict[str, float], name: str, value: float, typed: str) -> None:
    if values.setdefault(name, value) != value:
        raise UnreadableError("read.given_twice", typed=quote(typed))


def _speed(digits: str) -> float:
    return float(evaluate(re.sub(r"^([1-9]\d?),(\d\d[05])$", r"\1\2", digits)))
