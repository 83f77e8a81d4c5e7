"""Written homework: what is found, what is let pass, and what is left unread."""

import random

import pytest

from content.homework import homework
from engine.findings import UnreadableError
from engine.homework.review import Paper, review
from engine.lessons.registry import all_lessons
from engine.wording import Wording
from tests.support.designs import LECTURES

LESSONS = all_lessons()
ANCHOR = "\n\nПроверка связи: a = 2·2 = 4"
PAGE = """Курсовая работа, 12.05.2026
Исходные данные: Z = 12; φ = 1,26; nmin = 63 об/мин.
Ряд частот: 63 80 100 125 160 200 250 315 400 500 630 800
Rn = nmax/nmin = 800/63 = 12,7
Структурная формула: Z = 3(1)·2(3)·2(6)
Группа 1: 21/33, 24/30, 27/27
Группа 2: 30/60, 45/45
Группа 3: 18/72, 45/45
- 7 -"""


def reviewed(text, **options):
    return review(Paper(text.split("\n"), **options), LESSONS)


def found(text, **options):
    result = reviewed(text, **options)
    assert all(Wording(language).plain(line) for language in ("ru", "en") for lines in result.lines() for line in lines)
    return [(each.line, each.finding.code) for each in result.findings]


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("i = 450/1460 = 0,34", "check.arithmetic"),
        ("450/1460 = 0,34", "check.arithmetic"),
        ("N = 7,5·0,99²·0,97²·0,98 = 7 кВт", "check.coarse"),
        ("N = 7.5*0.99^3*0.97^3*0.98 = 6.8 kW", "check.arithmetic"),
        ("Тогда T = 9550·N/n = 9550·7,5/450 = 195 Н·м, что допустимо.", "check.arithmetic"),
        ("T = 9550·7,5/450 = 15,9", "check.point"),
        ("Σz = 18 + 51 = 43 + 46 = 69", "check.unequal"),
        ("d = ∛(1000·75/(0,2·25)) = 42 мм", "check.arithmetic"),
        ("Fr = 2171·tg 20° = 743 Н", "check.arithmetic"),
        ("i2 = 20/62 = 0,32, z = 0,79·89/1,79 = 53", "check.arithmetic"),
        ("L = 6 · 10−5 · 16000 · 500 = 450 млн.об.", "check.arithmetic"),
        ("| вал II | 9550·7/160 = 518 |", "check.arithmetic"),
        ("Δ = (35,923 − 35,5)/35,5·100 = 1,29", "check.arithmetic"),
        ("12 = 3·2·3", "check.arithmetic"),
        ("z1 = 72·7/7+11 = 31", "check.arithmetic"),
        ("d=20 a=2·20=50", "check.arithmetic"),
        ("n = 1440·0,5 = 72 об/мин", "check.point"),
        ("T = 9550·7,5/450 = 15,9 Н·м", "check.point"),
        ("d = ∛(1000·75/(0,2·25)) = 247 мм", "check.point"),
    ],
)
def test_a_wrong_calculation_is_found(line, code):
    assert found(line) == [(1, code)]


@pytest.mark.parametrize(
    "line",
    [
        *("i = 450/1460 = 0,31", "i = 450/1460 = 0,308", "N = 7,5·0,99·0,97·0,98 = 7,05 кВт"),
        *("N = 7,5·0,99²·0,97²·0,98 ≈ 7 кВт", "z = 20/0,32 = 62", "z = 69·500/1210 = 28,5 = 29", "z = 18/2,1 = 9"),
        *("Rn = 1,26^11 = 12,5", "R = 1,41⁶ = 8", "n2 = 63·1,26 = 80 об/мин", "m = 14·∛(0,0045) ≈ 2,5 мм"),
        *("i = 500/710 = 29/40", "Δ = (125 − 128,6)/125 = 2,9 %", "F = 2000·75/54 = 2,78 кН", "P = 2328·1,05 = 2400 Н"),
        *(
            "v = π·106·1440/60 = 7,99 м/с",
            "x = sin 0,5 = 0,479",
            "T = 974 000·7,5/450 = 16 230 Н·см",
            "Z = 3 x 2 x 2 = 12",
        ),
        *(
            "R = 1,263·2 = 4",
            "F = 2·103·75/54 = 2778",
        ),
    ],
)
def test_honest_rounding_and_lost_powers_pass(line):
    result = reviewed(line)
    assert (result.findings, result.calculations) == ([], 1)


