"""The marks that a learning system has yet to be told. They are found by comparing, so a restart loses none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime

from bot.classes.boards import Row, boards_of
from bot.store.lti import Course, Delivery, Link
from bot.store.records import Records
from engine.lessons.step import Lesson


@dataclass(frozen=True)
class Owed:
    link: Link
    subject: str
    row: Row
    delivery: Delivery


def owed_to(records: Records, lessons: Mapping[str, Lesson], course: Course, now: datetime) -> Iterator[Owed]:
    links = [each for each in records.lti.links(course.id) if each.assignment and each.lineitem]
    if not links or (group := records.groups.with_id(course.group_id or 0)) is None:
        return
    boards = {each.assignment.id: each for each in boards_of(records, lessons, group, now) if each.assignment}
    seats = {seat.student: seat.number for seat in records.seats.of(group)}
    learners = [each for each in records.lti.members(course.id) if not each.teaches]
    for link in (each for each in links if each.assignment in boards):
        rows = {row.seat.number: row for row in boards[link.assignment or 0].rows if row.is_finished}
        deliveries = records.lti.deliveries(link)
        for member in learners:
            row = rows.get(seats.get(member.student) or member.seat or 0)
            delivery = deliveries.get(member.student) or Delivery(link.id, member.student)
            if row and row.score != delivery.score:
                yield Owed(link, member.subject, row, delivery)
