"""`export`: the gradebook of one group, or of everyone."""

from argparse import Namespace

from bot.classes.boards import boards_of
from bot.classes.gradebook import for_moodle, gradebook
from bot.classes.sheets import FORMATS, write_sheet
from bot.cli.console import DONE
from bot.cli.environment import load_settings, open_tutor
from bot.cli.printing import print_json, refuse
from engine.findings import unreadable, wrong
from engine.text import Quote, quote
from engine.wording import Wording


def run(arguments: Namespace, words: Wording) -> int:
    kind = next((kind for kind in FORMATS if arguments.file.suffix.lower() == f".{kind}"), None)
    if kind is None:
        return refuse([unreadable("export.format")], words, as_json=arguments.json)
    with open_tutor(load_settings()) as tutor:
        every, wanted = tutor.records.groups.every(), " ".join((arguments.group or "").split()).casefold()
        groups = None if arguments.group is None else [group for group in every if group.name.casefold() == wanted]
        if groups == []:
            names = tuple(quote(group.name) for group in every) or "—"
            return refuse(
                [wrong("export.no_group", typed=quote(arguments.group), names=names)], words, as_json=arguments.json
            )
        if not arguments.moodle:
            rows = gradebook(tutor.records, tutor.lessons, groups, words, tutor.clock())
            content, count = write_sheet(rows, kind), len(rows) - 1
        elif (
            kind == "csv" and len(current := [each for each in groups or () if not each.archived] or groups or []) == 1
        ):
            seats, boards = (
                tutor.records.seats.of(current[0]),
                boards_of(tutor.records, tutor.lessons, current[0], tutor.clock()),
            )
            content, unknown = for_moodle(boards, seats, words)
            count = len(seats) - len(unknown)
        else:
            return refuse([unreadable("export.moodle")], words, as_json=arguments.json)
    try:
        arguments.file.write_bytes(content)
    except OSError as error:
        return refuse([unreadable("export.cannot_write", reason=Quote(error))], words, as_json=arguments.json)
    if arguments.json:
        print_json({"status": "ok", "file": str(arguments.file), "students": count})
    else:
        print(words.say("cli.exported", count=count, path=Quote(arguments.file)))
    return DONE
