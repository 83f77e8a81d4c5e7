"""A designer's choices for a box: shafts, the order of groups, blocks and their positions."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise, takewhile
from string import digits
from typing import TypeVar

from engine.findings import UnreadableError, if_readable
from engine.notation.lists import Entry, read_list
from engine.notation.symbols import bounded
from engine.notation.token import LINK, Token, Tokens, at, numbers_in, senses_in, split, written
from engine.notation.tokens import tokenise
from engine.text import quote

CLUTCH = 0
"""In place of a group's number, or a block's."""

ANY = -1
"""In place of a position that does not matter."""

T = TypeVar("T")

_CLUTCH_LETTERS = ("м", "m", "c", "с")
_BLOCK_LETTERS = ("б", "b", *_CLUTCH_LETTERS)
_ANY_MARKS = "xх*?"
_DIRECTIONS = {"rightward": 0, "up": 90, "leftward": 180, "down": 270}
_LONE_NUMERALS = {"I": 1, "І": 1, "V": 5, "X": 10}


def _is_clutch(token: Token) -> bool:
    return token.means("coupling") or (token.kind == "word" and token.stem.lower() in _CLUTCH_LETTERS)


def _numbers(token: Token) -> list[int]:
    """`1,2,3` with no spaces comes as one token. A unit letter that has stuck to a number is the clutch."""
    if token.is_number:
        whole = [int(part) for part in token.digits.replace(" ", ".").split(".") if part] or [int(token.value)]
        return [*whole, CLUTCH] if token.unit and token.unit.lower() in _CLUTCH_LETTERS else whole
    return [CLUTCH] if _is_clutch(token) else [token.index] if token.index else []


def _labelled(typed: str) -> list[tuple[int | None, Tokens]] | None:
    """Each clause's position and the rest of it, if every one opens with a label: `отсек 1 - 115`, `2 гр: вал II`."""
    found: list[tuple[int | None, Tokens]] = []
    for clause in split(tokenise(typed), ",", ";", "\n"):
        first, second, third = (at(clause, place) for place in range(3))
        if first.kind == third.kind == "place" and second.sign:
            number, length = None, 3  # two shafts, as in I→II, which the question lists in order
        elif first.index:
            number, length = first.index, 1
        elif {first.kind, second.kind} in ({"word", "number"}, {"word", "place"}):
            number, length = first.index or second.index or int(first.value or second.value), 2
        else:
            return None
        is_parted = at(clause, length).sign in (LINK, "=") or (
            at(clause, length).sign == "-" and at(clause, length + 1).spaced
        )
        rest = clause[length + is_parted :]
        if not rest or (length == 2 and not is_parted and not (first.means("item") or second.means("item"))):
            return None
        found.append((number and number - 1, rest))
    return found


def _each_clause(typed: str, read: Callable[[str], list[Entry[T]]], count: int) -> list[Entry[T]]:
    """A labelled value in each clause, or else a plain list. A value for all, or for the rest, is repeated."""
    tokens = tokenise(typed)
    cut = next((place for place, token in enumerate(tokens) if token.means("rest")), 0)
    if cut and (named := if_readable(_each_clause, written(tokens[:cut]).rstrip(",; "), read, count)):
        others = if_readable(read, written(tokens[cut:])) or []
        free = [place for place in range(count) if place not in {entry.position for entry in named}]
        if len(others) < 2 and all(entry.position is not None for entry in named):
            return named + [Entry(other.value, place) for other in others for place in free]
    clauses = [(position, if_readable(read, written(rest)) or []) for position, rest in _labelled(typed) or ()]
    if clauses and all(len(own) == 1 and own[0].position in (None, position) for position, own in clauses):
        return [Entry(own[0].value, position) for position, own in clauses]
    entries = read(typed)
    is_for_each = entries[0].position is None and any(a.means("through") and b.is_number for a, b in pairwise(tokens))
    return entries * count if len(entries) == 1 and (is_for_each or "every" in senses_in(tokens)) else entries


def leaves_the_rest(typed: str) -> bool:
    """Whether it ends as «…, остальные так же» does."""
    tokens = tokenise(typed)
    cut = next((place for place, token in enumerate(tokens) if token.means("rest")), len(tokens))
    return "unchanged" in senses_in(tokens[cut:]) and not numbers_in(tokens[cut:])


def read_row(typed: str, count: int) -> list[Entry[Fraction]]:
    return _each_clause(typed, read_list, count)


def read_angles(typed: str, count: int) -> list[Entry[Fraction]]:
    """In degrees, or as the words for the four directions."""

    def read(part: str) -> list[Entry[Fraction]]:
        tokens = tokenise(part)
        named = [
            Entry(Fraction(angle)) for token in tokens for sense, angle in _DIRECTIONS.items() if token.means(sense)
        ]
        return named if named and not numbers_in(tokens) else read_list(part)

    return _each_clause(typed, read, count)


def read_shafts(typed: str, count: int) -> list[Entry[int | str]]:
    """Each a shaft's number, or `driving` or `driven`."""
    return _each_clause(typed, _shafts, count)


