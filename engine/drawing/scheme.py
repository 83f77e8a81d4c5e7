"""The kinematic scheme: shafts from the motor down to the spindle, groups from left to right."""

import math
from collections.abc import Sequence
from itertools import accumulate, count

from engine.assembly.parts import ROLES, Assembly, shaft_name
from engine.drawing import symbols
from engine.drawing.canvas import Box, Canvas, Label, Point
from engine.drawing.gear_train import Station, stations
from engine.drawing.speed_scale import span_words
from engine.drawing.style import ACCENT, INK, MUTED, PHONE_WIDTH, SMALL
from engine.kinematics.drive import MotorLink, Pair, Pairs, Stage
from engine.pictures import RangeSchemePicture, SchemePicture
from engine.text import Text, roman, text
from engine.wording import Wording

_ROW = 88
_STAGE_WIDTH = 34
_MOTOR_WIDTH = 36
_RIGHT_MARGIN = 32
_LEAST_GAP = 21


def draw_scheme(picture: SchemePicture, words: Wording) -> Canvas:
    drive, link = picture.drive, picture.drive.link
    source = _motor(str(link.motor), picture.power) if link.stages else text("picture.scheme.first_shaft", rpm=link.rpm)
    return _draw_wheels(link, drive.teeth, words.plain(source), words, drive.chart.structure.forks, picture.box)


def draw_range_scheme(picture: RangeSchemePicture, words: Wording) -> Canvas:
    box = picture.box
    source = words.plain(_motor(span_words(box.motor_rpm, words), box.power))
    return _draw_wheels(box.link, box.groups, source, words, box=picture.assembly)


def _draw_wheels(
    link: MotorLink,
    teeth: tuple[Pairs, ...],
    source: str,
    words: Wording,
    forks: Sequence[range] = (),
    box: Assembly | None = None,
) -> Canvas:
    """`source` is the line under the title that says what turns the drive."""
    stages = [stage for stage in link.stages if stage.kind != "coupling"]
    direct = bool(link.stages) and not stages
    sliders = (wheel for wheel in box.wheels if wheel.block) if box else ()
    train = stations(teeth, forks, {wheel.group - 1: ROLES.index(wheel.role) for wheel in sliders})
    wall = 22 + _STAGE_WIDTH * len(stages) + direct * (_MOTOR_WIDTH + 14)
    needed = sum(station.width for station in train) + _LEAST_GAP * (len(train) + 1)
    width = max(PHONE_WIDTH, wall + needed + _RIGHT_MARGIN)
    far_wall, rows = width - _RIGHT_MARGIN, max(row for station in train for row in station.rows)
    first = _overhang(train, rows) + 10 + _ROW * rows
    top = first + _ROW * len(stages) + (44 if stages else 0)
    canvas = Canvas(max(top, first + _overhang(train, 0)) + 58, width)
    canvas.title(words.say("picture.scheme.title"))
    canvas.write(Label(source, (width / 2, canvas.height - 36), SMALL, MUTED))
    gap = _LEAST_GAP + (far_wall - wall - needed) / (len(train) + 1)
    placed = list(zip(train, accumulate((each.width + gap for each in train), initial=wall + gap), strict=False))
    _draw_shafts(canvas, placed, (wall, far_wall), first)
    symbols.shaft(canvas, wall - (_STAGE_WIDTH if stages else 22 if direct else 14), wall, first)
    for station, left in placed:
        _draw_group(canvas, station, left, first)
    _draw_stages(canvas, stages, first, words)
    if direct:
        symbols.coupling(canvas, (wall - 15, first))
        _draw_motor(canvas, wall - 22 - _MOTOR_WIDTH, first, words)
    _name_blocks(canvas, placed, first, words)
    for line in _modules(box, words) if box else ():
        canvas.footnote(line, INK)
    if any(abs(station.rows[1] - station.rows[0]) > 1 for station in train):
        canvas.footnote(words.say("picture.scheme.dashed"), MUTED)
    return canvas


def _draw_shafts(canvas: Canvas, placed: list[tuple[Station, float]], walls: tuple[float, float], first: float) -> None:
    """A direct clutch parts one row into a shaft and, in line with it, the spindle, which takes the last number."""
    clutches = {station.rows[0]: x + station.width / 2 for station, x in placed if not station.blocks}
    rows, spindle = max(row for station, _ in placed for row in station.rows) + 1, placed[-1][0].rows[1]
    for row in range(rows):
        y, left, right = first - _ROW * row, walls[0] - 8, walls[1] + 8
        if row in clutches:
            symbols.clutch(canvas, (clutches[row], y))
            for side in (-1, 1):
                symbols.bearing(canvas, (clutches[row] + side * (symbols.CLUTCH_WIDTH + 3), y))
            symbols.shaft(canvas, left, clutches[row] - symbols.CLUTCH_WIDTH / 2, y)
            canvas.write(Label(roman(row + 1), (walls[0] - 2, y - 19), bold=True))
            left = clutches[row] + symbols.CLUTCH_WIDTH / 2
        symbols.shaft(canvas, left, right, y)
        for wall in walls:
            symbols.bearing(canvas, (wall, y))
        canvas.write(Label(roman(rows + 1 if row in clutches else row + 1), (walls[1] + 8, y + 21), bold=True))
    symbols.spindle_nose(canvas, (walls[1] + 8, first - _ROW * spindle))


