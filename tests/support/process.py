"""The real command in its own process."""

import asyncio
import os
import subprocess
import sys
from contextlib import asynccontextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "bot"]
PATIENCE = 60


def environment(**settings):
    return {
        **os.environ,
        "PYTHONPATH": str(ROOT),
        **{f"GEARBOX_{name.upper()}": str(value) for name, value in settings.items()},
    }


def run(*arguments, typed=b"", **settings):
    done = subprocess.run(
        [*COMMAND, *arguments], input=typed, capture_output=True, env=environment(**settings), timeout=PATIENCE
    )
    return done.returncode, done.stdout.decode(), done.stderr.decode()


@asynccontextmanager
async def serving(**settings):
    """Yields the process, with the web chat's `url` set on it."""
    process = await asyncio.create_subprocess_exec(
        *COMMAND, "serve", "--lang", "en", env=environment(**settings), stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )
    try:
        process.url = (await next_line(process)).removeprefix("Web chat: ")
        assert process.url.startswith("http://127.0.0.1:")
        yield process
    finally:
        if process.returncode is None:
            process.terminate()
        await asyncio.wait_for(process.communicate(), PATIENCE)


async def next_line(process):
    return (await asyncio.wait_for(process.stdout.readline(), PATIENCE)).decode().strip()


async def until(condition):
    async with asyncio.timeout(PATIENCE):
        while not (result := condition()):  # noqa: ASYNC110
            await asyncio.sleep(0.01)
    return result
