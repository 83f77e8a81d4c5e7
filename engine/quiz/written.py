"""The written questions of `content/questions`."""

from collections.abc import Iterator
from functools import partial
from itertools import count, takewhile
from random import Random

from content.catalog import DEFAULT_LANGUAGE, templates
from content.quiz import WrittenQuestion, written_questions
from engine.quiz.question import Item, Question
from engine.text import Text, text


def written_items(topic: str) -> Iterator[Item]:
    for name, entry in written_questions(topic).questions.items():
        yield Item(name, topic, entry.card, partial(_question, name, entry))


def _question(name: str, entry: WrittenQuestion, rng: Random) -> Question:
    rights = _numbered(name, "item" if entry.kind == "order" else "right")
    return Question(
        entry.kind,
        text(f"question.{name}.ask"),
        text(f"question.{name}.why"),
        (*rights, *_numbered(name, "wrong")),
        len(rights),
        typed=() if entry.number is None else (entry.number,),
    )


def _numbered(name: str, stem: str) -> list[Text]:
    keys = (f"question.{name}.{stem}{number}" for number in count(1))
    return [text(key) for key in takewhile(templates(DEFAULT_LANGUAGE).__contains__, keys)]
