from itertools import product

import pytest

from content.tables import default_method
from engine.kinematics.drive import MotorLink
from engine.kinematics.motor import links_to, stages_needed
from engine.kinematics.search import Found, Space, smallest_drive
from engine.kinematics.series import Series
from engine.kinematics.solver import _with_any_rays, design
from engine.kinematics.structure import Structure
from engine.kinematics.teeth import Sizes
from tests.support import oracle

METHOD = default_method()


def exhaustive(series, groups):
    """(teeth, worst deviation) of every recommended design of one structure, with no motor."""
    step, wanted = series.step, oracle.standard(series.start, series.step, series.count)
    choices = [
        [
            (low, pairs)
            for low in range(-(24 // step) * step, 13 - step * x * (size - 1), step)
            for pairs in oracle.teeth_sets([low + step * x * pair for pair in range(size)], step)
        ]
        for size, x in groups
    ]
    for chosen in product(*choices):
        lowest, teeth = zip(*chosen, strict=True)
        if list(lowest) == sorted(lowest, reverse=True):
            rpm = oracle.standard(series.start - sum(lowest), 1, 1)[0]
            worst = oracle.worst_deviation(oracle.actual_speeds(rpm, teeth), wanted)
            if worst <= oracle.tolerance(step):
                yield sum(sum(pairs[0]) for pairs in teeth), worst


@pytest.mark.parametrize(
    ("series", "groups"),
    [(Series(72, 4, 3), [(3, 1)]), (Series(61, 6, 4), [(4, 1)]), (Series(66, 3, 9), [(3, 1), (3, 3)])],
    ids=str,
)
def test_the_solver_matches_exhaustive_search(series, groups):
    teeth, deviations = zip(*exhaustive(series, groups), strict=True)
    compact, accurate = (
        design(series, None, METHOD, prefer=prefer, structure=Structure.of(groups))
        for prefer in ("compact", "accurate")
    )
    assert compact.teeth_total == min(teeth)
    assert abs(accurate.worst.deviation) == pytest.approx(min(deviations), abs=0.00005)


@pytest.mark.parametrize(
    ("series", "motor", "teeth", "deviation"),
    [(Series(72, 4, 12), None, 294, 0.0182), (Series(54, 6, 12), 1000, 245, 0.0356)],
)
def test_the_solver_does_better_than_the_course_examples(series, motor, teeth, deviation):
    assert design(series, motor, METHOD).teeth_total < teeth
    assert abs(design(series, motor, METHOD, prefer="accurate").worst.deviation) < deviation


def test_a_slow_spindle_gets_fixed_pairs_after_the_belt():
    drive = design(Series(40, 6, 4), 2900, METHOD)
    assert [stage.kind for stage in drive.link.stages] == ["belt", "gears", "gears"]
    assert abs(drive.worst.deviation) <= oracle.tolerance(6)


@pytest.mark.parametrize("step", [1, 4])
def test_every_first_shaft_the_rules_allow_has_a_link(step):
    shafts = [shaft for shaft in range(40, 200) if stages_needed(2900, shaft, METHOD) <= 3]
    assert [shaft for shaft in shafts if not links_to(2900, shaft, oracle.tolerance(step), METHOD)] == []


def test_rays_that_cannot_reach_the_motor_are_ruled_out_without_searching_teeth():
    """The first group must take the deepest ray, so deepening rays would put the first shaft at 24 000 rpm."""
    series, structure = Series(103, 6, 12), Structure.of([(2, 6), (2, 3), (3, 1)])
    groups = _with_any_rays(structure, series, Sizes.advised(METHOD), METHOD)
    space = Space(series, structure, groups, {139: [MotorLink(3000)]}, rays_deepen=True)
    assert smallest_drive(space, oracle.tolerance(6)) == Found(None, exhaustive=True)
