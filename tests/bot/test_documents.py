"""Homework as files, and the report: written, read back, and spoiled."""

import io
import json
import re
import zipfile
from dataclasses import replace

import docx
import ezdxf
import pytest
from matplotlib.figure import Figure
from PIL import Image
from pypdf import PdfWriter

from bot.cli.main import main
from bot.documents.bundle import STORED_REPORT
from bot.documents.reading import read_document
from bot.documents.word import to_word
from bot.tutor.messages import Event
from engine.homework.review import review
from engine.lessons.registry import all_lessons
from engine.report.blocks import Equation, Paragraph
from tests.support.designs import LECTURES, WORKED_EXAMPLE
from tests.support.student import Student

LESSONS = all_lessons()
HOMEWORK = "Расчёт\n\ni1 = 450/1460 = 0,34\nT = 9550*7,5/450 = 159 Н*м\n"


def checked(capsys, tmp_path, content):
    (tmp_path / "paper").write_bytes(content)
    status = main(["check", str(tmp_path / "paper"), "--json"])
    return status, json.loads(capsys.readouterr().out)


def saved(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def pdf_of(text):
    figure = Figure()
    figure.text(0.1, 0.5, text)
    return saved(lambda file: figure.savefig(file, format="pdf"))


def blank_pdf(pages, password=None):
    writer = PdfWriter()
    for _ in range(pages):
        writer.add_blank_page(100, 100)
    if password:
        writer.encrypt(password, algorithm="RC4-128")
    return saved(writer.write)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "koi8_r", "cp866"])
def test_text_in_any_usual_encoding(capsys, tmp_path, encoding):
    status, result = checked(capsys, tmp_path, HOMEWORK.replace("\n", "\r\n").encode(encoding))
    assert (status, result["status"], result["checked"]["calculations"]) == (1, "mistakes", 2)
    assert [(each["line"], each["verdict"], each["code"]) for each in result["findings"]] == [
        (3, "wrong", "check.arithmetic")
    ]


def test_a_stray_byte_spoils_only_its_own_line(capsys, tmp_path):
    damaged = "\nЧастота вращения второго вала n = 1440·30/42 = 10".encode() + b"\xff28,6"
    _, result = checked(capsys, tmp_path, HOMEWORK.encode() + damaged)
    assert [(each["line"], each["code"]) for each in result["findings"]] == [(3, "check.arithmetic")]


def test_a_word_file_with_raised_digits_and_a_table(capsys, tmp_path):
    paper = docx.Document()
    paragraph = paper.add_paragraph("N = 7,5·0,99")
    paragraph.add_run("2").font.superscript = True
    paragraph.add_run(" = 7,35 кВт")
    paper.add_paragraph("R = 2·1,263 = 4")
    cells = paper.add_table(1, 2).rows[0].cells
    cells[0].text, cells[1].text = "i = 1/2 = 0,5", "i = 160/450 = 0,32"
    assert [each["line"] for each in checked(capsys, tmp_path, saved(paper.save))[1]["findings"]] == [2, 3]


def test_a_pdf_with_a_text_layer(capsys, tmp_path):
    assert checked(capsys, tmp_path, pdf_of("i = 450/1460 = 0,34"))[0] == 1
    assert checked(capsys, tmp_path, pdf_of("i = 450/1460 = 0,31"))[1]["status"] == "ok"


