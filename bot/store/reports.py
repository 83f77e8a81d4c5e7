"""What a teacher reads. Every query starts from the seats of one group, or from one student."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from bot.store.database import Storage
from bot.store.groups import Group

Row = dict[str, Any]

_OWN_DATA = {
    "students": "id",
    **dict.fromkeys(("seats", "works", "attempts", "quizzes", "quiz_answers", "reviews"), "student"),
    **dict.fromkeys(("handouts", "claims", "disputes", "messages", "misses", "lti_members", "lti_scores"), "student"),
    **dict.fromkeys(("groups", "coteachers"), "teacher"),
}


class Reports:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    def latest_works(self, group: Group, lesson: str) -> list[Row]:
        """Each student's latest work in the lesson that has got past its givens."""
        return self._storage.rows(
            """SELECT seats.number AS seat, seats.student, works.number AS work, standing FROM seats JOIN works
               ON works.student = seats.student AND works.number = (
                   SELECT max(number) FROM works WHERE student = seats.student AND lesson = ?2 AND standing IS NOT NULL)
               WHERE group_id = ?1""",
            [group.id, lesson],
        )

    def lessons_worked(self, group: Group, lessons: Iterable[str]) -> list[str]:
        """Those that anyone has worked on, the commonest first."""
        return self._storage.column(
            """SELECT named.value AS lesson FROM json_each(?) AS named CROSS JOIN seats
               WHERE group_id = ? AND EXISTS (
                   SELECT 1 FROM works WHERE student = seats.student AND lesson = named.value AND standing IS NOT NULL)
               GROUP BY 1 ORDER BY count(*) DESC, 1""",
            [json.dumps(list(lessons)), group.id],
        )

    def refused_attempts(self, works: Sequence[tuple[int, int]]) -> list[Row]:
        """Of these (student, work) pairs, the latest first."""
        return self._storage.rows(
            """SELECT student, step, text, verdict, codes, said FROM json_each(?) AS pair CROSS JOIN attempts
               ON student = json_extract(pair.value, '$[0]') AND work = json_extract(pair.value, '$[1]')
               WHERE verdict IN ('wrong', 'unreadable') AND NOT by_tutor ORDER BY attempts.id DESC""",
            [json.dumps(works)],
        )

    def first_quiz_answers(self, group: Group) -> list[Row]:
        """Each student's first answer to each item."""
        return self._storage.rows(
            """SELECT student, item, seed, text, choice, correct, helped, min(id) FROM seats
               JOIN quiz_answers USING (student) WHERE group_id = ? GROUP BY student, item""",
            [group.id],
        )

    def attempts(self, student: int, work: int) -> list[Row]:
        return self._storage.rows("SELECT * FROM attempts WHERE student = ? AND work = ? ORDER BY id", [student, work])

    def quiz_answers(self, student: int, *, skip: int, most: int) -> list[Row]:
        query = "SELECT * FROM quiz_answers WHERE student = ? ORDER BY id DESC LIMIT ?, ?"
        return self._storage.rows(query, [student, skip, most])

    def totals(self, student: int) -> Row:
        return self._storage.rows(
            """SELECT (SELECT count(*) FROM works WHERE student = ?1 AND finished) AS works,
                      count(*) AS questions, ifnull(sum(correct AND NOT helped), 0) AS unaided
               FROM quiz_answers WHERE student = ?1 AND first_attempt""",
            [student],
        )[0]

    def students_in_no_group(self) -> list[Row]:
        return self._storage.rows(
            """SELECT id, account, seen_at FROM students
               WHERE teacher_key IS NULL AND NOT EXISTS (SELECT 1 FROM seats WHERE student = id) ORDER BY id"""
        )

    def own_data(self, student: int) -> dict[str, list[Row]]:
        data = {
            table: self._storage.rows(f"SELECT * FROM {table} WHERE {column} = ?", [student])
            for table, column in _OWN_DATA.items()
        }
        data["students"][0].pop("teacher_key")
        return data
