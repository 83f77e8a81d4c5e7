"""Reading a quiz answer and judging it. What can be read in two ways is asked again, never judged."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from content.method import default_method
from engine.findings import UnreadableError, if_readable
from engine.kinematics.tolerance import is_typed_value_of
from engine.notation.expression import evaluate
from engine.notation.model_name import bare_name, spelling_key, split_name
from engine.notation.number import the_answer
from engine.notation.symbols import LETTER, normalise
from engine.notation.token import Tokens, numbers_in, senses_in, shape, split, written
from engine.notation.tokens import tokenise
from engine.quiz.question import Question
from engine.quiz.short_answer import is_short_answer
from engine.reference import likeness, words_of
from engine.text import Quote, Value, decimal, quote
from engine.wording import Wording

# So many characters fit on a button that shares its row with one other.
_SHORT_OPTION = 18
_AROUND_AN_OPTION = ("and", "filler", "got", "hedge", "adopted", "option", "verify")
_MOST_OPENING_WORDS = 4
_OPTION_LETTERS = ("абвгдеж", "abcdefg")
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
    """By number, ordinal or letter. No question has ten options, so `135` is three of them."""
    if (tokens := if_readable(tokenise, typed)) is None:
        return []
    numbers: list[int] = []
    for token in tokens:
        if token.is_number and not token.unit:
            numbers += [int(digit) for digit in token.digits or str(token.value) if digit.isdecimal()]
        elif token.kind == "place" or token.means("ordinal"):
            numbers.append(token.index or 0)
        elif token.kind != "sign" and not token.means(*_AROUND_AN_OPTION):
            return []
    return numbers


def _option_letters(typed: str) -> list[int]:
    """Only where nothing else is said: in a sentence, «а» and «в» are words."""
    words = [token for token in tokenise(typed) if token.kind != "sign"]
    letters = [each.text.lower() for each in words if len(each.text) == 1 and not each.means("and")]
    is_bare = all(len(each.text) == 1 or each.means("option", "hedge", "adopted", "and") for each in words)
    row = next((row for row in _OPTION_LETTERS if set(letters) <= set(row)), "")
    return [row.index(letter) + 1 for letter in letters] if row and is_bare else []


def names_an_option(question: Question, typed: str, words: Wording, *, exactly: bool = False) -> bool:
    shown = [words.plain(option) for option in question.shown]
    if exactly:
        return any(len(_options_named(each, shown)) == 1 for each in _without_opening_words(typed))
    return bool(_by_words(typed, shown) or option_numbers(typed) or _option_letters(typed))


def read_answer(question: Question, typed: str, words: Wording) -> Given:
    if question.kind == "number":
        return _number(question, typed)
    if question.kind == "model":
        return _model(question, typed)
    if question.kind == "words":
        if not typed.strip():
            raise UnreadableError("question_file.no_words")
        return Given(is_short_answer(question, typed), quote(typed))
    shown = [words.plain(option) for option in question.shown]
    if named := _by_words(typed, shown):
        return chosen(question, named)
    # A number could be an option's place as well as a part of one, and so could a letter.
    in_options = {each.value for label in shown for each in numbers_in(tokenise(label))}
    clashes = any(len(each.digits) > 1 and each.value in in_options for each in numbers_in(tokenise(typed)))
    is_lettered = any(len(word) == 1 and word.isupper() for label in shown for word in label.split()[-1:])
    is_a_place = any(each.kind == "place" or each.means("ordinal", "option") for each in tokenise(typed))
    has_figures = any(map(str.isdigit, "".join(shown)))
    is_unclear = has_figures and on_buttons(question, words) and not is_a_place and numbers_in(tokenise(typed))
    if clashes or is_unclear or (is_lettered and _option_letters(typed)):
        raise UnreadableError("quiz.tap_an_option")
    return chosen(question, option_numbers(typed) or _option_letters(typed))


def _by_words(typed: str, shown: list[str]) -> list[int]:
    """The options that the message spells out: as a whole, word by word, or each by words that it alone has."""
    tokens = [token for token in tokenise(typed) if len(token.text) == 1 or not token.means(*_AROUND_AN_OPTION)]
    plain = written(token for token in tokens if not token.means("and")).strip(" :?!")
    for parts in (*([each] for each in _without_opening_words(typed)), [plain], re.split(r"[;,]?\s+|;", plain)):
        named = [_options_named(part, shown) for part in parts]
        if all(len(each) == 1 for each in named):
            return [each[0] for each in named]
    if "not" in senses_in(tokens):
        return []
    for clauses in (
        [tokens],
        split([replace(each, sign=",") if each.means("and") else each for each in tokenise(typed)], ",", ";", "\n"),
    ):
        named = [_options_holding(clause, shown) for clause in clauses]
        if named and all(len(each) == 1 for each in named):
            return [each[0] for each in named]
    return []


def _without_opening_words(typed: str) -> Iterator[str]:
    """The message, and what is left of it after each word of «думаю, что»."""
    yield typed
    for word in islice(re.finditer(r"(\w+)[\s,:]+", typed), _MOST_OPENING_WORDS):
        senses = senses_in(tokenise(word[1]))
        goes_on_a_thought = "what" in senses and "hedge" in senses_in(tokenise(typed[: word.end()]))
        if senses.isdisjoint(_AROUND_AN_OPTION) and not goes_on_a_thought:
            return
        yield typed[word.end() :]


def _options_holding(clause: Tokens, shown: list[str]) -> list[int]:
    """Those that hold every word of the clause, in any ending or with a typo."""
    said = [word for each in clause if not each.means(*_AROUND_AN_OPTION) for word in words_of(each.text)]
    if not any(len(word) > 3 and word.isalpha() for word in said):
        return []
    labels = [words_of(label) for label in shown]
    holding = [n for n, own in enumerate(labels, 1) if all(any(likeness(word, each) for each in own) for word in said)]
    return [number for number in holding if len(labels[number - 1]) == len(said)] or holding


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
    answer = the_answer(typed)
    value = float(evaluate(answer.result))
    if _equals(question, value):
        return Given(True, decimal(value, _DIGITS_SHOWN))
    numbers = numbers_in(tokenise(typed))
    readings = [reading for each in numbers for reading in (each.value, each.other) if reading]
    if shape(tokenise(typed)) != "-n" and any(_equals(question, float(each)) for each in readings):
        raise UnreadableError("quiz.one_number")
    has_words = answer.unit or answer.after
    if has_words and any(_equals(question, value * factor**way) for factor in _UNIT_FACTORS for way in (1, -1)):
        raise UnreadableError("quiz.other_unit")
    if any(
        float(right) % 1 and abs(value - float(right)) <= 0.5 / 10 ** _places(value) + 1e-9 for right in question.typed
    ):
        raise UnreadableError("quiz.more_digits")
    return Given(False, decimal(value, _DIGITS_SHOWN))


def _places(value: float) -> int:
    return len(decimal(value, _DIGITS_SHOWN).partition(".")[2])


def _equals(question: Question, value: float) -> bool:
    rights = map(float, question.typed)
    if question.within:
        return any(abs(value - right) <= question.within * (1 + 1e-9) for right in rights)
    if question.exact:
        return any(math.isclose(value, right) for right in rights)
    return any(is_typed_value_of(value, right, default_method()) for right in rights)


def _model(question: Question, typed: str) -> Given:
    bare = bare_name(typed)
    if split_name(bare) is None:
        raise UnreadableError("quiz.not_a_model")
    return Given(bool(_spellings(bare).intersection(map(str, question.typed))), Quote(bare))
