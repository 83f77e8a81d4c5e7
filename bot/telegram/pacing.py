"""Keeping inside Telegram's flood limits, with answers ahead of broadcasts."""

import asyncio
from collections import deque

from content.limits import SendingLimits


class Pacer:
    def __init__(self, limits: SendingLimits) -> None:
        self._limits = limits
        self._rested_at: dict[str, float] = {}
        """When each chat has its whole burst again."""
        self._answers: deque[asyncio.Future[None]] = deque()
        self._broadcasts: deque[asyncio.Future[None]] = deque()
        self._is_free = True

    async def wait(self, account: str, *, is_an_answer: bool) -> None:
        """Returns when one message may go. A chat waits for one message at a time."""
        loop, gap = asyncio.get_running_loop(), 1 / self._limits.chat_per_second
        rested_at = self._rested_at.get(account, 0)
        await asyncio.sleep(rested_at - (self._limits.chat_burst - 1) * gap - loop.time())
        place = loop.create_future()
        (self._answers if is_an_answer else self._broadcasts).append(place)
        if self._is_free:
            self._admit()
        await place
        self._rested_at[account] = max(rested_at, loop.time()) + gap

    def _admit(self) -> None:
        while queue := self._answers or self._broadcasts:
            if not (place := queue.popleft()).cancelled():
                place.set_result(None)
                self._is_free = False
                asyncio.get_running_loop().call_later(1 / self._limits.per_second, self._admit)
                return
        self._is_free = True
