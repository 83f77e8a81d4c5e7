"""Every answer is worked out again from the question's own words, and the words are checked against the teeth."""

import math
import re
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import product

import pytest

from content.catalog import LANGUAGES
from content.method import default_method
from engine.kinematics.givens import solved
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.stepless import DIRECT, RangeBox
from engine.kinematics.stepless_plan import RangeTask
from engine.kinematics.stepless_solver import design_box
from engine.lessons.kit.task.text import parse_givens
from engine.quiz.answers import read_answer
from engine.quiz.defence import defence_items
from engine.wording import Wording
from tests.support import designs

PUBLISHED = (
    "LECTURES",
    "PRACTICUM",
    "EIGHTEEN_SPEEDS",
    "OVERLAPPING",
    "BACK_GEAR",
    "TRANSFER_PAIR",
    "TWO_SPEED",
    "BROKEN",
)
TASKS = [
    *(getattr(designs, name)["given"] for name in PUBLISHED),
    "Z=12 φ=1,41 nmin=31,5 nэл=1440",
    "Z=3 φ=1,26 nmin=400",
    "Z=2 φ=2 nmin=500 nэл=1440",
    "Z=12 φ=1,12 nmin=250 nэл=1440",
    "Z=8 φ=1,06 nmin=500",
    "Z=4 φ=1,41 nmin=250 nэл=720/1440",
    "Z=10 φ=1,41 nmin=63 nэл=720/1440",
    "2*(1+1)=4 φ=2 nmin=125 nэл=1440",
    *(f"variant {number} nmax=2000 nэл=1440" for number in (19, 60, 100, 136, 170)),
    ((1000, 4500), (160, 2000)),
    ((1000, 4500), (40, 2500)),
    ((1000, 3500), (50, 3150)),
    # Two ranges that nearly coincide; and a box of one range.
    RangeBox((1000, 4000), DIRECT, 1, (((20, 60), (40, 40)), ((21, 60), (41, 40)))),
    RangeBox((1000, 4000), DIRECT, 1, (((20, 40),),)),
]
ENGLISH = Wording("en")
SEEDS = range(40)


@cache
def drive_of(task):
    if isinstance(task, str):
        return solved(parse_givens(task), default_method())
    return RangeDrive(task if isinstance(task, RangeBox) else design_box(RangeTask(*task), default_method()).box)


def pairs_in(words):
    return [(int(one), int(other)) for one, other in re.findall(r"(\d+)/(\d+)", words)]


def ratio(pairs):
    return math.prod((Fraction(*pair) for pair in pairs), start=Fraction(1))


def figure(pattern, ask):
    return float(re.search(pattern, ask)[1])


def ways_of(teeth, chains):
    """Each as its (group, pair)s."""
    return [way for chain in chains for way in product(*([(at, pair) for pair in teeth[at]] for at in chain))]


def stated_ways(drive, ask):
    teeth = [pairs_in(row) for row in re.findall(r"^Group \d: (.*)", ask, re.MULTILINE)]
    routes = [[int(each) - 1 for each in re.findall(r"\d", row)] for row in re.findall("• (.*)", ask)]
    ways = ways_of(teeth, routes or [range(len(teeth))])
    assert ways == ways_of(drive.teeth, drive.structure.chains)
    assert figure(r"haft I makes ([\d.]+)", ask) == pytest.approx(drive.link.output_rpm, rel=0.005)
    return ways


def ratios_of(ways):
    return sorted({ratio(pair for _, pair in way) for way in ways})


def gives(drive, pairs, ask):
    """Whether these pairs give the speed that the question names, or come within 5% of its range."""
    if named := re.search(r"range (\d)", ask):
        wanted = ratios_of(ways_of(drive.teeth, drive.structure.chains))[int(named[1]) - 1]
        return abs(math.log(ratio(pairs) / wanted)) < math.log(1.05)
    speed = drive.link.output_rpm * ratio(pairs)
    return abs(math.log(speed / figure(r"= ([\d.]+) rpm", ask))) < math.log(drive.chart.series.phi) / 2


def right_wheels(drive, ask, options):
    possible = [[pair for _, pair in way] for way in stated_ways(drive, ask)]
    assert all(pairs_in(each) in possible for each in options)
    return [each for each in options if gives(drive, pairs_in(each), ask)]


def right_change(drive, ask, options):
    group, old, new = re.search(r"group (\d) the pair (\S+) is replaced by (\S+)\.", ask).groups()
    (old,), (new,) = pairs_in(old), pairs_in(new)
    assert old in drive.teeth[int(group) - 1]
    assert (sum(new), min(new) >= 17) == (sum(old), True)
    (way,) = [way for way in stated_ways(drive, ask) if gives(drive, [pair for _, pair in way], ask)]
    engaged = (int(group) - 1, old) in way
    return ["It stays the same" if not engaged else "It rises" if ratio([new]) > ratio([old]) else "It falls"]


def exponents_in(option):
    digits = option.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789"))
    return [int(each or 1) for each in re.findall(r"φ(\d*)", digits)]


