"""Time zones as people name them."""

import re
from datetime import timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from content.quiz import quiz_settings
from engine.findings import UnreadableError
from engine.text import quote

_OFFSET = re.compile(r"(?:utc|gmt)? ?([+-])(\d|0\d|1[0-4])(?::([0-5]\d))?")


def zone_named(stored: str) -> tzinfo:
    if offset := _OFFSET.fullmatch(stored.lower()):
        shift = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(shift if offset[1] == "+" else -shift)
    return ZoneInfo(stored)


def read_zone(typed: str) -> str:
    """An offset such as `UTC+5`, or a zone of the tz database by its name or its city."""
    plain = typed.strip().lower().replace("−", "-")
    if offset := _OFFSET.fullmatch(plain):
        return f"UTC{offset[1]}{int(offset[2])}" + (f":{offset[3]}" if offset[3] else "")
    if zone := quiz_settings().reminder.cities.get(plain) or _zones().get(plain.replace(" ", "_")):
        return zone
    raise UnreadableError("zone.unknown", typed=quote(typed))


@cache
def _zones() -> dict[str, str]:
    # Etc/GMT+3 is three hours behind, the opposite of what its reader means.
    names = sorted(name for name in available_timezones() if not name.startswith(("Etc/", "localtime")))
    return {spelling.lower(): name for name in names for spelling in (name.rpartition("/")[2], name)}
