"""Turns in worker threads, one at a time while they are quick: fighting for the interpreter only slows them."""

import asyncio
from collections.abc import Callable
from concurrent import futures
from typing import TypeVar

T = TypeVar("T")

_QUICK_SECONDS = 0.008
_SLOW_AT_ONCE = 64


class Floor:
    def __init__(self) -> None:
        self._taken, self._threads = asyncio.Lock(), futures.ThreadPoolExecutor(_SLOW_AT_ONCE)

    async def run(self, job: Callable[[], T]) -> T:
        """Even the event loop stands aside for a moment. A job that outlasts it goes on beside the others."""
        async with self._taken:
            await asyncio.sleep(0)
            running = self._threads.submit(job)
            futures.wait([running], _QUICK_SECONDS)
        return running.result() if running.done() else await asyncio.wrap_future(running)

    def close(self) -> None:
        self._threads.shutdown()
