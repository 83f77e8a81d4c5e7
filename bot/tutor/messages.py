"""What front ends hand to the tutor, and what they get back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel, Field, JsonValue

from engine.findings import Verdict
from engine.notation.intents import Intent
from engine.pictures import Picture

# How the accounts of the two served front ends begin.
TELEGRAM, WEB = "telegram:", "web:"

EventKind = Literal["text", "button", "photo", "file", "voice", "sticker", "edit", "other", "launch"]


class Event(BaseModel, frozen=True):
    kind: EventKind = "text"
    text: str = ""
    """What was typed, a button's `data`, or a `Launch` as JSON."""
    label: str | None = None
    """The words on the button, where the front end knows them."""
    file: bytes | None = Field(default=None, exclude=True, repr=False)
    """What was sent as a file, cut to one byte over the limit. It is never stored."""


class Launch(BaseModel, frozen=True):
    """What a learning system has signed. No front end lets a user send one."""

    platform: int
    subject: str
    teaches: bool
    name: str
    email: str | None
    ident: str | None
    course: int
    course_title: str
    link: int
    link_title: str
    lineitem: str | None


class Button(BaseModel, frozen=True):
    label: str
    command: str
    """Typing this does the same as the tap."""
    stamp: int | None = None
    """Set on buttons that belong to one step: the student's count of moves when it was made."""
    opens: str | None = None
    """A path on the tutor's own site. Telegram opens it as a Mini App where it can, and otherwise sends the command."""

    @property
    def data(self) -> str:
        return f"{'' if self.stamp is None else self.stamp}|{self.command}"


class Document(BaseModel, frozen=True):
    name: str
    key: str
    """Of its content in the mailbox, which keeps it for a few days."""
    is_a_report: bool = False
    """If so, the content is a report as JSON, and the file is made from it on delivery."""


class Activity(BaseModel, frozen=True):
    """The open work or quiz, and how many of its steps are done."""

    title: str
    done: int
    total: int


class Reply(BaseModel, frozen=True):
    markup: str
    """HTML with only b, i and code. With a picture or a document, its caption."""
    language: str
    picture: Picture | None = None
    buttons: list[list[Button]] = []
    document: Document | None = None
    edits: bool = False
    """Whether it takes the place of the message whose button was tapped, where the front end can do that."""
    activity: Activity | None = None
    """On a turn's last reply."""
    board: dict[str, JsonValue] | None = None
    """On a question that can be answered by dragging rays: what static/board.js draws."""


@dataclass(frozen=True)
class Response:
    step: str | None = None
    verdict: Verdict | None = None
    codes: list[str] = field(default_factory=list)
    replies: list[Reply] = field(default_factory=list)
    intent: Intent | None = None
    """None for what was not text."""
    givens: Mapping[str, float | None] | None = None
    """Those of the open gearbox work."""
