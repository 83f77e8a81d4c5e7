"""One side of a written equation, as a tree that keeps its names and its digits as they were written."""

import math
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import TypeAlias

from lark import Lark, LarkError, Token, Tree

from engine.notation.symbols import LETTER, normalise

Node: TypeAlias = Tree[Token]

ABOUT = "≋"
"""Stands for ≈ and its like, which `normalise` would turn into =."""
MINUS_INDEX = "ǃ"
"""A letter that stands for the lowered minus of σ₋₁, so that the name stays one word."""
FUNCTIONS: dict[str, Callable[[float], float]] = {
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
    "arctg": lambda ratio: math.degrees(math.atan(ratio)),
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "tg": lambda angle: math.tan(math.radians(angle)),
    "lg": math.log10,
    "ln": math.log,
}
NAME = rf"\[?{LETTER}(?:[\w']|\.(?=\w))*(?:\([IVX]+\))?\]?"
_FUNCTION = "|".join(FUNCTIONS)
_GRAMMAR = rf"""
?start: sum
?sum: product | "-" product -> negate | ("+" | "±") product | sum "+" product -> add | sum "-" product -> subtract
?product: raised | product "*" raised -> multiply | product ("/" | ":") raised -> divide
?raised: atom | atom "^" exponent -> power
?exponent: atom | "-" atom -> negate
?atom: NUMBER "%"? -> number
     | NUMBER "°" [NUMBER "'"] -> angle
     | NAME -> name
     | "(" sum ")" -> brackets
     | "|" sum "|" -> size
     | ROOT atom -> root
     | FUNCTION atom -> function
     | EXTREME "(" sum (";" sum)+ ")" -> extreme
ROOT: /[√∛∜]/
FUNCTION.2: /(?:{_FUNCTION})(?!{LETTER})/
EXTREME.2: /m(?:ax|in)(?=\()/
NAME: /{NAME}/
NUMBER: /[0-9]+([.,][0-9]+)?/
%ignore " "
"""
ROOTS = {"√": 2, "∛": 3, "∜": 4}
_EXPONENTIAL = re.compile(r"(?<![\w.,])([0-9]+(?:[.,][0-9]+)?)[eE]\+?([-−]?[0-9]{1,2})(?!\w)")
_LONGEST = 400
# Some 300 digits make a float infinite, or too small to divide by.
_ENDLESS_NUMBER = re.compile(r"[0-9]{40}")


def plain_math(line: str) -> str:
    """As `normalise` gives it, but with ≈ and the roots kept."""
    # An arrow before another equation means "therefore".
    parted = re.sub(r"(?:[→⇒]|->|=>)(?=[^;→⇒>]*=[^>])", ";", _EXPONENTIAL.sub(r"(\1*10^(\2))", line))
    kept = re.sub("[≈~≅≃→⇒]|->|=>", ABOUT, parted).replace("⁴√", "∜").replace("³√", "∛").replace("₋", MINUS_INDEX)
    return re.sub(r"sqrt(?= ?\()", "√", normalise(kept))


@lru_cache(maxsize=4096)
def parse(plain: str) -> Node | None:
    source = re.sub(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3})*(?: \d\d0)(?![\d.,])", lambda n: n[0].replace(" ", ""), plain)
    source = re.sub(r"(?<=[\d)]) ?[xх] ?(?=[\d(])|(?<=[\w)]) х (?=[\w(])", "*", source)
    # A bracket holding one number is a characteristic, as in 3(1), and no factor.
    source = re.sub(
        rf"(?<=[\d)]) ?(?=π|[√∛∜]|(?:{_FUNCTION})(?!{LETTER}))|(?<=[\d)])(?=\([^()]*[\w°] ?[-+*/])", "*", source
    )
    if _ENDLESS_NUMBER.search(source):
        return None
    try:
        return _parser().parse(source) if 0 < len(source) <= _LONGEST else None
    except LarkError:
        return None


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


def branches(node: Node) -> list[Node]:
    return [child for child in node.children if isinstance(child, Tree)]


def terms(node: Node) -> list[Node]:
    """What a sum adds or takes away; for anything else, itself."""
    return [term for each in branches(node) for term in terms(each)] if node.data in ("add", "subtract") else [node]


def sign_of(node: Node) -> str:
    """A leaf's own text, or the sign that a root or a function starts with."""
    return str(node.children[0])


def leaves(node: Node, kind: str) -> list[Node]:
    """In the order they are written."""
    return [node] if node.data == kind else [leaf for each in branches(node) for leaf in leaves(each, kind)]


def substitutions(letters: Node, numbers: Node) -> list[tuple[str, str]]:
    """Each name of a formula with the number in its place, where the two have one shape whose order matters."""
    if letters.data == "name" and numbers.data == "number":
        return [(sign_of(letters), sign_of(numbers))]
    if letters.data != numbers.data or letters.data not in ("subtract", "divide", "power", "root", "brackets"):
        return []
    return [pair for two in zip(branches(letters), branches(numbers), strict=True) for pair in substitutions(*two)]


def number_of(written: str) -> float:
    return float(written.replace(",", "."))


def evaluate(node: Node, leaf: Callable[[Node], float]) -> float:
    """`leaf` gives the value of a number or a name. Raises `ArithmeticError` or `ValueError` where there is none."""
    if node.data in ("number", "name"):
        return math.pi if sign_of(node) in ("π", "pi") else leaf(node)
    if node.data == "angle":
        return number_of(sign_of(node)) + number_of(str(node.children[1] or 0)) / 60
    parts = [evaluate(each, leaf) for each in branches(node)]
    if node.data == "root":
        return math.pow(parts[0], 1 / ROOTS[sign_of(node)])
    if node.data == "function":
        return FUNCTIONS[sign_of(node)](parts[0])
    if node.data == "extreme":
        return max(parts) if sign_of(node) == "max" else min(parts)
    return _OPERATIONS[node.data](*parts)


_OPERATIONS: dict[str, Callable[..., float]] = {
    "add": lambda left, right: left + right,
    "subtract": lambda left, right: left - right,
    "multiply": lambda left, right: left * right,
    "divide": lambda left, right: left / right,
    "power": math.pow,
    "negate": lambda value: -value,
    "brackets": lambda value: value,
    "size": abs,
}
