"""Pictures as PNG files: drawn once, and in a server never in the process that talks to students."""

import asyncio
import hashlib
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache, partial
from pathlib import Path
from typing import TypeVar

from pydantic import TypeAdapter

import engine
from bot.documents.bundle import made_from
from bot.tutor.messages import Document
from content.catalog import templates
from engine.pictures import Picture

T = TypeVar("T")

_PICTURE: TypeAdapter[Picture] = TypeAdapter(Picture)


def draw_to(path: Path, picture: Picture, language: str) -> Path:
    from engine.drawing.render import draw  # loads matplotlib, which most commands never need

    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(f".{os.getpid()}.part")
    unfinished.write_bytes(draw(picture, language).png())
    return unfinished.replace(path)


class Gallery:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._pool: ProcessPoolExecutor | None = None

    def draw_here(self, picture: Picture, language: str) -> Path:
        path = self._path(picture, language)
        return path if path.exists() else draw_to(path, picture, language)

    async def draw(self, picture: Picture, language: str) -> Path:
        path = self._path(picture, language)
        if path.exists():
            return path
        return await self._in_pool(partial(draw_to, path, picture, language))

    async def make(self, document: Document, stored: bytes) -> bytes:
        return await self._in_pool(partial(made_from, stored, document.name)) if document.is_a_report else stored

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    async def _in_pool(self, job: Callable[[], T]) -> T:
        try:
            return await self._try_in_pool(job)
        except BrokenProcessPool:
            return await self._try_in_pool(job)

    async def _try_in_pool(self, job: Callable[[], T]) -> T:
        # Threads would not help: matplotlib draws under one global lock.
        pool = self._pool = self._pool or ProcessPoolExecutor(2, multiprocessing.get_context("spawn"), _follow_parent)
        try:
            return await asyncio.get_running_loop().run_in_executor(pool, job)
        except BrokenProcessPool:
            if self._pool is pool:
                self._pool = None
            raise

    def _path(self, picture: Picture, language: str) -> Path:
        digest = hashlib.sha256(_style(language) + _PICTURE.dump_json(picture)).hexdigest()
        return self._folder / f"{picture.kind}-{digest[:24]}.png"


@cache
def _style(language: str) -> bytes:
    """Changes when the drawing code or its words do, so that an upgrade never serves an old picture."""
    code = b"".join(path.read_bytes() for path in sorted((Path(engine.__file__).parent / "drawing").glob("*.py")))
    words = [template for key, template in templates(language).items() if key.startswith("picture.")]
    return hashlib.sha256(code + "".join(words).encode()).digest()


def _follow_parent() -> None:
    """A worker leaves Ctrl+C to the server, and does not outlive a killed one."""

    def leave_with(parent: multiprocessing.process.BaseProcess) -> None:
        parent.join()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with, args=(multiprocessing.parent_process(),), daemon=True).start()
