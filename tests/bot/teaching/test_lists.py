"""Lists as faculties keep them."""

import pytest

from bot.classes.imports import read_import
from bot.tutor.messages import Event
from content.catalog import templates
from engine.notation.givens import read_givens
from tests.fuzz.targets import LESSONS
from tests.support.tables import Cell, docx, ods, xls, xlsx

ANNA, PETR, OLEG = "Иванова Анна", "Петров Пётр Ильич", "Моторин Олег"
ROSTER = [["№", "ФИО", "Вариант"], [1, ANNA, 3], [2, PETR, 7]]
TASKS = {1: (12, 1.26, 63, 1440), 2: (8, 1.41, 31.5, 1440)}
WORKBOOKS = pytest.mark.parametrize("book", [xlsx, xls, ods])


@pytest.fixture(autouse=True)
def quick_readers(monkeypatch):
    """Or each reader's process would import pytest, as the main script."""
    monkeypatch.delattr("__main__.__file__", raising=False)


def read(content):
    found, faults = read_import(content.encode() if isinstance(content, str) else content, LESSONS, None)
    assert not faults
    assert all(f"import.doubt.{each.reason}" in templates("ru") for each in found.doubts)
    return found


def doubts(found):
    return " ".join(f"{each.place}:{each.reason}" if each.place else each.reason for each in found.doubts)


def students(found):
    return [(each.name, each.variant) for each in found.roster]


def tasks(found):
    givens = {each.number: read_givens(each.task) for each in found.variants}
    return {key: tuple(own[name][0] for name in ("count", "phi", "nmin", "motor")) for key, own in givens.items()}


def seats(storage):
    return [tuple(row.values()) for row in storage.rows("SELECT name, variant FROM seats ORDER BY number")]


@pytest.mark.parametrize(
    ("typed", "doubted"),
    [
        (f"№;ФИО;Вар.;;№;ФИО;Вар.\n1;{ANNA};3;;2;{PETR};7\n;Куратор;;;;Орлов В.П.", "side_by_side 3:signature"),
        (f"ФИО;Вариант\n{ANNA};3\nПодгруппа 2\nВариант;ФИО\n7;{PETR}", "3:caption 4:header_again"),
        (
            f"№;ФИО;Вариант\n1;2;3\n1;{ANNA};3\n2;{PETR};7\n;Не явилось 0\n;Декан Орлов",
            "2:column_numbers 5:signature 6:signature",
        ),
        (f"№;ФИО;Вариант\n1;{ANNA} - староста;3\n2;{PETR} (отчислен);7", "2:remark 3:remark"),
        (f"ФИО;Вариант;Примечание\n{ANNA};вар. 3\n{PETR};7;отчислен\n;8;резерв", "3:leaver 4:no_name"),
        (f"ФИО;Вариант\n1. {ANNA};3\n2){PETR};7", ""),
        (f"ФИО;{ANNA};{PETR}\nВариант;3;7", "transposed"),
        (f"ФИО Группа Вариант\n{ANNA} МТ-31 3\n{PETR} МТ-31 7", ""),
        (f"ФИО;Вариант;\n{ANNA};3;под столбцом без названия\n{PETR};7;", ""),
        (f"№ ФИО Вариант\n1 {ANNA} 3\n2 {PETR} 7", ""),
        (f"Вот список:\n1. {ANNA} — вариант 3\n2) {PETR} 7", "guessed_roster 1:no_name"),
        ("1;Иванова;Анна;3\n2;Петров;Пётр;Ильич;7", "guessed_roster"),
        (f"1. {ANNA} 3     2. {PETR} 7", "guessed_roster"),
        (f"{ANNA};студент;3\n{PETR};студент;7", "guessed_roster 1:rest 2:rest"),
        (f"№;Фамилия, имя, отчество;Вариант\n1;{ANNA};3\n2;Петров Пе\u0308тр Ильич;7", ""),
    ],
)
def test_a_roster_reads_as_the_clean_one_and_says_what_it_guessed(typed, doubted):
    found = read(typed)
    assert (students(found), doubts(found)) == ([(ANNA, 3), (PETR, 7)], doubted)


def test_a_surname_that_is_also_a_post_and_a_student_added_below_the_list():
    found = read(f"№;ПІБ\n1;Староста Олег\n2;{ANNA}\n;{PETR}\n;Староста Іванова А.")
    assert [each.name for each in found.roster] == ["Староста Олег", ANNA, PETR]
    assert doubts(found) == "4:unnumbered 5:signature"


