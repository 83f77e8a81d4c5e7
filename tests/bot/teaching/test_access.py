"""Who may do what. Every teacher's action is tried as a student, another teacher and a stranger."""

import json
import re

import pytest

from bot.classes.links import new_invitation
from bot.store.groups import new_id
from bot.tutor.messages import Event
from bot.tutor.teaching.desk import ON_A_GROUP
from bot.web.dashboard import Dashboard
from tests.support.classroom import Teacher, mail
from tests.support.designs import LECTURES
from tests.support.student import Student

SECRETS = ("Тайнова", "МТ-31", "Секретный вопрос")
ARGUMENTS = {
    **dict.fromkeys(ON_A_GROUP, ""),
    **{"student": "1", "remove": "1", "tell": "#1 привет", "assign": "gearbox generated yes +7", "zone": "UTC+5"},
    **{"deadline": "1 +9", "unassign": "1", "rules": "zmin 16", "question": "Вопрос? | + да | - нет", "invite": "new"},
    **{"approve": "1", "rename": "1 Иная Анна", "merge": "1 2", "marks": "1 1", "mark": "1 1 50 устно", "note": "1 1"},
    **{"retake": "1 1", "extend": "1 1 +9", "renamegroup": "Иная", "copygroup": "Копия", "coteacher": "Коллегов Иван"},
}
ROUTES = ["", "/questions", "/students/1", "/students/1/works/1/0.png", "/gradebook.xlsx", "/gradebook.csv"]
ROUTES += ["/moodle.csv", "/students/1/works/1/report.docx"]
OWNERS_ALONE = ("delgroup", "coteacher")


@pytest.fixture
def member(teacher):
    student = teacher.enrol("Тайнова Анна")
    teacher.set_the_lectures_task()
    teacher.do("/question Секретный вопрос | + да | - нет")
    student.say("/task 1")
    student.answer(*list(LECTURES.values())[1:4])
    student.say("99")
    student.say("/dispute")
    teacher.load("ФИО\nСписочный Пётр\n")
    Student(teacher.tutor, "test:claimant").say(f"/join {teacher.code} Тайнова Анна")
    return student


def of_the_group(storage, teacher):
    group = teacher.group.id
    tables = ("seats", "assignments", "variants", "questions", "disputes", "claims", "journal", "coteachers")
    own = [storage.rows(f"SELECT * FROM {table} WHERE group_id = ?", [group]) for table in tables]
    unsent = storage.rows("SELECT count(*) FROM messages JOIN seats USING (student) WHERE unsent")
    return (
        teacher.group,
        own,
        unsent,
        storage.rows("SELECT verdict FROM attempts"),
        storage.rows("SELECT * FROM handouts"),
    )


def actions(storage):
    ids = {name: storage.rows(f"SELECT id FROM {name}")[0]["id"] for name in ("disputes", "questions")}
    claim = {"claim": f"{storage.rows('SELECT student FROM claims')[0]['student']} 1"}
    return ARGUMENTS | claim | {"accept": ids["disputes"], "decline": ids["disputes"], "delquestion": ids["questions"]}


