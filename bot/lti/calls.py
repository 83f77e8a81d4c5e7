"""Requests to a platform. They go only to the hosts that the operator registered, and follow no redirect."""

import json
from contextlib import suppress
from typing import Any

from aiohttp import ClientError, ClientSession, ClientTimeout
from yarl import URL

from bot.store.lti import Platform
from content.teaching import teaching

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"


class PlatformError(Exception):
    """Its message is short enough to show to a teacher. With no `status`, the platform did not answer at all."""

    def __init__(self, cause: str, status: int | None = None) -> None:
        super().__init__(cause)
        self.status = status


def belongs_to(platform: Platform, address: str) -> bool:
    with suppress(ValueError):
        return URL(address).origin() in {
            URL(each).origin() for each in (platform.token_url, platform.keys_url, platform.auth_url)
        }
    return False


async def call(platform: Platform, method: str, address: str, **options: Any) -> dict[str, Any]:
    """The answer's JSON object, or an empty one."""
    rules, body = teaching().lti, b""
    if not belongs_to(platform, address):
        raise PlatformError("foreign host", 0)
    try:
        async with (
            ClientSession(timeout=ClientTimeout(rules.timeout_seconds)) as session,
            session.request(method, URL(address, encoded=True), allow_redirects=False, **options) as response,
        ):
            if response.status >= 300:
                raise PlatformError(f"HTTP {response.status}", response.status)
            while len(body) <= rules.answer_bytes and (more := await response.content.read(rules.answer_bytes)):
                body += more
    except (ClientError, TimeoutError) as error:
        raise PlatformError(type(error).__name__) from error
    with suppress(ValueError, RecursionError):
        if isinstance(found := json.loads(body), dict):
            return found
    return {}
