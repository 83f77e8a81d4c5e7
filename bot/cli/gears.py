"""`gears`: change gears for a ratio, a hobber's chain or a thread."""

from argparse import Namespace
from typing import Any

from bot.cli.calculator import calculate
from engine.kinematics.drive import ratio_of
from engine.lessons.setups.gears import TRAINS_SHOWN, GearsLesson
from engine.lessons.setups.gears_task import gears_target
from engine.wording import Wording


def run(arguments: Namespace, words: Wording) -> int:
    def fields(typed: str) -> dict[str, Any]:
        _, target = gears_target(typed)
        trains = [
            {
                "pairs": train,
                "ratio": str(ratio_of(train)),
                "error": float(abs(ratio_of(train) - target.ratio)),
                "within_tolerance": target.allows(train),
                "message": words.plain(target.describe(train)),
            }
            for train in target.trains(TRAINS_SHOWN)
        ]
        return {"ratio": float(target.ratio), "trains": trains}

    options = {"pairs": arguments.pairs, "sum": arguments.sum, "set": arguments.set}
    return calculate(GearsLesson(), arguments, words, options, fields)
