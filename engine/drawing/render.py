"""From a picture's data to its sheet."""

from collections.abc import Callable
from typing import Any

from engine import pictures
from engine.drawing.bars import draw_bars
from engine.drawing.box.folded import Folded
from engine.drawing.box.sheets import Signature, for_a_page, for_a_phone, on_a_sheet
from engine.drawing.box.shift_table import ShiftTable
from engine.drawing.box.unfolded import Unfolded
from engine.drawing.box.view import Drawing
from engine.drawing.canvas import Canvas
from engine.drawing.chart import draw_chart
from engine.drawing.classroom import draw_heat_map, draw_qr
from engine.drawing.deviations import draw_deviations
from engine.drawing.grid import draw_grid, draw_variants
from engine.drawing.intervals import draw_intervals
from engine.drawing.range_chart import draw_range_chart
from engine.drawing.scheme import draw_range_scheme, draw_scheme
from engine.drawing.setups import draw_plate, draw_quadrant
from engine.drawing.shaft import ON_A_PAGE, draw_diagrams, draw_shaft
from engine.drawing.structure import draw_structure
from engine.drawing.symbol_sheet import draw_symbols
from engine.drawing.trend import draw_trend
from engine.wording import Wording

_DRAWERS: dict[type, Callable[[Any, Wording], Canvas]] = {
    pictures.GridPicture: draw_grid,
    pictures.StructurePicture: draw_structure,
    pictures.VariantsPicture: draw_variants,
    pictures.ChartPicture: draw_chart,
    pictures.SchemePicture: draw_scheme,
    pictures.DeviationsPicture: draw_deviations,
    pictures.PowerTrendPicture: draw_trend,
    pictures.SpeedTrendPicture: draw_trend,
    pictures.IntervalsPicture: draw_intervals,
    pictures.RangeChartPicture: draw_range_chart,
    pictures.RangeSchemePicture: draw_range_scheme,
    pictures.ShaftPicture: draw_shaft,
    pictures.DiagramsPicture: draw_diagrams,
    pictures.QuadrantPicture: draw_quadrant,
    pictures.PlatePicture: draw_plate,
    pictures.SymbolsPicture: draw_symbols,
    pictures.BarsPicture: draw_bars,
    pictures.HeatMapPicture: draw_heat_map,
    pictures.QrPicture: draw_qr,
}


_DRAWINGS: dict[type, Callable[[Any, Wording], Drawing]] = {
    pictures.UnfoldedPicture: Unfolded,
    pictures.FoldedPicture: Folded,
    pictures.ShiftTablePicture: ShiftTable,
}


def draw(picture: pictures.Picture, language: str, signature: Signature | None = None) -> Canvas:
    """With a signature, a drawing of the box goes on a standard sheet."""
    if drawing := _DRAWINGS.get(type(picture)):
        own = drawing(picture, Wording(language))
        return on_a_sheet(own, signature) if signature else for_a_phone(own)
    return _DRAWERS[type(picture)](picture, Wording(language))


def draw_for_a_page(picture: pictures.Picture, language: str) -> Canvas:
    """With no title, since a caption names it. What is tall and narrow on a phone is spread across the page."""
    if isinstance(picture, pictures.UnfoldedPicture):
        return for_a_page(Unfolded(picture, Wording(language))).untitled()
    if isinstance(picture, pictures.DiagramsPicture):
        return draw_diagrams(picture, Wording(language), ON_A_PAGE).untitled()
    return draw(picture, language).untitled()
