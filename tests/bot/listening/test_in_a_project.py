"""Messages in the later lessons of a project: changed choices, other parts, lists in words, and questions."""

import sqlite3
from contextlib import closing

import pytest

from bot.store.database import Storage
from bot.tutor.turn import Turn
from bot.tutor.tutor import Tutor
from tests.support.student import Student

KINEMATICS = (
    *("Z=8 φ=1,41 nmin=125 nэл=1440 N=4", "125 180 250 355 500 710 1000 1400", "11,2", "2(1)·2(2)·2(4)", "3,95"),
    *("-1 -2 -3", "ремень 140/200", "35/49 42/42", "28/56 42/42", "32/88 70/50"),
)


def turn_of(student):
    tutor = student.tutor
    return Turn(tutor.records, tutor.lessons, tutor.records.student(student.account), tutor.clock())


def place_of(student):
    """The open lesson, and the number of its group or shaft."""
    turn = turn_of(student)
    return turn.lesson.name, turn.lesson.subject(turn.work)[1]


def copy(source, target):
    with closing(sqlite3.connect(source)) as one, closing(sqlite3.connect(target)) as other:
        one.backup(other)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """The database at each step of one project, as `pinion 2 module.sqlite3`."""
    folder = tmp_path_factory.mktemp("project")
    with closing(Storage(folder / "live")) as storage:
        student = Student(Tutor(storage))
        student.answer(*KINEMATICS)
        student.solve_to_the_end()
        while turn_of(student).lesson.name != "shifting":
            student.say("/next")
            while step := student.last.step:
                copy(folder / "live", folder / "{} {} {}.sqlite3".format(*place_of(student), step))
                student.say("/solution")
    return folder


@pytest.fixture
def at(saved, tmp_path):
    opened = []

    def student_at(place, *messages):
        assert (saved / f"{place}.sqlite3").exists()
        copy(saved / f"{place}.sqlite3", tmp_path / "own")
        opened.append(Storage(tmp_path / "own"))
        student = Student(Tutor(opened[-1]))
        for message in messages:
            student.say(message)
        return student

    yield student_at
    for storage in opened:
        storage.close()


@pytest.mark.parametrize(
    ("place", "typed", "verdict"),
    [
        ("shifting 0 interlocks", "никакие, у каждой группы один блок", "correct"),
        ("shifting 0 interlocks", "не нужны, ведь в каждой группе по одному блоку", "correct"),
        ("shifting 0 interlocks", "none, each group has one block", "correct"),
        ("shifting 0 interlocks", "нет, 1 и 2", "unreadable layout.blocks_or_none"),
        ("shifting 0 interlocks", "Б1 и Б2", "wrong shifting.needless_interlock"),
        ("layout 0 sliding", "первый блок на валу I, второй и третий на валу III", "correct"),
        ("layout 0 sliding", "группы 1 и 2 на валу II, третья на III", "correct"),
        ("layout 0 sliding", "на валу I первый блок, на валу III второй и третий", "correct"),
        ("layout 0 sliding", "первый, третий, третий", "correct"),
        ("layout 0 sliding", "первый блок на валу IV, второй и третий на валу III", "wrong layout.other_shaft"),
        ("layout 0 sliding", "I III III, это два вала", "unreadable list.count"),
        ("layout 0 sliding", "1 3 3 4", "wrong list.count"),
    ],
)
def test_an_answer_in_words(at, place, typed, verdict):
    student = at(place)
    if student.judged(typed) == (None,):
        student.say("/confirm")
    assert " ".join([student.last.verdict, *student.last.codes]) == verdict


def test_results_may_follow_their_formula_and_a_colon(student):
    student.answer("/loads N=4; n=1000 500", "0,99 0,97 0,98")
    student.say("/solution")
    known = turn_of(student).step.solve(None).answer.split("; ")
    results = "; ".join(each.partition(" = ")[2] for each in known)
    assert student.judged(f"T = 9550N/n: {results} Нм") == ("correct",)


@pytest.mark.parametrize(
    ("tried", "typed", "kept"),
    [
        ("32 32 32", "по 90 мм", "90; 90; 90"),
        ("32 32 32", "Б2 = 96, остальные по 90", "90; 96; 90"),
        ("32 96 32", "Б1 и Б3 по 90", "90; 96; 90"),
        ("90 32 90", "Б2 = 96, остальные так же", "90; 96; 90"),
    ],
)
def test_one_value_serves_several_items(at, tried, typed, kept):
    student = at("layout 0 lengths", tried)
    assert student.say(typed).verdict.accepted
    assert turn_of(student).work.answers["lengths"].text == kept


def test_the_rest_is_taken_from_a_dropped_answer(at):
    student = at("layout 0 lengths", "90 90 90", "/back")
    assert student.say("Б2 = 96, остальные так же").verdict.accepted
    assert turn_of(student).work.answers["lengths"].text == "90; 96; 90"


def test_a_rest_that_would_be_wrong_is_asked_back(at):
    student = at("layout 0 lengths", "32 32 32")
    assert student.judged("Б2 = 96, остальные так же") == (None,)
    assert "32; 96; 32" in student.text


