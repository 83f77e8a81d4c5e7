"""The stored state of one round of the quiz."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, JsonValue

from bot.classes.questions import OWN_TOPIC, items_of
from bot.store.records import Records
from engine.quiz import defence
from engine.quiz.question import Question

Mode = Literal["topic", "review", "mistakes", "exam"]


class Deal(BaseModel, frozen=True):
    item: str
    seed: int


class Mark(BaseModel, frozen=True):
    deal: Deal
    right: bool
    helped: bool
    given: str
    """Empty for a question that was passed over."""


class Round(BaseModel, frozen=True):
    number: int
    mode: Mode
    topic: str | None = None
    waiting: list[Deal]
    """The first is the open question."""
    marks: list[Mark] = []
    fingerprint: str = ""
    """Of the open question, as it was shown."""
    picked: list[int] = []
    helped: bool = False
    ends_at: datetime | None = None
    closed: bool = False
    closed_at: datetime | None = None
    assigned: int | None = None
    """The group that set it. Its questions stay in the round even if the student leaves."""
    design: JsonValue = None
    """In a defence, which is an exam on the student's own work: that work's dossier."""
    hints: bool = True
    in_focus: bool = True
    """Whether typed text is meant for the quiz. It outlasts the round, so that a late answer never reaches a lesson."""

    @property
    def total(self) -> int:
        return len(self.marks) + len(self.waiting)

    @property
    def is_running_exam(self) -> bool:
        return self.mode == "exam" and not self.closed


def question_answered(records: Records, group: int, answer: Mapping[str, Any]) -> Question | None:
    """That of a stored answer, as far as this group's teachers may see it."""
    is_a_defence = answer["topic"] == defence.TOPIC
    state = (
        Round.model_validate_json(records.quizzes.state(answer["student"], answer["quiz"])) if is_a_defence else None
    )
    own = group if answer["topic"] == OWN_TOPIC else None
    item = items_of(records, own, design=state.design if state else None).get(answer["item"])
    return item.question(answer["seed"]) if item else None
