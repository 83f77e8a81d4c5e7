"""A learning system on loopback. Its tokens, and its checks of ours, are those of lti1p3platform, written elsewhere."""

import asyncio
import html
from functools import cache
from types import SimpleNamespace

from aiohttp import web
from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration

ROLES = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = f"{ROLES}membership#Learner", f"{ROLES}membership#Instructor"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"


@cache
def key_pair(name):
    key = JWK.generate(kty="RSA", size=2048, kid=name)
    return key.export_to_pem().decode(), key.export_to_pem(private_key=True, password=None).decode()


class _Config(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class Lms:
    """It serves Moodle's own paths."""

    def __init__(self):
        self.users, self.scores, self.status, self.tokens_given = {}, [], 200, 0
        self.registration = Registration().set_client_id("tutor").set_deployment_id("1")
        self.registration.set_platform_public_key(key_pair("lms")[0]).set_platform_private_key(key_pair("lms")[1])
        self.config, self.app = _Config(registration=self.registration), web.Application()
        self.app.add_routes(
            [
                web.get("/mod/lti/auth.php", self._auth),
                web.get("/mod/lti/certs.php", self._keys),
                web.post("/mod/lti/token.php", self._token),
                web.post("/lineitems/{link}/scores", self._score),
            ]
        )

    def serve(self, address, tool):
        self.address = address
        self.registration.set_iss(address).set_launch_url(f"{tool}/lti/launch").set_oidc_login_url(f"{tool}/lti/login")
        self.registration.set_tool_key_set_url(f"{tool}/lti/keys")

    def login_url(self, user, name, role=LEARNER, course="c1", link="a1", email=None, lasts=300, **claims):
        self.users[user] = name, role, course, link, email, lasts, claims
        login = _Login(None, self.config)
        login.set_lti_message_hint(link)
        return login.initiate_login(user)

    def launch_form(self, query):
        name, role, course, link, email, lasts, claims = self.users[query["login_hint"]]
        launch = _Launch(SimpleNamespace(get_data=dict(query), form_data={}), self.config)
        launch.set_user_data(query["login_hint"], [role], name, email)
        launch.set_resource_link_claim(link, title=f"Элемент {link}")
        launch.set_launch_context_claim(course, context_title=f"Станки {course}")
        launch.set_ags(f"{self.address}/lineitems", f"{self.address}/lineitems/{link}?type_id=1")
        launch.set_id_token_expiration(lasts)
        launch.set_extra_claims(claims)
        form = launch.lti_launch()
        return {name: form[name] for name in ("id_token", "state")}

    async def _auth(self, request):
        fields = "".join(
            f'<input type="hidden" name="{name}" value="{html.escape(value)}">'
            for name, value in self.launch_form(request.query).items()
        )
        page = f'<form method="post" action="{html.escape(request.query["redirect_uri"])}">{fields}</form>'
        return web.Response(text=f"{page}<script>document.forms[0].submit()</script>", content_type="text/html")

    async def _keys(self, request):
        return web.json_response(self.config.get_jwks())

    async def _token(self, request):
        self.tokens_given += 1
        return web.json_response(await asyncio.to_thread(self.config.get_access_token, dict(await request.post())))

    async def _score(self, request):
        assert self.config.validate_token(request.headers["Authorization"].removeprefix("Bearer "), [SCORE_SCOPE])
        assert (request.content_type, dict(request.query)) == (
            "application/vnd.ims.lis.v1.score+json",
            {"type_id": "1"},
        )
        score = await request.json()
        if self.status == 200:
            self.scores.append((request.match_info["link"], score["userId"], score.get("scoreGiven")))
        return web.Response(status=self.status)
