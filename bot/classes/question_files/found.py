"""What the three readers share: turning a question's parts into one of ours, or saying why not."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from bot.classes.questions import OwnQuestion
from content.catalog import DEFAULT_LANGUAGE, templates
from content.teaching import teaching
from engine.findings import UnreadableError, if_readable
from engine.text import Text, decimal, quote, text

Weighted = tuple[float, str]
"""An answer, after the per cent of the mark that it earns."""

_FULL = 99.9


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
    """A plug-in's type keeps its own name."""
    key = f"question_file.kind.{kind}"
    return UnreadableError("question_file.kind", kind=text(key) if key in templates(DEFAULT_LANGUAGE) else quote(kind))


def choice(ask: str, answers: Sequence[Weighted], why: str) -> OwnQuestion:
    """Where one answer earns the whole mark, others that earn any are left out: here they could only be wrong."""
    whole, wrongs = (
        [words for weight, words in answers if weight > _FULL],
        [words for weight, words in answers if weight <= 0],
    )
    if not wrongs or not all(words for _, words in answers):
        raise UnreadableError("question_file.empty_option") if wrongs else UnreadableError("question_file.all_right")
    rights = whole[:1] or [words for weight, words in answers if weight > 0]
    return OwnQuestion(ask=ask, rights=rights, wrongs=wrongs, why=why)


def numerical(ask: str, answers: Sequence[tuple[float, float, float]], why: str) -> OwnQuestion:
    """Each answer is its weight, its value and its tolerance."""
    whole = [(value, abs(within)) for weight, value, within in answers if weight > _FULL]
    widest = max((within for _, within in whole), default=0)
    kept = [value for value, within in whole if within == widest]
    if not all(any(abs(value - each) + within <= widest for each in kept) for value, within in whole):
        raise UnreadableError("question_file.tolerances")
    rights = list(dict.fromkeys(decimal(value, 12) for value in kept))
    return OwnQuestion(ask=ask, rights=rights, wrongs=[], why=why, within=widest)


def short_answer(ask: str, answers: Sequence[Weighted], why: str) -> OwnQuestion:
    rights = list(dict.fromkeys(words for weight, words in answers if weight > _FULL and words))
    # Moodle takes the first answer that fits, so an earlier wrong one can narrow a wildcard.
    if any(weight <= _FULL for weight, _ in answers[: _last_wildcard(answers)]):
        raise UnreadableError("question_file.strict_words")
    return OwnQuestion(ask=ask, rights=rights, wrongs=[], why=why, in_words=True)


def _last_wildcard(answers: Sequence[Weighted]) -> int:
    return max((at for at, (weight, words) in enumerate(answers) if weight > _FULL and "*" in words), default=0)


def number(typed: str) -> float:
    try:
        if math.isfinite(value := float(typed.strip().replace(",", "."))):
            return value
    except ValueError:
        pass
    raise UnreadableError("question_file.not_a_number", typed=quote(typed))
