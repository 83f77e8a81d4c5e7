"""What a teacher does with marks and groups."""

import io
import re

import pytest
from docx import Document

from bot.cli.main import main
from bot.documents.bundle import made_from
from tests.support import quiz
from tests.support.classroom import Teacher, mail
from tests.support.designs import LECTURES
from tests.support.project import answer_each_step, to_the_note
from tests.support.student import Student

ANSWERS = list(LECTURES.values())[1:]


@pytest.fixture
def done(teacher):
    """A student who has handed the lectures' task in, with one hint."""
    teacher.set_the_lectures_task()
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    student.say("/hint")
    student.answer(*ANSWERS)
    return student


def journal(teacher):
    teacher.say("/journal")
    return teacher.text


def test_a_mark_is_overridden_with_a_reason_and_restored(teacher, done):
    assert [teacher.say(f"/mark 1 1 {typed}").codes for typed in ("70", "101 много", "")] == [
        ["marking.not_a_mark"]
    ] * 2 + [[]]
    teacher.do("70 списано <b>")
    assert "70 из 100. Причина: списано <b>" in mail(done)
    assert [teacher.column(name) for name in ("балл", "до исправления", "Сумма баллов")] == [["70"], ["99"], ["70"]]
    teacher.do("/mark 1 1 -")
    assert teacher.column("балл") == ["99"]
    assert re.findall(r"с \d+ на \d+", journal(teacher)) == ["с 70 на 99", "с 99 на 70"]


def test_a_retake_replaces_the_score_only_once_it_is_begun(teacher, done):
    teacher.do("/retake 1 1")
    assert teacher.column("балл") == ["99"]
    assert done.say("/task 1").step == "series"
    assert done.say("/open 1").codes == ["task.twin"]
    done.answer(*ANSWERS)
    assert teacher.column("балл") == ["100"]
    assert done.say("/task 1").step is None
    assert "прежний балл 99" in journal(teacher)


def test_a_quiz_is_retaken_once(teacher):
    teacher.do("/assign quiz.surfaces no +7")
    student = teacher.enrol("Иванов Иван")
    assert teacher.say("/retake 1 1").codes == ["marking.not_begun"]
    for right in (False, True):
        student.say("/task 1")
        quiz.finish(student, right=right)
        assert student.say("/task 1").step is None
        assert teacher.column("балл") == [str(100 * right)]
        teacher.do("/retake 1 1")


def test_one_students_deadline_is_extended(teacher, clock):
    teacher.set_the_lectures_task(deadline="+3")
    students = [teacher.enrol(name) for name in ("Иванов Иван", "Петров Пётр")]
    assert teacher.say("/extend 1 1 +1").codes == ["marking.earlier"]
    teacher.do("/extend 1 1 +9")
    clock.advance(days=5)
    for student in students:
        student.say("/task 1")
        student.answer(*ANSWERS)
    assert teacher.column("состояние") == ["сдано", "сдано с опозданием"]
    assert teacher.column("время сдачи") == ["06.03.2027 12:00"] * 2
    assert "с 04.03.2027 23:59 на 10.03.2027 23:59" in journal(teacher)


def test_the_teacher_opens_a_students_note(teacher, done):
    teacher.say("/note 1 1")
    note = Document(io.BytesIO(made_from(teacher.file(), "report.docx")))
    assert "Иванов Иван" in " ".join(each.text for each in note.paragraphs)
    assert teacher.pictures


def test_moodles_form_leaves_what_is_not_begun_empty(teacher, done, tutor, tmp_path):
    teacher.enrol("Безпочты Пётр")
    teacher.load("ФИО;Email\nИванов Иван;ivanov@example.org\nЯшина Анна;yashina@example.org\n")
    teacher.do("/assign key generated yes +7")
    rows = [list(row.values()) for row in teacher.gradebook("moodle")]
    assert rows == [
        ["Иванов Иван", "", "ivanov@example.org", "99", ""],
        ["Яшина Анна", "", "yashina@example.org", "", ""],
    ]
    assert "Безпочты Пётр" in teacher.text
    assert main(["export", str(tmp_path / "m.csv"), "--moodle"]) == 2
    assert main(["export", str(tmp_path / "m.csv"), "--moodle", "--group", "МТ-31"]) == 0
    assert (tmp_path / "m.csv").read_bytes() == teacher.file()


def test_the_defence_is_timed_taken_once_and_stands_beside_the_score(teacher, done, clock, tutor):
    done.tap(done.button("/defend 1"))
    assert done.say("/confirm").step == "quiz"
    for typed in ("/hint", "/steps", "/open 1", "/task 1", "/report", "покажи график"):
        assert done.say(typed).step == "quiz"
        assert LECTURES["series"] not in done.text
    for right in (True, True, False, True):
        assert quiz.answer(done, right=right).verdict is None
    clock.advance(minutes=10)
    tutor.wake()
    assert done.say("/defend").codes == ["defence.done"]
    assert [teacher.column(name) for name in ("балл", "защита")] == [["99"], ["60"]]
    teacher.do("/retake 1 1 defence")
    done.do("/defend")
    quiz.finish(done)
    done.do("/forget")
    assert [teacher.column(name) for name in ("балл", "защита")] == [["99"], ["100"]]


def test_an_unfinished_work_is_not_defended(teacher):
    teacher.set_the_lectures_task()
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    assert student.say("/defend 1").codes == ["defence.not_handed_in"]


def test_signs_are_shown_and_change_no_mark(teacher, done, clock):
    slow = teacher.enrol("Петров Пётр")
    slow.say("/task 1")
    for typed in ANSWERS:
        clock.advance(minutes=3)
        slow.answer(typed)
    cards = [teacher.say(f"/student {seat}") and teacher.text for seat in (1, 2)]
    assert ["прошло 0 с" in card for card in cards] == [True, False]
    assert "Такие же числа зубьев: Иванов Иван" in cards[1]
    assert teacher.column("балл") == ["99", "100"]


