"""Moving a work through its lesson. The same for every lesson."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from engine.findings import UnreadableError, Verdict, if_readable, verdict_of
from engine.lessons.step import GIVEN, AnyStep, Check, Lesson
from engine.lessons.work import Work
from engine.notation.respelling import first_reading, respellings
from engine.notation.token import numbers_in
from engine.notation.tokens import tokenise
from engine.text import Quote, quote, text


@dataclass(frozen=True)
class Outcome:
    work: Work
    check: Check
    read_as: str | None = None
    """Set when the answer was typed in a way that the student should see confirmed."""
    unused: tuple[Quote, ...] = ()
    """The numbers of a task that are none of its givens."""

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.check.findings)

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(finding.code for finding in self.check.findings))


def waiting_step(lesson: Lesson, work: Work) -> AnyStep | None:
    return next((step for step in lesson.steps(work) if step.id not in work.answers), None)


def answered_steps(lesson: Lesson, work: Work) -> list[AnyStep]:
    return [step for step in lesson.steps(work) if step.id in work.answers]


def previous_step(lesson: Lesson, work: Work) -> AnyStep | None:
    previous = None
    for step in lesson.steps(work):
        if step.id not in work.answers:
            break
        previous = step
    return previous


def submit(lesson: Lesson, work: Work, step: AnyStep, typed: str) -> Outcome:
    try:
        answer, check = _best_reading(step, typed)
    except UnreadableError as error:
        return Outcome(work, Check([error.finding]))
    check = _unless_words_were_counted(check, typed)
    if check.answer:
        work = work.answered(step.id, check.answer)
    elif check.draft is not None:
        work = work.drafted(step.id, check.draft)
    for other, amended in check.amends.items():
        work = work.answered(other, amended)
    if check.reopens:
        other, draft = check.reopens
        work = reopen(lesson, work, other).drafted(other, draft)
    written = step.write(answer)
    is_retyped = re.findall(r"\d+", written) == re.findall(r"\d+", typed) and not re.search(r"(?<!\d)[.,]\d", typed)
    unusual = not (step.states_reading or is_retyped) and _numbers(written) != _numbers(typed)
    return Outcome(work, check, written if unusual else None, _unused(lesson, step, typed))


def _best_reading(step: AnyStep, typed: str) -> tuple[Any, Check]:
    """Where `1,250` or `33 217` may mean two things, the student is not held to the one that makes them wrong."""
    answer = first_reading(step.read, typed)
    best = answer, _strictly(step, step.check(answer))
    for other in respellings(typed) if not verdict_of(best[1].findings).accepted else ():
        with suppress(UnreadableError):
            answer = step.read(other)
            check = _strictly(step, step.check(answer))
            if verdict_of(check.findings).accepted or 0 < _faults(check) < _faults(best[1]):
                best = answer, check
    return best


def _unless_words_were_counted(check: Check, typed: str) -> Check:
    """A wrong count is the reader's fault as likely as not where «первый» or «два» may have gone into it."""
    if [each.code for each in check.findings] != ["list.count"]:
        return check
    if not any(each.means("ordinal") or (each.is_number and not each.digits) for each in tokenise(typed)):
        return check
    return Check([replace(check.findings[0], verdict=Verdict.UNREADABLE)])


def _unused(lesson: Lesson, step: AnyStep, typed: str) -> tuple[Quote, ...]:
    binding = if_readable(lesson.binding, typed) if step.id == GIVEN else None
    return tuple(quote(each.text) for each in binding.aside) if binding and binding.bound else ()


def _faults(check: Check) -> float:
    """How many items are wrong. A fault of the whole answer outweighs any number of them."""
    return sum(len(each.items) or math.inf for each in check.findings if each.verdict is Verdict.WRONG)


def _strictly(step: AnyStep, check: Check) -> Check:
    """Remarks that the work's profile counts as wrong, unless the tutor's own solution cannot avoid them either."""
    strict = step.work.profile.strict if step.work.profile else ()
    codes = {each.code for each in check.findings if each.verdict is Verdict.REMARK and each.code in strict}
    solution = step.solve(None) if codes and verdict_of(check.findings).accepted else None
    if solution is None or not (
        codes := codes - {each.code for each in step.check(step.read(solution.answer)).findings}
    ):
        return check
    findings = [replace(each, verdict=Verdict.WRONG) for each in check.findings if each.code in codes]
    return Check(findings, closing=[text("feedback.strict")], pictures=check.pictures)


def reopen(lesson: Lesson, work: Work, step_id: str) -> Work:
    """Drop a step's answer and the answers built on it, and no others."""
    dropped = {step_id}
    for step in lesson.steps(work):
        if dropped.intersection(step.needs):
            dropped.add(step.id)
    return work.without(dropped)


def _numbers(typed: str) -> Sequence[Fraction]:
    return [number.value for number in numbers_in(tokenise(typed))] if typed else []
