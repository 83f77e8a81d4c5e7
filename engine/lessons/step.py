"""The contract between a lesson and the tutor."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from pydantic import JsonValue

from content.catalog import DEFAULT_LANGUAGE, templates
from content.fields import declared_fields
from content.method import Method, default_method
from engine.findings import Finding, if_readable, verdict_of
from engine.lessons.asked import Asked
from engine.lessons.work import Answer, Work
from engine.notation.binder import Binding, bind
from engine.notation.fields import Field, cues_of, step_field, task_fields
from engine.notation.respelling import first_reading
from engine.notation.token import senses_in
from engine.notation.tokens import tokenise
from engine.pictures import Picture
from engine.text import Text, Value, text

if TYPE_CHECKING:  # it loads numpy, which the calculators do without
    from engine.kinematics.ray_board import RayBoard

T = TypeVar("T")

GIVEN = "given"
HINTS = 3
SOLUTION_RUNG = HINTS + 1


@dataclass(frozen=True)
class Check:
    findings: Sequence[Finding] = ()
    answer: Answer | None = None
    """Kept in the work. A wrong verdict carries one only when the fault lies in the step it reopens."""
    draft: JsonValue = None
    opening: Sequence[Text] = ()
    """Said before the findings."""
    closing: Sequence[Text] = ()
    pictures: Sequence[Picture] = ()
    reopens: tuple[str, JsonValue] | None = None
    """Another step to do again, and the draft it starts from."""
    amends: Mapping[str, Answer] = field(default_factory=dict)
    """Earlier answers that this one makes more exact."""
    refinements: Sequence[tuple[Text, str]] = ()
    """Fuller forms of an accepted answer, offered as buttons: a label, and the answer as it would be typed."""


@dataclass(frozen=True)
class Solution:
    answer: str
    """The answer as a student would type it: it passes through the same reading and checking."""
    working: Sequence[Text]


@dataclass(frozen=True)
class Page:
    """One page of a step's side-by-side comparison."""

    lines: Sequence[Text]
    pictures: Sequence[Picture]
    number: int
    pages: int


@dataclass(frozen=True)
class Result:
    """A whole task answered at once."""

    lines: Sequence[Text]
    pictures: Sequence[Picture] = ()
    obstacles: Sequence[Finding] = ()


def next_hint(work: Work, step: str) -> int:
    return min(work.help.get(step, 0) + 1, HINTS)


def is_worded(message: Text) -> bool:
    return message.key in templates(DEFAULT_LANGUAGE)


class Step(ABC, Generic[T]):
    """One question, bound to the work as it stands. `T` is an answer as read, before it is checked."""

    kind: str
    """Keys the step's messages, as `<lesson>.<kind>.<name>`."""
    lesson: str
    messages: ClassVar[Sequence[str]] = ("ask", "sample", "hint1", "hint2", "hint3")
    """The names of those that it needs besides its title."""
    ways: ClassVar[tuple[str, ...]] = ()
    """The methods its solution can be worked by, the default first."""
    compares: ClassVar[bool] = False
    states_reading: ClassVar[bool] = False
    """Whether its own feedback always says how the answer was read."""
    claims_all_it_reads: ClassVar[bool] = False
    suits_other_parts = False
    """Whether its answer is a choice that a designer would keep for the next shaft or group."""

    def __init__(self, work: Work) -> None:
        self.work = work

    @property
    def id(self) -> str:
        return self.kind

    @property
    def needs(self) -> Sequence[str]:
        """The steps whose answers this one is built on."""
        return ()

    @property
    def draft(self) -> Any:
        """What earlier messages gave of an answer that is not yet whole."""
        return self.work.drafts.get(self.id) or {}

    @property
    def title(self) -> Text:
        return self.say("title")

    @property
    def heading(self) -> Field:
        """The symbols and words that announce this step's answer. It needs no earlier answer."""
        return step_field(self.kind, self.title.key)

    @property
    def fields(self) -> Sequence[Field]:
        """What the numbers of its answer may be, once the step is waiting."""
        return [self.heading]

    def flavour(self) -> str:
        """A table among its messages whose own words, where it has them, replace the usual ones."""
        return ""

    def say(self, name: str, /, **values: Value) -> Text:
        own = text(f"{self.lesson}.{self.kind}.{self.flavour()}.{name}", **values) if self.flavour() else None
        return own if own and is_worded(own) else text(f"{self.lesson}.{self.kind}.{name}", **values)

    def facts(self) -> Mapping[str, Value]:
        """The student's own numbers, for the question and the hints."""
        return {}

    def ask(self) -> Sequence[Text]:
        return [self.say("ask", **self.facts())]

    def sample(self) -> Text:
        """The format of an answer."""
        return self.say("sample")

    def choices(self) -> Sequence[str | Text]:
        """Answers offered as buttons."""
        return ()

    def board(self) -> "RayBoard | None":
        """For a step that can be answered by moving rays on a chart."""
        return None

    def hint(self, rung: int) -> Text:
        """The idea, the formula, then the formula with the student's numbers."""
        return self.say(f"hint{rung}", **self.facts())

    def why(self) -> Text | None:
        """Why the step is done and why its rule holds. It is free, so it gives no part of the answer away."""
        message = self.say("why", **self.facts())
        return message if is_worded(message) else None

    def rest(self) -> Solution | None:
        """The whole answer, at no cost, once the draft has shown that the student can do the rest of it."""
        return None

    def reported(self) -> Sequence[Text]:
        """An accepted answer as the report gives it, where its title and its text would not say enough."""
        return ()

    def compare(self, page: int) -> Page | None:
        return None

    def claims(self, typed: str) -> bool:
        """Whether the message is this step's answer even if it could be another lesson's whole task."""
        return self.claims_all_it_reads and self.reads(typed)

    def reads(self, typed: str) -> bool:
        return if_readable(first_reading, self.read, typed) is not None

    @abstractmethod
    def read(self, typed: str) -> T:
        """Raises `UnreadableError`."""

    def write(self, answer: T) -> str:
        """The answer in its usual form."""
        return str(answer)

    @abstractmethod
    def check(self, answer: T) -> Check: ...

    def settle(self, findings: Sequence[Finding], value: JsonValue, written: str, /, **said: Value) -> Check:
        """Keeps the answer and says the step's `accepted` message, unless the findings are against it."""
        if not verdict_of(findings).accepted:
            return Check(findings)
        return Check(findings, Answer(value=value, text=written), opening=[self.say("accepted", **said)])

    def as_draft(self, answer: Answer) -> JsonValue:
        """For the givens: the draft that a message can then change one given of."""
        return answer.value

    def adopt(self, answer: T) -> Answer | None:
        """A refused answer that a teacher has allowed, if later steps can be built on it."""
        return None

    def solve(self, way: str | None) -> Solution | None:
        """None for the givens, or when the student's earlier choices leave no answer that the solver can find."""
        return None


