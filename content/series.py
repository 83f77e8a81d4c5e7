"""The preferred numbers and the standard ratios."""

from decimal import Decimal
from functools import cache
from typing import Annotated

from pydantic import Field, PositiveInt

from content.files import ROOT, Table, load


class StandardRatio(Table):
    step: PositiveInt
    phi: Annotated[float, Field(gt=1)]
    spellings: tuple[float, ...] = ()
    common: bool = True


class PreferredNumbers(Table):
    r40: Annotated[tuple[Decimal, ...], Field(min_length=40, max_length=40)]
    ratios: tuple[StandardRatio, ...]


@cache
def preferred_numbers() -> PreferredNumbers:
    return load(PreferredNumbers, ROOT / "standards" / "series.toml")
