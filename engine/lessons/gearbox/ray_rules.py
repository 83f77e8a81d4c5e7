"""Whether a speed chart keeps to the ratio limits, joins its branches and reaches the motor."""

from content.limits import limits
from content.method import Method
from engine.findings import Finding, remark, wrong
from engine.kinematics.chart import Chart, first_shaft_choices
from engine.kinematics.motor import stages_needed
from engine.kinematics.series import Series, exact
from engine.kinematics.structure import Structure
from engine.text import Value, decimal, power


def ray_limits(method: Method) -> dict[str, Value]:
    lowest, highest = method.rays.lowest_steps, method.rays.highest_steps
    return {"imin": f"1/{decimal(exact(-lowest), 2)}", "imax": decimal(exact(highest), 2)}


def check_chart(chart: Chart, motor: float | None, method: Method) -> list[Finding]:
    if faults := _beyond_limits(chart, method) or _fork_miss(chart):
        flipped = Chart.hung(chart.series, chart.structure, tuple(-lowest for lowest in chart.lowest))
        if min(chart.lowest) >= 0 and not (_beyond_limits(flipped, method) or flipped.fork_miss):
            return [wrong("rays.sign_lost", *range(len(chart.lowest)))]
        return faults
    deepen = all(chart.lowest[near] >= chart.lowest[far] for near, far in chart.structure.deepening)
    return _motor_distance(chart, motor, method) + ([] if deepen else [remark("rays.order")])


def motor_beyond_reach(series: Series, structure: Structure, motor: float | None, method: Method) -> list[Finding]:
    """Whether a formula leaves no rays that the motor could be joined to."""
    most = limits().task.motor_stages
    if motor and _fewest_stages(series, structure, motor, method) > most:
        return [wrong("formula.motor_out_of_reach", motor=motor, stages=most)]
    return []


def _fewest_stages(series: Series, structure: Structure, motor: float, method: Method) -> int:
    return min(stages_needed(motor, shaft, method) for shaft in first_shaft_choices(series, structure, method))


def _fork_miss(chart: Chart) -> list[Finding]:
    if not chart.fork_miss:
        return []
    forked = range(len(chart.structure.common), len(chart.lowest))
    return [wrong("rays.branches_apart" if chart.fork_miss > 0 else "rays.branches_close", *forked)]


def _beyond_limits(chart: Chart, method: Method) -> list[Finding]:
    findings = []
    for group in range(len(chart.lowest)):
        rays = chart.rays(group)
        values: dict[str, Value] = {"group": group + 1, **ray_limits(method)}
        if rays[0] < method.rays.lowest_steps:
            findings.append(wrong("rays.too_low", group, ray=power("φ", chart.exponent(rays[0])), **values))
        if rays[-1] > method.rays.highest_steps:
            findings.append(wrong("rays.too_high", group, ray=power("φ", chart.exponent(rays[-1])), **values))
    return findings


def _motor_distance(chart: Chart, motor: float | None, method: Method) -> list[Finding]:
    if motor is None:
        return []
    stages = stages_needed(motor, chart.first_shaft, method)
    values: dict[str, Value] = {"motor": motor, "first": chart.first_shaft_rpm}
    if stages > limits().task.motor_stages:
        return [wrong("rays.motor_out_of_reach", stages=limits().task.motor_stages, **values)]
    fewest = _fewest_stages(chart.series, chart.structure, motor, method)
    return [remark("rays.extra_stage", **values, **ray_limits(method))] if stages > fewest else []
