"""The reference and the decoder, in the chat and on the command line."""

import json

import pytest

from bot.cli.main import main
from content.quiz import cards
from engine.lessons.registry import all_lessons
from tests.support.designs import LECTURES


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("/ref диапозон", "📖"),
        ("Что такое характеристика группы?", "📖"),
        ("/ref пицца", "ничего не нашёл"),
        ("/ref " + "я" * 101, "100"),
        ("/terms gearbox", "Справочник"),
        ("16к20ф3", "контурное ЧПУ"),
        ("что такое 2Н135", "31,5…1400"),
        ("/decode 400V", "не похоже"),
        ("/decode <b>", "«<b>»"),
    ],
    ids=lambda value: value[:20],
)
def test_asking_mid_lesson_loses_no_place_and_costs_nothing(student, storage, typed, shown):
    student.reach("range", LECTURES)
    hint = student.button("/hint 1")
    assert (student.say(typed).step, student.last.verdict) == ("range", None)
    assert shown in student.text
    student.answer("12,7")
    assert storage.rows("SELECT help FROM attempts WHERE step = 'range'") == [{"help": 0}]
    assert student.tap(hint).step == "formula"


@pytest.mark.parametrize("typed", ["1512", "163", "1К62", "ИР320ПМФ4", "корвет 411"])
def test_a_name_alone_is_decoded(student, typed):
    student.say(typed)
    assert student.text.startswith(typed.upper())


def test_an_answer_that_could_be_a_name_stays_an_answer(student):
    assert student.reach("range", LECTURES).say("163").verdict == "wrong"


@pytest.mark.parametrize("lesson", all_lessons())
def test_every_step_links_to_a_card_and_lets_a_model_be_decoded(student, lesson):
    student.say(f"/practice {lesson}")
    while step := student.last.step:
        student.say("/hint")
        assert any(button.command.removeprefix("/ref ") in cards() for button in student.buttons), step
        assert student.say("16К20Ф3").verdict is None, step
        assert student.say("/solution").step != step


@pytest.mark.parametrize(
    ("model", "status", "fields"),
    [
        ("16К20ПФ3", 0, {"status": "ok", "group": 1, "type": 6, "accuracy": "П", "control": "Ф3"}),
        ("2н135", 0, {"status": "ok", "group": 2, "type": 1, "accuracy": None, "control": None}),
        ("ИР320ПМФ4", 0, {"status": "ok", "group": None, "type": None, "accuracy": "П", "control": "Ф4"}),
        ("400V", 2, {"status": "unreadable", "code": "model.not_read"}),
    ],
)
def test_decode_prints_json(capsys, model, status, fields):
    assert main(["decode", model, "--json"]) == status
    assert fields.items() <= json.loads(capsys.readouterr().out).items()


@pytest.mark.parametrize(
    ("prompt", "typed", "shown"),
    [("/decode", "1512", "карусельные"), ("/ref", "диапазон", "📖"), ("/remind", "19:30", "19:30")],
)
def test_the_reply_to_a_prompt_is_no_attempt_but_an_answer_still_is(student, prompt, typed, shown):
    student.reach("range", LECTURES).say(prompt)
    assert student.say(typed).verdict is None
    assert shown in student.text
    student.say(prompt)
    student.answer("Ответ — 12,7")
