import sqlite3
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path

import pytest
from sqlite_utils import Database, Migrations

from bot.documents.bundle import made_from
from bot.store.database import Storage
from bot.store.errors import NewerDatabaseError, StoreError
from bot.store.migrations import migrations
from bot.tutor.messages import Event, Reply
from bot.tutor.tutor import Tutor
from engine.drawing.render import draw
from tests.support.classroom import mail
from tests.support.clock import Clock
from tests.support.designs import LECTURES, WORKED_EXAMPLE
from tests.support.pixels import is_drawn_as_matplotlib_would
from tests.support.student import Student


def later_release(change):
    schema = Migrations("gearbox-tutor")
    schema(name="first_schema")(migrations.pending(Database(memory=True))[0].fn)
    schema(name="later")(change)
    return schema


def test_every_attempt_is_kept(student, storage):
    student.reach("range", LECTURES)
    for typed in ("12о", "/hint", " 16 ", "/solution"):
        student.say(typed)
    rows = storage.rows("SELECT text, verdict, codes, help, by_tutor, at FROM attempts WHERE step = 'range'")
    assert all(datetime.fromisoformat(row.pop("at")).tzinfo == UTC for row in rows)
    assert [tuple(row.values()) for row in rows] == [
        ("12о", "unreadable", '["read.not_a_number"]', 0, 0),
        (" 16 ", "wrong", '["range.exponent_count"]', 1, 0),
        ("12.7", "correct", "[]", 4, 1),
    ]


def test_a_half_corrected_list_survives_a_restart(tmp_path):
    with closing(Storage(tmp_path / "db")) as storage:
        Student(Tutor(storage)).reach("series", LECTURES).say(LECTURES["series"].replace("630", "635"))
    with closing(Storage(tmp_path / "db")) as storage:
        assert Student(Tutor(storage)).answer("630").step == "range"


def test_a_turn_is_kept_whole_or_not_at_all(tutor, student, storage):
    student.reach("range", LECTURES)
    tables = "SELECT (SELECT count(*) FROM attempts), (SELECT count(*) FROM messages), (SELECT state FROM works)"
    before = storage.rows(tables)
    with storage.transaction() as db:
        db.execute("CREATE TRIGGER full BEFORE INSERT ON inbox BEGIN SELECT RAISE(ABORT, 'disk full'); END")
    with pytest.raises(StoreError):
        tutor.respond(student.account, Event(text="12,7"), receipt="1")
    assert storage.rows(tables) == before
    with storage.transaction() as db:
        db.execute("DROP TRIGGER full")
    assert tutor.respond(student.account, Event(text="12,7"), receipt="1").step == "formula"
    assert tutor.respond(student.account, Event(text="12,7"), receipt="1").replies == []


def test_the_last_replies_are_the_students_own_since_they_last_wrote(tutor, student, clock):
    def last_replies():
        bodies = tutor.records.last_replies(tutor.records.student(student.account))
        return [Reply.model_validate_json(body) for body in bodies]

    assert last_replies() == []
    student.say("/remind 19:00")
    answered = student.reach("formula", LECTURES).answer(LECTURES["formula"]).replies
    Student(tutor, "test:2").say("/menu")
    assert len(answered) > 1
    assert last_replies() == answered
    clock.advance(days=1)
    tutor.wake()
    assert mail(student)
    assert last_replies() == [*answered, *student.last.replies]


def test_commits_are_durable(tutor, storage):
    tutor.respond("telegram:1", Event(text="/menu"), queue_replies=True)
    pragmas = [storage.rows(f"PRAGMA {name}")[0][name] for name in ("journal_mode", "synchronous", "foreign_keys")]
    assert pragmas == ["wal", 2, 1]


def test_a_newer_database_is_refused_untouched(tmp_path):
    Storage(tmp_path / "db", later_release(lambda db: db.execute("CREATE TABLE later (id)"))).close()
    before = (tmp_path / "db").read_bytes()
    with pytest.raises(NewerDatabaseError):
        Storage(tmp_path / "db")
    assert (tmp_path / "db").read_bytes() == before


