"""Editing a group's method profile."""

from bot.store.groups import Group, change_group
from bot.tutor.dialog import prompt
from bot.tutor.teaching.buttons import button, offer, on
from bot.tutor.turn import Turn, read_profile
from content.teaching import teaching
from engine.findings import UnreadableError
from engine.lessons.profile import Profile
from engine.notation.number import read_number
from engine.text import Quote, quote, text


def rules(turn: Turn, group: Group, argument: str) -> None:
    """`NAME VALUE`, `strict REMARK`, `lenient REMARK` or `reset`."""
    name, _, value = argument.lower().replace("=", " ").partition(" ")
    profile, editable = read_profile(group.profile) or Profile(), teaching().rules
    if name in editable and not value:
        low, high = editable[name].bounds
        question = text("rules.ask", rule=text(f"rules.name.{name}"), value=profile.value(name), low=low, high=high)
        prompt(turn, on(group, "rules", name), question)
        return
    if name:
        profile = _edited(profile, name, value)
        stored = None if profile == Profile() else profile.model_dump_json()
        turn.changes.append(change_group(group, profile=stored))
        turn.out.say(text("rules.saved"))
    _show(turn, group, profile)


def _edited(profile: Profile, name: str, value: str) -> Profile:
    if name == "reset":
        return Profile()
    if name in ("strict", "lenient") and value in teaching().strict:
        return profile.with_strictness(value, strict=name == "strict")
    if name not in teaching().rules:
        raise UnreadableError("rules.unknown", typed=quote(f"{name} {value}"))
    return profile.with_rule(name, float(read_number(value)))


def _show(turn: Turn, group: Group, profile: Profile) -> None:
    names, remarks = teaching().rules, teaching().strict
    rows = [text("rules.row", name=name, rule=text(f"rules.name.{name}"), value=profile.value(name)) for name in names]
    turn.out.say(text("rules.heading", name=Quote(group.name)), *rows)
    turn.out.say(text("rules.how"))
    turn.out.offer([button(turn, group, name, "rules", name) for name in names], per_row=4)
    states = {
        remark: ("lenient", "is_strict") if profile.is_strict(remark) else ("strict", "is_lenient")
        for remark in remarks
    }
    turn.out.offer(
        [
            button(turn, group, text(f"rules.{state}", remark=text(f"rules.remark.{remark}")), "rules", change, remark)
            for remark, (change, state) in states.items()
        ]
    )
    turn.out.offer([button(turn, group, text("button.reset"), "rules", "reset")])
    offer(turn, group, "group")
