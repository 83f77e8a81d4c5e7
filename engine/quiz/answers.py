"""Reading a quiz answer and judging it. What can be read in two ways is asked again, never judged."""

import math
import re
from dataclasses import dataclass

from content.tables import default_method, vocabulary
from engine.findings import UnreadableError
from engine.kinematics.tolerance import is_typed_value_of
from engine.notation.model_name import bare_name, spelling_key, split_name
from engine.notation.number import read_number
from engine.notation.symbols import DECIMAL, LETTER, normalise, without
from engine.quiz.question import Question
from engine.text import Quote, Value, decimal
from engine.wording import Wording

# So many characters fit on a button that shares its row with one other.
_SHORT_OPTION = 18
_UNIT = re.compile(rf"(?<=[\d)]) ?(?:°|{LETTER}{{1,12}}\.?(?: ?[/* ] ?{LETTER}{{1,12}}\.?){{0,2}})$")
_UNIT_FACTORS = (10, 60, 100, 1000, 1000 / 60, 60_000)


@dataclass(frozen=True)
class Given:
    right: bool
    shown: Value
    choice: tuple[int, ...] = ()
    """By the options' places before shuffling."""


def on_buttons(question: Question, words: Wording) -> bool:
    """Whether the options are short enough to be the buttons' own labels. Otherwise they are numbered."""
    return question.kind == "single" and all(len(words.plain(each)) <= _SHORT_OPTION for each in question.options)


def chosen(question: Question, numbers: list[int]) -> Given:
    """`numbers` count the options as shown, from 1."""
    count = len(question.options)
    if not numbers or not all(1 <= number <= count for number in numbers):
        raise UnreadableError("quiz.no_such_option", count=count)
    choice = tuple(question.layout[number - 1] for number in dict.fromkeys(numbers))
    if question.kind == "single" and len(choice) > 1:
        raise UnreadableError("quiz.one_option")
    if question.kind == "order" and not len(choice) == len(numbers) == count:
        raise UnreadableError("quiz.whole_order", count=count)
    if question.kind == "multiple":
        if len(choice) == 1:
            raise UnreadableError("quiz.several_options")
        choice = tuple(sorted(choice))
    return Given(choice == question.key, tuple(question.options[place] for place in choice), choice)


def option_numbers(typed: str) -> list[int]:
    """No question has ten options, so `135` is three of them."""
    plain = without(vocabulary().conjunctions + vocabulary().fillers, normalise(typed))
    return [int(digit) for digit in re.findall("[0-9]", plain)] if re.fullmatch(r"[0-9\s,;.:()=>-]+", plain) else []


def read_answer(question: Question, typed: str, words: Wording) -> Given:
    if question.kind == "number":
        return _number(question, typed)
    if question.kind == "model":
        return _model(question, typed)
    shown = [words.plain(option) for option in question.shown]
    labels = [_folded(label) for label in shown]
    for parts in ([typed], re.split(r";\s*|,? ", normalise(typed))):
        if all(part and _folded(part) in labels for part in parts):
            return chosen(question, [labels.index(_folded(part)) + 1 for part in parts])
    # A number could be an option's place as well as a part of one.
    in_options = {number.replace(",", ".") for number in re.findall(DECIMAL, " ".join(shown))}
    clashes = any(len(each) > 1 and each in in_options for each in re.findall(DECIMAL, typed.replace(",", ".")))
    if clashes or (in_options and on_buttons(question, words)):
        raise UnreadableError("quiz.tap_an_option")
    return chosen(question, option_numbers(typed))


def _folded(words: str) -> str:
    return spelling_key(re.sub("[.,«»]", ".", normalise(words)).strip(".").upper().replace("Ё", "Е"))


def _number(question: Question, typed: str) -> Given:
    plain = normalise(typed).replace("±", "").replace("+-", "")
    try:
        value, has_unit = float(read_number(plain)), False
    except UnreadableError:
        value, has_unit = float(read_number(_UNIT.sub("", plain))), True
    if _equals(question, value):
        return Given(True, decimal(value))
    if has_unit and any(_equals(question, value * factor**way) for factor in _UNIT_FACTORS for way in (1, -1)):
        raise UnreadableError("quiz.other_unit")
    return Given(False, decimal(value))


def _equals(question: Question, value: float) -> bool:
    rights = map(float, question.typed)
    if question.exact:
        return any(math.isclose(value, right) for right in rights)
    return any(is_typed_value_of(value, right, default_method()) for right in rights)


def _model(question: Question, typed: str) -> Given:
    bare = bare_name(typed)
    name = split_name(bare)
    if name is None:
        raise UnreadableError("quiz.not_a_model")
    # On a Latin keyboard P is the nearest to П.
    spellings = {spelling_key(bare), spelling_key(bare.replace("P", "П"))}
    return Given(bool(spellings.intersection(map(str, question.typed))), Quote(bare))
