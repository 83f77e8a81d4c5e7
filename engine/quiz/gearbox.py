"""Questions on the gearbox rules, generated from the series and the default method."""

from fractions import Fraction
from itertools import permutations
from random import Random

from content.method import default_method
from engine.kinematics.series import Series, exact, standard_ratio, term
from engine.kinematics.structure import Structure
from engine.kinematics.tolerance import step_tolerance
from engine.kinematics.variants import arrangements, kinematic_orders
from engine.quiz.arithmetic import computed
from engine.quiz.question import Item, Question, one_of, some_of, worded
from engine.text import decimals, power

_STEPS = (4, 6, 8)
_COUNTS = (8, 12, 16, 18)


def _series(rng: Random, count: int) -> Series:
    step = rng.choice(_STEPS)
    return Series(step * rng.randint(48 // step, 80 // step), step, count)


def _structure(rng: Random) -> Structure:
    sizes = rng.choice([each for each in arrangements(rng.choice(_COUNTS), default_method()) if len(each) == 3])
    return rng.choice(list(kinematic_orders(sizes)))


def next_speed(rng: Random) -> Question:
    series = _series(rng, rng.randint(4, 8))
    *_, first, second, third, answer = series.speeds
    return computed("next_speed", float(answer), exact=True, phi=series.phi, speeds=decimals((first, second, third)))


def speed_range(rng: Random) -> Question:
    series = _series(rng, rng.choice((6, 8, 9, 12)))
    readings = series.readings_of_range(series.count - 1, series.phi)
    working = power(str(series.phi), series.count - 1)
    return computed("speed_range", *readings, phi=series.phi, count=series.count, working=working)


def group_range(rng: Random) -> Question:
    series, group = _series(rng, 12), rng.choice([each for each in _structure(rng).groups if each.intervals <= 9])
    readings = series.readings_of_range(group.intervals, series.phi)
    values = {"size": group.size, "x": group.characteristic}
    return computed(
        "group_range", *readings, exact=False, phi=series.phi, working=power(str(series.phi), group.intervals), **values
    )


def last_characteristic(rng: Random) -> Question:
    structure = _structure(rng)
    main, second, last = sorted(structure.groups, key=lambda group: group.characteristic)
    formula = "·".join(f"{group.size}(x)" if group is last else str(group) for group in structure.groups)
    return computed("last_characteristic", last.characteristic, exact=True, formula=formula, a=main.size, b=second.size)


def sound_formula(rng: Random) -> Question:
    """The wrong options look as sound ones do: a main group, and three different characteristics."""
    structure = _structure(rng)
    count, sizes = structure.combinations, structure.sizes
    usual = sorted(
        {1, 2, 3, 4, 6, *(group.characteristic for each in kinematic_orders(sizes) for group in each.groups)}
    )
    candidates = (Structure.of(zip(sizes, xs, strict=True)) for xs in permutations(usual, len(sizes)) if 1 in xs)
    faulty = [str(each) for each in candidates if each.levels != set(range(count))]
    return one_of(rng, worded("sound_formula", count=count), str(structure), faulty)


def speed_tolerance(rng: Random) -> Question:
    step = rng.choice((2, *_STEPS, 10))
    tolerance = round(100 * step_tolerance(step, default_method()), 6)
    factor = default_method().tolerance.speed_factor
    return computed("speed_tolerance", tolerance, -tolerance, phi=standard_ratio(step).phi, factor=factor)


def allowed_ratios(rng: Random) -> Question:
    """None lies within a tenth of a limit, where a pair may still stand for a lawful ray."""
    limits = default_method().rays
    low, high = (round(exact(steps), 2) for steps in (limits.lowest_steps, limits.highest_steps))
    pairs = [(driving, 108 - driving) for driving in range(17, 92)]
    rights = [f"{a}/{b}" for a, b in pairs if 1.1 * low < a / b < high / 1.1]
    wrongs = [f"{a}/{b}" for a, b in pairs if not low / 1.1 < a / b < 1.1 * high]
    return some_of(rng, worded("allowed_ratios", low=str(Fraction(low)), high=high), rights, wrongs)


def mate_teeth(rng: Random) -> Question:
    total = rng.randint(66, 100)
    first, second = rng.sample(range(22, total // 2), 2)
    return computed("mate_teeth", total - second, exact=True, a=first, b=total - first, c=second, total=total)


def speed_deviation(rng: Random) -> Question:
    standard = float(term(4 * rng.randint(20, 30)))
    actual = round(standard * (1 + rng.choice((-1, 1)) * rng.randint(12, 45) / 1000))
    deviation = abs(actual / standard - 1) * 100
    by_actual = abs(standard / actual - 1) * 100
    return computed("speed_deviation", deviation, -deviation, by_actual, -by_actual, standard=standard, actual=actual)


ITEMS = [
    Item(make.__name__, "gearbox", card, make)
    for card, make in (
        ("series", next_speed),
        ("range", speed_range),
        ("group_range", group_range),
        ("characteristic", last_characteristic),
        ("structure", sound_formula),
        ("deviation", speed_tolerance),
        ("ray_limits", allowed_ratios),
        ("teeth", mate_teeth),
        ("deviation", speed_deviation),
    )
]
