"""Something in a paper that may be an answer to a step."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Candidate:
    typed: str
    lines: tuple[int, ...]
    """Of each item, or one for the whole."""
    sure: bool = True
    """Whether it is certainly meant as this answer, so that it may be called wrong."""
