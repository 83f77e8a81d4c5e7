"""One worker per account: a student's items go in order, and nobody waits for anybody else."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Iterator

log = logging.getLogger(__name__)


def growing_pauses() -> Iterator[float]:
    pause = 0.25
    while True:
        yield pause
        pause = min(2 * pause, 30)


class Lanes:
    def __init__(self, advance: Callable[[str], Awaitable[bool]]) -> None:
        """`advance` deals with what is stored for an account, and returns whether it knows of more."""
        self._advance = advance
        self._workers: dict[str, asyncio.Task[None]] = {}
        self._woken: set[str] = set()

    def wake(self, account: str) -> None:
        self._woken.add(account)
        if account not in self._workers:
            self._workers[account] = asyncio.create_task(self._work(account))

    async def close(self, patience: float) -> None:
        """What is not done in time stays stored for the next start."""
        if workers := list(self._workers.values()):
            await asyncio.wait(workers, timeout=patience)
            for worker in workers:
                worker.cancel()
            await asyncio.gather(*workers, return_exceptions=True)

    async def _work(self, account: str) -> None:
        pauses = growing_pauses()
        while account in self._woken:
            self._woken.discard(account)
            try:
                if await self._advance(account):
                    self._woken.add(account)
                    pauses = growing_pauses()
            except Exception as error:
                # The type alone: a network error's text may hold the token.
                log.warning("will retry after %s", type(error).__name__)
                self._woken.add(account)
                await asyncio.sleep(next(pauses))
        del self._workers[account]
