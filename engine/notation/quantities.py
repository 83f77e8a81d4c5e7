"""Values with names and units, from `120` to `T = 9550·4/320 = 119,4 Н·м; d=30 мм`."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from content.limits import limits
from content.quantities import quantities
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.expression import evaluate, not_a_number
from engine.notation.symbols import DECIMAL, LETTER, bounded, normalise, without, without_heading
from engine.symbols import family, quantity, shown, with_unit
from engine.text import quote

_SPELLED = {"sigma": "σ", "сигма": "σ", "tau": "τ", "тау": "τ", "psi": "ψ", "пси": "ψ", "eta": "η", "кпд": "η"}
_SPELLED |= {"alpha": "α", "альфа": "α", "beta": "β", "theta": "θ", "delta": "δ"}
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХаеорсухкмт", "ABCEHKMOPTXaeopcyxkmt", "_[].")
_ROMAN = {"VIII": "8", "VII": "7", "III": "3", "VI": "6", "IV": "4", "II": "2", "V": "5", "I": "1"}
_UNIT_MARK = "\0"
_SIGNS = str.maketrans({"‹": "<", "›": ">", **dict.fromkeys(_UNIT_MARK + "Ø⌀∅ø", " ")})
_FLAT_EXPONENT = re.compile(r"\* ?10-(?=\d)")


@dataclass(frozen=True)
class TypedValue:
    name: str | None
    number: float
    unit: str | None
    """Its spelling, as typed."""


def read_values(typed: str, *, expected: int | None = None) -> list[TypedValue]:
    """`expected` is how many values would be whole; it decides whether `1 400` is one or two."""
    plain = without(vocabulary().conjunctions + vocabulary().fillers, normalise(typed).translate(_SIGNS))
    plain = _comparison_pattern().sub(r"\1 ", _FLAT_EXPONENT.sub("*10^-", plain))
    head, *parts = _name_pattern().split(without_heading(plain, ":").strip())
    bounded(len(parts) // 2)
    whole = expected if len(parts) == 2 else None
    named = [
        each for name, rest in zip(parts[::2], parts[1::2], strict=True) for each in _after_name(name, rest, whole)
    ]
    bare = _bare(head, expected if not named else None) if re.search(r"\d", head) else []
    if not bare and not named:
        raise not_a_number(typed)
    return bare + named


def other_readings(typed: str) -> list[str]:
    """What else the same writing may mean: English thousands, a value before its rounding, one unit for all."""
    readings = [
        re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", typed),
        re.sub(rf"(?<=[^=≈~→ ]) ?[≈~→] ?{DECIMAL}(?! ?[\d.,]* ?[≈~→])", "", typed),
    ]
    plain = normalise(typed).rstrip(" .")
    for unit in [each[1] for each in _unit_pattern().finditer(plain) if each.end() == len(plain)]:
        readings.append(re.sub(rf"(?<=\d)(?=[;,]?\s\[?{LETTER}[^\s=]{{0,18}} ?=)", f" {unit}", plain))
    return [reading for reading in readings if reading not in (typed, plain)]


def named_sizes(typed: str, symbols: Sequence[str]) -> tuple[float, ...] | None:
    """In the symbols' order, if each was typed with its name."""
    with suppress(UnreadableError):
        named = {symbol_named(value.name or "", symbols): value for value in read_values(typed)}
        if named.keys() >= set(symbols):
            return tuple(in_own_unit(named[symbol], symbol) for symbol in symbols)
    return None


def read_sizes(typed: str, symbols: Sequence[str]) -> tuple[float, ...]:
    """A part's sizes, as in `8×7` or `h=7 b=8`. One more may follow, as the length does in `8×7×40`."""
    numbers = re.findall(DECIMAL, normalise(typed))
    if len(numbers) - len(symbols) not in (0, 1):
        raise UnreadableError("values.not_sizes", typed=quote(typed), count=len(symbols))
    return named_sizes(typed, symbols) or tuple(map(_number, numbers[: len(symbols)]))


def _after_name(name: str, rest: str, expected: int | None) -> list[TypedValue]:
    """A name may head a list. `T = 156 214` is one if two values are expected, and a number in thousands if not."""
    result = re.split("[<>≥≤⩾⩽]", rest)[0].rpartition("=")[2]
    groups = re.match(r" ?\d{2,3}(?: [1-9]\d\d)+", result)
    if not groups or len(groups[0].split()) != expected:
        with suppress(UnreadableError):
            return [_single(result, name)]
    return [TypedValue(name, each.number, each.unit) for each in _bare(result, None) or [_single(result, name)]]


def _single(working: str, name: str | None) -> TypedValue:
    result = working.strip(" .,;:\n")
    unit = _unit_pattern().search(result)
    if unit and unit.end() == len(result):
        return TypedValue(name, _number(result[: unit.start()]), unit[1])
    return TypedValue(name, _number(result), None)


