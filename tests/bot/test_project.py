"""The course project: its map, and `/next` from one sentence to the note."""

import pytest

from bot.tutor.commands import COMMAND_MENU
from tests.support.designs import LECTURES
from tests.support.project import answer_each_step, to_the_note
from tests.support.student import Student


@pytest.mark.parametrize(
    "task",
    ["коробка на 4 скорости, фи 1,41, нижняя 250, двигатель 3 кВт на 1440", "2*(1+1)=4 φ=2 nmin=125 nэл=1440 N=2,2"],
    ids=["plain", "folded"],
)
def test_next_leads_from_one_sentence_to_the_note(student, task):
    student.answer(task)
    answer_each_step(student)
    assert list(dict.fromkeys(to_the_note(student))) == [
        *("Нагрузки на валах", "Модуль шестерни", "Размеры колёс", "Компоновка коробки", "Расчёт вала", "Подшипник"),
        *("Шпонка", "Шлицы", "Шпиндель", "Ремённая передача", "Механизм переключения"),
    ]
    student.say("/project")
    assert [line[0] for line in student.text.splitlines()[1:]] == ["✔"] * 13


@pytest.mark.parametrize(
    "task",
    [
        "бесступенчатый привод, двигатель 3 кВт от 1000 до 4500, шпиндель от 80 до 2240",
        "nэл=1000..3000 N=2,2; ремень 100/200; 24/72 48/48",
    ],
    ids=["designed", "existing"],
)
def test_a_stepless_box_goes_on_to_the_note(student, task):
    student.answer(task)
    answer_each_step(student)
    assert len(set(to_the_note(student))) == 11
    student.say("/project")
    assert student.text.splitlines()[1] == "✔️ Бесступенчатый привод"
    assert [line[0] for line in student.text.splitlines()[1:]] == ["✔"] * 13


@pytest.mark.parametrize(
    ("speed", "chain", "codes"),
    [
        ("224", "896 224", []),
        ("220", "1792 896 224", []),
        ("200", "800 200", []),
        ("200", "500 125", ["chain.other_speed"]),
        ("200", "800 400", ["chain.not_a_path"]),
    ],
)
def test_a_stepless_design_chain_takes_the_motor_at_any_speed(student, speed, chain, codes):
    """Ranges of 125…375 and 375…1125 rpm put the design speed at 125·9^(1/4) = 216.5."""
    student.answer("nэл=1000..3000 N=2,2; зубья 30/60; 20/80 42/56")
    answer_each_step(student)
    student.say("/next")
    student.answer(speed)
    assert student.say(chain).codes == codes


@pytest.fixture
def with_modules(student):
    student.answer("Z=4 φ=1,41 nmin=250 nэл=1440 N=3")
    answer_each_step(student)
    for _ in range(3):
        student.say("/next")
        answer_each_step(student)
    return student


def test_the_map_shows_what_is_done_and_what_is_next(with_modules):
    with_modules.say("/project")
    assert "✔️ Модуль шестерни: 2 из 2\n▫️ Размеры колёс: 0 из 2" in with_modules.text
    assert "Дальше: Размеры колёс. Группа 1" in with_modules.text


def test_a_change_makes_later_works_stale_and_next_asks_only_for_what_it_changes(with_modules):
    with_modules.say("/open 2")
    with_modules.say("/back efficiency")
    with_modules.answer("0,99 0,99 0,94")
    answer_each_step(with_modules)
    with_modules.say("/project")
    assert "🔄 Модуль шестерни: 0 из 2 — устарело" in with_modules.text
    assert with_modules.say("/next").step == "bending"


def test_a_solution_right_after_next_keeps_the_students_own_box(student):
    student.answer(*LECTURES.values())
    assert student.say("/next").codes == []
    assert student.say("/solution").step == "given"
    assert student.answer("N=4").step == "design_speed"
    assert "nmin = 63" in student.text


def test_next_returns_to_an_unfinished_work_and_starts_none_without_a_task(student):
    assert student.say("/next").step is None
    assert student.button("/gearbox")
    student.reach("range", LECTURES)
    assert student.say("/next").step == "range"
    student.say("/key")
    assert student.say("/project next").step == "range"


def test_the_first_screen_has_six_buttons_and_the_rest_take_its_place(tutor):
    student = Student(tutor)
    student.say("/start")
    assert (len(student.buttons), len(COMMAND_MENU)) == (6, 12)
    assert student.tap(student.button("/menu all")).replies[0].edits
    assert student.button("/stepless")
    assert not student.say("/menu all").replies[0].edits


def test_a_part_is_opened_by_name_and_its_choices_are_offered_for_the_next(student):
    student.answer("Z=4 φ=1,41 nmin=250 nэл=1440 N=3")
    for _ in range(2):
        answer_each_step(student)
        student.say("/next")
    student.answer("40х твч")
    answer_each_step(student)
    assert student.say("/next").step == "steel"
    assert "Прежний ответ: 40Х ТВЧ" in student.text
    assert student.say("/keep").step == "limits"
    student.say("/project pinion")
    student.tap(student.button("/project pinion 1"))
    assert "Группа 1" in student.text
    assert student.tap(student.button("/back module")).step == "module"


@pytest.mark.parametrize(("step", "typed"), [("form", "3,82"), ("wall", "36/2+6,5 = 24,5"), ("wall", "27,5")])
def test_a_tabled_form_factor_and_either_rule_for_the_wall_are_right(student, step, typed):
    student.say("/pinion T=49,6; z1=28; z2=56; d=36")
    while student.last.step != step:
        student.say("2" if student.last.step == "module" else "/solution")
    assert (student.say(typed).verdict, student.last.codes) == ("correct", [])


def test_a_bearing_that_thickens_its_shaft_says_so(with_modules):
    while with_modules.say("/next").replies[-1].activity.title != "Подшипник":
        answer_each_step(with_modules)
    while with_modules.last.step != "choice":
        with_modules.say("/solution")
    assert "build.shaft_grows" in with_modules.say("209").codes


def test_a_given_from_the_box_is_not_corrected_out_of_the_project(with_modules):
    with_modules.say("/next")
    with_modules.say("ошибся, z1=30")
    assert "взяты из вашей коробки" in with_modules.text
    answer_each_step(with_modules)
    with_modules.say("/project")
    assert "Размеры колёс: 1 из 2" in with_modules.text
