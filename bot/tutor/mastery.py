"""How well a student knows each quiz topic and lesson skill. Only first attempts without help count toward it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from bot.store.records import Attempt
from bot.tutor.quiz.dealing import topics_of
from bot.tutor.turn import Turn
from content.quiz import quiz_settings
from engine.findings import Verdict
from engine.lessons.step import Lesson
from engine.lessons.work import Work
from engine.text import Text, text


@dataclass(frozen=True)
class Skill:
    title: Text
    tries: list[bool]
    """The latest first attempts: whether each was right without help."""
    command: str
    """What trains it."""

    @property
    def share(self) -> float:
        return sum(self.tries) / len(self.tries)

    @property
    def is_weak(self) -> bool:
        return bool(self.tries) and self.share < quiz_settings().mastery.weak_below


def topic_skills(turn: Turn) -> list[Skill]:
    settings, attempts = quiz_settings(), turn.records.quizzes.first_attempts(turn.student.id)
    return [
        Skill(
            text(f"topic.{topic}"),
            [right for own, right in attempts if own == topic][-settings.mastery.quiz_attempts :],
            f"/quiz {topic}",
        )
        for topic in topics_of(turn)
    ]


def lesson_skills(turn: Turn) -> dict[str, list[Skill]]:
    begun = turn.records.lessons_begun(turn.student)
    skills = {name: _skills(turn, lesson) for name, lesson in turn.lessons.items() if name in begun}
    return {name: own for name, own in skills.items() if own}


def _skills(turn: Turn, lesson: Lesson) -> list[Skill]:
    givens = lesson.steps(Work(lesson=lesson.name))[0].id
    by_kind: dict[str, list[bool]] = defaultdict(list)
    for attempt in first_tries(turn.records.attempts(turn.student, lesson.name), givens):
        by_kind[attempt.step.partition(".")[0]].append(unaided(attempt))
    latest = quiz_settings().mastery.lesson_attempts
    return [
        Skill(lesson.step_title(kind), tries[-latest:], f"/practice {lesson.name}") for kind, tries in by_kind.items()
    ]


def first_tries(attempts: Iterable[Attempt], givens: str) -> list[Attempt]:
    """Unreadable answers cost no attempt, and typing the givens is no exercise."""
    first: dict[tuple[int, str], Attempt] = {}
    for attempt in attempts:
        if attempt.verdict != Verdict.UNREADABLE and attempt.step != givens:
            first.setdefault((attempt.work, attempt.step), attempt)
    return list(first.values())


def unaided(attempt: Attempt) -> bool:
    return Verdict(attempt.verdict).accepted and attempt.help == 0
