"""The web chat in real Chromium, at the width of a phone."""

import asyncio
import json
import shutil

import pytest
from axe_playwright_python.async_playwright import Axe
from playwright.async_api import async_playwright, expect

from bot.tutor.messages import Button, Event, Reply
from tests.support.board import drag_rays
from tests.support.designs import LECTURES
from tests.support.process import PATIENCE, run, serving

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on PATH: the browser tests did not run")
expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture
async def page():
    async with serving() as server, async_playwright() as playwright:
        only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic", only_loopback])
        opened = await browser.new_page(viewport={"width": 390, "height": 760}, locale="ru-RU", has_touch=True)
        errors = []
        opened.on("pageerror", lambda error: errors.append(error))
        opened.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        opened.on("request", lambda request: request.url.startswith(server.url) or errors.append(request.url))
        await opened.goto(server.url)
        await expect(opened.locator(".tutor")).to_contain_text("Здравствуйте")
        yield opened
        await browser.close()
        assert errors == []


async def type_in(page, typed):
    await page.fill("#answer", typed)
    await page.press("#answer", "Enter")


async def say(page, typed):
    await type_in(page, typed)
    await expect(page.locator(".unsent")).to_have_count(0)


async def test_a_whole_lesson(page):
    last = page.locator(".tutor").last
    await say(page, LECTURES["given"])
    await say(page, "<img src=x onerror=alert(1)>")
    await expect(page.locator(".student").last).to_have_text("<img src=x onerror=alert(1)>")
    await say(page, LECTURES["series"].replace("630", "635"))
    await expect(last).to_contain_text("Верно 11 из 12")
    await say(page, "630")
    await last.get_by_role("button", name="Подсказка").click()
    await expect(last).to_contain_text("Подсказка 1 из 3")
    await last.get_by_role("button", name="Решение").click()
    await expect(last).to_contain_text("Шаг 3 из 10")
    await page.reload()
    await expect(last).to_contain_text("Шаг 3 из 10")
    for typed in list(LECTURES.values())[3:]:
        await say(page, typed)
    await expect(last).to_contain_text("Работа № 1 готова")
    await expect(page.locator("img")).to_have_count(5)
    for image in await page.locator("img").all():
        await expect(image).to_have_js_property("naturalWidth", 1080)
    assert await page.evaluate("Math.max(document.documentElement.scrollWidth, log.scrollWidth)") == 390


async def test_an_answer_typed_with_no_connection_survives_a_reload(page):
    await page.route("**/messages*", lambda route: route.abort())
    await type_in(page, LECTURES["given"])
    await expect(page.locator("#status")).to_contain_text("Нет связи")
    await page.reload()
    await page.unroute("**/messages*")
    await expect(page.locator(".tutor").last).to_contain_text("Шаг 1 из 10")
    await expect(page.locator(".student")).to_have_count(2)
    await expect(page.locator("#answer")).to_have_value("")


async def tap(page, label):
    await page.locator(".tutor").last.get_by_role("button", name=label).first.click()
    await expect(page.locator(".unsent")).to_have_count(0)


async def test_from_an_invitation_to_the_dashboard_and_the_gradebook(page):
    _, printed, _ = await asyncio.to_thread(run, "invite", "--json")
    await page.goto(json.loads(printed)["links"][0])
    last = page.locator(".tutor").last
    await tap(page, "Новая группа")
    await say(page, "МТ-31")
    joining = await last.locator("a").get_attribute("href")
    table = f"Вариант;Задание\n1;{LECTURES['given']}".replace("φ", "ф").encode("cp1251")
    await page.set_input_files("#file", {"name": "варианты.csv", "mimeType": "text/csv", "buffer": table})
    for label in ("Подтвердить", "Выдать задание", "Коробка скоростей", "Из вашего файла", "Только подсказки", "7 дн."):
        await tap(page, label)
    await tap(page, "Подтвердить")

    student = await page.context.browser.new_page(viewport={"width": 390, "height": 760}, locale="ru-RU")
    await student.goto(joining)
    await expect(student.locator(".tutor").last).to_contain_text("Преподаватель видит")
    await say(student, "Иванова Анна")
    await tap(student, "Коробка скоростей")
    for typed in (LECTURES["series"], "16", *list(LECTURES.values())[2:5]):
        await say(student, typed)

    await say(page, "/dashboard")
    await page.goto(await last.locator("a").get_attribute("href"))
    await expect(page.locator(".heat tbody tr")).to_have_text("Иванова Анна✓↻✓✓•38в работе")
    await expect(page.locator("#misconceptions")).to_contain_text("в степени Z")
    assert await page.evaluate("document.documentElement.scrollWidth") == 390
    async with page.expect_download() as download:
        await page.get_by_role("link", name="Ведомость CSV").click()
    assert ";38;в работе;1;0;0;" in (await (await download.value).path()).read_text("utf-8-sig")
    await page.locator(".heat").get_by_role("link", name="Иванова Анна").click()
    await page.locator("img").scroll_into_view_if_needed()
    await expect(page.locator("img")).to_have_js_property("naturalWidth", 1080)


