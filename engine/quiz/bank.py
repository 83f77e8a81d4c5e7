"""Every item the quiz can ask."""

from collections.abc import Mapping
from functools import cache

from content.files import ContentError
from content.quiz import quiz_settings
from engine.quiz import arithmetic, classification, gearbox, marking, symbols
from engine.quiz.question import Item
from engine.quiz.written import written_items

GENERATED = [*classification.ITEMS, *marking.ITEMS, *arithmetic.ITEMS, *gearbox.ITEMS, *symbols.ITEMS]


@cache
def bank() -> Mapping[str, Item]:
    items: dict[str, Item] = {}
    for item in (*GENERATED, *(item for topic in quiz_settings().topics for item in written_items(topic))):
        if items.setdefault(item.id, item) is not item:
            raise ContentError(f"questions: {item.id} is named twice")
    return items
