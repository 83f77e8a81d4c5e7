"""The shape of the rules for a box that can be built, and their cached loader."""

from functools import cache
from typing import Annotated

from pydantic import Field, PositiveFloat, PositiveInt

from content.files import ROOT, Table, load
from content.strength import Span


class WheelRules(Table):
    widths: Span
    wall_teeth: PositiveFloat
    cut_teeth: PositiveFloat
    keyway_wall: PositiveFloat
    hub_diameter: PositiveFloat
    hub_length: Span
    fastest_m_s: PositiveFloat


class BlockRules(Table):
    passing_teeth: PositiveInt
    rim_gap: PositiveFloat
    overrun: PositiveFloat
    longest: PositiveFloat
    levers: Span
    swing_deg: Span


class RoomRules(Table):
    clearance: PositiveFloat
    side_gap: PositiveFloat
    between_bores: PositiveFloat
    housing: PositiveFloat
    sprawl: PositiveFloat


class ShaftRules(Table):
    step: Annotated[float, Field(gt=1)]
    sag: PositiveFloat
    end_length: PositiveFloat


class SpindleRules(Table):
    spans: Span
    gear_sag: PositiveFloat
    gear_sag_modules: PositiveFloat
    gear_slope: PositiveFloat
    most_wheels: PositiveInt


class BeltRules(Table):
    service: PositiveFloat
    derating: PositiveFloat
    belts: Span
    driving_pulleys: Annotated[tuple[PositiveInt, ...], Field(min_length=1)]


class SearchRules(Table):
    range_pinions: tuple[int, ...]
    range_reductions: tuple[float, ...]
    seat: PositiveFloat
    seat_margin: PositiveFloat
    spindle: PositiveFloat
    bearing: PositiveFloat
    fastest_shaft_rpm: PositiveFloat
    charts: PositiveInt
    arrangements: PositiveInt


class LayoutRules(Table):
    steel: str
    density: PositiveFloat
    wheels: WheelRules
    blocks: BlockRules
    room: RoomRules
    shafts: ShaftRules
    spindle: SpindleRules
    belt: BeltRules
    search: SearchRules


@cache
def layout_rules() -> LayoutRules:
    return load(LayoutRules, ROOT / "methods" / "layout.toml")
