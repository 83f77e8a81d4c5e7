"""The givens: any sufficient set, in one message or several."""

from dataclasses import replace

from content.tables import Method, limits
from engine.findings import Finding, UnreadableError, remark, unreadable, verdict_of, wrong
from engine.kinematics.chart import first_shaft_choices
from engine.kinematics.givens import Givens, fair_series, shapes, workable_shapes
from engine.kinematics.motor import stages_needed
from engine.kinematics.series import common_ratios, exact, speeds_spanning, standard_ratio, step_of, steps_in, term
from engine.kinematics.structure import arrangements, workable_structures
from engine.lessons.gearbox.project import GearboxStep, dump_givens, load_givens
from engine.lessons.step import Check
from engine.lessons.work import Answer
from engine.notation.givens import read_givens
from engine.text import Text, Value, decimal, decimals, text

_SYMBOLS = {"phi": "φ", "nmin": "nmin", "nmax": "nmax", "speed_range": "Rn", "motor": "n_el", "power": "N"}


def parse_givens(typed: str) -> Givens:
    named = read_givens(typed)
    count = named.pop("count", None)
    if count and not all(value == int(value) for value in count):
        raise UnreadableError("given.fractional_count")
    ends = (int(min(count)), int(max(count))) if count else None
    return Givens(count=ends, **{name: values[0] for name, values in named.items()})


def write_givens(givens: Givens) -> str:
    named = {_SYMBOLS[name]: decimal(value, 6) for name, value in givens.stated.items() if name != "count"}
    return " ".join(f"{name}={value}" for name, value in ({"Z": _count(givens)} | named).items() if value)


def describe_givens(givens: Givens) -> tuple[Text, ...]:
    values: dict[str, Value] = {**givens.stated, "count": _count(givens)}
    return tuple(text(f"gearbox.given.value.{name}", value=values[name]) for name in givens.stated)


def check_givens(givens: Givens, method: Method) -> list[Finding]:
    """Each rule relies on those before it having passed."""
    return (
        _beyond_limits(givens)
        or _nonstandard_phi(givens)
        or _incomplete(givens)
        or _contradictions(givens)
        or _unworkable(givens, method)
        or (missed_range(givens, *workable_shapes(givens, method)[0]) if givens.phi else [])
    )


def missed_range(givens: Givens, step: int, count: int) -> list[Finding]:
    """No standard series may span just the range asked for; say where this one ends."""
    if givens.ratio is None or abs(givens.miss(step, count)) <= max(step / 2, 1):
        return []
    speeds = fair_series(givens, step, count)[0].speeds
    values: dict[str, Value] = {"phi": standard_ratio(step).phi, "count": count, "low": speeds[0], "high": speeds[-1]}
    if givens.nmin and givens.nmax:
        return [remark("given.misses_speeds", nmin=givens.nmin, nmax=givens.nmax, **values)]
    return [remark("given.misses_range", asked=givens.ratio, **values)]


def no_structure(code: str, step: int, count: int, method: Method) -> Finding:
    least, most = limits().task.count
    workable = [other for other in range(least, most + 1) if workable_structures(other, step, method)]
    nearest = [other for other in workable if other < count][-1:] + [other for other in workable if other > count][:1]
    phi, sizes = standard_ratio(step).phi, method.structure
    if arrangements(count, method):
        reason = text("gearbox.reason.too_wide", count=count, phi=phi, limit=widest_range(method))
    else:
        reason = text("gearbox.reason.no_product", count=count, least=sizes.smallest_group, most=sizes.largest_group)
    return wrong(code, reason=reason, phi=phi, nearest=tuple(nearest))


def widest_range(method: Method) -> str:
    return decimal(term(method.rays.widest_steps))


def _count(givens: Givens) -> str:
    return "–".join(map(str, dict.fromkeys(givens.count or ())))


