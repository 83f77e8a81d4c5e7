"""One-formula questions on motions, mechanisms and parts, with numbers from the standard tables."""

import math
from random import Random

from content.machine_choice import machine_choice
from content.modules import standard_modules
from content.strength import bearings
from engine.kinematics.series import term
from engine.quiz.question import Item, Question, worded
from engine.text import Value


def computed(name: str, answer: float, /, *others: float, exact: bool = False, **values: Value) -> Question:
    return Question("number", *worded(name, answer=answer, **values), typed=(answer, *others), exact=exact)


def _preferred(rng: Random, low: int, high: int) -> float:
    """A term of R10, between these powers of ten."""
    return float(term(4 * rng.randint(10 * low, 10 * high)))


def _module(rng: Random) -> float:
    return rng.choice([module for module in standard_modules().first_row if 2 <= module <= 6])


def _teeth(rng: Random) -> int:
    return rng.randint(18, 80)


def milling_feed(rng: Random) -> Question:
    feed, teeth, rpm = rng.randint(4, 20) / 100, 2 * rng.randint(2, 8), _preferred(rng, 2, 3)
    return computed("milling_feed", feed * teeth * rpm, feed=feed, teeth=teeth, rpm=rpm)


def turning_feed(rng: Random) -> Question:
    feed, rpm = _preferred(rng, -1, 0), _preferred(rng, 2, 3)
    return computed("turning_feed", feed * rpm, feed=feed, rpm=rpm)


def cutting_speed(rng: Random) -> Question:
    diameter, rpm = _preferred(rng, 1, 2), _preferred(rng, 2, 3)
    return computed("cutting_speed", math.pi * diameter * rpm / 1000, diameter=diameter, rpm=rpm)


def spindle_speed(rng: Random) -> Question:
    diameter, speed = 5 * rng.randint(4, 30), 10 * rng.randint(3, 18)
    return computed("spindle_speed", 1000 * speed / (math.pi * diameter), diameter=diameter, speed=speed)


def screw_travel(rng: Random) -> Question:
    pitch, starts, turns = rng.choice((4, 5, 6, 8, 10, 12)), rng.randint(1, 3), rng.randint(5, 20)
    return computed("screw_travel", pitch * starts * turns, exact=True, pitch=pitch, starts=starts, turns=turns)


def rack_travel(rng: Random) -> Question:
    module, teeth = _module(rng), rng.randint(10, 30)
    return computed("rack_travel", math.pi * module * teeth, module=module, teeth=teeth)


def worm_speed(rng: Random) -> Question:
    starts, teeth, rpm = rng.choice((1, 2, 4)), 4 * rng.randint(8, 20), _preferred(rng, 2, 3)
    return computed("worm_speed", rpm * starts / teeth, starts=starts, teeth=teeth, rpm=rpm)


def train_speed(rng: Random) -> Question:
    rpm, (a, b, c, d) = _preferred(rng, 2, 3), rng.sample(range(20, 61), 4)
    return computed("train_speed", rpm * a * c / (b * d), rpm=rpm, a=a, b=b, c=c, d=d)


def tip_diameter(rng: Random) -> Question:
    module, teeth = _module(rng), _teeth(rng)
    return computed("tip_diameter", module * (teeth + 2), exact=True, module=module, teeth=teeth)


def root_diameter(rng: Random) -> Question:
    module, teeth = _module(rng), _teeth(rng)
    return computed("root_diameter", module * (teeth - 2.5), exact=True, module=module, teeth=teeth)


def centre_distance(rng: Random) -> Question:
    module, first, second = _module(rng), _teeth(rng), _teeth(rng)
    return computed("centre_distance", module * (first + second) / 2, exact=True, module=module, a=first, b=second)


def shaft_torque(rng: Random) -> Question:
    power = rng.choice([each for each in machine_choice().motor.standard_kw if 1 <= each <= 22])
    rpm = _preferred(rng, 2, 3)
    return computed("shaft_torque", 9550 * power / rpm, power=power, rpm=rpm)


def bearing_bore(rng: Random) -> Question:
    bearing = rng.choice([each for each in bearings() if each.bore == 5 * (each.number % 100)])
    return computed("bearing_bore", bearing.bore, exact=True, number=bearing.number, code=bearing.number % 100)


ITEMS = [
    Item(make.__name__, topic, card, make)
    for topic, card, make in (
        ("motions", "feeds", milling_feed),
        ("motions", "feeds", turning_feed),
        ("motions", "cutting_speed", cutting_speed),
        ("motions", "cutting_speed", spindle_speed),
        ("mechanisms", "motion_converters", screw_travel),
        ("mechanisms", "motion_converters", rack_travel),
        ("mechanisms", "worm", worm_speed),
        ("mechanisms", "kinematic_chain", train_speed),
        ("design", "gear_geometry", tip_diameter),
        ("design", "gear_geometry", root_diameter),
        ("design", "gear_geometry", centre_distance),
        ("design", "torque", shaft_torque),
        ("design", "bearings", bearing_bore),
    )
]
