"""Messages to someone else, and files. Both are committed with the turn that makes them."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from bot.store.groups import Group
from bot.store.mailbox import keep_file, post_to
from bot.tutor.composer import Composer
from bot.tutor.messages import Document
from bot.tutor.turn import Turn
from content.catalog import DEFAULT_LANGUAGE
from engine.text import Text


@contextmanager
def notice(turn: Turn, reader: int | None) -> Iterator[Composer]:
    """A message to someone else, composed in the reader's own language."""
    student = turn.records.student_numbered(reader)
    out = Composer(student.speaks if student else DEFAULT_LANGUAGE)
    yield out
    if student:
        turn.changes += [post_to(student.id, reply.model_dump_json(), turn.now) for reply in out.replies()]


def to_teachers(turn: Turn, group: Group) -> Iterator[tuple[Composer, Group]]:
    """A notice to each, with the group under that teacher's own number."""
    for teacher in turn.records.groups.teachers(group):
        with notice(turn, teacher.student) as out:
            yield out, replace(group, number=teacher.number)


def send_file(turn: Turn, name: str, content: bytes, caption: Text, *, is_a_report: bool = False) -> None:
    document = Document(name=name, key=secrets.token_hex(12), is_a_report=is_a_report)
    turn.changes.append(keep_file(turn.student.id, document.key, content, turn.now))
    turn.out.attach(document, caption)
