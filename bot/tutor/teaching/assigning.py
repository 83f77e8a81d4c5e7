"""Setting an assignment. Each tap adds a word to `/assign SUBJECT SOURCE yes|no DEADLINE`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from itertools import islice
from random import Random

from bot.classes.boards import assignment_title, boards_of, subject_title, tally_of
from bot.classes.questions import OWN_TOPIC
from bot.classes.zones import local_time, read_deadline, zone_named
from bot.store.coursework import Assignment, add_row, remove_assignment, save_deadline
from bot.store.database import stamp
from bot.store.groups import Group, new_id
from bot.tutor.assignments import terms_of
from bot.tutor.dialog import await_text, confirmed
from bot.tutor.notices import notice
from bot.tutor.task_buttons import about
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.naming import assignment_numbered
from bot.tutor.turn import Turn, read_profile
from content.quiz import quiz_settings
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.tasks import generated_tasks, obstacle, practicum_tasks
from engine.lessons.work import Work
from engine.text import Quote, Text, text

_DAYS_OFFERED = (3, 7, 14, 28)
_TRIED, _LISTED = 12, 15
_PROJECT = "project"


def assign(turn: Turn, group: Group, argument: str) -> None:
    words = argument.lower().split()
    chosen: list[str] = []
    for question in ("subject", "source", "solutions"):
        options = _options(turn, group, question, chosen)
        if words[:1] and words[0] in options:
            chosen.append(words.pop(0))
        elif len(options) == 1:
            chosen += options
        else:
            turn.out.say(text(f"assign.ask_{question}" if chosen else "assign.ask_subject"))
            buttons = [button(turn, group, label, "assign", *chosen, name) for name, label in options.items()]
            turn.out.offer(buttons, per_row=1 if chosen else 2)
            offer(turn, group, "group")
            return
    if words:
        _create(turn, group, chosen, " ".join(words))
    else:
        ask_deadline(turn, group, "assign", *chosen)


def _lesson_for(subject: str) -> str:
    """A course project begins as a gearbox."""
    return "gearbox" if subject == _PROJECT else subject


def _options(turn: Turn, group: Group, question: str, chosen: list[str]) -> Mapping[str, Text]:
    if question == "subject":
        topics = [
            *quiz_settings().topics,
            *([OWN_TOPIC] if turn.records.coursework.questions(group.id) else []),
            "exam",
        ]
        return {name: subject_title(name) for name in (_PROJECT, *turn.lessons, *(f"quiz.{topic}" for topic in topics))}
    subject = _lesson_for(chosen[0])
    if question == "source":
        listed = turn.records.coursework.variants(group, subject)
        sources = ["generated", *(["practicum"] if subject == "gearbox" else []), *(["file"] if listed else [])]
        return {name: text(f"assign.source.{name}") for name in sources}
    kind = "solutions" if subject in turn.lessons else "hints"
    answers = {"yes": text(f"assign.{kind}_on"), "no": text(f"assign.{kind}_off")}
    return {"no": answers["no"]} if subject == "quiz.exam" else answers


def ask_deadline(turn: Turn, group: Group, command: str, *arguments: object) -> None:
    await_text(turn, on(group, command, *arguments))
    turn.out.say(text("assign.ask_deadline", zone=Quote(group.zone)))
    labels = {days: text("assign.in_days", days=days) for days in _DAYS_OFFERED}
    turn.out.offer([button(turn, group, label, command, *arguments, f"+{days}") for days, label in labels.items()])
    turn.offer("cancel")


def deadline_in(turn: Turn, group: Group, typed: str, retry: str) -> str:
    try:
        return stamp(read_deadline(typed, group.zone, turn.now))
    except UnreadableError:
        await_text(turn, retry)
        raise


def _create(turn: Turn, group: Group, chosen: list[str], typed: str) -> None:
    (subject, source, solutions), earlier = chosen, turn.records.coursework.assignments(group)
    deadline, number = (
        deadline_in(turn, group, typed, on(group, "assign", *chosen)),
        earlier[-1].number + 1 if earlier else 1,
    )
    first = Assignment(
        new_id(),
        group.id,
        number,
        _lesson_for(subject),
        source,
        solutions == "yes",
        deadline,
        group.profile,
        stamp(turn.now),
    )
    new = _in_stages(turn, group, first) if subject == _PROJECT else [first]
    if len(earlier) + len(new) > teaching().limits.assignments:
        raise UnreadableError("teacher.limit", limit=teaching().limits.assignments)
    preview = [text("assign.confirm", title=assignment_title(first), group=Quote(group.name)), terms_of(group, first)]
    if new[1:]:
        rows = (
            text("group.copied_line", title=assignment_title(each), deadline=local_time(each.deadline, group.zone))
            for each in new
        )
        preview = [text("assign.confirm_project", group=Quote(group.name)), *rows]
    if turn.confirmed is None and first.quiz is None:
        preview += _on_variants(turn, group, first)
    if confirmed(turn, on(group, "assign", *chosen, local_time(deadline, group.zone)), *preview):
        turn.changes += map(add_row, new)
        _announce(turn, group, new, "assign.announced")


def _in_stages(turn: Turn, group: Group, whole: Assignment) -> list[Assignment]:
    """Each is due at its share of the whole time, in whole days and at the same hour."""
    rules, days = teaching().project, (whole.due - turn.now).days

    def due(share: float) -> str:
        return stamp(whole.due.astimezone(zone_named(group.zone)) - timedelta(days=round((1 - share) * days)))

    stages = (
        replace(
            whole, id=new_id(), number=number, subject=f"{_PROJECT}.{name}", deadline=due(stage.due), follows=whole.id
        )
        for number, (name, stage) in enumerate(rules.stages.items(), whole.number + 1)
    )
    return [replace(whole, deadline=due(rules.kinematics_due)), *stages]


def _on_variants(turn: Turn, group: Group, assignment: Assignment) -> list[Text]:
    """Refuses an assignment that the group's rules leave unsolvable, and warns when variants must repeat."""
    blank, dice = Work(lesson=assignment.subject, profile=read_profile(group.profile)), Random(0)
    lesson = turn.lesson_of(blank)
    sources = {
        "file": iter(turn.records.coursework.variants(group, lesson.name).values()),
        "practicum": practicum_tasks(1, dice),
        "generated": generated_tasks(lesson, dice),
    }
    students = len(turn.records.seats.of(group))
    tasks = list(islice(sources[assignment.source], max(_TRIED, students)))
    example = next((task for task in tasks[:_TRIED] if obstacle(lesson, blank, task) is None), None)
    if example is None:
        raise UnreadableError("task.none_under_rules")
    few = [text("assign.few_variants", count=len(tasks))] if len(tasks) < students else []
    return [text("assign.example", source=text(f"assign.source.{assignment.source}"), task=example), *few]


