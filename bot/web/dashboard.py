"""The teacher's dashboard: read-only pages behind a signed link from the chat."""

import asyncio
from collections.abc import Callable
from datetime import timedelta

from aiohttp import web
from aiohttp.typedefs import Handler

from bot.classes.boards import boards_of
from bot.classes.gradebook import for_moodle, gradebook
from bot.classes.links import sign, signed_subject
from bot.classes.sheets import write_sheet
from bot.documents.bundle import STORED_REPORT
from bot.gallery import Gallery
from bot.store.records import Student
from bot.tutor.messages import Document
from bot.tutor.tutor import Tutor
from bot.web.pages import Pages, refusal
from content.teaching import teaching
from engine.wording import Wording

_COOKIE = "gearbox_teacher"
_GROUP = r"/teacher/{group:[0-9]{1,9}}"
_SEAT = _GROUP + r"/students/{seat:[0-9]{1,9}}"


def attachment(name: str, content: bytes) -> web.Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}
    return web.Response(body=content, headers=headers, content_type="application/octet-stream")


class Dashboard:
    def __init__(self, tutor: Tutor, gallery: Gallery) -> None:
        self._tutor, self._gallery = tutor, gallery

    def routes(self) -> list[web.RouteDef]:
        def page(make: Callable[[Pages, web.Request], str]) -> Handler:
            return self._guarded(lambda pages, request: _html(make(pages, request)))

        return [
            web.get(r"/teacher/enter/{group:[0-9]{1,9}}/{token}", self._enter),
            web.get(_GROUP, page(lambda pages, request: pages.board(request.query.get("of")))),
            web.get(_GROUP + "/questions", page(lambda pages, _: pages.questions())),
            web.get(_SEAT, page(lambda pages, request: pages.student(_number(request, "seat"), _page(request)))),
            web.get(_SEAT + r"/works/{work:[0-9]{1,9}}/{picture:[0-9]{1,2}}.png", self._picture),
            web.get(_GROUP + "/gradebook.{kind:xlsx|csv}", self._guarded(self._export)),
            web.get(_GROUP + "/moodle.csv", self._guarded(self._for_moodle)),
            web.get(_SEAT + r"/works/{work:[0-9]{1,9}}/{file:report\.docx|figures\.zip}", self._note),
        ]

    async def _enter(self, request: web.Request) -> web.Response:
        """The link is traded for a cookie, so that it does not stay in the address bar."""
        groups, now, life = (
            self._tutor.records.groups,
            self._tutor.clock(),
            timedelta(minutes=teaching().access.session_minutes),
        )
        key = await asyncio.to_thread(signed_subject, groups, "link", request.match_info["token"], now)
        if key is None:
            return _refusal(request)
        response = web.Response(status=303, headers={"Location": f"/teacher/{_number(request, 'group')}"})
        session = await asyncio.to_thread(sign, groups, "session", key, now + life)
        response.set_cookie(
            _COOKIE, session, max_age=int(life.total_seconds()), httponly=True, samesite="Lax", path="/teacher"
        )
        return response

    def _teacher(self, request: web.Request) -> Student | None:
        records = self._tutor.records
        key = signed_subject(records.groups, "session", request.cookies.get(_COOKIE, ""), self._tutor.clock())
        return records.teacher_with(key) if key else None

    def _pages(self, request: web.Request) -> Pages | None:
        """Every route but the link itself starts here: the group is looked for among the signed-in teacher's own."""
        teacher = self._teacher(request)
        if teacher is None:
            return None
        group = self._tutor.records.groups.own(teacher.id, _number(request, "group"))
        if group is None:
            raise web.HTTPNotFound
        return Pages(self._tutor, group, Wording(teacher.speaks), teacher.id)

    def _guarded(self, respond: Callable[[Pages, web.Request], web.Response]) -> Handler:
        def in_thread(request: web.Request) -> web.Response:
            pages = self._pages(request)
            return respond(pages, request) if pages else _refusal(request)

        async def handler(request: web.Request) -> web.Response:
            return await asyncio.to_thread(in_thread, request)

        return handler

    def _export(self, pages: Pages, request: web.Request) -> web.Response:
        tutor, kind = self._tutor, request.match_info["kind"]
        rows = gradebook(tutor.records, tutor.lessons, [pages.group], pages.words, tutor.clock())
        return attachment(
            f"gradebook-{pages.group.number}.{kind}", write_sheet(rows, "csv" if kind == "csv" else "xlsx")
        )

    def _for_moodle(self, pages: Pages, request: web.Request) -> web.Response:
        records, group = self._tutor.records, pages.group
        boards = boards_of(records, self._tutor.lessons, group, self._tutor.clock())
        return attachment(f"moodle-{group.number}.csv", for_moodle(boards, records.seats.of(group), pages.words)[0])

    async def _note(self, request: web.Request) -> web.Response:
        pages, name = await asyncio.to_thread(self._pages, request), request.match_info["file"]
        if pages is None:
            return _refusal(request)
        note = await asyncio.to_thread(pages.note, _number(request, "seat"), _number(request, "work"))
        document = Document(name=name, key="", is_a_report=True)
        return attachment(name, await self._gallery.make(document, STORED_REPORT.dump_json(note)))

    async def _picture(self, request: web.Request) -> web.StreamResponse:
        pages = await asyncio.to_thread(self._pages, request)
        if pages is None:
            return _refusal(request)
        picture = await asyncio.to_thread(
            pages.picture, *(_number(request, name) for name in ("seat", "work", "picture"))
        )
        return web.FileResponse(await self._gallery.draw(picture, pages.words.language))


def _number(request: web.Request, name: str) -> int:
    return int(request.match_info[name])


def _page(request: web.Request) -> int:
    typed = request.query.get("page", "1")
    return max(1, int(typed)) if typed.isascii() and typed.isdecimal() and len(typed) < 7 else 1


def _html(page: str) -> web.Response:
    return web.Response(text=page, content_type="text/html", headers={"Cache-Control": "no-store"})


def _refusal(request: web.Request) -> web.Response:
    return refusal(request, "dashboard.expired")
