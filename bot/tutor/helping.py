"""Commands that act on the waiting step: the help ladder, and the comparison of variants."""

from dataclasses import replace

from bot.tutor.answering import answer
from bot.tutor.asking import ask, offer_step_buttons, solutions_withheld
from bot.tutor.dialog import confirmed
from bot.tutor.lookup import offer_cards
from bot.tutor.turn import Turn
from engine.lessons.flow import previous_step
from engine.lessons.step import HINTS, SOLUTION_RUNG, AnyStep, Lesson, next_hint
from engine.reference import cards_of_step
from engine.text import text

_CARDS_UNDER_A_HINT = 2


def number_in(argument: str) -> int | None:
    return int(argument) if argument.isascii() and argument.isdecimal() and len(argument) < 10 else None


def hint(turn: Turn, step: AnyStep, argument: str) -> None:
    following = next_hint(turn.work, step.id)
    rung = min(number_in(argument) or following, following)
    turn.update(turn.work.helped(step.id, rung))
    turn.out.say(text("help.hint", rung=rung, total=HINTS), step.hint(rung))
    if rung == HINTS and previous_step(turn.lesson, turn.work) and not solutions_withheld(turn):
        turn.out.say(text("help.last_hint"))
    offer_cards(turn, cards_of_step(turn.lesson.name, step.id)[:_CARDS_UNDER_A_HINT])
    offer_step_buttons(turn, step)


def solution(turn: Turn, step: AnyStep, argument: str) -> None:
    if previous_step(turn.lesson, turn.work) is None:
        if turn.work.context and (own_parts := step.choices()):
            answer(turn, step, turn.out.words.plain(own_parts[0]), by_tutor=True)
        else:
            practice(turn, turn.lesson)
        return
    if solutions_withheld(turn):
        turn.out.say(text("tasks.withheld"))
        offer_step_buttons(turn, step)
        return
    if argument in step.ways:
        turn.student = replace(turn.student, ways={**turn.student.ways, step.kind: argument})
    solved = step.solve(turn.student.ways.get(step.kind))
    if solved is None:
        turn.out.say(text("help.no_solution"))
        offer_step_buttons(turn, step)
        return
    turn.update(turn.work.helped(step.id, SOLUTION_RUNG))
    turn.out.say(text("help.solution", title=step.title), *solved.working, text("help.answer", answer=solved.answer))
    answer(turn, step, solved.answer, by_tutor=True)


def rest(turn: Turn, step: AnyStep, argument: str) -> None:
    if filled := step.rest():
        turn.out.say(*filled.working)
        answer(turn, step, filled.answer, by_tutor=True)
    else:
        ask(turn)


def practice(turn: Turn, lesson: Lesson) -> None:
    turn.start(lesson)
    task = lesson.practice_task(seed=turn.student.id * 10_000 + turn.number)
    turn.out.say(text("help.practice", number=turn.number))
    answer(turn, turn.lesson.steps(turn.work)[0], task, by_tutor=True)


def keep(turn: Turn, step: AnyStep, argument: str) -> None:
    if former := turn.work.former.get(step.id):
        answer(turn, step, former)
    else:
        turn.out.say(text("help.nothing_to_keep"))
        ask(turn)


def variants(turn: Turn, argument: str) -> None:
    """Before the step is answered this shows its answer among the others, so it counts as help."""
    waiting, steps = turn.step, turn.lesson.steps(turn.work)
    reached = [step for step in steps if step.id in turn.work.answers or (waiting and step.id == waiting.id)]
    step = next((step for step in reversed(reached) if step.compares), None)
    page = step.compare(number_in(argument) or 1) if step else None
    withheld = step is not None and step.id not in turn.work.answers and solutions_withheld(turn)
    if step is None or page is None or withheld:
        turn.out.say(text("tasks.withheld" if withheld else "help.no_variants"))
        ask(turn)
        return
    is_help = step.id not in turn.work.answers and turn.work.help.get(step.id, 0) < HINTS
    if (
        is_help
        and turn.marked_for
        and not confirmed(turn, f"/variants {argument}", text("tasks.variants_cost", hints=HINTS))
    ):
        return
    if is_help:
        turn.update(turn.work.helped(step.id, HINTS))
    turn.out.show(page.pictures)
    turn.out.say(*page.lines)
    turns = (("previous", page.number - 1), ("next", page.number + 1))
    turn.out.offer([turn.button(name, f"/variants {number}") for name, number in turns if 1 <= number <= page.pages])
    turn.offer("continue")