@pytest.mark.parametrize(
    ("typed", "doubted"),
    [
        ("Вариант;1;2\nZ;12;8\nφ;1,26;1,41\nnmin;63;31,5\nnэл;1440;1440", "transposed"),
        ("Вариант;Число ступеней Z;Знаменатель φ;nmin;nэл\n1;12;1,26;63;1440\n2;8;1,41;31,5;-//-", ""),
        ("№;Z;φ;nmin;nэл\n;шт.;;об/мин;об/мин\n1;12;1,26;63;1440\n2;8;1,41;31,5;1440\nСоставил Орлов", "5:signature"),
        ("№;Z;φ;Частота;\n;;;nmin;nэл\n1;12;1,26;63;1440\n2;8;1,41;31,5;1440", ""),
        ("Вариант Z φ nmin nэл\n1 12 1,26 63 1440\n2 8 1,41 31,5 1440", ""),
        ("1. Z=12, φ=1,26, nmin=63, nэл=1440\nВариант 2: Z=8 φ=1,41 nmin=31,5 nэл=1440", "guessed_variants"),
    ],
)
def test_variants_read_as_the_clean_ones(typed, doubted):
    found = read(typed)
    assert (tasks(found), doubts(found)) == (TASKS, doubted)


def test_a_given_that_reaches_no_task_is_pointed_out():
    found = read("Для всех N = 4 кВт\nZ;φ;nmin;nэл\n12;1,26;63;1440\n8;1,41;45;")
    assert doubts(found) == "1:above 4:blank_given"


def test_the_unit_of_a_heading_counts():
    (variant,) = read("Z;φ;nmin;N, Вт\n12;1,26;63;4000").variants
    assert read_givens(variant.task)["power"] == (4,)


@pytest.mark.parametrize("book", [xlsx, xls, ods, docx])
def test_merged_cells_in_either_direction(book):
    rows = [["Вариант", "Z", "φ", "nmin", "nэл"], [1, 12, 1.26, 63, 1440], [2, 8, 1.41, 31.5, None]]
    assert tasks(read(book(rows, merged=[(1, 4, 2, 4)]))) == TASKS
    assert tasks(read(book(list(zip(*rows, strict=True)), merged=[(4, 1, 4, 2)]))) == TASKS
    rows = [["ФИО", None, "Вариант"], [ANNA, None, 3], [None, None, None], [PETR, None, 7]]
    assert students(read(book(rows, merged=[(0, 0, 0, 1), (1, 0, 2, 1), (3, 0, 3, 1)]))) == [(ANNA, 3), (PETR, 7)]


@WORKBOOKS
def test_what_is_hidden_or_struck_out_is_left_out_and_named(book):
    rows = [["ФИО", "Вариант", "Вариант"], [ANNA, 1, 3], [OLEG, 2, 5], [PETR, 3, 7], [Cell("Ли Ян", struck=True), 4, 9]]
    found = read(book(rows, hidden_rows=[2], hidden_columns=[1]))
    assert (students(found), doubts(found)) == ([(ANNA, 3), (PETR, 7)], "hidden_column 3:hidden 5:struck")


@WORKBOOKS
def test_numbers_are_read_as_they_are_seen(book):
    answers = [Cell(0.041, "0.0%", "4,1%"), Cell(1 / 3, "# ?/?", "1/3"), Cell(1.26, "0.0", "1,3")]
    (question,) = read(book([["Вопрос", "Верный", "Неверный", "Неверный"], ["Сколько?", *answers]])).questions
    assert question.rights + question.wrongs == ["4.1%", "1/3", "1.26"]
    found = read(book([["ФИО", "Шифр"], [ANNA, Cell(4501, "000000", "004501")], [PETR, 202100004502]]))
    assert [each.ident for each in found.roster] == ["004501", "202100004502"]


