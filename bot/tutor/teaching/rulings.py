"""A teacher's ruling on a disputed answer. An accepted one counts as if it had been accepted when it was sent."""

from dataclasses import replace
from typing import Any

from bot.classes.assigned import Assigned
from bot.classes.standing import of_round, of_work
from bot.store.coursework import save_ruling
from bot.store.groups import Group
from bot.store.marks import copy_marks
from bot.store.quizzes import credit_answer
from bot.store.records import SavedWork, amend_work, credit_attempt
from bot.tutor.composer import Composer
from bot.tutor.disputes import LONGEST_QUOTE, present
from bot.tutor.notices import notice
from bot.tutor.round import Round
from bot.tutor.teaching.buttons import offer
from bot.tutor.turn import Turn
from engine.findings import UnreadableError, Verdict
from engine.lessons.flow import submit, waiting_step
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.text import Quote, text


def next_dispute(turn: Turn, group: Group, argument: str, but: int | None = None) -> None:
    waiting = [each for each in turn.records.coursework.open_disputes(group) if each.id != but]
    turn.out.say(text("dispute.waiting", count=len(waiting)) if waiting else text("dispute.none"))
    if waiting:
        present(turn, turn.out, group, waiting[0])
    offer(turn, group, "group")


def rule(turn: Turn, group: Group, argument: str, *, accepts: bool) -> None:
    found = next((each for each in turn.records.coursework.open_disputes(group) if str(each.id) == argument), None)
    if found is None:
        raise UnreadableError("dispute.not_open")
    ruling, row = "accepted" if accepts else "declined", turn.records.coursework.disputed(found)
    turn.changes.append(save_ruling(found, ruling))
    with notice(turn, found.student) as out:
        out.say(text(f"dispute.{ruling}", answer=Quote(row["text"][:LONGEST_QUOTE])))
        if accepts and found.state:
            _credit_attempt(turn, out, Work.model_validate_json(found.state), row)
        elif accepts:
            _credit_question(turn, row)
    turn.changes.append(copy_marks(found.student))
    turn.out.say(text(f"dispute.you_{ruling}"))
    next_dispute(turn, group, "", but=found.id)


def _credit_attempt(turn: Turn, out: Composer, disputed: Work, row: dict[str, Any]) -> None:
    """Repeats of the answer, and help taken while waiting for the ruling, cost nothing either."""
    student = turn.records.student_numbered(row["student"])
    assert student, "a dispute goes with its student"
    saved = turn.records.work(student, row["work"])
    assert saved, "an attempt goes with its work"
    work = Work.model_validate_json(saved.state)
    lesson, work = turn.lesson_of(work), work.model_copy(update={"help": {**work.help, row["step"]: row["help"]}})
    if work.answers == disputed.answers and (step := waiting_step(lesson, work)):
        # A verdict may have reopened an earlier step, whose answer is then the one in question.
        typed = (
            row["text"] if step.id == row["step"] else work.former.get(step.id) if "balance." in row["codes"] else None
        )
        work = work if typed is None else _passed(out, lesson, step, typed)
    attempts = [
        replace(each, verdict=Verdict.CORRECT) if (each.step, each.text) == (row["step"], row["text"]) else each
        for each in turn.records.attempts_at(student, saved.number).values()
    ]
    standing = of_work(lesson, work, attempts, saved.standing, row["at"])
    finished, marks = waiting_step(lesson, work) is None, standing.model_dump_json() if standing else None
    amended = SavedWork(saved.number, saved.lesson, work.model_dump_json(), finished, marks)
    turn.changes += [credit_attempt(row), amend_work(student.id, saved, amended)]
    turn.changes += Assigned(turn.records, turn.lessons, student).stage_marks(amended, row["at"])
    out.offer([out.button(text("button.go_on"), f"/open {saved.number}")])


def _passed(out: Composer, lesson: Lesson, step: AnyStep, typed: str) -> Work:
    if step.reads(typed) and (adopted := step.adopt(step.read(typed))):
        out.say(text("dispute.adopted", answer=adopted.text))
        return step.work.answered(step.id, adopted)
    if solution := step.solve(None):
        out.say(text("dispute.stood_in", answer=solution.answer))
        return submit(lesson, step.work, step, solution.answer).work
    out.say(text("dispute.cannot_go_on"))
    return step.work


def _credit_question(turn: Turn, row: dict[str, Any]) -> None:
    quizzes, student, number = turn.records.quizzes, row["student"], row["quiz"]
    state, before, answers = (
        quizzes.state(student, number),
        quizzes.standing(student, number),
        quizzes.results(student, number),
    )
    stored = Round.model_validate_json(state)
    results = [(right or key == row["id"], helped) for key, right, helped in answers]
    marks = [mark.model_copy(update={"right": right}) for mark, (right, _) in zip(stored.marks, results, strict=False)]
    standing = of_round(results, stored.total, closed=stored.closed, before=before, now=row["at"]) if before else None
    amended = stored.model_copy(update={"marks": marks}).model_dump_json()
    turn.changes += credit_answer(row, state, amended, standing.model_dump_json() if standing else None)
