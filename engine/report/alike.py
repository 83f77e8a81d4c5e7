"""Parts of one kind: the first worked in full, and then all of them side by side in a table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.lessons.flow import answered_steps, waiting_step
from engine.lessons.sheet.calculation import CalculationStep
from engine.lessons.step import is_worded
from engine.pictures import DiagramsPicture
from engine.report.blocks import Row, Writer
from engine.report.conditions import conditions_of
from engine.report.own_section import own_section
from engine.report.part import Part, unit_of
from engine.report.steps import Working, write_marks
from engine.symbols import family, figure
from engine.text import Text, roman, text

# Steps on the way to a shaft's reactions and total moments.
_UNTABLED = ("F_y", "F_z", "M_y", "M_z", "M_yA", "M_zA", "M_yB", "M_zB", "journal", "T_here")
# Choices that are not numbers.
_NAMED = {"pinion": "steel", "shaft": "section", "bearing": "choice"}


def write_alike(out: Writer, parts: Sequence[Part]) -> None:
    """A part that was reckoned by other formulas is worked in full too."""
    name, worked = parts[0].lesson.name, list[Part]()
    if is_worded(lead := text(f"note.lead.{name}")):
        out.say("report.line", line=lead)
    for part in sorted(parts, key=lambda each: waiting_step(each.lesson, each.work) is not None):
        if not any(_same_formulas(part, other) for other in worked):
            worked.append(part)
            if part.label:
                out.say("note.in_full", part=part.label)
            Working(out, part).write()
            _figures(out, part)
    if tabled := [part for part in parts if part not in worked]:
        # Pairs of teeth side by side would read as one group's.
        is_a_pair = name in ("pinion", "geometry")
        labels = (text("report.group", number=part.number) if is_a_pair else part.label for part in parts)
        header = [text("note.column.quantity"), *labels]
        widths = [max(3, len(parts) // 2 + 1), *(1 for _ in parts)]
        out.table("alike", header, _rows(out, parts), widths, title=text(f"note.subsection.{name}"))
        for part in tabled:
            write_marks(out, part.lesson, part.work, part.label)
    _own_sections(out, parts)
    for part in tabled:
        _figures(out, part)


def _own_sections(out: Writer, parts: Sequence[Part]) -> None:
    sections, explained = [(part, section) for part in parts if (section := own_section(part))], list[Text]()
    if sections:
        out.say("note.own_section.lead")
    for part, section in sections:
        Working(out, part, explained).write_own_section(section)


def _figures(out: Writer, part: Part) -> None:
    is_loads = part.lesson.name == "loads"
    for picture in part.lesson.pictures(part.work):
        own = replace(picture, figures=tuple(part.values.items())) if isinstance(picture, DiagramsPicture) else picture
        suffix = "_design" if is_loads else f"_{roman(part.number)}".rstrip("_")
        out.figure(own, suffix, part.lesson.name if is_loads or part.label else "", shaft=roman(part.number))


def _calculations(part: Part) -> list[str]:
    return [step.id for step in answered_steps(part.lesson, part.work) if isinstance(step, CalculationStep)]


def _same_formulas(part: Part, worked: Part) -> bool:
    # The two ways to reckon reactions differ only in the sense of rotation.
    shared = (step for step in _calculations(part) if step != "reactions" and worked.work.has(step))
    return all(part.sheet.note(step) == worked.sheet.note(step) for step in shared)


def _symbols(parts: Sequence[Part]) -> list[str]:
    """Those of all the parts, step by step."""
    merged: list[str] = []
    for part in parts:
        place = 0
        for symbol in part.stored:
            if symbol not in merged:
                merged.insert(place, symbol)
            place = max(place, merged.index(symbol) + 1)
    steps = [
        {symbol for part in parts if part.work.has(step) for symbol in part.work.value(step)["own"]}
        for step in max((part.work.answers for part in parts), key=len)
    ]
    merged.sort(key=lambda symbol: next((at for at, own in enumerate(steps) if symbol in own), 0))
    return [symbol for symbol in merged if family(symbol) not in _UNTABLED]


def _rows(out: Writer, parts: Sequence[Part]) -> Iterator[Row]:
    first = parts[0]
    conditions = [{each.rule.name: each for each in conditions_of(part) if part.work.has(each.step)} for part in parts]
    every = {name: each for own in conditions for name, each in own.items()}
    compared = {symbol for each in every.values() for symbol in (each.rule.symbol, each.rule.limit)}
    if step := _NAMED.get(first.lesson.name):
        names = (part.work.answers[step].text if part.work.has(step) else "—" for part in parts)
        yield [out.symbol("", text(f"{first.lesson.name}.{step}.title")), *names]
    for symbol in _symbols(parts):
        values = [figure(part.values[symbol]) if symbol in part.stored else "—" for part in parts]
        if len(set(values)) > 1 or symbol in compared:
            yield [out.symbol(first.sign(symbol), first.meaning(symbol), unit_of(symbol)), *values]
    for name, condition in every.items():
        if not isinstance(limit := condition.rule.limit, str):
            allowable = out.symbol(f"[{first.sign(condition.rule.symbol)}]", text("note.condition.allowable"))
            yield [allowable, *(figure(limit) for _ in parts)]
        outcomes = (text(f"note.condition.short.{own[name].outcome}") if name in own else "—" for own in conditions)
        yield [out.symbol("", condition.demand), *outcomes]
