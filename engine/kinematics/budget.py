"""A bound on a search's work. It counts partial drives, not seconds, so that every machine gives the same answer."""

from content.limits import limits


class Budget:
    def __init__(self, extensions: int | None = None, *, part_of: "Budget | None" = None) -> None:
        self._left = limits().search.extensions if extensions is None else extensions
        self._whole = part_of

    def share(self, part: float) -> "Budget":
        """So much of what is left, for one attempt of several; what the attempt does not use stays here."""
        return Budget(round(self._left * part), part_of=self)

    def spend(self, extensions: int) -> None:
        self._left -= extensions
        if self._whole:
            self._whole.spend(extensions)

    @property
    def spent(self) -> bool:
        """Once it is, finding nothing proves nothing."""
        return self._left <= 0
