"""How the section and the number of belts follow from the power."""

import math

from content.layout import layout_rules
from content.strength import strength_method
from engine.assembly.belts import GRIP_EXPONENT, belts_needed, rating, sections_for
from engine.lessons.strength.base import subject_of
from engine.report.blocks import Row, Writer
from engine.report.designations import belt_of
from engine.report.part import Part, unit_of
from engine.symbols import carried, figure
from engine.text import text


def write_belts(out: Writer, part: Part) -> None:
    """Nothing unless the work is about the box's own belt, for only then is the power known."""
    dossier, belt = subject_of(part.sheet)[0], belt_of(part)
    if not (belt and dossier and dossier.power):
        return
    rules, power, pulley = layout_rules().belt, dossier.power, min(belt.pulleys)
    is_own_speed = math.isclose(part.values["v"], belt.sized_at, rel_tol=strength_method().disagreement)
    speed = part.values["v"] if is_own_speed else carried(belt.sized_at)
    ratings = {each: rating(each, pulley, belt.sized_at) for each in sections_for(pulley)}
    section = next(each for each in ratings if each.section == belt.section)
    rated, v, kw = carried(ratings[section]), figure(speed), unit_of("N")

    out.say("note.belts.rule", most=rules.belts[0], power=part.stated("N", power))
    if not is_own_speed:
        out.say("note.belts.other_speed", speed=part.stated("v", speed))
    out.say("note.belts.lead", section=belt.section)
    grip, bending, flinging = map(figure, (section.grip, section.bending, section.flinging))
    working = f"N₀ = v·(k₁/v^{GRIP_EXPONENT} − k₂/d − k₃·v²)"
    working += f" = {v}·({grip}/{v}^{GRIP_EXPONENT} − {bending}/{pulley} − {flinging}·{v}²)"
    out.work_out(working, rating(section, pulley, speed), rated, kw)
    working = f"z = Kd·N/(Kα·N₀) = {figure(rules.service)}·{figure(power)}/({figure(rules.derating)}·{figure(rated)})"
    out.work_out(working, belts_needed(power, rated))
    symbols = [
        ("N₀", "rating", kw),
        ("k₁, k₂, k₃", "constants", ""),
        ("d", "pulley", unit_of("d_pulley")),
        ("z", "needed", ""),
        ("Kd", "service", ""),
        ("Kα", "derating", ""),
    ]
    out.where(out.symbol(written, text(f"note.belts.{name}"), unit) for written, name, unit in symbols)
    if len(ratings) > 1:
        header: Row = [text("note.belts.section"), out.symbol("N₀", unit=kw), text("note.belts.count")]
        rows = ((each.section, figure(own), math.ceil(belts_needed(power, own))) for each, own in ratings.items())
        out.table("belts", header, rows, (1, 1, 1))
    out.say("note.belts.taken", section=belt.section, count=belt.count)