@pytest.mark.parametrize(
    ("code", "content"),
    [
        ("check.scan", lambda: saved(lambda file: Image.new("L", (9, 9)).save(file, "JPEG"))),
        ("check.scan", lambda: blank_pdf(2)),
        ("check.scan", lambda: saved(docx.Document().save)),
        ("check.too_many_pages", lambda: blank_pdf(101)),
        ("check.locked", lambda: blank_pdf(1, "secret")),
        ("check.other_format", lambda: b"{\\rtf1 i = 1/2 = 5}"),
        ("check.too_long", lambda: b"x" * 300_001),
        ("check.nothing_read", lambda: b""),
        ("file.broken", lambda: b"%PDF-1.4 cut"),
        ("file.too_large", lambda: bytes(5_000_001)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_checked_is_told_why(capsys, tmp_path, code, content):
    status, result = checked(capsys, tmp_path, content())
    assert (status, result["status"], result["code"], result["findings"]) == (2, "unreadable", code, [])


def test_one_tap_goes_on_from_the_first_mistake_and_the_open_work_keeps_its_place(student):
    student.reach("range", WORKED_EXAMPLE)
    page = f"{LECTURES['given']}\nРяд: {LECTURES['series']}\nRn = 800/63 = 12,7\n3(1)·2(3)·2(6)"
    page += "\nГруппа 1: 21/33 24/31 27/27\nГруппа 2: 30/60 45/45\nГруппа 3: 18/72 45/45"
    for event in (Event(text=f"/check {page}"), Event(kind="file", file=page.encode())):
        assert (student.send(event).step, student.last.codes) == ("range", ["teeth.unequal_sums"])
    assert student.tap(student.button("/open 2")).step == "teeth.1"
    student.answer(LECTURES["teeth.1"])


@pytest.mark.parametrize("typed", [HOMEWORK, "i = 450/1460 = 0,34", "N = 7,5·0,99²·0,97²·0,98 = 7 кВт"])
def test_a_pasted_page_needs_no_command(student, typed):
    student.say(typed)
    assert "Найдено ошибок: 1" in student.text


def test_working_of_many_lines_is_still_the_steps_answer(student):
    student.reach("speeds", LECTURES)
    student.answer("\n".join(f"n{n} = 1·{speed} = {speed}" for n, speed in enumerate(LECTURES["speeds"].split(), 1)))


def report_of(student):
    student.say("/report")
    return STORED_REPORT.validate_json(
        student.tutor.mailbox.file(student.account, student.last.replies[0].document.key)
    )


def read_back(report):
    dot = saved(lambda file: Image.new("L", (9, 9)).save(file, "PNG"))
    return read_document(to_word(report, {figure.name: dot for figure in report.figures}))


def test_the_report_holds_the_students_own_values_and_marks_what_was_taken(student):
    assert student.say("/report").codes == ["report.no_work"]
    student.reach("range", LECTURES).answer("12,6", LECTURES["formula"])
    student.say("/solution")
    assert "Числа зубьев" not in str(report_of(student))
    student.answer(*list(LECTURES.values())[5:])
    report = report_of(student)
    assert Equation("Rn = nmax/nmin = 800/63 = 12,7 ≈ 12,6") in report.blocks
    notes = [block.words for block in report.blocks if isinstance(block, Paragraph) and block.is_note]
    assert notes[:-1] == ["Взято из решения программы: Диапазон группы."]
    assert "n₁₀ = 800·21/33·45/45·75/75 = 509" in str(report)
    assert review(read_back(report), LESSONS).findings == []


@pytest.mark.parametrize(("number", "lesson"), list(enumerate(LESSONS)))
def test_any_lessons_report_reads_back_clean(tutor, number, lesson):
    student = Student(tutor, language=("ru", "uk", "en")[number % 3])
    student.say(f"/practice {lesson}")
    student.solve_to_the_end()
    paper = read_back(report_of(student))
    assert review(replace(paper, lines=[*paper.lines, "a = 2·2 = 4"]), LESSONS).findings == []


def test_a_whole_projects_report_reads_back_clean_and_any_spoiled_result_is_found(student):
    student.answer("Z=4 φ=1,41 nmin=125 nэл=1440 N=4")
    student.solve_to_the_end()
    for lesson in ("loads", "pinion", "geometry", "shaft", "bearing", "key", "spline", "spindle", "belt"):
        if student.say(f"/{lesson}").step == "given":
            student.tap(student.buttons[0])
        student.solve_to_the_end()
    paper = read_back(report_of(student))
    clean = review(paper, LESSONS)
    assert (clean.findings, [paper.lines[line - 1] for line in clean.unread]) == ([], [])
    assert clean.calculations > 70
    for place, line in enumerate(paper.lines):
        for result in re.finditer(r"(?<=[\d)|°]=)(−?)(\d+(?:,\d+)?)(?=[^=⋅/+−]*?(?:¦|$))", line):
            spoiled = f"{1.15 * float(result[2].replace(',', '.')) + 0.3:.2f}".replace(".", ",")
            alone = replace(paper, lines=[line[: result.start(2)] + spoiled + line[result.end(2) :]])
            if line.count("=") > 1:
                assert [each.line for each in review(alone, LESSONS).mistakes] == [1], (place, alone.lines)
    for right, slip in (("; 250;", "; 260;"), ("Группа 1", "Группа 1")):
        place = next(place for place, line in enumerate(paper.lines) if right in line)
        line = re.sub(r"(\d+)/", lambda z: f"{int(z[1]) + 2}/", paper.lines[place], count=1).replace(right, slip)
        spoiled = replace(paper, lines=[*paper.lines[:place], line, *paper.lines[place + 1 :]])
        assert [each.line for each in review(spoiled, LESSONS).mistakes] == [place + 1]


def test_design_writes_the_report_and_its_drawings(capsys, tmp_path):
    main(["design", "Z=4 φ=1,41 nmin=125 nэл=1440", "--out", str(tmp_path), "--json"])
    names = {path.rpartition("/")[2] for path in json.loads(capsys.readouterr().out)["documents"]}
    figures = {f"{name}.{kind}" for name in ("grid", "chart", "scheme") for kind in ("svg", "pdf", "dxf")}
    assert names == {"report.docx", "deviations.svg", "deviations.pdf", *figures}
    for name in ("grid", "chart", "scheme"):
        drawing = ezdxf.readfile(tmp_path / f"{name}.dxf")
        audit = drawing.audit()
        assert (audit.has_errors, audit.has_fixes) == (False, False)
        assert "II" in [text.dxf.text for text in drawing.modelspace().query("TEXT")]
    note = docx.Document(tmp_path / "report.docx")
    assert (round(note.sections[0].page_width.mm), round(note.sections[0].page_height.mm)) == (210, 297)
    assert "Рисунок 2 — График частот вращения" in [paragraph.text for paragraph in note.paragraphs]
    with zipfile.ZipFile(tmp_path / "report.docx") as archive:
        assert b"<m:f>" in archive.read("word/document.xml")
    assert main(["check", str(tmp_path / "report.docx")]) == 0


def test_working_that_a_step_cannot_read_is_not_praised_as_homework(student):
    student.reach("formula", LECTURES)
    assert student.say("Z = 3·2·2 = 12\nx3 = 3·2 = 6\n3(1)·2(2)·2(6)").verdict in ("unreadable", "wrong")


def test_the_report_substitutes_the_speeds_that_the_student_took(student):
    student.reach("formula", WORKED_EXAMPLE)
    assert any("=1000/20=50" in line for line in read_back(report_of(student)).lines)
