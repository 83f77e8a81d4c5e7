"""Delivering stored replies. Each is sent at least once."""

import asyncio
import logging
from pathlib import Path

from aiogram import Bot
from aiogram.exceptions import TelegramBadRequest, TelegramEntityTooLarge, TelegramForbiddenError, TelegramRetryAfter
from aiogram.types import BufferedInputFile, FSInputFile, InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions

from bot.gallery import Gallery
from bot.store.mailbox import Mailbox
from bot.telegram.updates import chat_of
from bot.tutor.messages import Reply
from engine.text import text
from engine.wording import Wording, strip_markup

log = logging.getLogger(__name__)


class Sender:
    def __init__(self, bot: Bot, mailbox: Mailbox, gallery: Gallery) -> None:
        self._bot, self._mailbox, self._gallery = bot, mailbox, gallery

    async def send_next(self, account: str) -> bool:
        message = await asyncio.to_thread(self._mailbox.next_unsent, account)
        if message is None:
            return False
        try:
            await self._send(account, Reply.model_validate_json(message.body))
        except TelegramRetryAfter as error:
            await asyncio.sleep(error.retry_after)
            return True
        except (TelegramForbiddenError, TelegramBadRequest) as error:
            # Retrying cannot help, and would hold up the student's later replies for ever.
            log.warning("message %d is undeliverable: %s", message.id, error.message)
        await asyncio.to_thread(self._mailbox.mark_sent, message)
        return True

    async def _send(self, account: str, reply: Reply) -> None:
        chat = chat_of(account)
        rows = [
            [InlineKeyboardButton(text=each.label, callback_data=each.data) for each in row] for row in reply.buttons
        ]
        keyboard = InlineKeyboardMarkup(inline_keyboard=rows) if rows else None
        # A preview would have Telegram's crawler open a teacher's dashboard link.
        preview = LinkPreviewOptions(is_disabled=True) if "://" in reply.markup else None
        path = await self._drawn(reply)
        content = await self._made(account, reply)
        try:
            if reply.document and content:
                file = BufferedInputFile(content, reply.document.name)
                await self._bot.send_document(
                    chat, file, caption=reply.markup, parse_mode="HTML", reply_markup=keyboard
                )
                return
            if path:
                await self._bot.send_photo(
                    chat, FSInputFile(path), caption=reply.markup, parse_mode="HTML", reply_markup=keyboard
                )
                return
            if reply.picture is None and reply.document is None:
                await self._bot.send_message(
                    chat, reply.markup, parse_mode="HTML", reply_markup=keyboard, link_preview_options=preview
                )
                return
        except (TelegramBadRequest, TelegramEntityTooLarge) as error:
            log.warning("sending as plain text after: %s", error.message)
        apology = "\n" + Wording(reply.language).plain(text("event.no_picture" if reply.picture else "event.no_file"))
        await self._bot.send_message(
            chat,
            strip_markup(reply.markup) + apology * bool(reply.picture or reply.document),
            reply_markup=keyboard,
            link_preview_options=preview,
        )

    async def _made(self, account: str, reply: Reply) -> bytes | None:
        stored = await asyncio.to_thread(self._mailbox.file, account, reply.document.key) if reply.document else None
        try:
            return await self._gallery.make(reply.document, stored) if reply.document and stored else None
        except Exception:
            log.exception("a document was not made")
            return None

    async def _drawn(self, reply: Reply) -> Path | None:
        try:
            return await self._gallery.draw(reply.picture, reply.language) if reply.picture else None
        except Exception:
            log.exception("drawing failed")
            return None
