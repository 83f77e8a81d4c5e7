"""Parts that a paper chooses, judged by the steps that choose them in the strength lessons."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from content.homework import homework
from content.quantities import quantities
from engine.findings import Finding, Verdict
from engine.homework.paper import Chain, Line, is_named
from engine.lessons.flow import submit, waiting_step
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.step import GIVEN, SOLUTION_RUNG, Lesson
from engine.lessons.strength.pinion import PinionLesson
from engine.lessons.strength.pinion_parts import ModuleStep
from engine.lessons.work import Answer, Work
from engine.notation.symbols import any_word
from engine.text import Text

# What a choice rests on stands within so many lines above it.
_LOOKED_BACK = 20
_MODULE_LOOKED_BACK = 3


@dataclass(frozen=True)
class PartCheck:
    line: int
    title: Text
    faults: Sequence[Finding]
    resume: Work | None = None


def check_parts(lessons: Mapping[str, Lesson], lines: Sequence[Line]) -> Iterator[PartCheck]:
    since = 0
    for place, line in enumerate(lines):
        near = [chain for each in lines[max(since, place - _LOOKED_BACK) : place + 1] for chain in each.chains]
        if not line.mentions("adopt") or line.mentions("reject"):
            continue
        words = homework().words
        if number := re.search(rf"{any_word(words['bearing'])}\D{{0,14}}(6?[23]\d\d)(?![\d.,]\d)", line.plain):
            yield from _bearing(lessons["bearing"], line, number[1], near)
            since = place + 1
        elif size := re.search(rf"{any_word(words['key'])}\D{{0,24}}(\d\d? ?[*xх] ?\d\d?)(?!\d)", line.plain):
            yield from _key(lessons["key"], line, size[1], near)
            since = place + 1
        else:
            yield from _modules(lessons["pinion"], line, near)


def _latest(chains: Sequence[Chain], names: str, units: str = ".*") -> float | None:
    own = (each for each in reversed(chains) if is_named(each.name, homework().names[names]))
    last = next(own, None)
    return last.result if last and re.match(units, last.sides[-1].unit, re.IGNORECASE) else None


def _bearing(lesson: Lesson, line: Line, number: str, near: Sequence[Chain]) -> Iterator[PartCheck]:
    load, revolutions = _latest(near, "load", r"[нnh](?!\w)"), _latest(near, "revolutions", "млн|m")
    if load and revolutions:
        # Any speed and life with this product ask for the same bearing.
        life = quantities().quantities["life"].usual or 1
        task = f"P={load:g}; n={revolutions * 1e6 / 60 / life:.5f}; Lh={life:g}"
        yield from _at_step(lesson, task, "choice", number, line)


def _key(lesson: Lesson, line: Line, size: str, near: Sequence[Chain]) -> Iterator[PartCheck]:
    diameter, torque = _latest(near, "journal", "мм|mm|$"), _latest(near, "torque", r"[нnh] ?[*.-]? ?[мm](?!\w)")
    width, height = map(int, re.findall(r"\d+", size))
    # The length may be written first.
    if diameter and torque and width <= 2 * height and not line.mentions("other_key"):
        yield from _at_step(lesson, f"T={torque:g}; d={diameter:g}", "section", size, line)


def _at_step(lesson: Lesson, task: str, kind: str, typed: str, line: Line) -> Iterator[PartCheck]:
    """The tutor's solutions lead up to the step, and the paper's choice is its answer."""
    blank = Work(lesson=lesson.name)
    outcome = submit(lesson, blank, lesson.steps(blank)[0], task)
    while outcome.verdict.accepted and (step := waiting_step(lesson, outcome.work)):
        if step.kind == kind:
            chosen = submit(lesson, outcome.work, step, typed)
            if chosen.verdict is not Verdict.UNREADABLE:
                yield PartCheck(line.number, step.title, _wrong(chosen.check.findings), outcome.work)
            return
        solution = step.solve(None)
        outcome = submit(lesson, outcome.work.helped(step.id, SOLUTION_RUNG), step, solution.answer if solution else "")


def _modules(lesson: Lesson, line: Line, near: Sequence[Chain]) -> Iterator[PartCheck]:
    """Only a module adopted right after the one computed for it."""
    assert isinstance(lesson, PinionLesson)
    names = homework().names
    for before, chain in pairwise(near):
        is_adopted = chain.line == line.number and is_named(chain.name, names["module"]) and chain.result
        is_computed = (
            is_named(before.name, names["computed_module"]) and chain.line - before.line <= _MODULE_LOOKED_BACK
        )
        in_millimetres = all(each.sides[-1].unit[:2] not in ("см", "cm") for each in (before, chain))
        if is_adopted and is_computed and in_millimetres and before.result and chain.result:
            known = {"m_F": before.result}
            given = Answer(value={"own": dict(known), "exact": dict(known), "needs": [], "note": None}, text="")
            step = ModuleStep(lesson, Sheet(Work(lesson=lesson.name, answers={GIVEN: given})))
            yield PartCheck(line.number, step.title, _wrong(step.judge(chain.result)))


def _wrong(findings: Sequence[Finding]) -> list[Finding]:
    return [each for each in findings if each.verdict is Verdict.WRONG]
