"""The gradebook as a file."""

from bot.classes.boards import boards_of
from bot.classes.gradebook import for_moodle, gradebook
from bot.classes.sheets import FORMATS, write_sheet
from bot.store.groups import Group
from bot.tutor.notices import send_file
from bot.tutor.teaching.buttons import button, offer
from bot.tutor.turn import Turn
from engine.text import Quote, quote, text

_NAMES = 10


def export(turn: Turn, group: Group, argument: str) -> None:
    """`xlsx`, `csv` or `moodle`; with none, the first two."""
    if argument.lower() == "moodle":
        boards = boards_of(turn.records, turn.lessons, group, turn.now)
        content, unknown = for_moodle(boards, turn.records.seats.of(group), turn.out.words)
        send_file(turn, f"moodle-{group.number}.csv", content, text("gradebook.for_moodle"))
        names = (*(quote(seat.name) for seat in unknown[:_NAMES]), *(["…"] if unknown[_NAMES:] else []))
        turn.out.say(*([text("gradebook.left_out", count=len(unknown), names=names)] if unknown else []))
    else:
        rows = gradebook(turn.records, turn.lessons, [group], turn.out.words, turn.now)
        caption = text("gradebook.caption", name=Quote(group.name))
        for kind in [kind for kind in FORMATS if kind == argument.lower()] or FORMATS:
            send_file(turn, f"gradebook-{group.number}.{kind}", write_sheet(rows, kind), caption)
        turn.out.offer([button(turn, group, text("button.for_moodle"), "export", "moodle")])
    offer(turn, group, "group")
