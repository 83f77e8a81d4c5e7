"""One input run under a cap on CPU time and memory. Linux only, and only in the main thread."""

import resource
import signal
import time
import traceback
from contextlib import contextmanager
from pathlib import Path

from engine.findings import UnreadableError

MEGABYTES = 300
ROOT = Path(__file__).parents[2]


class OutOfTime(BaseException):
    """No `Exception`, or the readers would take it for a broken file."""


class OutOfMemory(BaseException):
    pass


def attempt(action, seconds):
    """What went wrong, if anything, and the time taken: by the clock, to count a reader's own process too."""
    start, fault = time.monotonic(), None
    try:
        with _capped(seconds):
            action()
    except UnreadableError as error:
        if isinstance(error.__cause__, MemoryError):
            fault = f"MemoryError at {_place(error.__cause__)}"
    except (Exception, OutOfTime, OutOfMemory) as error:
        fault = f"{type(error).__name__} at {_place(error)}"
    return fault, time.monotonic() - start


@contextmanager
def _capped(seconds):
    """A timer watches both caps. The limits lie further out: at a limit on memory, CPython 3.11 may spin for ever."""
    if seconds is None:
        yield
        return
    (mapped, held), start = _memory(), time.process_time()

    def watch(*_):
        if time.process_time() - start > seconds:
            raise OutOfTime
        if _memory()[1] - held > MEGABYTES * 10**6:
            raise OutOfMemory

    backstops = {resource.RLIMIT_AS: mapped + 3 * MEGABYTES * 10**6, resource.RLIMIT_CPU: int(start + seconds) + 20}
    before = {kind: resource.getrlimit(kind) for kind in backstops}
    handler = signal.signal(signal.SIGPROF, watch)
    for kind, most in backstops.items():
        resource.setrlimit(kind, (most, before[kind][1]))
    signal.setitimer(signal.ITIMER_PROF, 0.05, 0.05)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, handler)
        for kind, own in before.items():
            resource.setrlimit(kind, own)


def _memory():
    """Bytes mapped, and bytes resident."""
    return [int(pages) * resource.getpagesize() for pages in Path("/proc/self/statm").read_text().split()[:2]]


def _place(error):
    """The innermost lines of the product."""
    frames = [(Path(each.filename), each.lineno) for each in traceback.extract_tb(error.__traceback__)]
    own = [
        f"{path.relative_to(ROOT)}:{line}"
        for path, line in frames
        if any(path.is_relative_to(ROOT / package) for package in ("bot", "engine", "content"))
    ]
    return " < ".join(own[:-3:-1]) or repr(error)[:200]
