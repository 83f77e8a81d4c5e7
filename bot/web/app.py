"""The web chat's routes. A browser is known by a random cookie, and sees only its own messages."""

import asyncio
import hashlib
import re
import secrets
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import urlsplit

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware
from pydantic import BaseModel, Field, ValidationError

from bot.gallery import Gallery
from bot.store.database import StoreError
from bot.store.mailbox import StoredMessage
from bot.tutor.messages import Event, Reply
from bot.tutor.tutor import Tutor
from bot.web.dashboard import Dashboard, attachment
from content.catalog import templates
from content.tables import limits

_STATIC = Path(__file__).parent / "static"
_COOKIE = "gearbox_student"
_COOKIE_SECONDS = 400 * 24 * 3600
_HISTORY = 200
_LARGEST_REQUEST = 64 * 1024
_POSTED_TYPES = ("application/json", "application/octet-stream")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
    "Referrer-Policy": "no-referrer",
}


class _Posted(BaseModel):
    id: Annotated[str, Field(pattern=r"^[\w-]{1,64}$")]
    """Chosen by the page, so that a message sent again after a lost connection is judged once."""
    kind: Literal["text", "button"]
    text: str
    label: Annotated[str, Field(max_length=100)] | None = None


def build_app(tutor: Tutor, gallery: Gallery, site: str | None = None) -> web.Application:
    """`site` is the address that a reverse proxy gives it."""
    chat = _Chat(tutor, gallery)
    app = web.Application(middlewares=[_guard(site)], client_max_size=_LARGEST_REQUEST)
    app.add_routes(Dashboard(tutor, gallery).routes())
    app.router.add_post(r"/files/{id:[\w-]{1,64}}", chat.upload)
    app.router.add_get(r"/files/{message:[0-9]{1,15}}", chat.download)
    app.router.add_get("/", chat.page)
    app.router.add_get("/messages", chat.messages)
    app.router.add_post("/messages", chat.post)
    app.router.add_get(r"/pictures/{message:[0-9]{1,15}}.png", chat.picture)
    app.router.add_static("/static", _STATIC)
    return app


def _guard(site: str | None) -> Middleware:
    @web.middleware
    async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
        """Another site can reach this port only under its own name, or with a form, which cannot send these types."""
        is_local = re.fullmatch(r"(127\.0\.0\.1|localhost)(:\d+)?", request.host)
        if not is_local and request.host != urlsplit(site or "").netloc:
            raise web.HTTPForbidden
        if request.method == "POST" and request.headers.get("Content-Type", "").partition(";")[0] not in _POSTED_TYPES:
            raise web.HTTPUnsupportedMediaType
        try:
            response = await handler(request)
        except StoreError as error:
            raise web.HTTPServiceUnavailable from error
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        for cookie in response.cookies.values():
            cookie["secure"] = not is_local and (site or "").startswith("https:")
        return response

    return guard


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
                "fileLimit": limits().typed.file_bytes,
                "messages": [_shown(message) for message in history],
            }
        )

    async def post(self, request: web.Request) -> web.Response:
        account = _account(request)
        try:
            posted = _Posted.model_validate_json(await request.read())
        except ValidationError as error:
            raise web.HTTPBadRequest from error
        return await self._take(
            request, account, Event(kind=posted.kind, text=posted.text, label=posted.label), posted.id
        )

    async def upload(self, request: web.Request) -> web.Response:
        account, name = _account(request), request.query.get("name", "")[: limits().typed.name_chars]
        try:
            content = await request.content.readexactly(limits().typed.file_bytes + 1)
        except asyncio.IncompleteReadError as error:
            content = error.partial
        return await self._take(
            request, account, Event(kind="file", label=f"📎 {name}", file=content), request.match_info["id"]
        )

    async def _take(self, request: web.Request, account: str, event: Event, own_id: str) -> web.Response:
        language = request.headers.get("Accept-Language")
        await asyncio.to_thread(
            self._tutor.respond, account, event, client_language=language, receipt=f"{account}:{own_id}"
        )
        return await self.messages(request)

    async def picture(self, request: web.Request) -> web.FileResponse:
        reply = await self._reply(request)
        if reply.picture is None:
            raise web.HTTPNotFound
        return web.FileResponse(await self._gallery.draw(reply.picture, reply.language))

    async def download(self, request: web.Request) -> web.Response:
        document = (await self._reply(request)).document
        content = (
            await asyncio.to_thread(self._tutor.mailbox.file, _account(request), document.key) if document else None
        )
        if document is None or content is None:
            raise web.HTTPNotFound
        return attachment(document.name, await self._gallery.make(document, content))

    async def _reply(self, request: web.Request) -> Reply:
        number = int(request.match_info["message"])
        message = await asyncio.to_thread(self._tutor.mailbox.message, _account(request), number)
        if message is None or message.from_student:
            raise web.HTTPNotFound
        return Reply.model_validate_json(message.body)


def _shown(message: StoredMessage) -> dict[str, Any]:
    if message.from_student:
        event = Event.model_validate_json(message.body)
        return {"id": message.id, "typed": event.label or event.text}
    reply = Reply.model_validate_json(message.body)
    return {
        "id": message.id,
        "markup": reply.markup,
        "picture": f"/pictures/{message.id}.png" if reply.picture else None,
        "file": {"url": f"/files/{message.id}", "name": reply.document.name} if reply.document else None,
        "buttons": [[{"label": button.label, "data": button.data} for button in row] for row in reply.buttons],
    }
