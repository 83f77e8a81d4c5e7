"""Learning systems that launch the tutor: their courses and activities, who came from them, and the marks sent back."""

from dataclasses import dataclass

from bot.store.database import Change, Storage
from bot.store.statements import delete, update


@dataclass(frozen=True)
class Platform:
    id: int
    issuer: str
    client_id: str
    deployment: str
    auth_url: str
    token_url: str
    keys_url: str


@dataclass(frozen=True)
class Course:
    id: int
    platform: int
    title: str
    group_id: int | None


@dataclass(frozen=True)
class Link:
    """An activity in a course."""

    id: int
    course: int
    title: str
    lineitem: str | None
    """The address of its column in the course's gradebook."""
    assignment: int | None = None


@dataclass(frozen=True)
class Member:
    course: int
    student: int
    subject: str
    """The platform's name for the user."""
    teaches: bool
    seat: int | None
    """Their seat by the roster's ID or e-mail, where another account of theirs sits in it."""


@dataclass(frozen=True)
class Delivery:
    link: int
    student: int
    score: int | None = None
    """The last that the platform took."""
    failures: int = 0
    retry_at: str | None = None
    cause: str | None = None


class Lti:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def platforms(self) -> list[Platform]:
        return self._storage.load(Platform, "SELECT * FROM lti_platforms ORDER BY issuer")

    def register(self, platform: Platform) -> None:
        self._storage.write(*_upsert("lti_platforms", vars(platform), "id"))

    def unregister(self, platform: Platform) -> None:
        self._storage.write(*delete("lti_platforms", id=platform.id))

    def course(self, course: int) -> Course | None:
        return next(iter(self._storage.load(Course, "SELECT * FROM lti_courses WHERE id = ?", [course])), None)

    def courses(self) -> list[Course]:
        return self._storage.load(Course, "SELECT * FROM lti_courses ORDER BY title")

    def links(self, course: int) -> list[Link]:
        return self._storage.load(Link, "SELECT * FROM lti_links WHERE course = ? ORDER BY title", [course])

    def members(self, course: int) -> list[Member]:
        return self._storage.load(Member, "SELECT * FROM lti_members WHERE course = ?", [course])

    def courses_taught(self, student: int) -> list[int]:
        return self._storage.column("SELECT course FROM lti_members WHERE student = ? AND teaches", [student])

    def deliveries(self, link: Link) -> dict[int, Delivery]:
        found = self._storage.load(Delivery, "SELECT * FROM lti_scores WHERE link = ?", [link.id])
        return {each.student: each for each in found}

    def record(self, delivery: Delivery) -> None:
        """Unless the student has been erased meanwhile."""
        query = """INSERT OR REPLACE INTO lti_scores SELECT lti_links.id, student, ?, ?, ?, ?
                   FROM lti_links JOIN lti_members USING (course) WHERE lti_links.id = ? AND student = ?"""
        link, student, *rest = vars(delivery).values()
        self._storage.write(query, [*rest, link, student])


def save_course(course: Course) -> Change:
    return _upsert("lti_courses", vars(course), "id")


def save_link(link: Link) -> Change:
    """It keeps its assignment."""
    return _upsert("lti_links", {name: value for name, value in vars(link).items() if name != "assignment"}, "id")


def save_member(member: Member) -> Change:
    return _upsert("lti_members", vars(member), "course, student")


def forget_deliveries(link: Link) -> Change:
    return delete("lti_scores", link=link.id)


def tie(link: Link, assignment: int) -> Change:
    return update("lti_links", {"id": link.id}, assignment=assignment)


def rebind(course: Course, group_id: int) -> list[Change]:
    """Assignments and seats were those of its former group."""
    return [
        update("lti_courses", {"id": course.id}, group_id=group_id),
        update("lti_links", {"course": course.id}, assignment=None),
        update("lti_members", {"course": course.id}, seat=None),
    ]


def _upsert(table: str, row: dict[str, object], key: str) -> Change:
    """REPLACE would delete the rows that refer to it."""
    each = ", ".join(f"{column} = excluded.{column}" for column in row)
    values = f"({', '.join(row)}) VALUES ({', '.join('?' * len(row))})"
    return Change(f"INSERT INTO {table} {values} ON CONFLICT ({key}) DO UPDATE SET {each}", [*row.values()])
