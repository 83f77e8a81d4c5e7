"""Changing a given in the middle of a work, and keeping every answer that still holds."""

from dataclasses import dataclass

from engine.findings import UnreadableError, if_readable
from engine.lessons.addressing import claim_on
from engine.lessons.flow import Outcome, answered_steps, submit
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.labels import BY_HEADING, BY_NAME, labels_of, name_rank
from engine.notation.statements import statements
from engine.notation.token import BY, SPAN, at, numbers_in, senses_in, shape, telling, written
from engine.notation.tokens import tokenise
from engine.text import Text

_MOST_GIVENS, _WORDS_FOR_A_GIVEN = 4, 4


@dataclass(frozen=True)
class Correction:
    outcome: Outcome
    """Of the changed step. Unless it is accepted, nothing changes."""
    work: Work
    fallen: tuple[Text, ...] = ()
    """The titles of the steps whose answers no longer hold."""


def is_a_correction(lesson: Lesson, work: Work, step: AnyStep | None, typed: str) -> bool:
    """Whether all that the message states is givens, which the waiting step does not ask for."""
    typed = new_values(typed)
    found = statements(typed)
    if (binding := if_readable(lesson.binding, typed)) is None:
        return False
    if not found:
        return "motor_name" in senses_in(tokenise(typed)) and (step is None or not step.reads(typed))
    if not binding.bound or len(found) > _MOST_GIVENS:
        return False
    own = max((claim_on(label, step.fields) for label in labels_of(found)), default=0) if step else 0
    if is_marked(typed):
        is_sure = any(each.weight >= BY_HEADING or each.statement.unit for each in binding.bound.values())
        return is_sure and not (step and step.reads(typed) and (own == BY_NAME or (own and not binding.labelled)))
    is_named = all(each.weight > BY_NAME for each in binding.bound.values())
    if any(name_rank(label, each.heading) for label in labels_of(found) for each in lesson.steps(work)[1:]):
        return False
    has_more = any(not each.in_brackets for each in binding.aside)
    if not binding.labelled or has_more or not only_states(typed, is_named=is_named):
        return False
    if step and (len(found) > 1 or not is_named) and submit(lesson, work, step, typed).verdict.accepted:
        return False
    if step and len(found) > 1 and not is_named and not any(each.unit for each in found) and step.reads(typed):
        return False
    return (not own or (is_named and own < BY_NAME)) and not _is_understood(step, typed)


def is_marked(typed: str) -> bool:
    """By a word such as «перепутал», or by «не 32, а 36»."""
    words, found = telling(tokenise(typed)), statements(typed)
    marks = ("change",) if senses_in(words) & {"got", "strength"} else ("change", "given")
    is_worded = any(word.means(*marks) and not at(words, n - 1).means("not") for n, word in enumerate(words))
    is_denied = any(each.is_denied and "fails" not in senses_in(each.after) and not each.is_limit for each in found)
    return is_worded or (is_denied and len(found) > 1 and not any(each.is_worked for each in found))


def only_states(typed: str, *, is_named: bool) -> bool:
    """With nothing to mark it, a correction is no more than «двигатель 960»."""
    words, found = telling(tokenise(typed)), statements(typed)
    is_worked = any(each.is_worked or "*" in shape(each.result) for each in found)
    is_brief = is_named or len(words) <= _WORDS_FOR_A_GIVEN * len(found)
    return is_brief and not is_worked and not senses_in(words) & {"got", "limit", "because"}


def _is_understood(step: AnyStep | None, typed: str) -> bool:
    """Whether the step has words of its own for such a message, as the series has for a lone Z."""
    try:
        return bool(step and step.read(typed) is None)
    except UnreadableError as error:
        return step is not None and error.finding.code.startswith(f"{step.kind}.")


def new_values(typed: str) -> str:
    """«Поменяй двигатель с 1440 на 960» without the value that goes."""
    tokens = list(tokenise(typed))
    for place in reversed(range(len(tokens))):
        if "change" in senses_in(tokens) and tokens[place].sign in (BY, SPAN) and tokens[place].text.isalpha():
            del tokens[place - 1 - at(tokens, place - 2).means("from") : place + 1]
    return written(tokens) if numbers_in(tokens) else typed


def corrected(lesson: Lesson, work: Work, typed: str) -> Correction:
    given = lesson.steps(work)[0]
    blank = work.model_copy(update={"answers": {}, "drafts": {given.id: given.as_draft(work.answers[given.id])}})
    outcome = submit(lesson, blank, lesson.steps(blank)[0], new_values(typed))
    if given.id not in outcome.work.answers or outcome.work.answers[given.id] == work.answers[given.id]:
        return Correction(outcome, work)
    return replayed(lesson, work, outcome)


def replayed(lesson: Lesson, work: Work, outcome: Outcome) -> Correction:
    """The work after a changed answer, with each of its dropped answers that still holds."""
    new, answered = outcome.work, answered_steps(lesson, work)
    for old in answered:
        steps = {step.id: step for step in lesson.steps(new) if step.id not in new.answers}
        if old.id in steps and all(each not in steps for each in old.needs):
            again = submit(lesson, new, steps[old.id], work.answers[old.id].text)
            new = again.work if again.verdict.accepted else new
    lost = [old for old in answered if old.id not in new.answers]
    former = work.former | {old.id: work.answers[old.id].text for old in lost}
    return Correction(outcome, new.model_copy(update={"former": former}), tuple(old.title for old in lost))
