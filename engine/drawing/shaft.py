"""A shaft: where its gears sit and mesh, and its diagrams of bending moment and torque."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.drawing import symbols
from engine.drawing.canvas import Canvas, Label, Point, around, ring, text_width
from engine.drawing.style import ACCENT, BAND, FAST, GRID, INK, MUTED, PHONE_WIDTH, SMALL
from engine.pictures import DiagramsPicture, ShaftPicture
from engine.strength.beam import PLANES, Beam, Plane, moment_at
from engine.symbols import figure
from engine.text import decimal, subscript
from engine.wording import Wording

_MARGIN = 36
_DIAL = 48
_CURVE_POINTS = 80


@dataclass(frozen=True)
class Layout:
    columns: tuple[tuple[str, ...], ...]
    """The panels of each, from the top: a plane's forces, or a curve."""
    width: float
    """Of a column."""
    head: float
    """The height of the title and the beam."""
    panel: float
    peak: float


_ON_A_PHONE = Layout((("y", "My", "z", "Mz", "M", "T"),), PHONE_WIDTH, head=160, panel=128, peak=62)
ON_A_PAGE = Layout((("y", "My", "M"), ("z", "Mz", "T")), 360, head=150, panel=98, peak=44)


@dataclass(frozen=True)
class _Column:
    left: float
    width: float
    first: float
    last: float
    """The outermost places along the shaft."""

    @property
    def ends(self) -> tuple[float, float]:
        return self.at(self.first), self.at(self.last)

    def at(self, place: float) -> float:
        return self.left + _MARGIN + (self.width - 2 * _MARGIN) * (place - self.first) / (self.last - self.first)

    def holding(self, words: str, x: float) -> float:
        """The nearest x at which a label stays within the column."""
        half = text_width(words, SMALL) / 2 + 8
        return min(max(x, self.left + half), self.left + self.width - half)


def draw_shaft(picture: ShaftPicture, words: Wording) -> Canvas:
    canvas = Canvas(350)
    canvas.title(words.say("picture.shaft.title"))
    places = [0, picture.span, *(at for _, at, _ in picture.loads)]
    column = _Column(0, PHONE_WIDTH, min(places), max(places))
    _draw_beam(canvas, column, picture.span, [(name, at) for name, at, _ in picture.loads], 262, words)
    for place, (name, _, angle) in enumerate(picture.loads):
        _draw_dial(canvas, (PHONE_WIDTH * (place + 0.5) / len(picture.loads) - 4, 92), name, angle, words)
    canvas.footnote(words.say("picture.shaft.end_view"), MUTED)
    return canvas


def draw_diagrams(picture: DiagramsPicture, words: Wording, layout: Layout = _ON_A_PHONE) -> Canvas:
    beam, panels = picture.beam, len(layout.columns[0]) * layout.panel
    canvas = Canvas(panels + layout.head, layout.width * len(layout.columns))
    canvas.title(words.say("picture.diagrams.title"))
    loads = [(load.name, load.at) for load in beam.loads]
    for place, names in enumerate(layout.columns):
        column = _Column(place * layout.width, layout.width, beam.places[0], beam.places[-1])
        _draw_beam(canvas, column, beam.span, loads, canvas.height - 88, words)
        for x in map(column.at, beam.places):
            canvas.line((x, 14), (x, panels + 6), weight=0.5, colour=GRID)
        for row, name in enumerate(names):
            top = panels - row * layout.panel
            heading = words.say(f"picture.diagrams.{'forces' if name in PLANES else name}", plane=name)
            canvas.write(Label(heading, (column.left + 6, top - 2), SMALL, MUTED, "left", backed=True))
            middle = top - layout.panel / 2 - 3
            if name in PLANES:
                _draw_forces(canvas, column, picture, name, middle, words)
            else:
                _draw_curve(canvas, column, picture, name, middle, layout.peak, words)
    return canvas


def _figure(picture: DiagramsPicture, symbol: str, exact: float) -> str:
    return figure(dict(picture.figures).get(symbol, exact))


def _draw_forces(
    canvas: Canvas, column: _Column, picture: DiagramsPicture, plane: Plane, y: float, words: Wording
) -> None:
    """The loads and the reactions in one plane. An arrow up is along its axis."""
    beam = picture.beam
    symbols.shaft(canvas, *column.ends, y)
    forces = [(f"F{each.name}", f"F_{plane}{each.name}", each.at, each.along(plane), ACCENT) for each in beam.loads]
    supports = zip("AB", (0, beam.span), beam.reactions(plane), strict=True)
    forces += [(f"R{end}", f"R_{end}{plane}", at, size, FAST) for end, at, size in supports]
    for name, symbol, at, size, colour in (each for each in forces if abs(each[3]) >= 0.5):
        x, side = column.at(at), math.copysign(1, size)
        shown = words.plain(f"{name} = {_figure(picture, symbol, size).removeprefix('−')}")
        _arrow(canvas, (x, y), (x, y + 20 * side), colour)
        label = Label(shown, (column.holding(shown, x), y + 28 * side), SMALL, colour, backed=True)
        _write_clear(canvas, label, 12 * side)


