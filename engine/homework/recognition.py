"""What a paper says of its gearbox, as the answers that the lesson's steps would read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from propcache.api import cached_property

from content.homework import homework
from content.limits import limits
from content.vocabulary import vocabulary
from engine.homework.paper import CELL, Chain, Line, is_named
from engine.homework.rounding import conversions
from engine.kinematics.drive import Pair, show_pairs
from engine.kinematics.series import term_index
from engine.notation.symbols import DECIMAL, any_word
from engine.notation.written import number_of

_GIVENS = ("count", "phi", "nmin", "nmax", "speed_range", "motor")
_WRITTEN_AS = {
    "count": "Z",
    "phi": "φ",
    "nmin": "nmin",
    "nmax": "nmax",
    "speed_range": "Rn",
    "motor": "motor",
    "power": "N",
}
_GROUP = r"\d ?\(\d+(?:[.,]5)?\)"
_FORMULA = re.compile(rf"{_GROUP}(?:[ *xх]*(?:{_GROUP}|\((?:[\d(), .*]|м|m)+\+(?:[\d(), .*]|м|m)+\)))*")
_SIZES = re.compile(r"[2-4](?: ?[*xх] ?[2-4]){1,5}")
_PAIR = re.compile(r"(?<![\d.,*/^])(?<![*/] )(\d{2,3}) ?[/:] ?(\d{2,3})(?![\d*/^]|[.,]\d| [*/])")
_WHEELS = range(10, 200)
_LEAST_SUM = 34
_LONGEST_GAP = 3
_NEAR_SUMS = 1.1


@dataclass(frozen=True)
class Candidate:
    typed: str
    lines: tuple[int, ...]
    """Of each item, or one for the whole."""
    sure: bool = True
    """Whether it is certainly meant as this answer, so that it may be called wrong."""


@dataclass(frozen=True)
class Wheels:
    pairs: tuple[Pair, ...]
    lines: tuple[int, ...]

    @property
    def candidate(self) -> Candidate:
        return Candidate(show_pairs(self.pairs), self.lines)


@dataclass(frozen=True)
class Recognised:
    lines: Sequence[Line]

    @cached_property
    def chains(self) -> list[Chain]:
        return [chain for line in self.lines for chain in line.chains]

    def results(self, names: str) -> list[Chain]:
        return [
            each for each in self.chains if each.result is not None and is_named(each.name, homework().names[names])
        ]

    @cached_property
    def givens(self) -> dict[str, tuple[str, int]]:
        """The first plain value of each kind, as the lesson would have it typed, and its line."""
        found: dict[str, tuple[str, int]] = {}
        for chain in (chain for line in self.lines if not line.mentions("other_givens") for chain in line.chains):
            side, kind = chain.sides[0], _kind_of_given(chain.name)
            is_plain = (
                len(chain.sides) == 1 and side.tree and re.fullmatch(rf"{DECIMAL}(?: ?[-/] ?{DECIMAL})?", side.text)
            )
            if kind == "speed_range" and not self._may_be_the_range(chain):
                continue
            if kind and is_plain and side.sure and chain.line < self._givens_end:
                found.setdefault(kind, (f"{_WRITTEN_AS[kind]}={side.text}", chain.line))
        return found

    @cached_property
    def _givens_end(self) -> float:
        """Further on, Z is a count of teeth and n₁ a shaft's speed."""
        later = [each.lines[-1] + 1 for each in self.series[:1]] + [run.lines[0] for run in self._runs[:1]]
        return min(later, default=float("inf"))

    @cached_property
    def series(self) -> list[Candidate]:
        return sorted([*self._numbered_series(), *self._listed_series()], key=lambda each: each.lines[0])

    def _numbered_series(self) -> Iterator[Candidate]:
        runs: list[list[tuple[float, int]]] = []
        adopting = {line.number for line in self.lines if line.mentions("adopt")}
        for number, value, line in self._numbered_speeds():
            if number == 1:
                runs.append([])
            if runs and len(runs[-1]) <= number <= len(runs[-1]) + 1 and (number > len(runs[-1]) or line in adopting):
                runs[-1][number - 1 :] = [(value, line)]
        for run in runs:
            values, lines = zip(*run, strict=True)
            if len(run) > 2 and values[0] < values[-1]:
                yield Candidate(
                    "; ".join(f"{value:g}" for value in values), lines, lines[0] not in self._of_actual_speeds
                )

    @cached_property
    def _of_actual_speeds(self) -> set[int]:
        """Lines that say so, or that stand under a heading which does."""
        headed = {
            line.number for before, line in pairwise(self.lines) if before.mentions("actual") and not before.chains
        }
        return headed | {line.number for line in self.lines if line.mentions("actual")}

    def _numbered_speeds(self) -> Iterator[tuple[int, float, int]]:
        """`n3 = 100`, or a table's `n3` with its value in the next cell or on the next line."""
        for line, following in pairwise([*self.lines, self.lines[-1]] if self.lines else []):
            for chain in line.chains:
                # An actual speed comes of a chain of pairs; a term of the series is stated, or multiplied by φ.
                is_actual = any(side.is_numeric and "/" in side.text for side in chain.sides)
                if (named := re.fullmatch(r"n(\d\d?)", chain.name)) and chain.result and not is_actual:
                    yield int(named[1]), _adopted(line, following) or chain.result, line.number
            for cell in re.finditer(rf"(?:^|{CELL}) ?n_?(\d\d?) ?{CELL} ?({DECIMAL}) ?(?={CELL}|$)", line.plain):
                yield int(cell[1]), number_of(cell[2]), line.number
            if (alone := re.fullmatch(r"n_?(\d\d?)", line.plain)) and re.fullmatch(DECIMAL, following.plain):
                yield int(alone[1]), number_of(following.plain), following.number

    def _listed_series(self) -> Iterator[Candidate]:
        for place, line in enumerate(self.lines):
            before, plain = self.lines[max(0, place - 1)], line.plain
            for wrapped in self.lines[place + 1 : place + 4]:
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
                    sure &= line.number not in self._of_actual_speeds and not line.mentions("other_series")
                    yield Candidate("; ".join(f"{value:g}" for value in values), (line.number,), sure)

    def phis(self) -> list[Candidate]:
        named = [each for each in self.chains if each.name.startswith("φ") and each.result]
        return [Candidate(f"{each.result:g}", (each.line,), sure=False) for each in named]

    def ranges(self) -> list[Candidate]:
        ranges = filter(self._may_be_the_range, self.results("range"))
        return [Candidate(f"{each.result:g}", (each.line,)) for each in ranges]

    def _may_be_the_range(self, chain: Chain) -> bool:
        """And not a group's range, or a diameter."""
        return chain.line not in self._of_groups and not any(conversions(chain.sides[-1]))

    @cached_property
    def _of_groups(self) -> set[int]:
        return {line.number for line in self.lines if line.mentions("group")}

    @cached_property
    def formulas(self) -> list[Candidate]:
        """A paper may list several to choose from. Only one that stands alone is certainly its own."""
        written = [(re.sub(r"(?<![\w.,])([2-4])_(\d\d?)", r"\1(\2)", line.plain), line) for line in self.lines]
        found = [(match[0], line.number) for plain, line in written for match in _FORMULA.finditer(plain)]
        # Textbooks lower either a group's characteristic or its place in the order of switching.
        doubtful = {line.number for plain, line in written if plain != line.plain or line.mentions("reject")}
        whole = {
            re.sub(r"(?<=\))[ *xх]*(?=[\d(])", "*", typed).replace(" ", ""): line for typed, line in reversed(found)
        }
        most = max((typed.count("(") for typed in whole), default=0)
        own = sorted(
            ((typed, line) for typed, line in whole.items() if typed.count("(") == most), key=lambda each: each[1]
        )
        return [
            Candidate(typed, (line,), sure=len(own) == 1 and most > 1 and line not in doubtful) for typed, line in own
        ]

    @cached_property
    def sizes(self) -> tuple[int, ...]:
        stated = (side.text for chain in self.chains if chain.name in ("z", "zn") for side in chain.sides)
        written = next((each for each in stated if _SIZES.fullmatch(each)), "")
        sizes = re.findall(r"(\d)\(", self.formulas[0].typed) if self.formulas else re.findall(r"\d", written)
        return tuple(map(int, sizes))

    def rays(self) -> list[Candidate]:
        number = r"-?\d+(?:[.,]\d+)?"
        stated = ((line, re.search(rf": ?({number}(?:[;,]? {number})*)\.?$", line.plain)) for line in self.lines)
        # With no minus the numbers may as well count rays or intervals.
        return [
            Candidate(found[1], (line.number,))
            for line, found in stated
            if found and "-" in found[1] and line.mentions("rays")
        ]

    def links(self) -> list[Candidate]:
        """From the motor to the first shaft. None is sure: the same figures may describe a base machine."""
        balances = (
            side.text for each in self.chains if each.name.startswith("n") for side in each.sides if "/" in side.text
        )
        slip = next((match[0] for each in balances if (match := re.search(r"0[.,]9[5-9]\d?(?!\d)", each))), "")
        found = []
        for line in self.lines:
            marks = "ремень " if line.mentions("belt") or "ø" in line.plain else ""
            diameters = [
                f"{each.result:g}"
                for each in line.chains
                if each.result and is_named(each.name, homework().names["pulley"])
            ]
            if marks and len(diameters) == 2:
                found.append(Candidate(f"{marks}{'/'.join(diameters)} {slip}", (line.number,), sure=False))
            elif (marks or re.search(any_word(vocabulary().before["motor"]), line.plain)) and (
                pair := _PAIR.search(line.plain)
            ):
                found.append(
                    Candidate(f"{marks}{pair[1]}/{pair[2]} {slip if marks else ''}", (line.number,), sure=False)
                )
        return found

    @cached_property
    def groups(self) -> list[Wheels]:
        """Pairs that certainly share two shafts. A run of pairs is cut by the formula's sizes where they add up."""
        groups, count = [], sum(self.sizes)
        for run in self._runs:
            if len(self.sizes) > 1 and len(run.pairs) in (count, count + 1) and len(run.pairs) > max(self.sizes):
                edges = accumulate(self.sizes, initial=len(run.pairs) - count)
                groups += [Wheels(run.pairs[a:b], run.lines[a:b]) for a, b in pairwise(edges)]
            elif run in self._headed and len(run.pairs) <= max(self.sizes, default=4):
                groups.append(run)
        return groups

    @cached_property
    def _runs(self) -> list[Wheels]:
        return [run for run, _ in self._runs_with_headings]

    @cached_property
    def _headed(self) -> list[Wheels]:
        return [run for run, headed in self._runs_with_headings if headed]

    @cached_property
    def _runs_with_headings(self) -> list[tuple[Wheels, bool]]:
        """A line that names a group, or that lists several pairs, starts a new run; so does a paragraph of words."""
        runs: list[tuple[list[tuple[Pair, int]], bool]] = [([], False)]
        idle = 0
        for line in self.lines:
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
        of_ratios = {chain.line for chain in self.chains if any("/" in side.text for side in chain.sides)}
        of_groups = self._of_groups - of_ratios
        sure = [(run if {line for _, line in run} <= of_groups else _surely_teeth(run), headed) for run, headed in runs]
        found = [(Wheels(*zip(*run, strict=True)), headed) for run, headed in sure if run]
        return found + [(run, False) for run in self._numbered_wheels()]

    def _numbered_wheels(self) -> Iterator[Wheels]:
        """z1 drives z2, z3 drives z4, and so on. The last value of each counts, since they are often scaled up."""
        named = ((re.fullmatch(r"z(\d\d?)", each.name), each) for each in self.chains if each.result in _WHEELS)
        teeth = {int(name[1]): (int(each.result or 0), each.line) for name, each in named if name}
        if len(teeth) > 3 and not len(teeth) % 2 and sorted(teeth) == list(range(1, len(teeth) + 1)):
            odd = range(1, len(teeth), 2)
            yield Wheels(tuple((teeth[n][0], teeth[n + 1][0]) for n in odd), tuple(teeth[n + 1][1] for n in odd))


