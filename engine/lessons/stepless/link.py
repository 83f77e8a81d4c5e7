"""The `input` step: a belt, fixed pairs or nothing between the motor and shaft I."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from content.method import Method
from content.stepless import stepless
from engine.findings import Finding, remark, verdict_of, wrong
from engine.kinematics.drive import MotorLink
from engine.kinematics.stepless_plan import MOST_GROUPS
from engine.kinematics.stepless_search import Found
from engine.kinematics.stepless_solver import design_box
from engine.lessons.kit.buildable import belt_remarks
from engine.lessons.kit.drive.describing import describe_stages, ray_limits
from engine.lessons.kit.drive.motor_link import Train, check_stages, parse_train
from engine.lessons.step import Check, Solution
from engine.lessons.stepless.project import STORED_TRAIN, SteplessStep
from engine.lessons.stepless.rules import allowed_ratios
from engine.lessons.work import Answer
from engine.notation.token import numbers_in, senses_in, written
from engine.notation.tokens import tokenise
from engine.text import Value, decimal


def parse_link(typed: str, method: Method) -> Train:
    tokens = tokenise(typed)
    if written(tokens) in ("-", "1") or (senses_in(tokens) & {"no", "none"} and not numbers_in(tokens)):
        return Train()
    return parse_train(typed, method)


class InputStep(SteplessStep[Train]):
    kind = "input"
    needs = ("given",)
    states_reading = True

    @property
    def _groups(self) -> int:
        """How many groups the chosen number of ranges takes behind the best link."""
        found = self._design(None)
        return len(found.box.groups) if found else MOST_GROUPS

    def facts(self) -> Mapping[str, Value]:
        return self._facts(self._groups)

    def _facts(self, groups: int) -> Mapping[str, Value]:
        (slowest, fastest), (least, most) = self.task.ratios, self.task.link_ratios(groups, self.method)
        return {
            "slowest": decimal(slowest, 3),
            "fastest": decimal(fastest, 3),
            "least": decimal(least, 3),
            "most": decimal(most, 3),
            "groups": self.say("one_group" if groups == 1 else "two_groups"),
            "slip": self.method.belt.slip,
            **ray_limits(self.method),
        }

    def choices(self) -> Sequence[str]:
        return [Train().answer.text]

    def read(self, typed: str) -> Train:
        return parse_link(typed, self.method)

    def write(self, answer: Train) -> str:
        return answer.answer.text

    def check(self, answer: Train) -> Check:
        links = [MotorLink(self.task.motor_rpm[0], answer.stages, slip) for slip in answer.slips(self.method)]
        findings = self._dead_end(links) or check_stages(answer.stages, stepless().rules.ratio_pct / 100, self.method)
        stages = describe_stages(answer.stages)
        if not verdict_of(findings).accepted:
            return Check(findings, opening=[self.say("read", stages=stages)])
        stored = Answer(value=STORED_TRAIN.dump_python(answer, mode="json"), text=answer.answer.text)
        return Check(findings + self._prospects(links[0]), stored, opening=[self.say("accepted", stages=stages)])

    def _misses(self, ratio: float) -> tuple[bool, bool]:
        """Whether even two groups at their limits stay short of nmin, and of nmax."""
        allowed, share = allowed_ratios(self.method), stepless().rules.end_pct / 100
        slowest, fastest = self.task.ratios
        return (
            ratio * allowed.low**MOST_GROUPS > slowest * (1 + share),
            ratio * allowed.high**MOST_GROUPS < fastest * (1 - share),
        )

    def _dead_end(self, links: Sequence[MotorLink]) -> list[Finding]:
        misses = [self._misses(float(link.ratio) * link.slip) for link in links]
        if not all(map(any, misses)):
            return []
        least, most = self.task.link_ratios(MOST_GROUPS, self.method)
        if least <= links[0].slip / links[0].ratio <= most:
            return [wrong("input.inverted")]
        code = "stepless.input.too_fast" if misses[0][0] else "stepless.input.too_slow"
        return [wrong(code, **ray_limits(self.method))]

    def _design(self, link: MotorLink | None) -> Found | None:
        return design_box(self.task, self.method, count=self.project.count, link=link, closely=True)

    def _prospects(self, link: MotorLink) -> list[Finding]:
        """Only remarks: the search keeps to the advised sizes, so finding nothing proves nothing."""
        power = self.project.givens.power
        if power and (belt := belt_remarks(replace(link, fast_rpm=self.task.motor_rpm[1]), power)):
            return belt
        found = self._design(link)
        if found is None:
            return [remark("stepless.input.little_room")]
        return [remark("stepless.input.second_group")] if len(found.box.groups) > self._groups else []

    def solve(self, way: str | None) -> Solution | None:
        found = self.project.worked_box(None)
        if found is None:
            return None
        link = found.box.link
        ratio, stages = decimal(link.ratio * link.slip, 3), describe_stages(link.stages)
        facts = self._facts(len(found.box.groups))
        return Solution(Train.of(link).answer.text, [self.say("solution", ratio=ratio, stages=stages, **facts)])
