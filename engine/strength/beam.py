"""A shaft as a beam on two supports, at 0 and at its span. Lengths are in mm, forces in N and moments in N·m.

sympy solves the statics once, for a unit force anywhere; any loading is a sum of such forces.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

Plane = Literal["y", "z"]
PLANES: tuple[Plane, Plane] = ("y", "z")


def moment_at(section: str) -> str:
    """The symbol of the total moment at a load or a support."""
    return f"M{section}" if section.isdecimal() else f"M_{section}"


class UnitForce(NamedTuple):
    """Each takes a section, the force's place and the span."""

    moment: Callable[[float, float, float], float]
    sag: Callable[[float, float, float], float]
    """The deflection times EI."""


@cache
def unit_force() -> UnitForce:
    import sympy  # slow to load, and every picture's data imports this module

    x, at, span, near, far, tilt, drop = sympy.symbols("x at span near far tilt drop", real=True)
    solved = sympy.solve([1 + near + far, at + far * span], [near, far])
    forces = ((1, at), (solved[near], 0), (solved[far], span))
    moment = sum(force * sympy.Max(x - place, 0) for force, place in forces)
    sag = sum(force * sympy.Max(x - place, 0) ** 3 / 6 for force, place in forces) + tilt * x + drop
    held = sympy.solve_linear_system(
        sympy.Matrix([[end, 1, -(sag - tilt * x - drop).subs(x, end)] for end in (0, span)]), tilt, drop
    )
    return UnitForce(
        sympy.lambdify((x, at, span), moment, "math"),
        sympy.lambdify((x, at, span), sag.subs(held), "math"),
    )


@dataclass(frozen=True)
class Load:
    name: str
    at: float
    y: float
    z: float

    def along(self, plane: Plane) -> float:
        return self.y if plane == "y" else self.z


@dataclass(frozen=True)
class Beam:
    span: float
    loads: tuple[Load, ...]
    torque: float = 0
    twisted: tuple[float, float] = (0, 0)
    """Between which places the shaft carries the torque."""

    @property
    def places(self) -> list[float]:
        return sorted({0, self.span, *(load.at for load in self.loads)})

    def reactions(self, plane: Plane) -> tuple[float, float]:
        far = -sum(load.along(plane) * load.at for load in self.loads) / self.span
        return -sum(load.along(plane) for load in self.loads) - far, far

    def moment(self, x: float, plane: Plane) -> float:
        return sum(load.along(plane) * unit_force().moment(x, load.at, self.span) for load in self.loads) / 1000

    def total_moment(self, x: float) -> float:
        return math.hypot(*(self.moment(x, plane) for plane in PLANES))

    def deflection(self, x: float, plane: Plane, rigidity: float) -> float:
        """`rigidity` is EI in N·mm², the same along the shaft."""
        return sum(load.along(plane) * unit_force().sag(x, load.at, self.span) for load in self.loads) / rigidity

    def samples(self, count: int) -> list[float]:
        """Places spread along the whole shaft, with every load and support among them."""
        left, right = self.places[0], self.places[-1]
        return sorted({*self.places, *(left + (right - left) * part / count for part in range(count))})