@pytest.mark.parametrize(
    "who", ["student", "stranger", "teacher with a group", "teacher with none", "teacher removed", "teacher of another"]
)
def test_no_command_button_or_file_reaches_anothers_group(tutor, storage, teacher, member, who):
    other = member if who == "student" else Student(tutor, "test:other")
    if who == "teacher with a group":
        other = Teacher(tutor, "test:other", "Другая")
    elif who == "teacher with none":
        other.say(f"/teacher {new_invitation(tutor.records.groups, tutor.clock(), 1)}")
    elif who == "teacher removed":
        other = teacher.share_with("Коллегов Иван")
        teacher.do(f"/delcoteacher {tutor.records.student(other.account).id}")
    elif who == "teacher of another":
        teacher.say("/newgroup Общая")
        other = teacher.share_with("Коллегов Иван")
    before = of_the_group(storage, teacher)
    for name, argument in sorted(actions(storage).items(), key=lambda action: action[0] == "delgroup"):
        for tag in ("", "@1 ", f"@{teacher.group.id} "):
            for event in (
                Event(text=f"/{name} {tag}{argument}"),
                Event(kind="button", text=f"|/{name} {tag}{argument}"),
            ):
                for each in (event, Event(text="/confirm")):
                    other.send(each)
                    shown = other.text.replace("Например: МТ-31", "") + str(other.buttons) + str(other.pictures)
                    assert not any(secret in shown for secret in (*SECRETS, teacher.code)), (name, shown)
                    assert each is not event or who.startswith("teacher") or other.last.codes == ["teacher.only"]
    other.send(Event(kind="file", file="ФИО\nЧужой Человек".encode()))
    other.say("/confirm")
    assert of_the_group(storage, teacher) == before


@pytest.mark.parametrize("name", ON_A_GROUP)
def test_the_same_commands_work_for_the_groups_own_teacher(storage, teacher, member, name):
    assert teacher.say(f"/{name} @1 {actions(storage)[name]}").codes == []
    assert teacher.say("/confirm").codes == []


@pytest.mark.parametrize("name", ON_A_GROUP)
def test_a_coteacher_may_do_all_but_delete_or_share_the_group(tutor, storage, teacher, member, name):
    colleague = teacher.share_with("Коллегов Иван", Teacher(tutor, "test:other", "Своя"))
    refused = ["teacher.owner_only"] if name in OWNERS_ALONE else []
    assert colleague.say(f"/{name} @2 {actions(storage)[name]}").codes == refused
    assert colleague.say("/confirm").codes == []
    assert teacher.group or name == "invite"


async def test_a_coteachers_dashboard_closes_with_their_access(tutor, browser, teacher, member):
    colleague = teacher.share_with("Коллегов Иван")
    await browser.sign_in(colleague)
    assert {status for status, _ in await statuses(browser)} == {200}
    teacher.do(f"/delcoteacher {tutor.records.student(colleague.account).id}")
    assert await statuses(browser) == {(404, False)}


def test_the_list_of_routes_is_whole(tutor):
    assert len(Dashboard(tutor, None).routes()) == len(ROUTES)  # less the link itself, plus a second format


async def statuses(browser):
    found = set()
    for route in ROUTES:
        response = await browser.get("/teacher/1" + route)
        body = (await response.read()).decode(errors="ignore")
        found.add((response.status, any(secret in body for secret in SECRETS)))
    return found


async def test_no_route_opens_to_anyone_but_the_teacher(tutor, browser, teacher, member, clock):
    assert await statuses(browser) == {(403, False)}
    await browser.get("/")  # a web student's own cookie
    assert await statuses(browser) == {(403, False)}
    assert member.say("/dashboard").codes == ["teacher.only"]
    await browser.sign_in(Teacher(tutor, "test:other", "Другая"))
    assert await statuses(browser) == {(200, False), (404, False)}
    assert (await browser.get("/teacher/2")).status == 404
    await browser.sign_in(teacher)
    assert {status for status, _ in await statuses(browser)} == {200}
    member.say("/leave")
    member.say("/confirm")
    assert "99" not in await (await browser.get("/teacher/1/students/1")).text()
    assert (await browser.get("/teacher/1/students/1/works/1/report.docx")).status == 404
    clock.advance(hours=2)
    assert await statuses(browser) == {(403, False)}


async def test_a_link_expires_and_cannot_be_altered_or_used_as_a_cookie(browser, teacher, clock):
    teacher.say("/dashboard")
    link = teacher.text.rpartition(":9")[2]
    assert (await browser.get(link.replace("/1/", "/1/x"))).status == 403
    assert (await browser.get("/teacher/1", cookies={"gearbox_teacher": link.rpartition("/")[2]})).status == 403
    clock.advance(minutes=10)
    assert (await browser.get(link)).status == 403


