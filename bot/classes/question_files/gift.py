"""Reading GIFT."""

import re
from collections.abc import Callable
from functools import partial

from bot.classes.question_files.found import Found, choice, explanation, number, numerical, short_answer, unsupported
from bot.classes.question_files.markup import plain
from bot.classes.questions import OwnQuestion
from engine.findings import UnreadableError

# An escaped sign is kept out of the grammar's way as a private code point.
_ESCAPED = {sign: chr(0xE000 + at) for at, sign in enumerate("\\~=#{}:n")}
_RESTORED = {ord(mark): "\n" if sign == "n" else sign for sign, mark in _ESCAPED.items()}
_FORM = re.compile(r"\s*\[(html|moodle|plain|markdown)\]")
_WEIGHT = re.compile(r"\s*%(-?[\d.]{1,12})%")
# Answers in braces, an essay's empty braces at a line's end, a title, or a category.
_SIGNS = re.compile(
    r"\{\s*(?:[=~#]|(?:T|F|TRUE|FALSE)\s*[#}])|\{\}[ \t\r]*$|^::[^:\n]{1,255}::|^\$CATEGORY:", re.MULTILINE
)
_TRUTH = {"T": True, "TRUE": True, "F": False, "FALSE": False}


def is_gift(content: str) -> bool:
    return bool(_SIGNS.search(content))


def read_gift(content: str, true: str, false: str) -> Found:
    """`true` and `false` are the words for those two answers."""
    found, rows = Found(), (row.strip() for row in content.splitlines())
    kept = "\n".join(row for row in rows if not row.startswith(("//", "$CATEGORY:")))
    kept = re.sub(r"\\([\\~=#{}:n])", lambda escape: _ESCAPED[escape[1]], kept)
    for block in filter(None, map(str.strip, kept.split("\n\n"))):
        title, _, body = block[2:].partition("::") if block.startswith("::") else ("", "", block)
        name = (title or _FORM.sub("", body.partition("{")[0])).translate(_RESTORED)
        found.add(name, partial(_question, body, {True: true, False: false}))
    return found


def _question(body: str, truths: dict[bool, str]) -> OwnQuestion:
    before, opening, rest = body.partition("{")
    inside, closing, after = rest.partition("}")
    if not opening or not closing or "{" in inside:
        raise UnreadableError("question_file.braces") if opening or "}" in body else unsupported("description")
    if "{" in after or re.match(r"\d*:[A-Z_]+:", inside):
        raise unsupported("cloze")
    default = own[1] if (own := _FORM.match(before)) else "moodle"

    def words(typed: str) -> str:
        form = _FORM.match(typed)
        return plain(typed[form.end() if form else 0 :].translate(_RESTORED), form[1] if form else default)

    inside, _, general = (each.strip() for each in inside.partition("####"))
    ask, why = words(f"{before}_____{after}" if after.strip() else before), explanation(lambda: words(general))
    if (truth := _TRUTH.get(inside.partition("#")[0].strip())) is not None:
        return choice(ask, [(100, truths[truth]), (0, truths[not truth])], why)
    return _by_its_answers(ask, inside, why, words)


def _by_its_answers(ask: str, inside: str, why: str, words: Callable[[str], str]) -> OwnQuestion:
    if inside.startswith("#"):
        answers = _answers(inside[1:].partition("~")[0])
        return numerical(ask, [(weight, *_with_tolerance(typed)) for weight, typed, _ in answers], why)
    if not inside or ("~" not in inside and "=" in inside and "->" in inside):
        raise unsupported("matching" if inside else "essay")
    answers = _answers(inside)
    why = why or explanation(lambda: next((words(feedback) for weight, _, feedback in answers if weight > 0), ""))
    make = choice if "~" in inside else short_answer
    return make(ask, [(weight, words(typed)) for weight, typed, _ in answers], why)


def _answers(inside: str) -> list[tuple[float, str, str]]:
    """Each one's weight, its words and its feedback."""
    found = []
    for part in filter(str.strip, re.split(r"(?=[=~])", inside)):
        rest = part[1:] if part[0] in "=~" else part
        own = _WEIGHT.match(rest)
        typed, _, feedback = rest[own.end() if own else 0 :].partition("#")
        found.append((number(own[1]) if own else 0 if part[0] == "~" else 100, typed, feedback))
    return found


def _with_tolerance(typed: str) -> tuple[float, float]:
    if ".." in typed:
        low, high = map(number, typed.split("..", 1))
        return (low + high) / 2, (high - low) / 2
    value, _, within = typed.partition(":")
    return number(value), number(within or "0")
