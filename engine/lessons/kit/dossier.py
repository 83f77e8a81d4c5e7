"""What is known of the student's own gearbox, handed from each finished work to the next."""

from dataclasses import dataclass, field, replace

from propcache.api import cached_property
from pydantic import JsonValue, TypeAdapter

from engine.assembly.completing import Built, complete
from engine.assembly.plan import Gearing, Plan
from engine.assembly.powertrain import Loading, Powertrain, usual_mesh_efficiency
from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.kinematics.structure import Path
from engine.lessons.work import Answer

TORQUE_FROM_POWER = "T = 9550*N/n"


@dataclass(frozen=True)
class ShaftLoad:
    """A shaft of the design chain."""

    number: int
    rpm: float
    power: float
    torque: float


@dataclass(frozen=True)
class Dossier:
    drive: AnyDrive
    power: float | None = None
    path_number: int = 0
    """Which of the structure's paths is the design chain."""
    shafts: tuple[ShaftLoad, ...] = ()
    gearings: dict[int, Gearing] = field(default_factory=dict)
    """The modules and widths that were proved strong enough, by the group's number."""
    reactions: dict[int, float] = field(default_factory=dict)
    """The greater of each shaft's two, by its number."""
    layout: Plan | None = None
    layout_answers: dict[str, Answer] = field(default_factory=dict)
    """The answers that made the layout, by step."""
    diameters: dict[int, float] = field(default_factory=dict)
    bearings: dict[int, int] = field(default_factory=dict)
    """By the shaft's number, the diameters and bearings that were chosen larger than the box needs."""
    overhang: float | None = None

    @classmethod
    def load(cls, stored: JsonValue) -> "Dossier | None":
        return _STORED.validate_python(stored) if stored else None

    def dump(self) -> JsonValue:
        stored: JsonValue = _STORED.dump_python(self, mode="json")
        return stored

    @property
    def path(self) -> Path:
        return self.drive.paths[self.path_number]

    @property
    def is_stepless(self) -> bool:
        return isinstance(self.drive, RangeDrive)

    @property
    def is_loaded(self) -> bool:
        return bool(self.shafts or self.layout)

    def has_loads_of(self, other: "Dossier") -> bool:
        return (self.drive, self.shafts) == (other.drive, other.shafts) and other.power in (None, self.power)

    @cached_property
    def loading(self) -> Loading:
        """By the student's own efficiencies and design speed, once they are known."""
        assert self.power, "a box is sized only for a power"
        if not self.shafts:
            return Loading.usual(self.drive, self.power)
        first, last, meshes = self.shafts[0].power, self.shafts[-1].power, len(self.path.pairs)
        design_rpm = next(speed.actual for speed in self.drive.speeds if speed.path == self.path)
        return Loading(
            self.power, first, (last / first) ** (1 / meshes) if meshes else usual_mesh_efficiency(), design_rpm
        )

    @property
    def train(self) -> Powertrain:
        return self.built.train

    @property
    def proved(self) -> tuple[tuple[int, Gearing], ...]:
        return tuple(sorted(self.gearings.items()))

    def with_sizes(self, plan: Plan) -> Plan:
        diameters, bearings = tuple(sorted(self.diameters.items())), tuple(sorted(self.bearings.items()))
        return replace(plan, diameters=diameters, bearings=bearings, overhang=self.overhang)

    @cached_property
    def own_plan(self) -> Plan | None:
        """The layout with the sizes chosen since, unless a pinion has since asked for more than it has."""
        if self.layout is None:
            return None
        own = zip(Powertrain(self.drive, self.layout.loading).groups, self.layout.gearings, strict=True)
        is_strong = all(gearing.covers(self.gearings.get(group.number, gearing)) for group, gearing in own)
        return self.with_sizes(self.layout) if is_strong else None

    @cached_property
    def built(self) -> Built:
        """The box by its own layout while that holds, and otherwise by the tutor's."""
        if self.own_plan and not (own := complete(self.drive, self.own_plan)).faults:
            return own
        return complete(self.drive, self.with_sizes(Plan(self.loading)), self.proved)

    @property
    def is_laid_out(self) -> bool:
        """Whether the student has chosen the box's distances; the tutor's plans leave them open."""
        return bool(self.built.plan.widths)


_STORED = TypeAdapter(Dossier)
