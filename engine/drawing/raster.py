"""A sheet as PNG. It goes straight to matplotlib's rasteriser: a Figure's artists cost more than the drawing."""

import io
from functools import lru_cache

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgb, to_rgba
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D
from PIL import Image

from engine.drawing.canvas import Canvas, font, text_width
from engine.drawing.style import PAPER

_FILE_WIDTH = 1080
_POINTS_PER_INCH = 72
_PALETTE_SIZE = 256
_MOST_TINTS = 24


def to_png(canvas: Canvas, file_width: int = _FILE_WIDTH) -> bytes:
    brush = _Brush(canvas, file_width)
    brush.fill_shapes(layer=0)
    for (weight, colour), lines in sorted(canvas.lines.items()):
        for line in lines:
            brush.paint(Path(line), edge=colour, weight=weight)
    brush.fill_shapes(layer=2)
    for (size, fill, edge), dots in sorted(canvas.dots.items(), reverse=True):
        for x, y in dots:
            brush.paint(Path.unit_circle(), fill, edge, placed=Affine2D.from_values(size / 2, 0, 0, size / 2, x, y))
    brush.fill_shapes(layer=4)
    for label in canvas.labels:
        if label.words.strip():
            placed = Affine2D().rotate(label.angle).translate(*label.baseline_middle)
            brush.paint(_outline(label.words, label.size, label.bold), label.colour, placed=placed)
    file = io.BytesIO()
    # A byte to a pixel packs several times faster than four.
    brush.image().quantize(palette=_palette(brush.colours), dither=Image.Dither.NONE).save(
        file, "PNG", compress_level=1
    )
    return file.getvalue()


class _Brush:
    def __init__(self, canvas: Canvas, file_width: int) -> None:
        scale = file_width / canvas.width
        self._canvas, self._size = canvas, (file_width, round((canvas.height - canvas.bottom) * scale))
        self._renderer = RendererAgg(*self._size, dpi=scale * _POINTS_PER_INCH)  # type: ignore[no-untyped-call]
        self._to_file = Affine2D().translate(0, -canvas.bottom).scale(scale)
        self._pen = self._renderer.new_gc()
        self._pen.set_capstyle("round")
        self.colours = {PAPER}
        np.asarray(self._renderer.buffer_rgba()).fill(255)  # type: ignore[no-untyped-call]

    def paint(
        self, path: Path, fill: str | None = None, edge: str = "none", weight: float = 1, placed: Affine2D | None = None
    ) -> None:
        fill = None if fill == "none" else fill
        self.colours.update(each for each in (fill, edge) if each and each != "none")
        self._pen.set_linewidth(0 if edge == "none" else weight)
        self._pen.set_foreground(edge)
        # Snapping keeps thin straight lines sharp, but would bend letters.
        self._pen.set_snap(False if placed else None)
        transform = Affine2D(self._to_file.get_matrix() @ placed.get_matrix()) if placed else self._to_file
        self._renderer.draw_path(self._pen, path, transform, to_rgba(fill) if fill else None)  # type: ignore[no-untyped-call]

    def fill_shapes(self, layer: int) -> None:
        for (own, fill, edge), shapes in self._canvas.shapes.items():
            for points in shapes if own == layer else ():
                self.paint(Path([*points, points[0]], closed=True), fill, edge)

    def image(self) -> Image.Image:
        return Image.frombytes("RGB", self._size, self._renderer.buffer_rgba(), "raw", "RGBX")  # type: ignore[no-untyped-call]


@lru_cache(maxsize=4096)
def _outline(words: str, size: float, bold: bool) -> Path:
    """Centred on the middle of its baseline. A dollar sign would start mathtext."""
    text = TextPath((-text_width(words, size, bold) / 2, 0), words.replace("$", r"\$"), prop=font(size, bold))
    return Path(text.vertices, text.codes)


def _palette(colours: set[str]) -> Image.Image:
    """The sheet's colours, each with the tints that smooth its edges."""
    inks, paper = np.array([to_rgb(each) for each in sorted(colours)]), np.array(to_rgb(PAPER))
    shares = np.linspace(1, 0, min(_MOST_TINTS, max(1, _PALETTE_SIZE // len(inks))), endpoint=False)
    tints = np.rint(255 * (paper + shares[:, None, None] * (inks - paper))).reshape(-1, 3)
    # Pillow takes a colour's last two bits for noughts, so a tint nearly as pale as the paper would replace it.
    tints = tints[(tints.min(axis=1) < 244) | (tints.min(axis=1) == 255)]
    palette = Image.new("P", (1, 1))
    palette.putpalette(tints[:_PALETTE_SIZE].astype(np.uint8).tobytes())
    return palette
