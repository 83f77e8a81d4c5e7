import math
from fractions import Fraction
from itertools import combinations, pairwise, product

import pytest

from content.method import default_method
from engine.kinematics.stepless_plan import RangeTask
from engine.kinematics.stepless_solver import design_box, nearest_workable

METHOD = default_method()


def narrowed(largest_sum, largest_pulley):
    teeth = METHOD.teeth.model_copy(update={"advised_sum": largest_sum})
    belt = METHOD.belt.model_copy(update={"driving_pulleys_mm": (80,), "advised_largest_mm": largest_pulley})
    return METHOD.model_copy(update={"teeth": teeth, "belt": belt})


def every_group(size, largest_sum):
    for total in range(36, largest_sum + 1):
        for driving in combinations(range(18, total - 17), size):
            ratios = [Fraction(teeth, total - teeth) for teeth in driving]
            if ratios[-1] <= 2 and (size == 2 or max(b - a for a, b in pairwise(driving)) >= 4):
                yield total, ratios


def every_design(task, sizes, largest_sum, largest_pulley):
    """(teeth, worst deviation) of each gapless box whose ranges are within 5 % of a geometric series."""
    (low, high), (nmin, nmax), count = task.motor_rpm, task.spindle_rpm, math.prod(sizes)
    step = (nmax / high * low / nmin) ** (1 / (count - 1))
    links = [1, *(0.985 * 80 / driven for driven in range(80, largest_pulley + 1))]
    # No group's neighbouring ratios can be further than this from their planned step.
    pools = [
        [group for group in every_group(size, largest_sum) if abs(group[1][1] / group[1][0] / step**place - 1) < 0.11]
        for place, size in enumerate(sizes, 1)
    ]
    for groups in product(*pools):
        ratios = sorted(math.prod(map(float, each)) for each in product(*(ratios for _, ratios in groups)))
        if groups[0][1][0] >= groups[-1][1][0] and all(b / a <= high / low for a, b in pairwise(ratios)):
            shares = [ratio * low / nmin / step**place for place, ratio in enumerate(ratios)]
            worst = min(max(max(shares) * link - 1, 1 - min(shares) * link) for link in links)
            if worst <= 0.05:
                yield sum(total for total, _ in groups), worst


@pytest.mark.parametrize(
    ("task", "sizes", "largest_sum"),
    [
        (RangeTask((1000, 3000), (450, 3150)), (2,), 64),
        (RangeTask((1000, 1800), (500, 2500)), (3,), 60),
        (RangeTask((1000, 1500), (500, 2300)), (2, 2), 51),
    ],
    ids=["double", "triple", "two groups"],
)
def test_both_preferences_match_an_exhaustive_search(task, sizes, largest_sum):
    designs, method = list(every_design(task, sizes, largest_sum, 90)), narrowed(largest_sum, 90)
    compact, accurate = (design_box(task, method, prefer) for prefer in ("compact", "accurate"))
    assert tuple(map(len, compact.box.groups)) == sizes
    assert compact.box.teeth_total == min(teeth for teeth, _ in designs) < accurate.box.teeth_total
    assert accurate.deviation == pytest.approx(min(worst for _, worst in designs), abs=1e-4)


@pytest.mark.parametrize("spindle", [(500, 2000), (5, 4000), (1, 20), (9000, 50000)])
def test_the_task_offered_instead_can_be_done(spindle):
    nearest = nearest_workable(RangeTask((200, 900), spindle), METHOD)
    assert nearest.needs_box
    assert design_box(nearest, METHOD)
