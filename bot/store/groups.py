"""Groups, their teachers, and the codes that lead into them."""

import hashlib
import secrets
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from datetime import datetime

from bot.store.database import Change, Storage, stamp
from bot.store.statements import delete, insert, update


@dataclass(frozen=True)
class Group:
    id: int
    teacher: int
    """Its owner."""
    number: int
    """Among the groups of the teacher who asks. Commands and routes name a group only by this, so another's cannot
    be named."""
    name: str
    code: str
    zone: str
    profile: str | None
    archived: bool = False
    opens_questions: bool = False
    """Whether students may practise on the teacher's questions before they are tested on them."""


@dataclass(frozen=True)
class Teacher:
    student: int
    number: int
    """By which this teacher names the group."""
    name: str | None
    """None for the owner."""


@dataclass(frozen=True)
class Invitation:
    """It makes its user a teacher."""

    digest: str
    expires_at: str
    group_id: int | None = None
    name: str | None = None
    """With `group_id`: the group that they will teach too, and what its owner calls them."""
    replaces: int | None = None
    """The teacher whose groups they take over."""


_COLUMNS = ", ".join(each.name for each in fields(Group))


class Groups:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def of_teacher(self, teacher: int) -> list[Group]:
        """Those that they own and those that they share."""
        query = "SELECT group_id, number FROM coteachers WHERE teacher = ?"
        shared = {row["group_id"]: row["number"] for row in self._storage.rows(query, [teacher])}
        found = self._groups("teacher = ?1 OR id IN (SELECT group_id FROM coteachers WHERE teacher = ?1)", teacher)
        numbered = (replace(group, number=shared.get(group.id, group.number)) for group in found)
        return sorted(numbered, key=lambda group: group.number)

    def own(self, teacher: int, number: int) -> Group | None:
        return next((group for group in self.of_teacher(teacher) if group.number == number), None)

    def teachers(self, group: Group) -> list[Teacher]:
        """The owner first."""
        query = """SELECT teacher AS student, number, NULL AS name FROM groups WHERE id = ?1
                   UNION ALL SELECT teacher, number, name FROM coteachers WHERE group_id = ?1 ORDER BY name"""
        return self._storage.load(Teacher, query, [group.id])

    def with_id(self, group_id: int) -> Group | None:
        return next(iter(self._groups("id = ?", group_id)), None)

    def with_code(self, code: str) -> Group | None:
        return next(iter(self._groups("code = ?", code)), None)

    def of_student(self, student: int) -> list[Group]:
        return self._groups("NOT archived AND id IN (SELECT group_id FROM seats WHERE student = ?)", student)

    def every(self) -> list[Group]:
        return self._groups("1")

    def invite(self, invitation: Invitation) -> None:
        self._storage.write(*save_invitation(invitation))

    def claim_invitation(self, digest: str, student: int, now: datetime) -> Invitation | None:
        """At once and not with the turn, so that of two who race for it one wins. The winner may claim it again."""
        query = "UPDATE invitations SET used_by = ?1 WHERE digest = ?2 AND expires_at > ?3 AND ifnull(used_by, ?1) = ?1"
        if not self._storage.write(query, [student, digest, stamp(now)]):
            return None
        query = "SELECT digest, expires_at, group_id, name, replaces FROM invitations WHERE digest = ?"
        return self._storage.load(Invitation, query, [digest])[0]

    def wrong_guesses(self, accounts: str, since: datetime) -> int:
        """`accounts` is one account, or a front end's prefix."""
        query = "SELECT count(*) AS made FROM guesses WHERE (account IN (?1, ?2) OR front_end = ?1) AND at > ?3"
        return int(self._storage.rows(query, [accounts, _digest(accounts), stamp(since)])[0]["made"])

    def setting(self, name: str) -> str | None:
        return self._storage.text("SELECT value FROM installation WHERE name = ?", [name])

    def remember(self, name: str, value: str | None) -> None:
        self._storage.write("INSERT OR REPLACE INTO installation (name, value) VALUES (?, ?)", [name, value])

    def secret(self) -> str:
        return self.made_once("secret", lambda: secrets.token_urlsafe(32))

    def made_once(self, name: str, make: Callable[[], str]) -> str:
        """Of two who make it at once, both get the first one's."""
        if (kept := self.setting(name)) is None:
            self._storage.write("INSERT OR IGNORE INTO installation VALUES (?, ?)", [name, make()])
        return kept or self.made_once(name, make)

    def _groups(self, condition: str, *values: object) -> list[Group]:
        return self._storage.load(Group, f"SELECT {_COLUMNS} FROM groups WHERE {condition} ORDER BY number", values)


def new_id() -> int:
    """Random, so that a row can be named in the turn that makes it, and an id is never used again."""
    return secrets.randbits(48)


def add_group(group: Group) -> Change:
    return insert("groups", **vars(group))


def change_group(group: Group, **fields: object) -> Change:
    """Only these fields, so that two teachers at once do not undo each other."""
    return update("groups", {"id": group.id}, **fields)


def save_invitation(invitation: Invitation) -> Change:
    return insert("invitations", **vars(invitation))


def spend_invitation(invitation: Invitation) -> Change:
    return delete("invitations", digest=invitation.digest)


def cancel_recovery(teacher: int) -> Change:
    return delete("invitations", replaces=teacher)


def add_coteacher(group_id: int, teacher: Teacher) -> Change:
    return insert("coteachers", group_id=group_id, teacher=teacher.student, number=teacher.number, name=teacher.name)


def remove_coteacher(group: Group, teacher: int) -> Change:
    return delete("coteachers", group_id=group.id, teacher=teacher)


def pass_ownership(group: Group, heir: int, number: int) -> list[Change]:
    return [remove_coteacher(group, heir), change_group(group, teacher=heir, number=number)]


def dismiss_teacher(teacher: int) -> Change:
    """Their dashboard sessions end with their key."""
    return update("students", {"id": teacher}, teacher_key=None)


def remove_group(group: Group) -> Change:
    return delete("groups", id=group.id)


def record_guess(account: str, now: datetime) -> Change:
    return insert("guesses", account=account, front_end=account.partition(":")[0], at=stamp(now))


def disown_guesses(account: str) -> Change:
    """They go on counting under a digest, or erasing one's data would lift the limit on guessing codes."""
    return update("guesses", {"account": account}, account=_digest(account))


def _digest(account: str) -> str:
    return hashlib.sha256(account.encode()).hexdigest()
