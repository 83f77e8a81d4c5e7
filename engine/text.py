"""Messages as a key and its values, so that the engine needs no language."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, reduce
from typing import TypeAlias

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_NUMERALS = ((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))
_LONGEST_QUOTE = 40


class Quote(str):
    """A user's own words: shown as typed, where other strings get the language's decimal mark."""


Value: TypeAlias = "int | float | Fraction | str | Text | tuple[Value, ...]"


@dataclass(frozen=True)
class Text:
    key: str
    values: Mapping[str, Value]


def text(key: str, /, **values: Value) -> Text:
    return Text(key, values)


def lines(texts: Sequence[Text]) -> Text:
    return reduce(lambda first, second: text("two_lines", first=first, second=second), texts)


def quote(typed: str) -> Quote:
    words = " ".join(typed.split())
    return Quote(words if len(words) <= _LONGEST_QUOTE else words[:_LONGEST_QUOTE] + "…")


def decimal(value: float | Fraction, digits: int = 5) -> str:
    """The value to `digits` significant digits, never with an exponent and never rounding its whole part."""
    return _decimal(float(value) or 0.0, digits)  # never −0


# Most numbers shown are standard speeds, teeth and ratios.
@lru_cache(maxsize=1024)
def _decimal(number: float, digits: int) -> str:
    places = max(0, digits - 1 - math.floor(math.log10(abs(number)))) if number else 0
    shown = f"{number:.{places}f}"
    return (shown.rstrip("0").rstrip(".") if places else shown).replace("-", "−")


def decimals(values: Iterable[float | Fraction], digits: int = 5) -> str:
    return "; ".join(decimal(value, digits) for value in values)


def degrees(angle: float | Fraction) -> str:
    """To the second if it is exact, and otherwise to the minute."""
    seconds = round(3600 * angle) if isinstance(angle, Fraction) else 60 * round(60 * angle)
    minutes = decimal(seconds % 3600 / 60, 4)
    return f"{seconds // 3600}°" + f"{minutes}′" * (minutes != "0")


def percent(share: float | Fraction, *, signed: bool = False) -> str:
    points = round(float(share) * 100, 2)
    return ("+" if signed and points > 0 else "") + decimal(points, 6)


def subscript(name: str, index: int) -> str:
    return name + str(index).translate(_SUBSCRIPTS)


def power(base: str, exponent: float | Fraction) -> str:
    if exponent == int(exponent):
        return base + decimal(exponent).translate(_SUPERSCRIPTS)
    return f"{base}^({decimal(exponent)})"


def roman(number: int) -> str:
    numeral = ""
    for value, letters in _NUMERALS:
        times, number = divmod(number, value)
        numeral += letters * times
    return numeral
