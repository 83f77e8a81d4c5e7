"""A shaft's forces, reactions and bending moments, as the formulas a student writes.

Load 1 is the driven gear that brings the torque, 2 the driving gear that passes it on, and 3 a force such as a belt's
pull. An angle runs from the y axis toward z: to a gear's point of mesh, or along the force.
"""

import math

from engine.lessons.sheet.calculation import Calculation
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.strength.base import subject_of
from engine.strength.beam import PLANES, Beam, Load, Plane, moment_at
from engine.strength.formula import Values, worked_out

_SIZED_BY = {"1": "d_pitch1", "2": "d_pitch2", "3": "F"}
# A reaction may be a small difference of large forces, so it is allowed this share of their total.
_SHARE_OF_FORCES = 0.002


def loads_in(values: Values) -> list[str]:
    return [load for load, symbol in _SIZED_BY.items() if symbol in values]


def places(values: Values) -> dict[str, float]:
    """Of the supports and the loads, from left to right."""
    found = {"A": 0, "B": values["span"]} | {load: values[f"x{load}"] for load in loads_in(values)}
    return dict(sorted(found.items(), key=lambda item: item[1]))


def sections(values: Values) -> list[str]:
    """Where the moment may peak. At the two outermost points it is zero."""
    return list(places(values))[1:-1]


def twisted(values: Values) -> tuple[float, float]:
    """Without a gear at one end, the torque passes at the pulley or else at the shaft's own end."""
    at = places(values)
    ends = min(at.values()), max(at.values())
    entry = at.get("1", at.get("3", ends[0]))
    return entry, at.get("2", at["3"] if {"1", "3"} <= at.keys() else ends[1])


def beam_of(values: Values) -> Beam:
    loads = (Load(load, values[f"x{load}"], values[f"F_y{load}"], values[f"F_z{load}"]) for load in loads_in(values))
    return Beam(values["span"], tuple(loads), values["T"], twisted(values))


def forces(sheet: Sheet) -> Calculation:
    gears = [load for load in loads_in(sheet.own) if load != "3"]

    def for_each(*sources: str) -> list[str]:
        return [source.replace("#", gear) for gear in gears for source in sources]

    tangential = "F_t# = 2000*T/d_pitch#"
    methods = {
        "exact": for_each(tangential, "F_r# = F_t#*tg(20)"),
        "lectures": for_each(tangential, "F_r# = 0.36*F_t#"),
    }
    mistakes = {
        "force.by_diameter": for_each("F_t# = 1000*T/d_pitch#"),
        "force.in_radians": for_each(f"F_r# = {math.tan(20)}*F_t#"),
        "force.sine": for_each("F_r# = F_t#*sin(20)"),
    }
    return Calculation(methods, mistakes=mistakes)


def _turns_backward(sheet: Sheet) -> bool:
    dossier, shaft = subject_of(sheet)
    return bool(dossier and list(dossier.train.heaviest(shaft, in_mesh=True).rpm).index(shaft) % 2 == 0)


def reactions(sheet: Sheet) -> Calculation:
    loads, asked = loads_in(sheet.own), ["R_Ay", "R_By", "R_Az", "R_Bz"]
    balance = _balance({plane: {load: f"F_{plane}{load}" for load in loads} for plane in PLANES})
    methods = {"forward": _components(loads, 1) + balance, "backward": _components(loads, -1) + balance}
    # Shafts in mesh turn opposite ways, and the tutor's own solutions should too.
    methods = dict(reversed(methods.items())) if _turns_backward(sheet) else methods
    mistakes = {
        "reactions.supports_swapped": [
            f"R_{one}{plane} = R_{other}{plane}" for one, other in ("AB", "BA") for plane in PLANES
        ],
        "reactions.planes_swapped": [f"R_{end}{one} = R_{end}{other}" for one, other in ("yz", "zy") for end in "AB"],
    }
    if {"1", "2"} <= set(loads):
        turned = {"y": "(-2*F_r2*cos(alpha2)-F_y2)", "z": "(-2*F_r2*sin(alpha2)-F_z2)"}
        terms = {plane: {load: f"F_{plane}{load}" for load in loads} | {"2": turned[plane]} for plane in PLANES}
        mistakes["reactions.same_way"] = _balance(terms)
    total = sum(sheet[f"F_t{load}" if load != "3" else "F"] for load in loads)
    return Calculation(methods, asked, mistakes, either_sign=True, slack=_SHARE_OF_FORCES * total)


def _components(loads: list[str], turning: int) -> list[str]:
    """A driven gear is pushed along its rotation and a driving one against it; both are pushed off their mates."""
    found = []
    for load in loads:
        if load == "3":
            found += ["F_y3 = F*cos(alpha3)", "F_z3 = F*sin(alpha3)"]
            continue
        in_y, in_z = ("-", "+") if (turning > 0) == (load == "1") else ("+", "-")
        found.append(f"F_y# = -F_r#*cos(alpha#){in_y}F_t#*sin(alpha#)".replace("#", load))
        found.append(f"F_z# = -F_r#*sin(alpha#){in_z}F_t#*cos(alpha#)".replace("#", load))
    return found


def _balance(forces: dict[Plane, dict[str, str]]) -> list[str]:
    """Moments about each support."""
    return [
        f"R_{end}{plane} = -({'+'.join(f'{force}*{arm}'.replace('#', load) for load, force in own.items())})/span"
        for plane, own in forces.items()
        for end, arm in (("A", "(span-x#)"), ("B", "x#"))
    ]


def moments(sheet: Sheet) -> Calculation:
    order, usual, slack = list(places(sheet.own)), [], 0.0
    for section in sections(sheet.own):
        left, right = order[: order.index(section)], order[order.index(section) + 1 :]
        nearer, farther = (_moment(section, side, from_left=side is left) for side in sorted((left, right), key=len))
        usual += nearer
        # With rounded reactions the two sides disagree a little, and either may be used.
        one, other = (worked_out(side, sheet.own)[moment_at(section)] for side in (nearer, farther))
        slack = max(slack, abs(one - other))
    mistakes = {"moment.added": [f"{moment_at(each)} = abs(M_y{each})+abs(M_z{each})" for each in sections(sheet.own)]}
    return Calculation({"course": usual}, list(map(moment_at, sections(sheet.own))), mistakes, slack=1.01 * slack)


def _moment(section: str, side: list[str], *, from_left: bool) -> list[str]:
    def arm(point: str) -> str:
        far, near = (
            {"A": "0", "B": "span"}.get(each, f"x{each}")
            for each in ((section, point) if from_left else (point, section))
        )
        return far if near == "0" else f"(-{near})" if far == "0" else f"({far}-{near})"

    def force(point: str, plane: str) -> str:
        return f"F_{plane}{point}" if point.isdecimal() else f"R_{point}{plane}"

    sums = {plane: "+".join(f"{force(point, plane)}*{arm(point)}" for point in side) for plane in PLANES}
    in_planes = [f"M_{plane}{section} = ({terms})/1000" for plane, terms in sums.items()]
    return [*in_planes, f"{moment_at(section)} = sqrt(M_y{section}**2+M_z{section}**2)"]
