"""The speed chart."""

import math
from dataclasses import dataclass
from itertools import accumulate

from engine.drawing.canvas import ACCENT, FAULT, GRID, INK, MUTED, NORMAL, PHONE_WIDTH, SMALL, Canvas, Label, Point
from engine.drawing.ray_labels import NamedRay, label_fan
from engine.kinematics.drive import show_pairs
from engine.kinematics.series import Series, steps_in, term
from engine.pictures import ChartPicture
from engine.text import power, roman, text
from engine.wording import Wording

_LEFT, _RIGHT, _BOTTOM = 24, 330, 18
_TALLEST = 760


@dataclass(frozen=True)
class _Transmission:
    """One pair of wheels: a ray from each speed of its driving shaft. Speeds are in R40 steps."""

    rays: list[tuple[float, float]]
    name: str
    is_fault: bool = False


@dataclass(frozen=True)
class _Axes:
    rows: range
    columns: int

    @property
    def row_height(self) -> float:
        return min(_TALLEST / len(self.rows), max(21, min(44, 380 / len(self.rows))))

    @property
    def top(self) -> float:
        return self.at(0, self.rows[-1])[1]

    def at(self, column: float, steps: float) -> Point:
        height = self.row_height * (steps - self.rows.start) / self.rows.step
        return _LEFT + (_RIGHT - _LEFT) * column / self.columns, _BOTTOM + height


def draw_chart(picture: ChartPicture, words: Wording) -> Canvas:
    series, link = picture.chart.series, _link(picture)
    fans = link + _groups(picture)
    axes = _Axes(_rows(fans, series), len(fans))
    canvas = Canvas(axes.top + 68)
    canvas.title(words.plain(text("picture.chart.heading", phi=series.phi)))
    _draw_axes(canvas, axes, series, _shaft_names(len(link), len(fans), words), words)
    if picture.motor:
        x, y = axes.at(0, steps_in(picture.motor))
        canvas.write(Label(words.plain(picture.motor), (x, y + 11), SMALL, backed=True))
    named = [[_draw_rays(canvas, axes, column, each, words) for each in fan] for column, fan in enumerate(fans)]
    _name_rays(canvas, axes, named, words)
    if picture.faults:
        _footnote(canvas, words.plain(text("picture.chart.fault")), FAULT)
    return canvas


def _rows(fans: list[list[_Transmission]], series: Series) -> range:
    heights = [
        (height - series.start) / series.step for fan in fans for each in fan for ray in each.rays for height in ray
    ]
    lowest, highest = math.floor(min(heights)), math.ceil(max(heights))
    return range(series.start + lowest * series.step, series.start + highest * series.step + 1, series.step)


def _draw_axes(canvas: Canvas, axes: _Axes, series: Series, shafts: list[str], words: Wording) -> None:
    canvas.write(Label(words.plain(text("picture.rpm")), (PHONE_WIDTH - 4, axes.top + 38), SMALL, MUTED, "right"))
    for index in axes.rows:
        y = axes.at(0, index)[1]
        canvas.line((_LEFT, y), (_RIGHT, y), weight=0.5, colour=GRID)
        if (index - series.start) // series.step % math.ceil(NORMAL / axes.row_height) == 0:
            colour = INK if index in series.indices else MUTED
            canvas.write(Label(words.plain(term(index)), (_RIGHT + 8, y), colour=colour, align="left"))
    for column, name in enumerate(shafts):
        x = axes.at(column, 0)[0]
        canvas.line((x, _BOTTOM - 5), (x, axes.top + 5), weight=0.8, colour=MUTED)
        canvas.write(Label(name, (x, axes.top + 25), bold=True))


def _shaft_names(stages: int, columns: int, words: Wording) -> list[str]:
    before = [words.plain(text("picture.motor")), *("I" + "′" * stage for stage in range(1, stages))] if stages else []
    return before + [roman(shaft + 1) for shaft in range(columns - stages + 1)]


def _link(picture: ChartPicture) -> list[list[_Transmission]]:
    if picture.motor is None:
        return []
    stages = picture.link.stages if picture.link else ()
    drops = (steps_in(stage.pair[0] / stage.pair[1]) for stage in stages[:-1])
    speeds = [*accumulate(drops, initial=steps_in(picture.motor)), picture.chart.first_shaft]
    names = [("⌀" if stage.kind == "belt" else "") + show_pairs([stage.pair]) for stage in stages] or [""]
    return [[_Transmission([(speeds[column], speeds[column + 1])], name)] for column, name in enumerate(names)]


def _groups(picture: ChartPicture) -> list[list[_Transmission]]:
    chart, fans = picture.chart, []
    for group in range(len(chart.lowest)):
        pairs = picture.teeth[group] if picture.teeth else ()
        fans.append(
            [
                _Transmission(
                    [(speed, speed + ray) for speed in chart.shaft_speeds(group)],
                    show_pairs([pairs[place]]) if pairs else power("φ", chart.exponent(ray)),
                    (group, place) in picture.faults,
                )
                for place, ray in enumerate(chart.rays(group))
            ]
        )
    return fans


def _draw_rays(canvas: Canvas, axes: _Axes, column: int, transmission: _Transmission, words: Wording) -> NamedRay:
    lines = [(axes.at(column, start), axes.at(column + 1, end)) for start, end in transmission.rays]
    for start, end in lines:
        canvas.line(start, end, weight=1.3, colour=FAULT if transmission.is_fault else INK)
        canvas.dot(start)
        canvas.dot(end)
    return NamedRay(words.plain(transmission.name), FAULT if transmission.is_fault else ACCENT, lines)


def _name_rays(canvas: Canvas, axes: _Axes, fans: list[list[NamedRay]], words: Wording) -> None:
    """A fan too tight for its labels has them listed under its column."""
    lines = [line for fan in fans for ray in fan for line in ray.lines]
    listed: dict[int, list[NamedRay]] = {}
    for column, fan in enumerate(fans):
        labels = label_fan(fan, canvas.labels, lines) if fan[0].name else []
        if labels is None:
            listed[column] = fan
        for label in labels or ():
            canvas.write(label)
    for column, fan in listed.items():
        stack = [Label(ray.name, (axes.at(column + 0.5, 0)[0], 0), SMALL, ray.colour) for ray in reversed(fan)]
        canvas.write_below(stack)
    if listed:
        _footnote(canvas, words.plain(text("picture.chart.listed")), MUTED)


def _footnote(canvas: Canvas, words: str, colour: str) -> None:
    canvas.write_below([Label(words, (PHONE_WIDTH / 2, canvas.bottom), SMALL, colour)])
