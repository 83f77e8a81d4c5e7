"""What a picture shows, as plain data: it is stored with the reply and drawn later, away from the conversation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Literal, TypeAlias

from pydantic import Field

from engine.assembly.parts import Assembly
from engine.assembly.powertrain import Duty
from engine.assembly.shifting import position_at, stop_at
from engine.kinematics.chart import Chart
from engine.kinematics.drive import Drive, Motor, MotorLink, Pairs
from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.kinematics.stepless import RangeBox, Span
from engine.kinematics.structure import Structure
from engine.machines.trend import Trend
from engine.setups.train import Clash, Train
from engine.strength.beam import Beam

if TYPE_CHECKING:
    from engine.assembly.completing import Built


@dataclass(frozen=True)
class GridPicture:
    structure: Structure
    count: int
    too_wide: tuple[int, ...] = ()
    kind: Literal["grid"] = "grid"
    ends: int = 0
    """Of a broken series."""


@dataclass(frozen=True)
class StructurePicture:
    """A folded drive as a row of groups that forks and joins again."""

    structure: Structure
    kind: Literal["structure"] = "structure"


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
    is_a_draft: bool = False
    """Whether the student is still moving its rays. Its groups are then numbered, and nothing is marked as wrong."""
    given_shaft: float | None = None
    """The first shaft's speed to mark, where the task gives it."""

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
    box: Assembly | None = None
    """Gives the modules, and says which wheels slide."""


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
    assembly: Assembly | None = None


def chart_of(drive: AnyDrive, bold_path: int | None = None) -> ChartPicture | RangeChartPicture:
    if isinstance(drive, RangeDrive):
        return RangeChartPicture(drive.box)
    motor = drive.link.motor if drive.link.stages else None
    return replace(ChartPicture.of(drive.chart, motor, drive.link, drive.teeth), bold_path=bold_path)


def scheme_of(drive: AnyDrive, power: float | None, box: Assembly | None) -> SchemePicture | RangeSchemePicture:
    if isinstance(drive, RangeDrive):
        return RangeSchemePicture(replace(drive.box, groups=drive.teeth, power=power), assembly=box)
    return SchemePicture(drive, power, box=box)


@dataclass(frozen=True)
class ShaftPicture:
    span: float
    loads: tuple[tuple[str, float, float], ...]
    """The name, the place and the angle of each."""
    kind: Literal["shaft"] = "shaft"


@dataclass(frozen=True)
class DiagramsPicture:
    beam: Beam
    figures: tuple[tuple[str, float], ...] = ()
    """By symbol, the values as the working has them. They label the curves, which are drawn unrounded."""
    kind: Literal["diagrams"] = "diagrams"


@dataclass(frozen=True)
class UnfoldedPicture:
    """The section through all the axes, laid out in one plane."""

    box: Assembly
    shifts: tuple[float, ...]
    """Of the blocks, at the lowest speed."""
    count: int
    phi: float | None
    """None for a stepless drive, whose `count` is of ranges."""
    power: float
    kind: Literal["unfolded"] = "unfolded"

    @classmethod
    def of(cls, built: "Built") -> "UnfoldedPicture":
        train, drive = built.train, built.train.drive
        stops = (stop_at(train, block, train.duties[0]) for block in built.box.blocks)
        shifts = tuple(stop.shift if stop else 0 for stop in stops)
        count, phi = drive.speeds[-1].place + 1, None if isinstance(drive, RangeDrive) else drive.chart.series.phi
        return cls(replace(built.box, is_folded=False), shifts, count, phi, train.loading.power)


@dataclass(frozen=True)
class FoldedPicture:
    """The end view, with every axis in its true place."""

    box: Assembly
    kind: Literal["folded"] = "folded"


@dataclass(frozen=True)
class ShiftTablePicture:
    box: Assembly
    rows: tuple[tuple[float, float, tuple[int | None, ...]], ...]
    """A spindle speed, the motor's, and each block's position; None where any will do."""
    kind: Literal["shift_table"] = "shift_table"
    ranges: tuple[Span, ...] = ()
    """A stepless drive's, which stand in the rows for the speeds."""

    @classmethod
    def of(cls, built: "Built", duties: Sequence[Duty]) -> "ShiftTablePicture":
        drive = built.train.drive
        positions = (tuple(position_at(built.train, block, duty) for block in built.box.blocks) for duty in duties)
        return cls(
            built.box,
            tuple((duty.speed.standard, duty.rpm[0], own) for duty, own in zip(duties, positions, strict=True)),
            ranges=tuple(each.span for each in drive.box.intervals) if isinstance(drive, RangeDrive) else (),
        )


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
    | StructurePicture
    | VariantsPicture
    | ChartPicture
    | SchemePicture
    | DeviationsPicture
    | ShaftPicture
    | DiagramsPicture
    | UnfoldedPicture
    | FoldedPicture
    | ShiftTablePicture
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
