"""The text of a real box as its motor, its slip and a row of pairs and signs, without the student's labels."""

import re
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

from content.limits import limits
from content.reverse_lab import reverse_lab
from content.vocabulary import vocabulary
from engine.notation.symbols import DECIMAL, LETTER, any_word, without

WheelKind = Literal["belt", "gears"]

CLUTCH, ONE, NEW_GROUP = "clutch", "1", "*"
PAIR = r"(\d+) ?[/:] ?(\d+)(?!\d| ?/)"
_SIGNS = {"[": "(", "{": "(", "]": ")", "}": ")", "\n": ";", "|": ";"}


class Wheels(NamedTuple):
    driving: int
    driven: int
    named: WheelKind | None = None


Token = Wheels | str


@dataclass
class BoxTokens:
    row: list[Token] = field(default_factory=list)
    motors: list[tuple[float, ...]] = field(default_factory=list)
    slips: list[float] = field(default_factory=list)
    strays: list[str] = field(default_factory=list)
    """Numbers that are none of the above."""


def without_models(plain: str) -> str:
    """A machine's name, such as 16К20Ф3, or a motor's."""
    return re.sub(rf"(?<![\w/.,])(?:\d{{1,2}}(?![xXхХ]){LETTER}{{1,2}}|[А-ЯA-Z]{{3}})\d{{2,3}}(?![\d/])\w*", " ", plain)


def tokenise(plain: str) -> BoxTokens:
    tokens = BoxTokens()
    named: WheelKind | None = None
    for match in _pattern().finditer(_without_labels(plain)):
        kind, numbers = match.lastgroup, [float(each.replace(",", ".")) for each in re.findall(DECIMAL, match[0])]
        if kind in ("belt", "gears"):
            named = "belt" if kind == "belt" or named == "belt" else "gears"
            continue
        if kind == "motor" or (kind == "pair" and not named and _opens_as_motor(numbers, tokens)):
            tokens.motors.append(tuple(sorted(set(numbers))))
            tokens.row.append(NEW_GROUP)
        elif kind == "pair":
            driving, driven = map(int, re.findall(r"\d+", match[0]))
            tokens.row.append(Wheels(driving, driven, named))
        elif kind in ("number", "percent"):
            _place_number(1 - numbers[0] / 100 if kind == "percent" else numbers[0], match[0], tokens)
        else:
            tokens.row.append(CLUTCH if kind == "clutch" else NEW_GROUP if kind == "group" else _sign(match[0]))
        named = named if tokens.row[-1:] == ["("] else None
    return tokens


def _sign(typed: str) -> str:
    return _SIGNS.get(typed, typed)


def _opens_as_motor(numbers: list[float], tokens: BoxTokens) -> bool:
    is_first = not tokens.motors and not any(isinstance(token, Wheels) for token in tokens.row)
    return is_first and min(numbers) >= reverse_lab().box.slowest_two_speed


def _place_number(number: float, typed: str, tokens: BoxTokens) -> None:
    if number >= limits().task.motor_rpm[0]:
        tokens.motors.append((number,))
    elif 0 < number < 1:
        tokens.slips.append(number)
    elif number != 1:
        tokens.strays.append(typed)
    tokens.row.append(ONE if number == 1 else NEW_GROUP)


@cache
def _pattern() -> re.Pattern[str]:
    words, rpm = vocabulary(), r"(?<!\d)\d{3,}(?:[.,]\d(?![\d/]))?"
    speeds = rf"{rpm}(?: ?/ ?{rpm})?"
    motor = (
        rf"(?:{any_word(words.before['motor'])}[ =:]*{speeds}|{speeds} ?{any_word(words.rpm)}"
        rf"|[(\[] ?{rpm}[;, ]{{1,3}}{rpm} ?[)\]])"
    )
    kinds = {
        "motor": motor,
        "pair": PAIR,
        "percent": rf"{DECIMAL} ?%",
        "number": DECIMAL,
        "belt": any_word(pattern.removesuffix(r"[_\d]*") for pattern in words.belt),
        "gears": any_word(pattern.removesuffix(r"[_\d]*") for pattern in words.gears),
        "clutch": any_word(words.clutch + words.coupling),
        "group": any_word(reverse_lab().words.group),
        "sign": r"[()\[\]{};|,*+\n]",
    }
    return re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in kinds.items()))


def _without_labels(plain: str) -> str:
    words, own = vocabulary(), reverse_lab().words
    bare = re.sub(r"(?<=[\d)\]]) ?[xXхХ] ?(?=[\d(\[])", "*", without(own.millimetre, without_models(plain)))
    rewrites = (
        (r"(?<![\d.,/])([1-9]) (\d\d[05])(?![\d/])", r"\1\2"),
        (rf"{DECIMAL} ?{any_word(words.kilowatt)}|\b[NP] ?= ?\d{{1,2}}(?:[.,]\d+)?(?![\d/])", " "),
        (rf"{any_word(words.sums)} ?[=:]? ?\d+(?![\d/])", " "),
        (r"(?i)\bd_?1 ?= ?(\d+)[ ,;]*d_?2 ?= ?(\d+)", r"⌀\1/\2"),
        (r"(?i)(?<=/) ?[⌀ø]", ""),
        # "группа 2:", "z1/z2 =", "вал 1-2", and the numbers of a list.
        (rf"({any_word(own.group)})[ №]*\d(?: ?- ?\d)?(?![\d/])", r"\1 "),
        (rf"(?<!\w)({LETTER}{{1,3}})_?\d{{1,2}}(?!\d|/\d)", r"\1 "),
        (r"(?m)(?:^|(?<=;)) ?\d(?:-?[ая]{1,2} |\)|[.:] )(?= ?[\w(⌀])", " "),
    )
    for pattern, replacement in rewrites:
        bare = re.sub(pattern, replacement, bare)
    return re.sub(" +", " ", bare)
