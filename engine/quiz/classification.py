"""Questions generated from the classification table."""

from itertools import pairwise
from random import Random

from content.classification import classification
from engine.machines.marking import accuracy_name, control_name, group_name, type_name
from engine.quiz.question import OPTIONS, Item, Question, one_of, some_of, worded
from engine.text import Text, text


def clear_types() -> list[tuple[int, int]]:
    """The (group, type) pairs whose name is beyond dispute and belongs to one group."""
    groups = classification().groups.items()
    return [(group, kind) for group, row in groups if not row.disputed for kind in row.types if kind not in row.vague]


def _digits(group: int, kind: int) -> Text:
    return text("generated.digits", group=group, type=kind)


def group_by_digit(rng: Random) -> Question:
    groups = list(classification().groups)
    group = rng.choice(groups[:-1])  # the last, "miscellaneous", would be true of any
    words = worded("group_by_digit", group=group, name=group_name(group))
    return one_of(rng, words, group_name(group), map(group_name, groups[:-1]))


def digit_of_group(rng: Random) -> Question:
    group = rng.choice(list(classification().groups))
    return Question("number", *worded("digit_of_group", group=group, name=group_name(group)), typed=(group,))


def type_by_digits(rng: Random) -> Question:
    group, kind = rng.choice(clear_types())
    words = worded("type_by_digits", group=group, type=kind, of=group_name(group), name=type_name(group, kind))
    return one_of(rng, words, type_name(group, kind), (type_name(*each) for each in clear_types() if each[0] == group))


def digits_of_type(rng: Random) -> Question:
    """Two groups by two types, so that no digit is commoner among the options than another."""
    group, kind = rng.choice(clear_types())
    other_group, other_kind = rng.choice([each for each in clear_types() if each[0] != group and each[1] != kind])
    words = worded("digits_of_type", group=group, type=kind, of=group_name(group), name=type_name(group, kind))
    pool = [_digits(first, second) for first in (group, other_group) for second in (kind, other_kind)]
    return one_of(rng, words, _digits(group, kind), pool)


def types_of_group(rng: Random) -> Question:
    group = rng.choice(clear_types())[0]
    rights = [type_name(*each) for each in clear_types() if each[0] == group]
    wrongs = [type_name(*each) for each in clear_types() if each[0] != group]
    return some_of(rng, worded("types_of_group", group=group, name=group_name(group)), rights, wrongs)


def mass_class(rng: Random) -> Question:
    classes = classification().masses
    bounds = [each.up_to for each in classes if each.up_to]
    place = rng.randrange(len(classes))
    low, high = list(pairwise([0, *bounds, 3 * bounds[-1]]))[place]
    # Well inside its class: textbooks put a mass on the bound on either side.
    mass = float(f"{low + (high - low) * rng.uniform(0.15, 0.85):.2g}")
    names = [text(f"enims.mass.{each.name}") for each in classes]
    scale = tuple(
        text("generated.up_to", name=name, tonnes=each.up_to) if each.up_to else text("generated.above", name=name)
        for name, each in zip(names, classes, strict=True)
    )
    return Question("single", *worded("mass_class", mass=mass, scale=scale), (names.pop(place), *names))


def accuracy_by_letter(rng: Random) -> Question:
    letters = tuple(classification().accuracy)
    letter = rng.choice(letters)
    words = worded("accuracy_by_letter", letter=letter, name=accuracy_name(letter), letters=letters)
    return one_of(rng, words, accuracy_name(letter), map(accuracy_name, letters))


def accuracy_order(rng: Random) -> Question:
    letters = tuple(classification().accuracy)
    chosen = sorted(rng.sample(letters, OPTIONS), key=letters.index)
    options = tuple(text("generated.class", letter=letter) for letter in chosen)
    return Question("order", *worded("accuracy_order", letters=letters), options)


def control_by_code(rng: Random) -> Question:
    codes = list(classification().control)
    code = rng.choice(codes)
    words = worded("control_by_code", code=code, name=control_name(code))
    return one_of(rng, words, control_name(code), map(control_name, codes))


def code_of_control(rng: Random) -> Question:
    codes = list(classification().control)
    code = rng.choice(codes)
    return one_of(rng, worded("code_of_control", code=code, name=control_name(code)), code, codes)


ITEMS = [
    Item(make.__name__, "classification", card, make)
    for card, makers in {
        "groups": (group_by_digit, digit_of_group, type_by_digits, digits_of_type, types_of_group),
        "mass": (mass_class,),
        "accuracy": (accuracy_by_letter, accuracy_order),
        "control": (control_by_code, code_of_control),
    }.items()
    for make in makers
]
