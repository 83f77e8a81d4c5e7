"""The structural grid, alone or beside other variants."""

from collections import Counter

from engine.drawing.canvas import ACCENT, FAULT, GRID, INK, MUTED, PHONE_WIDTH, SMALL, Box, Canvas, Label
from engine.kinematics.structure import Structure
from engine.pictures import GridPicture, VariantsPicture
from engine.text import roman, subscript, text
from engine.wording import Wording


def draw_grid(picture: GridPicture, words: Wording) -> Canvas:
    structure = picture.structure
    reached = Counter(map(structure.level, structure.paths()))
    rows = max(picture.count, max(reached) + 1)
    row = max(13, min(40, 330 / (rows - 1)))
    bottom = 66 if picture.too_wide else 48
    frame = Box(
        28, bottom, 330 if sorted(reached.elements()) == list(range(picture.count)) else 286, bottom + row * (rows - 1)
    )
    canvas = Canvas(frame.top + 62)
    canvas.title(words.plain(text("picture.grid.heading", formula=str(structure))))
    xs = _draw_rays(canvas, picture, frame, rows, weight=1.4)
    for shaft, x in enumerate(xs):
        canvas.write(Label(roman(shaft + 1), (x, frame.top + 17), bold=True))
    for place, group in enumerate(structure.groups):
        middle, colour = (xs[place] + xs[place + 1]) / 2, FAULT if place in picture.too_wide else INK
        canvas.write(Label(f"p = {group.size}", (middle, bottom - 18), SMALL, colour))
        canvas.write(Label(f"x = {group.characteristic}", (middle, bottom - 33), SMALL, colour))
    for level in range(rows):
        fault = "extra" if level >= picture.count else "missing"
        is_fault = (level in reached) == (level >= picture.count)
        name, y = subscript("n", level + 1), bottom + row * level
        if is_fault:
            name = words.plain(text(f"picture.grid.{fault}", name=name))
        elif reached[level] > 1:
            name += f" ×{reached[level]}"
            canvas.dot((frame.right, y), size=10, edge=ACCENT)
        canvas.write(Label(name, (frame.right + 9, y), colour=FAULT if is_fault else INK, align="left"))
    if picture.too_wide:
        canvas.write(Label(words.plain(text("picture.grid.too_wide")), (PHONE_WIDTH / 2, 13), colour=FAULT))
    return canvas


def draw_variants(picture: VariantsPicture, words: Wording) -> Canvas:
    count = picture.grids[0].count
    height = min(150, max(90, 10 * count))
    cell, lines = height + 54, -(-len(picture.grids) // 2)
    canvas = Canvas(cell * lines + 34)
    canvas.title(words.plain(text("picture.variants.heading", count=count)))
    for place, grid in enumerate(picture.grids):
        middle, bottom = PHONE_WIDTH * (0.25 + place % 2 / 2), cell * (lines - 1 - place // 2) + 30
        _draw_rays(canvas, grid, Box(middle - 78, bottom, middle + 78, bottom + height), count, weight=0.9)
        verdict, colour = _standing(grid)
        name = f"{picture.first_number + place}) {grid.structure}"
        canvas.write(Label(name, (middle, bottom + height + 13), SMALL, bold=len(grid.structure.groups) < 5))
        canvas.write(Label(words.plain(text(f"picture.variants.{verdict}")), (middle, bottom - 13), SMALL, colour))
    return canvas


def _standing(grid: GridPicture) -> tuple[str, str]:
    if grid.too_wide:
        return "fails", FAULT
    return ("best", ACCENT) if grid.structure.is_fan else ("passes", MUTED)


def _draw_rays(canvas: Canvas, picture: GridPicture, frame: Box, rows: int, weight: float) -> list[float]:
    """Returns the x of each shaft."""
    structure = picture.structure
    column, row = (frame.right - frame.left) / len(structure.groups), (frame.top - frame.bottom) / (rows - 1)
    xs = [frame.left + column * shaft for shaft in range(len(structure.groups) + 1)]
    for level in range(rows):
        canvas.line(
            (frame.left, frame.bottom + row * level), (frame.right, frame.bottom + row * level), weight=0.5, colour=GRID
        )
    for x in xs:
        canvas.line((x, frame.bottom - 4), (x, frame.top + 4), weight=0.8, colour=MUTED)
    for shaft, nodes in enumerate(_nodes(structure)):
        for node in nodes:
            start = (xs[shaft], frame.bottom + row * node)
            canvas.dot(start, size=3.5 * weight)
            for group in structure.groups[shaft : shaft + 1]:
                for pair in range(group.size):
                    end = (xs[shaft + 1], start[1] + row * (pair * group.characteristic - group.intervals / 2))
                    canvas.line(start, end, weight=weight, colour=FAULT if shaft in picture.too_wide else INK)
    return xs


def _nodes(structure: Structure) -> list[set[float]]:
    """Each shaft's points, in intervals from the lowest speed. The grid is symmetric about its first point."""
    nodes = [{sum(group.intervals for group in structure.groups) / 2}]
    for group in structure.groups:
        shifts = [pair * group.characteristic - group.intervals / 2 for pair in range(group.size)]
        nodes.append({node + shift for node in nodes[-1] for shift in shifts})
    return nodes
