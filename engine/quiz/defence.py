"""Questions on a student's own finished drive. Each states the figures that it needs, since the work is closed."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from itertools import pairwise, product
from random import Random

from content.method import default_method
from engine.kinematics.drive import Drive, Pair, show_pairs
from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.quiz.defended import Defended, Way
from engine.quiz.question import OPTIONS, Item, Question, worded
from engine.text import Value, decimal, power, roman, text

TOPIC = "defence"
# Shafts whose speeds are closer than this may swap places by the losses.
_CLEARLY = Fraction(9, 10)
# Whole teeth and a printed φ blur ranges that are fewer R40 steps apart.
_DISTINCT_STEPS = 4


def wheels_of_a_speed(design: Defended, rng: Random) -> Question:
    way = rng.choice(design.ways)
    others = list({each.place: each.shown for each in design.ways if not design.are_twins(way, each)}.values())
    wrongs = rng.sample(others, min(OPTIONS - 1, len(others)))
    words = worded("defence_wheels", wheels=design.wheels, speed=way.name, pairs=way.shown, ratio=decimal(way.ratio, 3))
    return Question("single", *words, (way.shown, *wrongs))


def _replaced(pair: Pair, rng: Random) -> Pair:
    """With the same sum of teeth, and with no undercut wheel where that can be avoided."""
    near = [(pair[0] + shift, pair[1] - shift) for shift in (-3, -2, 2, 3)]
    return rng.choice([each for each in near if min(each) >= default_method().teeth.fewest] or [max(near, key=min)])


def changed_pair(design: Defended, rng: Random) -> Question:
    way = rng.choice(design.alone)
    every = [(group, pair) for group, pairs in enumerate(design.drive.teeth) for pair in pairs]
    engaged = list(zip(way.groups, way.pairs, strict=True))
    idle = [each for each in every if each not in engaged]
    # Even odds, or the look of the new pair would tell the answer.
    group, old = rng.choice(rng.choice([each for each in (engaged, idle) if each]))
    new = _replaced(old, rng)
    outcome = "stays" if (group, old) in idle else "rises" if new > old else "falls"
    values: dict[str, Value] = {"group": group + 1, "old": show_pairs([old]), "new": show_pairs([new])}
    ask = text("generated.defence_change.ask", wheels=design.wheels, speed=way.name, **values)
    why = text(f"generated.defence_change.why_{outcome}", pairs=way.shown)
    options = sorted(("rises", "falls", "stays"), key=lambda each: each != outcome)
    return Question("single", ask, why, tuple(text(f"defence.{each}") for each in options))


def _phi_to(exponent: int) -> str:
    return "φ" if exponent == 1 else power("φ", exponent)


def group_range(design: Defended, rng: Random) -> Question:
    drive = design.drive
    assert isinstance(drive, Drive)
    groups, series = drive.structure.groups, drive.chart.series
    switched = [place for place, each in enumerate(groups) if each.size > 1]
    # The basic group's range is the least there can be, so it is known without the wheels.
    place = rng.choice([each for each in switched if groups[each].characteristic > 1] or switched)
    group, stride = groups[place], math.ceil(_DISTINCT_STEPS / series.step)
    steps = [x for away in range(-3, 4) if (x := group.characteristic + away * stride) > 0]
    near = list(product(range(max(1, group.size - 2), group.size + 1), steps))
    by_range = {gaps * x: (gaps, x) for gaps, x in rng.sample(near, len(near))}
    below = [each for span, each in by_range.items() if span <= group.intervals - stride]
    above = [each for span, each in by_range.items() if span >= group.intervals + stride]
    # The right range is as often an outer option as an inner one.
    lower = rng.randint(0, min(OPTIONS - 1, len(below)))
    wrongs = [*rng.sample(below, lower), *rng.sample(above, OPTIONS - 1 - lower)]
    options = tuple(
        text("defence.range_of", range=_phi_to(gaps * x), gaps=gaps, step=_phi_to(x))
        for gaps, x in ((group.size - 1, group.characteristic), *wrongs)
    )
    values: dict[str, Value] = {"group": place + 1, "phi": series.phi, "size": group.size, "x": group.characteristic}
    return Question("single", *worded("defence_range", pairs=show_pairs(drive.teeth[place]), **values), options)


def _ranges(design: Defended) -> list[Way]:
    """One way for each range, slowest first."""
    return list({way.place: way for way in design.ways}.values())


def _rounded(name: str, answer: float | Fraction, /, **values: Value) -> Question:
    return Question("number", *worded(name, answer=decimal(answer, 3), **values), typed=(float(answer),), exact=False)


def range_end(design: Defended, rng: Random) -> Question:
    way, (end, first) = rng.choice(design.ways), rng.choice([*zip(("low", "high"), design.first_shaft, strict=True)])
    values: dict[str, Value] = {"wheels": design.wheels, "number": way.place + 1, "pairs": way.shown, "first": first}
    return _rounded("defence_end", first * way.ratio, end=text(f"generated.defence_end.{end}"), **values)


def closing_range(design: Defended, rng: Random) -> Question:
    slower, faster = rng.choice(list(pairwise(_ranges(design))))
    values: dict[str, Value] = {"one": slower.place + 1, "next": faster.place + 1, "wheels": design.wheels}
    return _rounded("defence_joint", faster.ratio / slower.ratio, slower=slower.shown, faster=faster.shown, **values)


def spindle_range(design: Defended, rng: Random) -> Question:
    ranges, (low, high) = _ranges(design), design.first_shaft
    box = ranges[-1].ratio / ranges[0].ratio
    return _rounded("defence_whole", high / low * box, wheels=design.wheels, low=low, high=high, box=decimal(box, 4))


def _with_a_slowest_shaft(design: Defended) -> list[Way]:
    """Through the longest chain, whose shafts are those that the chart names."""
    longest = max(map(len, design.drive.structure.chains))
    whole = (way for way in design.geared if len(way.pairs) == longest)
    return [way for way in whole if (shares := sorted(way.shares))[0] < _CLEARLY * shares[1]]


def heaviest_shaft(design: Defended, rng: Random) -> Question:
    by_shaft: dict[int, list[Way]] = {}
    for each in _with_a_slowest_shaft(design):
        by_shaft.setdefault(each.shares.index(min(each.shares)), []).append(each)
    # The shaft is drawn first, or "the spindle" would nearly always do.
    right = rng.choice(list(by_shaft))
    way = rng.choice(by_shaft[right])
    others = [shaft for shaft in range(len(way.shares)) if shaft != right]
    names = tuple(
        text("defence.spindle") if shaft == len(way.pairs) else text("defence.shaft", name=roman(shaft + 1))
        for shaft in (right, *rng.sample(others, min(OPTIONS - 1, len(others))))
    )
    shares = "; ".join(decimal(each, 3) for each in way.shares)
    return Question("single", *worded("defence_torque", speed=way.name, pairs=way.shown, shares=shares), names)


def torque_gain(design: Defended, rng: Random) -> Question:
    way = rng.choice([each for each in design.geared if not _is_even(each.ratio)] or design.geared)
    torque = rng.randrange(20, 90, 5)
    return _rounded("defence_gain", torque / way.ratio, speed=way.name, pairs=way.shown, torque=torque)


def _is_even(ratio: Fraction) -> bool:
    """So near to 1 that a figure copied from the question might pass for the answer."""
    return _CLEARLY < ratio < 1 / _CLEARLY


def mate(design: Defended, rng: Random) -> Question:
    group = rng.randrange(len(design.drive.teeth))
    new = _replaced(old := rng.choice(design.drive.teeth[group]), rng)
    values: dict[str, Value] = {"old": show_pairs([old]), "teeth": new[0], "total": sum(old)}
    return Question("number", *worded("defence_mate", group=group + 1, **values), typed=(float(new[1]),))


def new_speed(design: Defended, rng: Random) -> Question:
    way = rng.choice(design.geared)
    group, old = rng.choice(list(zip(way.groups, way.pairs, strict=True)))
    new, rpm = _replaced(old, rng), float(decimal(design.first_shaft[0] * way.ratio, 3))
    values: dict[str, Value] = {"group": group + 1, "old": show_pairs([old]), "new": show_pairs([new]), "rpm": rpm}
    return _rounded("defence_new", rpm * Fraction(*new) / Fraction(*old), **values)


def _inner_shafts(design: Defended) -> list[tuple[Way, int]]:
    """Each with the number of pairs before it. Its speed is neither shaft I's nor the spindle's, which are stated."""
    inner = ((way, count, share) for way in design.geared for count, share in enumerate(way.shares))
    return [(way, count) for way, count, share in inner if not _is_even(share) and not _is_even(share / way.ratio)]


def shaft_speed(design: Defended, rng: Random) -> Question:
    (way, count), first = rng.choice(_inner_shafts(design)), design.first_shaft[0]
    values: dict[str, Value] = {"first": first, "pair": show_pairs([way.pairs[count - 1]]), "place": count}
    return _rounded("defence_shaft", first * way.shares[count], speed=way.name, pairs=way.shown, **values)


def defence_items(drive: AnyDrive) -> dict[str, Item]:
    """Those that suit the drive, in the order of asking: the later ones tell which pairs give a speed."""
    design, is_stepless = Defended(drive), isinstance(drive, RangeDrive)
    makers: dict[Callable[[Defended, Random], Question], object] = {
        wheels_of_a_speed: all(any(not design.are_twins(way, each) for each in design.ways) for way in design.ways),
        changed_pair: design.alone,
        group_range: not is_stepless and max(drive.structure.sizes) > 1,
        range_end: is_stepless,
        closing_range: is_stepless and _ranges(design)[1:],
        spindle_range: is_stepless,
        heaviest_shaft: _with_a_slowest_shaft(design),
        torque_gain: True,
        mate: True,
        new_speed: True,
        shaft_speed: _inner_shafts(design),
    }
    items = (
        Item(f"{TOPIC}_{make.__name__}", TOPIC, None, partial(make, design)) for make, suits in makers.items() if suits
    )
    return {item.id: item for item in items}
