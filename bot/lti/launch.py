"""Checking a platform's signed launch, and reading what the tutor needs from it."""

import time
from typing import Annotated, Literal

import jwt
from pydantic import BaseModel, Field, ValidationError

from bot.classes.links import id_for
from bot.classes.names import visible
from bot.lti.calls import SCORE_SCOPE, PlatformError, belongs_to, call
from bot.store.lti import Platform
from bot.tutor.messages import Launch
from content.limits import limits
from content.teaching import teaching

_LTI = "https://purl.imsglobal.org/spec/lti/claim/"
# Of the course itself: an instructor of the institution may be a learner here.
_INSTRUCTOR = "http://purl.imsglobal.org/vocab/lis/v2/membership#Instructor"

_Short = Annotated[str, Field(max_length=255)]


class LaunchError(Exception):
    """Its argument names a message under `lms.refused`."""


class _Named(BaseModel):
    id: _Short
    title: str | None = None


class _Person(BaseModel):
    person_sourcedid: _Short | None = None


class _Grades(BaseModel):
    scope: list[str] = []
    lineitem: Annotated[str, Field(max_length=1000)] | None = None


class _Claims(BaseModel):
    sub: Annotated[_Short, Field(min_length=1)]
    nonce: str
    azp: str | None = None
    kind: Literal["LtiResourceLinkRequest"] = Field(validation_alias=_LTI + "message_type")
    version: Literal["1.3.0"] = Field(validation_alias=_LTI + "version")
    deployment: str = Field(validation_alias=_LTI + "deployment_id")
    roles: list[str] = Field(validation_alias=_LTI + "roles")
    course: _Named = Field(validation_alias=_LTI + "context")
    link: _Named = Field(validation_alias=_LTI + "resource_link")
    person: _Person = Field(_Person(), validation_alias=_LTI + "lis")
    grades: _Grades = Field(_Grades(), validation_alias="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
    name: str | None = None
    family_name: str | None = None
    given_name: str | None = None
    email: _Short | None = None


class Verifier:
    def __init__(self) -> None:
        self._keys: dict[Platform, tuple[float, jwt.PyJWKSet]] = {}

    async def launch_of(self, platform: Platform, token: str, nonce: str) -> Launch:
        """Raises `LaunchError`."""
        try:
            key = (await self._keys_of(platform))[jwt.get_unverified_header(token).get("kid", "")]
            claims = _Claims.model_validate(
                jwt.decode(
                    token,
                    key,
                    algorithms=["RS256"],
                    audience=platform.client_id,
                    issuer=platform.issuer,
                    leeway=teaching().lti.clock_seconds,
                    options={"require": ["exp", "iat"]},
                )
            )
        except PlatformError as error:
            raise LaunchError("no_keys") from error
        except jwt.ExpiredSignatureError as error:
            raise LaunchError("stale") from error
        except (jwt.PyJWTError, KeyError) as error:
            raise LaunchError("forged") from error
        except ValidationError as error:
            raise LaunchError("unsupported") from error
        if claims.nonce != nonce or claims.azp not in (None, platform.client_id):
            raise LaunchError("forged")
        if claims.deployment != platform.deployment:
            raise LaunchError("unknown")
        return _read(platform, claims)

    async def _keys_of(self, platform: Platform) -> jwt.PyJWKSet:
        """Kept for a short while, so that a class that launches at once asks for them once."""
        until, keys = self._keys.get(platform, (0, None))
        if keys is None or time.monotonic() > until:
            keys = jwt.PyJWKSet.from_dict(await call(platform, "GET", platform.keys_url))
            self._keys[platform] = time.monotonic() + teaching().lti.keys_seconds, keys
        return keys


def _read(platform: Platform, claims: _Claims) -> Launch:
    def short(*choices: str | None) -> str:
        return next(filter(None, (visible((each or "")[:1000]) for each in choices)), "—")[: limits().typed.name_chars]

    course, column = id_for(platform.id, claims.course.id), claims.grades.lineitem
    takes_marks = column and SCORE_SCOPE in claims.grades.scope and belongs_to(platform, column)
    return Launch(
        platform=platform.id,
        subject=claims.sub,
        teaches=_INSTRUCTOR in claims.roles,
        name=short(
            f"{claims.family_name or ''} {claims.given_name or ''}", claims.name, claims.email, f"ID {claims.sub}"
        ),
        email=visible(claims.email or "") or None,
        ident=visible(claims.person.person_sourcedid or "") or None,
        course=course,
        course_title=short(claims.course.title, claims.course.id),
        link=id_for(course, claims.link.id),
        link_title=short(claims.link.title, claims.link.id),
        lineitem=column if takes_marks else None,
    )
