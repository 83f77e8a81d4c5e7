"""Launches and marks, against an independent platform on loopback."""

import json
from contextlib import AsyncExitStack

import jwt
import pytest
from aiohttp import ClientSession, CookieJar
from aiohttp.test_utils import TestServer
from playwright.async_api import async_playwright, expect
from yarl import URL

from bot.classes.links import digest
from bot.cli.main import main
from bot.lti.grades import pass_back
from bot.tutor.tutor import Tutor
from bot.web.app import build_app
from content.teaching import teaching
from tests.bot.test_browser import CHROMIUM
from tests.support.classroom import Teacher, mail
from tests.support.designs import LECTURES
from tests.support.lms import INSTRUCTOR, ROLES, SCORE_SCOPE, Lms, key_pair
from tests.support.student import Student

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"


class Faculty:
    def __init__(self, tutor, lms, site, stack):
        self.tutor, self.lms, self.site, self._stack = tutor, lms, site, stack

    async def browser(self):
        return await self._stack.enter_async_context(ClientSession(self.site, cookie_jar=CookieJar(unsafe=True)))

    async def form(self, browser, *user, **more):
        """Up to the form that the platform's page posts."""
        login = await browser.get(URL(self.lms.login_url(*user, **more)).relative(), allow_redirects=False)
        return self.lms.launch_form(URL(login.headers["Location"]).query)

    async def launch(self, *user, **more):
        """The person whose chat the browser then shows."""
        browser = await self.browser()
        arrived = await browser.post(
            "/lti/launch", data=await self.form(browser, *user, **more), headers={"Origin": self.lms.address}
        )
        assert (arrived.status, arrived.url.path) == (200, "/")
        token = next(cookie.value for cookie in browser.cookie_jar if cookie.key == "gearbox_student").rpartition(".")[
            0
        ]
        person = Teacher.__new__(Teacher)
        Student.__init__(person, self.tutor, self.tutor.records.browsers.account_of(f"web:{digest(token)[:32]}"))
        person.shown = (await (await browser.get("/messages")).json())["messages"][-1]
        return person

    async def pass_back(self):
        await pass_back(self.tutor, *self.tutor.records.lti.platforms())
        scores, self.lms.scores = self.lms.scores, []
        return scores


@pytest.fixture
async def faculty(tutor, gallery):
    async with AsyncExitStack() as stack:
        lms = Lms()
        servers = [
            await stack.enter_async_context(TestServer(app, host="127.0.0.1"))
            for app in (lms.app, build_app(tutor, gallery))
        ]
        address, site = (f"http://127.0.0.1:{server.port}" for server in servers)
        lms.serve(address, site)
        tutor.records.groups.remember("site", site)
        assert main(["lti", address, "--client-id", "tutor", "--deployment", "1"]) == 0
        yield Faculty(tutor, lms, site, stack)


@pytest.fixture
async def lecturer(faculty):
    """The first activity opens the lectures' task."""
    person = await faculty.launch("t1", "Учителева Анна", INSTRUCTOR)
    person.set_the_lectures_task()
    person.say("/lms")
    for _ in range(2):
        person.tap(person.buttons[0])
    assert "баллы за него уходят в курс" in person.text
    return person


def hand_in(student):
    student.say("/task 1")
    student.say("/hint")
    student.answer(*list(LECTURES.values())[1:])


async def test_a_learner_is_the_same_on_any_browser_and_each_change_of_the_mark_goes_back(faculty, lecturer):
    first = await faculty.launch("s1", "Иванов Иван", email="ivanov@example.org")
    assert ("Шаг 1 из" in first.shown["markup"], await faculty.pass_back()) == (True, [])
    second = await faculty.launch("s1", "Иванов Иван")
    assert (second.account, "Шаг 1 из" in second.shown["markup"]) == (first.account, True)
    hand_in(second)
    assert [await faculty.pass_back(), await faculty.pass_back()] == [[("a1", "s1", 99)], []]
    lecturer.do("/mark 1 1 70 устно")
    assert await faculty.pass_back() == [("a1", "s1", 70)]
    assert lecturer.column("почта") == ["ivanov@example.org"]


