"""A drawing on a phone, on a page of the note, or on a standard sheet with the title block of GOST 2.104, form 1."""

import math
from dataclasses import dataclass
from itertools import accumulate, product

from engine.drawing.box.view import Drawing, View
from engine.drawing.canvas import Align, Box, Canvas, Label, fitted, text_width
from engine.drawing.style import FAULT, INK, LARGE, PHONE_WIDTH, SMALL

_LINE = 14
_TITLE = 34
_TALLEST_ON_A_PHONE = 760
# In the proportions of a page's text, at a size that sets the labels in 8 points.
_PAGE_WIDTH, _PAGE_HEIGHT = 680, 830
# A sheet is measured in points, so that its PDF has the true size. Its own figures below are in mm.
_PT = 72 / 25.4
_FORMATS = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}
_REDUCTIONS = (1, 2, 2.5, 4, 5, 10)
_BINDING, _MARGIN, _BLOCK_WIDTH, _BLOCK_HEIGHT = 20, 5, 185, 55
_OUTLINE = 1.5


@dataclass(frozen=True)
class Signature:
    author: str = ""
    group: str = ""


def _wrapped(lines: list[str], width: float) -> list[str]:
    found = []
    for line in lines:
        found.append("")
        for word in line.split(" "):
            if found[-1] and text_width(f"{found[-1]} {word}", SMALL) > width:
                found.append("    " + word)
            else:
                found[-1] = f"{found[-1]} {word}" if found[-1] else word
    return found


def _legend(drawing: Drawing, width: float, *, stands_alone: bool = True) -> list[tuple[str, str]]:
    own = ((drawing.faults(), FAULT), (drawing.facts() if stands_alone else [], INK), (drawing.legend(), INK))
    return [(line, colour) for lines, colour in own for line in _wrapped(lines, width)]


def _write_legend(canvas: Canvas, legend: list[tuple[str, str]], left: float, bottom: float) -> None:
    for row, (line, colour) in enumerate(reversed(legend)):
        canvas.write(Label(line, (left, bottom + _LINE * (row + 0.7)), SMALL, colour, "left"))


def _fitting_scale(drawing: Drawing, room: Box) -> float:
    extent, margins = drawing.extent, drawing.margins
    return min(
        (room.right - room.left - margins.left - margins.right) / (extent.right - extent.left),
        (room.top - room.bottom - margins.bottom - margins.top) / (extent.top - extent.bottom),
    )


def _paint(drawing: Drawing, canvas: Canvas, room: Box, scale: float, heavy: float) -> None:
    extent, margins = drawing.extent, drawing.margins
    x = (room.left + margins.left + room.right - margins.right - scale * (extent.left + extent.right)) / 2
    y = (room.bottom + margins.bottom + room.top - margins.top - scale * (extent.bottom + extent.top)) / 2
    drawing.paint(View(canvas, (x, y), scale, heavy))


def for_a_phone(drawing: Drawing) -> Canvas:
    return _above_its_legend(drawing, [_legend(drawing, PHONE_WIDTH - 16)], PHONE_WIDTH, _TALLEST_ON_A_PHONE)


def for_a_page(drawing: Drawing) -> Canvas:
    """Across the page, with the legend in two columns."""
    legend = _legend(drawing, _PAGE_WIDTH / 2 - 16, stands_alone=False)
    rows = math.ceil(len(legend) / 2)
    while rows < len(legend) and legend[rows][0].startswith(" "):  # a wrapped line stays in one column
        rows += 1
    return _above_its_legend(drawing, [legend[:rows], legend[rows:]], _PAGE_WIDTH, _PAGE_HEIGHT - _LINE * (rows + 1))


def _above_its_legend(drawing: Drawing, columns: list[list[tuple[str, str]]], width: float, tallest: float) -> Canvas:
    extent, margins, rows = drawing.extent, drawing.margins, len(columns[0])
    scale = _fitting_scale(drawing, Box(4, 0, width - 4, tallest))
    height = scale * (extent.top - extent.bottom) + margins.bottom + margins.top
    top = _LINE * (rows + 1) + max(height, drawing.least_height + margins.top)
    canvas = Canvas(top + _TITLE, width)
    canvas.title(drawing.title)
    _paint(drawing, canvas, Box(4, top - height, width - 4, top), scale, heavy=0.8)
    for place, legend in enumerate(columns):
        _write_legend(canvas, legend, 8 + place * width / len(columns), 4 + _LINE * (rows - len(legend)))
    return canvas


