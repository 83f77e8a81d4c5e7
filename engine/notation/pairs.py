"""Pairs of wheels, driving first, and the train of them between the motor and the first shaft."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from content.limits import limits
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.symbols import DECIMAL, LETTER, any_word, bounded, normalise
from engine.text import quote

TypedPair = tuple[Fraction, Fraction]
NamedKind = Literal["belt", "gears", "coupling"]

_WHOLE = r"\d+"
_SLIP = re.compile(r"(?<![\d.,])(?:0[.,]9\d*|(?<=[*= ])(?<![/:] )1$)")
_NAME = re.compile(rf"{LETTER}+(?:_?\d{{1,2}}'?(?= ?[=/:]))?")


@dataclass(frozen=True)
class TypedTrain:
    pairs: list[TypedPair]
    kinds: frozenset[NamedKind]
    """The kinds the student named in words."""
    slip: float | None


def read_pairs(typed: str) -> list[TypedPair]:
    return _pairs(normalise(typed), typed)


def read_train(typed: str) -> TypedTrain:
    plain, words = normalise(typed), vocabulary()
    names: dict[NamedKind, tuple[str, ...]] = {"belt": words.belt, "gears": words.gears, "coupling": words.coupling}
    kinds = frozenset(kind for kind, patterns in names.items() if re.search(any_word(patterns), plain))
    if kinds == {"coupling"} and not re.search(r"\d", plain):
        return TypedTrain([(Fraction(1), Fraction(1))], kinds, None)
    plain = _without_quotients(plain)
    slip = _SLIP.search(plain)
    return TypedTrain(_pairs(_SLIP.sub(" ", plain, 1), typed), kinds, float(evaluate(slip[0])) if slip else None)


def _without_quotients(plain: str) -> str:
    """`18/51 = 0,35` and `18 + 51 = 69` each state one pair; so does `i = 0,35 = 18/51`."""
    plain = re.sub(rf"(\d ?[/:+] ?\d+) ?= ?{DECIMAL}(?![\d.,]* ?[/:+=])", r"\1 ", plain)
    return re.sub(r"(?<![\d.,/:])(?:\d[.,]\d+|\d{1,2} ?[/:] ?\d{1,2}|φ\^\(?-?\d+\)?) ?=(?= ?\d+ ?[/:])", " ", plain)


def _pairs(plain: str, typed: str) -> list[TypedPair]:
    bare = re.sub(rf"\(?{any_word(vocabulary().sums)} ?[=:]? ?\d+\)?", " ", plain)
    bare = re.sub(r"(?:^|(?<=[\s;]))\d(?:\)|\. )", " ", _without_quotients(bare))
    bare = re.sub(r"(?:[=()*\s;_⌀]|[.,](?!\d))+", " ", re.sub(rf"{_NAME.pattern}(?: ?[/:])?", " ", bare)).strip()
    bounded(len(re.findall(DECIMAL, bare)))
    # Whole numbers first, so that the comma in "18/51,23/46" separates.
    for number, inside, between in ((_WHOLE, " ?[/:+-] ?", "[ ,]+"), (DECIMAL, "(?: ?[/:+-] ?| )", " ")):
        pair = rf"({number}){inside}({number})"
        if re.fullmatch(rf"{pair}(?:{between}{pair})*", bare):
            return [(_wheel(driving), _wheel(driven)) for driving, driven in re.findall(pair, bare)]
    raise UnreadableError("read.not_pairs", typed=quote(typed))


def _wheel(digits: str) -> Fraction:
    size = evaluate(digits)
    if not 1 <= size <= limits().typed.largest_wheel:
        raise UnreadableError("read.wheel_size", typed=quote(digits), limit=limits().typed.largest_wheel)
    return size
