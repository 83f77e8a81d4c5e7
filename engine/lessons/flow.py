"""Moving a work through its lesson. The same for every lesson."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.findings import UnreadableError, Verdict, verdict_of
from engine.lessons.step import AnyStep, Check, Lesson
from engine.lessons.work import Work
from engine.text import text

_NUMBER = re.compile(r"\d+(?:\.\d+)?")


@dataclass(frozen=True)
class Outcome:
    work: Work
    check: Check
    read_as: str | None = None
    """Set when the answer was typed in a way that the student should see confirmed."""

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
        answer = step.read(typed)
        check = _strictly(step, step.check(answer))
    except UnreadableError as error:
        return Outcome(work, Check([error.finding]))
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
    unusual = not step.states_reading and _numbers(written) != _numbers(typed)
    return Outcome(work, check, written if unusual else None)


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


def _numbers(typed: str) -> Sequence[str]:
    return _NUMBER.findall(typed.replace(",", "."))
