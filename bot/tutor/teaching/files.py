"""An import is previewed, then made whole or not at all."""

from bot.classes.imports import KINDS, Import, Listed, at_place, read_import
from bot.classes.question_files.found import Found
from bot.classes.question_files.reading import read_questions
from bot.classes.sheets import write_sheet
from bot.classes.tables.table import Doubt
from bot.documents.reading import is_a_document
from bot.store.coursework import replace_variants
from bot.store.groups import Group
from bot.tutor.dialog import await_text, confirmed
from bot.tutor.notices import send_file
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.teaching.questions import preview, store_questions
from bot.tutor.teaching.roster import store_roster
from bot.tutor.turn import Turn, read_profile
from content.limits import limits
from engine.findings import UnreadableError
from engine.text import Quote, Text, quote, text

_ROWS_PREVIEWED = 5
_LONGEST_DOUBT = 120
# A messenger cuts a longer text into several messages, at about its limit.
_SHARE_THAT_MAY_BE_CUT = 0.95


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
    elif len(argument) > _SHARE_THAT_MAY_BE_CUT * limits().typed.message_chars:
        raise UnreadableError("import.long_paste")
    elif argument:
        _read(turn, group, argument.encode())
    else:
        await_text(turn, on(group, "import"))
        turn.out.say(text("import.how", name=Quote(group.name)))
        turn.out.offer([button(turn, group, text(f"import.kind.{kind}"), "import", kind) for kind in KINDS], per_row=1)
        offer(turn, group, "group")


def _read_questions(turn: Turn, group: Group, read: Found) -> None:
    if not read.questions:
        turn.out.say(text("question_file.all_skipped"), *read.skipped)
        offer(turn, group, "import", "group")
        return
    found = Import(questions=read.questions)
    heading = text("import.confirm.questions", name=Quote(group.name), count=len(read.questions))
    skipped = [text("question_file.some_skipped", count=len(read.skipped)), *read.skipped] if read.skipped else []
    confirmed(turn, on(group, "import"), heading, *_first_rows(found), *skipped, data=found.model_dump(mode="json"))


def _read(turn: Turn, group: Group, content: bytes) -> None:
    if (questions := read_questions(content, turn.out.words)) is not None:
        _read_questions(turn, group, questions)
        return
    found, faults = read_import(content, turn.lessons, read_profile(group.profile))
    kind = next((kind for kind in reversed(KINDS) if getattr(found, kind)), None)
    doubts = [text("import.doubts"), *map(_doubt, found.doubts)] if found.doubts else []
    if not faults and not doubts and kind is None:
        raise UnreadableError("import.no_rows")
    if faults or kind is None:
        turn.out.say(
            *(
                [text("import.refused", count=len(faults)), *faults]
                if faults
                else [text("import.all_left_out"), *doubts]
            )
        )
        if turn.upload is None:
            await_text(turn, on(group, "import"))
        offer(turn, group, "import", "group")
        return
    unread = [text("import.not_read", names=tuple(map(quote, found.not_read)))] if found.not_read else []
    heading = text(f"import.confirm.{kind}", name=Quote(group.name), count=len(getattr(found, kind)))
    or_check = [text("import.or_check")] if is_a_document(content) else []
    lines = (heading, *_first_rows(found), *doubts, *unread, *or_check)
    confirmed(turn, on(group, "import"), *lines, data=found.model_dump(mode="json"))


def _doubt(doubt: Doubt) -> Text:
    words = doubt.words if len(doubt.words) <= _LONGEST_DOUBT else doubt.words[:_LONGEST_DOUBT] + "…"
    said = text(f"import.doubt.{doubt.reason}", words=Quote(words))
    return said if doubt.place is None else at_place(doubt.place, said)


def _student(listed: Listed) -> Text:
    known = ", ".join(filter(None, (listed.email, listed.ident)))
    name = Quote(f"{listed.name} ({known})" if known else listed.name)
    if listed.variant:
        return text("import.named_variant", name=name, number=listed.variant)
    return text("quiz.bullet", words=name)


def _first_rows(found: Import) -> list[Text]:
    tasks = [
        text("import.variant", number=each.number, lesson=text(f"{each.lesson}.title"), task=Quote(each.task))
        for each in found.variants
    ]
    return [
        *tasks[:_ROWS_PREVIEWED],
        *map(_student, found.roster[:_ROWS_PREVIEWED]),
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
