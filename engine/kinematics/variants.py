"""Finding the structures that give a series."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import permutations, product

from content.limits import limits
from content.method import Method
from engine.kinematics.fork import completions
from engine.kinematics.layout import ANY_SIZE, Layout
from engine.kinematics.series import Shape
from engine.kinematics.structure import Group, Structure

Sizes = tuple[int, ...]

# How many switched groups the fast and the slow branch hold in the forks that the solver tries by itself.
_USUAL_FORKS = ((0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (1, 2))


@dataclass(frozen=True)
class Demand:
    """What a structure has to do."""

    shape: Shape
    electric: int = 0
    layout: Layout | None = None
    combinations: int | None = None
    """The Z that goes with the layout. It exceeds the number of speeds by the overlap."""


def arrangements(count: int, method: Method) -> list[Sizes]:
    """Every order of group sizes with this product; the textbook's comes first: pairs and triples, falling."""
    found = _products(count, method.structure.sizes)
    return sorted(found, key=lambda sizes: (-len(sizes), [-size for size in sizes]))


def kinematic_orders(sizes: Sizes) -> Iterator[Structure]:
    for order in permutations(range(len(sizes))):
        characteristics = {place: math.prod(sizes[other] for other in order[:rank]) for rank, place in enumerate(order)}
        yield Structure(tuple(Group(size, characteristics[place]) for place, size in enumerate(sizes)))


@lru_cache(maxsize=1024)
def workable_structures(demand: Demand, method: Method) -> tuple[Structure, ...]:
    """The simplest class of structures that meets the demand within the ray limits, the textbook's choice first.

    The classes, in order: multiplicative with no more overlap than the arithmetic of Z forces; folded; multiplicative
    with more. Within each, the least overlap.
    """
    finder = _Finder(demand, method, widest=method.rays.widest_steps // demand.shape.step)
    for structures in finder.classes():
        if found := [each for each in structures if not demand.layout or demand.layout.admits(each)]:
            return tuple(sorted(found, key=_textbook_order))
    return ()


def _textbook_order(structure: Structure) -> tuple[object, ...]:
    return (
        not structure.is_fan,
        sum(branch.length for branch in structure.branches),
        min((sum(group.size for group in structure.at(fork)) for fork in structure.forks), default=0),
        -len(structure.common),
        [-group.size for group in structure.groups],
        [-group.characteristic for group in structure.groups],
    )


class _Finder:
    """A set of levels is the bits of an integer here, so that a group's pairs are shifts of it."""

    def __init__(self, demand: Demand, method: Method, widest: int) -> None:
        """`widest` is the most intervals between a group's outer rays."""
        self._demand, self._method, self._widest = demand, method, widest
        self._wanted = sum(1 << level for level in demand.shape.levels)
        self._from_motor = 1 | 1 << demand.electric
        self._motor_speeds = self._from_motor.bit_count()

    def classes(self) -> Iterator[Iterable[Structure]]:
        demand, speeds = self._demand, self._motor_speeds
        if self._from_motor & ~self._wanted:
            return
        totals = [demand.combinations] if demand.combinations else range(limits().task.gear_combinations + 1)
        by_gears = [total // speeds for total in totals if total >= demand.shape.speeds and total % speeds == 0]
        plain = [total for total in by_gears if arrangements(total, self._method)]
        layout = demand.layout
        if layout and layout.branches:
            lengths = [len(branch) for branch in layout.branches]
            forks = dict.fromkeys([(lengths[0], lengths[1]), (lengths[1], lengths[0])])
            yield from (self._folded(total, forks) for total in by_gears)
            return
        # 3·3·3 gives only odd numbers of speeds, so arithmetic alone forces Z = 26 up to 32 combinations.
        unlimited = _Finder(demand, self._method, widest=demand.shape.span)
        if len(plain) > 1 and not any(unlimited._multiplicative(plain[0])):
            del plain[0]
        yield from map(self._multiplicative, plain[:1])
        yield from (self._folded(total, _USUAL_FORKS) for total in by_gears if not layout)
        yield from map(self._multiplicative, plain[1:])

    def _multiplicative(self, total: int) -> Iterator[Structure]:
        for sizes in self._common_sizes(total):
            for groups, reached in self._fans(self._from_motor, sizes):
                if reached == self._wanted:
                    yield Structure(groups, electric=self._demand.electric)

    def _common_sizes(self, total: int) -> list[Sizes]:
        layout, most = self._demand.layout, limits().task.groups
        lengths = [len(layout.common) - (self._motor_speeds - 1)] if layout else range(1, most + 1)
        every = arrangements(total, self._method) if total > 1 else [()]  # the motor may be the only common group
        return [sizes for sizes in every if len(sizes) in lengths]

    def _folded(self, total: int, forks: Iterable[tuple[int, int]]) -> Iterator[Structure]:
        allowed = self._method.structure.sizes
        for in_fast, in_slow in forks:
            for fast, slow in product(product(allowed, repeat=in_fast), product(allowed, repeat=in_slow)):
                shared, rest = divmod(total, math.prod(fast) + math.prod(slow))
                for common in self._common_sizes(shared) if rest == 0 else ():
                    if len(common) + in_fast + in_slow <= limits().task.groups:
                        yield from self._forks_of(common, fast, slow)

    def _forks_of(self, common: Sizes, fast: Sizes, slow: Sizes) -> Iterator[Structure]:
        wanted, demand = self._wanted, self._demand
        for shared, reached in self._fans(self._from_motor, common):
            for (short, upper), (long, lower) in product(self._fans(reached, fast), self._fans(reached, slow)):
                shift = wanted.bit_length() - upper.bit_length()
                if shift and lower != wanted and lower | upper << shift == wanted:
                    bare = Structure.folded(shared, (short, long), demand.electric).shifted((shift, 0))
                    if whole := next(completions(bare, demand.shape.step, self._method), None):
                        yield whole

    def _fans(self, reached: int, sizes: Sizes, least: int = 1) -> Iterator[tuple[tuple[Group, ...], int]]:
        """Rising characteristics for these sizes that step over no wanted level and land on no other."""
        if not sizes:
            yield (), reached
            return
        missing = self._wanted & ~reached
        widest = self._widest // (sizes[0] - 1)
        for characteristic in range(least, min(widest, (missing & -missing).bit_length() - 1) + 1):
            grown = 0
            for pair in range(sizes[0]):
                grown |= reached << pair * characteristic
            if not grown & ~self._wanted:
                for rest, levels in self._fans(grown, sizes[1:], characteristic):
                    yield (Group(sizes[0], characteristic), *rest), levels


def layout_totals(layout: Layout, method: Method) -> set[int]:
    """Every Z that a layout can have."""

    def products(slots: Sizes) -> set[int]:
        allowed = method.structure.sizes
        choices = ([each for each in allowed if size in (ANY_SIZE, each)] for size in slots)
        return set(map(math.prod, product(*choices)))

    sums = set(map(sum, product(*map(products, layout.branches)))) if layout.branches else {1}
    return {common * forked for common in products(layout.common) for forked in sums}


def _products(count: int, sizes: range) -> list[Sizes]:
    whole = [(count,)] if count in sizes else []
    divisors = [size for size in sizes if size < count and count % size == 0]
    return whole + [(size, *rest) for size in divisors for rest in _products(count // size, sizes)]
