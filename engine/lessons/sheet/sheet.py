"""The values that a work has settled so far."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from propcache.api import cached_property
from pydantic import JsonValue

from content.strength import strength_method
from engine.lessons.step import GIVEN
from engine.lessons.work import Answer, Work
from engine.strength.formula import Values, formula


class Sheet:
    """Every value is kept twice: as the student wrote it, and unrounded. Either may be carried into a later step."""

    def __init__(self, work: Work, derivations: Sequence[str] = ()) -> None:
        """A derivation supplies a value that no step has, once its inputs are known."""
        self.work, self._derivations = work, derivations
        self._origins: dict[str, set[str]] = {}

    @cached_property
    def own(self) -> dict[str, float]:
        return self._collected("own")

    @cached_property
    def exact(self) -> dict[str, float]:
        return self._collected("exact")

    def __getitem__(self, symbol: str) -> float:
        return self.own[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.own

    @cached_property
    def given(self) -> Values:
        return self.derived(self.work.value(GIVEN)["own"]) if GIVEN in self.work.answers else {}

    def at_least(self, symbol: str) -> float:
        """The least size that a computed value can fairly be said to ask for."""
        return min(self.own[symbol], self.exact[symbol]) * (1 - strength_method().shortfall)

    def at_most(self, symbol: str) -> float:
        """The size that is enough beyond doubt, which the tutor's own choices keep to."""
        return max(self.own[symbol], self.exact[symbol])

    def note(self, step: str) -> Any:
        """What a step settled besides numbers, such as a bearing's number."""
        return self.work.value(step)["note"] if step in self.work.answers else None

    def derived(self, values: Values) -> dict[str, float]:
        known = dict(values)
        for each in map(formula, self._derivations):
            if each.symbol not in known and all(symbol in known for symbol in each.inputs):
                known[each.symbol] = each.value(known)
                self._origins[each.symbol] = set().union(*(self._origins.get(name, ()) for name in each.inputs))
        return known

    def answer(
        self, text: str, own: Values, exact: Values | None = None, *, uses: Iterable[str] = (), note: JsonValue = None
    ) -> Answer:
        """`uses` names the symbols, or the steps, that the answer is built on."""
        origins = {GIVEN}.union(*(self._origins[name] if name in self else {name} for name in uses))
        needs: list[JsonValue] = [step for step in self.work.answers if step in origins]
        return Answer(value={"own": dict(own), "exact": dict(exact or own), "needs": needs, "note": note}, text=text)

    def _collected(self, side: str) -> dict[str, float]:
        values: dict[str, float] = {}
        for step in self.work.answers:
            stored: Mapping[str, float] = self.work.value(step)[side]
            values |= stored
            self._origins |= {symbol: {step} for symbol in stored}
        return self.derived(values)
