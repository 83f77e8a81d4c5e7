"""Reasons not to call an answer wrong until the student has confirmed how it was read."""

from engine.lessons.addressing import claim_on
from engine.lessons.flow import answered_steps, submit
from engine.lessons.list_step import ListStep
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.box_choices import leaves_the_rest
from engine.notation.labels import BY_NAME, labels_of
from engine.notation.respelling import first_reading
from engine.notation.statements import meant, statements
from engine.notation.token import Tokens, senses_in, shape, telling, written
from engine.notation.tokens import tokenise


def may_be_misread(lesson: Lesson, work: Work, step: AnyStep, typed: str) -> bool:
    """For an answer that the step calls wrong."""
    is_mended = any(submit(lesson, work, step, each).verdict.accepted for each in _without_an_end(typed))
    is_unsure = is_mended or _cites_a_number(typed) or leaves_the_rest(typed)
    return is_unsure or _has_too_many_items(step, typed) or _names_only_earlier_values(lesson, work, step, typed)


def _cites_a_number(typed: str) -> bool:
    """As «формула 12» and «стр. 40» do."""
    bare = (each for each in meant(statements(typed)) if len(each.source) == 1 and not each.unit and not each.is_stated)
    return any(senses_in(each.before[-1:]) & {"formula", "task", "teacher"} for each in bare)


def _without_an_end(typed: str) -> list[str]:
    """The message without its first number, or without its last, where that has words of its own."""
    found, tokens = statements(typed), tokenise(typed)
    if len(found) < 2 or "adopted" in senses_in(tokens):
        return []
    first, *_, last = (len(each.lead) + len(each.source) for each in found)
    end = sum(len(each.lead) + len(each.source) for each in found) - last
    shorter = [tokens[first:]] if _has_words(found[0].lead + found[1].lead) else []
    shorter += [tokens[:end]] if _has_words(found[-1].lead + found[-1].after) else []
    return list(map(written, shorter))


def _has_too_many_items(step: AnyStep, typed: str) -> bool:
    """Among words and working, the extra numbers are likelier to be those."""
    if not isinstance(step, ListStep) or not {"w", "="} & set(shape(tokenise(typed))):
        return False
    return len(first_reading(step.read, typed)) > max(step.lengths(), default=0)


def _names_only_earlier_values(lesson: Lesson, work: Work, step: AnyStep, typed: str) -> bool:
    """As `Rn = 11,27` does when φ is asked for."""
    labels = labels_of(statements(typed))
    earlier = [each.heading for each in answered_steps(lesson, work) if each.kind != step.kind]
    is_own = any(claim_on(label, step.fields) for label in labels)
    return bool(labels) and not is_own and all(claim_on(label, earlier) == BY_NAME for label in labels)


def _has_words(tokens: Tokens) -> bool:
    return any(word.index is None and len(word.stem) > 2 and not word.means("and") for word in telling(tokens))
