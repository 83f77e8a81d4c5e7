"""A finished drive as the defence's questions state it: its wheels, and each way to engage them."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from operator import mul

from engine.kinematics.drive import Pairs, Speed, ratio_of, show_pairs
from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.text import Text, Value, decimal, lines, subscript, text

# A student does not tell apart two ranges that are closer than this.
_SAME_RANGE = 1.05


@dataclass(frozen=True)
class Way:
    """One way to engage the gears."""

    place: int
    name: Text
    groups: tuple[int, ...]
    pairs: Pairs

    @property
    def ratio(self) -> Fraction:
        return ratio_of(self.pairs)

    @property
    def shown(self) -> Value:
        return " · ".join(show_pairs([pair]) for pair in self.pairs) or text("generated.defence_drive.clutch")

    @property
    def shares(self) -> list[Fraction]:
        """Each shaft's speed over the first one's."""
        return list(accumulate((Fraction(*pair) for pair in self.pairs), mul, initial=Fraction(1)))


class Defended:
    """With a two-speed motor, only its lower speed is asked about."""

    def __init__(self, drive: AnyDrive) -> None:
        self.drive, self._speeds = drive, drive.speeds
        slow = {each.path.pairs: each for each in self._speeds if not each.path.fast_motor}
        self.ways = [
            Way(each.place, self._name(each), tuple(group for group, _ in pairs), tuple(drive.engaged(each.path)))
            for pairs, each in slow.items()
        ]
        self.geared = [way for way in self.ways if way.pairs]
        self.alone = [way for way in self.ways if self._is_alone(way)]
        # Rounded, since an answer is reckoned from the figures that its question states.
        self.first_shaft = [float(decimal(rpm, 3)) for rpm in self._first_shaft]

    def _name(self, speed: Speed) -> Text:
        if isinstance(self.drive, RangeDrive):
            return text("defence.range", number=speed.place + 1)
        return text("defence.speed", name=subscript("n", speed.place + 1), rpm=speed.standard)

    @property
    def _first_shaft(self) -> list[float]:
        link = self.drive.link
        return [link.output_rpm * rpm / link.rpm for rpm in link.motor.speeds]

    def are_twins(self, one: Way, other: Way) -> bool:
        """Whether `other` gives the speed of `one`, on either speed of the motor."""
        if isinstance(self.drive, RangeDrive):
            return 1 / _SAME_RANGE < one.ratio / other.ratio < _SAME_RANGE
        same = (each for each in self._speeds if each.place == one.place)
        return any(tuple(self.drive.engaged(each.path)) == other.pairs for each in same)

    def _is_alone(self, way: Way) -> bool:
        return not any(other is not way and self.are_twins(way, other) for other in self.ways)

    @property
    def wheels(self) -> Text:
        rows = enumerate(self.drive.teeth, 1)
        groups = [text("defence.group", number=number, pairs=show_pairs(pairs)) for number, pairs in rows]
        return lines([text("generated.defence_drive.wheels"), *groups, *self._routes, self._input])

    @property
    def _routes(self) -> list[Text]:
        structure = self.drive.structure
        routes = [
            text(
                f"generated.defence_drive.{'route' if fork else 'route_clutch' if chain else 'route_direct'}",
                groups=text(
                    f"generated.defence_drive.{'route_groups' if chain[1:] else 'route_group'}",
                    groups=" → ".join(str(group + 1) for group in chain),
                ),
            )
            for chain, fork in zip(structure.chains, structure.forks, strict=False)
        ]
        return [text("generated.defence_drive.routes"), *routes] if routes else []

    @property
    def _input(self) -> Text:
        is_stepless, speeds = isinstance(self.drive, RangeDrive), self.first_shaft
        kind = "stepless" if is_stepless else "two_speed" if speeds[1:] else "steady"
        return text(f"generated.defence_drive.{kind}", low=speeds[0], high=speeds[-1])