def _adopted(line: Line, following: Line) -> float | None:
    """The number in `n2 = 125·1,41 = 176,3, принимаем 180`, on that line or the next."""
    words = line.plain + ("" if following.chains else " " + following.plain)
    found = re.search(rf"{any_word(homework().words['adopt'])}[^\d=]{{0,40}}(?<!\w)({DECIMAL})", words)
    return number_of(found[1]) if found and len(line.chains) == 1 else None


def _is_one_group(line: Line, pairs: Sequence[Pair], *, is_headed: bool) -> bool:
    """Pairs of far different sums may be a chain from shaft to shaft, unless the line names one group."""
    if re.search(rf"{any_word(homework().words['group'])} ?№? ?\w{{1,3}}\b(?!/)", line.plain):
        return True
    sums = [sum(pair) for pair in pairs]
    return (is_headed or line.mentions("group") or line.mentions("teeth")) and max(sums) <= _NEAR_SUMS * min(sums)


def _kind_of_given(name: str) -> str | None:
    if name.startswith("N"):
        return "power" if is_named(name[1:], ["", "э", "эл", "дв", "ел"]) else None
    # In a paper, a bare R or D is more often something else.
    patterns = {kind: vocabulary().before[kind] for kind in _GIVENS} | {
        "phi": ("φ",),
        "speed_range": homework().names["range"],
    }
    return next((kind for kind, own in patterns.items() if is_named(name, own)), None)


def _pairs_in(line: Line) -> list[Pair]:
    """None from a line of pulleys, of simple fractions for the ratios, or of wheels with different modules."""
    modules = {each.sides[-1].number for each in line.chains if is_named(each.name, homework().names["module"])}
    if line.mentions("belt") or "ø" in line.plain or line.mentions("other_pairs") or len(modules) > 1:
        return []
    pairs = [(int(a), int(b)) for a, b in _PAIR.findall(line.plain) if min(int(a), int(b)) in _WHEELS]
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
