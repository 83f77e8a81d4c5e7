"""A student's buttons and commands that name an assignment."""

from bot.store.coursework import Assignment
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.lessons.kit.course import DRIVE_LESSONS
from engine.text import text


def about(command: str, assignment: Assignment, groups: int) -> str:
    """For a student in several groups, it names the group too."""
    return f"/{command} {assignment.number}" + (f" {assignment.group_id}" if groups > 1 else "")


def offer_defence(turn: Turn, assignment: Assignment) -> None:
    """Of a work that is handed in."""
    is_defended = any(mark.defended for mark, each in turn.assigned.duties if each.id == assignment.id)
    if assignment.subject in DRIVE_LESSONS and not is_defended:
        turn.out.say(text("defence.offer", **teaching().defence.model_dump()))
        turn.out.offer([turn.button("defend", about("defend", assignment, len(turn.groups)))])
