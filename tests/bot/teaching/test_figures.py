"""A class of six, whose figures are worked out here from the documented rules and not by the product's code."""

import csv
import io
import re

import pytest
from openpyxl import load_workbook

from bot.classes.boards import boards_of, refusals
from bot.classes.question_figures import question_figures
from bot.cli.main import main
from bot.tutor.simulation import simulate_class
from content.catalog import LANGUAGES
from engine.drawing.render import draw
from engine.wording import Wording
from tests.support import quiz
from tests.support.classroom import Teacher
from tests.support.designs import LECTURES
from tests.support.legibility import assert_legible
from tests.support.student import Student

ANSWERS = list(LECTURES.values())[
    1:
]  # ten steps: series, range, formula, group_range, rays, three teeth, speeds, deviation


@pytest.fixture
def board(tutor, teacher, clock):
    teacher.load("ФИО\nЯковлев Яков\n")
    a, b, c, d, e, _ = map(teacher.enrol, ["Аня А", "Боря Б", "Вера В", "Гоша Г", "Дина Д", "Ёжик Е"])
    teacher.set_the_lectures_task(deadline="+9")
    for student in (a, b, c, d, e):
        student.say("/task 1")
    a.answer(*ANSWERS)
    # One mistake and two hints on the range (1 − 0.2 − 0.3), the formula from the solution (0), eight clean steps.
    for typed in (ANSWERS[0], "16", "/hint", "/hint", ANSWERS[1], "/solution", *ANSWERS[3:]):
        b.say(typed)
    e.answer(ANSWERS[0])
    clock.advance(days=8)
    for typed in (ANSWERS[0], "16", "16", "абракадабра"):
        c.say(typed)
    # Five mistakes would leave nothing, but an own answer keeps a quarter.
    for typed in (ANSWERS[0], "0,079", *["99"] * 4, *ANSWERS[1:-1]):
        d.say(typed)
    clock.advance(days=2)
    d.answer(ANSWERS[-1])
    return boards_of(tutor.records, tutor.lessons, teacher.group, clock())[0]


def test_scores_flags_and_cells(board):
    assert [row.standing and row.standing.score for row in board.rows] == [100, 85, 10, 93, 10, None]
    assert [row.flags for row in board.rows] == [(), (), ("stuck", "late"), ("late",), *[("late", "inactive")] * 2]
    assert [row.cell("range") for row in board.rows] == ["clean", "helped", "stuck", "retried", "here", "none"]
    assert [(column.passed, column.waiting) for column in board.columns[:3]] == [(5, 0), (3, 2), (3, 0)]
    assert board.drop_off.name == "range"


def test_misconceptions_count_students_before_times(tutor, board):
    found, unread = refusals(tutor.records, board)
    assert [(each.code, each.students, each.times) for each in found] == [
        ("range.exponent_count", 2, 3),
        ("number.too_high", 1, 4),
        ("range.inverted", 1, 1),
    ]
    assert [(each.seat.name, each.typed) for each in unread] == [("Вера В", "абракадабра")]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_summary_names_who_is_stuck_and_its_pictures_are_legible(teacher, board, language):
    teacher.say(f"/lang {language}")
    teacher.say("/group")
    assert re.search(r"\(1\): Вера В \(", teacher.text)
    assert re.search(r"3, \D+ 2, \D+ 1\.\n\D+ 93\.", teacher.text)
    for picture in teacher.pictures:
        assert_legible(draw(picture, language))


async def test_the_dashboard_shows_the_class_and_keeps_typed_text_as_text(browser, teacher, board):
    spiteful = teacher.enrol('О\'Нил "&amp;"')
    spiteful.say("/task 1")
    spiteful.say("<script>")
    page = await (await browser.sign_in(teacher)).text()
    assert page.count('<td class="stuck">') == 1
    assert "<b>3/7</b>" in page
    history = await (await browser.get("/teacher/1/students/8")).text()
    for each in (page, history):
        assert "&lt;script&gt;" in each
        assert "<script" not in each
        assert "&amp;amp;" in each
        assert not re.search(r'(?:src|href)="(?:https?:)?//', each)


