"""One number, with whatever a student writes around it: a name, the working, a unit, a comparison."""

import re
from fractions import Fraction

from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate, not_a_number
from engine.notation.symbols import LETTER, any_word, normalise, without

# "R1 = 2, R2 = 4" is two answers, while "R = 2 * φ = 4" is one.
_NEXT_ASSIGNMENT = re.compile(rf"=[^=]*[\d)%][\s,;]+{LETTER}\w* ?=")
_BARE_NAME = re.compile(rf"^\s*(?:{LETTER}\w*\s*:|(?!lg|sqrt){LETTER}{{1,5}} (?=\d))")


def read_number(typed: str, *, phi: float | None = None) -> Fraction:
    plain = without_units(normalise(typed))
    if _NEXT_ASSIGNMENT.search(plain):
        raise UnreadableError("read.several_numbers")
    return result_of(re.split("[<≤⩽]", plain)[0], phi=phi, whole=plain)


def without_units(plain: str) -> str:
    words = vocabulary()
    # The dash of «Ответ — 12» is no minus.
    undashed = re.sub(rf"({any_word(words.fillers)}) ?- ", r"\1 ", plain)
    return without(words.rpm + words.percent + words.fillers, undashed)


def result_of(working: str, *, phi: float | None = None, whole: str = "") -> Fraction:
    """The last member of a chain of equalities."""
    result = _BARE_NAME.sub("", working.rpartition("=")[2].lstrip(" :\n")).rstrip(" .,;!?\n").strip()
    if not result:
        raise not_a_number(whole or working)
    return evaluate(result, phi=phi)
