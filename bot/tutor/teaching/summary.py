"""Who is stuck and what to explain again, in one screen."""

from collections.abc import Sequence
from statistics import fmean
from textwrap import shorten

from bot.classes.boards import FLAGS, Board, Flag, Row, boards_of, flagged_anywhere, most_pressing, refusals, tally_of
from bot.classes.links import dashboard_link, site_for
from bot.classes.signs import signs_of
from bot.classes.zones import local_time
from bot.store.groups import Group
from bot.store.seats import Seat
from bot.tutor.teaching.buttons import button, offer
from bot.tutor.teaching.naming import assignment_numbered
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.pictures import Bar, BarSection, BarsPicture, HeatMapPicture, Picture
from engine.text import Quote, Text, Value, quote, text

_LONGEST_GIST = 220
_NAMES, _MISCONCEPTIONS, _ROWS_DRAWN, _OTHER_ASSIGNMENTS = 5, 3, 30, 6


def summary(turn: Turn, group: Group, argument: str) -> None:
    """Of one assignment; or of them all, with the most pressing in detail."""
    boards, seats = boards_of(turn.records, turn.lessons, group, turn.now), turn.records.seats.of(group)
    if argument:
        named = assignment_numbered(turn, group, argument)
        boards = [board for board in boards if board.assignment == named]
    board = most_pressing(turn.records, turn.lessons, group, boards, turn.now)
    turn.out.show(_pictures(turn, board) if board.columns else ())
    _roll_call(turn, group, seats)
    others = [each for each in boards if each is not board]
    if board.columns or board.assignment:
        flagged = ((flag, flagged_anywhere([board, *others], flag)) for flag in FLAGS)
        turn.out.say(*_headline(board, group), *(_names(board, flag, rows) for flag, rows in flagged if rows))
    if signed := [quote(row.seat.name) for row in board.rows if signs_of(board, row)]:
        turn.out.say(text("summary.signs", count=len(signed), names=_some(signed)))
    others = sorted(others, key=lambda each: each.finished == len(each.rows))[:_OTHER_ASSIGNMENTS]
    for other in others:
        turn.out.say(text("assign.line", title=other.title, tally=tally_of(other, group.zone)))
    turn.out.offer(
        [button(turn, group, each.title, "group", each.assignment.number) for each in others if each.assignment],
        per_row=1,
    )
    misconceptions, unread = refusals(turn.records, board)
    if misconceptions:
        turn.out.say(text("summary.explain"))
    for each in misconceptions[:_MISCONCEPTIONS]:
        example = each.examples[0]
        gist = Quote(
            shorten(example.said, _LONGEST_GIST, placeholder="…") or turn.out.words.gist(f"finding.{each.code}")
        )
        turn.out.say(
            text("summary.misconception", step=example.step, count=each.students, gist=gist, typed=quote(example.typed))
        )
    if unread:
        turn.out.say(text("summary.unread", count=len(unread)))
    if disputes := turn.records.coursework.open_disputes(group):
        turn.out.say(text("dispute.waiting", count=len(disputes)))
        offer(turn, group, "disputes")
    offer(
        turn, group, "dashboard", "students", "assign", "assignments", "tell", "invite", "export", "journal", "settings"
    )
    turn.offer("teacher", "menu")


def _headline(board: Board, group: Group) -> list[Text]:
    scores = [row.score or 0 for row in board.rows if row.is_finished]
    lines = [text("ask.first", title=board.title)]
    if board.assignment:
        lines.append(text("summary.deadline", deadline=local_time(board.assignment.deadline, group.zone)))
    begun = sum(row.score is not None for row in board.rows)
    lines.append(
        text("summary.counts", finished=len(scores), working=begun - len(scores), idle=len(board.rows) - begun)
    )
    lines += [text("summary.mean", score=round(fmean(scores)))] if scores else []
    if column := board.drop_off:
        lines.append(text("summary.drop_off", step=column.title, count=column.waiting))
    return lines


def _roll_call(turn: Turn, group: Group, seats: Sequence[Seat]) -> None:
    has_roster = any(seat.listed for seat in seats)
    lists = {
        "unlisted": [seat for seat in seats if has_roster and not seat.listed],
        "erased": [seat for seat in seats if seat.note == "erased"],
    }
    absent, claims = sum(seat.student is None and not seat.note for seat in seats), turn.records.seats.claims(group)
    turn.out.say(
        text("summary.group", name=Quote(group.name), joined=sum(seat.student is not None for seat in seats)),
        *([text("summary.archived")] if group.archived else []),
        *([text("summary.absent", count=absent)] if absent else []),
        *(text(f"summary.{key}", names=_some([quote(seat.name) for seat in own])) for key, own in lists.items() if own),
        *([text("claim.waiting", count=len(claims))] if claims else []),
    )
    offer(turn, group, *(["claims"] if claims else []))


def _some(names: Sequence[Value]) -> tuple[Value, ...]:
    return (*names[:_NAMES], *(["…"] if names[_NAMES:] else []))


def _names(shown: Board, flag: Flag, rows: Sequence[tuple[Board, Row]]) -> Text:
    def named(board: Board, row: Row) -> Value:
        places: list[Value] = [] if board is shown else [board.title]
        places += [board.title_of(row.standing.waiting)] if row.standing and flag == "stuck" else []
        return (
            text("summary.at_step", name=quote(row.seat.name), step=tuple(places)) if places else quote(row.seat.name)
        )

    return text(
        "summary.flagged", flag=text(f"flag.{flag}"), count=len(rows), names=_some([named(*each) for each in rows])
    )


def _pictures(turn: Turn, board: Board) -> list[Picture]:
    plain, columns = turn.out.words.plain, board.columns
    neediest = sorted(board.rows, key=lambda row: ("stuck" not in row.flags, row.is_finished, not row.standing))
    rows = tuple((row.seat.name, tuple(row.cell(each.name) for each in columns)) for row in neediest[:_ROWS_DRAWN])
    bars = tuple(Bar(plain(each.title), each.passed, each.of, each is board.drop_off) for each in columns)
    return [
        HeatMapPicture(tuple(plain(each.title) for each in columns), rows, len(neediest) - len(rows)),
        BarsPicture((BarSection(plain(board.title), bars),), "drop_off"),
    ]


def dashboard(turn: Turn, group: Group, argument: str) -> None:
    link = dashboard_link(turn.records.groups, turn.student.teacher_key or "", group.number, turn.now)
    if link is None:
        raise UnreadableError("dashboard.no_server")
    if site_for(turn.records.groups, is_remote=turn.is_remote) is None:
        raise UnreadableError("dashboard.no_site")
    turn.out.say(text("dashboard.link", link=Quote(link), minutes=teaching().access.link_minutes))
    offer(turn, group, "group")
