"""GIFT, Aiken and Moodle XML, in and out."""

import base64
from random import Random
from xml.etree.ElementTree import fromstring

import pytest

from bot.classes.question_files.reading import read_questions
from bot.classes.questions import OwnQuestion, own_questions
from bot.tutor.teaching.questions import store_questions
from engine.findings import UnreadableError
from engine.quiz.bank import bank
from engine.wording import Wording
from tests.support import quiz

WORDS = Wording("ru")


def read(content):
    found = read_questions(content.encode() if isinstance(content, str) else content, WORDS)
    return [(each.ask, each.rights, each.wrongs) for each in found.questions], list(map(WORDS.plain, found.skipped))


def xml(kind, body, ask="Что?"):
    text = f'<questiontext format="html"><text><![CDATA[{ask}]]></text></questiontext>'
    return f'<quiz><question type="{kind}">{text}{body}</question></quiz>'


def answer(fraction, words, more=""):
    return f'<answer fraction="{fraction}"><text>{words}</text>{more}</answer>'


@pytest.mark.parametrize(
    ("content", "question"),
    [
        ("// note\n$CATEGORY: a\n\n::Т1:: Что? {\n=да#верно\n~нет#ой\n}", ("Что?", ["да"], ["нет"])),
        ("Патрон несёт {~станина =шпиндель} станка.", ("Патрон несёт _____ станка.", ["шпиндель"], ["станина"])),
        ("Что? {~%50%а ~%50%б ~%-100%в}", ("Что?", ["а", "б"], ["в"])),
        ("Что? {=а =тоже ~%50%почти ~в}", ("Что?", ["а"], ["в"])),
        (r"i \= 1\:2 \{а\} при a<b? {=\~да ~н\#ет}", ("i = 1:2 {а} при a<b?", ["~да"], ["н#ет"])),
        ("[html]<p>φ<sup>2</sup> &lt; 8?</p>{FALSE#а#б}", ("φ² < 8?", ["Неверно"], ["Верно"])),
        ("Сколько? {#=8:0 =8:1}", ("Сколько?", ["8"], [])),
        ("Что? {=шпиндель =шпинд*#почти =%50%вал}", ("Что?", ["шпиндель", "шпинд*"], [])),
        (xml("shortanswer", answer(100, "вал") + answer(0, "*")), ("Что?", ["вал"], [])),
        ("[html]n<sub>1</sub>, n<sub>min</sub>, φ<sup>Z-1</sup>? {=а ~б}", ("n₁, n_min, φ^(Z-1)?", ["а"], ["б"])),
        ("[html]<ol><li>а</li><li>б</li></ol>Что? {=1 ~2}", ("1. а\n2. б\nЧто?", ["1"], ["2"])),
        ("Сколько? {#1..5}", ("Сколько?", ["3"], [])),
        ("Сколько? {#=8:0 =%50%7:2 ~#нет}", ("Сколько?", ["8"], [])),
        ("Что?\r\nА) да\r\nБ) нет\r\nANSWER: A\r\n", ("Что?", ["да"], ["нет"])),
        (xml("multichoice", answer(0, "нет") + answer(100, "да")), ("Что?", ["да"], ["нет"])),
        (xml("truefalse", answer(0, "true") + answer(100, "false")), ("Что?", ["Неверно"], ["Верно"])),
        (xml("numerical", answer(100, "4,1", "<tolerance>0.1</tolerance>") + answer(0, "*")), ("Что?", ["4.1"], [])),
        (
            xml("multichoice", answer(0, "б") + answer(100, "а"), "<script>x</script><b>Что?</b>"),
            ("Что?", ["а"], ["б"]),
        ),
    ],
)
def test_a_question_is_read(content, question):
    assert read(content) == ([question], [])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        *(
            (f"Да? {{T}}\n\n{each}", cause)
            for each, cause in [
                ("Опишите. {}", "эссе"),
                ("Просто текст.", "описание"),
                ("Что? {=а -> 1 =б -> 2}", "соответствие"),
                ("Что? {=%0%не вал =*вал}", "исключений"),
                ("Сколько? {#=8:0 =4:1}", "разные допуски"),
                ("Что? {~%50%а ~%50%б}", "хотя бы один неверный"),
                ("[markdown]<img src\\='x.png'> Что? {=а ~б}", "рисунок"),
                ("А {1:MC:=а~б} и {1:SA:=в}", "Cloze"),
                ("Что? {=а\n\n~б}", "скобки"),
                ("Что? {#много}", "не число"),
                ("Да? {F}", "уже есть"),
            ]
        ),
        ("Что?\nA. да\nB. нет\nANSWER: C", "какой вариант верный"),
        ("Что?\nA. да\nB. нет\nЕщё?\nA. да\nB. нет\nANSWER: A", "строка ANSWER"),
        (xml("calculatedmulti", ""), "вычисляемый"),
        (xml("stack", ""), "stack"),
        (xml("shortanswer", "<usecase>1</usecase>" + answer(100, "Н")), "регистра"),
        ("Опишите станок. {}", "эссе"),
        (xml("multichoice", answer(100, "а") + answer(0, "б"), '<img src="x.png">'), "рисунок"),
    ],
)
def test_what_is_skipped_is_named(content, cause):
    questions, skipped = read(content)
    assert cause in skipped[0]
    assert all(ask == "Да?" for ask, _, _ in questions)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ('<!DOCTYPE q [<!ENTITY a "b">]><quiz>&a;</quiz>', "file.broken"),
        ("<quiz><question>", "file.broken"),
        ("Да? {T}\n\n" * 501, "question_file.too_many"),
    ],
    ids=["entity", "cut", "long"],
)
def test_a_bad_file_is_refused(content, code):
    with pytest.raises(UnreadableError) as refusal:
        read(content)
    assert refusal.value.finding.code == code


