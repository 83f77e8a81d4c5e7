"""Answering the open quiz question, rightly or wrongly."""

from bot.tutor.quiz.asking import open_question
from bot.tutor.turn import Turn


def turn_of(student):
    tutor = student.tutor
    return Turn(tutor.records, tutor.lessons, tutor.records.student(student.account), tutor.clock())


def question_of(student):
    return open_question(turn_of(student))


def right_numbers(question):
    return [question.layout.index(place) + 1 for place in question.key]


def reply_to(question, *, right=True):
    if question.kind == "model":
        return question.typed[0] if right else "6Р82"
    if question.kind == "number":
        return f"{question.typed[0] if right else question.typed[0] * 3 + 1:.6g}"
    numbers = right_numbers(question)
    if not right:
        numbers = (
            numbers[::-1] if question.kind == "order" else [question.layout.index(question.rights) + 1, *numbers[1:]]
        )
    return "/answer " + " ".join(map(str, numbers))


def answer(student, *, right=True):
    return student.say(reply_to(question_of(student), right=right))


def finish(student, *, right=True):
    while student.last.step == "quiz":
        answer(student, right=right)


def reach(student, kind, topic):
    """Answers rightly until a question of this kind is open."""
    for _ in range(60):
        if student.last is None or student.last.step != "quiz":
            student.say(f"/quiz {topic}")
        if question_of(student).kind == kind:
            return question_of(student)
        answer(student)
    raise AssertionError(f"no {kind} question in {topic}")
