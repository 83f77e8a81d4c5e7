"""Questions: why something holds, what a term means, and what would follow from a value."""

import re
from contextlib import suppress

from bot.tutor import lookup
from bot.tutor.answering import feedback
from bot.tutor.asking import offer_step_buttons
from bot.tutor.commands import run_command
from bot.tutor.dialog import await_confirming
from bot.tutor.listening.choices import choice_named, reopened
from bot.tutor.listening.talking import note_miss
from bot.tutor.menus import stay
from bot.tutor.turn import Turn
from engine.findings import UnreadableError, Verdict, if_readable
from engine.lessons.addressing import claim_on
from engine.lessons.asked import Asked
from engine.lessons.correction import corrected, is_a_correction
from engine.lessons.flow import answered_steps, submit
from engine.lessons.step import AnyStep, next_hint
from engine.notation.expression import evaluate
from engine.notation.fields import symbol_key
from engine.notation.intents import Intent
from engine.notation.labels import labels_of
from engine.notation.lexicon import senses_of
from engine.notation.statements import statements
from engine.notation.talk import FEW_WORDS, Talk
from engine.notation.token import BY, numbers_in, shape, written
from engine.notation.tokens import tokenise
from engine.reference import cards_of_step, likeness, search, words_of
from engine.text import Quote, Text, quote, text

_CARDS_OFFERED = 2


def explain(turn: Turn, typed: str) -> None:
    talk = Talk(tokenise(typed))
    if turn.is_quizzed and not talk.has("term") and not talk.subjects:
        _explain_last_question(turn)
        return
    asked, step = asked_in(typed), None if turn.is_quizzed else turn.step
    specific = [] if turn.is_quizzed or not turn.has_work else list(turn.lesson.explain(turn.work, step, asked))
    query = written(talk.question.tokens)
    cards = _cards_for(turn, query, talk)
    asks_for_a_term = asked.is_about_a_term and not (specific and (talk.numbers or talk.symbols or talk.has("bracket")))
    if asks_for_a_term and (cards or step is None or talk.has("model_name")):
        lookup.reference(turn, query)
    elif specific:
        _say_at_step(turn, [*(_last_refusal(turn, step) if step and talk.has("teacher") else []), *specific])
    elif step is None:
        lookup.reference(turn, query)
    elif talk.has("how_much"):
        turn.intent = Intent.HINT
        run_command(turn, "/hint")
    elif cards and talk.subjects:
        lookup.reference(turn, cards[0])
    else:
        reason = [*_last_refusal(turn, step), step.why() or step.hint(1)]
        if not _bears_on(turn, talk, [step.title, *step.ask(), *reason]):
            note_miss(turn, typed)
            reason = [text("talk.no_answer", title=step.title)]
        _say_at_step(turn, reason)


def _cards_for(turn: Turn, query: str, talk: Talk) -> list[str]:
    """In a work, a card on another subject must be asked for as a term, or match closely."""
    language = turn.out.words.language
    found = if_readable(search, query, language) or []
    if not found or turn.is_quizzed or not turn.step or talk.has("term"):
        return found
    own = {card for step in turn.lesson.steps(turn.work) for card in cards_of_step(turn.lesson.name, step.id)}
    return [card for card in found if card in own or card in search(query, language, closely=True)]


def _bears_on(turn: Turn, talk: Talk, said: list[Text]) -> bool:
    """Whether these words are about what was asked. A bare «почему так?» is about whatever was said last."""
    asked = [each for each in talk.question.words if each.is_unknown_word or each.senses & talk.subjects]
    if not talk.subjects and len(asked) < FEW_WORDS:
        return True
    words = words_of(" ".join(map(turn.out.words.plain, said)))
    is_meant = any(senses_of(word) & talk.question.subjects for word in words)
    return is_meant or any(likeness(own, word) for each in asked for own in words_of(each.text) for word in words)


def _say_at_step(turn: Turn, lines: list[Text]) -> None:
    turn.leave_quiz()
    turn.out.say(*lines)
    if step := turn.step:
        lookup.offer_cards(turn, cards_of_step(turn.lesson.name, step.id)[:_CARDS_OFFERED])
        offer_step_buttons(turn, step)
    else:
        turn.offer_way_back()


