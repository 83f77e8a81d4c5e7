"""An analysed box in words and in pictures."""

from content.method import Method
from engine.kinematics.drive import Drive
from engine.kinematics.real_box import RealBox
from engine.kinematics.tolerance import speed_tolerance
from engine.lessons.reverse.task import describe_box
from engine.pictures import ChartPicture, DeviationsPicture, GridPicture, Picture, SchemePicture
from engine.text import Text, decimals, percent, power, text


def describe_speeds(box: RealBox) -> list[Text]:
    return [*describe_box(box), text("cli.actual_speeds", speeds=decimals(box.speeds, 4))]


def describe_findings(drive: Drive, method: Method) -> list[Text]:
    chart, series, structure = drive.chart, drive.chart.series, drive.chart.structure
    speeds, repeated = series.speeds, structure.combinations - series.count
    deviation, tolerance = percent(abs(drive.worst.deviation)), percent(speed_tolerance(series, method))
    return [
        text("gearbox.summary.series", count=series.count, phi=series.named_phi, low=speeds[0], high=speeds[-1]),
        text("gearbox.summary.formula", formula=str(structure)),
        *([text("gearbox.summary.overlap", repeated=repeated)] if repeated else []),
        text("reverse.summary.rays", rays=tuple(power("φ", round(chart.exponent(ray), 2)) for ray in chart.lowest)),
        text("gearbox.summary.deviation", deviation=deviation, tolerance=tolerance),
    ]


def every_picture(drive: Drive, method: Method) -> list[Picture]:
    return [*grid_of(drive), *chart_of(drive), *deviations_of(drive, method)]


def grid_of(drive: Drive) -> list[Picture]:
    """No group is marked as too wide: this one has been built."""
    return [GridPicture(drive.chart.structure, drive.chart.series.count, ends=drive.chart.series.ends)]


def chart_of(drive: Drive) -> list[Picture]:
    return [ChartPicture.of(drive.chart, drive.link.motor, drive.link, drive.teeth), *scheme_of(drive)]


def scheme_of(drive: Drive) -> list[Picture]:
    """A clutch puts two shafts in line, and then one mesh of spur gears cannot join them as well."""
    lengths = sorted(branch.length for branch in drive.chart.structure.branches)
    return [] if lengths == [0, 1] else [SchemePicture(drive)]


def deviations_of(drive: Drive, method: Method) -> list[Picture]:
    return [DeviationsPicture(drive, speed_tolerance(drive.chart.series, method))]
