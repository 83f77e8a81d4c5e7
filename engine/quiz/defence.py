"""Questions on a student's own finished drive. Each states the wheels that it needs, since the work is closed."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import accumulate
from operator import mul
from random import Random

from engine.kinematics.drive import Pairs, ratio_of, show_pairs
from engine.kinematics.range_drive import AnyDrive, RangeDrive
from engine.quiz.question import OPTIONS, Item, Question, worded
from engine.text import Text, Value, decimal, lines, power, roman, subscript, text

TOPIC = "defence"
# Shafts whose speeds are closer than this may swap places by the losses.
_CLEARLY = Fraction(9, 10)


@dataclass(frozen=True)
class _Way:
    """One way to engage the gears."""

    place: int
    name: Value
    groups: tuple[int, ...]
    pairs: Pairs
    is_alone: bool
    """Whether no other way gives the same speed."""

    @property
    def shown(self) -> str:
        return " · ".join(show_pairs([pair]) for pair in self.pairs)

    @property
    def shares(self) -> list[Fraction]:
        """Each shaft's speed over the first one's."""
        return list(accumulate((Fraction(*pair) for pair in self.pairs), mul, initial=Fraction(1)))


class _Design:
    def __init__(self, drive: AnyDrive) -> None:
        self.drive, is_stepless = drive, isinstance(drive, RangeDrive)
        # With a two-speed motor, only the lower speed is asked about.
        found = {(each.place, each.path.pairs): each for each in drive.speeds if not each.path.fast_motor}
        places = [place for place, _ in found] + [each.place for each in drive.speeds if each.path.fast_motor]
        self.ways = [
            _Way(
                place,
                text("defence.range", number=place + 1)
                if is_stepless
                else text("defence.speed", name=subscript("n", place + 1), rpm=speed.standard),
                tuple(group for group, _ in pairs),
                tuple(drive.engaged(speed.path)),
                places.count(place) == 1,
            )
            for (place, pairs), speed in found.items()
        ]
        self.geared = [way for way in self.ways if way.pairs]
        self.switched = [group for group, pairs in enumerate(drive.teeth) if len(pairs) > 1]

    @property
    def wheels(self) -> Text:
        rows = enumerate(self.drive.teeth, 1)
        return lines([text("defence.group", number=number, pairs=show_pairs(pairs)) for number, pairs in rows])


def wheels_of_a_speed(design: _Design, rng: Random) -> Question:
    way = rng.choice(design.geared)
    # A way that gives the same speed on the motor's other speed would be right too.
    same = {tuple(design.drive.engaged(each.path)) for each in design.drive.speeds if each.place == way.place}
    others = {each.shown for each in design.geared if each.pairs not in same}
    others = others or {" · ".join(show_pairs([pair[::-1]]) for pair in way.pairs)}
    wrongs = rng.sample(sorted(others), min(OPTIONS - 1, len(others)))
    words = worded("defence_wheels", wheels=design.wheels, speed=way.name, pairs=way.shown)
    return Question("single", *words, (way.shown, *wrongs))


def changed_pair(design: _Design, rng: Random) -> Question:
    way = rng.choice([each for each in design.ways if each.is_alone])
    every = [(group, pair) for group, pairs in enumerate(design.drive.teeth) for pair in pairs]
    engaged = list(zip(way.groups, way.pairs, strict=True))
    idle, shift = [each for each in every if each not in engaged], rng.choice((-2, 2))
    group, pair = rng.choice(engaged if engaged and (not idle or rng.random() < 2 / 3) else idle)
    outcome = "stays" if (group, pair) in idle else "rises" if shift > 0 else "falls"
    ask = text(
        "generated.defence_change.ask",
        wheels=design.wheels,
        speed=way.name,
        group=group + 1,
        old=show_pairs([pair]),
        new=show_pairs([(pair[0] + shift, pair[1] - shift)]),
    )
    options = sorted(("rises", "falls", "stays"), key=lambda each: each != outcome)
    why = text(f"generated.defence_change.why_{outcome}")
    return Question("single", ask, why, tuple(text(f"defence.{each}") for each in options))


def group_range(design: _Design, rng: Random) -> Question:
    group = rng.choice(design.switched)
    size, apart = (own := design.drive.structure.groups[group]).size, own.characteristic
    near = [(gaps, x) for gaps in (size - 1, size) for x in range(max(1, apart - 2), apart + 3)]
    wrongs = rng.sample([each for each in near if each[0] * each[1] != own.intervals], OPTIONS - 1)
    options = [
        text("defence.range_of", range=power("φ", gaps * x), gaps=gaps, step=power("φ", x))
        for gaps, x in ((size - 1, apart), *wrongs)
    ]
    assert not isinstance(design.drive, RangeDrive)
    values: dict[str, Value] = {"group": group + 1, "phi": design.drive.chart.series.phi, "size": size, "x": apart}
    return Question(
        "single", *worded("defence_range", pairs=show_pairs(design.drive.teeth[group]), **values), (*options,)
    )


def heaviest_shaft(design: _Design, rng: Random) -> Question:
    ways = _with_a_slowest_shaft(design)
    inner = [way for way in ways if min(way.shares) != way.shares[-1]]
    way = rng.choice(inner if inner and rng.random() < 2 / 3 else ways)
    shafts = sorted(range(len(way.shares)), key=way.shares.__getitem__)[:OPTIONS]
    names = [
        text("defence.spindle") if each == len(way.pairs) else text("defence.shaft", name=roman(each + 1))
        for each in shafts
    ]
    return Question("single", *worded("defence_torque", speed=way.name, pairs=way.shown), (*names,))


def _with_a_slowest_shaft(design: _Design) -> list[_Way]:
    """Through the longest chain, whose shafts are those that the chart names."""
    longest = max(map(len, design.drive.structure.chains))
    whole = (way for way in design.geared if len(way.pairs) == longest)
    return [way for way in whole if (shares := sorted(way.shares))[0] < _CLEARLY * shares[1]]


def torque_gain(design: _Design, rng: Random) -> Question:
    way = rng.choice([each for each in design.geared if ratio_of(each.pairs) != 1] or design.geared)
    torque = rng.randrange(20, 90, 5)
    answer = float(torque / ratio_of(way.pairs))
    words = worded("defence_gain", speed=way.name, pairs=way.shown, torque=torque, answer=decimal(answer, 3))
    return Question("number", *words, typed=(answer,), exact=False)


def mate(design: _Design, rng: Random) -> Question:
    group = rng.randrange(len(design.drive.teeth))
    old, shift = rng.choice(design.drive.teeth[group]), rng.choice((1, 2, 3))
    values: dict[str, Value] = {"old": show_pairs([old]), "teeth": old[0] + shift, "total": sum(old)}
    return Question("number", *worded("defence_mate", group=group + 1, **values), typed=(float(old[1] - shift),))


def shaft_speed(design: _Design, rng: Random) -> Question:
    way, first = rng.choice(design.geared), float(decimal(design.drive.link.output_rpm, 3))
    count = rng.randint(1, max(1, len(way.pairs) - 1))
    answer = float(first * way.shares[count])
    values: dict[str, Value] = {"first": first, "pair": show_pairs([way.pairs[count - 1]]), "place": count}
    words = worded("defence_shaft", speed=way.name, pairs=way.shown, answer=decimal(answer, 3), **values)
    return Question("number", *words, typed=(answer,), exact=False)


def defence_items(drive: AnyDrive) -> dict[str, Item]:
    """Those that suit the drive, in the order of asking: the later ones tell which pairs give a speed."""
    design = _Design(drive)
    makers: dict[Callable[[_Design, Random], Question], object] = {
        wheels_of_a_speed: True,
        changed_pair: any(way.is_alone for way in design.ways),
        group_range: design.switched and not isinstance(drive, RangeDrive),
        heaviest_shaft: _with_a_slowest_shaft(design),
        torque_gain: True,
        mate: True,
        shaft_speed: True,
    }
    items = (
        Item(f"{TOPIC}_{make.__name__}", TOPIC, None, partial(make, design)) for make, suits in makers.items() if suits
    )
    return {item.id: item for item in items}
