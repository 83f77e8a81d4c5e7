"""Arriving from a learning system: an instructor gets the course's group, and a learner a seat in it."""

import secrets
from dataclasses import replace

from bot.classes.links import GROUP_CODE, new_code
from bot.classes.names import fitting
from bot.store.groups import Group, Teacher, add_coteacher, add_group, new_id, remove_coteacher
from bot.store.lti import Course, Link, Member, forget_deliveries, save_course, save_link, save_member
from bot.store.seats import Seat, fill_in_seat
from bot.tutor.commands import run_command
from bot.tutor.messages import Launch
from bot.tutor.seating import ask_the_teacher, take
from bot.tutor.teaching.colleagues import next_number
from bot.tutor.teaching.lms import offer_assignments
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, text

SEATED = "lms.seated"
"""The code of a launch that has only just made or taken the seat. Sent again, it opens the assignment."""


def launch(turn: Turn, sent: Launch) -> None:
    known = turn.records.lti.course(sent.course)
    group = turn.records.groups.with_id(known.group_id or 0) if known else None
    if sent.teaches:
        group = _teach(turn, sent, group)
    elif group is None or group.archived:
        raise UnreadableError("lms.no_group")
    earlier = next((each for each in turn.records.lti.links(sent.course) if each.id == sent.link), None)
    link = Link(sent.link, sent.course, sent.link_title, sent.lineitem, earlier.assignment if earlier else None)
    turn.changes += [save_course(Course(sent.course, sent.platform, sent.course_title, group.id)), save_link(link)]
    if earlier and earlier.lineitem != link.lineitem:
        turn.changes.append(forget_deliveries(link))
    if not sent.teaches and sent.course in turn.records.lti.courses_taught(turn.student.id):
        # An owner keeps the group: they may only be trying the student's role.
        turn.changes.append(remove_coteacher(group, turn.student.id))
    listed = None if sent.teaches else _by_the_roster(turn, sent, group)
    member = Member(sent.course, turn.student.id, sent.subject, sent.teaches, listed.number if listed else None)
    turn.changes.append(save_member(member))
    if sent.teaches:
        offer_assignments(turn, group, link)
    elif group in turn.groups:
        tied = [each.number for each in turn.records.coursework.assignments(group) if each.id == link.assignment]
        run_command(turn, f"/task {tied[0]} {group.id}" if tied else "/tasks")
    else:
        _seat(turn, sent, group, listed)
        if link.assignment and group in turn.groups:
            turn.codes = [SEATED]


def _teach(turn: Turn, sent: Launch, group: Group | None) -> Group:
    """The course's group, under this teacher's own number."""
    me, most = turn.student.id, teaching().limits.coteachers
    own = next((each for each in turn.records.groups.of_teacher(me) if group and each.id == group.id), None)
    if group and not own and len(turn.records.groups.teachers(group)[1:]) >= most:
        raise UnreadableError("teacher.limit", limit=most)
    turn.student = replace(turn.student, teacher_key=turn.student.teacher_key or secrets.token_urlsafe(16))
    if own:
        turn.student = replace(turn.student, chosen_group=own.number)
        return own
    if group:
        turn.changes.append(add_coteacher(group.id, Teacher(me, number := next_number(turn), sent.name)))
        return replace(group, number=number)
    made = Group(new_id(), me, next_number(turn), sent.course_title, new_code(GROUP_CODE), turn.zone_name, None)
    turn.changes.append(add_group(made))
    turn.out.say(text("lms.group_made", name=Quote(made.name)))
    return made


def _by_the_roster(turn: Turn, sent: Launch, group: Group) -> Seat | None:
    """By ID, or else by e-mail; never a seat that another user of the platform has."""
    others = [each for each in turn.records.lti.members(sent.course) if each.student != turn.student.id]
    held = {each.student for each in others}, {each.seat for each in others}
    seats = [
        seat for seat in turn.records.seats.of(group) if seat.student not in held[0] and seat.number not in held[1]
    ]
    for field in ("ident", "email"):
        wanted = (getattr(sent, field) or "").casefold()
        found = [seat for seat in seats if wanted and (getattr(seat, field) or "").casefold() == wanted]
        if len(found) == 1:
            return found[0]
    return None


def _seat(turn: Turn, sent: Launch, group: Group, listed: Seat | None) -> None:
    seats = turn.records.seats.of(group)
    marked = {mark.seat for mark, each in turn.assigned.duties if each.group_id == group.id}
    # Leaving and coming back under another name would be a way to start afresh.
    listed = next((seat for seat in seats if seat.number in marked and not seat.student), listed)
    if listed and listed.student:
        turn.out.say(text("lms.other_account", name=Quote(listed.name)))
        turn.out.offer([turn.out.button(text("lms.move_here"), f"/join {group.code}")])
        return
    fits = [listed] if listed else fitting(sent.name, seats)
    is_anothers = not listed and any(
        seat.student or (seat.email and sent.email) or (seat.ident and sent.ident) for seat in fits
    )
    if fits[1:] or is_anothers:
        ask_the_teacher(turn, group, sent.name)
    else:
        take(turn, group, fits[0] if fits else sent.name)
        turn.changes.append(fill_in_seat(group, turn.student.id, sent.email, sent.ident))
