import io
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook

from content.catalog import LANGUAGES

ROSTER = "Список группы МТ-31;;\n\n№ п/п;Ф.И.О. студента;ВАРИАНТ\n1;Иванов Иван;25\n;;\n2;Ёлкина Анна-Мария;\n3;;\n"
SEATS = [("Иванов Иван", 25), ("Ёлкина Анна-Мария", None)]


def seats(storage):
    return [tuple(row.values()) for row in storage.rows("SELECT name, variant FROM seats ORDER BY number")]


def workbook(*sheets):
    book, file = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def archive(**entries):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in entries.items():
            packed.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16", "utf-16-le", "koi8_r", "cp866"])
@pytest.mark.parametrize("delimiter", ";,\t")
def test_a_roster_as_teachers_save_it(teacher, storage, encoding, delimiter):
    teacher.upload(ROSTER.replace("№", "#").replace(";", delimiter).replace("\n", "\r\n").encode(encoding))
    assert "Иванов Иван, вариант 25" in teacher.text
    assert seats(storage) == []
    teacher.say("/confirm")
    assert seats(storage) == SEATS


def test_a_workbook_with_the_name_in_parts_on_its_second_sheet(teacher, storage):
    rows = [["Ведомость"], [], ["фамилия", "ИМЯ", "Вариант"], ["Иванов", "Иван", 25.0], [], ["Ёлкина", "Анна-Мария"]]
    teacher.load(workbook([["заметки"]], rows))
    assert seats(storage) == SEATS


@pytest.mark.parametrize("last", ["Итого;;2", ";Всего: 2 человека;", "3;РАЗОМ;", ";Total;2"])
def test_a_row_of_totals_is_no_student(teacher, storage, last):
    teacher.load(f"№;ФИО;Вариант\n1;Итогов Иван;25\n2;Разомова Анна;\n{last}")
    assert [row["name"] for row in storage.rows("SELECT name FROM seats")] == ["Итогов Иван", "Разомова Анна"]


def test_invisible_marks_in_a_pasted_name_are_dropped(teacher, storage):
    teacher.load("ФИО\n\u200eИва\u00adнов \u200b Иван")
    teacher.say("/newgroup \u202aМТ-42\u202c")
    assert storage.rows("SELECT name FROM seats") == [{"name": "Иванов Иван"}]
    assert {"name": "МТ-42"} in storage.rows("SELECT name FROM groups")


def test_a_roster_finds_those_who_have_joined_and_loads_twice_as_once(teacher, storage):
    teacher.enrol("иван иванов")
    teacher.load(ROSTER)
    teacher.load(ROSTER)
    assert seats(storage) == SEATS


@pytest.mark.parametrize(
    "content",
    [
        "Варианты\nВариант;z;Φ;nmin, об/мин\n7;12;1,26;63\n".encode("utf-16"),
        'sep=,\n№,Z,фи,NMIN\n7,12,"1,26",63\n'.encode("cp1251"),
        workbook([["Вар.", "Число ступеней", "φ", "n min"], [7, 12, 1.26, 63]]),
    ],
    ids=["utf-16", "cp1251", "xlsx"],
)
def test_variants_in_columns(teacher, storage, content):
    teacher.load(content)
    teacher.do("/assign gearbox file yes +1")
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    assert "Z = 12, φ = 1,26, nmin = 63" in student.text
    assert storage.rows("SELECT number FROM variants") == [{"number": 7}]


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        ("ФИО;Вариант\nИванов Иван;1\n\n=СУММ(A1);2\nИван Иванов;3\nПетров Пётр;три\n", [4, 5, 6]),
        ("Задание\nZ=12 φ=1,26 nmin=63\nZ=12 φ=1,3 nmin=63\nZ=12\nвариант 99 nmax=2000\n", [3, 4, 5]),
        ("№,Z,φ,nmin\n1,12,1,26,63\n", [2]),
        ("Вопрос;Верный;Неверный\nА?;да;нет\nБ?;;нет\nВ?;да;да\nГ?;да;\nД?;2,5;\n", [3, 4, 5]),
        (workbook([["Z", "φ", "nmin"], [12, 1.26, date(2027, 5, 31)]]), [2]),
    ],
    ids=["roster", "variants", "commas", "questions", "date"],
)
def test_each_bad_row_is_named_and_nothing_is_imported(teacher, storage, content, rows):
    teacher.upload(content)
    assert [int(line.split()[1][:-1]) for line in teacher.text.split("\n") if line.startswith("Строка")] == rows
    teacher.say("/confirm")
    assert not any(storage.rows(f"SELECT 1 FROM {table}") for table in ("seats", "variants", "questions"))


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "import.no_header"),
        ("Добрый день!\nСписок пришлю завтра", "import.no_header"),
        ("ФИО\n", "import.no_rows"),
        ("ФИО\n" + "Иванов Иван\n" * 501, "file.too_many_rows"),
        (b"x" * 5_000_001, "file.too_large"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "file.not_text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "file.old_office"),
        (b"PK\x03\x04 cut", "file.broken"),
        (archive(note="no workbook"), "file.not_a_table"),
        (archive(big=bytes(41_000_000)), "file.unpacks_too_large"),
    ],
    ids=lambda value: value if isinstance(value, str) and "." in value else "",
)
def test_a_file_that_cannot_be_read_is_told_why(teacher, content, code):
    assert teacher.upload(content).codes == [code]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(("kind", "table"), [("roster", "seats"), ("variants", "variants"), ("questions", "questions")])
def test_every_template_imports(teacher, storage, language, kind, table):
    teacher.say(f"/lang {language}")
    teacher.say(f"/import {kind}")
    teacher.load(teacher.file())
    assert storage.rows(f"SELECT 1 FROM {table}")


@pytest.mark.parametrize("key", ["2", "Б", "h7"])
def test_options_with_a_key_and_a_corrected_question(teacher, storage, key):
    for each in ("1", key):
        teacher.load(f"Вопрос;Вариант 1;Вариант 2;Правильный ответ\nКакое поле у вала?;H7;h7;{each}\n")
    (row,) = storage.rows("SELECT body FROM questions")
    assert '"rights":["h7"],"wrongs":["H7"]' in row["body"]


def test_variants_with_names_symbols_and_a_column_that_is_not_read(teacher, storage):
    teacher.upload("ФИО;Расчёт;T;d;Примечание\nИванов Иван;Шпонка;120;30;должник\n")
    assert "не прочитал: Примечание" in teacher.text
    teacher.say("/confirm")
    assert (seats(storage), storage.rows("SELECT task FROM variants")) == (
        [("Иванов Иван", 1)],
        [{"task": "T=120 d=30"}],
    )
