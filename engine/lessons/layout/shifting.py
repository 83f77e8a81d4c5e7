"""The shifting lesson: each block's position at each speed, the levers that move them, and the interlocks."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from propcache.api import cached_property
from pydantic import JsonValue

from content.layout import layout_rules
from engine.assembly.completing import Built
from engine.assembly.parts import Block, Stop
from engine.assembly.powertrain import Duty
from engine.assembly.shifting import duties_by_speed, interlocked, lever_for, position_at, swing
from engine.findings import Finding, remark, wrong
from engine.kinematics.drive import show_pairs
from engine.lessons.kit.dossier import Dossier
from engine.lessons.layout.given import BoxGivens, BoxLesson
from engine.lessons.layout.steps import BoxProject, ComputedStep, RowStep, StrokesStep
from engine.lessons.step import GIVEN, AnyStep, Check, Solution, Step
from engine.lessons.work import Work
from engine.notation.box_choices import ANY, CLUTCH, read_blocks, read_positions
from engine.notation.lists import Entry
from engine.pictures import Picture, ShiftTablePicture, UnfoldedPicture, chart_of
from engine.text import Text, Value, decimal, subscript, text

_LEVER_STEP_MM = 5


class _Project(BoxProject):
    @cached_property
    def ways(self) -> list[list[Duty]]:
        """For each speed, the ways to get it that agree with the positions given so far."""
        train, ways = self.built.train, duties_by_speed(self.built.train)
        for block in self.built.box.blocks:
            for place, position in enumerate(self.work.value(f"positions.{block.number}") or ()):
                ways[place] = [duty for duty in ways[place] if position_at(train, block, duty) in (None, position)]
        return ways

    @property
    def table(self) -> ShiftTablePicture | None:
        """Once every block has its positions."""
        is_whole = all(self.work.has(f"positions.{block.number}") for block in self.built.box.blocks)
        return ShiftTablePicture.of(self.built, [ways[0] for ways in self.ways]) if is_whole else None


class _Givens(BoxGivens):
    def dump(self, givens: Dossier) -> JsonValue:
        """The tutor's layout is kept with the work, where the student has made none."""
        return replace(givens, layout=givens.built.plan).dump()

    def accepted(self, givens: Dossier, findings: Sequence[Finding]) -> Check:
        return replace(
            super().accepted(givens, findings), pictures=[UnfoldedPicture.of(givens.built), chart_of(givens.drive)]
        )


