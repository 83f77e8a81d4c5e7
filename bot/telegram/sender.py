"""Delivering stored replies. Each is sent at least once."""

import asyncio
import logging
from collections import defaultdict, deque
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import Any

from aiogram import Bot
from aiogram.exceptions import (
    TelegramAPIError,
    TelegramBadRequest,
    TelegramEntityTooLarge,
    TelegramForbiddenError,
    TelegramRetryAfter,
)
from aiogram.types import BufferedInputFile

from bot.gallery import Gallery
from bot.store.errors import StoreError
from bot.store.mailbox import Mailbox, StoredMessage
from bot.telegram.floor import Floor
from bot.telegram.lanes import Lanes
from bot.telegram.methods import Send, SendDocument, SendPhoto, as_text, with_file
from bot.telegram.pacing import Pacer
from bot.tutor.messages import TELEGRAM, Document, Reply
from engine.pictures import Picture
from engine.text import text
from engine.wording import Wording, strip_markup

log = logging.getLogger(__name__)


Call = Callable[[Send], Awaitable[dict[str, Any]]]


class Sender:
    def __init__(self, bot: Bot, mailbox: Mailbox, floor: Floor, gallery: Gallery, pacer: Pacer | None) -> None:
        self._bot, self._mailbox, self._floor, self._gallery, self._pacer = bot, mailbox, floor, gallery, pacer
        self.lanes = Lanes(self._send_next)
        self._owed: defaultdict[str, deque[StoredMessage]] = defaultdict(deque)
        self._taken_up_to = 0
        """A message is taken once, so a full disk cannot have it sent over and over."""
        self._next_look: asyncio.Task[None] | None = None
        self._unmarked: list[int] = []

    async def collect(self) -> None:
        """Takes up what is new in the mailbox. Those who ask at the same moment share one look."""
        self._next_look = self._next_look or asyncio.create_task(self._look())
        await asyncio.shield(self._next_look)

    async def _look(self) -> None:
        self._next_look = None
        owed = await self._floor.run(partial(self._mailbox.owed, TELEGRAM, after=self._taken_up_to), first=True)
        # Another look may have ended meanwhile.
        taken = self._taken_up_to
        for account, unsent in owed.items():
            if fresh := [message for message in unsent if message.id > taken]:
                self._owed[account] += fresh
                self._taken_up_to = max(self._taken_up_to, fresh[-1].id)
                self.lanes.wake(account)

    def backlog(self, account: str) -> int:
        return len(self._owed.get(account, ()))

    async def mark_sent(self) -> None:
        """Many in one commit. Those that a crash leaves unmarked are sent again."""
        if sent := self._unmarked[:]:
            with suppress(StoreError):
                await asyncio.to_thread(self._mailbox.mark_sent, sent)
                del self._unmarked[: len(sent)]

    async def _send_next(self, account: str) -> bool:
        if not (owed := self._owed.get(account)):
            return False
        message, call = owed[0], partial(self._call, account, is_an_answer=any(each.prompted for each in owed))
        try:
            await self._send(account, Reply.model_validate_json(message.body), call)
        except (TelegramForbiddenError, TelegramBadRequest) as error:
            # Retrying cannot help, and would hold up the student's later replies for ever.
            log.warning("message %d is undeliverable: %s", message.id, _reason(error))
        self._unmarked.append(owed.popleft().id)
        if not owed:
            del self._owed[account]
        return bool(owed)

    async def _call(self, account: str, method: Send, *, is_an_answer: bool) -> dict[str, Any]:
        while True:
            if self._pacer:
                await self._pacer.wait(account, is_an_answer=is_an_answer)
            try:
                return await self._bot(method)
            except TelegramRetryAfter as error:
                await asyncio.sleep(error.retry_after)

    async def _send(self, account: str, reply: Reply, call: Call) -> None:
        try:
            if reply.document:
                if await self._send_document(account, reply, reply.document, call):
                    return
            elif reply.picture:
                if await self._send_picture(account, reply, reply.picture, call):
                    return
            else:
                await call(as_text(account, reply, reply.markup, "HTML"))
                return
        except (TelegramBadRequest, TelegramEntityTooLarge) as error:
            log.warning("sending as plain text after: %s", _reason(error))
        apology = "\n" + Wording(reply.language).plain(text("event.no_picture" if reply.picture else "event.no_file"))
        await call(
            as_text(account, reply, strip_markup(reply.markup) + apology * bool(reply.picture or reply.document))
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
        await call(with_file(account, reply, SendDocument, document=file))
        return True

    async def _send_picture(self, account: str, reply: Reply, picture: Picture, call: Call) -> bool:
        # A file_id is good only for the bot that got it.
        name = f"{self._bot.id}:{self._gallery.name_of(picture, reply.language)}"
        if file_id := await asyncio.to_thread(self._mailbox.uploaded, name):
            with suppress(TelegramBadRequest):
                await call(with_file(account, reply, SendPhoto, photo=file_id))
                return True
        try:
            path = await self._gallery.draw(picture, reply.language)
            file = BufferedInputFile(await asyncio.to_thread(path.read_bytes), path.name)
        except Exception:
            log.exception("drawing failed")
            return False
        sent = await call(with_file(account, reply, SendPhoto, photo=file))
        with suppress(StoreError, LookupError):
            await asyncio.to_thread(self._mailbox.note_upload, name, sent["photo"][-1]["file_id"])
        return True


def _reason(error: TelegramAPIError) -> str:
    """What follows a second colon may quote the message."""
    return ":".join(error.message.split(":")[:2])
