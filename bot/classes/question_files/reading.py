"""A file of questions. Its content tells its format."""

from contextlib import suppress
from functools import partial

from bot.classes.question_files.aiken import is_aiken, read_aiken
from bot.classes.question_files.found import Found
from bot.classes.question_files.gift import is_gift, read_gift
from bot.classes.question_files.moodle_xml import is_moodle_xml, read_moodle_xml
from bot.reader_process import read_apart
from bot.uploads import decoded_text, is_archive
from engine.findings import UnreadableError
from engine.wording import Wording


def read_questions(content: bytes, words: Wording) -> Found | None:
    """None for a file in none of these formats."""
    typed = ""
    with suppress(UnreadableError):
        typed = "" if is_archive(content) or content.startswith(b"{\\rtf") else decoded_text(content)
    if not (is_moodle_xml(typed) or is_gift(typed) or is_aiken(typed)):
        return None
    truths = words.say("question_file.true"), words.say("question_file.false")
    return read_apart(partial(_read, truths), typed.encode(errors="replace"))


def _read(truths: tuple[str, str], content: bytes) -> Found:
    if is_moodle_xml(typed := content.decode()):
        return read_moodle_xml(content, *truths)
    return read_gift(typed, *truths) if is_gift(typed) else read_aiken(typed)
