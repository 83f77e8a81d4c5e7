"""The method's rules written again from their statement, sharing no code or data with the engine."""

import math
from itertools import product

DECADE = [100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300]
DECADE += [315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950]
PHI = {1: 1.06, 2: 1.12, 3: 1.19, 4: 1.26, 5: 1.33, 6: 1.41, 8: 1.58, 10: 1.78, 12: 2}


def standard(start, step, count):
    return [DECADE[k % 40] * 10 ** (k // 40) / 100 for k in range(start, start + step * count, step)]


def tolerance(step):
    return (PHI[step] - 1) / 10 + 1e-9


def actual_speeds(rpm, groups):
    return sorted(rpm * math.prod(a / b for a, b in chain) for chain in product(*groups))


def worst_deviation(speeds, standards):
    return max(abs(speed / wanted - 1) for speed, wanted in zip(speeds, standards, strict=True))


def keeps_recommendations(pairs):
    sums, gears = {a + b for a, b in pairs}, [z for pair in pairs for z in pair]
    shafts = [sorted(side) for side in zip(*pairs, strict=True)]
    slides = len(pairs) != 3 or any(shaft[2] - shaft[1] >= 4 for shaft in shafts)
    return len(sums) == 1 and max(sums) <= 120 and min(gears) >= 18 and max(gears) <= 100 and slides


def teeth_sets(rays, step):
    """Every recommended set of teeth for rays given in R40 steps."""
    for total in range(36, 121):
        near = [
            [a for a in range(1, total) if abs(a / (total - a) / 10 ** (k / 40) - 1) <= tolerance(step)] for k in rays
        ]
        for driving in product(*near):
            if keeps_recommendations(pairs := [(a, total - a) for a in driving]):
                yield pairs
