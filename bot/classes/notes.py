"""A student's explanatory note, for the student or for their teacher."""

from collections.abc import Mapping
from dataclasses import replace

from bot.store.records import Records, Student
from bot.store.seats import Seat
from engine.lessons.step import Lesson
from engine.lessons.work import Work
from engine.report.blocks import Report
from engine.report.compose import report_of, works_of_one_project
from engine.text import text
from engine.wording import Wording

_WORKS_LOOKED_BACK = 200


def note_of(
    records: Records, lessons: Mapping[str, Lesson], student: Student, work: Work, words: Wording, seat: Seat | None
) -> Report:
    """Of the whole project that the work belongs to."""
    saved = records.latest_works(student, skip=0, most=_WORKS_LOOKED_BACK)
    works = works_of_one_project(lessons, work, [Work.model_validate_json(each.state) for each in saved])
    made, group = report_of(lessons, works, words, text("report.own")), seat and records.groups.with_id(seat.group_id)
    return replace(made, author=seat.name, group=group.name) if seat and group else made
