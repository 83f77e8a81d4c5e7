"""The one table of commands. It drives dispatch, Telegram's command menu and `/help`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Literal

from bot.tutor import (
    assignments,
    browsers,
    disputes,
    helping,
    lookup,
    membership,
    menus,
    navigation,
    papers,
    privacy,
    reminders,
)
from bot.tutor.asking import ask
from bot.tutor.beginning import begin
from bot.tutor.calculating import CALCULATOR, calculate, wheel_sets
from bot.tutor.defence import defend
from bot.tutor.menus import stay
from bot.tutor.progress import progress
from bot.tutor.project import project
from bot.tutor.quiz import answering as quiz
from bot.tutor.quiz import starting
from bot.tutor.ray_board import ray_board
from bot.tutor.teaching import desk
from bot.tutor.turn import Turn
from engine.findings import UnreadableError
from engine.lessons.step import AnyStep, Lesson
from engine.text import quote, text

Action = Callable[[Turn, str], None]
Heading = Literal["lessons", "tools", "quiz", "group", "work"]

_HEADINGS: tuple[Heading, ...] = ("lessons", "tools", "quiz", "group", "work")
_COMMAND = re.compile(r"\s*/([A-Za-z_]+)(?:@\w+)?\s*(.*)", re.DOTALL)


@dataclass(frozen=True)
class Command:
    run: Action
    """It may refuse by raising `UnreadableError`."""
    heading: Heading | None = None
    """Where `/help` lists it. One with none is reached by a button."""
    keeps_case: bool = False
    waits_for_exam: bool = False
    has_button: bool = True
    """Whether `button.<name>` is its label everywhere, so that typing the label runs it."""


def _on_a_work(action: Action, heading: Heading | None = "work") -> Command:
    def run(turn: Turn, argument: str) -> None:
        if turn.has_work:
            turn.leave_quiz()
            action(turn, argument)
        else:
            stay(turn, text("event.no_question"))

    return Command(run, heading, waits_for_exam=True)


def _on_a_step(action: Callable[[Turn, AnyStep, str], None], heading: Heading | None = "work") -> Command:
    def run(turn: Turn, argument: str) -> None:
        if step := turn.step:
            turn.leave_quiz()
            action(turn, step, argument)
        else:
            stay(turn, text("event.no_question"))

    return Command(run, heading, waits_for_exam=True)


def _on_a_question(name: str, otherwise: Command | None = None) -> Command:
    """`/hint` and `/solution` serve a lesson's step too, unless a quiz button sent them."""

    def run(turn: Turn, argument: str) -> None:
        if otherwise and "#" not in argument and not turn.is_quizzed:
            _run(turn, otherwise, argument)
        elif (own := quiz.untagged(turn, argument)) is None:
            stay(turn, text("event.stale_button"))
        elif turn.is_quizzed:
            quiz.act(turn, quiz.COMMANDS[name], own)
        else:
            stay(turn, text("quiz.is_over"))

    return Command(run, otherwise.heading if otherwise else None, keeps_case=True)


def _start(turn: Turn, code: str) -> None:
    """A link from a teacher or an operator carries a code."""
    if code:
        run_command(turn, f"/{'teacher' if membership.is_invitation(code) else 'join'} {code}")
    else:
        menus.start(turn, "")


def _continue(turn: Turn, argument: str) -> None:
    if turn.has_open_round and not turn.step:
        starting.quiz(turn, "resume")
    else:
        _on_a_work(lambda turn, _: ask(turn)).run(turn, argument)


def _next(turn: Turn, argument: str) -> None:
    if turn.step and turn.work.answers:
        stay(turn, text("project.finish_first"))
    else:
        sequel = turn.lesson.sequel(turn.work) if turn.has_work and not turn.step else None
        run_command(turn, sequel[1] if sequel else "/project next")
        turn.out.mark_last(edits=False)  # its button stands under a finished work's summary


def _help(turn: Turn, argument: str) -> None:
    turn.out.say(text("menu.help"))
    for heading in _HEADINGS:
        names = [name for name, command in commands(turn.lessons).items() if command.heading == heading]
        rows = (text("menu.command", name=name, does=text(f"command.{name}")) for name in names)
        turn.out.say(text(f"menu.group.{heading}"), *rows)
    for subject, own in desk.HELP.items() if turn.student.teacher_key else ():
        rows = (text("menu.command", name=name, does=text(f"teacher.does.{name}")) for name in own)
        turn.out.say(text(f"teacher.help.{subject}"), *rows)
    turn.offer_way_back(even_if_finished=True)


