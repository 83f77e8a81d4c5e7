"""A teacher's own quiz questions in the chat."""

from collections.abc import Sequence

from bot.classes.questions import OwnQuestion, own_questions
from bot.store.coursework import remove_question, save_question
from bot.store.groups import Group, change_group
from bot.tutor.dialog import await_text, confirmed
from bot.tutor.helping import number_in
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.turn import Turn
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, Text, decimal, quote, text

_PER_PAGE = 16
_MARKS = {"+": "right", "-": "wrong", "−": "wrong", "–": "wrong", "—": "wrong", "?": "why"}


def list_questions(turn: Turn, group: Group, argument: str) -> None:
    page, own = number_in(argument) or 1, list(enumerate(own_questions(turn.records, group.id).items(), 1))
    shown = own[(page - 1) * _PER_PAGE : page * _PER_PAGE]
    rows = [text("quiz.option", number=number, words=quote(each.ask)) for number, (_, each) in shown]
    turn.out.say(text("own.heading", count=len(own)), *rows)
    turn.out.offer([button(turn, group, f"🗑 {number}", "delquestion", key) for number, (key, _) in shown], per_row=4)
    if own[page * _PER_PAGE :]:
        turn.out.offer([button(turn, group, text("button.next"), "questions", page + 1)])
    turn.out.say(text("own.open" if group.opens_questions else "own.sealed"))
    label = text("button.seal_questions" if group.opens_questions else "button.open_questions")
    turn.out.offer([button(turn, group, label, "openquestions", "no" if group.opens_questions else "yes")])
    offer(turn, group, "question", "import", "exportquestions", "group")


def open_questions(turn: Turn, group: Group, argument: str) -> None:
    turn.changes.append(change_group(group, opens_questions=(opens := argument.lower() != "no")))
    turn.out.say(text("own.open" if opens else "own.sealed"))
    offer(turn, group, "questions", "group")


def add_question(turn: Turn, group: Group, argument: str) -> None:
    if turn.confirmed is None:
        await_text(turn, on(group, "question"))
    if not argument:
        turn.out.say(text("own.how"))
        turn.offer("cancel")
        return
    question = _read(argument)
    if confirmed(turn, on(group, "question", argument), text("own.confirm"), *preview(question)):
        store_questions(turn, group, [question])
        turn.out.say(text("own.added"))
        offer(turn, group, "question", "questions", "assign")


def delete_question(turn: Turn, group: Group, argument: str) -> None:
    question = next((each for key, each in own_questions(turn.records, group.id).items() if str(key) == argument), None)
    if question is None:
        list_questions(turn, group, "")
    elif confirmed(turn, on(group, "delquestion", argument), text("own.confirm_delete"), *preview(question)):
        turn.changes.append(remove_question(group, int(argument)))
        turn.out.say(text("own.deleted"))
        offer(turn, group, "questions")


def store_questions(turn: Turn, group: Group, questions: Sequence[OwnQuestion]) -> None:
    """One with the words of an earlier question replaces it, so that a corrected key can be loaded again."""
    known = own_questions(turn.records, group.id)
    new = [each for each in questions if each not in known.values()]
    replaced = [
        key for key, each in known.items() if each not in questions and each.ask in {other.ask for other in new}
    ]
    if len(known) + len(new) - len(replaced) > teaching().limits.questions:
        raise UnreadableError("teacher.limit", limit=teaching().limits.questions)
    turn.changes += [remove_question(group, key) for key in replaced]
    turn.changes += [save_question(group, place, each.model_dump_json()) for place, each in enumerate(new, len(known))]


def preview(question: OwnQuestion) -> list[Text]:
    within = f" ± {decimal(question.within)}" if question.within else ""
    rows = [("own.right", each + within) for each in question.rights] + [
        ("own.wrong", each) for each in question.wrongs
    ]
    rows = [("quiz.own_words", question.ask), *rows, *([("quiz.own_words", question.why)] if question.why else [])]
    return [text(key, words=Quote(words)) for key, words in rows]


def _read(typed: str) -> OwnQuestion:
    """A line each; in a terminal, where a message is one line, they are parted by `|`."""
    parts: dict[str, list[str]] = {"ask": [], "right": [], "wrong": [], "why": []}
    for line in filter(None, map(str.strip, typed.split("\n" if "\n" in typed else "|"))):
        role = _MARKS.get(line[0]) if parts["ask"] else None
        if role is None and (parts["right"] or parts["wrong"]):
            raise UnreadableError("question.unmarked_line", typed=quote(line))
        parts[role or "ask"] += filter(None, [line[1:].strip() if role else line])
    ask, why = "\n".join(parts["ask"]), " ".join(parts["why"])
    return OwnQuestion(ask=ask, rights=parts["right"], wrongs=parts["wrong"], why=why).checked()
