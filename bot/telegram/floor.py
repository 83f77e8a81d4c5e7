"""Turns in worker threads, one at a time while they are quick: fighting for the interpreter only slows them."""

import asyncio
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

_QUICK_SECONDS = 0.01


class Floor:
    def __init__(self) -> None:
        self._taken = asyncio.Lock()

    async def run(self, job: Callable[[], T]) -> T:
        """A slow job gives up the floor and goes on beside the others."""
        async with self._taken:
            running = asyncio.get_running_loop().run_in_executor(None, job)
            await asyncio.wait([running], timeout=_QUICK_SECONDS)
        return await running
