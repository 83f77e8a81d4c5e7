"""`serve`: the web chat, and the Telegram bot when there is a token."""

import asyncio
import ctypes
import errno
import gc
import platform
import signal
import sys
from argparse import Namespace
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AsyncExitStack, suppress
from typing import TYPE_CHECKING

from aiohttp import web

from bot.cli.console import DONE, CommandError
from bot.cli.environment import load_settings, open_tutor, sole_server
from bot.cli.upkeep import keep_passing_back, keep_up
from bot.gallery import Gallery
from bot.health import Health
from bot.logs import start_logging
from bot.settings import Settings
from bot.tutor.tutor import Tutor
from bot.web.app import build_app
from engine.text import Quote, Text, text
from engine.wording import Wording

if TYPE_CHECKING:
    from bot.telegram.front_end import TelegramFrontEnd

# asyncio's own pool has six threads on two cores, and six long solves would hold up everyone else.
_TURNS_AT_ONCE = 64
_M_ARENA_MAX = -8  # from glibc's malloc.h


def run(arguments: Namespace, words: Wording) -> int:
    settings = load_settings()
    with sole_server(settings), open_tutor(settings) as tutor:
        tutor.records.retention.choose_message_days(settings.message_days)
        serve(settings, tutor, words, lambda: [text("cli.no_token")])
    return DONE


def serve(settings: Settings, tutor: Tutor, words: Wording, without_a_bot: Callable[[], list[Text]]) -> None:
    """Until it is stopped. `without_a_bot` gives what to print once the web is up, if there is no token."""
    start_logging()
    with suppress(asyncio.CancelledError):
        asyncio.run(_serve(settings, tutor, words, without_a_bot))


async def _serve(settings: Settings, tutor: Tutor, words: Wording, without_a_bot: Callable[[], list[Text]]) -> None:
    this = asyncio.current_task()
    assert this
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(_TURNS_AT_ONCE))
    with suppress(NotImplementedError):  # Windows has only Ctrl+C, which asyncio handles itself
        for stop in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(stop, lambda: this.cancelling() or this.cancel())
    # Unwound in reverse: the doors close first, then the bot drains, and its pictures can still be drawn.
    async with AsyncExitStack() as stack:
        gallery, health = Gallery(settings.pictures), Health()
        stack.callback(gallery.close)
        app = build_app(tutor, gallery, settings.site, health, settings.telegram_token)
        if bot := _front_end(settings, tutor, gallery, health):
            stack.push_async_callback(bot.close)
            app.add_routes(bot.routes)
        _tune_interpreter()
        runner = web.AppRunner(app, access_log=None, shutdown_timeout=3)
        await runner.setup()
        stack.push_async_callback(runner.cleanup)
        stack.callback(asyncio.create_task(keep_up(tutor, gallery, health)).cancel)
        local = await _listen(runner, settings)
        stack.callback(asyncio.create_task(keep_passing_back(tutor)).cancel)
        await asyncio.to_thread(tutor.records.groups.remember, "site", settings.site or local)
        _announce(words, text("cli.web_chat", address=Quote(local)))
        if bot:
            await bot.keep_running(lambda line: _announce(words, line))
        if settings.telegram_token:
            # The web chat stays up: a restart would not mend the token.
            health.telegram = "refused"
            print(words.say("cli.bad_token"), file=sys.stderr, flush=True)
        else:
            _announce(words, *without_a_bot())
        await asyncio.Event().wait()


def _tune_interpreter() -> None:
    # What is loaded by now never goes, and a collection that walked it all would stall every student.
    gc.freeze()
    gc.set_threshold(20_000)
    # A quick turn needs the interpreter back a dozen times, and a solve beside it would keep it 5 ms each time.
    sys.setswitchinterval(0.001)
    if platform.libc_ver()[0] == "glibc":
        # By default each thread gets a heap of its own, and keeps what its largest solve took.
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


async def _listen(runner: web.AppRunner, settings: Settings) -> str:
    try:
        await web.TCPSite(runner, str(settings.host), settings.port).start()
    except OSError as error:
        key = "cli.port_busy" if error.errno == errno.EADDRINUSE else "cli.port_refused"
        raise CommandError(text(key, port=settings.port)) from error
    return f"http://127.0.0.1:{runner.addresses[0][1]}"


def _front_end(settings: Settings, tutor: Tutor, gallery: Gallery, health: Health) -> "TelegramFrontEnd | None":
    """None without a token, or with one that has not even a token's shape."""
    if settings.telegram_token is None:
        return None
    from bot.telegram.client import BadTokenError
    from bot.telegram.front_end import TelegramFrontEnd

    try:
        return TelegramFrontEnd(settings, tutor, gallery, health)
    except BadTokenError:
        return None


def _announce(words: Wording, *lines: Text) -> None:
    print(*map(words.plain, lines), sep="\n", flush=True)