async def test_a_link_brings_the_same_work_to_a_second_browser(page):
    await say(page, LECTURES["given"])
    await say(page, "/web")
    other = await page.context.browser.new_page(viewport={"width": 390, "height": 760}, locale="ru-RU")
    await other.goto(await page.locator(".tutor").last.locator("a").get_attribute("href"))
    await other.get_by_role("button", name="Открыть мои работы").click()
    await expect(other.locator(".student").last).to_have_text("/web")
    await say(other, LECTURES["series"])
    await expect(other.locator(".tutor").last).to_contain_text("Шаг 2 из 10")
    await type_in(other, "/web off")
    await expect(other.locator(".tutor")).to_have_count(1)


async def test_a_refused_message_is_not_retried_holds_up_no_other_and_can_be_sent_again(page):
    refusals = []

    async def refuse(route):
        if "nmin" in (route.request.post_data or ""):
            refusals.append(await route.fulfill(status=400))
        else:
            await route.continue_()

    await page.route("**/messages*", refuse)
    await say(page, LECTURES["given"])
    await expect(page.locator(".held")).to_be_in_viewport()
    await say(page, "/help")
    await expect(page.locator(".held")).to_contain_text("отказался принять")
    assert len(refusals) == 1
    await page.unroute("**/messages*")
    await page.locator(".held").get_by_role("button", name="Отправить").click()
    await expect(page.locator(".tutor").last).to_contain_text("Шаг 1 из 10")
    await expect(page.locator(".held")).to_have_count(0)


async def test_neither_a_draft_nor_a_message_queued_offline_goes_to_another_account(page, storage):
    await page.fill("#answer", "21/33 24/")
    await page.reload()
    await expect(page.locator("#answer")).to_have_value("21/33 24/")
    await page.route("**/messages*", lambda route: route.abort())
    await type_in(page, LECTURES["given"])
    await expect(page.locator("#status")).to_contain_text("Нет связи")
    await page.fill("#answer", "my own draft")
    with storage.transaction() as db:
        db.execute("INSERT INTO students (id, account, created_at) VALUES (99, 'telegram:1', '')")
        db.execute("INSERT INTO browsers SELECT account, 99 FROM students WHERE id != 99")
    await page.unroute("**/messages*")
    await expect(page.locator(".held")).to_contain_text("другие работы")
    await expect(page.locator("#answer")).to_have_value("")
    assert "my own draft" not in await page.evaluate("JSON.stringify(localStorage)")
    assert storage.rows("SELECT 1 FROM attempts") == []
    with storage.transaction() as db:
        db.execute("DELETE FROM browsers")
    await expect(page.locator(".tutor").last).to_contain_text("Шаг 1 из 10")
    assert storage.rows("SELECT 1 FROM attempts WHERE student = 99") == []


async def assert_accessible(page):
    for scheme in ("dark", "light"):
        await page.emulate_media(color_scheme=scheme)
        found = await Axe().run(page)
        assert found.violations_count == 0, found.generate_report()


async def drag(page, *fingers):
    """Each finger goes from its first point to its second."""
    device = await page.context.new_cdp_session(page)
    for tenth in range(11):
        points = [
            {"id": number, "x": x + (to_x - x) * tenth / 10, "y": y + (to_y - y) * tenth / 10}
            for number, ((x, y), (to_x, to_y)) in enumerate(fingers)
        ]
        kind = "touchMove" if tenth else "touchStart"
        await device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    await asyncio.sleep(0.15)  # lifted on the move, it would be a fling, and the next tap would only stop that
    await device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


