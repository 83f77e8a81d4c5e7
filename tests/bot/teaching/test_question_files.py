"""GIFT, Aiken and Moodle XML, in and out."""

import base64
from xml.etree.ElementTree import fromstring

import pytest

from bot.classes.question_files.reading import read_questions
from bot.classes.questions import own_questions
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
        ("[html]<p>φ<sup>2</sup> &lt; 8?</p>{FALSE#а#б}", ("φ^2 < 8?", ["Неверно"], ["Верно"])),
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
                ("Что? {=шпиндель}", "короткий ответ"),
                ("А {1:MC:=а~б} и {1:SA:=в}", "Cloze"),
                ("Что? {=а\n\n~б}", "скобки"),
                ("Что? {#много}", "не число"),
                ("Да? {F}", "уже есть"),
            ]
        ),
        ("Что?\nA. да\nB. нет\nANSWER: C", "какой вариант верный"),
        ("Что?\nA. да\nB. нет\nЕщё?\nA. да\nB. нет\nANSWER: A", "строка ANSWER"),
        (xml("calculated", ""), "calculated"),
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


def test_a_table_is_left_to_its_own_reader():
    assert read_questions("Вопрос;Верный ответ\nЧему равно {x}?;4".encode(), WORDS) is None


@pytest.mark.parametrize(("typed", "verdict"), [("4,3", "correct"), ("4,4", "wrong")])
def test_an_imported_tolerance_is_kept_and_the_preview_names_what_is_skipped(teacher, typed, verdict):
    teacher.upload("Допуск? {#4.1:0.2}\n\nОпишите станок. {}")
    assert "«Опишите станок.». Вопросов типа «эссе»" in teacher.text
    teacher.say("/confirm")
    teacher.do("/assign quiz.teacher yes +7")
    student = teacher.enrol("Иванов Иван")
    student.say("/task 1")
    assert (quiz.question_of(student).kind, student.say(typed).verdict) == ("number", verdict)


@pytest.mark.parametrize("form", ["gift", "xml"])
def test_a_teachers_questions_come_back_as_they_went(teacher, tutor, form):
    assert teacher.say(f"/exportquestions own {form}").codes == ["question_file.none"]
    teacher.do(
        "/question a = {b}: <i>c</i> ~ #1 \\n?\nВторая строка\n+ %50%да -> \n+ [html]x\n+ 1=1\n- нет & <b>\n? Потому: так."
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
    assert teacher.file().count(b"\n::") == len(questions) - len(files) > 200
