"""The one door to a teacher's commands: it finds the group among the sender's own, or refuses."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from bot.store.groups import Group
from bot.tutor.membership import is_invitation
from bot.tutor.teaching import (
    assigning,
    colleagues,
    exporting,
    files,
    groups,
    lms,
    marking,
    people,
    question_export,
    questions,
    roster,
    rules,
    rulings,
    summary,
)
from bot.tutor.turn import Turn
from engine.findings import UnreadableError

ON_A_GROUP: dict[str, Callable[[Turn, Group, str], None]] = {
    "group": summary.summary,
    "dashboard": summary.dashboard,
    "invite": groups.invite,
    "settings": groups.settings,
    "zone": groups.zone,
    "delgroup": groups.delete_group,
    "renamegroup": groups.rename,
    "archive": groups.archive,
    "copygroup": groups.copy,
    "coteacher": colleagues.coteacher,
    "delcoteacher": colleagues.delete_coteacher,
    "students": people.students,
    "student": people.student,
    "remove": people.remove,
    "approve": roster.approve,
    "rename": roster.rename,
    "merge": roster.merge,
    "claims": roster.claims,
    "claim": roster.settle_claim,
    "marks": marking.marks,
    "mark": marking.mark,
    "retake": marking.retake,
    "extend": marking.extend,
    "note": marking.note,
    "journal": marking.journal,
    "tell": people.tell,
    "assign": assigning.assign,
    "assignments": assigning.assignments,
    "deadline": assigning.move_deadline,
    "unassign": assigning.withdraw,
    "rules": rules.rules,
    "questions": questions.list_questions,
    "question": questions.add_question,
    "delquestion": questions.delete_question,
    "openquestions": questions.open_questions,
    "exportquestions": question_export.export_questions,
    "import": files.import_table,
    "export": exporting.export,
    "lms": lms.lms,
    "disputes": rulings.next_dispute,
    "accept": partial(rulings.rule, accepts=True),
    "decline": partial(rulings.rule, accepts=False),
}
COMMANDS = ("teacher", "newgroup", "recovery", *ON_A_GROUP)
HELP = {
    "groups": ("newgroup", "invite", "coteacher", "renamegroup", "copygroup", "archive", "settings", "recovery"),
    "work": ("assign", "assignments", "rules", "questions", "exportquestions", "import", "tell"),
    "marks": ("group", "dashboard", "students", "claims", "disputes", "journal", "export", "lms"),
}
"""What `/help` lists for a teacher. The other commands are reached by buttons."""

_TAG = re.compile(r"@([0-9]{1,9})(?:\s+|$)")


def command(name: str, turn: Turn, argument: str) -> None:
    """`@3` before the argument names a group; without it the one last used is meant."""
    if name == "teacher" and argument and (is_invitation(argument) or not turn.student.teacher_key):
        groups.choose(turn, colleagues.accept_invitation(turn, argument))
        return
    if not turn.student.teacher_key:
        raise UnreadableError("teacher.only")
    tag = _TAG.match(argument)
    group = turn.records.groups.own(turn.student.id, int(tag[1]) if tag else turn.student.chosen_group or 0)
    if name == "newgroup":
        groups.create(turn, argument)
    elif name == "recovery":
        colleagues.recovery(turn)
    elif name == "teacher" or (group is None and not tag):
        groups.choose(turn, in_archive=argument == "archive")
    elif group is None:
        raise UnreadableError("group.not_yours")
    else:
        turn.student = replace(turn.student, chosen_group=group.number)
        ON_A_GROUP[name](turn, group, argument[tag.end() :] if tag else argument)