@pytest.mark.parametrize(
    "garbled",
    [
        "z = ii*+Σ1z= 22*+1115 = 76",
        "Z = 12 = 31 × 23 × 26",
        "при z=12: 50 1.42 1 12 1",
        "x = 12.05.2026 = 7",
        "x = 2·3\n4·5 = 0,3",
        "a = 2·3 = 6·7\n7 = 6",
        "M = √ 180,62 + 0,75 · 77,432 = 192,6",
        "n = 1000 ⋅ ⋅ ⋅ =\n22",
        "x = 1/0 = 5",
        "d = 1000·75/(0,2·25) = 24,66 мм",
        "I = 3,14·(804 − 324)/64 = 1958150",
        "x = 9^9^9 = 5",
        "a = 5·3 = 10\n+ 5",
        "x = " + "1+" * 900 + "1 = 5",
    ],
    ids=lambda value: value[:20],
)
def test_a_garbled_line_is_neither_accused_nor_called_right(garbled):
    result = reviewed(garbled + ANCHOR)
    assert (result.findings, result.calculations) == ([], 1)
    assert result.unread


@pytest.mark.parametrize("keeps_layout", [False, True])
@pytest.mark.parametrize(
    "line",
    [
        *("ΣY = 1650 + 2250 − 2857 − 1040 = 0", "ΣM = 1646·300 − 2857·100 − 1040·200 = 0"),
        *("Δ = (800,4 − 800)/800·100 = 0,1%", "J = 0,05·40^4 = 1,3·10^5", "J = 0,05·40^4 = 1,3e5"),
        *("F = 2857·0,364 = 1,04 (кН)", "F = 2857·0,364 = 1,04 [кН]", "F = 2857·0,364 = 106 кгс"),
        *("σ = 186,7/(0,1·0,03³) = 69,1 Н/мм²", "J = 0,05·40^4 = 12,8 см4", "γ = arctg(0,2) = 0,197 рад"),
        *("t = 120/(0,2·500) = 72 с", "i = 7/11 → 7 + 11 = 18", "d=20 a=2·20=40", "z = 20 m = 2·1,25 = 2,5"),
        *("n1=63 об/мин n2=63·1,26=80 об/мин", "T1 = 53 Н·м T2 = 53·2 = 106 Н·м", "При z = 20 диаметр = 2,5·20 = 50"),
        "a = 0,5m(z1+z2) = 0,5·2,5(21+67) = 110 мм",
    ],
)
def test_a_right_line_is_verified_in_any_usual_style(line, keeps_layout):
    result = reviewed(line, keeps_layout=keeps_layout)
    assert (result.findings, result.calculations) == ([], 1)


@pytest.mark.parametrize("keeps_layout", [False, True])
@pytest.mark.parametrize(
    "line",
    [
        *("z1 = 72·7/7+11 = 28", "t = 80−74/2 = 3 мм", "Δ = 63,6−63/63·100 = 0,95%", "V = 350/60^0,2·3^0,15 = 131"),
        *("L = 3,14/2·(140+280) + 140²/4·420 = 671 мм", "RB = 1040 − 1646 = 606 Н", "b = (6-10)·2,5 = 20 мм"),
        *("φ = 11√50 = 1,427", "φ = 50^1/11 = 1,427", "R = 1,26^12-1 = 12,7", "C = 2100·300^0,33 = 14058 Н"),
        *("M = √164,6² + 60² = 175,2", "d = ∛(26,5/(0,2·20)) = 18,8 мм", "Z = 31·23·26 = 12", "L = 3·108/106 = 300"),
        *("Z = 3(1)·2(3)·(1+1·1) = 12", "N = 4·96% = 3,84 кВт", "n = 63 + 2,6% = 64,6", "24+48=72/2=36"),
        *("E = 2,1·10^5 МПа = 210 ГПа", "j = 3000/0,0103 = 291 Н/мкм", "n1 = 1440·0,5 = 720\ni = n2/n1 = 80/63 = 1,27"),
        "da = 2 m = 2·2,5 = 5\nD = da + 10 = 15",
    ],
)
def test_a_right_line_written_loosely_is_not_accused(line, keeps_layout):
    assert found(line + ANCHOR, keeps_layout=keeps_layout) == []


