"""The defence: a few timed questions, with no help, on the design that the student has handed in."""

from itertools import cycle, islice
from random import Random

from bot.classes.assigned import is_handed_in
from bot.store.marks import change_mark
from bot.tutor.assignments import task_named
from bot.tutor.dialog import confirmed
from bot.tutor.quiz.dealing import seeded
from bot.tutor.quiz.starting import begin, held_by_a_test
from bot.tutor.task_buttons import about
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.kit.course import DRIVE_LESSONS
from engine.lessons.kit.dossier import Dossier
from engine.quiz.defence import defence_items
from engine.text import text


def defend(turn: Turn, argument: str) -> None:
    """With no argument, the first work that waits for its defence."""
    if held_by_a_test(turn):
        return
    own = sorted(turn.assigned.duties, key=lambda duty: (bool(duty[0].defended), not is_handed_in(duty[0])))
    first = next((f"{each.number} {each.group_id}" for _, each in own if each.subject in DRIVE_LESSONS), "")
    named = task_named(turn, argument or first)
    mark = turn.records.marks.of_seat(named[1]).get(named[2].id) if named else None
    if named is None or mark is None or named[2].subject not in DRIVE_LESSONS or not is_handed_in(mark):
        raise UnreadableError("defence.not_handed_in")
    if mark.defended:
        raise UnreadableError("defence.done")
    (_, seat, assignment), rules = named, teaching().defence
    work = turn.assigned.work(mark.work) if mark.student == turn.student.id else None
    dossier = Dossier.load(turn.lesson_of(work).handover(work)) if work else None
    if dossier is None:
        raise UnreadableError("defence.unfinished" if work else "defence.no_work")
    if confirmed(turn, about("defend", assignment, len(turn.groups)), text("defence.rules", **rules.model_dump())):
        dice = Random(f"{assignment.id}:{turn.student.id}:{turn.next_round_number}")
        kinds = list(defence_items(dossier.drive))
        deals = seeded(sorted(islice(cycle(dice.sample(kinds, len(kinds))), rules.questions), key=kinds.index), dice)
        begin(turn, "exam", None, deals, rules.minutes, assigned=assignment.group_id, design=dossier.dump())
        turn.changes += change_mark(assignment, seat.number, defence=turn.round.number)
