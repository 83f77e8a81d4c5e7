"""Which of the student's earlier choices a message changes, as `l=40` does a key's length."""

from collections.abc import Sequence

from engine.lessons.correction import is_marked, new_values, only_states
from engine.lessons.flow import answered_steps, reopen, submit
from engine.lessons.sheet.choice import ChoiceStep
from engine.lessons.sheet.lesson import SheetLesson
from engine.lessons.sheet.part import SizeStep
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.fields import Field
from engine.notation.labels import BY_NAME, BY_WORDS, Label, labels_of, name_rank, words_fit
from engine.notation.statements import meant, statements


def choice_named(lesson: Lesson, work: Work, waiting: AnyStep | None, typed: str) -> AnyStep | None:
    """Of a choice and a given that are named alike it is the choice, and of a choice and what is asked, the latter."""
    typed = new_values(typed)
    found = meant(statements(typed))
    labels = [label for label in labels_of(statements(typed)) if label.statement in found]
    if not isinstance(lesson, SheetLesson) or not labels:
        return None
    if not is_marked(typed):
        is_brief = only_states(typed, is_named=all(each.is_stated for each in found))
        if not is_brief or (waiting and submit(lesson, work, waiting, typed).verdict.accepted):
            return None
    asked, givens = waiting.fields if waiting else (), lesson.given_fields()

    def is_meant(label: Label, step: AnyStep) -> bool:
        fit, own = _fit(label, step.fields), _fit(label, asked)
        return own < min(fit, BY_NAME) and fit >= _fit(label, givens)

    choices = [step for step in answered_steps(lesson, work) if isinstance(step, ChoiceStep | SizeStep)]
    named = [step for step in reversed(choices) if all(is_meant(label, step) for label in labels)]
    return max(named, key=lambda step: _fit(labels[0], step.fields), default=None)


def _fit(label: Label, fields: Sequence[Field]) -> int:
    by_name = [BY_NAME + rank for each in fields if (rank := name_rank(label, each))]
    return max(by_name or [fit for each in fields if (fit := words_fit(label, each)) >= BY_WORDS], default=0)


def reopened(lesson: Lesson, work: Work, choice: AnyStep) -> tuple[Work, AnyStep]:
    """The work and the step to send the new value to. The step's other values stay as its draft."""
    others = work.value(choice.id)["own"] if isinstance(choice, ChoiceStep) else None
    work = reopen(lesson, work, choice.id).drafted(choice.id, others)
    return work, next(step for step in lesson.steps(work) if step.id == choice.id)
