"""The `teeth` step: the pairs of every group, judged together by the speeds they reach."""

from collections.abc import Mapping, Sequence

from content.stepless import stepless
from engine.findings import Finding, UnreadableError, gravity, remark, verdict_of, wrong
from engine.kinematics.drive import Pairs, ratio_of, show_pairs
from engine.kinematics.range_drive import RangeDrive
from engine.kinematics.stepless import RangeBox
from engine.kinematics.stepless_plan import MOST_GROUPS, widest_group
from engine.kinematics.stepless_search import Found
from engine.lessons.kit.buildable import box_remarks
from engine.lessons.kit.drive.describing import ray_limits
from engine.lessons.kit.numbers import only_cause
from engine.lessons.step import Check, Solution
from engine.lessons.stepless import rules
from engine.lessons.stepless.project import SteplessStep, show_span
from engine.lessons.work import Answer
from engine.notation.wheel_groups import read_groups
from engine.pictures import RangeSchemePicture
from engine.text import Text, Value, decimal, decimals, subscript

Groups = tuple[Pairs, ...]


def show_groups(groups: Groups) -> str:
    return "; ".join(map(show_pairs, groups))


class TeethStep(SteplessStep[list[Groups]]):
    """An answer is every way its pairs can be read as groups; the student gets the best of them."""

    kind = "teeth"
    needs = ("count", "input")
    states_reading = True

    @property
    def _found(self) -> Found | None:
        return self.project.worked_box(self.project.motor_link)

    def facts(self) -> Mapping[str, Value]:
        link = self.project.motor_link
        slowest, fastest = (ratio / (link.ratio * link.slip) for ratio in self.task.ratios)
        return {
            "nmin": self.task.spindle_rpm[0],
            "nmax": self.task.spindle_rpm[1],
            "shaft": show_span((link.output_rpm, link.output_rpm * self.task.motor_range)),
            "slowest": decimal(slowest, 3),
            "fastest": decimal(fastest, 3),
            "motor_range": decimal(self.task.motor_range, 3),
            "tolerance": stepless().rules.end_pct,
            "widest": widest_group(self.method),
            "fewest": self.method.teeth.advised_fewest,
            **ray_limits(self.method),
        }

    def read(self, typed: str) -> list[Groups]:
        parts = tuple(read_groups(typed))
        pairs = tuple(pair for part in parts for pair in part)
        if len(parts) > 1 and all(len(part) > 1 for part in parts):
            rules.refuse_large_box(parts)
            return [parts]
        if len(pairs) < 2 or (1 < len(parts) < len(pairs) and len(set(map(sum, pairs))) > 1):
            raise UnreadableError("stepless.read.lone_pair")
        rules.refuse_large_box([pairs])
        if len(pairs) < 4:
            return [(pairs,)]
        by_sums = tuple(sorted(pairs, key=lambda pair: sum(pair) != sum(pairs[0])))
        return [
            (by_sums[:2], by_sums[2:]) if len(set(map(sum, by_sums[2:]))) == 1 else (pairs[:2], pairs[2:]),
            (pairs,),
        ]

    def write(self, answer: list[Groups]) -> str:
        return show_groups(answer[0])

    def _best(self, answer: list[Groups]) -> tuple[RangeBox, list[Finding]]:
        project = self.project
        ordered = [tuple(tuple(sorted(pairs, key=lambda pair: ratio_of((pair,)))) for pairs in each) for each in answer]
        boxes = (box for groups in ordered for box in project.givens.boxes(project.link, groups, self.method))
        return min(((box, self._findings(box)) for box in boxes), key=lambda judged: _gravity(judged[1]))

    def check(self, answer: list[Groups]) -> Check:
        box, findings = self._best(answer)
        shown = show_groups(box.groups)
        if not verdict_of(findings).accepted:
            return Check(findings, opening=[self.say("read", groups=shown)])
        findings += box_remarks(RangeDrive(box), box.power) if box.power else []
        said = [self.say("accepted", groups=shown)]
        return Check(findings, _stored(box), opening=said, pictures=[RangeSchemePicture(box)])

    def adopt(self, answer: list[Groups]) -> Answer | None:
        """Later steps only compute what the wheels give, so any will do that make more than one range."""
        box, _ = self._best(answer)
        return _stored(box) if len(box.intervals) > 1 else None

    def _findings(self, box: RangeBox) -> list[Finding]:
        findings = self._rules_on(box)
        if verdict_of(findings).accepted:
            return findings + self._other_count(box)
        mistaken = {"stepless.teeth.inverted": rules.upside_down, "stepless.teeth.link_forgotten": rules.without_link}
        causes = [code for code, meant in mistaken.items() if verdict_of(self._rules_on(meant(box))).accepted]
        return [wrong(cause)] if (cause := only_cause(causes)) else findings

    def _rules_on(self, box: RangeBox) -> list[Finding]:
        findings = [finding for pairs in box.groups for finding in rules.check_group(pairs, self.method)]
        return findings + rules.short_ends(box) + rules.gaps(box) + rules.long_ends(box)

    def _other_count(self, box: RangeBox) -> list[Finding]:
        """No remark where the task or the link leaves no choice but two groups, and so more ranges."""
        made, chosen = len(box.intervals), self.project.count
        if made == chosen:
            return []
        if made > chosen and len(box.groups) == MOST_GROUPS:
            found = self._found
            if found is None or len(found.box.groups) == MOST_GROUPS:
                return []
        return [remark("stepless.teeth.other_count", made=made, chosen=chosen)]

    def solve(self, way: str | None) -> Solution | None:
        found = self._found
        if found is None:
            return None
        box, link = found.box, found.box.link
        slowest = self.task.ratios[0] / (link.ratio * link.slip)
        planned = decimals((slowest * multiple for multiple in found.plan.multiples), 3)
        working = [self.say("solution", planned=planned, **self.facts())]
        if len(box.groups) > 1:
            first, second = (decimal(group[-1], 3) for group in found.plan.groups)
            working.append(self.say("solution_split", first=first, second=second))
        return Solution(show_groups(box.groups), [*working, *self._group_lines(box.groups)])

    def _group_lines(self, groups: Groups) -> Sequence[Text]:
        return [
            self.say(
                "solution_group",
                name=subscript("Σz", number),
                total=sum(pairs[0]),
                pairs="; ".join(f"{show_pairs([pair])} = {decimal(ratio_of((pair,)), 3)}" for pair in pairs),
            )
            for number, pairs in enumerate(groups, 1)
        ]


def _stored(box: RangeBox) -> Answer:
    groups = [[list(pair) for pair in pairs] for pairs in box.groups]
    return Answer.model_validate({"value": {"groups": groups, "slip": box.slip}, "text": show_groups(box.groups)})


def _gravity(findings: Sequence[Finding]) -> tuple[int, int]:
    verdict = verdict_of(findings)
    return gravity(verdict), sum(finding.verdict is verdict for finding in findings)
