"""Time zones and deadlines as people write them."""

import re
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from content.quiz import quiz_settings
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.text import Quote, quote

_OFFSET = re.compile(r"(?:utc|gmt)? ?([+-])(\d|0\d|1[0-4])(?::([0-5]\d))?")
_DEADLINE = re.compile(
    r"(?:\+(?P<days>\d{1,3})|(?P<iso>20\d\d-\d\d-\d\d)|(?P<day>\d\d?)\.(?P<month>\d\d?)(?:\.(?P<year>(?:20)?\d\d))?)"
    r"(?:,? +(?P<hour>\d\d?):(?P<minute>\d\d))?"
)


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


def local_time(stored: str, zone: str) -> Quote:
    return Quote(f"{datetime.fromisoformat(stored).astimezone(zone_named(zone)):%d.%m.%Y %H:%M}")


def read_deadline(typed: str, zone: str, now: datetime) -> datetime:
    """`25.12`, `25.12.2027 18:00`, `2027-12-25` or `+7` days. With no time it is the end of that day."""
    wanted, today = _DEADLINE.fullmatch(typed.strip()), now.astimezone(zone_named(zone)).date()
    try:
        if wanted is None:
            raise ValueError
        at = time(int(wanted["hour"]), int(wanted["minute"])) if wanted["hour"] else time(23, 59)
        moment = datetime.combine(_day(wanted, today), at.replace(second=59), zone_named(zone))
    except ValueError as error:
        raise UnreadableError("deadline.not_read", typed=quote(typed)) from error
    if not now < moment < now + timedelta(days=teaching().limits.deadline_days):
        raise UnreadableError("deadline.out_of_range", days=teaching().limits.deadline_days)
    return moment


def _day(wanted: re.Match[str], today: date) -> date:
    if wanted["days"]:
        return today + timedelta(days=int(wanted["days"]))
    if wanted["iso"]:
        return date.fromisoformat(wanted["iso"])
    day, month = int(wanted["day"]), int(wanted["month"])
    next_such = today.year + ((month, day) < (today.month, today.day))
    return date(2000 + int(wanted["year"]) % 100 if wanted["year"] else next_such, month, day)