async def test_the_screen_of_a_lesson(page):
    last, pinned = page.locator(".tutor").last, page.locator("#pinned")
    await expect(page.get_by_role("progressbar")).to_be_hidden()
    answers = list(LECTURES.values())
    for typed in (*answers[:2], "16", "12 13 14", *answers[2:9]):
        await say(page, typed)
    await expect(page.locator("h1")).to_have_text("Коробка скоростей")
    await expect(page.get_by_role("progressbar", name="Готово: 8 из 10")).to_have_js_property("position", 0.8)
    assert await page.locator(".row button:enabled").count() == await last.get_by_role("button").count() > 0

    looks = []
    for name in ("Верно", "Замечание", "Ошибка", "Не удалось прочитать"):
        sign = page.get_by_role("img", name=name, exact=True).last
        shapes = """sign => {
            const { borderWidth, borderStyle } = getComputedStyle(sign.parentNode);
            return [getComputedStyle(sign, "::before").maskImage, borderWidth + borderStyle];
        }"""
        looks += await sign.evaluate(shapes)
    assert len(set(looks)) == 8
    assert not set("✅⚠❌🤔") & set(await page.locator("#log").inner_text())

    pictures = await page.locator(".album").last.locator("img").all()
    assert len(pictures) == 2
    for picture in pictures:
        await expect(picture).to_have_js_property("naturalWidth", 1080)
    for part in (page.locator(".accepted").last, *pictures, last.locator(".bubble")):
        await expect(part).to_be_in_viewport(ratio=0.99)
    await page.set_viewport_size({"width": 390, "height": 360})  # the keyboard opens
    await expect(last.locator(".bubble")).to_be_in_viewport(ratio=0.99)
    await expect(pinned).to_be_hidden()
    await page.set_viewport_size({"width": 390, "height": 760})

    frame, picture = page.locator("figure").last, pictures[-1]
    await picture.tap()
    await expect(frame).to_have_js_property("offsetWidth", 374)
    await drag(page, ((175, 400), (115, 400)), ((215, 400), (275, 400)))
    await expect(frame.get_by_role("button")).to_have_accessible_name("Показать рисунок целиком")
    zoomed = await picture.bounding_box()
    assert zoomed["width"] > 1.5 * 374
    await drag(page, ((200, 400), (200, 450)))
    assert (await picture.bounding_box())["y"] > zoomed["y"] + 20
    assert await page.evaluate("visualViewport.scale") == 1
    await frame.get_by_role("button").tap()
    await expect(frame.get_by_role("button")).to_have_accessible_name("Увеличить рисунок")

    await page.evaluate("log.scrollTop = 0")
    await expect(pinned).to_contain_text("Шаг 9 из 10")
    await assert_accessible(page)
    await pinned.tap()
    await expect(last.locator(".bubble")).to_be_in_viewport(ratio=0.99)
    for _ in range(3):
        await tap(page, "Подсказка")
    await expect(pinned).to_be_visible()
    await expect(pinned).to_contain_text("Шаг 9 из 10")


def store(storage, message, *, prompted=True):
    storage.write(
        """INSERT INTO messages (student, from_student, body, unsent, prompted, at)
           SELECT id, ?, ?, 0, ?, '2100-01-01' FROM students""",
        [isinstance(message, Event), message.model_dump_json(), prompted],
    )


def reply(markup, label, *, opens=None, **fields):
    return Reply(markup=markup, language="ru", buttons=[[Button(label=label, command=label, opens=opens)]], **fields)


async def test_replies_that_edit_and_replies_with_a_board(page, storage):
    async def answer_with_an_edit(route):
        store(storage, Event.model_validate(route.request.post_data_json))
        store(storage, reply("one ticked", "untick", edits=True))
        await route.fulfill(response=await page.request.get(route.request.url))

    store(storage, reply("none ticked", "tick"))
    store(storage, reply("a dispute", "accept"), prompted=False)
    await page.reload()
    await page.route("**/messages?conversation=*", answer_with_an_edit, times=1)
    await page.get_by_role("button", name="tick").tap()
    for _ in ("as it comes", "from the history"):
        await expect(page.locator(".bubble")).to_contain_text(["Здравствуйте", "a dispute", "one ticked"])
        await expect(page.locator(".bubble")).to_have_count(4)
        await expect(page.locator(".row button:enabled")).to_have_text(["accept", "untick"])
        await page.reload()

    store(storage, reply("an old board", "draw", opens="/board", board={"rays": "0"}))
    store(storage, Event(text="5 5 5"))
    store(storage, Reply(markup="❌ too steep", language="ru"))
    store(storage, reply("the rays", "draw", opens="/board", board={"rays": LECTURES["given"]}))
    await page.route("**/board.js", lambda route: route.abort(), times=1)
    await page.reload()
    await expect(page.get_by_role("button", name="draw")).to_be_enabled()

    widget = """export function mountBoard(place, board, send) {
        place.innerHTML = "<button>submit</button>";
        place.style.height = "900px";
        place.firstChild.onclick = () => send(board.rays);
    }"""
    await page.route("**/board.js", lambda route: route.fulfill(body=widget, content_type="text/javascript"))
    await page.reload()
    await expect(page.get_by_role("button", name="submit")).to_have_count(1)
    await expect(page.get_by_role("button", name="draw")).to_have_count(0)
    await expect(page.locator(".wrong")).to_be_in_viewport(ratio=0.99)
    await tap(page, "submit")
    await expect(page.locator(".student").last).to_have_text(LECTURES["given"])
    await expect(page.locator(".tutor").last).to_contain_text("Шаг 1 из 10")
    await expect(page.get_by_role("button", name="submit")).to_have_count(0)


async def test_the_chart_is_drawn_by_touch_in_the_chat(page):
    for typed in ("Z=4 φ=1,41 nmin=250 nэл=1440", "250 355 500 710", "2,8", "2(1)2(2)", "2"):
        await say(page, typed)
    send = page.locator(".ray-board").get_by_role("button", name="Отправить")
    await send.scroll_into_view_if_needed()
    await drag_rays(page, 2, 3)
    await send.tap()
    await expect(page.locator(".student").last).to_have_text("0 -3")
    await expect(page.locator(".tutor").last).to_contain_text("к валу I (710 об/мин)")