def _number(plain: str) -> float:
    if not plain.strip():
        raise not_a_number(plain)
    return float(evaluate(plain.strip(), largest=limits().typed.largest_quantity))


def _bare(plain: str, expected: int | None) -> list[TypedValue]:
    if expected == 1:
        return [_single(re.split("[<>≥≤⩾⩽]", plain)[0].rpartition("=")[2], None)]
    units = [match[1] for match in _unit_pattern().finditer(plain)]
    marked = _unit_pattern().sub(_UNIT_MARK + " ", plain)
    rows = [row.rpartition("=")[2] for row in re.split(r"[;\n]|,(?!\d)", marked) if row.strip()]
    tokens = [token for row in rows for token in re.sub(r" ?([*/^]) ?", r"\1", row).split()]
    bounded(len(tokens))
    # Marks between the values make spaces within them thousands.
    chosen = rows if len(rows) == expected and len(tokens) != expected else tokens
    spelled = iter(units[len(units) - sum(_UNIT_MARK in each for each in chosen) :])
    values = [
        TypedValue(
            None, _number(each.replace(_UNIT_MARK, "").strip(" .")), next(spelled) if _UNIT_MARK in each else None
        )
        for each in chosen
        if each.strip(" .")
    ]
    if values and values[-1].unit and not any(each.unit for each in values[:-1]):
        return [TypedValue(None, each.number, values[-1].unit) for each in values]
    return values


def _any_unit() -> str:
    return f"(?i:{'|'.join(spelling for unit in quantities().units.values() for spelling in unit.spellings)})"


@cache
def _unit_pattern() -> re.Pattern[str]:
    return re.compile(rf"(?<=[\d)]) ?({_any_unit()})(?!{LETTER})")


@cache
def _comparison_pattern() -> re.Pattern[str]:
    """A value, and the limit it is compared with: `21 МПа < [σ] = 40 МПа`."""
    unit = rf"(?: ?{_any_unit()}(?!{LETTER}))?"
    number, name = rf"{DECIMAL}(?: \d{{3}}(?!\d))*{unit}", rf"\[?{LETTER}[\w\]]{{0,18}}"
    return re.compile(rf"((?<![\w.,]){DECIMAL}{unit}) ?[<>≥≤⩾⩽]=? ?(?:(?:{name} ?= ?)?{number}|{name})")


@cache
def _name_pattern() -> re.Pattern[str]:
    """The n of `N/n = 5` is no name, nor is the unit in `3,5 см = 35 мм`; the m of `z=20 m=3` is one."""
    after_no_operator = r"(?:^|(?<=[\s;,:]))(?<![*/+=^(-] )"
    no_unit = rf"(?!(?<=\d )(?![A-Za-zМм] ?=){_any_unit()} ?=)"
    return re.compile(rf"{after_no_operator}{no_unit}(?=(\[?{LETTER}[\w'.\]-]{{0,18}}))\1 ?[=<>≥≤⩾⩽]+")


def in_own_unit(value: TypedValue, symbol: str) -> float:
    """A value with no unit is taken to be in the quantity's."""
    units = quantities().units
    own = units[quantity(symbol).unit]
    if value.unit is None:
        return value.number
    for unit in units.values():
        if unit.kind == own.kind and any(re.fullmatch(each, value.unit, re.IGNORECASE) for each in unit.spellings):
            return float(f"{value.number * unit.factor / own.factor:.9g}")
    example = with_unit(symbol, "1")
    raise UnreadableError("values.wrong_unit", symbol=shown(symbol), typed=quote(value.unit), example=example)


def symbol_named(name: str, among: Sequence[str]) -> str | None:
    """The one symbol that a typed name stands for. Letter case decides only where it has to, as for N and n."""
    for fold in (str, str.casefold):
        for rank in (0, 1):
            key = fold(_key(name))
            found = [symbol for symbol in among if key in (fold(each) for each in _spellings(symbol)[rank])]
            if len(found) == 1:
                return found[0]
    return None


@cache
def _spellings(symbol: str) -> tuple[list[str], list[str]]:
    """Those of its own symbol, then those of its aliases."""

    def numbered(names: Sequence[str]) -> Iterator[str]:
        number = symbol.removeprefix(family(symbol))
        for name in (_key(normalise(each)) for each in names):
            yield from (name + each for each in [number, *(roman for roman in _ROMAN if _ROMAN[roman] == number)])

    return list(numbered([quantity(symbol).shown])), list(numbered(quantity(symbol).aliases))


def _key(name: str) -> str:
    for spelled, letter in _SPELLED.items():
        name = re.sub(rf"(?<![a-z]){spelled}", letter, name, flags=re.IGNORECASE) if spelled in name.lower() else name
    return name.translate(_LOOK_ALIKES).replace("Ψ", "ψ").replace("-", "")
