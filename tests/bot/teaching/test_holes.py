"""Each test plays a student who tries to better a mark, or to lose another's."""

import pytest

from tests.support import quiz
from tests.support.classroom import mail
from tests.support.designs import LECTURES
from tests.support.project import answer_each_step

TWIN = "/gearbox Z=12 φ=1,26 nmin=63 nэл=1441"


@pytest.fixture
def test(teacher):
    teacher.do("/question Сколько будет 2+2? | + 4")
    teacher.do("/question Сколько будет 2+3? | + 5")
    teacher.do("/assign quiz.teacher no +7")


@pytest.mark.usefixtures("test")
@pytest.mark.parametrize("answered", [1, 2])
@pytest.mark.parametrize("ways_out", [["/forget"], ["/leave", "/forget"]])
def test_erasing_ones_data_does_not_erase_a_quiz(teacher, ways_out, answered):
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    for _ in range(answered):
        quiz.answer(student, right=False)
    for command in ways_out:
        student.do(command)
    student.say(f"/join {teacher.code} Иван Иванов")
    assert student.say("/task 1").step is None
    assert "попытка уже использована" in student.text
    (row,) = teacher.gradebook()
    assert [row["№ 1. Тест: От преподавателя: " + name] for name in ("балл", "состояние")] == ["0", "сдано"]
    assert row["Примечание"].startswith("Данные удалены" if ways_out == ["/forget"] else "Смена аккаунта")


@pytest.mark.usefixtures("test")
@pytest.mark.parametrize("name", ["Ковалёв Aндрeй", "KOBAЛEB Андрей", "Ковале\u0308в Андреи\u0306"])
def test_a_name_that_only_looks_the_same_is_no_fresh_start(teacher, name):
    student = teacher.enrol("Ковалёв Андрей")
    student.say("/task 1")
    quiz.finish(student, right=False)
    student.do("/forget")
    student.say(f"/join {teacher.code} {name}")
    assert student.say("/task 1").step is None
    assert teacher.column("Студент") == ["Ковалёв Андрей"]


def test_the_student_is_told_what_stays_on_joining_and_before_erasing(teacher, student):
    for typed in (f"/join {teacher.code}", "Иванов Иван", "/forget"):
        student.say(typed)
        assert "останутся у преподавателя" in student.text
    other = teacher.enrol("Петров Пётр")
    assert "останутся у преподавателя" in other.text


def test_a_stranger_cannot_delete_a_row_of_the_list(teacher):
    teacher.load("ФИО;Вариант\nИванов Иван;25\n")
    teacher.enrol("Иванов Иван", account="stranger").do("/forget")
    teacher.do("/assign gearbox practicum yes +7")
    teacher.enrol("Иванов Иван").say("/task 1")
    assert [task.split()[1] for task in teacher.column("вариант")] == ["25"]


def test_a_work_begun_again_after_erasing_keeps_its_variant_mistakes_and_help(teacher):
    teacher.set_the_lectures_task()
    student = teacher.enrol("Иванов Иван")
    for typed in ("/task 1", "/solution", "99"):
        student.say(typed)
    student.do("/forget")
    student.say(f"/join {teacher.code} Иванов Иван")
    student.say("/task 1")
    student.answer(*list(LECTURES.values())[1:])
    assert "сдано, 88 из 100" in student.text


@pytest.mark.usefixtures("test")
@pytest.mark.parametrize("leaves", [True, False])
def test_another_name_is_no_fresh_start(teacher, leaves):
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    quiz.finish(student, right=False)
    if leaves:
        student.do("/leave")
    student.say(f"/join {teacher.code} Другой Человек")
    assert student.say("/task 1").step is None
    assert teacher.column("Студент") == ["Иванов Иван"]


@pytest.fixture(params=["no", "yes"])
def working(teacher, request):
    teacher.set_the_lectures_task(solutions=request.param)
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    return student


@pytest.mark.parametrize(
    "typed",
    [
        TWIN,
        "коробка на 12 скоростей, фи 1,26, верхняя 800, двигатель 960",
        "/gearbox Z=12 nmin=63 nmax=800",
        "/check Z=12 φ=1,26 nmin=63 nэл=1441\n63 80 100 125 160 200 250 315 400 500 635 800",
    ],
)
def test_a_twin_or_a_draft_leads_back_to_the_assignment(working, typed):
    response = working.say(typed)
    assert (response.codes, response.verdict, response.step) == (["task.twin"], None, "series")
    assert "630" not in working.text


def test_another_task_cannot_be_corrected_into_a_twin_but_is_free_to_practise(working):
    assert working.say("/gearbox Z=12 φ=1,26 nmin=50").codes == []
    assert working.say("ошибся, nmin=63").codes == ["task.twin"]
    working.say("/open 2")
    assert working.say("/solution").step == "range"


def test_the_real_box_lesson_does_not_work_out_the_assignments_own_wheels(working):
    working.answer(*list(LECTURES.values())[1:-2])
    wheels = "; ".join(LECTURES[f"teeth.{group}"] for group in (1, 2, 3))
    assert working.say(f"/reverse 800; {wheels}").codes == ["task.twin"]


def test_a_twin_is_free_once_the_work_is_handed_in(working):
    working.answer(*list(LECTURES.values())[1:])
    assert working.say(TWIN).codes == []


def test_help_taken_before_opening_the_assignment_counts_on_it(teacher):
    teacher.set_the_lectures_task(solutions="no")
    student = teacher.enrol("Иванов Иван")
    for typed in (TWIN, "/solution", "/hint", "/task 1"):
        student.say(typed)
    assert student.say("/open 1").codes == ["task.twin"]
    student.answer(*list(LECTURES.values())[1:])
    assert "сдано, 89 из 100" in student.text


