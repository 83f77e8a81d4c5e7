"""A teacher's own quiz questions."""

from collections import ChainMap
from collections.abc import Mapping
from random import Random

from pydantic import BaseModel, JsonValue

from bot.store.records import Records
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.kit.dossier import Dossier
from engine.notation.number import read_number
from engine.quiz.bank import bank
from engine.quiz.defence import defence_items
from engine.quiz.question import Item, Question
from engine.text import Quote, text

OWN_TOPIC = "teacher"


class OwnQuestion(BaseModel, frozen=True):
    ask: str
    rights: list[str]
    wrongs: list[str]
    why: str = ""
    within: float = 0
    """The tolerance of a numerical answer; with none, the usual rounding is allowed."""
    in_words: bool = False
    """Whether the student types one of `rights` as text."""

    def checked(self) -> "OwnQuestion":
        limits, options = teaching().limits, self.rights + self.wrongs
        if not self.ask or not self.rights:
            raise UnreadableError("question.incomplete")
        too_long = (
            max(len(self.ask), len(self.why)) > limits.question_chars or max(map(len, options)) > limits.option_chars
        )
        if too_long or len(options) > limits.options:
            raise UnreadableError(
                "question.too_large",
                chars=limits.question_chars,
                option_chars=limits.option_chars,
                options=limits.options,
            )
        if len(set(options)) < len(options):
            raise UnreadableError("question.repeated_option")
        self.make(Random(0))
        return self

    def make(self, rng: Random) -> Question:
        ask, why = (text("quiz.own_words", words=Quote(words)) for words in (self.ask, self.why))
        if self.wrongs:
            options = tuple(map(Quote, self.rights + self.wrongs))
            return Question("single" if len(self.rights) == 1 else "multiple", ask, why, options, len(self.rights))
        if self.in_words:
            return Question("words", ask, why, typed=tuple(map(Quote, self.rights)))
        try:
            values = tuple(float(read_number(each)) for each in self.rights)
        except UnreadableError as error:
            raise UnreadableError("question.needs_wrong") from error
        exact = bool(self.within) or all(map(float.is_integer, values))
        return Question("number", ask, why, typed=values, exact=exact, within=self.within)


def own_questions(records: Records, group: int) -> dict[int, OwnQuestion]:
    return {key: OwnQuestion.model_validate_json(body) for key, body in records.coursework.questions(group).items()}


def items_of(records: Records, *groups: int | None, design: JsonValue = None) -> Mapping[str, Item]:
    """The bank with these groups' own questions, and with those on a design that is being defended."""
    own = {key: each for group in set(groups) if group for key, each in own_questions(records, group).items()}
    items = {f"own_{key}": Item(f"own_{key}", OWN_TOPIC, None, each.make) for key, each in own.items()}
    items |= defence_items(dossier.drive) if (dossier := Dossier.load(design)) else {}
    return ChainMap(items, dict(bank())) if items else bank()