def test_where_the_layout_is_kept_a_balance_and_a_mantissa_are_held_to_their_digits():
    assert found("J = 0,05·40^4 = 1,5·10^5", keeps_layout=True) == [(1, "check.unequal")]
    assert found("ΣY = 1650 + 2150 − 2857 − 1040 = 0", keeps_layout=True) == [(1, "check.arithmetic")]


def test_a_power_that_fell_to_the_next_line_is_put_back():
    text = "где (η1 = 0,99); (η 2 = 0,97);\nN4 = 7,5 · 0,99\n2· 0,972 · 0,98 = 7кВт; N"
    text += "\n5 = 7,5· 0,993 · 0,973 · 0,98 = 6,8кВт."
    assert [each.finding.values["true"] for each in reviewed(text).findings] == ["6.778", "6.509"]


def test_one_slip_is_reported_once_and_what_follows_is_its_consequence():
    text = "N2 = 7,5·0,97 = 7,82 кВт\nn2 = 450\nT2 = 9550·N2/n2 = 166 Н·м\nF = 2000·166/80 = 4150 Н\nb = 8·3 = 24 мм"
    assert found(text) == [(1, "check.arithmetic"), (3, "check.consequence"), (4, "check.consequence")]
    assert found(text.replace("4150", "5150"))[-1] == (4, "check.arithmetic")


def test_a_named_value_is_followed():
    assert found("n1 = 63\nn2 = 800\nR = n2/n1 = 15") == [(3, "check.arithmetic")]
    assert found("S1 = 21 + 68 = 89\nz2 = S1 − z1 = 105 − 53 = 52") == [(2, "check.other_value")]
    assert found("n = 63\nn = 100\nm = 800\nR = m/n = 15" + ANCHOR) == []


def test_a_right_page_is_walked_to_its_last_answer():
    result = reviewed(PAGE)
    assert result.findings == []
    assert list(result.resume.answers) == list(LECTURES)[:9]
    assert result.resume.help == {"group_range": 4}


@pytest.mark.parametrize(
    ("right", "slip", "finding", "resumes_after"),
    [
        ("630 800", "635 800", (3, "series.unrounded"), "given"),
        ("nmax/nmin = 800/63 = 12,7", "1,26^12 = 16", (4, "range.exponent_count"), "series"),
        ("2(3)·2(6)", "2(2)·2(6)", (5, "formula.gaps"), "range"),
        ("24/30", "24/31", (6, "teeth.unequal_sums"), "rays"),
        ("30/60, 45/45", "16/32, 24/24", (7, "teeth.too_few"), "teeth.1"),
        ("об/мин.", "об/мин; nmax = 2000 об/мин.", (2, "given.contradictory"), None),
    ],
)
def test_the_lessons_rules_judge_the_design(right, slip, finding, resumes_after):
    result = reviewed(PAGE.replace(right, slip))
    assert [(each.line, each.finding.code) for each in result.mistakes] == [finding]
    assert next(reversed(result.resume.answers), None) == resumes_after


def test_a_series_that_goes_astray_is_one_mistake_and_one_that_breaks_off_is_none():
    head, speeds = "z = 18;\nφ = 1,26;\nnmin = 12,5 об/мин;\n", [12.5, 16, 20, 25, 31.5, 40, 50, 63, 80, 100]
    assert found(head + "\n".join(f"n{n} = {speed};" for n, speed in enumerate(speeds, 1))) == []
    astray = head + "\n".join(f"n{n} = {speed};" for n, speed in enumerate([*speeds[:7], 71, 90, 112], 1))
    assert found(astray) == [(11, "series.term_too_high"), (12, "check.consequence"), (13, "check.consequence")]


