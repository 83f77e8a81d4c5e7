"""A step at which the student chooses coefficients or sizes, each within its range."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from propcache.api import cached_property

from engine.findings import Finding, remark, unreadable, verdict_of, wrong
from engine.lessons.sheet.owner import SheetOwner
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, listed, sample_for, written
from engine.lessons.step import Check, Solution
from engine.notation.fields import Field
from engine.notation.quantities import field_of, read_values
from engine.strength.formula import Values
from engine.symbols import family, figure, quantity, shown, with_unit
from engine.text import Text, Value, lines, text

Span = tuple[float, float]


@dataclass(frozen=True)
class Choice:
    usual: Mapping[str, float] = field(default_factory=dict)
    """The tutor's choices and the ranges that depend on earlier answers; the others are in quantities.toml."""
    advised: Mapping[str, Span] = field(default_factory=dict)
    uses: Sequence[str] = ()
    remark: Text | None = None
    """Said with the question."""


def out_of_range(values: Values, advised: Mapping[str, Span]) -> list[Finding]:
    findings = []
    for symbol, value in values.items():
        limits, usual = quantity(symbol).limits, advised.get(symbol, quantity(symbol).advised)
        if limits and not limits[0] <= value <= limits[1]:
            findings.append(wrong("values.beyond_range", **_range_facts(symbol, value, usual or limits)))
        elif usual and not usual[0] <= value <= usual[1]:
            findings.append(remark("values.unusual", **_range_facts(symbol, value, usual)))
    return findings


def _range_facts(symbol: str, value: float, span: Span) -> dict[str, Value]:
    return {"symbol": shown(symbol), "value": with_unit(symbol, figure(value)), "range": spanned(symbol, span)}


def spanned(symbol: str, span: Span) -> Value:
    return with_unit(symbol, "…".join(dict.fromkeys(map(figure, span))))


class ChoiceStep(SheetStep[dict[str, float]]):
    messages = ("hint1",)

    def __init__(
        self,
        owner: SheetOwner,
        sheet: Sheet,
        kind: str,
        symbols: Sequence[str],
        choice: Callable[[Sheet], Choice] = lambda _: Choice(),
        instead: Mapping[str, Sequence[str]] | None = None,
        *,
        draws: bool = False,
    ) -> None:
        """`instead` names symbols that may be sent in place of others, as K for Kv and Kβ, or just beside them."""
        super().__init__(owner, sheet, kind)
        self._instead, self._source, self.draws = instead or {}, choice, draws
        self.symbols = self._unsettled(symbols, sheet.given)
        self.suits_other_parts = not draws

    def _unsettled(self, symbols: Sequence[str], known: Values) -> list[str]:
        replaced = {symbol for other, symbols in self._instead.items() if other in known for symbol in symbols}
        return [symbol for symbol in symbols if symbol not in known and symbol not in replaced]

    @cached_property
    def _plan(self) -> Choice:
        return self._source(self.sheet)

    @property
    def advised(self) -> Mapping[str, Span]:
        """The ranges that depend on earlier answers."""
        return self._plan.advised

    @property
    def _usual(self) -> dict[str, float]:
        return {symbol: self._plan.usual.get(symbol, quantity(symbol).usual or 0) for symbol in self.symbols}

    def _ranges(self) -> list[Text]:
        found = []
        for symbol in self.symbols:
            span, name = self._plan.advised.get(symbol, quantity(symbol).advised), text(f"quantity.{family(symbol)}")
            usual = text("sheet.for_example", value=with_unit(symbol, figure(self._usual[symbol])))
            values = spanned(symbol, span) if span else usual
            found.append(text("sheet.range", name=name, symbol=shown(symbol), range=values))
        return found

    def ask(self) -> Sequence[Text]:
        return [text("sheet.choose"), *self._ranges(), *([self._plan.remark] if self._plan.remark else [])]

    def sample(self) -> Text:
        return sample_for(self.symbols)

    def hint(self, rung: int) -> Text:
        if rung == 1:
            return self.say("hint1")
        return lines(self._ranges()) if rung == 2 else text("sheet.usual", values=listed(self._usual))

    @property
    def fields(self) -> Sequence[Field]:
        return [field_of(symbol) for symbol in (*self.symbols, *self._others)]

    @property
    def _others(self) -> list[str]:
        return [other for other, symbols in self._instead.items() if not symbols or set(symbols) & set(self.symbols)]

    def read(self, typed: str) -> dict[str, float]:
        return read_values(typed, self.symbols, pending=self._unsettled(self.symbols, self.draft), also=self._others)

    def check(self, answer: dict[str, float]) -> Check:
        rivals = {other for other, symbols in self._instead.items() if answer.keys() & set(symbols)}
        kept = {symbol: value for symbol, value in self.draft.items() if symbol not in rivals}
        chosen = {symbol: kept[symbol] for symbol in self._unsettled(list(kept), answer)} | answer
        findings = out_of_range(chosen, self._plan.advised)
        sound = {name: value for name, value in chosen.items() if verdict_of(out_of_range({name: value}, {})).accepted}
        if pending := tuple(map(shown, self._unsettled(self.symbols, sound))):
            faults = [] if verdict_of(findings).accepted else findings
            return Check(faults or [unreadable("list.missing", names=pending)], draft=dict(sound))
        findings += self.owner.faults(self.sheet.derived(self.sheet.own | chosen), set(chosen))
        stored = self.sheet.answer(written(chosen), chosen, uses=self._plan.uses)
        check = self.accept(stored, [text("sheet.chosen", values=listed(chosen))], findings)
        return check if check.answer else Check(findings, draft=dict(chosen))

    def solve(self, way: str | None) -> Solution:
        return Solution(written(self._usual), [self.say("hint1")])
