import os

import pytest

from bot.gallery import Gallery
from bot.store.database import Storage
from bot.tutor.tutor import Tutor

pytest.register_assert_rewrite("tests.support")

from tests.support.clock import Clock  # noqa: E402
from tests.support.student import Student  # noqa: E402
from tests.support.telegram import fake_telegram  # noqa: E402


@pytest.fixture(autouse=True)
def isolated(tmp_path, monkeypatch):
    """No test sees the developer's settings, and no bot can reach anything but loopback."""
    for name in [name for name in os.environ if name.upper().startswith("GEARBOX_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GEARBOX_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setenv("GEARBOX_TELEGRAM_API", "http://127.0.0.1:9")
    monkeypatch.setenv("GEARBOX_PORT", "0")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def storage(tmp_path):
    opened = Storage(tmp_path / "data" / "tutor.sqlite3")
    yield opened
    opened.close()


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def tutor(storage, clock):
    return Tutor(storage, clock)


@pytest.fixture
def student(tutor):
    return Student(tutor)


@pytest.fixture
async def api():
    async with fake_telegram() as fake:
        yield fake


@pytest.fixture
def gallery(tmp_path):
    opened = Gallery(tmp_path / "pictures")
    yield opened
    opened.close()
