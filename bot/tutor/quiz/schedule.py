"""When each item is due again, by FSRS."""

from dataclasses import replace
from datetime import datetime, time, timedelta
from functools import cache
from random import Random

from fsrs import Card, Rating, Scheduler

from bot.classes.assigned import is_handed_in
from bot.classes.questions import OWN_TOPIC
from bot.store.quizzes import Review, save_review
from bot.tutor.round import Mark
from bot.tutor.turn import Turn
from content.quiz import quiz_settings
from engine.quiz.bank import bank
from engine.quiz.question import Item
from engine.reference import cards_of_step


@cache
def _scheduler() -> Scheduler:
    """With no steps of minutes: "my mistakes" is the way to try again at once."""
    settings = quiz_settings().review
    return Scheduler(
        desired_retention=settings.retention,
        learning_steps=(),
        relearning_steps=(),
        maximum_interval=settings.longest_days,
        enable_fuzzing=False,
    )


def reviews_of(turn: Turn) -> dict[str, Review]:
    """Those of items that are still in the bank, the earliest due first."""
    kept = (review for review in turn.records.quizzes.reviews(turn.student.id).values() if review.item in turn.items)
    return {review.item: review for review in sorted(kept, key=lambda review: review.due)}


def practice_items(turn: Turn) -> dict[str, Item]:
    """A teacher's question is not for practice before it has been met in a test, nor while such a test is to come."""
    met, open_ones = reviews_of(turn), set[str]()
    taken = {each.id for mark, each in turn.assigned.duties if is_handed_in(mark)}
    for group in turn.groups:
        own = {f"own_{key}" for key in turn.records.coursework.questions(group.id)}
        tests = (each for each in turn.records.coursework.assignments(group) if each.quiz == OWN_TOPIC)
        if own and all(each.id in taken for each in tests):
            open_ones |= own if group.opens_questions else own & met.keys()
    return dict(bank()) | {name: turn.items[name] for name in sorted(open_ones)}


def _to_practise(turn: Turn) -> list[Review]:
    items = practice_items(turn)
    return [review for review in reviews_of(turn).values() if review.item in items]


def end_of_today(turn: Turn) -> datetime:
    return datetime.combine(turn.now.astimezone(turn.zone).date() + timedelta(days=1), time(), turn.zone)


def due_today(turn: Turn) -> list[Review]:
    midnight = end_of_today(turn)
    return [review for review in _to_practise(turn) if review.due < midnight]


def mistakes_of(turn: Turn) -> list[Review]:
    return [review for review in _to_practise(turn) if review.missed_seed is not None]


def reschedule(turn: Turn, marks: list[Mark]) -> None:
    reviews = reviews_of(turn)
    for mark in marks:
        known = reviews.get(mark.deal.item)
        card = Card.from_json(known.memory) if known and known.memory else Card(card_id=0, due=turn.now)
        rating = Rating.Again if not mark.right else Rating.Hard if mark.helped else Rating.Good
        card, _ = _scheduler().review_card(card, rating, turn.now)
        review = Review(mark.deal.item, card.to_json(), card.due, None if mark.right else mark.deal.seed)
        turn.changes.append(save_review(turn.student.id, review))


@cache
def _items_of_step(lesson: str, step: str) -> tuple[Item, ...]:
    return tuple(item for item in bank().values() if item.card in cards_of_step(lesson, step))


def bring_forward(turn: Turn, step: str) -> None:
    """After a mistake at a lesson's step, a few questions on its cards are due today."""
    cards, reviews, midnight = cards_of_step(turn.lesson.name, step), reviews_of(turn), end_of_today(turn)
    items = list(_items_of_step(turn.lesson.name, step))
    Random(f"{turn.student.id}:{turn.number}").shuffle(items)
    items.sort(key=lambda item: (cards.index(item.card or ""), item.id in reviews))
    later = [item for item in items if item.id not in reviews or reviews[item.id].due >= midnight]
    for item in later[: max(0, quiz_settings().rounds.brought_forward - (len(items) - len(later)))]:
        review = replace(reviews[item.id], due=turn.now) if item.id in reviews else Review(item.id, None, turn.now)
        turn.changes.append(save_review(turn.student.id, review))
