"""Deciding what an incoming event means."""

import re
from collections.abc import Callable

from bot.tutor import helping, lookup, menus, navigation
from bot.tutor.answering import answer
from bot.tutor.asking import ask
from bot.tutor.calculating import CALCULATOR, calculate, wheel_sets, with_saved_sets
from bot.tutor.menus import stay
from bot.tutor.messages import Event
from bot.tutor.progress import progress
from bot.tutor.quiz import answering as quiz
from bot.tutor.quiz import starting
from bot.tutor.quiz.asking import open_question
from bot.tutor.reminders import remind
from bot.tutor.turn import Turn
from engine.lessons.flow import previous_step
from engine.lessons.step import AnyStep, Lesson
from engine.text import quote, text

_COMMAND = re.compile(r"\s*/([A-Za-z_]+)(?:@\w+)?\s*(.*)", re.DOTALL)

_ALWAYS: dict[str, Callable[[Turn, str], None]] = {
    "start": menus.start,
    "menu": menus.menu,
    "help": menus.show_help,
    "lang": menus.language,
    "works": navigation.works,
    "open": navigation.open_work,
    "progress": progress,
    "set": wheel_sets,
    "practice": lambda turn, name: helping.practice(turn, turn.lessons.get(name, turn.lesson)),
    "quiz": starting.quiz,
    "review": lambda turn, _: starting.start(turn, "review"),
    "mistakes": lambda turn, _: starting.start(turn, "mistakes"),
    "exam": starting.exam,
    "stop": starting.stop,
    "remind": remind,
    "decode": lookup.decoder,
    "ref": lookup.reference,
    "terms": lookup.terms,
}
_ON_A_WORK: dict[str, Callable[[Turn, str], None]] = {
    "continue": lambda turn, _: ask(turn),
    "back": navigation.back,
    "steps": navigation.steps,
    "pictures": navigation.pictures,
    "variants": helping.variants,
}
_ON_A_STEP: dict[str, Callable[[Turn, AnyStep, str], None]] = {
    "hint": helping.hint,
    "solution": helping.solution,
    "keep": helping.keep,
}


def route(turn: Turn, event: Event) -> None:
    if event.kind == "text":
        _typed(turn, event.text)
    elif event.kind == "button":
        stamp, bar, command = event.text.partition("|")
        if bar and stamp in ("", str(turn.student.moves)):
            _typed(turn, command)
        else:
            stay(turn, text("event.stale_button"))
    else:
        stay(turn, text(f"event.{event.kind}"))


def _typed(turn: Turn, typed: str) -> None:
    if command := _COMMAND.fullmatch(typed):
        _command(turn, command[1].lower(), command[2].strip())
        return
    step, task = turn.step, with_saved_sets(turn, typed)
    if lookup.is_a_question(typed):
        lookup.reference(turn, typed)
    elif turn.in_quiz and turn.has_open_round:
        _in_quiz(turn, task, typed)
    elif lesson := _lesson_begun_by(turn, step, task):
        _begin(turn, lesson, task)
    elif lookup.is_a_model(typed, step):
        lookup.decoder(turn, typed)
    elif turn.in_quiz:
        turn.leave_quiz()
        stay(turn, text("quiz.is_over"))
    elif step:
        answer(turn, step, task)
    else:
        stay(turn, text("event.no_question"))


def _in_quiz(turn: Turn, task: str, typed: str) -> None:
    question = open_question(turn)
    # Working such as `z = 40, m = 3` may look like a task, so a typed answer is never taken for one.
    awaits_a_choice = question is not None and bool(question.options)
    if awaits_a_choice and (lesson := _whole_task(turn, task)):
        _begin(turn, lesson, task)
    elif awaits_a_choice and lookup.is_a_model_aside(turn, typed):
        lookup.decoder(turn, typed)
    else:
        quiz.act(turn, quiz.typed_answer, typed)


def _whole_task(turn: Turn, typed: str) -> Lesson | None:
    # The first lesson is the most general, so the others get the first look.
    return next((lesson for lesson in reversed(list(turn.lessons.values())) if lesson.is_whole_task(typed)), None)


def _lesson_begun_by(turn: Turn, step: AnyStep | None, typed: str) -> Lesson | None:
    if step is None:
        return next((lesson for lesson in reversed(list(turn.lessons.values())) if lesson.mentions_givens(typed)), None)
    if step.claims(typed):
        return None
    lesson = _whole_task(turn, typed)
    awaited = lesson is turn.lesson and previous_step(turn.lesson, turn.work) is None
    return None if awaited else lesson


def _command(turn: Turn, name: str, argument: str) -> None:
    if name in turn.lessons:
        _begin(turn, turn.lessons[name], with_saved_sets(turn, argument))
    elif name in menus.calculators(turn):
        calculate(turn, turn.lessons[name.removesuffix(CALCULATOR)], argument)
    elif name in menus.sections(turn):
        menus.section(turn, name)
    elif name in _ALWAYS:
        _ALWAYS[name](turn, argument.lower())
    elif name in quiz.COMMANDS and (turn.in_quiz or name not in _ON_A_STEP or "#" in argument):
        _quiz_command(turn, name, argument)
    elif name == "continue" and turn.has_open_round and not turn.step:
        starting.quiz(turn, "resume")
    elif name == "next" or name in _ON_A_WORK or name in _ON_A_STEP:
        _work_command(turn, name, argument.lower())
    else:
        stay(turn, text("event.unknown_command", typed=quote(f"/{name}")))


def _quiz_command(turn: Turn, name: str, argument: str) -> None:
    own = quiz.untagged(turn, argument)
    if own is None:
        stay(turn, text("event.stale_button"))
    elif turn.in_quiz and turn.has_open_round:
        quiz.act(turn, quiz.COMMANDS[name], own)
    else:
        stay(turn, text("quiz.is_over"))


def _work_command(turn: Turn, name: str, argument: str) -> None:
    if name == "next" and turn.has_work and not turn.step and (sequel := turn.lesson.sequel(turn.work)):
        _typed(turn, sequel[1])
    elif name in _ON_A_WORK and turn.has_work:
        turn.leave_quiz()
        _ON_A_WORK[name](turn, argument)
    elif name in _ON_A_STEP and (step := turn.step):
        turn.leave_quiz()
        _ON_A_STEP[name](turn, step, argument)
    else:
        stay(turn, text("event.nothing_to_carry" if name == "next" else "event.no_question"))


def _begin(turn: Turn, lesson: Lesson, givens: str) -> None:
    interrupted = turn.number if turn.step else None
    menus.introduce(turn, lesson)
    turn.start(lesson)
    if interrupted and interrupted != turn.number:
        turn.out.say(text("works.set_aside", old=interrupted, new=turn.number))
    if givens:
        answer(turn, lesson.steps(turn.work)[0], givens)
    else:
        ask(turn)
