"""`/exportquestions`: a group's own questions, or the built-in bank, for Moodle."""

from collections.abc import Iterable, Iterator
from functools import partial

from pydantic import TypeAdapter

from bot.classes.question_files.writing import Entry, as_gift, as_xml
from bot.classes.questions import OWN_TOPIC, items_of
from bot.reader_process import read_apart
from bot.store.groups import Group
from bot.tutor.notices import send_file
from bot.tutor.teaching.buttons import button, offer
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.pictures import Picture
from engine.quiz.question import Item
from engine.text import Quote, text

_PICTURES = TypeAdapter(dict[str, Picture])
# A process has only a few seconds of CPU.
_DRAWN_AT_ONCE = 20
_CHOICES = [(source, form) for source in ("own", "bank") for form in ("xml", "gift")]


def export_questions(turn: Turn, group: Group, argument: str) -> None:
    """Its two words may come in either order, and buttons offer what they leave open."""
    choices = [each for each in _CHOICES if set(argument.lower().split()) <= set(each)] or _CHOICES
    (source, form), *others = choices
    if others:
        turn.out.say(text("question_file.ask"))
        labels = {each: text(f"question_file.source.{each[0]}", form=each[1].upper()) for each in choices}
        turn.out.offer([button(turn, group, label, "exportquestions", *each) for each, label in labels.items()])
        offer(turn, group, "questions")
        return
    items = (
        each for each in items_of(turn.records, group.id).values() if (each.topic == OWN_TOPIC) == (source == "own")
    )
    entries, words = list(_entries(turn, items)), turn.out.words
    if not entries:
        raise UnreadableError("question_file.none")
    pictures = {each.name: each.question.picture for each in entries if each.question.picture}
    if form == "xml":
        drawn, every = dict[str, bytes](), list(pictures.items())
        for batch in (dict(every[start : start + _DRAWN_AT_ONCE]) for start in range(0, len(every), _DRAWN_AT_ONCE)):
            drawn |= read_apart(partial(_drawn, words.language), _PICTURES.dump_json(batch))
        name, content, count = f"questions-{source}.xml", as_xml(entries, words, drawn), len(entries)
    else:
        name, content, count = f"questions-{source}.gift.txt", as_gift(entries, words), len(entries) - len(pictures)
    send_file(turn, name, content, text("question_file.exported", count=count))
    if count < len(entries):
        topics = tuple(dict.fromkeys(Quote(each.category) for each in entries if each.name in pictures))
        turn.out.say(text("question_file.no_pictures", count=len(pictures), topics=topics))
    offer(turn, group, "questions", "group")


def _entries(turn: Turn, items: Iterable[Item]) -> Iterator[Entry]:
    """A generator gives a few different questions."""
    for item in sorted(items, key=lambda each: each.topic):
        made = (item.question(seed) for seed in range(teaching().limits.exported_instances))
        for number, question in enumerate({each.identity: each for each in made}.values(), 1):
            yield Entry(turn.out.words.say(f"topic.{item.topic}"), f"{item.id}_{number}", question)


def _drawn(language: str, pictures: bytes) -> dict[str, bytes]:
    """In a process of its own, so that the server never loads the drawing libraries."""
    from engine.drawing.raster import to_png
    from engine.drawing.render import draw

    return {name: to_png(draw(picture, language)) for name, picture in _PICTURES.validate_json(pictures).items()}
