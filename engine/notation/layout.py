"""The structure a task prescribes, such as `Pa*Pb*(1+Pc)=18`, among the other givens."""

import re
from dataclasses import dataclass

from content.limits import limits
from engine.findings import UnreadableError
from engine.notation.symbols import LETTER
from engine.text import quote

_NAMED = rf"[PpРр]_?[a-fA-FабвгдсАВС](?=[PpРр]|(?!{LETTER}))"
_FACTOR = rf"(?:{_NAMED}|\d(?![\d_]|[.,]\d))"
_PRODUCT = rf"{_FACTOR}(?:(?: ?[*xх] ?| ?(?=[PpРр])){_FACTOR}){{0,9}}"
_FORK = rf"[(\[] ?{_PRODUCT}(?: ?\+ ?{_PRODUCT}){{1,9}} ?[)\]]"
_LAYOUT = re.compile(
    rf"(?:\b[Zz] ?= ?|= ?)?(?<![\w^.,])(?P<common>{_PRODUCT})(?: ?[*xх]? ?(?P<fork>{_FORK}))?(?P<count> ?= ?(?=\d))?"
)


@dataclass(frozen=True)
class TypedLayout:
    """Group sizes, 0 where a letter stands for one. Fixed pairs are left out."""

    common: tuple[int, ...]
    branches: tuple[tuple[int, ...], ...]


def cut_layout(plain: str) -> tuple[TypedLayout | None, str]:
    """The layout in a normalised text, and the text without it; its `=18` stays as Z."""
    match = next(filter(_is_layout, _LAYOUT.finditer(plain)), None)
    rest = plain[: match.start()] + (" Z=" if match["count"] else " ") + plain[match.end() :] if match else plain
    if stray := re.search(r"[(\[][^()\[\]+]{0,40}\+[^()\[\]]{0,40}[)\]]|\d\(\d{1,2}\)", rest):
        raise UnreadableError("given.layout", typed=quote(stray[0]))
    if match is None:
        return None, plain
    branches = tuple(map(_sizes, match["fork"].split("+"))) if match["fork"] else ()
    if len(branches) > 2:
        raise UnreadableError("formula.too_many_chains")
    layout = TypedLayout(_sizes(match["common"]), branches)
    if len(layout.common) + sum(map(len, branches)) > limits().task.groups:
        raise UnreadableError("formula.too_many_groups", limit=limits().task.groups)
    return layout, rest


def _is_layout(match: re.Match[str]) -> bool:
    """A lone digit is some other given's value."""
    return bool(_sizes(match["common"])) and (bool(match["fork"]) or not match["common"].isdecimal())


def _sizes(product: str) -> tuple[int, ...]:
    return tuple(int(factor) if factor.isdecimal() else 0 for factor in re.findall(_FACTOR, product) if factor != "1")
