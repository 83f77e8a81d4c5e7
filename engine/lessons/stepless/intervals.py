"""The `intervals` step: the spindle's least and greatest speed in each gear range."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from pydantic import JsonValue, TypeAdapter

from engine.findings import Finding, wrong
from engine.kinematics.drive import Stage, show_pairs
from engine.kinematics.stepless import Interval, RangeBox, Span
from engine.lessons.kit.drive.motor_link import link_equation
from engine.lessons.kit.numbers import matches, only_cause
from engine.lessons.list_step import ListStep
from engine.lessons.step import Check, Solution
from engine.lessons.stepless.project import SteplessStep, show_span
from engine.lessons.stepless.rules import upside_down, without_link
from engine.notation.lists import Entry
from engine.notation.spans import read_spans
from engine.pictures import RangeChartPicture
from engine.text import Text, Value, decimal


def show_engaged(interval: Interval) -> str:
    return "·".join(show_pairs([pair]) for pair in interval.pairs)


def equations(box: RangeBox, interval: Interval) -> dict[str, Value]:
    """From the motor's least speed and from its greatest."""
    links = (replace(box.link, rpm=rpm) for rpm in box.motor_rpm)
    slowest, fastest = (f"{link_equation(link)}·{show_engaged(interval)}" for link in links)
    return {"slowest": slowest, "fastest": fastest}


def _show(spans: Sequence[Span], digits: int) -> str:
    return "; ".join(show_span(span, digits) for span in spans)


class IntervalsStep(SteplessStep[list[Entry[Span]]], ListStep[Span]):
    kind = "intervals"
    item_type = TypeAdapter(Span)
    needs = ("given", "teeth")

    @property
    def _box(self) -> RangeBox:
        return self.project.boxes[0]

    def facts(self) -> Mapping[str, Value]:
        return equations(self._box, self._box.intervals[0])

    def ask(self) -> Sequence[Text]:
        ranges = enumerate(self._box.intervals, 1)
        return [
            *super().ask(),
            *(self.say("range", number=number, pairs=show_engaged(each)) for number, each in ranges),
        ]

    def read(self, typed: str) -> list[Entry[Span]]:
        return read_spans(typed)

    def write(self, answer: list[Entry[Span]]) -> str:
        return _show([entry.value for entry in answer], 6)

    def lengths(self) -> Collection[int]:
        """The middle range of twin groups may be listed for each way it is made."""
        return {len(self._box.intervals), self._box.ways}

    def item_name(self, place: int) -> Value:
        return self.say("item", number=place + 1)

    def miscounted(self, items: list[Span]) -> Finding:
        return wrong("stepless.intervals.count", sent=len(items), needed=len(self._box.intervals))

    def _fits(self, item: Span, interval: Interval) -> bool:
        return all(matches(typed, [true], self.method) for typed, true in zip(item, interval.span, strict=True))

    def _misses(self, items: Sequence[Span], box: RangeBox) -> list[int]:
        pairs = zip(items, box.intervals, strict=True)
        return [place for place, (item, interval) in enumerate(pairs) if not self._fits(item, interval)]

    def _reckoned(self, items: Sequence[Span]) -> RangeBox:
        """Under the slip that explains the most; two-digit roundings may fit either, and then the nearer."""

        def misfit(box: RangeBox) -> tuple[int, float]:
            errors = sorted(abs(item[1] / each.high - 1) for item, each in zip(items, box.intervals, strict=True))
            return len(self._misses(items, box)), errors[(len(errors) - 1) // 2]

        return min(self.project.boxes, key=misfit)

    def arrange(self, items: list[Span]) -> list[Span]:
        """Machines number their ranges from either end."""
        orders = [items, items[::-1], sorted(items)]
        if len(items) > len(self._box.intervals):
            orders = [order[:place] + order[place + 1 :] for order in orders for place in (1, 2)]
        return min(orders, key=lambda order: len(self._misses(order, self._reckoned(order))))

    def place_of(self, item: Span, among: Sequence[Span]) -> int | None:
        places = (
            place for box in self.project.boxes for place, each in enumerate(box.intervals) if self._fits(item, each)
        )
        return next(places, None)

    def judge(self, items: list[Span]) -> Check:
        box = self._reckoned(items)
        if misses := self._misses(items, box):
            by_item = [finding for place in misses for finding in self._off(place, items[place], box.intervals[place])]
            return Check(self._misconceived(items, misses) or by_item)
        stored: JsonValue = {"intervals": [self.dump(item) for item in items], "slip": box.slip}
        return replace(self.settle((), stored, _show(items, 6)), pictures=[RangeChartPicture(box)])

    def _misconceived(self, items: list[Span], misses: list[int]) -> list[Finding]:
        """A cause is named only when it alone explains the whole list."""
        boxes = self.project.boxes
        flipped = tuple(Stage(stage.kind, (stage.pair[1], stage.pair[0])) for stage in self._box.stages)
        mistaken = {
            "stepless.intervals.slip_forgotten": [replace(self._box, slip=1)],
            "stepless.intervals.link_forgotten": [without_link(self._box)],
            "stepless.intervals.link_inverted": [replace(box, stages=flipped) for box in boxes],
            "stepless.intervals.pairs_inverted": [
                upside_down(replace(box, stages=stages)) for box in boxes for stages in (box.stages, flipped)
            ],
        }
        rising = sorted(items)
        cause = only_cause(
            code for code, meant in mistaken.items() if any(not self._misses(rising, box) for box in meant)
        )
        return [wrong(cause, *misses)] if cause else []

    def _off(self, place: int, item: Span, interval: Interval) -> list[Finding]:
        return [
            wrong(
                "stepless.intervals.too_high" if typed > true else "stepless.intervals.too_low",
                place,
                number=place + 1,
                value=typed,
            )
            for typed, true in zip(item, interval.span, strict=True)
            if not matches(typed, [true], self.method)
        ]

    def solve(self, way: str | None) -> Solution:
        box = self._box
        working = [
            self.say(
                "solution", number=number, low=decimal(each.low, 4), high=decimal(each.high, 4), **equations(box, each)
            )
            for number, each in enumerate(box.intervals, 1)
        ]
        return Solution(_show([each.span for each in box.intervals], 4), working)
