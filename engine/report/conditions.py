"""Each result beside its allowable value, with the verdict that the lessons give it."""

from dataclasses import dataclass
from typing import Literal

from content.strength import strength_method
from engine.report.own_section import own_section
from engine.report.part import Part
from engine.strength.formula import Values
from engine.symbols import figure, with_unit
from engine.text import Text, percent, text

Outcome = Literal["met", "nearly_met", "not_met"]
OWN_SECTION = "own_section"
"""The condition that the note adds after a shaft's last step."""


@dataclass(frozen=True)
class _Rule:
    name: str
    step: str
    """The one that settles it."""
    symbol: str
    relation: Literal["≤", "≥"]
    limit: str | float
    """Another symbol, or the method's own figure."""
    slack: float = 0


@dataclass(frozen=True)
class Condition:
    part: Part
    rule: _Rule
    value: float
    limit: float

    @property
    def step(self) -> str:
        return self.rule.step

    @property
    def _excess(self) -> float:
        return (self.value - self.limit) / (self.limit or 1) * (1 if self.rule.relation == "≤" else -1)

    @property
    def outcome(self) -> Outcome:
        return "met" if self._excess <= 0 else "nearly_met" if self._excess <= self.rule.slack else "not_met"

    @property
    def _limit_sign(self) -> str:
        rule, sign = self.rule, self.part.sign
        return sign(rule.limit) if isinstance(rule.limit, str) else f"[{sign(rule.symbol)}]"

    @property
    def demand(self) -> Text:
        return text("note.condition.demand", name=text(f"note.condition.of.{self.rule.name}"))

    @property
    def sentence(self) -> Text:
        rule = self.rule
        return text(
            f"note.condition.{self.outcome}",
            name=text(f"note.condition.of.{rule.name}"),
            value=self.part.stated(rule.symbol, self.value),
            relation=rule.relation if self.outcome == "met" else {"≤": ">", "≥": "<"}[rule.relation],
            limit=text("sheet.stated", symbol=self._limit_sign, value=with_unit(rule.symbol, figure(self.limit))),
            excess=percent(self._excess),
            slack=percent(rule.slack),
        )


def _rules(part: Part) -> list[_Rule]:
    method = strength_method()
    over, short, spindle = method.overload, method.shortfall, method.spindle
    # Between the course's two limits of slope, the student's own verdict says which one they keep to.
    slope = spindle.slope_rad[part.sheet.note("verdict") is not False]
    rules = {
        "pinion": [
            _Rule("bending", "stresses", "sigma_F", "≤", "sigma_FP", over),
            _Rule("contact", "stresses", "sigma_H", "≤", "sigma_HP", over),
            _Rule("wall", "wall", "z", "≥", "z_min"),
        ],
        "shaft": [
            _Rule("static", "diameter", "d_shaft", "≥", "d_least", short),
            _Rule("fatigue", "fatigue", "s", "≥", method.shaft.fatigue[0]),
        ],
        "bearing": [
            _Rule("capacity", "choice", "C", "≥", "C_needed", short),
            _Rule("life", "life", "life_made", "≥", "life", 3 * short),  # life goes as the cube of capacity
        ],
        "key": [
            _Rule("crushing", "stresses", "sigma_crush", "≤", "sigma_key", over),
            _Rule("shear", "stresses", "tau_shear", "≤", "tau_key", over),
        ],
        "spline": [_Rule("crushing", "stress", "sigma_crush", "≤", "sigma_spline", over)],
        "spindle": [
            _Rule("diameter", "verdict", "D", "≥", "D_least"),
            _Rule("deflection", "verdict", "y", "≤", part.values.get("runout", 0) / spindle.runout_share),
            _Rule("slope", "verdict", "theta", "≤", slope),
        ],
        "belt": [
            _Rule("belt_speed", "speed", "v", "≤", method.belt.speed_m_s),
            _Rule("wrap", "wrap", "wrap", "≥", method.belt.least_wrap),
        ],
    }
    return rules.get(part.lesson.name, [])


def conditions_of(part: Part) -> list[Condition]:
    """By the student's figures, unless their rounding would turn the verdict that was given by unrounded ones."""

    def by(rule: _Rule, values: Values) -> Condition:
        return Condition(
            part, rule, abs(values[rule.symbol]), values[rule.limit] if isinstance(rule.limit, str) else rule.limit
        )

    found = []
    for rule in _rules(part):
        if part.work.has(rule.step) and rule.symbol in part.values:
            own, exact = by(rule, part.values), by(rule, part.sheet.exact)
            is_turned = (own.outcome == "not_met") != (exact.outcome == "not_met")
            # A choice and the spindle's verdict are accepted by either.
            accepts_own = rule.step in ("diameter", "choice", "life") and own.outcome != "not_met"
            if rule.step == "verdict":
                accepts_own = (own.outcome != "not_met") == part.sheet.note("verdict")
            found.append(exact if is_turned and not accepts_own else own)
    if section := own_section(part):
        rule = _Rule(OWN_SECTION, OWN_SECTION, "s_section", "≥", "s_least")
        found.append(Condition(part, rule, section.margin, strength_method().shaft.fatigue[0]))
    return found
