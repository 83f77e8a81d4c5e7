"""A Telegram student at the rays step, and the Mini App as Telegram opens it."""

import hashlib
import hmac
import json
from contextlib import asynccontextmanager
from urllib.parse import urlencode

from aiohttp.test_utils import TestClient, TestServer
from pydantic import SecretStr

from bot.web.app import build_app
from tests.support.designs import BACK_GEAR, BROKEN, LECTURES, OVERLAPPING, TRANSFER_PAIR, TWO_SPEED, WORKED_EXAMPLE
from tests.support.student import Student
from tests.support.telegram import TOKEN

ACCOUNT = "telegram:7"
GIVEN_SHAFT = LECTURES | {"given": "Z=12 φ=1,26 nmin=63 nI=960", "rays": "-2.75 -3 -6"}
DRIVES = {
    "plain": WORKED_EXAMPLE,
    "overlapping": OVERLAPPING,
    "broken": BROKEN,
    "back gear": BACK_GEAR,
    "transfer pair": TRANSFER_PAIR,
    "two-speed": TWO_SPEED,
    "given shaft": GIVEN_SHAFT,
}


def at_the_rays(tutor, design, language=None):
    return Student(tutor, ACCOUNT, language).reach("rays", design)


def init_data(signed_at, user=7, token=TOKEN):
    person = json.dumps({"id": user, "first_name": "Оля & Co"}, ensure_ascii=False)
    fields = {"auth_date": int(signed_at.timestamp()), "query_id": "AA", "user": person}
    key = hmac.new(b"WebAppData", token.encode(), hashlib.sha256).digest()
    checked = "\n".join(f"{name}={value}" for name, value in fields.items())
    return urlencode({**fields, "hash": hmac.new(key, checked.encode(), hashlib.sha256).hexdigest()})


@asynccontextmanager
async def mini_app(tutor, gallery, token=TOKEN):
    app = build_app(tutor, gallery, token=token and SecretStr(token))
    async with TestClient(TestServer(app, host="127.0.0.1")) as client:
        yield client


async def drag_rays(page, group, rows):
    """Up by so many rows of the grid, with a finger that misses the row by a little."""
    low, high = [(await page.locator(".rule").nth(row).bounding_box())["y"] for row in (0, 1)]
    grip = await page.locator(".grip", has_text=str(group)).bounding_box()
    x, y = grip["x"] + grip["width"] / 2, grip["y"] + grip["height"] / 2
    touch = await page.context.new_cdp_session(page)
    for kind, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)):
        point = {"x": x + 5 * share, "y": y - (rows + 0.2) * (low - high) * share}
        await touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    await touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
