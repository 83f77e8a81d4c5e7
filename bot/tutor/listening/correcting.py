"""A given or a choice that the student puts right in the middle of a work."""

from bot.tutor.answering import feedback, take
from bot.tutor.asking import ask
from bot.tutor.listening.choices import choice_named, reopened
from bot.tutor.menus import stay
from bot.tutor.turn import Turn
from engine.lessons.correction import corrected, new_values, replayed
from engine.lessons.flow import submit
from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.step import AnyStep
from engine.lessons.work import Work
from engine.text import text


def correct(turn: Turn, typed: str) -> None:
    if choice := choice_named(turn.lesson, turn.work, turn.step, typed):
        _change_choice(turn, choice, new_values(typed))
    else:
        _change_givens(turn, typed)


def _change_choice(turn: Turn, choice: AnyStep, typed: str) -> None:
    """A value that the step refuses changes nothing and costs no try, since the step was not asked."""
    turn.leave_quiz()
    before, (work, step) = turn.work, reopened(turn.lesson, turn.work, choice)
    trial = submit(turn.lesson, work, step, typed)
    if not trial.verdict.accepted:
        reasons = (each.text for each in trial.check.findings if each.verdict is trial.verdict)
        turn.out.say(text("talk.choice_stays", title=step.title), *reasons)
    elif trial.work.answers[step.id].text == before.answers[step.id].text:
        turn.out.say(text("talk.same_choice", title=step.title))
    else:
        turn.update(work)
        turn.out.say(text("talk.choice_changed", title=step.title))
        change = replayed(turn.lesson, before, take(turn, step, typed))
        turn.update(change.work)
        turn.out.say(*([text("talk.fallen", steps=change.fallen)] if change.fallen else []))
    ask(turn)


def _change_givens(turn: Turn, typed: str) -> None:
    if turn.marked_for:
        stay(turn, text("tasks.givens_fixed"))
        return
    turn.leave_quiz()
    change, given = corrected(turn.lesson, turn.work, typed), turn.lesson.steps(turn.work)[0]
    if not change.outcome.verdict.accepted:
        turn.out.say(text("talk.not_corrected"), *feedback(change.outcome, given, is_a_trial=True))
    elif change.work == turn.work:
        turn.out.say(text("talk.same_givens"))
    elif _is_in_a_project(turn, turn.work) and not _is_in_a_project(turn, change.work):
        turn.out.say(text("project.given_by_the_box"))
    else:
        turn.update(turn.admit(change.work))
        turn.out.say(text("talk.corrected"), *feedback(change.outcome, given))
        if change.fallen or len(change.work.answers) > 1:
            turn.out.say(text("talk.fallen", steps=change.fallen) if change.fallen else text("talk.all_hold"))
    ask(turn)


def _is_in_a_project(turn: Turn, work: Work) -> bool:
    return isinstance(turn.lesson, DossierLesson) and turn.lesson.subject(work)[0] is not None
