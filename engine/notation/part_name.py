"""A part of the student's own gearbox, named as its button is: `Вал II`, «вторая группа», `My gearbox`."""

from engine.notation.token import Tokens, at

_MOST_PARTS = 9


def read_part(tokens: Tokens) -> tuple[int | None, Tokens]:
    """Its number, if it has one, and the tokens after it. They are all left where no part opens the message."""
    start = next((place for place, token in enumerate(tokens) if not token.senses & {"want", "at", "adopted"}), 0)
    first, second = at(tokens, start), at(tokens, start + 1)
    if first.means("subject_own") and second.kind == "word":
        return None, _after_brackets(tokens[start + 2 :])
    if first.means("first_shaft") and first.index:
        return first.index, tokens[start + 1 :]
    mark = start + 1 + (second.text == "No")
    kind, numbered = (first, at(tokens, mark)) if first.index is None else (second, first)
    is_small = numbered.is_whole and not numbered.unit and numbered.value <= _MOST_PARTS
    number = int(numbered.value) if is_small else numbered.index if not numbered.is_symbol else None
    number = numbered.index if numbered.means("ordinal") else number
    if not kind.means("shaft", "group", "pairs") or not (number or len(tokens) == start + 1):
        return None, tokens
    return number, _after_brackets(tokens[mark + 1 :])


def parts_named(tokens: Tokens) -> list[tuple[str, int]]:
    """Each group or shaft that is named anywhere in a message, with its number."""
    found = []
    for place, token in enumerate(tokens):
        before, after = at(tokens, place - 1), at(tokens, place + 1 + (at(tokens, place + 1).text == "No"))
        is_small = after.is_whole and not after.unit and after.value <= _MOST_PARTS
        number = token.index or (before.index if before.means("ordinal") else None) or after.index
        number = number or (int(after.value) if is_small else None)
        kind = "group" if token.means("group") else "shaft" if token.means("shaft", "first_shaft") else None
        if kind and number:
            found.append((kind, number))
    return list(dict.fromkeys(found))


def _after_brackets(tokens: Tokens) -> Tokens:
    """A button shows the part's sizes in brackets."""
    closing = next((place for place, token in enumerate(tokens) if token.sign == ")"), -1)
    return tokens[closing + 1 :] if at(tokens, 0).sign == "(" else tokens
