"""The task of a quadrant or a dividing head: named values, lists of wheels and circles, and one bare value."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from content.limits import limits
from content.setups import setups
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.symbols import DECIMAL, LETTER, any_word, without
from engine.text import quote

MM_IN_INCH = Fraction(254, 10)

_ANGLE = rf"{DECIMAL} ?°(?: ?{DECIMAL} ?'?(?![\d/]))?"
_VALUE = rf"-?(?:{_ANGLE}|\d+ \d+/\d+|{DECIMAL}(?:/{DECIMAL})?)"
_ITEM = r"\d++(?! ?[/:*°]|\.\d)(?: ?\([^()]{1,9}\))?+"
_LIST = rf"{_ITEM}(?:[ ,;\n]++{_ITEM})*+"


@dataclass(frozen=True)
class TypedTask:
    values: dict[str, Fraction]
    """A pitch is in mm, also where it was typed in threads per inch."""
    wheels: tuple[int, ...] | None
    circles: tuple[int, ...] | None
    rest: str
    """What has no name: an expression, or nothing."""
    is_worded: bool
    """Whether words stood beside it, which may have said what it is."""


def read_exact(plain: str) -> Fraction:
    """Also a mixed number, `1 1/4`, and minutes that lack their mark, `20°15`."""
    marked = re.sub(rf"(° ?{DECIMAL})(?![\d.,]| ?')", r"\1'", _angles_in_signs(plain).strip(" .,;\n"))
    return evaluate(re.sub(r"^(\d+) +(\d+/\d+)$", r"\1+\2", marked))


def _angles_in_signs(plain: str) -> str:
    marked = re.sub(rf"(?<=\d) ?{any_word(setups().words.degrees)}", "°", plain)
    return re.sub(rf"(° ?{DECIMAL}) ?{any_word(setups().words.minutes)}", r"\1'", marked)


def read_task(plain: str, names: Mapping[str, Sequence[str]]) -> TypedTask:
    words = setups().words
    wheels, plain = _list_after(words.wheels, _angles_in_signs(plain))
    if unknown := re.search(saved_set_pattern(), plain):
        raise UnreadableError("setup.unknown_set", typed=quote(unknown[1]))
    circles, plain = _list_after(words.circles, plain)
    if re.search(any_word([*words.wheels, *words.circles]), plain):
        raise UnreadableError("setup.not_a_list")
    if "pairs" in names:
        plain = re.sub(rf"(?<![\d.,/=])(\d) ({any_word(names['pairs'])})(?! ?=? ?\d)", r"\2=\1", plain)
    per_inch = any_word(words.per_inch)
    plain = re.sub(rf"{per_inch} ?= ?({_VALUE})", r" pitch \1 tpi", plain)
    values: dict[str, Fraction] = {}
    named = {name: rf"(?<!\d){any_word(patterns)} ?[=:]? ?" for name, patterns in names.items() if name != "ratio"}
    for name, before in [*named.items(), ("pitch", rf"(?={_VALUE} ?{per_inch})")]:
        while match := re.search(rf"{before}({_VALUE})( ?{per_inch})?", plain):
            if name in values:
                raise UnreadableError("read.given_twice", typed=quote(match[0]))
            if (value := read_exact(match[1])) <= 0:
                raise UnreadableError("setup.not_positive", typed=quote(match[0]))
            values[name], plain = MM_IN_INCH / value if match[2] else value, plain.replace(match[0], " ", 1)
    is_worded = bool(re.search(any_word(words.fillers), plain))
    rest = re.sub(rf"{any_word(names.get('ratio', ['i']))} ?=", " ", without(words.fillers, plain))
    return TypedTask(values, checked_wheels(wheels), _checked_circles(circles), rest.strip(" .,;:\n"), is_worded)


def saved_set_pattern() -> str:
    """A set that is named rather than listed; the name is the group."""
    return rf"{any_word(setups().words.wheels)} ?[=:]? ?({LETTER}\w*)"


def read_wheels(plain: str) -> list[int]:
    """`20 (2 шт.)` is two wheels. A range such as `20-100` names no sizes between its ends, and is refused."""
    if not re.fullmatch(rf"{_LIST}[ .;]*", plain):
        raise UnreadableError("setup.not_a_list")
    counted = re.findall(rf"(\d{{1,9}})(?: ?\((\d{{1,3}}) ?{any_word(setups().words.pieces)}? ?\))?", plain)
    return [int(teeth) for teeth, times in counted for _ in range(int(times or 1))]


def checked_wheels(wheels: Sequence[int] | None) -> tuple[int, ...] | None:
    return _checked(wheels, setups().limits.wheels, (setups().clearance, limits().typed.largest_wheel))


def _checked_circles(circles: Sequence[int] | None) -> tuple[int, ...] | None:
    return _checked(circles, setups().limits.circles, setups().limits.holes)


def _checked(sizes: Sequence[int] | None, most: int, span: tuple[int, int]) -> tuple[int, ...] | None:
    if sizes is None:
        return None
    if len(sizes) > most:
        raise UnreadableError("read.too_many", limit=most)
    for size in sizes:
        if not span[0] <= size <= span[1]:
            raise UnreadableError("setup.size", size=size, least=span[0], most=span[1])
    return tuple(sorted(sizes))


def _list_after(words: Sequence[str], plain: str) -> tuple[list[int] | None, str]:
    """The list ends at a word, or at a number that is part of an expression."""
    match = re.search(rf"{any_word(words)} ?[=:]? ?({_LIST})(?! ?(?:-|\.\.)|[ ,;]+\d+\.\d)", plain)
    return (read_wheels(match[1]), plain.replace(match[0], " ", 1)) if match else (None, plain)
