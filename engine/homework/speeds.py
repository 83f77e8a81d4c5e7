"""The series of speeds in a paper, numbered or listed."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from content.homework import homework
from content.limits import limits
from engine.homework.candidate import Candidate
from engine.homework.paper import CELL, Line
from engine.kinematics.series import term_index
from engine.notation.symbols import DECIMAL, any_word
from engine.notation.written import number_of


def series_in(lines: Sequence[Line]) -> list[Candidate]:
    of_actual = _of_actual_speeds(lines)
    found = [*_numbered_series(lines, of_actual), *_listed_series(lines, of_actual)]
    return sorted(found, key=lambda each: each.lines[0])


def _numbered_series(lines: Sequence[Line], of_actual: set[int]) -> Iterator[Candidate]:
    runs: list[list[tuple[float, int]]] = []
    adopting = {line.number for line in lines if line.mentions("adopt")}
    for number, value, line in _numbered_speeds(lines):
        if number == 1:
            runs.append([])
        if runs and len(runs[-1]) <= number <= len(runs[-1]) + 1 and (number > len(runs[-1]) or line in adopting):
            runs[-1][number - 1 :] = [(value, line)]
    for run in runs:
        values, numbers = zip(*run, strict=True)
        if len(run) > 2 and values[0] < values[-1]:
            yield Candidate("; ".join(f"{value:g}" for value in values), numbers, numbers[0] not in of_actual)


def _of_actual_speeds(lines: Sequence[Line]) -> set[int]:
    """Lines that say so, or that stand under a heading which does."""
    headed = {line.number for before, line in pairwise(lines) if before.mentions("actual") and not before.chains}
    return headed | {line.number for line in lines if line.mentions("actual")}


def _numbered_speeds(lines: Sequence[Line]) -> Iterator[tuple[int, float, int]]:
    """`n3 = 100`, or a table's `n3` with its value in the next cell or on the next line."""
    for line, following in pairwise([*lines, lines[-1]] if lines else []):
        for chain in line.chains:
            # An actual speed comes of a chain of pairs; a term of the series is stated, or multiplied by φ.
            is_actual = any(side.is_numeric and "/" in side.text for side in chain.sides)
            if (named := re.fullmatch(r"n(\d\d?)", chain.name)) and chain.result and not is_actual:
                yield int(named[1]), _adopted(line, following) or chain.result, line.number
        for cell in re.finditer(rf"(?:^|{CELL}) ?n_?(\d\d?) ?{CELL} ?({DECIMAL}) ?(?={CELL}|$)", line.plain):
            yield int(cell[1]), number_of(cell[2]), line.number
        if (alone := re.fullmatch(r"n_?(\d\d?)", line.plain)) and re.fullmatch(DECIMAL, following.plain):
            yield int(alone[1]), number_of(following.plain), following.number


def _listed_series(lines: Sequence[Line], of_actual: set[int]) -> Iterator[Candidate]:
    for place, line in enumerate(lines):
        before, plain = lines[max(0, place - 1)], line.plain
        for wrapped in lines[place + 1 : place + 4]:
            if not (plain[-1] in ";," and re.match(rf"{DECIMAL}(?:[;,]|\D*$)", wrapped.plain)):
                break
            plain += " " + wrapped.plain
        listed = re.search(
            rf"(?:^|[:={CELL}] ?|\w\w )((?:{DECIMAL}(?:[;,]? | ?{CELL} ?|;)){{3,}}{DECIMAL})\D*(?:- ?1\D*)?$", plain
        )
        values = [number_of(each) for each in re.findall(DECIMAL, listed[1])] if listed else []
        if 0 < len(values) <= limits().typed.list_items and values[0] > 0 and values[-1] > 1.1 * values[0]:
            rises = sum(low < high for low, high in pairwise(values)) >= len(values) - 3
            is_standard = sum(term_index(value) is not None for value in values) >= len(values) / 2
            is_numbering = values[:3] == [1, 2, 3]
            if rises and not is_numbering and (is_standard or line.mentions("series")):
                sure = is_standard and (line.mentions("series") or before.mentions("series"))
                sure &= line.number not in of_actual and not line.mentions("other_series")
                yield Candidate("; ".join(f"{value:g}" for value in values), (line.number,), sure)


def _adopted(line: Line, following: Line) -> float | None:
    """The number in `n2 = 125·1,41 = 176,3, принимаем 180`, on that line or the next."""
    words = line.plain + ("" if following.chains else " " + following.plain)
    found = re.search(rf"{any_word(homework().words['adopt'])}[^\d=]{{0,40}}(?<!\w)({DECIMAL})", words)
    return number_of(found[1]) if found and len(line.chains) == 1 else None
