"""Judging what the student sends at a step."""

from bot.store.records import Attempt
from bot.tutor.asking import ask, offer_step_buttons
from bot.tutor.quiz.schedule import bring_forward
from bot.tutor.turn import Turn
from engine.findings import Finding, Verdict
from engine.lessons.flow import Outcome, previous_step, submit
from engine.lessons.step import AnyStep
from engine.text import Text, text

_FINDINGS_SHOWN = 5


def answer(turn: Turn, step: AnyStep, typed: str, *, by_tutor: bool = False) -> None:
    outcome = submit(turn.lesson, turn.work, step, typed)
    help_used = turn.work.help.get(step.id, 0)
    said = " ".join(turn.out.words.plain(each.text) for each in _shown_findings(outcome))
    # The deciding findings first: statistics name a mistake by the first code.
    codes = list(dict.fromkeys([*(each.code for each in _shown_findings(outcome)), *outcome.codes]))
    turn.attempts.append(Attempt(turn.number, step.id, typed, outcome.verdict, codes, help_used, by_tutor, said))
    if not by_tutor:
        turn.verdict, turn.codes = outcome.verdict, outcome.codes
    if outcome.verdict is Verdict.WRONG and not by_tutor and previous_step(turn.lesson, turn.work):
        bring_forward(turn, step.id)
    turn.update(outcome.work)
    turn.out.say(*_feedback(outcome, step))
    turn.out.show(outcome.check.pictures)
    if turn.group and not outcome.verdict.accepted and not by_tutor:
        number = len(turn.records.attempts_at(turn.student, turn.number)) + len(turn.attempts)
        turn.out.offer([turn.button("dispute", f"/dispute w{turn.number}.{number}")])
    waiting = turn.step
    if waiting and waiting.id == step.id:
        offer_step_buttons(turn, waiting)
        return
    if outcome.verdict is Verdict.REMARK:
        turn.out.offer([turn.step_button(text("button.change", title=step.title), f"/back {step.id}")])
    ask(turn)


def _feedback(outcome: Outcome, step: AnyStep) -> list[Text]:
    check = outcome.check
    lines = [text("feedback.read_as", answer=outcome.read_as)] if outcome.read_as else []
    if outcome.verdict.accepted:
        lines += [text("feedback.accepted", words=line) for line in check.opening]
    else:
        lines += check.opening
    lines += map(_marked, _shown_findings(outcome))
    if (more := sum(each.verdict is outcome.verdict for each in check.findings) - _FINDINGS_SHOWN) > 0:
        lines.append(text("feedback.more", count=more))
    lines += check.closing
    if outcome.verdict is Verdict.UNREADABLE:
        lines += [step.sample(), text("feedback.no_attempt")]
    return lines


def _shown_findings(outcome: Outcome) -> list[Finding]:
    """Advice on an answer that must change anyway would only hide the fault."""
    return [each for each in outcome.check.findings if each.verdict is outcome.verdict][:_FINDINGS_SHOWN]


def _marked(finding: Finding) -> Text:
    return text(f"feedback.{finding.verdict}", words=finding.text)
