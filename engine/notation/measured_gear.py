"""What was measured on a gear: `z=40 da=125,5`, `шаг 9,4 мм`, or just the teeth and the tip diameter."""

import re

from content.reverse_lab import Measure, reverse_lab
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.symbols import DECIMAL, LETTER, any_word, bounded, normalise, without
from engine.text import quote


def read_measurements(typed: str) -> dict[Measure, float]:
    words = reverse_lab().words
    plain = without(words.millimetre, normalise(typed))
    gaps = re.split(DECIMAL, plain)
    numbers = re.findall(DECIMAL, plain)
    bounded(len(numbers))
    if not numbers or "-" in "".join(gap[-1:] for gap in gaps[:-1]):
        raise UnreadableError("gear.not_read", typed=quote(typed))
    if len(numbers) == 2 and not re.search(rf"{LETTER}|[/*⌀]", plain):
        return {"teeth": float(evaluate(numbers[0])), "tip": float(evaluate(numbers[1]))}
    measured: dict[Measure, float] = {}
    for before, number, after in zip(gaps, numbers, gaps[1:], strict=False):
        if re.search(rf"{any_word(words.pitch_diameter)}[\s=:-]*$", before[-60:]):
            raise UnreadableError("gear.which_diameter")
        name = _name(before[-60:], after)
        if name is None:
            raise UnreadableError("gear.not_read", typed=quote(before.lstrip(" ,;") + number))
        value = float(evaluate(number))
        if measured.setdefault(name, value) != value:
            raise UnreadableError("read.given_twice", typed=quote(before.lstrip(" ,;") + number))
    return measured


def names_measured_gear(typed: str) -> bool:
    """Only what no other lesson could mean: two figures or more, in symbols of its own or beside the word "module"."""
    words = reverse_lab().words
    own = any_word(words.measured["tip"] + words.measured["pitch"] + words.measured["height"])
    try:
        plain = normalise(typed)
        if re.search(any_word(words.module), plain):
            return bool(read_measurements(typed))
        names = [name for name in re.findall(own, plain) if not re.fullmatch(any_word(words.shared_symbols), name)]
        return bool(names) and len(read_measurements(typed)) > 1
    except UnreadableError:
        return False


def _name(before: str, after: str) -> Measure | None:
    """The name before a number, or the word of "40 teeth" after it."""
    measured = reverse_lab().words.measured
    named = (name for name, words in measured.items() if re.search(rf"{any_word(words)}[\s=:-]*$", before))
    return next(named, "teeth" if re.match(rf" ?{any_word(measured['teeth'])}", after) else None)
