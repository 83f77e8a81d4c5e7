"""The state of one turn: what the student had before it, and what it has changed so far."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, tzinfo
from itertools import chain
from typing import Any

from pydantic import JsonValue

from bot.store.database import Change
from bot.store.quizzes import save_quiz
from bot.store.records import Attempt, Records, SavedWork, Student, TurnRecord
from bot.tutor.composer import Composer
from bot.tutor.messages import Button, Event, Response
from bot.tutor.round import Round
from bot.tutor.zones import zone_named
from content.quiz import quiz_settings
from engine.findings import Verdict
from engine.lessons.flow import waiting_step
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.quiz.bank import bank
from engine.quiz.question import Item
from engine.text import Text, text

_WORKS_LOOKED_BACK = 40


class Turn:
    def __init__(self, records: Records, lessons: Mapping[str, Lesson], student: Student, now: datetime) -> None:
        self.records, self.lessons, self.student, self.now = records, lessons, student, now
        self.out = Composer(student.speaks)
        self.changes: list[Change] = []
        self.verdict: Verdict | None = None
        self.codes: list[str] = []
        self.attempts: list[Attempt] = []
        saved = records.work(student, student.active_work) if student.active_work else None
        self._work = Work.model_validate_json(saved.state) if saved else None
        self._changed = False
        stored = records.quizzes.latest(student.id)
        self._round = self._stored_round = Round.model_validate_json(stored) if stored else None

    @property
    def zone_name(self) -> str:
        return self.student.zone or quiz_settings().reminder.zones[self.student.speaks]

    @property
    def zone(self) -> tzinfo:
        return zone_named(self.zone_name)

    def move(self) -> None:
        """Every button made for the former question goes stale."""
        self.student = replace(self.student, moves=self.student.moves + 1)

    @property
    def has_work(self) -> bool:
        return self._work is not None

    @property
    def work(self) -> Work:
        assert self._work, "guarded by has_work or step"
        return self._work

    @property
    def number(self) -> int:
        return self.student.active_work or 0

    @property
    def lesson(self) -> Lesson:
        """The active work's lesson, or the first on offer."""
        return self.lessons[self._work.lesson] if self._work else next(iter(self.lessons.values()))

    @property
    def step(self) -> AnyStep | None:
        return waiting_step(self.lesson, self._work) if self._work else None

    def update(self, work: Work) -> None:
        if work.answers != self.work.answers:
            self.move()
        self._changed |= work != self._work
        self._work = work

    def switch_to(self, number: int, work: Work) -> None:
        self.leave_quiz()
        if number != self.number:
            self.student = replace(self.student, active_work=number)
            self.move()
        self._work = work

    def start(self, lesson: Lesson) -> None:
        """A work with no answer yet is used again, so that repeated taps leave no empty ones."""
        started = self.records.work_counts(self.student)[0]
        latest = self.records.work(self.student, started)
        unused = latest and latest.lesson == lesson.name and _is_blank(Work.model_validate_json(latest.state))
        context = self._handover() if lesson.continues else None
        self.switch_to(started if unused else started + 1, Work(lesson=lesson.name, context=context))
        self._changed = True

    def _handover(self) -> JsonValue:
        """From the open work or, failing that, the latest that has one; then with what every recent work adds to it."""
        recent = self.records.latest_works(self.student, skip=0, most=_WORKS_LOOKED_BACK)
        works = [Work.model_validate_json(each.state) for each in recent]
        handed = (self.lessons[work.lesson].handover(work) for work in chain(filter(None, [self._work]), works))
        context = next((each for each in handed if each), None)
        for work in reversed(works):
            context = self.lessons[work.lesson].amended(context, work)
        return context

    @property
    def items(self) -> Mapping[str, Item]:
        return bank()

    @property
    def round(self) -> Round:
        assert self._round, "guarded by has_open_round or in_quiz"
        return self._round

    @property
    def next_round_number(self) -> int:
        return self._round.number + 1 if self._round else 1

    @property
    def has_open_round(self) -> bool:
        return self._round is not None and not self._round.closed

    @property
    def open_item(self) -> Item | None:
        return self.items.get(self.round.waiting[0].item) if self.has_open_round else None

    @property
    def in_quiz(self) -> bool:
        return self._round is not None and self._round.in_focus

    @property
    def in_exam(self) -> bool:
        return self._round is not None and self._round.is_running_exam

    @property
    def exam_is_overdue(self) -> bool:
        return self.in_exam and self.round.ends_at is not None and self.round.ends_at <= self.now

    def begin_round(self, new: Round) -> None:
        self._round = new

    def update_round(self, **changes: Any) -> None:
        if changes.get("in_focus", self.in_quiz) != self.in_quiz:
            self.move()
        self._round = self.round.model_copy(update=changes)

    def leave_quiz(self) -> None:
        if self.in_quiz:
            self.update_round(in_focus=False)

    def button(self, name: str, command: str | None = None) -> Button:
        return self.out.button(text(f"button.{name}"), command or f"/{name}")

    def offer_way_back(self, *, can_continue: bool) -> None:
        if self.has_open_round and (self.in_quiz or not can_continue):
            self.out.offer([self.button("resume", "/quiz resume"), self.button("menu")])
        else:
            self.out.offer([self.button(name) for name in (("continue", "menu") if can_continue else ("menu",))])

    def step_button(self, label: Text | str, command: str) -> Button:
        """A button that goes stale once the student moves on."""
        return self.out.button(label, command, self.student.moves)

    def finish(self, event: Event | None) -> tuple[Response, TurnRecord]:
        step, replies = self.step, self.out.replies()
        saved = None
        if self._changed:
            saved = SavedWork(self.number, self.work.lesson, self.work.model_dump_json(), finished=step is None)
        if self._round and self._round != self._stored_round:
            state, ends_at = self._round.model_dump_json(), self._round.ends_at if self.in_exam else None
            self.changes.insert(0, save_quiz(self.student.id, self._round.number, state, ends_at, self.now))
        bodies, incoming = [reply.model_dump_json() for reply in replies], event.model_dump_json() if event else None
        record = TurnRecord(self.student, self.now, incoming, bodies, saved, self.attempts, self.changes)
        waiting = "quiz" if self.in_quiz and self.has_open_round else step.id if step else None
        return Response(waiting, self.verdict, self.codes, replies), record


def _is_blank(work: Work) -> bool:
    return not work.answers and not work.former
