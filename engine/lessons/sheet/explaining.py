"""Answers to questions about a sheet: a value's origin, a coefficient's range, a standard size, a constant."""

from collections.abc import Mapping, Sequence

from content.strength import strength_method
from engine.findings import verdict_of
from engine.lessons.asked import Asked
from engine.lessons.kit.explaining.common import explain_digits, explain_module, explain_root, judged
from engine.lessons.kit.explaining.constants import explain_constants
from engine.lessons.kit.explaining.gears import explain_pulleys
from engine.lessons.kit.explaining.question import Question
from engine.lessons.sheet.choice import ChoiceStep, Span, out_of_range, spanned
from engine.lessons.sheet.origins import explain_quantities, quantities_mentioned, quantities_named
from engine.lessons.sheet.owner import SheetOwner
from engine.lessons.sheet.part import SizeStep
from engine.lessons.step import AnyStep
from engine.lessons.work import Work
from engine.symbols import family, figure, quantity, shown, stated, with_unit
from engine.text import Text, text

_EFFICIENCIES = ("eta_bearing", "eta_gear", "eta_belt")
# Of several coefficients, a number is taken to be about those whose limits it misses by less than this factor.
_NEAR = 2


def explain_sheet(lesson: SheetOwner, work: Work, step: AnyStep | None, asked: Asked) -> list[Text]:
    named, of_rules = quantities_named(lesson, work, step, asked), _rules(lesson, work, step, asked)
    # A value that is tried for the waiting step may have a symbol beside it too.
    is_of_a_rule = _could_answer(step, asked.numbers) and not any(each.value in asked.numbers for each in named)
    if not (of_rules and is_of_a_rule) and (lines := explain_quantities(lesson, work, named, asked)):
        return [*lines, *explain_constants(lesson, work, step, asked)]
    return of_rules or explain_quantities(lesson, work, quantities_mentioned(lesson, work, step, asked), asked)


def _rules(lesson: SheetOwner, work: Work, step: AnyStep | None, asked: Asked) -> list[Text]:
    kind, numbers = step.kind if step else None, judged(asked.numbers)
    if asked.names("root"):
        return explain_root()
    if numbers and (asked.names("efficiency") or (kind == "efficiency" and 1 < min(numbers) <= max(numbers) <= 100)):
        return _efficiencies(step, numbers)
    if kind == "pulleys" or (asked.names("pulley", "slip") and not isinstance(step, ChoiceStep)):
        return explain_pulleys(Question(asked, step, lesson.method))
    constants = explain_constants(lesson, work, step, asked)
    if asked.names("module") and not _is_width(step, numbers):
        return _designed_module(asked) if kind == "module" else [*constants, *explain_module(asked)]
    # No step of a sheet chooses teeth.
    of_teeth = asked.names("teeth", "sum") and not asked.names("module", "rounding")
    if of_teeth or (constants and not _could_answer(step, numbers)):
        return constants
    return _about_the_answer(lesson, step, asked)


def _about_the_answer(lesson: SheetOwner, step: AnyStep | None, asked: Asked) -> list[Text]:
    numbers = judged(asked.numbers)
    if isinstance(step, ChoiceStep) and numbers:
        return [*_coefficients(step.symbols, numbers, step.advised), *_why(step)]
    if isinstance(step, SizeStep) and (numbers or asked.names("standard", "rounding")):
        return [*_sizes(step, numbers), *_why(step)]
    if not asked.names("rounding", "tolerance", "deviation"):
        return []
    if lesson.name == "geometry" and step and step.kind in ("pitch", "circles", "centres"):
        return [text("explanation.exact_sizes", error=strength_method().exact_mm)]
    return explain_digits(lesson.method)


def _why(step: AnyStep) -> list[Text]:
    why = step.why()
    return [why] if why else []


def _could_answer(step: AnyStep | None, numbers: Sequence[float]) -> bool:
    """Whether the numbers could be this step's choice rather than the constants that they equal."""
    symbols = step.symbols if isinstance(step, ChoiceStep) else [step.symbol] if isinstance(step, SizeStep) else []
    return any(_is_allowed(symbol, number) for symbol in symbols for number in numbers)


def _efficiencies(step: AnyStep | None, numbers: Sequence[float]) -> list[Text]:
    shares = [number / 100 if 10 < number <= 100 else number for number in numbers]
    if isinstance(step, ChoiceStep) and step.kind == "efficiency":
        return [*_coefficients(step.symbols, shares, step.advised), text("loads.efficiency.why")]
    return [*_coefficients(_EFFICIENCIES, shares, {}), text("loads.efficiency.why")]


def _is_width(step: AnyStep | None, numbers: Sequence[float]) -> bool:
    """Whether "8 modules" is the face width that the step asks for."""
    is_asked = isinstance(step, ChoiceStep) and "psi_m" in step.symbols
    return is_asked and any(_is_allowed("psi_m", number) for number in numbers)


def _is_allowed(symbol: str, value: float) -> bool:
    return verdict_of(out_of_range({symbol: value}, {})).accepted


def _designed_module(asked: Asked) -> list[Text]:
    least = strength_method().gears.least_module_mm
    return [*explain_module(asked), text("explanation.module.designed", least=least)]


def _coefficients(symbols: Sequence[str], numbers: Sequence[float], advised: Mapping[str, Span]) -> list[Text]:
    lines = []
    for number in numbers:
        meant = [symbol for symbol in symbols if _is_near(symbol, number)] or symbols
        lines += [_coefficient(symbol, number, advised) for symbol in meant]
    return [line for place, line in enumerate(lines) if line not in lines[:place]]


def _is_near(symbol: str, value: float) -> bool:
    limits = quantity(symbol).limits
    return limits is None or min(limits[0], limits[0] / _NEAR) <= value <= limits[1] * _NEAR


def _coefficient(symbol: str, value: float, advised: Mapping[str, Span]) -> Text:
    """Judged by the rule that will judge the answer."""
    verdict = verdict_of(out_of_range({symbol: value}, advised))
    span = advised.get(symbol, quantity(symbol).advised)
    name, chosen = text(f"quantity.{family(symbol)}"), stated(symbol, value)
    if span is None and verdict.accepted:
        return text("explanation.coefficient.free")
    span = span or quantity(symbol).limits
    assert span, "only a limit can refuse a value"
    return text(f"explanation.coefficient.{verdict}", name=name, chosen=chosen, range=spanned(symbol, span))


def _sizes(step: SizeStep, numbers: Sequence[float]) -> list[Text]:
    row, lines = step.standard_sizes(), []
    for number in numbers:
        place = "any" if row is None else "in_row" if number in row else "not_in_row"
        size = with_unit(step.symbol, figure(number))
        lines.append(text(f"explanation.size.{place}", symbol=shown(step.symbol), size=size))
    return lines
