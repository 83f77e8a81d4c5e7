"""Making the choices that a plan leaves open, so that the box can be built."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from content.layout import layout_rules
from content.modules import standard_modules
from engine.assembly.arranging import Stations, best_orders
from engine.assembly.assembling import Assembled, assemble
from engine.assembly.clashes import clashes_of
from engine.assembly.folding import best_angles, fold
from engine.assembly.gears import gearing_for, usual_modules
from engine.assembly.measures import mass_of
from engine.assembly.parts import Assembly
from engine.assembly.plan import Gearing, Plan
from engine.assembly.powertrain import GearGroup, Powertrain
from engine.assembly.rules import check_assembled, check_belt, check_teeth, check_twins, thin_walls
from engine.assembly.stations import switched_clusters
from engine.findings import Finding, Verdict, verdict_of, wrong
from engine.kinematics.range_drive import AnyDrive

_MOST_ENLARGEMENTS = 8
# Of the orders of the groups that can be built, so many are weighed against each other.
_WEIGHED = 2


@dataclass(frozen=True)
class Built:
    plan: Plan
    assembled: Assembled
    findings: Sequence[Finding]
    train: Powertrain

    @property
    def box(self) -> Assembly:
        return self.assembled.box

    @property
    def faults(self) -> list[Finding]:
        """Why the box cannot be built."""
        return [finding for finding in self.findings if finding.verdict is Verdict.WRONG]

    @property
    def drive_findings(self) -> list[Finding]:
        """With those about the belt, which no plan can change."""
        return [*self.findings, *(check_belt(self.box.belt) if self.box.belt else [])]

    @property
    def is_sound(self) -> bool:
        return verdict_of(self.drive_findings).accepted

    @property
    def rank(self) -> tuple[int, int, float]:
        return len(self.faults) + (not self.is_sound), len(self.drive_findings), mass_of(self.box)


def _built(train: Powertrain, plan: Plan, assembled: Assembled) -> Built:
    """The box folded, by the plan's angles or by the best that can be found, and judged."""
    findings = check_teeth(train) or check_twins(train, plan.gearings)
    is_clear = not findings and not clashes_of(assembled.box)
    angles = plan.angles or (best_angles(train, assembled.box) if is_clear else None)
    if angles and (folded := fold(train, assembled.box, angles)):
        plan, assembled = replace(plan, angles=angles), replace(assembled, box=folded)
    elif angles or is_clear:
        findings.append(wrong("build.fork_open" if angles else "build.no_end_view"))
    return Built(plan, assembled, findings + check_assembled(assembled), train)


def usual_side(train: Powertrain, group: GearGroup) -> int:
    """The driving wheels slide, unless a triple block is shorter on a driven shaft that is not the spindle."""
    driving, driven = (sum(each.shortest for each in switched_clusters(group, side, 1)) for side in (0, 1))
    return int(driven < driving and group.shafts[1] != train.spindle)


@lru_cache(maxsize=128)
def complete(drive: AnyDrive, plan: Plan, least: tuple[tuple[int, Gearing], ...] = ()) -> Built:
    """The lightest box found that keeps the plan's choices, or else the one with the fewest faults.

    Open modules start from the least that are strong enough, or from `least`, which is by the group's number. They grow
    until the wheels have their walls and the shafts their room.
    """
    train = Powertrain(drive, plan.loading)
    plan = replace(plan, sliding=plan.sliding or tuple(usual_side(train, group) for group in train.groups))
    ladders = None if plan.gearings else _Ladders(train, dict(least))
    if plan.spindle_reach is not None:
        return _built(train, *_enlarged(train, plan, ladders, clashes=True))
    row = Stations.of(train).in_a_row()
    sample = _enlarged(train, replace(plan, bays=row, widths=()), ladders, clashes=False)[1]
    orders = best_orders(train, sample.box, [sample.needed_widths[bay] for bay in row], plan.bays)
    tried: list[Built] = []
    for bays, reach in orders:
        tried.append(
            _built(train, *_enlarged(train, replace(plan, bays=bays, spindle_reach=reach), ladders, clashes=True))
        )
        if sum(not each.faults for each in tried) >= _WEIGHED or check_teeth(train):
            break
    return min(tried, key=lambda each: each.rank)


class _Ladders:
    """The gearings that each group may take, the finest first. Two groups on the same axes climb together."""

    def __init__(self, train: Powertrain, least: Mapping[int, Gearing]) -> None:
        self._train, self._least = train, least
        self._rungs = {group.number: self._of(group, usual_modules()) for group in train.groups}
        if train.twins:
            self._rungs |= self._of_twins(*map(train.group, train.twins))

    def _of(self, group: GearGroup, modules: Sequence[float]) -> list[Gearing]:
        """A gearing that was proved in a lesson needs no check of ours, and neither does a larger one like it."""
        if proved := self._least.get(group.number):
            larger = (each for each in modules if each > proved.module)
            return [proved, *(like(self._train, group, proved, module) for module in larger)]
        strong = list(filter(None, (gearing_for(self._train, group, module) for module in modules)))
        return strong or [Gearing(modules[-1], layout_rules().wheels.widths[1] * modules[-1])]

    def _of_twins(self, one: GearGroup, other: GearGroup) -> dict[int, list[Gearing]]:
        sums = sum(one.pairs[0]), sum(other.pairs[0])
        both = [each for each in standard_modules().both_rows if each >= usual_modules()[0]]
        every = product(*(self._of(group, usual_modules() if sums[0] == sums[1] else both) for group in (one, other)))
        equal = [pair for pair in every if pair[0].module * sums[0] == pair[1].module * sums[1]]
        return {one.number: [pair[0] for pair in equal], other.number: [pair[1] for pair in equal]} if equal else {}

    def at(self, rungs: Mapping[int, int]) -> tuple[Gearing, ...]:
        return tuple(ladder[min(rungs[number], len(ladder) - 1)] for number, ladder in self._rungs.items())


def like(train: Powertrain, group: GearGroup, proved: Gearing, module: float) -> Gearing:
    """A larger module than the proved one: as narrow as our own check allows, and never wider in modules."""
    scaled = Gearing(module, round(proved.width / proved.module * module, 1))
    return min(scaled, gearing_for(train, group, module) or scaled, key=lambda each: each.width)


def _enlarged(train: Powertrain, plan: Plan, ladders: _Ladders | None, *, clashes: bool) -> tuple[Plan, Assembled]:
    """The plan with modules that leave every wheel its wall and, if asked, part the shafts whose parts clash."""
    if ladders is None:
        return plan, assemble(train, plan)
    rungs = dict.fromkeys((group.number for group in train.groups), 0)
    for _ in range(_MOST_ENLARGEMENTS):
        plan = replace(plan, gearings=ladders.at(rungs))
        assembled = assemble(train, plan)
        cramped = {finding.items[0] for finding in thin_walls(assembled.box)}
        cramped = cramped or set(groups_parting(train, assembled.box) if clashes else ())
        if not cramped:
            break
        for number in cramped | (set(train.twins) if cramped & set(train.twins) else set()):
            rungs[number] += 1
    return plan, assembled


def groups_parting(train: Powertrain, box: Assembly) -> Iterator[int]:
    """For each clash between two shafts in mesh, the group whose centre distance is too small."""
    same_axis = {train.spindle: train.fork} if train.has_clutch else {}
    for clash in clashes_of(box):
        axes = {same_axis.get(part.shaft, part.shaft) for part in clash.parts}
        yield from (each.number for each in train.groups if {same_axis.get(at, at) for at in each.shafts} == axes)
