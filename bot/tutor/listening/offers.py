"""Whether a message that the waiting step can read is offered as its answer, or only holds a number."""

from contextlib import suppress
from dataclasses import dataclass

from propcache.api import cached_property

from bot.tutor.listening.doubts import may_be_misread
from bot.tutor.listening.heard import Heard
from bot.tutor.turn import Turn
from engine.findings import UnreadableError, Verdict
from engine.lessons.addressing import claim_on, own_part
from engine.lessons.flow import Outcome, submit
from engine.lessons.step import AnyStep
from engine.notation.intents import Intent, intent_of
from engine.notation.labels import labels_of
from engine.notation.statements import statements
from engine.notation.talk import Talk
from engine.notation.token import NOTHING, senses_in

FEWEST_IN_A_LIST = 3
_REQUESTS = (Intent.REPORT, Intent.SOLUTION, Intent.RESTART, Intent.PICTURE)
_REQUEST_WORDS = ("report", "solution", "restart", "picture", "show")
_MOST_WORDS_FOR_A_VALUE = 5


@dataclass
class Offer:
    turn: Turn
    step: AnyStep
    typed: str
    talk: Talk

    @cached_property
    def own(self) -> str:
        """Without what answers later steps."""
        with suppress(UnreadableError):
            return own_part(self.turn.lesson, self.turn.work, self.step, self.typed)[0] or self.typed
        return self.typed

    @cached_property
    def outcome(self) -> Outcome:
        return submit(self.turn.lesson, self.turn.work, self.step, self.own)

    @property
    def may_be_misread(self) -> bool:
        is_wrong = self.outcome.verdict is Verdict.WRONG
        return is_wrong and may_be_misread(self.turn.lesson, self.turn.work, self.step, self.own)

    @cached_property
    def is_labelled(self) -> bool:
        return any(claim_on(label, self.step.fields) for label in labels_of(statements(self.typed)))

    @property
    def is_worked(self) -> bool:
        found = statements(self.typed)
        is_stated = self.is_labelled and any(each.is_stated for each in found)
        is_a_list = FEWEST_IN_A_LIST <= len(self.talk.numbers) > self.talk.unknown_words
        return is_a_list or is_stated or any(each.is_worked for each in found)

    @property
    def is_offered(self) -> bool:
        """Whether a word such as «получилось» or «беру» stands beside a number."""
        beside = senses_in(word for each in statements(self.typed) for word in (*each.lead[-4:], *each.after[:2]))
        return bool(beside & {"got", "adopted"})

    @property
    def is_firm(self) -> bool:
        return self.is_worked or self.is_offered or self.talk.has("verify")

    def heard(self) -> Heard | None:
        """None when it is talk."""
        talk, found, intent = self.talk, statements(self.typed), intent_of(self.talk)
        asks_for_format = talk.has("format") and (talk.is_question or not self.outcome.verdict.accepted)
        if intent is Intent.WHAT_IF or talk.has("why", "term") or asks_for_format or talk.names_a_step:
            return None
        if talk.has("or") and talk.is_question and talk.subjects:
            return None
        if (talk.has("or") and (talk.is_question or intent)) or (len(found) == 1 and found[0].is_denied):
            return Heard(intent or Intent.HINT)
        if found and not talk.numbers and intent:
            return None
        asks_to_check = talk.has("hedge", "verify") or (talk.has("yes") and self.is_worked)
        return self._as_a_question() if talk.is_question and not asks_to_check else self._as_a_statement()

    def _as_a_question(self) -> Heard | None:
        talk, intent = self.talk, intent_of(self.talk)
        if intent in _REQUESTS and not self.is_worked:
            return None
        if talk.has("because") and self.outcome.verdict.accepted:
            return Heard(Intent.ANSWER)
        if talk.has("may") and intent is Intent.EXPLAIN:
            return Heard(Intent.WHAT_IF) if talk.numbers and self.outcome.verdict is not Verdict.UNREADABLE else None
        if self.is_offered and not talk.has("question", "stuck", "conditional"):
            return Heard(Intent.ANSWER)
        is_a_value = len(talk.words) <= self.is_labelled + (not talk.numbers) and not talk.has("question")
        return Heard(Intent.ANSWER, is_doubtful=True) if self.is_worked or (is_a_value and not intent) else None

    def _as_a_statement(self) -> Heard | None:
        """A value that fits is an answer whatever stands around it. One that does not must look meant."""
        talk, intent = self.talk, intent_of(self.talk)
        is_meant = self.is_firm or (talk.is_brief and self.is_labelled) or (talk.has("hedge") and len(talk.words) <= 2)
        if talk.is_elsewhere and talk.numbers and len(talk.words) > 1 and not is_meant:
            return Heard(intent or Intent.SMALLTALK)
        if (intent in _REQUESTS and self._asks_first()) or (talk.has("back") and talk.has("step")):
            return None
        if self.outcome.verdict.accepted and not (talk.is_question and not talk.numbers):
            return Heard(Intent.ANSWER)
        is_mere_talk = intent in (None, Intent.SMALLTALK) or (intent is Intent.EXPLAIN and self.is_labelled)
        if is_mere_talk:
            return Heard(Intent.ANSWER, is_doubtful=self.may_be_misread or self._may_be_no_answer())
        return self._beside_a_request()

    def _asks_first(self) -> bool:
        """As in «скинь сетку для 3(1)·2(3)», and not in «20/40 25/35, покажи схему»."""
        first = next((each for each in self.talk.tokens if each.is_number or each.means(*_REQUEST_WORDS)), NOTHING)
        return first.means(*_REQUEST_WORDS) and not self.is_offered

    def _beside_a_request(self) -> Heard | None:
        """«Не знаю, наверное 16» is an answer. «Нашёл 11,27, а дальше как» is none."""
        talk, intent = self.talk, intent_of(self.talk)
        is_hedged = talk.has("hedge") and len(talk.words) <= _MOST_WORDS_FOR_A_VALUE - talk.is_stuck
        asks_for_more = talk.is_stuck and (
            talk.has("question") or talk.asks_how or (bool(talk.subjects) and not self.is_firm)
        )
        if not talk.numbers or asks_for_more or not (self.is_firm or is_hedged):
            return None
        if intent in _REQUESTS:
            return Heard(Intent.ANSWER, is_doubtful=True) if self.is_worked else None
        return Heard(Intent.ANSWER, is_doubtful=self.may_be_misread)

    def _may_be_no_answer(self) -> bool:
        """A number in a sentence that nothing offers as the answer, or in one that half asks something."""
        talk = self.talk
        if self.is_worked or not talk.numbers:
            return False
        if talk.has("or") or (talk.has("conditional") and not talk.has("adopted")):
            return True
        has_a_unit = any(each.unit for each in statements(self.typed))
        is_aside = talk.has("teacher", "variant", "task") or talk.unknown_words > 1
        is_in_passing = (is_aside and not self.is_labelled) or len(talk.words) > _MOST_WORDS_FOR_A_VALUE
        return is_in_passing and not (talk.offers_an_answer or has_a_unit)
