"""The Mini App in real Chromium, at the width of a phone and by touch."""

from contextlib import asynccontextmanager
from urllib.parse import quote

import pytest
from playwright.async_api import async_playwright, expect

from tests.bot.test_browser import CHROMIUM
from tests.support.board import ACCOUNT, DRIVES, at_the_rays, drag_rays, init_data, mini_app

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on PATH: the browser tests did not run")

TELEGRAM_APP = "window.told = []; window.TelegramWebviewProxy = { postEvent: (name) => told.push(name) };"


@asynccontextmanager
async def phone():
    async with async_playwright() as playwright:
        only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic", only_loopback])
        page = await browser.new_page(
            viewport={"width": 390, "height": 760}, locale="ru-RU", has_touch=True, is_mobile=True
        )
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        await page.add_init_script(TELEGRAM_APP)
        yield page
        await browser.close()
        assert errors == []


async def launch(page, site, signed_at):
    await page.goto("about:blank")
    await page.goto(f"{site}/board#tgWebAppData={quote(init_data(signed_at))}&tgWebAppVersion=8.0")
    await expect(page.locator(".ray-board")).to_be_visible()


async def send(page, tutor):
    await page.get_by_role("button", name="Отправить").tap()
    await expect(page.locator("#status")).to_contain_text("Лучи отправлены")
    assert (await page.evaluate("told"))[-1] == "web_app_close"
    student = tutor.records.student(ACCOUNT)
    last = list(tutor.records.attempts_at(student, student.active_work).values())[-1]
    assert last.verdict in ("correct", "remark"), last
    return last.text


async def test_charts_are_drawn_by_touch(tutor, gallery, clock):
    async with mini_app(tutor, gallery) as client, phone() as page:
        for name, drags, first_shaft, typed in (
            ("plain", {1: 3, 2: 3, 3: 4}, "710", "-3 -3 -4"),
            # The third group is the fast chain's pair, which is held by its far end.
            ("transfer pair", {1: 1, 2: 2, 3: -1, 4: 2, 5: 3, 6: 3}, "2500", "-1 -2 -1 -2 -3 -3"),
            ("broken", {1: 4, 2: 6, 3: 8, 4: 12}, "1120", "-4 -2 0 -6 0 -8 4 -12 1"),
        ):
            at_the_rays(tutor, DRIVES[name])
            await launch(page, str(client.make_url("")), clock())
            for group, rows in drags.items():
                await drag_rays(page, group, rows)
            await expect(page.locator(".first-shaft")).to_have_text(f"Частота вала I: {first_shaft} об/мин")
            assert await page.evaluate("[document.documentElement.scrollWidth, scrollY]") == [390, 0]
            assert await send(page, tutor) == typed


async def test_keys_and_buttons_give_parts_of_phi_and_nothing_is_lost_offline(tutor, gallery, clock):
    at_the_rays(tutor, DRIVES["given shaft"])
    async with mini_app(tutor, gallery) as client, phone() as page:
        await launch(page, str(client.make_url("")), clock())
        for group, presses in ((1, 3), (2, 3), (3, 6)):
            await page.get_by_role("button", name=f"Опустить № {group}").focus()
            for _ in range(presses):
                await page.keyboard.press("ArrowDown")
        await page.reload()
        await page.get_by_label("на доли").tap()
        await page.get_by_role("button", name="Поднять № 1").tap()
        await page.route("**/board/rays", lambda route: route.abort())
        await page.get_by_role("button", name="Отправить").tap()
        await expect(page.locator("#status")).to_contain_text("Нет связи")
        await page.unroute("**/board/rays")
        assert await send(page, tutor) == "-2.75 -3 -6"
