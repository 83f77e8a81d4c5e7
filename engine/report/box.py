"""The box as a whole: all its wheels, its shafts and its standard parts."""

from collections.abc import Collection, Mapping, Sequence

from engine.assembly.completing import Built
from engine.assembly.measures import mass_of, size_of
from engine.assembly.parts import Assembly, shaft_name
from engine.report.blocks import Row, Writer
from engine.report.designations import standard_parts
from engine.report.part import Part, as_settled
from engine.symbols import carried, figure
from engine.text import Quote, Text, decimal, text


def _column(name: str) -> Text:
    return text(f"note.column.{name}")


def write_wheels(out: Writer, box: Assembly, groups: Collection[int]) -> None:
    rows = [
        (
            *(wheel.group if wheel.group > 0 else "—", shaft_name(wheel.shaft), wheel.teeth, wheel.module),
            *(wheel.pitch, wheel.rim.diameter, wheel.root, wheel.width, box.centre_distance(wheel.group)),
            wheel.grade.grade,
        )
        for wheel in sorted(box.wheels, key=lambda each: (each.group, each.pair, each.role != "driving"))
        if wheel.group in groups
    ]
    sizes = (out.symbol(each, unit=text("unit.mm")) for each in ("m", "d", "da", "df", "b", "aw"))
    header: Row = [_column("group"), _column("shaft"), out.symbol("z"), *sizes, _column("grade")]
    out.table("wheels", header, rows, (11, 8, 7, 9, 10, 10, 10, 9, 11, 14))


def write_shafts(out: Writer, built: Built, loads: Mapping[str, float]) -> None:
    box = built.box
    rows = [
        (
            *(shaft.name, figure(as_settled("T", carried(shaft.torque), loads))),
            "×".join(map(str, shaft.spline)) if shaft.spline else f"⌀{decimal(shaft.core)}",
            *(shaft.span, tuple(dict.fromkeys(each.number for each in shaft.supports))),
        )
        for shaft in box.shafts
    ]
    out.table("shafts", [*map(_column, ("shaft", "torque", "section", "span", "bearings"))], rows, (1, 3, 2, 2, 2))
    if box.is_folded:
        out.say("report.line", line=housing(box))


def housing(box: Assembly) -> Text:
    return text("note.housing", size="×".join(str(round(each)) for each in size_of(box)), mass=decimal(mass_of(box), 3))


def write_standard_parts(out: Writer, parts: Sequence[Part], box: Assembly | None) -> None:
    named = [(out.words.plain(name), rest) for name, *rest in standard_parts(parts, box)]
    if rows := [(Quote(name[:1].upper() + name[1:]), *rest) for name, rest in named]:
        out.heading(1, text("note.table.standard_parts.caption"))
        out.table("standard_parts", [*map(_column, ("designation", "shaft", "count"))], rows, (7, 1, 2))
