"""The "tutor is wrong" button: it brings the exact step to the teacher, who may accept the answer."""

import re
from dataclasses import replace

from bot.classes.questions import items_of
from bot.classes.standing import of_round, of_work
from bot.store.coursework import Dispute
from bot.store.database import insert, stamp, update
from bot.store.groups import Group, new_id
from bot.store.records import Student
from bot.tutor.asking import ask
from bot.tutor.composer import Composer
from bot.tutor.notices import notice
from bot.tutor.quiz.closing import right_answer
from bot.tutor.round import Round
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError, Verdict
from engine.lessons.flow import submit, waiting_step
from engine.lessons.step import AnyStep
from engine.lessons.work import Work
from engine.text import Quote, text

_ANSWER = re.compile(r"([wq])([0-9]{1,9})\.([0-9]{1,9})")
_LONGEST_QUOTE = 600


def dispute(turn: Turn, argument: str) -> None:
    """A button names its answer as `w3.7`, the seventh attempt of work 3, or `q2.5`. Other words are a comment."""
    group, named = turn.group, _ANSWER.fullmatch(argument)
    if group is None or turn.in_exam:
        raise UnreadableError("privacy.in_exam") if group else UnreadableError("dispute.no_group")
    attempt, quiz_answer, waiting = _refused_answer(turn, named)
    known = turn.records.coursework.disputes_of(turn.student.id)
    if any((each.attempt, each.quiz_answer) == (attempt, quiz_answer) for each in known):
        raise UnreadableError("dispute.already")
    if sum(each.ruling is None and each.group_id == group.id for each in known) >= teaching().limits.open_disputes:
        raise UnreadableError("dispute.too_many", limit=teaching().limits.open_disputes)
    comment = "" if named else argument[:_LONGEST_QUOTE]
    new = Dispute(new_id(), group.id, turn.student.id, attempt, quiz_answer, waiting, comment, None, stamp(turn.now))
    turn.changes.append(insert("disputes", **vars(new)))
    with notice(turn, group.teacher) as out:
        _present(turn, out, group, new)
    turn.out.say(text("dispute.sent"))
    turn.offer_way_back(can_continue=turn.step is not None)


def _refused_answer(turn: Turn, named: re.Match[str] | None) -> tuple[int | None, int | None, str | None]:
    if named[1] == "q" if named else turn.in_quiz:
        results = turn.records.quizzes.results(turn.student.id, int(named[2]) if named else turn.round.number)
        for number, right, _ in results[int(named[3]) - 1 : int(named[3])] if named else results[-1:]:
            if not right:
                return None, number, None
    elif saved := turn.records.work(turn.student, int(named[2]) if named else turn.number):
        work, attempts = (
            Work.model_validate_json(saved.state),
            [*turn.records.attempts_at(turn.student, saved.number).items()],
        )
        step = waiting_step(turn.lesson_of(work), work)
        for number, attempt in attempts[int(named[3]) - 1 : int(named[3])] if named else attempts[-1:]:
            if not Verdict(attempt.verdict).accepted:
                return number, None, step.id if step and number == attempts[-1][0] else attempt.step
    raise UnreadableError("dispute.nothing")


def _present(turn: Turn, out: Composer, group: Group, dispute: Dispute) -> None:
    row, seat = turn.records.coursework.disputed(dispute), turn.records.groups.seat_of(dispute.student)
    assert seat, "only disputes of those in the group are shown"
    heading = text("dispute.heading", name=Quote(seat.name), group=Quote(group.name))
    given = text("dispute.given", answer=Quote(row["text"][:_LONGEST_QUOTE]))
    if dispute.attempt:
        work = _work_of(turn, _student(turn, dispute), row["work"])
        lesson = turn.lesson_of(work)
        steps = lesson.steps(work)
        out.show(lesson.pictures(work)[:2])
        step = next((step for step in steps if step.id == row["step"]), None)
        so_far = [
            text("back.answered", title=s.title, answer=work.answers[s.id].text) for s in steps if s.id in work.answers
        ]
        out.say(heading, *so_far)
        if step and all(need in work.answers for need in step.needs):
            out.say(text("ask.first", title=step.title), *step.ask())
        out.say(given, text("dispute.said", words=Quote(row["said"])))
    elif item := items_of(turn.records, group).get(row["item"]):
        question = item.question(row["seed"])
        out.show(filter(None, [question.picture]))
        out.say(heading, question.ask, given, *right_answer(question))
    else:
        out.say(heading, given)
    if dispute.comment:
        out.say(text("dispute.comment", words=Quote(dispute.comment)))
    out.offer(
        [out.button(text(f"button.{name}"), f"/{name} @{group.number} {dispute.id}") for name in ("accept", "decline")]
    )


