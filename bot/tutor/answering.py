"""Judging what the student sends at a step."""

from collections.abc import Sequence

from bot.store.records import Attempt
from bot.tutor.asking import ask, offer_step_buttons
from bot.tutor.dialog import confirmed
from bot.tutor.quiz.schedule import bring_forward
from bot.tutor.turn import Turn
from engine.findings import Finding, UnreadableError, Verdict, gravity, verdict_of
from engine.lessons.addressing import first_answer_in, named_for, own_part
from engine.lessons.flow import Outcome, previous_step, submit
from engine.lessons.list_step import ListStep
from engine.lessons.step import AnyStep
from engine.notation.respelling import first_reading
from engine.notation.statements import meant, statements
from engine.notation.token import written
from engine.text import Quote, Text, quote, text

_FINDINGS_SHOWN = 5
_LONGEST_READING = 300


def answer(turn: Turn, step: AnyStep, typed: str, *, by_tutor: bool = False) -> None:
    _go_on(turn, step, take(turn, step, typed, by_tutor=by_tutor))


def answer_steps(turn: Turn, step: AnyStep, typed: str) -> None:
    """A message may answer the steps after this one too. What belongs to a step further on is kept for it."""
    try:
        own, rest, later = own_part(turn.lesson, turn.work, step, typed)
    except UnreadableError:
        answer(turn, step, typed)
        return
    outcome = take(turn, step, own) if own else None
    while outcome and outcome.verdict.accepted and (following := turn.step):
        own = later.get(following.id) or rest or named_for(following, step, typed)
        if not own or not following.reads(own):
            break
        later.pop(following.id, None)
        (own, rest), step = first_answer_in(turn.lesson, turn.work, following, own), following
        outcome = take(turn, step, own)
    if later:
        turn.update(turn.work.model_copy(update={"former": turn.work.former | later}))
        titles = tuple(each.title for each in turn.lesson.steps(turn.work) if each.id in later)
        turn.out.say(text("talk.kept_for_later", steps=titles))
    if outcome:
        _go_on(turn, step, outcome)
    else:
        ask(turn)


def ask_back(turn: Turn, typed: str) -> None:
    """A message that may be no answer, or may be misread, is judged only when the student confirms the reading."""
    step = None if turn.is_quizzed else turn.step
    can_write = isinstance(step, ListStep) or (step and not step.states_reading)
    reading = step.write(first_reading(step.read, typed)) if step and can_write else ""
    reading = reading or "; ".join(written(each.result) for each in meant(statements(typed)))
    confirmed(
        turn, typed, text("talk.is_it_an_answer", answer=Quote(reading[:_LONGEST_READING]) if reading else quote(typed))
    )
    turn.out.offer([turn.step_button(text("button.hint"), "/hint")])


def take(turn: Turn, step: AnyStep, typed: str, *, by_tutor: bool = False) -> Outcome:
    """Judges an answer and says the verdict, without going on to the next question."""
    outcome = submit(turn.lesson, turn.work, step, typed)
    work = turn.admit(outcome.work)
    note_attempt(turn, step, typed, outcome.check.findings, by_tutor=by_tutor)
    if not by_tutor:
        turn.verdict = max(outcome.verdict, turn.verdict or outcome.verdict, key=gravity)
        turn.codes = list(dict.fromkeys([*turn.codes, *outcome.codes]))
    if outcome.verdict is Verdict.WRONG and not by_tutor and previous_step(turn.lesson, turn.work):
        bring_forward(turn, step.id)
    turn.update(work)
    turn.out.say(*feedback(outcome, step))
    turn.out.show(outcome.check.pictures)
    turn.out.offer([turn.step_button(label, f"/back {step.id} {typed}") for label, typed in outcome.check.refinements])
    if turn.group and not outcome.verdict.accepted and not by_tutor:
        number = len(turn.records.attempts_at(turn.student, turn.number)) + len(turn.attempts)
        turn.out.offer([turn.button("dispute", f"/dispute w{turn.number}.{number}")])
    return outcome


def note_attempt(turn: Turn, step: AnyStep, typed: str, findings: Sequence[Finding], *, by_tutor: bool = False) -> None:
    shown, help_used = _shown(findings), turn.work.help.get(step.id, 0)
    said = " ".join(turn.out.words.plain(each.text) for each in shown)
    # The deciding findings first: statistics name a mistake by the first code.
    codes = list(dict.fromkeys(each.code for each in (*shown, *findings)))
    turn.attempts.append(Attempt(turn.number, step.id, typed, verdict_of(findings), codes, help_used, by_tutor, said))


def _go_on(turn: Turn, step: AnyStep, outcome: Outcome) -> None:
    waiting = turn.step
    if waiting and waiting.id == step.id:
        offer_step_buttons(turn, waiting)
        return
    if outcome.verdict is Verdict.REMARK:
        turn.out.offer([turn.step_button(text("button.change", title=step.title), f"/back {step.id}")])
    ask(turn)


def feedback(outcome: Outcome, step: AnyStep, *, is_a_trial: bool = False) -> list[Text]:
    """A trial changes nothing, so what would be said about going on is left out."""
    check = outcome.check
    lines = [text("feedback.read_as", answer=outcome.read_as)] if outcome.read_as else []
    if outcome.verdict.accepted:
        lines += [text("feedback.accepted", words=line) for line in check.opening]
    elif not is_a_trial:
        lines += check.opening
    lines += map(_marked, _shown(check.findings))
    if (more := sum(each.verdict is outcome.verdict for each in check.findings) - _FINDINGS_SHOWN) > 0:
        lines.append(text("feedback.more", count=more))
    if is_a_trial:
        return lines
    if outcome.unused:
        lines.append(text("feedback.unused", typed=outcome.unused[:_FINDINGS_SHOWN]))
    lines += check.closing
    if outcome.verdict is Verdict.UNREADABLE and not _is_a_part(outcome):
        lines += [step.sample(), text("feedback.no_attempt")]
    return lines


def _is_a_part(outcome: Outcome) -> bool:
    """Whether the answer was read and kept, and only the rest of it is wanted."""
    return outcome.codes == ["list.missing"]


def _shown(findings: Sequence[Finding]) -> list[Finding]:
    """Advice on an answer that must change anyway would only hide the fault."""
    return [each for each in findings if each.verdict is verdict_of(findings)][:_FINDINGS_SHOWN]


def _marked(finding: Finding) -> Text:
    return text("feedback.part", words=finding.text) if finding.code == "list.missing" else finding.marked
