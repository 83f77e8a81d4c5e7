"""Buttons that carry their group, so that an old one never acts on another."""

from bot.store.groups import Group
from bot.tutor.messages import Button
from bot.tutor.turn import Turn
from engine.text import Value, text


def on(group: Group, command: str, *arguments: object) -> str:
    return " ".join([f"/{command}", f"@{group.number}", *map(str, arguments)])


def button(turn: Turn, group: Group, label: Value, command: str, *arguments: object) -> Button:
    return turn.out.button(label, on(group, command, *arguments))


def offer(turn: Turn, group: Group, *commands: str) -> None:
    turn.out.offer([button(turn, group, text(f"button.{command}"), command) for command in commands])
