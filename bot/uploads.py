"""The first look at a file that someone has sent: its size, whether it is an archive, and its encoding.

Also the process, capped in time and memory, in which a file of a complex format is read.
"""

import io
import multiprocessing
import signal
import sys
import threading
import zipfile
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TypeVar

from content.files import decode
from content.homework import homework
from content.tables import limits
from engine.findings import UnreadableError

T = TypeVar("T")

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_CODE_PAGES = ("cp1251", "koi8_u", "cp866")
_COMMON_LETTERS = set("оеаинтсрвлкі")
_MEGABYTE = 10**6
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
        ["bot.documents.reading", "bot.documents.word_reading", "bot.classes.sheets", "pypdf", "openpyxl"]
    )


def too_large() -> UnreadableError:
    return UnreadableError("file.too_large", megabytes=limits().typed.file_bytes / _MEGABYTE)


def is_archive(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def checked_archive(content: bytes) -> bytes:
    """By the declared sizes. zipfile unpacks an entry before it notices a false one, so read it with `read_apart`."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError) as error:
        raise UnreadableError("file.broken") from error
    if unpacked > limits().typed.unpacked_bytes:
        raise UnreadableError("file.unpacks_too_large", megabytes=limits().typed.unpacked_bytes / _MEGABYTE)
    return content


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
    with suppress(MemoryError):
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


def decoded_text(content: bytes) -> str:
    if content.startswith(_OLD_OFFICE):
        raise UnreadableError("file.old_office")
    text = _decoded(content)
    if "\0" in text:
        raise UnreadableError("file.not_text")
    return text


def _decoded(content: bytes) -> str:
    # With no byte-order mark, UTF-16 shows by its high bytes: 0 for Latin, 4 for Cyrillic.
    for encoding, high in (("utf-16-le", content[1:200:2]), ("utf-16-be", content[0:200:2])):
        if high and sum(byte in (0, 4) for byte in high) > 0.7 * len(high):
            with suppress(UnicodeDecodeError):
                return content.decode(encoding).removeprefix("\ufeff")
    with suppress(UnicodeDecodeError):
        return decode(content)
    # A wrong code page turns the commonest letters into rare ones. Windows-1251 is the likeliest, and wins a near tie.
    readings = [content.decode(page, errors="replace") for page in _CODE_PAGES]
    counts = [sum(letter in _COMMON_LETTERS for letter in text[:20_000].lower()) for text in readings]
    return readings[0 if counts[0] >= 0.85 * max(counts) else counts.index(max(counts))]
