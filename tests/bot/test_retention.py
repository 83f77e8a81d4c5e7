"""What is deleted: on `/forget`, and when its time is up."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.store.database import Storage
from bot.store.errors import StoreError
from bot.tutor.messages import Event
from bot.tutor.turn import Turn
from bot.tutor.tutor import Tutor
from content.limits import limits
from content.teaching import teaching
from tests.support.classroom import Teacher
from tests.support.designs import LECTURES
from tests.support.student import Student

ACCOUNT, SECRET = "telegram:987654321", "совершенно личное"
KEPT = limits().kept


def on_disk(folder):
    return b"".join(path.read_bytes() for path in folder.glob("**/*") if path.is_file() and "backups" not in path.parts)


def count(storage, table):
    return len(storage.rows(f"SELECT 1 FROM {table}"))


@pytest.fixture
def busy(tutor):
    """A student who has left a trace in every table that can hold one."""
    teacher, student = Teacher(tutor), Student(tutor, ACCOUNT)
    for typed in ("/join WRONGONE", f"/join {teacher.code} Иванов Иван", "/remind 19:00", "/mydata", "/quiz marking"):
        student.say(typed)
    student.reach("range", LECTURES)
    tutor.respond(ACCOUNT, Event(text=SECRET), receipt="telegram:1:1")
    student.say("/forget")
    return student


def test_forgetting_leaves_neither_the_account_nor_its_words_on_the_disk(busy, tmp_path):
    assert all(each.encode() in on_disk(tmp_path) for each in (ACCOUNT, SECRET))
    busy.say("/confirm")
    assert not any(each.encode() in on_disk(tmp_path) for each in ("987654321", SECRET))


@pytest.mark.parametrize("is_delivered", [True, False])
def test_the_account_is_kept_only_while_its_farewell_waits(busy, tutor, clock, tmp_path, is_delivered):
    tutor.respond(ACCOUNT, Event(text="/confirm"), receipt="telegram:1:2", queue_replies=True)
    assert SECRET.encode() not in on_disk(tmp_path)
    assert tutor.mailbox.accounts_owed("telegram:") == [ACCOUNT]
    assert tutor.mailbox.is_handled("telegram:1:2")
    if is_delivered:
        tutor.mailbox.take_unsent(ACCOUNT)
    else:
        clock.advance(days=KEPT.farewell_days, seconds=1)
        tutor.records.retention.sweep(clock())
    assert b"987654321" not in on_disk(tmp_path)


def test_a_student_who_begins_again_before_the_farewell_goes_keeps_the_new_work(busy, tutor):
    tutor.respond(ACCOUNT, Event(text="/confirm"), queue_replies=True)
    busy.reach("range", LECTURES)
    tutor.mailbox.take_unsent(ACCOUNT)
    assert busy.say("/continue").step == "range"


def test_a_turn_of_an_account_erased_meanwhile_never_lands_on_a_newcomer(busy, tutor):
    tutor.respond(ACCOUNT, Event(text="/confirm"), queue_replies=True)
    turn = Turn(tutor.records, tutor.lessons, tutor.records.student(ACCOUNT), tutor.clock())
    tutor.mailbox.take_unsent(ACCOUNT)
    assert tutor.records.student("test:newcomer").id == turn.student.id
    with pytest.raises(StoreError):
        tutor.records.commit(turn.finish(Event(text=SECRET))[1], receipt=None, queue_replies=False)


def test_forgetting_does_not_lift_the_limit_on_guessing_codes(tutor, storage, clock, student):
    for _ in range(teaching().access.guesses):
        student.say("/join WRONGONE")
    student.say("/forget")
    student.say("/confirm")
    assert student.say("/join WRONGONE").codes == ["code.too_many_guesses"]
    clock.advance(minutes=teaching().access.guess_minutes + 1)
    tutor.records.retention.sweep(clock())
    assert count(storage, "guesses") == 0


def test_documents_and_messages_go_on_time_and_the_work_stays(tutor, storage, clock, student, monkeypatch):
    monkeypatch.setattr("bot.store.retention._BATCH", 2)
    student.reach("range", LECTURES).say("/report")
    held = {table: count(storage, table) for table in ("files", "messages")}
    start = clock()
    for table, days in (("files", KEPT.document_days), ("messages", KEPT.message_days)):
        clock.now = start
        clock.advance(days=days)
        tutor.records.retention.sweep(clock())
        assert count(storage, table) == held[table] > 0
        clock.advance(seconds=1)
        tutor.records.retention.sweep(clock())
        assert count(storage, table) == 0
    assert student.answer(LECTURES["range"]).step == "formula"


def test_a_pages_receipt_outlasts_telegrams(tutor, storage, clock):
    for receipt in ("web:a:1", "telegram:1:1"):
        tutor.respond("test:1", Event(text="/menu"), receipt=receipt)
    with storage.transaction() as db:
        db.execute("UPDATE inbox SET at = datetime(?, '-30 days')", [clock().isoformat()])
    tutor.records.retention.sweep(clock())
    assert storage.rows("SELECT receipt FROM inbox") == [{"receipt": "web:a:1"}]


def released_database(folder, version, *statements):
    with closing(sqlite3.connect(folder / "db")) as connection:
        dump = (Path(__file__).parent / "released" / f"{version}.sql").read_text(encoding="utf-8")
        connection.executescript(";".join([dump, *statements]))
    return closing(Storage(folder / "db"))


@pytest.mark.parametrize("version", ["0.1.0", "0.2.0", "0.3.0", "0.4.0"])
def test_messages_of_earlier_releases_stay_until_the_operator_sets_a_retention(tmp_path, clock, version):
    with released_database(tmp_path, version) as storage:
        tutor, stored, students = Tutor(storage, clock), count(storage, "messages"), count(storage, "students")
        student = Student(tutor, language="en")
        student.say("/lang en")
        student.say("/privacy")
        assert f"after {KEPT.message_days} days" in student.text
        clock.advance(days=KEPT.message_days + 1)
        tutor.records.retention.sweep(clock())
        assert (count(storage, "messages"), count(storage, "students")) == (stored, students)
        tutor.records.retention.choose_message_days(30)
        tutor.records.retention.sweep(clock())
        assert count(storage, "messages") == 0
        student.say("/privacy")
        assert "after 30 days" in student.text


def test_an_account_that_an_earlier_release_left_after_forget_goes(tmp_path, clock):
    left = (
        f"INSERT INTO students (id, account, created_at) VALUES (99, '{ACCOUNT}', '2026-01-01')",
        "INSERT INTO messages (student, from_student, body, unsent, at) VALUES (99, 0, '{}', 0, '2026-01-01')",
        f"INSERT INTO inbox (receipt, account, waiting, at) VALUES ('web:1', '{ACCOUNT}', 0, '2027-01-01')",
    )
    with released_database(tmp_path, "0.4.0", *left) as storage:
        Tutor(storage).records.retention.sweep(clock())
        assert b"987654321" not in on_disk(tmp_path)
