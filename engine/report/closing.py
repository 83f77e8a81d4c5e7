"""How a note ends: the remarks, the conclusion, and the standards that it cites."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from engine.assembly.parts import Assembly
from engine.findings import Finding, UnreadableError, Verdict
from engine.lessons.flow import answered_steps
from engine.lessons.step import Lesson, is_worded
from engine.lessons.work import Work
from engine.report.blocks import Paragraph, Table, Writer
from engine.report.box import housing
from engine.report.conditions import conditions_of
from engine.report.part import Part
from engine.text import Text, Value, text

Remark = tuple[Value, Finding]
"""With the name of what it is about."""

# Those that the note itself is set by.
_OF_THE_NOTE = ("2.104", "2.105")


def remarks_on(lesson: Lesson, work: Work) -> Iterator[Finding]:
    """A work keeps no findings, so each answer is checked again against those that came before it."""
    before = work.model_copy(update={"answers": {}, "drafts": {}, "former": {}})
    for own in answered_steps(lesson, work):
        answer = work.answers[own.id]
        step = next((each for each in lesson.steps(before) if each.id == own.id), None)
        if step and answer.text:
            with suppress(UnreadableError):
                yield from (
                    each for each in step.check(step.read(answer.text)).findings if each.verdict is Verdict.REMARK
                )
        before = before.answered(own.id, answer)


def write_remarks(out: Writer, remarks: Sequence[Remark]) -> None:
    if remarks:
        out.heading(1, text("note.remarks.title"))
        out.say("note.remarks.lead")
    for number, (subject, finding) in enumerate(remarks, 1):
        key = "note.remarks.remark" if finding.verdict.accepted else "note.remarks.fault"
        # Some findings tell the user what to type, which a note has no place for.
        own = text(f"note.finding.{finding.code}", **finding.values)
        out.say(key, number=number, subject=subject, words=own if is_worded(own) else finding.text)


def write_conclusion(
    out: Writer, drive: Sequence[Text], parts: Sequence[Part], box: Assembly | None, remarks: Sequence[Remark]
) -> None:
    out.heading(1, text("note.conclusion.title"), is_numbered=False)
    for line in drive:
        out.say("report.line", line=line)
    checked = [(part, condition) for part in parts for condition in conditions_of(part)]
    if checked:
        kinds = dict.fromkeys(part.lesson.name for part, _ in checked)
        out.say("note.conclusion.checked", parts=tuple(text(f"note.conclusion.kind.{each}") for each in kinds))
        failed = [(part, condition) for part, condition in checked if condition.outcome == "not_met"]
        out.say("note.conclusion.failed" if failed else "note.conclusion.all_met")
        for part, condition in failed:
            out.say("report.part", title=subject_of_part(part), part=condition.sentence)
    if box and box.is_folded:
        out.say("report.line", line=housing(box))
    if remarks:
        is_sound = all(finding.verdict.accepted for _, finding in remarks)
        out.say("note.conclusion.remarks" if is_sound else "note.conclusion.faults")


def subject_of_part(part: Part) -> Value:
    title = text(f"{part.lesson.name}.title")
    return text("report.part", title=title, part=part.label) if part.label else title


def write_standards(out: Writer) -> None:
    written = (
        block.words if isinstance(block, Paragraph) else str(block.rows)
        for block in out.blocks
        if isinstance(block, Paragraph | Table)
    )
    cited = dict.fromkeys([*_OF_THE_NOTE, *re.findall(r"(?:ГОСТ|GOST) ([\d.]+)-", " ".join(written))])
    titles = filter(is_worded, (text(f"note.standard.{number.replace('.', '_')}") for number in cited))
    out.heading(1, text("note.standards"), is_numbered=False)
    for number, title in enumerate(titles, 1):
        out.say("note.named", name=number, value=title)
