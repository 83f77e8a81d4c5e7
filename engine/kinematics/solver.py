"""Designing a whole drive for a series: structure, rays, teeth and the link to the motor together."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Literal

from content.tables import Method
from engine.kinematics.chart import first_shaft_choices, group_rays, lowest_ray_choices
from engine.kinematics.drive import Drive, MotorLink
from engine.kinematics.motor import links_to
from engine.kinematics.search import Space, any_drive, smallest_drive
from engine.kinematics.series import Series
from engine.kinematics.structure import Structure, workable_structures
from engine.kinematics.teeth import Options, Sizes, exact_windows, options_for
from engine.kinematics.tolerance import passable_deviation, speed_tolerance

Preference = Literal["compact", "accurate"]

_ACCURACY_RESOLUTION = 0.00005


def design(
    series: Series,
    motor: float | None,
    method: Method,
    *,
    prefer: Preference = "compact",
    structure: Structure | None = None,
) -> Drive | None:
    """The best drive within the recommendations, giving them up one by one only when there is none."""
    tolerance, passable = speed_tolerance(series, method), passable_deviation(series, method)
    structures = [structure] if structure else _best_shaped(series, method)
    searches = [(_most_compact if prefer == "compact" else _most_accurate, tolerance)]
    if passable > tolerance:
        searches.append((_most_accurate, passable))
    for deepen, sizes, (search, limit) in product((True, False), Sizes.ladder(method), searches):
        for links in _links_by_length(series, structures, motor, method):
            spaces = [
                Space(series, each, _with_any_rays(each, series, sizes, method), links, rays_deepen=deepen)
                for each in structures
            ]
            if drive := search(spaces, limit):
                return drive
    return None


def _best_shaped(series: Series, method: Method) -> list[Structure]:
    every = workable_structures(series.count, series.step, method)
    return [structure for structure in every if structure.is_fan] or list(every)


def _links_by_length(
    series: Series, structures: Sequence[Structure], motor: float | None, method: Method
) -> Iterator[dict[int, tuple[MotorLink, ...]]]:
    """The first-shaft speeds that one transmission reaches, then those that need two, and so on."""
    shafts = {shaft for structure in structures for shaft in first_shaft_choices(series, structure, method)}
    links = {shaft: links_to(motor, shaft, speed_tolerance(series, method), method) for shaft in shafts}
    for stages in sorted({len(found[0].stages) for found in links.values() if found}):
        yield {shaft: found for shaft, found in links.items() if found and len(found[0].stages) == stages}


def _with_any_rays(structure: Structure, series: Series, sizes: Sizes, method: Method) -> list[Options]:
    tolerance, groups = speed_tolerance(series, method), []
    for group in structure.groups:
        fans = [group_rays(group, lowest, series.step) for lowest in lowest_ray_choices(group, series.step, method)]
        groups.append(Options.merged([options_for(rays, exact_windows(rays, tolerance), sizes) for rays in fans]))
    return groups


def _most_compact(spaces: Sequence[Space], tolerance: float) -> Drive | None:
    best: Drive | None = None
    for space in reversed(spaces):
        best = smallest_drive(space, tolerance, fewer_teeth_than=best.teeth_total if best else math.inf).drive or best
    return best


def _most_accurate(spaces: Sequence[Space], tolerance: float) -> Drive | None:
    """Bisection on the worst deviation."""
    best, unreachable, trial = None, 0.0, tolerance
    while True:
        drive = next((found for space in spaces if (found := any_drive(space, trial).drive)), None)
        if drive:
            best = drive
        else:
            unreachable = trial
        if best is None or abs(best.worst.deviation) - unreachable <= _ACCURACY_RESOLUTION:
            return best
        trial = (unreachable + abs(best.worst.deviation)) / 2
