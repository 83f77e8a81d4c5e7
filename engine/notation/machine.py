"""A machine's type and main size, from `токарный 400` to `knee milling machine, table 320×1250 mm`."""

import re
from dataclasses import dataclass
from functools import cache

from content.limits import limits
from content.machine_choice import machine_choice
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.symbols import LETTER, any_word, normalise

_NUMBER = r"(?:[1-9][ ,]\d\d[05](?!\d)|\d+(?:[.,]\d+)?)"
_PUNCTUATION = " \n,;:.!?-"


@dataclass(frozen=True)
class NamedMachine:
    type: str | None
    size: float | None
    rest: str
    """The normalised text without the machine's part."""
    words: str = ""
    """The type as the student named it."""


def read_machine(typed: str) -> NamedMachine:
    """Either part may be missing. A size is taken without a type only when it is the whole text."""
    plain, patterns = normalise(typed), _patterns()
    phrases = [phrase for phrase in patterns.phrase.finditer(plain) if _types_in(phrase[0])]
    if not phrases:
        alone = patterns.size.fullmatch(plain.rstrip(_PUNCTUATION))
        return NamedMachine(None, _size(alone), "") if alone else NamedMachine(None, None, plain)
    words, longest = " ".join(phrase[0] for phrase in phrases), limits().typed.name_chars
    if len(words) > longest:
        raise UnreadableError("read.too_long", limit=longest)
    kind, size = _most_specific(_types_in(words)), _size_beside(phrases, plain)
    for part in [*phrases, *([size] if size else [])]:
        plain = plain[: part.start()] + " " * len(part[0]) + plain[part.end() :]
    return NamedMachine(kind, _size(size) if size else None, re.sub(" +", " ", plain).strip(_PUNCTUATION), words)


@dataclass(frozen=True)
class _Patterns:
    phrase: re.Pattern[str]
    size: re.Pattern[str]


@cache
def _patterns() -> _Patterns:
    choice, common = machine_choice(), vocabulary()
    own = [word for kind in choice.types.values() for word in kind.words]
    # Longest first, so that "vertical turning" is not cut short at "vertical".
    word = any_word(sorted([*own, *choice.words.qualifiers], key=len, reverse=True))
    name, unit = any_word(choice.words.size), any_word(choice.words.millimetre)
    # "12 speeds" and "7.5 kW" are other givens, while "400 speeds=12" starts with a size.
    other = any_word([*common.rpm, *common.kilowatt, *(word for words in common.after.values() for word in words)])
    size = (
        rf"(?:(?P<name>(?:{name}[ =:]{{0,3}}){{1,3}})|(?<![\w.=])(?<!= )(?<!\d,))(?P<width>-?{_NUMBER})"
        rf"(?:(?: ?{unit})? ?[*xXхХ] ?(?P<length>{_NUMBER}))?"
        rf"(?:(?P<unit> ?{unit})|(?!\w|[.,/-]\d|[ -]{other}(?! ?[=:]| \d)))"
    )
    return _Patterns(re.compile(rf"{word}(?:[ -]{{1,3}}{word}){{0,7}}"), re.compile(size))


def _types_in(phrase: str) -> set[str]:
    return {name for name, kind in machine_choice().types.items() if re.search(any_word(kind.words), phrase)}


def _most_specific(named: set[str]) -> str:
    kinds = named.difference(*(machine_choice().types[name].refines for name in named))
    if len(kinds) != 1:
        raise UnreadableError("machine.several_types")
    return kinds.pop()


def _size_beside(phrases: list[re.Match[str]], plain: str) -> re.Match[str] | None:
    """Right after the type; else anywhere, if a name or a unit marks it; else opening the text, before the type."""
    sizes = [size for size in _patterns().size.finditer(plain) if not _in_formula(size)]
    ends = [phrase.end() for phrase in phrases]
    starts = {end + len(gap[0]) for end in ends if (gap := re.match(r"[\s,:=(]*(?:- )?", plain[end : end + 8]))}
    after = (size for size in sizes if size.start() in starts)
    marked = (size for size in sizes if size["name"] or size["unit"] or (size["length"]))
    opening = (size for size in sizes if size.start() == 0 and not re.search(LETTER, plain[: phrases[0].start()]))
    return next((size for found in (after, marked, opening) for size in found), None)


def _in_formula(size: re.Match[str]) -> bool:
    """3*2 is a structure, not a table."""
    return bool(size["length"]) and len(size["width"]) == 1


def _size(size: re.Match[str]) -> float:
    """A table's width is its shorter side, whichever is written first."""
    sides = (re.sub(r"^([1-9]),(\d\d[05])$", r"\1\2", side) for side in size.group("width", "length") if side)
    return float(min(map(evaluate, sides)))
