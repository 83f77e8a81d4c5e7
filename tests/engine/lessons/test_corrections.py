"""Correcting one item of a list, and mending a box that misses its tolerance."""

import pytest

from tests.support.designs import LECTURES, WORKED_EXAMPLE

TWO_SLIPS = "63 80 100 126 160 200 250 315 400 500 635 800"


@pytest.mark.parametrize(
    "corrections",
    [["125 630"], ["630 125"], ["630", "125"], ["n11=630", "n₄ = 125"], ["4) 125 11) 630"], ["120 630", "125"]],
)
def test_items_are_corrected_alone(student, corrections):
    student.reach("series", LECTURES).say(TWO_SLIPS)
    verdicts = [student.say(typed).verdict for typed in corrections]
    assert verdicts == ["wrong"] * (len(corrections) - 1) + ["correct"]


@pytest.mark.parametrize("typed", ["640", "n40=630"])
def test_a_correction_with_no_clear_place_is_asked_about(student, typed):
    student.reach("series", LECTURES).say(TWO_SLIPS)
    assert student.judged(typed) == ("unreadable", "list.which_item")
    student.answer("125 630")


def test_a_wrong_correction_does_not_displace_a_right_item(student):
    student.reach("series", LECTURES).say(TWO_SLIPS.replace("126", "125"))
    assert student.judged("500") == ("wrong", "series.term_too_low")
    student.answer("630")


@pytest.mark.parametrize(
    ("step", "parts"),
    [
        ("series", ["63 80 100 125 160 200", "250 315 400 500 630 800"]),
        ("teeth.1", ["27/27", "21/33", "24/30"]),
        ("speeds", ["63,6 80 100 127,3", "160 200 254,5 320 400 509 640 800"]),
    ],
)
def test_a_list_can_come_in_parts(student, step, parts):
    student.reach(step, LECTURES)
    for typed in parts[:-1]:
        assert student.say(typed).codes == ["list.missing"]
    assert student.answer(parts[-1]).step != step


def test_either_pair_mends_unequal_sums(student):
    student.reach("teeth.2", LECTURES).say("30/60 36/36")
    assert student.judged("24/48") == ("correct",)


def test_one_ray_is_corrected_and_the_fault_is_drawn(student):
    student.reach("rays", LECTURES).say("-2 -3 -7")
    assert student.pictures[0].faults == ((2, 0),)
    assert student.answer("-6").step == "teeth.1"


def test_givens_come_one_by_one(student):
    assert [student.say(typed).step for typed in ("Z=12", "φ=1,26", "nmin=63")] == ["given", "given", "series"]


def test_teeth_that_no_later_group_can_save_are_refused_at_once(student):
    student.reach("teeth.2", WORKED_EXAMPLE | {"teeth.1": "26/76 34/68 43/59"})
    assert student.judged("26/76 52/50") == ("wrong", "balance.dead_end")
    assert student.last.step == "teeth.2"


def test_teeth_that_only_huge_gears_could_save_are_flagged_at_once(student):
    student.answer("Z=12 φ=1,19 nmin=56 nэл=1440", "56 67 80 95 112 132 160 190 224 265 315 375", "6,7")
    student.answer("2(1)·2(6)·3(2)", "2,8", "-3 -3 -8", "112/252 0,985", "43/71 47/67")
    assert student.judged("41/69 69/41") == ("remark", "balance.needs_large_gears")
    assert student.say("/solution").step == "speeds"
    assert "рекомендуют Σz ≤ 120" in student.text


def test_a_fault_in_the_last_group_is_mended_there(student):
    student.reach("teeth.3", LECTURES)
    assert student.judged("20/81 51/50") == ("wrong", "balance.out_of_tolerance")
    assert student.last.step == "teeth.3"
    assert "Замените пару 51/50 в группе 3" in student.text


def test_the_finished_box_reopens_only_the_guilty_step(student):
    student.reach("teeth.3", LECTURES | {"teeth.2": "40/79 60/59"})
    assert student.judged("20/80 50/50") == ("wrong", "balance.out_of_tolerance")
    assert student.last.step == "teeth.2"
    assert "60/59" in student.text
    assert student.pictures[0].kind == "deviations"
    assert student.answer("30/60 45/45").step == "speeds"


def test_the_slip_the_student_reckons_with_decides_the_tolerance(student):
    student.reach("speeds", WORKED_EXAMPLE)
    without_slip = " ".join(f"{float(speed) / 0.985:.2f}" for speed in WORKED_EXAMPLE["speeds"].split())
    assert student.judged(without_slip) == ("wrong", "balance.out_of_tolerance")
    assert "Частоты посчитаны верно" in student.text
    assert student.last.step == "teeth.1"
    assert student.judged("/keep") == ("wrong", "balance.out_of_tolerance")
    student.solve_to_the_end()


def test_a_fine_series_gets_a_remark_where_its_own_rounding_breaks_the_tolerance(student):
    student.answer("Z=27 φ=1,12 nmin=63")
    while student.last.step != "speeds":
        student.say("/solution")
    assert "сравним с округлением" in student.text
    student.solve_to_the_end()
