"""Delivering stored replies. Each is sent at least once."""

import asyncio
import logging
from collections import defaultdict
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import Any

from aiogram import Bot
from aiogram.exceptions import (
    ClientDecodeError,
    TelegramAPIError,
    TelegramBadRequest,
    TelegramEntityTooLarge,
    TelegramForbiddenError,
    TelegramRetryAfter,
)
from aiogram.methods import SendDocument, SendMessage, SendPhoto, TelegramMethod
from aiogram.types import BufferedInputFile, InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions, Message

from bot.gallery import Gallery
from bot.store.errors import StoreError
from bot.store.mailbox import Mailbox
from bot.telegram.pacing import Pacer
from bot.telegram.updates import chat_of
from bot.tutor.messages import Document, Reply
from engine.pictures import Picture
from engine.text import text
from engine.wording import Wording, strip_markup

log = logging.getLogger(__name__)

Call = Callable[[TelegramMethod[Message]], Awaitable[Message | None]]


class Sender:
    def __init__(self, bot: Bot, mailbox: Mailbox, gallery: Gallery, pacer: Pacer | None) -> None:
        self._bot, self._mailbox, self._gallery, self._pacer = bot, mailbox, gallery, pacer
        self._unmarked: defaultdict[str, list[int]] = defaultdict(list)
        """Sent, but not yet marked so: a full disk must not have them sent over and over."""

    async def send_owed(self, account: str) -> bool:
        await self._mark(account)
        owed = await asyncio.to_thread(self._mailbox.unsent, account)
        call = partial(self._call, account, is_an_answer=any(message.prompted for message in owed))
        for message in owed:
            try:
                await self._send(account, Reply.model_validate_json(message.body), call)
            except (TelegramForbiddenError, TelegramBadRequest) as error:
                # Retrying cannot help, and would hold up the student's later replies for ever.
                log.warning("message %d is undeliverable: %s", message.id, _reason(error))
            self._unmarked[account].append(message.id)
            await self._mark(account)
        return False

    async def _mark(self, account: str) -> None:
        if account in self._unmarked:
            await asyncio.to_thread(self._mailbox.mark_sent, self._unmarked[account])
            del self._unmarked[account]

    async def _call(self, account: str, method: TelegramMethod[Message], *, is_an_answer: bool) -> Message | None:
        while True:
            if self._pacer:
                await self._pacer.wait(account, is_an_answer=is_an_answer)
            try:
                return await self._bot(method)
            except TelegramRetryAfter as error:
                await asyncio.sleep(error.retry_after)
            except ClientDecodeError as error:
                # Delivered, though Telegram's echo of it is of a shape that aiogram does not know.
                if isinstance(error.data, dict) and error.data.get("ok"):
                    return None
                raise

    async def _send(self, account: str, reply: Reply, call: Call) -> None:
        try:
            if reply.document:
                if await self._send_document(account, reply, reply.document, call):
                    return
            elif reply.picture:
                if await self._send_picture(account, reply, reply.picture, call):
                    return
            else:
                await call(_as_text(account, reply, reply.markup, "HTML"))
                return
        except (TelegramBadRequest, TelegramEntityTooLarge) as error:
            log.warning("sending as plain text after: %s", _reason(error))
        apology = "\n" + Wording(reply.language).plain(text("event.no_picture" if reply.picture else "event.no_file"))
        await call(
            _as_text(account, reply, strip_markup(reply.markup) + apology * bool(reply.picture or reply.document))
        )

    async def _send_document(self, account: str, reply: Reply, document: Document, call: Call) -> bool:
        stored = await asyncio.to_thread(self._mailbox.file, account, document.key)
        if stored is None:
            return False
        try:
            file = BufferedInputFile(await self._gallery.make(document, stored), document.name)
        except Exception:
            log.exception("a document was not made")
            return False
        await call(SendDocument(document=file, **_captioned(account, reply)))
        return True

    async def _send_picture(self, account: str, reply: Reply, picture: Picture, call: Call) -> bool:
        # A file_id is good only for the bot that got it.
        name = f"{self._bot.id}:{self._gallery.name_of(picture, reply.language)}"
        if file_id := await asyncio.to_thread(self._mailbox.uploaded, name):
            with suppress(TelegramBadRequest):
                await call(SendPhoto(photo=file_id, **_captioned(account, reply)))
                return True
        try:
            path = await self._gallery.draw(picture, reply.language)
            file = BufferedInputFile(await asyncio.to_thread(path.read_bytes), path.name)
        except Exception:
            log.exception("drawing failed")
            return False
        sent = await call(SendPhoto(photo=file, **_captioned(account, reply)))
        if sent and sent.photo:
            with suppress(StoreError):
                await asyncio.to_thread(self._mailbox.note_upload, name, sent.photo[-1].file_id)
        return True


def _captioned(account: str, reply: Reply) -> dict[str, Any]:
    return {"chat_id": chat_of(account), "caption": reply.markup, "parse_mode": "HTML", "reply_markup": _keys(reply)}


def _as_text(account: str, reply: Reply, words: str, parse_mode: str | None = None) -> SendMessage:
    # A preview would have Telegram's crawler open a teacher's dashboard link.
    preview = LinkPreviewOptions(is_disabled=True) if "://" in words else None
    return SendMessage(
        chat_id=chat_of(account),
        text=words,
        parse_mode=parse_mode,
        reply_markup=_keys(reply),
        link_preview_options=preview,
    )


def _keys(reply: Reply) -> InlineKeyboardMarkup | None:
    rows = [[InlineKeyboardButton(text=each.label, callback_data=each.data) for each in row] for row in reply.buttons]
    return InlineKeyboardMarkup(inline_keyboard=rows) if rows else None


def _reason(error: TelegramAPIError) -> str:
    """What follows a second colon may quote the message."""
    return ":".join(error.message.split(":")[:2])
