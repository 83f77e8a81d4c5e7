"""The state of one turn: what the student had before it, and what it has changed so far."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, tzinfo
from itertools import chain
from typing import Any

from propcache.api import cached_property
from pydantic import JsonValue

from bot.classes.assigned import Assigned
from bot.classes.questions import items_of
from bot.classes.standing import Standing, of_round, of_work, with_spent
from bot.classes.zones import zone_named
from bot.store.coursework import Assignment
from bot.store.database import Change, stamp
from bot.store.groups import Group
from bot.store.quizzes import save_quiz, save_quiz_standing
from bot.store.records import Attempt, Records, SavedWork, Student, TurnRecord
from bot.tutor.composer import Composer
from bot.tutor.messages import TELEGRAM, Activity, Button, Event, Response
from bot.tutor.round import Round
from content.quiz import quiz_settings
from engine.findings import UnreadableError, Verdict
from engine.lessons.flow import waiting_step
from engine.lessons.profile import Profile
from engine.lessons.registry import lesson_of
from engine.lessons.step import AnyStep, Lesson
from engine.lessons.work import Work
from engine.notation.intents import Intent
from engine.quiz.question import Item
from engine.text import Text, text


class Turn:
    def __init__(self, records: Records, lessons: Mapping[str, Lesson], student: Student, now: datetime) -> None:
        self.records, self.lessons, self.student, self.now = records, lessons, student, now
        self.out = Composer(student.speaks)
        self.assigned = Assigned(records, lessons, student)
        self.changes: list[Change] = []
        self.confirmed: JsonValue = None
        """Not None while a command runs again on `/confirm`: what it asked to keep."""
        self.upload: bytes | None = None
        self.erases = False
        self.intent: Intent | None = None
        self.verdict: Verdict | None = None
        self.codes: list[str] = []
        self.attempts: list[Attempt] = []
        saved = records.work(student, student.active_work) if student.active_work else None
        self._work = Work.model_validate_json(saved.state) if saved else None
        self._waiting: tuple[Work | None, AnyStep | None] = None, None
        self._changed = False
        self._items: tuple[object, Mapping[str, Item]] | None = None
        stored = records.quizzes.state(student.id, student.active_quiz) if student.active_quiz else None
        self._round = self._stored_round = Round.model_validate_json(stored) if stored else None

    @cached_property
    def groups(self) -> list[Group]:
        """Those that the student sits in, the one last worked for first."""
        return sorted(
            self.records.groups.of_student(self.student.id), key=lambda each: each.id != self.student.home_group
        )

    @property
    def group(self) -> Group | None:
        """The one that the open test or work is marked for, or else the one last worked for."""
        marked = self.marked_for
        wanted = self.round.assigned if self.in_quiz else marked.group_id if marked else None
        return min(self.groups, key=lambda each: each.id != wanted, default=None)

    @property
    def assignment(self) -> Assignment | None:
        """The assignment that the active work was handed out for."""
        return self.assigned.of_work(self.number)

    @property
    def marked_for(self) -> Assignment | None:
        """That, or the stage of a course project that the active work is a part of."""
        return self.assignment or (self.assigned.stage_of(self._work) if self._work else None)

    @property
    def is_remote(self) -> bool:
        """Whether the student is in Telegram, and so out of reach of an address on the server's own machine."""
        return self.student.account.startswith(TELEGRAM)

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
        return self.lesson_of(self._work) if self._work else next(iter(self.lessons.values()))

    def lesson_of(self, work: Work) -> Lesson:
        return lesson_of(self.lessons, work)

    @property
    def step(self) -> AnyStep | None:
        if self._work and self._waiting[0] is not self._work:
            self._waiting = self._work, waiting_step(self.lesson, self._work)
        return self._waiting[1] if self._work else None

    def update(self, work: Work) -> None:
        if work.answers != self.work.answers:
            self.move()
        self._changed |= work != self._work
        self._work = work

    def admit(self, work: Work) -> Work:
        """The active work with a new answer, unless that makes it a way round an assignment."""
        if not self.assigned.duties or work.answers == self.work.answers:
            return work
        self.assigned.refuse_twin(self.number, work)
        if self.work.answers or not self.assigned.stage_of(work):
            return work
        if self.assigned.changes_givens(work):
            raise UnreadableError("task.givens_fixed")
        return with_spent(work, self.assigned.earlier_on_its_part(work))

    def switch_to(self, number: int, work: Work) -> None:
        self.assigned.refuse_twin(number, work)
        self.leave_quiz()
        if number != self.number:
            self.student = replace(self.student, active_work=number)
            self.move()
        self._work = work

    def start(self, lesson: Lesson) -> None:
        context, profile = (
            self.handover() if lesson.continues else None,
            self.groups[0].profile if self.groups else None,
        )
        self.start_with(Work(lesson=lesson.name, context=context, profile=read_profile(profile)))

    def start_with(self, blank: Work) -> None:
        """A work with no answer yet is used again, so that repeated taps leave no empty ones."""
        started = self.records.work_counts(self.student)[0]
        latest = self.records.work(self.student, started)
        unused = latest and latest.lesson == blank.lesson and _is_blank(Work.model_validate_json(latest.state))
        self.switch_to(started if unused else started + 1, blank)
        self._changed = True

    @cached_property
    def recent_works(self) -> dict[int, Work]:
        """By their numbers, the latest first, as they were stored before this turn."""
        return {number: Work.model_validate_json(each.state) for number, each in self.assigned.recent.items()}

    def handover(self) -> JsonValue:
        """From the open work or, failing that, the latest that has one; then with what every recent work adds to it."""
        works = list(self.recent_works.values())
        handed = (self.lesson_of(work).handover(work) for work in chain(filter(None, [self._work]), works))
        context = next((each for each in handed if each), None)
        for work in reversed(works):
            context = self.lesson_of(work).amended(context, work)
        return context

    @property
    def items(self) -> Mapping[str, Item]:
        """Every question that the student may meet, in a test or in practice."""
        key = (self._round.assigned, self._round.design) if self._round else (None, None)
        if self._items is None or self._items[0] != key:
            self._items = key, items_of(self.records, *(each.id for each in self.groups), key[0], design=key[1])
        return self._items[1]

    @property
    def round(self) -> Round:
        assert self._round, "guarded by has_open_round or in_quiz"
        return self._round

    @property
    def next_round_number(self) -> int:
        return self.records.quizzes.count(self.student.id) + 1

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
    def is_quizzed(self) -> bool:
        """Whether a question of the quiz is waiting for the next message."""
        return self.in_quiz and self.has_open_round

    @property
    def in_exam(self) -> bool:
        return self._round is not None and self._round.is_running_exam

    @property
    def exam_is_overdue(self) -> bool:
        return self.in_exam and self.round.ends_at is not None and self.round.ends_at <= self.now

    def begin_round(self, new: Round) -> None:
        self._round, self.student = new, replace(self.student, active_quiz=new.number)
        self.move()

    def update_round(self, **changes: Any) -> None:
        if changes.get("in_focus", self.in_quiz) != self.in_quiz:
            self.move()
        self._round = self.round.model_copy(update=changes)

    def leave_quiz(self) -> None:
        if self.in_quiz:
            self.update_round(in_focus=False)
            if self.has_open_round:
                self.out.say(text("quiz.paused"))

    def button(self, name: str, command: str | None = None) -> Button:
        return self.out.button(text(f"button.{name}"), command or f"/{name}")

    def offer(self, *names: str) -> None:
        self.out.offer([self.button(name) for name in names])

    def offer_way_back(self, *, even_if_finished: bool = False) -> None:
        can_continue = self.has_work if even_if_finished else self.step is not None
        if self.has_open_round and (self.in_quiz or not can_continue):
            self.out.offer([self.button("resume", "/quiz resume"), self.button("menu")])
        else:
            self.offer(*(["continue"] if can_continue else []), "menu")

    def step_button(self, label: Text | str, command: str) -> Button:
        """A button that goes stale once the student moves on."""
        return self.out.button(label, command, self.student.moves)

    def finish(self, event: Event | None) -> tuple[Response, TurnRecord]:
        self.out.mark_last(activity=self._activity(), **({} if event and event.kind == "button" else {"edits": False}))
        step, replies = self.step, self.out.replies()
        saved = None
        if self._changed or self.attempts:
            saved = SavedWork(
                self.number, self.work.lesson, self.work.model_dump_json(), step is None, self._standing()
            )
            self.changes += self.assigned.stage_marks(saved, stamp(self.now))
        if self._round and self._round != self._stored_round:
            self._save_round(self._round)
        bodies, incoming = [reply.model_dump_json() for reply in replies], event.model_dump_json() if event else None
        student = replace(self.student, seen_at=stamp(self.now)) if event else self.student
        record = TurnRecord(student, self.now, incoming, bodies, saved, self.attempts, self.changes, self.erases)
        waiting = "quiz" if self.is_quizzed else step.id if step else None
        givens = self.lesson.givens(self._work) if self._work and not self.erases else None
        return Response(
            None if self.erases else waiting, self.verdict, self.codes, replies, self.intent, givens
        ), record

    def _activity(self) -> Activity | None:
        say = self.out.words.say
        if self.erases:
            return None
        if self.is_quizzed:
            return Activity(title=say("button.quiz"), done=len(self.round.marks), total=self.round.total)
        if self._work is None:
            return None
        steps = self.lesson.steps(self._work)[1:]
        done = sum(step.id in self._work.answers for step in steps)
        return Activity(title=say(f"{self._work.lesson}.title"), done=done, total=len(steps))

    def standing(self) -> Standing | None:
        """The active work's cells and score, with this turn's attempts."""
        before = self.records.work(self.student, self.number)
        attempts = [*self.records.attempts_at(self.student, self.number).values(), *self.attempts]
        return of_work(self.lesson, self.work, attempts, before.standing if before else None, stamp(self.now))

    def _standing(self) -> str | None:
        standing = self.standing() if self.groups or self.assigned.duties else None
        return standing.model_dump_json() if standing else None

    def _save_round(self, current: Round) -> None:
        student, quizzes = self.student.id, self.records.quizzes
        ends_at = current.ends_at if self.in_exam else None
        self.changes.insert(0, save_quiz(student, current.number, current.model_dump_json(), ends_at, self.now))
        if current.assigned:
            # Stored answers come first, since a teacher may have accepted one of them.
            results = [(right, helped) for _, right, helped in quizzes.results(student, current.number)]
            results += [(mark.right, mark.helped) for mark in current.marks[len(results) :]]
            before, at = quizzes.standing(student, current.number), stamp(min(self.now, current.ends_at or self.now))
            standing = of_round(results, current.total, closed=current.closed, before=before, now=at)
            self.changes.append(save_quiz_standing(student, current.number, standing.model_dump_json()))


def read_profile(stored: str | None) -> Profile | None:
    return Profile.model_validate_json(stored) if stored else None


def _is_blank(work: Work) -> bool:
    return not work.answers and not work.former
