"""Structural formulas: the size and characteristic of each group."""

import re

from content.tables import limits
from engine.findings import UnreadableError
from engine.notation.symbols import normalise, without_heading
from engine.text import quote

_TIMES = r"[\s*xXхХ.,;]"
_GROUP = r"(\d{1,2}) ?(?:[_^]?[(\[{] ?(?:[xXхХ]_?\d? ?: ?)?(\d{1,2}) ?[)\]}]|[_^](\d{1,2}))"
_FIXED_PAIR = re.compile(r"(?<![\d(\[{_^ ]) ?1(?:[(\[_][01][)\]]?)? ?[*xXхХ]|[*xXхХ] ?1(?:[(\[_][01][)\]]?)?$")


def read_formula(typed: str) -> list[tuple[int, int]]:
    plain = re.sub(r"(?<=[(\[])( ?[xXхХ]_?\d? ?)=", r"\1:", normalise(typed))
    if len(plain) > limits().typed.expression_chars:
        raise UnreadableError("read.too_long", limit=limits().typed.expression_chars)
    if "+" in plain:
        raise UnreadableError("formula.folded")
    members = without_heading(plain, ":").split("=")
    # A fixed pair multiplies nothing: it belongs to the drive from the motor.
    members = [_FIXED_PAIR.sub("", member.strip(" .\n")).strip() for member in reversed(members)]
    for read in (_marked, _run_together):
        for member in members:
            if groups := read(member):
                return groups
    if any(re.fullmatch(rf"\d(?:{_TIMES}+\d)*", member) for member in members):
        raise UnreadableError("formula.sizes_only")
    raise UnreadableError("read.not_a_formula", typed=quote(typed))


def _marked(member: str) -> list[tuple[int, int]]:
    if not re.fullmatch(rf"(?:{_GROUP}{_TIMES}*)+", member):
        return []
    return [(int(size), int(bracketed or lowered)) for size, bracketed, lowered in re.findall(_GROUP, member)]


def _run_together(member: str) -> list[tuple[int, int]]:
    """Text copied from a slide loses its subscripts: 3₁ × 2₃ arrives as 31 × 23."""
    if not re.fullmatch(rf"\d{{2,3}}(?:{_TIMES}+\d{{2,3}})+", member):
        return []
    return [(int(digits[0]), int(digits[1:])) for digits in re.findall(r"\d+", member)]
