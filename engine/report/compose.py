"""Putting works together in the course's order of sections."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain

from engine.assembly.completing import Built
from engine.findings import Finding
from engine.lessons.flow import waiting_step
from engine.lessons.gearbox.lesson import GearboxLesson
from engine.lessons.gearbox.project import Project
from engine.lessons.kit.box_words import box_pictures
from engine.lessons.kit.course import DRIVE_LESSONS
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.layout.lesson import LayoutLesson
from engine.lessons.layout.project import LayoutProject
from engine.lessons.registry import lesson_of
from engine.lessons.sheet.lesson import SheetLesson
from engine.lessons.step import GIVEN, Lesson
from engine.lessons.stepless.lesson import SteplessLesson
from engine.lessons.stepless.project import Project as SteplessProject
from engine.lessons.strength.loads import LoadsLesson
from engine.lessons.work import Work
from engine.pictures import Picture, scheme_of
from engine.report.alike import write_alike
from engine.report.blocks import Report, Writer
from engine.report.box import write_shafts, write_standard_parts, write_wheels
from engine.report.closing import Remark, remarks_on, subject_of_part, write_conclusion, write_remarks, write_standards
from engine.report.kinematics import stepped_conclusion, write_kinematics
from engine.report.part import Part
from engine.report.stepless import stepless_conclusion, write_stepless
from engine.report.steps import write_marks, write_steps
from engine.text import Text, Value, text
from engine.wording import Wording

# After the lectures' list of sections.
_SECTIONS = {
    "forces": ("loads",),
    "gears": ("pinion", "geometry"),
    "layout": ("layout",),
    "shafts": ("shaft",),
    "spindle": ("spindle",),
    "bearings": ("bearing",),
    "joints": ("key", "spline"),
    "belt": ("belt",),
    "shifting": ("shifting",),
}
_ORDER = {name: place for place, name in enumerate(chain.from_iterable(_SECTIONS.values()))}


def works_of_one_project(lessons: Mapping[str, Lesson], active: Work, latest_first: Sequence[Work]) -> list[Work]:
    """The gearbox that the work belongs to, with the latest work on each of its parts; or else the work alone."""
    own = Dossier.load(lesson_of(lessons, active).handover(active)) if _is_on_a_drive(lessons, active) else None
    found: dict[tuple[str, int], Work] = {}
    for work in (active, *latest_first) if own else ():
        lesson = lesson_of(lessons, work)
        theirs = Dossier.load(lesson.handover(work)) if _is_on_a_drive(lessons, work) else None
        if own and theirs and theirs.drive == own.drive:
            found.setdefault((work.lesson, _subject(lesson, work)), work)
    return list(found.values()) or [active]


def _is_on_a_drive(lessons: Mapping[str, Lesson], work: Work) -> bool:
    lesson = lessons[work.lesson]
    if isinstance(lesson, DossierLesson):
        return lesson.subject(work)[0] is not None
    return work.lesson in DRIVE_LESSONS


def _subject(lesson: Lesson, work: Work) -> int:
    return lesson.subject(work)[1] if isinstance(lesson, DossierLesson) else 0


def report_of(
    lessons: Mapping[str, Lesson],
    works: Sequence[Work],
    words: Wording,
    notice: Text,
    built: Built | None = None,
    findings: Sequence[Finding] = (),
) -> Report:
    """`built` is a box that the solver has laid out, with no work behind it, and `findings` are the solver's."""
    out, own = Writer(words), [(lesson_of(lessons, work), work) for work in works]
    _Composer(out, own, built).write(notice, findings)
    subject = text("report.gearbox" if len(works) > 1 or works[0].lesson == "gearbox" else f"{works[0].lesson}.title")
    return Report(words.language, words.plain(subject), tuple(out.blocks))


