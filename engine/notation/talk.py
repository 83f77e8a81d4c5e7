"""A message seen as talk: which senses it has, and whether it asks or states."""

import re
from dataclasses import dataclass

from propcache.api import cached_property

from engine.notation.lexicon import Senses, senses_of, subjects
from engine.notation.token import Token, Tokens, at, numbers_in, telling

FEW_WORDS = 3
_PLAIN_WORD = "[A-Za-z][a-z]{2,}|[А-ЯІЇЄа-яіїєё][а-яіїєё]{2,}|[а-яіїєё]+"
_OPENS_A_QUESTION = frozenset({"question", "why", "term"})
_BEFORE_A_QUESTION = ("greeting", "and", "wait", "ack", "thanks")
_REQUESTS = frozenset({"solution", "restart", "change", "back", "menu"})


@dataclass(frozen=True)
class Talk:
    tokens: Tokens

    @cached_property
    def words(self) -> list[Token]:
        return telling(self.tokens)

    @cached_property
    def senses(self) -> Senses:
        """«Не решай» asks for no solution. "How long" is one phrase, and still a question."""
        found = {sense for token in self.tokens if token.kind != "word" for sense in token.senses}
        for place, word in enumerate(self.words):
            found |= word.senses - _REQUESTS if at(self.words, place - 1).means("not") else word.senses
            found |= senses_of(word.text.split()[0]) & {"question"}
        return frozenset(found)

    def has(self, *senses: str) -> bool:
        return not self.senses.isdisjoint(senses)

    def opens_with(self, *senses: str) -> bool:
        first = next((word for word in self.words if not word.means(*_BEFORE_A_QUESTION)), None)
        return first is not None and not (first.senses | senses_of(first.text.split()[0])).isdisjoint(senses)

    @cached_property
    def numbers(self) -> list[Token]:
        """Without waiting times, and without the «один» of «ещё один вопрос»."""
        found = [each for each in numbers_in(self.tokens) if not each.is_in("pause")]
        is_incidental = len(found) == 1 and not found[0].digits and found[0].value == 1 and len(self.words) > 1
        return [] if is_incidental else found

    @property
    def subjects(self) -> Senses:
        return self.senses & subjects() - {"other"}

    @property
    def symbols(self) -> list[Token]:
        """The words that may be a quantity's symbol, such as `d`, `Ft` and `Кб`, outside a formula."""
        apart = (
            each
            for place, each in enumerate(self.tokens)
            if not {at(self.tokens, place - 1).sign, at(self.tokens, place + 1).sign} & {"*", "/", "+", "^"}
        )
        short = (each for each in apart if each.is_symbol and each.senses <= subjects())
        return [each for each in short if not re.fullmatch(_PLAIN_WORD, each.text)]

    @cached_property
    def question(self) -> "Talk":
        """Up to its question mark, without the remarks that follow, unless only they say what it is about."""
        end = next((place for place, token in enumerate(self.tokens) if token.sign == "?"), len(self.tokens))
        first = Talk(self.tokens[: end + 1])
        asks_again = any(token.sign == "?" for token in self.tokens[end + 1 :])
        return first if (first.subjects or first.symbols) and not asks_again else self

    @property
    def unknown_words(self) -> int:
        return sum(token.is_unknown_word and token.index is None for token in self.tokens)

    @property
    def is_brief(self) -> bool:
        return len(self.words) <= FEW_WORDS

    @cached_property
    def is_question(self) -> bool:
        """A long sentence that opens with «можно» and has no question mark states something."""
        asks_leave = self.opens_with("may") and len(self.words) <= 2 * FEW_WORDS
        is_worded = self.opens_with(*_OPENS_A_QUESTION) or asks_leave or self.ends_with_what
        return is_worded or any(token.sign == "?" for token in self.tokens)

    @property
    def ends_with_what(self) -> bool:
        return len(self.words) > 1 and self.tokens[-1].means("what") and not self.numbers

    @property
    def asks_how(self) -> bool:
        """In words that may stand apart, as in «как реакции считаются»."""
        return (self.has("how", "where") and self.has("doing")) or (self.has("how") and self.has("remind"))

    @property
    def is_stuck(self) -> bool:
        asks_for_formula = self.has("formula") and self.has("question", "status") and not self.has("why", "term")
        return self.has("stuck") or self.asks_how or (asks_for_formula and (self.is_question or not self.numbers))

    @property
    def is_chatter(self) -> bool:
        """A sentence that is mostly not about the subject."""
        return self.unknown_words > 1 and len(self.tokens) > 2 and self.unknown_words >= len(self.subjects) - 1

    @property
    def is_elsewhere(self) -> bool:
        """Whether its numbers may well be of clocks, deadlines and batteries."""
        return self.has("wait", "other")

    @property
    def offers_an_answer(self) -> bool:
        return self.has("got", "adopted", "hedge", "verify")

    @property
    def names_a_step(self) -> bool:
        """«Шаг 4» and «к третьему шагу», but not the «шаг 1,5» of a thread."""
        numbered = [each for each in self.tokens if each.index or (each.is_whole and not each.unit)]
        is_short = self.is_brief and len(numbers_in(self.tokens)) <= 1 and len(numbered) == 1
        return self.has("step") and is_short and self.subjects <= {"pitch", "stages", "item"} and not self.has("status")
