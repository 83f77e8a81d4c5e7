"""What the lessons on change gears and dividing share."""

import random
from abc import abstractmethod
from collections.abc import Sequence
from typing import TypeVar

from content.setups import setups
from engine.findings import Finding
from engine.lessons.step import GIVEN, Check, Lesson, Step
from engine.lessons.work import Answer, Work
from engine.text import Text, Value, text

T = TypeVar("T")


class SetupStep(Step[T]):
    lesson = "setups"
    states_reading = True
    claims_all_it_reads = True

    def __init__(self, work: Work, *needs: str) -> None:
        super().__init__(work)
        self._needs = needs

    @property
    def needs(self) -> Sequence[str]:
        return (GIVEN, *self._needs)

    def settled(self) -> Value:
        """The accepted answer, for the summary."""
        return self.work.answers[self.id].text

    def write(self, answer: T) -> str:
        return str(answer)


class SetupLesson(Lesson):
    """It starts by its command only. The task is kept as it was typed."""

    section = "setups"
    calculates = True

    @abstractmethod
    def describe(self, typed: str) -> tuple[Sequence[Text], Sequence[Finding]]:
        """The task in words, and why it cannot be done. Raises `UnreadableError`."""

    def step_title(self, kind: str) -> Text:
        return text(f"{SetupStep.lesson}.{kind}.title")

    def practice_task(self, seed: int) -> str:
        return random.Random(seed).choice(setups().practice[self.name])

    def summary(self, work: Work) -> Sequence[Text]:
        settled = [
            text("sheet.summary", title=step.title, values=step.settled())
            for step in self.steps(work)[1:]
            if isinstance(step, SetupStep)
        ]
        return [*self.describe(work.value(GIVEN))[0], *settled]


class GivenStep(SetupStep[str]):
    kind = GIVEN

    def __init__(self, work: Work, owner: SetupLesson) -> None:
        super().__init__(work)
        self.owner, self.lesson = owner, owner.name

    @property
    def needs(self) -> Sequence[str]:
        return ()

    def read(self, typed: str) -> str:
        self.owner.describe(typed)
        return " ".join(typed.split())

    def check(self, answer: str) -> Check:
        lines, obstacles = self.owner.describe(answer)
        if obstacles:
            return Check(obstacles, opening=lines)
        return Check(answer=Answer(value=answer, text=answer), opening=lines[:1], closing=lines[1:])
