"""Who a browser is, by its signed cookie, and how often it may ask."""

import asyncio
import math
import re
import secrets
import time
from ipaddress import ip_address, ip_network

from aiohttp import web
from itsdangerous import BadData, Signer
from limits import RateLimitItem, RateLimitItemPerHour, RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter
from propcache.api import cached_property

from bot.classes.links import digest
from bot.store.records import Records
from bot.tutor.messages import WEB
from content.limits import limits

_COOKIE = "gearbox_student"
_COOKIE_SECONDS = 400 * 24 * 3600


class Visitors:
    def __init__(self, records: Records, *, behind_a_proxy: bool) -> None:
        self._records, self._behind_a_proxy = records, behind_a_proxy
        self._limiter = FixedWindowRateLimiter(MemoryStorage())

    async def welcome(self, request: web.Request, response: web.Response) -> str:
        """Sets the cookie, or renews it. Returns the browser's own account's name."""
        token = await asyncio.to_thread(self._token, request)
        if token is None:
            self._count(RateLimitItemPerHour(limits().web.address_newcomers_an_hour), "new", self._address(request))
            token = secrets.token_urlsafe(32)
        # Strict would hide the cookie when the page is opened from a link, and a new one would replace it.
        response.set_cookie(
            _COOKIE, self._signer.sign(token).decode(), max_age=_COOKIE_SECONDS, httponly=True, samesite="Lax"
        )
        return _named(token)

    async def browser(self, request: web.Request) -> str:
        """Its own account's name. Counts the request."""
        if (token := await asyncio.to_thread(self._token, request)) is None:
            raise web.HTTPUnauthorized
        self.count(request, browser := _named(token))
        return browser

    def count(self, request: web.Request, visitor: str) -> None:
        """Refuses a visitor who asks too often."""
        most = limits().web
        self._count(RateLimitItemPerMinute(most.requests_a_minute), "requests", visitor)
        if request.method == "POST":
            self._count(RateLimitItemPerMinute(most.messages_a_minute), "messages", visitor)
            self._count(RateLimitItemPerMinute(most.address_messages_a_minute), "messages", self._address(request))

    @cached_property
    def _signer(self) -> Signer:
        return Signer(self._records.groups.secret(), salt="browser")

    def _token(self, request: web.Request) -> str | None:
        signer, cookie = self._signer, request.cookies.get(_COOKIE, "")
        if not re.fullmatch(r"[\w.-]+", cookie, re.ASCII):
            return None
        try:
            return signer.unsign(cookie).decode()
        except BadData:
            # Releases before 0.3 did not sign it, and a backup may be older than the secret.
            token = cookie.partition(".")[0]
            return token if self._records.browsers.has_progress(_named(token)) else None

    def _address(self, request: web.Request) -> str:
        """The proxy adds the address that it sees last; whatever stands before it, the visitor may have written."""
        forwarded = request.headers.getall("X-Forwarded-For", [""])[-1].rpartition(",")[2].strip()
        try:
            address = ip_address(forwarded if self._behind_a_proxy else "")
        except ValueError:
            return request.remote or ""
        # One subscriber holds a whole /64.
        return str(address if address.version == 4 else ip_network((address, 64), strict=False))

    def _count(self, allowed: RateLimitItem, *key: str) -> None:
        if not self._limiter.hit(allowed, *key):
            seconds = self._limiter.get_window_stats(allowed, *key).reset_time - time.time()
            raise web.HTTPTooManyRequests(headers={"Retry-After": str(max(1, math.ceil(seconds)))})


def _named(token: str) -> str:
    """Only a digest is stored, so the database does not hold a way in."""
    return WEB + digest(token)[:32]
