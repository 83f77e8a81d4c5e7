"""Verifying each chain of equalities, and following its result into the later ones."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from content.homework import homework
from content.series import preferred_numbers
from engine.findings import Finding, UnreadableError, remark, wrong
from engine.homework import rounding
from engine.homework.flattened import restorations
from engine.homework.loose import other_meanings, starts_with_a_span
from engine.homework.paper import Chain, Line, Side, name_key
from engine.homework.rounding import Value
from engine.kinematics.series import exact, term_index
from engine.notation.written import Node, evaluate, leaves, number_of, parse, sign_of, substitutions, terms
from engine.text import Quote, decimal, power

# A number of few digits is taken for an earlier result only this near to it, or when its name stands in the formula.
_NEAR_LINES = 6
_TELLING_DIGITS = 3
_SPAN = re.compile(r"[\d.,]+ ?(?:÷|\.\.\.) ?[\d.,]+\D*")


@dataclass(frozen=True)
class _Result:
    line: int
    name: str
    written: float
    digits: int
    unrounded: float
    is_computed: bool
    slip: int | None = None
    """The line of the mistake that it holds or inherits."""


@dataclass
class Arithmetic:
    keeps_layout: bool
    findings: list[tuple[int, Finding]] = field(default_factory=list)
    checked: int = 0
    unread: set[int] = field(default_factory=set)
    """Lines with an equation that could not be verified."""
    _by_name: dict[str, list[_Result]] = field(default_factory=dict)
    _by_value: dict[float, _Result] = field(default_factory=dict)
    _effort: int = 0
    _constants: set[float] = field(default_factory=set)

    def read(self, lines: Sequence[Line]) -> None:
        chains = [chain for line in lines for chain in line.chains]
        if sum(len(chain.sides) > 1 for chain in chains) > homework().limits.calculations:
            raise UnreadableError("check.too_many_calculations", limit=homework().limits.calculations)
        for chain in chains:
            self._chain(chain)

    def _chain(self, chain: Chain) -> None:
        unrounded, verdicts = None, []
        for left, right in pairwise(chain.sides):
            if (step := self._step(chain, left, right)) is not None:
                verdicts.append(step[1])
                unrounded = step[0] * _change_of_units(right.number, chain.result)
        fault = next(filter(None, verdicts), None) or self._other_value(chain)
        slip = chain.line if fault else self._inherited(chain) if verdicts else None
        if fault:
            self.findings.append((chain.line, fault))
        elif slip:
            self.findings.append((chain.line, remark("check.consequence", line=slip)))
        self.checked += bool(verdicts)
        if self._is_unread(chain, len(verdicts)):
            self.unread.add(chain.line)
        self._remember(chain, unrounded, slip)

    def _other_value(self, chain: Chain) -> Finding | None:
        """A formula's name replaced by a number that is not its value. Only for computed names with an index."""
        for letters, numbers in pairwise(chain.sides):
            if letters.tree and letters.names and numbers.tree and numbers.is_numeric and numbers.sure:
                for name, number in substitutions(letters.tree, numbers.tree):
                    known, value = self._sole_value(name_key(name)), number_of(number)
                    if known and known.is_computed and _is_indexed(name) and not _stands_for(value, number, known):
                        return wrong(
                            "check.other_value",
                            name=Quote(_pretty(name)),
                            value=value,
                            own=known.written,
                            line=known.line,
                        )
        return None

    def _is_unread(self, chain: Chain, verified: int) -> bool:
        """A value, a pair or a formula in letters states something and calculates nothing."""
        garbled = any(side.tree is None and not _SPAN.fullmatch(side.text) for side in chain.sides)
        calculates = any(_calculates(left) and right.is_numeric for left, right in pairwise(chain.sides))
        calculates |= chain.sides[0].number is not None and any(
            _calculates(each) and each.is_numeric for each in chain.sides[1:2]
        )
        return garbled or (calculates and not verified)

    def _step(self, chain: Chain, left: Side, right: Side) -> tuple[float, Finding | None] | None:
        """What the left side gives, and the fault if the right one differs. None where nothing can be said."""
        if left.number is not None and _calculates(right) and right.is_numeric and left is chain.sides[0]:
            left, right = right, left
        if not (_calculates(left) and right.is_numeric) or (left.names and right.number is None):
            return None
        if left.names and not all(self._sole_value(name) for name in left.names):
            return None
        likely, written = self._likely(left), self._likely(right)

        def fitting(trues: list[Value], results: list[Value]) -> Value | None:
            factors = (1, *rounding.conversions(right))
            tried = (true.times(factor) for true in trues for factor in factors)
            return next(
                (true for true in tried for each in results if rounding.agrees(true, right, each, chain.name)), None
            )

        if true := fitting(likely, written):
            return true.nominal, None
        # What fits only by a guess at lost signs is neither accused nor called right.
        if not (likely and written and left.sure and right.sure) or starts_with_a_span(left.text):
            return None
        if any(rounding.is_carried_on(true, right) for true in likely):
            return None
        if fitting(likely + self._possible(chain, left), written + self._possible(chain, right)):
            return None
        true = min(likely, key=lambda each: abs(each.nominal - written[0].nominal))
        if rounding.may_be_adopted(true, right) or rounding.may_be_converted(true, written[0], left, right):
            return None
        fault = self._fault(left, right, true, written[0].nominal)
        return (true.nominal, fault) if fault else None

    def _fault(self, left: Side, right: Side, true: Value, written: float) -> Finding | None:
        values = {
            "side": Quote(_pretty(true.read_as)),
            "true": decimal(true.nominal, 4),
            "written": Quote(_pretty(right.text)),
        }
        if right.number is not None and rounding.is_a_slip_of_the_point(true, written):
            # With letters, the values may have been named in other units.
            return None if left.names else wrong("check.point", **values)
        ratio = true.nominal / written if written else math.inf
        far = homework().rounding.garbled_factor
        if (left.names or not self.keeps_layout) and not 1 / far < ratio < far:
            return None
        if right.number is None:
            return wrong("check.unequal", other=decimal(written, 4), **values)
        is_coarse = (
            rounding.is_rounded(true, right) and abs(true.nominal - written) <= rounding.last_place(right.text) / 2
        )
        return wrong("check.coarse" if is_coarse else "check.arithmetic", **values)

    def _likely(self, side: Side) -> list[Value]:
        if side.number is not None:
            return [Value(side.number, side.number, side.number)]
        readings = self._restorations(side)[0]
        if any(sign in side.text for sign in ("sin", "cos", "tg", "tan")) and "°" not in side.text:
            readings.append(_in_radians(side.text))
        return [*filter(None, map(self._value, readings))]

    def _possible(self, chain: Chain, side: Side) -> list[Value]:
        loose = other_meanings(side.text, starts_a_statement=not chain.name)
        readings = {*loose, *self._restorations(side)[1]} - {side.text}
        return [*filter(None, map(self._value, readings))]

    def _restorations(self, side: Side) -> tuple[list[str], list[str]]:
        if self.keeps_layout or side.number is not None:
            return [side.text], []
        return restorations(side.text, {*self._constants, *_exact_ratios()})

    def _value(self, plain: str) -> Value | None:
        """Each number may stand for the unrounded result it came from, or lie anywhere within its last digit."""
        tree = parse(plain)
        if tree is None:
            return None
        inputs = {id(leaf): self._spread(leaf) for kind in ("number", "name") for leaf in leaves(tree, kind)}
        self._effort += len(inputs) ** 2
        if self._effort > homework().limits.effort:
            raise UnreadableError("file.too_complex")

        def at(moved: int | None, value: float) -> Callable[[Node], float]:
            return lambda leaf: value if id(leaf) == moved else inputs[id(leaf)][0]

        try:
            nominal = low = high = evaluate(tree, at(None, 0))
            largest = max(abs(evaluate(term, at(None, 0))) for term in terms(tree))
        except (ArithmeticError, ValueError):
            return None
        for leaf, (_, *others) in inputs.items():
            with suppress(ArithmeticError, ValueError):
                shifts = [evaluate(tree, at(leaf, other)) - nominal for other in others]
                low, high = low + min([0, *shifts]), high + max([0, *shifts])
        return Value(nominal, low, high, plain, largest) if math.isfinite(low + high) and abs(nominal) < 1e30 else None

    def _spread(self, leaf: Node) -> list[float]:
        written = sign_of(leaf)
        if leaf.data == "name":
            known = self._sole_value(name_key(written))
            return [known.written, known.unrounded, *_exact_of(known.written)] if known else [math.pi]
        value = number_of(written)
        is_standard = _exact_of(value) or term_index(value) is not None
        is_rounded = value % 1 and rounding.significant_digits(written) >= _TELLING_DIGITS and not is_standard
        half = rounding.last_place(written) / 2
        earlier = self._by_value.get(value)
        honest = [abs(earlier.unrounded)] if earlier and not earlier.slip and (value % 1 or earlier.digits > 2) else []
        return [value, *honest, *_exact_of(value), *((value - half, value + half) if is_rounded else ())]

    def _sole_value(self, name: str) -> _Result | None:
        """A name that has meant two things may mean either."""
        results = self._by_name.get(name, [])
        return results[-1] if len({each.written for each in results}) == 1 else None

    def _inherited(self, chain: Chain) -> int | None:
        names = {name for side in chain.sides for name in side.names}
        used = [self._by_name[name][-1] for name in names if name in self._by_name]
        numbers = {
            number_of(sign_of(leaf))
            for side in chain.sides
            if side.tree and side.is_numeric and side.number is None
            for leaf in leaves(side.tree, "number")
        }
        if numbers:
            earlier = [self._by_value[number] for number in numbers if number in self._by_value]
            used = [
                each
                for each in earlier
                if each.name in names
                or each.digits >= _TELLING_DIGITS
                or (each.digits > 1 and chain.line - each.line <= _NEAR_LINES)
            ]
        return min((each.slip for each in used if each.slip), default=None)

    def _remember(self, chain: Chain, unrounded: float | None, slip: int | None) -> None:
        written = chain.result
        if written is None:
            return
        digits = rounding.significant_digits(
            chain.sides[-1].text.rstrip("0 ") if written % 1 == 0 else chain.sides[-1].text
        )
        result = _Result(
            chain.line,
            chain.name,
            written,
            digits,
            written if unrounded is None else unrounded,
            unrounded is not None,
            slip,
        )
        if unrounded is not None:
            self._by_value[abs(written)] = result
        elif written % 1:
            self._constants.add(written)
        restated = unrounded is None and any(each.written == written for each in self._by_name.get(chain.name, [])[-1:])
        if chain.name and not restated:
            self._by_name.setdefault(chain.name, []).append(result)


