"""The pairs of wheels in a paper, in runs that may be groups."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from content.homework import homework
from engine.homework.candidate import Candidate
from engine.homework.paper import Line, is_named
from engine.kinematics.drive import Pair, show_pairs
from engine.kinematics.series import term_index
from engine.notation.symbols import any_word

PAIR = re.compile(r"(?<![\d.,*/^])(?<![*/] )(\d{2,3}) ?[/:] ?(\d{2,3})(?![\d*/^]|[.,]\d| [*/])")
_WHEELS = range(10, 200)
_LEAST_SUM = 34
_LONGEST_GAP = 3
_NEAR_SUMS = 1.1


@dataclass(frozen=True)
class Wheels:
    pairs: tuple[Pair, ...]
    lines: tuple[int, ...]

    @property
    def candidate(self) -> Candidate:
        return Candidate(show_pairs(self.pairs), self.lines)


def runs_of_pairs(lines: Sequence[Line]) -> list[tuple[Wheels, bool]]:
    """A line that names a group, or that lists several pairs, starts a new run; so does a paragraph of words.

    With each run, whether it is headed as a group.
    """
    runs: list[tuple[list[tuple[Pair, int]], bool]] = [([], False)]
    idle = 0
    for line in lines:
        pairs, names_a_group = _pairs_in(line), line.mentions("group")
        idle = 0 if line.chains or pairs else idle + 1
        if names_a_group or len(pairs) > 1 or idle > _LONGEST_GAP:
            is_listed = len(pairs) > 1 and _is_one_group(line, pairs, is_headed=not runs[-1][0] and runs[-1][1])
            runs.append(([], is_listed or (names_a_group and len(pairs) < 2)))
        runs[-1][0].extend(
            (pair, line.number) for pair in pairs if pair not in [each for each, _ in runs[-1][0]] or len(pairs) > 1
        )
        if len(pairs) > 1:
            runs.append(([], False))
    of_ratios = {chain.line for line in lines for chain in line.chains if any("/" in side.text for side in chain.sides)}
    of_groups = {line.number for line in lines if line.mentions("group")} - of_ratios
    sure = [(run if {line for _, line in run} <= of_groups else _surely_teeth(run), headed) for run, headed in runs]
    found = [(Wheels(*zip(*run, strict=True)), headed) for run, headed in sure if run]
    return found + [(run, False) for run in _numbered_wheels(lines)]


def _numbered_wheels(lines: Sequence[Line]) -> Iterator[Wheels]:
    """z1 drives z2, z3 drives z4, and so on. The last value of each counts, since they are often scaled up."""
    named = (
        (re.fullmatch(r"z(\d\d?)", each.name), each) for line in lines for each in line.chains if each.result in _WHEELS
    )
    teeth = {int(name[1]): (int(each.result or 0), each.line) for name, each in named if name}
    if len(teeth) > 3 and not len(teeth) % 2 and sorted(teeth) == list(range(1, len(teeth) + 1)):
        odd = range(1, len(teeth), 2)
        yield Wheels(tuple((teeth[n][0], teeth[n + 1][0]) for n in odd), tuple(teeth[n + 1][1] for n in odd))


def _is_one_group(line: Line, pairs: Sequence[Pair], *, is_headed: bool) -> bool:
    """Pairs of far different sums may be a chain from shaft to shaft, unless the line names one group."""
    if re.search(rf"{any_word(homework().words['group'])} ?№? ?\w{{1,3}}\b(?!/)", line.plain):
        return True
    sums = [sum(pair) for pair in pairs]
    return (is_headed or line.mentions("group") or line.mentions("teeth")) and max(sums) <= _NEAR_SUMS * min(sums)


def _pairs_in(line: Line) -> list[Pair]:
    """None from a line of pulleys, of simple fractions for the ratios, or of wheels with different modules."""
    modules = {each.sides[-1].number for each in line.chains if is_named(each.name, homework().names["module"])}
    if line.mentions("belt") or "ø" in line.plain or line.mentions("other_pairs") or len(modules) > 1:
        return []
    pairs = [(int(a), int(b)) for a, b in PAIR.findall(line.plain) if min(int(a), int(b)) in _WHEELS]
    return pairs if any(sum(pair) >= _LEAST_SUM for pair in pairs) else []


def _surely_teeth(run: list[tuple[Pair, int]]) -> list[tuple[Pair, int]]:
    """Two standard numbers may be the speeds of a ray, unless their sum is another pair's too."""
    sums = [sum(pair) for pair, _ in run]
    one_line = len({line for _, line in run}) == 1 and len(run) > 1
    return [
        (pair, line)
        for pair, line in run
        if sums.count(sum(pair)) > 1
        or (max(pair) in _WHEELS and None in map(term_index, pair))
        or (one_line and any(None in map(term_index, other) for other, _ in run))
    ]
