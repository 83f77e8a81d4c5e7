"""A box as the JSON of `design`. Lengths are in mm."""

from collections.abc import Mapping
from typing import Any

from bot.cli.printing import json_number
from engine.assembly.completing import Built
from engine.assembly.measures import discs_mass, mass_of, size_of
from engine.assembly.parts import Assembly, Block, Cylinder, Shaft, Sizes, Wheel
from engine.assembly.shifting import duties_by_speed, interlocked, position_at


def layout_fields(built: Built, names: Mapping[int, str]) -> dict[str, Any]:
    """`names` are the groups', by their numbers."""
    box, train = built.box, built.train
    table = [
        {
            "rpm": round(duty.speed.standard, 3),
            "positions": {_name(block): position_at(train, block, duty) for block in box.blocks},
        }
        for duty, *_ in duties_by_speed(train)
    ]
    fields = {
        "shafts": [_shaft(shaft) for shaft in box.shafts],
        "wheels": [_wheel(box, wheel, names[wheel.group]) for wheel in box.wheels],
        "blocks": [_block(block) for block in box.blocks if block.group],
        "couplings": [_clutch(box.clutch_half, block) for block in box.blocks if box.clutch_half and not block.group],
        "walls": [wall for wall in box.walls if wall[1] > wall[0]],
        "pulley": _cylinder(box.pulley),
        "spindle": {
            "shaft": box.spindle.number,
            "diameter_mm": box.spindle.core,
            "bore_mm": box.spindle.bore,
            "overhang_mm": box.overhang,
        },
        "shift_table": table,
        "interlocks": [list(map(_name, pair)) for pair in interlocked(train, box)],
        "mass_kg": round(mass_of(box), 1),
        "wheels_kg": round(discs_mass(box), 1),
        "size_mm": size_of(box) if box.is_folded else None,
    }
    return {name: _tidied(value) for name, value in fields.items()}


def _tidied(value: Any) -> Any:
    """Numbers to a micrometre, and whole ones without a point."""
    if isinstance(value, dict):
        return {name: _tidied(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_tidied, value))
    return json_number(round(value, 3)) if isinstance(value, float) else value


def _name(block: Block) -> str:
    return f"B{block.number}" if block.group else "clutch"


def _cylinder(body: Cylinder | None) -> dict[str, float] | None:
    return {"x": body.middle, "length_mm": body.length, "diameter_mm": body.diameter} if body else None


def _key(key: Sizes | None) -> dict[str, int] | None:
    return dict(zip(("width_mm", "height_mm", "length_mm"), key, strict=True)) if key else None


def _shaft(shaft: Shaft) -> dict[str, Any]:
    return {
        "number": shaft.number,
        "y": shaft.y,
        "z": shaft.z,
        "from": shaft.steps[0].left,
        "to": shaft.steps[-1].right,
        "diameter_mm": shaft.thinnest,
        "core_mm": shaft.core,
        "outer_mm": shaft.seat,
        "bore_mm": shaft.bore,
        "max_torque_nm": round(shaft.torque, 2),
        "spline": shaft.spline,
        "steps": list(map(_cylinder, shaft.steps)),
        "keyed_ends": [{"seat": _cylinder(end), "key": _key(key)} for end, key in shaft.ends],
        "bearings": [
            {
                "x": each.x,
                "number": str(each.number),
                "bore_mm": each.bore,
                "outer_mm": each.outer,
                "width_mm": each.width,
            }
            for each in shaft.supports
        ],
    }


def _wheel(box: Assembly, wheel: Wheel, group: str) -> dict[str, Any]:
    shaft = box.shaft(wheel.shaft)
    return {
        "group": group,
        "pair": wheel.pair,
        "role": wheel.role,
        "shaft": wheel.shaft,
        "teeth": wheel.teeth,
        "module": wheel.module,
        "width_mm": wheel.width,
        "x": wheel.x,
        "bore_mm": shaft.seat,
        "block": f"B{wheel.block}" if wheel.block else None,
        "integral": wheel.is_integral,
        "hub": _cylinder(wheel.hub),
        "key": _key(shaft.key if wheel.hub else None),
        "speed_m_s": round(wheel.speed, 2),
        "grade": wheel.grade.grade,
    }


def _block(block: Block) -> dict[str, Any]:
    shifts, positions = [stop.shift for stop in block.stops], list(map(block.position_of, block.stops))
    return {
        "name": _name(block),
        "shaft": block.shaft,
        "shifts": shifts,
        "positions": positions,
        "hub": _cylinder(block.hub),
    }


def _clutch(half: tuple[int, Cylinder], sleeve: Block) -> dict[str, Any]:
    """Its place and length take in both halves and the sleeve's stroke."""
    whole = _cylinder(Cylinder(half[1].left, sleeve.hub.right + sleeve.stroke, sleeve.hub.diameter)) or {}
    return {
        "group": "clutch",
        "shafts": [half[0], sleeve.shaft],
        **whole,
        "stroke_mm": sleeve.stroke,
    }
