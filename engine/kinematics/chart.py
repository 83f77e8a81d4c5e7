"""The speed chart: a structure hung on a series by the lowest ray of each group."""

from dataclasses import dataclass
from fractions import Fraction

from content.tables import Method
from engine.kinematics.series import Series, term
from engine.kinematics.structure import Group, Structure


def group_rays(group: Group, lowest: int, step: int) -> tuple[int, ...]:
    return tuple(lowest + pair * group.characteristic * step for pair in range(group.size))


def lowest_ray_choices(group: Group, step: int, method: Method) -> range:
    """The whole intervals of φ, in R40 steps, at which all the group's rays stay within the limits."""
    deepest = -(-method.rays.lowest_steps // step) * step
    return range(deepest, method.rays.highest_steps - group.intervals * step + 1, step)


def first_shaft_choices(series: Series, structure: Structure, method: Method) -> range:
    choices = [lowest_ray_choices(group, series.step, method) for group in structure.groups]
    slowest = series.start - sum(choice[-1] for choice in choices)
    return range(slowest, series.start - sum(choice[0] for choice in choices) + 1, series.step)


@dataclass(frozen=True)
class Chart:
    series: Series
    structure: Structure
    lowest: tuple[int, ...]

    def rays(self, group: int) -> tuple[int, ...]:
        return group_rays(self.structure.groups[group], self.lowest[group], self.series.step)

    def exponent(self, ray: int) -> Fraction:
        return Fraction(ray, self.series.step)

    @property
    def first_shaft(self) -> int:
        return self.series.start - sum(self.lowest)

    @property
    def first_shaft_rpm(self) -> Fraction:
        return term(self.first_shaft)

    def shaft_speeds(self, shaft: int) -> list[int]:
        """The R40 indices a shaft turns at; shaft 0 drives the first group."""
        speeds = {self.first_shaft}
        for group in range(shaft):
            speeds = {speed + ray for speed in speeds for ray in self.rays(group)}
        return sorted(speeds)
