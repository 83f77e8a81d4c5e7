"""A student's question, reduced to what a lesson needs to answer it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Asked:
    numbers: tuple[float, ...] = ()
    """The values in the question, without ordinals. 1/4 is 0.25, and 3 % is 3."""
    senses: frozenset[str] = frozenset()
    """The subjects that its words name, such as `teeth` or `tolerance`."""
    sizes: tuple[tuple[int, ...], ...] = ()
    """Products such as 3×2×2."""
    symbols: tuple[str, ...] = ()
    """The keys of the words that may be symbols."""
    is_about_a_term: bool = False
    """Whether it asks what something is, and not why."""

    def names(self, *senses: str) -> bool:
        return not self.senses.isdisjoint(senses)
