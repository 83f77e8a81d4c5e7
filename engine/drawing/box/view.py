"""Drawing in a part's own millimetres, with the lines of an engineering drawing."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from engine.drawing.canvas import Box, Canvas, Label, Point, around
from engine.drawing.style import AXIS, HATCH, INK, SIZE, SMALL
from engine.wording import Wording

# On the canvas: a dash, a gap, a dot and a gap; the pitch of hatching; an arrowhead.
_DASH_DOT = (11, 2.5, 1, 2.5)
_HATCH_PITCH = 5
_ARROW = 7
THIN = 0.5


@dataclass(frozen=True)
class View:
    canvas: Canvas
    origin: Point
    scale: float
    """The canvas's units in a millimetre."""
    heavy: float
    """The weight of an outline."""

    def at(self, point: Point) -> Point:
        return self.origin[0] + point[0] * self.scale, self.origin[1] + point[1] * self.scale

    def outline(self, points: Sequence[Point], colour: str = INK) -> None:
        self.canvas.line(*map(self.at, [*points, points[0]]), weight=self.heavy, colour=colour)

    def thin(self, *points: Point, colour: str = INK) -> None:
        self.canvas.line(*map(self.at, points), weight=THIN, colour=colour)

    def cover(self, points: Sequence[Point]) -> None:
        """An outline that hides what is drawn under it."""
        self.canvas.shape(list(map(self.at, points)))

    def axis(self, start: Point, end: Point) -> None:
        for low, high in self._dashes(math.dist(start, end)):
            self.thin(between(start, end, low), between(start, end, high), colour=AXIS)

    def pitch_circle(self, centre: Point, radius: float) -> None:
        for low, high in self._dashes(math.tau * radius):
            self.thin(*(around(centre, radius, turns) for turns in (low, (low + high) / 2, high)), colour=AXIS)

    def _dashes(self, length: float) -> list[tuple[float, float]]:
        """As shares of the length, which begins and ends with a dash."""
        dash, gap, dot, _ = _DASH_DOT
        count = max(0, round((length * self.scale - dash) / sum(_DASH_DOT)))
        whole = count * sum(_DASH_DOT) + dash
        starts = [turn * sum(_DASH_DOT) for turn in range(count + 1)]
        strokes = [(start, start + dash) for start in starts] + [
            (start - gap - dot, start - gap) for start in starts[1:]
        ]
        return [(low / whole, high / whole) for low, high in strokes]

    def hatch(self, area: Box, slant: int, pitch: float = 1) -> None:
        """At 45°, rising for a slant of 1 and falling for −1. Areas that touch share their lines."""
        step = pitch * _HATCH_PITCH / self.scale
        offsets = [y - slant * x for x, y in area.corners]
        for line in range(math.ceil(min(offsets) / step), math.floor(max(offsets) / step) + 1):
            low, high = sorted(slant * (y - line * step) for y in (area.bottom, area.top))
            ends = max(low, area.left), min(high, area.right)
            self.thin(*((x, slant * x + line * step) for x in ends), colour=HATCH)

    def section(self, area: Box, slant: int, pitch: float = 1) -> None:
        self.hatch(area, slant, pitch)
        self.outline(area.corners)

    def dimension(self, start: Point, end: Point, words: str) -> None:
        """Arrows between two points, with the figure along the line, to be read from below or from the right."""
        one, other = sorted(map(self.at, (start, end)))
        angle = math.atan2(other[1] - one[1], other[0] - one[0])
        self.canvas.line(one, other, weight=THIN, colour=SIZE)
        for tip, heading in ((one, angle), (other, angle + math.pi)):
            barbs = [
                (tip[0] + _ARROW * math.cos(heading + side), tip[1] + _ARROW * math.sin(heading + side))
                for side in (-0.2, 0.2)
            ]
            self.canvas.line(barbs[0], tip, barbs[1], weight=THIN, colour=SIZE)
        lift, places = 0.7 * SMALL, (between(one, other, share) for share in (0.5, 0.35, 0.65, 0.25, 0.75))
        self.write_clear(
            [
                Label(
                    words,
                    (x - lift * math.sin(angle), y + lift * math.cos(angle)),
                    SMALL,
                    SIZE,
                    backed=True,
                    angle=angle,
                )
                for x, y in places
            ]
        )

    def write_clear(self, places: Sequence[Label]) -> None:
        """The first that covers no other label, if any does not."""
        for label in places:
            if not any(label.touches(other.corners) for other in self.canvas.labels):
                self.canvas.write(label)
                return

    def size_chain(self, stops: Sequence[Point], line: float, *, upright: bool, words: Wording) -> None:
        """The distances between stops, on a dimension line at this x if it is upright, and otherwise at this y."""
        feet = [(line, y) if upright else (x, line) for x, y in stops]
        for stop, foot in zip(stops, feet, strict=True):
            self.thin(stop, between(stop, foot, 1 + 3 / self.scale / math.dist(stop, foot)), colour=SIZE)
        for one, other in pairwise(feet):
            self.dimension(one, other, words.plain(round(math.dist(one, other), 2)))


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


class Drawing(ABC):
    """What is drawn, whatever it is drawn on."""

    kind: ClassVar[str]
    margins: ClassVar[Box] = Box(0, 0, 0, 0)
    """The room on each side for its sizes and item numbers, in the canvas's units."""
    is_to_scale: ClassVar[bool] = True

    def __init__(self, words: Wording) -> None:
        self.words = words

    @property
    def title(self) -> str:
        return self.words.say(f"picture.{self.kind}.title")

    @property
    def mass(self) -> str:
        return ""

    @property
    def least_height(self) -> float:
        """Of its item numbers, down from its top, in the canvas's units."""
        return 0

    @property
    @abstractmethod
    def extent(self) -> Box: ...

    @abstractmethod
    def paint(self, view: View) -> None: ...

    @abstractmethod
    def legend(self) -> list[str]:
        """The lines of text that go with it."""

    def facts(self) -> list[str]:
        """What a note says in its own text, and the drawing must say when it stands alone."""
        return []

    def faults(self) -> list[str]:
        return []