def _announce(turn: Turn, group: Group, new: Sequence[Assignment], key: str) -> None:
    readers = [seat.student for seat in turn.records.seats.of(group) if seat.student and not group.archived]
    for reader in readers:
        with notice(turn, reader) as out:
            for each in new:
                out.say(text(key, title=assignment_title(each)), terms_of(group, each))
            command = about("task", new[0], len(turn.records.groups.of_student(reader)))
            out.offer([out.button(text("button.open_task"), command)])
    for each in new:
        turn.out.say(text("assign.done", title=assignment_title(each), count=len(readers)), terms_of(group, each))
    offer(turn, group, "assignments", "group")


def assignments(turn: Turn, group: Group, argument: str) -> None:
    if argument:
        one = assignment_numbered(turn, group, argument)
        turn.out.say(text("ask.first", title=assignment_title(one)), terms_of(group, one))
        actions = {"group": "button.progress", "deadline": "button.deadline", "unassign": "button.unassign"}
        turn.out.offer([button(turn, group, text(label), command, one.number) for command, label in actions.items()])
        return
    boards = boards_of(turn.records, turn.lessons, group, turn.now)[-_LISTED:]
    latest = [board.assignment for board in boards if board.assignment]
    turn.out.say(text("assign.list" if latest else "assign.none"))
    for board in boards:
        turn.out.say(text("assign.line", title=board.title, tally=tally_of(board, group.zone)))
    turn.out.offer(
        [button(turn, group, assignment_title(each), "assignments", each.number) for each in latest], per_row=1
    )
    offer(turn, group, "assign", "group")


def move_deadline(turn: Turn, group: Group, argument: str) -> None:
    number, _, typed = argument.partition(" ")
    assignment = assignment_numbered(turn, group, number)
    if not typed:
        ask_deadline(turn, group, "deadline", number)
        return
    moved = replace(assignment, deadline=deadline_in(turn, group, typed, on(group, "deadline", number)))
    preview = text("assign.confirm_deadline", title=assignment_title(moved)), terms_of(group, moved)
    if confirmed(turn, on(group, "deadline", number, local_time(moved.deadline, group.zone)), *preview):
        turn.changes.append(save_deadline(moved))
        _announce(turn, group, [moved], "assign.moved")


def withdraw(turn: Turn, group: Group, argument: str) -> None:
    assignment = assignment_numbered(turn, group, argument)
    stages = [each for each in turn.records.coursework.assignments(group) if each.follows == assignment.id]
    titles = tuple(map(assignment_title, (assignment, *stages)))
    if confirmed(turn, on(group, "unassign", argument), text("assign.confirm_withdraw", title=titles)):
        turn.changes.append(remove_assignment(assignment))
        turn.out.say(text("assign.withdrawn"))
        offer(turn, group, "assignments", "group")
