"""Seeded shafts, solved by the lessons and by anastruct's finite elements."""

import math
import random
from itertools import pairwise

import pytest
from anastruct import SystemElements

from engine.lessons.strength.shaft import greatest_deflection
from engine.lessons.strength.shaft_statics import beam_of, moment_at, places, sections
from tests.support.sheets import solved

STEEL_MPA = 210_000


class FiniteElements:
    """A beam on supports at 0 and at its span, under forces by place, with a node at each of `nodes` too.

    anastruct counts a reaction, and the moment it makes, positive against the loads; here all forces count one way.
    """

    def __init__(self, span, forces, rigidity, nodes=()):
        self.places, self.system = sorted({0, span, *forces, *nodes}), SystemElements(EI=rigidity, mesh=6)
        for left, right in pairwise(self.places):
            self.system.add_element([[left, 0], [right, 0]])
        self.system.add_support_hinged(self.node(0))
        self.system.add_support_roll(self.node(span))
        for place, force in forces.items():
            self.system.point_load(self.node(place), Fy=force)
        self.system.solve()

    def node(self, place):
        return self.places.index(place) + 1

    def reaction(self, place):
        return -self.system.reaction_forces[self.node(place)].Fy

    def moment(self, place):
        return -self.system.element_map[self.node(place)].bending_moment[0] / 1000

    def shift(self, place):
        return self.system.get_node_displacements(self.node(place))


def random_shaft(dice):
    span = 10 * dice.randint(15, 60)
    givens = {"T": dice.randint(20, 400), "L": span}
    loads = dice.choice(["12", "12", "123", "13", "23", "1", "2", "3"])
    for load, place in zip(loads, dice.sample(range(-95, span + 100, 10), len(loads)), strict=True):
        givens |= {f"x{load}": place, f"α{load}": dice.randrange(360)}
        givens |= {"F": dice.randint(200, 5000)} if load == "3" else {f"d{load}": dice.randint(50, 250)}
    return givens, loads


def forces_of(givens, loads):
    """As y + iz, from the directions at each point of mesh, with the shaft turning from y to z."""
    forces = {}
    for load in loads:
        angle = math.radians(givens[f"α{load}"])
        outward = complex(math.cos(angle), math.sin(angle))
        if load == "3":
            forces[givens["x3"]] = givens["F"] * outward
        else:
            along = 1j if load == "1" else -1j
            forces[givens[f"x{load}"]] = (
                2000 * givens["T"] / givens[f"d{load}"] * outward * (along - math.tan(math.pi / 9))
            )
    return forces


@pytest.mark.parametrize("seed", range(40))
def test_reactions_moments_and_deflections_of_a_shaft(seed):
    givens, loads = random_shaft(random.Random(seed))
    sheet = solved("shaft", "; ".join(f"{name}={value}" for name, value in givens.items()))
    values, span, forces = sheet.exact, givens["L"], forces_of(givens, loads)
    beam, rigidity = beam_of(values), STEEL_MPA * math.pi * values["d_shaft"] ** 4 / 64
    nodes = {*places(values).values(), *range(10, span, 10)}
    planes = {
        plane: FiniteElements(span, {place: getattr(force, part) for place, force in forces.items()}, rigidity, nodes)
        for plane, part in (("y", "real"), ("z", "imag"))
    }
    for plane, elements in planes.items():
        for support, place in (("A", 0), ("B", span)):
            assert values[f"R_{support}{plane}"] == pytest.approx(elements.reaction(place), rel=1e-4, abs=0.01)
        for section in sections(values):
            place = places(values)[section]
            expected = pytest.approx(elements.moment(place), rel=1e-4, abs=0.01)
            assert (values[f"M_{plane}{section}"], beam.moment(place, plane)) == (expected, expected)
        for place in nodes:
            assert beam.deflection(place, plane, rigidity) == pytest.approx(
                elements.shift(place)["uy"], rel=1e-4, abs=1e-7
            )
    for section in sections(values):
        total = math.hypot(*(elements.moment(places(values)[section]) for elements in planes.values()))
        assert values[moment_at(section)] == pytest.approx(total, rel=1e-4, abs=0.01)
    greatest = max(math.hypot(*(elements.shift(place)["uy"] for elements in planes.values())) for place in nodes)
    assert greatest_deflection(sheet) == pytest.approx(greatest, rel=0.005)


@pytest.mark.parametrize("seed", range(10))
def test_the_nose_of_a_spindle(seed):
    dice = random.Random(seed)
    span, overhang, gap = dice.randint(250, 500), dice.randint(50, 150), dice.randint(30, 200)
    cutting, gear = dice.randint(500, 5000), dice.randint(-5000, 5000)
    values = solved("spindle", f"D=90; d=40; L={span}; a={overhang}; F={cutting}; Q={gear}; b={gap}").exact
    rigidity = STEEL_MPA * math.pi * (90**4 - 40**4) / 64
    elements = FiniteElements(span, {span + overhang: cutting, span - gap: gear}, rigidity)
    assert values["y"] == pytest.approx(elements.shift(span + overhang)["uy"], rel=1e-4)
    assert abs(values["theta"]) == pytest.approx(abs(elements.shift(span)["phi_z"]), rel=1e-4)