def _last_refusal(turn: Turn, step: AnyStep) -> list[Text]:
    attempts = list(turn.records.attempts_at(turn.student, turn.number).values())[-1:]
    refused = (each for each in attempts if each.said and (each.step == step.id or each.verdict != Verdict.UNREADABLE))
    return [text("talk.last_verdict", answer=quote(each.text), said=Quote(each.said)) for each in refused]


def _explain_last_question(turn: Turn) -> None:
    """An exam keeps its explanations for the end."""
    marks = [] if turn.in_exam else [mark for mark in turn.round.marks[-1:] if mark.deal.item in turn.items]
    why = [turn.items[mark.deal.item].question(mark.deal.seed).why for mark in marks]
    stay(turn, text("talk.last_question", why=why[0]) if why else text("talk.explained_after"))


def asked_in(typed: str) -> Asked:
    numbers, sizes = [], []
    for term in (each.result for each in statements(typed)):
        if re.fullmatch(f"n(?:[*{BY}]n)+", shape(term)) and all(each.is_whole for each in numbers_in(term)):
            sizes.append(tuple(int(each.value) for each in numbers_in(term)))
        else:
            with suppress(UnreadableError):
                numbers.append(float(evaluate(term)))
    talk = Talk(tokenise(typed)).question
    is_about_a_term = talk.has("term") or (talk.has("means") and talk.has("question"))
    return Asked(tuple(numbers), talk.subjects, tuple(sizes), tuple(map(symbol_key, talk.symbols)), is_about_a_term)


def what_if(turn: Turn, typed: str) -> None:
    """Nothing changes but the record of help."""
    if turn.is_quizzed or not turn.has_work or not turn.work.answers:
        stay(turn, text("talk.no_trials" if turn.is_quizzed else "talk.solution_needs_task"))
        return
    waiting = turn.step
    choice = choice_named(turn.lesson, turn.work, waiting, typed)
    if not choice and is_a_correction(turn.lesson, turn.work, waiting, typed):
        _try_givens(turn, typed)
    elif not any(_try_answer(turn, step, typed) for step in ([choice] if choice else _steps_meant(turn, typed))):
        explain(turn, typed)
        return
    if waiting:
        # Where work is marked, each trial costs a hint, or trying would be a free way to check answers.
        turn.update(turn.work.helped(waiting.id, next_hint(turn.work, waiting.id) if turn.marked_for else 1))
        offer_step_buttons(turn, waiting)


def _steps_meant(turn: Turn, typed: str) -> list[AnyStep]:
    """The waiting step, unless only an answered one is named, or only one can read it."""
    labels, waiting = labels_of(statements(typed)), [turn.step] if turn.step else []
    answered = answered_steps(turn.lesson, turn.work)[:0:-1]
    is_own = any(claim_on(label, step.fields) for label in labels for step in waiting)
    is_own |= any(submit(turn.lesson, turn.work, step, typed).verdict.accepted for step in waiting)
    named = [step for step in answered if not is_own and any(claim_on(label, [step.heading]) for label in labels)]
    formulas = [step for step in answered if step.kind == "formula" and "n(n)" in shape(tokenise(typed))]
    return (
        []
        if asked_in(typed).sizes and any(step.kind == "formula" for step in answered)
        else formulas or named or waiting
    )


def _try_answer(turn: Turn, step: AnyStep, typed: str) -> bool:
    is_answered = step.id in turn.work.answers
    work, step = reopened(turn.lesson, turn.work, step) if is_answered else (turn.work, step)
    outcome = submit(turn.lesson, work, step, typed)
    if outcome.verdict is Verdict.UNREADABLE:
        return False
    turn.out.say(text("talk.trial", title=step.title), *feedback(outcome, step, is_a_trial=True))
    turn.out.say(text("talk.trial_over"))
    if is_answered:
        turn.out.offer([turn.step_button(text("button.change", title=step.title), f"/back {step.id}")])
    elif outcome.verdict.accepted:
        await_confirming(turn, typed)
        turn.out.offer([turn.step_button(text("button.send_answer"), "/confirm")])
    return True


def _try_givens(turn: Turn, typed: str) -> None:
    trial = corrected(turn.lesson, turn.work, typed)
    given = turn.lesson.steps(turn.work)[0]
    turn.out.say(text("talk.trial", title=given.title), *feedback(trial.outcome, given, is_a_trial=True))
    if trial.fallen:
        turn.out.say(text("talk.would_fall", steps=trial.fallen))
    turn.out.say(text("talk.trial_over"))
