"""What has been assigned to one account: which of its works are marked, and which would give a marked one away."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import count

from propcache.api import cached_property

from bot.classes.standing import Standing, of_stage, with_spent
from bot.classes.twins import are_alike, are_twins
from bot.store.coursework import Assignment
from bot.store.database import Change
from bot.store.marks import Handout, change_mark
from bot.store.records import Records, SavedWork, Student, save_work
from bot.store.seats import Seat
from content.teaching import teaching
from engine.lessons.kit.course import stages_of
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.registry import lesson_of
from engine.lessons.step import GIVEN, Lesson
from engine.lessons.strength.base import StrengthLesson
from engine.lessons.work import Work

Duty = tuple[Handout, Assignment]

WORKS_LOOKED_BACK = 80


class TwinTaskError(Exception):
    """Help with this task, or a verdict on it, would be help with an assignment that is not yet handed in."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment


def is_handed_in(handout: Handout | None) -> bool:
    standing = Standing.load(handout.standing) if handout and not handout.may_retake else None
    return bool(standing and standing.finished_at)


@dataclass
class Assigned:
    records: Records
    lessons: Mapping[str, Lesson]
    student: Student

    @cached_property
    def duties(self) -> list[Duty]:
        return self.records.marks.of_account(self.student.id)

    @cached_property
    def recent(self) -> dict[int, SavedWork]:
        """By their numbers, the latest first."""
        return {each.number: each for each in self.records.latest_works(self.student, skip=0, most=WORKS_LOOKED_BACK)}

    def work(self, number: int | None) -> Work | None:
        saved = self.records.work(self.student, number) if number else None
        return Work.model_validate_json(saved.state) if saved else None

    def of_work(self, number: int) -> Assignment | None:
        """The assignment that this very work was handed out for."""
        return next((each for handout, each in self.duties if handout.work == number), None)

    def stage_of(self, work: Work) -> Assignment | None:
        """The stage of a course project, not yet handed in, that a work on the project's box is marked for."""
        return next(
            (each for each, box in self._open_stages(work.lesson) if box.drive.task == self._task_of(work)), None
        )

    def refuse_twin(self, number: int | None, work: Work) -> None:
        """Raises `TwinTaskError`, unless the work is itself a marked one."""
        if not work.answers or (number and self.of_work(number)):
            return
        for handout, assignment in self.duties:
            own = self.work(handout.work) if not is_handed_in(handout) else None
            if own and are_twins(self.lessons, own, work):
                raise TwinTaskError(assignment)
        lesson = self.lessons[work.lesson]
        for assignment, box in self._open_stages(work.lesson) if isinstance(lesson, StrengthLesson) else ():
            assert isinstance(lesson, StrengthLesson)
            parts = lesson.parts(self._amended(box, self._states())) if lesson.subject(work)[0] is None else ()
            if any(are_alike(dict(part.values), work.value(GIVEN)["own"]) for part in parts):
                raise TwinTaskError(assignment)

    def changes_givens(self, work: Work) -> bool:
        """Whether a work on a project's part has other givens than the box hands it."""
        lesson = self.lessons[work.lesson]
        if not isinstance(lesson, StrengthLesson) or not self.stage_of(work):
            return False
        box = next(box for _, box in self._open_stages(work.lesson))
        parts = {each.number: each.values for each in lesson.parts(self._amended(box, self._states()))}
        return bool(parts.get(lesson.subject(work)[1]) != work.value(GIVEN)["own"])

    def earlier_on_its_part(self, work: Work) -> Iterator[Standing | None]:
        lesson = self.lessons[work.lesson]
        assert isinstance(lesson, DossierLesson)
        for number, other in self._states().items():
            if (
                other.lesson == work.lesson
                and self.stage_of(other)
                and lesson.subject(other)[1] == lesson.subject(work)[1]
            ):
                yield Standing.load(self.recent[number].standing)

    def moved_to(self, heir: Student, seat: Seat, first: int, now: datetime) -> tuple[list[Change], int]:
        """Copies of the works that are marked for a seat, numbered from `first`; and the number after theirs."""
        own = [(mark, each) for mark, each in self.duties if (each.group_id, mark.seat) == (seat.group_id, seat.number)]
        tasks = [box.drive.task for _, each in own if each.stage and (box := self._box(each))]
        parts = (number for number, work in self._states().items() if self._task_of(work) in tasks)
        numbers = dict(zip(sorted({*parts, *(mark.work for mark, _ in own if mark.work)}), count(first)))
        changes = []
        for saved in filter(None, (self.records.work(self.student, number) for number in numbers)):
            work = with_spent(Work.model_validate_json(saved.state), [Standing.load(saved.standing)])
            changes.append(
                save_work(heir.id, replace(saved, number=numbers[saved.number], state=work.model_dump_json()), now)
            )
        for mark, assignment in own:
            work_number = numbers.get(mark.work or 0)
            changes += change_mark(assignment, seat.number, student=heir.id, work=work_number, quiz=None, defence=None)
        return changes, first + len(numbers)

    def stage_marks(self, saved: SavedWork, now: str) -> Iterator[Change]:
        """The marks of the project stages that a work counts for, with that work as it now stands."""
        for handout, assignment in self.duties:
            lessons = teaching().project.stages[assignment.stage].lessons if assignment.stage else ()
            if saved.lesson not in lessons or not handout.seat or not (box := self._box(assignment)):
                continue
            works = dict(sorted((self.recent | {saved.number: saved}).items(), reverse=True))
            states = {number: Work.model_validate_json(each.state) for number, each in works.items()}
            every = stages_of(self._amended(box, states), self.lessons, states)
            own = [stage for stage in every if stage.lesson.name in lessons]
            parts = [
                (each.lesson.name, Standing.load(works[each.work].standing) if each.work else None) for each in own
            ]
            is_done = all(stage.state == "done" for stage in own)
            standing = of_stage(parts, is_done=is_done, before=handout.standing, now=now)
            yield from change_mark(assignment, handout.seat, standing=standing.model_dump_json())

    def _task_of(self, work: Work) -> object:
        """The speeds of the box that a work sizes a part of."""
        lesson = self.lessons[work.lesson]
        own = lesson.subject(work)[0] if isinstance(lesson, DossierLesson) else None
        return own.drive.task if own else None

    def _states(self) -> dict[int, Work]:
        return {number: Work.model_validate_json(each.state) for number, each in self.recent.items()}

    def _amended(self, box: Dossier, latest_first: Mapping[int, Work]) -> Dossier:
        context = box.dump()
        for work in reversed(list(latest_first.values())):
            context = lesson_of(self.lessons, work).amended(context, work)
        return Dossier.load(context) or box

    def _box(self, stage: Assignment) -> Dossier | None:
        """As the project's kinematics give it, once they are finished."""
        work = self.work(next((handout.work for handout, each in self.duties if each.id == stage.follows), None))
        return Dossier.load(lesson_of(self.lessons, work).handover(work)) if work else None

    def _open_stages(self, lesson: str) -> Iterator[tuple[Assignment, Dossier]]:
        for handout, assignment in self.duties:
            is_its = assignment.stage and lesson in teaching().project.stages[assignment.stage].lessons
            if is_its and not is_handed_in(handout) and (box := self._box(assignment)):
                yield assignment, box
