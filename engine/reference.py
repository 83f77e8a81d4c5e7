"""The reference: its cards, the tables in them, and a search that forgives typos."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from itertools import groupby

from rapidfuzz.distance import OSA, Prefix

from content.catalog import LANGUAGES, templates
from content.classification import classification
from content.limits import limits
from content.machine_choice import machine_choice
from content.modules import standard_modules
from content.quiz import cards
from content.series import preferred_numbers
from content.strength import bearings, keys, splines
from engine.findings import UnreadableError
from engine.machines.marking import group_name
from engine.notation.symbols import normalise
from engine.notation.token import written
from engine.notation.tokens import tokenise
from engine.text import Text, Value, decimal, decimals, lines, text

_SAME_LETTERS = str.maketrans("ёіїєэґйыъ", "еииеегииь", "'_")
_ASKING = ("term", "why", "stuck", "question", "and", "or", "filler", "at", "show", "may", "greeting", "means")
_LEAST_LIKENESS = 0.7
_LEAST_SCORE, _CLOSE_SCORE = 0.45, 0.6
_NEAR_THE_BEST = 0.8
_SHORT_WORD = 3
_ENDING = 3
_SAME_STEM = 0.8
_MOST_FOUND = 5
# A match in another language counts, since a client's language is not always the student's.
_OTHER_LANGUAGE = 0.95
_NOT_THE_TITLE = 0.97


def _bearing_rows() -> Text:
    rows = (
        text("reference.bore", bore=bore, row="; ".join(f"{each.number} — {decimal(each.capacity)}" for each in row))
        for bore, row in groupby(bearings(), key=lambda bearing: bearing.bore)
    )
    return lines(list(rows))


_TABLES: dict[str, Callable[[], Value]] = {
    "groups": lambda: lines([text("reference.group", group=n, name=group_name(n)) for n in classification().groups]),
    "series": lambda: decimals(map(float, preferred_numbers().r40)),
    "module": lambda: text(
        "reference.modules",
        first=decimals(standard_modules().first_row),
        second=decimals(standard_modules().second_row),
    ),
    "motor": lambda: decimals(machine_choice().motor.standard_kw),
    "bearings": _bearing_rows,
    "keys": lambda: lines([text("reference.key", **key.model_dump(exclude_none=True)) for key in keys()]),
    "splines": lambda: "; ".join(f"{each.count}×{each.inner}×{each.outer}" for each in splines()),
}


def card_title(card: str) -> Text:
    return text(f"card.{card}.title")


def card_text(card: str) -> Text:
    body = text(f"card.{card}.body", table=_TABLES[card]() if card in _TABLES else "")
    return text("reference.card", title=card_title(card), body=body)


@cache
def cards_of_step(lesson: str, step: str) -> Sequence[str]:
    skill = f"{lesson}.{step.partition('.')[0]}"
    linked = [name for name, card in cards().items() if skill in card.steps]
    # A card that serves few steps says the most about each.
    return sorted(linked, key=lambda name: len(cards()[name].steps))


def search(query: str, language: str, *, closely: bool = False) -> list[str]:
    """The cards that match, best first."""
    if len(query) > limits().typed.query_chars:
        raise UnreadableError("read.too_long", limit=limits().typed.query_chars)
    asked = words_of(term_in(query))
    scores = {
        card: max(
            (1 if each == language else _OTHER_LANGUAGE) * (_NOT_THE_TITLE if place else 1) * _score(asked, phrase)
            for each in LANGUAGES
            for place, phrase in enumerate(_phrases(card, each))
        )
        for card in (cards() if asked else ())
    }
    ranked = sorted(scores, key=lambda card: -scores[card])
    least = _CLOSE_SCORE if closely else _LEAST_SCORE
    return [card for card in ranked[:_MOST_FOUND] if scores[card] >= max(least, _NEAR_THE_BEST * scores[ranked[0]])]


def term_in(query: str) -> str:
    """A question without the words that only ask it."""
    tokens = tokenise(query)
    kept = [each for each in tokens if not each.means(*_ASKING) or len(each.text) == 1 == len(tokens)]
    return written(kept if len(tokens) > 1 else tokens)


def words_of(phrase: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\w+\*?", phrase.casefold().translate(_SAME_LETTERS)))


@cache
def _phrases(card: str, language: str) -> list[tuple[str, ...]]:
    own = templates(language)
    phrases = (own[f"card.{card}.title"], *own[f"card.{card}.words"].split(";"))
    return [words for phrase in phrases if phrase.strip() and (words := words_of(normalise(phrase)))]


def _score(asked: tuple[str, ...], phrase: tuple[str, ...]) -> float:
    """Mostly how much of the query the phrase holds, and a little how much of the phrase was asked for."""
    found = sum(len(word) * max(likeness(word, own) for own in phrase) for word in asked)
    return found / sum(map(len, asked)) * (0.85 + 0.15 * min(1, len(asked) / len(phrase)))


def likeness(word: str, own: str) -> float:
    stem = Prefix.similarity(word, own)
    if min(len(word), len(own)) < _SHORT_WORD or word == own:
        return float(word == own)
    # Another ending, or a word left unfinished.
    if stem == len(word) or (stem > _SHORT_WORD and stem >= max(len(word), len(own)) - min(_ENDING, stem // 2)):
        return max(_SAME_STEM, OSA.normalized_similarity(word, own))
    return OSA.normalized_similarity(word, own, score_cutoff=_LEAST_LIKENESS)
