"""The unfolded section: every shaft a centre distance below the one that drives it."""

import math
from collections.abc import Iterator
from dataclasses import replace

from propcache.api import cached_property

from content.layout import layout_rules
from engine.assembly.clashes import clashes_of
from engine.assembly.folding import radii_of
from engine.assembly.measures import mass_of
from engine.assembly.parts import Assembly, Block, Cylinder, Shaft, Wheel
from engine.assembly.rules import clash_finding
from engine.drawing.box import parts
from engine.drawing.box.callouts import SHELF, column_height, draw_callouts
from engine.drawing.box.view import Drawing, View
from engine.drawing.canvas import Box, Label, Point, text_width
from engine.drawing.style import FAULT, SMALL
from engine.pictures import UnfoldedPicture
from engine.text import Text, Value, decimal, text
from engine.wording import Wording

_COVER = 6


def heights_of(box: Assembly) -> dict[int, float]:
    """By the shaft. The plane runs through the longer branch of a fork, and the shorter one's shafts come last."""
    groups = list(dict.fromkeys(wheel.group for wheel in box.wheels))
    ends = {group: tuple(wheel.shaft for wheel in box.mesh(group)) for group in groups}
    spindle, found = box.spindle.number, {box.shafts[0].number: 0.0}
    for group in sorted(groups, key=lambda group: ends[group][1]):
        driving, driven = ends[group]
        if box.clutch_half and box.clutch_half[0] in found:
            found.setdefault(spindle, found[box.clutch_half[0]])
        is_last_before_spindle = driving == max(shaft for shaft in found if shaft != spindle)
        if driving in found and driven not in found and (driven < spindle or is_last_before_spindle):
            found[driven] = found[driving] - box.centre_distance(group)
    for group in reversed(groups):
        driving, driven = ends[group]
        found.setdefault(driving, found[driven] - box.centre_distance(group))
    return found


