"""Codes that people pass on, and the links that carry them."""

import hashlib
import re
import secrets
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Literal
from urllib.parse import urlsplit

from itsdangerous import BadData, URLSafeSerializer

from bot.store.database import stamp
from bot.store.groups import Groups, Invitation
from content.teaching import teaching

# No two of these look alike, and none reads as a digit.
_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
_CYRILLIC_TWINS = str.maketrans("АВСЕНКМРТХУЗ", "ABCEHKMPTXY3")
LOOPBACK = ("127.0.0.1", "localhost", "::1")
GROUP_CODE, INVITATION_CODE = 8, 16

Purpose = Literal["link", "session", "lti"]


def new_code(length: int) -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(length))


def read_code(typed: str) -> str:
    return re.sub(r"[\s-]", "", typed).upper().translate(_CYRILLIC_TWINS)


def digest(code: str) -> str:
    """An invitation is stored only as this, so the database does not hold a way in."""
    return hashlib.sha256(code.encode()).hexdigest()


def id_for(*names: object) -> int:
    """The same row's id for the same names, so that a turn can refer to a row that it makes."""
    return int(digest(repr(names))[:14], 16)


def invitation(now: datetime, hours: int) -> tuple[str, Invitation]:
    """With its code."""
    code = new_code(INVITATION_CODE)
    return code, Invitation(digest(code), stamp(now + timedelta(hours=hours)))


def new_invitation(groups: Groups, now: datetime, hours: int, replaces: int | None = None) -> str:
    code, made = invitation(now, hours)
    groups.invite(replace(made, replaces=replaces))
    return code


def site_for(groups: Groups, *, is_remote: bool = False) -> str | None:
    """The web chat's address. A reader on another machine cannot open the server's own loopback."""
    site = groups.setting("site")
    return None if is_remote and urlsplit(site or "").hostname in LOOPBACK else site


def start_links(groups: Groups, code: str, *, is_remote: bool = False) -> list[str]:
    """Telegram's first, as far as `serve` has recorded the addresses."""
    bot, site = groups.setting("bot"), site_for(groups, is_remote=is_remote)
    return [*([f"https://t.me/{bot}?start={code}"] if bot else []), *([f"{site}/?start={code}"] if site else [])]


def sign(groups: Groups, purpose: Purpose, subject: str, until: datetime) -> str:
    return URLSafeSerializer(groups.secret(), salt=purpose).dumps([subject, int(until.timestamp())])


def signed_subject(groups: Groups, purpose: Purpose, token: str, now: datetime) -> str | None:
    try:
        subject, until = URLSafeSerializer(groups.secret(), salt=purpose).loads(token)
    except BadData:
        return None
    return str(subject) if now.timestamp() < until else None


def dashboard_link(groups: Groups, teacher_key: str, group: int, now: datetime) -> str | None:
    token = sign(groups, "link", teacher_key, now + timedelta(minutes=teaching().access.link_minutes))
    site = groups.setting("site")
    return f"{site}/teacher/enter/{group}/{token}" if site else None
