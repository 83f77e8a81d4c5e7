"""A step at which the student computes one or several values."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from propcache.api import cached_property

from content.strength import strength_method
from engine.findings import Finding, Verdict, unreadable, verdict_of, wrong
from engine.kinematics.tolerance import is_typed_value_of
from engine.lessons.flow import answered_steps
from engine.lessons.kit.numbers import only_cause
from engine.lessons.sheet.owner import SheetOwner
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, listed, sample_for, wanted, written
from engine.lessons.step import GIVEN, Check, Lesson, Solution, is_worded
from engine.notation.fields import Field
from engine.notation.quantities import field_of, read_values
from engine.strength.formula import Formula, Values, formula
from engine.symbols import NOTHING, carried, figure, quantity, shown, with_unit
from engine.text import Text, Value, lines, text

_POWERS_OF_TEN = (10, 100, 1000, 10**4, 10**6)
_RADIANS_IN_RPM = 30 / math.pi
_ROUNDED_UP = 1.3
_NEWTONS_IN_KGF = 9.80665


@dataclass(frozen=True)
class Calculation:
    methods: Mapping[str, Sequence[str]]
    """Each source's formulas in working order; the tutor's own come first. The key, up to a colon, names the source."""
    asked: Sequence[str] = ()
    """What the student sends; by default every formula's result."""
    mistakes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By finding code, the formulas that a misconception puts in place of the right ones."""
    either_sign: bool = False
    slack: float = NOTHING
    """An error that is allowed whatever the value, for results that are small differences of large terms."""
    review: Callable[[Values], Sequence[Finding]] = lambda _: ()
    """Judges what the right results say of the design. A wrong verdict reopens the step `mends`."""
    mends: str | None = None
    unrounded: bool = False
    """Whether students tend to send the size they would adopt, which is asked for later."""
    uses: Sequence[str] = ()
    """Symbols that decide which formulas there are, without standing in them."""


@dataclass(frozen=True)
class _Worked:
    """One method followed through the student's values."""

    source: str
    formulas: Sequence[Formula]
    own: dict[str, float]
    exact: dict[str, float]
    misses: dict[str, float]
    """The right value of each symbol that the student has wrong."""


