"""Commands that move between steps and works."""

from bot.tutor.answering import answer
from bot.tutor.asking import ask
from bot.tutor.helping import number_in
from bot.tutor.turn import Turn
from engine.lessons.flow import answered_steps, previous_step, reopen, waiting_step
from engine.lessons.work import Work
from engine.text import Text, quote, text

_WORKS_PER_PAGE = 8


def back(turn: Turn, argument: str) -> None:
    """The argument names a step, and may go on with its new answer."""
    name, _, typed = argument.partition(" ")
    named = next((step for step in answered_steps(turn.lesson, turn.work) if step.id == name), None)
    target = named if argument else previous_step(turn.lesson, turn.work)
    if target is None:
        turn.out.say(text("back.no_such_step", typed=quote(argument)) if argument else text("back.at_start"))
    elif turn.marked_for and target.id == turn.lesson.steps(turn.work)[0].id:
        turn.out.say(text("tasks.givens_fixed"))
    else:
        before = answered_steps(turn.lesson, turn.work)
        turn.update(reopen(turn.lesson, turn.work, target.id))
        if dropped := tuple(step.title for step in before if step.id not in (*turn.work.answers, target.id)):
            turn.out.say(text("back.dropped", steps=dropped))
        if typed and (step := turn.step) and step.id == name:
            answer(turn, step, typed)
            return
    ask(turn)


def steps(turn: Turn, argument: str) -> None:
    answered = answered_steps(turn.lesson, turn.work)
    if not answered:
        ask(turn)
        return
    turn.out.say(
        text("back.choose"),
        *(text("back.answered", title=step.title, answer=turn.work.answers[step.id].text) for step in answered),
    )
    turn.out.offer([turn.step_button(step.title, f"/back {step.id}") for step in answered])
    turn.offer("continue")


def pictures(turn: Turn, argument: str) -> None:
    drawn = turn.lesson.pictures(turn.work)
    if not drawn:
        turn.out.say(text("menu.no_pictures"))
    turn.out.show(drawn)
    turn.offer("continue", "menu")


def works(turn: Turn, argument: str) -> None:
    page = number_in(argument) or 1
    saved = turn.records.latest_works(turn.student, skip=(page - 1) * _WORKS_PER_PAGE, most=_WORKS_PER_PAGE + 1)
    shown = saved[:_WORKS_PER_PAGE]
    lines = [_describe(turn, each.number, Work.model_validate_json(each.state)) for each in shown]
    turn.out.say(text("works.heading" if shown else "works.none"), *lines)
    opens = [turn.out.button(text("button.open", number=each.number), f"/open {each.number}") for each in shown]
    turn.out.offer(opens, per_row=4)
    turn.out.offer([*([turn.button("next", f"/works {page + 1}")] if saved != shown else []), turn.button("menu")])


def open_work(turn: Turn, argument: str) -> None:
    saved = turn.records.work(turn.student, number_in(argument) or 0)
    if saved is None:
        turn.out.say(text("works.no_such_work"))
        works(turn, "")
        return
    turn.switch_to(saved.number, Work.model_validate_json(saved.state))
    turn.out.say(_describe(turn, saved.number, turn.work))
    ask(turn)


def _describe(turn: Turn, number: int, work: Work) -> Text:
    lesson = turn.lesson_of(work)
    givens, step = work.answers.get(lesson.steps(work)[0].id), waiting_step(lesson, work)
    return text(
        "works.line",
        number=number,
        task=givens.text if givens else text(f"{lesson.name}.title"),
        state=text("works.at_step", title=step.title) if step else text("works.finished"),
    )
