"""What the three readers share: turning a question's parts into one of ours, or saying why not."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser

from bot.classes.questions import OwnQuestion
from content.teaching import teaching
from engine.findings import UnreadableError, if_readable
from engine.text import Quote, Text, decimal, quote, text

Weighted = tuple[float, str]
"""An answer, after the per cent of the mark that it earns."""

_FULL = 99.9
_NOT_TEXT = ("img", "table", "audio", "video", "object", "iframe", "svg", "math")
_KINDS = ("essay", "description", "matching", "shortanswer", "cloze")


@dataclass
class Found:
    questions: list[OwnQuestion] = field(default_factory=list)
    skipped: list[Text] = field(default_factory=list)

    def add(self, name: str, make: Callable[[], OwnQuestion]) -> None:
        number = len(self.questions) + len(self.skipped) + 1
        if number > teaching().limits.questions:
            raise UnreadableError("question_file.too_many", limit=teaching().limits.questions)
        try:
            question = make().checked()
            if any(_words_of(each) == _words_of(question) for each in self.questions):
                raise UnreadableError("import.repeated", typed=quote(question.ask))
            self.questions.append(question)
        except UnreadableError as error:
            self.skipped.append(text("question_file.skipped", number=number, name=quote(name), why=error.finding.text))


def _words_of(question: OwnQuestion) -> tuple[str, set[str]]:
    """Different questions often share an opening, such as “Choose the true statement”."""
    return question.ask, {*question.rights, *question.wrongs} if question.wrongs else set()


def explanation(read: Callable[[], str]) -> str:
    """One that cannot be shown is no reason to lose its question."""
    why = if_readable(read) or ""
    return why if len(why) <= teaching().limits.question_chars else ""


def unsupported(kind: str) -> UnreadableError:
    return UnreadableError(
        "question_file.kind", kind=text(f"question_file.kind.{kind}") if kind in _KINDS else Quote(quote(kind))
    )


def choice(ask: str, answers: Sequence[Weighted], why: str) -> OwnQuestion:
    """Where one answer earns the whole mark, others that earn any are left out: here they could only be wrong."""
    whole, wrongs = (
        [words for weight, words in answers if weight > _FULL],
        [words for weight, words in answers if weight <= 0],
    )
    if not wrongs or not all(words for _, words in answers):
        raise UnreadableError("question.needs_wrong" if not wrongs else "question.incomplete")
    rights = whole[:1] or [words for weight, words in answers if weight > 0]
    return OwnQuestion(ask=ask, rights=rights, wrongs=wrongs, why=why)


def numerical(ask: str, answers: Sequence[tuple[float, float, float]], why: str) -> OwnQuestion:
    """Each answer is its weight, its value and its tolerance."""
    whole = [(value, abs(within)) for weight, value, within in answers if weight > _FULL]
    rights = [decimal(value, 12) for value, within in whole if within == whole[0][1]]
    return OwnQuestion(ask=ask, rights=rights, wrongs=[], why=why, within=whole[0][1] if whole else 0)


def number(typed: str) -> float:
    try:
        if math.isfinite(value := float(typed.strip().replace(",", "."))):
            return value
    except ValueError:
        pass
    raise UnreadableError("question_file.not_a_number", typed=quote(typed))


class _Plain(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.words = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _NOT_TEXT:
            raise UnreadableError("question_file.not_text")
        self.words += {"sup": "^", "br": "\n", "p": "\n", "div": "\n", "li": "\n"}.get(tag, "")

    def handle_data(self, data: str) -> None:
        self.words += "" if self.cdata_elem else data.replace("\n", " ")


def plain(words: str, form: str) -> str:
    """`form` is Moodle's name for the markup. Its own default form may hold HTML, or a bare `<`."""
    if form == "markdown" and "![" in words:
        raise UnreadableError("question_file.not_text")
    if form == "html" or (form.startswith("moodle") and re.search(r"</\w+>|<(?:br|img)\b", words)):
        parser = _Plain()
        parser.feed(words)
        parser.close()
        words = parser.words
    rows = (
        " ".join("".join(each for each in row if each.isprintable() or each.isspace()).split())
        for row in words.split("\n")
    )
    return "\n".join(filter(None, rows))
