"""The givens of a task, from `Z=12 φ=1,26 nmin=63` to a sentence."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.symbols import DECIMAL, LETTER, any_word, bounded, normalise, without
from engine.text import quote

_NUMBER = r"[-+]?(?:[1-9]\d?(?: \d00| \d\d[05])(?![\d.,]\d)|\d+(?:[.,]\d+)?(?:e\d+)?)"
_POSITIONAL = ("count", "phi", "nmin", "motor")
_SPEEDS = ("nmin", "nmax", "motor")
_LARGEST_PLAUSIBLE_KW = 100


@dataclass(frozen=True)
class _Mention:
    """A value with the words on either side of it."""

    before: str
    values: tuple[str, ...]
    unit: str | None
    after: str


def read_givens(typed: str) -> dict[str, tuple[float, ...]]:
    """Each named given with its value, or with both where it is a range, a broken series or a two-speed motor."""
    plain = _pairs_joined(without(vocabulary().two_speed, normalise(typed)))
    mentions = _mentions(plain)
    if mentions and not re.search(LETTER, plain):
        return _positional(plain)
    givens: dict[str, tuple[float, ...]] = {}
    for previous, mention in zip([None, *mentions], mentions, strict=False):
        name = _name(mention, previous, givens)
        values = tuple(_value(digits, name) for digits in mention.values)
        for key, value in _named_values(name, values).items():
            if givens.setdefault(key, value) != value:
                raise UnreadableError("read.given_twice", typed=quote(f"{mention.before} {mention.values[0]}"))
    if not givens:
        raise UnreadableError("read.no_givens", typed=quote(typed))
    return givens


def cut_profile(plain: str) -> tuple[str | None, str]:
    """The method profile that a normalised text names, and the text without its name."""
    for name, words in vocabulary().profiles.items():
        if re.search(any_word(words), plain):
            return name, without(words, plain)
    return None, plain


def names_a_given(typed: str) -> bool:
    try:
        plain = normalise(typed)
        return any(_name_before(mention.before) for mention in _mentions(plain)) or bool(read_givens(typed))
    except UnreadableError:
        return False


def _pairs_joined(plain: str) -> str:
    """`φ1=1,26 φ2=1,12` and `nэл=720 и 1440` each give one quantity its two values."""
    words = vocabulary()
    name = any_word(words.phi + words.before["motor"])
    plain = re.sub(rf"({name})_?1 ?= ?({DECIMAL})[ ,;]+{name}_?2 ?= ?", r"\1=\2/", plain)
    return re.sub(
        rf"({name} ?=? ?{DECIMAL}) {any_word(words.conjunctions)} (?={DECIMAL}(?![\d.,]*+ ?[кk]))", r"\1/", plain
    )


def _positional(plain: str) -> dict[str, tuple[float, ...]]:
    tokens = [token for token in re.split(r"[\s;]+|,(?!\d)", plain) if token]
    if len(tokens) not in (3, 4):
        raise UnreadableError("read.unnamed_given", typed=quote(plain))
    givens: dict[str, tuple[float, ...]] = {
        name: (_value(token.rstrip("."), name),) for name, token in zip(_POSITIONAL, tokens, strict=False)
    }
    if not 1 < givens["phi"][0] <= 2:
        raise UnreadableError("read.unnamed_given", typed=quote(plain))
    return givens


@cache
def _mention_pattern() -> re.Pattern[str]:
    words = vocabulary()
    # The digits of "n1" and "n12" belong to the name.
    start = r"(?<![\d_])(?!(?<=\b[nN])\d{1,2} ?[=:]|(?<=\b[nN])1 )"
    upto = rf"(?:(?: ?{any_word(words.rpm)})? ?(?:-|\.{{2,3}}|÷|/|{any_word(words.range_words)}) ?({_NUMBER}))?"
    unit = rf"(?: ?(?:(?P<rpm>{any_word(words.rpm)})|(?P<kw>{any_word(words.kilowatt)})))?"
    return re.compile(rf"{start}({_NUMBER}){upto}{unit}")


def _mentions(plain: str) -> list[_Mention]:
    plain = re.sub(r"(?<=[nN])_(?=\d)", "", re.sub(r"(?<=[\w]) - (?=\d)(?<!\d - )", " = ", plain))
    matches = list(_mention_pattern().finditer(plain))
    bounded(len(matches))
    edges = [0, *(edge for match in matches for edge in match.span()), len(plain)]
    gaps = [plain[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    return [
        _Mention(
            before=gaps[place][-60:],
            values=tuple(digits for digits in match.group(1, 2) if digits),
            unit="rpm" if match["rpm"] else "kw" if match["kw"] else None,
            after=gaps[place + 1],
        )
        for place, match in enumerate(matches)
    ]


@lru_cache(maxsize=1024)
def _name_before(before: str) -> str | None:
    """The name that ends nearest the value; of two that end there, the longer."""
    names = {**vocabulary().before, "phi": vocabulary().before["phi"] + vocabulary().phi, "numbered": (r"n\d{1,2}",)}
    link = r"(?:[\s=:]|(?i:от|від|from|of|is|равн\w*)\b)*$"
    found = {name: re.search(any_word(patterns) + link, before) for name, patterns in names.items()}
    starts = {name: match.start() for name, match in found.items() if match}
    return min(starts, key=starts.__getitem__, default=None)


def _name(mention: _Mention, previous: _Mention | None, known: dict[str, tuple[float, ...]]) -> str:
    if mention.unit == "kw":
        return "power"
    name = _name_before(mention.before)
    after = [name for name, words in vocabulary().after.items() if re.match("[ -]?" + any_word(words), mention.after)]
    if after and (name is None or (name in known and "=" not in mention.before)):
        return after[0]
    if mention.unit == "rpm" and name not in _SPEEDS and name != "numbered":
        # "from 180 to 1800 rpm", or a motor's plate: "4 kW, 1440 rpm".
        name = "speeds" if len(mention.values) == 2 else "motor" if previous and previous.unit == "kw" else None
    elif name == "numbered":
        name = "nmax" if known.get("count") == (float(re.findall(r"\d+", mention.before)[-1]),) else None
    elif name in ("motor", "power"):
        name = _speed_or_power(name, mention)
    if name is None:
        raise UnreadableError("read.unnamed_given", typed=quote(mention.before.lstrip(" ,;") + mention.values[0]))
    return name


def _speed_or_power(name: str, mention: _Mention) -> str | None:
    """N is a power and n a speed, but a phone capitalises the first letter of a message."""
    symbol = re.search(r"\b([nN])(\w*)\.?[\s=:]*$", mention.before)
    if symbol is None or mention.unit:
        return name
    if symbol[1] == "N" and evaluate(mention.values[0]) < _LARGEST_PLAUSIBLE_KW:
        return "power"
    return name if symbol[2] or name == "motor" else None


def _named_values(name: str, values: tuple[float, ...]) -> dict[str, tuple[float, ...]]:
    if name == "ignored":
        return {}
    if name == "speeds":
        return {"nmin": values[:1], "nmax": values[1:]}
    if len(values) == 1 or name in ("count", "phi", "motor", "power", "variant"):
        return {name: values}
    raise UnreadableError("read.several_numbers")


def _value(digits: str, name: str) -> float:
    english_thousands = name in (*_SPEEDS, "speeds") and re.fullmatch(r"[1-9]\d?,\d\d[05]", digits)
    return float(evaluate(digits.replace(",", "") if english_thousands else digits))
