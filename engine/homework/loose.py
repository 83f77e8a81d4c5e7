"""What else an expression may mean, written as loosely as people write by hand."""

import re
from collections.abc import Iterator
from itertools import accumulate, islice

from engine.notation.symbols import DECIMAL
from engine.notation.written import number_of

_FACTOR = r"(?:[\w.,]+|\([^()]*\))(?:\^\(?-?[\d.,]+\)?)?"
_DIVISOR = re.compile(rf"/ ?({_FACTOR}(?: ?\* ?{_FACTOR})+)")
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d,])")
_SPAN_OF_FACTORS = re.compile(rf"\(({DECIMAL}) ?- ?({DECIMAL})\) ?[*(]")
_FLAT_STRUCTURE = re.compile(r"[2-4]\d\d?(?: ?[*xх] ?[2-4]\d\d?)+")
_NARROWEST_SPAN = 1.1
_MOST_STROKES, _MOST_FRACTIONS = 2, 24
_REWRITES = (
    # An exponent without its brackets, and a third as a decimal.
    (r"\^(\d\d? ?[-/] ?\d\d?|\([^()]*\) ?\* ?\d\d?)(?![.,]?\d)", r"^(\1)"),
    (r"\^\(?0[.,]33+\)?", "^(1/3)"),
    # A root's index on the line, and a root whose bar ran on.
    (rf"(?<![\d.,])({DECIMAL}) ?√ ?(.+)", r"(\2)^(1/\1)"),
    (r"([√∛∜]) ?([^( ].*)", r"\1(\2)"),
    # A raised digit that was pasted as a plain one.
    (r"(?<![\d.,^])10([2-9])(?![.,]?\d)", r"10^\1"),
    # Per cent as a share, and as a share of what stands before it.
    (rf"({DECIMAL}) ?%", r"(\1/100)"),
    (rf"([-+]) ?({DECIMAL}) ?%", r"*(1\1\2/100)"),
    # A torque in N·m under a cube root gives centimetres.
    (r"^(?!.*(?:000|10\^))(.*∛.*)", r"10*(\1)"),
)


def other_meanings(plain: str, *, starts_a_statement: bool) -> Iterator[str]:
    if not re.fullmatch(DECIMAL, plain):
        for reading in dict.fromkeys([plain, _DIVISOR.sub(r"/(\1)", plain)]):
            yield reading
            yield from (re.sub(pattern, rewritten, reading) for pattern, rewritten in _REWRITES)
        yield from islice(_fractions(plain), _MOST_FRACTIONS)
        # Of a reaction or a deviation, often only the size is kept.
        yield f"-({plain})"
    if "," not in (whole := _THOUSANDS.sub(r"\1\2", plain)):
        yield whole
    if _FLAT_STRUCTURE.fullmatch(plain):
        yield re.sub(r"(?<=\d)\d", "", plain)
    if ":" in plain:
        yield "/".join(f"({part})" for part in plain.split(":"))
    if starts_a_statement:
        # A list's dash, or the one in «Группа 1 – 24 + 48».
        yield re.sub(r"^(?:\d{1,2} )?- ", "", plain)


def starts_with_a_span(plain: str) -> bool:
    """As `(6-10)·m` does, whose dash is no minus."""
    span = _SPAN_OF_FACTORS.match(plain)
    return span is not None and 0 < _NARROWEST_SPAN * number_of(span[1]) <= number_of(span[2])


def _fractions(plain: str) -> Iterator[str]:
    """A two-storey fraction copied onto one line: its bar may have covered more on either side of the stroke."""
    depths = list(accumulate((char == "(") - (char == ")") for char in plain))
    signs = [at for at, char in enumerate(plain) if char in "+-*/" and not depths[at]]
    # One who brackets a fraction's sums would have bracketed them all.
    brackets_sums = bool(re.search(r"\) ?/|/ ?\(", plain))
    strokes = [at for at in signs if plain[at] == "/"]
    # More are a chain of pairs, where one of so many guesses would fit a real slip.
    for stroke in strokes if len(strokes) <= _MOST_STROKES else ():
        above = plain[:stroke]
        for end in (*(at for at in signs if at > stroke), len(plain)):
            below = f"/({plain[stroke + 1 : end]}){plain[end:]}"
            yield from (above + below, *([] if brackets_sums else [f"({above}){below}"]))
            if brackets_sums and plain[end : end + 1] != "*":
                break
