"""All the tooth numbers that could serve one group."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from content.tables import Method, limits
from engine.kinematics.drive import Pairs
from engine.kinematics.series import exact
from engine.kinematics.tolerance import Window

# Large sums admit many roundings of each ray; the nearest few are enough and keep the product small.
_ROUNDINGS_BEYOND_ADVICE = 3


@dataclass(frozen=True)
class Sizes:
    """The gears a search may use."""

    fewest: int
    most: int
    largest_sum: int
    triple_gap: int
    roundings: int | None = None

    @classmethod
    def advised(cls, method: Method) -> "Sizes":
        teeth = method.teeth
        return cls(teeth.advised_fewest, teeth.advised_most, teeth.advised_sum, teeth.advised_triple_gap)

    @classmethod
    def without_gap(cls, method: Method) -> "Sizes":
        return replace(cls.advised(method), triple_gap=0)

    @classmethod
    def widest(cls, method: Method) -> "Sizes":
        largest = limits().search.widest_sum
        return cls(method.teeth.fewest, largest, largest, 0, _ROUNDINGS_BEYOND_ADVICE)

    @classmethod
    def ladder(cls, method: Method) -> tuple["Sizes", ...]:
        """From every recommendation kept to only the rules kept."""
        return cls.advised(method), cls.without_gap(method), cls.widest(method)


def triple_gap(pairs: Pairs) -> int:
    """The gap between the two largest gears, on the shaft where it is wider: the block can go on either."""
    shafts = (sorted(gears) for gears in zip(*pairs, strict=True))
    return int(max(gears[-1] - gears[-2] for gears in shafts))


@dataclass(frozen=True)
class Options:
    """Sets of teeth for one group, a row each."""

    pairs: NDArray[np.int64]
    lowest: NDArray[np.int64]
    errors: NDArray[np.float64]
    """ln(pair / ray), a column for each ray."""

    @classmethod
    def of(cls, sets: Sequence[Pairs], rays: tuple[int, ...]) -> "Options":
        pairs = np.array(sets, dtype=np.int64).reshape(len(sets), len(rays), 2)
        errors = np.log(pairs[:, :, 0] / pairs[:, :, 1] / np.array([exact(ray) for ray in rays]))
        return cls(pairs, np.full(len(sets), rays[0]), errors)

    @classmethod
    def merged(cls, parts: Sequence["Options"]) -> "Options":
        """Smallest sums first."""
        whole = cls(
            np.concatenate([part.pairs for part in parts]),
            np.concatenate([part.lowest for part in parts]),
            np.concatenate([part.errors for part in parts]),
        )
        return whole.take(np.lexsort((np.abs(whole.errors).max(axis=1), whole.sums)))

    def __len__(self) -> int:
        return len(self.lowest)

    @cached_property
    def sums(self) -> NDArray[np.int64]:
        return self.pairs[:, 0, 0] + self.pairs[:, 0, 1]

    def take(self, rows: NDArray[np.intp] | NDArray[np.bool_]) -> "Options":
        return Options(self.pairs[rows], self.lowest[rows], self.errors[rows])

    def row(self, index: int) -> Pairs:
        return tuple((driving, driven) for driving, driven in self.pairs[index].tolist())


def exact_windows(rays: tuple[int, ...], tolerance: float) -> tuple[Window, ...]:
    return tuple(Window.around(exact(ray), share=tolerance) for ray in rays)


@lru_cache(maxsize=256)
def options_for(rays: tuple[int, ...], windows: tuple[Window, ...], sizes: Sizes) -> Options:
    sets = [
        pairs
        for total in range(2 * sizes.fewest, sizes.largest_sum + 1)
        for pairs in _sets_with_sum(total, windows, sizes)
    ]
    return Options.merged([Options.of(sets, rays)])


def _sets_with_sum(total: int, windows: tuple[Window, ...], sizes: Sizes) -> Iterator[Pairs]:
    for driving in product(*(_driving_teeth(total, window, sizes) for window in windows)):
        pairs = tuple((teeth, total - teeth) for teeth in driving)
        if len(set(pairs)) == len(pairs) and (len(pairs) != 3 or triple_gap(pairs) >= sizes.triple_gap):
            yield pairs


def _driving_teeth(total: int, window: Window, sizes: Sizes) -> list[int]:
    low, high = (total * ratio / (1 + ratio) for ratio in (window.low, window.high))
    fewest = max(math.ceil(low), sizes.fewest, total - sizes.most)
    most = min(math.floor(high), sizes.most, total - sizes.fewest)
    return sorted(range(fewest, most + 1), key=lambda teeth: abs(2 * teeth - low - high))[: sizes.roundings]
