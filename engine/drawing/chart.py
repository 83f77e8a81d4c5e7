"""The speed chart."""

import math
from dataclasses import dataclass
from itertools import accumulate

from engine.drawing.canvas import (
    ACCENT,
    FAULT,
    GRID,
    INK,
    LARGE,
    MUTED,
    NORMAL,
    PHONE_WIDTH,
    SMALL,
    Canvas,
    Label,
    Point,
)
from engine.kinematics.drive import show_pairs
from engine.kinematics.series import steps_in, term
from engine.pictures import ChartPicture
from engine.text import power, roman, text
from engine.wording import Wording

_LEFT, _RIGHT = 24, 330
_TALLEST = 760
_LABEL_SPOTS = (0.5, 0.6, 0.4, 0.68, 0.32)


@dataclass(frozen=True)
class _Transmission:
    """One pair of wheels: a ray from each speed of its driving shaft. Speeds are in R40 steps."""

    column: int
    rays: list[tuple[float, float]]
    name: str
    colour: str = INK


def draw_chart(picture: ChartPicture, words: Wording) -> Canvas:
    series = picture.chart.series
    link = _link(picture)
    transmissions = link + _groups(picture, len(link))
    heights = [height for transmission in transmissions for ray in transmission.rays for height in ray]
    lowest = series.start + math.floor((min(heights) - series.start) / series.step) * series.step
    rows = math.ceil((max(heights) - lowest) / series.step) + 1
    row = min(_TALLEST / rows, max(21, min(44, 380 / rows)))
    bottom, columns = 34 if picture.faults else 18, len(link) + len(picture.chart.lowest)
    top = bottom + row * (rows - 1)

    def at(column: int, steps: float) -> Point:
        return _LEFT + (_RIGHT - _LEFT) * column / columns, bottom + row * (steps - lowest) / series.step

    canvas = Canvas(top + 68)
    canvas.title(words.plain(text("picture.chart.heading", phi=series.phi)))
    canvas.write(Label(words.plain(text("picture.rpm")), (PHONE_WIDTH - 4, top + 38), SMALL, MUTED, "right"))
    for index in range(lowest, lowest + rows * series.step, series.step):
        y = at(0, index)[1]
        canvas.line((_LEFT, y), (_RIGHT, y), weight=0.5, colour=GRID)
        if (index - series.start) // series.step % math.ceil(NORMAL / row) == 0:
            colour = INK if index in series.indices else MUTED
            canvas.write(Label(words.plain(term(index)), (_RIGHT + 8, y), colour=colour, align="left"))
    for column, name in enumerate(_shaft_names(len(link), columns, words)):
        x = at(column, lowest)[0]
        canvas.line((x, bottom - 5), (x, top + 5), weight=0.8, colour=MUTED)
        canvas.write(Label(name, (x, top + 24), bold=True))
    if picture.motor:
        x, y = at(0, steps_in(picture.motor))
        canvas.write(Label(words.plain(picture.motor), (x, y + 10), SMALL, backed=True))
    lines = [[(at(each.column, start), at(each.column + 1, end)) for start, end in each.rays] for each in transmissions]
    _draw_transmissions(canvas, transmissions, lines, words)
    if picture.faults:
        canvas.write(Label(words.plain(text("picture.chart.fault")), (PHONE_WIDTH / 2, 12), colour=FAULT))
    return canvas


def _shaft_names(stages: int, columns: int, words: Wording) -> list[str]:
    before = [words.plain(text("picture.motor")), *("I" + "′" * stage for stage in range(1, stages))] if stages else []
    return before + [roman(shaft + 1) for shaft in range(columns - stages + 1)]


def _link(picture: ChartPicture) -> list[_Transmission]:
    if picture.motor is None:
        return []
    stages = picture.link.stages if picture.link else ()
    speeds = list(
        accumulate((steps_in(stage.pair[0] / stage.pair[1]) for stage in stages[:-1]), initial=steps_in(picture.motor))
    )
    names = [("⌀" if stage.kind == "belt" else "") + show_pairs([stage.pair]) for stage in stages] or [""]
    ends = [*speeds[1:], picture.chart.first_shaft]
    return [_Transmission(column, [(speeds[column], ends[column])], name) for column, name in enumerate(names)]


def _groups(picture: ChartPicture, first_column: int) -> list[_Transmission]:
    chart, transmissions = picture.chart, []
    for group in range(len(chart.lowest)):
        pairs = picture.teeth[group] if picture.teeth else ()
        for place, ray in enumerate(chart.rays(group)):
            name = show_pairs([pairs[place]]) if pairs else power("φ", chart.exponent(ray))
            rays: list[tuple[float, float]] = [(speed, speed + ray) for speed in chart.shaft_speeds(group)]
            colour = FAULT if (group, place) in picture.faults else INK
            transmissions.append(_Transmission(first_column + group, rays, name, colour))
    return transmissions


def _draw_transmissions(
    canvas: Canvas, transmissions: list[_Transmission], lines: list[list[tuple[Point, Point]]], words: Wording
) -> None:
    for transmission, own in zip(transmissions, lines, strict=True):
        for start, end in own:
            canvas.line(start, end, weight=1.3, colour=transmission.colour)
            canvas.dot(start)
            canvas.dot(end)
    every = [line for own in lines for line in own]
    for transmission, own in zip(transmissions, lines, strict=True):
        if transmission.name:
            colour = FAULT if transmission.colour == FAULT else ACCENT
            canvas.write(_clearest_label(canvas, words.plain(transmission.name), colour, own, every))


def _clearest_label(
    canvas: Canvas, name: str, colour: str, own: list[tuple[Point, Point]], every: list[tuple[Point, Point]]
) -> Label:
    """On one of the transmission's rays, where it covers no label and the fewest other rays."""
    size = LARGE if name.startswith("φ") and len(name) < 5 else SMALL
    neighbours = [line for line in every if line[0][0] == own[0][0][0]]
    spots = [
        Label(name, (x0 + (x1 - x0) * share, y0 + (y1 - y0) * share), size, colour, backed=True)
        for share in _LABEL_SPOTS
        for (x0, y0), (x1, y1) in own
    ]

    def clutter(label: Label) -> tuple[int, bool, int]:
        box = label.box
        hides_node = box.left < own[0][0][0] + 3 or box.right > own[0][1][0] - 3
        covered = sum(box.overlaps(other.box) for other in canvas.labels)
        return covered, hides_node, sum(box.is_crossed_by(*line) for line in neighbours)

    return min(spots, key=clutter)
