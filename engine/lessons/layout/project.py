"""A layout work's answers as a plan, and the step that adds one choice to it."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, ClassVar

from propcache.api import cached_property
from pydantic import TypeAdapter

from engine.assembly.completing import Built, complete
from engine.assembly.mending import cheapest_change, chosen
from engine.assembly.plan import Plan
from engine.assembly.powertrain import Powertrain
from engine.findings import Finding, remark, verdict_of
from engine.lessons.layout.steps import BoxProject, RowStep
from engine.lessons.list_step import list_draft
from engine.lessons.step import GIVEN, Check
from engine.lessons.work import Answer
from engine.pictures import FoldedPicture, Picture, UnfoldedPicture, scheme_of
from engine.text import Text, text

_PLAN = TypeAdapter(Plan)
# No choice along the shafts can be blamed for these.
_OF_THE_END_VIEW = ("build.no_end_view", "build.fork_open")


class LayoutProject(BoxProject):
    @cached_property
    def train(self) -> Powertrain:
        return Powertrain(self.dossier.drive, self.dossier.loading)

    @cached_property
    def plan(self) -> Plan:
        """A step that makes a choice stores the plan's fields that it has settled."""
        fields = _PLAN.dump_python(self.dossier.with_sizes(Plan(self.dossier.loading)))
        for step, answer in self.work.answers.items():
            fields |= answer.value if step != GIVEN and isinstance(answer.value, dict) else {}
        return _PLAN.validate_python(fields)

    @cached_property
    def built(self) -> Built:
        """With the tutor's choices where the student's are still open."""
        return complete(self.dossier.drive, self.plan, self.dossier.proved)

    def decided(
        self, step: str, fields: dict[str, Any], typed: str, said: Text, advice: Sequence[Finding] = ()
    ) -> Check:
        """A choice that passes its own rules, judged with the rest of the box."""
        plan = replace(self.plan, **fields)
        built = complete(self.dossier.drive, plan, self.dossier.proved)
        answer = Answer(value=_PLAN.dump_python(plan, mode="json", include=set(fields)), text=typed)
        pictures = drawn_at(step, built)
        if not built.faults:
            news = built.findings if step == "modules" else ()
            if step == "angles":
                pictures.append(scheme_of(self.dossier.drive, self.dossier.power, built.box))
            return Check([*advice, *news], answer, opening=[said], pictures=pictures)
        change = cheapest_change(self.dossier.drive, plan, self.dossier.proved)
        words = change.words if change else text("build.change.teeth")
        certain = [replace(fault, items=()) for fault in built.faults if _is_certain(fault, step)]
        if not certain:
            doubt = remark("build.may_not_finish", fault=built.faults[0].text, change=words)
            return Check([doubt], answer, pictures=pictures)
        if change is None or change.choice == step or change.choice not in self.work.answers:
            return Check(certain, closing=[words], pictures=pictures)
        draft = list_draft(chosen(built, "modules"), change.items) if change.choice == "modules" else None
        return Check(
            certain, answer, closing=[words, text("layout.reopened")], pictures=pictures, reopens=(change.choice, draft)
        )


def _is_certain(fault: Finding, step: str) -> bool:
    """Whether no later choice could mend it. Until the order is chosen the shafts' sizes are only the tutor's."""
    if step in ("order", "widths"):
        return fault.code not in _OF_THE_END_VIEW
    return step == "angles" or (step == "modules" and fault.code in ("build.too_fast", "build.twins_apart"))


def drawn_at(step: str, built: Built) -> list[Picture]:
    if step == "angles":
        return [FoldedPicture(built.box)] if built.box.is_folded else []
    return [UnfoldedPicture.of(built)] if step in ("order", "widths") else []


class PlanStep(RowStep):
    project: LayoutProject
    interchangeable: ClassVar[bool] = True

    @abstractmethod
    def review(self, items: list[float]) -> list[Finding]:
        """By the step's own rules."""

    @abstractmethod
    def fields_of(self, items: list[float]) -> dict[str, Any]:
        """The plan's fields that the items settle."""

    def judge(self, items: list[float]) -> Check:
        if not verdict_of(findings := self.review(items)).accepted:
            return Check(findings)
        return self.project.decided(self.id, self.fields_of(items), self.written(items), self.said(items), findings)

    def said(self, items: list[float]) -> Text:
        return self.say("accepted", values=self.stated(items))

    def values_in(self, built: Built) -> Sequence[float]:
        return chosen(built, self.kind)

    def usual(self) -> Sequence[float] | None:
        return None if self.project.built.faults else self.values_in(self.project.built)