@pytest.mark.parametrize("typed", ["оставить как было", "залишити без змін", "same as before"])
def test_the_former_answer_is_kept_in_words(at, typed):
    assert at("pinion 1 form", "/back safety").judged(typed) == ("correct",)


@pytest.mark.parametrize(
    "typed", ["но в практикуме L в мм, формула 12", "формула 12", "в методичке на странице 45 иначе"]
)
def test_a_cited_number_is_not_graded(at, typed):
    assert at("spindle 1 least_diameter").judged(typed) == (None,)


@pytest.mark.parametrize(
    ("place", "typed", "step", "kept"),
    [
        ("key 1 stresses", "l=40", "length", "L = 40"),
        ("pinion 1 wall", "ой, лучше модуль 2,5", "module", "m = 2.5"),
        ("pinion 1 bending", "Kv=1,3", "factors", "Kv = 1.3"),
        ("bearing 1 load", "поменяй срок службы на 20000 часов", "factors", "Lh = 20000"),
    ],
)
def test_a_correction_changes_the_choice_that_it_names(at, place, typed, step, kept):
    student = at(place)
    givens = turn_of(student).work.answers["given"]
    said = student.say(typed)
    assert (said.intent, said.verdict.accepted) == ("correction", True)
    assert kept in turn_of(student).work.answers[step].text
    assert turn_of(student).work.answers["given"] == givens


def test_a_refused_choice_changes_nothing(at):
    student = at("key 1 stresses")
    before = turn_of(student).work
    assert student.judged("l=5") == (None,)
    assert turn_of(student).work == before
    assert "❌" not in student.text


def test_the_hubs_length_is_told_from_the_keys_and_stays_the_boxes(at):
    student = at("key 1 stresses")
    before = turn_of(student).work
    student.say("Lст = 45")
    assert "взяты из вашей коробки" in student.text
    assert turn_of(student).work == before


@pytest.mark.parametrize(
    ("place", "typed", "opened"),
    [
        ("geometry 2 pitch", "хочу поменять модуль третьей группы на 2,5", ("pinion", 3)),
        ("layout 0 lengths", "хочу поменять модуль третьей группы на 2,5", ("pinion", 3)),
        ("pinion 2 wall", "как вернуться к расчёту модуля группы 3 и переделать?", ("pinion", 3)),
        ("pinion 2 wall", "вернись к первой группе", ("pinion", 1)),
        ("bearing 1 life", "надо переделать вал II", ("shaft", 2)),
        ("key 1 length", "go back to the bearing of shaft 2", ("bearing", 2)),
    ],
)
def test_a_request_for_another_part_leaves_the_open_one_alone(at, place, typed, opened):
    student = at(place)
    before = turn_of(student)
    number, work = before.number, before.work
    assert student.judged(typed) == (None,)
    assert place_of(student) == opened
    assert turn_of(student).recent_works[number] == work


@pytest.mark.parametrize(
    ("place", "typed", "step"),
    [
        ("pinion 2 wall", "вернись к стандартному модулю группы 2", "module"),
        ("shaft 1 fatigue", "вернись к реакциям опор вала 1", "reactions"),
    ],
)
def test_a_request_that_names_the_open_part_acts_on_it(at, place, typed, step):
    said = at(place).say(typed)
    assert (said.intent, said.verdict, said.step) == ("back", None, step)


@pytest.mark.parametrize(
    ("place", "typed", "said"),
    [
        ("pinion 1 steel", "откуда d = 36 мм? у меня же вал получился 19,4", "больше оценки по кручению"),
        ("pinion 3 form", "почему момент 48 при 355 об/мин?", "момент на шпинделе постоянен"),
        ("shaft 1 reactions", "куда направлена Ft, вверх или вниз? направление вращения не дано", "по вращению"),
        ("shaft 1 layout", "что за сила F и какой угол брать?", "натяжение ремня"),
        ("shaft 1 layout", "что за сила F и какой угол брать?", "угол силы выбирают сами"),
        ("bearing 1 choice", "чем лёгкая серия отличается от средней?", "средней серии шире"),
        ("bearing 1 load", "откуда взялась Fr?", "реакций опор"),
        ("geometry 2 hub", "а ступица какого колеса, ведущего или ведомого? в модуле вал был 36", "большего колеса"),
        ("pinion 1 contact", "откуда σFP?", "на шаге «Допускаемые напряжения»"),
        ("layout 0 lengths", "а сколько надо для двойного блока?", "Подсказка 1"),
        ("key 1 length", "почему станок красят серой краской?", "нет ответа"),
    ],
)
def test_a_question_is_answered_on_its_own_subject(at, place, typed, said):
    student = at(place)
    assert student.judged(typed) == (None,)
    assert said in student.text


def test_a_typed_given_is_not_said_to_come_from_a_box(student):
    student.answer("/key T=120; d=30")
    student.say("откуда d?")
    assert "из исходных данных" in student.text