def test_a_failed_migration_leaves_the_data(tmp_path):
    with closing(Storage(tmp_path / "db")) as storage:
        Student(Tutor(storage)).reach("range", LECTURES)
    with pytest.raises(StoreError):
        Storage(tmp_path / "db", later_release(lambda db: [db.execute("DELETE FROM works"), db.execute("nonsense")]))
    with closing(Storage(tmp_path / "db")) as storage:
        assert Student(Tutor(storage)).say("/continue").step == "range"


@contextmanager
def released(folder, version, account="test:1"):
    """The tutor on that release's database, and the pictures of the replies it holds."""
    with closing(sqlite3.connect(folder / "db")) as connection:
        connection.executescript((Path(__file__).parent / "released" / f"{version}.sql").read_text(encoding="utf-8"))
    with closing(Storage(folder / "db")) as storage:
        tutor = Tutor(storage, Clock())
        replies = [each for each in tutor.mailbox.history(account, after=0, most=999) if not each.from_student]
        yield tutor, [picture for each in replies if (picture := Reply.model_validate_json(each.body).picture)]


def test_a_database_with_every_kind_of_drive_and_lesson_opens_whole(tmp_path):
    """Works 1 to 6 are finished; work 7 waits for the rays of a back gear written as (1+1)."""
    with released(tmp_path, "0.2.0") as (tutor, pictures):
        assert len({picture.kind for picture in pictures}) == 9
        assert all(map(is_drawn_as_matplotlib_would, {picture.kind: picture for picture in pictures}.values()))
        student = Student(tutor)
        assert student.answer("-2 -3 0 -2 -2 -2").step == "teeth.1"
        for number, shown in enumerate(["720/1440", "1,58÷1,26", "токарный", "1000…4500", "муфт", "125,5"], 1):
            assert student.say(f"/open {number}").step is None
            assert shown in student.text.partition("🎓")[2]


def test_stored_strength_works_open_and_go_on(tmp_path):
    """A second student has a gearbox with its loads and modules, and is at the moments of shaft II."""
    with released(tmp_path, "0.2.0", "test:2") as (tutor, pictures):
        assert {picture.kind for picture in pictures} == {"chart", "shaft", "diagrams"}
        assert all(draw(picture, "ru").labels for picture in pictures)
        student = Student(tutor, "test:2")
        assert student.say("/continue").step == "moments"
        student.solve_to_the_end()
        student.say("/bearing")
        assert [button.label for button in student.buttons][:2] == ["Вал I", "Вал II"]


def test_stored_set_ups_and_saved_wheels_open_and_go_on(tmp_path):
    """A third student has a set of wheels, finished works on gears and a worm, and a plate's direction to give."""
    with released(tmp_path, "0.2.0", "test:3") as (tutor, pictures):
        assert {picture.kind for picture in pictures} == {"quadrant", "plate"}
        assert all(draw(picture, "ru").labels for picture in pictures)
        student = Student(tutor, "test:3")
        assert student.answer("против").step is None
        for number, shown in enumerate(["20/50", "72 об/мин"], 1):
            assert student.say(f"/open {number}").step is None
            assert shown in student.text
        student.answer("/gears 4/5 набор мой", "20/25")


def test_a_database_of_the_first_release_opens_whole(tmp_path):
    """Work 1 is the finished worked example; work 2 waits for one pair of the lectures' first group."""
    with released(tmp_path, "0.1.0") as (tutor, pictures):
        assert {picture.kind for picture in pictures} == {"grid", "variants", "chart", "scheme", "deviations"}
        student = Student(tutor)
        assert student.answer("27/27").step == "teeth.2"
        assert student.say("/open 1").step is None
        assert WORKED_EXAMPLE["teeth.1"] in student.text
        assert "3,56 %" in student.text


