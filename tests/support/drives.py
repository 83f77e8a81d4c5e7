"""The solver, for tests that start from a series."""

from content.method import default_method
from engine.kinematics.drive import Motor
from engine.kinematics.series import Shape
from engine.kinematics.solver import design, with_every_fork
from engine.kinematics.variants import Demand, arrangements, kinematic_orders, workable_structures

METHOD = default_method()


def plain_structures(step, count):
    """Multiplicative, with no overlap, in every kinematic order."""
    every = (structure for sizes in arrangements(count, METHOD) for structure in kinematic_orders(sizes))
    return [structure for structure in every if not structure.too_wide(step, METHOD)]


def solve(series, motor=None, prefer="compact", structure=None):
    workable = workable_structures(Demand(Shape(series.step, series.count, series.ends)), METHOD)
    structures = [structure] if structure else with_every_fork(workable, series.step, METHOD)
    return design(series, structures, motor and Motor(motor), METHOD, prefer)