def test_the_gradebook_is_the_same_in_both_formats(teacher, board):
    teacher.say("/export")
    sheet = list(load_workbook(io.BytesIO(teacher.file(0))).active.values)
    assert teacher.file(1).startswith(b"\xef\xbb\xbf")
    lines = list(csv.reader(io.StringIO(teacher.file(1).decode("utf-8-sig")), delimiter=";"))
    assert [["" if cell is None else str(cell) for cell in row] for row in sheet] == lines
    assert sheet[2][:2] + sheet[2][6:11] == ("Боря Б", "МТ-31", 85, "сдано", 1, 2, 1)
    assert [row[7] for row in sheet[3:]] == [
        *("в работе, срок прошёл", "сдано с опозданием", "в работе, срок прошёл", "не начато, срок прошёл", None)
    ]


@pytest.mark.parametrize("name", ["=1+1", "+7", "-2", "@SUM(A1)"])
def test_a_name_never_becomes_a_formula(tutor, student, tmp_path, name):
    Teacher(tutor, group=f"{name} гр").enrol("Иванов Иван")
    student.say("/start")
    assert [main(["export", str(tmp_path / file)]) for file in ("all.xlsx", "all.CSV")] == [0, 0]
    sheet = load_workbook(tmp_path / "all.xlsx").active
    assert [(cell.value, cell.data_type) for cell in (sheet["B2"], sheet["A3"])] == [
        (f"{name} гр", "s"),
        ("test:1", "s"),
    ]
    assert f";'{name} гр;" in (tmp_path / "all.CSV").read_text("utf-8-sig")


@pytest.mark.parametrize(
    ("arguments", "status"), [("a.csv --group мт-31", 0), ("a.csv --group нет", 1), ("a.pdf", 2), ("no/a.csv", 2)]
)
def test_export_statuses(teacher, arguments, status):
    assert main(["export", *arguments.split()]) == status


def test_first_try_rate_discrimination_and_the_commonest_wrong_option(tutor, teacher):
    teacher.load("Вопрос;Верный;Неверный 1;Неверный 2\nQ1;да;нет;ой\nQ2;да;нет;ой\nQ3;да;нет;ой\n")
    teacher.say("/openquestions yes")
    sheets = ["да да да", "да да нет", "да нет нет", "ой да нет", "ой нет нет", "нет нет да"]
    for number, sheet in enumerate(sheets):
        student = teacher.enrol(f"Студент {number}")
        student.say("/quiz teacher")
        while student.last.step:
            student.say(sheet.split()[int(quiz.question_of(student).ask.values["words"][1]) - 1])
        student.say("/mistakes")
        quiz.finish(student)
    figures = {each.example.ask.values["words"]: each for each in question_figures(tutor.records, teacher.group)}
    first = figures["Q1"]
    assert (first.students, first.first_try, first.commonest_wrong, first.chosen_by) == (6, 0.5, "ой", 2)
    # Right on Q1: 1 1 1 0 0 0. Right on the rest: 2 1 0 1 0 1. Sxy = 3 − 3·5/6, Sxx = 1.5, Syy = 7 − 25/6.
    assert first.discrimination == pytest.approx(0.5 / (1.5 * (7 - 25 / 6)) ** 0.5)
    assert next(iter(figures)) == "Q3"


async def test_the_demo_class_is_plainly_synthetic_and_fills_every_page(tutor, browser, storage):
    key = simulate_class(tutor, Wording("en"))
    assert {row["name"][:12] for row in storage.rows("SELECT name FROM seats")} == {"Demo student"}
    teacher = Student(tutor, tutor.records.teacher_with(key).account)
    tutor.records.groups.remember("site", "http://127.0.0.1:9")
    page = await (await browser.sign_in(teacher)).text()
    for part in ("DEMO", *(f'id="{name}"' for name in ("stuck", "late", "inactive", "misconceptions", "unread"))):
        assert part in page
    assert "Commonest wrong answer" in await (await browser.get("/teacher/1/questions")).text()
