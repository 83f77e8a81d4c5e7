"""Choosing the questions of a round."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, zip_longest
from random import Random

from bot.classes.questions import OWN_TOPIC
from bot.tutor.quiz.schedule import due_today, end_of_today, mistakes_of, practice_items, reviews_of
from bot.tutor.round import Deal, Mode
from bot.tutor.turn import Turn
from content.quiz import quiz_settings
from engine.quiz.question import Item

_SEEDS = 2**31


def topics_of(turn: Turn) -> list[str]:
    has_own = any(item.topic == OWN_TOPIC for item in practice_items(turn).values())
    return [*quiz_settings().topics, *([OWN_TOPIC] if has_own else [])]


def deal(turn: Turn, mode: Mode, topic: str | None, rng: Random) -> list[Deal]:
    rounds = quiz_settings().rounds
    if mode == "mistakes":
        return [Deal(item=each.item, seed=each.missed_seed or 0) for each in mistakes_of(turn)[: rounds.review]]
    if mode == "review":
        return seeded((each.item for each in due_today(turn)[: rounds.review]), rng)
    if mode == "exam":
        return seeded(spread(turn.items, quiz_settings().topics, rounds.exam, rng), rng)
    return seeded(_of_topic(turn, topic, rng)[: rounds.topic], rng)


def seeded(items: Iterable[str], rng: Random) -> list[Deal]:
    return [Deal(item=item, seed=rng.randrange(_SEEDS)) for item in items]


def spread(items: Mapping[str, Item], topics: Sequence[str], count: int, rng: Random) -> list[str]:
    """Evenly over the topics, whatever the student has met before."""
    piles = [_shuffled(items, topic, rng) for topic in rng.sample(topics, len(topics))]
    names = [name for name in chain.from_iterable(zip_longest(*piles)) if name][:count]
    return rng.sample(names, len(names))


def _shuffled(items: Mapping[str, Item], topic: str | None, rng: Random) -> list[str]:
    names = [item.id for item in items.values() if item.topic == topic]
    return rng.sample(names, len(names))


def _of_topic(turn: Turn, topic: str | None, rng: Random) -> list[str]:
    """What is due, then what is new, then what will be due soonest."""
    reviews, midnight = reviews_of(turn), end_of_today(turn)
    shuffled = _shuffled(practice_items(turn), topic, rng)
    return sorted(shuffled, key=lambda item: reviews[item].due if item in reviews else midnight)