@pytest.mark.parametrize(
    "header",
    [
        'Имя,Фамилия,"Индивидуальный номер","Адрес электронной почты",Группы',
        "Ім’я,Прізвище,Ідентифікаційний номер,Електронна пошта,Групи",
        "First name,Last name,ID number,Email address,Groups",
        "Имя,Фамилия,№ зачётной книжки,E-mail,Группа",
        "Ім'я,Прізвище,Номер заліковки,Пошта,Група",
    ],
)
def test_namesakes_with_an_email_and_an_id(teacher, storage, header):
    teacher.upload(f"{header}\nАнна,Иванова,017,a@example.org,МТ-31\nАнна,Иванова,,b@example.org,МТ-32\n")
    assert all(words in teacher.text for words in ("МТ-31, МТ-32", "Добавлю обоих", "a@example.org, 017"))
    teacher.say("/confirm")
    assert [tuple(row.values()) for row in storage.rows("SELECT name, email, ident FROM seats ORDER BY number")] == [
        (ANNA, "a@example.org", "017"),
        (ANNA, "b@example.org", None),
    ]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (f"ФИО;Почта\n{ANNA};a@example.org\n{ANNA};", "Если это разные люди"),
        (f"ФИО;ID\n{ANNA};17\n{PETR};17", "«17» уже есть выше"),
        (f"ФИО;ID\n{ANNA};2,021E+11", "округлил Excel"),
        ("Вариант;1;2\nZ;12;8\nφ;1,26;1,41\nnmin;63;31.май", "Столбец C. Excel превратил"),
        (xlsx([["Вопрос", "Верный", "Неверный"], ["Сколько?", 4, "=2+3"]]), "невычисленная формула"),
        (xlsx(ROSTER, hidden_rows=[1, 2]), "Загружать нечего"),
        ("<html><table><tr><td>ФИО", "HTML"),
    ],
    ids=["namesake", "id", "rounded", "date", "formula", "hidden", "html"],
)
def test_a_refusal_names_its_cause(teacher, storage, content, said):
    teacher.upload(content)
    assert said in teacher.text
    teacher.say("/confirm")
    assert seats(storage) == []


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("ФИО;Вариант;Почта", "import.no_rows"),
        (xls(ROSTER)[:700], "file.old_office"),
        (xlsx([["a"] * 400]), "file.too_many_columns"),
    ],
    ids=["header", "cut", "wide"],
)
def test_a_file_with_no_list_to_read(teacher, content, code):
    assert teacher.upload(content).codes == [code]


def test_the_preview_shows_a_doubtful_row_however_far_down(teacher):
    names = "".join(f"{n + 1};Иванов {letter}.\n" for n, letter in enumerate("АБВГДЕЖЗ"))
    teacher.upload(f"№;ФИО\n{names};Декан <b>Орлов</b>")
    assert "Строка 10. Похоже на подпись, пропускаю: Декан <b>Орлов</b>" in teacher.text


@pytest.mark.parametrize("before", [["/import"], ["/import", f"{ANNA}\n{ANNA}"], []], ids=["next", "again", "with"])
def test_a_pasted_list(teacher, storage, before):
    for each in before:
        teacher.say(each)
    teacher.say(("" if before else "/import\n") + f"1. {ANNA} 3\n2. {PETR} 7")
    teacher.say("да")
    assert seats(storage) == [(ANNA, 3), (PETR, 7)]


def test_a_paste_that_may_have_been_cut_is_refused(teacher):
    assert teacher.say("/import " + f"{PETR}\n" * 300).codes == ["import.long_paste"]


def test_a_word_table_cut_at_a_page_is_offered_as_an_import(teacher, storage):
    teacher.load(docx("Список", ROSTER, "", [[3, OLEG, 9], [4, Cell("Ли Ян", struck=True), 1]], "Декан Орлов В.П."))
    assert seats(storage) == [(ANNA, 3), (PETR, 7), (OLEG, 9)]


@pytest.mark.parametrize(
    "table",
    [
        [["Студент", ANNA], ["Преподаватель", PETR]],
        [["Вариант", "Z", "φ", "nmin"], [3, 12, "1,26", 40]],
        [["Передача", "n1", "nmax"], ["I–II", 630, 800], ["II–III", 315, 500]],
    ],
    ids=["title", "givens", "results"],
)
@pytest.mark.parametrize("working", ["i = 450/1460 = 0,34", "Z=12 φ=1,26 nmin=40"])
def test_a_teachers_homework_with_a_table_is_checked(teacher, table, working):
    content = docx(table, working)
    teacher.say("/check")
    teacher.upload(content)
    checked = teacher.text
    teacher.upload(content)
    assert teacher.text == checked


def test_the_command_before_a_document_decides(teacher, storage):
    teacher.say("/check")
    teacher.upload(docx(ROSTER))
    assert "Добавить список" not in teacher.text
    teacher.say("/import")
    teacher.load(docx(ROSTER, "i = 450/1460 = 0,34"))
    assert seats(storage) == [(ANNA, 3), (PETR, 7)]


def test_a_student_imports_nothing(teacher):
    student = teacher.enrol(OLEG)
    student.send(Event(kind="file", file=docx(ROSTER)))
    assert "Добавить список" not in student.text
