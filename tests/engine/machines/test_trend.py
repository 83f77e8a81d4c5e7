import random
from itertools import combinations

import pytest

from content.analogues import analogues
from content.catalog import LANGUAGES
from content.machine_choice import machine_choice
from engine.drawing.raster import to_png
from engine.drawing.render import draw
from engine.findings import verdict_of
from engine.lessons.machine.project import trend_picture
from engine.lessons.machine.readings import check_reading
from engine.machines.fit import Machine, fit_trend, size_span

TYPES = machine_choice().types


@pytest.mark.parametrize("kind", TYPES)
def test_power_rises_and_speed_does_not_at_any_allowed_size(kind):
    (least, most), reach = size_span(kind), machine_choice().trend.extrapolation
    for size in (least / reach, least, *TYPES[kind].sizes, most, most * reach):
        power, nmax = (fit_trend(Machine(kind, size), quantity) for quantity in ("power", "nmax"))
        assert power.slope > 0 >= nmax.slope, size
        assert 0.1 < power.value < 315, size
        assert 10 < nmax.value < 10_000, size


@pytest.mark.parametrize("quantity", ["power", "nmax"])
def test_nine_real_machines_in_ten_pass_with_their_own_figures(quantity):
    rows = [row for row in analogues() if getattr(row, quantity)]
    findings = [check_reading(getattr(row, quantity), Machine(row.type, row.size), quantity) for row in rows]
    assert sum(verdict_of(each).accepted for each in findings) > 0.9 * len(rows)


@pytest.mark.parametrize(("kind", "size", "nmax"), [("turret", 65, 1500), ("turret", 100, 893), ("lathe", 2000, 160)])
def test_neither_cnc_machines_nor_small_ones_drag_the_line_from_the_geared_ones(kind, size, nmax):
    assert fit_trend(Machine(kind, size), "nmax").value == pytest.approx(nmax, rel=0.35)


@pytest.mark.parametrize("kind", TYPES)
def test_labels_stay_on_the_sheet_and_off_each_other(kind):
    dice, (least, most) = random.Random(kind), size_span(kind)
    for size, language in zip((least / 1.5, dice.uniform(least, most), most * 1.5), LANGUAGES, strict=True):
        machine, quantity = Machine(kind, size), dice.choice(["power", "nmax"])
        canvas = draw(trend_picture(machine, quantity, fit_trend(machine, quantity).value), language)
        for label in canvas.labels:
            assert all(0 <= x <= canvas.width and canvas.bottom <= y <= canvas.height for x, y in label.corners), label
        for one, other in combinations(canvas.labels, 2):
            assert abs(one.at[1] - other.at[1]) > 20 or not one.touches(other.corners), (one, other)


def test_the_picture_names_the_size_and_the_choice_with_every_glyph():
    canvas = draw(trend_picture(Machine("lathe", 445), "power", 7.5), "uk")
    assert {label.words for label in canvas.labels} >= {"445", "прийнято 7,5 кВт"}
    assert to_png(canvas).startswith(b"\x89PNG")
