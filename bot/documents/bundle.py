"""A report's files. Making them draws every figure, so a server does it in a drawing worker."""

import io
import zipfile

from pydantic import TypeAdapter

from engine.report.blocks import Report

NOTE, FIGURES = "report.docx", "figures.zip"
STORED_REPORT: TypeAdapter[Report] = TypeAdapter(Report)
_PIXELS_IN_A_UNIT = 2.75
# What a student goes on to draw in CAD.
_FOR_CAD = ("grid", "chart", "scheme", "range_chart", "range_scheme", "unfolded", "folded", "shift_table")


def note_file(report: Report) -> bytes:
    from bot.documents.word import to_word  # these load python-docx and matplotlib
    from engine.drawing.raster import to_png
    from engine.drawing.render import draw_for_a_page

    canvases = ((each.name, draw_for_a_page(each.picture, report.language)) for each in report.figures)
    return to_word(report, {name: to_png(canvas, round(_PIXELS_IN_A_UNIT * canvas.width)) for name, canvas in canvases})


def figure_files(report: Report) -> dict[str, bytes]:
    from engine.drawing.box.sheets import Signature
    from engine.drawing.cad import to_dxf
    from engine.drawing.render import draw
    from engine.drawing.vector import to_vector

    files: dict[str, bytes] = {}
    for figure in report.figures:
        canvas = draw(figure.picture, report.language, Signature(report.author, report.group))
        files |= {f"{figure.name}.{kind}": to_vector(canvas, kind) for kind in ("svg", "pdf")}
        if figure.picture.kind in _FOR_CAD:
            files[f"{figure.name}.dxf"] = to_dxf(canvas)
    return files


def made_from(stored: bytes, name: str) -> bytes:
    """The file of this name, from a report stored as JSON."""
    report = STORED_REPORT.validate_json(stored)
    if name == NOTE:
        return note_file(report)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for own_name, content in figure_files(report).items():
            archive.writestr(own_name, content)
    return file.getvalue()
