import re

import pytest

from bot.classes.zones import read_deadline
from engine.findings import UnreadableError
from engine.lessons.registry import all_lessons
from tests.support import quiz
from tests.support.classroom import mail
from tests.support.designs import LECTURES, WORKED_EXAMPLE


def tasks(storage):
    return [row["task"] for row in storage.rows("SELECT task FROM handouts ORDER BY rowid")]


def test_an_assignment_is_set_by_taps_alone(teacher):
    student = teacher.enrol("Иванов Иван")
    teacher.say("/group")
    for words in ("", " gearbox", " gearbox practicum", " gearbox practicum no", " gearbox practicum no +7"):
        teacher.tap(teacher.button("/assign @1" + words))
    teacher.tap(teacher.button("/confirm"))
    assert "08.03.2027 23:59 (Europe/Moscow)" in mail(student)
    assert student.tap(student.button("/task 1")).step == "series"


@pytest.mark.parametrize("lesson", all_lessons())
def test_any_lesson_is_handed_out_in_variants_that_can_be_finished(teacher, storage, lesson):
    teacher.do(f"/assign {lesson} generated yes +7")
    students = [teacher.enrol(f"Студент {letter}") for letter in "АБВ"]
    for student in students:
        assert student.say("/task 1").step not in (None, "given")
    assert len(set(tasks(storage))) == min(3, len(all_lessons()[lesson].practice) or 3)
    students[0].solve_to_the_end()
    assert "сдано, 0 из 100" in students[0].text
    assert students[0].say("/task 1").step is None
    assert len(tasks(storage)) == 3


def test_the_roster_names_the_variant_and_an_impossible_one_is_passed_over(teacher, storage):
    teacher.load("ФИО;Вариант\nИванов Иван Иванович;25\nПетров Пётр Петрович;99\n")
    teacher.do("/assign gearbox practicum yes +7")
    for name in ("иван иванов", "Петров Петр"):
        teacher.enrol(name).say("/task 1")
    assert [task.split()[1] for task in tasks(storage)] == ["25", "100"]
    assert len(storage.rows("SELECT 1 FROM seats")) == 2


def test_the_teachers_variants_repeat_only_when_they_run_out(teacher, storage):
    teacher.load("№;Расчёт;Задание\n1;Шпонка;T=120 d=30\n2;key;T=90 d=28\n")
    students = [teacher.enrol(f"Студент {letter}") for letter in "АБВ"]
    teacher.say("/assign key file yes +7")
    assert "только 2" in teacher.text
    teacher.say("/confirm")
    for student in reversed(students):
        student.say("/task 1")
    assert len(set(tasks(storage)[:2])) == 2


def test_without_solutions_there_is_no_way_round(teacher):
    student = teacher.enrol("Иванов Иван")
    teacher.set_the_lectures_task(solutions="no")
    teacher.do("/assign index generated no +7")
    student.say("/task 2")
    student.say("/index_calc 97")
    assert "без готовых решений" in student.text
    student.say("/task 1")
    assert not any(button.command.startswith("/solution") for button in student.buttons)
    assert [student.say(typed).step for typed in ("/solution", "/back", "/hint")] == ["series"] * 3
    student.answer(LECTURES["series"], LECTURES["range"])
    student.say("/variants")
    assert student.pictures == []
    assert student.say(f"/gearbox {LECTURES['given']}").codes == ["task.twin"]
    assert student.say("/solution").step == "formula"
    student.say(f"/gearbox {WORKED_EXAMPLE['given']}")
    assert student.say("/solution").step != "phi"


def test_an_edit_of_the_rules_leaves_begun_work_alone(teacher):
    early, late = teacher.enrol("Ранний Иван"), teacher.enrol("Поздний Иван")
    early.reach("teeth.2", LECTURES)
    for edit in ("zadvised 24", "zmin 22", "strict sum"):
        assert teacher.say(f"/rules {edit}").codes == []
    early.answer(*(LECTURES[step] for step in ("teeth.2", "teeth.3", "speeds", "deviation")))
    assert "готова" in early.text
    late.reach("teeth.1", LECTURES)
    assert late.judged(LECTURES["teeth.1"])[:2] == ("wrong", "teeth.too_few")
    assert late.judged("63/63 56/70 49/77") == ("wrong", "teeth.large_sum")
    assert "В вашей группе" in late.text
    late.solve_to_the_end()


