"""A student's own progress, and the one thing to do next."""

from collections.abc import Iterable, Iterator
from itertools import chain

from bot.tutor.mastery import Skill, first_tries, lesson_skills, topic_skills, unaided
from bot.tutor.quiz.schedule import due_today
from bot.tutor.turn import Turn
from engine.lessons.step import SOLUTION_RUNG
from engine.pictures import Bar, BarSection, BarsPicture
from engine.text import Text, text

# A taller picture is shrunk by Telegram until it cannot be read.
_BARS_IN_A_PICTURE = 24


def progress(turn: Turn, argument: str) -> None:
    started, finished = turn.records.work_counts(turn.student)
    topics, lessons = topic_skills(turn), lesson_skills(turn)
    sections = [(text("progress.quiz"), topics), *((text(f"{name}.title"), own) for name, own in lessons.items())]
    if any(skill.tries for _, skills in sections for skill in skills):
        turn.out.show(_pictures(turn, sections))
    turn.out.say(text("progress.heading"), text("progress.works", started=started, finished=finished))
    for title, skills in sections:
        if tried := [skill for skill in skills if skill.tries]:
            rows = [text("progress.step", title=s.title, right=sum(s.tries), total=len(s.tries)) for s in tried]
            turn.out.say(text("progress.first_tries", lesson=title), *rows)
    _offer(turn, *_next_thing(turn, topics, chain.from_iterable(lessons.values())))
    turn.offer_way_back(even_if_finished=True)


def suggest(turn: Turn) -> None:
    _offer(turn, *_next_thing(turn, topic_skills(turn), chain.from_iterable(lesson_skills(turn).values())))


def _offer(turn: Turn, advice: Text, command: str) -> None:
    turn.out.say(text("progress.next", advice=advice))
    turn.out.offer([turn.button("do_it", command)])


def _next_thing(turn: Turn, topics: list[Skill], of_lessons: Iterable[Skill]) -> tuple[Text, str]:
    if due := due_today(turn):
        return text("progress.review", count=len(due)), "/review"
    if step := turn.step:
        return text("progress.go_on", number=turn.number, title=step.title), "/continue"
    if weak := [skill for skill in (*topics, *of_lessons) if skill.is_weak]:
        weakest = min(weak, key=lambda skill: (skill.share, -len(skill.tries)))
        return text("progress.weakest", title=weakest.title), weakest.command
    if new := next((topic for topic in topics if not topic.tries), None):
        return text("progress.new_topic", title=new.title), new.command
    return text("progress.exam"), "/exam"


def _pictures(turn: Turn, sections: list[tuple[Text, list[Skill]]]) -> Iterator[BarsPicture]:
    plain = turn.out.words.plain
    sheet: list[BarSection] = []
    for title, skills in sections:
        bars = tuple(Bar(plain(skill.title), sum(skill.tries), len(skill.tries), skill.is_weak) for skill in skills)
        if sheet and sum(len(section.bars) + 1 for section in sheet) + len(bars) > _BARS_IN_A_PICTURE:
            yield BarsPicture(tuple(sheet))
            sheet = []
        sheet.append(BarSection(plain(title), bars))
    yield BarsPicture(tuple(sheet))


def work_tally(turn: Turn) -> list[Text]:
    """Of the steps that were asked: answers carried over from an earlier work are left out."""
    every = [*turn.records.attempts(turn.student, turn.lesson.name), *turn.attempts]
    givens, *steps = [step.id for step in turn.lesson.steps(turn.work)]
    tries = first_tries((each for each in every if each.work == turn.number and each.step in steps), givens)
    solved = sum(turn.work.help.get(each.step) == SOLUTION_RUNG for each in tries)
    return [text("summary.tally", unaided=sum(map(unaided, tries)), total=len(tries), solved=solved)] if tries else []
