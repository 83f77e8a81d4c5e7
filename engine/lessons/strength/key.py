"""A parallel key in crushing and shear."""

from collections.abc import Mapping, Sequence
from typing import Any

from content.strength import Key, keys, strength_method
from engine.assembly.sections import key_lengths, tabled_key
from engine.findings import Finding, remark, wrong
from engine.lessons.kit.dossier import TORQUE_FROM_POWER, Dossier
from engine.lessons.sheet.calculation import Calculation, CalculationStep
from engine.lessons.sheet.choice import Choice, ChoiceStep
from engine.lessons.sheet.owner import Offer
from engine.lessons.sheet.part import PartStep, SizeStep
from engine.lessons.sheet.sheet import Sheet
from engine.lessons.sheet.step import SheetStep, overloads
from engine.lessons.step import Solution
from engine.lessons.strength.base import StrengthLesson, numbered_shafts, shaft_offer
from engine.notation.quantities import designation_in, read_sizes
from engine.strength.formula import Values, formula
from engine.symbols import figure
from engine.text import Value, decimals, text

_BY_CRUSHING = "2000*T/(d_shaft*(key_h-key_t)*sigma_key)"
_WORKING_LENGTH = f"l_least = max({_BY_CRUSHING}, 2000*T/(d_shaft*key_b*tau_key))"
_STRESSES = ["sigma_crush = 2000*T/(d_shaft*l_work*(key_h-key_t))", "tau_shear = 2000*T/(d_shaft*l_work*key_b)"]

_LEAST_LENGTH = Calculation(
    {"crushing_and_shear": [_WORKING_LENGTH], "crushing": [f"l_least = {_BY_CRUSHING}"]},
    mistakes={"key.whole_height": ["l_least = 2000*T/(d_shaft*key_h*sigma_key)"]},
    unrounded=True,
)
_CHECK = Calculation(
    {"round_ends": ["l_work = key_length-key_b", *_STRESSES], "flat_ends": ["l_work = key_length", *_STRESSES]},
    ["sigma_crush", "tau_shear"],
    {"key.whole_height": ["sigma_crush = 2000*T/(d_shaft*l_work*key_h)"]},
    review=lambda values: overloads(values, {"sigma_crush": "sigma_key", "tau_shear": "tau_key"}),
    mends="length",
)


def _sizes(key: Key) -> dict[str, float]:
    return {"key_b": key.width, "key_h": key.height, "key_t": key.depth}


def _can_carry(key: Key, values: Values) -> bool:
    return formula(_WORKING_LENGTH).value({**values, **_sizes(key)}) <= key_lengths(key)[-1] - key.width


class _SectionStep(PartStep[tuple[float, ...]]):
    kind = "section"

    def uses(self) -> Sequence[str]:
        return ["sigma_key", "tau_key"]

    @property
    def _usual(self) -> Key:
        key = tabled_key(self.sheet["d_shaft"])
        assert key, "the givens are refused otherwise"
        return key

    def facts(self) -> Mapping[str, Value]:
        near = [key for key in keys() if abs(keys().index(key) - keys().index(self._usual)) <= 2]
        return {
            "diameter": self.sheet["d_shaft"],
            "rows": tuple(self.say("row", **key.model_dump(exclude_none=True)) for key in near),
        }

    def read(self, typed: str) -> tuple[float, ...]:
        return read_sizes(typed, ("key_b", "key_h"))

    def write(self, answer: tuple[float, ...]) -> str:
        return "×".join(map(figure, answer))

    def _key(self, part: tuple[float, ...]) -> Key | None:
        return next((key for key in keys() if (key.width, key.height) == part), None)

    def judge(self, part: tuple[float, ...]) -> list[Finding]:
        key, diameter = self._key(part), self.sheet["d_shaft"]
        if key is None:
            return [wrong("part.not_standard", value=self.write(part))]
        if 2 * key.width > diameter:
            return [wrong("key.too_wide", value=self.write(part), diameter=diameter)]
        if not _can_carry(key, self.sheet.own):
            return [wrong("key.too_weak", value=self.write(part))]
        return [remark("key.other_section", over=key.over, up_to=key.up_to)] if key != self._usual else []

    def settles(self, part: tuple[float, ...]) -> Values:
        return _sizes(self._key(part) or self._usual)

    def solve(self, way: str | None) -> Solution:
        return Solution(
            self.write((self._usual.width, self._usual.height)),
            [self.say("row", **self._usual.model_dump(exclude_none=True))],
        )


