"""Pairs of wheels sorted into groups, by the student's separators or by their tooth sums."""

import re
from dataclasses import dataclass
from itertools import groupby

from content.stepless import stepless
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.pairs import read_pairs
from engine.notation.symbols import LETTER, any_word, bounded, normalise, without
from engine.text import decimal

Pair = tuple[int, int]
Group = tuple[Pair, ...]

_PAIR = re.compile(r"(?<![\d.,])(?:[⌀øØ]|z ?)?\d{1,4} ?[/:] ?[⌀øØ]?\d{1,4}(?![.,]?\d)|(?<=\d,)\d{1,4}/\d{1,4}")
_WHEEL_NAMES = re.compile(rf"(?<!{LETTER})([zid])_?\d{{1,2}}(?: ?/ ?[zd]_?\d{{1,2}})? ?= ?", re.IGNORECASE)
_SLIP = re.compile(r"(?<![\d.,])0[.,]9\d{0,4}(?!\d)")


@dataclass(frozen=True)
class TypedWheels:
    train: str
    """The transmissions that are always engaged, as `read_train` takes them; empty when there are none."""
    groups: tuple[Group, ...]


def read_groups(typed: str) -> list[Group]:
    """The pairs as the student set them apart; a lone pair is a group of one."""
    plain = re.sub(rf"{_group_label()}|(?<!\w)(?:[IІ]{{1,3}}|[abабAB])[:)]", ";", normalise(typed))
    parts = [part for part in re.split(r"[;|\n]|\) ?[*xх]? ?\(|(?<=\d) ?\* ?(?=\d)", plain) if re.search(r"\d", part)]
    bounded(len(parts))
    sums = rf"\(?{any_word(vocabulary().sums)} ?[=:]? ?\d+\)?"
    parts = [part for part in parts if not re.fullmatch(sums, part.strip())]
    # In "z1=20; z2=70" the separators stand inside the pairs.
    if all(len(re.findall(r"(?<!\w)\d+", part)) == 1 for part in parts):
        return [_whole_pairs(typed)]
    return [_whole_pairs(part) for part in parts]


def cut_wheels(plain: str) -> tuple[TypedWheels | None, str]:
    """An existing box's wheels among other givens, and the text that is left."""
    plain = re.sub(_group_label(), ";", _WHEEL_NAMES.sub(lambda name: " ⌀" if name[1] in "dD" else " ", plain))
    plain = re.sub(r"(/\d{1,4}),(?=\d{1,4}/)", r"\1 ", plain)
    found, gaps = _PAIR.findall(plain), _PAIR.split(plain)
    if not found:
        return None, plain
    bounded(len(found))
    belt = any_word(vocabulary().belt) + "|[⌀øØ]"
    is_belt = [
        bool(re.search(belt, re.split(r"[;\n]|мм|mm", gap)[-1] + pair))
        for gap, pair in zip(gaps[:-1], found, strict=True)
    ]
    parts: list[list[Pair]] = []
    for place, pair in enumerate(found):
        apart = re.search(rf"[;|\n*()]|{LETTER}", without(vocabulary().conjunctions, gaps[place]))
        if not place or apart or is_belt[place] or is_belt[place - 1]:
            parts.append([])
        parts[-1] += _whole_pairs(pair)
    if all(len(part) == 1 for part in parts) and any(gap.strip() == "*" for gap in gaps[1:-1]):
        raise UnreadableError("stepless.read.chains")
    sets = _by_sums(parts)
    rest, slip = "; ".join(gaps), _SLIP.search(" ".join(gaps))
    fixed = [f"{driving}/{driven}" for (driving, driven), *others in sets if not others]
    named = "⌀" if any(is_belt) else "z" if found[0].startswith("z") else ""
    train = " ".join([named, *fixed, slip[0] if slip else ""]) if fixed else ""
    return TypedWheels(train, tuple(pairs for pairs in sets if len(pairs) > 1)), _SLIP.sub(" ", rest, 1)


def _group_label() -> str:
    group = any_word(stepless().words.group)
    return rf"(?<![\d/:])\d(?:-?[а-яa-z]{{1,2}})? {group} ?:?|{group}(?: ?\d(?![\d/])[.)]?)? ?:?"


def _by_sums(parts: list[list[Pair]]) -> list[Group]:
    """Where no separator shows the groups, equal sums do."""
    if all(len(part) == 1 for part in parts):
        return _runs([pair for part in parts for pair in part])
    if sum(len(part) > 1 for part in parts) > 1:
        return [tuple(part) for part in parts]
    sets: list[Group] = []
    for part in parts:
        runs = _runs(part)
        # Only the first pair may stand alone, as the link; other odd sums are pairs of another module.
        sets += runs if all(len(run) > 1 for run in runs[len(parts) == 1 :]) else [tuple(part)]
    return sets


def _runs(pairs: list[Pair]) -> list[Group]:
    return [tuple(run) for _, run in groupby(pairs, key=sum)]


def _whole_pairs(typed: str) -> Group:
    pairs = read_pairs(typed)
    for pair in pairs:
        if any(size.denominator != 1 for size in pair):
            raise UnreadableError("stepless.read.fractional", pair="/".join(map(decimal, pair)))
    return tuple((int(driving), int(driven)) for driving, driven in pairs)
