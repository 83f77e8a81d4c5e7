"""Structural formulas and their variants."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, permutations, product

from content.tables import Method


@dataclass(frozen=True)
class Group:
    size: int
    characteristic: int

    @property
    def intervals(self) -> int:
        """How many intervals of φ lie between the group's outer rays."""
        return self.characteristic * (self.size - 1)

    def __str__(self) -> str:
        return f"{self.size}({self.characteristic})"


@dataclass(frozen=True)
class Structure:
    groups: tuple[Group, ...]

    @classmethod
    def of(cls, groups: Iterable[Iterable[int]]) -> "Structure":
        return cls(tuple(Group(*group) for group in groups))

    @property
    def sizes(self) -> tuple[int, ...]:
        return tuple(group.size for group in self.groups)

    @property
    def combinations(self) -> int:
        return math.prod(self.sizes)

    def paths(self) -> Iterator[tuple[int, ...]]:
        """Every way to engage one pair in each group; pairs are counted from the lowest ray."""
        return product(*map(range, self.sizes))

    def level(self, path: tuple[int, ...]) -> int:
        """The speed a path gives, counted from 0."""
        return sum(group.characteristic * pair for group, pair in zip(self.groups, path, strict=True))

    @property
    def levels(self) -> set[int]:
        return {self.level(path) for path in self.paths()}

    @property
    def widest(self) -> Group:
        return max(self.groups, key=lambda group: group.intervals)

    @property
    def sizes_fall(self) -> bool:
        return all(near.size >= far.size for near, far in pairwise(self.groups))

    @property
    def characteristics_rise(self) -> bool:
        return all(near.characteristic <= far.characteristic for near, far in pairwise(self.groups))

    @property
    def is_fan(self) -> bool:
        return self.sizes_fall and self.characteristics_rise

    def too_wide(self, step: int, method: Method) -> list[int]:
        return [place for place, group in enumerate(self.groups) if group.intervals * step > method.rays.widest_steps]

    def __str__(self) -> str:
        return "·".join(map(str, self.groups))


def arrangements(count: int, method: Method) -> list[tuple[int, ...]]:
    """Every order of group sizes with this product; the textbook's comes first: pairs and triples, falling."""
    sizes = range(method.structure.smallest_group, method.structure.largest_group + 1)
    return sorted(_products(count, sizes), key=lambda found: (-len(found), [-size for size in found]))


def kinematic_orders(sizes: tuple[int, ...]) -> Iterator[Structure]:
    for order in permutations(range(len(sizes))):
        characteristics = {place: math.prod(sizes[other] for other in order[:rank]) for rank, place in enumerate(order)}
        yield Structure(tuple(Group(size, characteristics[place]) for place, size in enumerate(sizes)))


@cache
def workable_structures(count: int, step: int, method: Method) -> tuple[Structure, ...]:
    """Multiplicative structures whose groups fit the ray limits; fan-shaped ones first."""
    every = (structure for sizes in arrangements(count, method) for structure in kinematic_orders(sizes))
    fitting = (structure for structure in every if not structure.too_wide(step, method))
    return tuple(sorted(fitting, key=lambda structure: not structure.is_fan))


def _products(count: int, sizes: range) -> list[tuple[int, ...]]:
    whole = [(count,)] if count in sizes else []
    divisors = [size for size in sizes if size < count and count % size == 0]
    return whole + [(size, *rest) for size in divisors for rest in _products(count // size, sizes)]