def _is_indexed(name: str) -> bool:
    """But for n₁ and its like, which name both a shaft's speed and a term of the series."""
    return bool(re.search(r"\d|\(", name)) and not name.startswith("n")


def _stands_for(value: float, written: str, known: _Result) -> bool:
    """Rounded, adopted in its place, or in other units."""
    for true in (abs(known.written), abs(known.unrounded)):
        ratio = value / true if true and value else 1
        if abs(value - true) <= rounding.last_place(written) or 0.95 < ratio / 10 ** round(math.log10(ratio)) < 1.15:
            return True
    return False


def _change_of_units(computed: float | None, last: float | None) -> float:
    """As in `= 159,2 Н·м = 159200 Н·мм`."""
    return (
        10.0 ** round(math.log10(abs(last / computed))) if computed and last and math.isfinite(last / computed) else 1
    )


def _calculates(side: Side) -> bool:
    return side.tree is not None and side.number is None and side.tree.data not in ("name", "angle")


@cache
def _exact_ratios() -> dict[float, float]:
    return {each.phi: exact(each.step) for each in preferred_numbers().ratios if each.phi % 1}


def _exact_of(value: float) -> list[float]:
    return [_exact_ratios()[value]] if value in _exact_ratios() else []


def _in_radians(plain: str) -> str:
    return re.sub(r"(sin|cos|tg|tan) ?\(?(\d+(?:[.,]\d+)?)\)?", r"\1(\2*180/π)", plain)


def _pretty(plain: str) -> str:
    raised = re.sub(
        r"\^(?:\((-? ?\d\d?)\)|(\d\d?)(?![.,]?\d))", lambda at: power("", int((at[1] or at[2]).replace(" ", ""))), plain
    )
    return raised.replace("*", "·").replace("-", "−").replace("_", "")
