"""Lists of numbers, bare or numbered, each with its working or its rounding."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Generic, TypeVar

from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.list_items import list_items
from engine.notation.number import settled
from engine.notation.statements import Statement, meant, statements
from engine.notation.symbols import bounded
from engine.notation.terms import Term
from engine.notation.token import SPAN, SPAN_SHAPES, not_a_number, numbers_in, senses_in, shape, telling, written
from engine.notation.tokens import tokenise

T = TypeVar("T")


@dataclass(frozen=True)
class Entry(Generic[T]):
    value: T
    position: int | None = None
    """Where the student numbered the item, its place counted from 0."""


def read_list(typed: str, *, brackets_win: bool = True) -> list[Entry[Fraction]]:
    """`brackets_win` says which of `504 (500)` is the answer: the standard value or the computed one."""
    if garbled := [token for token in tokenise(typed) if token.kind == "garble"]:
        raise not_a_number(written(garbled[:1]))
    entries: list[Entry[Fraction]] = []
    items = list_items(meant(statements(typed)))
    for place, item in enumerate(items):
        values = [evaluate(term) for term in _terms_listed(item)]
        if entries and len(values) == 1 and _comments_on(item, items[place - 1], items[place + 1 : place + 2]):
            if brackets_win and not any(token.is_in("number") for token in item.result):
                entries[-1] = replace(entries[-1], value=values[0])
            continue
        if len(values) == 1 and (joined := _joined_positions(item)):
            entries += [Entry(values[0], position) for position in joined]
            continue
        for value in values:
            following = entries[-1].position + 1 if entries and entries[-1].position is not None else None
            own = position_of(item) if value is values[0] else None
            entries.append(Entry(value, following if own is None else own))
    bounded(len(entries))
    if not entries:
        raise not_a_number(typed)
    return entries


def read_limits(typed: str) -> list[Entry[Fraction]]:
    """The least speed and the greatest, named or as a span. A named one has position 0 or 1."""
    found = settled(meant(statements(typed)), computed=False)
    speeds = [
        each for each in found if not each.symbol.means("cutting", "diameter", "range") and each.symbol.stem != "Rn"
    ]
    if not speeds:
        raise not_a_number(typed)
    if len(speeds) == 1 and shape(speeds[0].result) in SPAN_SHAPES:
        return [Entry(end.value) for end in numbers_in(speeds[0].result)]
    places = (
        next((place for place, end in enumerate(("least", "most")) if end in each.senses), None) for each in speeds
    )
    return [Entry(evaluate(each.result), place) for each, place in zip(speeds, places, strict=True)]


def position_of(item: Statement) -> int | None:
    number = item.symbol.index or item.place
    return number - 1 if number else None


def _joined_positions(item: Statement) -> list[int]:
    """«Б1 и Б3 по 80» gives one value to both."""
    words = item.before
    for one, link, other in zip(words, words[1:], words[2:], strict=False):
        if one.kind == other.kind and one.index and other.index and link.means("and"):
            return [one.index - 1, other.index - 1]
    return []


def _comments_on(item: Statement, previous: Statement, following: Sequence[Statement]) -> bool:
    """Whether it is the standard value, or the deviation, of the item before."""
    if item.in_brackets and not previous.in_brackets:
        return not any(each.in_brackets and not each.opens_clause for each in following)
    is_adopted = bool(senses_in(telling(item.lead)) & {"adopted", "standard"})
    return (is_adopted and item.symbol.index in (None, previous.symbol.index)) or item.unit == "%"


def _terms_listed(item: Statement) -> Iterator[Term]:
    """`79,4 → 80` is one speed and its rounding, but arrows or dashes also string a whole series together."""
    pattern = shape(item.result)
    if SPAN in pattern or any(token.sign == SPAN for token in item.lead[-2:] if item.lead[0].sign == ","):
        raise UnreadableError("read.ellipsis")
    if len(item.members) > 2 and all(len(each) == 1 for each in item.members) and item.symbol.index is None:
        yield from item.members
    elif pattern.replace("n-", "") == "n" or (pattern.replace("n/", "") == "n" and len(pattern) > 5):
        yield from ((number,) for number in numbers_in(item.result))
    else:
        yield item.result