def _name_blocks(canvas: Canvas, placed: list[tuple[Station, float]], first: float, words: Wording) -> None:
    """Numbered as in the layout, and written beside each block, just off its shaft."""
    numbers = count(1)
    for station, left in sorted(placed, key=lambda each: math.inf if each[0].group is None else each[0].group):
        y = first - _ROW * station.rows[station.sliding or 0]
        if not station.blocks:
            canvas.write(Label(words.say("build.clutch"), (left + station.width / 2, y + 18), SMALL, bold=True))
        for block in station.blocks if station.sliding is not None else ():
            name, x = (
                words.say("build.block", number=next(numbers)),
                left + block[-1].sliding_x + symbols.GEAR_WIDTH / 2,
            )
            places = (Label(name, (x, y + lift), SMALL, align="left", bold=True) for lift in (12, -12, 24))
            canvas.write(min(places, key=lambda label: any(label.touches(other.corners) for other in canvas.labels)))


def _modules(box: Assembly, words: Wording) -> list[str]:
    """Three groups to a line, each known by its shafts."""
    meshes = [box.mesh(group) for group in dict.fromkeys(wheel.group for wheel in box.wheels)]
    own = [
        words.say("picture.scheme.module", one=shaft_name(one.shaft), other=shaft_name(other.shaft), module=one.module)
        for one, other in meshes
    ]
    return [";  ".join(own[start : start + 3]) for start in range(0, len(own), 3)]


def _motor(rpm: str, power: float | None) -> Text:
    return text("picture.scheme.motor_with_power" if power else "picture.scheme.motor", rpm=rpm, power=power or 0)


def _radius(pair: Pair, side: int) -> float:
    return _ROW * pair[side] / sum(pair)


def _overhang(train: Sequence[Station], row: int) -> float:
    meshes = ((station, mesh) for station in train for block in station.blocks for mesh in block)
    return max(_radius(mesh.pair, station.rows.index(row)) for station, mesh in meshes if row in station.rows) + 16


def _draw_group(canvas: Canvas, station: Station, left: float, first: float) -> None:
    ys = [first - _ROW * row for row in station.rows]
    away = 1 if ys[0] > ys[1] else -1
    for block in station.blocks:
        for mesh in block:
            xs = [left + (mesh.sliding_x if side == station.sliding else mesh.fixed_x) for side in (0, 1)]
            for side, outward in enumerate((away, -away)):
                _draw_gear(canvas, mesh.pair, side, (xs[side], ys[side]), outward, fixed=side != station.sliding)
            if abs(ys[0] - ys[1]) > 1.5 * _ROW:
                canvas.dashed(
                    (xs[0], ys[0] - away * _radius(mesh.pair, 0)), (xs[1], ys[1] + away * _radius(mesh.pair, 1))
                )
        if station.sliding is not None:
            symbols.sliding_hub(canvas, left + block[0].sliding_x, left + block[-1].sliding_x, ys[station.sliding])


def _draw_gear(canvas: Canvas, pair: Pair, side: int, at: Point, outward: int, *, fixed: bool) -> None:
    """Its teeth are written on the side away from its mate: above for 1, below for -1."""
    radius = _radius(pair, side)
    symbols.wheel(canvas, at, radius)
    if fixed:
        symbols.fixed_mark(canvas, at)
    canvas.write(Label(str(pair[side]), (at[0], at[1] + (radius + 8) * outward), SMALL, ACCENT))


def _draw_stages(canvas: Canvas, stages: list[Stage], first: float, words: Wording) -> None:
    for place, stage in enumerate(stages):
        x, upper = 30 + _STAGE_WIDTH * place, first + _ROW * (len(stages) - place)
        if stage.kind == "belt":
            _draw_belt(canvas, stage.pair, x, upper)
        else:
            for side in (0, 1):
                _draw_gear(canvas, stage.pair, side, (x, upper - _ROW * side), -1 if side else 1, fixed=True)
        if place == 0:
            symbols.shaft(canvas, x - 8, x + 22, upper)
            _draw_motor(canvas, x + 22, upper, words)
        else:
            symbols.shaft(canvas, x - _STAGE_WIDTH - 8, x + 24, upper)
            symbols.bearing(canvas, (x + 16, upper))
            symbols.bearing(canvas, (x - _STAGE_WIDTH / 2, upper))
            canvas.write(Label("I" + "′" * place, (x + 28, upper), bold=True, align="left"))


def _draw_belt(canvas: Canvas, pair: Pair, x: float, upper: float) -> None:
    radii = [max(7, 0.6 * _radius(pair, side)) for side in (0, 1)]
    symbols.belt(canvas, x, upper - radii[0], upper - _ROW + radii[1])
    for side, radius in enumerate(radii):
        y = upper - _ROW * side
        symbols.wheel(canvas, (x, y), radius, width=12)
        symbols.fixed_mark(canvas, (x, y))
        canvas.write(Label(f"⌀{pair[side]}", (x, y + (radius + 8) * (-1 if side else 1)), SMALL, ACCENT))


def _draw_motor(canvas: Canvas, left: float, y: float, words: Wording) -> None:
    canvas.shape(Box(left, y - 12, left + _MOTOR_WIDTH, y + 12).corners)
    canvas.write(Label(words.say("picture.motor"), (left + _MOTOR_WIDTH / 2, y), bold=True))
