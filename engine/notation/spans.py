"""Spans of speeds, such as `45..200`, and what lies between neighbouring ones."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from content.stepless import stepless
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.lists import Entry
from engine.notation.symbols import DECIMAL, LETTER, any_word, bounded, normalise, without
from engine.text import quote

TypedSpan = tuple[float, float]
NamedJoint = Literal["overlap", "gap", "meet"]

# Ukrainian keyboards write Roman numerals with their own І.
_ROMAN = r"(?<!\w)(?:[IІ]V|[IІ]{1,3})(?!\w)"
_WORKING = re.compile(r"(?<![\d.,])\(?\d[\d.,]{0,12}(?:\)? ?[*/xх] ?\(?\d[\d.,]{0,12}){1,12}\)? ?=")
_THOUSANDS = re.compile(r"(?<![\d,])(?<!\d\.)([1-9]) (?=\d{3}(?!\d))")


@dataclass(frozen=True)
class TypedJoint:
    kind: NamedJoint | None
    """None when neither a word nor a sign says which."""
    values: tuple[float, ...]
    """Its size, or its two bounds."""


def span_mark() -> str:
    return rf" ?(?:\.{{2,4}}|-{{1,2}}|÷|{any_word(vocabulary().range_words)}) ?"


def read_spans(typed: str) -> list[Entry[TypedSpan]]:
    plain = _WORKING.sub(" ", re.sub(rf"\(?(?<!\w)[RD]\w{{0,2}} ?= ?{DECIMAL}\)?", " ", _bare(typed)))
    plain = re.sub(rf"(?<![\w.,])([1-9])-?{LETTER}{{1,2}} {any_word(stepless().words.range)}", r"\1) ", plain)
    # In "45-200,140-630" the comma stands between two spans.
    plain = re.sub(r"((?:-|\.\.)\d{1,6}),(?=\d[\d.,]{0,8}(?:-|\.\.))", r"\1; ", plain)
    label = rf"(?:{any_word(stepless().words.range)} ?([1-9])(?![-.,]{{0,3}}\d)|(?<![\w.,-])([1-9])(?:\)|:|\. ))"
    named = rf"(?<!\w){LETTER}{{1,5}}_?([1-9])(?!\d) ?{LETTER}{{0,4}} ?[=:]"
    parts = re.split(f"{label}|{named}", _numbered_rows(plain))
    numbers: list[tuple[int | None, str]] = [(None, digits) for digits in _numbers(parts[0])]
    for *places, part in zip(parts[1::4], parts[2::4], parts[3::4], parts[4::4], strict=True):
        numbers += [(int(next(filter(None, places))) - 1, digits) for digits in _numbers(part)]
    bounded(len(numbers))
    # Where spans are marked, a number outside them would shift every pair after it.
    marked = len(re.findall(rf"\d{span_mark()}\d", " ; ".join(parts[::4])))
    if not numbers or len(numbers) % 2 or marked not in (0, len(numbers) // 2):
        raise UnreadableError("stepless.read.not_spans", typed=quote(typed))
    return [
        Entry(_span(low, high), place if place == other else None)
        for (place, low), (other, high) in zip(numbers[::2], numbers[1::2], strict=True)
    ]


def read_joints(typed: str) -> list[Entry[TypedJoint]]:
    """A word holds for the numbers after it, or for those before it when the message ends with one."""
    words = stepless().words
    named: dict[NamedJoint, tuple[str, ...]] = {"overlap": words.overlap, "gap": words.gap, "meet": words.meet}
    # "No gaps" beside the overlaps adds nothing to them.
    no, either = any_word(words.no_link), any_word(words.overlap + words.gap)
    plain = _THOUSANDS.sub(r"\1", _bare(typed))
    plain = re.sub(rf"({either} {no} {either})|{no} {either}|{either} {no}", r" \1 ", plain)
    plain = re.sub(rf"{DECIMAL} ?[-/] ?{DECIMAL} ?=", " ", re.sub(rf"(?<!\w){LETTER}{{1,5}}_?\d{{1,2}}", " ", plain))
    neighbours = rf"(?:-|/|,|{any_word(vocabulary().conjunctions)})"
    tokens = list(
        re.finditer(
            rf"(?<![\d.,])(?P<place>1(?= ?{neighbours} ?2)|2(?= ?{neighbours} ?3)|3(?= ?{neighbours} ?4))"
            rf"(?!,\d(?! ?:)) ?{neighbours} ?\d(?![.,]?\d)(?: ?-(?= ))?|(?<![\w.,-])(?P<row>[1-9])(?:\)|:|\. )"
            + "".join(f"|(?P<{kind}>{any_word(patterns)})" for kind, patterns in named.items())
            + rf"|(?P<sign>[-+])?(?P<first>{DECIMAL})(?:(?! -\d){span_mark()}(?P<second>{DECIMAL}))?",
            plain,
        )
    )
    bounded(len(tokens))
    if not (entries := _joints(tokens, tuple(named))):
        raise UnreadableError("stepless.read.not_joints", typed=quote(typed))
    return entries


def _joints(tokens: list[re.Match[str]], kinds: tuple[NamedJoint, ...]) -> list[Entry[TypedJoint]]:
    """Empty when a word is left without its size."""
    said = [next((kind for kind in kinds if token[kind]), None) for token in tokens]
    told = [word for token, word in zip(tokens, said, strict=True) if word != "meet" and (word or token["first"])]
    trailing = bool(told and told[-1] and not told[0])
    if (told and told[-1] and not trailing) or any(map(all, pairwise(told))):
        return []
    entries: list[Entry[TypedJoint]] = []
    place = None
    for at, token in enumerate(tokens):
        if number := token["place"] or token["row"]:
            place = int(number) - 1
        elif token["meet"]:
            entries.append(Entry(TypedJoint("meet", (0,)), place))
            place = None
        elif token["first"]:
            values = tuple(float(evaluate(digits)) for digits in token.group("first", "second") if digits)
            if at and said[at - 1] == "meet" and values == (0,):
                continue
            around = said[at:] if trailing else said[at::-1]
            word = next((word for word in around if word and word != "meet"), None)
            signed: NamedJoint | None = "gap" if token["sign"] == "-" else "overlap" if token["sign"] else None
            entries.append(Entry(TypedJoint(word or signed, values), place))
            place = None
    return entries


def _bare(typed: str) -> str:
    """Without units, and with Roman numerals as numbered labels."""
    plain = without(vocabulary().rpm, normalise(typed))
    plain = re.sub(_ROMAN, lambda match: f"\0{4 if 'V' in match[0] else len(match[0])}\0", plain.replace("\0", " "))
    plain = re.sub(r"\0(\d)\0[^\d\0\n]{1,5}\0(\d)\0", r" \1-\2: ", plain)
    return re.sub(" +", " ", re.sub(r"\0(\d)\0(?: ?[-:).](?!\d))?", r" \1) ", plain))


def _numbered_rows(plain: str) -> str:
    """The rows of a table may start with bare numbers."""
    rows = [row.strip().partition(" ") for row in plain.splitlines()]
    if len(rows) > 1 and all(number == str(place + 1) for place, (number, _, _) in enumerate(rows)):
        return "\n".join(f"{number}) {rest}" for number, _, rest in rows)
    return plain


def _numbers(part: str) -> list[str]:
    """`2 000` is one number, unless the 2 ends a span and the rest starts another."""
    starts_span = rf"(?<=[-.])([1-9]) (?=[1-9]\d\d{span_mark()})"
    return re.findall(DECIMAL, _THOUSANDS.sub(r"\1", re.sub(starts_span, r"\1; ", part)))


def _span(low: str, high: str) -> TypedSpan:
    """The comma of `1,250` marks thousands when the other end shows it."""
    first, second = float(evaluate(low)), float(evaluate(high))
    grouped = [bool(re.fullmatch(r"[1-9],\d{3}", digits)) for digits in (low, high)]
    if grouped[1] and (second < first or (grouped[0] and low.endswith("0"))):
        second = float(high.replace(",", ""))
    if grouped[0] and first * 1000 < second:
        first = float(low.replace(",", ""))
    return min(first, second), max(first, second)
