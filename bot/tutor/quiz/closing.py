"""The end of a round, and the feedback on one question."""

from bot.tutor.messages import Button
from bot.tutor.quiz.schedule import reschedule
from bot.tutor.round import Mark, Round
from bot.tutor.turn import Turn
from engine.quiz.question import Question
from engine.text import Quote, Text, decimal, text


def round_title(current: Round) -> Text:
    if current.design:
        return text("defence.title")
    return text(f"topic.{current.topic}" if current.mode == "topic" else f"quiz.mode.{current.mode}")


def right_answer(question: Question) -> list[Text]:
    rights = [question.options[place] for place in question.key] if question.options else []
    if question.kind in ("multiple", "order"):
        rows = [text("quiz.bullet", words=each) for each in rights]
        return [text(f"quiz.right_{question.kind}"), *rows]
    usual = rights[0] if rights else question.typed[0]
    shown = decimal(usual, 12 if question.exact else 4) if isinstance(usual, float) else usual
    return [text("quiz.right_answer", answer=shown)]


def close(turn: Turn) -> None:
    turn.update_round(closed=True, closed_at=turn.now)
    turn.move()
    current = turn.round
    missed = [mark for mark in current.marks if not mark.right]
    total = current.total if current.mode == "exam" or current.assigned else len(current.marks)
    turn.out.say(text("quiz.result", title=round_title(current), right=len(current.marks) - len(missed), total=total))
    if helped := sum(mark.right and mark.helped for mark in current.marks):
        turn.out.say(text("quiz.with_help", count=helped))
    if current.mode == "exam":
        _go_over(turn)
    again = [turn.button("again", f"/quiz {current.topic}")] if current.mode == "topic" else []
    turn.out.offer([*([turn.button("mistakes")] if missed and not current.design else []), *again, turn.button("quiz")])
    turn.out.offer([*([turn.button("continue")] if turn.step else []), turn.button("progress"), turn.button("menu")])


def _go_over(turn: Turn) -> None:
    """All that an exam held back: its feedback, and its effect on the schedule."""
    reschedule(turn, [] if turn.round.design else turn.round.marks)
    if turn.round.waiting:
        turn.out.say(text("quiz.unanswered", count=len(turn.round.waiting)))
    for number, mark in enumerate(turn.round.marks, 1):
        if not mark.right and mark.deal.item in turn.items:
            _explain(turn, number, mark)
    missed = [number for number, mark in enumerate(turn.round.marks, 1) if not mark.right and mark.given]
    turn.out.offer([dispute_button(turn, number) for number in missed if turn.group], per_row=2)


def dispute_button(turn: Turn, number: int) -> Button:
    return turn.out.button(text("button.dispute_question", number=number), f"/dispute q{turn.round.number}.{number}")


def _explain(turn: Turn, number: int, mark: Mark) -> None:
    question = turn.items[mark.deal.item].question(mark.deal.seed)
    turn.out.show(filter(None, [question.picture]))
    given = text("quiz.given", answer=Quote(mark.given)) if mark.given else text("quiz.passed_over")
    turn.out.say(text("quiz.missed", number=number, ask=question.ask), given, *right_answer(question), question.why)
