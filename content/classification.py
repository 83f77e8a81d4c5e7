"""The shape of `standards/classification.toml`, and its cached loader."""

from functools import cache

from pydantic import Field, PositiveFloat, PositiveInt

from content.files import ROOT, Table, load


class MachineGroup(Table):
    types: tuple[int, ...]
    vague: tuple[int, ...] = ()
    disputed: bool = False


class SizeRule(Table):
    measure: str
    mm: dict[str, PositiveInt] = Field(default_factory=dict)
    general: bool = False


class MassClass(Table):
    name: str
    up_to: PositiveFloat | None = None


class Classification(Table):
    masses: tuple[MassClass, ...]
    groups: dict[int, MachineGroup]
    accuracy: dict[str, str]
    control: dict[str, str]
    sizes: dict[str, SizeRule]
    analogue_groups: dict[str, int]


@cache
def classification() -> Classification:
    return load(Classification, ROOT / "standards" / "classification.toml")
