"""A whole paper checked: its mistakes in order, and how much of it was read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from content.homework import homework
from engine.findings import Finding, UnreadableError, Verdict
from engine.homework.arithmetic import Arithmetic
from engine.homework.design import check_design
from engine.homework.paper import read_paper
from engine.homework.parts import check_parts
from engine.homework.recognition import Recognised
from engine.lessons.gearbox.lesson import GearboxLesson
from engine.lessons.profile import Profile
from engine.lessons.registry import lesson_of
from engine.lessons.step import Lesson
from engine.lessons.work import Work
from engine.text import Quote, Text, text

_LONGEST_QUOTE = 90
_UNREAD_LISTED = 12


@dataclass(frozen=True)
class Paper:
    lines: Sequence[str]
    keeps_layout: bool = False
    """Whether its powers and fractions came through whole, as they do from Word."""
    unread_objects: int = 0
    """Pictures of formulas, and pages without text."""

    def __post_init__(self) -> None:
        limits = homework().limits
        if len(self.lines) > limits.lines or sum(map(len, self.lines)) > limits.chars:
            raise UnreadableError("check.too_long", lines=limits.lines, chars=limits.chars)


@dataclass(frozen=True)
class Located:
    line: int
    written: str
    finding: Finding


@dataclass(frozen=True)
class Review:
    findings: list[Located]
    calculations: int
    steps: list[Text]
    unread: list[int]
    unread_objects: int
    resume: Work | None
    """A work that stands at the first mistake that a lesson can take up, or where the paper leaves off."""
    works: list[Work]
    """Every work that the paper was put through."""

    @property
    def mistakes(self) -> list[Located]:
        return [each for each in self.findings if each.finding.verdict is Verdict.WRONG]

    def lines(self, most: int | None = None) -> list[list[Text]]:
        """As paragraphs. A mistake's consequences are listed under it."""
        paragraphs = [[text("check.found", count=len(self.mistakes)) if self.mistakes else text("check.none_found")]]
        for each in self.mistakes[:most]:
            quoted = Quote(each.written if len(each.written) <= _LONGEST_QUOTE else each.written[:_LONGEST_QUOTE] + "…")
            later = [
                other.line
                for other in self.findings
                if other not in self.mistakes and other.finding.values["line"] == each.line
            ]
            paragraph = [text("check.mistake", line=each.line, written=quoted, reason=each.finding.text)]
            paragraphs.append(paragraph + ([text("check.consequences", lines=_some(later))] if later else []))
        if most and self.mistakes[most:]:
            paragraphs.append([text("feedback.more", count=len(self.mistakes) - most)])
        return [*paragraphs, self._coverage()]

    def _coverage(self) -> list[Text]:
        return [
            text("check.calculations", count=self.calculations),
            text("check.steps", titles=tuple(self.steps)) if self.steps else text("check.no_steps"),
            *([text("check.unread", count=len(self.unread), lines=_some(self.unread))] if self.unread else []),
            *([text("check.unread_objects", count=self.unread_objects)] if self.unread_objects else []),
            text("check.rest_unchecked"),
        ]


def review(paper: Paper, lessons: Mapping[str, Lesson], profile: Profile | None = None) -> Review:
    lines, blank = read_paper(paper.lines, keeps_layout=paper.keeps_layout), Work(lesson="gearbox", profile=profile)
    gearbox, arithmetic = lesson_of(lessons, blank), Arithmetic(paper.keeps_layout)
    assert isinstance(gearbox, GearboxLesson)
    arithmetic.read(lines)
    walk, parts = check_design(gearbox, blank, Recognised(lines)), list(check_parts(lessons, lines))
    # Where the arithmetic of a line is at fault, that is the reason, and a rule's verdict would repeat it.
    by_rules = [*walk.findings, *((part.line, fault) for part in parts for fault in part.faults)]
    explained = {line for line, each in arithmetic.findings if each.verdict is Verdict.WRONG}
    first_of_each_line = {line: each for line, each in reversed(by_rules) if line not in explained}
    found = [*(each for each in arithmetic.findings if each[0] not in first_of_each_line), *first_of_each_line.items()]
    steps = [*walk.checked, *(part.title for part in parts)]
    if not (arithmetic.checked or steps):
        raise UnreadableError("check.nothing_read")
    written = {line.number: line.written for line in lines}
    of_a_part = next((part.resume for part in parts if part.faults and part.resume), None)
    return Review(
        [Located(line, written[line], finding) for line, finding in sorted(found, key=lambda each: each[0])],
        arithmetic.checked,
        [step for place, step in enumerate(steps) if step not in steps[:place]],
        sorted(arithmetic.unread - {line for line, _ in found}),
        paper.unread_objects,
        walk.resume or (walk.work if walk.findings else of_a_part) or (walk.work if walk.work.answers else None),
        [walk.work, *(part.resume for part in parts if part.resume)],
    )


def _some(lines: Sequence[int]) -> tuple[int | str, ...]:
    return (*lines[:_UNREAD_LISTED], *(["…"] if lines[_UNREAD_LISTED:] else []))