def test_a_strict_remark_that_no_answer_can_avoid_stays_a_remark(teacher):
    teacher.say("/rules strict sum")
    teacher.say("/rules zsum 90")
    teacher.say("/rules zadvised 25")
    teacher.say("/rules zmin 25")
    student = teacher.enrol("Иванов Иван").reach("rays", LECTURES)
    student.answer(LECTURES["rays"], "36/36 32/40 28/44", "39/39 26/52")
    assert student.say("63/63 25/101").verdict == "remark"


@pytest.mark.parametrize(
    ("edit", "code"),
    [
        ("zmin 5", "rules.whole_bounds"),
        ("zmin 17,5", "rules.whole_bounds"),
        ("zmin 20", "rules.teeth_order"),
        ("imin 1/9", "rules.bounds"),
        ("foo 1", "rules.unknown"),
        ("number много", "read.not_a_number"),
    ],
)
def test_a_bad_edit_is_refused(teacher, edit, code):
    assert (teacher.say(f"/rules {edit}").codes, teacher.group.profile) == ([code], None)


def test_an_assigned_quiz_is_taken_once_with_no_practice_on_it_and_survives_leaving(teacher):
    teacher.do("/question Сколько будет 2+2? | + 4")
    teacher.do("/question Что несёт патрон <b>?\n+ шпиндель\n- суппорт\n? Он на конце шпинделя.")
    teacher.do("/assign quiz.teacher no +7")
    student = teacher.enrol("Иванов Иван")
    assert student.say("/quiz teacher").step is None
    student.say("/task 1")
    student.say("/ref шпиндель")
    assert "закрыты" in student.text
    quiz.answer(student)
    for typed in ("/quiz design", "/mistakes", "/leave", "/confirm", "/cancel", f"/join {teacher.code} Иванов Иван"):
        student.say(typed)
    student.say("/task 1")
    assert "Вопрос 2 из 2" in student.text
    quiz.answer(student, right=False)
    assert student.say("/task 1").step is None
    assert "сдано, 50 из 100" in student.text


def test_an_assigned_exam_that_is_abandoned_is_scored_at_its_end(teacher, tutor, clock):
    teacher.do("/assign quiz.exam +1")
    student = teacher.enrol("Иванов Иван")
    assert student.say("/task 1").step is None
    student.say("/confirm")
    quiz.answer(student)
    student.say("/tasks")
    assert "из 100" not in student.text
    clock.advance(days=5)
    tutor.wake()
    teacher.say("/student 1")
    assert re.search(r"— сдано\nБалл: 5\.", teacher.text)


@pytest.mark.parametrize(
    ("typed", "utc"),
    [
        ("25.12", "2027-12-25 18:59"),
        ("1.2", "2028-02-01 18:59"),
        ("05.03.27 9:00", "2027-03-05 04:00"),
        ("2027-03-01 14:00", "2027-03-01 09:00"),
        ("+0", "2027-03-01 18:59"),
        ("31.02", "deadline.not_read"),
        ("завтра", "deadline.not_read"),
        ("01.03.2027 13:00", "deadline.out_of_range"),
    ],
)
def test_a_deadline_is_in_the_groups_zone(clock, typed, utc):
    try:
        moment = read_deadline(typed, "Asia/Yekaterinburg", clock()).astimezone(clock().tzinfo)
    except UnreadableError as error:
        assert error.finding.code == utc  # noqa: PT017
    else:
        assert f"{moment:%Y-%m-%d %H:%M}" == utc


@pytest.fixture
def working(teacher):
    student = teacher.enrol("Иванов Иван")
    teacher.set_the_lectures_task(solutions="no")
    student.say("/task 1")
    mail(student)
    return student


def disputed(teacher, student, typed):
    student.say(typed)
    student.tap(next(button for button in student.buttons if button.command.startswith("/dispute")))
    mail(teacher)
    return teacher.buttons