def _shafts(typed: str) -> list[Entry[int | str]]:
    tokens, found = tokenise(typed), list[Entry[int | str]]()
    has_shafts = any(_shafts_named(token) for token in tokens if not token.means("ordinal"))
    has_shafts |= bool(senses_in(tokens) & {"group"})
    groups: list[int] = []
    for clause in split(tokens, ",", ";", "\n"):
        start = len(found)
        for place, token in enumerate(clause):
            if _numbers(token) and _names_a_group(clause, place, by_ordinal=has_shafts):
                groups += _numbers(token)
                continue
            for value in _shafts_named(token):
                found += [Entry(value, group - 1) for group in groups] or [Entry(value)]
                groups = []
        if groups and len(found) == start + 1 and found[-1].position is None:  # «на валу I первый блок»
            found[-1:], groups = [Entry(found[-1].value, group - 1) for group in groups], []
    bounded(len(found))
    if groups or not found:
        raise UnreadableError("layout.no_shafts", typed=quote(typed))
    return found


def _shafts_named(token: Token) -> Sequence[int | str]:
    numbers = [_LONE_NUMERALS[token.text]] if token.text in _LONE_NUMERALS else _numbers(token)
    return [role for role in ("driving", "driven") if token.means(role)] or numbers


def _names_a_group(clause: Tokens, place: int, *, by_ordinal: bool) -> bool:
    """Whether the number there is a group's and not a shaft's."""
    before, token, after = (at(clause, place + step) for step in (-1, 0, 1))
    if token.text[-1] in ":)" or (token.is_symbol and token.stem.lower() in _BLOCK_LETTERS and token.index):
        return True
    if token.means("ordinal"):
        is_a_shaft = before.means("shaft", "by") or after.means("shaft") or token.means("first_shaft")
        return after.means("group") or (by_ordinal and not is_a_shaft)
    if before.means("and") and at(clause, place - 2).kind == token.kind:
        return _names_a_group(clause, place - 2, by_ordinal=by_ordinal)
    return before.means("group") and not at(clause, place - 2).means("ordinal")


def read_order(typed: str) -> list[list[int]]:
    """The groups in each bay from the left. Those joined by a plus, or in one pair of brackets, share a bay."""
    bays: list[list[int]] = []
    joins = in_brackets = False
    for token in tokenise(typed):
        for number in _numbers(token):
            if joins and bays:
                bays[-1].append(number)
            else:
                bays.append([number])
            joins = in_brackets
        if token.sign in ("(", ")", "+"):
            joins, in_brackets = token.sign == "+", token.sign == "(" or (in_brackets and token.sign == "+")
    bounded(len(bays))
    if not bays:
        raise UnreadableError("layout.no_groups", typed=quote(typed))
    return bays


def read_blocks(typed: str) -> set[int]:
    """Empty for "none", a nought or a dash."""
    if typed.strip() in ("0", "-", "–", "—"):
        return set()
    tokens = tokenise(typed)
    tokens = tuple(takewhile(lambda token: not token.means("because"), tokens)) or tokens
    counts = {place for place, token in enumerate(tokens) if _is_a_count(token, at(tokens, place + 1))}
    found = {number for place, token in enumerate(tokens) if place not in counts for number in _numbers(token)}
    if found and senses_in(tokens) & {"no", "none"}:
        raise UnreadableError("layout.blocks_or_none")
    if not found and not senses_in(tokens) & {"no", "none", "not"}:
        raise UnreadableError("layout.no_blocks", typed=quote(typed))
    return found


def _is_a_count(token: Token, following: Token) -> bool:
    """As in «один блок» and «по 2 пары»."""
    is_spelled = not token.digits and following.kind == "word" and not following.means("and")
    return token.is_number and (is_spelled or following.means("pairs", "stages"))


def read_positions(typed: str, count: int) -> list[Entry[int]]:
    """A digit each, with or without spaces, or `ANY` for an x. `n5=2` and `n1-n3: 2` say which speeds are meant.

    Any other word makes the message unreadable, since it may count or repeat the digits.
    """
    with_dashes, without = (_positions(typed, marks) for marks in (_ANY_MARKS + "-–—", _ANY_MARKS))
    found = with_dashes if len(with_dashes) == count != len(without) else without
    bounded(len(found))
    if not found:
        raise UnreadableError("read.not_a_number", typed=quote(typed))
    return found


def _positions(typed: str, any_marks: str) -> list[Entry[int]]:
    found, labels, position, tokens = list[Entry[int]](), list[int](), None, tokenise(typed)
    # What stands up to the block's own name is a heading.
    names = (
        place
        for place, token in enumerate(tokens)
        if token.is_symbol and token.index and token.stem.lower() in _BLOCK_LETTERS
    )
    for token in tokens[next(names, -1) + 1 :]:
        if token.index and not token.means("ordinal"):
            labels.append(token.index - 1)
        elif token.is_number or token.means("neutral") or (not labels and set(token.text) <= {*any_marks, *digits}):
            marks = token.text if token.digits or not (token.is_number or token.senses) else str(token.value)
            values = [int(each) if each.isdecimal() else ANY for each in marks if each.isdecimal() or each in any_marks]
            if labels:
                position, values = labels[0], values * (1 if len(values) > 1 else labels[-1] - labels[0] + 1)
            found += [Entry(value, None if position is None else position + at) for at, value in enumerate(values)]
            position, labels = None if position is None else position + len(values), []
        elif token.kind == "word" and not token.means("and", "then", "position", "adopted"):
            raise UnreadableError("shifting.only_digits", typed=quote(token.text))
    return found
