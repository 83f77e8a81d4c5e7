"""What a teacher decides about one student's assignment. Each command takes a seat's and an assignment's number."""

from bot.classes.boards import assignment_title, boards_of, deadline_for
from bot.classes.names import visible
from bot.classes.notes import note_of
from bot.classes.signs import journal_line
from bot.classes.standing import Standing
from bot.classes.zones import local_time
from bot.store.coursework import Assignment
from bot.store.groups import Group
from bot.store.marks import Handout, change_mark
from bot.store.seats import Seat
from bot.tutor.dialog import await_text, confirmed, prompt
from bot.tutor.helping import number_in
from bot.tutor.notices import notice
from bot.tutor.papers import send_note
from bot.tutor.task_buttons import about
from bot.tutor.teaching.assigning import ask_deadline, deadline_in
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.naming import assignment_numbered, log, seat_numbered
from bot.tutor.teaching.people import mark_lines
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.work import Work
from engine.text import Quote, Value, text

_ENTRIES_PER_PAGE = 20
_FULL_MARKS = 100


class _Subject:
    """The mark that a command is about, and the rest of its argument."""

    def __init__(self, turn: Turn, group: Group, argument: str) -> None:
        seat, number, self.rest = [*argument.split(maxsplit=2), "", "", ""][:3]
        self.turn, self.group = turn, group
        self.seat: Seat = seat_numbered(turn, group, seat)
        self.assignment: Assignment = assignment_numbered(turn, group, number)
        self.mark = turn.records.marks.of_seat(self.seat).get(self.assignment.id) or Handout(0, self.seat.number)

    @property
    def numbers(self) -> tuple[int, int]:
        return self.seat.number, self.assignment.number

    @property
    def names(self) -> dict[str, Value]:
        return {"name": Quote(self.seat.name), "title": assignment_title(self.assignment)}

    @property
    def score(self) -> int | None:
        standing = Standing.load(self.mark.standing)
        return self.mark.override if self.mark.override is not None else standing.score if standing else None

    def change(self, **fields: object) -> None:
        self.turn.changes += change_mark(self.assignment, self.seat.number, **fields)

    def announce(self, key: str, command: str = "task", **values: Value) -> None:
        turn, reader = self.turn, self.seat.student
        with notice(turn, reader) as out:
            out.say(text(f"marking.told.{key}", title=assignment_title(self.assignment), **values))
            groups = len(turn.records.groups.of_student(reader or 0))
            out.offer([out.button(text("button.open_task"), about(command, self.assignment, groups))])
        turn.out.say(text("marking.done"))
        turn.out.offer([button(turn, self.group, Quote(self.seat.name), "student", self.seat.number)])
        offer(turn, self.group, "students", "group")


def marks(turn: Turn, group: Group, argument: str) -> None:
    own = _Subject(turn, group, argument)
    board = next(
        each for each in boards_of(turn.records, turn.lessons, group, turn.now) if each.assignment == own.assignment
    )
    row, deadline = board.row_of(own.seat), local_time(deadline_for(own.assignment, own.mark), group.zone)
    lines = mark_lines(board, row) if row else [board.title]
    turn.out.say(text("ask.first", title=Quote(own.seat.name)), *lines, text("summary.deadline", deadline=deadline))
    actions = {
        "mark": True,
        "extend": True,
        "retake": own.mark.standing and not own.assignment.stage,
        "note": row and row.work,
    }
    buttons = [
        button(turn, group, text(f"button.{name}"), name, *own.numbers) for name, holds in actions.items() if holds
    ]
    buttons += (
        [button(turn, group, text("button.redefence"), "retake", *own.numbers, "defence")] if own.mark.defended else []
    )
    turn.out.offer([*buttons, button(turn, group, Quote(own.seat.name), "student", own.seat.number)])