COMMANDS: dict[str, Command] = {
    **{
        name: Command(partial(desk.command, name), keeps_case=True, has_button=False)
        for name in desk.COMMANDS
        if name != "teacher"
    },
    "project": Command(project, "lessons", waits_for_exam=True),
    "next": Command(_next, "lessons", waits_for_exam=True, has_button=False),
    "practice": Command(
        lambda turn, name: helping.practice(turn, turn.lessons.get(name, turn.lesson)), "work", waits_for_exam=True
    ),
    "hint": _on_a_question("hint", _on_a_step(helping.hint)),
    "solution": _on_a_question("solution", _on_a_step(helping.solution)),
    "back": _on_a_work(navigation.back),
    "steps": _on_a_work(navigation.steps),
    "variants": _on_a_work(helping.variants),
    "pictures": _on_a_work(navigation.pictures),
    "report": Command(papers.report, "work", waits_for_exam=True),
    "check": Command(papers.check, "work", keeps_case=True),
    "works": Command(navigation.works, "work"),
    "progress": Command(progress, "work"),
    "tasks": Command(assignments.list_tasks, "group"),
    "defend": Command(defend, "group"),
    "join": Command(membership.join, "group", keeps_case=True),
    "privacy": Command(privacy.privacy, "group"),
    "teacher": Command(partial(desk.command, "teacher"), "group", keeps_case=True),
    "quiz": Command(starting.quiz, "quiz"),
    "review": Command(lambda turn, _: starting.start(turn, "review"), "quiz"),
    "mistakes": Command(lambda turn, _: starting.start(turn, "mistakes"), "quiz"),
    "exam": Command(starting.exam, "quiz"),
    "remind": Command(reminders.remind, "quiz"),
    "decode": Command(lookup.decoder, "quiz"),
    "ref": Command(lookup.reference, "quiz"),
    "menu": Command(menus.menu, "work"),
    "web": Command(browsers.web, "work"),
    "lang": Command(menus.language, "work"),
    "help": Command(_help, "work"),
    "set": Command(wheel_sets, "tools"),
    "start": Command(_start, keeps_case=True),
    "cancel": Command(lambda turn, _: stay(turn, text("event.cancelled"))),
    "confirm": Command(lambda turn, _: stay(turn, text("event.stale_button"))),
    "continue": Command(_continue, waits_for_exam=True),
    "keep": _on_a_step(helping.keep, None),
    "rest": _on_a_step(helping.rest, None),
    "board": _on_a_step(ray_board, None),
    "open": Command(navigation.open_work, waits_for_exam=True, has_button=False),
    "stop": Command(starting.stop),
    "terms": Command(lookup.terms),
    **{name: _on_a_question(name) for name in ("answer", "pick", "drop")},
    "task": Command(assignments.open_task, waits_for_exam=True),
    "dispute": Command(disputes.dispute, keeps_case=True),
    "leave": Command(privacy.leave),
    "mydata": Command(privacy.my_data),
    "forget": Command(privacy.forget),
}
COMMAND_MENU = ("project", "gearbox", "next", "hint", "back", "report", "check", "quiz", "ref", "tasks", "menu", "help")
"""What Telegram lists under its menu button. `/help` lists every command."""


def commands(lessons: Mapping[str, Lesson]) -> dict[str, Command]:
    """With those that the lessons bring: each one's own, its calculator's and its section's."""
    own: dict[str, Command] = {}
    for name, lesson in lessons.items():
        own[name] = Command(partial(begin, lesson), None if lesson.section else "lessons", True, True)
    for name, lesson in lessons.items():
        if lesson.section:
            own[lesson.section] = Command(partial(menus.section, lesson.section), "lessons", waits_for_exam=True)
        if lesson.calculates:
            own[name + CALCULATOR] = Command(partial(calculate, lesson), "tools", True, True)
    return own | COMMANDS


def command_in(typed: str) -> tuple[str, str] | None:
    """Its name and its argument."""
    found = _COMMAND.fullmatch(typed)
    return (found[1].lower(), found[2].strip()) if found else None


def run_command(turn: Turn, typed: str) -> None:
    name, argument = command_in(typed) or ("", "")
    if command := COMMANDS.get(name) or commands(turn.lessons).get(name):
        refusable(turn, partial(_run, turn, command, argument))
    elif not starting.held_by_exam(turn):
        stay(turn, text("event.unknown_command", typed=quote(f"/{name}")))


def _run(turn: Turn, command: Command, argument: str) -> None:
    if not (command.waits_for_exam and starting.held_by_exam(turn)):
        command.run(turn, argument if command.keeps_case else argument.lower())


def refusable(turn: Turn, action: Callable[[], None]) -> None:
    try:
        action()
    except UnreadableError as error:
        turn.codes = [error.finding.code]
        turn.out.say(error.finding.marked)
        turn.out.offer([turn.button("cancel" if turn.student.pending else "menu")])
