"""Telling what a dash, a colon or a small word stands for, from its neighbours."""

from dataclasses import replace
from fractions import Fraction
from itertools import takewhile

from content.limits import limits
from engine.notation.token import BY, LINK, SPAN, Token, Tokens, at, written
from engine.notation.units import unit_kinds

_IN_A_FORMULA = ("+", "-", "*", "/", "^", "=", "(")


def with_operators(tokens: Tokens) -> list[Token]:
    found: list[Token] = []
    starts = [place for place, token in enumerate(tokens) if at(tokens, place - 1).text in ("", "\n")]
    bullets = [place for place in starts if tokens[place].sign in ("-", "*") and at(tokens, place + 1).spaced]
    for place, token in enumerate(tokens):
        sign = LINK if place in bullets and len(bullets) > 1 else _sign_of(tokens, place)
        if at(tokens, place - 1).sign == "-" and at(tokens, place - 1).text.isalpha() and not _subtracts(tokens, place):
            token = replace(token, spaced=False, text=f" {token.text}")  # «минус 2» is −2
        if token.sign == "/" and token.text[0].isalpha() and not _is_an_operand(at(tokens, place - 1)):
            token, sign = Token("word", token.text, token.spaced, stem=token.text, senses=frozenset({"divisions"})), ""
        found.append(token if sign == token.sign else Token("sign", token.text, token.spaced, sign=sign))
    return _without_root_words(_without_power_words(found))


def _is_an_operand(token: Token) -> bool:
    """«Поделить на 28» after anything else is said of a circle."""
    return (
        token.is_number or token.sign == ")" or (token.is_symbol and (not token.senses or token.means("least", "most")))
    )


def _subtracts(tokens: Tokens, place: int) -> bool:
    """A row of negative exponents has only small numbers."""
    return at(tokens, place - 2).value > limits().typed.list_items


def _sign_of(tokens: Tokens, place: int) -> str:
    token, before, after = (at(tokens, place + step) for step in (0, -1, 1))
    between_numbers = before.is_number and after.is_number
    if token.means("multiplied") and (before.is_number or before.sign == ")") and after.is_number:
        return "*"
    if between_numbers and token.kind == "word" and _are_alike(before, after):
        opening = at(tokens, place - 2)
        is_between = token.means("and") and (opening.text.lower() == "between" or _is_a_range_of(tokens, place - 2))
        if token.means("upto") or is_between or (token.means("through") and opening.means("since")):
            return SPAN
        if token.means("by") and (after.unit or not before.unit):
            return BY
    if token.sign in ("/", "-") and between_numbers and not _are_alike(before, after):
        return ","  # as in `5.5kW/1450rpm`
    if before.kind == "word" and after.is_number and (token.sign == SPAN or (token.sign == "." and token.spaced)):
        return LINK  # dots that lead to a value
    if between_numbers and token.means("drives"):
        return BY
    if token.sign == ":" and _ends_a_formula(tokens, place):
        return "="
    if token.sign == ":":
        divides = (before.is_number or before.sign == ")") and (
            after.is_number or after.sign == "(" or after.stem == "φ"
        )
        return "/" if divides and token.spaced == after.spaced else LINK
    return LINK if token.text in ("-", "--") and _is_a_dash(tokens, place) else token.sign


def _ends_a_formula(tokens: Tokens, place: int) -> bool:
    """The colon of `T = 9550N/n: 36,3; 49,6` leads to the formula's results."""
    after = at(tokens, place + 1)
    if tokens[place].spaced or not after.spaced or not (after.is_number or after.sign == "-"):
        return False
    formula = list(takewhile(_may_be_in_a_formula, reversed(tokens[:place])))
    is_named = at(tokens, place - len(formula) - 1).sign == "="
    has_a_symbol = any(each.kind == "word" for each in formula)
    return is_named and has_a_symbol and any(each.sign in ("*", "/", "^", "+") for each in formula)


def _may_be_in_a_formula(token: Token) -> bool:
    return token.is_number or token.is_symbol or token.sign not in ("", "=", ",", ";", ":", ".", "\n")


def _is_a_range_of(tokens: Tokens, place: int) -> bool:
    return at(tokens, place).means("filler") and at(tokens, place - 1).means("range")


def _are_alike(one: Token, other: Token) -> bool:
    if one.unit and other.unit:
        return bool(unit_kinds(one.unit) & unit_kinds(other.unit))
    return not one.is_in("power") or other.value < 100


def _is_a_dash(tokens: Tokens, place: int) -> bool:
    """And not a minus: `n1 - 63`, `8 - подходит`."""
    far, before, token, after, beyond = (at(tokens, place + step) for step in range(-2, 3))
    if before.kind in ("word", "place", "name", "unit"):
        in_formula = before.is_symbol and (far.sign in _IN_A_FORMULA or (after.is_symbol and beyond.sign in ("=", ")")))
        return not in_formula and (after.spaced or not token.spaced)
    if after.kind in ("word", "place", "name"):
        return after.spaced and beyond.sign not in ("*", "/", "^", ")") and (beyond.sign != "=" or not before.is_number)
    return False


def _without_power_words(tokens: list[Token]) -> list[Token]:
    """«В кубе», «в четвёртой степени» and "to the 5th" raise what stands before them."""
    for place in reversed(range(1, len(tokens))):
        base, token = tokens[place - 1], at(tokens, place)
        length, exponent = 1, 2 if token.means("squared") else 3 if token.means("cubed") else None
        if token.means("at", "upto"):
            length = 2 + at(tokens, place + 1).means("filler")
            has_a_noun = at(tokens, place + length).means("degree", "power")
            is_bare = at(tokens, place + length - 1).means("ordinal") and not at(tokens, place + length).means("item")
            is_a_ratio = is_bare and 1 < base.value < 2 and not base.unit
            exponent = (
                at(tokens, place + length - 1).index
                if has_a_noun or is_a_ratio or (length == 3 and token.means("upto"))
                else None
            )
            length += has_a_noun
        if exponent and (base.is_number or base.sign == ")" or base.means("phi")):
            number = Token("number", written(tokens[place : place + length]), token.spaced, value=Fraction(exponent))
            tokens[place : place + length] = [Token("sign", "", sign="^"), number]
    return tokens


def _without_root_words(tokens: list[Token]) -> list[Token]:
    """«Корень из 2» is √2."""
    for place in reversed(range(len(tokens))):
        token, length = tokens[place], 2 if at(tokens, place + 1).means("filler") else 1
        if token.means("root") and at(tokens, place + length).is_number and at(tokens, place - 1).kind != "place":
            tokens[place : place + length] = [Token("sign", written(tokens[place : place + length]), token.spaced, "√")]
    return tokens
