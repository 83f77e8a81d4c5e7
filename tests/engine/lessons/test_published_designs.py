import pytest

from tests.support.designs import EIGHTEEN_SPEEDS, LECTURES, PRACTICUM, WORKED_EXAMPLE


def replay(student, design):
    student.say("/gearbox")
    verdicts = {}
    for step, typed in design.items():
        assert student.last.step == step
        verdicts[step] = student.say(typed).verdict
    return {step: verdict for step, verdict in verdicts.items() if verdict != "correct"}


def test_lectures_pass_with_remarks_on_groups_1_and_3(student):
    assert replay(student, LECTURES) == {"teeth.1": "remark", "teeth.3": "remark"}
    assert student.last.step is None
    assert "1,82 %" in student.text
    assert "10 из 10" in student.text


@pytest.mark.parametrize("pulleys", ["142/200", "142/200 0,985"])
def test_worked_example_passes(student, pulleys):
    assert replay(student, WORKED_EXAMPLE | {"input": pulleys}) == {}
    assert student.last.step is None
    assert "3,56 %" in student.text


def test_worked_example_passes_from_its_final_givens(student):
    design = {step: typed for step, typed in WORKED_EXAMPLE.items() if step != "phi"}
    assert replay(student, design | {"given": "Z=12 φ=1,41 nmin=22,4 nэл=1000", "range": "44,6"}) == {}


def test_practicum_passes_and_can_be_finished(student):
    assert replay(student, PRACTICUM) == {}
    student.solve_to_the_end()


def test_student_project_is_caught_at_each_step(student):
    mended = EIGHTEEN_SPEEDS
    assert student.judged("z=18 φ=1,26 nmin=12,5 nmax=1460 nЭ=1460 NЭ=7,5кВт") == ("wrong", "given.contradictory")
    student.answer("nmax=630")
    series = "12,5 16 20 25 31,5 40 56 71 90 106 140 180 225 280 355 450 560 710"
    assert student.judged(series) == ("wrong", "series.term_too_high", "series.not_standard")
    assert "Верно 6 из 18" in student.text
    student.answer(mended["series"], mended["range"], mended["formula"], mended["group_range"], mended["rays"])
    assert student.judged("24/71") == ("wrong", "input.off_ray")
    student.answer(mended["input"])
    assert student.judged("21/67 25/63 29/58") == ("wrong", "teeth.unequal_sums")
    student.answer("29/59")
    assert student.judged("21/84 42/63 53/52") == ("wrong", "teeth.off_ray")
    student.answer("35/70")
    assert student.judged("21/84 35/70") == ("wrong", "teeth.inverted")


@pytest.mark.parametrize(
    ("givens", "phi", "series"),
    [
        ("Z=9 nmin=180 nmax=1800", "1.33", "180 236 315 425 560 750 1000 1320 1800"),
        ("Z=9 nmin=280 nmax=1800", "1.26", "280 355 450 560 710 900 1120 1400 1800"),
    ],
)
def test_series_of_other_courses(student, givens, phi, series):
    assert [student.judged(typed) for typed in (givens, phi, series)] == [("correct",)] * 3


def test_unrounded_series_of_a_homework_site(student):
    student.answer("Z=9 nmin=100 phi=1.25")
    assert student.judged("100 125 156.25 195.31 244.14 305.18 381.47 476.84 596.05") == ("wrong", "series.unrounded")
    assert student.judged("100 125 160 200 250 315 400 500 630") == ("correct",)


def test_a_range_no_standard_step_reaches_is_reported(student):
    student.answer("Z=12 nmin=16 nmax=900", "1,41")
    assert "16…710" in student.text
