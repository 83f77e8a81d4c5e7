"""Turns in worker threads, one after another while they are quick: fighting for the interpreter only slows them."""

import asyncio
import time
from collections import deque
from collections.abc import Awaitable, Callable
from concurrent import futures
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")

# Turns run faster back to back, and those of one shift share a wait for the disk.
_SHIFT_SECONDS = 0.04
_QUICK_SECONDS = 0.008
_SLOW_AT_ONCE = 64


class Floor:
    def __init__(self) -> None:
        self._threads = futures.ThreadPoolExecutor(_SLOW_AT_ONCE)
        self._queue: deque[tuple[Callable[[], Any], asyncio.Future[Any]]] = deque()
        self._done: deque[tuple[asyncio.Future[Any], Any, Exception | None]] = deque()
        self._foreman: asyncio.Task[None] | None = None
        self._job_began = 0.0

    def run(self, job: Callable[[], T], *, first: bool = False) -> Awaitable[T]:
        outcome: asyncio.Future[T] = asyncio.get_running_loop().create_future()
        (self._queue.appendleft if first else self._queue.append)((job, outcome))
        if self._foreman is None or self._foreman.done():
            self._foreman = asyncio.create_task(self._give_shifts())
        return outcome

    async def close(self) -> None:
        """Waits for the jobs that are already in threads."""
        with suppress(IndexError):
            while True:
                self._queue.pop()[1].cancel()
        await asyncio.to_thread(self._threads.shutdown)

    async def _give_shifts(self) -> None:
        """Even the event loop stands aside for a shift. A slow job keeps its thread, and the rest get another."""
        while self._queue:
            self._job_began, shift = time.monotonic(), self._threads.submit(self._work_a_shift)
            while not shift.done() and (patience := self._job_began + _QUICK_SECONDS - time.monotonic()) > 0:
                futures.wait([shift], patience)
            if not shift.done():
                asyncio.wrap_future(shift).add_done_callback(lambda _: self._hand_over())
            self._hand_over()
            await asyncio.sleep(0)

    def _work_a_shift(self) -> None:
        end = time.monotonic() + _SHIFT_SECONDS
        while (now := time.monotonic()) < end:
            try:
                job, outcome = self._queue.popleft()
            except IndexError:
                return
            self._job_began = now
            try:
                self._done.append((outcome, job(), None))
            except Exception as error:
                self._done.append((outcome, None, error))

    def _hand_over(self) -> None:
        while self._done:
            outcome, result, error = self._done.popleft()
            if outcome.cancelled():
                continue
            if error:
                outcome.set_exception(error)
            else:
                outcome.set_result(result)
