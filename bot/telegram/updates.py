"""Raw updates, and the events they stand for."""

import json
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from aiogram.enums import ContentType
from aiogram.types import Document, Message, Update

from bot.store.mailbox import Arrival
from bot.tutor.messages import TELEGRAM, Event, EventKind

UPDATE_KINDS = ("message", "edited_message", "callback_query")

_ATTACHMENTS: dict[str, EventKind] = {
    ContentType.PHOTO: "photo",
    ContentType.DOCUMENT: "file",
    ContentType.VOICE: "voice",
    ContentType.VIDEO_NOTE: "voice",
    ContentType.AUDIO: "voice",
    ContentType.STICKER: "sticker",
    ContentType.ANIMATION: "sticker",
}


@dataclass(frozen=True)
class Incoming:
    event: Event
    client_language: str | None
    document: Document | None = None
    sent: datetime | None = None


def chat_of(account: str) -> int:
    return int(account.removeprefix(TELEGRAM))


def number_of(update: Any) -> int | None:
    number = update.get("update_id") if isinstance(update, dict) else None
    return number if isinstance(number, int) and 0 <= number < 2**63 else None


def tap_of(update: Any) -> str | None:
    tap = update.get("callback_query") if isinstance(update, dict) else None
    return str(tap["id"]) if isinstance(tap, dict) and "id" in tap else None


def arrival_of(update: Any, bot_id: int) -> Arrival | None:
    """None for what is not a student's own chat with the bot."""
    if (number := number_of(update)) is None:
        return None
    try:
        body = next(update[kind] for kind in UPDATE_KINDS if kind in update)
        chat = body.get("message", body).get("chat") or {"type": "private", "id": body["from"]["id"]}
        if chat["type"] != "private":
            return None
        return Arrival(f"telegram:{bot_id}:{number}", f"{TELEGRAM}{int(chat['id'])}", json.dumps(update), number)
    except (StopIteration, KeyError, TypeError, AttributeError, ValueError, OverflowError):
        return None


def decode(payload: str) -> Incoming | None:
    """None for a service message, which needs no reply."""
    try:
        update = Update.model_validate(json.loads(payload))
    except Exception:  # aiogram's validators raise more than ValidationError
        return Incoming(Event(kind="other"), None)
    if tap := update.callback_query:
        return Incoming(Event(kind="button", text=tap.data or ""), tap.from_user.language_code)
    message = update.message or update.edited_message
    if message is None or message.pinned_message or message.message_auto_delete_timer_changed:
        return None
    if update.edited_message and not (message.text or message.caption):
        return None  # a live location moved
    event = Event(kind=_kind(message) if update.message else "edit", text=message.text or message.caption or "")
    language = message.from_user.language_code if message.from_user else None
    return Incoming(event, language, message.document if event.kind == "file" else None, message.date)


def _kind(message: Message) -> EventKind:
    return "text" if message.text is not None else _ATTACHMENTS.get(message.content_type, "other")
