from datetime import UTC, datetime, timedelta


class Clock:
    """Stands at noon in Moscow on a Monday until it is moved."""

    def __init__(self):
        self.now = datetime(2027, 3, 1, 9, tzinfo=UTC)

    def __call__(self):
        return self.now

    def advance(self, **span):
        self.now += timedelta(**span)