def test_an_invitation_works_once_and_expires(tutor, storage, clock):
    first, second = (new_invitation(tutor.records.groups, clock(), 48) for _ in range(2))
    assert first not in str(storage.rows("SELECT * FROM invitations"))
    assert Student(tutor, "test:1").say(f"/start {first.lower()}").codes == []
    assert Student(tutor, "test:2").say(f"/teacher {first}").codes == ["code.no_invitation"]
    clock.advance(hours=48)
    assert Student(tutor, "test:2").say(f"/teacher {second}").codes == ["code.no_invitation"]


def test_guessing_is_limited(teacher, student, clock):
    for guess in ("/join AAAAAAAA", "/start BBBBBBBB", "/teacher X", "/join C имя", "/join D"):
        assert student.say(guess).codes[0].startswith("code.no_")
    assert student.say(f"/join {teacher.code} Иванов Иван").codes == ["code.too_many_guesses"]
    clock.advance(minutes=15)
    assert student.say(f"/join {teacher.code} Иванов Иван").codes == []


def test_new_browsers_share_a_limit_on_guesses(tutor):
    codes = [Student(tutor, f"web:{new_id()}").say("/join AAAAAAAA").codes for _ in range(201)]
    assert codes[-2:] == [["code.no_group"], ["code.too_many_guesses"]]


def test_a_student_is_told_what_the_teacher_sees_before_joining(teacher, student, storage):
    student.say("/join")
    student.say(" ".join(teacher.code.lower()))
    assert "Преподаватель видит" in student.text
    assert student.say("Z=12").codes == ["name.not_read"]
    assert storage.rows("SELECT 1 FROM seats") == []
    student.say("Иванов Иван")
    assert [row["name"] for row in storage.rows("SELECT name FROM seats")] == ["Иванов Иван"]


def test_a_changed_code_no_longer_joins(teacher, student):
    teacher.do("/invite new")
    assert student.say(f"/join {teacher.code} Иванов Иван").codes == ["code.no_group"]


def test_a_student_downloads_only_their_own_data_and_can_erase_it(tutor, storage, teacher, member):
    teacher.enrol("Соседов Пётр").say("/practice")
    member.say("/mydata")
    data = tutor.mailbox.file(member.account, member.last.replies[0].document.key).decode()
    assert [each["text"] for each in json.loads(data)["attempts"]][-1] == "99"
    assert "Соседов" not in data
    assert tutor.mailbox.file(teacher.account, member.last.replies[0].document.key) is None
    own = tutor.records.student(member.account).id
    member.say("/forget")
    member.say("/confirm")
    for table in ("works", "attempts", "seats", "handouts", "disputes", "files", "reviews", "messages"):
        assert storage.rows(f"SELECT 1 FROM {table} WHERE student = ?", [own]) == []
    teacher.say("/group")
    assert "Студентов: 1" in teacher.text
    assert member.say("/practice").step == "series"


def test_a_message_is_previewed_sent_once_and_stays_text(teacher):
    first, second = teacher.enrol("Иванов Иван"), teacher.enrol("Smith Ann", "en")
    teacher.say("/tell")
    teacher.say("Пара в 10.30 <b>обязательна</b>")
    assert mail(first) == ""
    confirm = teacher.button("/confirm")
    teacher.tap(confirm)
    teacher.tap(confirm)
    teacher.do("/tell #2 Only you")
    assert re.findall("Пара.*|Only.*", mail(first)) == ["Пара в 10.30 <b>обязательна</b>"]
    assert mail(second).count("From the teacher") == 2


def test_an_old_confirmation_does_not_confirm_a_newer_command(teacher):
    teacher.say("/invite new")
    old = teacher.button("/confirm")
    teacher.say("/delgroup")
    teacher.tap(old)
    assert teacher.group
