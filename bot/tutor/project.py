"""`/project`: a map from the task to the note, and the way on through the student's own box."""

from itertools import groupby

from bot.tutor import menus, navigation, papers
from bot.tutor.answering import take
from bot.tutor.asking import ask
from bot.tutor.turn import Turn
from engine.lessons.flow import waiting_step
from engine.lessons.kit.course import DRIVE_LESSONS, Stage, State, carried_over, next_stage, stages_of, with_choices_of
from engine.lessons.kit.dossier import Dossier
from engine.text import Text, text

# A lesson shows the first of these that any of its parts has.
_URGENCY: tuple[State, ...] = ("stale", "open", "ahead", "done")


def project(turn: Turn, argument: str) -> None:
    """`next` goes on, and `pinion 3` opens that part."""
    turn.leave_quiz()
    works, kinematics = turn.recent_works, _unfinished_drive(turn)
    dossier = None if kinematics else Dossier.load(turn.handover())
    stages = stages_of(dossier, turn.lessons, works) if dossier else []
    finished = "stepless" if dossier and dossier.is_stepless else "gearbox"
    drive = works[kinematics].lesson if kinematics else finished
    name, _, number = argument.partition(" ")
    if any(stage.lesson.name == name and stage.part for stage in stages):
        _open_part(turn, stages, name, number)
    elif argument != "next":
        _show(turn, stages, kinematics, drive)
    elif kinematics:
        turn.switch_to(kinematics, works[kinematics])
        ask(turn)
    elif stage := next_stage(stages):
        _begin(turn, stage, stages)
    elif stages:
        turn.out.say(text("project.finished"))
        _open_latest(turn, stages)
        papers.report(turn, "")
    else:
        _show(turn, stages, kinematics, drive)


def _unfinished_drive(turn: Turn) -> int | None:
    """The number of unfinished kinematics: the open work, or the latest if no finished box is at hand."""
    works = turn.recent_works
    own = (number for number, work in works.items() if work.lesson in DRIVE_LESSONS and work.answers)
    latest = (
        turn.number if turn.has_work and turn.work.lesson in DRIVE_LESSONS and turn.work.answers else next(own, None)
    )
    if latest not in works or not waiting_step(turn.lesson_of(works[latest]), works[latest]):
        return None
    return latest if latest == turn.number or not turn.handover() else None


def _open_latest(turn: Turn, stages: list[Stage]) -> None:
    """The note is made of the open work's project."""
    number = max(stage.work or 0 for stage in stages)
    turn.switch_to(number, turn.recent_works[number])


def _begin(turn: Turn, stage: Stage, stages: list[Stage]) -> None:
    earlier = turn.recent_works.get(stage.work or 0)
    if earlier and stage.work and stage.state != "stale":
        turn.switch_to(stage.work, earlier)
        turn.out.say(_heading(stage))
        if stage.state == "done":
            navigation.steps(turn, "")
        else:
            ask(turn)
        return
    assert stage.part
    menus.introduce(turn, stage.lesson)
    turn.start(stage.lesson)
    turn.out.say(_heading(stage))
    if take(turn, turn.lesson.steps(turn.work)[0], turn.out.words.plain(stage.part), by_tutor=True).verdict.accepted:
        siblings = [each.work for each in stages if each.lesson is stage.lesson and each.work]
        if earlier:
            turn.update(carried_over(turn.work, earlier))
        elif siblings:
            turn.update(with_choices_of(turn.lesson, turn.work, turn.recent_works[max(siblings)]))
    ask(turn)


def _heading(stage: Stage) -> Text:
    return text("project.begins", title=text(f"{stage.lesson.name}.title"), part=stage.part or "")


def _open_part(turn: Turn, stages: list[Stage], name: str, number: str) -> None:
    """One of a lesson's parts, or the choice among them."""
    own = [stage for stage in stages if stage.lesson.name == name and stage.part]
    named = [stage for stage in own if str(stage.subject) == number] or own
    if len(named) == 1:
        _begin(turn, named[0], stages)
        return
    turn.out.say(text("project.which_part", title=text(f"{name}.title")))
    turn.out.offer([turn.out.button(each.part or "", f"/project {name} {each.subject}") for each in own])
    turn.offer("project")


def _show(turn: Turn, stages: list[Stage], kinematics: int | None, drive: str) -> None:
    first: State = "done" if stages else "open" if kinematics else "ahead"
    following = next_stage(stages)
    rows = [_row(text(f"{drive}.title"), [first])]
    for name, own in groupby(stages, key=lambda stage: stage.lesson.name):
        rows.append(_row(text(f"{name}.title"), [stage.state for stage in own]))
    rows += [] if stages else [text("project.later")]
    turn.out.say(
        text("project.heading"), *rows, _row(text("project.note"), ["ahead" if following or not stages else "done"])
    )
    if any(stage.state == "stale" for stage in stages):
        turn.out.say(text("project.stale"))
    if following and following.part:
        turn.out.say(text("project.next", title=text(f"{following.lesson.name}.title"), part=following.part))
    if stages or kinematics:
        turn.out.offer(
            [turn.out.button(text("project.onward" if following or kinematics else "button.report"), "/project next")]
        )
    else:
        turn.out.say(text("project.none"))
        turn.out.offer([turn.out.button(text("gearbox.start"), "/gearbox")])
    begun = dict.fromkeys(stage.lesson.name for stage in stages if stage.work)
    turn.out.offer([turn.out.button(text(f"{name}.title"), f"/project {name}") for name in begun])
    turn.offer("menu")


def _row(title: Text, states: list[State]) -> Text:
    counted = text("project.counted", title=title, done=states.count("done"), total=len(states))
    return text(f"project.state.{min(states, key=_URGENCY.index)}", title=counted if len(states) > 1 else title)
