import asyncio
import time
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

import pytest

from bot.tutor.messages import Document

REPORT = Document(name="report.docx", key="1", is_a_report=True)


def made_when_allowed(permit, name):
    """Stands in for a report that takes long. Workers import it from this module."""
    while not Path(permit.decode()).exists():
        time.sleep(0.01)
    return name.encode()


def drawn_at_once(path, picture, language):
    return path


@pytest.fixture
def permit(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(Path(__file__).parents[2])
    monkeypatch.setattr("bot.gallery.made_from", made_when_allowed)
    yield tmp_path / "permit"
    (tmp_path / "permit").touch()


async def test_a_worker_that_hangs_is_given_up_and_replaced(gallery, permit, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("bot.gallery._LONGEST_JOB_SECONDS", 0.05)
        with pytest.raises(BrokenProcessPool):
            await gallery.make(REPORT, bytes(permit))
    permit.touch()
    assert await gallery.make(REPORT, bytes(permit)) == b"report.docx"


async def test_reports_leave_a_worker_for_pictures(gallery, permit, monkeypatch):
    monkeypatch.setattr("bot.gallery.draw_to", drawn_at_once)
    monkeypatch.setattr(gallery, "name_of", lambda picture, language: "chart.png")
    reports = asyncio.gather(*(gallery.make(REPORT, bytes(permit)) for _ in range(3)))
    await asyncio.sleep(0)
    assert (await asyncio.wait_for(gallery.draw(None, "ru"), 60)).name == "chart.png"
    permit.touch()
    assert await reports == [b"report.docx"] * 3
