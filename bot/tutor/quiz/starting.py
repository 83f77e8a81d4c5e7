"""The quiz's menu, and the commands that start, resume and stop a round."""

from datetime import timedelta
from random import Random
from typing import Any

from bot.tutor.dialog import confirmed
from bot.tutor.quiz.asking import ask_question
from bot.tutor.quiz.closing import close
from bot.tutor.quiz.dealing import deal, topics_of
from bot.tutor.quiz.schedule import due_today, mistakes_of, reviews_of
from bot.tutor.round import Deal, Mode, Round
from bot.tutor.turn import Turn
from content.quiz import quiz_settings
from engine.text import quote, text


def quiz(turn: Turn, argument: str) -> None:
    named = [each for each in topics_of(turn) if each == argument or _is_named(turn, each, argument)]
    if argument == "resume" and turn.has_open_round:
        ask_question(turn)
    elif named:
        start(turn, "topic", named[0])
    else:
        if argument not in ("", "resume"):
            turn.out.say(text("quiz.no_such_topic", typed=quote(argument)))
        _menu(turn)


def _is_named(turn: Turn, topic: str, typed: str) -> bool:
    return len(typed) > 3 and typed in turn.out.words.say(f"topic.{topic}").lower()


def _menu(turn: Turn) -> None:
    turn.out.say(text("quiz.menu", due=len(due_today(turn)), missed=len(mistakes_of(turn))))
    if turn.has_open_round:
        turn.out.offer([turn.button("resume", "/quiz resume"), turn.button("stop")])
    turn.out.offer([turn.out.button(text(f"topic.{each}"), f"/quiz {each}") for each in topics_of(turn)])
    turn.offer("review", "mistakes", "exam", "remind", "progress", "menu")


def exam(turn: Turn, argument: str) -> None:
    if argument == "start" or turn.in_exam:
        start(turn, "exam")
        return
    rounds = quiz_settings().rounds
    turn.out.say(text("quiz.exam_rules", count=rounds.exam, minutes=rounds.exam_minutes))
    turn.out.offer([turn.step_button(text("button.begin"), "/exam start"), turn.button("quiz")])


def stop(turn: Turn, argument: str) -> None:
    if not turn.has_open_round:
        _menu(turn)
    elif not (turn.in_exam or turn.round.assigned) or confirmed(turn, "/stop", text("quiz.confirm_stop")):
        close(turn)


def start(turn: Turn, mode: Mode, topic: str | None = None) -> None:
    if held_by_a_test(turn):
        return
    if turn.has_open_round and (turn.round.mode, turn.round.topic, turn.round.assigned) == (mode, topic, None):
        ask_question(turn)
        return
    if deals := deal(turn, mode, topic, Random(f"{turn.student.id}:{turn.next_round_number}:{turn.now.date()}")):
        begin(turn, mode, topic, deals)
    else:
        _nothing_to_ask(turn, mode)


def begin(
    turn: Turn, mode: Mode, topic: str | None, deals: list[Deal], minutes: int | None = None, **terms: Any
) -> None:
    """`terms` are further fields of the round."""
    if mode == "exam":
        terms |= {
            "ends_at": turn.now + timedelta(minutes=minutes or quiz_settings().rounds.exam_minutes),
            "hints": False,
        }
    turn.begin_round(Round(number=turn.next_round_number, mode=mode, topic=topic, waiting=deals, **terms))
    ask_question(turn)


def held_by_a_test(turn: Turn) -> bool:
    """Practice shows right answers, so it waits while a test without hints is open."""
    if turn.has_open_round and not turn.round.hints and not turn.in_exam:
        turn.out.say(text("quiz.test_first"))
        ask_question(turn)
        return True
    return held_by_exam(turn)


def held_by_exam(turn: Turn) -> bool:
    if turn.in_exam:
        turn.out.say(text("quiz.exam_runs"))
        ask_question(turn)
        return True
    return False


def _nothing_to_ask(turn: Turn, mode: Mode) -> None:
    following = next(iter(reviews_of(turn).values()), None)
    if mode == "review" and following:
        turn.out.say(text("quiz.next_review", date=following.due.astimezone(turn.zone).date().isoformat()))
    else:
        turn.out.say(text(f"quiz.empty.{mode}"))
    _menu(turn)
