import pytest
from aiohttp.test_utils import TestClient, TestServer

from bot.gallery import Gallery
from bot.web.app import build_app
from tests.support.classroom import Teacher


@pytest.fixture
def teacher(tutor):
    tutor.records.groups.remember("site", "http://127.0.0.1:9")
    return Teacher(tutor)


@pytest.fixture
async def browser(tutor, tmp_path):
    gallery = Gallery(tmp_path / "pictures")
    async with TestClient(TestServer(build_app(tutor, gallery), host="127.0.0.1")) as client:

        async def sign_in(person):
            person.say("/dashboard")
            return await client.get(person.text.rpartition("127.0.0.1:9")[2])

        client.sign_in = sign_in
        yield client
    gallery.close()