def _beyond_limits(givens: Givens) -> list[Finding]:
    task = limits().task
    checks = [
        *(("count", count, task.count) for count in dict.fromkeys(givens.count or ())),
        ("nmin", givens.nmin, task.rpm),
        ("nmax", givens.nmax, task.rpm),
        ("speed_range", givens.speed_range, task.speed_range),
        ("motor", givens.motor, task.motor_rpm),
        ("power", givens.power, task.power_kw),
    ]
    return [
        unreadable("given.beyond_limits", given=text(f"gearbox.given.value.{name}", value=value), least=low, most=high)
        for name, value, (low, high) in checks
        if value is not None and not low <= value <= high
    ]


def _nonstandard_phi(givens: Givens) -> list[Finding]:
    if givens.phi is None or step_of(givens.phi):
        return []
    return [wrong("given.phi_not_standard", phi=givens.phi, standard=decimals(common_ratios()))]


def _incomplete(givens: Givens) -> list[Finding]:
    known = {"given.needs_shape": givens.has_shape, "given.needs_speed": givens.has_anchor}
    return [unreadable(code) for code, is_known in known.items() if not is_known]


def _contradictions(givens: Givens) -> list[Finding]:
    if givens.nmin and givens.nmax and givens.nmax <= givens.nmin:
        return [wrong("given.speeds_swapped", nmin=givens.nmin, nmax=givens.nmax)]
    if givens.ratio is None:
        return []
    step, ratio = step_of(givens.phi or 0) or 0, decimal(givens.ratio, 3)
    if givens.speed_range and abs(steps_in(givens.ratio / givens.speed_range)) > max(step / 2, 2):
        return [wrong("given.range_contradicts", stated=givens.speed_range, ratio=ratio)]
    count = givens.exact_count
    # Off by less than one speed is rounding; by a whole speed, one of the givens is another task's.
    if step and count and round(abs(givens.miss(step, count))) >= max(step, 2):
        spanned = decimal(exact(step * (count - 1)), 3)
        return [wrong("given.contradictory", count=count, phi=standard_ratio(step).phi, spanned=spanned, ratio=ratio)]
    if shapes(givens):
        return []
    if step:
        needed = decimal(speeds_spanning(givens.ratio, step), 3)
        return [wrong("given.count_contradicts", phi=standard_ratio(step).phi, ratio=ratio, needed=needed)]
    return [wrong("given.no_standard_phi", count=_count(givens), ratio=ratio)]


def _unworkable(givens: Givens, method: Method) -> list[Finding]:
    workable = workable_shapes(givens, method)
    if not workable:
        step, count = shapes(givens)[0]
        return _beyond_limits(Givens(count=(count, count))) or [no_structure("given.no_structure", step, count, method)]
    if givens.motor is None:
        return []
    stages = min(
        stages_needed(givens.motor, shaft, method)
        for step, count in workable
        for structure in workable_structures(count, step, method)
        if structure.characteristics_rise
        for shaft in first_shaft_choices(fair_series(givens, step, count)[0], structure, method)
    )
    most = limits().task.motor_stages
    return [wrong("given.motor_out_of_reach", motor=givens.motor, stages=most)] if stages > most else []


class GivenStep(GearboxStep[Givens]):
    kind = "given"
    states_reading = True

    def read(self, typed: str) -> Givens:
        return parse_givens(typed)

    def write(self, answer: Givens) -> str:
        return write_givens(answer)

    def check(self, answer: Givens) -> Check:
        whole = answer.has_anchor and answer.has_shape
        givens = answer if whole else replace(load_givens(self.work.drafts.get(self.id)), **answer.stated)
        findings = check_givens(givens, self.method)
        if verdict_of(findings).accepted:
            accepted = self.say("accepted", givens=describe_givens(givens))
            return Check(findings, Answer(value=dump_givens(givens), text=write_givens(givens)), opening=[accepted])
        return Check(findings, draft=dump_givens(givens), opening=[self.say("so_far", givens=describe_givens(givens))])
