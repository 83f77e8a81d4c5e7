"""The web server's routes, and the guard in front of them all."""

import logging
import re
from dataclasses import asdict
from urllib.parse import urlsplit

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware
from limits import RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter
from pydantic import SecretStr

from bot.classes.links import LOOPBACK
from bot.gallery import Gallery
from bot.health import Health
from bot.store.errors import StoreError
from bot.tutor.tutor import Tutor
from bot.web.board import MiniApp
from bot.web.chat import Chat
from bot.web.dashboard import Dashboard
from bot.web.lti import FROM_OTHER_SITES, LtiRoutes
from bot.web.visitors import Visitors
from content.catalog import language_for
from engine.wording import Wording

log = logging.getLogger(__name__)

_WRONG_HOSTS_LOGGED = RateLimitItemPerMinute(5)
_LARGEST_REQUEST = 64 * 1024
_POSTED_TYPES = ("application/json", "application/octet-stream")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "private, no-cache",
    "Referrer-Policy": "same-origin",
}


def build_app(
    tutor: Tutor,
    gallery: Gallery,
    site: str | None = None,
    health: Health | None = None,
    token: SecretStr | None = None,
) -> web.Application:
    """`site` is the address that a reverse proxy gives it. With the bot's `token` it has the Mini App too."""
    state = health or Health()

    async def report_health(request: web.Request) -> web.Response:
        return web.json_response(
            {"status": "ok" if state.is_good else "failing", **asdict(state)}, status=200 if state.is_good else 503
        )

    app = web.Application(middlewares=[_guard(site)], client_max_size=_LARGEST_REQUEST)
    app.add_routes(Dashboard(tutor, gallery).routes())
    visitors = Visitors(tutor.records, behind_a_proxy=site is not None)
    app.add_routes(Chat(tutor, gallery, visitors).routes())
    app.add_routes(LtiRoutes(tutor, visitors).routes())
    if token:
        app.add_routes(MiniApp(tutor, visitors, token).routes())
    app.router.add_get("/health", report_health)
    return app


def _guard(site: str | None) -> Middleware:
    limiter = FixedWindowRateLimiter(MemoryStorage())

    @web.middleware
    async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
        name = re.sub(r":\d+$", "", request.host).strip("[]").lower()
        is_local = name in LOOPBACK
        # Any other name is another site's, pointed at this port.
        if not is_local and name != urlsplit(site or "").hostname:
            if limiter.hit(_WRONG_HOSTS_LOGGED):
                log.warning("refused the host name %.100a: GEARBOX_PUBLIC_URL is %s", request.host, site or "not set")
            words = Wording(language_for(request.headers.get("Accept-Language")))
            raise web.HTTPForbidden(text=words.say("web.wrong_host"))
        if request.method == "POST" and request.path not in FROM_OTHER_SITES:
            _refuse_forgery(request, site)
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


def _refuse_forgery(request: web.Request, site: str | None) -> None:
    """A browser names the page that posts; and another site's form, in one too old to, cannot send these types."""
    origin = request.headers.get("Origin")
    if request.headers.get("Sec-Fetch-Site", "same-origin") != "same-origin":
        raise web.HTTPForbidden
    if origin is not None and origin not in (site, f"http://{request.host}"):
        raise web.HTTPForbidden
    if request.headers.get("Content-Type", "").partition(";")[0] not in _POSTED_TYPES:
        raise web.HTTPUnsupportedMediaType