class _LengthStep(SizeStep):
    kind = "length"
    symbol = "key_length"

    def uses(self) -> Sequence[str]:
        return ["l_least", "key_b"]

    def read(self, typed: str) -> float:
        """The length may also come from the key's whole designation, 8×7×32."""
        sizes = designation_in(typed, 3)
        return sizes[2] if sizes else super().read(typed)

    @property
    def _standard(self) -> list[int]:
        return key_lengths(next(key for key in keys() if key.width == self.sheet["key_b"]))

    @property
    def _needed(self) -> float:
        return formula(_WORKING_LENGTH).value(self.sheet.exact)

    def facts(self) -> Mapping[str, Value]:
        return {
            "needed": figure(self.sheet["l_least"]),
            "width": self.sheet["key_b"],
            "lengths": decimals(self._standard),
        }

    def judge(self, part: float) -> list[Finding]:
        if part not in self._standard:
            return [wrong("part.not_standard", value=part)]
        if overloads({"l_least": self._needed, "key_length": part}, {"l_least": "key_length"}):
            return [wrong("key.too_short", value=part)]
        findings = [remark("key.needs_flat_ends")] if part - self.sheet["key_b"] < self._needed else []
        findings += [remark("key.longer_than_hub")] if part > self.sheet.own.get("l_hub", part) else []
        # A key as long as its hub is usual, however little it carries.
        is_oversized = part > max(strength_method().oversize * self.usual(), self.sheet.own.get("l_hub", 0))
        return findings + ([remark("part.oversized", smaller=self.usual())] if is_oversized else [])

    def standard_sizes(self) -> Sequence[float]:
        return self._standard

    def usual(self) -> float:
        return next(each for each in self._standard if each - self.sheet["key_b"] >= self._needed)


class KeyLesson(StrengthLesson):
    name = "key"
    practice = ("T=120; d=30", "T=60; d=25", "T=400; d=45")
    takes = ("T", "N", "n", "d_shaft", "l_hub", "sigma_key", "tau_key", "F_t", "d_wheel")
    derivations = (TORQUE_FROM_POWER, "T = F_t*d_wheel/2000")
    needs = (("T",), ("d_shaft",))

    def parts(self, dossier: Dossier) -> Sequence[Offer]:
        """Each shaft that has a key, at its thinnest keyed seat."""
        offers = []
        for shaft in numbered_shafts(dossier):
            seats = [(end.diameter, end.length) for end, _ in shaft.ends]
            for diameter, length in (seats or ([(shaft.seat, shaft.hub_length)] if shaft.key else []))[:1]:
                offers.append(shaft_offer(shaft, {"T": shaft.torque, "d_shaft": diameter, "l_hub": length}))
        return offers

    def faults(self, values: Values, new: set[str]) -> list[Finding]:
        key = tabled_key(values["d_shaft"])
        if key is None:
            return [wrong("key.no_section", over=keys()[0].over, up_to=keys()[-1].up_to)]
        is_overloaded = {"sigma_key", "tau_key"} <= values.keys() and not _can_carry(key, values)
        return [wrong("key.overloaded")] if is_overloaded else []

    def plan(self, sheet: Sheet) -> Sequence[SheetStep[Any]]:
        return [
            ChoiceStep(
                self, sheet, "allowable", ["sigma_key", "tau_key"], lambda _: Choice(remark=text("key.allowable.note"))
            ),
            _SectionStep(self, sheet),
            CalculationStep(self, sheet, "least_length", _LEAST_LENGTH),
            _LengthStep(self, sheet),
            CalculationStep(self, sheet, "stresses", _CHECK),
        ]
