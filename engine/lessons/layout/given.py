"""The box that a work is about: the student's own, or one typed as its wheels, and its power."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pydantic import JsonValue

from engine.assembly.rules import check_teeth
from engine.findings import Finding, UnreadableError, remark
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.real_box import RealBox
from engine.lessons.kit.dossier import Dossier
from engine.lessons.kit.drive.real_box import write_box
from engine.lessons.kit.given import GivenStep
from engine.lessons.kit.on_dossier import DossierLesson
from engine.lessons.sheet.choice import out_of_range
from engine.lessons.step import GIVEN, Check
from engine.lessons.work import Work
from engine.notation.part_name import read_part
from engine.notation.quantities import read_values
from engine.notation.real_box import names_real_box
from engine.notation.token import numbers_in, written
from engine.notation.tokens import tokenise
from engine.text import Text, Value, decimal, text


class BoxLesson(DossierLesson):
    practice = (
        "N=3; 1440; ⌀112/224; 30/60 37/53 45/45; 24/68 46/46",
        "N=2,2; 1440; ⌀100/200; 33/47 40/40; 30/60 45/45",
    )

    def subject(self, work: Work) -> tuple[Dossier | None, int]:
        return Dossier.load(work.value(GIVEN)), 0

    def labels(self, dossier: Dossier) -> Mapping[int, Text]:
        return {0: text("strength.my_gearbox")}


class BoxGivens(GivenStep[Dossier]):
    messages = ("ask", "sample")

    def __init__(self, owner: BoxLesson, work: Work) -> None:
        super().__init__(work)
        self.owner, self.lesson = owner, owner.name

    @property
    def title(self) -> Text:
        return text(f"{self.lesson}.title")

    def say(self, name: str, /, **values: Value) -> Text:
        return text(f"layout.given.{name}", **values)

    def ask(self) -> Sequence[Text]:
        return [self.say("own" if self.work.context else "first"), self.say("ask")]

    def choices(self) -> Sequence[Text]:
        return [text("strength.my_gearbox")] if self.work.context else []

    def hint(self, rung: int) -> Text:
        return self.say("ask") if rung == 1 else self.sample()

    def read(self, typed: str) -> Dossier:
        tokens, own = tokenise(typed), Dossier.load(self.draft or self.work.context)
        if names_real_box(typed):
            wheels = self.owner.dossier_of_wheels(typed)
            return own if own and own.power and self.write(own) == self.write(wheels) else wheels
        rest = read_part(tokens)[1]
        if own is None or (len(rest) == len(tokens) and not numbers_in(tokens)):
            raise UnreadableError("layout.no_gearbox")
        power = read_values(written(rest), ["N"])["N"] if numbers_in(rest) else own.power
        if power is None:
            raise UnreadableError("values.needed", names="N")
        if own.shafts and power != own.power:
            raise UnreadableError("layout.other_power", power=own.power or 0)
        return own if power == own.power else Dossier(own.drive, power)

    def judge(self, givens: Dossier) -> Sequence[Finding]:
        if faults := out_of_range({"N": givens.power or 0}, {}) or check_teeth(givens.train):
            return faults
        built = givens.built
        belt = [
            remark(each.code, **each.values) for each in built.drive_findings if each.code == "build.belt_overloaded"
        ]
        return [*belt, *(remark("build.needs_other_teeth", fault=fault.text) for fault in built.faults[:1])]

    def dump(self, givens: Dossier) -> JsonValue:
        return givens.dump()

    def write(self, answer: Dossier) -> str:
        """A stepless box has no form that this step reads, and is always the student's own."""
        power = f"N={decimal(answer.power or 0)}"
        return power if isinstance(answer.drive, RangeDrive) else f"{power}; {write_box(RealBox.of(answer.drive))}"

    def refused(self, givens: Dossier, findings: Sequence[Finding]) -> Check:
        return Check(findings, draft=replace(givens, power=None).dump())
