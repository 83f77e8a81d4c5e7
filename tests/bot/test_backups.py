"""`backup`, `restore` and `doctor`."""

import asyncio
import json
import sqlite3
import threading
from contextlib import closing
from pathlib import Path

import pytest

from bot.cli.environment import load_settings, sole_server
from bot.cli.main import main
from bot.store.backups import examine
from bot.store.database import Storage
from bot.tutor.tutor import Tutor
from content import audit
from content.catalog import templates
from tests.support.designs import LECTURES
from tests.support.student import Student

DATABASE = Path("data/tutor.sqlite3")


def work_up_to(step):
    with closing(Storage(DATABASE)) as storage:
        Student(Tutor(storage)).reach(step, LECTURES)


def waiting_step(database=DATABASE):
    with closing(Storage(Path(database))) as storage:
        return Student(Tutor(storage)).say("/continue").step


@pytest.fixture
def command(capsys):
    def run(*arguments):
        status, (out, error) = main([*map(str, arguments), "--lang", "en"]), capsys.readouterr()
        return status, json.loads(out) if "--json" in arguments else out + error

    return run


def test_a_backup_taken_while_students_write_is_whole(command, student):
    student.reach("range", LECTURES)
    writer = threading.Thread(target=lambda: [student.say("16") for _ in range(60)])
    writer.start()
    files = [command("backup", "--json")[1]["file"] for _ in range(3)]
    writer.join()
    assert Path(files[0]).stat().st_mode & 0o077 == 0
    assert [waiting_step(file) for file in files] == ["range"] * 3


def test_keep_removes_only_older_routine_backups(command, student):
    others = {Path("copies/before-migration-20200101-000000.0.sqlite3"), Path("copies/tutor-notes.sqlite3")}
    files = [Path(command("backup", "copies", "--json")[1]["file"]) for _ in range(2)]
    for other in others:
        other.touch()
    latest = Path(command("backup", "copies", "--keep", 2, "--json")[1]["file"])
    assert set(Path("copies").iterdir()) == {files[1], latest, *others}
    assert command("backup", "--keep", 0)[0] == 2


@pytest.mark.parametrize("damaged", [False, True])
def test_restore_brings_back_the_backup_and_keeps_what_it_replaces(command, damaged):
    work_up_to("range")
    backup = command("backup", "--json")[1]["file"]
    work_up_to("formula")
    if damaged:
        DATABASE.write_bytes(b"rubbish" * 1000)
    assert command("restore", backup)[0] == 0
    assert waiting_step() == "range"
    (kept,) = Path("data/backups").glob("before-restore-*")
    assert kept.read_bytes().startswith(b"rubbish") if damaged else waiting_step(kept) == "formula"


def test_restore_fills_an_empty_folder_but_not_a_running_servers(command, monkeypatch):
    work_up_to("range")
    backup = command("backup", "--json")[1]["file"]
    with sole_server(load_settings()):
        assert "already running" in command("restore", backup)[1]
    monkeypatch.setenv("GEARBOX_DATA_DIR", "new server ?#")
    assert "no database" in command("backup")[1]
    assert command("restore", backup)[0] == 0
    assert waiting_step("new server ?#/tutor.sqlite3") == "range"


def altered(sql):
    def alter(path):
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(sql)

    return alter


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (Path.unlink, "not a backup"),
        (lambda path: path.write_bytes(b""), "not a gearbox-tutor database"),
        (lambda path: path.write_text("notes"), "not a gearbox-tutor database"),
        (lambda path: path.write_bytes(path.read_bytes()[:20_000]), "damaged"),
        (altered("DROP TABLE _sqlite_migrations"), "not a gearbox-tutor database"),
        (altered("DELETE FROM students"), "damaged"),
        (altered("UPDATE _sqlite_migrations SET name = 'later' WHERE name = 'quiz'"), "newer version"),
    ],
    ids=["missing", "empty", "text", "cut", "foreign", "orphans", "newer"],
)
def test_a_bad_backup_is_refused_and_nothing_changes(command, spoil, words):
    work_up_to("range")
    backup = Path(command("backup", "--json")[1]["file"])
    spoil(backup)
    before = {path: path.read_bytes() for path in Path("data").rglob("*.sqlite3")}
    status, said = command("restore", backup)
    assert status
    assert words in said
    assert {path: path.read_bytes() for path in Path("data").rglob("*.sqlite3")} == before


def test_a_backup_is_taken_before_a_migration_and_only_then(command):
    DATABASE.parent.mkdir()
    altered((Path(__file__).parent / "released" / "0.1.0.sql").read_text(encoding="utf-8"))(DATABASE)
    before = DATABASE.read_bytes()
    assert [command(name)[0] for name in ("doctor", "backup")] == [0, 0]
    assert DATABASE.read_bytes() == before
    assert waiting_step() == waiting_step() == "teeth.1"
    (kept,) = Path("data/backups").glob("before-migration-*")
    assert examine(kept) == 1
    assert b"quiz_answers" not in kept.read_bytes()


def faults(command):
    status, report = command("doctor", "--json")
    found = {check["name"]: check["message"] for check in report["checks"] if check["status"] == "fault"}
    assert status == bool(found)
    return found


def test_doctor_names_a_damaged_database_and_a_bad_translation(command, monkeypatch):
    assert faults(command) == {}
    assert not DATABASE.parent.exists()
    work_up_to("range")
    DATABASE.write_bytes(DATABASE.read_bytes()[:20_000])
    edited = {"uk": {"cli.port_busy": "Порт {prot}"}}
    monkeypatch.setattr(audit, "templates", lambda language: {**templates(language), **edited.get(language, {})})
    found = faults(command)
    assert "damaged" in found["database"]
    assert "uk: cli.port_busy" in found["content"]


async def test_doctor_asks_telegram_about_the_token(command, api, monkeypatch):
    async def telegram_fault(**settings):
        for name, value in settings.items():
            monkeypatch.setenv(f"GEARBOX_{name.upper()}", value)
        return (await asyncio.to_thread(faults, command)).get("telegram", "")

    monkeypatch.setattr("bot.cli.doctor.audit", lambda: None)
    assert await telegram_fault(**api.settings) == ""
    assert "not valid" in await telegram_fault(telegram_token="123456:REVOKED")
    api.webhook_fault = "SSL error"
    api.push({})
    hook = {"telegram_mode": "webhook", "webhook_secret": "s" * 16, "public_url": "https://tutor.example.org"}
    assert "SSL error" in await telegram_fault(**api.settings, **hook)
    assert "not answering" in await telegram_fault(telegram_proxy="socks5://127.0.0.1:9")
    assert {method for method, _ in api.calls} == {"getMe", "getWebhookInfo"}


@pytest.mark.parametrize("left", [b"", b"rubbish" * 1000], ids=["emptied", "overwritten"])
def test_a_ruined_database_does_not_push_out_its_backups(command, left):
    work_up_to("range")
    good = Path(command("backup", "--json")[1]["file"])
    DATABASE.write_bytes(left)
    status, said = command("backup", "--keep", 1)
    assert (status, list(good.parent.iterdir())) == (1, [good])
    assert "damaged" in said
