"""Text copied out of a PDF loses its raised digits and its roots: 0,97² comes as 0,972 and 10⁻⁵ as 10−5."""

import re
from collections.abc import Collection, Iterator
from itertools import combinations

from engine.notation.written import number_of

_NUMBER = re.compile(r"(?<![\d.,^])(?<!\^\()\d+(?:[.,]\d+)?(?: ?- ?\d(?![\d.,]))?(?![\d.,]*\^)")
_MOST_GUESSED = 4


def restorations(plain: str, bases: Collection[float]) -> tuple[list[str], list[str]]:
    """The readings that the paper gives evidence for, and those that are only possible.

    A number is evidently a power when it is ten, or a value that the paper has named, with digits glued on. Such
    powers are restored all together or not at all, since they were lost together.
    """
    evident: dict[tuple[int, int], str] = {}
    possible: dict[tuple[int, int], str] = {}
    for found in _NUMBER.finditer(plain):
        for base, exponent in _splits(found[0]):
            target = evident if number_of(base) in (10, *bases) else possible
            target.setdefault(found.span(), f"{base}^({exponent})")
    possible = {span: power for span, power in possible.items() if span not in evident}
    has_a_dropped_power = bool(evident) and bool(re.search(r"\^\d", plain))
    likely = [*([] if has_a_dropped_power else [plain]), *([_with(plain, evident)] if evident else [])]
    guesses = list(possible)[:_MOST_GUESSED]
    subsets = (chosen for size in range(1, len(guesses) + 1) for chosen in combinations(guesses, size))
    others = [_with(plain, evident | {span: possible[span] for span in chosen}) for chosen in subsets]
    # 104 may be just that, beside a power that was lost.
    others.append(_with(plain, {span: power for span, power in evident.items() if not power.startswith("10^")}))
    others += [f"{root}({each})" for each in likely for root in "√∛∜"]
    others += [each.replace("√", root) for each in likely if "√" in each for root in "∛∜"]
    others += [re.sub(r"\) ?([2-4])(?![\d.,])", r")^\1", each) for each in likely]
    return likely, others


def _splits(number: str) -> Iterator[tuple[str, str]]:
    if negative := re.fullmatch(r"(10|1[.,]\d\d) ?(- ?\d)", number):
        yield negative[1], negative[2]
    elif "-" not in number:
        for digits in (1, 2):
            base, exponent = number[:-digits], number[-digits:]
            is_likely = exponent in "234" or (base == "10" and exponent > "1") or re.fullmatch(r"[01][.,]\d\d", base)
            if base[-1:].isdecimal() and is_likely and (digits == 1 or base[:2] in ("1,", "1.")):
                yield base, exponent


def _with(plain: str, powers: dict[tuple[int, int], str]) -> str:
    for (start, end), power in sorted(powers.items(), reverse=True):
        plain = plain[:start] + power + plain[end:]
    return plain
