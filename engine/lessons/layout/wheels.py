"""The choices for the wheels: their modules, which of them slide, and how long each block is."""

from collections.abc import Mapping, Sequence
from typing import Any

from content.layout import layout_rules
from content.modules import standard_modules
from content.strength import strength_method
from engine.assembly.completing import Built, like, usual_side
from engine.assembly.gears import gearing_for, usual_modules
from engine.assembly.parts import ROLES, shaft_name
from engine.assembly.plan import Gearing
from engine.assembly.powertrain import GearGroup
from engine.assembly.shaft_checks import torsion_diameter
from engine.assembly.stations import Cluster, fewest_teeth, switched_clusters
from engine.findings import Finding, remark, unreadable, wrong
from engine.kinematics.drive import show_pairs
from engine.lessons.layout.project import PlanStep
from engine.notation.box_choices import read_shafts
from engine.notation.lists import Entry
from engine.text import Text, Value, decimal, decimals, text


def group_name(group: GearGroup) -> Text:
    return text("layout.group", number=group.number)


class ModulesStep(PlanStep):
    kind = "modules"

    def items(self) -> Mapping[int, Value]:
        return {group.number: group_name(group) for group in self.project.train.groups}

    def facts(self) -> Mapping[str, Value]:
        rules = layout_rules().wheels
        return {"wall": rules.wall_teeth, "cut": rules.cut_teeth, "row": decimals(usual_modules()[:8])}

    def choices(self) -> Sequence[str]:
        proved = [self.project.dossier.gearings.get(number) for number in self.items()]
        return [decimals(each.module for each in proved if each)] if all(proved) else []

    def _gearing(self, group: GearGroup, module: float) -> Gearing | None:
        """None when the teeth would be too weak."""
        proved, train = self.project.dossier.gearings.get(group.number), self.project.train
        if proved is None:
            return gearing_for(train, group, module)
        return (
            None
            if module < proved.module
            else proved
            if module == proved.module
            else like(train, group, proved, module)
        )

    def _figures(self, group: GearGroup) -> dict[str, Value]:
        modules = sorted({*usual_modules(), *(each.module for each in self.project.dossier.gearings.values())})
        least = next((each for each in modules if self._gearing(group, each)), modules[-1])
        wheels = [
            min(
                (self.box.mesh(group.number, pair)[side] for pair in range(len(group.pairs))),
                key=lambda each: each.teeth,
            )
            for side in (0, 1)
        ]
        seats = [self.box.shaft(wheel.shaft).seat for wheel in wheels]
        own = list(zip(wheels, seats, strict=True))
        margins = [self.facts()["cut" if wheel.is_integral else "wall"] for wheel in wheels]
        return {
            "group": group.number,
            "least": least,
            "wheels": tuple(
                self.say("wheel", teeth=each.teeth, shaft=shaft_name(each.shaft), seat=seat) for each, seat in own
            ),
            "bounds": "; ".join(
                f"{decimal(seat)}/({each.teeth} − {margin})" for (each, seat), margin in zip(own, margins, strict=True)
            ),
        }

    def rows(self) -> Sequence[Text]:
        train, proved = self.project.train, self.project.dossier.gearings
        rows = [
            self.say("adopted_row" if each.number in proved else "row", **self._figures(each)) for each in train.groups
        ]
        return [*rows, *([self.say("twins", groups=train.twins)] if train.twins else [])]

    def workings(self) -> Sequence[Text]:
        return [*(self.say("working", **self._figures(group)) for group in self.project.train.groups), self.say("room")]

    def review(self, items: list[float]) -> list[Finding]:
        own = enumerate(zip(self.project.train.groups, items, strict=True))
        return [fault for place, (group, module) in own for fault in self._faults(place, group, module)[:1]]

    def _faults(self, place: int, group: GearGroup, module: float) -> list[Finding]:
        train, limits = self.project.train, strength_method()
        if module not in standard_modules().both_rows:
            return [wrong("pinion.module_not_standard", place, value=module)]
        if module < limits.gears.least_module_mm:
            return [wrong("layout.module_too_fine", place, value=module, least=limits.gears.least_module_mm)]
        if (proved := self.project.dossier.gearings.get(group.number)) and module < proved.module:
            return [unreadable("layout.less_than_adopted", group=group.number, adopted=proved.module)]
        if self._gearing(group, module) is None:
            return [wrong("layout.module_too_weak", place, group=group.number, value=module)]
        faults = []
        for side, shaft in enumerate(group.shafts):
            # Torsion alone asks this much of the shaft, whatever the layout.
            thinnest = max(
                torsion_diameter(train.torques[shaft]), limits.spindle.least_diameter_mm * (shaft == train.spindle)
            )
            teeth = min(pair[side] for pair in group.pairs)
            if teeth < fewest_teeth(module, thinnest, is_cut=not side and train.may_be_cut(group)):
                faults.append(
                    wrong(
                        "layout.no_wall", place, group=group.number, teeth=teeth, value=module, shaft=shaft_name(shaft)
                    )
                )
        return faults

    def fields_of(self, items: list[float]) -> dict[str, Any]:
        return {"gearings": tuple(map(self._gearing, self.project.train.groups, items))}

    def said(self, items: list[float]) -> Text:
        widths = tuple(gearing.width for gearing in self.fields_of(items)["gearings"])
        return self.say("accepted", values=self.stated(items), widths=decimals(widths))


