"""A student at the tutor, with no transport between them."""

import re

from bot.tutor.messages import Event
from content.catalog import LANGUAGES, templates
from engine.wording import strip_markup

APOLOGIES = {templates(language)["event.failure"] for language in LANGUAGES}


class Student:
    def __init__(self, tutor, account="test:1", language=None):
        self.tutor, self.account, self.language = tutor, account, language
        self.last = None

    def send(self, event):
        self.last = self.tutor.respond(self.account, event, client_language=self.language)
        for reply in self.last.replies:
            assert_telegram_accepts(reply)
            assert reply.markup not in APOLOGIES, f"the tutor failed on {event!r}"
        return self.last

    def say(self, typed):
        return self.send(Event(text=typed))

    def tap(self, button):
        return self.send(Event(kind="button", text=button.data))

    def do(self, command):
        """A command that asks to be confirmed."""
        self.say(command)
        return self.tap(self.button("/confirm"))

    def answer(self, *answers):
        for typed in answers:
            response = self.say(typed)
            assert response.verdict, (typed, self.text)
            assert response.verdict.accepted, (typed, response.codes, self.text)
        return self.last

    def reach(self, step, design):
        """Answer as the design does until the step is waiting."""
        self.say("/gearbox")
        while self.last.step != step:
            self.answer(design[self.last.step])
        return self

    def solve_to_the_end(self, way=""):
        while step := self.last.step:
            assert self.say(f"/solution {way}").step != step, self.text
            assert "❌" not in self.text

    def judged(self, typed):
        response = self.say(typed)
        return response.verdict, *response.codes

    def button(self, command):
        return next(button for button in self.buttons if button.command == command)

    @property
    def buttons(self):
        return [button for reply in self.last.replies for row in reply.buttons for button in row]

    @property
    def pictures(self):
        return [reply.picture for reply in self.last.replies if reply.picture]

    @property
    def text(self):
        return "\n".join(strip_markup(reply.markup) for reply in self.last.replies)


def assert_telegram_accepts(reply):
    plain = strip_markup(reply.markup)
    assert 0 < len(plain.encode("utf-16-le")) // 2 <= (1024 if reply.picture else 4096)
    outside_tags = re.sub(r"<(b|i|code)>([^<>]*)</\1>", r"\2", reply.markup)
    assert not re.search(r"[<>]|&(?!lt;|gt;|amp;)", outside_tags), reply.markup
    assert all(len(row) <= 8 and len(button.data.encode()) <= 64 for row in reply.buttons for button in row)
