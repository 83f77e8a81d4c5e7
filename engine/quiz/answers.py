"""Reading a quiz answer and judging it. What can be read in two ways is asked again, never judged."""

import math
import re
from dataclasses import dataclass

from content.method import default_method
from content.vocabulary import vocabulary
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
_UNIT_FACTORS = (9.81, 10, 60, 100, 1000, 1000 / 60, 60_000)
_DIGITS_SHOWN = 8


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
    words = vocabulary()
    try:
        plain = without(words.conjunctions + words.fillers + words.options, normalise(typed)).lstrip(" :")
    except UnreadableError:
        return []
    return [int(digit) for digit in re.findall("[0-9]", plain)] if re.fullmatch(r"[0-9\s,;.()=<>-]+", plain) else []


def read_answer(question: Question, typed: str, words: Wording) -> Given:
    if question.kind == "number":
        return _number(question, typed)
    if question.kind == "model":
        return _model(question, typed)
    shown = [words.plain(option) for option in question.shown]
    plain = without(vocabulary().conjunctions + vocabulary().fillers, normalise(typed)).strip(" :")
    for parts in ([typed], re.split(r"[;,]?\s+|;", plain)):
        named = [_options_named(part, shown) for part in parts]
        if all(len(each) == 1 for each in named):
            return chosen(question, [each[0] for each in named])
    # A number could be an option's place as well as a part of one.
    in_options = {number.replace(",", ".") for number in re.findall(DECIMAL, " ".join(shown))}
    clashes = any(len(each) > 1 and each in in_options for each in re.findall(DECIMAL, typed.replace(",", ".")))
    if clashes or (in_options and on_buttons(question, words)):
        raise UnreadableError("quiz.tap_an_option")
    return chosen(question, option_numbers(typed))


def _options_named(part: str, shown: list[str]) -> list[int]:
    """By its words or, failing that, by the letter that ends it, as in «класс П»."""
    if not part.strip():
        return []
    spellings = _spellings(part)
    letters = [last if len(last := label.split()[-1]) == 1 and last.isalpha() else label for label in shown]
    found = ([n for n, label in enumerate(labels, 1) if _folded(label) in spellings] for labels in (shown, letters))
    return next((numbers for numbers in found if numbers), [])


def _spellings(typed: str) -> set[str]:
    """On a Latin keyboard P is the nearest to П."""
    return {_folded(typed), _folded(typed.upper().replace("P", "П"))}


def _folded(words: str) -> str:
    plain = normalise(words).upper().replace("Ё", "Е").replace(",", ".").replace(":", "/").strip(".«»")
    return spelling_key(re.sub("^F(?=[1-4])", "Ф", plain)) if re.search(LETTER, plain) else plain


def _number(question: Question, typed: str) -> Given:
    plain = re.sub(r"±|\+/?-", "", normalise(typed))
    written = re.findall(rf"(?<![\w.,^(])(?:-(?=\d))?{DECIMAL}", re.sub("[Øø⌀]", " ", plain))
    try:
        value, has_words = float(read_number(plain)), False
    except UnreadableError:
        value, has_words = float(read_number(written[0] if len(written) == 1 else _UNIT.sub("", plain))), True
    if _equals(question, value):
        return Given(True, decimal(value, _DIGITS_SHOWN))
    readings = [each.replace(",", mark) for each in re.findall(DECIMAL, plain) for mark in _commas(each)]
    if not re.fullmatch(r"-\d[\d.,]*", plain) and any(_equals(question, float(each)) for each in readings):
        raise UnreadableError("quiz.one_number")
    if has_words and any(_equals(question, value * factor**way) for factor in _UNIT_FACTORS for way in (1, -1)):
        raise UnreadableError("quiz.other_unit")
    if any(
        float(right) % 1 and abs(value - float(right)) <= 0.5 / 10 ** _places(value) + 1e-9 for right in question.typed
    ):
        raise UnreadableError("quiz.more_digits")
    return Given(False, decimal(value, _DIGITS_SHOWN))


def _commas(number: str) -> list[str]:
    """What its comma may stand for: in `1,280` it may part the thousands."""
    return [".", ""] if re.fullmatch(r"[1-9]\d{0,2},\d{3}", number) else ["."]


def _places(value: float) -> int:
    return len(decimal(value, _DIGITS_SHOWN).partition(".")[2])


def _equals(question: Question, value: float) -> bool:
    rights = map(float, question.typed)
    if question.exact:
        return any(math.isclose(value, right) for right in rights)
    return any(is_typed_value_of(value, right, default_method()) for right in rights)


def _model(question: Question, typed: str) -> Given:
    bare = bare_name(typed)
    if split_name(bare) is None:
        raise UnreadableError("quiz.not_a_model")
    return Given(bool(_spellings(bare).intersection(map(str, question.typed))), Quote(bare))