async def test_a_mark_waits_while_the_platform_is_down_and_over_a_restart(faculty, lecturer, clock, storage):
    hand_in(await faculty.launch("s1", "Иванов Иван"))
    faculty.lms.status = 503
    for minutes in (0, 0.5, 0.5, 1):
        clock.advance(minutes=minutes)
        assert await faculty.pass_back() == []
    assert faculty.lms.tokens_given == 2
    lecturer.say("/lms")
    assert "Иванов Иван: оценка не дошла (HTTP 503)" in lecturer.text
    faculty.lms.status, faculty.tutor = 200, Tutor(storage, faculty.tutor.clock)
    clock.advance(minutes=1)
    assert await faculty.pass_back() == [("a1", "s1", 99)]


async def test_marks_earned_in_another_account_go_back_by_the_rosters_id(faculty, lecturer, tutor):
    lecturer.load("ФИО\nИванов Иван\n")
    tutor.records._storage.write("UPDATE seats SET ident = 'З-17'")
    telegram = Student(tutor, "telegram:7")
    telegram.say(f"/join {tutor.records.groups.every()[0].code} Иванов Иван")
    hand_in(telegram)
    for user in ("s1", "impostor"):
        await faculty.launch(user, "Ivan Ivanov", **{f"{CLAIM}lis": {"person_sourcedid": "з-17"}})
    assert await faculty.pass_back() == [("a1", "s1", 99)]
    assert telegram.say("/task 1").codes == []


async def test_a_taken_name_goes_to_the_teacher(faculty, lecturer):
    hand_in(await faculty.launch("s1", "Иванов Иван"))
    mail(lecturer)
    await faculty.launch("s2", "Иванов Иван")
    assert "просится Иванов Иван" in mail(lecturer)
    assert await faculty.pass_back() == [("a1", "s1", 99)]


async def test_a_vacant_name_with_another_id_goes_to_the_teacher(faculty, lecturer, storage):
    lecturer.load("ФИО\nИванов Иван\n")
    storage.write("UPDATE seats SET ident = 'З-17'")
    await faculty.launch("s1", "Иванов Иван", **{f"{CLAIM}lis": {"person_sourcedid": "З-18"}})
    assert "просится Иванов Иван" in mail(lecturer)


async def test_leaving_and_coming_under_another_name_is_no_fresh_start(faculty, lecturer):
    hand_in(student := await faculty.launch("s1", "Иванов Иван"))
    student.do("/leave")
    await faculty.launch("s1", "Другое Имя")
    assert (lecturer.column("Студент"), await faculty.pass_back()) == (["Иванов Иван"], [("a1", "s1", 99)])


async def test_coteachers_are_limited_and_one_who_becomes_a_learner_loses_the_group(faculty, monkeypatch):
    rules = teaching().model_copy(update={"limits": teaching().limits.model_copy(update={"coteachers": 1})})
    monkeypatch.setattr("bot.tutor.launching.teaching", lambda: rules)
    *_, extra = [await faculty.launch(user, "Коллегов Пётр", INSTRUCTOR) for user in ("t1", "t2", "t3")]
    assert extra.say("/group").codes == ["teacher.only"]
    await faculty.launch("s1", "Тайнова Анна")
    former = await faculty.launch("t2", "Коллегов Пётр")
    former.say("/students")
    assert "Тайнова" not in f"{former.text}{former.buttons}"


async def test_a_withdrawn_mark_is_withdrawn_from_the_course(faculty, lecturer):
    await faculty.launch("s1", "Иванов Иван")
    for mark, sent in (("70 устно", 70), ("-", None)):
        lecturer.do(f"/mark 1 1 {mark}")
        assert [await faculty.pass_back(), await faculty.pass_back()] == [[("a1", "s1", sent)], []]


async def test_a_retake_replaces_the_mark(faculty, lecturer):
    hand_in(student := await faculty.launch("s1", "Иванов Иван"))
    assert await faculty.pass_back() == [("a1", "s1", 99)]
    lecturer.do("/retake 1 1")
    assert await faculty.pass_back() == []
    student.say("/task 1")
    assert await faculty.pass_back() == [("a1", "s1", None)]
    student.answer(*list(LECTURES.values())[1:])
    assert await faculty.pass_back() == [("a1", "s1", 100)]