def _draw_beam(
    canvas: Canvas, column: _Column, span: float, loads: Sequence[tuple[str, float]], y: float, words: Wording
) -> None:
    left, right = column.ends
    symbols.shaft(canvas, left - 8, right + 8, y)
    for name, at in (("A", 0), ("B", span)):
        x = column.at(at)
        canvas.shape([(x, y - 2), (x - 7, y - 14), (x + 7, y - 14)])
        _write_clear(canvas, Label(name, (x, y + 12), bold=True), 14)
    for name, at in loads:
        x = column.at(at)
        if name == "3":
            _arrow(canvas, (x, y + 24), (x, y + 2))
        else:
            symbols.wheel(canvas, (x, y), 22)
        _write_clear(canvas, Label("3: F" if name == "3" else name, (x, y + 34), colour=ACCENT, bold=True), 14)
    for at in sorted([0, span, *(at for _, at in loads)]):
        _write_clear(canvas, Label(words.plain(figure(at)), (column.at(at), y - 33), SMALL, MUTED), -13)


def _curve(beam: Beam, name: str) -> tuple[list[Point], dict[str, Point]]:
    """Its points, and by their symbols those that are labelled."""
    if name == "T":
        start, end = sorted(beam.twisted)
        return [(start, 0), (start, beam.torque), (end, beam.torque), (end, 0)], {"T": ((start + end) / 2, beam.torque)}
    sections = {"A": 0, "B": beam.span} | {load.name: load.at for load in beam.loads}
    if name == "M":
        marked = {moment_at(section): (x, beam.total_moment(x)) for section, x in sections.items()}
        return [(x, beam.total_moment(x)) for x in beam.samples(_CURVE_POINTS)], marked
    plane: Plane = "y" if name == "My" else "z"
    marked = {f"M_{plane}{section}": (x, beam.moment(x, plane)) for section, x in sections.items()}
    return sorted(marked.values()), marked


def _draw_curve(
    canvas: Canvas, column: _Column, picture: DiagramsPicture, name: str, middle: float, peak: float, words: Wording
) -> None:
    beam, (points, marked) = picture.beam, _curve(picture.beam, name)
    low, high = min(0, *(value for _, value in points)), max(0, *(value for _, value in points))
    # What is left of a moment that is zero by symmetry is rounding, not a diagram.
    least = 1e-6 * max(beam.torque, *map(beam.total_moment, beam.places))
    rise = peak / (high - low) if high - low > least else 0
    axis = middle - rise * (high + low) / 2
    outline = [(column.at(x), axis + rise * value) for x, value in points]
    canvas.shape([(outline[0][0], axis), *outline, (outline[-1][0], axis)], fill=BAND, edge="none", behind=True)
    canvas.line(*((x, axis) for x in column.ends), weight=0.8, colour=MUTED)
    canvas.line(*outline, weight=1.4)
    for symbol, (x, value) in sorted(marked.items(), key=lambda item: -abs(item[1][1])):
        if abs(value) > least:
            side, shown = math.copysign(1, value), words.plain(_figure(picture, symbol, value))
            at = (column.holding(shown, column.at(x)), axis + rise * value + 9 * side)
            _write_clear(canvas, Label(shown, at, SMALL, ACCENT, backed=True), -13 * side)


def _write_clear(canvas: Canvas, label: Label, shift: float) -> None:
    """Moved up or down until it covers no other label."""
    while any(label.touches(other.corners) for other in canvas.labels):
        label = replace(label, at=(label.at[0], label.at[1] + shift))
    canvas.write(label)


def _arrow(canvas: Canvas, start: Point, end: Point, colour: str = INK, weight: float = 1.4) -> None:
    heading = math.atan2(end[1] - start[1], end[0] - start[0])
    barbs = [(end[0] - 8 * math.cos(heading + side), end[1] - 8 * math.sin(heading + side)) for side in (-0.4, 0.4)]
    canvas.line(start, end, weight=weight, colour=colour)
    canvas.line(barbs[0], end, barbs[1], weight=weight, colour=colour)


def _draw_dial(canvas: Canvas, centre: Point, name: str, angle: float, words: Wording) -> None:
    """Seen along the shaft: the axes, and the point of mesh or the force."""

    def toward(degrees: float, radius: float) -> Point:
        return around(centre, radius, (90 - degrees) / 360)

    for axis, degrees in (("y", 0), ("z", 90)):
        _arrow(canvas, toward(degrees + 180, _DIAL - 8), toward(degrees, _DIAL), MUTED)
        canvas.write(Label(axis, toward(degrees, _DIAL + 8), SMALL, MUTED))
    if name == "3":
        _arrow(canvas, centre, toward(angle, _DIAL - 14), ACCENT, weight=3)
    else:
        canvas.line(*ring(centre, _DIAL - 18))
        canvas.dot(toward(angle, _DIAL - 18), size=8, fill=ACCENT, edge=ACCENT)
    caption = words.plain(f"{subscript('α', int(name))} = {decimal(angle, 4)}°")
    canvas.write(Label(caption, (centre[0], centre[1] - _DIAL - 8), colour=ACCENT))
