"""What a teacher may want to ask a student about. A sign is no accusation, and never changes a mark."""

from datetime import datetime

from bot.classes.boards import Board, Row
from bot.classes.zones import local_time
from bot.store.marks import Entry
from bot.store.seats import Seat
from content.teaching import teaching
from engine.text import Quote, Text, Value, quote, text

_NAMES = 3


def signs_of(board: Board, row: Row) -> list[Text]:
    own, found = row.standing, []
    if own is None or own.finished_at is None:
        return []
    others = (each for each in board.rows if each is not row and each.standing and each.standing.teeth == own.teeth)
    if own.teeth and (alike := [quote(each.seat.name) for each in others]):
        found.append(text("sign.same_teeth", names=(*alike[:_NAMES], *(["…"] if alike[_NAMES:] else []))))
    if own.first_answer_at and not own.solutions:
        took = datetime.fromisoformat(own.finished_at) - datetime.fromisoformat(own.first_answer_at)
        if took.total_seconds() < teaching().attention.hasty_seconds * (len(own.cells) - 1):
            found.append(text("sign.hasty", seconds=round(took.total_seconds())))
    return found


def note_on_seat(seat: Seat, zone: str) -> list[Text]:
    return [text(f"sign.{seat.note}", at=local_time(seat.noted_at, zone))] if seat.note and seat.noted_at else []


def journal_line(entry: Entry, zone: str) -> Text:
    def shown(value: str | None) -> Quote:
        return local_time(value, zone) if value and entry.action == "extend" else Quote(value or "—")

    change: dict[str, Value] = {"number": entry.assignment or 0, "was": shown(entry.was), "became": shown(entry.became)}
    line = text(
        "journal.line",
        at=local_time(entry.at, zone),
        name=Quote(entry.name),
        what=text(f"journal.{entry.action}", **change),
    )
    if entry.teacher is not None:
        line = text("journal.by", line=line, teacher=Quote(entry.teacher) if entry.teacher else text("journal.owner"))
    return text("journal.commented", line=line, comment=Quote(entry.comment)) if entry.comment else line