@pytest.fixture
def on_a_project(teacher):
    teacher.load("Задание;\nZ=4 φ=1,41 nmin=250 nэл=1440;\n")
    teacher.do("/assign project file no +100")
    student = teacher.enrol("Иванов Иван")
    assert student.say("/task 2").codes == ["task.kinematics_first"]
    student.say("/task 1")
    answer_each_step(student)
    return student


def scores(teacher):
    return [value for name, value in teacher.gradebook()[0].items() if name.endswith(": балл")]


def test_a_project_has_a_score_and_a_deadline_for_each_stage(teacher, on_a_project, clock):
    on_a_project.say("/tasks")
    assert re.findall(r"Срок: (\S+)", on_a_project.text) == ["20.04.2027", "10.05.2027", "09.06.2027", "31.03.2027"]
    clock.advance(days=60)
    to_the_note(on_a_project)
    assert scores(teacher) == ["100"] * 4
    states = [value for name, value in teacher.gradebook()[0].items() if name.endswith("состояние")]
    assert states == ["сдано", "сдано с опозданием", "сдано", "сдано"]


def test_a_projects_part_has_no_solutions_no_other_givens_and_no_fresh_start(teacher, on_a_project):
    student = on_a_project
    assert student.say("/task 2").step == "design_speed"
    assert student.say("/solution").step == "design_speed"
    student.say("/hint")
    student.say("1000")
    student.say("/loads")
    assert student.say("N=1").codes == ["task.givens_fixed"]
    student.say("Моя коробка")
    answer_each_step(student)
    assert [teacher.gradebook()[0][f"№ 2. Проект: нагрузки и колёса: {name}"] for name in ("ошибок", "подсказок")] == [
        "1",
        "1",
    ]
    student.say("/next")
    givens = re.search(r"Принято: (.*)\.", student.text)[1]
    assert student.say(f"/pinion {givens}").codes == ["task.twin"]


def test_a_student_works_for_two_groups_and_each_teacher_sees_their_own_marks(teacher, done, tutor):
    other = Teacher(tutor, "test:other", "ТМ-41")
    other.do("/assign key generated yes +7")
    done.say(f"/join {other.code} Иванов Иван")
    done.say("/tasks")
    assert [each.label for each in done.buttons[:2]] == ["ТМ-41, № 1. Шпонка", "МТ-31, № 1. Коробка скоростей"]
    done.tap(done.buttons[0])
    done.say("999 999")
    done.say("/dispute")
    assert ("Иванов Иван" in mail(other), mail(teacher)) == (True, "")
    done.say("/continue")
    done.solve_to_the_end()
    assert (scores(teacher), scores(other)) == (["99"], ["0"])
    done.say("/leave")
    done.tap(done.buttons[0])
    done.say("/confirm")
    done.say("/tasks")
    assert re.findall("группы «(.*?)»", done.text) == ["МТ-31"]


def test_a_coteacher_gets_disputes_is_named_in_the_journal_and_inherits_the_group(teacher, done, tutor):
    colleague = teacher.share_with("Коллегова Анна", Teacher(tutor, "test:other", "Своя"))
    done.say("/key T=100 d=30")
    done.say("1 1")
    done.say("/dispute")
    mail(colleague)
    assert colleague.tap(colleague.buttons[0]).codes == []
    colleague.do("/mark 1 1 80 устно")
    assert "(Коллегова Анна)" in journal(teacher)
    teacher.do("/forget")
    assert colleague.column("балл") == ["80"]
    assert colleague.do("/delgroup @2").codes == []


@pytest.mark.parametrize("by_operator", [True, False])
def test_a_teacher_recovers_their_groups_on_a_new_account(teacher, done, tutor, capsys, by_operator, clock):
    if by_operator:
        clock.now = clock.now.replace(year=2020)
        assert [main(["invite", "--recover", name]) for name in ("нет", "мт-31")] == [1, 0]
    else:
        teacher.say("/recovery")
    command = re.search(r"/teacher \w+", capsys.readouterr().out if by_operator else teacher.text)[0]
    heir = Student(tutor, "test:heir")
    heir.say(command)
    heir.tap(heir.buttons[0])
    assert "МТ-31. Студентов: 1" in heir.text
    assert teacher.say("/group").codes == ["teacher.only"]
    assert Student(tutor, "test:thief").say(command).codes == ["code.no_invitation"]


def test_a_group_is_archived_with_its_marks_and_copied_without_its_students(teacher, tutor, clock):
    teacher.do("/question Сколько будет 2+2? | + 4")
    teacher.say("/rules zmin 16")
    teacher.set_the_lectures_task()
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    teacher.do("/archive")
    student.answer(*ANSWERS)
    assert teacher.column("балл") == ["0"]
    assert teacher.enrol("Петров Пётр").last.codes == ["code.no_group"]
    clock.advance(days=180)
    teacher.do("/copygroup МТ-31")
    teacher.code = re.search(r"/join (\w+)", teacher.text)[1]
    teacher.say("/renamegroup МТ-41")
    newcomer = teacher.enrol("Петров Пётр")
    assert "Срок: 06.09.2027 23:59" in newcomer.text
    assert newcomer.say("/task 1").step == "series"
    assert (teacher.column("Группа"), "16" in teacher.group.profile) == (["МТ-41"], True)
    assert len(tutor.records.coursework.questions(teacher.group.id)) == 1


def test_help_lists_a_teachers_commands_to_teachers_alone(teacher, student):
    assert ["/assign" in (person.say("/help") and person.text) for person in (teacher, student)] == [True, False]
