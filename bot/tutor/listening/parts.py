"""A request about another part of the project than the open one, such as another group's module."""

from bot.tutor.turn import Turn
from content.fields import declared_fields
from engine.lessons.kit.on_dossier import DossierLesson
from engine.notation.part_name import parts_named
from engine.notation.talk import Talk

_PART_WORDS = frozenset({"group", "shaft", "first_shaft", "item"})


def command_for_another_part(turn: Turn, typed: str, talk: Talk) -> str | None:
    if not turn.has_work or not turn.work.answers or not _is_a_request(talk):
        return None
    lesson = turn.lesson
    dossier, subject = lesson.subject(turn.work) if isinstance(lesson, DossierLesson) else (None, 0)
    if dossier is None and (turn.step or not turn.handover()):
        return None
    kinds, parts = declared_fields().parts, parts_named(talk.tokens)
    named = [each.name for each in turn.lessons.values() if isinstance(each, DossierLesson) and each.is_named_in(typed)]
    if not parts:
        others = [name for name in named if name != "shaft" or talk.subjects <= _PART_WORDS]
        is_another = bool(others) and lesson.name not in others and not talk.numbers and talk.has("back", "change")
        return f"/project {others[0]}" if is_another and not _names_a_step(turn, talk) else None
    if len(parts) > 1 or (lesson.name not in kinds and _is_of_the_open_box(turn, typed, talk)):
        return None
    (kind, number), is_by_parts = parts[0], lesson.name in kinds
    own = [name for name in kinds if kind in kinds[name]]
    # «Вал II» names the lesson on shafts too, so any other that is named goes first.
    meant = [name for name in named if name in own and name != kind]
    meant += [lesson.name] if lesson.name in own and _names_a_step(turn, talk) else []
    meant += [name for name in named if name in own and dossier]
    meant += [name for name in (lesson.name, *own) if name in own and is_by_parts]
    return f"/project {meant[0]} {number}" if meant and (meant[0], number) != (lesson.name, subject) else None


def goes_back_in_a_part(turn: Turn, talk: Talk) -> bool:
    """Whether its one number is only the open part's, as in «вернись к реакциям вала 1»."""
    is_by_parts = turn.has_work and turn.lesson.name in declared_fields().parts
    numbers = [number for _, number in parts_named(talk.tokens)]
    is_ordinal = any(token.index for token in talk.tokens)
    has_no_value = len(numbers) == 1 and not is_ordinal and [each.value for each in talk.numbers] == numbers
    return is_by_parts and has_no_value and talk.has("back", "change") and not talk.has("why", "term")


def _is_a_request(talk: Talk) -> bool:
    is_to_open = talk.has("want", "show") and not talk.is_question and len(talk.numbers) < 2 and not talk.is_stuck
    is_to_open &= not talk.offers_an_answer and all(each.is_whole and not each.unit for each in talk.numbers)
    return (talk.has("back", "change", "restart") or is_to_open) and not talk.has("why", "term")


def _names_a_step(turn: Turn, talk: Talk) -> bool:
    return any((talk.subjects - _PART_WORDS) & step.heading.senses for step in turn.lesson.steps(turn.work)[1:])


def _is_of_the_open_box(turn: Turn, typed: str, talk: Talk) -> bool:
    """A lesson on the whole box has answers that name groups and shafts."""
    step = turn.step
    if step is None or talk.has("back", "restart") or not step.reads(typed):
        return False
    return talk.subjects - _PART_WORDS <= step.heading.senses.union(*(each.senses for each in step.fields))
