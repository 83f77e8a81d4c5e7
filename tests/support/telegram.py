"""Updates as Telegram writes them, and a Bot API on loopback that can be told to fail."""

import asyncio
import json
from collections import defaultdict

from aiohttp import web

TOKEN = "123456:TEST"


def message(chat, language="ru", **content):
    person = {"id": chat, "is_bot": False, "first_name": "Test", "language_code": language}
    return {"message_id": 1, "date": 1, "chat": {"id": chat, "type": "private"}, "from": person, **content}


def typed(chat, text, language="ru"):
    return {"message": message(chat, language, text=text)}


def tapped(chat, data):
    under = message(chat, text="?")
    return {"callback_query": {"id": "7", "from": under["from"], "chat_instance": "1", "message": under, "data": data}}


class FakeTelegram:
    def __init__(self):
        self.queue, self.calls, self.sent = [], [], defaultdict(list)
        self.refusals = defaultdict(list)
        """By method, or by (method, chat): the errors to answer its next calls with."""
        self.on_confirm = lambda update: None
        self._next_id = 100
        self.app = web.Application(client_max_size=10**7)
        self.app.router.add_post("/bot{token}/{method}", self._handle)
        self.app.router.add_get("/file/bot{token}/{name}", self._download)
        self.files = {}

    def push(self, update, update_id=None):
        self._next_id += 1
        self.queue.append({"update_id": update_id or self._next_id, **update})
        return self.queue[-1]["update_id"]

    def texts(self, chat):
        return [fields.get("text") or fields["caption"] for fields in self.sent[chat]]

    async def _download(self, request):
        content = self.files.get(request.match_info["name"])
        return web.Response(body=content, status=200 if content else 404)

    async def _handle(self, request):
        method, fields = request.match_info["method"], dict(await request.post())
        for part in fields.values():
            if isinstance(part, web.FileField):
                part.file.close()
        self.calls.append((method, fields))
        chat = int(fields.get("chat_id", 0))
        if (
            refusals := [(401, {})] * (request.match_info["token"] != TOKEN)
            or self.refusals[method, chat]
            or self.refusals[method]
        ):
            status, parameters = refusals.pop(0)
            refusal = {"ok": False, "error_code": status, "description": "refused", "parameters": parameters}
            return web.json_response(refusal, status=status)
        result = True
        if method == "getMe":
            result = {"id": 123456, "is_bot": True, "first_name": "Tutor", "username": "tutor_bot"}
        elif method == "getFile":
            result = {"file_id": fields["file_id"], "file_unique_id": "1", "file_path": fields["file_id"]}
        elif method == "getUpdates":
            result = await self._updates(int(fields.get("offset", 0)))
        elif method.startswith("send"):
            self.sent[chat].append({**fields, "reply_markup": json.loads(fields.get("reply_markup", "null"))})
            result = message(chat)
        return web.json_response({"ok": True, "result": result})

    async def _updates(self, offset):
        for update in [update for update in self.queue if update["update_id"] < offset]:
            self.on_confirm(update)
            self.queue.remove(update)
        if not self.queue:
            await asyncio.sleep(0.02)
            return []
        return self.queue
