"""Deciding what an incoming event means."""

import re
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from bot.documents.reading import is_a_document
from bot.tutor import assignments, browsers, disputes, helping, lookup, membership, menus, navigation, papers, reminders
from bot.tutor.answering import answer
from bot.tutor.asking import ask
from bot.tutor.calculating import CALCULATOR, calculate, wheel_sets, with_saved_sets
from bot.tutor.dialog import Pending, take_pending
from bot.tutor.menus import stay
from bot.tutor.messages import Event
from bot.tutor.progress import progress
from bot.tutor.quiz import answering as quiz
from bot.tutor.quiz import starting
from bot.tutor.quiz.asking import open_question
from bot.tutor.teaching import desk
from bot.tutor.turn import Turn
from bot.uploads import too_large
from content.limits import limits
from engine.findings import UnreadableError
from engine.lessons.flow import previous_step
from engine.lessons.step import AnyStep, Lesson
from engine.quiz.answers import option_numbers
from engine.text import quote, text

Command = Callable[[Turn, str], None]
T = TypeVar("T")

_COMMAND = re.compile(r"\s*/([A-Za-z_]+)(?:@\w+)?\s*(.*)", re.DOTALL)

# These get their argument in lower case.
_ALWAYS: dict[str, Command] = {
    "start": menus.start,
    "menu": menus.menu,
    "cancel": lambda turn, _: stay(turn, text("event.cancelled")),
    "confirm": lambda turn, _: stay(turn, text("event.stale_button")),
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
    "remind": reminders.remind,
    "decode": lookup.decoder,
    "ref": lookup.reference,
    "terms": lookup.terms,
    "web": browsers.web,
}
# These, like a teacher's, refuse by raising `UnreadableError`.
_REFUSING: dict[str, Command] = {
    "join": membership.join,
    "tasks": assignments.list_tasks,
    "task": assignments.open_task,
    "dispute": disputes.dispute,
    "privacy": membership.privacy,
    "leave": membership.leave,
    "mydata": membership.my_data,
    "forget": membership.forget,
    "check": papers.check,
    "report": papers.report,
}
_ON_A_WORK: dict[str, Command] = {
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
# After these prompts the student may just as well go on answering, so the next message is theirs only if it fits.
_FITS: dict[str, Callable[[str], bool]] = {
    "/decode": lookup.decodes,
    "/ref": lookup.finds_a_card,
    "/remind": reminders.is_a_time,
}


def route(turn: Turn, event: Event) -> None:
    pending = take_pending(turn)
    if event.kind == "text":
        _message(turn, event.text, pending)
    elif event.kind == "button":
        stamp, bar, command = event.text.partition("|")
        if bar and stamp in ("", str(turn.student.moves)):
            _message(turn, command, pending if command.startswith("/") else None)
        else:
            stay(turn, text("event.stale_button"))
    elif event.kind == "file" and event.file is not None:
        _refusable(turn, partial(_file, to_check=bool(pending and pending.command == "/check")), event.file)
    else:
        stay(turn, text(f"event.{event.kind}"))


def _file(turn: Turn, content: bytes, *, to_check: bool) -> None:
    if len(content) > limits().typed.file_bytes:
        raise too_large()
    turn.upload = content
    if turn.student.teacher_key and not to_check and not is_a_document(content):
        desk.command(turn, "import", "")
    else:
        papers.check(turn, "")


def _message(turn: Turn, typed: str, pending: Pending | None) -> None:
    if pending and pending.needs_confirming and typed.strip() == "/confirm":
        turn.confirmed, typed = pending.data, pending.command
    elif pending and not pending.needs_confirming and not _COMMAND.fullmatch(typed):
        typed = f"{pending.command} {typed}" if _FITS.get(pending.command, bool)(typed) else typed
    _typed(turn, typed)


def _typed(turn: Turn, typed: str) -> None:
    if command := _COMMAND.fullmatch(typed):
        _command(turn, command[1].lower(), command[2].strip())
        return
    step, task = turn.step, with_saved_sets(turn, typed)
    if lookup.is_a_question(typed):
        lookup.reference(turn, typed)
    elif turn.in_quiz and turn.has_open_round:
        _in_quiz(turn, task, typed)
    elif papers.is_homework(turn, step, typed):
        _refusable(turn, papers.check, typed)
    elif not quiz.may_be_late(turn, typed) and (lesson := _lesson_begun_by(turn, step, task)):
        _begin(turn, lesson, task)
    elif lookup.is_a_model(typed, step):
        lookup.decoder(turn, typed)
    elif quiz.may_be_late(turn, typed):
        turn.leave_quiz()
        stay(turn, text("quiz.is_over"))
    elif step:
        turn.leave_quiz()
        answer(turn, step, task)
    else:
        stay(turn, text("event.no_question"))


def _in_quiz(turn: Turn, task: str, typed: str) -> None:
    question = open_question(turn)
    # Working such as `z = 40, m = 3` may look like a task, and so does «вариант 2».
    is_aside = question is not None and bool(question.options) and not option_numbers(typed)
    if is_aside and not turn.in_exam and (lesson := _whole_task(turn, task)):
        _begin(turn, lesson, task)
    elif is_aside and lookup.is_a_model_aside(turn, typed):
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
    awaited = lesson and lesson.name == turn.lesson.name and previous_step(turn.lesson, turn.work) is None
    return None if awaited else lesson


def _command(turn: Turn, name: str, argument: str) -> None:
    if name == "start" and argument:
        name = "teacher" if membership.is_invitation(argument) else "join"
    if name in desk.COMMANDS:
        _refusable(turn, lambda turn, argument: desk.command(turn, name, argument), argument)
    elif name in _REFUSING:
        _refusable(turn, _REFUSING[name], argument)
    elif name in ("practice", "open") and starting.held_by_exam(turn):
        return
    elif name in _ALWAYS:
        _ALWAYS[name](turn, argument.lower())
    elif name in quiz.COMMANDS and (
        name not in _ON_A_STEP or "#" in argument or (turn.in_quiz and turn.has_open_round)
    ):
        _quiz_command(turn, name, argument)
    elif not starting.held_by_exam(turn):
        _lesson_command(turn, name, argument)


def _refusable(turn: Turn, action: Callable[[Turn, T], None], argument: T) -> None:
    try:
        action(turn, argument)
    except UnreadableError as error:
        turn.codes = [error.finding.code]
        turn.out.say(text("feedback.unreadable", words=error.finding.text))
        turn.out.offer([turn.button("cancel" if turn.student.pending else "menu")])


def _lesson_command(turn: Turn, name: str, argument: str) -> None:
    if name in turn.lessons:
        _begin(turn, turn.lessons[name], with_saved_sets(turn, argument))
    elif name in menus.calculators(turn):
        calculate(turn, turn.lessons[name.removesuffix(CALCULATOR)], argument)
    elif name in menus.sections(turn):
        menus.section(turn, name)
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
        answer(turn, turn.lesson.steps(turn.work)[0], givens)
    else:
        ask(turn)