class _PositionsStep(RowStep):
    kind = "positions"
    project: _Project

    def __init__(self, project: _Project, block: Block) -> None:
        super().__init__(project)
        self.block = block

    @property
    def id(self) -> str:
        return f"{self.kind}.{self.block.number}"

    def flavour(self) -> str:
        return "stepless" if self.project.dossier.is_stepless else ""

    @property
    def title(self) -> Text:
        return self.say("numbered_title", block=self.block.name)

    @property
    def _working(self) -> dict[int, Value]:
        """What each position engages."""
        block, train, found = self.block, self.project.built.train, dict[int, Value]()
        for stop in block.stops:
            pair = (
                show_pairs([train.group(block.group).pairs[stop.pair]])
                if block.group and stop.pair is not None
                else None
            )
            found[block.position_of(stop)] = pair or self.say("neutral" if stop.pair is None else "closed")
        return found

    def _allowed(self, place: int) -> list[int]:
        own = [position_at(self.project.built.train, self.block, duty) for duty in self.project.ways[place]]
        return list(self._working) if None in own else [each for each in own if each is not None]

    def items(self) -> Mapping[int, Value]:
        numbers = range(1, len(self.project.ways) + 1)
        return {at: self.say("range", number=at) if self.flavour() else subscript("n", at) for at in numbers}

    def facts(self) -> Mapping[str, Value]:
        return {"block": self.block.name, "count": len(self.items()), "last": self.name_of(-1)}

    def rows(self) -> Sequence[Text]:
        rows = [self.say("row", position=position, engages=engages) for position, engages in self._working.items()]
        may_idle = any(position_at(self.project.built.train, self.block, ways[0]) is None for ways in self.project.ways)
        return [*rows, *([self.say("idle")] if may_idle else [])]

    def sample(self) -> Text:
        return self.say("sample", **self.facts())

    def workings(self) -> Sequence[Text]:
        drive, slowest = self.project.dossier.drive, (ways[0] for ways in self.project.ways[:3])
        return [
            self.say("working", speed=self.name_of(place), pairs=show_pairs(drive.engaged(duty.speed.path)))
            for place, duty in enumerate(slowest)
        ]

    def item_name(self, place: int) -> Value:
        return self.name_of(place)

    def entries_in(self, typed: str) -> Sequence[Entry[int]]:
        return read_positions(typed, len(self.items()))

    def arrange(self, items: list[float]) -> list[float]:
        """Where any position will do, an x stands for the first."""
        is_free = [self._allowed(place) == list(self._working) for place in range(len(items))]
        return [
            next(iter(self._working)) if item == ANY and free else item
            for item, free in zip(items, is_free, strict=True)
        ]

    def reported(self) -> Sequence[Text]:
        return ()

    def written(self, values: Sequence[float]) -> str:
        return " ".join("x" if value == ANY else decimal(value) for value in values)

    def usual(self) -> Sequence[float]:
        return [self._allowed(place)[0] for place in range(len(self.items()))]

    def _fault(self, place: int, position: int) -> str:
        train = self.project.built.train
        if position not in self._working:
            return "shifting.position_matters" if position == ANY else "shifting.no_such_position"
        if any(position_at(train, self.block, duty) in (None, position) for duty in duties_by_speed(train)[place]):
            return "shifting.other_way"
        return "shifting.must_be_out" if self._allowed(place) == [0] else "shifting.other_pair"

    def judge(self, items: list[float]) -> Check:
        findings = []
        for place, position in enumerate(map(int, items)):
            if position not in self._allowed(place):
                findings.append(
                    wrong(self._fault(place, position), place, speed=self.name_of(place), position=position)
                )
        check = self.settle(
            findings, list(map(int, items)), self.written(items), block=self.block.name, values=self.written(items)
        )
        table = _Project(self.lesson, self.work.answered(self.id, check.answer)).table if check.answer else None
        return replace(check, pictures=[table] if table else [])


class _LeversStep(RowStep):
    kind = "levers"
    interchangeable = True

    def items(self) -> Mapping[int, Value]:
        return {block.number: block.name for block in self.box.blocks}

    def facts(self) -> Mapping[str, Value]:
        advised, most = layout_rules().blocks.swing_deg
        return {"advised": advised, "most": most}

    def rows(self) -> Sequence[Text]:
        return [self.say("row", block=block.name, stroke=round(block.stroke, 1)) for block in self.box.blocks]

    def workings(self) -> Sequence[Text]:
        return [
            self.say("working", block=block.name, stroke=round(block.stroke, 1), **self.facts())
            for block in self.box.blocks
        ]

    def usual(self) -> Sequence[float]:
        rules = layout_rules().blocks
        least = (max(rules.levers[0], lever_for(block.stroke, rules.swing_deg[0]) - 1e-9) for block in self.box.blocks)
        return [_LEVER_STEP_MM * math.ceil(each / _LEVER_STEP_MM) for each in least]

    def judge(self, items: list[float]) -> Check:
        rules, findings = layout_rules().blocks, []
        for place, (block, lever) in enumerate(zip(self.box.blocks, items, strict=True)):
            advised, least = (lever_for(block.stroke, degrees) - 0.05 for degrees in rules.swing_deg)
            if lever < least:
                findings.append(wrong("shifting.lever_too_short", place, block=block.name, **self.facts()))
            elif lever < advised:
                findings.append(remark("shifting.wide_swing", place, block=block.name, **self.facts()))
            elif lever > max(rules.levers[1], 2 * advised):
                findings.append(remark("shifting.long_lever", place, block=block.name))
        return self.settled(findings, list(items), items)


