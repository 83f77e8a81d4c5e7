"""Choosing a range box: the simplest plan and the shortest link for which teeth exist."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice

from content.limits import limits
from content.method import Method
from content.stepless import stepless
from engine.kinematics.drive import MotorLink, Stage
from engine.kinematics.motor import links_to, stages_needed
from engine.kinematics.series import steps_in, term
from engine.kinematics.solver import Preference
from engine.kinematics.stepless import DIRECT
from engine.kinematics.stepless_plan import Plan, RangeTask, at_most, pair_limits, plans_for
from engine.kinematics.stepless_search import Found, Search
from engine.kinematics.teeth import Sizes

# A long link ends this many R40 steps inside the groups' reach, which leaves them a choice of teeth.
_ROOM_STEPS = 2
# Tasks offered in place of an impossible one have their ends on every second R40 term.
_OFFERED_STEP = 2
_OFFERS_TRIED = 8


@lru_cache(maxsize=256)
def design_box(
    task: RangeTask,
    method: Method,
    prefer: Preference = "compact",
    *,
    count: int | None = None,
    link: MotorLink | None = None,
    closely: bool = False,
) -> Found | None:
    """`count` and `link` are a student's choices; `closely` tries the tolerance of a worked solution first."""
    for plan in sorted(plans_for(task, method), key=lambda plan: plan.count != count):
        for rivals in [[(link,)]] if link else _links(task, plan, method):
            if found := best_teeth(task, plan, rivals, method, prefer, closely=closely):
                return found
    return None


def best_teeth(
    task: RangeTask,
    plan: Plan,
    rivals: Sequence[Sequence[MotorLink]],
    method: Method,
    prefer: Preference,
    *,
    closely: bool,
    sizes: Sizes | None = None,
) -> Found | None:
    """With no gaps if that can be. Each of `rivals` is a set of links with equal teeth."""
    rules = stepless().rules
    percents = (min(rules.worked_pct, rules.end_pct), rules.end_pct) if closely else (rules.end_pct,)
    for step in dict.fromkeys([task.motor_range, max(task.motor_range, plan.widest_step)]):
        searches = [Search(task, plan, links, step, method, sizes) for links in rivals]
        for percent in percents:
            if found := [best for search in searches if (best := search.best(prefer, percent / 100))]:
                return min(found, key=lambda each: each.rank(prefer))
    return None


@lru_cache(maxsize=64)
def nearest_workable(task: RangeTask, method: Method) -> RangeTask | None:
    """The same motor with the spindle speeds changed least, and nmax kept if that costs nothing."""
    (nmin, nmax), (least, most) = task.spindle_rpm, limits().task.rpm
    indices = range(round(steps_in(least)), round(steps_in(most)) + 1, _OFFERED_STEP)
    speeds = [speed for index in indices if least <= (speed := float(term(index))) <= most]
    lows, highs = ({speed: abs(steps_in(speed / end)) for speed in (end, *speeds)} for end in (nmin, nmax))
    ends = sorted((round(lows[low] + highs[high]), highs[high], low, high) for low in lows for high in highs)
    others = (RangeTask(task.motor_rpm, (low, high)) for _, _, low, high in ends)
    likely = (other for other in others if other != task and other.needs_box and _is_in_reach(other, method))
    return next((other for other in islice(likely, _OFFERS_TRIED) if design_box(other, method)), None)


def _is_in_reach(task: RangeTask, method: Method) -> bool:
    stages = (
        stages_needed(task.motor_rpm[0], _first_shaft(task, plan, method), method) for plan in plans_for(task, method)
    )
    return any(needed <= limits().task.motor_stages for needed in stages)


def _links(task: RangeTask, plan: Plan, method: Method) -> Iterator[list[Sequence[MotorLink]]]:
    """A coupling or a belt; failing both, a link with fixed gear pairs. Only a link's ratio matters to the search."""
    yield [(MotorLink(1, DIRECT),), _belts(method)]
    longer = links_to(task.motor_rpm[0], _first_shaft(task, plan, method), stepless().rules.ratio_pct / 100, method)
    if longer:
        fewest = min(link.teeth_total for link in longer)
        yield [[link for link in longer if link.teeth_total == fewest]]


@lru_cache(maxsize=4)
def _belts(method: Method) -> tuple[MotorLink, ...]:
    belt, fastest = method.belt, pair_limits(method)[1]
    return tuple(
        MotorLink(1, (Stage("belt", (driving, driven)),), belt.slip)
        for driving in belt.driving_pulleys_mm
        for driven in range(belt.advised_smallest_mm, belt.advised_largest_mm + 1)
        if at_most(driving / driven, fastest)
    )


def _first_shaft(task: RangeTask, plan: Plan, method: Method) -> int:
    """Shaft I's least speed in R40 steps: as near the motor's as the groups allow."""
    low, high = map(steps_in, task.link_ratios(len(plan.groups), method))
    room = min(_ROOM_STEPS, (high - low) / 2)
    return round(steps_in(task.motor_rpm[0]) + min(max(0, low + room), high - room))
