"""From raw updates to turns: each is stored first, then handled in its chat's order."""

import asyncio
import io
import logging
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from aiogram import Bot
from aiogram.types import Document

from bot.store.mailbox import Arrival
from bot.telegram.lanes import Lanes
from bot.telegram.updates import Incoming, arrival_of, decode, tap_of
from bot.tutor.tutor import Tutor
from content.tables import limits

log = logging.getLogger(__name__)


class Intake:
    def __init__(self, bot: Bot, tutor: Tutor, on_replies: Callable[[str], None]) -> None:
        self._bot, self._tutor, self._on_replies = bot, tutor, on_replies
        self.lanes = Lanes(self._handle_next)
        self._acknowledgements: set[asyncio.Task[None]] = set()

    async def receive(self, updates: Sequence[Any]) -> None:
        """Once this returns, Telegram may be told that they arrived."""
        for tap in filter(None, map(tap_of, updates)):
            # At once, since the answer to a tap expires within seconds.
            task = asyncio.create_task(self._stop_spinner(tap))
            self._acknowledgements.add(task)
            task.add_done_callback(self._acknowledgements.discard)
        arrivals = [arrival for update in updates if (arrival := arrival_of(update, self._bot.id))]
        await asyncio.to_thread(self._tutor.mailbox.receive, arrivals)
        for arrival in arrivals:
            self.lanes.wake(arrival.account)

    async def close(self, patience: float) -> None:
        await self.lanes.close(patience)
        for task in self._acknowledgements:
            task.cancel()

    async def _stop_spinner(self, tap: str) -> None:
        with suppress(Exception):
            await self._bot.answer_callback_query(tap)

    async def _handle_next(self, account: str) -> bool:
        waiting, document = await asyncio.to_thread(self._take_next, account)
        if document:
            await asyncio.to_thread(self._take, waiting[0], decode(waiting[0].payload), await self._fetch(document))
        self._on_replies(account)
        return len(waiting) > 1

    def _take_next(self, account: str) -> tuple[list[Arrival], Document | None]:
        """Handles the first that waits, unless it brings a file, which has to be fetched first."""
        mailbox = self._tutor.mailbox
        # A flood is read no faster than its replies can go, and so costs the others nothing.
        if len(mailbox.unsent(account)) >= limits().sending.chat_backlog or not (
            waiting := mailbox.waiting(account, 2)
        ):
            return [], None
        incoming = decode(waiting[0].payload)
        if incoming and incoming.document:
            return waiting, incoming.document
        self._take(waiting[0], incoming, None)
        return waiting, None

    def _take(self, arrival: Arrival, incoming: Incoming | None, file: bytes | None) -> None:
        if incoming is None:
            self._tutor.mailbox.set_aside(arrival.receipt)
            return
        event = incoming.event.model_copy(update={"file": file}) if file is not None else incoming.event
        self._tutor.respond(
            arrival.account,
            event,
            client_language=incoming.client_language,
            receipt=arrival.receipt,
            queue_replies=True,
        )

    async def _fetch(self, document: Document) -> bytes | None:
        """A file that cannot be fetched is left out, and the student is asked to send it again."""
        most, content = limits().typed.file_bytes, io.BytesIO()
        if (document.file_size or 0) > most:
            return bytes(most + 1)
        try:
            await self._bot.download(document, content)
        except Exception as error:  # aiogram wraps neither a download's errors nor a proxy's
            log.warning("a file was not fetched: %s", type(error).__name__)
            return None
        return content.getvalue()[: most + 1]
