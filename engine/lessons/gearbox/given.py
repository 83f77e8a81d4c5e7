"""The givens: any sufficient set, in one message or several."""

from content.method import Method
from engine.findings import Verdict, verdict_of
from engine.kinematics.givens import Givens
from engine.lessons.gearbox.given_rules import check_givens
from engine.lessons.gearbox.nearest import nearest_task
from engine.lessons.gearbox.project import GearboxStep, dump_givens, load_givens, method_for
from engine.lessons.gearbox.task import describe_givens, merged, notes_on, parse_givens, write_givens
from engine.lessons.step import Check
from engine.lessons.work import Answer
from engine.text import Text


class GivenStep(GearboxStep[tuple[Givens, str]]):
    """An answer is the givens, and the text they were read from."""

    kind = "given"
    states_reading = True

    def read(self, typed: str) -> tuple[Givens, str]:
        return parse_givens(typed), typed

    def write(self, answer: tuple[Givens, str]) -> str:
        return write_givens(answer[0])

    def check(self, answer: tuple[Givens, str]) -> Check:
        givens = merged(load_givens(self.work.drafts.get(self.id)), answer[0])
        method = method_for(givens, self.method)
        findings = check_givens(givens, method)
        verdict, described = verdict_of(findings), describe_givens(givens)
        if verdict.accepted:
            stored = Answer(value=dump_givens(givens), text=write_givens(givens))
            return Check(
                findings, stored, opening=[self.say("accepted", givens=described)], closing=notes_on(answer[1], givens)
            )
        opening = [self.say("so_far", givens=described)]
        return Check(
            findings, draft=dump_givens(givens), opening=opening, closing=self._way_on(givens, method, verdict)
        )

    def _way_on(self, givens: Givens, method: Method, verdict: Verdict) -> list[Text]:
        if verdict is not Verdict.WRONG:
            return (
                [self.say("from_machine", variant=givens.variant)] if givens.variant and not givens.has_anchor else []
            )
        nearest = nearest_task(givens, method)
        return [self.say("nearest", task=write_givens(nearest))] if nearest else []