def right_range(drive, ask, options):
    pairs, phi = pairs_in(ask), figure(r"φ = ([\d.]+)\.", ask)
    assert tuple(pairs) == drive.teeth[int(figure(r"group (\d)", ask)) - 1]
    exponent = math.log(ratio(pairs[-1:]) / ratio(pairs[:1]), phi)
    nearest, second, *_ = sorted(options, key=lambda each: abs(exponents_in(each)[0] - exponent))
    assert abs(exponents_in(second)[0] - exponent) > 1.5 * abs(exponents_in(nearest)[0] - exponent)
    whole, step = exponents_in(nearest)
    assert int(nearest.split()[-1]) == len(pairs) - 1 == whole / step
    return [nearest]


def shaft_span(drive, ask):
    low, high = map(float, re.search(r"makes ([\d.]+) to ([\d.]+)", ask).groups())
    assert high / low == pytest.approx(drive.box.motor_rpm[1] / drive.box.motor_rpm[0], rel=0.01)
    return low, high


def right_end(drive, ask, options):
    ratios = ratios_of(stated_ways(drive, ask))
    return shaft_span(drive, ask)["highest" in ask] * ratios[int(figure(r"in range (\d)", ask)) - 1]


def right_joint(drive, ask, options):
    ratios, (one, other) = ratios_of(stated_ways(drive, ask)), re.search(r"ranges (\d) and (\d)", ask).groups()
    return ratios[int(other) - 1] / ratios[int(one) - 1]


def right_whole(drive, ask, options):
    speeds = [rpm * each for rpm in shaft_span(drive, ask) for each in ratios_of(stated_ways(drive, ask))]
    return max(speeds) / min(speeds)


def right_shaft(drive, ask, options):
    pairs = pairs_in(ask)
    slowest, second, *_ = sorted(range(len(pairs) + 1), key=lambda count: ratio(pairs[:count]))
    assert gives(drive, pairs, ask)
    assert ratio(pairs[:second]) > 1.1 * ratio(pairs[:slowest])
    return ["The spindle" if slowest == len(pairs) else f"Shaft {['I', 'II', 'III', 'IV', 'V', 'VI'][slowest]}"]


def right_torque(drive, ask, options):
    assert gives(drive, pairs_in(ask), ask)
    return figure(r"carries (\d+)", ask) / ratio(pairs_in(ask))


def right_mate(drive, ask, options):
    assert pairs_in(ask)[0] in drive.teeth[int(figure(r"group (\d)", ask)) - 1]
    return sum(pairs_in(ask)[0]) - figure(r"z = (\d+)", ask)


def right_new_speed(drive, ask, options):
    (old, new), rpm, group = pairs_in(ask), figure(r"makes ([\d.]+)", ask), int(figure(r"group (\d)", ask)) - 1
    through = [way for way in ways_of(drive.teeth, drive.structure.chains) if (group, old) in way]
    assert any(rpm == pytest.approx(drive.link.output_rpm * each, rel=0.01) for each in ratios_of(through))
    return rpm * ratio([new]) / ratio([old])


def right_speed(drive, ask, options):
    assert gives(drive, pairs_in(ask)[:-1], ask)
    return figure(r"makes ([\d.]+)", ask) * ratio(pairs_in(ask)[: int(figure(r"of pair (\d)", ask))])


RIGHT = {
    "wheels_of_a_speed": right_wheels,
    "changed_pair": right_change,
    "group_range": right_range,
    "range_end": right_end,
    "closing_range": right_joint,
    "spindle_range": right_whole,
    "heaviest_shaft": right_shaft,
    "torque_gain": right_torque,
    "mate": right_mate,
    "new_speed": right_new_speed,
    "shaft_speed": right_speed,
}


@pytest.mark.parametrize("task", TASKS, ids=str)
def test_each_question_has_one_right_answer(task):
    drive = drive_of(task)
    items = defence_items(drive)
    assert len(items) >= 5
    for (name, item), seed in product(items.items(), SEEDS):
        question = item.question(seed)
        ask, options = ENGLISH.plain(question.ask), list(map(ENGLISH.plain, question.options))
        right = RIGHT[name.removeprefix("defence_")](drive, ask, options)
        assert (options[:1] or question.typed[0]) == (right if options else pytest.approx(right)), ask
        assert len(set(options)) == len(options) != 1
        assert options or read_answer(question, f"{float(f'{float(right):.3g}'):g}", ENGLISH).right
        assert all(Wording(language).plain((question.ask, question.why)) for language in LANGUAGES)


def test_every_generator_is_met():
    assert {name.removeprefix("defence_") for task in TASKS for name in defence_items(drive_of(task))} == set(RIGHT)


def questions_on(design, name):
    item = defence_items(drive_of(design["given"]))[f"defence_{name}"]
    return [[ENGLISH.plain(each) for each in item.question(seed).options] for seed in range(300)]


def test_the_right_range_is_not_known_by_its_size():
    spans = [[exponents_in(each)[0] for each in options] for options in questions_on(designs.LECTURES, "group_range")]
    assert max(Counter(sorted(each).index(each[0]) for each in spans).values()) < 0.4 * len(spans)


@pytest.mark.parametrize("name", ["heaviest_shaft", "changed_pair"])
def test_no_one_answer_mostly_does(name):
    rights = Counter(options[0] for options in questions_on(designs.EIGHTEEN_SPEEDS, name))
    assert max(rights.values()) < 0.6 * rights.total()
