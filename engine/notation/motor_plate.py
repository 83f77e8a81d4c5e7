"""A motor as a student names it: `4А132М4У3`, `AIR 132 M4`, `7,5 кВт 1440`, `3,8/6,3 kW 715/1430`."""

import re
from dataclasses import dataclass

from content.machine_choice import machine_choice
from content.motors import runs_under
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.symbols import LETTER, any_word, bounded, normalise, without
from engine.text import quote

# Letters that look or sound alike across the alphabets are one letter here, as are О and 0, З and 3.
_ALIKE = {
    "A": "А",
    "B": "ВV",
    "I": "ИІ",
    "L": "Л",
    "M": "М",
    "P": "РПR",
    "S": "СC",
    "X": "ХH",
    "U": "УY",
    "0": "ОO",
    "3": "З",
}
_FOLD = str.maketrans(
    {letter: one for one, others in _ALIKE.items() for letter in others + others.lower() + one.lower()}
)
_NAME = re.compile(
    r"(?<!\w)(?P<name>(?:[45]A[AM]?|AIP[XM]?)[ -]?\d{2,3}[ -]?[ABLMS]{1,2} ?\d{1,2}(?:/\d{1,2}){0,2}"
    r"|A0?[PLS]{0,2} ?2[ -]?\d\d[ -]?\d{1,2}(?:/\d{1,2}){0,2})(?: ?U(?:XL)?\d)?(?!\w)"
)
# Thousands are set apart only in speeds that motors have, so "3 955" is a power and a speed.
_NUMBER = r"(?P<thousands>(?:1[ ,.][0345]|2[ ,.][6-9]|3[ ,.]0)\d[05](?!\d))|\d+(?:[.,]\d{1,2}(?!\d))?"
# No catalogue motor has as many kilowatts, or fewer revolutions.
_POWER_OR_SPEED = 400


@dataclass(frozen=True)
class Plate:
    name: str | None = None
    powers: tuple[float, ...] = ()
    speeds: tuple[float, ...] = ()
    """Both ascending."""


def name_key(name: str) -> str:
    return re.sub("[ -]", "", name.translate(_FOLD))


def read_plate(typed: str) -> Plate:
    plain, name = normalise(typed), None
    if named := _NAME.search(plain.translate(_FOLD)):
        name = plain[named.start() : named.end("name")]
        plain = f"{plain[: named.start()]} {plain[named.end() :]}"
    powers, speeds = _figures(plain, typed)
    # "1460÷1500" is one winding's rated and synchronous speeds.
    speeds = {rpm for rpm in speeds if not any(other < rpm and runs_under(rpm, other) for other in speeds)}
    if not (name or powers or speeds) or len(speeds) > 2 or len(powers) > (len(speeds) or 2):
        raise _not_a_motor(typed)
    return Plate(name, tuple(sorted(powers)), tuple(sorted(speeds)))


def _not_a_motor(typed: str) -> UnreadableError:
    return UnreadableError("motor.not_read", typed=quote(typed))


def _figures(plain: str, typed: str) -> tuple[set[float], set[float]]:
    """A number is a power or a speed by its unit, or else by its magnitude."""
    words, own = vocabulary(), machine_choice().words
    plain = without(own.power, plain)
    unit = rf"(?P<rpm>{any_word(words.rpm)})|(?P<kw>{any_word(words.kilowatt)})|(?P<watt>{any_word(own.watt)})"
    figure = re.compile(rf"(?P<number>{_NUMBER})(?: ?(?:{unit}))?")
    figures = list(figure.finditer(plain))
    bounded(len(figures))
    # Digits fused with letters are a name that was not understood, not figures.
    if re.search(rf"{LETTER}#|#{LETTER}|(?:^|=)\s*-#", figure.sub("#", plain)):
        raise _not_a_motor(typed)
    powers: set[float] = set()
    speeds: set[float] = set()
    for found in figures:
        value = float(evaluate(re.sub(r"\D", "", found["number"]) if found["thousands"] else found["number"]))
        is_speed = found["rpm"] or (not found["kw"] and not found["watt"] and value >= _POWER_OR_SPEED)
        (speeds if is_speed else powers).add(value / 1000 if found["watt"] else value)
    return powers, speeds