class CalculationStep(SheetStep[dict[str, float]]):
    messages = ("hint1",)

    def __init__(
        self,
        owner: SheetOwner,
        sheet: Sheet,
        kind: str,
        calculation: Calculation | Callable[[Sheet], Calculation],
        *,
        draws: bool = False,
    ) -> None:
        """A calculation that depends on earlier answers is built only when its step is reached."""
        super().__init__(owner, sheet, kind)
        self._source, self.draws = calculation, draws

    @cached_property
    def calculation(self) -> Calculation:
        return self._source if isinstance(self._source, Calculation) else self._source(self.sheet)

    @cached_property
    def _usual(self) -> list[Formula]:
        return [formula(each) for each in next(iter(self.calculation.methods.values()))]

    @cached_property
    def asked(self) -> Sequence[str]:
        return self.calculation.asked or [each.symbol for each in self._usual]

    def ask(self) -> Sequence[Text]:
        known = listed({symbol: self.sheet[symbol] for symbol in _inputs(self._usual)})
        key = "sheet.find_unrounded" if self.calculation.unrounded else "sheet.find"
        warnings = filter(is_worded, [self.say("warning")])
        return [text(key, wanted=wanted(self.asked)), text("sheet.known", values=known), *warnings]

    def sample(self) -> Text:
        return sample_for(self.asked)

    def hint(self, rung: int) -> Text:
        if rung == 1:
            return self.say("hint1")
        if rung == 2:
            return lines([text("sheet.line", line=each.written) for each in self._usual])
        # A result that feeds a later formula stays a symbol, or the hint would give it away.
        return lines([text("sheet.line", line=each.partly_substituted(self.sheet.own)) for each in self._usual])

    @property
    def fields(self) -> Sequence[Field]:
        return [field_of(symbol) for symbol in self.asked]

    def read(self, typed: str) -> dict[str, float]:
        """Of `2,3 ≈ 2,5` either may be the result: the first rounded for a size, or the second a tidier figure."""
        pending = [symbol for symbol in self.asked if symbol not in self.draft]
        readings = [read_values(typed, self.asked, pending=pending, computed=each) for each in (False, True)]
        return min(readings, key=lambda each: len(self._likeliest(self.draft | each).misses))

    def _likeliest(self, sent: Values) -> _Worked:
        methods = (self._followed(source, formulas, sent) for source, formulas in self.calculation.methods.items())
        return min(methods, key=lambda each: len(each.misses))

    def check(self, answer: dict[str, float]) -> Check:
        sent = self.draft | answer
        worked = self._likeliest(sent)
        right = {symbol: sent[symbol] for symbol in self.asked if symbol in sent and symbol not in worked.misses}
        if pending := tuple(shown(symbol) for symbol in self.asked if symbol not in right):
            findings = [self._diagnosed(symbol, sent[symbol], worked) for symbol in worked.misses]
            resend = [text("list.resend", names=pending)] if right and findings else []
            return Check(findings or [unreadable("list.missing", names=pending)], draft=dict(right), closing=resend)
        return self._accepted(worked, right)

    def _accepted(self, worked: _Worked, right: Values) -> Check:
        made = [each.symbol for each in worked.formulas]
        own, exact = ({symbol: values[symbol] for symbol in made} for values in (worked.own, worked.exact))
        answer = self.sheet.answer(
            written(right), own, exact, uses=[*_inputs(worked.formulas), *self.calculation.uses], note=worked.source
        )
        sizes = {symbol: abs(value) for symbol, value in right.items()}
        is_signed = self.calculation.either_sign and sizes != right
        said = [
            text("sheet.right_in_size" if is_signed else "sheet.right", values=listed(sizes if is_signed else right))
        ]
        if len(self.calculation.methods) > 1:
            said.append(self._recognised(worked))
        findings = self.calculation.review(worked.exact)
        if verdict_of(findings) is Verdict.WRONG:
            # A step that the givens made needless cannot be reopened; they can.
            mends = self.calculation.mends if self.calculation.mends in self.work.answers else None
            return Check(findings, opening=said, reopens=(mends or GIVEN, None))
        return self.accept(answer, said, findings)

    def _recognised(self, worked: _Worked) -> Text:
        """Names the method that was used, by the last formula that sets it apart."""
        others = [
            set(map(formula, each)) for source, each in self.calculation.methods.items() if source != worked.source
        ]
        shown_last = reversed([each for each in worked.formulas if each.inputs])
        telling = min(shown_last, key=lambda each: sum(each in other for other in others))
        return text(
            "sheet.recognised", source=text(f"sheet.source.{worked.source.partition(':')[0]}"), formula=telling.written
        )

    def _followed(self, source: str, sources: Sequence[str], sent: Values) -> _Worked:
        formulas, own, exact = [formula(each) for each in sources], dict(self.sheet.own), dict(self.sheet.exact)
        misses = {}
        for each in formulas:
            symbol = each.symbol
            own[symbol], exact[symbol] = each.value(own), each.value(exact)
            if symbol in sent and self._fits(symbol, sent[symbol], own[symbol], exact[symbol]):
                own[symbol] = math.copysign(sent[symbol], exact[symbol])
            elif symbol in sent:
                misses[symbol] = own[symbol]
        return _Worked(source, formulas, own, exact, misses)

    def _fits(self, symbol: str, typed: float, *true: float) -> bool:
        """Anywhere from the value by the student's rounded figures to the one by unrounded figures."""
        if self.calculation.either_sign:
            typed, true = abs(typed), tuple(map(abs, true))
        nearest = min(max(typed, min(true)), max(true))
        if quantity(symbol).exact:
            return abs(typed - nearest) <= strength_method().exact_mm
        close = any(is_typed_value_of(typed, value, self.owner.method) for value in (*true, nearest))
        return close or abs(typed - nearest) <= self.calculation.slack

    def _diagnosed(self, symbol: str, typed: float, worked: _Worked) -> Finding:
        """A misconception is named before a slip of units."""
        true = worked.misses[symbol]
        values: dict[str, Value] = {"symbol": shown(symbol), "value": with_unit(symbol, figure(typed))}
        for suspects in (self._misconceived(symbol, worked), self._slipped(symbol, true, worked)):
            if cause := only_cause(code for code, value in suspects if typed and self._fits(symbol, typed, value)):
                return wrong(cause, **values)
        if self.calculation.unrounded and true < typed <= _ROUNDED_UP * true + 1 and typed == round(4 * typed) / 4:
            return unreadable("values.rounded_up", **values)
        too_high = abs(typed) > abs(true) if self.calculation.either_sign else typed > true
        return wrong("values.too_high" if too_high else "values.too_low", **values)

    def _misconceived(self, symbol: str, worked: _Worked) -> list[tuple[str, float]]:
        found = []
        for code, sources in self.calculation.mistakes.items():
            for mistaken in (each for each in map(formula, sources) if each.symbol == symbol):
                with suppress(ArithmeticError, ValueError):
                    found.append((code, mistaken.value(worked.own)))
        return found

    def _slipped(self, symbol: str, true: float, worked: _Worked) -> list[tuple[str, float]]:
        right = next(each for each in worked.formulas if each.symbol == symbol)
        found = [("slip.power_of_ten", true * factor**way) for factor in _POWERS_OF_TEN for way in (1, -1)]
        for speed in (name for name in right.inputs if quantity(name).unit == "rpm"):
            slipped = (worked.own | {speed: worked.own[speed] * _RADIANS_IN_RPM**way} for way in (1, -1))
            found += [("slip.radians", right.value(values)) for values in slipped]
        if quantity(symbol).unit in ("n", "n_m", "mpa"):
            found.append(("slip.kilograms", true / _NEWTONS_IN_KGF))
        return found

    def followed(self) -> list[Formula]:
        """The formulas that the accepted answer was reckoned by."""
        return [formula(each) for each in self.calculation.methods.get(self.sheet.note(self.id), ())]

    def carried_on(self) -> dict[str, float]:
        """The accepted answer's results on the way to those that were asked for, rounded as a working shows them."""
        unasked = (each.symbol for each in self.followed() if each.symbol not in self.asked)
        own = self.work.value(self.id)["own"]
        return {symbol: carried(own[symbol]) for symbol in unasked if not quantity(symbol).exact}

    def solve(self, way: str | None) -> Solution:
        values, working = dict(self.sheet.own), []
        for each in self._usual:
            value, substituted = each.value(values), each.substituted(values)
            values[each.symbol] = round(value, 2) if quantity(each.symbol).exact else carried(value)
            result = with_unit(each.symbol, figure(values[each.symbol]))
            working.append(text("sheet.worked", formula=each.written, substituted=substituted, result=result))
        return Solution(written({symbol: values[symbol] for symbol in self.asked}), working)


def as_written(lesson: Lesson, sheet: Sheet) -> dict[str, float]:
    """The student's values, with the rounding of those that the tutor has filled in."""
    values = dict(sheet.own)
    for step in answered_steps(lesson, sheet.work):
        values |= step.carried_on() if isinstance(step, CalculationStep) else {}
    return values


def single(source: str, mistakes: Mapping[str, Sequence[str]] | None = None) -> Calculation:
    """Formulas that all the sources share, parted by `;`."""
    return replace(Calculation({"course": source.split(";")}), mistakes=mistakes or {})


def _inputs(formulas: Sequence[Formula]) -> list[str]:
    made = {each.symbol for each in formulas}
    return list(dict.fromkeys(symbol for each in formulas for symbol in each.inputs if symbol not in made))
