"""A question, and the item of the bank that makes it."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from random import Random
from typing import Literal

from content.catalog import DEFAULT_LANGUAGE
from engine.pictures import Picture
from engine.text import Text, Value, text
from engine.wording import Wording

OPTIONS = 4


@dataclass(frozen=True)
class Question:
    kind: Literal["single", "multiple", "order", "number", "model", "words"]
    ask: Text
    why: Text
    options: tuple[Value, ...] = ()
    """The right ones first; for an ordering, in the right order."""
    rights: int = 1
    typed: tuple[float | str, ...] = ()
    """Every right typed answer, the usual one first."""
    exact: bool = True
    """Whether a typed number may not be rounded."""
    picture: Picture | None = None
    layout: tuple[int, ...] = ()
    """The options as they are shown, by their places in `options`."""
    within: float = 0
    """How far a typed number may be from the right one, where its author has said."""

    @property
    def shown(self) -> list[Value]:
        return [self.options[place] for place in self.layout]

    @property
    def key(self) -> tuple[int, ...]:
        return tuple(range(len(self.options) if self.kind == "order" else self.rights))

    @property
    def identity(self) -> str:
        """The same for one question however it is shuffled."""
        return _digest((self.ask, self.why))

    @property
    def fingerprint(self) -> str:
        """Changes with anything that an answer depends on, such as an edit to the bank."""
        return _digest((self.ask, *self.shown, str((self.kind, self.rights, self.layout, self.typed, self.picture))))

    def shuffled(self, rng: Random) -> "Question":
        layout = list(range(len(self.options)))
        if self.picture and all(isinstance(option, int) for option in self.options):
            # The options are the numbers of drawings, which were shuffled instead.
            return replace(self, layout=tuple(sorted(layout, key=lambda place: str(self.options[place]))))
        rng.shuffle(layout)
        while self.kind == "order" and layout == sorted(layout):
            rng.shuffle(layout)
        return replace(self, layout=tuple(layout))


@dataclass(frozen=True)
class Item:
    """What is scheduled for review: one written question, or a generator that makes a new one from each seed."""

    id: str
    topic: str
    card: str | None
    make: Callable[[Random], Question]

    def question(self, seed: int) -> Question:
        return self.make(Random(seed))


def _digest(words: tuple[Value, ...]) -> str:
    return hashlib.sha256(Wording(DEFAULT_LANGUAGE).markup(words).encode()).hexdigest()[:16]


def worded(name: str, /, **values: Value) -> tuple[Text, Text]:
    """A generated question and its explanation."""
    return text(f"generated.{name}.ask", **values), text(f"generated.{name}.why", **values)


def one_of(rng: Random, words: tuple[Text, Text], right: Value, pool: Iterable[Value]) -> Question:
    """The wrong options are drawn from `pool`, which may hold the right one."""
    others = [each for each in pool if each != right]
    distinct = [each for place, each in enumerate(others) if each not in others[:place]]
    return Question("single", *words, (right, *rng.sample(distinct, OPTIONS - 1)))


def some_of(rng: Random, words: tuple[Text, Text], rights: Sequence[Value], wrongs: Sequence[Value]) -> Question:
    count = rng.randint(2, min(OPTIONS, len(rights)))
    options = (*rng.sample(rights, count), *rng.sample(wrongs, OPTIONS + 1 - count))
    return Question("multiple", *words, options, rights=count)
