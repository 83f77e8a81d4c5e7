"""Answers to the open question, typed or tapped."""

import re
from collections.abc import Callable
from datetime import timedelta

from bot.store.quizzes import QuizAnswer, save_answer
from bot.tutor.lookup import show_card
from bot.tutor.quiz.asking import TICKED, ask_question, how_to_answer, offer_options, open_question, put_question
from bot.tutor.quiz.closing import dispute_button, right_answer
from bot.tutor.quiz.schedule import reschedule
from bot.tutor.round import Mark
from bot.tutor.turn import Turn
from content.quiz import quiz_settings
from engine.findings import UnreadableError, Verdict
from engine.quiz.answers import Given, chosen, option_numbers, read_answer
from engine.quiz.question import Question
from engine.text import Quote, text

Action = Callable[[Turn, Question, str], None]

_LATE_WITHIN = timedelta(minutes=10)
_LONGEST_LATE_ANSWER = 14
_TAG = re.compile(r"(.*?) ?#(\d+)", re.DOTALL)


def untagged(turn: Turn, argument: str) -> str | None:
    """None when the argument carries the tag of another question."""
    tagged = _TAG.fullmatch(argument)
    return argument if tagged is None else tagged[1] if tagged[2] == str(turn.student.moves) else None


def may_be_late(turn: Turn, typed: str) -> bool:
    """Whether a message just after a round's end could be meant for its last question."""
    if not turn.in_quiz or turn.round.closed_at is None:
        return False
    return turn.now - turn.round.closed_at < _LATE_WITHIN and len(typed) <= _LONGEST_LATE_ANSWER


def act(turn: Turn, action: Action, argument: str) -> None:
    question = open_question(turn)
    if question is None or question.fingerprint != turn.round.fingerprint:
        turn.out.say(text("quiz.changed"))
        ask_question(turn)
        return
    try:
        action(turn, question, argument)
    except UnreadableError as error:
        turn.verdict, turn.codes = Verdict.UNREADABLE, [error.finding.code]
        turn.out.say(error.finding.marked, how_to_answer(question))
        turn.out.say(text("feedback.no_attempt"))
        offer_options(turn, question)


def typed_answer(turn: Turn, question: Question, typed: str) -> None:
    _score(turn, question, read_answer(question, typed, turn.out.words))


def _answer(turn: Turn, question: Question, argument: str) -> None:
    if question.options:
        _score(turn, question, chosen(question, option_numbers(argument) if argument else turn.round.picked))
    else:
        typed_answer(turn, question, argument)


def _picking(*, adds: bool) -> Action:
    """Two commands and no toggle, so that a double tap does not undo itself."""

    def pick(turn: Turn, question: Question, argument: str) -> None:
        numbers, count = option_numbers(argument), len(question.options)
        if question.kind not in TICKED:
            raise UnreadableError("quiz.one_option")
        if not numbers or not all(1 <= number <= count for number in numbers):
            raise UnreadableError("quiz.no_such_option", count=count)
        kept = [number for number in turn.round.picked if adds or number not in numbers]
        turn.update_round(picked=list(dict.fromkeys([*kept, *(numbers if adds else ())])))
        put_question(turn, question)
        _offer_dispute(turn)
        turn.out.mark_last(edits=True)

    return pick


def _hint(turn: Turn, question: Question, argument: str) -> None:
    card = turn.items[turn.round.waiting[0].item].card
    if not turn.round.hints or card is None:
        turn.out.say(text("quiz.closed_in_exam" if turn.in_exam else "quiz.no_hint"))
    else:
        show_card(turn, card)
    ask_question(turn)


def _pass_over(turn: Turn, question: Question, argument: str) -> None:
    _score(turn, question, Given(right=False, shown=""))


def _score(turn: Turn, question: Question, given: Given) -> None:
    current, student = turn.round, turn.student.id
    deal, *rest = current.waiting
    mark = Mark(deal=deal, right=given.right, helped=current.helped, given=turn.out.words.plain(given.shown))
    since = turn.now - timedelta(days=quiz_settings().mastery.fresh_after_days)
    answer = QuizAnswer(
        current.number,
        deal.item,
        deal.seed,
        turn.items[deal.item].topic,
        question.identity,
        mark.given,
        given.choice,
        mark.right,
        mark.helped,
        first_attempt=current.mode != "mistakes"
        and not current.design
        and not turn.records.quizzes.met_since(student, question.identity, since),
    )
    turn.changes.append(save_answer(student, answer, turn.now))
    turn.update_round(waiting=rest, marks=[*current.marks, mark], fingerprint="", picked=[], helped=False)
    if current.mode == "exam":
        turn.out.say(text("quiz.recorded" if mark.given else "quiz.passed_over"))
    else:
        reschedule(turn, [mark])
        _feed_back(turn, question, mark)
    ask_question(turn)
    _offer_dispute(turn)


def _offer_dispute(turn: Turn) -> None:
    """Of the last answer, if the student has been told that it is wrong."""
    marks = turn.round.marks
    if turn.group and turn.round.mode != "exam" and marks and marks[-1].given and not marks[-1].right:
        turn.out.offer([dispute_button(turn, len(marks))])


def _feed_back(turn: Turn, question: Question, mark: Mark) -> None:
    if mark.given:
        turn.verdict, turn.codes = (Verdict.CORRECT, []) if mark.right else (Verdict.WRONG, ["quiz.wrong"])
    if mark.right:
        turn.out.say(text("quiz.right"), question.why)
    else:
        opening = text("quiz.wrong", answer=Quote(mark.given)) if mark.given else text("quiz.passed_over")
        turn.out.say(opening, *right_answer(question), question.why)


COMMANDS: dict[str, Action] = {
    "answer": _answer,
    "pick": _picking(adds=True),
    "drop": _picking(adds=False),
    "hint": _hint,
    "solution": _pass_over,
}
