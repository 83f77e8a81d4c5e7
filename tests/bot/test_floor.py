import asyncio
import threading
from functools import partial

import pytest

from bot.telegram.floor import Floor


@pytest.fixture
async def floor():
    opened = Floor()
    yield opened
    await opened.close()


async def test_each_job_gets_its_own_result_or_error(floor):
    jobs = [floor.run(partial([10, 11].__getitem__, place)) for place in (1, 2, 0)]
    first, second, third = await asyncio.gather(*jobs, return_exceptions=True)
    assert (first, type(second), third) == (11, IndexError, 10)


async def test_a_slow_job_holds_up_neither_those_before_it_nor_those_after(floor):
    release = threading.Event()
    before, slow, after = (floor.run(job) for job in (int, partial(release.wait, 60), str))
    assert (await before, await after, slow.done()) == (0, "", False)
    release.set()
    assert await slow


async def test_a_job_may_go_first(floor):
    ran = []
    await asyncio.gather(*(floor.run(partial(ran.append, name), first=name == "c") for name in "abc"))
    assert ran == ["c", "a", "b"]


async def test_closing_drops_the_jobs_that_have_not_begun(floor):
    waiting = floor.run(int)
    await floor.close()
    assert waiting.cancelled()
