"""The gradebook as a file."""

from bot.classes.gradebook import gradebook
from bot.classes.sheets import FORMATS, write_sheet
from bot.store.groups import Group
from bot.tutor.notices import send_file
from bot.tutor.teaching.buttons import offer
from bot.tutor.turn import Turn
from engine.text import Quote, text


def export(turn: Turn, group: Group, argument: str) -> None:
    rows = gradebook(turn.records, turn.lessons, [group], turn.out.words, turn.now)
    caption = text("gradebook.caption", name=Quote(group.name))
    for kind in [kind for kind in FORMATS if kind == argument.lower()] or FORMATS:
        send_file(turn, f"gradebook-{group.number}.{kind}", write_sheet(rows, kind), caption)
    offer(turn, group, "group")