def test_an_accepted_dispute_costs_nothing_and_moves_the_work_on(teacher, working):
    working.answer(LECTURES["series"])
    working.say("13,4")
    accept, _ = disputed(teacher, working, "13,4")
    working.say("/hint")
    assert all(each in teacher.text for each in ("Иванов Иван", "Z=12", "диапазон регулирования", "13,4", "завышено"))
    assert working.say("/dispute").codes == ["dispute.already"]
    teacher.tap(accept)
    assert teacher.tap(accept).codes == ["dispute.not_open"]
    mail(working)
    go_on = working.buttons[0]
    assert [working.tap(go_on).step, working.tap(go_on).step] == ["formula", "formula"]
    working.answer(*list(LECTURES.values())[3:])
    assert "сдано, 100 из 100" in working.text


def test_accepted_teeth_stay_the_students_own(teacher, working):
    working.answer(*list(LECTURES.values())[1:7])
    teacher.tap(disputed(teacher, working, "45/45 25/50")[0])
    mail(working)
    assert working.tap(working.buttons[0]).step == "teeth.3"
    working.answer(*list(LECTURES.values())[8:])
    assert "25/50" in working.text


def test_a_declined_dispute_changes_nothing(teacher, working):
    teacher.tap(disputed(teacher, working, "1 2 3 4 5 6 7 8 9 10 11 12")[1])
    assert "не засчитал" in mail(working)
    assert working.say("/continue").step == "series"


def test_a_quiz_answer_can_be_disputed(teacher):
    teacher.do("/question Сколько будет 2+2? | + 5")
    teacher.do("/assign quiz.teacher yes +7")
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    teacher.tap(disputed(teacher, student, "4")[0])
    student.say("/tasks")
    assert "сдано, 100 из 100" in student.text


def test_accepted_teeth_that_miss_the_tolerance_give_way_to_the_tutors(teacher, working):
    working.answer(*list(LECTURES.values())[1:8])
    teacher.tap(disputed(teacher, working, "21/79 50/50")[0])
    assert "без потери баллов" in mail(working)
    assert working.say("/continue").step == "speeds"


def test_a_dispute_shows_and_passes_only_the_step_as_it_stood(teacher, working):
    working.answer(*list(LECTURES.values())[1:4])
    disputed(teacher, working, "5")
    working.say("/back formula")
    working.answer("2(1)2(2)3(4)")
    teacher.say("/disputes")
    assert "3(1)·2(3)·2(6)" in teacher.text
    teacher.tap(teacher.buttons[0])
    assert working.say("/continue").step == "group_range"


def test_a_dispute_can_be_sent_and_shown_after_going_back(teacher):
    student = teacher.enrol("Иванов Иван")
    student.answer("/key T=100; d=30", "[σ] = 120; [τ] = 70", "8×7")
    student.say("99")
    button = student.buttons[0]
    student.say("/back")
    student.tap(button)
    teacher.say("/disputes")
    assert "99" in teacher.text


def test_a_hand_in_is_dated_by_the_accepted_answer_and_outlasts_going_back(teacher, working, clock):
    working.answer(*list(LECTURES.values())[1:-1])
    accept, _ = disputed(teacher, working, "5")
    clock.advance(days=10)
    teacher.tap(accept)
    working.say("/back formula")
    teacher.say("/student 1")
    assert "— сдано\nБалл: 100." in teacher.text


def test_comparing_variants_warns_of_its_cost(teacher):
    student = teacher.enrol("Иванов Иван")
    teacher.set_the_lectures_task()
    student.say("/task 1")
    student.answer(LECTURES["series"], LECTURES["range"])
    student.say("/variants")
    assert student.pictures == []
    student.say("/confirm")
    assert student.pictures


def test_a_roster_row_outlasts_its_students_leaving_and_a_number_is_never_reused(teacher, storage):
    teacher.load("ФИО;Вариант\nСидоров О.И.;2\nСидоров И.О.;3\n")
    student = teacher.enrol("Олег Сидоров")
    teacher.say("/tell #1 лично")
    student.say("/leave")
    student.say("/confirm")
    newcomer = teacher.enrol("Новиков Иван")
    teacher.say("/confirm")
    assert mail(newcomer) == ""
    assert {"name": "Сидоров О.И.", "variant": 2} in storage.rows(
        "SELECT name, variant FROM seats WHERE student IS NULL"
    )
