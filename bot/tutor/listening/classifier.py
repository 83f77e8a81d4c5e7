"""The one classifier: every typed message gets its intent here, before anything is judged."""

from contextlib import suppress

from bot.tutor import lookup, papers
from bot.tutor.commands import command_in
from bot.tutor.listening.choices import choice_named
from bot.tutor.listening.heard import Heard
from bot.tutor.listening.labels import labelled_command
from bot.tutor.listening.offers import FEWEST_IN_A_LIST, Offer
from bot.tutor.listening.parts import command_for_another_part, goes_back_in_a_part
from bot.tutor.listening.tasks import lesson_begun_by, lesson_for
from bot.tutor.quiz.answering import may_be_late
from bot.tutor.quiz.asking import open_question
from bot.tutor.turn import Turn
from engine.findings import UnreadableError, Verdict
from engine.lessons.correction import is_a_correction
from engine.lessons.flow import submit
from engine.lessons.step import AnyStep
from engine.notation.intents import Intent, intent_of
from engine.notation.statements import statements
from engine.notation.talk import Talk
from engine.notation.token import shape
from engine.notation.tokens import tokenise
from engine.quiz.answers import names_an_option
from engine.quiz.short_answer import is_short_answer

_LABELLED_INTENTS = {
    "hint": Intent.HINT,
    "solution": Intent.SOLUTION,
    "back": Intent.BACK,
    "menu": Intent.MENU,
    "pictures": Intent.PICTURE,
    "report": Intent.REPORT,
}
_ASKING = (Intent.EXPLAIN, Intent.WHAT_IF)


def classify(turn: Turn, typed: str) -> Heard:
    if command_in(typed):
        return Heard(Intent.COMMAND, typed)
    if _spells_an_option(turn, typed):
        return Heard(Intent.ANSWER)
    if command := labelled_command(turn, typed):
        intent = _LABELLED_INTENTS.get(command[1:].partition(" ")[0], Intent.COMMAND)
        # A solution costs the step, so its label only brings the button.
        return Heard(intent, None if command == "/solution" and not turn.is_quizzed else command)
    try:
        talk = Talk(tokenise(typed))
        statements(typed)
    except UnreadableError:
        if papers.is_a_page(typed) and not turn.is_quizzed:
            return Heard(Intent.COMMAND, f"/check {typed}")
        # The reader that it was meant for will say what is wrong with it.
        return Heard(Intent.ANSWER if turn.step or turn.is_quizzed else Intent.UNCLEAR)
    return (_in_quiz if turn.is_quizzed else _outside_a_quiz)(turn, typed, talk)


def _spells_an_option(turn: Turn, typed: str) -> bool:
    """An option may be made of the same words as talk or a button: «назад», «ремённая передача»."""
    question = open_question(turn) if turn.is_quizzed else None
    if question and question.kind == "words":
        # «Шпиндель» starts a lesson elsewhere; here it is an answer, right or wrong.
        label = (labelled_command(turn, typed) or "")[1:].partition(" ")[0]
        return is_short_answer(question, typed) or any(lesson.name == label for lesson in turn.lessons.values())
    with suppress(UnreadableError):
        return bool(question and names_an_option(question, typed, turn.out.words, exactly=True))
    return False


def _outside_a_quiz(turn: Turn, typed: str, talk: Talk) -> Heard:
    if _is_only_numbers(talk) and turn.step and turn.work.answers:
        return Heard(Intent.ANSWER)
    if papers.is_homework(turn, typed):
        return Heard(Intent.COMMAND, f"/check {typed}")
    if may_be_late(turn, typed) and intent_of(talk) is None and not lookup.is_a_model(typed, turn.step):
        return Heard(Intent.ANSWER)
    if command := command_for_another_part(turn, typed, talk):
        return Heard(Intent.BACK, command)
    if goes_back_in_a_part(turn, talk) and turn.work.answers:
        return Heard(Intent.BACK)
    if _keeps_the_former_answer(turn, talk):
        return Heard(Intent.COMMAND, "/keep")
    if lesson := lesson_begun_by(turn, typed, talk):
        return Heard(Intent.TASK, lesson=lesson)
    if lookup.is_a_model(typed, turn.step) and intent_of(talk) is not Intent.EXPLAIN:
        return Heard(Intent.COMMAND, f"/decode {typed}")
    return _in_a_work(turn, typed, talk)


def _is_only_numbers(talk: Talk) -> bool:
    """Most answers are, and then need no further look. Pairs may be a real box, and lines a page of homework."""
    return bool(talk.numbers) and set(shape(talk.tokens)) <= set("n,;-+%")


