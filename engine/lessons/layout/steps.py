"""Steps whose answer is a number for each group, block, bay or shaft of a box."""

from abc import abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar

from propcache.api import cached_property
from pydantic import JsonValue

from engine.assembly.completing import Built
from engine.assembly.parts import Assembly, Block
from engine.findings import Finding, UnreadableError, if_readable, wrong
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.numbers import only_cause
from engine.lessons.list_step import ListStep
from engine.lessons.step import GIVEN, Check, Solution
from engine.lessons.work import Work
from engine.notation.box_choices import leaves_the_rest, read_row
from engine.notation.lists import Entry
from engine.text import Text, Value, decimal, decimals, lines, text


class BoxProject:
    """What a step knows of its work."""

    def __init__(self, lesson: str, work: Work) -> None:
        self.lesson, self.work = lesson, work

    @cached_property
    def dossier(self) -> Dossier:
        dossier = Dossier.load(self.work.value(GIVEN))
        assert dossier, "every step but the first has the givens"
        return dossier

    @cached_property
    def built(self) -> Built:
        return self.dossier.built


class RowStep(ListStep[float]):
    states_reading = True
    messages = ("ask", "hint1", "hint2")

    def __init__(self, project: BoxProject) -> None:
        super().__init__(project.work)
        self.project, self.lesson = project, project.lesson

    @property
    def box(self) -> Assembly:
        return self.project.built.box

    @abstractmethod
    def items(self) -> Mapping[int, Value]:
        """Each item's name, by the number that a student may label it with."""

    def rows(self) -> Sequence[Text]:
        """What the question says of each item."""
        return ()

    @abstractmethod
    def workings(self) -> Sequence[Text]:
        """For each item, the rule with the student's numbers."""

    @abstractmethod
    def usual(self) -> Sequence[float] | None:
        """The tutor's answer; None when it has found none."""

    def ask(self) -> Sequence[Text]:
        return [*super().ask(), *self.rows()]

    def sample(self) -> Text:
        names = tuple(self.items().values())
        return text("layout.sample_many", names=names) if len(names) > 1 else text("layout.sample_one")

    def hint(self, rung: int) -> Text:
        return lines(self.workings()) if rung == 3 else super().hint(rung)

    def lengths(self) -> Collection[int]:
        return {len(self.items())}

    def name_of(self, place: int) -> Value:
        return list(self.items().values())[place]

    def item_name(self, place: int) -> Value:
        return text("layout.item", name=self.name_of(place))

    def read(self, typed: str) -> list[Entry[float]]:
        entries = self.placed([Entry(float(entry.value), entry.position) for entry in self.entries_in(typed)])
        return self._over_the_last(entries) if leaves_the_rest(typed) else entries

    def _over_the_last(self, entries: list[Entry[float]]) -> list[Entry[float]]:
        """With the other items as the last try had them, or the answer that was dropped."""
        former = if_readable(self.read, self.work.former.get(self.id, "")) or []
        last = self.draft.get("items") or [entry.value for entry in former]
        sent = {entry.position: entry.value for entry in entries}
        if None in sent or len(last) not in self.lengths():
            return entries
        items = (sent.get(place, item) for place, item in enumerate(last))
        return [Entry(item, place) for place, item in enumerate(items) if item is not None]

    def entries_in(self, typed: str) -> Sequence[Entry[Any]]:
        return read_row(typed, len(self.items()))

    def placed(self, entries: list[Entry[float]]) -> list[Entry[float]]:
        """A label is the item's own number, unless a whole answer is just counted from 1."""
        numbers, labels = list(self.items()), [entry.position + 1 for entry in entries if entry.position is not None]
        if set(labels) <= set(numbers):
            return [
                each if each.position is None else replace(each, position=numbers.index(each.position + 1))
                for each in entries
            ]
        if len(entries) != len(numbers):
            raise UnreadableError("list.which_item")
        return [Entry(entry.value) for entry in entries]

    def check(self, answer: list[Entry[float]]) -> Check:
        """A part of an answer is shown as it was read."""
        check = super().check(answer)
        if [finding.code for finding in check.findings] != ["list.missing"] or not isinstance(check.draft, dict):
            return check
        kept: Any = check.draft["items"]
        shown = tuple("…" if item is None else self.written([item]) or "…" for item in kept)
        return replace(check, opening=[text("sheet.so_far", values=shown)])

    def reported(self) -> Sequence[Text]:
        values = [entry.value for entry in self.read(self.work.answers[self.id].text)]
        return [text("report.settled", title=self.title, values=self.stated(values))]

    def write(self, answer: list[Entry[float]]) -> str:
        return self.written([entry.value for entry in answer])

    def written(self, values: Sequence[float]) -> str:
        return decimals(values)

    def stated(self, values: Sequence[float]) -> tuple[Text, ...]:
        own = zip(self.items().values(), values, strict=True)
        return tuple(self.say("stated", name=name, value=self.written([value])) for name, value in own)

    def settled(self, findings: Sequence[Finding], value: JsonValue, items: Sequence[float]) -> Check:
        return self.settle(findings, value, self.written(items), values=self.stated(items))

    def solve(self, way: str | None) -> Solution | None:
        usual = self.usual()
        return None if usual is None else Solution(self.written(usual), [self.hint(2), *self.workings()])


class ComputedStep(RowStep):
    """Each item has one right value."""

    slack: ClassVar[float] = 0.6
    """A value may be rounded to a whole number."""

    @abstractmethod
    def right(self) -> Sequence[float]: ...

    def misconceptions(self, place: int) -> Mapping[str, float]:
        return {}

    def usual(self) -> Sequence[float]:
        return [round(value, 1) for value in self.right()]

    def reported(self) -> Sequence[Text]:
        return [*super().reported(), *self.workings()]

    def judge(self, items: list[float]) -> Check:
        findings = []
        for place, (typed, right) in enumerate(zip(items, self.right(), strict=True)):
            if abs(typed - right) > self.slack:
                causes = (
                    code
                    for code, value in self.misconceptions(place).items()
                    if abs(typed - value) <= min(self.slack, 0.03 * value)
                )
                code = only_cause(causes) or ("layout.too_high" if typed > right else "layout.too_low")
                findings.append(wrong(code, place, symbol=self.name_of(place), value=decimal(typed)))
        return self.settled(findings, list(items), items)


class StrokesStep(ComputedStep):
    kind = "strokes"
    needs = ("lengths",)

    def say(self, name: str, /, **values: Value) -> Text:
        return text(f"layout.strokes.{name}", **values)

    def items(self) -> Mapping[int, Value]:
        return {block.number: block.name for block in self.box.clusters}

    def _sizes(self, block: Block) -> dict[str, Value]:
        rims = self.box.rims_of(block)
        return {"block": block.name, "length": round(rims + block.stroke, 1), "rims": round(rims, 1)}

    def rows(self) -> Sequence[Text]:
        return [self.say("row", **self._sizes(block)) for block in self.box.clusters]

    def workings(self) -> Sequence[Text]:
        return [self.say("working", **self._sizes(block)) for block in self.box.clusters]

    def right(self) -> Sequence[float]:
        return [block.stroke for block in self.box.clusters]

    def misconceptions(self, place: int) -> Mapping[str, float]:
        block = self.box.clusters[place]
        return {"layout.one_step": block.stroke / (len(self.box.wheels_of(block)) - 1)}
