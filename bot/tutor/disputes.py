"""The "tutor is wrong" button: it brings the exact step to the teacher."""

import re

from bot.store.coursework import Dispute, add_row
from bot.store.database import stamp
from bot.store.groups import Group, new_id
from bot.tutor.composer import Composer
from bot.tutor.notices import to_teachers
from bot.tutor.quiz.closing import right_answer
from bot.tutor.round import question_answered
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError, Verdict
from engine.lessons.flow import answered_steps, waiting_step
from engine.lessons.work import Work
from engine.text import Quote, text

LONGEST_QUOTE = 600
_ANSWER = re.compile(r"([wq])([0-9]{1,9})\.([0-9]{1,9})")


def dispute(turn: Turn, argument: str) -> None:
    """A button names its answer as `w3.7`, the seventh attempt of work 3, or `q2.5`. Other words are a comment."""
    named = _ANSWER.fullmatch(argument)
    group = _marked_by(turn, named) or turn.group
    if group is None or turn.in_exam:
        raise UnreadableError("privacy.in_exam") if group else UnreadableError("dispute.no_group")
    attempt, quiz_answer, state = _refused_answer(turn, named)
    known = turn.records.coursework.disputes_of(turn.student.id)
    if any((each.attempt, each.quiz_answer) == (attempt, quiz_answer) for each in known):
        raise UnreadableError("dispute.already")
    if sum(each.ruling is None and each.group_id == group.id for each in known) >= teaching().limits.open_disputes:
        raise UnreadableError("dispute.too_many", limit=teaching().limits.open_disputes)
    comment = "" if named else argument[:LONGEST_QUOTE]
    new = Dispute(new_id(), group.id, turn.student.id, attempt, quiz_answer, state, comment, None, stamp(turn.now))
    turn.changes.append(add_row(new))
    for out, as_theirs in to_teachers(turn, group):
        present(turn, out, as_theirs, new)
    turn.out.say(text("dispute.sent"))
    turn.offer_way_back()


def _marked_by(turn: Turn, named: re.Match[str] | None) -> Group | None:
    """An old button may be about another group's work than the open one."""
    for mark, assignment in turn.assigned.duties if named else ():
        if named and int(named[2]) in ((mark.work,) if named[1] == "w" else (mark.quiz, mark.defence)):
            return next((group for group in turn.groups if group.id == assignment.group_id), None)
    return None


def _refused_answer(turn: Turn, named: re.Match[str] | None) -> tuple[int | None, int | None, str | None]:
    """An attempt's id with its work's state, or a quiz answer's id."""
    which = slice(int(named[3]) - 1, int(named[3])) if named else slice(-1, None)
    if named[1] == "q" if named else turn.in_quiz:
        results = turn.records.quizzes.results(turn.student.id, int(named[2]) if named else turn.round.number)
        for number, right, _ in results[which]:
            if not right:
                return None, number, None
    elif saved := turn.records.work(turn.student, int(named[2]) if named else turn.number):
        for number, attempt in [*turn.records.attempts_at(turn.student, saved.number).items()][which]:
            if not Verdict(attempt.verdict).accepted:
                return number, None, saved.state
    raise UnreadableError("dispute.nothing")


def present(turn: Turn, out: Composer, group: Group, dispute: Dispute) -> None:
    row, seat = turn.records.coursework.disputed(dispute), turn.records.seats.taken_by(group, dispute.student)
    assert seat, "only disputes of those in the group are shown"
    heading = text("dispute.heading", name=Quote(seat.name), group=Quote(group.name))
    given = text("dispute.given", answer=Quote(row["text"][:LONGEST_QUOTE]))
    if dispute.state:
        work = Work.model_validate_json(dispute.state)
        lesson = turn.lesson_of(work)
        out.show(lesson.pictures(work)[:2])
        so_far = answered_steps(lesson, work)
        out.say(
            heading, *(text("back.answered", title=step.title, answer=work.answers[step.id].text) for step in so_far)
        )
        for step in (step for step in lesson.steps(work) if step.id == row["step"]):
            is_open = (waiting := waiting_step(lesson, work)) is not None and waiting.id == step.id
            out.say(text("ask.first", title=step.title), *(step.ask() if is_open else ()))
        out.say(given, text("dispute.said", words=Quote(row["said"])))
    elif question := question_answered(turn.records, group.id, row):
        out.show(filter(None, [question.picture]))
        out.say(heading, question.ask, given, *right_answer(question))
    else:
        out.say(heading, given)
    if dispute.comment:
        out.say(text("dispute.comment", words=Quote(dispute.comment)))
    out.offer(
        [out.button(text(f"button.{name}"), f"/{name} @{group.number} {dispute.id}") for name in ("accept", "decline")]
    )