def _keeps_the_former_answer(turn: Turn, talk: Talk) -> bool:
    has_a_value = bool(talk.numbers) or any(token.index for token in talk.tokens)
    says_more = has_a_value or talk.is_question or talk.unknown_words > 1 or talk.has("not", "no", "change", "wait")
    return talk.has("unchanged") and not says_more and turn.step is not None and turn.step.id in turn.work.former


def _in_a_work(turn: Turn, typed: str, talk: Talk) -> Heard:
    """Or after one, or before any: then there is only talk."""
    step, intent = turn.step, intent_of(talk)
    is_begun = turn.has_work and bool(turn.work.answers)
    is_asking = (
        intent is Intent.WHAT_IF
        or talk.has("why", "term", "means")
        or (talk.is_question and not talk.has("change", "given"))
    )
    is_in_passing = talk.is_elsewhere and not talk.has("change", "given", "not")
    if is_begun and not (is_asking or is_in_passing) and _corrects(turn, typed):
        return Heard(Intent.CORRECTION)
    if step and is_begun and step.reads(typed) and (heard := Offer(turn, step, typed, talk).heard()):
        return heard
    if intent is Intent.SMALLTALK and talk.is_question and talk.subjects:
        intent = None
    if step and not intent and not talk.is_question and _can_say_what_is_amiss(turn, step, typed, talk):
        return Heard(Intent.ANSWER)
    return Heard(intent or _without_a_keyword(step, talk))


def _corrects(turn: Turn, typed: str) -> bool:
    lesson, work, step = turn.lesson, turn.work, turn.step
    return bool(choice_named(lesson, work, step, typed)) or is_a_correction(lesson, work, step, typed)


def _can_say_what_is_amiss(turn: Turn, step: AnyStep, typed: str, talk: Talk) -> bool:
    """Words about the subject, or a word or two where a choice is awaited, are a try at the answer."""
    if talk.is_chatter or talk.has("other"):
        return False
    if not talk.subjects and not (turn.work.answers and step.choices() and len(talk.tokens) <= 2):
        return False
    outcome = submit(turn.lesson, turn.work, step, typed)
    return outcome.verdict is Verdict.UNREADABLE and outcome.codes != ["read.not_a_number"]


def _without_a_keyword(step: AnyStep | None, talk: Talk) -> Intent:
    if talk.has("other") and not talk.is_question:
        return Intent.SMALLTALK
    if talk.is_question and talk.numbers and talk.subjects and not talk.has("question", "limit"):
        return Intent.WHAT_IF if step else Intent.EXPLAIN
    if talk.is_question and (talk.subjects or (step and talk.symbols and not talk.numbers)):
        return Intent.EXPLAIN
    if talk.is_question and talk.numbers:
        return Intent.HINT
    has_figures = bool(talk.numbers) or any(token.kind in ("garble", "name") for token in talk.tokens)
    if (
        step
        and has_figures
        and (talk.unknown_words < 2 or len(talk.numbers) >= FEWEST_IN_A_LIST or "=" in shape(talk.tokens))
    ):
        return Intent.ANSWER
    if talk.is_chatter:
        return Intent.SMALLTALK
    return Intent.HINT if talk.is_question and not talk.unknown_words else Intent.UNCLEAR


def _in_quiz(turn: Turn, typed: str, talk: Talk) -> Heard:
    question = open_question(turn)
    if question is None:
        return Heard(Intent.ANSWER)
    if question.kind == "words" and intent_of(talk) is None and not talk.is_question:
        return Heard(Intent.ANSWER)
    is_readable = names_an_option(question, typed, turn.out.words) if question.options else bool(talk.numbers)
    is_readable |= question.kind == "model" and lookup.decodes(typed)
    is_offered = intent_of(talk) is None or (
        intent_of(talk) not in _ASKING and (talk.offers_an_answer or talk.has("option"))
    )
    if is_readable and is_offered and not talk.has("or"):
        return Heard(Intent.ANSWER, is_doubtful=talk.is_question and not talk.has("hedge", "verify"))
    if question.options and not turn.in_exam and (lesson := lesson_for(turn.lessons.values(), typed, whole=True)):
        return Heard(Intent.TASK, lesson=lesson)
    if question.options and intent_of(talk) is None and lookup.is_a_model_aside(turn, typed):
        return Heard(Intent.COMMAND, f"/decode {typed}")
    if intent_of(talk) is None and not talk.is_question and talk.unknown_words < FEWEST_IN_A_LIST:
        return Heard(Intent.ANSWER)
    return Heard(intent_of(talk) or _without_a_keyword(None, talk))
