"""Whether a written result is an honest rounding of what its expression gives."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from content.homework import homework
from engine.homework.paper import Side, is_named
from engine.kinematics.series import nearest_terms, term
from engine.notation.symbols import DECIMAL, any_word
from engine.notation.written import branches, number_of, parse

# How far a speed may be moved to the standard series.
_TO_THE_SERIES = 0.035
_LARGEST_COUNT = 1000


@dataclass(frozen=True)
class Value:
    nominal: float
    """From the numbers as they are written."""
    low: float
    high: float
    """The bounds that the rounding of those numbers leaves."""
    read_as: str = ""
    largest_term: float = 0
    """Of a sum."""

    def times(self, factor: float) -> "Value":
        low, high = sorted((self.low * factor, self.high * factor))
        return Value(self.nominal * factor, low, high, largest_term=abs(self.largest_term * factor))

    def distance(self, other: "Value") -> float:
        return max(0, self.low - other.high, other.low - self.high)


def last_place(written: str, fewest_digits: int = 1) -> float:
    """A unit of the last digit. Noughts that end a whole number may be padding."""
    whole, _, decimals = re.sub(r"[^\d.,]", "", written).replace(",", ".").partition(".")
    if decimals:
        return 10.0 ** -len(decimals)
    return 10.0 ** max(0, len(whole) - max(fewest_digits, len(whole.rstrip("0"))))


def significant_digits(written: str) -> int:
    return len(re.sub(r"\D", "", written).lstrip("0"))


def agrees(true: Value, side: Side, written: Value, name: str) -> bool:
    rule, gap = homework().rounding, true.distance(written)
    # A balance of forces comes to nought only as nearly as its terms were rounded.
    size = max(abs(true.nominal), abs(written.nominal) or true.largest_term)
    is_a_count = is_named(name, homework().names["counts"])
    is_exact = is_a_count and not side.approximate and true.nominal % 1 == 0 and true.nominal < _LARGEST_COUNT
    if gap <= (0 if is_exact else rule.share * size) + 1e-9:
        return True
    if side.number is None:
        return gap < _precision_of_mantissa(side) * abs(written.nominal) or (
            _is_a_pair(side) and gap <= rule.ratio_share * size
        )
    if is_rounded(true, side) and (significant_digits(side.text) >= rule.digits or side.approximate or not side.number):
        return True
    if side.unit == "%" and gap <= last_place(side.text, rule.digits) / 2 + 1e-9:
        return True
    is_a_size = side.unit[:2] in ("мм", "mm") if side.unit else is_named(name, homework().names["sizes"])
    if (is_a_size and may_be_adopted(true, side)) or ((side.approximate or is_a_count) and is_rounded(true, side)):
        return True
    return name.startswith("n") and _is_standard_for(true.nominal, side.number)


def may_be_adopted(true: Value, side: Side) -> bool:
    most = true.high * (1 + homework().rounding.adopted_share)
    return side.approximate and side.number is not None and 0 < true.low <= side.number <= most


def may_be_converted(true: Value, written: Value, left: Side, right: Side) -> bool:
    """Whether the two differ by a power of ten that units may explain: two different ones, or one that is not known."""
    is_known = any(conversions(right)) or re.match(any_word(homework().words["speed_unit"]), right.unit)
    changes_units = left.unit != right.unit if left.unit else not is_known
    return bool(right.unit) and changes_units and is_a_slip_of_the_point(true, written.nominal)


def is_carried_on(true: Value, side: Side) -> bool:
    """Whether the side goes on from the result, as the middle of `24 + 48 = 72/2 = 36` does."""
    first = re.match(rf"({DECIMAL}) ?[-+*/:xх]", side.text)
    return first is not None and is_rounded(true, Side(first[1], parse(first[1])))


def is_rounded(true: Value, side: Side) -> bool:
    """To the nearest, up or down, at any number of digits."""
    written = side.number or 0
    unit = last_place(side.text, homework().rounding.digits)
    return true.distance(Value(written, written, written)) < unit * (0.5 if not written else 1 - 1e-6)


def conversions(side: Side) -> Iterator[float]:
    """The factors that a change of units, or another convention of signs, may explain."""
    unit = side.unit.lower().lstrip("([")
    for pattern, factors in homework().conversions.items():
        if re.match(rf"(?:{pattern})(?![\w*/])", unit):
            yield from factors
    if unit == "%":
        yield from (-1, -100)


def is_a_slip_of_the_point(true: Value, written: float) -> bool:
    ratio = abs(true.nominal / written) if written and true.nominal else 1
    return (
        bool(round(math.log10(ratio))) and abs(ratio / 10 ** round(math.log10(ratio)) - 1) < homework().rounding.share
    )


def _precision_of_mantissa(side: Side) -> float:
    """The last digit of 1,2·10⁵ as a share of it, if it has digits enough; nought for any other."""
    scaled = re.fullmatch(rf"\(?-?({DECIMAL}) ?[*xх] ?10\^\(?-?\d\d?\)*", side.text)
    if scaled is None or (significant_digits(scaled[1]) < homework().rounding.digits and not side.approximate):
        return 0
    return last_place(scaled[1], homework().rounding.digits) / (number_of(scaled[1]) or 1)


def _is_a_pair(side: Side) -> bool:
    return bool(side.tree and side.tree.data == "divide" and all(each.data == "number" for each in branches(side.tree)))


def _is_standard_for(true: float, written: float) -> bool:
    is_a_term = written > 0 and math.isclose(term(nearest_terms(written)[0]), written)
    return is_a_term and abs(true / written - 1) <= _TO_THE_SERIES
