"""Long polling that loses nothing: an update is stored before Telegram is told that it arrived."""

import asyncio
import logging
from typing import Any

from aiogram import Bot
from aiogram.exceptions import TelegramConflictError, TelegramRetryAfter, TelegramUnauthorizedError
from aiogram.methods import TelegramMethod

from bot.health import Health
from bot.store.errors import StoreError
from bot.telegram.client import BadTokenError
from bot.telegram.intake import Intake
from bot.telegram.lanes import growing_pauses
from bot.telegram.updates import UPDATE_KINDS, number_of

log = logging.getLogger(__name__)

_POLL_SECONDS = 25


class _GetRawUpdates(TelegramMethod[list[Any]]):
    """getUpdates left undecoded: in aiogram's own, one odd update fails the whole batch, for every user."""

    __returning__ = list[Any]
    __api_method__ = "getUpdates"

    offset: int | None = None
    timeout: int
    allowed_updates: list[str]


class Polling:
    def __init__(self, bot: Bot, intake: Intake, health: Health) -> None:
        self._bot, self._intake, self._health = bot, intake, health

    async def begin(self) -> None:
        # A webhook left by an earlier set-up makes Telegram refuse to be polled.
        await self._bot.delete_webhook(drop_pending_updates=False)

    async def run(self) -> None:
        offset, pauses = None, growing_pauses()
        while True:
            try:
                offset, pauses = await self._poll(offset), growing_pauses()
                continue
            except TelegramUnauthorizedError as error:
                raise BadTokenError from error
            except TelegramRetryAfter as error:
                await asyncio.sleep(error.retry_after)
            except TelegramConflictError:
                self._health.telegram = "conflict"
                log.warning("another program is taking this bot's updates, by polling or a webhook: stop it")
            except StoreError as error:
                log.warning("updates wait at Telegram, since the database cannot be written: %s", error)
            except Exception as error:  # aiogram does not wrap a proxy's errors
                self._health.telegram = "unreachable"
                log.warning("polling will resume after %s", type(error).__name__)
            await asyncio.sleep(next(pauses))

    async def _poll(self, offset: int | None) -> int | None:
        """Returns the offset that confirms what it stored. None after a quiet poll: ids may then start anew."""
        request = _GetRawUpdates(offset=offset, timeout=_POLL_SECONDS, allowed_updates=list(UPDATE_KINDS))
        updates = await self._bot(request, request_timeout=_POLL_SECONDS + 10)
        self._health.telegram = "ok"
        if updates:
            await self._intake.receive(updates)
        return max((number + 1 for number in map(number_of, updates) if number is not None), default=None)