@pytest.mark.parametrize(
    "aside",
    [
        "Ряд диаметров шкивов: 63 71 80 90 100 112 125 140 160 180 200 224",
        "Ряд модулей: 1 1,25 1,5 2 2,5 3 4 5 6 8 10 12",
        "Частоты по уравнениям баланса: 63,6 80 100 127,3 160 200 254,5 320 400 509 640 800",
        "Структура 4(1)·3(7) непригодна",
        "Структура 4(1)·3(7): R = 25 > 8",
        "Z = 3(1)·2(3)·2(6)\nЧисло лучей в группах: 3, 2, 2",
        "Z = 3(1)·2(3)·2(6)\nНижние лучи опускаются на: 2, 3, 6",
        "Диапазон последней группы Rn = 4",
        "Dn = 100 мм",
        "mF = 2,6 мм, принимаем m = 0,3 см",
        "Группа 1: 10/20, 15/15",
        "Группа 1: 11/17, 19/24, 10/10 — простые дроби",
        "Группа 3: 18/72 (m = 4), 60/60 (m = 3)",
        "T = 120 Н·м; d = 30 мм\nПринимаем сегментную шпонку 8×11",
        "T = 120 Н·м; d = 30 мм\nПринимаем шпонку длиной 32×8×7",
        "L = 900 млн.об.\nP = 2444 Н\nВыбираем подшипник 204, он не подходит",
    ],
)
def test_what_only_looks_like_an_answer_is_not_accused(aside):
    assert found(f"Z = 12; φ = 1,26; nmin = 63\n{aside}") == []


@pytest.mark.parametrize("before", ["Аналог: nmin = 12,5; nmax = 1600", "Число зубьев фрезы z = 8"])
def test_the_figures_of_another_machine_or_a_tool_are_no_givens(before):
    page = PAGE.replace("Исходные данные: Z = 12; φ = 1,26; ", f"{before}\nZ = 12\nφ = 1,26\n")
    assert list(reviewed(page).resume.answers) == list(LECTURES)[:9]
    assert found(page) == []


def test_formulas_listed_for_comparison_are_not_accused():
    assert found(PAGE.replace("Z = 3(1)", "варианты 3(2)·2(2)·2(2), 3(4)·2(1)·2(2), 3(1)")) == []


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("L = 900 млн.об.\nP = 2444 Н\nВыбираем подшипник № 304.", ["bearing.too_weak"]),
        ("L = 900 млн.об.\nP = 2444 Н\nВыбираем подшипник № 306.", []),
        ("mF = 2,6 мм, принимаем m = 2,5 мм", ["pinion.module_too_small"]),
        ("mК = 2,6 мм (принимаем m = 2,8 мм)", ["pinion.module_not_standard"]),
        ("T = 120 Н·м; d = 30 мм\nПринимаем шпонку 9×7", ["part.not_standard"]),
        ("Z = 3 × 2\nz ш : z к  280:100  21 : 67  25 : 63  29 : 58  21 : 84  42 : 63", ["teeth.unequal_sums"]),
    ],
)
def test_chosen_parts_and_tables_of_teeth(text, codes):
    assert [code for _, code in found(text)] == codes


@pytest.mark.parametrize(
    ("text", "code"), [("Введение.\nСтанки важны.", "nothing_read"), ("\n" * 12001, "too_long")], ids=["words", "long"]
)
def test_a_paper_that_cannot_be_checked_says_so(text, code):
    with pytest.raises(UnreadableError, match=code):
        reviewed(text)


@pytest.mark.parametrize("seed", range(30))
def test_a_right_calculation_cut_into_lines_anywhere_is_never_accused(seed):
    dice = random.Random(seed)
    a, b, c = dice.randint(11, 999), dice.randint(11, 99) / 10, dice.randint(11, 999)
    pieces = f"T = {a} · {b} / {c} = {a * b / c:.4g} ; F = 2000 · {a} / {c} = {2000 * a / c:.0f} Н".split()
    for _ in range(20):
        assert found("".join(piece + dice.choice("   \n") for piece in pieces) + ANCHOR) == []


GIVEN = "Z = 12; φ = 1,26; nmin = 63 об/мин\n"
ADOPTING = "Z = 6; φ = 1,41; nmin = 125\nn1 = 125\nn2 = 125·1,41 = 176,3{}180\nn3 = 180·1,41 = 253,8 ≈ 250"


