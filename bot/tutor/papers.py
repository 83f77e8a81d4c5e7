"""Homework checked in the chat, and the report made from a student's accepted work."""

import re

from bot.classes.notes import note_of
from bot.documents.bundle import FIGURES, NOTE, STORED_REPORT
from bot.documents.reading import pasted, read_document
from bot.store.records import SavedWork, save_work
from bot.tutor.dialog import prompt
from bot.tutor.notices import send_file
from bot.tutor.turn import Turn, read_profile
from content.limits import limits
from engine.findings import UnreadableError
from engine.homework.review import Review, review
from engine.lessons.work import Work
from engine.notation.statements import statements
from engine.notation.token import shape
from engine.notation.tokens import tokenise
from engine.report.blocks import Report
from engine.text import text

_MISTAKES_SHOWN = 25
_LONGEST_WORKING = 5
_FEWEST_IN_A_SERIES = 4


def is_homework(turn: Turn, typed: str) -> bool:
    """Whether a message with no command is a page to check. Working that the waiting step can read is its answer."""
    step, (first, *rest) = turn.step, typed.strip().split("\n")
    calculations = sum(len(each.members) > 1 and len(each.members[0]) > 1 for each in statements(typed))
    if len(rest) < 2:
        is_a_task = calculations > 0 and any(each.is_whole_task(typed) for each in turn.lessons.values())
        return step is None and calculations > 0 and not is_a_task
    if step and turn.work.answers and step.reads(typed) and not turn.lessons["gearbox"].is_whole_task(first):
        return False
    is_a_task = turn.lessons["gearbox"].is_whole_task(first)
    follows_a_task = is_a_task and any(_is_a_row(line) for line in rest)
    # A few lines at a waiting step are its working, though it cannot read them.
    return follows_a_task or (calculations > 1 and (step is None or len(rest) >= _LONGEST_WORKING))


def is_a_page(typed: str) -> bool:
    """Whether a message with too much in it to be a task or an answer may be homework."""
    return typed.strip().count("\n") > _LONGEST_WORKING and len(typed) <= limits().typed.message_chars


def _is_a_row(line: str) -> bool:
    return bool(line.strip()) and "n" * _FEWEST_IN_A_SERIES in re.sub("[;,/]", "", shape(tokenise(line)))


def check(turn: Turn, typed: str) -> None:
    if turn.in_exam:
        raise UnreadableError("privacy.in_exam")
    if not typed and turn.upload is None:
        prompt(turn, "/check", text("check.how"))
        return
    paper = pasted(typed) if turn.upload is None else read_document(turn.upload)
    found = review(paper, turn.lessons, read_profile(turn.group.profile if turn.group else None))
    for work in found.works:
        turn.assigned.refuse_twin(None, work)
    turn.codes = list(dict.fromkeys(each.finding.code for each in found.findings))
    for paragraph in found.lines(_MISTAKES_SHOWN):
        turn.out.say(*paragraph)
    if found.resume:
        _keep(turn, found, found.resume)
    turn.offer_way_back()


def _keep(turn: Turn, found: Review, work: Work) -> None:
    """Beside the open work, which keeps its place."""
    latest = next(iter(turn.records.latest_works(turn.student, skip=0, most=1)), None)
    number, state = latest.number if latest else 0, work.model_dump_json()
    if latest is None or latest.state != state:
        number += 1
        turn.changes.append(save_work(turn.student.id, SavedWork(number, work.lesson, state, finished=False), turn.now))
    turn.out.offer([turn.button("from_mistake" if found.mistakes else "from_paper", f"/open {number}")])


def report(turn: Turn, argument: str) -> None:
    if not turn.has_work or not turn.work.answers:
        raise UnreadableError("report.no_work")
    seat = turn.records.seats.taken_by(turn.group, turn.student.id) if turn.group else None
    send_note(turn, note_of(turn.records, turn.lessons, turn.student, turn.work, turn.out.words, seat))
    turn.offer_way_back()


def send_note(turn: Turn, note: Report) -> None:
    stored = STORED_REPORT.dump_json(note)
    send_file(turn, NOTE, stored, text("note.caption"), is_a_report=True)
    if note.figures:
        send_file(turn, FIGURES, stored, text("report.figures_caption"), is_a_report=True)
