"""The words that are read in answers, as patterns."""

import re
from functools import cache
from typing import Annotated

from pydantic import AfterValidator

from content.files import ROOT, Table, load


def _compiles(pattern: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"{pattern}: {error}") from error
    return pattern


Words = tuple[Annotated[str, AfterValidator(_compiles)], ...]


class Vocabulary(Table):
    phi: Words
    rpm: Words
    kilowatt: Words
    percent: Words
    conjunctions: Words
    fillers: Words
    belt: Words
    gears: Words
    coupling: Words
    sums: Words
    range_words: Words
    overlap: Words
    folded: Words
    two_speed: Words
    chains: Words
    clutch: Words
    transfer_pair: Words
    electric: Words
    model_words: Words
    asking: Words
    search_fillers: Words
    options: Words
    off: Words
    profiles: dict[str, Words]
    before: dict[str, Words]
    after: dict[str, Words]


@cache
def vocabulary() -> Vocabulary:
    return load(Vocabulary, ROOT / "vocabulary.toml")
