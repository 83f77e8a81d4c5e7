"""Conversations recorded from the real tutor, to be played at a server and compared with what it says."""

import re
from dataclasses import dataclass
from random import Random

from bot.tutor.messages import Event, Reply
from bot.tutor.turn import Turn


@dataclass(frozen=True)
class Exchange:
    typed: str
    replies: list[Reply]

    @property
    def has_picture(self):
        return any(reply.picture for reply in self.replies)


def gearbox_script(tutor, account, seed, turns):
    """Gearbox after gearbox on the practicum's variants, with a slip, a hint or a solution at one step in three."""
    dice, script = Random(seed), []

    def say(typed):
        script.append(Exchange(typed, tutor.respond(account, Event(text=typed), client_language="ru").replies))

    while len(script) < turns:
        step = Turn(tutor.records, tutor.lessons, tutor.records.student(account), tutor.clock()).step
        solution, luck = step.solve(None) if step and step.id != "given" else None, dice.random()
        if solution is None:
            nmax, motor = dice.choice([1600, 2000]), dice.choice([960, 1440])
            say(f"/gearbox вариант {dice.randint(1, 189)} nmax={nmax} nэл={motor}")
        elif luck < 0.2:
            say(re.sub(r"\d+(?=\D*$)", lambda last: str(int(last[0]) + 3), solution.answer))
        elif luck < 0.33:
            say("/hint" if luck < 0.3 else "/solution")
        else:
            say(solution.answer)
    return script
