"""What the commands share: exit statuses, and failing with one clear line."""

from engine.text import Text

DONE, IMPOSSIBLE, UNREADABLE = 0, 1, 2


class CommandError(Exception):
    def __init__(self, line: Text, status: int = IMPOSSIBLE) -> None:
        super().__init__(line.key)
        self.line, self.status = line, status
