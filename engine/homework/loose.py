"""What else an expression may mean, written as loosely as people write by hand."""

import re
from collections.abc import Iterator

_FACTOR = r"(?:[\w.,]+|\([^()]*\))(?:\^\(?[\d-]+\)?)?"
_DIVISOR = re.compile(rf"/ ?({_FACTOR}(?: ?\* ?{_FACTOR})+)")
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d,])")


def other_meanings(plain: str, *, starts_a_statement: bool) -> Iterator[str]:
    yield _DIVISOR.sub(r"/(\1)", plain)
    if "," not in (whole := _THOUSANDS.sub(r"\1\2", plain)):
        yield whole
    if ":" in plain:
        yield "/".join(f"({part})" for part in plain.split(":"))
    if starts_a_statement:
        # A list's dash, or the one in «Группа 1 – 24 + 48».
        yield re.sub(r"^(?:\d{1,2} )?- ", "", plain)
