"""The yardstick: a bare aiogram bot that commits each update and echoes it."""

import asyncio
import sqlite3
import sys

from aiogram import Bot, Dispatcher
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer

from tests.support.telegram import TOKEN


async def main(api, database):
    db, dispatcher = sqlite3.connect(database), Dispatcher()
    db.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE said (chat, text)")

    @dispatcher.message()
    async def echo(message):
        with db:
            db.execute("INSERT INTO said VALUES (?, ?)", [message.chat.id, message.text])
        await message.answer(message.text)

    await dispatcher.start_polling(Bot(TOKEN, AiohttpSession(api=TelegramAPIServer.from_base(api))))


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
