"""Standard parts as a parts list names them."""

from collections.abc import Iterator, Sequence

from engine.assembly.parts import Assembly, Belt
from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.strength.bearing import BearingLesson
from engine.report.part import Part
from engine.symbols import figure
from engine.text import Text, Value, roman, text

# GOST 1139: a spline's width by the inner diameter, the same in the light and the medium series.
_SPLINE_WIDTHS = {11: 3, 13: 3.5, 16: 4, 18: 5, 21: 5, 23: 6, 26: 6, 28: 7, 32: 6, 36: 7, 42: 8, 46: 9}
_SPLINE_WIDTHS |= {52: 10, 56: 10, 62: 12, 72: 12, 82: 12, 92: 14, 102: 16, 112: 18}
# The step after which a part can be named.
NAMED_AT = {"bearing": "choice", "key": "length", "spline": "size", "belt": "standard_length"}


def _bearing(number: Value) -> Text:
    return text("note.standard_part.bearing", number=number)


def _key(sizes: Sequence[float], *, has_flat_ends: bool = False) -> Text:
    return text("note.standard_part.key", sizes="2-" * has_flat_ends + "×".join(map(figure, sizes)))


def _spline(count: float, inner: float, outer: float) -> Text:
    """Centred on the inner diameter, with running fits."""
    width = _SPLINE_WIDTHS.get(round(inner), "b")
    return text("note.standard_part.spline", count=count, inner=inner, outer=outer, width=width)


def belt_of(part: Part) -> Belt | None:
    """The box's belt, if the work is about the same pulleys."""
    dossier = part.lesson.subject(part.work)[0] if isinstance(part.lesson, DossierLesson) else None
    belt = dossier.built.box.belt if dossier and dossier.power else None
    return belt if belt and belt.pulleys == (part.values["d_pulley1"], part.values["d_pulley2"]) else None


def other_bearing_of(part: Part) -> int | None:
    """The box's bearing, where the one that passed this calculation will not do at every duty."""
    if not isinstance(part.lesson, BearingLesson) or (dossier := part.lesson.subject(part.work)[0]) is None:
        return None
    drawn = part.lesson.recorded(dossier, part.work, part.number).built.box.shaft(part.number).supports[1].number
    return None if drawn == part.sheet.note("choice") else drawn


def designation_of(part: Part) -> Text | None:
    name, values = part.lesson.name, part.values
    if not part.work.has(NAMED_AT.get(name, "")):
        return None
    if name == "bearing":
        return _bearing(part.sheet.note("choice"))
    if name == "key":
        sizes = [values[each] for each in ("key_b", "key_h", "key_length")]
        return _key(sizes, has_flat_ends=part.sheet.note("stresses") == "flat_ends")
    if name == "spline":
        return _spline(values["spline_z"], values["spline_d"], values["spline_D"])
    belt = belt_of(part)
    if belt is None:
        return text("note.standard_part.belt_of_length", length=values["belt"])
    return text("note.standard_part.belt", section=belt.section, length=values["belt"])


def standard_parts(parts: Sequence[Part], box: Assembly | None) -> Iterator[tuple[Text, Value, Value]]:
    """Each with its shaft and its count. Without a box, only the chosen parts are known, and not their counts."""
    chosen = [(part, name) for part in parts if (name := designation_of(part))]
    own_keys = {part.number: name for part, name in chosen if part.lesson.name == "key"}
    for shaft in box.shafts if box else ():
        assert box
        names = [_bearing(each.number) for each in shaft.supports]
        keys = [_key(sizes) for _, sizes in shaft.ends]
        keyed = sum(each.shaft == shaft.number and each.hub is not None for each in box.wheels)
        keys += [_key(shaft.key)] * keyed if shaft.key else []
        # The lesson sizes the first of a shaft's keys.
        names += [own_keys.get(shaft.number, each) if each == keys[0] else each for each in keys]
        names += [_spline(*shaft.spline)] if shaft.spline else []
        yield from ((each, shaft.name, names.count(each)) for at, each in enumerate(names) if each not in names[:at])
    for part, name in chosen:
        if part.lesson.name == "belt":
            yield name, "—", belt.count if (belt := belt_of(part)) else "—"
        elif box is None:
            yield name, roman(part.number) or "—", "—"