def test_a_database_with_a_class_a_quiz_and_mail_opens_whole(tmp_path):
    """A student has a quiz open, an assignment at its range, a dispute, a report and a joined browser."""
    with released(tmp_path, "0.3.0") as (tutor, pictures):
        student, teacher = Student(tutor), Student(tutor, "test:teacher")
        bodies = [
            each.body for each in tutor.mailbox.history("test:teacher", after=0, most=99) if not each.from_student
        ]
        pictures += filter(None, (Reply.model_validate_json(body).picture for body in bodies))
        assert {picture.kind for picture in pictures} == {"symbols", "mastery", "drop_off", "heat_map", "qr"}
        assert all(map(is_drawn_as_matplotlib_would, pictures))
        (report,) = tutor.records._storage.rows("SELECT content FROM files")
        assert made_from(report["content"], "report.docx").startswith(b"PK")
        assert "Консультация в 9:00" in mail(student)
        assert tutor.records.browsers.account_of("web:lab") == "test:1"
        assert len(tutor.mailbox.waiting("telegram:7", 9)) == 1
        assert student.say("/quiz resume").step == "quiz"
        student.say("/task 1")
        assert student.answer(LECTURES["range"]).step == "formula"
        for command, shown in (("/disputes", "Иванова Анна"), ("/questions", "Что вращает заготовку?")):
            teacher.say(command)
            assert shown in teacher.text


def test_a_database_with_misses_opens_whole(tmp_path):
    """Work 1 has chosen a motor by its name, work 2 waits for its range, and two students were not understood."""
    with released(tmp_path, "0.4.0") as (tutor, _):
        misses = tutor.records.misses.commonest(since=tutor.clock(), most=9)
        assert {miss.step: miss.students for miss in misses} == {"gearbox.range": 2, "quiz": 1, None: 1}
        student = Student(tutor)
        assert student.answer(LECTURES["range"]).step == "formula"
        assert student.say("/open 1").step is None
        assert "АИР132S4" in student.text
        assert "1440" in student.text


def test_a_database_with_a_layout_opens_whole(tmp_path):
    """Work 1 is a back gear's finished layout, and work 2 waits for the levers of its shift mechanism."""
    with released(tmp_path, "0.5.0") as (tutor, pictures):
        assert {picture.kind for picture in pictures} == {"unfolded", "folded", "chart", "shift_table"}
        assert all(draw(picture, "ru").labels for picture in pictures)
        student = Student(tutor)
        assert student.answer("50 50 50", "25,4 18,4 11,5", "2 М").step is None
        student.say("/shaft")
        assert student.answer("Вал II").step == "forces"


@pytest.mark.parametrize("version", ["0.3.0", "0.4.0", "0.5.0"])
def test_a_releases_gradebook_is_unchanged_and_its_works_are_finished_for_the_same_marks(tmp_path, version):
    """The CSV is that release's own export. Середина is at the formula, and Ушедший left after one solution."""
    exported = (Path(__file__).parent / "released" / f"{version}-marks.csv").read_text(encoding="utf-8-sig")
    with released(tmp_path, f"{version}-marks") as (tutor, _):
        tutor.clock.advance(days=5)
        teacher = Student(tutor, "test:teacher")
        teacher.say("/export csv")
        now = tutor.mailbox.file(teacher.account, teacher.last.replies[0].document.key).decode("utf-8-sig")
        for old, new in zip(exported.splitlines(), now.splitlines(), strict=True):
            assert new.startswith(f"{old};")
        for name, done, score in (("Середина Анна", 3, 88), ("Ушедший Юрий", 2, 90)):
            student = Student(tutor, f"test:{name}")
            student.say(f"/join {tutor.records.groups.every()[0].code} {name}")
            student.say("/task 1")
            student.answer(*list(LECTURES.values())[done:])
            assert f"сдано, {score} из 100" in student.text
