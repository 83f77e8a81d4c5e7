"""A reply as a call of the Bot API."""

from typing import TYPE_CHECKING, Any

from aiogram.methods import TelegramMethod
from aiogram.types import InputFile

from bot.telegram.updates import chat_of
from bot.tutor.messages import Reply


class Send(TelegramMethod[dict[str, Any]]):
    """Its result is left undecoded: one that aiogram did not know would have a delivered message sent again."""

    __returning__ = dict[str, Any]
    __api_method__ = "sendMessage"

    if TYPE_CHECKING:

        def __init__(self, **fields: Any) -> None: ...


class SendPhoto(Send):
    __api_method__ = "sendPhoto"


class SendDocument(Send):
    __api_method__ = "sendDocument"


def with_file(account: str, reply: Reply, kind: type[Send], **file: str | InputFile) -> Send:
    return kind(chat_id=chat_of(account), caption=reply.markup, parse_mode="HTML", reply_markup=_keys(reply), **file)


def as_text(account: str, reply: Reply, words: str, parse_mode: str | None = None) -> Send:
    # A preview would have Telegram's crawler open a teacher's dashboard link.
    preview = {"link_preview_options": {"is_disabled": True}} if "://" in words else {}
    return Send(chat_id=chat_of(account), text=words, parse_mode=parse_mode, reply_markup=_keys(reply), **preview)


def _keys(reply: Reply) -> dict[str, Any] | None:
    rows = [[{"text": each.label, "callback_data": each.data} for each in row] for row in reply.buttons]
    return {"inline_keyboard": rows} if rows else None
