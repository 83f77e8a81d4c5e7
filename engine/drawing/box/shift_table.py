"""The table of speeds against the blocks' positions."""

from engine.assembly.parts import Block
from engine.drawing.box.view import Drawing, View
from engine.drawing.canvas import Box, Label
from engine.drawing.speed_scale import span_words
from engine.drawing.style import ACCENT, INK, MUTED, PAPER, PHONE_WIDTH, SMALL
from engine.kinematics.drive import show_pairs
from engine.pictures import ShiftTablePicture
from engine.text import Value, subscript
from engine.wording import Wording

_ROW, _WIDTH, _SPEEDS, _MOTOR = 19, PHONE_WIDTH - 8, 84, 44


class ShiftTable(Drawing):
    """It is measured in a phone's pixels."""

    kind = "shift_table"
    is_to_scale = False

    def __init__(self, picture: ShiftTablePicture, words: Wording) -> None:
        super().__init__(words)
        self._box, self._rows, self._ranges = picture.box, picture.rows, picture.ranges

    @property
    def extent(self) -> Box:
        return Box(0, -_ROW * (len(self._rows) + 1), _WIDTH, 0)

    def paint(self, view: View) -> None:
        def write(words: Value, x: float, row: int, *, bold: bool = False) -> None:
            view.canvas.write(Label(self.words.plain(words), view.at((x, -_ROW * (row + 0.5))), SMALL, bold=bold))

        blocks, has_two_speeds = self._box.blocks, not self._ranges and len({motor for _, motor, _ in self._rows}) > 1
        speeds = _SPEEDS + _MOTOR * bool(self._ranges)
        start = speeds + _MOTOR * has_two_speeds
        width = (_WIDTH - start) / len(blocks)
        middles = [start + width * (column + 0.5) for column in range(len(blocks))]
        view.outline(self.extent.corners)
        view.outline(Box(0, -_ROW, _WIDTH, 0).corners)
        for x in (speeds, *(middle - width / 2 for middle in middles)):
            view.thin((x, 0), (x, self.extent.bottom))
        write(self.words.say("picture.rpm"), speeds / 2, 0, bold=True)
        for block, x in zip(blocks, middles, strict=True):
            write(block.name, x, 0, bold=True)
        if has_two_speeds:
            write(self.words.say("picture.shift_table.motor"), _SPEEDS + _MOTOR / 2, 0, bold=True)
        for row, (speed, motor, positions) in enumerate(self._rows, 1):
            view.thin((0, -_ROW * row), (_WIDTH, -_ROW * row), colour=MUTED)
            write(row if self._ranges else subscript("n", row), 16, row)
            write(span_words(self._ranges[row - 1], self.words) if self._ranges else speed, speeds / 2 + 14, row)
            if has_two_speeds:
                write(motor, _SPEEDS + _MOTOR / 2, row)
            for block, x, position in zip(blocks, middles, positions, strict=True):
                write("—" if position is None else position, x - (0 if position is None else 12), row)
                for place, stop in enumerate(block.stops if position is not None else ()):
                    fill = ACCENT if block.position_of(stop) == position else PAPER
                    at = view.at((x - 2 + 6.5 * place, -_ROW * (row + 0.5)))
                    view.canvas.dot(at, size=4.5, fill=fill, edge=INK if fill == ACCENT else MUTED)

    def _stops(self, block: Block) -> tuple[str, ...]:
        found = []
        for stop in block.stops:
            if block.group and stop.pair is not None:
                driving, driven = self._box.mesh(block.group, stop.pair)
                engages = show_pairs([(driving.teeth, driven.teeth)])
            else:
                engages = self.words.say(f"picture.shift_table.{'neutral' if stop.pair is None else 'closed'}")
            found.append(f"{block.position_of(stop)} — {engages}")
        return tuple(found)

    def legend(self) -> list[str]:
        say = self.words.say
        found = [
            say("picture.shift_table.block", block=each.name, stops=self._stops(each), stroke=round(each.stroke, 1))
            for each in self._box.blocks
        ]
        may_idle = any(None in positions for *_, positions in self._rows)
        return [*found, say("picture.shift_table.dots"), *([say("picture.shift_table.any")] if may_idle else [])]
