"""The standard series of speeds."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from itertools import pairwise
from typing import Any

from pydantic import JsonValue

from content.tables import preferred_numbers
from engine.findings import Finding, UnreadableError, remark, verdict_of, wrong
from engine.kinematics.givens import fair_series, shapes, workable_shapes
from engine.kinematics.series import Series, exact, speeds_spanning, steps_in, term_index
from engine.lessons.gearbox.given import no_structure
from engine.lessons.gearbox.project import GearboxStep
from engine.lessons.list_step import ListStep
from engine.lessons.step import Check, Solution
from engine.lessons.work import Answer
from engine.notation.lists import Entry, read_list
from engine.text import Text, Value, decimal, decimals, subscript

# An unrounded product is recognised within this share, which allows for rounding it to three digits.
_UNROUNDED = 0.005


class SpeedListStep(GearboxStep[list[Entry[float]]], ListStep[float]):
    """A list of spindle speeds, n₁ first."""

    def write(self, answer: list[Entry[float]]) -> str:
        return "; ".join(
            decimal(entry.value, 6) if entry.position is None else f"n{entry.position + 1} = {decimal(entry.value, 6)}"
            for entry in answer
        )

    def item_name(self, place: int) -> Value:
        return subscript("n", place + 1)

    def dump(self, item: float) -> JsonValue:
        return item

    def load(self, stored: Any) -> float:
        return float(stored)


class SeriesStep(SpeedListStep):
    kind = "series"
    needs = ("given", "phi")

    @cached_property
    def _fair(self) -> list[Series]:
        """Every series the givens allow, the workable ones first."""
        givens, step = self.project.givens, self.project.step
        counts = [count for other, count in workable_shapes(givens, self.method) + shapes(givens) if other == step]
        return [series for count in dict.fromkeys(counts) for series in fair_series(givens, step, count)]

    def facts(self) -> Mapping[str, Value]:
        series = self._fair[0]
        return {
            "phi": series.phi,
            "step": series.step,
            "first": series.speeds[0],
            "last": self.item_name(series.count - 1),
            "r40": decimals(map(float, preferred_numbers().r40)),
        }

    def ask(self) -> Sequence[Text]:
        return [self.say("ask" if self.project.givens.exact_count else "ask_with_count", **self.facts())]

    def hint(self, rung: int) -> Text:
        givens = self.project.givens
        if rung == 1 or givens.exact_count or not givens.ratio:
            return super().hint(rung)
        return self.say(
            f"hint{rung}_with_count", hint=super().hint(rung), ratio=decimal(givens.ratio, 4), **self.facts()
        )

    def read(self, typed: str) -> list[Entry[float]]:
        entries = [Entry(float(entry.value), entry.position) for entry in read_list(typed)]
        if self.id not in self.work.drafts and entries in [[Entry(float(count))] for count in self.lengths()]:
            raise UnreadableError("series.count_only")
        return entries

    def lengths(self) -> Collection[int]:
        return {series.count for series in self._fair}

    def arrange(self, items: list[float]) -> list[float]:
        falls = sum(after < before for before, after in pairwise(items))
        return items[::-1] if 2 * falls >= len(items) else items

    def place_of(self, item: float, among: Sequence[float]) -> int | None:
        def shared(series: Series) -> tuple[int, bool]:
            speeds = _floats(series)
            return len(set(speeds).intersection(among)), speeds[0] in among

        speeds = _floats(max(self._fair, key=shared))
        return speeds.index(item) if item in speeds else None

    def miscounted(self, items: list[float]) -> Finding:
        count = self.project.givens.exact_count
        if count:
            return wrong("list.count", sent=len(items), needed=count)
        return wrong("series.too_long" if len(items) > self._fair[0].count else "series.too_short", sent=len(items))

    def judge(self, items: list[float]) -> Check:
        fair = [series for series in self._fair if series.count == len(items)]
        series = max(fair, key=lambda each: sum(map(float.__eq__, _floats(each), items)))
        findings = self._as_whole(items, series) or self._by_item(items, series) or self._as_choice(series, fair[0])
        if not verdict_of(findings).accepted:
            return Check(findings)
        return Check(findings, Answer(value=asdict(series), text=decimals(items)), opening=[self.say("accepted")])

    def _as_whole(self, items: list[float], series: Series) -> list[Finding]:
        """A series built by another rule is one mistake, not a dozen."""
        if items == _floats(series) or len(items) < 3 or min(items) <= 0:
            return []
        everything = range(len(items))
        indices = [index for index in map(term_index, items) if index is not None]
        strides = {after - before for before, after in pairwise(indices)} if len(indices) == len(items) else set()
        if strides == {series.step}:
            late = indices[0] == self._fair[0].start + series.step
            return [wrong("series.starts_late" if late else "series.wrong_start", *everything, first=items[0])]
        if len(strides) == 1 and min(strides) > 0:
            return [wrong("series.other_phi", *everything, used=decimal(exact(min(strides)), 3), phi=series.phi)]
        gaps = [after - before for before, after in pairwise(items)]
        if len(items) > 3 and min(gaps) > 0 and max(gaps) - min(gaps) <= 0.02 * max(gaps):
            return [wrong("series.arithmetic", *everything)]
        return []

    def _by_item(self, items: list[float], series: Series) -> list[Finding]:
        faulty = [place for place, speed in enumerate(_floats(series)) if items[place] != speed]
        phis = (series.phi, self.project.spelled_phi, exact(series.step))
        unrounded = [place for place in faulty if _is_unrounded(items, place, phis)]
        findings = []
        if unrounded:
            named = tuple(f"{self.item_name(place)} = {decimal(items[place], 6)}" for place in unrounded)
            findings.append(wrong("series.unrounded", *unrounded, speeds=named))
        for place in (place for place in faulty if place not in unrounded):
            name, speed = self.item_name(place), items[place]
            if term_index(speed) is None:
                findings.append(wrong("series.not_standard", place, name=name, value=speed))
            else:
                code = "series.term_too_high" if speed > series.speeds[place] else "series.term_too_low"
                findings.append(wrong(code, place, name=name, value=speed, phi=series.phi))
        return findings

    def _as_choice(self, series: Series, nearest: Series) -> list[Finding]:
        if (series.step, series.count) not in workable_shapes(self.project.givens, self.method):
            return [no_structure("series.no_structure", series.step, series.count, self.method)]
        nmin = self.project.givens.nmin
        if nmin and series != nearest and abs(series.start - steps_in(nmin)) > max(series.step / 2, 1) + 0.25:
            return [remark("series.far_start", first=series.speeds[0], nmin=nmin)]
        return []

    def solve(self, way: str | None) -> Solution:
        series, givens = self._fair[0], self.project.givens
        working = [self.say("solution", **self.facts())]
        if givens.ratio and not givens.exact_count:
            counted = decimal(speeds_spanning(givens.ratio, series.step), 4)
            ratio = decimal(givens.ratio, 4)
            working.insert(
                0, self.say("solution_count", ratio=ratio, phi=series.phi, counted=counted, count=series.count)
            )
        return Solution(decimals(series.speeds), working)


def _floats(series: Series) -> list[float]:
    return [float(speed) for speed in series.speeds]


def _is_unrounded(items: list[float], place: int, phis: Sequence[float]) -> bool:
    """Whether an item is n₁·φᵏ, or the speed before it times φ, and no standard value."""
    if place == 0 or term_index(items[place]) is not None:
        return False
    products = [product for phi in phis for product in (items[0] * phi**place, items[place - 1] * phi)]
    return any(math.isclose(items[place], product, rel_tol=_UNROUNDED) for product in products)
