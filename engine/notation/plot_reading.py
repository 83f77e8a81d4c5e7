"""A power or a speed read off a plot: `7,5 кВт`, `nmax ≈ 2,000`, `about 7-8`."""

import re

from content.machine_choice import machine_choice
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.number import read_number, without_units
from engine.notation.symbols import DECIMAL, any_word, normalise, without


def read_power(typed: str) -> float:
    plain, words, own = normalise(typed), vocabulary(), machine_choice().words
    if re.search(any_word(words.rpm), plain):
        raise UnreadableError("trend.speed_for_power")
    value = _value(without((*own.power, *words.kilowatt, *own.watt), plain))
    return value / 1000 if re.search(any_word(own.watt), plain) else value


def read_speed(typed: str) -> float:
    plain = normalise(typed)
    if re.search(any_word(vocabulary().kilowatt), plain):
        raise UnreadableError("trend.power_for_speed")
    # No spindle's top speed is given to a thousandth, so this mark separates thousands.
    plain = re.sub(r"(?<![\d.,])([1-9]\d?)[.,](\d\d[05])(?!\d)", r"\1\2", plain)
    return _value(without(machine_choice().words.nmax, plain))


def _value(plain: str) -> float:
    """A range stands for its middle: nobody reads a plot as a subtraction."""
    upto = rf"-|\.{{2,3}}|÷|{any_word(vocabulary().range_words)}"
    ends = re.fullmatch(rf"({DECIMAL}) ?(?:{upto}) ?({DECIMAL})", without_units(plain).strip(" =."))
    return float(sum(map(read_number, ends.groups())) / 2 if ends else read_number(plain))
