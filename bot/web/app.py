"""The web chat's routes. A browser is known by a random cookie, and sees only its own messages."""

import asyncio
import hashlib
import re
import secrets
from pathlib import Path
from typing import Annotated, Any, Literal

from aiohttp import web
from aiohttp.typedefs import Handler
from pydantic import BaseModel, Field, ValidationError

from bot.gallery import Gallery
from bot.store.database import StoreError
from bot.store.mailbox import StoredMessage
from bot.tutor.messages import Event, Reply
from bot.tutor.tutor import Tutor
from content.catalog import templates
from content.tables import limits

_STATIC = Path(__file__).parent / "static"
_COOKIE = "gearbox_student"
_COOKIE_SECONDS = 400 * 24 * 3600
_HISTORY = 200
_LARGEST_REQUEST = 64 * 1024
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class _Posted(BaseModel):
    id: Annotated[str, Field(pattern=r"^[\w-]{1,64}$")]
    """Chosen by the page, so that a message sent again after a lost connection is judged once."""
    kind: Literal["text", "button"]
    text: str
    label: Annotated[str, Field(max_length=100)] | None = None


def build_app(tutor: Tutor, gallery: Gallery) -> web.Application:
    chat = _Chat(tutor, gallery)
    app = web.Application(middlewares=[_local_only], client_max_size=_LARGEST_REQUEST)
    app.router.add_get("/", chat.page)
    app.router.add_get("/messages", chat.messages)
    app.router.add_post("/messages", chat.post)
    app.router.add_get(r"/pictures/{message:[0-9]{1,15}}.png", chat.picture)
    app.router.add_static("/static", _STATIC)
    return app


@web.middleware
async def _local_only(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Another site can reach this port only under its own name, or with a form, which cannot send JSON."""
    if not re.fullmatch(r"(127\.0\.0\.1|localhost)(:\d+)?", request.host):
        raise web.HTTPForbidden
    if request.method == "POST" and request.content_type != "application/json":
        raise web.HTTPUnsupportedMediaType
    try:
        response = await handler(request)
    except StoreError as error:
        raise web.HTTPServiceUnavailable from error
    response.headers.update(_HEADERS)
    return response


def _account(request: web.Request) -> str:
    """Only a digest is stored, so the database does not hold a way in."""
    if not (cookie := request.cookies.get(_COOKIE)):
        raise web.HTTPUnauthorized
    return "web:" + hashlib.sha256(cookie.encode(errors="replace")).hexdigest()[:32]


class _Chat:
    def __init__(self, tutor: Tutor, gallery: Gallery) -> None:
        self._tutor, self._gallery = tutor, gallery
        self._page = (_STATIC / "index.html").read_bytes()

    async def page(self, request: web.Request) -> web.Response:
        response = web.Response(body=self._page, content_type="text/html", charset="utf-8")
        cookie = request.cookies.get(_COOKIE, "")
        if not re.fullmatch(r"[\w-]{43}", cookie, re.ASCII):
            cookie = secrets.token_urlsafe(32)
        # Strict would hide the cookie when the page is opened from a link, and a new one would replace it.
        response.set_cookie(_COOKIE, cookie, max_age=_COOKIE_SECONDS, httponly=True, samesite="Lax")
        return response

    async def messages(self, request: web.Request) -> web.Response:
        account, after = _account(request), request.query.get("after", "0")
        if not re.fullmatch("[0-9]{1,15}", after):
            raise web.HTTPBadRequest
        await asyncio.to_thread(self._tutor.mailbox.take_unsent, account)
        history = await asyncio.to_thread(self._tutor.mailbox.history, account, after=int(after), most=_HISTORY)
        language = await asyncio.to_thread(self._tutor.language_of, account, request.headers.get("Accept-Language"))
        return web.json_response(
            {
                "language": language,
                "words": {key[4:]: words for key, words in templates(language).items() if key.startswith("web.")},
                "limit": limits().typed.message_chars,
                "messages": [_shown(message) for message in history],
            }
        )

    async def post(self, request: web.Request) -> web.Response:
        account = _account(request)
        try:
            posted = _Posted.model_validate_json(await request.read())
        except ValidationError as error:
            raise web.HTTPBadRequest from error
        await asyncio.to_thread(
            self._tutor.respond,
            account,
            Event(kind=posted.kind, text=posted.text, label=posted.label),
            client_language=request.headers.get("Accept-Language"),
            receipt=f"{account}:{posted.id}",
        )
        return await self.messages(request)

    async def picture(self, request: web.Request) -> web.FileResponse:
        message = await asyncio.to_thread(
            self._tutor.mailbox.message, _account(request), int(request.match_info["message"])
        )
        reply = Reply.model_validate_json(message.body) if message and not message.from_student else None
        if reply is None or reply.picture is None:
            raise web.HTTPNotFound
        return web.FileResponse(await self._gallery.draw(reply.picture, reply.language))


def _shown(message: StoredMessage) -> dict[str, Any]:
    if message.from_student:
        event = Event.model_validate_json(message.body)
        return {"id": message.id, "typed": event.label or event.text}
    reply = Reply.model_validate_json(message.body)
    return {
        "id": message.id,
        "markup": reply.markup,
        "picture": f"/pictures/{message.id}.png" if reply.picture else None,
        "buttons": [[{"label": button.label, "data": button.data} for button in row] for row in reply.buttons],
    }
