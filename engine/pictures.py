"""What a picture shows, as plain data: it is stored with the reply and drawn later, away from the conversation."""

from dataclasses import dataclass
from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from engine.kinematics.chart import Chart
from engine.kinematics.drive import Drive, Motor, MotorLink, Pairs
from engine.kinematics.stepless import RangeBox
from engine.kinematics.structure import Structure
from engine.machines.trend import Trend
from engine.setups.train import Clash, Train
from engine.strength.beam import Beam


@dataclass(frozen=True)
class GridPicture:
    structure: Structure
    count: int
    too_wide: tuple[int, ...] = ()
    kind: Literal["grid"] = "grid"
    ends: int = 0
    """Of a broken series."""


@dataclass(frozen=True)
class VariantsPicture:
    grids: tuple[GridPicture, ...]
    first_number: int
    kind: Literal["variants"] = "variants"


@dataclass(frozen=True)
class ChartPicture:
    chart: Chart
    motor: float | None = None
    link: MotorLink | None = None
    teeth: tuple[Pairs, ...] = ()
    """Empty for a group whose teeth are not chosen."""
    faults: tuple[tuple[int, int], ...] = ()
    """(group, ray) of each ray to mark."""
    kind: Literal["chart"] = "chart"
    fast_motor: float | None = None
    bold_path: int | None = None
    """Which of the structure's paths is the design chain."""

    @classmethod
    def of(
        cls, chart: Chart, motor: Motor | None, link: MotorLink | None = None, teeth: tuple[Pairs, ...] = ()
    ) -> "ChartPicture":
        return cls(chart, motor.rpm if motor else None, link, teeth, fast_motor=motor.fast_rpm if motor else None)


@dataclass(frozen=True)
class SchemePicture:
    drive: Drive
    power: float | None = None
    kind: Literal["scheme"] = "scheme"


@dataclass(frozen=True)
class DeviationsPicture:
    drive: Drive
    tolerance: float
    kind: Literal["deviations"] = "deviations"


@dataclass(frozen=True)
class PowerTrendPicture:
    trend: Trend
    kind: Literal["power_trend"] = "power_trend"


@dataclass(frozen=True)
class SpeedTrendPicture:
    trend: Trend
    kind: Literal["speed_trend"] = "speed_trend"


@dataclass(frozen=True)
class IntervalsPicture:
    box: RangeBox
    kind: Literal["intervals"] = "intervals"


@dataclass(frozen=True)
class RangeChartPicture:
    box: RangeBox
    kind: Literal["range_chart"] = "range_chart"


@dataclass(frozen=True)
class RangeSchemePicture:
    box: RangeBox
    kind: Literal["range_scheme"] = "range_scheme"


@dataclass(frozen=True)
class ShaftPicture:
    span: float
    loads: tuple[tuple[str, float, float], ...]
    """The name, the place and the angle of each."""
    kind: Literal["shaft"] = "shaft"


@dataclass(frozen=True)
class DiagramsPicture:
    beam: Beam
    kind: Literal["diagrams"] = "diagrams"


@dataclass(frozen=True)
class QuadrantPicture:
    train: Train
    clashes: tuple[Clash, ...] = ()
    kind: Literal["quadrant"] = "quadrant"


@dataclass(frozen=True)
class PlatePicture:
    turns: int
    holes: int
    circle: int
    kind: Literal["plate"] = "plate"


Symbol: TypeAlias = Literal[
    "fixed_gear",
    "loose_gear",
    "sliding_gear",
    "double_block",
    "triple_block",
    "bearing",
    "spur_pair",
    "bevel_pair",
    "worm_pair",
    "rack",
    "screw_and_nut",
    "belt",
    "jaw_clutch",
    "spindle",
]


@dataclass(frozen=True)
class SymbolsPicture:
    symbols: tuple[Symbol, ...]
    kind: Literal["symbols"] = "symbols"


@dataclass(frozen=True)
class Bar:
    label: str
    part: int
    whole: int
    weak: bool = False


@dataclass(frozen=True)
class BarSection:
    title: str
    bars: tuple[Bar, ...]


@dataclass(frozen=True)
class BarsPicture:
    """Its words are already in the reader's language."""

    sections: tuple[BarSection, ...]
    kind: Literal["mastery", "drop_off"] = "mastery"


Cell: TypeAlias = Literal["clean", "retried", "helped", "solved", "wrong", "here", "stuck", "none"]


@dataclass(frozen=True)
class HeatMapPicture:
    """Its words are already in the reader's language."""

    columns: tuple[str, ...]
    rows: tuple[tuple[str, tuple[Cell, ...]], ...]
    left_out: int = 0
    kind: Literal["heat_map"] = "heat_map"


@dataclass(frozen=True)
class QrPicture:
    link: str
    code: str
    kind: Literal["qr"] = "qr"


# A sign in each cell, for those who cannot tell the colours apart.
CELL_SIGNS: dict[Cell, str] = {
    "clean": "✓",
    "retried": "↻",
    "helped": "?",
    "solved": "=",
    "wrong": "×",
    "here": "•",
    "stuck": "!",
    "none": "",
}


Picture: TypeAlias = Annotated[
    GridPicture
    | VariantsPicture
    | ChartPicture
    | SchemePicture
    | DeviationsPicture
    | ShaftPicture
    | DiagramsPicture
    | QuadrantPicture
    | PlatePicture
    | PowerTrendPicture
    | SpeedTrendPicture
    | IntervalsPicture
    | RangeChartPicture
    | RangeSchemePicture
    | SymbolsPicture
    | BarsPicture
    | HeatMapPicture
    | QrPicture,
    Field(discriminator="kind"),
]
