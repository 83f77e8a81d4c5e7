"""The two branches of a folded drive: where their speeds lie, and what they need to get there."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, product

from content.limits import limits
from content.method import Method
from engine.kinematics.structure import FIXED_PAIR, Group, Structure


def turns_one_way(structure: Structure) -> bool:
    """Every mesh reverses the rotation."""
    return len({branch.length % 2 for branch in structure.branches}) <= 1


def share_centre_distance(structure: Structure) -> tuple[int, int] | None:
    """Two groups that join the same two axes: a back gear beside a direct clutch, or one group in each branch."""
    if sorted(branch.length for branch in structure.branches) not in ([0, 2], [1, 1]):
        return None
    return len(structure.common), len(structure.common) + 1


def placements(structure: Structure, levels: Collection[int]) -> list[Structure]:
    """Each way to set the branches on the series so that they give just these levels; the longer one slow first."""
    if not structure.branches:
        return [structure] if structure.levels == set(levels) else []
    unshifted = structure.shifted((0, 0)).paths()
    own = [{path.level for path in unshifted if path.branch == branch} for branch in (0, 1)]
    bulk = [(branch.length, len(own[place]), place) for place, branch in enumerate(structure.branches)]
    return [
        structure.shifted((shift, 0) if slow else (0, shift))
        for slow in sorted((0, 1), key=bulk.__getitem__, reverse=True)
        for shift in range(max(levels), 0, -1)
        if own[slow] | {level + shift for level in own[1 - slow]} == set(levels)
    ]


def lowest_ray_span(groups: Sequence[Group], step: int, method: Method) -> tuple[int, int]:
    """The least and the most that the groups' lowest rays can add up to, in R40 steps."""
    rays = method.rays
    return len(groups) * rays.lowest_steps, sum(rays.highest_steps - group.intervals * step for group in groups)


def slow_branch_span(structure: Structure, step: int, method: Method) -> range:
    """The sums of the slow branch's lowest rays that the fast branch can stand its shift above."""
    spans = [lowest_ray_span(structure.at(fork), step, method) for fork in structure.forks] or [(0, 0)]
    moved = [
        (low - shift * step, high - shift * step) for (low, high), shift in zip(spans, structure.shifts, strict=True)
    ]
    return range(max(low for low, _ in moved), min(high for _, high in moved) + 1)


def completions(structure: Structure, step: int, method: Method) -> Iterator[Structure]:
    """The fork with a slow branch longer than the fast one by an even number of meshes; shortest first.

    The fast branch is a direct clutch or a transfer pair unless it has groups. The slow one is filled up with fixed
    pairs, in every order. Only forks whose rays can span the shift are given.
    """
    if not structure.branches:
        yield structure
        return
    switched = [[group for group in structure.at(fork) if group.size > 1] for fork in structure.forks]
    slow, fast = switched[structure.slow], switched[1 - structure.slow]
    lengths = range(max(2, len(slow)), limits().task.branch_meshes + 1)
    for length, short in product(lengths, [fast] if fast else [[], [FIXED_PAIR]]):
        if length > len(short) and (length - len(short)) % 2 == 0:
            for long in _padded(slow, length):
                branches = (short, long) if structure.slow else (long, short)
                whole = Structure.folded(structure.at(structure.common), branches, structure.electric)
                if slow_branch_span(whole := whole.shifted(structure.shifts), step, method):
                    yield whole


def _padded(groups: Sequence[Group], length: int) -> Iterator[list[Group]]:
    """The groups last, to begin with: they reduce the most."""
    for places in reversed(list(combinations(range(length), len(groups)))):
        placed = dict(zip(places, groups, strict=True))
        yield [placed.get(place, FIXED_PAIR) for place in range(length)]