class _SwingsStep(ComputedStep):
    kind = "swings"
    needs = ("levers",)

    @property
    def _levers(self) -> list[tuple[Block, float]]:
        return list(zip(self.box.blocks, self.work.value("levers"), strict=True))

    def items(self) -> Mapping[int, Value]:
        return {block.number: block.name for block in self.box.blocks}

    def _about(self, name: str) -> list[Text]:
        return [
            self.say(name, block=block.name, stroke=round(block.stroke, 1), lever=lever)
            for block, lever in self._levers
        ]

    def rows(self) -> Sequence[Text]:
        return self._about("row")

    def workings(self) -> Sequence[Text]:
        return self._about("working")

    def right(self) -> Sequence[float]:
        return [swing(block.stroke, lever) for block, lever in self._levers]

    def misconceptions(self, place: int) -> Mapping[str, float]:
        right = self.right()[place]
        return {"shifting.half_swing": right / 2, "shifting.in_radians": math.radians(right)}


class _InterlocksStep(Step[set[int]]):
    kind = "interlocks"
    lesson = "shifting"
    states_reading = True

    def __init__(self, project: _Project) -> None:
        super().__init__(project.work)
        self._built = project.built
        self._blocks = {block.number if block.group else CLUTCH: block for block in project.built.box.blocks}

    @property
    def _right(self) -> set[int]:
        locked = [block for pair in interlocked(self._built.train, self._built.box) for block in pair]
        return {number for number, block in self._blocks.items() if block in locked}

    def facts(self) -> Mapping[str, Value]:
        rows = (
            self.say("of_group", block=each.name, group=each.group) if each.group else each.name
            for each in self._blocks.values()
        )
        return {"blocks": tuple(rows)}

    def choices(self) -> Sequence[Text]:
        return [self.say("none")]

    def reported(self) -> Sequence[Text]:
        return [interlock_words(self._built)]

    def read(self, typed: str) -> set[int]:
        return read_blocks(typed)

    def write(self, answer: set[int]) -> str:
        return " ".join(str(number) if number else "M" for number in self._blocks if number in answer) or "—"

    def check(self, answer: set[int]) -> Check:
        if answer - self._blocks.keys():
            return Check([wrong("shifting.no_such_block", **self.facts())])
        if needless := tuple(block.name for number, block in self._blocks.items() if number in answer - self._right):
            return Check([wrong("shifting.needless_interlock", blocks=needless)])
        findings = [wrong("shifting.can_lock")] if self._right - answer else []
        return self.settle(findings, [*sorted(answer)], self.write(answer), pairs=interlock_words(self._built))

    def solve(self, way: str | None) -> Solution:
        return Solution(self.write(self._right), [self.hint(2), interlock_words(self._built)])


def interlock_words(built: Built) -> Text:
    pairs = tuple(
        text("shifting.pair", one=one.name, other=other.name) for one, other in interlocked(built.train, built.box)
    )
    return text("shifting.interlocked", pairs=pairs) if pairs else text("shifting.no_interlocks")


class ShiftingLesson(BoxLesson):
    name = "shifting"

    def steps(self, work: Work) -> Sequence[AnyStep]:
        if not work.has(GIVEN):
            return [_Givens(self, work)]
        project = _Project(self.name, work)
        box = project.built.box
        return [
            _Givens(self, work),
            *(_PositionsStep(project, block) for block in box.blocks),
            *([StrokesStep(project)] if box.clusters and not project.dossier.is_laid_out else []),
            _LeversStep(project),
            _SwingsStep(project),
            _InterlocksStep(project),
        ]

    def is_outdated(self, work: Work, current: Dossier) -> bool:
        def stops(built: Built) -> list[tuple[Stop, ...]]:
            return [block.stops for block in built.box.blocks]

        return work.has(GIVEN) and stops(_Project(self.name, work).built) != stops(current.built)

    def summary(self, work: Work) -> Sequence[Text]:
        built = _Project(self.name, work).built
        own = zip(built.box.blocks, work.value("levers"), work.value("swings"), strict=True)
        rows = (
            text("shifting.summary", block=block.name, stroke=round(block.stroke, 1), lever=lever, swing=angle)
            for block, lever, angle in own
        )
        return [*rows, interlock_words(built)]

    def pictures(self, work: Work) -> Sequence[Picture]:
        if not work.has(GIVEN):
            return []
        project = _Project(self.name, work)
        return [project.table or UnfoldedPicture.of(project.built)]
