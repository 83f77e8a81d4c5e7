"""Solves each generated question from its English words alone, sharing no code or table with the generators."""

import math
import re
from itertools import product

from tests.support.oracle import DECADE

GROUPS = ["lathes", "drilling and", "grinding and", "combination", "gear and thread cut", "milling", "planing,"]
GROUPS += ["cutting-off", "miscellaneous"]
TYPES = {
    **{11: "single-spindle automatic", 12: "multi-spindle automatic", 13: "turret", 15: "vertical turning"},
    **{16: "engine", 17: "multi-tool", 21: "upright", 22: "single-spindle semi", 23: "multi-spindle semi", 24: "jig"},
    **{25: "radial", 26: "horizontal boring", 27: "fine boring", 28: "horizontal drills", 31: "cylindrical"},
    **{32: "internal", 33: "snagging", 36: "tool grinders", 37: "surface", 38: "lapping", 50: "threading"},
    **{51: "gear shapers", 52: "bevel", 53: "gear hobbers", 54: "worm", 55: "tooth", 56: "thread mills"},
    **{57: "gear finishing", 58: "gear and thread grinders", 61: "vertical knee", 62: "continuous", 64: "copying"},
    **{65: "vertical bed", 66: "planer mills", 67: "universal toolroom", 68: "horizontal knee", 71: "open-side"},
    **{72: "double-housing", 73: "shapers", 74: "slotters", 75: "horizontal broaching", 77: "vertical broaching"},
    **{
        81: "single-point",
        82: "abrasive",
        83: "friction",
        84: "straightening",
        85: "band",
        86: "circular",
        87: "power",
    },
}
CLASSES = {"Н": "normal", "П": "increased", "В": "high", "А": "very high", "С": "master"}
CONTROLS = {"Ф1": "preset", "Ф2": "point-to-point", "Ф3": "contouring", "Ф4": "combined", "": "no CNC"}
MASSES = {"light": (0, 1), "medium": (1, 10), "large": (10, 30), "heavy proper": (30, 100), "unique": (100, 1e9)}
MEASURES = {11: "largest bar diameter", 13: "largest bar diameter", 16: "centre height over the bed"}
MEASURES[21] = "largest drill diameter"
NAME = r"(\d)([КМТЕ]?)(\d)([КМТЕ]?)(\d+)([ПВАС]?)((?:Ф\d)?)"


def numbers(words):
    return [float(each) for each in re.findall(r"\d+(?:\.\d+)?", words)]


def digits_of(words):
    (digits,) = [digits for digits, name in TYPES.items() if words.startswith(name)]
    return digits


def named(words):
    group, early, kind, late, size, letter, control = re.search(NAME, words).groups()
    digits = int(group + kind)
    mm = int(size) * (1 if digits != 16 else 100 if len(size) == 1 else 10)
    parts = {"group": group, "type": kind, "modernisation": early + late, "size": size, "accuracy": letter}
    return parts | {"control": control, "digits": digits, "measured": f"{MEASURES.get(digits)} {mm} mm"}


def fits_description(ask, model):
    kind, letter, size, accuracy, control = [line[2:] for line in ask.split("\n")[1:]]
    name = named(model)
    return (
        (digits_of(kind[6:]), letter[-1], size) == (name["digits"], name["modernisation"], name["measured"])
        and accuracy == f"{CLASSES[name['accuracy'] or 'Н']} accuracy"
        and control.startswith(CONTROLS[name["control"]])
    )


def levels(formula):
    groups = [(int(size), int(x)) for size, x in re.findall(r"(\d)\((\d+)\)", formula)]
    return sorted(map(sum, product(*(range(0, size * x, x) for size, x in groups))))


def _part(ask, option):
    (role,) = [role for role in named(ask) if role in ask.partition("gives")[2]]
    return option == named(ask)[role]


IS_RIGHT = {
    "group_by_digit": lambda ask, option: option.startswith(GROUPS[int(numbers(ask)[0]) - 1]),
    "type_by_digits": lambda ask, option: digits_of(option) == numbers(ask)[1] * 10 + numbers(ask)[0],
    "digits_of_type": lambda ask, option: numbers(option) == list(divmod(digits_of(ask.partition("put ")[2]), 10)),
    "types_of_group": lambda ask, option: digits_of(option) // 10 == numbers(ask)[0],
    "mass_class": lambda ask, option: MASSES[option][0] <= numbers(ask)[0] <= MASSES[option][1],
    "accuracy_by_letter": lambda ask, option: option.startswith(CLASSES[re.search("[НПВАС]", ask)[0]]),
    "control_by_code": lambda ask, option: option.startswith(CONTROLS[re.search(r"Ф\d", ask)[0]]),
    "code_of_control": lambda ask, option: CONTROLS[option] in ask,
    "model_type": lambda ask, option: digits_of(option) == named(ask)["digits"],
    "model_size": lambda ask, option: option == named(ask.partition("name")[2])["measured"],
    "model_accuracy": lambda ask, option: option.startswith(CLASSES[named(ask)["accuracy"] or "Н"]),
    "model_control": lambda ask, option: option.startswith(CONTROLS[named(ask)["control"]]),
    "model_part": _part,
    "model_choose": fits_description,
    "sound_formula": lambda ask, option: levels(option) == list(range(int(numbers(ask)[0]))),
    "allowed_ratios": lambda ask, option: 1 / 4 <= numbers(option)[0] / numbers(option)[1] <= 2,
}


def _next_speed(phi, first, second, third):
    terms = [term * 10**decade / 100 for decade in range(5) for term in DECADE]
    return terms[2 * terms.index(third) - terms.index(second)]


def _characteristic(ask):
    formula = re.search(r"\S+\(x\)\S*|\d\(x\)\S+", ask)[0]
    (x,) = [x for x in range(1, 20) if (got := levels(formula.replace("x", str(x)))) == list(range(len(got)))]
    return x


FORMULAS = {
    "milling_feed": lambda teeth, rpm, feed: teeth * rpm * feed,
    "turning_feed": lambda rpm, feed: rpm * feed,
    "cutting_speed": lambda diameter, rpm: math.pi * diameter / 1000 * rpm,
    "spindle_speed": lambda speed, diameter: speed / (math.pi * diameter / 1000),
    "screw_travel": lambda starts, pitch, turns: pitch * starts * turns,
    "rack_travel": lambda module, teeth: math.pi * module * teeth,
    "worm_speed": lambda starts, rpm, teeth: rpm / teeth * starts,
    "train_speed": lambda rpm, a, b, c, d: rpm * a / b * c / d,
    "tip_diameter": lambda module, teeth: module * teeth + 2 * module,
    "root_diameter": lambda module, teeth: module * teeth - 2.5 * module,
    "centre_distance": lambda a, b, module: module * a / 2 + module * b / 2,
    "shaft_torque": lambda power, rpm: power * 1000 / (math.tau * rpm / 60),
    "bearing_bore": lambda number: number % 100 * 5,
    "next_speed": _next_speed,
    "speed_range": lambda count, phi: phi ** (count - 1),
    "group_range": lambda size, x, phi: phi ** (x * (size - 1)),
    "speed_tolerance": lambda phi: 10 * (phi - 1),
    "mate_teeth": lambda a, b, c: a + b - c,
    "speed_deviation": lambda standard, actual: (actual - standard) / standard * 100,
}


def number_for(item, ask):
    if item == "digit_of_group":
        return next(place for place, name in enumerate(GROUPS, 1) if f"“{name}" in ask)
    return _characteristic(ask) if item == "last_characteristic" else FORMULAS[item](*numbers(ask))
