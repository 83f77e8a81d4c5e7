"""`/lms`: which course a group serves, which assignment each activity opens, and what has not been sent back."""

from bot.classes.boards import assignment_title
from bot.classes.passback import owed_to, unaddressed
from bot.store.groups import Group
from bot.store.lti import Course, Link, rebind, tie
from bot.tutor.dialog import confirmed
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.naming import assignment_numbered
from bot.tutor.turn import Turn
from engine.text import Quote, quote, text

_OFFERED, _FAILURES_SHOWN = 15, 5


def lms(turn: Turn, group: Group, argument: str) -> None:
    """With a course's id it binds that course; with an activity's, and an assignment's number, it ties them."""
    lti, (named, _, number) = turn.records.lti, argument.partition(" ")
    bound = [course for course in lti.courses() if course.group_id == group.id]
    taught = [
        course for course in map(lti.course, lti.courses_taught(turn.student.id)) if course and course not in bound
    ]
    link = next((link for course in bound for link in lti.links(course.id) if str(link.id) == named), None)
    if course := next((each for each in taught if str(each.id) == named), None):
        if confirmed(
            turn, on(group, "lms", named), text("lms.confirm_bind", course=Quote(course.title), group=Quote(group.name))
        ):
            turn.changes += rebind(course, group.id)
            turn.out.say(text("marking.done"))
            offer(turn, group, "lms")
    elif link and number:
        assignment = assignment_numbered(turn, group, number)
        turn.changes.append(tie(link, assignment.id))
        turn.out.say(text("lms.tied", link=Quote(link.title), title=assignment_title(assignment)))
        offer(turn, group, "lms", "group")
    elif link:
        offer_assignments(turn, group, link)
    else:
        _show(turn, group, bound, taught)


def offer_assignments(turn: Turn, group: Group, link: Link) -> None:
    assignments = turn.records.coursework.assignments(group)
    tied = [assignment_title(each) for each in assignments if each.id == link.assignment]
    if tied:
        turn.out.say(text("lms.tied", link=Quote(link.title), title=tied[0]))
    else:
        turn.out.say(text("lms.ask_assignment" if assignments else "lms.no_assignments", link=Quote(link.title)))
    turn.out.say(*([] if link.lineitem else [text("lms.no_lineitem")]))
    others = (each for each in assignments[-_OFFERED:] if each.id != link.assignment)
    turn.out.offer(
        [button(turn, group, assignment_title(each), "lms", link.id, each.number) for each in others], per_row=1
    )
    offer(turn, group, "assign", "lms", "group")


def _show(turn: Turn, group: Group, bound: list[Course], taught: list[Course]) -> None:
    titles = {each.id: assignment_title(each) for each in turn.records.coursework.assignments(group)}
    turn.out.say(*([] if bound else [text("lms.none")]))
    for course in bound:
        links, owed = turn.records.lti.links(course.id), list(owed_to(turn.records, turn.lessons, course, turn.now))
        rows = (text("lms.link", link=Quote(each.title), title=titles.get(each.assignment or 0, "—")) for each in links)
        turn.out.say(text("lms.course", course=Quote(course.title)), *rows, text("lms.owed", count=len(owed)))
        failed = [each for each in owed if each.delivery.cause][:_FAILURES_SHOWN]
        turn.out.say(
            *(text("lms.failed", name=Quote(each.row.seat.name), cause=Quote(each.delivery.cause)) for each in failed)
        )
        if seats := unaddressed(turn.records, turn.lessons, course, turn.now):
            names = tuple(quote(seat.name) for seat in seats[:_OFFERED])
            turn.out.say(text("lms.unaddressed", count=len(seats), names=names))
        turn.out.offer([button(turn, group, quote(each.title), "lms", each.id) for each in links[:_OFFERED]], per_row=1)
    labels = {each.id: text("lms.bind", course=quote(each.title)) for each in taught[:_OFFERED]}
    turn.out.offer([button(turn, group, label, "lms", key) for key, label in labels.items()], per_row=1)
    offer(turn, group, "group")
