"""The quiz's settings, its written questions and the reference cards. Their words are in the locales."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Literal, Self

from pydantic import Field, PositiveInt, model_validator

from content.files import ROOT, Table, load

Share = Annotated[float, Field(gt=0, lt=1)]


class Rounds(Table):
    topic: PositiveInt
    review: PositiveInt
    exam: PositiveInt
    exam_minutes: PositiveInt
    brought_forward: PositiveInt


class ReviewSettings(Table):
    retention: Share
    longest_days: PositiveInt


class MasterySettings(Table):
    fresh_after_days: PositiveInt
    quiz_attempts: PositiveInt
    lesson_attempts: PositiveInt
    weak_below: Share


class ReminderSettings(Table):
    hours: tuple[str, ...]
    zones: dict[str, str]
    cities: dict[str, str]


class QuizSettings(Table):
    topics: tuple[str, ...]
    rounds: Rounds
    review: ReviewSettings
    mastery: MasterySettings
    reminder: ReminderSettings


class WrittenQuestion(Table):
    kind: Literal["single", "multiple", "order", "number"]
    card: str
    source: Literal["lectures", "practicum", "standards", "general"]
    number: float | None = None

    @model_validator(mode="after")
    def _has_its_number(self) -> Self:
        if (self.kind == "number") != (self.number is not None):
            raise ValueError("`number` goes with kind = number, and with no other")
        return self


class QuestionFile(Table):
    origin: str
    questions: dict[str, WrittenQuestion]


class Card(Table):
    topic: str
    steps: tuple[str, ...] = ()
    see: tuple[str, ...] = ()


class _Reference(Table):
    cards: dict[str, Card]


@cache
def quiz_settings() -> QuizSettings:
    return load(QuizSettings, ROOT / "quiz.toml")


@cache
def written_questions(topic: str) -> QuestionFile:
    return load(QuestionFile, ROOT / "questions" / f"{topic}.toml")


@cache
def cards() -> Mapping[str, Card]:
    return load(_Reference, ROOT / "reference.toml").cards
