"""A 300-student group's page, with the group alone in the database and among a million attempts."""

import asyncio
import statistics
import time
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from aiohttp.test_utils import TestClient, TestServer

from bot.classes.links import dashboard_link
from bot.gallery import Gallery
from bot.store.database import Storage
from bot.tutor.simulation import simulate_class
from bot.tutor.tutor import Tutor
from bot.web.app import build_app
from engine.wording import Wording

STUDENTS, ATTEMPTS, ASSIGNMENTS = 300, 1_000_000, 10


def copy(db, table, changed, where="1", values=()):
    columns = [name for name in db[table].columns_dict if name != "id" or "id" in changed]
    selected = ", ".join(changed.get(name, name) for name in columns)
    db.execute(f"INSERT INTO {table} ({', '.join(columns)}) SELECT {selected} FROM {table} WHERE {where}", values)


def grow_the_group(storage):
    """The demo's students, who worked through the real tutor, are copied with all their rows."""
    models = [row["student"] for row in storage.rows("SELECT student FROM seats")]
    with storage.transaction() as db:
        for number in range(len(models), STUDENTS):
            model, new = models[number % len(models)], str(1000 + number)
            copy(db, "students", {"id": new, "account": f"'copy:{new}'"}, "id = ?", [model])
            copy(db, "seats", {"student": new, "number": new, "name": f"'Student {new}'"}, "student = ?", [model])
            for table in ("works", "attempts", "quizzes", "quiz_answers"):
                copy(db, table, {"student": new}, "student = ?", [model])
            copy(db, "handouts", {"student": new, "seat": new}, "student = ?", [model])
        (latest,) = db.execute("SELECT id FROM assignments WHERE number = 2").fetchone()
        for number in range(3, ASSIGNMENTS + 1):
            copy(db, "assignments", {"id": str(number), "number": str(number)}, "id = ?", [latest])
            copy(db, "handouts", {"assignment": str(number)}, "assignment = ?", [latest])


def grow_the_history(storage):
    """The worst case: every further attempt is this very group's."""
    with storage.transaction() as db:
        work = 1
        while db["attempts"].count < ATTEMPTS:
            copy(db, "works", {"number": f"number + {work}"})
            copy(db, "attempts", {"work": f"work + {work}"})
            work *= 2


async def page_seconds(tutor, key, folder):
    async with TestClient(TestServer(build_app(tutor, Gallery(folder)), host="127.0.0.1")) as client:
        await client.get(dashboard_link(tutor.records.groups, key, 1, tutor.clock()).removeprefix("site"))
        times = []
        for _ in range(15):
            start = time.perf_counter()
            page = await (await client.get("/teacher/1")).text()
            times.append(time.perf_counter() - start)
            assert page.count('<th scope="row">') == STUDENTS
    return statistics.median(times), max(times)


def main():
    with TemporaryDirectory() as folder, closing(Storage(Path(folder) / "db")) as storage:
        tutor = Tutor(storage)
        key = simulate_class(tutor, Wording("ru"))
        tutor.records.groups.remember("site", "site")
        medians = []
        for grow in (grow_the_group, grow_the_history):
            grow(storage)
            median, worst = asyncio.run(page_seconds(tutor, key, Path(folder)))
            (count,) = storage.rows("SELECT count(*) AS n FROM attempts")[0].values()
            print(f"{STUDENTS} students, {count} attempts: median {1000 * median:.0f} ms, worst {1000 * worst:.0f} ms")
            medians.append(median)
        print(f"the large database takes {medians[1] / medians[0]:.2f} times as long; the aim is under 300 ms")


if __name__ == "__main__":
    main()