class _Composer:
    def __init__(self, out: Writer, works: Sequence[tuple[Lesson, Work]], solved: Built | None) -> None:
        self._out, self._works, self._solved = out, works, solved
        self._final = final = None if solved else _final(works)
        self._latest = final.built if final else solved
        # Until a student has laid the box out, its shafts and bearings are only the tutor's guesses.
        self._laid_out = self._latest if solved or (final and final.layout) else None
        self._loads = next((Part(lesson, work).values for lesson, work in works if isinstance(lesson, LoadsLesson)), {})
        parts = (Part(lesson, work, self._loads) for lesson, work in works if isinstance(lesson, SheetLesson))
        self._parts = sorted(parts, key=lambda part: (_ORDER.get(part.lesson.name, 0), part.number))

    def write(self, notice: Text, findings: Sequence[Finding]) -> None:
        out, drive, box = self._out, list[Text](), self._laid_out.box if self._laid_out else None
        for lesson, work in self._works:
            if isinstance(lesson, GearboxLesson):
                drive = self._stepped(lesson, work)
            elif isinstance(lesson, SteplessLesson) and work.has(GIVEN):
                drive = self._stepless(lesson, work)
            elif not isinstance(lesson, DossierLesson):
                out.heading(1, text(f"{lesson.name}.title"))
                if isinstance(lesson, SheetLesson):
                    write_alike(out, [Part(lesson, work)])
                else:
                    self._work(lesson, work)
        for section in _SECTIONS:
            self._section(section)
        write_standard_parts(out, self._parts, box)
        of_the_box = self._laid_out.drive_findings if self._laid_out else ()
        remarks = _remarks(self._works, self._parts, [*findings, *of_the_box])
        write_remarks(out, remarks)
        if drive:
            write_conclusion(out, drive, self._parts, box, remarks)
        out.note(notice)
        if any(isinstance(lesson, DossierLesson) for lesson, _ in self._works):
            out.note(text("strength.notice"))
        write_standards(out)

    def _stepped(self, lesson: GearboxLesson, work: Work) -> list[Text]:
        """Writes the kinematics, and gives what the conclusion will say of them."""
        project = Project(work, lesson.method)
        self._introduction("note.introduction")
        write_kinematics(self._out, project, self._pictures(lesson, work))
        return stepped_conclusion(project)

    def _stepless(self, lesson: SteplessLesson, work: Work) -> list[Text]:
        project = SteplessProject(work, lesson.method)
        self._introduction("note.stepless")
        write_stepless(self._out, project, self._pictures(lesson, work))
        write_marks(self._out, lesson, work)
        return stepless_conclusion(project)

    def _introduction(self, table: str) -> None:
        self._out.heading(1, text("note.introduction.title"), is_numbered=False)
        for key in (
            f"{table}.purpose",
            f"{table}.kinematics",
            *(["note.introduction.strength"] if self._parts else []),
        ):
            self._out.say(key)

    def _pictures(self, lesson: Lesson, work: Work) -> dict[str, Picture]:
        """By their kinds. The scheme shows the modules and the sliding wheels, once they are known."""
        pictures: dict[str, Picture] = {picture.kind: picture for picture in lesson.pictures(work)}
        if self._latest:
            scheme = scheme_of(self._latest.train.drive, self._latest.plan.loading.power, self._latest.box)
            pictures[scheme.kind] = scheme
        return pictures

    def _section(self, section: str) -> None:
        out, names = self._out, _SECTIONS[section]
        works = [(lesson, work) for lesson, work in self._works if lesson.name in names]
        solved = self._solved if section == "layout" else None
        if not works and not solved:
            return
        out.heading(1, text(f"report.section.{section}"))
        for name in names:
            if alike := [part for part in self._parts if part.lesson.name == name]:
                if names[1:]:
                    out.heading(2, text(f"note.subsection.{name}"))
                write_alike(out, alike)
        for lesson, work in works:
            if not isinstance(lesson, SheetLesson):
                self._work(lesson, work)
            self._mark_outdated(lesson, work)
        if solved:
            write_shafts(out, solved, self._loads)
            _write_lines(out, (), box_pictures(solved))
        self._wheels(section)

    def _wheels(self, section: str) -> None:
        """With the gears, or with the layout if no gear has been reckoned."""
        has_gears = any(part.lesson.name in _SECTIONS["gears"] for part in self._parts)
        if section == "gears" and self._latest:
            self._out.heading(2, text("note.subsection.wheels"))
        elif has_gears or section != "layout" or not self._latest:
            return
        every = [group.number for group in self._latest.train.groups]
        write_wheels(self._out, self._latest.box, self._final.gearings if self._final and not self._laid_out else every)

    def _mark_outdated(self, lesson: Lesson, work: Work) -> None:
        if self._final and isinstance(lesson, DossierLesson) and lesson.is_outdated(work, self._final):
            label = Part(lesson, work).label if isinstance(lesson, SheetLesson) else ""
            outdated = text("report.outdated", lesson=lesson.name)
            self._out.note(text("report.part", title=label, part=outdated) if label else outdated)

    def _work(self, lesson: Lesson, work: Work) -> None:
        has_kinematics = any(isinstance(each, GearboxLesson | SteplessLesson) for each, _ in self._works)
        write_steps(self._out, lesson, work, with_givens=not has_kinematics)
        is_finished = waiting_step(lesson, work) is None
        if is_finished and isinstance(lesson, LayoutLesson):
            write_shafts(self._out, LayoutProject(lesson.name, work).built, self._loads)
        elif is_finished and not isinstance(lesson, DossierLesson):
            _write_lines(self._out, lesson.summary(work), ())
        _write_lines(self._out, (), lesson.pictures(work))


def _remarks(works: Sequence[tuple[Lesson, Work]], parts: Sequence[Part], more: Sequence[Finding]) -> list[Remark]:
    """Those on the works, and then any others of the box as a whole."""
    subjects: list[tuple[Value, Lesson, Work]] = [
        (text("report.kinematics" if lesson.name in DRIVE_LESSONS else f"{lesson.name}.title"), lesson, work)
        for lesson, work in reversed(works)
        if not isinstance(lesson, SheetLesson)
    ]
    subjects += [(subject_of_part(part), part.lesson, part.work) for part in parts]
    found = [(subject, each) for subject, lesson, work in subjects for each in remarks_on(lesson, work)]
    said = [finding.text for _, finding in found]
    found += [(text("note.remarks.whole"), each) for each in more if each.text not in said]
    return [each for place, each in enumerate(found) if each not in found[:place]]


def _final(works: Sequence[tuple[Lesson, Work]]) -> Dossier | None:
    """As the works have left it, the latest of which comes first; None until it has a module."""
    own = [(lesson, work) for lesson, work in works if isinstance(lesson, DossierLesson)]
    context = own[0][0].handover(own[0][1]) if own else None
    for lesson, work in reversed(own):
        context = lesson.amended(context, work)
    dossier = Dossier.load(context)
    return dossier if dossier and (dossier.gearings or dossier.layout) else None


def _write_lines(out: Writer, lines: Iterable[Text], pictures: Iterable[Picture]) -> None:
    for line in lines:
        out.say("report.line", line=line)
    for picture in pictures:
        out.figure(picture)


def report_of_lines(title: Text, lines: Iterable[Text], pictures: Iterable[Picture], words: Wording) -> Report:
    """The report of a design that no work stands behind."""
    out = Writer(words)
    out.heading(1, title)
    out.note(text("report.automatic"))
    _write_lines(out, lines, pictures)
    write_standards(out)
    return Report(words.language, words.plain(title), tuple(out.blocks))
