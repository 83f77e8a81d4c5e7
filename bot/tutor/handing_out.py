"""Dealing a seat its variant or its questions. What the seat has used up stays used up under any account."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from random import Random

from bot.classes.assigned import is_handed_in
from bot.classes.questions import OWN_TOPIC, items_of
from bot.classes.standing import Standing, with_spent
from bot.classes.twins import are_twins
from bot.store.coursework import Assignment
from bot.store.database import stamp
from bot.store.groups import Group
from bot.store.marks import Handout, change_mark
from bot.store.seats import Seat
from bot.tutor.answering import take
from bot.tutor.asking import ask
from bot.tutor.dialog import confirmed
from bot.tutor.project import project
from bot.tutor.quiz.asking import ask_question
from bot.tutor.quiz.dealing import seeded, spread
from bot.tutor.quiz.starting import begin, held_by_a_test
from bot.tutor.round import Mode, Round
from bot.tutor.task_buttons import about
from bot.tutor.turn import Turn, read_profile
from content.quiz import quiz_settings
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.step import Lesson
from engine.lessons.tasks import generated_tasks, obstacle, practicum_tasks, with_a_power
from engine.lessons.work import Work
from engine.text import text

_CANDIDATES = 60
_PROOFS = 12
_AFRESH = dict.fromkeys(("standing", "defence", "defended", "override", "comment")) | {"may_retake": False}


def hand_out(turn: Turn, group: Group, seat: Seat, assignment: Assignment, mark: Handout) -> None:
    stages = [each for each in turn.records.coursework.assignments(group) if each.follows == assignment.id]
    blank, task = _variant(turn, group, seat, assignment, mark, needs_power=bool(stages))
    turn.start_with(blank)
    _record(turn, assignment, mark, task=task, work=turn.number)
    for stage in stages:
        turn.changes += change_mark(stage, seat.number, student=turn.student.id, **(_AFRESH if mark.may_retake else {}))
    rule = teaching().score
    turn.out.say(text("tasks.score_rule", mistake=100 * rule.mistake, hint=100 * rule.hint))
    take(turn, turn.lesson.steps(turn.work)[0], task, by_tutor=True)
    if not mark.may_retake:
        _take_up(turn, assignment, mark)
    ask(turn)


def _record(turn: Turn, assignment: Assignment, mark: Handout, **dealt: str | int) -> None:
    fields = {"student": turn.student.id, **dealt, **(_AFRESH if mark.may_retake else {})}
    turn.changes += change_mark(assignment, mark.seat or 0, **fields)
    others = [duty for duty in turn.assigned.duties if duty[1].id != assignment.id]
    turn.assigned.duties[:] = [*others, (Handout(**vars(mark) | fields), assignment)]


def _take_up(turn: Turn, assignment: Assignment, mark: Handout) -> None:
    """The mistakes and help of the seat's former account, and any that this one has had with the same task."""
    recent = turn.records.works_touched_since(turn.student, assignment.created_at)
    twins = [each for each in recent if are_twins(turn.lessons, turn.work, Work.model_validate_json(each.state))]
    before = turn.work
    turn.update(with_spent(before, map(Standing.load, (mark.standing, *(each.standing for each in twins)))))
    if turn.work != before:
        turn.out.say(text("tasks.spent_before"))


def _variant(
    turn: Turn, group: Group, seat: Seat, assignment: Assignment, mark: Handout, *, needs_power: bool
) -> tuple[Work, str]:
    """Under the group's rules as they stand or, if an edit has left no variant solvable, as they stood."""
    dice = Random(f"{group.name}:{assignment.number}:{seat.number}")
    for profile in dict.fromkeys(map(read_profile, (group.profile, assignment.profile))):
        blank = Work(lesson=assignment.subject, profile=profile)
        lesson = turn.lesson_of(blank)
        fresh = _candidates(turn, group, seat, assignment, lesson, dice)
        tasks = chain([mark.task] if mark.task and not mark.may_retake else [], fresh)
        powered = (with_a_power(task, dice) if needs_power else task for task in tasks)
        if task := next((task for task in islice(powered, _PROOFS) if obstacle(lesson, blank, task) is None), None):
            return blank, task
    raise UnreadableError("task.none_solvable")


def _candidates(
    turn: Turn, group: Group, seat: Seat, assignment: Assignment, lesson: Lesson, dice: Random
) -> Iterator[str]:
    """The variant that the roster names; otherwise first those that the fewest classmates have."""
    first, tasks = seat.variant or seat.number, turn.records.marks.tasks_handed(assignment)
    handed = Counter([*tasks, *(task.rpartition(" N=")[0] for task in tasks if " N=" in task)])
    if assignment.source == "file":
        listed = turn.records.coursework.variants(group, lesson.name)
        reserved = {each.variant for each in turn.records.seats.of(group)}
        order = sorted(listed, key=lambda n: (n != seat.variant, handed[listed[n]], n in reserved, n != first))
        return (listed[number] for number in order)
    if assignment.source == "generated":
        unused = (task for task in generated_tasks(lesson, dice) if not handed[task])
        return chain(unused, sorted(dict.fromkeys(tasks), key=handed.__getitem__))
    return (task for task in islice(practicum_tasks(first, dice), _CANDIDATES) if not handed[task])


def open_stage(turn: Turn, seat: Seat, stage: Assignment) -> None:
    """It goes on from the project's own kinematics, whatever else the student has open."""
    mark = turn.records.marks.of_seat(seat).get(stage.follows or 0)
    work = turn.assigned.work(mark.work) if mark and mark.student == turn.student.id else None
    if work is None or mark is None or not is_handed_in(mark):
        raise UnreadableError("task.kinematics_first")
    turn.switch_to(mark.work or 0, work)
    project(turn, "next")


def open_quiz(turn: Turn, seat: Seat, assignment: Assignment, mark: Handout) -> bool:
    """False when the seat's one try was begun under another account, and ends where that left it."""
    if held_by_a_test(turn):
        return True
    if mark.quiz and mark.student == turn.student.id:
        turn.begin_round(Round.model_validate_json(turn.records.quizzes.state(turn.student.id, mark.quiz)))
        ask_question(turn)
    elif (standing := Standing.load(mark.standing)) and not mark.may_retake:
        ended = standing.model_copy(update={"finished_at": stamp(turn.now)})
        turn.changes += change_mark(assignment, seat.number, student=None, standing=ended.model_dump_json())
        return False
    else:
        _deal_quiz(turn, assignment, mark)
    return True


def _deal_quiz(turn: Turn, assignment: Assignment, mark: Handout) -> None:
    settings, is_exam = quiz_settings(), assignment.quiz == "exam"
    rules = text("quiz.exam_rules", count=settings.rounds.exam, minutes=settings.rounds.exam_minutes)
    if is_exam and not confirmed(turn, about("task", assignment, len(turn.groups)), rules):
        return
    dice = Random(f"{assignment.number}:{turn.student.id}" + f":{turn.next_round_number}" * mark.may_retake)
    topics = settings.topics if is_exam else [assignment.quiz or ""]
    count = settings.rounds.exam if assignment.quiz in ("exam", OWN_TOPIC) else settings.rounds.topic
    deals = seeded(spread(items_of(turn.records, assignment.group_id), topics, count, dice), dice)
    if not deals:
        raise UnreadableError("task.none_solvable")
    mode: Mode = "exam" if is_exam else "topic"
    begin(turn, mode, assignment.quiz, deals, assigned=assignment.group_id, hints=bool(assignment.solutions))
    _record(turn, assignment, mark, quiz=turn.round.number)
