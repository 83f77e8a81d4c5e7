"""A teacher with a group, and its students."""

import csv
import io
import re

from bot.classes.links import new_invitation
from bot.tutor.messages import Event, Reply, Response
from tests.support.designs import LECTURES
from tests.support.student import Student


class Teacher(Student):
    def __init__(self, tutor, account="test:teacher", group="МТ-31", language=None):
        super().__init__(tutor, account, language)
        self.say(f"/teacher {new_invitation(tutor.records.groups, tutor.clock(), 1)}")
        self.say(f"/newgroup {group}")
        self.code = re.search(r"/join (\w+)", self.text)[1]

    @property
    def group(self):
        return self.tutor.records.groups.with_code(self.code)

    def upload(self, content):
        return self.send(Event(kind="file", file=content.encode() if isinstance(content, str) else content))

    def load(self, content):
        self.upload(content)
        return self.tap(self.button("/confirm"))

    def share_with(self, name, colleague=None):
        colleague = colleague or Student(self.tutor, f"test:{name}")
        self.say(f"/coteacher {name}")
        colleague.say(re.search(r"/teacher \w+", self.text)[0])
        return colleague

    def gradebook(self, form="csv"):
        """Each row by its headings."""
        self.say(f"/export {form}")
        lines = io.StringIO(self.file().decode("utf-8-sig"))
        return list(csv.DictReader(lines, delimiter=";" if form == "csv" else ","))

    def column(self, ending):
        return [next(value for name, value in row.items() if name.endswith(ending)) for row in self.gradebook()]

    def enrol(self, name, language=None, account=None):
        student = Student(self.tutor, f"test:{account or name}", language)
        student.say(f"/join {self.code} {name}")
        return student

    def set_the_lectures_task(self, solutions="yes", deadline="+7"):
        self.load(f"Задание;\n{LECTURES['given']};\n")
        self.do(f"/assign gearbox file {solutions} {deadline}")

    def file(self, place=0):
        document = [reply.document for reply in self.last.replies if reply.document][place]
        return self.tutor.mailbox.file(self.account, document.key)


def mail(person):
    """What came unasked since the last look; it becomes the person's latest response."""
    waiting = person.tutor.mailbox.take_unsent(person.account)
    person.last = Response(replies=[Reply.model_validate_json(each.body) for each in waiting])
    return person.text
