"""The routes of an LTI 1.3 launch. Its libraries are large, so they are loaded only when a platform calls."""

import asyncio
import logging
import secrets
from collections.abc import Mapping
from datetime import timedelta
from typing import TYPE_CHECKING

from aiohttp import web
from propcache.api import cached_property
from yarl import URL

from bot.classes.links import digest, sign, signed_subject
from bot.store.lti import Platform
from bot.tutor.launching import SEATED
from bot.tutor.messages import WEB, Event, Launch
from bot.tutor.tutor import Tutor
from bot.web.pages import refusal
from bot.web.visitors import Visitors
from content.teaching import teaching

if TYPE_CHECKING:
    from bot.lti.launch import Verifier

log = logging.getLogger(__name__)

FROM_OTHER_SITES = ("/lti/login", "/lti/launch")
"""A platform's own pages post to these. They trust no cookie but the one that ties a launch to its browser."""

_STATE, _ENTRY = "gearbox_lti_", "gearbox_lti"


class LtiRoutes:
    def __init__(self, tutor: Tutor, visitors: Visitors) -> None:
        self._tutor, self._visitors, self._records = tutor, visitors, tutor.records

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/lti/login", self._login),
            web.post("/lti/login", self._login),
            web.post("/lti/launch", self._launch),
            web.get("/lti/enter", self._enter),
            web.get("/lti/keys", self._keys),
        ]

    @cached_property
    def _verifier(self) -> "Verifier":
        from bot.lti.launch import Verifier

        return Verifier()

    async def _login(self, request: web.Request) -> web.Response:
        sent = await _fields(request)
        return await asyncio.to_thread(self._to_the_platform, request, sent)

    def _to_the_platform(self, request: web.Request, sent: Mapping[str, str]) -> web.Response:
        own = (each for each in self._records.lti.platforms() if each.issuer == sent.get("iss"))
        platform = next((each for each in own if sent.get("client_id", each.client_id) == each.client_id), None)
        if platform is None or "login_hint" not in sent:
            return _refusal(request, "unknown")
        site, state = self._records.groups.setting("site") or "", secrets.token_hex(16)
        query = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        query |= {
            "client_id": platform.client_id,
            "redirect_uri": f"{site}/lti/launch",
            "state": state,
            "nonce": digest(state),
        }
        query |= {name: sent[name] for name in ("login_hint", "lti_message_hint") if name in sent}
        response = web.Response(status=303, headers={"Location": str(URL(platform.auth_url).update_query(query))})
        life = timedelta(minutes=teaching().lti.launch_minutes)
        proof = sign(self._records.groups, "lti", f"{platform.id}:{state}", self._tutor.clock() + life)
        # The launch is posted from the platform's site, and a browser takes SameSite=None only over HTTPS.
        same_site = "None" if site.startswith("https:") else "Lax"
        response.set_cookie(_STATE + state, proof, max_age=life.seconds, path="/lti", httponly=True, samesite=same_site)
        return response

    def _platform_of(self, request: web.Request, state: str) -> Platform | None:
        """The one that this very browser was sent to with this state."""
        proof = signed_subject(
            self._records.groups, "lti", request.cookies.get(_STATE + state, ""), self._tutor.clock()
        )
        return next((each for each in self._records.lti.platforms() if proof == f"{each.id}:{state}"), None)

    async def _launch(self, request: web.Request) -> web.Response:
        sent = await _fields(request)
        state = sent.get("state", "")
        if (platform := await asyncio.to_thread(self._platform_of, request, state)) is None:
            return _refusal(request, "other_browser")
        from bot.lti.launch import LaunchError

        self._visitors.count(request, state)
        try:
            launch = await self._verifier.launch_of(platform, sent.get("id_token", ""), digest(state))
        except LaunchError as error:
            log.warning("refused a launch from %s: %s (%r)", platform.issuer, error, type(error.__cause__))
            return _refusal(request, str(error))
        if (code := await asyncio.to_thread(self._arrive, request, launch, state)) is None:
            return _refusal(request, "stale")
        # This post came without the browser's own cookie; the next request will bring it.
        response = web.Response(status=303, headers={"Location": "/lti/enter"})
        response.del_cookie(_STATE + state, path="/lti")
        response.set_cookie(_ENTRY, code, max_age=60, path="/lti", httponly=True, samesite="Lax")
        return response

    def _arrive(self, request: web.Request, launch: Launch, state: str) -> str | None:
        """A code that joins a browser to the user's account; None for a launch that was used before."""
        account = WEB + digest(f"lti:{launch.platform}:{launch.subject}")[:32]
        event = Event(kind="launch", text=launch.model_dump_json(), label=launch.link_title)
        language = request.headers.get("Accept-Language")
        response = self._tutor.respond(account, event, client_language=language, receipt=f"lti:{state}")
        if not response.replies:
            return None
        if SEATED in response.codes:
            self._tutor.respond(account, event)
        code, until = secrets.token_urlsafe(24), self._tutor.clock() + timedelta(minutes=1)
        self._records.browsers.offer(self._records.student(account).id, digest(code), until)
        return code

    async def _enter(self, request: web.Request) -> web.Response:
        response = web.Response(status=303, headers={"Location": "/"})
        browser, code = await self._visitors.welcome(request, response), request.cookies.get(_ENTRY, "")
        if not code.isascii() or not await asyncio.to_thread(
            self._records.browsers.join, browser, digest(code), self._tutor.clock()
        ):
            return _refusal(request, "stale")
        response.del_cookie(_ENTRY, path="/lti")
        return response

    async def _keys(self, request: web.Request) -> web.Response:
        def key_set() -> dict[str, object]:
            from bot.lti.keys import private_key, public_key

            return {"keys": [public_key(private_key(self._records.groups))]}

        return web.json_response(await asyncio.to_thread(key_set))


async def _fields(request: web.Request) -> dict[str, str]:
    if request.method == "POST" and request.content_type != "application/x-www-form-urlencoded":
        raise web.HTTPUnsupportedMediaType
    try:
        sent = await request.post() if request.method == "POST" else request.query
    except (ValueError, LookupError) as error:
        raise web.HTTPBadRequest from error
    return {name: value for name, value in sent.items() if isinstance(value, str) and value.isprintable()}


def _refusal(request: web.Request, cause: str) -> web.Response:
    return refusal(request, f"lms.refused.{cause}")
