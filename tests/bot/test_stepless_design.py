import json
import math
from itertools import pairwise
from pathlib import Path

import pytest

from bot.cli.main import main
from tests.support.box_checker import faults
from tests.support.range_boxes import intervals_of


def designed(capsys, *arguments):
    status = main(["design", *arguments, "--json"])
    return status, json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("prefer", ["compact", "accurate"])
@pytest.mark.parametrize(
    ("motor", "spindle", "ranges", "remarks"),
    [
        ((1000, 4500), (160, 2000), 2, set()),
        ((1000, 4500), (100, 2025), 2, set()),
        ((1000, 4500), (80, 2240), 3, set()),
        ((1000, 4500), (40, 2500), 3, set()),
        ((1000, 4500), (20, 2240), 4, set()),
        ((1500, 4500), (5, 100), 3, set()),
        ((1000, 2500), (8, 380), 4, {"stepless.teeth.small_gap"}),
    ],
)
def test_a_design_holds_up_from_its_tooth_numbers_alone(capsys, motor, spindle, ranges, remarks, prefer):
    givens = "nэл={}..{} nmin={} nmax={}".format(*motor, *spindle)
    status, box = designed(capsys, givens, "--prefer", prefer)
    assert (status, box["status"], box["motor_rpm"]) == (0, "ok", list(motor))
    assert {remark["code"] for remark in box["remarks"]} == remarks
    assert box["chains"] == [[group["name"] for group in box["groups"]]]
    slip = math.prod(group.get("slip", 1) for group in box["groups"])
    intervals = intervals_of(motor, [group["pairs"] for group in box["groups"]], slip)
    assert box["intervals"] == [pytest.approx(interval, abs=1e-3) for interval in intervals]
    assert len(intervals) == ranges
    assert (intervals[0][0], intervals[-1][1]) == pytest.approx(spindle, rel=0.05)
    steps = [faster[0] / slower[1] for slower, faster in pairwise(intervals)]
    assert max(steps) <= (1.12 if remarks else 1 + 1e-9)
    assert len(box["gaps"]) == sum(step > 1 + 1e-9 for step in steps)
    assert len(box["overlaps"]) == sum(step < 1 - 1e-9 for step in steps)
    gears = [group["pairs"] for group in box["groups"] if group["kind"] == "gears"]
    assert box["teeth_total"] == sum(sum(pairs[0]) for pairs in gears)
    for pairs in gears:
        assert len({sum(pair) for pair in pairs}) == 1
        assert all(min(a, b) >= 18 and a + b <= 120 and 1 / 4 <= a / b <= 2 for a, b in pairs)


def test_an_existing_box_is_worked_out_and_drawn(capsys):
    status, box = designed(capsys, "motor=1000..4000; gears 30/60; 18/72 30/60 63/27", "--out", "box")
    assert (status, box["intervals"]) == (0, [[125, 500], [250, 1000], [1166.667, 4666.667]])
    assert box["overlaps"] == [{"ranges": [1, 2], "rpm": [250, 500]}]
    assert box["gaps"] == [{"ranges": [2, 3], "rpm": [1000, 1166.667]}]
    assert [Path(file).name for file in box["files"]] == ["range_scheme.png", "range_chart.png", "intervals.png"]
    assert all(Path(file).read_bytes().startswith(b"\x89PNG") for file in box["files"])


@pytest.mark.parametrize(
    ("givens", "status", "code"),
    [
        ("nэл=1000..2000 nmin=20 nmax=2000", 1, "stepless.given.too_many_ranges"),
        ("stepless nmin=20 nmax=2000", 2, "stepless.given.needs_motor"),
        ("stepless Z=12", 2, "stepless.read.stepped"),
    ],
)
def test_a_refusal_says_why(capsys, givens, status, code):
    exit_status, refusal = designed(capsys, givens)
    assert (exit_status, refusal["code"]) == (status, code)


def test_plain_output(capsys):
    assert main(["design", "motor=1000..4000; 20/80 50/50", "--lang", "en"]) == 0
    assert "Ranges 1 and 2 just meet." in capsys.readouterr().out


@pytest.mark.parametrize(
    ("givens", "power"),
    [("nэл=1000..4500 nmin=50 nmax=2500", 5.5), ("nэл=1500..6000 nmin=100 nmax=2500", 11)],
    ids=["belt", "too fast for a belt"],
)
def test_a_power_gives_a_box_that_the_independent_checker_passes(capsys, givens, power):
    """The checker knows motors with a few speeds: this one gets its least, its greatest and that of the design."""
    status, box = designed(capsys, f"{givens} N={power}")
    assert (status, box["status"]) == (0, "ok")
    link = [(*group["pairs"][0], group.get("slip", 1)) for group in box["groups"] if len(group["pairs"]) == 1]
    design_motor = box["shafts"][0]["rpm"] / math.prod(slip * driving / driven for driving, driven, slip in link)
    low, high = box["motor_rpm"]
    ends = [rpm for span in box["intervals"] for rpm in span]
    stepped = {"motor_rpm": [low, design_motor, high], "speeds": ends, "actual_speeds": ends, "coarse_phi": 1.12}
    assert low <= design_motor <= high
    of_a_series = {"shift_table", "speeds", "status"}
    assert [fault for fault in faults(box | stepped, power) if fault[0] not in of_a_series] == []
