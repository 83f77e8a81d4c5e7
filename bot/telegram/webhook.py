"""Updates posted by Telegram, which is answered only once the update is stored."""

import asyncio
import hmac
import json
import logging
from contextlib import suppress

from aiogram import Bot
from aiohttp import web

from bot.health import Health
from bot.settings import Settings
from bot.telegram.client import identify
from bot.telegram.intake import Intake
from bot.telegram.updates import UPDATE_KINDS

log = logging.getLogger(__name__)

PATH = "/telegram"
_LARGEST_UPDATE = 1024 * 1024
_CHECK_SECONDS = 60


def address(settings: Settings) -> str:
    """Empty when the bot polls, as Telegram itself reports it."""
    return f"{settings.site}{PATH}" if settings.telegram_mode == "webhook" else ""


class Webhook:
    def __init__(self, bot: Bot, intake: Intake, health: Health, url: str, secret: str) -> None:
        self._bot, self._intake, self._health, self._url, self._secret = bot, intake, health, url, secret

    async def begin(self) -> None:
        await self._bot.set_webhook(self._url, secret_token=self._secret, allowed_updates=list(UPDATE_KINDS))

    async def run(self) -> None:
        """Silence may mean a revoked token, a broken proxy, or another program that took the webhook away."""
        while True:
            await asyncio.sleep(_CHECK_SECONDS)
            identity = await identify(self._bot)
            if identity is None:
                self._health.telegram = "unreachable"
            elif identity.webhook != self._url:
                self._health.telegram = "conflict"
                log.warning("another program changed this bot's webhook: stop it")
                with suppress(Exception):
                    await self.begin()
            else:
                self._health.telegram = "unreachable" if identity.webhook_fault else "ok"

    async def take(self, request: web.Request) -> web.Response:
        given = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not hmac.compare_digest(given.encode(errors="replace"), self._secret.encode()):
            raise web.HTTPForbidden
        try:
            update = json.loads(await request.clone(client_max_size=_LARGEST_UPDATE).read())
        except (ValueError, RecursionError):
            # Any refusal would only have it sent again.
            return web.Response()
        await self._intake.receive([update])
        return web.Response()
