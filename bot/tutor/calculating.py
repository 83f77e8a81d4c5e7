"""Instant answers, and the sets of wheels that a student saves for them and for lessons."""

import re
from dataclasses import replace

from bot.classes.assigned import is_handed_in
from bot.store.coursework import Assignment
from bot.store.marks import Handout
from bot.tutor.turn import Turn
from content.setups import setups
from engine.findings import UnreadableError, if_readable
from engine.lessons.flow import submit
from engine.lessons.step import HINTS, Lesson
from engine.lessons.work import Work
from engine.notation.setup_task import checked_wheels, read_wheels, set_named
from engine.notation.symbols import LETTER, normalise
from engine.notation.token import written
from engine.notation.tokens import tokenise
from engine.text import Text, decimals, text

CALCULATOR = "_calc"


def calculate(lesson: Lesson, turn: Turn, typed: str) -> None:
    """The open work keeps its place. If it is of the same lesson, the answer counts as help."""
    if any(_is_withheld(lesson, *handed) for handed in turn.assigned.duties):
        turn.out.say(text("tasks.withheld"))
        turn.offer_way_back()
        return
    given = lesson.steps(Work(lesson=lesson.name))[0]
    typed = with_saved_sets(turn, typed)
    turn.assigned.refuse_twin(None, submit(lesson, given.work, given, typed).work if typed else given.work)
    try:
        result = lesson.calculate(typed) if typed else None
    except UnreadableError as error:
        turn.out.say(error.finding.marked)
        result = None
    if result is None:
        turn.out.say(text("setups.calculator", command=f"/{lesson.name}{CALCULATOR}"), *given.ask())
    else:
        turn.out.say(*result.lines, *(finding.marked for finding in result.obstacles))
        turn.out.show(result.pictures)
        if (step := turn.step) and turn.lesson.name == lesson.name and turn.work.answers:
            turn.update(turn.work.helped(step.id, HINTS))
    turn.offer_way_back()


def _is_withheld(lesson: Lesson, handout: Handout, assignment: Assignment) -> bool:
    return assignment.subject == lesson.name and not assignment.solutions and not is_handed_in(handout)


def with_saved_sets(turn: Turn, typed: str) -> str:
    """A saved set's name gives way to its wheels, so a work keeps them whatever becomes of the set."""
    tokens = (if_readable(tokenise, typed) or ()) if turn.student.wheel_sets else ()
    place = set_named(tokens)
    if place is None or (wheels := turn.student.wheel_sets.get(tokens[place].text.casefold())) is None:
        return typed
    opening = place - 1 - (tokens[place - 1].kind == "sign")
    # Last, where the list cannot run on into another number.
    return f"{written([*tokens[:opening], *tokens[place + 1 :]])}; set {' '.join(map(str, wheels))}"


def wheel_sets(turn: Turn, argument: str) -> None:
    """`name 20 25 30` saves a set, `name -` forgets it, and anything else lists them."""
    try:
        said = [_change_set(turn, argument)] if argument else []
    except UnreadableError as error:
        said = [error.finding.marked]
    rows = [text("sets.row", name=name, wheels=decimals(wheels)) for name, wheels in turn.student.wheel_sets.items()]
    turn.out.say(*said, *rows, text("sets.how"))
    turn.offer_way_back()


def _change_set(turn: Turn, argument: str) -> Text:
    limits, saved = setups().limits, dict(turn.student.wheel_sets)
    typed = re.fullmatch(
        rf"({LETTER}\w{{0,{limits.set_name_chars - 1}}})[ :=\n]+(-|\d.*)", normalise(argument), re.DOTALL
    )
    if typed is None:
        raise UnreadableError("sets.unread", most=limits.set_name_chars)
    name = typed[1].casefold()
    if typed[2] == "-":
        saved.pop(name, None)
    else:
        saved[name] = checked_wheels(read_wheels(tokenise(typed[2]))) or ()
    if len(saved) > limits.saved_sets:
        raise UnreadableError("sets.too_many", most=limits.saved_sets)
    turn.student = replace(turn.student, wheel_sets=saved)
    return text("sets.saved" if name in saved else "sets.forgotten", name=name)
