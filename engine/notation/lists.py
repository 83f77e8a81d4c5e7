"""Lists of speeds, where a comma or a space may either separate numbers or stand inside one."""

import re
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Generic, TypeVar

from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate, not_a_number
from engine.notation.number import result_of, without_units
from engine.notation.symbols import DECIMAL, LETTER, any_word, bounded, normalise, without, without_heading
from engine.text import quote

T = TypeVar("T")

_NAMED_ITEM = re.compile(rf"(?<!\w){LETTER}{{1,5}}_?(\d{{1,2}})(?!\d) ?[=:\-) ]")
_NUMBERED_ITEM = re.compile(r"(?:^|(?<=[\s;]))(\d{1,2})(?:\)|[.:] )")


@dataclass(frozen=True)
class Entry(Generic[T]):
    value: T
    position: int | None = None
    """Where the student numbered the item, its place counted from 0."""


def read_list(typed: str, *, brackets_win: bool = True) -> list[Entry[Fraction]]:
    """`brackets_win` says which of `504 (500)` is the answer: the standard value or the computed one."""
    plain = without(vocabulary().conjunctions, without_units(normalise(typed))).strip("[]{} \n")
    plain = _without_preamble(plain)
    plain = re.sub(rf"({DECIMAL}) *\( *([-+]?{DECIMAL}) *\)", r"\2" if brackets_win else r"\1", _undotted(plain))
    if numbered := numbered_items(plain):
        bounded(len(numbered))
        return [Entry(_item(working), position) for position, working in numbered]
    values = _unnumbered(without_heading(plain, ":="))
    if not values:
        raise not_a_number(typed)
    return [Entry(value) for value in values]


def numbered_items(plain: str) -> list[tuple[int, str]]:
    """The text after each `n3 =` or `3)`, or after each row number of a table."""
    for marker in (_NAMED_ITEM, _NUMBERED_ITEM):
        head, *parts = marker.split(_without_references(plain))
        if parts and not re.search(r"\d", head):
            return [(int(number) - 1, working) for number, working in zip(parts[::2], parts[1::2], strict=True)]
    rows = [line.partition(" ") for line in plain.splitlines()]
    if len(rows) > 2 and all(number == str(place + 1) and rest for place, (number, _, rest) in enumerate(rows)):
        return [(place, rest) for place, (_, _, rest) in enumerate(rows)]
    return []


def _without_preamble(plain: str) -> str:
    """A series is often headed by its Z and φ. With nothing after them, they are the answer."""
    names = any_word(vocabulary().before["count"] + vocabulary().phi)
    return re.sub(rf"^(?:{names}(?: ?= ?{DECIMAL})+(?![\d.,]\d|\d)[\s,;:.]*)+", "", plain) or plain


def _undotted(plain: str) -> str:
    if "..." in plain:
        raise UnreadableError("read.ellipsis")
    return plain


def _without_references(plain: str) -> str:
    """In `n2 = n1 * φ = 80` the name n1 starts no item."""
    return re.sub(rf"(?<==) ?{LETTER}_?\d{{1,2}}(?= ?[*xх/])", "", plain)


def _item(working: str) -> Fraction:
    result = working.rpartition("=")[2].strip(" ,;:-\n")
    # No spindle turns at 1,250 rpm in the decimal sense, nor is any speed written to three such places.
    return evaluate(result.replace(",", "")) if re.fullmatch(r"[1-9],\d\d0", result) else result_of(result)


def _unnumbered(plain: str) -> list[Fraction]:
    workings = [working for working in re.split(r"[\n;]", plain) if working.strip()]
    bounded(len(workings))
    if workings and all(working.count("=") and "*" in working for working in workings):
        return [_item(working) for working in workings]
    results = re.sub(rf"(?:{DECIMAL} ?= ?)+{DECIMAL}", _after_rounding, plain)
    chunks = [chunk for chunk in re.split(r"[\s;|]+|,(?!\d)|(?<=[\d ])-(?= )|(?<=\d)-", results) if chunk.strip(".")]
    bounded(len(chunks))
    tokens = _join_thousands([token for chunk in chunks for token in _split_commas(chunk.rstrip("."))])
    bounded(len(tokens))
    return [evaluate(token) for token in tokens]


def _after_rounding(chain: re.Match[str]) -> str:
    """`79,4 → 80` is one speed and its rounding, but arrows also string a whole series together."""
    members = chain[0].split("=")
    return members[-1] if len(members) == 2 else " ".join(members)


def _split_commas(chunk: str) -> list[str]:
    parts = chunk.split(",")
    if "." in chunk or not all(part.isdecimal() and len(part) < 10 for part in parts):
        return [part for part in parts if part] if "." in chunk else [chunk]
    if len(parts) <= 2:
        return [chunk]
    falls = [int(after) < int(before) for before, after in pairwise(parts)]
    could_be_decimal = any(fall and len(part) <= 2 for fall, part in zip(falls, parts[1:], strict=True))
    descends = all(falls) and all(2.1 * int(after) >= int(before) for before, after in pairwise(parts))
    if could_be_decimal and not descends:
        raise UnreadableError("read.ambiguous_commas", typed=quote(chunk))
    return parts


def _join_thousands(tokens: list[str]) -> list[str]:
    """`800 1 000` holds two speeds and so does `80 100`: neighbours in a series are never tenfold apart."""
    has_hundreds = any(re.match(r"\d{3}", token) for token in tokens)
    has_tens = any(re.fullmatch(r"[1-9][.,]\d{1,2}|\d\d[.,]\d{1,2}", token) for token in tokens)
    joined: list[str] = []
    for token in tokens:
        head = joined[-1] if joined else ""
        if re.fullmatch(r"\d{3}(?:[.,]\d+)?", token) and _is_thousands(head, token):
            joined[-1] += token
        elif re.fullmatch(r"[1-9],\d{3}", token) and (token.endswith("0") or (has_hundreds and not has_tens)):
            joined.append(token.replace(",", ""))
        else:
            joined.append(token)
    return joined


def _is_thousands(head: str, tail: str) -> bool:
    return bool(re.fullmatch(r"[1-9]\d?", head)) and (tail[0] == "0" or int(tail[:3]) > 10 * int(head))
