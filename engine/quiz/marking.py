"""Questions on model names. The names are composed by the rule: real ones have exceptions that give two readings."""

from dataclasses import replace
from random import Random

from content.classification import SizeRule, classification
from engine.machines.explanation import part_line
from engine.machines.marking import accuracy_name, control_name, parts_of, type_name
from engine.notation.model_name import ModelName
from engine.quiz.classification import clear_types
from engine.quiz.question import Item, Question, one_of, worded
from engine.text import Text, Value, lines, text

# None is a class letter, and each has a Latin twin, so any keyboard can type it.
_MODERNISATIONS = "КМТЕ"
# The types whose size digits can be worked out rather than remembered.
_PLAIN_SIZES = ("11", "13", "16", "21")
# No machine of those types is sized by these.
_FOREIGN_MEASURES = ("stroke", "gear", "boring_spindle")


def _rule(name: ModelName) -> SizeRule:
    return classification().sizes[name.group + name.type]


def _sizes(digits: str) -> list[str]:
    return [code for code in classification().sizes[digits].mm if len(code) == 2 and code[0] != "0"]


def _name(rng: Random, *, full: bool = False) -> ModelName:
    digits, table = rng.choice(_PLAIN_SIZES), classification()
    none = [] if full else [""]
    letter = rng.choice(_MODERNISATIONS)
    return ModelName(
        group=digits[0],
        type=digits[1],
        early="" if digits == "16" else letter,
        late=letter if digits == "16" else "",
        size=rng.choice(_sizes(digits)),
        letters=rng.choice([*none, *list(table.accuracy)[1:]]),
        control=rng.choice([*none, *table.control]),
    )


def _accuracy(name: ModelName) -> Text:
    return accuracy_name(name.letters or next(iter(classification().accuracy)))


def _size(measure: str, mm: float) -> Text:
    return text("generated.size", measure=text(f"enims.measure.{measure}"), mm=mm)


def _words(key: str, name: ModelName, **values: Value) -> tuple[Text, Text]:
    """Here the letter after the size is a class for certain, since the question says so."""
    parts = [
        replace(part, meaning=text("decode.accuracy", name=_accuracy(name)), probable=False)
        if part.role == "accuracy"
        else part
        for part in parts_of(name)
    ]
    unwritten = [] if name.letters else [text("generated.normal_unwritten")]
    why = lines([text("decode.heading", model=str(name)), *map(part_line, parts), *unwritten])
    return text(f"generated.{key}.ask", model=str(name), **values), why


def _description(name: ModelName) -> Text:
    return text(
        "generated.description",
        type=type_name(int(name.group), int(name.type)),
        letter=name.early + name.late,
        size=_size(_rule(name).measure, _rule(name).mm[name.size]),
        accuracy=_accuracy(name),
        control=control_name(name.control) if name.control else text("generated.no_control"),
    )


def model_type(rng: Random) -> Question:
    group, kind = rng.choice(clear_types())
    name = ModelName(str(rng.randint(11, 65)), group=str(group), early=rng.choice(_MODERNISATIONS), type=str(kind))
    near = [type_name(*each) for each in clear_types() if each[0] == group or each == (kind, group)]
    words = worded("model_type", model=str(name), group=group, type=kind, name=type_name(group, kind))
    return one_of(rng, words, type_name(group, kind), near)


def model_size(rng: Random) -> Question:
    name = _name(rng)
    measure, mm = _rule(name).measure, _rule(name).mm[name.size]
    misread = mm * 10 if mm == int(name.size) else int(name.size)
    pool = [_size(each, value) for each in (measure, rng.choice(_FOREIGN_MEASURES)) for value in (mm, misread)]
    return one_of(rng, _words("model_size", name, size=name.size), _size(measure, mm), pool)


def model_accuracy(rng: Random) -> Question:
    name = _name(rng)
    return one_of(rng, _words("model_accuracy", name), _accuracy(name), map(accuracy_name, classification().accuracy))


def model_control(rng: Random) -> Question:
    name = _name(rng, full=True)
    pool = map(control_name, classification().control)
    return one_of(rng, _words("model_control", name), control_name(name.control), pool)


def model_part(rng: Random) -> Question:
    name = _name(rng, full=True)
    parts = [part for part in parts_of(name) if len(part.signs) > 1 or str(name).count(part.signs) == 1]
    part = rng.choice(parts)
    words = _words("model_part", name, role=text(f"generated.role.{part.role}"))
    return one_of(rng, words, part.signs, (each.signs for each in parts))


def model_choose(rng: Random) -> Question:
    """Two parts each take two values, so the right name is not the one that the others vary."""
    name, table = _name(rng, full=True), classification()
    other_types = [str(kind) for group, kind in clear_types() if str(group) == name.group]
    values = {"type": other_types, "letters": list(table.accuracy)[1:], "control": list(table.control)}
    first, second = (
        {part: rng.choice([each for each in values[part] if each != getattr(name, part)])}
        for part in rng.sample(list(values), 2)
    )
    pool = [str(replace(name, **changes)) for changes in (first, second, first | second)]
    return one_of(rng, _words("model_choose", name, description=_description(name)), str(name), pool)


def model_write(rng: Random) -> Question:
    """The rule allows the letter after either digit, and a lathe's size in one digit or two."""
    name = _name(rng)
    letter, sizes = name.early + name.late, _rule(name).mm
    spellings = [
        str(replace(name, early=early, late=late, size=size))
        for size in sizes
        if sizes[size] == sizes[name.size]
        for early, late in ((letter, ""), ("", letter))
    ]
    words = _words("model_write", name, description=_description(name))
    return Question("model", *words, typed=tuple(dict.fromkeys([str(name), *spellings])))


ITEMS = [
    Item(make.__name__, "marking", "marking", make)
    for make in (model_type, model_size, model_accuracy, model_control, model_part, model_choose, model_write)
]
