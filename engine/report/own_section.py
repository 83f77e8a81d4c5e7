"""A shaft's margin against fatigue by the sizes that the box gives its dangerous section.

The lesson follows the course, whose shaft is solid and of one diameter. A journal is thinner, and a spindle is hollow.
"""

from dataclasses import dataclass

from engine.lessons.strength.shaft import ShaftLesson
from engine.report.part import Part
from engine.strength.formula import Formula, Values, formula
from engine.symbols import carried

# Both stresses go inversely as the section's moduli, so the margin goes as they do.
_SOLID = "s_section = s*(d_section/d_shaft)**3"
_HOLLOW = "s_section = s*(d_section**4-d_hole**4)/(d_section*d_shaft**3)"


@dataclass(frozen=True)
class OwnSection:
    formula: Formula
    values: Values

    @property
    def margin(self) -> float:
        return carried(self.formula.value(self.values))


def own_section(part: Part) -> OwnSection | None:
    """None if there is no box, or if the section is the one that the lesson has checked."""
    if not isinstance(part.lesson, ShaftLesson) or not part.work.has("fatigue"):
        return None
    dossier, number = part.lesson.subject(part.work)
    if dossier is None:
        return None
    shaft = part.lesson.recorded(dossier, part.work, number).built.box.shaft(number)
    journals = {name: support.bore for name, support in zip("AB", shaft.supports, strict=True)}
    outer = journals.get(part.sheet.note("section"), shaft.core)
    if outer == part.values["d_shaft"] and not shaft.bore:
        return None
    sizes = {"d_section": outer, "d_hole": shaft.bore}
    return OwnSection(formula(_HOLLOW if shaft.bore else _SOLID), part.values | sizes)
