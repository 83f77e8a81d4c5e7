"""Variants to hand out, and the proof that one can be solved."""

import re
from collections.abc import Iterator
from itertools import count
from random import Random

from content.tasks import assignments
from content.teaching import teaching
from engine.findings import Finding, Verdict, wrong
from engine.lessons.flow import submit, waiting_step
from engine.lessons.step import Lesson
from engine.lessons.work import Work
from engine.notation.givens import bind_givens

# A solution may reopen an earlier step, but not for ever.
_MOST_STEPS = 60
_MOST_REPEATS = 100


def obstacle(lesson: Lesson, blank: Work, task: str) -> Finding | None:
    """None when the tutor's own solutions take the task to the end, through the checks that a student will meet."""
    work = blank
    for _ in range(_MOST_STEPS):
        step = waiting_step(lesson, work)
        if step is None:
            return None
        solution = step.solve(None) if work.answers else None
        if solution is None and work.answers:
            break
        outcome = submit(lesson, work, step, solution.answer if solution else task)
        if not outcome.verdict.accepted or not outcome.work.answers:
            faults = (
                each for each in outcome.check.findings if each.verdict is not Verdict.REMARK and not work.answers
            )
            return next(faults, wrong("task.unsolved"))
        work = outcome.work
    return wrong("task.unsolved")


def generated_tasks(lesson: Lesson, dice: Random) -> Iterator[str]:
    """All different. It ends when new ones have stopped coming."""
    patterns, repeats = teaching().tasks.get(lesson.name), 0
    seen: set[str] = set()
    while repeats < _MOST_REPEATS:
        task = _filled(dice.choice(patterns), dice) if patterns else lesson.practice_task(dice.getrandbits(32))
        repeats = repeats + 1 if task in seen else 0
        if not repeats:
            seen.add(task)
            yield task


def practicum_tasks(first: int, dice: Random) -> Iterator[str]:
    """That variant with a few speeds and motors, since the table gives neither; then the next ones."""
    for tried in count():
        number = (first - 1 + tried // 3) % assignments().variants[-1].numbers[1] + 1
        yield f"variant {number} {_filled(dice.choice(teaching().tasks['practicum']), dice)}"


def with_a_power(task: str, dice: Random) -> str:
    """A course project cannot go beyond its kinematics without one."""
    return task if "power" in bind_givens(task).bound else f"{task} {_filled(teaching().tasks['power'][0], dice)}"


def _filled(pattern: str, dice: Random) -> str:
    def value(field: re.Match[str]) -> str:
        low, dots, high = field[1].partition("..")
        return str(dice.randint(int(low), int(high))) if dots else dice.choice(field[1].split())

    return re.sub(r"\{(.*?)\}", value, pattern)
