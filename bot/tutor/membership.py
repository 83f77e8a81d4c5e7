"""Coming in by a code, as a student or a teacher."""

from datetime import timedelta

from bot.classes.links import GROUP_CODE, INVITATION_CODE, digest, read_code
from bot.classes.names import person_name
from bot.store.groups import Invitation, record_guess, spend_invitation
from bot.tutor.assignments import list_tasks
from bot.tutor.dialog import await_text, prompt
from bot.tutor.messages import WEB
from bot.tutor.seating import sit_down
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, text


def claim_invitation(turn: Turn, typed: str) -> Invitation:
    _allow_a_guess(turn)
    found = turn.records.groups.claim_invitation(digest(read_code(typed)), turn.student.id, turn.now)
    if found is None:
        raise _wrong_guess(turn, UnreadableError("code.no_invitation"))
    turn.changes.append(spend_invitation(found))
    return found


def is_invitation(typed: str) -> bool:
    return len(read_code(typed)) == INVITATION_CODE


def join(turn: Turn, argument: str) -> None:
    """`/join CODE NAME`, of which each part is asked for if it is missing."""
    if not argument:
        prompt(turn, "/join", text("join.ask_code"))
        return
    code, _, name = (argument, "", "") if len(read_code(argument)) == GROUP_CODE else argument.partition(" ")
    _allow_a_guess(turn)
    group = turn.records.groups.with_code(read_code(code))
    if group is None or group.archived:
        raise _wrong_guess(turn, UnreadableError("code.no_group"))
    if group in turn.groups and not name:
        turn.out.say(text("join.already", group=Quote(group.name)))
        list_tasks(turn, "")
        return
    await_text(turn, f"/join {group.code}")
    if name:
        sit_down(turn, group, person_name(name))
        return
    turn.out.say(
        text("join.heading", group=Quote(group.name)), text("privacy.teacher_sees"), text("privacy.marks_stay")
    )
    turn.out.say(text("join.ask_name"))
    turn.offer("cancel")


def _allow_a_guess(turn: Turn) -> None:
    access, guesses = teaching().access, turn.records.groups.wrong_guesses
    since, account = turn.now - timedelta(minutes=access.guess_minutes), turn.student.account
    crowded = account.startswith(WEB) and guesses("web", since) >= access.web_guesses
    if crowded or guesses(account, since) >= access.guesses:
        raise UnreadableError("code.too_many_guesses", minutes=access.guess_minutes)


def _wrong_guess(turn: Turn, error: UnreadableError) -> UnreadableError:
    turn.changes.append(record_guess(turn.student.account, turn.now))
    return error
