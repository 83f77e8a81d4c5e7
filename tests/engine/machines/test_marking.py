import re

import pytest

from content.analogues import analogues
from content.catalog import LANGUAGES
from engine.findings import UnreadableError
from engine.machines.explanation import explain
from engine.machines.marking import decode
from engine.wording import Wording

GROUP_OF_TABLE = {"lathe": 1, "turret": 1, "carousel": 1, "drill": 2, "mill": 6, "universal_mill": 6, "planer_mill": 6}
NAMED = [machine for machine in analogues() if machine.model]
FOREIGN_WITH_A_DIGIT_FIRST = {"240CNC", "300CS", "306Z", "420Z", "230AC", "510Z"}


def parts(typed):
    return " ".join(f"{part.role}={part.signs}{'?' * part.probable}" for part in decode(typed).parts)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("16К20Ф3", "group=1 type=6 modernisation=К size=20 control=Ф3"),
        ("6Р82Ш", "group=6 modernisation=Р type=8 size=2 modification=Ш"),
        ("2Н135", "group=2 modernisation=Н type=1 size=35"),
        ("16К20В", "group=1 type=6 modernisation=К size=20 accuracy=В?"),
        ("6Н12КФ1", "group=6 modernisation=Н type=1 size=2 modification=К control=Ф1"),
        ("16Б16КП", "group=1 type=6 modernisation=Б size=16 modification=К accuracy=П"),
        ("6Н12ПБ", "group=6 modernisation=Н type=1 size=2 accuracy=П? modification=Б"),
        ("6906ВМФ2", "group=6 type=9 size=06 accuracy=В? equipment=М? control=Ф2"),
        ("1Е316ПЦ", "group=1 modernisation=Е type=3 size=16 accuracy=П control=Ц?"),
        ("16К20Ф3С32", "group=1 type=6 modernisation=К size=20 control=Ф3 version=С32?"),
        ("16К20.01", "group=1 type=6 modernisation=К size=20 version=.01?"),
        ("6Т12-1", "group=6 modernisation=Т type=1 size=2 version=-1?"),
        ("16K20P", "group=1 type=6 modernisation=К size=20 unclear=Р"),
        ("2431", "group=2 type=4 size=31?"),
        ("4Г721", "group=4 modernisation=Г type=7 size=21"),
        ("ИР320ПМФ4", "maker=ИР? serial=320? accuracy=П? equipment=М? control=Ф4?"),
        ("MK6047", "maker=МК? serial=6047?"),
    ],
)
def test_each_part_is_named(typed, expected):
    assert parts(typed) == expected
    for language in LANGUAGES:
        assert all(map(Wording(language).plain, explain(decode(typed))))


@pytest.mark.parametrize(
    "typed",
    [
        "16к20ф3",
        "16K20F3",
        "16 К 20 Ф 3",
        "16К20ФЗ",
        "16К2ОФ3",
        "станок «16К20Ф3»",
        "мод. 16k20ф3.",
        "16К-20Ф3",
        "16К20Ф3 с ЧПУ",
        "ответ: 16К20Ф3, наверное",
        "16К20Ф3 паспорт",
    ],
)
def test_spellings_of_one_name(typed):
    assert decode(typed).shown == "16К20Ф3"


@pytest.mark.parametrize(("typed", "name"), [("6R82Sh", "6Р82Ш"), ("2N135", "2Н135"), ("16БЗОП", "16Б30П")])
def test_a_known_machine_is_found_however_it_is_typed(typed, name):
    assert decode(typed).machines[0].model == name


@pytest.mark.parametrize(
    "typed",
    ["400V", "Z12", "8x7", "6х23х26", "40Х", "12ХН3А", "1,26", "125.5", "токарный", "16", "400", "250ИТВМ", "4А100"],
)
def test_other_words_get_no_meaning(typed):
    with pytest.raises(UnreadableError, match=r"model\.not_read"):
        decode(typed)


def test_two_names_are_not_glued_into_one():
    with pytest.raises(UnreadableError, match=r"model\.several"):
        decode("1К62 16К20")


def test_a_long_name_is_refused():
    with pytest.raises(UnreadableError, match=r"read\.too_long"):
        decode("16К20" * 9)


def test_the_lectures_own_examples_are_put_right():
    said = [Wording("ru").plain(line) for name in ("16К20В", "6Н12") for line in explain(decode(name))]
    assert "20 — размер: высота центров над станиной, около 200 мм" in said
    assert "2 — размер: номер стола, задающий его ширину, около 320 мм" in said


def test_every_enims_name_in_the_appendix_has_the_group_of_its_table():
    enims = [each for each in NAMED if each.model[0].isdigit() and each.model not in FOREIGN_WITH_A_DIGIT_FIRST]
    assert len(enims) == 228
    assert [each for each in enims if int(decode(each.model).name.group) != GROUP_OF_TABLE[each.type]] == []


def test_the_other_names_in_the_appendix_get_their_data_and_no_group():
    others = [each for each in NAMED if not each.model[0].isdigit() or each.model in FOREIGN_WITH_A_DIGIT_FIRST]
    for machine in others:
        decoded = decode(machine.model)
        assert machine in decoded.machines
        assert not decoded.part("group")
        assert not (re.search("[A-Z]", machine.model) and decoded.parts)


@pytest.mark.parametrize(
    ("scanned", "group"),
    [
        *((name, 1) for name in ("16Б16КП", "16Ь60", "1П32Б", "1Е165ЛП", "1Н165П", "1М425")),
        *((name, 6) for name in ("6Н80НГ", "6Т12", "69612", "69312", "64616", "64316")),
        *((name, None) for name in ("СА562", "СА564", "А 1665", "Ш665", "0С9002Б", "0С6504Б")),
        *((name, "refused") for name in ("16ДS", "20ДS", "25ДS", "32ДS", "2ДП2СПП", "В6Г610")),
        ("25500С1000", 2),
    ],
)
def test_names_that_the_table_dropped_or_left_blank(scanned, group):
    try:
        name = decode(scanned).name
    except UnreadableError:
        assert group == "refused"
    else:
        assert (int(name.group) if name.group else None) == group


def test_a_size_in_millimetres_agrees_with_the_known_machines():
    """The four exceptions are built on a smaller model, or share a row of the scan with another machine."""
    sizes = {machine.model: decode(machine.model).part("size") for machine in NAMED}
    far = {model for model, size in sizes.items() if size and size.meaning.key == "decode.size_differs"}
    assert far == {"1М63Н", "1В340Ф30М", "2М112", "2С132Л"}
