"""A range box for a power: the simplest plan that can be built, on whichever link and teeth make it best."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from content.layout import layout_rules
from content.limits import limits
from content.method import Method
from content.strength import strength_method
from engine.assembly.belts import R20, belt_for, can_run, preferred
from engine.assembly.completing import Built, complete
from engine.assembly.plan import Plan as BoxPlan
from engine.assembly.powertrain import Loading
from engine.assembly.solver import sizes_for_a_box
from engine.kinematics.drive import MotorLink, Stage
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.solver import Preference
from engine.kinematics.stepless import DIRECT, RangeBox
from engine.kinematics.stepless_plan import Plan, RangeTask, plans_for
from engine.kinematics.stepless_search import Found
from engine.kinematics.stepless_solver import best_teeth


def laid_out(box: RangeBox) -> Built:
    assert box.power, "a box is sized only for a power"
    drive = RangeDrive(box)
    return complete(drive, BoxPlan(Loading.usual(drive, box.power)))


@dataclass(frozen=True)
class _PoweredRanges:
    task: RangeTask
    power: float
    method: Method

    def links(self) -> Iterator[list[Sequence[MotorLink]]]:
        """A coupling and the belts that can run at both ends of the motor's speeds; failing those, fixed pairs."""
        pulleys = [int(size) for size in preferred(strength_method().belt.pulleys_mm, R20) if size.is_integer()]
        belts = [
            MotorLink(1, (Stage("belt", pair),), self.method.belt.slip)
            for pair in product(layout_rules().belt.driving_pulleys, pulleys)
            if self.method.belt.advised_smallest_mm <= pair[1] <= self.method.belt.advised_largest_mm
            and all(can_run(belt_for(pair, rpm, self.power)) for rpm in self.task.motor_rpm)
        ]
        yield [[MotorLink(1, DIRECT)], belts]
        search = layout_rules().search
        pairs = [(search.range_pinions[1], round(search.range_pinions[1] * each)) for each in search.range_reductions]
        for stages in range(1, limits().task.motor_stages + 1):
            yield [[MotorLink(1, (Stage("gears", pair),) * stages)] for pair in pairs]

    def boxes(self, plan: Plan, rivals: Sequence[Sequence[MotorLink]], prefer: Preference) -> Iterator[Found]:
        """Larger pinions leave room for thicker shafts at a finer module."""
        for links, fewest in product(filter(None, rivals), layout_rules().search.range_pinions):
            sizes = replace(sizes_for_a_box(self.method)[0], fewest=fewest)
            if found := best_teeth(self.task, plan, [links], self.method, prefer, closely=True, sizes=sizes):
                yield replace(found, box=replace(found.box, power=self.power))


@lru_cache(maxsize=64)
def buildable_box(
    task: RangeTask,
    power: float,
    method: Method,
    prefer: Preference = "light",
    *,
    count: int | None = None,
    link: MotorLink | None = None,
) -> Found | None:
    """`count` and `link` are a student's choices. None when no box that is tried can be built."""
    powered = _PoweredRanges(task, power, method)

    def rank(found: Found) -> tuple[float, ...]:
        _, remarks, mass = laid_out(found.box).rank
        return (remarks, mass) if prefer == "light" else found.rank(prefer)

    for plan in sorted(plans_for(task, method), key=lambda plan: plan.count != count):
        for rivals in [[[link]]] if link else powered.links():
            if sound := [each for each in powered.boxes(plan, rivals, prefer) if laid_out(each.box).is_sound]:
                return min(sound, key=rank)
    return None