@pytest.mark.parametrize("keeps_layout", [False, True])
@pytest.mark.parametrize(
    "text",
    [
        "Ft = 2T/d = 2·167/0,12 = 2783 Н",
        "n = 1000V/πD = 1000·200/(3,14·50) = 1274 об/мин",
        "P = 3000\nv = 2\nFt = P/v = 2Мкр/d",
        "n3 = 100·1,26^2 = 159 об/мин",
        *(
            ADOPTING.format(words)
            for words in (", принимаем ", ", приймаємо n2 = ", "\nПринимаем ", "\nWe adopt n2 = ")
        ),
        GIVEN + "Ряд частот: 63; 80; 100; 125; 160; 200; 250; 315;\n400; 500; 630; 800",
        GIVEN + "Модуль выбираем из ряда: 1; 1,25; 1,5; 2; 2,5; 3; 4; 5",
        GIVEN + "Действительные частоты: 63,6; 80; 100; 127,3; 160; 200; 254,5; 320; 400; 509; 640; 800",
        GIVEN + "Actual speeds:\nn1 = 63,6\nn2 = 80\nn3 = 100\nn4 = 127,3\nn5 = 160\nn6 = 200\nn7 = 254,5",
        "Группа 1: i1 = 100/160 = 0,63; i2 = 125/160 = 0,78",
        "Наименьшая частота через пары 21/33, 30/60, 18/72",
        "Зубчатые пары: 24/48, 19/53, 18/72",
        *("Group 3, due 10/15", "Группа 21/14", "Группа 1 – 24 + 48 = 72", "- 24 + 48 = 72", "– 24/48 = 0,5"),
        *("- 5 + 3 = -2", "T = 7,28/83,7 = 87 Н·м", "Lh = 10⁶·508/(60·450) = 18,8 тыс. ч"),
        *("Rn = 1,600/250 = 6.4", "Nmax = 250 × 1.26⁸ = 1,588 rpm", "i = 24/48 : 30/42 = 0,7"),
        *("v = 3,14·125·1440/60·1000 = 9,42 м/с", "n = 1000·200/3,14·50 = 1274 об/мин"),
        "Z = 12; φ = 1,41; nmin = 22,4\nВариант 3(4)·2(1)·2(2) не подходит.\nПринимаем Z = 3₁·2₃·2₆",
        "Z = 12; φ = 1,41; nmin = 22,4\nZ = 3₁·2₂·2₃",
    ],
    ids=lambda text: text[-24:],
)
def test_right_work_in_a_students_own_manner_is_not_accused(text, keeps_layout):
    assert found(text + ANCHOR, keeps_layout=keeps_layout) == []


@pytest.mark.parametrize(
    ("text", "findings"),
    [
        ("T = 9550·7,5/450 = 159,2 Н·м = 159200 Н·мм\nF = 2·159200/80 = 1980 Н", [(2, "check.arithmetic")]),
        ("Ft = 2T/d = 2·167/0,12 = 2183 Н", [(1, "check.arithmetic")]),
        ("Σz = 53 + 52 = 104", [(1, "check.arithmetic")]),
        ("1. 24 + 48 = 82", [(1, "check.arithmetic")]),
        ("d = 100·1,5 = 1,5 мм", [(1, "check.point")]),
        (GIVEN + f"Ряд частот: {LECTURES['series'].replace('315', '355')} мин⁻¹", [(2, "series.term_too_high")]),
        (GIVEN + f"Ряд: {LECTURES['series'].replace('800', '850')}\nRn = 850/63 = 13,5", [(2, "series.term_too_high")]),
        (
            "Группа 1: 21/33, 24/31\nИтог.\nГруппа 1: 21/33, 24/31",
            [(1, "teeth.unequal_sums"), (3, "check.consequence")],
        ),
    ],
    ids=lambda value: value[-24:] if isinstance(value, str) else "",
)
def test_a_slip_is_not_hidden_by_its_surroundings(text, findings):
    assert found(text) == findings


@pytest.mark.parametrize("line", ["i = 450/1460 ≈ 0,34", "T = 9550·7,5/450 ≈ 195 Н·м", "п. 2 24 + 48 = 82"])
def test_what_may_be_a_slip_is_not_called_right(line):
    assert reviewed(line + ANCHOR).unread == [1]


def test_a_paper_of_endless_readings_is_refused(monkeypatch):
    monkeypatch.setitem(vars(homework().limits), "effort", 20_000)
    with pytest.raises(UnreadableError, match="too_complex"):
        reviewed("x=12*1,122*1,263*1,414*12*12*12*12*12*12*12*12*12=7\n" * 20)
