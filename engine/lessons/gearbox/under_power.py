"""What a known power asks of the wheels, before there is a layout to size them by."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from engine.assembly.estimates import Demand, fewest_for, guess_for
from engine.assembly.gears import usual_modules
from engine.assembly.solver import sizes_for_a_box
from engine.assembly.wheels_search import demands_on, module_costs
from engine.findings import Finding, remark
from engine.kinematics.drive import Pairs
from engine.kinematics.sketch import Sketch
from engine.kinematics.teeth import exact_windows, options_for
from engine.kinematics.tolerance import speed_tolerance
from engine.text import Value, decimal

# Teeth whose wall makes the group this many times heavier than it could be earn a remark.
_HEAVIER = 1.3


@dataclass(frozen=True)
class Lightest:
    """The lightest wheels on a group's rays, by a guess at its shafts."""

    module: float
    mass: float
    pinion: int
    demand: Demand

    def facts(self, module: float) -> dict[str, Value]:
        seats = [round(float(each[0])) for each in self.demand.seats]
        driving, driven = (math.ceil(float(each[0])) for each in fewest_for(self.demand, np.array([module])))
        return {"module": module, "one": seats[0], "other": seats[1], "driving": driving, "driven": driven}


def lightest_on_rays(sketch: Sketch, group: int, power: float) -> Lightest | None:
    rays, demand = sketch.chart.rays(group), demands_on(sketch.chart, power)[group]
    windows = exact_windows(rays, speed_tolerance(sketch.chart.series, sketch.method))
    for sizes in sizes_for_a_box(sketch.method):
        options = options_for(rays, windows, sizes)
        if np.isfinite(costs := module_costs(options, demand, by_teeth=False)).any():
            module, row = np.unravel_index(costs.argmin(), costs.shape)
            return Lightest(usual_modules()[module], float(costs.min()), int(options.pairs[row].min()), demand)
    return None


def wall_remarks(lightest: Lightest, pairs: Pairs, tutors: Iterable[Pairs | None]) -> list[Finding]:
    """Teeth that leave no wall at the module which their strength needs, unless the tutor's own are no lighter."""

    def modules_and_mass(teeth: Pairs) -> tuple[float, float, float]:
        driving, driven = np.array([teeth], dtype=np.float64).transpose(2, 0, 1)
        guess = guess_for(lightest.demand, driving, driven)
        strong, walled = (int(each[:, 0].argmax()) for each in (guess.is_strong, guess.is_strong & guess.has_walls))
        return usual_modules()[strong], usual_modules()[walled], float(guess.mass[walled, 0])

    strong, walled, mass = modules_and_mass(pairs)
    if (
        walled <= strong
        or mass < _HEAVIER * lightest.mass
        or any(modules_and_mass(each)[2] >= mass for each in tutors if each)
    ):
        return []
    return [remark("teeth.thin_wall", needed=walled, times=decimal(mass / lightest.mass, 2), **lightest.facts(strong))]
