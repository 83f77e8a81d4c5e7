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
                return Stage(lesson, label, "stale", number)
            return Stage(lesson, label, "open" if waiting_step(lesson, work) else "done", number)
    return Stage(lesson, label, "ahead")


def carried_over(lesson: Lesson, work: Work, stale: Work) -> Work:
    """A new work with each of a stale one's answers that still holds, up to the first that does not."""
    texts = {step: answer.text for step, answer in stale.answers.items() if step != GIVEN}
    work = work.model_copy(update={"help": stale.help, "former": work.former | texts})
    while (step := waiting_step(lesson, work)) and step.id in texts:
        outcome = submit(lesson, work, step, texts.pop(step.id))
        if not outcome.verdict.accepted:
            break
        work = outcome.work
    return work


def next_stage(stages: Sequence[Stage]) -> Stage | None:
    return next((stage for stage in stages if stage.part and stage.state != "done"), None)
