"""What a quantity of a sheet is, and where its value has come from."""

import math
from dataclasses import dataclass

from content.strength import strength_method
from engine.lessons.asked import Asked
from engine.lessons.flow import answered_steps
from engine.lessons.kit.explaining.common import MOST_JUDGED
from engine.lessons.sheet.owner import SheetOwner
from engine.lessons.step import GIVEN, AnyStep, is_worded
from engine.lessons.work import Work
from engine.notation.labels import OWN_CASE
from engine.notation.quantities import field_of
from engine.symbols import family, shown, stated
from engine.text import Text, text

# A student quotes 48,16 as 48.
_ROUNDING = 0.015


@dataclass(frozen=True)
class Known:
    symbol: str
    step: AnyStep
    value: float | None = None
    """None while its step is waiting."""


def quantities_named(lesson: SheetOwner, work: Work, step: AnyStep | None, asked: Asked) -> list[Known]:
    """Those that the question points at: by a symbol, or by a word together with the value."""
    known, found = _known(lesson, work, step), list[Known]()
    for key in asked.symbols:
        found += _best({each: (rank, _is_quoted(each, asked)) for each in known if (rank := _rank(each.symbol, key))})
    quoted = [each for each in known if _is_quoted(each, asked) and _words(each, asked)]
    awaited = [each for each in known if found and each.value is None and _words(each, asked)]
    return list(dict.fromkeys(found + quoted + awaited))


def quantities_mentioned(lesson: SheetOwner, work: Work, step: AnyStep | None, asked: Asked) -> list[Known]:
    """Those that only its words, or only its numbers, may be about."""
    every = _known(lesson, work, step)
    known = [each for each in every if each.value is None or not asked.numbers or _is_quoted(each, asked)]
    worded = _best({each: (count, each.value is None) for each in known if (count := _words(each, asked))})
    return worded or [each for each in known if _is_quoted(each, asked) and not asked.senses]


def explain_quantities(lesson: SheetOwner, work: Work, named: list[Known], asked: Asked) -> list[Text]:
    lines = [line for each in named[:MOST_JUDGED] for line in _explained(lesson, work, each, asked)]
    return [line for place, line in enumerate(lines) if line not in lines[:place]]


def _known(lesson: SheetOwner, work: Work, step: AnyStep | None) -> list[Known]:
    if not work.has(GIVEN):
        return []
    settled = (
        Known(symbol, each, value)
        for each in answered_steps(lesson, work)
        for symbol, value in work.value(each.id)["own"].items()
    )
    awaited = (Known(each.key, step) for each in step.fields if not each.is_a_list) if step else ()
    return [*settled, *awaited]


def _rank(symbol: str, key: str) -> int:
    """Only in its own letter case, since N and n are both there. `Ft` names Ft₂ too."""
    own, of_family = field_of(symbol).rank_of(key), field_of(family(symbol)).rank_of(key)
    return 2 * own if own >= OWN_CASE else of_family if of_family >= OWN_CASE else 0


def _words(known: Known, asked: Asked) -> int:
    own = field_of(known.symbol)
    said = (*(cue for cue in own.cues if cue <= asked.senses), *(phrase & asked.senses for phrase in own.phrases))
    return max(map(len, said), default=0)


def _is_quoted(known: Known, asked: Asked) -> bool:
    value = known.value
    return value is not None and any(math.isclose(abs(value), abs(each), rel_tol=_ROUNDING) for each in asked.numbers)


def _best(fits: dict[Known, tuple[int, bool]]) -> list[Known]:
    return [each for each, fit in fits.items() if fit == max(fits.values())]


def _explained(lesson: SheetOwner, work: Work, known: Known, asked: Asked) -> list[Text]:
    """A term that has no words here is left to the reference."""
    meaning = _worded("meaning", lesson, known.symbol)
    if meaning is None and (known.value is None or (asked.is_about_a_term and known.step.id != GIVEN)):
        return []
    name = shown(known.symbol) if known.value is None else stated(known.symbol, known.value)
    lines = [text("explanation.quantity.is", name=name, meaning=meaning)] if meaning else []
    if known.value is None:
        return lines
    if known.step.id != GIVEN:
        why = known.step.why()
        return [*lines, text("explanation.quantity.settled", name=name, title=known.step.title), *filter(None, [why])]
    note = lesson.sheet(work).note(GIVEN)
    origin = _worded("origin", lesson, known.symbol) if note and note["subject"] else None
    return [*lines, origin or text("explanation.quantity.given", name=name)]


def _worded(table: str, lesson: SheetOwner, symbol: str) -> Text | None:
    """The lesson's own words go before those that lessons share."""
    keys = (f"{lesson.name}.{symbol}", f"{lesson.name}.{family(symbol)}", family(symbol))
    method = strength_method()
    figures = {"pull": method.shaft.belt_pull, "cutting": method.spindle.cutting_diameter}
    return next(filter(is_worded, (text(f"explanation.{table}.{key}", **figures) for key in keys)), None)
