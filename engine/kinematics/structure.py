"""Structural formulas: groups in a row, which may end in a fork of two chains."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from content.method import Method


@dataclass(frozen=True)
class Group:
    size: int
    characteristic: int

    @property
    def intervals(self) -> int:
        """How many intervals of φ lie between the group's outer rays."""
        return self.characteristic * (self.size - 1)

    def __str__(self) -> str:
        return "1" if self == FIXED_PAIR else f"{self.size}({self.characteristic})"


FIXED_PAIR = Group(1, 0)


@dataclass(frozen=True)
class Branch:
    length: int
    """How many of the structure's groups it holds. With none it is a direct clutch."""
    shift: int = 0
    """The level of its lowest speed."""


class Path(NamedTuple):
    """One way to turn the spindle."""

    level: int
    """The speed it gives, in intervals of φ above the lowest."""
    fast_motor: bool
    branch: int
    pairs: tuple[tuple[int, int], ...]
    """(group, pair) from the first shaft on; pairs are counted from the lowest ray."""


@dataclass(frozen=True)
class Structure:
    groups: tuple[Group, ...]
    """The common groups, then those of each branch in turn."""
    branches: tuple[Branch, ...] = ()
    electric: int = 0
    """The characteristic of a two-speed motor, which stands before the groups; 0 for none."""

    @classmethod
    def of(cls, groups: Iterable[Iterable[int]]) -> "Structure":
        return cls(tuple(Group(*group) for group in groups))

    @classmethod
    def folded(cls, common: Sequence[Group], branches: Sequence[Sequence[Group]], electric: int = 0) -> "Structure":
        groups = (*common, *(group for branch in branches for group in branch))
        return cls(groups, tuple(Branch(len(branch)) for branch in branches), electric)

    def shifted(self, shifts: Iterable[int]) -> "Structure":
        moved = (replace(branch, shift=shift) for branch, shift in zip(self.branches, shifts, strict=True))
        return replace(self, branches=tuple(moved))

    @property
    def common(self) -> range:
        return range(len(self.groups) - sum(branch.length for branch in self.branches))

    @property
    def forks(self) -> list[range]:
        """The places of each branch's own groups."""
        edges = accumulate((branch.length for branch in self.branches), initial=len(self.common))
        return [range(start, end) for start, end in pairwise(edges)]

    @property
    def chains(self) -> list[list[int]]:
        """The groups from the first shaft to the spindle, through each branch."""
        return [[*self.common, *fork] for fork in self.forks or [range(0)]]

    @property
    def shifts(self) -> list[int]:
        return [branch.shift for branch in self.branches] or [0]

    @property
    def slow(self) -> int:
        """The chain that gives the lowest speed."""
        return self.shifts.index(0)

    def at(self, places: Iterable[int]) -> tuple[Group, ...]:
        return tuple(self.groups[place] for place in places)

    @property
    def motor_group(self) -> tuple[Group, ...]:
        return (Group(2, self.electric),) if self.electric else ()

    @property
    def sizes(self) -> tuple[int, ...]:
        return tuple(group.size for group in self.groups)

    @property
    def combinations(self) -> int:
        return sum(math.prod(group.size for group in self.motor_group + self.at(chain)) for chain in self.chains)

    def paths(self) -> tuple[Path, ...]:
        return _paths(self)

    @property
    def levels(self) -> set[int]:
        return {path.level for path in self.paths()}

    @property
    def widest(self) -> Group:
        return max(self.groups + self.motor_group, key=lambda group: group.intervals)

    @property
    def widest_geared(self) -> Group:
        return max(self.groups, key=lambda group: group.intervals)

    @property
    def _neighbours(self) -> list[tuple[Group, Group]]:
        """Each switched group with the next one toward the spindle."""
        switched = ([group for group in self.at(chain) if group.size > 1] for chain in self.chains)
        return [neighbours for chain in switched for neighbours in pairwise(chain)]

    @property
    def sizes_fall(self) -> bool:
        return all(near.size >= far.size for near, far in self._neighbours)

    @property
    def characteristics_rise(self) -> bool:
        return all(near.characteristic <= far.characteristic for near, far in self._neighbours)

    @property
    def is_fan(self) -> bool:
        return self.sizes_fall and self.characteristics_rise

    @property
    def deepening(self) -> list[tuple[int, int]]:
        """Neighbours of which the second should reduce no less. A branch's total is forced, so each starts afresh."""
        return [neighbours for run in (self.common, *self.forks) for neighbours in pairwise(run)]

    def too_wide(self, step: int, method: Method) -> list[int]:
        return [place for place, group in enumerate(self.groups) if group.intervals * step > method.rays.widest_steps]

    def __str__(self) -> str:
        factors = [str(group) for group in self.motor_group + self.at(self.common)]
        terms = ["·".join(map(str, self.at(fork))) or "1" for fork in self.forks]
        return "·".join(factors + ([f"({'+'.join(terms)})"] if terms else []))


@lru_cache(maxsize=256)
def _paths(structure: Structure) -> tuple[Path, ...]:
    paths = []
    for branch, (chain, shift) in enumerate(zip(structure.chains, structure.shifts, strict=True)):
        groups = structure.at(chain)
        for fast, *choices in product(range(2 if structure.electric else 1), *(range(each.size) for each in groups)):
            rise = sum(group.characteristic * pair for group, pair in zip(groups, choices, strict=True))
            pairs = tuple(zip(chain, choices, strict=True))
            paths.append(Path(shift + fast * structure.electric + rise, bool(fast), branch, pairs))
    return tuple(paths)
