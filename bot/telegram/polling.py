"""Long polling that loses nothing: an update is stored before Telegram is told that it arrived."""

import asyncio
import io
import logging
from contextlib import suppress
from typing import Any

from aiogram import Bot
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.exceptions import AiogramError, TelegramNotFound, TelegramRetryAfter, TelegramUnauthorizedError
from aiogram.types import BotCommand
from aiogram.utils.token import TokenValidationError
from aiohttp import ClientError

from bot.gallery import Gallery
from bot.store.database import StoreError
from bot.telegram.lanes import Lanes, growing_pauses
from bot.telegram.sender import Sender
from bot.telegram.updates import ACCOUNT_PREFIX, UPDATE_KINDS, GetRawUpdates, Incoming, arrival_of, decode
from bot.tutor.menus import COMMAND_MENU
from bot.tutor.messages import Event
from bot.tutor.tutor import Tutor
from content.catalog import DEFAULT_LANGUAGE, LANGUAGES
from content.tables import limits
from engine.text import text
from engine.wording import Wording

log = logging.getLogger(__name__)

_POLL_SECONDS = 25
_DRAIN_SECONDS = 4
_WATCH_SECONDS = 1


class BadTokenError(Exception):
    pass


class TelegramFrontEnd:
    def __init__(self, token: str, api: str, tutor: Tutor, gallery: Gallery) -> None:
        try:
            self._bot = Bot(token, AiohttpSession(api=TelegramAPIServer.from_base(api)))
        except TokenValidationError as error:
            raise BadTokenError from error
        self._tutor = tutor
        self._handling = Lanes(self._handle_next)
        self._sending = Lanes(Sender(self._bot, tutor.mailbox, gallery).send_next)
        self._acknowledgements: set[asyncio.Task[None]] = set()

    async def connect(self) -> str | None:
        """The bot's name, or None while Telegram cannot be reached."""
        try:
            name = (await self._bot.get_me(request_timeout=10)).username
            # A webhook left by an earlier set-up makes Telegram refuse to be polled.
            await self._bot.delete_webhook(drop_pending_updates=False)
        except (TelegramUnauthorizedError, TelegramNotFound) as error:
            raise BadTokenError from error
        except AiogramError:
            return None
        await self._publish_commands()
        await asyncio.to_thread(self._tutor.records.groups.remember, "bot", name)
        return name or str(self._bot.id)

    async def run(self) -> None:
        await self._wake_lanes()
        watch = asyncio.create_task(self._watch_mailbox())
        try:
            await self._keep_polling()
        finally:
            watch.cancel()

    async def _wake_lanes(self) -> None:
        for account in await asyncio.to_thread(self._tutor.mailbox.accounts_with_mail):
            if account.startswith(ACCOUNT_PREFIX):
                self._handling.wake(account)
                self._sending.wake(account)

    async def _watch_mailbox(self) -> None:
        """For messages that no update of their reader's prompted."""
        while True:
            await asyncio.sleep(_WATCH_SECONDS)
            with suppress(StoreError):
                await self._wake_lanes()

    async def _keep_polling(self) -> None:
        offset, pauses = None, growing_pauses()
        while True:
            try:
                offset, pauses = await self._poll(offset), growing_pauses()
            except TelegramUnauthorizedError as error:
                raise BadTokenError from error
            except TelegramRetryAfter as error:
                await asyncio.sleep(error.retry_after)
            except (AiogramError, StoreError) as error:
                log.warning("polling will resume after %s", type(error).__name__)
                await asyncio.sleep(next(pauses))

    async def close(self) -> None:
        await self._handling.close(_DRAIN_SECONDS)
        await self._sending.close(_DRAIN_SECONDS)
        for task in self._acknowledgements:
            task.cancel()
        await self._bot.session.close()

    async def _poll(self, offset: int | None) -> int | None:
        """Returns the offset that confirms what it stored. None after a quiet poll: ids may then start anew."""
        request = GetRawUpdates(offset=offset, timeout=_POLL_SECONDS, allowed_updates=list(UPDATE_KINDS))
        updates = await self._bot(request, request_timeout=_POLL_SECONDS + 10)
        if not updates:
            await asyncio.to_thread(self._tutor.mailbox.forget_old_receipts)
            return None
        for update in updates:
            self._acknowledge(update)
        arrivals = [arrival for update in updates if (arrival := arrival_of(update, self._bot.id))]
        await asyncio.to_thread(self._tutor.mailbox.receive, arrivals)
        for arrival in arrivals:
            self._handling.wake(arrival.account)
        return int(updates[-1]["update_id"]) + 1

    def _acknowledge(self, update: dict[str, Any]) -> None:
        """A tap's spinner is stopped at once: the answer to it expires within seconds."""

        async def stop_spinner(tap: str) -> None:
            with suppress(AiogramError):
                await self._bot.answer_callback_query(tap)

        if isinstance(tap := update.get("callback_query"), dict) and "id" in tap:
            task = asyncio.create_task(stop_spinner(str(tap["id"])))
            self._acknowledgements.add(task)
            task.add_done_callback(self._acknowledgements.discard)

    async def _handle_next(self, account: str) -> bool:
        arrival = await asyncio.to_thread(self._tutor.mailbox.next_arrival, account)
        if arrival is None:
            return False
        if incoming := decode(arrival.payload):
            await asyncio.to_thread(
                self._tutor.respond,
                account,
                await self._with_file(incoming),
                client_language=incoming.client_language,
                receipt=arrival.receipt,
                queue_replies=True,
            )
        else:
            await asyncio.to_thread(self._tutor.mailbox.set_aside, arrival.receipt)
        self._sending.wake(account)
        return True

    async def _with_file(self, incoming: Incoming) -> Event:
        """A file that cannot be fetched is left out, and the student is asked to send it again."""
        document, most = incoming.document, limits().typed.file_bytes
        if document is None:
            return incoming.event
        if (document.file_size or 0) > most:
            return incoming.event.model_copy(update={"file": bytes(most + 1)})
        content = io.BytesIO()
        try:
            await self._bot.download(document, content)
        except (AiogramError, ClientError, TimeoutError) as error:
            log.warning("a file was not fetched: %s", type(error).__name__)
            return incoming.event
        return incoming.event.model_copy(update={"file": content.getvalue()[: most + 1]})

    async def _publish_commands(self) -> None:
        names = (*self._tutor.lessons, *COMMAND_MENU)
        for language in LANGUAGES:
            words = Wording(language)
            commands = [BotCommand(command=name, description=words.plain(text(f"command.{name}"))) for name in names]
            try:
                await self._bot.set_my_commands(
                    commands, language_code=None if language == DEFAULT_LANGUAGE else language
                )
            except AiogramError as error:
                log.warning("the command menu was not set: %s", type(error).__name__)
