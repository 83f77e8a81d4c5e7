"""The cheapest change to a plan whose box cannot be built."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from engine.assembly.completing import Built, complete
from engine.assembly.plan import Gearing, Plan
from engine.kinematics.range_drive import AnyDrive
from engine.text import Text, text

# Each choice by its step's name, the cheapest to change first, and the fields of a plan that go with it.
_OPENED: dict[str, dict[str, Any]] = {"angles": {"angles": ()}}
_OPENED["widths"] = _OPENED["angles"] | {"widths": (), "spindle_reach": None}
_OPENED["order"] = _OPENED["widths"] | {"bays": ()}
_OPENED["lengths"] = _OPENED["widths"] | {"lengths": ()}
_OPENED["sliding"] = _OPENED["lengths"] | {"sliding": ()}
_OPENED["modules"] = _OPENED["lengths"] | {"gearings": ()}


@dataclass(frozen=True)
class Change:
    choice: str
    items: tuple[int, ...]
    """The places in that choice's list that must change."""
    words: Text


def chosen(built: Built, choice: str) -> Sequence[float]:
    """What a box has for one choice, whoever made it."""
    box, plan = built.box, built.plan
    return {
        "modules": [gearing.module for gearing in plan.gearings],
        "sliding": plan.sliding,
        "lengths": [round(box.rims_of(block) + block.stroke, 1) for block in box.clusters],
        "order": plan.bays,
        "widths": [round(width, 1) for width in box.widths],
        "angles": plan.angles,
    }[choice]


def cheapest_change(drive: AnyDrive, plan: Plan, least: tuple[tuple[int, Gearing], ...]) -> Change | None:
    """None when only other teeth will help. `least` are the gearings that were proved strong enough."""
    faulty = complete(drive, plan, least)
    present = tuple((group.number, faulty.box.gearing(group.number)) for group in faulty.train.groups)
    trials = [([choice], replace(plan, **opened), present) for choice, opened in _OPENED.items()]
    anew = replace(plan, **_OPENED["order"] | _OPENED["sliding"] | _OPENED["modules"])
    for choices, trial, gearings in [*trials, (["modules", "sliding", "order"], anew, least)]:
        if trial != plan and not (mended := complete(drive, trial, gearings)).faults:
            return next(filter(None, (_difference(choice, faulty, mended) for choice in choices)), None)
    return None


def _difference(choice: str, faulty: Built, mended: Built) -> Change | None:
    old, new = chosen(faulty, choice), chosen(mended, choice)
    items = tuple(at for at, value in enumerate(new) if at >= len(old) or old[at] != value)
    if not items:
        return None
    groups = tuple(group.number for at, group in enumerate(faulty.train.groups) if at in items)
    way = "smaller_modules" if choice == "modules" and any(new[at] < old[at] for at in items) else choice
    return Change(choice, items, text(f"build.change.{way}", groups=groups))
