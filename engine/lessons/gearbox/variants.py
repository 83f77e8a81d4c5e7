"""Every structural variant side by side, each with why it passes or fails."""

from content.tables import Method
from engine.kinematics.series import Series, term
from engine.kinematics.structure import Structure, arrangements, kinematic_orders
from engine.lessons.gearbox.given import widest_range
from engine.lessons.step import Page
from engine.pictures import GridPicture, VariantsPicture
from engine.text import Text, text

_PER_PAGE = 6


def grid_picture(structure: Structure, series: Series, method: Method) -> GridPicture:
    return GridPicture(structure, series.count, tuple(structure.too_wide(series.step, method)))


def variants_page(series: Series, method: Method, number: int) -> Page:
    every = [structure for sizes in arrangements(series.count, method) for structure in kinematic_orders(sizes)]
    pages = -(-len(every) // _PER_PAGE)
    number = min(max(number, 1), pages)
    first = (number - 1) * _PER_PAGE
    shown = every[first : first + _PER_PAGE]
    grids = tuple(grid_picture(each, series, method) for each in shown)
    heading = text("gearbox.variants.heading", first=first + 1, last=first + len(shown), total=len(every))
    lines = [_line(first + place + 1, structure, series, method) for place, structure in enumerate(shown)]
    return Page([heading, *lines], [VariantsPicture(grids, first + 1)], number, pages)


def _line(number: int, structure: Structure, series: Series, method: Method) -> Text:
    if structure.too_wide(series.step, method):
        reason = "too_wide"
    elif not structure.characteristics_rise:
        reason = "not_fan"
    else:
        reason = "fan" if structure.sizes_fall else "sizes_rise"
    return text(
        f"gearbox.variants.{reason}",
        number=number,
        formula=str(structure),
        group=str(structure.widest),
        value=term(structure.widest.intervals * series.step),
        limit=widest_range(method),
    )