AnyStep = Step[Any]


class Lesson(ABC):
    name: ClassVar[str]
    """The name is also the lesson's command, and the prefix of its messages."""
    practice: ClassVar[Sequence[str]] = ()
    """Practice tasks as a student would type them, unless `practice_task` makes them."""
    section: ClassVar[str | None] = None
    """Lessons of a section share one menu button. It is also a command."""
    continues: ClassVar[bool] = False
    """Whether a new work gets what earlier ones hand over."""
    calculates: ClassVar[bool] = False
    knows_its_tasks: ClassVar[bool] = False
    """Whether a message that it takes for its own is so beyond doubt, whatever other lessons make of the numbers."""

    def __init__(self, method: Method | None = None) -> None:
        self.method = method or default_method()

    @abstractmethod
    def steps(self, work: Work) -> Sequence[AnyStep]:
        """The steps in order, as far as the answers so far can tell. The first takes the givens."""

    def binding(self, typed: str) -> Binding:
        """Which of the lesson's givens each number of the message is. Raises `UnreadableError`."""
        return bind(tokenise(typed), task_fields(self.name))

    def is_named_in(self, typed: str) -> bool:
        senses = senses_in(tokenise(typed))
        return any(cue <= senses for cue in cues_of(declared_fields().lessons.get(self.name, ())))

    def mentions_givens(self, typed: str) -> bool:
        """Whether a message outside any work should start this lesson. By default only its command does."""
        return False

    def is_whole_task(self, typed: str) -> bool:
        """Whether a message in the middle of a work is a new task rather than an answer."""
        return False

    def practice_task(self, seed: int) -> str:
        return Random(seed).choice(self.practice)

    def summary(self, work: Work) -> Sequence[Text]:
        """The finished work in a few lines."""
        return [text("sheet.summary", title=step.title, values=work.answers[step.id].text) for step in self.steps(work)]

    def pictures(self, work: Work) -> Sequence[Picture]:
        """Everything that can be drawn so far."""
        return []

    def explain(self, work: Work, step: AnyStep | None, asked: Asked) -> Sequence[Text]:
        """The answer to a question, or nothing if the lesson has nothing specific to say. `step` is the waiting one.

        It is free, so it neither tells nor confirms the result of a step that is not yet answered.
        """
        return ()

    def givens(self, work: Work) -> Mapping[str, float | None] | None:
        """For `chat --jsonl`: the givens as read so far, where the lesson publishes them."""
        return None

    def hallmarks(self, work: Work) -> set[Hashable]:
        """Works that share one of these have answers in common. A lesson with none is judged by its givens."""
        return set()

    def step_title(self, kind: str) -> Text:
        return text(f"{self.name}.{kind}.title")

    def calculate(self, typed: str) -> Result:
        """Where the lesson `calculates`. Raises `UnreadableError`."""
        return Result(())

    def handover(self, work: Work) -> JsonValue:
        """The context for a lesson that continues this work, which may be unfinished."""
        return None

    def amended(self, context: JsonValue, work: Work) -> JsonValue:
        """Another work's handover, with this work's results if they belong to it."""
        return context

    def sequel(self, work: Work) -> tuple[Text, str] | None:
        """For a finished work: the label of `/next`, and the command by which it carries the result onward."""
        return (text("strength.begin"), "/project next") if self.handover(work) else None
