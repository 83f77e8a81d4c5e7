"""`serve`: the web chat, and the Telegram bot when there is a token."""

import asyncio
import errno
import logging
import signal
from argparse import Namespace
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AsyncExitStack, suppress

from aiohttp import web

from bot.cli.console import DONE, CommandError
from bot.cli.environment import load_settings, open_tutor
from bot.gallery import Gallery
from bot.settings import Settings
from bot.store.database import StoreError
from bot.tutor.tutor import Tutor
from bot.web.app import build_app
from engine.text import Quote, Text, text
from engine.wording import Wording

log = logging.getLogger(__name__)

_TICK_SECONDS = 5
_HOST = "127.0.0.1"
# asyncio's own pool has six threads on two cores, and six long solves would hold up everyone else.
_TURNS_AT_ONCE = 64


def run(arguments: Namespace, words: Wording) -> int:
    settings = load_settings()
    with open_tutor(settings) as tutor:
        serve(settings, tutor, words, lambda: [text("cli.no_token")])
    return DONE


def serve(settings: Settings, tutor: Tutor, words: Wording, without_a_bot: Callable[[], list[Text]]) -> None:
    """Until it is stopped. `without_a_bot` gives what to print once the web is up, if there is no token."""
    logging.basicConfig(level=logging.WARNING, format="%(asctime)s %(name)s: %(message)s")
    with suppress(asyncio.CancelledError):
        asyncio.run(_serve(settings, tutor, words, without_a_bot))


async def _serve(settings: Settings, tutor: Tutor, words: Wording, without_a_bot: Callable[[], list[Text]]) -> None:
    this = asyncio.current_task()
    assert this
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(_TURNS_AT_ONCE))
    with suppress(NotImplementedError):  # Windows has only Ctrl+C, which asyncio handles itself
        for stop in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(stop, this.cancel)
    async with AsyncExitStack() as stack:
        gallery = Gallery(settings.pictures)
        stack.callback(gallery.close)
        runner = web.AppRunner(build_app(tutor, gallery, settings.site), access_log=None, shutdown_timeout=3)
        await runner.setup()
        stack.push_async_callback(runner.cleanup)
        stack.callback(asyncio.create_task(_keep_time(tutor)).cancel)
        local = f"http://{_HOST}:{await _listen(runner, settings.port)}"
        await asyncio.to_thread(tutor.records.groups.remember, "site", settings.site or local)
        address = text("cli.web_chat", address=Quote(local))
        if settings.telegram_token:
            await _run_bot(settings, tutor, gallery, address, words)
        else:
            _announce(words, address, *without_a_bot())
            await asyncio.Event().wait()


async def _keep_time(tutor: Tutor) -> None:
    while True:
        try:
            await asyncio.to_thread(tutor.wake)
        except StoreError as error:
            log.warning("reminders wait: %s", error)
        await asyncio.sleep(_TICK_SECONDS)


async def _listen(runner: web.AppRunner, port: int) -> int:
    try:
        await web.TCPSite(runner, _HOST, port).start()
    except OSError as error:
        key = "cli.port_busy" if error.errno == errno.EADDRINUSE else "cli.port_refused"
        raise CommandError(text(key, port=port)) from error
    return int(runner.addresses[0][1])


async def _run_bot(settings: Settings, tutor: Tutor, gallery: Gallery, address: Text, words: Wording) -> None:
    from bot.telegram.lanes import growing_pauses
    from bot.telegram.polling import BadTokenError, TelegramFrontEnd

    assert settings.telegram_token
    token, api = settings.telegram_token.get_secret_value(), str(settings.telegram_api)
    try:
        async with AsyncExitStack() as stack:
            bot = TelegramFrontEnd(token, api, tutor, gallery)
            stack.push_async_callback(bot.close)
            name, pauses = await bot.connect(), growing_pauses()
            _announce(words, address, *([] if name else [text("cli.telegram_unreachable")]))
            while name is None:
                await asyncio.sleep(next(pauses))
                name = await bot.connect()
            _announce(words, text("cli.bot_running", name=Quote(name)))
            await bot.run()
    except BadTokenError as error:
        raise CommandError(text("cli.bad_token")) from error


def _announce(words: Wording, *lines: Text) -> None:
    print(*map(words.plain, lines), sep="\n", flush=True)