class Unfolded(Drawing):
    kind = "unfolded"
    margins = Box(SHELF + 4, 38, SHELF + 26, 4)

    def __init__(self, picture: UnfoldedPicture, words: Wording) -> None:
        super().__init__(words)
        self._picture, self._box, self._heights = picture, picture.box, heights_of(picture.box)
        self._shifts = {block.number: shift for block, shift in zip(picture.box.blocks, picture.shifts, strict=True)}

    @property
    def mass(self) -> str:
        return self.words.plain(decimal(mass_of(self._box), 3))

    @property
    def least_height(self) -> float:
        return column_height(len(self._items), len(self._box.shafts))

    @cached_property
    def _inside(self) -> Box:
        reach = {shaft: radius + 2 * layout_rules().room.side_gap for shaft, radius in radii_of(self._box).items()}
        bottom, top = (
            pick(y + side * reach[shaft] for shaft, y in self._heights.items()) for pick, side in ((min, -1), (max, 1))
        )
        return Box(self._box.walls[0][1], bottom, self._box.walls[-1][0], top)

    @cached_property
    def extent(self) -> Box:
        box, housing = self._box, layout_rules().room.housing
        pulley = box.pulley.diameter / 2 + 4 if box.pulley else 0
        left, right = box.shafts[0].steps[0].left, box.spindle.steps[-1].right
        return Box(
            left - 4, min(self._inside.bottom - housing, -pulley), right + 4, max(self._inside.top + housing, pulley)
        )

    def _placed(self, wheel: Wheel) -> Wheel:
        return replace(wheel, x=wheel.x + self._shifts.get(wheel.block or 0, 0))

    def paint(self, view: View) -> None:
        box = self._box
        self._draw_housing(view)
        for shaft in box.shafts:
            self._draw_shaft(view, shaft)
        for block in box.blocks:
            self._draw_block(view, block)
        for group in self._apart:
            ends = sorted((self._heights[each.shaft], each.pitch / 2, self._placed(each).x) for each in box.mesh(group))
            view.canvas.dashed(
                *(view.at((x, y + side * radius)) for (y, radius, x), side in zip(ends, (1, -1), strict=True))
            )
        if box.pulley and box.belt:
            parts.draw_pulley(view, box.pulley, box.belt, box.shafts[0].steps[0].diameter, 0)
        self._draw_clashes(view)
        numerals = self._write_numerals(view)
        self._draw_sizes(view)
        draw_callouts(view, [anchor for anchor, _ in self._items], self.extent, numerals)

    @cached_property
    def _apart(self) -> list[int]:
        """The groups that close a fork, and so cannot lie in the plane."""
        own = {
            each.group: [self._heights[wheel.shaft] for wheel in self._box.mesh(each.group)]
            for each in self._box.wheels
        }
        return [
            group
            for group, (one, other) in own.items()
            if abs(abs(one - other) - self._box.centre_distance(group)) > 0.01
        ]

    def _draw_housing(self, view: View) -> None:
        box, inside, housing = self._box, self._inside, layout_rules().room.housing
        for edge, side in ((inside.top, 1), (inside.bottom, -1)):
            view.hatch(parts.band(0, box.walls[-1][1], edge, 0, side * housing), 1, pitch=1.6)
            view.outline([(0, edge + side * housing), (box.walls[-1][1], edge + side * housing)])
            for x in (0, box.walls[-1][1]):
                view.outline([(x, edge), (x, edge + side * housing)])
            for (_, left), (right, _) in zip(box.walls, box.walls[1:], strict=False):
                view.outline([(left, edge), (right, edge)])
        for left, right in (wall for wall in box.walls if wall[1] > wall[0]):
            bores = sorted(self._bores_in(left, right))
            faces = [inside.bottom, *(y + side * radius for y, radius in bores for side in (-1, 1)), inside.top]
            for low, high in (pair for pair in zip(faces[::2], faces[1::2], strict=True) if pair[0] < pair[1]):
                view.hatch(Box(left, low, right, high), 1, pitch=1.6)
                for x in (left, right):
                    view.outline([(x, low), (x, high)])
            for y in faces[1:-1]:
                view.outline([(left, y), (right, y)])

    def _bores_in(self, left: float, right: float) -> Iterator[tuple[float, float]]:
        """The height and the radius of each."""
        middle, clearance = (left + right) / 2, layout_rules().room.clearance
        for shaft in self._box.shafts:
            held = [each.outer / 2 for each in shaft.supports if left < each.x < right]
            passing = [step.diameter / 2 + clearance for step in shaft.steps if step.left < middle < step.right]
            yield from ((self._heights[shaft.number], radius) for radius in (held or passing)[:1])

    def _draw_shaft(self, view: View, shaft: Shaft) -> None:
        box, y = self._box, self._heights[shaft.number]
        parts.draw_shaft(view, shaft, y)
        for support, (wall, outward) in zip(shaft.supports, ((box.walls[0], -1), (box.walls[-1], 1)), strict=True):
            parts.draw_bearing(view, support, y)
            if wall[0] < support.x < wall[1]:
                face = wall[outward > 0]
                cover = Cylinder(
                    min(face, face + outward * _COVER), max(face, face + outward * _COVER), support.outer + _COVER
                )
                if shaft.steps[0].left < cover.middle < shaft.steps[-1].right:
                    parts.draw_turned(view, [cover], support.bore + 1, y, -1, pitch=0.7)
                else:
                    view.section(parts.whole(cover, y), -1, pitch=0.7)
            else:
                parts.draw_ring(
                    view, support.body.right if outward > 0 else support.body.left, outward, support.outer - 4, y
                )
        for wheel in (each for each in box.wheels if each.shaft == shaft.number and each.block is None):
            parts.draw_wheels(view, [wheel], wheel.hub, shaft.seat, y, 1 if wheel.role == "driven" else -1)
            if wheel.hub:
                parts.draw_ring(view, wheel.hub.left, -1, shaft.seat, y)
                parts.draw_ring(view, wheel.hub.right, 1, shaft.seat, y)
            if wheel.hub and shaft.key:
                parts.draw_key(view, shaft.key, replace(wheel.hub, diameter=shaft.seat), y)

    def _draw_block(self, view: View, block: Block) -> None:
        box, y, hub = self._box, self._heights[block.shaft], block.hub.moved(self._shifts[block.number])
        if wheels := list(map(self._placed, box.wheels_of(block))):
            parts.draw_wheels(
                view, wheels, hub, box.shaft(block.shaft).seat, y, 1 if wheels[0].role == "driven" else -1
            )
        elif box.clutch_half:
            half, end, tail = box.clutch_half[1], box.shaft(box.clutch_half[0]).steps[-1], box.spindle.steps[0]
            jaws, bore = half.right - end.right, max(end.diameter, tail.diameter)
            parts.draw_turned(view, [replace(half, right=end.right)], end.diameter, y, 1)
            parts.draw_turned(view, [replace(hub, left=hub.left + jaws)], tail.diameter, y, 1, pitch=0.7)
            for left in (end.right, hub.left):
                parts.draw_jaws(view, Cylinder(left, left + jaws, hub.diameter), bore, y)

    def _draw_clashes(self, view: View) -> None:
        for clash in clashes_of(self._box):
            bodies = [parts.whole(each.body, self._heights[each.shaft]) for each in clash.parts]
            for body in bodies:
                view.canvas.line(*map(view.at, [*body.corners, body.corners[0]]), weight=2 * view.heavy, colour=FAULT)
            narrower = min(bodies, key=lambda body: body.right - body.left)
            x, y = view.at(
                (narrower.right, (min(each.top for each in bodies) + max(each.bottom for each in bodies)) / 2)
            )
            words = self.words.say("picture.folded.lacking", lacking=math.ceil(clash.lacking))
            view.write_clear(
                [Label(words, (x + 3, y + lift), SMALL, FAULT, "left", bold=True, backed=True) for lift in (0, 14, -14)]
            )

    def _write_numerals(self, view: View) -> list[Point]:
        """At the right, but for a shaft that is in line with the spindle. Returns their places."""
        box, places = self._box, []
        for shaft in box.shafts:
            is_left = box.clutch_half is not None and shaft.number == box.clutch_half[0]
            places.append((self.extent.left if is_left else self.extent.right, self._heights[shaft.number]))
            x, y = view.at(places[-1])
            view.canvas.write(
                Label(shaft.name, (x + (-1 if is_left else 1) * (SHELF / 2 + 1), y + 7), SMALL, bold=True)
            )
        return places

    def _draw_sizes(self, view: View) -> None:
        box, extent = self._box, self.extent
        ends = {self._heights[shaft.number]: shaft.steps[-1].right + 4 for shaft in box.shafts}
        axes = [(max(x, box.walls[-1][1] + _COVER), y) for y, x in sorted(ends.items())]
        view.size_chain(axes, extent.right + (SHELF + 21) / view.scale, upright=True, words=self.words)
        first, nose, bottom = (
            box.shafts[0].steps[0],
            box.spindle.steps[-1],
            self._inside.bottom - layout_rules().room.housing,
        )
        stops = [(first.left, -first.diameter / 2), (nose.right, self._heights[box.spindle.number] - nose.diameter / 2)]
        view.size_chain(
            [(0, bottom), (box.walls[-1][1], bottom)], extent.bottom - 16 / view.scale, upright=False, words=self.words
        )
        view.size_chain(stops, extent.bottom - 33 / view.scale, upright=False, words=self.words)
        for shaft in box.shafts:
            for step in shaft.steps:
                words, y = self.words.plain(f"⌀{decimal(step.diameter)}"), self._heights[shaft.number]
                if text_width(words, SMALL) + 16 < step.diameter * view.scale and step.length * view.scale > 2 * SMALL:
                    x = min(step.middle + 0.5 * SMALL / view.scale, step.left + 1.8 * SMALL / view.scale)
                    view.dimension((x, y - step.diameter / 2), (x, y + step.diameter / 2), words)

    @cached_property
    def _items(self) -> list[tuple[Point, Text]]:
        """Where each item's leader starts, and its line in the list."""
        box, found = self._box, list[tuple[Point, Text]]()

        def add(name: str, x: float, shaft: int, radius: float, /, **values: Value) -> None:
            found.append(((x, self._heights[shaft] + radius), text(f"picture.unfolded.{name}", **values)))

        for shaft in box.shafts:
            size = (
                text("build.splines", size="×".join(map(str, shaft.spline)))
                if shaft.spline
                else f"⌀{decimal(shaft.core)}"
            )
            x, radius = shaft.supports[1].body.left - 3, -(shaft.bore + shaft.core) / 4
            add(
                "spindle" if shaft.bore else "shaft",
                x,
                shaft.number,
                radius,
                shaft=shaft.name,
                size=size,
                bore=shaft.bore,
            )
        for block in box.blocks:
            wheels = sorted(map(self._placed, box.wheels_of(block)), key=lambda wheel: wheel.x)
            values: dict[str, Value] = {"block": block.name, "stroke": round(block.stroke, 1)}
            if wheels:
                largest = max(wheels, key=lambda wheel: wheel.teeth)
                add(
                    "block",
                    largest.x,
                    block.shaft,
                    0.42 * largest.root,
                    teeth=tuple(each.teeth for each in wheels),
                    module=largest.module,
                    **values,
                )
            else:
                add(
                    "clutch",
                    block.hub.right - 3 + self._shifts[block.number],
                    block.shaft,
                    0.42 * block.hub.diameter,
                    **values,
                )
        for wheel in (each for each in box.wheels if each.block is None):
            radius = (0.42 if wheel.role == "driving" else -0.42) * wheel.root
            add(
                "pinion" if wheel.is_integral else "wheel",
                wheel.x,
                wheel.shaft,
                radius,
                teeth=wheel.teeth,
                module=wheel.module,
                width=wheel.width,
            )
        every = [(support, shaft.number) for shaft in box.shafts for support in shaft.supports]
        for number, (support, shaft_number) in {each[0].number: each for each in every}.items():
            count = sum(other.number == number for other, _ in every)
            add("bearing", support.x, shaft_number, (support.bore + support.outer) / 4, number=str(number), count=count)
        if box.pulley and box.belt:
            add(
                "pulley",
                box.pulley.middle,
                box.shafts[0].number,
                -0.3 * box.pulley.diameter,
                diameter=box.pulley.diameter,
                section=box.belt.section,
                count=box.belt.count,
            )
        return [*found, ((box.walls[0][1] / 2, self._inside.bottom), text("picture.unfolded.housing"))]

    def faults(self) -> list[str]:
        return [self.words.plain(clash_finding(clash).text) for clash in clashes_of(self._box)[:3]]

    def facts(self) -> list[str]:
        picture = self._picture
        facts = {"count": picture.count, "phi": picture.phi or "", "power": picture.power}
        key = "picture.unfolded.facts" if picture.phi else "picture.unfolded.stepless_facts"
        return [self.words.say(key, torque=decimal(self._box.spindle.torque, 3), **facts)]

    def legend(self) -> list[str]:
        found = [f"{number} — {self.words.plain(line)}" for number, (_, line) in enumerate(self._items, 1)]
        notes = ["position", *(["apart"] if self._apart else [])]
        return [*found, *(self.words.say(f"picture.unfolded.{note}") for note in notes)]
