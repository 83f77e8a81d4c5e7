"""The course project as a row of stages, each with the work that has done it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from engine.lessons.flow import submit, waiting_step
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.step import GIVEN, Lesson
from engine.lessons.work import Work
from engine.text import Text

State = Literal["done", "open", "stale", "ahead"]

DRIVE_LESSONS = ("gearbox", "stepless")
"""Those that a project begins with."""


@dataclass(frozen=True)
class Stage:
    lesson: DossierLesson
    part: Text | None
    """The label that names it to the lesson; None while earlier stages have not said what parts there are."""
    state: State
    work: int | None = None
    subject: int = 0
    """The number of its shaft or its group."""


def stages_of(dossier: Dossier, lessons: Mapping[str, Lesson], latest_first: Mapping[int, Work]) -> list[Stage]:
    """In the order of the lessons. `latest_first` are the student's works by their numbers."""
    found: list[Stage] = []
    for lesson in (each for each in lessons.values() if isinstance(each, DossierLesson)):
        works = {number: work for number, work in latest_first.items() if work.lesson == lesson.name}
        parts = lesson.labels(dossier)
        found += [_stage(lesson, subject, label, dossier, works) for subject, label in parts.items()]
        if not parts and lesson.waits_for_parts and any(each.state != "done" for each in found):
            found.append(Stage(lesson, None, "ahead"))
    return found


def _stage(lesson: DossierLesson, subject: int, label: Text, dossier: Dossier, works: Mapping[int, Work]) -> Stage:
    """A work on the same speeds is of this project, though its wheels may have changed since."""
    for number, work in works.items():
        own, its_subject = lesson.subject(work)
        if own and its_subject == subject and own.drive.task == dossier.drive.task:
            if not lesson.belongs(own, dossier) or lesson.is_outdated(work, dossier):
                return Stage(lesson, label, "stale", number, subject)
            return Stage(lesson, label, "open" if waiting_step(lesson, work) else "done", number, subject)
    return Stage(lesson, label, "ahead", subject=subject)


def carried_over(work: Work, earlier: Work) -> Work:
    """A new work that `carry_on` will give an earlier one's answers. The help that was taken stays counted."""
    texts = {step: answer.text for step, answer in earlier.answers.items() if step != GIVEN}
    return work.model_copy(update={"help": earlier.help, "carried": texts})


def carry_on(lesson: Lesson, work: Work) -> Work:
    """Up to the first carried answer that no longer holds, of which only the sound items are kept."""
    while (step := waiting_step(lesson, work)) and step.id in work.carried:
        rest = {other: typed for other, typed in work.carried.items() if other != step.id}
        typed, work = work.carried[step.id], work.model_copy(update={"carried": rest})
        outcome = submit(lesson, work, step, typed)
        work = outcome.work if outcome.verdict.accepted else work.drafted(step.id, outcome.work.drafts.get(step.id))
    return work


def with_choices_of(lesson: Lesson, work: Work, sibling: Work) -> Work:
    """The steel and the factors of another shaft or group are offered by one tap."""
    steps = (step.id for step in lesson.steps(sibling) if step.suits_other_parts and sibling.has(step.id))
    return work.model_copy(update={"former": work.former | {step: sibling.answers[step].text for step in steps}})


def next_stage(stages: Sequence[Stage]) -> Stage | None:
    return next((stage for stage in stages if stage.part and stage.state != "done"), None)
