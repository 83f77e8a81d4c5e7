"""The shape of `fields.toml`, and its cached loader."""

from collections.abc import Iterable
from functools import cache
from typing import Annotated, Literal

from pydantic import AfterValidator

from content.files import ROOT, Table, load
from content.words import phrases


def known_senses(cues: Iterable[str]) -> tuple[str, ...]:
    if unknown := {sense for cue in cues for sense in cue.split()} - phrases().keys():
        raise ValueError(f"no such sense in words/: {min(unknown)}")
    return tuple(cues)


Cues = Annotated[tuple[str, ...], AfterValidator(known_senses)]


class DeclaredField(Table):
    names: str = ""
    loose: str = ""
    cues: Cues = ()
    unit: str = "one"
    range: tuple[float, float] | None = None
    whole: bool = False
    adjacent: bool = False
    takes: Literal["one", "span", "either"] = "one"
    bare: tuple[float, float] | None = None


class Fields(Table):
    tasks: dict[str, dict[str, DeclaredField]]
    steps: dict[str, DeclaredField]
    lessons: dict[str, Cues]
    parts: dict[str, Cues]


@cache
def declared_fields() -> Fields:
    return load(Fields, ROOT / "fields.toml")
