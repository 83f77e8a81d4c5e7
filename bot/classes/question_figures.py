"""How each question of the quiz fares in a group."""

import json
import statistics
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from bot.classes.questions import items_of
from bot.store.groups import Group
from bot.store.records import Records
from content.teaching import teaching
from engine.quiz.bank import GENERATED
from engine.quiz.question import Item, Question
from engine.text import Quote, Value


@dataclass(frozen=True)
class QuestionFigures:
    item: Item
    example: Question
    is_generated: bool
    students: int
    first_try: float
    discrimination: float | None
    commonest_wrong: Value
    chosen_by: int


def question_figures(records: Records, group: Group) -> list[QuestionFigures]:
    """From each student's first answer to each item; the hardest first."""
    items, generated = items_of(records, group.id), {item.id for item in GENERATED}
    by_item: dict[str, list[dict[str, Any]]] = defaultdict(list)
    by_student: dict[int, list[int]] = defaultdict(lambda: [0, 0])
    for answer in records.reports.first_quiz_answers(group):
        if answer["item"] in items:
            answer["unaided"] = int(answer["correct"] and not answer["helped"])
            by_item[answer["item"]].append(answer)
            by_student[answer["student"]][0] += answer["unaided"]
            by_student[answer["student"]][1] += 1
    figures = [_figures(items[name], name in generated, answers, by_student) for name, answers in by_item.items()]
    return sorted(figures, key=lambda each: (each.first_try, -each.students, each.item.id))


def _figures(
    item: Item, is_generated: bool, answers: Sequence[dict[str, Any]], totals: Mapping[int, list[int]]
) -> QuestionFigures:
    missed = [each for each in answers if not each["correct"] and each["text"]]
    example = item.question((missed or answers)[0]["seed"])
    # A generator's options differ from student to student, so only answers to its example are counted.
    same = [each for each in missed if not is_generated or item.question(each["seed"]).identity == example.identity]
    by_option = not is_generated and example.kind in ("single", "multiple")
    wrongs = range(example.rights, len(example.options))
    picks = Counter(
        (at for each in same for at in json.loads(each["choice"]) if at in wrongs)
        if by_option
        else (each["text"] for each in same)
    )
    pick, chosen_by = picks.most_common(1)[0] if picks else (None, 0)
    commonest = "" if pick is None else example.options[pick] if by_option else Quote(pick)
    rate = sum(each["unaided"] for each in answers) / len(answers)
    return QuestionFigures(
        item, example, is_generated, len(answers), rate, _discrimination(answers, totals), commonest, chosen_by
    )


def _discrimination(answers: Sequence[dict[str, Any]], totals: Mapping[int, list[int]]) -> float | None:
    """The correlation of being right here with the share right on the student's other questions."""
    with_others = [each for each in answers if totals[each["student"]][1] > 1]
    here = [each["unaided"] for each in with_others]
    rest = [(totals[each["student"]][0] - each["unaided"]) / (totals[each["student"]][1] - 1) for each in with_others]
    if len(here) < teaching().attention.fewest_for_discrimination or len(set(here)) < 2 or len(set(rest)) < 2:
        return None
    return statistics.correlation(here, rest)
