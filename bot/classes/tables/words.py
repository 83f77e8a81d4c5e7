"""What a cell's words look like, in a list that has more in it than students."""

import re
from collections.abc import Sequence

from content.limits import limits
from content.teaching import teaching
from engine.notation.symbols import any_word

ORDINAL = re.compile(r"^(?:\d{1,3}\s*[.)]\s*|\d{1,3}\s+(?:[-–—]\s*)?|[-–—•·*]\s*)(?=[^\W\d])")
EMAIL = re.compile(r"[^\s@<>(),;:]{1,64}@[^\s@<>(),;]{1,255}\.\w+")
WHOLE_NAME = 3
"""Words: a surname, a first name and a patronymic."""
_NAME_WORD = re.compile(r"[^\W\d_]+(?:['`-][^\W\d_]+)*")
_WORDS_IN_A_NAME = range(2, 6)


def name_words(words: str) -> int:
    """How many there are, if all could be parts of a name; else 0."""
    parts = words.replace(".", " ").replace(",", " ").split() if len(words) <= limits().typed.name_chars else []
    own = [part for part in parts if part.lower() not in teaching().lists.particles]
    return len(own) if all(_NAME_WORD.fullmatch(part) and not part.islower() for part in own) else 0


def is_a_name(words: str) -> bool:
    return name_words(words) in _WORDS_IN_A_NAME


def aside_reason(cells: Sequence[str]) -> str | None:
    """Why a row is no part of the list, by its first words."""
    worded = next((cell for cell in cells if re.search(r"[^\W\d]|__", cell)), "")
    if re.match(any_word(teaching().lists.totals), worded):
        return "total"
    return "signature" if re.match(any_word(teaching().lists.signatures), worded) or "___" in worded else None


def is_a_caption(words: str) -> bool:
    return bool(re.match(any_word(teaching().lists.captions), words))


def without_remark(words: str) -> tuple[str, str]:
    """A name, and what is written after it: «(отчислен)», «— староста»."""
    start = re.search(rf"[(\[*]| [-–—] |(?<= ){any_word(teaching().lists.remarks + teaching().lists.leavers)}", words)
    if start is None or start.start() == 0:
        return words, ""
    # A maiden name stands in the middle.
    remark, _, rest = words[start.start() :].partition(")")
    name = f"{words[: start.start()].strip(' ,-–—')} {rest if name_words(rest) else ''}"
    return " ".join(name.split()), (remark if name_words(rest) else words[start.start() :]).strip(" ()[]-–—")
