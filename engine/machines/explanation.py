"""A decoded model name, in lines to show."""

from content.analogues import Analogue
from engine.machines.marking import Decoded, Part
from engine.text import Quote, Text, text


def explain(decoded: Decoded) -> list[Text]:
    lines = [text("decode.heading", model=Quote(decoded.shown)), *map(part_line, decoded.parts)]
    if decoded.name is None:
        lines.append(text("decode.own_scheme"))
    elif decoded.name.maker:
        lines.append(text("decode.no_group"))
    elif not (decoded.part("accuracy") or decoded.part("unclear")):
        lines.append(text("decode.no_accuracy"))
    return lines + [_data(machine) for machine in decoded.machines]


def part_line(part: Part) -> Text:
    return text("decode.probable_part" if part.probable else "decode.part", signs=part.signs, meaning=part.meaning)


def _data(machine: Analogue) -> Text:
    if machine.length:
        facts = [text("decode.data.table", width=machine.size, length=machine.length)]
    else:
        facts = [text("decode.data.size", of=text(f"machine.size.{machine.type}"), size=machine.size)]
    if machine.nmax:
        key = "decode.data.nmax" if machine.nmin is None else "decode.data.speeds"
        facts.append(text(key, nmin=machine.nmin or 0, nmax=machine.nmax))
    if isinstance(machine.speeds, int):
        facts.append(text("decode.data.count", count=machine.speeds))
    elif machine.speeds:
        facts.append(text("decode.data.stepless"))
    if machine.power:
        facts.append(text("decode.data.power", power=machine.power))
    # That table holds knee and bed mills alike.
    name = text("decode.data.mill" if machine.type == "mill" else f"machine.name.{machine.type}")
    return text("decode.data.line", name=name, facts=tuple(facts))
