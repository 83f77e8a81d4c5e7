"""The gradebook, with a row for each student; and the same marks in the form that Moodle imports."""

import csv
import io
from collections.abc import Mapping, Sequence
from datetime import datetime

from bot.classes.boards import Board, Row, boards_of
from bot.classes.sheets import Field, write_sheet
from bot.classes.signs import note_on_seat
from bot.classes.zones import local_time
from bot.store.groups import Group
from bot.store.records import Records
from bot.store.seats import Seat
from engine.lessons.step import Lesson
from engine.text import Quote, Text, text
from engine.wording import Wording

# Programs read the first two sets of columns by their places, so the other two follow them all.
_TOTALS = ("name", "group", "seen", "works", "questions", "unaided")
_OF_AN_ASSIGNMENT = ("score", "state", "mistakes", "hints", "solutions", "task")
_OF_A_SEAT = ("email", "ident", "total", "note")
_OF_HANDING_IN = ("handed_in", "defence", "own_score", "comment")


def state_of(row: Row) -> Text:
    state = "finished" if row.is_finished else "begun" if row.standing else "not_begun"
    return text(f"state.late_{state}" if "late" in row.flags else f"state.{state}")


def gradebook(
    records: Records, lessons: Mapping[str, Lesson], groups: Sequence[Group] | None, words: Wording, now: datetime
) -> list[list[Field]]:
    """With no groups named, it holds everyone: those in no group go by their accounts."""
    chosen = records.groups.every() if groups is None else groups
    boards = [(group, board) for group in chosen for board in boards_of(records, lessons, group, now)]
    titles = [
        text("gradebook.of_group", group=Quote(group.name), title=board.title) if chosen[1:] else board.title
        for group, board in boards
    ]

    def headings(once: Sequence[str], for_each: Sequence[str]) -> list[Field]:
        own = [words.say(f"gradebook.{name}", title=title) for title in titles for name in for_each]
        return [*(words.say(f"gradebook.{name}") for name in once), *own]

    table = [headings(_TOTALS, _OF_AN_ASSIGNMENT) + headings(_OF_A_SEAT, _OF_HANDING_IN)]
    by_seat = [{(group.id, row.seat.number): row for row in board.rows} for group, board in boards]
    for group in chosen:
        for seat in records.seats.of(group):
            rows = [each.get((group.id, seat.number)) for each in by_seat]
            scores = [row.score for row in rows if row and row.score is not None]
            note = " ".join(map(words.plain, note_on_seat(seat, group.zone))) or None
            table.append(
                [
                    *_totals(records, seat.name, group.name, seat.student, seat.seen_at, group.zone),
                    *(field for row in rows for field in _marks(row, words)),
                    *(seat.email, seat.ident, sum(scores) if scores else None, note),
                    *(field for row in rows for field in _handing_in(row, group.zone)),
                ]
            )
    for each in records.reports.students_in_no_group() if groups is None else ():
        totals = _totals(records, each["account"], None, each["id"], each["seen_at"], "UTC")
        table.append(totals + [None] * (len(table[0]) - len(totals)))
    return table


def for_moodle(boards: Sequence[Board], seats: Sequence[Seat], words: Wording) -> tuple[bytes, list[Seat]]:
    """A CSV with commas, and the seats left out of it: Moodle refuses a whole file for one row that names nobody."""
    known = [seat for seat in seats if seat.email or seat.ident]
    scores = [{row.seat.number: row.score for row in board.rows} for board in boards]
    table: list[list[Field]] = [
        [
            *(words.say(f"gradebook.{name}") for name in ("name", "ident", "email")),
            *(words.plain(each.title) for each in boards),
        ],
    ]
    for seat in known:
        table.append([seat.name, seat.ident, seat.email, *(each.get(seat.number) for each in scores)])
    guarded, file = write_sheet(table, "csv").decode("utf-8-sig"), io.StringIO()
    csv.writer(file).writerows(csv.reader(io.StringIO(guarded, newline=""), delimiter=";"))
    return file.getvalue().encode(), [seat for seat in seats if seat not in known]


def _totals(
    records: Records, name: str, group: str | None, student: int | None, seen_at: str | None, zone: str
) -> list[Field]:
    if student is None:
        return [name, group, None, None, None, None]
    totals = records.reports.totals(student)
    seen = str(local_time(seen_at, zone)) if seen_at else None
    return [name, group, seen, totals["works"], totals["questions"], totals["unaided"]]


def _marks(row: Row | None, words: Wording) -> list[Field]:
    if row is None:
        return [None] * len(_OF_AN_ASSIGNMENT)
    counts = (row.standing.mistakes, row.standing.hints, row.standing.solutions) if row.standing else (0, 0, 0)
    return [row.score or 0, words.plain(state_of(row)), *counts, row.mark.task]


def _handing_in(row: Row | None, zone: str) -> list[Field]:
    if row is None:
        return [None] * len(_OF_HANDING_IN)
    own = row.standing
    at = str(local_time(own.finished_at, zone)) if own and own.finished_at else None
    return [at, row.defence, own.score if own and row.mark.override is not None else None, row.mark.comment]
