"""A short answer in words, matched as Moodle matches it: in any case, with `*` for any characters."""

import re
from fnmatch import fnmatchcase

from engine.quiz.question import Question


def is_short_answer(question: Question, typed: str) -> bool:
    patterns = (re.sub(r"[?\[]", r"[\g<0>]", _folded(str(each))) for each in question.typed)
    return any(fnmatchcase(_folded(typed), pattern) for pattern in patterns)


def _folded(words: str) -> str:
    """Without what a phone's keyboard adds or changes."""
    plain = " ".join(words.casefold().split()).translate(str.maketrans("ё’ʼ−", "е''-"))
    return re.sub(r"(?<=\d),(?=\d)", ".", plain.lstrip('«"“').rstrip('.»"”') or plain)
