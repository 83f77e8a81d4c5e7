"""The quick PNG against the same sheet drawn through a matplotlib Figure."""

import io

import numpy as np
from PIL import Image

from engine.drawing.raster import to_png
from engine.drawing.render import draw
from engine.drawing.vector import as_figure


def is_drawn_as_matplotlib_would(picture):
    sheet, plain = draw(picture, "ru"), io.BytesIO()
    as_figure(sheet).savefig(plain, format="png", dpi=200)
    own, theirs = (
        np.asarray(Image.open(file).convert("RGB").resize((24, 24), Image.Resampling.BOX), float)
        for file in (io.BytesIO(to_png(sheet)), plain)
    )
    return np.abs(own - theirs).max() < 40
