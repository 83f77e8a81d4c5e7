"""A student's work on one lesson. Immutable: every change makes a new record."""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel, JsonValue

from engine.lessons.profile import Profile


class Answer(BaseModel, frozen=True):
    value: JsonValue
    text: str
    """The answer in a form its step reads back."""


class Work(BaseModel, frozen=True):
    lesson: str
    answers: dict[str, Answer] = {}
    drafts: dict[str, JsonValue] = {}
    """Answers not yet accepted, kept so that one item can be corrected alone."""
    former: dict[str, str] = {}
    """Answers dropped by going back, kept so that one tap can send them again."""
    carried: dict[str, str] = {}
    """Answers of an earlier work on the same task, which pass unasked for as long as they hold."""
    help: dict[str, int] = {}
    """The highest rung of help used at each step."""
    faults: dict[str, int] = {}
    """The mistakes made at each step in earlier works on the same task."""
    context: JsonValue = None
    """What the work that this one continues handed over."""
    profile: Profile | None = None

    def has(self, step: str) -> bool:
        return step in self.answers

    def value(self, step: str) -> Any:
        return self.answers[step].value if step in self.answers else None

    def answered(self, step: str, answer: Answer) -> "Work":
        former = {other: typed for other, typed in self.former.items() if other != step}
        return self.drafted(step, None).model_copy(update={"answers": {**self.answers, step: answer}, "former": former})

    def drafted(self, step: str, draft: JsonValue) -> "Work":
        drafts = {other: kept for other, kept in {**self.drafts, step: draft}.items() if kept is not None}
        return self.model_copy(update={"drafts": drafts})

    def helped(self, step: str, rung: int) -> "Work":
        return self.model_copy(update={"help": {**self.help, step: max(rung, self.help.get(step, 0))}})

    def without(self, steps: Iterable[str]) -> "Work":
        dropped = set(steps)
        return self.model_copy(
            update={
                "answers": {step: answer for step, answer in self.answers.items() if step not in dropped},
                "drafts": {step: draft for step, draft in self.drafts.items() if step not in dropped},
                "former": self.former | {step: answer.text for step, answer in self.answers.items() if step in dropped},
            }
        )