class SlidingStep(PlanStep):
    """An item is the number of the shaft on which a group's wheels slide."""

    kind = "sliding"

    @property
    def _groups(self) -> list[GearGroup]:
        return [group for group in self.project.train.groups if group.slides]

    def items(self) -> Mapping[int, Value]:
        return {group.number: group_name(group) for group in self._groups}

    def facts(self) -> Mapping[str, Value]:
        return {"passing": layout_rules().blocks.passing_teeth}

    def rows(self) -> Sequence[Text]:
        return [
            self.say(
                "row",
                group=each.number,
                pairs=show_pairs(each.pairs),
                one=shaft_name(each.shafts[0]),
                other=shaft_name(each.shafts[1]),
            )
            for each in self._groups
        ]

    def sample(self) -> Text:
        return self.say("sample")

    def workings(self) -> Sequence[Text]:
        found = []
        for group in self._groups:
            reason = "triple" if usual_side(self.project.train, group) else "driving"
            found.append(self.say(reason, group=group.number))
        return found

    def entries_in(self, typed: str) -> list[Entry[float]]:
        entries, groups = read_shafts(typed, len(self._groups)), self._groups
        if len(entries) == 1 and entries[0].position is None and isinstance(entries[0].value, str) and not self.draft:
            entries *= len(groups)
        # A word stands for a shaft only once its group is known, so it is carried as a number that no shaft has.
        return [
            Entry(-1.0 - ROLES.index(each.value) if each.value in ROLES else float(each.value), each.position)
            for each in entries
        ]

    def arrange(self, items: list[float]) -> list[float]:
        return [
            group.shafts[-1 - int(item)] if item < 0 else item for group, item in zip(self._groups, items, strict=True)
        ]

    def written(self, values: Sequence[float]) -> str:
        return " ".join(shaft_name(int(value)) for value in values if value > 0)

    def review(self, items: list[float]) -> list[Finding]:
        findings, train = [], self.project.train
        for place, (group, shaft) in enumerate(zip(self._groups, map(int, items), strict=True)):
            if shaft not in group.shafts:
                findings.append(
                    wrong("layout.other_shaft", place, group=group.number, shafts=tuple(map(shaft_name, group.shafts)))
                )
            elif shaft == train.spindle:
                findings.append(remark("layout.block_on_spindle", place))
            elif _shortest(group, group.shafts.index(shaft)) > _shortest(group, usual_side(train, group)):
                findings.append(remark("layout.long_triple", place, group=group.number, **self.facts()))
        return findings

    def fields_of(self, items: list[float]) -> dict[str, Any]:
        sides = {group: group.shafts.index(int(shaft)) for group, shaft in zip(self._groups, items, strict=True)}
        return {"sliding": tuple(sides.get(group, 0) for group in self.project.train.groups)}

    def values_in(self, built: Built) -> Sequence[float]:
        return [
            group.shafts[side]
            for group, side in zip(built.train.groups, built.plan.sliding, strict=True)
            if group.slides
        ]


def _shortest(group: GearGroup, side: int) -> float:
    return sum(cluster.shortest for cluster in switched_clusters(group, side, 1))


class LengthsStep(PlanStep):
    kind = "lengths"
    needs = ("modules", "sliding")

    @property
    def _clusters(self) -> list[Cluster]:
        own = (sorted(self.box.wheels_of(block), key=lambda wheel: wheel.x) for block in self.box.clusters)
        return [Cluster([wheel.teeth for wheel in wheels], wheels[0].width) for wheels in own]

    def items(self) -> Mapping[int, Value]:
        return {block.number: block.name for block in self.box.clusters}

    def facts(self) -> Mapping[str, Value]:
        return layout_rules().blocks.model_dump()

    def _about(self, name: str) -> list[Text]:
        return [
            self.say(
                name, block=block, teeth=tuple(each.teeth), width=each.width, times=round(each.shortest / each.width)
            )
            for block, each in zip(self.items().values(), self._clusters, strict=True)
        ]

    def rows(self) -> Sequence[Text]:
        return self._about("row")

    def workings(self) -> Sequence[Text]:
        return self._about("working")

    def review(self, items: list[float]) -> list[Finding]:
        findings = []
        for place, (cluster, length, usual) in enumerate(
            zip(self._clusters, items, self.values_in(self.project.built), strict=True)
        ):
            values: dict[str, Value] = {"block": self.name_of(place), "value": length}
            if length <= cluster.shortest:
                cannot_pass = (
                    len(cluster.teeth) > 2 and length > Cluster([0, cluster.teeth[1], 0], cluster.width).shortest
                )
                findings.append(
                    wrong(
                        "layout.cannot_pass" if cannot_pass else "layout.two_in_mesh", place, **values, **self.facts()
                    )
                )
            elif length > layout_rules().blocks.longest * usual:
                findings.append(wrong("layout.far_too_long", place, **values))
            elif length > strength_method().oversize * usual:
                findings.append(remark("part.oversized", place, smaller=usual))
        return findings

    def fields_of(self, items: list[float]) -> dict[str, Any]:
        return {"lengths": tuple(items)}
