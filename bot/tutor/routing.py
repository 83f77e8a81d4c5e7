"""The path of an event: to its text, from the text to its intent, and from the intent to its handler."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from bot.classes.assigned import TwinTaskError
from bot.classes.tables.reading import is_a_list
from bot.documents.reading import is_a_document
from bot.tutor import assignments, lookup, menus, papers, reminders
from bot.tutor.answering import answer, answer_steps, ask_back
from bot.tutor.beginning import begin
from bot.tutor.calculating import with_saved_sets
from bot.tutor.commands import command_in, refusable, run_command
from bot.tutor.dialog import Pending, take_pending
from bot.tutor.launching import launch
from bot.tutor.listening import correcting, explaining, talking
from bot.tutor.listening.classifier import classify
from bot.tutor.listening.heard import Heard
from bot.tutor.listening.labels import labelled_command
from bot.tutor.menus import stay
from bot.tutor.messages import Event, Launch
from bot.tutor.quiz import answering as quiz
from bot.tutor.teaching import desk
from bot.tutor.turn import Turn
from bot.uploads import too_large
from content.limits import limits
from engine.findings import UnreadableError, Verdict
from engine.lessons.step import Lesson
from engine.notation.intents import Intent
from engine.notation.talk import Talk
from engine.notation.tokens import tokenise
from engine.text import text

_TALK: dict[Intent, Callable[[Turn, str], None]] = {
    Intent.HINT: talking.hint,
    Intent.EXPLAIN: explaining.explain,
    Intent.WHAT_IF: explaining.what_if,
    Intent.CORRECTION: correcting.correct,
    Intent.BACK: talking.back,
    Intent.RESTART: talking.restart,
    Intent.PICTURE: talking.picture,
    Intent.STATUS: talking.status,
    Intent.REPORT: talking.report,
    Intent.MENU: menus.menu,
    Intent.SOLUTION: talking.solution,
    Intent.SMALLTALK: talking.smalltalk,
    Intent.UNCLEAR: talking.unclear,
}
# After these prompts the student may just as well go on answering, so the next message is theirs only if it fits.
_FITS: dict[str, Callable[[str], bool]] = {
    "/decode": lookup.decodes,
    "/ref": lookup.finds_a_card,
    "/remind": reminders.is_a_time,
}
# An answer that was read, but is not whole yet, is no miss.
_UNDERSTOOD = ("list.missing", "values.needed", "given.needs")


def route(turn: Turn, event: Event) -> None:
    try:
        refusable(turn, partial(_event, turn, event))
    except TwinTaskError as twin:
        turn.codes = ["task.twin"]
        refusable(turn, partial(assignments.back_from_a_twin, turn, twin.assignment))


def _event(turn: Turn, event: Event) -> None:
    pending = take_pending(turn)
    if event.kind == "text":
        _message(turn, event.text, pending)
    elif event.kind == "button":
        stamp, bar, command = event.text.partition("|")
        if bar and stamp in ("", str(turn.student.moves)):
            _message(turn, command, pending if command.startswith("/") else None)
        else:
            stay(turn, text("event.stale_button"))
    elif event.kind == "launch":
        launch(turn, Launch.model_validate_json(event.text))
    elif event.kind == "file" and event.file is not None:
        refusable(turn, partial(_file, turn, event.file, pending))
    else:
        stay(turn, text(f"event.{event.kind}"))


def _file(turn: Turn, content: bytes, pending: Pending | None) -> None:
    if len(content) > limits().typed.file_bytes:
        raise too_large()
    turn.upload = content
    awaited_by = pending.command.partition(" ")[0] if pending and not pending.needs_confirming else None
    may_import = turn.student.teacher_key and awaited_by != "/check"
    if may_import and (awaited_by == "/import" or not is_a_document(content) or is_a_list(content)):
        desk.command("import", turn, "")
    else:
        papers.check(turn, "")


def _message(turn: Turn, typed: str, pending: Pending | None) -> None:
    reply = _yes_or_no(turn, typed) if pending and pending.needs_confirming else None
    if pending and reply == "/confirm":
        turn.confirmed, typed = pending.data, pending.command
        _handle(turn, typed, Heard(Intent.COMMAND, typed) if command_in(typed) else Heard(Intent.ANSWER))
        return
    awaits_text = pending is not None and not pending.needs_confirming and not command_in(typed)
    if pending and awaits_text and labelled_command(turn, typed) != "/cancel":
        typed = f"{pending.command} {typed}" if _FITS.get(pending.command, bool)(typed) else typed
    typed = reply or typed
    _handle(turn, typed, classify(turn, typed if command_in(typed) else with_saved_sets(turn, typed)))


def _yes_or_no(turn: Turn, typed: str) -> str | None:
    """The command that a reply to a question of the tutor's stands for."""
    if "/confirm" in (typed.strip(), labelled_command(turn, typed)):
        return "/confirm"
    with suppress(UnreadableError):
        talk = Talk(tokenise(typed))
        if len(talk.words) == 1 and not talk.numbers and not talk.is_question and not command_in(typed):
            return "/confirm" if talk.has("yes") else "/cancel" if talk.has("no") else None
    return None


def _handle(turn: Turn, typed: str, heard: Heard) -> None:
    turn.intent = heard.intent
    if heard.command:
        run_command(turn, heard.command)
    elif heard.lesson:
        _task(turn, heard.lesson, typed)
    elif heard.is_doubtful:
        ask_back(turn, typed)
    elif heard.intent is Intent.ANSWER:
        _answer(turn, typed)
    else:
        _TALK[heard.intent](turn, typed)


def _task(turn: Turn, lesson: Lesson, typed: str) -> None:
    step = turn.step
    if step and not turn.work.answers and lesson.name == turn.lesson.name:
        turn.leave_quiz()
        _noting_misses(turn, typed, partial(answer, turn, step, with_saved_sets(turn, typed)))
    else:
        has_givens = bool(Talk(tokenise(typed)).numbers) or lesson.mentions_givens(typed)
        begin(lesson, turn, typed if has_givens else "")


def _answer(turn: Turn, typed: str) -> None:
    step = turn.step
    if turn.is_quizzed:
        _noting_misses(turn, typed, partial(quiz.act, turn, quiz.typed_answer, typed))
    elif step is None or quiz.may_be_late(turn, typed):
        turn.leave_quiz()
        stay(turn, text("quiz.is_over"))
    else:
        turn.leave_quiz()
        _noting_misses(turn, typed, partial(answer_steps, turn, step, typed))


def _noting_misses(turn: Turn, typed: str, action: Callable[[], None]) -> None:
    action()
    if turn.verdict is Verdict.UNREADABLE and not any(each in code for code in turn.codes for each in _UNDERSTOOD):
        talking.note_miss(turn, typed)
