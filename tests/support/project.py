"""A student who does a whole project alone."""

from engine.lessons.flow import waiting_step
from engine.lessons.work import Work


def answer_each_step(student):
    """The student works every answer out alone: it is sent as their own text, and no help is taken."""
    while student.last.step:
        work = student.tutor.records.work(own := student.tutor.records.student(student.account), own.active_work)
        lesson, work = student.tutor.lessons[work.lesson], Work.model_validate_json(work.state)
        student.answer(waiting_step(lesson, work).solve(None).answer)


def to_the_note(student):
    """The lessons that `/next` leads through."""
    led = []
    while not any(reply.document for reply in student.say("/next").replies):
        led.append(student.last.replies[-1].activity.title)
        answer_each_step(student)
        assert len(led) < 40
    return led
