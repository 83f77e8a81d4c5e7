"""A V-belt's section and the number of belts, and the links from the motor whose belts can carry its power."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from content.layout import layout_rules
from content.method import Method
from content.strength import BeltSection, Span, belt_sections, strength_method
from engine.assembly.parts import Belt
from engine.kinematics.drive import MotorLink, Pair, Stage
from engine.kinematics.series import steps_in, term, term_index
from engine.kinematics.tolerance import Window

R20 = 2
"""Every second term of R40."""
GRIP_EXPONENT = 0.09


def preferred(span: Span, stride: int = 1) -> list[float]:
    """The terms of R40 within a span, or with a stride of 2 those of R20."""
    indices = range(round(steps_in(span[0])), round(steps_in(span[1])) + 1)
    return [float(term(index)) for index in indices if index % stride == 0]


def rating(section: BeltSection, pulley: float, speed: float) -> float:
    """The kW that one belt carries at a speed in m/s, round a smaller pulley of this diameter."""
    return speed * (
        section.grip * math.pow(speed, -GRIP_EXPONENT) - section.bending / pulley - section.flinging * speed**2
    )


def sections_for(pulley: float) -> Sequence[BeltSection]:
    """Those that bend round a smaller pulley of this diameter, or else the lightest."""
    return [each for each in belt_sections() if each.least_pulley <= pulley] or belt_sections()[:1]


def belts_needed(power: float, rated: float) -> float:
    """Unrounded, for belts of this rating."""
    rules = layout_rules().belt
    return rules.service * power / max(0.001, rules.derating * rated)


def belt_for(pulleys: Pair, rpm: float, power: float) -> Belt:
    """The lightest section of which few belts will do, or else the one that needs the fewest."""
    rules, speed = layout_rules().belt, math.pi * pulleys[0] * rpm / 60_000
    belts = []
    for section in sections_for(min(pulleys)):
        count = math.ceil(belts_needed(power, rating(section, min(pulleys), speed)))
        width = (count - 1) * section.pitch + 2 * section.edge
        belts.append(Belt(pulleys, section.section, count, speed, width, sized_at=speed))
    return min(belts, key=lambda belt: max(belt.count, rules.belts[0]))


def can_run(belt: Belt) -> bool:
    bends_enough = min(belt.pulleys) >= belt_sections()[0].least_pulley
    return (
        bends_enough and belt.count <= layout_rules().belt.belts[1] and belt.speed <= strength_method().belt.speed_m_s
    )


def drawback(link: MotorLink, power: float, method: Method) -> int:
    """How poor a link is, in thousandths of the box's mass that would be worth paying to avoid it."""
    gears = 150 * sum(stage.kind == "gears" for stage in link.stages)
    if not link.stages or link.stages[0].kind != "belt":
        return gears + link.teeth_total // 10
    belt, advice = belt_for(link.stages[0].pair, link.motor.speeds[-1], power), method.belt
    indices = [term_index(size) for size in belt.pulleys]
    odd = 600 if None in indices else 60 * any(index % R20 for index in indices if index)
    unadvised = 100 * any(not advice.advised_smallest_mm <= size <= advice.advised_largest_mm for size in belt.pulleys)
    # A large pulley is a mass of its own, which the box's leaves out.
    unadvised += round(40 * (max(belt.pulleys) / advice.advised_largest_mm) ** 3)
    slow = belt_for(belt.pulleys, link.rpm, power).count
    surplus = 30 * max(0, round(slow - layout_rules().belt.belts[0]))
    return gears + odd + unadvised + slow + surplus + (0 if can_run(belt) else 3000)


@lru_cache(maxsize=512)
def links_for(
    usual: tuple[MotorLink, ...], window: Window, power: float, method: Method, pulley: int | None
) -> Sequence[MotorLink]:
    """The usual links, and beside a belt every pair of standard pulleys that keeps the speed; the best first.

    `window` holds the first shaft's speed, and `pulley` is the one on the motor if the task gives it.
    """
    links = list(usual)
    if links and links[0].stages and links[0].stages[0].kind == "belt":
        first, (driving, driven) = links[0], links[0].stages[0].pair
        standard = [int(size) for size in preferred(strength_method().belt.pulleys_mm) if size.is_integer()]
        per_ratio = first.output_rpm * driven / driving
        for driving in [pulley] if pulley else layout_rules().belt.driving_pulleys:
            turned = round(per_ratio * driving * 2 / (window.low + window.high))
            fitting = (size for size in (*standard, turned) if per_ratio * driving / size in window)
            links += [replace(first, stages=(Stage("belt", (driving, size)), *first.stages[1:])) for size in fitting]
    return sorted(dict.fromkeys(links), key=lambda link: drawback(link, power, method))
