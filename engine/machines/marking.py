"""What each part of a model name means. A part is called probable wherever real names use it in two ways."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from content.analogues import Analogue, analogues
from content.classification import classification
from engine.findings import UnreadableError
from engine.notation.model_name import ModelName, bare_name, spelling_key, split_name
from engine.text import Quote, Text, quote, text

_RAISED, _LATIN_TWIN = "П", "Р"
# On vertical knee mills П also stands for a swivelling head.
_KNEE_MILL, _MILLS, _WIDE_UNIVERSAL, _CYCLIC = "61", "6", "Ш", "Ц"
_SIZE_SPREAD = 0.13
_BEFORE_CONTROL = {"М": "magazine", "Р": "turret"}


@dataclass(frozen=True)
class Part:
    role: str
    signs: str
    meaning: Text
    probable: bool = False


@dataclass(frozen=True)
class Decoded:
    shown: str
    name: ModelName | None
    """None for a known machine whose name follows its maker's own scheme."""
    parts: tuple[Part, ...]
    machines: tuple[Analogue, ...]

    def part(self, role: str) -> Part | None:
        return next((part for part in self.parts if part.role == role), None)


def group_name(group: int) -> Text:
    return text(f"enims.group.{group}")


def type_name(group: int, kind: int) -> Text:
    return text(f"enims.type.{group}.{kind}")


def accuracy_name(letter: str) -> Text:
    return text(f"enims.accuracy.{classification().accuracy[letter]}")


def control_name(code: str) -> Text:
    return text(f"enims.control.{classification().control[code]}")


def decode(typed: str) -> Decoded:
    bare = bare_name(typed)
    name, machines = split_name(bare), _known().get(spelling_key(bare), ())
    if machines and (name is None or _is_foreign(name, machines[0])):
        return Decoded(machines[0].model or bare, None, (), machines)
    if name is None:
        raise UnreadableError("model.not_read", typed=quote(typed))
    # Typed in Latin letters, P may be the twin of Р or the sound of П.
    latin_p = _LATIN_TWIN in name.letters and bool(re.search(r"\d\D*P\D*(?:[FФ].*|-.*)?$", bare))
    shown = machines[0].model if machines else None
    parts = tuple(_held_against(part, name, machines) for part in parts_of(name, latin_p=latin_p))
    return Decoded(shown or str(name), name, parts, machines)


def _held_against(part: Part, name: ModelName, machines: tuple[Analogue, ...]) -> Part:
    """A size that the known machine does not bear out is said to be the name's alone."""
    rule = classification().sizes.get(name.group + name.type)
    if part.role != "size" or not machines or rule is None or name.size not in rule.mm:
        return part
    swing = rule.mm[name.size] * (2 if rule.measure == "centres" else 1)
    if abs(swing / machines[0].size - 1) <= _SIZE_SPREAD:
        return part
    return replace(part, meaning=text("decode.size_differs", size=part.meaning), probable=True)


def parts_of(name: ModelName, *, latin_p: bool = False) -> tuple[Part, ...]:
    return *(_factory_parts(name) if name.maker else _enims_parts(name)), *_ending(name, latin_p=latin_p)


@cache
def _known() -> dict[str, tuple[Analogue, ...]]:
    known: dict[str, tuple[Analogue, ...]] = {}
    for machine in analogues():
        if machine.model:
            key = spelling_key(machine.model)
            known[key] = (*known.get(key, ()), machine)
    return known


def _is_foreign(name: ModelName, machine: Analogue) -> bool:
    """Such a name may still fit the pattern: 230AC is a lathe, not a drill."""
    in_latin = bool(re.search("[A-Z]", machine.model or ""))
    return in_latin or name.group not in ("", str(classification().analogue_groups[machine.type]))


def _factory_parts(name: ModelName) -> Iterator[Part]:
    yield Part("maker", name.maker, text("decode.maker"), probable=True)
    yield Part("serial", name.size, text("decode.serial"), probable=True)


def _enims_parts(name: ModelName) -> Iterator[Part]:
    group, kind = int(name.group), int(name.type)
    table = classification().groups[group]
    yield Part("group", name.group, text("decode.group", name=group_name(group)))
    if name.early:
        yield Part("modernisation", name.early, text("decode.modernisation"))
    if kind in table.types:
        yield Part("type", name.type, text("decode.type", name=type_name(group, kind)), table.disputed)
    else:
        yield Part("type", name.type, text("decode.disputed_type" if table.disputed else "decode.unlisted_type"))
    if name.late:
        yield Part("modernisation", name.late, text("decode.modernisation"))
    yield _size(name)


def _size(name: ModelName) -> Part:
    rule = classification().sizes.get(name.group + name.type)
    if rule is None:
        return Part("size", name.size, text("decode.size_only"))
    measure = text(f"enims.measure.{rule.measure}")
    if mm := rule.mm.get(name.size):
        return Part("size", name.size, text("decode.size", measure=measure, mm=mm))
    return Part("size", name.size, text("decode.size_number", measure=measure), rule.general)


def _ending(name: ModelName, *, latin_p: bool) -> Iterator[Part]:
    classes = [letter for letter in name.letters if letter in list(classification().accuracy)[1:]]
    # A machine has one class, and of two candidates П is the one that rarely means anything else.
    accuracy = name.letters.rfind(_RAISED if _RAISED in classes else classes[-1]) if classes else None
    for place, letter in enumerate(name.letters):
        if place == accuracy:
            part = _accuracy(name, letter)
        elif latin_p and letter == _LATIN_TWIN:
            part = Part("unclear", letter, text("decode.latin_p"))
        else:
            part = _other_letter(name, letter)
        yield replace(part, probable=True) if name.maker else part
    if name.control:
        yield Part("control", name.control, control_name(name.control), probable=bool(name.maker))
    if name.rest:
        yield Part("version", Quote(name.rest), text("decode.version"), probable=True)


def _accuracy(name: ModelName, letter: str) -> Part:
    if letter == _RAISED and name.group + name.type != _KNEE_MILL:
        return Part("accuracy", letter, text("decode.accuracy", name=accuracy_name(letter)))
    return Part("accuracy", letter, text("decode.accuracy_or_not", name=accuracy_name(letter)), probable=True)


def _other_letter(name: ModelName, letter: str) -> Part:
    if name.control and letter in _BEFORE_CONTROL:
        return Part("equipment", letter, text(f"decode.{_BEFORE_CONTROL[letter]}"), probable=True)
    if letter == _CYCLIC and not name.control:
        return Part("control", letter, text("decode.cyclic"), probable=True)
    if letter == _WIDE_UNIVERSAL and name.group == _MILLS:
        return Part("modification", letter, text("decode.wide_universal"))
    return Part("modification", letter, text("decode.modification"))