@pytest.mark.parametrize(
    "content", ["Вопрос;Верный ответ\nЧему равно {x}?;4", "Z=12\nОтвет: 63", "А. Иванов\nБ. Петров", ""]
)
def test_another_file_is_left_to_its_own_reader(content):
    assert read_questions(content.encode(), WORDS) is None


def test_a_question_stored_before_tolerances_still_loads():
    stored = OwnQuestion.model_validate_json('{"ask": "Сколько?", "rights": ["4"], "wrongs": [], "why": ""}')
    assert stored.make(Random(0)).typed == (4,)


def store(teacher, content):
    turn = quiz.turn_of(teacher)
    store_questions(turn, teacher.group, read_questions(content.encode(), WORDS).questions)
    with teacher.tutor.records._storage.transaction() as database:
        for change in turn.changes:
            database.execute(*change)


@pytest.mark.parametrize(
    ("key", "typed", "verdict"),
    [
        ("#4.1:0.2", "4,3", "correct"),
        ("#4.1:0.2", "4,4", "wrong"),
        ("=шпиндель", "Шпиндель.", "correct"),
        ("=шпиндель", "задняя бабка токарного станка", "wrong"),
        ("=вал", "шпиндель", "wrong"),
        ("=шпиндель", "подсказка", None),
        ("=шпиндель", "/answer", "unreadable"),
        ("=график частот", "график  частот", "correct"),
        ("=колёс*", "колесо", "correct"),
        ("=[а]?", "аб", "wrong"),
        ("=1.26", "1,26", "correct"),
    ],
)
def test_a_typed_answer_is_judged_as_its_file_says(teacher, key, typed, verdict):
    store(teacher, f"Что? {{{key}}}")
    teacher.do("/assign quiz.teacher yes +7")
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    assert student.say(typed).verdict == verdict


@pytest.mark.parametrize("form", ["gift", "xml"])
def test_imported_questions_come_back_as_they_went(teacher, tutor, form):
    store(teacher, "Допуск? {#4.1:0.2}\n\nЧто? {=вал* =%100%%5%а\\=б}\n\nДа? {T}")
    teacher.say(f"/exportquestions {form}")
    teacher.tap(teacher.buttons[0])
    stored = list(own_questions(tutor.records, teacher.group.id).values())
    assert (len(stored), read_questions(teacher.file(), WORDS).questions) == (3, stored)


@pytest.mark.parametrize("form", ["gift", "xml"])
def test_a_teachers_questions_come_back_as_they_went(teacher, tutor, form):
    assert teacher.say(f"/exportquestions own {form}").codes == ["question_file.none"]
    teacher.do(
        "/question a = {b}: <i>c</i> ~ #1 \\n?\nВторая строка"
        "\n+ %50%да -> \n+ [html]x\n+ 1=1\n- нет & <b>\n? Потому: так."
    )
    teacher.do("/question Сколько? | + 4")
    teacher.say(f"/exportquestions own {form}")
    assert read_questions(teacher.file(), WORDS).questions == list(
        own_questions(tutor.records, teacher.group.id).values()
    )


def test_the_whole_bank_is_exported_with_its_pictures(teacher):
    teacher.say("/exportquestions bank xml")
    questions = [each for each in fromstring(teacher.file()) if each.get("type") != "category"]
    assert {each.findtext("name/text").rpartition("_")[0] for each in questions} == set(bank())
    files = [file for each in questions for file in each.iterfind("questiontext/file")]
    assert all(base64.b64decode(each.text).startswith(b"\x89PNG") for each in files)
    teacher.say("/exportquestions bank gift")
    assert f"Вопросы с рисунками ({len(files)})" in teacher.text
    assert teacher.file().count(b"\n// ") == len(files)
    assert teacher.file().count(b"\n::") == len(questions) - len(files) > 200


def test_the_preview_shows_a_tolerance_and_names_all_that_is_skipped(teacher, tutor):
    teacher.upload("Допуск? {#4.1:0.2}" + "\n\nОпишите станок. {}" * 499)
    assert "4.1 ± 0.2" in teacher.text
    assert teacher.text.count("«Опишите станок.». Вопросов типа «эссе»") == 499
    teacher.say("/confirm")
    assert [each.within for each in own_questions(tutor.records, teacher.group.id).values()] == [0.2]