async def test_a_new_column_gets_the_marks_again(faculty, lecturer):
    hand_in(await faculty.launch("s1", "Иванов Иван"))
    await faculty.pass_back()
    grades = {"scope": [SCORE_SCOPE], "lineitem": f"{faculty.lms.address}/lineitems/new?type_id=1"}
    browser = await faculty.browser()
    form = await faculty.form(browser, "t1", "Учителева Анна", INSTRUCTOR)
    await browser.post("/lti/launch", data=resigned(form, key_pair("lms")[1], **{GRADES: grades}))
    assert await faculty.pass_back() == [("new", "s1", 99)]


async def test_a_seat_passed_to_another_learner_sends_its_mark_only_to_them(faculty, lecturer):
    for _ in range(2):
        await faculty.launch("s1", "Иванов Иван", email="ivanov@example.org")
    await faculty.launch("s2", "Иванов Иван")
    lecturer.say("/claims")
    lecturer.tap(lecturer.buttons[0])
    lecturer.do("/mark 1 1 70 устно")
    assert await faculty.pass_back() == [("a1", "s2", 70)]


async def test_the_teacher_sees_a_mark_with_nobody_to_go_to_until_the_claim_is_settled(faculty, lecturer, tutor):
    telegram = Student(tutor, "telegram:7")
    telegram.say(f"/join {tutor.records.groups.every()[0].code} Иванов Иван")
    hand_in(telegram)
    await faculty.launch("s1", "Иванов Иван")
    lecturer.say("/lms")
    assert ("Иванов Иван" in lecturer.text, await faculty.pass_back()) == (True, [])
    lecturer.say("/claims")
    lecturer.tap(lecturer.buttons[0])
    lecturer.say("/lms")
    assert ("Иванов Иван" in lecturer.text, await faculty.pass_back()) == (False, [("a1", "s1", 99)])


async def test_erasing_forgets_the_identity_and_not_the_mark(faculty, lecturer, storage):
    student = await faculty.launch("s1", "Иванов Иван", email="ivanov@example.org")
    hand_in(student)
    student.say("/mydata")
    assert json.loads(student.file())["lti_members"][0]["subject"] == "s1"
    student.do("/forget")
    assert storage.column("SELECT subject FROM lti_members") == ["t1"]
    again = await faculty.launch("s1", "Другое Имя", email="ivanov@example.org")
    assert again.say("/task 1").step is None
    assert (lecturer.column("Студент"), await faculty.pass_back()) == (["Иванов Иван"], [("a1", "s1", 99)])


async def test_rights_follow_the_role_in_that_course(faculty, lecturer):
    await faculty.launch("s1", "Тайнова Анна")
    for role in (f"{ROLES}membership#Learner", f"{ROLES}institution/person#Instructor"):
        assert (await faculty.launch("s2", "Иванов Иван", role)).say("/group").codes == ["teacher.only"]
    colleague, stranger = [
        await faculty.launch(user, "Коллегов Пётр", INSTRUCTOR, course) for user, course in (("t2", "c1"), ("t3", "c2"))
    ]
    assert [person.column("Студент") for person in (colleague, stranger)] == [["Иванов Иван", "Тайнова Анна"], []]
    assert colleague.say("/delgroup").codes == ["teacher.owner_only"]
    lecturer.say("/lms")
    stranger.say(lecturer.buttons[0].command)
    assert "Элемент a1" not in stranger.text.partition("Курс «Станки c2»")[0]
    assert "ещё не открыл" in (await faculty.launch("s3", "Ранний Олег", course="c3")).shown["markup"]


async def test_a_course_is_bound_to_a_group_that_the_teacher_already_has(faculty, teacher):
    faculty.tutor.records.groups.remember("site", faculty.site)
    from_moodle = teacher.share_with("Она Сама", await faculty.launch("t1", "Учителева Анна", INSTRUCTOR))
    from_moodle.say("/lms @2")
    from_moodle.tap(from_moodle.buttons[0])
    from_moodle.say("/confirm")
    await faculty.launch("s1", "Иванов Иван")
    assert teacher.column("Студент") == ["Иванов Иван"]