def next_dispute(turn: Turn, group: Group, argument: str, but: int | None = None) -> None:
    waiting = [each for each in turn.records.coursework.open_disputes(group) if each.id != but]
    turn.out.say(text("dispute.waiting", count=len(waiting)) if waiting else text("dispute.none"))
    if waiting:
        _present(turn, turn.out, group, waiting[0])
    turn.out.offer([turn.button("group", f"/group @{group.number}")])


def rule(turn: Turn, group: Group, argument: str, *, accepts: bool) -> None:
    found = next((each for each in turn.records.coursework.open_disputes(group) if str(each.id) == argument), None)
    if found is None:
        raise UnreadableError("dispute.not_open")
    ruling, row = "accepted" if accepts else "declined", turn.records.coursework.disputed(found)
    turn.changes.append(update("disputes", {"id": found.id}, ruling=ruling))
    if accepts:
        (_credit_attempt if found.attempt else _credit_question)(turn, found, row["work" if found.attempt else "quiz"])
    with notice(turn, found.student) as out:
        out.say(text(f"dispute.{ruling}", answer=Quote(row["text"][:_LONGEST_QUOTE])))
        if accepts and found.attempt:
            out.offer([out.button(text("button.go_on"), f"/allowed {found.id}")])
    turn.out.say(text(f"dispute.you_{ruling}"))
    next_dispute(turn, group, "", but=found.id)


def _credit_attempt(turn: Turn, dispute: Dispute, number: int) -> None:
    """The work itself is moved on in the student's own turn, which alone may change it."""
    student = _student(turn, dispute)
    saved, work = turn.records.work(student, number), _work_of(turn, student, number)
    attempts = [
        replace(each, verdict=Verdict.CORRECT) if key == dispute.attempt else each
        for key, each in turn.records.attempts_at(student, number).items()
    ]
    turn.changes.append(update("attempts", {"id": dispute.attempt}, verdict=Verdict.CORRECT))
    if saved and (standing := of_work(turn.lesson_of(work), work, attempts, saved.standing, stamp(turn.now))):
        unchanged = {"student": student.id, "number": number, "state": saved.state}
        turn.changes.append(update("works", unchanged, standing=standing.model_dump_json()))


def _credit_question(turn: Turn, dispute: Dispute, number: int) -> None:
    quizzes = turn.records.quizzes
    state = quizzes.state(dispute.student, number)
    stored, before = Round.model_validate_json(state), quizzes.standing(dispute.student, number)
    results = [
        (right or key == dispute.quiz_answer, helped) for key, right, helped in quizzes.results(dispute.student, number)
    ]
    turn.changes.append(update("quiz_answers", {"id": dispute.quiz_answer}, correct=True))
    if before:
        standing = of_round(results, stored.total, closed=stored.closed, before=before, now=stamp(turn.now))
        unchanged = {"student": dispute.student, "number": number, "state": state}
        turn.changes.append(update("quizzes", unchanged, standing=standing.model_dump_json()))


def go_on_as_allowed(turn: Turn, argument: str) -> None:
    own = turn.records.coursework.disputes_of(turn.student.id)
    found = next(
        (each for each in own if str(each.id) == argument and each.ruling == "accepted" and each.attempt), None
    )
    if found is None:
        raise UnreadableError("dispute.not_open")
    row = turn.records.coursework.disputed(found)
    turn.changes.append(update("disputes", {"id": found.id}, ruling="applied"))
    turn.switch_to(row["work"], _work_of(turn, turn.student, row["work"]))
    if (step := turn.step) and step.id == found.waiting:
        # A verdict may have reopened an earlier step, whose answer is then the one to put back.
        _pass(turn, step, row["text"] if step.id == row["step"] else turn.work.former.get(step.id, ""))
    ask(turn)


def _pass(turn: Turn, step: AnyStep, typed: str) -> None:
    try:
        adopted = step.adopt(step.read(typed))
    except UnreadableError:
        adopted = None
    if adopted:
        turn.update(turn.work.answered(step.id, adopted))
        turn.out.say(text("dispute.adopted", answer=adopted.text))
    elif solution := step.solve(None):
        turn.update(submit(turn.lesson, turn.work, step, solution.answer).work)
        turn.out.say(text("dispute.stood_in", answer=solution.answer))
    else:
        turn.out.say(text("dispute.cannot_go_on"))


def _student(turn: Turn, dispute: Dispute) -> Student:
    student = turn.records.student_numbered(dispute.student)
    assert student, "a dispute goes with its student"
    return student


def _work_of(turn: Turn, student: Student, number: int) -> Work:
    saved = turn.records.work(student, number)
    assert saved, "an attempt goes with its work"
    return Work.model_validate_json(saved.state)
