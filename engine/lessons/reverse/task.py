"""A real box from what was typed, and back into an equation and into words."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise, takewhile

from content.limits import limits
from content.method import Method
from content.reverse_lab import reverse_lab
from engine.findings import Finding, UnreadableError, remark
from engine.kinematics.drive import COUPLING, MotorLink, Pairs, Stage, show_pairs
from engine.kinematics.real_box import RealBox
from engine.kinematics.structure import Path
from engine.lessons.gearbox.describing import describe_stages
from engine.lessons.gearbox.motor_link import parse_train
from engine.notation.box_tokens import Wheels
from engine.notation.real_box import TypedBox, TypedGroup
from engine.text import Text, decimal, text


def build_box(typed: TypedBox, method: Method) -> RealBox:
    """Raises `UnreadableError`: a box that exists is never wrong, though it may be mistyped or too large."""
    _check_size(typed, method)
    fixed = takewhile(lambda group: len(group) == 1, typed.common[: limits().task.motor_stages])
    leading = [group[0] for group in fixed]
    groups = typed.groups[len(leading) :]
    belts = tuple(place for place, group in enumerate(groups) if group[0].named == "belt")
    stages = _stages(leading, method, has_belt=(typed.slip or 1) < 1 and not belts)
    link = MotorLink(typed.motor[0], stages, typed.slip or 1, *typed.motor[1:])
    box = RealBox(link, tuple(map(_rising, groups)), tuple(map(len, typed.branches)), bool(typed.slip), belts)
    if box.skeleton.combinations > limits().task.gear_combinations:
        raise _too_large()
    (least, most), speeds = limits().task.rpm, box.speeds
    if speeds[0] < least or speeds[-1] > most:
        raise UnreadableError("box.speeds_beyond_limits", least=least, most=most)
    return box


def _check_size(typed: TypedBox, method: Method) -> None:
    task, own = limits().task, reverse_lab().box
    if not typed.switched:
        raise UnreadableError("box.needs_groups")
    if not typed.motor:
        raise UnreadableError("box.needs_motor")
    if typed.motor[0] < task.motor_rpm[0] or typed.motor[-1] > task.motor_rpm[1]:
        raise UnreadableError("box.motor_beyond_limits", least=task.motor_rpm[0], most=task.motor_rpm[1])
    if typed.slip and typed.slip < method.belt.lowest_slip:
        raise UnreadableError("input.slip", least=method.belt.lowest_slip)
    if max(map(len, typed.groups)) > own.largest_group:
        raise UnreadableError("box.large_group", limit=own.largest_group)
    if any(len(branch) > task.branch_meshes for branch in typed.branches):
        raise UnreadableError("formula.long_branch", limit=task.branch_meshes)
    if typed.switched > task.groups or len(typed.groups) > own.transmissions:
        raise _too_large()


def _too_large() -> UnreadableError:
    task, transmissions = limits().task, reverse_lab().box.transmissions
    return UnreadableError("box.too_large", groups=task.groups, total=transmissions, speeds=task.gear_combinations)


def _pairs(wheels: Sequence[Wheels]) -> Pairs:
    return tuple((each.driving, each.driven) for each in wheels)


def _rising(group: TypedGroup) -> Pairs:
    return tuple(sorted(_pairs(group), key=lambda pair: Fraction(*pair)))


def _stages(leading: Sequence[Wheels], method: Method, *, has_belt: bool) -> tuple[Stage, ...]:
    """Pairs that the student has not named are told apart by size, as in the gearbox lesson."""
    if not leading:
        return (COUPLING,)
    is_named = any(each.named == "belt" for each in leading)
    mark = "z" if is_named else "⌀" if has_belt else ""
    guessed = parse_train(f"{mark} {show_pairs(_pairs(leading))}", method).stages
    return tuple(Stage(each.named or stage.kind, stage.pair) for each, stage in zip(leading, guessed, strict=True))


def box_remarks(box: RealBox) -> list[Finding]:
    """Unequal sums are the one sign of a miscounted tooth; other design advice is of no use to a box that exists."""
    geared = dict.fromkeys(pairs for place, pairs in enumerate(box.teeth) if place not in box.belts)
    return [
        remark("box.unequal_sums", pairs=show_pairs(pairs), sums=tuple(map(sum, pairs)))
        for pairs in geared
        if len(set(map(sum, pairs))) > 1
    ]


def _slip_factor(box: RealBox) -> list[str]:
    return [decimal(box.link.slip)] if box.slip_stated or box.link.slip != 1 else []


def write_box(box: RealBox) -> str:
    """As a balance equation, which reads back as the same box."""

    def product(places: range) -> list[str]:
        listed = {place: "; ".join(show_pairs([pair]) for pair in box.teeth[place]) for place in places}
        return ["⌀" * (at in box.belts) + (f"({pairs})" if ";" in pairs else pairs) for at, pairs in listed.items()]

    skeleton, marks = box.skeleton, {"belt": "⌀", "gears": "z "}
    stages = [marks[stage.kind] + show_pairs([stage.pair]) for stage in box.link.stages if stage != COUPLING]
    terms = ["·".join(product(fork)) or "1" for fork in skeleton.forks]
    fork = [f"[{' + '.join(terms)}]"] if terms else []
    motor = f"n_el={box.link.motor}" if box.link.fast_rpm else str(box.link.motor)
    return "·".join([motor, *stages, *_slip_factor(box), *product(skeleton.common), *fork])


def speed_equation(box: RealBox, path: Path) -> str:
    stages = [show_pairs([stage.pair]) for stage in box.link.stages if stage != COUPLING]
    pairs = [show_pairs([pair]) for pair in box.engaged(path)]
    return "·".join([decimal(box.link.motor.speeds[path.fast_motor]), *stages, *_slip_factor(box), *pairs])


def describe_part(box: RealBox, place: int) -> Text:
    pairs = box.teeth[place]
    kind = "belt" if place in box.belts else "group" if len(pairs) > 1 else "pair"
    return text(f"reverse.part.{kind}", number=place + 1, pairs=show_pairs(pairs))


def describe_box(box: RealBox) -> list[Text]:
    link, skeleton = box.link, box.skeleton
    stages = text("reverse.part.direct") if link.stages == (COUPLING,) else describe_stages(link.stages)
    return [
        text("gearbox.summary.motor", motor=str(link.motor), stages=stages),
        *(text("reverse.part.slip", slip=slip) for slip in _slip_factor(box)),
        *(describe_part(box, place) for place in skeleton.common),
        *(
            text(
                "reverse.part.branch",
                number=branch + 1,
                parts=tuple(describe_part(box, place) for place in fork) or text("gearbox.part.clutch"),
            )
            for branch, fork in enumerate(skeleton.forks)
        ),
    ]


def neighbour_ratios(box: RealBox) -> list[float]:
    return [faster / slower for slower, faster in pairwise(box.speeds)]


def no_series(box: RealBox) -> Finding:
    ratios = neighbour_ratios(box)
    return remark("box.no_series", least=decimal(min(ratios), 3), most=decimal(max(ratios), 3))