def mark(turn: Turn, group: Group, argument: str) -> None:
    """A score and a comment; or `-`, which brings the tutor's score back."""
    own, most = _Subject(turn, group, argument), teaching().limits.comment_chars
    typed, _, comment = visible(own.rest).partition(" ")
    score, again = number_in(typed.rstrip(",.:;")), on(group, "mark", *own.numbers)
    if not typed:
        prompt(turn, again, text("marking.ask_mark", **own.names))
        return
    if typed != "-" and (score is None or score > _FULL_MARKS or not 0 < len(comment) <= most):
        await_text(turn, again)
        raise UnreadableError("marking.not_a_mark", limit=most)
    key, said = "unmarked" if score is None else "marked", Quote(comment)
    if confirmed(
        turn, f"{again} {typed} {comment}", text(f"marking.confirm.{key}", **own.names, score=score or 0, comment=said)
    ):
        standing = Standing.load(own.mark.standing)
        became = score if score is not None else standing.score if standing else None
        own.change(override=score, comment=None if score is None else comment)
        log(
            turn, group, own.seat, "mark", of=own.assignment, change=(own.score, became), comment=comment[:most] or None
        )
        own.announce(key, score=score or 0, comment=said)


def retake(turn: Turn, group: Group, argument: str) -> None:
    """Of the work or, with `defence`, of its defence alone. The old score stands until the student begins."""
    own = _Subject(turn, group, argument)
    of_defence = own.rest.lower() == "defence"
    if own.assignment.stage:
        raise UnreadableError("marking.stage_retake")
    if (former := Standing.load(own.mark.defended if of_defence else own.mark.standing)) is None:
        raise UnreadableError("marking.not_begun")
    key = "redefence" if of_defence else "retake"
    if not confirmed(turn, on(group, "retake", argument), text(f"marking.confirm.{key}", **own.names)):
        return
    if of_defence:
        own.change(defence=None, defended=None)
        log(turn, group, own.seat, "redefence", of=own.assignment, change=(former.score, None))
    else:
        own.change(work=None, quiz=None, may_retake=True)
        log(turn, group, own.seat, "retake", of=own.assignment, change=(own.score, None))
    own.announce(key, "defend" if of_defence else "task")


def extend(turn: Turn, group: Group, argument: str) -> None:
    own = _Subject(turn, group, argument)
    if not own.rest:
        ask_deadline(turn, group, "extend", *own.numbers)
        return
    deadline = deadline_in(turn, group, own.rest, on(group, "extend", *own.numbers))
    if deadline < own.assignment.deadline:
        raise UnreadableError("marking.earlier", deadline=local_time(own.assignment.deadline, group.zone))
    shown = local_time(deadline, group.zone)
    if confirmed(
        turn, on(group, "extend", *own.numbers, shown), text("marking.confirm.extend", **own.names, deadline=shown)
    ):
        own.change(deadline=deadline)
        log(
            turn,
            group,
            own.seat,
            "extend",
            of=own.assignment,
            change=(deadline_for(own.assignment, own.mark), deadline),
        )
        own.announce("extend", deadline=shown)


def note(turn: Turn, group: Group, argument: str) -> None:
    own = _Subject(turn, group, argument)
    student = turn.records.student_numbered(own.seat.student) if own.seat.student == own.mark.student else None
    saved = turn.records.work(student, own.mark.work or 0) if student else None
    if student is None or saved is None:
        raise UnreadableError("marking.no_work")
    work = Work.model_validate_json(saved.state)
    turn.out.show(turn.lesson_of(work).pictures(work))
    send_note(turn, note_of(turn.records, turn.lessons, student, work, turn.out.words, own.seat))
    turn.out.say(text("marking.note", **own.names))
    turn.out.offer([button(turn, group, Quote(own.seat.name), "student", own.seat.number)])


def journal(turn: Turn, group: Group, argument: str) -> None:
    page = number_in(argument) or 1
    entries = turn.records.marks.journal(group, skip=(page - 1) * _ENTRIES_PER_PAGE, most=_ENTRIES_PER_PAGE + 1)
    lines = [journal_line(each, group.zone) for each in entries[:_ENTRIES_PER_PAGE]]
    turn.out.say(text("journal.heading" if lines else "journal.empty"), *lines)
    if entries[_ENTRIES_PER_PAGE:]:
        turn.out.offer([button(turn, group, text("button.next"), "journal", page + 1)])
    offer(turn, group, "group")
