"""A pair's diameters, face width and centre distance, and the wheel's hub and disc."""

from collections.abc import Sequence
from typing import Any

from engine.assembly.parts import Shaft, Wheel
from engine.lessons.kit.dossier import Dossier
from engine.lessons.sheet.calculation import Calculation, CalculationStep, single
from engine.lessons.sheet.choice import ChoiceStep
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep
from engine.lessons.strength.base import StrengthLesson, offer
from engine.lessons.strength.pinion import mesh_label, own_meshes


def _of_both(*sources: str) -> list[str]:
    """`#` stands for the gear's number."""
    return [source.replace("#", number) for source in sources for number in "12"]


_PITCH = Calculation({"course": _of_both("d_pitch# = m*z#")})
_CIRCLES = Calculation(
    {"course": _of_both("d_tip# = d_pitch#+2*m", "d_root# = d_pitch#-2.5*m")},
    mistakes={
        "geometry.one_side": _of_both("d_tip# = d_pitch#+m", "d_root# = d_pitch#-1.25*m"),
        "geometry.root_added": _of_both("d_root# = d_pitch#+2.5*m"),
        "geometry.no_clearance": _of_both("d_root# = d_pitch#-2*m"),
    },
)
_CENTRES = single("a_w = m*(z1+z2)/2", {"geometry.not_halved": ["a_w = m*(z1+z2)"]})
_HUB = single("d_hub = 1.55*d_seat; l_hub = k_hub*d_seat; disc = 0.5*(2.2*m+0.05*width+0.3*d_seat)")


def _wheels_shaft(dossier: Dossier, mesh: tuple[Wheel, Wheel]) -> Shaft:
    return dossier.built.box.shaft(max(reversed(mesh), key=lambda wheel: wheel.teeth).shaft)


class GeometryLesson(StrengthLesson):
    name = "geometry"
    practice = ("m=2.5; z1=21; z2=67; d=30", "m=3; z1=20; z2=56; d=35", "m=4; z1=24; z2=48; d=45")
    takes = ("m", "z1", "z2", "d_seat", "psi_m", "k_hub")
    needs = (("m",), ("z1",), ("z2",))
    derivations = ()

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        offers = []
        for number, (driving, driven) in own_meshes(dossier).items():
            if number in dossier.gearings or dossier.layout:
                shaft = _wheels_shaft(dossier, (driving, driven))
                values = {"m": driving.module, "z1": driving.teeth, "z2": driven.teeth}
                values |= {"psi_m": driving.width / driving.module, "d_seat": shaft.seat}
                values |= {"k_hub": shaft.hub_length / shaft.seat}
                offers.append(offer(number, mesh_label((driving, driven)), values))
        return offers

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        has_hub = "d_seat" in sheet.given
        return [
            CalculationStep(self, sheet, "pitch", _PITCH),
            CalculationStep(self, sheet, "circles", _CIRCLES),
            CalculationStep(self, sheet, "centres", _CENTRES),
            ChoiceStep(self, sheet, "proportions", ["psi_m", *(["k_hub"] if has_hub else [])]),
            CalculationStep(self, sheet, "width", single("width = psi_m*m")),
            *([CalculationStep(self, sheet, "hub", _HUB)] if has_hub else []),
        ]
