"""How far one student has got in one work or round, and its score. It is stored, so a page need not replay lessons."""

from collections.abc import Iterable, Sequence
from itertools import takewhile

from pydantic import BaseModel

from bot.store.records import Attempt
from content.teaching import teaching
from engine.findings import Verdict
from engine.kinematics.drive import show_pairs
from engine.lessons.kit.course import DRIVE_LESSONS
from engine.lessons.kit.dossier import Dossier
from engine.lessons.step import HINTS, SOLUTION_RUNG, Lesson
from engine.lessons.work import Work
from engine.pictures import Cell

# Steps of one kind share a column, which shows the first of these that any of them has.
_GRAVITY: tuple[Cell, ...] = ("stuck", "here", "none", "solved", "helped", "retried", "clean")
_IN_PARTS = ["list.missing"]
PASSED: tuple[Cell, ...] = ("clean", "retried", "helped", "solved", "wrong")


class Standing(BaseModel, frozen=True):
    cells: dict[str, Cell]
    """By kind of step, or by a question's number."""
    score: int
    mistakes: int
    hints: int
    solutions: int = 0
    finished_at: str | None = None
    spent: dict[str, tuple[int, int]] = {}
    """The mistakes and the rung of help at each step that has any. Another work on the same task starts with them."""
    first_answer_at: str | None = None
    teeth: str | None = None
    """Of a finished drive, to tell identical designs by."""

    @classmethod
    def load(cls, stored: str | None) -> "Standing | None":
        return cls.model_validate_json(stored) if stored else None

    @property
    def waiting(self) -> str | None:
        return next((column for column, cell in self.cells.items() if cell in ("here", "stuck")), None)


def of_work(lesson: Lesson, work: Work, attempts: Sequence[Attempt], before: str | None, now: str) -> Standing | None:
    """None until the givens are accepted. `before` is the standing last stored."""
    steps = [step.id for step in lesson.steps(work)[1:]]
    if not work.answers or not steps:
        return None
    waiting = next((step for step in steps if step not in work.answers), None)
    mistakes = {
        step: work.faults.get(step, 0) + _mistakes(each for each in attempts if each.step == step) for step in steps
    }
    cells = {step: _cell(work, step, mistakes[step]) for step in steps}
    if waiting:
        here = [each for each in attempts if each.step == waiting]
        refused = list(takewhile(lambda each: not Verdict(each.verdict).accepted, reversed(here)))
        refused = [each for each in refused if list(each.codes) != _IN_PARTS]
        cells[waiting] = "stuck" if len(refused) >= teaching().attention.stuck_mistakes else "here"
    kinds = dict.fromkeys(step.partition(".")[0] for step in steps)
    rungs = [work.help.get(step, 0) for step in steps]
    earlier = Standing.load(before)
    standing = Standing(
        cells={kind: _gravest(cells[step] for step in steps if step.partition(".")[0] == kind) for kind in kinds},
        score=_percent([_points(work, step, mistakes[step]) for step in steps], len(steps)),
        mistakes=sum(mistakes.values()),
        hints=sum(rung for rung in rungs if rung <= HINTS),
        solutions=rungs.count(SOLUTION_RUNG),
        finished_at=None if waiting else _finished_at(before, now),
        spent={step: (mistakes[step], rung) for step, rung in zip(steps, rungs, strict=True) if mistakes[step] or rung},
        first_answer_at=_first_answer_at(earlier, [each for each in attempts if each.step in steps], now),
        teeth=None if waiting else _teeth(lesson, work),
    )
    return _as_handed_in(standing, earlier)


