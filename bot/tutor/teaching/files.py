"""An import is previewed, then made whole or not at all."""

from bot.classes.imports import KINDS, Import, read_import
from bot.classes.sheets import write_sheet
from bot.store.coursework import replace_variants
from bot.store.groups import Group
from bot.tutor.dialog import confirmed
from bot.tutor.notices import send_file
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.questions import preview, store_questions
from bot.tutor.teaching.roster import store_roster
from bot.tutor.turn import Turn, read_profile
from engine.findings import UnreadableError
from engine.text import Quote, Text, quote, text

_ROWS_PREVIEWED = 5


def import_table(turn: Turn, group: Group, argument: str) -> None:
    if turn.confirmed is not None:
        _store(turn, group, Import.model_validate(turn.confirmed))
    elif turn.upload is not None:
        _read(turn, group, turn.upload)
    elif argument in KINDS:
        lines = turn.out.words.say(f"import.template.{argument}").split("\n")
        template = write_sheet([line.split("; ") for line in lines], "xlsx")
        send_file(turn, f"{argument}.xlsx", template, text(f"import.kind.{argument}"))
        turn.out.say(text("import.fill_in"))
    else:
        turn.out.say(text("import.how", name=Quote(group.name)))
        turn.out.offer([button(turn, group, text(f"import.kind.{kind}"), "import", kind) for kind in KINDS], per_row=1)
        offer(turn, group, "group")


def _read(turn: Turn, group: Group, content: bytes) -> None:
    found, faults = read_import(content, turn.lessons, read_profile(group.profile))
    if faults:
        turn.out.say(text("import.refused", count=len(faults)), *faults)
        offer(turn, group, "import", "group")
        return
    kind = next((kind for kind in reversed(KINDS) if getattr(found, kind)), None)
    if kind is None:
        raise UnreadableError("import.no_rows")
    unread = [text("import.not_read", names=tuple(map(quote, found.not_read)))] if found.not_read else []
    heading = text(f"import.confirm.{kind}", name=Quote(group.name), count=len(getattr(found, kind)))
    confirmed(turn, on(group, "import"), heading, *_first_rows(found), *unread, data=found.model_dump(mode="json"))


def _first_rows(found: Import) -> list[Text]:
    names = [
        text("import.named_variant", name=Quote(each.name), number=each.variant)
        if each.variant
        else text("quiz.bullet", words=Quote(each.name))
        for each in found.roster
    ]
    tasks = [
        text("import.variant", number=each.number, lesson=text(f"{each.lesson}.title"), task=Quote(each.task))
        for each in found.variants
    ]
    return [
        *tasks[:_ROWS_PREVIEWED],
        *names[:_ROWS_PREVIEWED],
        *(line for each in found.questions[:2] for line in preview(each)),
    ]


def _store(turn: Turn, group: Group, found: Import) -> None:
    store_roster(turn, group, found.roster)
    store_questions(turn, group, found.questions)
    for lesson in {each.lesson for each in found.variants}:
        tasks = {each.number: each.task for each in found.variants if each.lesson == lesson}
        turn.changes += replace_variants(group, lesson, tasks)
    turn.out.say(text("import.done"))
    offer(turn, group, "assign", "students", "group")
