"""The marks that a learning system has yet to be told. They are found by comparing, so a restart loses none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime

from bot.classes.boards import Row, boards_of
from bot.store.lti import Course, Delivery, Link, Member
from bot.store.records import Records
from bot.store.seats import Seat
from engine.lessons.step import Lesson


@dataclass(frozen=True)
class Owed:
    link: Link
    subject: str
    row: Row
    delivery: Delivery

    @property
    def score(self) -> int | None:
        """None takes back a mark that no longer stands."""
        return self.row.score if self.row.is_finished else None


def owed_to(records: Records, lessons: Mapping[str, Lesson], course: Course, now: datetime) -> Iterator[Owed]:
    for link, rows, learners in _columns(records, lessons, course, now):
        deliveries = records.lti.deliveries(link)
        for row in rows:
            if member := learners.get(row.seat.number):
                delivery = deliveries.get(member.student) or Delivery(link.id, member.student)
                owed = Owed(link, member.subject, row, delivery)
                # A request that timed out may have arrived all the same.
                if owed.score != delivery.score or delivery.failures:
                    yield owed


def unaddressed(records: Records, lessons: Mapping[str, Lesson], course: Course, now: datetime) -> list[Seat]:
    """Seats with a mark to send, and no user of the platform to send it to."""
    columns = _columns(records, lessons, course, now)
    found = (row.seat for _, rows, users in columns for row in rows if row.is_finished and row.seat.number not in users)
    return list(dict.fromkeys(found))


def _columns(
    records: Records, lessons: Mapping[str, Lesson], course: Course, now: datetime
) -> Iterator[tuple[Link, list[Row], dict[int, Member]]]:
    """Each activity that takes marks, with its assignment's rows, and the course's learners by their seats."""
    links = [each for each in records.lti.links(course.id) if each.assignment and each.lineitem]
    if not links or (group := records.groups.with_id(course.group_id or 0)) is None:
        return
    rows = {each.assignment.id: each.rows for each in boards_of(records, lessons, group, now) if each.assignment}
    seats = {seat.student: seat.number for seat in records.seats.of(group)}
    members = [each for each in records.lti.members(course.id) if not each.teaches]
    # Whoever sits in a seat goes before one whom the roster links to it.
    learners = {each.seat: each for each in members if each.seat and each.student not in seats}
    learners |= {seats[each.student]: each for each in members if each.student in seats}
    for link in links:
        yield link, rows.get(link.assignment or 0, []), learners
