import asyncio
import multiprocessing
import threading

import pytest
from aiohttp.test_utils import TestClient, TestServer

from bot.gallery import Gallery
from bot.web.app import build_app
from engine.kinematics.solver import design
from tests.support.designs import LECTURES
from tests.support.process import until


@pytest.fixture
async def client(tutor, tmp_path):
    gallery = Gallery(tmp_path / "pictures")
    async with TestClient(TestServer(build_app(tutor, gallery), host="127.0.0.1")) as opened:
        await opened.get("/")
        yield opened
    gallery.close()


async def post(client, number, typed):
    response = await client.post("/messages", json={"id": str(number), "kind": "text", "text": typed})
    return (await response.json())["messages"]


async def pictures_up_to(client, steps):
    for number, typed in enumerate(list(LECTURES.values())[:steps]):
        messages = await post(client, number, typed)
    return [message["picture"] for message in messages if message.get("picture")]


async def test_a_message_sent_again_is_judged_once(client):
    assert await post(client, 1, LECTURES["given"]) == await post(client, 1, LECTURES["given"])


async def test_a_solve_holds_up_no_other_student(client, monkeypatch):
    solving, finish = threading.Event(), threading.Event()

    def held_design(*arguments):
        solving.set()
        assert finish.wait(30)
        return design(*arguments)

    monkeypatch.setattr("engine.lessons.gearbox.rays.design", held_design)
    await pictures_up_to(client, 5)
    solution = asyncio.create_task(post(client, 5, "/solution"))
    await until(solving.is_set)
    client.session.cookie_jar.clear()
    await client.get("/")
    assert await pictures_up_to(client, 4)
    assert not solution.done()
    finish.set()
    assert any(message.get("picture") for message in await solution)


async def test_a_picture_is_served_to_its_owner_only(client):
    (picture,) = await pictures_up_to(client, 4)
    assert (await (await client.get(picture)).read()).startswith(b"\x89PNG")
    client.session.cookie_jar.clear()
    assert (await client.get(picture)).status == 401
    await client.get("/")
    assert (await client.get(picture)).status == 404
    assert (await (await client.get("/messages")).json())["messages"] == []


async def test_drawing_goes_on_after_its_worker_dies(client):
    grid, chart = await pictures_up_to(client, 6)
    await (await client.get(grid)).read()
    (worker,) = multiprocessing.active_children()
    worker.kill()
    assert (await (await client.get(chart)).read()).startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("request_", "status"),
    [
        ({"json": {"id": "1", "kind": "text", "text": "x"}, "headers": {"Host": "elsewhere.example"}}, 403),
        ({"data": {"text": "x"}}, 415),
        ({"json": {"text": 5}}, 400),
        ({"json": {"id": "1", "kind": "text", "text": "x" * 100_000}}, 413),
    ],
    ids=["host", "form", "shape", "size"],
)
async def test_requests_the_page_never_makes_are_refused(client, request_, status):
    assert (await client.post("/messages", **request_)).status == status


async def test_a_report_is_downloaded_only_by_its_owner(client):
    await pictures_up_to(client, 4)
    note, figures = [message["file"] for message in await post(client, "report", "/report") if message.get("file")]
    assert b"word/document.xml" in await (await client.get(note["url"])).read()
    assert b"grid.dxf" in await (await client.get(figures["url"])).read()
    client.session.cookie_jar.clear()
    await client.get("/")
    assert (await client.get(note["url"])).status == 404
