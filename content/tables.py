"""The shapes of the data files, and one cached loader for each."""

import re
from decimal import Decimal
from functools import cache
from typing import Annotated

from pydantic import AfterValidator, Field, NegativeInt, NonNegativeFloat, PositiveFloat, PositiveInt

from content.files import ROOT, Table, load


class StandardRatio(Table):
    step: PositiveInt
    phi: Annotated[float, Field(gt=1)]
    spellings: tuple[float, ...] = ()
    common: bool = True


class PreferredNumbers(Table):
    r40: Annotated[tuple[Decimal, ...], Field(min_length=40, max_length=40)]
    ratios: tuple[StandardRatio, ...]


class StructureLimits(Table):
    smallest_group: Annotated[int, Field(ge=2)]
    largest_group: PositiveInt

    @property
    def sizes(self) -> range:
        return range(self.smallest_group, self.largest_group + 1)


class RayLimits(Table):
    lowest_steps: NegativeInt
    highest_steps: PositiveInt

    @property
    def widest_steps(self) -> int:
        return self.highest_steps - self.lowest_steps


class TeethLimits(Table):
    fewest: PositiveInt
    advised_fewest: PositiveInt
    advised_most: PositiveInt
    advised_sum: PositiveInt
    advised_triple_gap: PositiveInt


class BeltLimits(Table):
    advised_smallest_mm: PositiveInt
    advised_largest_mm: PositiveInt
    slip: Annotated[float, Field(gt=0, le=1)]
    lowest_slip: Annotated[float, Field(gt=0, le=1)]
    driving_pulleys_mm: Annotated[tuple[PositiveInt, ...], Field(min_length=1)]


class Tolerances(Table):
    speed_factor: PositiveFloat
    fine_step: int
    fine_allowance_pct: NonNegativeFloat
    number_pct: PositiveFloat
    number_digits: PositiveInt
    deviation_points: PositiveFloat


class Method(Table):
    structure: StructureLimits
    rays: RayLimits
    teeth: TeethLimits
    belt: BeltLimits
    tolerance: Tolerances


class TypedLimits(Table):
    message_chars: PositiveInt
    expression_chars: PositiveInt
    list_items: PositiveInt
    name_chars: PositiveInt
    model_chars: PositiveInt
    query_chars: PositiveInt
    file_bytes: PositiveInt
    unpacked_bytes: PositiveInt
    largest_number: PositiveFloat
    largest_quantity: PositiveFloat
    largest_exponent: PositiveInt
    largest_wheel: PositiveInt


class TaskLimits(Table):
    count: tuple[PositiveInt, PositiveInt]
    rpm: tuple[PositiveFloat, PositiveFloat]
    motor_rpm: tuple[PositiveFloat, PositiveFloat]
    power_kw: tuple[PositiveFloat, PositiveFloat]
    speed_range: tuple[PositiveFloat, PositiveFloat]
    groups: PositiveInt
    branch_meshes: PositiveInt
    gear_combinations: PositiveInt
    motor_stages: PositiveInt
    chain_shafts: PositiveInt


class SearchLimits(Table):
    extensions: PositiveInt
    widest_sum: PositiveInt


class SendingLimits(Table):
    per_second: PositiveFloat
    chat_per_second: PositiveFloat
    chat_burst: PositiveInt
    chat_backlog: PositiveInt


class WebLimits(Table):
    requests_a_minute: PositiveInt
    messages_a_minute: PositiveInt
    address_messages_a_minute: PositiveInt
    address_newcomers_an_hour: PositiveInt
    link_minutes: PositiveInt


class Limits(Table):
    typed: TypedLimits
    task: TaskLimits
    search: SearchLimits
    sending: SendingLimits
    web: WebLimits


class PracticeSeries(Table):
    count: PositiveInt
    phi: PositiveFloat


class Practice(Table):
    series: Annotated[tuple[PracticeSeries, ...], Field(min_length=1)]
    lowest_rpm: Annotated[tuple[PositiveFloat, ...], Field(min_length=1)]
    motor_rpm: Annotated[tuple[PositiveFloat, ...], Field(min_length=1)]
    two_speed_rpm: tuple[tuple[PositiveFloat, PositiveFloat], ...]


class AssignmentRun(Table):
    numbers: tuple[PositiveInt, PositiveInt]
    task: str


class Assignments(Table):
    variants: Annotated[tuple[AssignmentRun, ...], Field(min_length=1)]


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
def preferred_numbers() -> PreferredNumbers:
    return load(PreferredNumbers, ROOT / "standards" / "series.toml")


@cache
def default_method() -> Method:
    return load(Method, ROOT / "methods" / "default.toml")


@cache
def method_profile(name: str, base: Method) -> Method:
    """A profile's file holds only what differs from the base."""
    return load(Method, ROOT / "methods" / f"{name}.toml", defaults=base.model_dump())


@cache
def assignments() -> Assignments:
    return load(Assignments, ROOT / "standards" / "assignments.toml")


@cache
def limits() -> Limits:
    return load(Limits, ROOT / "limits.toml")


@cache
def practice() -> Practice:
    return load(Practice, ROOT / "practice.toml")


@cache
def vocabulary() -> Vocabulary:
    return load(Vocabulary, ROOT / "vocabulary.toml")
