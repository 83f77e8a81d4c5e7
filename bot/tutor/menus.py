"""The welcome, the menu and the choice of language."""

from dataclasses import replace

from bot.tutor.asking import ask
from bot.tutor.composer import Composer
from bot.tutor.messages import Button
from bot.tutor.quiz.asking import ask_question
from bot.tutor.turn import Turn
from content.catalog import LANGUAGES
from engine.lessons.step import Lesson
from engine.text import Text, text
from engine.wording import Wording

_FIRST_SCREEN = 6


def start(turn: Turn, argument: str) -> None:
    stay(turn, text("menu.welcome"), text("menu.resume", number=turn.number))


def menu(turn: Turn, argument: str) -> None:
    step = turn.step
    turn.out.say(text("menu.heading"), *([text("menu.waiting", number=turn.number, title=step.title)] if step else []))
    if argument == "all":
        _offer_everything(turn)
        turn.out.mark_last(edits=True)
    else:
        offer_menu(turn)


def _of_the_moment(turn: Turn) -> list[Button]:
    """What waits for this student, and their role's own button."""
    roles = {"continue": turn.step, "tasks": turn.groups, "teacher": turn.student.teacher_key}
    quiz = [turn.button("resume", "/quiz resume")] if turn.has_open_round else []
    return [*(turn.button(name) for name, holds in roles.items() if holds), *quiz]


def offer_menu(turn: Turn) -> None:
    """The first screen: the likeliest actions, and a button for all the others."""
    start = turn.out.button(text(f"{(first := next(iter(turn.lessons)))}.start"), f"/{first}")
    usual = [start, *map(turn.button, ("project", "quiz", "check", "ref"))]
    turn.out.offer([*[*_of_the_moment(turn), *usual][: _FIRST_SCREEN - 1], turn.button("more", "/menu all")])


def _offer_everything(turn: Turn) -> None:
    turn.out.offer(
        [*_of_the_moment(turn), *([turn.button("stop")] if turn.has_open_round else []), turn.button("project")]
    )
    names = dict.fromkeys(lesson.section or lesson.name for lesson in turn.lessons.values())
    starts = [turn.out.button(text(f"{name}.start"), f"/{name}") for name in names]
    turn.out.offer([*starts, turn.step_button(text("button.practice"), "/practice")], per_row=1)
    of_work = ("steps", "pictures", "report") if turn.has_work else ()
    join = [] if turn.groups else ["join"]
    turn.offer("check", "quiz", "ref", "decode", "progress", *of_work, "works", *join, "lang", "help")


def section(name: str, turn: Turn, argument: str) -> None:
    turn.out.say(text(f"{name}.about"))
    own = [lesson.name for lesson in turn.lessons.values() if lesson.section == name]
    turn.out.offer([*(turn.out.button(text(f"{each}.start"), f"/{each}") for each in own), turn.button("menu")])
    turn.out.mark_last(edits=True)


def introduce(turn: Turn, lesson: Lesson) -> None:
    """A section's notice is given once, before the student's first work in it."""
    if lesson.section and all(
        turn.lessons[name].section != lesson.section for name in turn.records.lessons_begun(turn.student)
    ):
        turn.out.say(text(f"{lesson.section}.notice"))


def language(turn: Turn, argument: str) -> None:
    if argument not in LANGUAGES:
        turn.out.say(text("menu.choose_language"))
        names = {tag: Wording(tag).say("language_name") for tag in LANGUAGES}
        turn.out.offer([turn.out.button(name, f"/lang {tag}") for tag, name in names.items()], per_row=3)
        return
    turn.student, turn.out = replace(turn.student, language=argument), Composer(argument)
    stay(turn, text("menu.language_set"))


def stay(turn: Turn, why: Text, *before_a_step: Text) -> None:
    """Leave the work as it is, and remind the student where they are."""
    turn.out.say(why)
    if turn.is_quizzed:
        ask_question(turn)
    elif turn.step:
        turn.leave_quiz()
        turn.out.say(*before_a_step)
        ask(turn)
    else:
        offer_menu(turn)
