"""Putting the current question, or the closing summary, with its buttons."""

from bot.classes.boards import assignment_title
from bot.tutor.board_data import board_data
from bot.tutor.progress import work_tally
from bot.tutor.task_buttons import offer_defence
from bot.tutor.turn import Turn
from engine.lessons.flow import previous_step
from engine.lessons.kit.course import carry_on
from engine.lessons.step import AnyStep, next_hint
from engine.text import text

# Four labels of this length fit across a phone.
_SHORT_LABEL = 8


def ask(turn: Turn) -> None:
    if turn.has_work and turn.work.carried:
        before = turn.work.answers
        turn.update(carry_on(turn.lesson, turn.work))
        turn.out.say(*([text("project.carried_over")] if turn.work.answers != before else []))
    step = turn.step
    if step is None:
        _close(turn)
        return
    ids = [each.id for each in turn.lesson.steps(turn.work)]
    place = ids.index(step.id)
    heading = text("ask.numbered", number=place, total=len(ids) - 1, title=step.title)
    turn.out.say(heading if place else text("ask.first", title=step.title), *step.ask(), step.sample())
    if former := turn.work.former.get(step.id):
        turn.out.say(text("ask.former", answer=former))
    offer_step_buttons(turn, step)


def offer_step_buttons(turn: Turn, step: AnyStep) -> None:
    out = turn.out
    choices = [turn.step_button(choice, out.words.plain(choice)) for choice in step.choices()]
    out.offer(choices, per_row=4 if all(len(choice.label) <= _SHORT_LABEL for choice in choices) else 2)
    if step.rest():
        out.offer([turn.step_button(text("button.rest"), "/rest")])
    if board := step.board():
        out.mark_last(board=board_data(board, out.words))
        out.offer([turn.step_button(text("board.open"), "/board").model_copy(update={"opens": "/board"})])
    if step.id in turn.work.former:
        out.offer([turn.step_button(text("button.keep"), "/keep")])
    # The rung is in the command, so a double tap shows one hint twice and not two hints.
    hint = turn.step_button(text("button.hint"), f"/hint {next_hint(turn.work, step.id)}")
    if previous_step(turn.lesson, turn.work) is None:
        out.offer([turn.step_button(text("button.practice"), "/practice")])
        out.offer([hint, turn.button("menu")])
        return
    back, is_withheld = turn.step_button(text("button.back"), "/back"), solutions_withheld(turn)
    if not is_withheld:
        out.offer([turn.step_button(text("button.variants"), "/variants")] if step.compares else [])
        out.offer([turn.step_button(step.say(f"way.{way}"), f"/solution {way}") for way in step.ways], per_row=1)
    if is_withheld or step.ways:
        out.offer([hint, back, turn.button("menu")], per_row=3)
    else:
        out.offer([hint, turn.step_button(text("button.solution"), "/solution"), back, turn.button("menu")])


def solutions_withheld(turn: Turn) -> bool:
    return (assignment := turn.marked_for) is not None and not assignment.solutions


def _close(turn: Turn) -> None:
    turn.out.say(text("summary.heading", number=turn.number), *turn.lesson.summary(turn.work))
    turn.out.say(*work_tally(turn))
    if turn.assignment and (standing := turn.standing()):
        turn.out.say(text("tasks.handed_in", title=assignment_title(turn.assignment), score=standing.score))
        offer_defence(turn, turn.assignment)
    if sequel := turn.lesson.sequel(turn.work):
        turn.out.offer([turn.step_button(sequel[0], "/next")])
    turn.offer("report", "pictures", "steps", "progress", "menu")
