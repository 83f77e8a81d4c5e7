"""The trains nearest to a ratio.

A train's ratio is a quotient of two halves: the product of its driving wheels over that of its driven ones. With the
halves sorted, each numerator has its nearest denominators on either side of one place, so a heap over those places
yields trains in order of error without trying the rest.
"""

import heapq
import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, permutations

from content.setups import MOST_PAIRS, Quadrant
from engine.kinematics.drive import ratio_of
from engine.setups.train import Train, arranged

_Half = tuple[float, tuple[int, ...]]
# Errors this close, as shares of the ratio, are told apart in exact fractions.
_FLOAT_NOISE = 1e-12


def error_of(train: Train, ratio: Fraction) -> Fraction:
    """As a share of the ratio."""
    return abs(ratio_of(train) / ratio - 1)


def nearest_trains(ratio: Fraction, quadrant: Quadrant, pairs: int, most: int = 1) -> list[Train]:
    """Best first. Trains that differ only in the order of their wheels count as one."""
    stock, worst = Counter(quadrant.wheels), math.inf
    found: set[Train] = set()
    for error, above, below in (
        _by_error(float(ratio), *_halves(quadrant, pairs)) if len(quadrant.wheels) >= 2 * pairs else ()
    ):
        if error > worst + _FLOAT_NOISE or (worst < _FLOAT_NOISE and any(error_of(each, ratio) == 0 for each in found)):
            break
        used = above + below
        if all(used.count(teeth) <= stock[teeth] for teeth in used):
            driving, driven = (used[::2], used[1::2]) if len(quadrant.sums) == 2 else (above, below)
            if train := arranged(driving, driven, quadrant):
                found.add(train)
                worst = min(worst, error) if len(found) >= most else worst
    return sorted(found, key=lambda train: (error_of(train, ratio), sum(map(sum, train)), train))[:most]


def best_trains(ratio: Fraction, quadrant: Quadrant, tolerance: float, most: int = 1) -> list[Train]:
    """Of equal errors the shorter train is better. A third pair is added only to be exact or within the tolerance."""

    def ranked(trains: list[Train]) -> list[Train]:
        return sorted(trains, key=lambda train: (error_of(train, ratio), len(train)))[:most]

    usual = [pairs for pairs in quadrant.pairs if pairs < MOST_PAIRS]
    trains = ranked([train for pairs in usual for train in nearest_trains(ratio, quadrant, pairs, most)])
    error = error_of(trains[0], ratio) if trains else math.inf
    if MOST_PAIRS not in quadrant.pairs or error == 0 or (error <= tolerance and not _may_be_exact(ratio, quadrant)):
        return trains
    longer = nearest_trains(ratio, quadrant, MOST_PAIRS, most)
    return ranked(trains + [train for train in longer if error > tolerance or error_of(train, ratio) == 0])


def exact_train(ratio: Fraction, quadrant: Quadrant) -> Train | None:
    trains = best_trains(ratio, quadrant, tolerance=math.inf) if _may_be_exact(ratio, quadrant) else []
    return next((train for train in trains if ratio_of(train) == ratio), None)


def _may_be_exact(ratio: Fraction, quadrant: Quadrant) -> bool:
    return bool(ratio) and math.prod(quadrant.wheels) % (ratio.numerator * ratio.denominator) == 0


@lru_cache(maxsize=16)
def _halves(quadrant: Quadrant, pairs: int) -> tuple[list[_Half], list[_Half]]:
    """Where the sums rule out most trains, the halves are the pairs that keep them."""
    wheels = sorted(quadrant.wheels)
    if len(quadrant.sums) == 2:
        first, second = (
            {pair for pair in permutations(wheels, 2) if least <= sum(pair) <= most} for least, most in quadrant.sums
        )
        return sorted((a / b, (a, b)) for a, b in first), sorted((d / c, (c, d)) for c, d in second)
    products: list[_Half] = sorted((math.prod(half), half) for half in set(combinations(wheels, pairs)))
    return products, products


def _by_error(
    ratio: float, above: list[_Half], below: list[_Half]
) -> Iterator[tuple[float, tuple[int, ...], tuple[int, ...]]]:
    values = [value for value, _ in below]
    heap = []
    for top, (value, _) in enumerate(above):
        wanted = value / ratio
        place = bisect_left(values, wanted)
        if place:
            heap.append((wanted / values[place - 1] - 1, top, place - 1, -1))
        if place < len(values):
            heap.append((1 - wanted / values[place], top, place, 1))
    heapq.heapify(heap)
    while heap:
        error, top, place, way = heapq.heappop(heap)
        yield error, above[top][1], below[place][1]
        if 0 <= place + way < len(values):
            heapq.heappush(heap, (abs(above[top][0] / ratio / values[place + way] - 1), top, place + way, way))
