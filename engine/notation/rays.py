"""Rays of the speed chart, typed as exponents of φ or as ratios."""

import re
from dataclasses import dataclass
from fractions import Fraction

from content.limits import limits
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate
from engine.notation.lists import Entry, numbered_items
from engine.notation.symbols import any_word, bounded, normalise, without, without_heading
from engine.text import quote

_POWER_OF_PHI = re.compile(r"(1[/:])?φ(?:\^?\(?([-+]?\d+(?:[.,]\d+)?)\)?)?")


@dataclass(frozen=True)
class TypedRay:
    value: Fraction
    is_ratio: bool


def read_rays(typed: str) -> list[Entry[TypedRay]]:
    plain = without(vocabulary().conjunctions, _ungrouped(normalise(typed))).strip()
    plain = re.sub(any_word(vocabulary().phi), "φ", plain).replace("φ", "\0")
    items: list[tuple[int | None, str]] = list(numbered_items(plain))
    if not items:
        items = [(None, token) for token in _tokens(without_heading(plain, ":="))]
    bounded(len(items))
    tokens = [re.sub(r"\s", "", item.rpartition("=")[2]).replace("\0", "φ").strip(",;.") for _, item in items]
    if not tokens:
        raise UnreadableError("read.not_rays", typed=quote(typed))
    # Beside "1/2" or "φ⁻³", a bare "1" is the ratio 1; among exponents it is φ¹.
    among_ratios = any(re.search(r"[/:^φ]|^0[.,]", token) for token in tokens)
    among_ratios &= not any(token.startswith("-") for token in tokens)
    return [Entry(_ray(token, among_ratios), place) for (place, _), token in zip(items, tokens, strict=True)]


def _ungrouped(plain: str) -> str:
    """Rays may be multiplied, or parted by chain: labelled, bracketed and added up as a formula's groups are."""
    words = vocabulary()
    plain = re.sub(rf"{any_word(words.chains)} ?:?", " ", re.sub(any_word(words.coupling), " 0 ", plain))
    plain = re.sub(r"(?<![\^\w])[(\[]([^()\[\]]{1,80} [^()\[\]]{1,80})[)\]]", r" \1 ", plain)
    return re.sub(" +", " ", plain.replace(" + ", " ").replace("*", " "))


def _tokens(plain: str) -> list[str]:
    tight = re.sub(r"(?<=[-+]) ", "", re.sub(r" ?([/:^=]) ?", r"\1", plain))
    # "-2,5" is one exponent; in "-2,-3" and "0,0,-3" the commas separate.
    chunks = re.split(r"[\s;]+|,(?!\d)|,(?=\d+[/:])|(?<=\d)(?=-)", tight.strip("() ") if tight[:1] == "(" else tight)
    return [token for chunk in chunks for token in _split_whole(chunk) if token]


def _split_whole(chunk: str) -> list[str]:
    return chunk.split(",") if chunk.count(",") > 1 or chunk.endswith(",0") else [chunk]


def _ray(token: str, among_ratios: bool) -> TypedRay:
    if match := _POWER_OF_PHI.fullmatch(token):
        exponent = evaluate(match[2] or "1")
        ray = TypedRay(-exponent if match[1] else exponent, is_ratio=False)
    elif re.fullmatch(r"[-+]?[\d.,/:^()-]+", token):
        value = evaluate(token)
        ray = TypedRay(value, is_ratio=value > 0 and (among_ratios or bool(re.search("[/:^]", token))))
    else:
        raise UnreadableError("read.not_rays", typed=quote(token))
    if abs(ray.value) > limits().typed.largest_exponent:
        raise UnreadableError("read.not_rays", typed=quote(token))
    return ray
