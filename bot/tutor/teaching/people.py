"""A group's students one by one, and messages to them."""

import re

from bot.classes.boards import Board, Row, boards_of
from bot.classes.gradebook import state_of
from bot.classes.signs import note_on_seat, signs_of
from bot.classes.zones import local_time
from bot.store.groups import Group
from bot.store.seats import remove_seat
from bot.tutor.dialog import confirmed, prompt
from bot.tutor.helping import number_in
from bot.tutor.notices import notice
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.naming import seat_numbered
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, Text, quote, text

_PER_PAGE, _MARKS_OFFERED = 30, 12
_TO_ONE = re.compile(r"#([0-9]{1,9})(?:\s+|$)")


def students(turn: Turn, group: Group, argument: str) -> None:
    """The argument is a page, or part of a name."""
    page, seats = number_in(argument) or 1, turn.records.seats.of(group)
    if argument and not argument.isdecimal():
        seats = [seat for seat in seats if argument.casefold() in seat.name.casefold()]
    shown = seats[(page - 1) * _PER_PAGE : page * _PER_PAGE]
    turn.out.say(text("people.heading" if shown else "people.none", name=Quote(group.name), count=len(seats)))
    labels = [quote(seat.name) if seat.student else text("people.absent", name=quote(seat.name)) for seat in shown]
    turn.out.offer(
        [button(turn, group, label, "student", seat.number) for label, seat in zip(labels, shown, strict=True)]
    )
    if seats[page * _PER_PAGE :]:
        turn.out.offer([button(turn, group, text("button.next"), "students", page + 1)])
    offer(turn, group, "group")


def student(turn: Turn, group: Group, argument: str) -> None:
    seat = seat_numbered(turn, group, argument)
    has_roster = any(each.listed for each in turn.records.seats.of(group))
    about = [text("people.seen", at=local_time(seat.seen_at, group.zone))] if seat.seen_at else []
    about += note_on_seat(seat, group.zone) or ([] if seat.student else [text("people.not_joined")])
    about += [text("quiz.own_words", words=Quote(each)) for each in (seat.email, seat.ident) if each]
    about += [text("people.unlisted")] if has_roster and not seat.listed else []
    turn.out.say(text("ask.first", title=Quote(seat.name)), *about)
    boards = boards_of(turn.records, turn.lessons, group, turn.now)
    for board in boards:
        if row := board.row_of(seat):
            turn.out.say(*mark_lines(board, row))
    marks = ((board.title, board.assignment.number) for board in boards[-_MARKS_OFFERED:] if board.assignment)
    turn.out.offer([button(turn, group, title, "marks", seat.number, number) for title, number in marks], per_row=1)
    write = [button(turn, group, text("button.write"), "tell", f"#{seat.number}")] if seat.student else []
    actions = [*(["approve"] if has_roster and not seat.listed else []), "rename", "merge", "remove"]
    turn.out.offer([*write, *(button(turn, group, text(f"button.{each}"), each, seat.number) for each in actions)])
    offer(turn, group, "dashboard", "students")


def mark_lines(board: Board, row: Row) -> list[Text]:
    lines = [text("people.state", title=board.title, state=state_of(row))]
    if own := row.standing:
        lines.append(text("people.score", **own.model_dump(include={"score", "mistakes", "hints", "solutions"})))
        lines += (
            [text("people.at_step", step=board.title_of(own.waiting))] if own.waiting and not row.is_finished else []
        )
    lines += [text("people.defence", score=row.defence)] if row.defence is not None else []
    if row.mark.override is not None:
        lines.append(text("people.override", score=row.mark.override, comment=Quote(row.mark.comment or "")))
    lines += [text("people.may_retake")] if row.mark.may_retake else []
    return lines + [text("sign.line", sign=each) for each in signs_of(board, row)]


def remove(turn: Turn, group: Group, argument: str) -> None:
    seat = seat_numbered(turn, group, argument)
    if confirmed(turn, on(group, "remove", seat.number), text("people.confirm_remove", name=Quote(seat.name))):
        turn.changes += remove_seat(seat)
        with notice(turn, seat.student) as out:
            out.say(text("people.you_are_removed", group=Quote(group.name)))
        turn.out.say(text("people.removed", name=Quote(seat.name)))
        offer(turn, group, "students", "group")


def tell(turn: Turn, group: Group, argument: str) -> None:
    """To the group or, after `#5`, to the student in that seat."""
    one = _TO_ONE.match(argument)
    seats = [seat_numbered(turn, group, one[1])] if one else turn.records.seats.of(group)
    readers, words = [seat for seat in seats if seat.student], argument[one.end() :] if one else argument
    whom = Quote(seats[0].name) if one else text("people.everyone", name=Quote(group.name), count=len(readers))
    if len(words) > teaching().limits.notice_chars:
        raise UnreadableError("read.too_long", limit=teaching().limits.notice_chars)
    if not words:
        prompt(turn, on(group, "tell", argument), text("people.ask_words", whom=whom))
    elif confirmed(turn, on(group, "tell", argument), text("people.confirm_tell", whom=whom, words=Quote(words))):
        for seat in readers:
            with notice(turn, seat.student) as out:
                out.say(text("people.from_teacher", group=Quote(group.name), words=Quote(words)))
        turn.out.say(text("people.told", count=len(readers)))
        offer(turn, group, "group")
