"""Arithmetic by a small grammar. Typed text never reaches `eval` or sympy's own parsers."""

import re
from fractions import Fraction
from functools import cache

import sympy
from lark import Lark, LarkError, Token, Transformer, v_args

from content.limits import limits
from content.vocabulary import vocabulary
from engine.findings import UnreadableError
from engine.notation.symbols import any_word
from engine.text import quote

_GRAMMAR = r"""
?sum: product | sum "+" product -> add | sum "-" product -> subtract
?product: signed | product "*" signed -> multiply | product ("/" | ":" | "÷") signed -> divide
?signed: raised | "-" signed -> negate | ("+" | "±") signed
?raised: atom | atom "^" signed -> raise_to
?atom: NUMBER -> number
     | NUMBER "°" [NUMBER "'"] -> angle
     | "φ" -> phi
     | "(" sum ")"
     | ("√" | "sqrt") atom -> root
     | "lg" atom -> logarithm
     | ("π" | "pi") -> pi
     | TRIGONOMETRIC atom -> trigonometric
TRIGONOMETRIC: "sin" | "cos" | "tg" | "tan"
NUMBER: /(\d+(\.\d+)?|\.\d+)([eE][-+]?\d+)?/
%ignore /\s+/
"""
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3})+(?!\d)")
# Nearly every number typed, and one that needs neither the grammar nor a check of its size.
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,6}(?:[.,][0-9]{1,6})?")
_EXACT_BITS = 512
_DIGITS = 20


def evaluate(plain: str, *, phi: float | None = None, largest: float | None = None) -> Fraction:
    """The value of normalised text; exact unless a root, a logarithm or a very long fraction is involved."""
    if len(plain) > limits().typed.expression_chars:
        raise UnreadableError("read.too_long", limit=limits().typed.expression_chars)
    if _PLAIN_NUMBER.fullmatch(plain):
        return Fraction(plain.replace(",", "."))
    source = _SPACED_THOUSANDS.sub(lambda match: match[0].replace(" ", ""), plain).replace(",", ".")
    source = re.sub(r"(?<=[\d)])\s*[xXхХ]\s*(?=[\d(])", "*", source)
    source = re.sub(any_word(vocabulary().phi), "φ", source)
    source = re.sub(r"(?<=[\d)]) ?(?=π|pi|sin|cos|tg|tan)", "*", source)
    try:
        value = sympy.Rational(
            _Arithmetic(phi, largest or limits().typed.largest_number).transform(_parser().parse(source))
        )
    except LarkError as error:
        cause = getattr(error, "orig_exc", None)
        raise cause if isinstance(cause, UnreadableError) else not_a_number(plain) from error
    return Fraction(value.p, value.q)


def not_a_number(plain: str) -> UnreadableError:
    return UnreadableError("read.not_a_number", typed=quote(plain))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sum", parser="lalr")


@v_args(inline=True)
class _Arithmetic(Transformer[Token, sympy.Expr]):
    def __init__(self, phi: float | None, largest: float) -> None:
        super().__init__()
        self._phi, self._largest = phi, largest

    def _too_large(self) -> UnreadableError:
        return UnreadableError("read.too_large", limit=self._largest)

    def _bounded(self, value: sympy.Expr) -> sympy.Expr:
        if not value.is_real:
            raise UnreadableError("read.undefined")
        if abs(value) > self._largest or 0 < abs(value) < 1 / self._largest:
            raise self._too_large()
        return value if value.is_Rational and value.q.bit_length() <= _EXACT_BITS else value.evalf(_DIGITS)

    def number(self, token: Token) -> sympy.Expr:
        if abs(int(token.lower().partition("e")[2] or 0)) > limits().typed.largest_exponent:
            raise self._too_large()
        return self._bounded(sympy.Rational(*Fraction(token).as_integer_ratio()))

    def angle(self, degrees: Token, minutes: Token | None) -> sympy.Expr:
        return self.number(degrees) + (self.number(minutes) / 60 if minutes else 0)

    def phi(self) -> sympy.Expr:
        if self._phi is None:
            raise not_a_number("φ")
        return sympy.Rational(*Fraction(str(self._phi)).as_integer_ratio())

    def add(self, left: sympy.Expr, right: sympy.Expr) -> sympy.Expr:
        return self._bounded(left + right)

    def subtract(self, left: sympy.Expr, right: sympy.Expr) -> sympy.Expr:
        return self._bounded(left - right)

    def multiply(self, left: sympy.Expr, right: sympy.Expr) -> sympy.Expr:
        return self._bounded(left * right)

    def divide(self, left: sympy.Expr, right: sympy.Expr) -> sympy.Expr:
        if right.is_zero:
            raise UnreadableError("read.undefined")
        return self._bounded(left / right)

    def negate(self, value: sympy.Expr) -> sympy.Expr:
        return -value

    def raise_to(self, base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
        if abs(exponent) > limits().typed.largest_exponent:
            raise self._too_large()
        # An exact root would make sympy factorise the base.
        return self._bounded(base**exponent if exponent.is_Integer else base.evalf(_DIGITS) ** exponent.evalf(_DIGITS))

    def root(self, value: sympy.Expr) -> sympy.Expr:
        return self.raise_to(value, sympy.S.Half)

    def pi(self) -> sympy.Expr:
        return sympy.pi.evalf(_DIGITS)

    def trigonometric(self, name: Token, degrees: sympy.Expr) -> sympy.Expr:
        """sin 30° stays exact."""
        function = {"sin": sympy.sin, "cos": sympy.cos}.get(name, sympy.tan)
        angle = degrees if degrees.is_Integer and degrees % 15 == 0 else degrees.evalf(_DIGITS)
        value = function(angle * sympy.pi / 180)
        return self._bounded(value if value.is_Rational else value.evalf(_DIGITS))

    def logarithm(self, value: sympy.Expr) -> sympy.Expr:
        return self._bounded((sympy.log(value.evalf(_DIGITS)) / sympy.log(10)).evalf(_DIGITS))
