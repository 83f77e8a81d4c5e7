"""A student's assignments: their list, and opening one."""

from dataclasses import replace

from bot.classes.assigned import Assigned, is_handed_in
from bot.classes.boards import assignment_title, deadline_for
from bot.classes.standing import Standing
from bot.classes.zones import local_time
from bot.store.coursework import Assignment
from bot.store.groups import Group
from bot.store.marks import Handout
from bot.store.records import Student
from bot.store.seats import Seat
from bot.tutor.handing_out import hand_out, open_quiz, open_stage
from bot.tutor.navigation import open_work
from bot.tutor.task_buttons import about
from bot.tutor.turn import Turn
from engine.text import Quote, Text, text

_TASKS_LISTED = 12


def list_tasks(turn: Turn, argument: str) -> None:
    if not turn.groups:
        turn.out.say(text("tasks.no_group"))
        turn.offer("join", "menu")
        return
    _fetch_works(turn)
    for group in turn.groups:
        seat = turn.records.seats.taken_by(group, turn.student.id)
        list_tasks_of(turn, group, turn.records.marks.of_seat(seat) if seat else {})
    turn.offer("privacy", "menu")


def _former_accounts(turn: Turn) -> list[tuple[Seat, Student]]:
    """Those that still hold the works of a seat which the teacher has passed to this one."""
    seats = filter(None, (turn.records.seats.taken_by(group, turn.student.id) for group in turn.groups))
    held = {(seat, mark.student) for seat in seats for mark in turn.records.marks.of_seat(seat).values()}
    found = ((seat, turn.records.student_numbered(other)) for seat, other in held if other != turn.student.id)
    return [(seat, former) for seat, former in found if former]


def _fetch_works(turn: Turn) -> None:
    """In the student's own turn, since the teacher's cannot number their works safely."""
    number = turn.records.work_counts(turn.student)[0] + 1
    for seat, former in _former_accounts(turn):
        changes, number = Assigned(turn.records, turn.lessons, former).moved_to(turn.student, seat, number, turn.now)
        turn.changes += changes
        turn.out.say(text("tasks.fetched"))


def list_tasks_of(turn: Turn, group: Group, marks: dict[int, Handout]) -> None:
    own = turn.records.coursework.assignments(group)
    own.sort(key=lambda each: (is_handed_in(marks.get(each.id)), deadline_for(each, marks.get(each.id))))
    lines = [_line(group, each, marks.get(each.id)) for each in own]
    turn.out.say(text("tasks.heading" if own else "tasks.none", group=Quote(group.name)), *lines)
    for each in own[:_TASKS_LISTED]:
        title = assignment_title(each)
        label = text("gradebook.of_group", group=Quote(group.name), title=title) if turn.groups[1:] else title
        turn.out.offer([turn.out.button(label, about("task", each, len(turn.groups)))])


def terms_of(group: Group, assignment: Assignment, mark: Handout | None = None) -> Text:
    help_given = ("hints" if assignment.quiz else "solutions") + ("_on" if assignment.solutions else "_off")
    deadline = local_time(deadline_for(assignment, mark), group.zone)
    return text("tasks.terms", deadline=deadline, zone=Quote(group.zone), help=text(f"tasks.{help_given}"))


def _line(group: Group, assignment: Assignment, mark: Handout | None) -> Text:
    own = mark or Handout(assignment.id, None)
    standing, defended = Standing.load(own.standing), Standing.load(own.defended)
    states = [text("state.begun" if standing else "state.not_begun")]
    if standing and standing.finished_at:
        states = [text("tasks.score", score=standing.score, hints=standing.hints, solutions=standing.solutions)]
    if own.override is not None:
        states = [text("tasks.override", score=own.override, comment=Quote(own.comment or ""))]
    states += [text("tasks.defended", score=defended.score)] if defended and defended.finished_at else []
    states += [text("tasks.may_retake")] if own.may_retake else []
    title, terms = assignment_title(assignment), terms_of(group, assignment, mark)
    return text("tasks.line", title=title, state=tuple(states), terms=terms)


def task_named(turn: Turn, argument: str) -> tuple[Group, Seat, Assignment] | None:
    """By its number and, among several groups, its group's id."""
    number, _, group_id = argument.partition(" ")
    for group in (each for each in turn.groups if group_id in ("", str(each.id))):
        found = (each for each in turn.records.coursework.assignments(group) if str(each.number) == number)
        if (assignment := next(found, None)) and (seat := turn.records.seats.taken_by(group, turn.student.id)):
            turn.student = replace(turn.student, home_group=group.id)
            return group, seat, assignment
    return None


def open_task(turn: Turn, argument: str) -> None:
    if _former_accounts(turn) or (named := task_named(turn, argument)) is None:
        list_tasks(turn, "")
        return
    group, seat, assignment = named
    mark = turn.records.marks.of_seat(seat).get(assignment.id) or Handout(assignment.id, seat.number)
    turn.out.say(text("tasks.opened", title=assignment_title(assignment)), terms_of(group, assignment, mark))
    if assignment.stage:
        open_stage(turn, seat, assignment)
    elif mark.student == turn.student.id and mark.work:
        open_work(turn, str(mark.work))
    elif is_handed_in(mark) or (assignment.quiz and not open_quiz(turn, seat, assignment, mark)):
        turn.out.say(text("tasks.taken_once"))
        list_tasks(turn, "")
    elif not assignment.quiz:
        hand_out(turn, group, seat, assignment, mark)


def back_from_a_twin(turn: Turn, assignment: Assignment) -> None:
    turn.out.say(text("finding.task.twin", title=assignment_title(assignment)))
    open_task(turn, f"{assignment.number} {assignment.group_id}")
