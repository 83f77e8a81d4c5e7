"""Sending marks back to the platforms, and trying again later where that fails."""

import asyncio
import json
import logging
import secrets
import time
from dataclasses import replace
from datetime import timedelta
from urllib.parse import urlsplit

import jwt

from bot.classes.passback import Owed, owed_to
from bot.lti.calls import SCORE_SCOPE, PlatformError, call
from bot.lti.keys import private_key, public_key
from bot.store.database import stamp
from bot.store.lti import Delivery, Platform
from bot.tutor.tutor import Tutor
from content.teaching import teaching

log = logging.getLogger(__name__)


async def pass_back(tutor: Tutor, platform: Platform) -> None:
    """One round of what is due. A platform that gives no token, or no answer, is asked only once in it."""
    token, outage = None, None
    for owed in await asyncio.to_thread(_due, tutor, platform):
        failure: PlatformError | None = outage
        try:
            if outage is None:
                token = token or await _token(tutor, platform)
                await _post(tutor, platform, token, owed)
        except PlatformError as error:
            log.warning("a mark was not passed back to %s: %s", platform.issuer, error)
            failure, outage = error, error if token is None or error.status is None else None
        await asyncio.to_thread(tutor.records.lti.record, _outcome(tutor, owed, failure))


def _due(tutor: Tutor, platform: Platform) -> list[Owed]:
    now, courses = tutor.clock(), (each for each in tutor.records.lti.courses() if each.platform == platform.id)
    every = (owed for course in courses for owed in owed_to(tutor.records, tutor.lessons, course, now))
    return [owed for owed in every if (owed.delivery.retry_at or "") <= stamp(now)]


def _outcome(tutor: Tutor, owed: Owed, failure: PlatformError | None) -> Delivery:
    before = owed.delivery
    if failure is None:
        return Delivery(before.link, before.student, owed.score)
    wait = timedelta(minutes=min(2**before.failures, teaching().lti.longest_retry_minutes))
    return replace(before, failures=before.failures + 1, retry_at=stamp(tutor.clock() + wait), cause=str(failure))


async def _token(tutor: Tutor, platform: Platform) -> str:
    key, now = await asyncio.to_thread(private_key, tutor.records.groups), int(time.time())
    claims = {
        "iss": platform.client_id,
        "sub": platform.client_id,
        "aud": platform.token_url,
        "jti": secrets.token_hex(16),
    }
    claims_in_time = {
        **claims,
        "iat": now - teaching().lti.clock_seconds,
        "exp": now + 2 * teaching().lti.clock_seconds,
    }
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": jwt.encode(claims_in_time, key, "RS256", {"kid": public_key(key)["kid"]}),
        "scope": SCORE_SCOPE,
    }
    token = (await call(platform, "POST", platform.token_url, data=form)).get("access_token")
    if not isinstance(token, str) or not token.isprintable():
        raise PlatformError("no access token")
    return token


async def _post(tutor: Tutor, platform: Platform, token: str, owed: Owed) -> None:
    is_marked = owed.score is not None
    score = {
        "userId": owed.subject,
        **({"scoreGiven": owed.score, "scoreMaximum": 100} if is_marked else {}),
        "comment": owed.row.mark.comment or "",
        "activityProgress": "Completed" if is_marked else "InProgress",
        "gradingProgress": "FullyGraded" if is_marked else "NotReady",
        # A platform ignores a score that is no newer than the one it has.
        "timestamp": stamp(tutor.clock()),
    }
    column = urlsplit(owed.link.lineitem or "")
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/vnd.ims.lis.v1.score+json"}
    address = column._replace(path=f"{column.path.rstrip('/')}/scores").geturl()
    await call(platform, "POST", address, data=json.dumps(score), headers=headers)
