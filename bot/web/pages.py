"""What each page of the dashboard holds. The templates escape every value."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from aiohttp import web
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from bot.classes.boards import (
    FLAGS,
    boards_of,
    flagged_anywhere,
    most_pressing,
    refusals,
    subject_title,
    tally_of,
    unasked_board,
)
from bot.classes.gradebook import state_of
from bot.classes.notes import note_of
from bot.classes.question_figures import question_figures
from bot.classes.signs import journal_line, note_on_seat, signs_of
from bot.classes.standing import Standing
from bot.classes.zones import local_time
from bot.store.groups import Group
from bot.store.records import SavedWork, Student
from bot.store.seats import Seat
from bot.tutor.round import question_answered
from bot.tutor.teaching.people import mark_lines
from bot.tutor.tutor import Tutor
from content.catalog import language_for
from engine.lessons.registry import lesson_of
from engine.lessons.work import Work
from engine.pictures import CELL_SIGNS, Picture
from engine.report.blocks import Report
from engine.text import Value, text
from engine.wording import Wording

_WORKS_PER_PAGE, _ANSWERS_PER_PAGE = 5, 60
_MISCONCEPTIONS, _UNREAD, _ENTRIES = 8, 20, 50


@cache
def _templates() -> Environment:
    return Environment(
        loader=PackageLoader("bot.web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(template: str, words: Wording, **values: Any) -> str:
    def say(key: str, /, **fields: Value) -> str:
        return words.say(key, **fields)

    def marked(value: Value) -> Markup:
        return Markup(words.markup(value))

    helpers = {"say": say, "plain": words.plain, "marked": marked, "gist": words.gist, "signs": CELL_SIGNS}
    return _templates().get_template(template).render(language=words.language, **helpers, **values)


def refusal(request: web.Request, cause: str) -> web.Response:
    """`cause` is a message's key."""
    page = render("refusal.html", Wording(language_for(request.headers.get("Accept-Language"))), cause=cause)
    return web.Response(text=page, status=403, content_type="text/html", headers={"Cache-Control": "no-store"})


@dataclass(frozen=True)
class Pages:
    tutor: Tutor
    group: Group
    words: Wording
    teacher: int

    def board(self, of: str | None) -> str:
        records, lessons, group, now = self.tutor.records, self.tutor.lessons, self.group, self.tutor.clock()
        boards, worked = boards_of(records, lessons, group, now), records.reports.lessons_worked(group, lessons)
        named = [each for each in boards if each.assignment and str(each.assignment.number) == of]
        if of and of in worked:
            named = [unasked_board(records, lessons[of], group, now)]
        board = named[0] if named else most_pressing(records, lessons, group, boards, now)
        watched = named or [board, *(each for each in boards if each is not board)]
        (misconceptions, unread), seats = refusals(records, board), records.seats.of(group)
        names = {seat.student: seat for seat in seats}
        return self._render(
            "board.html",
            board=board,
            flagged={flag: flagged_anywhere(watched, flag) for flag in FLAGS},
            state_of=state_of,
            absent=[seat for seat in seats if seat.student is None and not seat.note],
            noticed=[
                *((seat, each) for seat in seats for each in note_on_seat(seat, group.zone)),
                *((row.seat, each) for row in board.rows for each in signs_of(board, row)),
            ],
            claims=len(records.seats.claims(group)),
            assignments=[(each, tally_of(each, group.zone)) for each in boards],
            lessons={name: subject_title(name) for name in worked},
            misconceptions=misconceptions[:_MISCONCEPTIONS],
            unread=unread[:_UNREAD],
            disputes=[
                (names[each.student], records.coursework.disputed(each))
                for each in records.coursework.open_disputes(group)
            ],
        )

    def questions(self) -> str:
        return self._render("questions.html", figures=question_figures(self.tutor.records, self.group))

    def student(self, number: int, page: int) -> str:
        records, group = self.tutor.records, self.group
        if (seat := records.seats.numbered(group, number)) is None:
            raise web.HTTPNotFound
        student, works, answers = records.student_numbered(seat.student), [], []
        if student:
            works = records.latest_works(student, skip=(page - 1) * _WORKS_PER_PAGE, most=_WORKS_PER_PAGE + 1)
            answers = records.reports.quiz_answers(
                student.id, skip=(page - 1) * _ANSWERS_PER_PAGE, most=_ANSWERS_PER_PAGE + 1
            )
        boards = boards_of(records, self.tutor.lessons, group, self.tutor.clock())
        rows = [(board, row) for board in boards if (row := board.row_of(seat))]
        asked = ((each, question_answered(records, group.id, each)) for each in answers[:_ANSWERS_PER_PAGE])
        return self._render(
            "student.html",
            seat=seat,
            notes=note_on_seat(seat, group.zone),
            marks=[mark_lines(board, row) for board, row in rows],
            journal=[
                journal_line(each, group.zone) for each in records.marks.journal(group, seat=number, most=_ENTRIES)
            ],
            works=[self._work(student, each) for each in works[:_WORKS_PER_PAGE] if student],
            assigned={row.work: text("dashboard.assigned", title=board.title) for board, row in rows if row.work},
            answers=[(each, question.ask if question else "—") for each, question in asked],
            page=page,
            has_more=bool(works[_WORKS_PER_PAGE:] or answers[_ANSWERS_PER_PAGE:]),
        )

    def note(self, seat_number: int, number: int) -> Report:
        seat, student = self._seated(seat_number)
        saved = self.tutor.records.work(student, number)
        work = Work.model_validate_json(saved.state) if saved else None
        if work is None or not work.answers:
            raise web.HTTPNotFound
        return note_of(self.tutor.records, self.tutor.lessons, student, work, self.words, seat)

    def picture(self, seat: int, number: int, place: int) -> Picture:
        saved = self.tutor.records.work(self._seated(seat)[1], number)
        work = Work.model_validate_json(saved.state) if saved else None
        pictures = lesson_of(self.tutor.lessons, work).pictures(work) if work else ()
        if place >= len(pictures):
            raise web.HTTPNotFound
        return pictures[place]

    def _seated(self, number: int) -> tuple[Seat, Student]:
        seat = self.tutor.records.seats.numbered(self.group, number)
        student = self.tutor.records.student_numbered(seat.student) if seat else None
        if seat is None or student is None:
            raise web.HTTPNotFound
        return seat, student

    def _work(self, student: Student, saved: SavedWork) -> dict[str, Any]:
        work = Work.model_validate_json(saved.state)
        lesson = lesson_of(self.tutor.lessons, work)
        titles = {step.id: step.title for step in lesson.steps(work)}
        attempts = self.tutor.records.reports.attempts(student.id, saved.number)
        return {
            "number": saved.number,
            "title": subject_title(work.lesson),
            "finished": saved.finished,
            "has_note": bool(work.answers),
            "standing": Standing.model_validate_json(saved.standing) if saved.standing else None,
            "attempts": [(titles.get(each["step"], each["step"]), each) for each in attempts],
            "pictures": [text(f"picture.{picture.kind}.title") for picture in lesson.pictures(work)],
        }

    def _render(self, template: str, **values: Any) -> str:
        group = self.group
        others = self.tutor.records.groups.of_teacher(self.teacher)
        shared = {
            "group": group,
            "groups": [each for each in others if not each.archived],
            "home": f"/teacher/{group.number}",
        }
        return render(template, self.words, when=lambda at: local_time(at, group.zone), **shared, **values)
