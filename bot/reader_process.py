"""The process, capped in time and memory, in which a file of a complex format is read."""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TypeVar

from content.homework import homework
from engine.findings import UnreadableError

T = TypeVar("T")

# A busy machine gives a reader only a share of a core.
_CLOCK_TO_CPU = 8
_START_SECONDS = 5
_READERS = threading.BoundedSemaphore(homework().limits.readers)

if sys.platform == "win32":
    _PROCESSES = multiprocessing.get_context("spawn")
else:
    # A plain fork is unsafe among threads. The server imports the readers once, so that each starts at once.
    _PROCESSES = multiprocessing.get_context("forkserver")
    _PROCESSES.set_forkserver_preload(
        ["bot.documents.word_reading", "pypdf", "bot.classes.question_files.reading"]
        + [f"bot.classes.tables.{each}" for each in ("reading", "docx", "ods", "xls", "xlsx")]
    )


def too_complex() -> UnreadableError:
    return UnreadableError("file.too_complex")


def read_apart(read: Callable[[bytes], T], content: bytes) -> T:
    """In a process of its own: a small file has more ways to keep a library busy than could be checked for.

    `read` must bound the size of what it returns.
    """
    most = homework().limits
    ours, theirs = _PROCESSES.Pipe(duplex=False)
    arguments = (read, content, theirs, most.reading_seconds, most.reading_bytes)
    process = _PROCESSES.Process(target=_read_capped, args=arguments, daemon=True)
    with _READERS, ours:
        with theirs:
            process.start()
        outcome: T | Exception = too_complex()
        try:
            with suppress(EOFError, OSError):  # it has met a cap
                if ours.poll(_START_SECONDS + _CLOCK_TO_CPU * most.reading_seconds):
                    outcome = ours.recv()
        finally:
            if process.is_alive():
                process.kill()
            process.join()
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def _read_capped(read: Callable[[bytes], object], content: bytes, pipe: Connection, seconds: float, room: int) -> None:
    _cap(seconds, room)
    # Ctrl+C is for the server, and a killed server leaves nobody to tell.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(MemoryError, BrokenPipeError):
        try:
            pipe.send(read(content))
        except Exception as error:
            pipe.send(too_complex() if _is_out_of_memory(error) else error)


def _is_out_of_memory(error: BaseException | None) -> bool:
    """The XML parser tells it in words."""
    return error is not None and (
        isinstance(error, MemoryError) or str(error).startswith("out of memory") or _is_out_of_memory(error.__cause__)
    )


def _cap(seconds: float, room: int) -> None:
    """Memory is capped on Linux alone, and Windows has only the parent's clock."""
    if sys.platform != "win32":
        # Left unhandled, the signal ends the process even inside a library's C code.
        signal.signal(signal.SIGPROF, signal.SIG_DFL)
        signal.setitimer(signal.ITIMER_PROF, seconds)
    if sys.platform == "linux":
        import resource

        with suppress(OSError, ValueError):  # no /proc, or a lower limit already
            mapped = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
            resource.setrlimit(resource.RLIMIT_AS, (mapped + room, mapped + room))
