"""Turns in worker threads, one after another while they are quick: fighting for the interpreter only slows them."""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from concurrent import futures
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")

_SHIFT_SECONDS = 0.02
_QUICK_SECONDS = 0.008
_SLOW_AT_ONCE = 64


class Floor:
    def __init__(self) -> None:
        self._threads = futures.ThreadPoolExecutor(_SLOW_AT_ONCE)
        self._queue: deque[tuple[Callable[[], Any], futures.Future[Any]]] = deque()
        self._foreman: asyncio.Task[None] | None = None

    async def run(self, job: Callable[[], T]) -> T:
        outcome: futures.Future[T] = futures.Future()
        self._queue.append((job, outcome))
        if self._foreman is None or self._foreman.done():
            self._foreman = asyncio.create_task(self._give_shifts())
        return await asyncio.wrap_future(outcome)

    def close(self) -> None:
        self._threads.shutdown()

    async def _give_shifts(self) -> None:
        while self._queue:
            shift = self._threads.submit(self._work_until, time.monotonic() + _SHIFT_SECONDS)
            futures.wait([shift], _SHIFT_SECONDS + _QUICK_SECONDS)
            await asyncio.sleep(0)

    def _work_until(self, end: float) -> None:
        with suppress(IndexError):
            while time.monotonic() < end:
                job, outcome = self._queue.popleft()
                if outcome.set_running_or_notify_cancel():
                    try:
                        outcome.set_result(job())
                    except Exception as error:
                        outcome.set_exception(error)
