"""People's names, as they type them and as a roster lists them."""

import re
import unicodedata
from collections.abc import Sequence

from bot.store.seats import Seat
from content.limits import limits
from engine.findings import UnreadableError

# Names that look the same in a gradebook are the same, whichever alphabet a letter came from.
_LOOK_ALIKES = str.maketrans("abcehikmoptxyëё’ʼ", "авсенікмортхуее''")


def visible(typed: str) -> str:
    """A pasted name brings invisible marks with it."""
    words = ("".join(filter(str.isprintable, word)) for word in typed.split())
    return " ".join(filter(None, words))


def person_name(typed: str) -> str:
    name, most = visible(typed), limits().typed.name_chars
    if not 2 <= len(name) <= most or not name[0].isalpha() or re.search("[=/<>?]", name):
        raise UnreadableError("name.not_read", limit=most)
    return name


def name_key(name: str) -> tuple[frozenset[str], str]:
    """Its whole words in any order, and its initials in theirs."""
    words = _words(name)
    return frozenset(word for word in words if not _is_an_initial(word)), "".join(filter(_is_an_initial, words))


def fitting(name: str, seats: Sequence[Seat]) -> list[Seat]:
    """The very name; or else with or without the patronymic, or against initials."""
    return [seat for seat in seats if name_key(seat.name) == name_key(name)] or [
        seat for seat in seats if _shortens(name, seat.name) or _shortens(seat.name, name)
    ]


def sharing_a_surname(name: str, seats: Sequence[Seat]) -> list[Seat]:
    """For a name of one word, which says too little to choose by."""
    return [seat for seat in seats if len(_words(name)) == 1 and _words(name)[0] in _words(seat.name)]


def _shortens(short: str, full: str) -> bool:
    words, initials = name_key(short)
    rest = "".join(word[0] for word in _words(full) if word not in words)
    agrees = rest.startswith(initials) or (bool(rest) and initials.startswith(rest))
    return (
        bool(words)
        and len(words) + len(initials) > 1
        and len(_words(full)) > 1
        and words <= name_key(full)[0]
        and agrees
    )


def _words(name: str) -> list[str]:
    return re.findall(r"[\w']+", unicodedata.normalize("NFKC", name).casefold().translate(_LOOK_ALIKES))


def _is_an_initial(word: str) -> bool:
    return len(word) == 1
