"""What a standards check looks for in the note."""

import io
import re

import docx
import pytest

from bot.documents.word import to_word
from content.catalog import LANGUAGES
from engine.drawing.render import draw, draw_for_a_page
from engine.lessons.flow import submit, waiting_step
from engine.lessons.registry import all_lessons
from engine.lessons.work import Work
from engine.pictures import ShaftPicture
from engine.report.blocks import Equation, Heading, Legend, Paragraph, Report, Symbol, Table
from engine.report.compose import report_of
from engine.text import text
from engine.wording import Wording
from tests.bot.test_documents import report_of as asked_for
from tests.support.designs import LECTURES

LESSONS = all_lessons()


def note_on(name, task, language="en", **answers):
    """The steps that have no answer here take the tutor's solution."""
    lesson, work = LESSONS[name], Work(lesson=name)
    while step := waiting_step(lesson, work):
        outcome = submit(
            lesson, work, step, answers.get(step.id) or (step.solve(None).answer if work.answers else task)
        )
        assert outcome.verdict.accepted, outcome.codes
        work = outcome.work
    return report_of(LESSONS, [work], Wording(language), text("report.own"))


def words_of(report):
    return "\n".join(block.words for block in report.blocks if isinstance(block, Paragraph | Heading))


def table_of(report, caption):
    return next(block for block in report.blocks if isinstance(block, Table) and block.caption == caption)


@pytest.mark.parametrize(
    ("lesson", "task", "answers", "said"),
    [
        ("key", "T=120; d=30", {}, "crushing strength is met: σ = 111.1 MPa ≤ [σ] = 120 MPa"),
        ("key", "T=131; d=30", {"length": "32"}, "counts as met: σ = 121.3 MPa > [σ] = 120 MPa"),
        ("key", "T=120; d=30", {}, "We take: key 8×7×32 GOST 23360-78"),
        ("spline", "T=120; d=28; l=60", {}, "d-6×28H7/e8×32H12/a11×7D9/f8 GOST 1139-80"),
        ("spline", "T=120; d=28; l=60", {}, "Load sharing and the allowable stress: ψ = 0.75, [σ] ="),
        ("spindle", "T=400", {}, "The course sets no allowable value of j"),
        ("shaft", "T=120; d1=160", {}, "The moment diagrams are drawn in figure 1."),
        ("shaft", "T=120; d1=160", {}, "take the shaft as solid"),
        ("loads", "N=7,5; n=450 315", {}, "nI = 450 rpm"),
        ("pinion", "T=75; z1=21; z2=42; d=45", {"module": "3"}, "wall thickness is not met: z = 21 < zmin = 24.5"),
        ("spindle", "D=50; d=35; L=400; a=150; F=5000", {}, "stiffness by deflection is not met"),
        ("bearing", "Fr=2100; n=500; d=25", {"factors": "Lh=5000; V=1; Kb=1.2; KT=1"}, ". Lh = 5000 h"),
    ],
)
def test_verdicts_designations_and_remarks(lesson, task, answers, said):
    assert said in words_of(note_on(lesson, task, **answers))


def test_only_the_standards_that_are_cited_are_listed():
    listed = words_of(note_on("key", "T=120; d=30")).partition("Standards used")[2]
    assert re.findall(r"GOST ([\d.]+)-", listed) == ["2.104", "2.105", "23360"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_symbol_of_a_formula_is_explained_once(language):
    blocks = note_on("spline", "T=120; d=28; l=60", language).blocks
    explained = [each.written for block in blocks if isinstance(block, Legend) for each in block.symbols]
    formulas = " ".join(" ".join(block.written.split(" = ")[:2]) for block in blocks if isinstance(block, Equation))
    assert sorted(explained) == sorted(set(re.findall(r"[^\W\d]+", formulas)))


def test_a_project_has_one_part_of_a_kind_in_full_and_one_value_for_a_torque(student):
    student.reach("group_range", LECTURES | {"given": LECTURES["given"] + " N=5,5"})
    assert "Сравнение структурных" not in str(asked_for(student)), "it would give the waiting step's answer away"
    student.answer(*list(LECTURES.values())[list(LECTURES).index("group_range") :])
    for lesson, pick in (("loads", 0), ("pinion", 0), ("pinion", 1), ("spline", 0), ("spline", 1)):
        if student.say(f"/{lesson}").step == "given":
            student.tap(student.buttons[pick])
        student.solve_to_the_end()
    report = asked_for(student)
    equations = [block.written for block in report.blocks if isinstance(block, Equation)]
    assert sum(each.startswith("σ = ") for each in equations) == 1
    assert table_of(report, "Модули и прочность зубьев").header[1:] == ("Группа 1", "Группа 2")
    table = table_of(report, "Шлицевые соединения")
    assert (table.header[1:], table.rows[-1][1:]) == (("Вал I", "Вал II"), ("да", "да"))
    torque = next(each for each in equations if each.startswith("TI =")).rpartition(" ")[2]
    assert table.rows[0][:2] == (Symbol("T", "крутящий момент", "Н·м"), torque)
    assert table_of(report, "Относительная погрешность передач").rows[0] == ("1", "φ⁻²", "0,631", "0,6364", "+0,85")
    assert [row[-1] for row in table_of(report, "Сравнение структурных вариантов").rows].count("принят") == 1
    assert "Колесо z = 120" in words_of(report).partition("Замечания к проекту")[2]


def test_frames_and_contents_that_give_each_headings_page():
    table = Table("Long", ("n",), tuple((str(row),) for row in range(70)), (100,))
    blocks = (Heading(1, "Intro", is_numbered=False), Heading(1, "One"), table, Heading(1, "Two"), Paragraph("End."))
    note = docx.Document(io.BytesIO(to_word(Report("en", "Box", blocks, "Ivanov I.", "M-21"), {})))
    page, pages = 2, {}
    for paragraph in note.paragraphs:
        page += bool(paragraph.paragraph_format.page_break_before)
        pages[paragraph.text] = page
    assert [each for each in pages if "\t" in each] == ["Intro\t3", "1 One\t4", "2 Two\t6"]
    assert (pages["Intro"], pages["1 One"], pages["2 Two"], pages["Table 1, continued"]) == (3, 4, 6, 6)
    assert sum(len(each.rows) - 1 for each in note.tables) == 70
    sheets = note.sections[1]
    for footer, height, words in ((sheets.first_page_footer, 40, {"Ivanov", "M-21", "6"}), (sheets.footer, 15, {"3"})):
        (block,) = footer.tables
        size = sum(column.width.mm for column in block.columns), sum(row.height.mm for row in block.rows)
        assert size == pytest.approx((185, height), abs=0.2)
        assert words <= {cell.text for row in block.rows for cell in row.cells}
    assert all("v:rect" in each._element.xml for each in (note.sections[0].header, sheets.header))


def test_a_figure_in_the_note_leaves_its_title_to_the_caption():
    picture, title = ShaftPicture(300, (("1", 100, 0),)), Wording("en").say("picture.shaft.title")
    assert title in [label.words for label in draw(picture, "en").labels]
    assert title not in [label.words for label in draw_for_a_page(picture, "en").labels]