def resigned(form, key, algorithm="RS256", **changes):
    claims = jwt.decode(form["id_token"], options={"verify_signature": False}) | changes
    kid = jwt.get_unverified_header(form["id_token"])["kid"]
    return form | {"id_token": jwt.encode(claims, key, algorithm, {"kid": kid})}


SPOILED = {
    "another key": lambda form: resigned(form, key_pair("forger")[1]),
    "no signature": lambda form: resigned(form, None, "none"),
    "a shared secret": lambda form: resigned(form, "s" * 32, "HS256"),
    "not a token": lambda form: form | {"id_token": "x.y.z"},
    "another state": lambda form: form | {"state": "0" * 32},
    **{
        name: lambda form, changes=changes: resigned(form, key_pair("lms")[1], **changes)
        for name, changes in {
            "expired": {"exp": 1_000_000},
            "not yet issued": {"iat": 9_000_000_000},
            "another issuer": {"iss": "https://other.example"},
            "another client": {"aud": "other"},
            "another deployment": {f"{CLAIM}deployment_id": "2"},
            "another nonce": {"nonce": "0"},
            "no user": {"sub": ""},
            "deep linking": {f"{CLAIM}message_type": "LtiDeepLinkingRequest"},
        }.items()
    },
}


@pytest.mark.parametrize("fault", SPOILED)
async def test_a_spoiled_launch_is_refused(faculty, storage, fault):
    browser = await faculty.browser()
    form = await faculty.form(browser, "t1", "Учителева Анна", INSTRUCTOR)
    assert (await browser.post("/lti/launch", data=SPOILED[fault](form))).status == 403
    assert storage.rows("SELECT 1 FROM students") == []
    assert (await browser.post("/lti/launch", data=resigned(form, key_pair("lms")[1]))).status == 200


async def test_a_launch_works_once_in_its_own_browser_and_in_time(faculty, clock):
    browser, other = await faculty.browser(), await faculty.browser()
    form, late = [await faculty.form(browser, "t1", "Учителева Анна", INSTRUCTOR) for _ in range(2)]
    cookies = {cookie.key: cookie.value for cookie in browser.cookie_jar}
    assert (await other.post("/lti/launch", data=form)).status == 403
    assert (await browser.post("/lti/launch", data=form)).status == 200
    replayed = await other.post("/lti/launch", data=form, cookies=cookies)
    assert (replayed.status, "уже использован" in await replayed.text()) == (403, True)
    assert (await other.get("/lti/enter")).status == 403
    clock.advance(minutes=5)
    assert (await browser.post("/lti/launch", data=late)).status == 403


async def test_an_unknown_platform_and_a_foreign_gradebook_are_refused(faculty, storage):
    browser = await faculty.browser()
    for query in ("iss=https://other.example", f"iss={faculty.lms.address}&client_id=other"):
        assert (await browser.get(f"/lti/login?{query}&login_hint=1", allow_redirects=False)).status == 403
    grades = {"scope": [SCORE_SCOPE], "lineitem": f"{faculty.site}/x"}
    form = await faculty.form(browser, "t1", "Учителева Анна", INSTRUCTOR)
    await browser.post("/lti/launch", data=resigned(form, key_pair("lms")[1], **{GRADES: grades}))
    assert storage.column("SELECT lineitem FROM lti_links") == [None]
    assert (await browser.post("/messages", json={"id": "1", "kind": "launch", "text": "{}"})).status == 400


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("", 0),
        ("https://lms.example", 2),
        ("http://lms.example --client-id a --deployment 1", 2),
        ("https://lms.example --remove", 1),
    ],
)
def test_the_operators_command(tutor, arguments, status):
    assert main(["lti", *arguments.split()]) == status


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on PATH: the browser tests did not run")
async def test_a_launch_in_chromium_opens_the_assignment(faculty, lecturer):
    async with async_playwright() as playwright:
        only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic", only_loopback])
        page = await browser.new_page(viewport={"width": 390, "height": 760}, locale="ru-RU")
        await page.goto(faculty.lms.login_url("s1", "Иванов Иван"))
        await expect(page.locator(".tutor").last).to_contain_text("Шаг 1 из")
        await browser.close()
