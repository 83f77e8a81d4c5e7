"""`invite`: a one-time code that makes its user a teacher, or gives a teacher their groups on a new account."""

from argparse import Namespace

from bot.classes.links import new_invitation, read_code, start_links
from bot.cli.console import DONE
from bot.cli.environment import load_settings, open_tutor
from bot.cli.printing import print_json, refuse
from content.teaching import teaching
from engine.findings import wrong
from engine.text import quote
from engine.wording import Wording


def run(arguments: Namespace, words: Wording) -> int:
    hours = arguments.hours or teaching().access.invitation_hours
    with open_tutor(load_settings()) as tutor:
        wanted = (arguments.recover or "").strip()
        named = (
            each
            for each in tutor.records.groups.every()
            if wanted.casefold() == each.name.casefold() or read_code(wanted) == each.code
        )
        owners = {each.teacher for each in named}
        if arguments.recover is not None and len(owners) != 1:
            refusal = wrong("invite.several_groups" if owners else "invite.no_group", typed=quote(wanted))
            return refuse([refusal], words, as_json=arguments.json)
        code = new_invitation(tutor.records.groups, tutor.clock(), hours, min(owners, default=None))
        links = start_links(tutor.records.groups, code)
    if arguments.json:
        print_json({"status": "ok", "code": code, "command": f"/teacher {code}", "links": links, "hours": hours})
    else:
        print(words.say("cli.invitation", hours=hours), f"/teacher {code}", *links, sep="\n")
    return DONE