@pytest.mark.parametrize(
    ("task", "twin", "other"),
    [
        ("key;T=120 d=30", "/key T=121 d=30", "/key T=90 d=30"),
        (
            "stepless;nэл=1000..4500 nmin=80 nmax=2240",
            "nэл=1001..4500 nmin=80 nmax=2240 N=3",
            "nэл=1000..4500 nmin=63 nmax=2240",
        ),
        ("index;z=97", "/index_calc 97", "/index_calc 98"),
    ],
)
def test_twins_are_known_in_other_lessons(teacher, task, twin, other):
    teacher.load(f"Расчёт;Задание\n{task}\n")
    teacher.do(f"/assign {task.partition(';')[0]} file yes +7")
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    assert [student.say(typed).codes for typed in (twin, other)] == [["task.twin"], []]


def test_an_ambiguous_name_is_asked_about(teacher, student):
    teacher.load("ФИО\nПетров Пётр Ильич\nПетров Павел Ильич\n")
    assert student.say(f"/join {teacher.code} Петров П.").codes == ["join.which_name"]
    assert student.say("Петров").codes == ["join.which_name"]
    student.say("Петров Павел")
    assert "Петров Павел Ильич, вы в группе" in student.text
    assert len(teacher.gradebook()) == 2


def claimed(teacher, label):
    new = teacher.enrol("Иванов Иван", account="second")
    assert new.last.codes == ["join.waits"]
    assert "вступите в группу" in (new.say("/task 1") and new.text)
    mail(teacher)
    teacher.tap(next(button for button in teacher.buttons if button.label.startswith(label)))
    return new


def test_a_new_phone_gets_the_seats_own_variant_and_work(teacher):
    teacher.do("/assign gearbox generated yes +7")
    old = teacher.enrol("Иванов Иван")
    old.say("/task 1")
    old.say("/solution")
    before = teacher.column("вариант")
    new = claimed(teacher, "Это")
    assert "передал строку" in mail(old)
    new.say("/tasks")
    assert new.say("/task 1").step == "range"
    answer_each_step(new)
    assert (teacher.column("вариант"), teacher.column("решений"), teacher.column("состояние")) == (
        before,
        ["1"],
        ["сдано"],
    )


def test_a_namesake_gets_a_row_of_their_own_and_a_declined_one_none(teacher):
    teacher.enrol("Иванов Иван")
    assert "отклонил" in mail(claimed(teacher, "Отклонить"))
    claimed(teacher, "Тёзка")
    assert teacher.say("/rename 2 Иван Иванов").codes == ["roster.name_taken"]
    teacher.say("/rename 2 Иванов Иван Петрович")
    assert teacher.column("Студент") == ["Иванов Иван", "Иванов Иван Петрович"]


def test_a_misspelt_row_is_merged_into_the_rosters(teacher):
    teacher.load("ФИО\nИванов Иван\n")
    teacher.set_the_lectures_task()
    student = teacher.enrol("Ваня Ивонов")
    student.say("/task 1")
    student.answer(LECTURES["series"])
    teacher.say("/group")
    assert "не из списка: Ваня Ивонов" in teacher.text
    teacher.say("/merge 2")
    teacher.tap(teacher.buttons[0])
    teacher.say("/confirm")
    assert (teacher.column("Студент"), teacher.column("балл")) == (["Иванов Иван"], ["10"])
    assert student.say("/task 1").step == "range"


def test_a_teachers_questions_are_for_practice_only_once_met_or_opened(teacher):
    teacher.do("/question Сколько будет 2+2? | + 4")
    student = teacher.enrol("Иванов Иван")
    assert student.say("/quiz teacher").step is None
    teacher.do("/assign quiz.teacher yes +7")
    student.say("/task 1")
    quiz.finish(student, right=False)
    teacher.do("/question Сколько будет 2+3? | + 5")
    student.say("/quiz teacher")
    assert "из 1" in student.text
    student.say("/stop")
    teacher.say("/openquestions yes")
    student.say("/quiz teacher")
    assert "из 2" in student.text
    student.say("/stop")
    teacher.do("/assign quiz.teacher no +7")
    assert [student.say(typed).step for typed in ("/quiz teacher", "/mistakes")] == [None, None]


def test_accepted_stepless_teeth_stay_the_students_own(teacher):
    student = teacher.enrol("Иванов Иван")
    student.answer("nэл=1000..4500 nmin=160 nmax=2000", "2,78", "2", "1/1")
    assert student.say("16/64 30/50").verdict == "wrong"
    student.say("/dispute")
    mail(teacher)
    teacher.tap(teacher.buttons[0])
    assert student.say("/open 1").step == "intervals"
    assert "16/64" in student.text


async def test_a_student_stuck_on_an_earlier_assignment_is_seen(teacher, browser):
    teacher.set_the_lectures_task(deadline="+3")
    teacher.do("/assign key generated yes +7")
    student = teacher.enrol("Иванов Иван")
    for typed in ("/task 1", *["1 2 3 4 5 6 7 8 9 10 11 12"] * 3):
        student.say(typed)
    teacher.say("/group")
    assert "Застряли (1): Иванов Иван" in teacher.text
    assert "№ 2. Шпонка" in teacher.text
    assert "Застряли: 1" in await (await browser.sign_in(teacher)).text()


def test_a_removed_student_who_joins_again_keeps_their_try(teacher, tutor):
    teacher.set_the_lectures_task()
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    student.say("/solution")
    teacher.do("/remove 1")
    student.say(f"/join {teacher.code} Иванов Иван")
    assert student.say("/task 1").step == "range"
    assert teacher.column("решений") == ["1"]
