"""Every answer is worked out again from the question's own words and the teeth."""

import math
import re
from fractions import Fraction
from functools import cache
from itertools import product

import pytest

from content.catalog import LANGUAGES
from content.method import default_method
from engine.kinematics.givens import solved
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.stepless_plan import RangeTask
from engine.kinematics.stepless_solver import design_box
from engine.lessons.kit.task.text import parse_givens
from engine.quiz.defence import defence_items
from engine.wording import Wording

TASKS = [
    "Z=12 φ=1,41 nmin=31,5 nэл=1440",
    "Z=3 φ=1,26 nmin=400",
    "Z=2 φ=2 nmin=500 nэл=1440",
    "Z=12 φ=1,26 nmin=63 nэл=720/1440",
    "2*(1+1)=4 φ=2 nmin=125 nэл=1440",
    *(f"variant {number} nmax=2000 nэл=1440" for number in (19, 60, 100, 136, 170)),
    ((1000, 4500), (160, 2000)),
    ((1000, 4500), (40, 2500)),
]
ENGLISH = Wording("en")


@cache
def drive_of(task):
    if isinstance(task, str):
        return solved(parse_givens(task), default_method())
    return RangeDrive(design_box(RangeTask(*task), default_method()).box)


def pairs_in(words):
    return [(int(one), int(other)) for one, other in re.findall(r"(\d+)/(\d+)", words)]


def ratio(pairs):
    return math.prod(Fraction(*pair) for pair in pairs)


def gives(drive, pairs, ask):
    """Whether these pairs give the speed or the range that the question names."""
    if named := re.search(r"range (\d)", ask):
        return sorted(set(map(ratio, product(*drive.teeth)))).index(ratio(pairs)) + 1 == int(named[1])
    wanted, link = float(re.search(r"= ([\d.]+) rpm", ask)[1]), drive.link
    speeds = (link.output_rpm * motor / link.rpm * ratio(pairs) for motor in link.motor.speeds)
    return any(abs(math.log(speed / wanted)) < math.log(drive.chart.series.phi) / 2 for speed in speeds)


def right_wheels(drive, ask, options):
    return [each for each in options if gives(drive, pairs_in(each), ask)]


def right_change(drive, ask, options):
    group, old, new = re.search(r"group (\d) the pair (\S+) is replaced by (\S+)\.", ask).groups()
    (old,), (new,) = pairs_in(old), pairs_in(new)
    chains = (product(*([(at, pair) for pair in drive.teeth[at]] for at in chain)) for chain in drive.structure.chains)
    (way,) = [way for chain in chains for way in chain if gives(drive, [pair for _, pair in way], ask)]
    engaged = (int(group) - 1, old) in way
    return ["It stays the same" if not engaged else "It rises" if ratio([new]) > ratio([old]) else "It falls"]


def right_range(drive, ask, options):
    ratios, phi = [ratio([pair]) for pair in pairs_in(ask)], float(re.search(r"φ = ([\d.]+)\.", ask)[1])
    exponent = str(round(math.log(max(ratios) / min(ratios), phi))).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return [each for each in options if each.partition(":")[0] in (f"φ{exponent}", "φ" * (exponent == "¹"))]


def right_shaft(drive, ask, options):
    pairs = pairs_in(ask)
    slowest = min(range(len(pairs) + 1), key=lambda count: ratio(pairs[:count]))
    assert gives(drive, pairs, ask)
    return ["The spindle" if slowest == len(pairs) else f"Shaft {['I', 'II', 'III', 'IV', 'V', 'VI'][slowest]}"]


def right_torque(drive, ask, options):
    assert gives(drive, pairs_in(ask), ask)
    return int(re.search(r"carries (\d+)", ask)[1]) / ratio(pairs_in(ask))


def right_mate(drive, ask, options):
    return sum(pairs_in(ask)[0]) - int(re.search(r"z = (\d+)", ask)[1])


def right_speed(drive, ask, options):
    first, place = re.search(r"makes ([\d.]+) rpm.* of pair (\d)", ask).groups()
    return float(first) * ratio(pairs_in(ask)[: int(place)])


RIGHT = {
    "wheels_of_a_speed": right_wheels,
    "changed_pair": right_change,
    "group_range": right_range,
    "heaviest_shaft": right_shaft,
    "torque_gain": right_torque,
    "mate": right_mate,
    "shaft_speed": right_speed,
}


@pytest.mark.parametrize("task", TASKS, ids=str)
def test_each_question_has_one_right_answer(task):
    drive = drive_of(task)
    items = defence_items(drive)
    assert len(items) >= 5
    for (name, item), seed in product(items.items(), range(25)):
        question = item.question(seed)
        ask, options = ENGLISH.plain(question.ask), list(map(ENGLISH.plain, question.options))
        right = RIGHT[name.removeprefix("defence_")](drive, ask, options)
        assert (options[:1] or question.typed[0]) == (right if options else pytest.approx(right)), ask
        assert len(set(options)) == len(options) != 1
        assert all(Wording(language).plain((question.ask, question.why)) for language in LANGUAGES)