def on_a_sheet(drawing: Drawing, signature: Signature) -> Canvas:
    """At the greatest standard scale that A1 allows, on the smallest sheet that takes it."""
    legend = _legend(drawing, (_BLOCK_WIDTH - 4) * _PT)
    taken = (_MARGIN + _BLOCK_HEIGHT + 4) * _PT + _LINE * len(legend)
    tries = [*product(_REDUCTIONS[:3], list(_FORMATS)[:-1]), *product(_REDUCTIONS[2:], list(_FORMATS)[-2:])]
    for reduction, name in tries:
        scale = _PT / reduction if drawing.is_to_scale else 1
        for width, height in [_FORMATS[name]] if name == "A4" else [_FORMATS[name][::-1], _FORMATS[name]]:
            frame = Box(_BINDING * _PT, _MARGIN * _PT, (width - _MARGIN) * _PT, (height - _MARGIN) * _PT)
            beside = Box(frame.left, frame.bottom, frame.right - _BLOCK_WIDTH * _PT, frame.top)
            room = max(
                beside, Box(frame.left, taken, frame.right, frame.top), key=lambda each: _fitting_scale(drawing, each)
            )
            if _fitting_scale(drawing, room) >= 1.03 * scale and taken < frame.top:
                canvas = Canvas(height * _PT, width * _PT, unit_mm=1 / _PT)
                canvas.line(*frame.corners, frame.corners[0], weight=_OUTLINE)
                _paint(drawing, canvas, room, scale, _OUTLINE)
                _write_legend(canvas, legend, beside.right + 2 * _PT, (_MARGIN + _BLOCK_HEIGHT + 4) * _PT)
                ratio = drawing.words.plain(f"1:{reduction}") if drawing.is_to_scale else "—"
                _title_block(View(canvas, (beside.right, frame.bottom), _PT, _OUTLINE), drawing, signature, ratio, name)
                return canvas
    return for_a_phone(drawing)


def _title_block(view: View, drawing: Drawing, signature: Signature, ratio: str, sheet: str) -> None:
    def write(words: str, left: float, right: float, y: float, size: float = 8, align: Align = "center") -> None:
        x = (left + right) / 2 if align == "center" else left + 0.5
        if words:
            view.canvas.write(
                Label(fitted(words, (right - left - 0.5) * _PT, size), view.at((x, y)), size, align=align)
            )

    def say(name: str) -> str:
        return drawing.words.say(f"picture.title_block.{name}")

    columns = list(accumulate((7, 10, 23, 15, 10), initial=0))
    heavy = [
        (0, 0, _BLOCK_WIDTH, _BLOCK_HEIGHT),
        (0, 30, 65, 35),
        (65, 15, 185, 40),
        (65, 0, 135, 40),
        (135, 20, 185, 35),
    ]
    heavy += [(7, 30, 17, 55), (17, 0, 40, 55), (55, 0, 65, 55), (150, 20, 167, 40), (135, 15, 155, 20)]
    for cell in heavy:
        view.outline(Box(*cell).corners)
    for row in range(5, _BLOCK_HEIGHT, 5):
        view.thin((0, row), (65, row))
    for x in (140, 145):
        view.thin((x, 20), (x, 35))
    for name, left, right in zip(("change", "sheet", "document", "signed", "date"), columns, columns[1:], strict=False):
        write(say(name), left, right, 32.5, 7)
    for name, y in (("drawn", 27.5), ("checked", 22.5), ("process", 17.5), ("standards", 7.5), ("approved", 2.5)):
        write(say(name), 0, 17, y, align="left")
    for name, left, right in (("letter", 135, 150), ("mass", 150, 167), ("scale", 167, 185)):
        write(say(name), left, right, 37.5)
    write(signature.author.partition(" ")[0], 17, 40, 27.5, align="left")
    write(say("product"), 65, 135, 31, LARGE)
    write(drawing.title, 65, 135, 23, SMALL)
    write(say("training"), 140, 145, 27.5, SMALL)
    write(drawing.mass, 150, 167, 27.5, SMALL)
    write(ratio, 167, 185, 27.5, LARGE)
    write(say("sheet"), 135, 155, 17.5, align="left")
    write(say("sheets"), 155, 185, 17.5, align="left")
    write(signature.group, 135, 185, 7.5, SMALL)
    write(drawing.words.say("picture.title_block.format", name=sheet), 135, 185, -2.5)
