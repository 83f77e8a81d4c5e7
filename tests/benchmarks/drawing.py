"""A speed chart to PNG, against the same lines, dots and words drawn with matplotlib's everyday calls."""

import io
import math
import statistics
import time
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from matplotlib.figure import Figure

from bot.store.database import Storage
from bot.tutor.tutor import Tutor
from engine.drawing.raster import to_png
from engine.drawing.render import draw
from tests.support.scripts import gearbox_script


def plainly(sheet):
    """One call for each element and a default `savefig`: no mathtext or tight box, and the layout is given free."""
    inches = (sheet.width / 72, (sheet.height - sheet.bottom) / 72)
    figure = Figure(figsize=inches, dpi=1080 / inches[0])
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, sheet.width), ylim=(sheet.bottom, sheet.height))
    axes.set_axis_off()
    for (weight, colour), lines in sheet.lines.items():
        for line in lines:
            axes.plot(*zip(*line, strict=True), linewidth=weight, color=colour, zorder=1)
    for (layer, fill, edge), shapes in sheet.shapes.items():
        for shape in shapes:
            axes.fill(*zip(*shape, strict=True), facecolor=fill, edgecolor=edge, zorder=layer)
    for (size, fill, edge), dots in sheet.dots.items():
        for dot in dots:
            axes.plot(*dot, "o", markersize=size, color=fill, markeredgecolor=edge, zorder=3)
    for label in sheet.labels:
        turned = {"rotation": math.degrees(label.angle), "rotation_mode": "anchor"}
        axes.text(*label.baseline_middle, label.words, size=label.size, ha="center", zorder=5, **turned)
    figure.savefig(io.BytesIO(), format="png")


def milliseconds(job, *arguments):
    start = time.perf_counter()
    job(*arguments)
    return 1000 * (time.perf_counter() - start)


def main():
    with TemporaryDirectory() as folder, closing(Storage(Path(folder) / "db")) as storage:
        replies = [reply for each in gearbox_script(Tutor(storage), "a", 1, 250) for reply in each.replies]
    charts = [reply.picture for reply in replies if reply.picture and reply.picture.kind == "chart"]
    times = [
        (milliseconds(lambda chart: to_png(draw(chart, "ru")), chart), milliseconds(plainly, draw(chart, "ru")))
        for chart in charts
    ]
    own, plain = map(statistics.median, zip(*times, strict=True))
    ratio = statistics.median(a / b for a, b in times)
    print(f"{len(charts)} speed charts: median {own:.0f} ms against {plain:.0f} ms, ratio {ratio:.2f}; the aim is 0.25")


if __name__ == "__main__":
    main()
