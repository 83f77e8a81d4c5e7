import random
from fractions import Fraction

import pytest

from content.setups import Quadrant, setups
from engine.kinematics.drive import ratio_of
from engine.lessons.setups.index import setting_for
from engine.lessons.setups.index_task import index_task
from engine.setups.search import nearest_trains
from tests.support.trains import HOBBER, assembled, best_two_pairs, least_error

CIRCLES = [24, 25, 28, 30, 34, 37, 38, 39, 41, 42, 43, 46, 47, 49, 51, 53, 54, 57, 58, 59, 62, 66]
WHEELS = [25, 25, 30, 35, 40, 50, 55, 60, 70, 80, 90, 100]


def random_target(dice):
    return dice.choice([Fraction(dice.randint(1, 60), dice.randint(1, 60)), Fraction(10 ** dice.uniform(-1.6, 1.6))])


@pytest.mark.parametrize("seed", range(62))
def test_the_best_two_pairs_equal_exhaustive_search(seed):
    dice = random.Random(seed)
    stock, target = HOBBER if seed < 2 else dice.sample(HOBBER, dice.randint(4, 14)), random_target(dice)
    trains = nearest_trains(target, Quadrant(wheels=stock), 2, most=5)
    errors = [abs(assembled(train, stock) - target) for train in trains]
    assert (errors[0], errors) == (best_two_pairs(target, stock), sorted(errors))


@pytest.mark.parametrize("pairs", [1, 3])
@pytest.mark.parametrize("seed", range(8))
def test_so_do_one_pair_and_three(seed, pairs):
    dice = random.Random(seed)
    stock, target = dice.sample(HOBBER, 7), random_target(dice)
    (train,) = nearest_trains(target, Quadrant(wheels=stock), pairs)
    assert abs(assembled(train, stock) - target) == least_error(target, stock, pairs)


@pytest.mark.parametrize("seed", range(8))
def test_and_two_pairs_within_a_machines_sums(seed):
    dice = random.Random(seed)
    stock, target = dice.sample(HOBBER, 11), random_target(dice)

    def fits(wheels):
        return 70 <= sum(wheels[:2]) <= 116 and 85 <= sum(wheels[2:]) <= 136

    (train,) = nearest_trains(target, Quadrant(wheels=stock, pairs=[2], sums=[(70, 116), (85, 136)]), 2)
    assert fits([*train[0], *train[1]])
    assert abs(ratio_of(train) - target) == least_error(target, stock, 2, fits)


def spindle_turn(task, circles, wheels):
    """For one division. The crank makes its own turns, and the plate's: N·x = crank + i·x."""
    setting = setting_for(task)
    assert setting.crank.circle in circles
    crank = setting.crank.turns + Fraction(setting.crank.holes, setting.crank.circle)
    plate = (
        assembled(setting.target.trains()[0], wheels) * {"with": 1, "against": -1}[setting.plate]
        if setting.plate
        else 0
    )
    return crank / (40 - plate)


def test_the_practicums_head_makes_every_division_to_400():
    for divisions in range(2, 401):
        task = index_task(str(divisions))
        assert not task.obstacles()
        assert spindle_turn(task, CIRCLES, WHEELS) == Fraction(1, divisions)


def test_the_brown_and_sharpe_head_makes_every_division_of_its_makers_table():
    head = setups().heads["brown_sharpe"]
    for divisions in range(2, 383, 3):
        task = index_task(f"{divisions} Brown & Sharpe")
        assert spindle_turn(task, head.circles, head.wheels) == Fraction(1, divisions)


def test_a_plateless_head_divides_exactly_or_says_it_cannot():
    made = []
    for divisions in range(2, 61):
        task = index_task(f"{divisions} plateless")
        if not task.obstacles():
            setting = setting_for(task)
            assert setting.crank.turns * assembled(setting.target.trains()[0], WHEELS) == Fraction(40, divisions)
            made.append(divisions)
    assert set(range(2, 13)) <= set(made)
    assert 13 not in made
