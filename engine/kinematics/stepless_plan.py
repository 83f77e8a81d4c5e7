"""What a stepless task asks of its range box, and the layouts that could answer it."""

import math
from dataclasses import dataclass
from itertools import pairwise, product

from content.method import Method
from content.stepless import stepless
from engine.kinematics.series import term
from engine.kinematics.stepless import Span
from engine.kinematics.tolerance import SLACK

MOST_GROUPS = 2


def at_most(value: float, limit: float) -> bool:
    return value <= limit * (1 + SLACK)


def pair_limits(method: Method) -> Span:
    """The least and greatest ratio of one pair, as the course prints them: 1/4 and 2."""
    return float(term(method.rays.lowest_steps)), float(term(method.rays.highest_steps))


def widest_group(method: Method) -> float:
    least, most = pair_limits(method)
    return most / least


@dataclass(frozen=True)
class RangeTask:
    motor_rpm: Span
    spindle_rpm: Span

    @property
    def motor_range(self) -> float:
        return self.motor_rpm[1] / self.motor_rpm[0]

    @property
    def spindle_range(self) -> float:
        return self.spindle_rpm[1] / self.spindle_rpm[0]

    @property
    def box_range(self) -> float:
        return self.spindle_range / self.motor_range

    @property
    def ratios(self) -> Span:
        """From the motor to the spindle, in the slowest range and in the fastest."""
        return self.spindle_rpm[0] / self.motor_rpm[0], self.spindle_rpm[1] / self.motor_rpm[1]

    @property
    def unrounded_count(self) -> float:
        """Each range spans the motor's range, so k of them end to end span its k-th power."""
        return math.log(self.spindle_range, self.motor_range)

    @property
    def fewest_ranges(self) -> int:
        return math.ceil(self.unrounded_count - SLACK)

    @property
    def widest_step(self) -> float:
        """The ratio of neighbouring ranges that leaves the widest gap allowed."""
        return self.motor_range * (1 + stepless().rules.gap_pct / 100)

    @property
    def needs_box(self) -> bool:
        share = stepless().rules.end_pct / 100
        return not at_most(self.box_range, (1 + share) / (1 - share))

    def even_step(self, count: int) -> float:
        return math.pow(self.box_range, 1 / (count - 1))

    def link_ratios(self, groups: int, method: Method) -> Span:
        """The least and greatest ratio before the box from which so many groups reach both ends."""
        least, most = pair_limits(method)
        return self.ratios[1] / most**groups, self.ratios[0] / least**groups


@dataclass(frozen=True)
class Plan:
    """Each group's ratios, as multiples of its lowest."""

    groups: tuple[tuple[float, ...], ...]

    @property
    def is_twin(self) -> bool:
        """Two groups of one range make the middle range twice."""
        return len(self.groups) == MOST_GROUPS and self.groups[0] == self.groups[1]

    @property
    def multiples(self) -> list[float]:
        """Each range's ratio as a multiple of the slowest's."""
        return sorted(set(map(math.prod, product(*self.groups))))

    @property
    def count(self) -> int:
        return len(self.multiples)

    @property
    def widest_step(self) -> float:
        return max(faster / slower for slower, faster in pairwise(self.multiples))


def plans_for(task: RangeTask, method: Method) -> list[Plan]:
    """Ranges spread as evenly as a group's range allows: gapless plans simplest first, then by their gaps."""
    whole, widest = task.box_range, widest_group(method)
    half, second = math.sqrt(whole), min(widest, math.pow(whole, 2 / 3))
    plans = [
        Plan(((1, whole),)),
        Plan(((1, half, whole),)),
        Plan(((1, half), (1, half))),
        Plan(((1, whole / second), (1, second))),
    ]
    possible = [
        plan
        for plan in plans
        if all(at_most(group[-1], widest) for group in plan.groups)
        and plan.count <= stepless().rules.most_ranges
        and at_most(plan.widest_step, task.widest_step)
    ]
    return sorted(possible, key=lambda plan: 0 if at_most(plan.widest_step, task.motor_range) else plan.widest_step)