def of_stage(parts: Sequence[tuple[str, Standing | None]], *, is_done: bool, before: str | None, now: str) -> Standing:
    """A stage of a course project, from each part's lesson and standing. Every part weighs the same."""
    begun = [each for _, each in parts if each]
    cells = [(name, _gravest(each.cells.values()) if each else "none") for name, each in parts]
    standing = Standing(
        cells={name: _gravest(cell for own, cell in cells if own == name) for name, _ in parts},
        score=_percent([each.score / 100 for each in begun], len(parts)),
        mistakes=sum(each.mistakes for each in begun),
        hints=sum(each.hints for each in begun),
        solutions=sum(each.solutions for each in begun),
        finished_at=_finished_at(before, now) if is_done else None,
    )
    return _as_handed_in(standing, Standing.load(before))


def with_spent(work: Work, earlier: Iterable[Standing | None]) -> Work:
    """Starting again wipes out neither mistakes nor help."""
    faults = dict(work.faults)
    for step, (mistakes, rung) in (item for each in earlier if each for item in each.spent.items()):
        faults[step], work = max(mistakes, faults.get(step, 0)), work.helped(step, rung)
    return work.model_copy(update={"faults": faults})


def _as_handed_in(standing: Standing, earlier: Standing | None) -> Standing:
    """What was handed in stands, whatever the student tries on the work afterwards."""
    is_worse = earlier and (not standing.finished_at or standing.score < earlier.score)
    return earlier if earlier and earlier.finished_at and is_worse else standing


def _gravest(cells: Iterable[Cell]) -> Cell:
    return min(cells, key=_GRAVITY.index)


def _first_answer_at(earlier: Standing | None, attempts: Sequence[Attempt], now: str) -> str | None:
    """Unknown for a work that was under way before this was kept."""
    if earlier and (earlier.first_answer_at or earlier.mistakes or set(earlier.cells.values()) & set(PASSED)):
        return earlier.first_answer_at
    return now if attempts else None


def _teeth(lesson: Lesson, work: Work) -> str | None:
    dossier = Dossier.load(lesson.handover(work)) if lesson.name in DRIVE_LESSONS else None
    return "; ".join(map(show_pairs, dossier.drive.teeth)) if dossier else None


def of_round(
    results: Sequence[tuple[bool, bool]], total: int, *, closed: bool, before: str | None, now: str
) -> Standing:
    """`results` says of each answer whether it is right and whether it was helped."""
    cells: list[Cell] = ["wrong" if not right else "helped" if helped else "clean" for right, helped in results]
    cells += ["none" if closed or place else "here" for place in range(total - len(cells))]
    points = [right * (teaching().score.helped_question if helped else 1) for right, helped in results]
    return Standing(
        cells={str(number): cell for number, cell in enumerate(cells, 1)},
        score=_percent(points, total),
        mistakes=cells.count("wrong"),
        hints=sum(helped for _, helped in results),
        finished_at=_finished_at(before, now) if closed else None,
    )


def is_mistake(verdict: str, codes: Sequence[str]) -> bool:
    """The first part of a list sent in parts is none."""
    return verdict == Verdict.WRONG and list(codes) != _IN_PARTS


def _mistakes(attempts: Iterable[Attempt]) -> int:
    """Up to the first accepted answer: changing one's mind later costs nothing."""
    refused = takewhile(lambda each: not Verdict(each.verdict).accepted, attempts)
    return sum(is_mistake(each.verdict, each.codes) for each in refused)


def _cell(work: Work, step: str, mistakes: int) -> Cell:
    rung = work.help.get(step, 0)
    if step not in work.answers:
        return "none"
    return "solved" if rung == SOLUTION_RUNG else "helped" if rung else "retried" if mistakes else "clean"


def _points(work: Work, step: str, mistakes: int) -> float:
    rule, rung = teaching().score, work.help.get(step, 0)
    if step not in work.answers or rung == SOLUTION_RUNG:
        return 0
    return max(rule.least, 1 - rule.mistake * mistakes - rule.hint * rung)


def _percent(points: Sequence[float], total: int) -> int:
    """A half goes up."""
    return int(100 * sum(points) / max(1, total) + 0.5 + 1e-9)


def _finished_at(before: str | None, now: str) -> str:
    return (Standing.model_validate_json(before).finished_at if before else None) or now
