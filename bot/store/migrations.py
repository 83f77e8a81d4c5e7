"""The schema. A released migration is never edited: add a new one below it."""

from sqlite_utils import Database, Migrations

migrations = Migrations("gearbox-tutor")

_FIRST_SCHEMA = """
CREATE TABLE students (
    id INTEGER PRIMARY KEY,
    account TEXT NOT NULL UNIQUE,
    language TEXT,
    active_work INTEGER,
    moves INTEGER NOT NULL DEFAULT 0,
    ways TEXT NOT NULL DEFAULT '{}',
    created_at TEXT NOT NULL
);
CREATE TABLE works (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    lesson TEXT NOT NULL,
    state TEXT NOT NULL,
    finished INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    PRIMARY KEY (student, number)
);
CREATE TABLE attempts (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL,
    work INTEGER NOT NULL,
    step TEXT NOT NULL,
    text TEXT NOT NULL,
    verdict TEXT NOT NULL,
    codes TEXT NOT NULL,
    help INTEGER NOT NULL,
    by_tutor INTEGER NOT NULL,
    at TEXT NOT NULL,
    FOREIGN KEY (student, work) REFERENCES works ON DELETE CASCADE
);
CREATE INDEX attempts_by_work ON attempts (student, work);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    from_student INTEGER NOT NULL,
    body TEXT NOT NULL,
    unsent INTEGER NOT NULL,
    at TEXT NOT NULL
);
CREATE INDEX messages_by_student ON messages (student, id);
CREATE INDEX messages_unsent ON messages (student, id) WHERE unsent;
CREATE TABLE inbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    receipt TEXT NOT NULL UNIQUE,
    account TEXT NOT NULL,
    payload TEXT,
    waiting INTEGER NOT NULL,
    at TEXT NOT NULL
);
CREATE INDEX inbox_waiting ON inbox (account, id) WHERE waiting
"""


_QUIZ = """
ALTER TABLE students ADD COLUMN client_language TEXT;
ALTER TABLE students ADD COLUMN active_quiz INTEGER;
ALTER TABLE students ADD COLUMN zone TEXT;
ALTER TABLE students ADD COLUMN reminder TEXT;
ALTER TABLE students ADD COLUMN next_reminder TEXT;
CREATE INDEX students_to_remind ON students (next_reminder) WHERE next_reminder IS NOT NULL;
CREATE TABLE quizzes (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    state TEXT NOT NULL,
    ends_at TEXT,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    PRIMARY KEY (student, number)
);
CREATE INDEX running_exams ON quizzes (ends_at) WHERE ends_at IS NOT NULL;
CREATE TABLE quiz_answers (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL,
    quiz INTEGER NOT NULL,
    item TEXT NOT NULL,
    seed INTEGER NOT NULL,
    topic TEXT NOT NULL,
    identity TEXT NOT NULL,
    text TEXT NOT NULL,
    choice TEXT NOT NULL,
    correct INTEGER NOT NULL,
    helped INTEGER NOT NULL,
    first_attempt INTEGER NOT NULL,
    at TEXT NOT NULL,
    FOREIGN KEY (student, quiz) REFERENCES quizzes ON DELETE CASCADE
);
CREATE INDEX quiz_answers_by_student ON quiz_answers (student, quiz);
CREATE TABLE reviews (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    item TEXT NOT NULL,
    memory TEXT,
    due TEXT NOT NULL,
    missed_seed INTEGER,
    PRIMARY KEY (student, item)
)
"""

_CLASSES = """
ALTER TABLE students ADD COLUMN teacher_key TEXT;
ALTER TABLE students ADD COLUMN chosen_group INTEGER;
ALTER TABLE students ADD COLUMN groups_made INTEGER NOT NULL DEFAULT 0;
ALTER TABLE students ADD COLUMN pending TEXT;
ALTER TABLE students ADD COLUMN seen_at TEXT;
UPDATE students SET seen_at = (SELECT max(at) FROM messages WHERE student = students.id);
CREATE UNIQUE INDEX teachers ON students (teacher_key) WHERE teacher_key IS NOT NULL;
ALTER TABLE works ADD COLUMN standing TEXT;
CREATE INDEX works_with_standing ON works (student, lesson, number) WHERE standing IS NOT NULL;
ALTER TABLE quizzes ADD COLUMN standing TEXT;
ALTER TABLE attempts ADD COLUMN said TEXT NOT NULL DEFAULT '';
CREATE TABLE installation (name TEXT PRIMARY KEY, value TEXT);
CREATE TABLE invitations (
    digest TEXT PRIMARY KEY,
    expires_at TEXT NOT NULL,
    used_by INTEGER REFERENCES students ON DELETE CASCADE
);
CREATE TABLE guesses (account TEXT NOT NULL, front_end TEXT NOT NULL, at TEXT NOT NULL);
CREATE TABLE groups (
    id INTEGER PRIMARY KEY,
    teacher INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    code TEXT NOT NULL UNIQUE,
    zone TEXT NOT NULL,
    profile TEXT,
    seats_made INTEGER NOT NULL DEFAULT 0,
    UNIQUE (teacher, number)
);
CREATE TABLE seats (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    student INTEGER UNIQUE REFERENCES students ON DELETE CASCADE,
    variant INTEGER,
    listed INTEGER NOT NULL,
    PRIMARY KEY (group_id, number)
);
CREATE TABLE assignments (
    id INTEGER PRIMARY KEY,
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    number INTEGER NOT NULL,
    subject TEXT NOT NULL,
    source TEXT NOT NULL,
    solutions INTEGER NOT NULL,
    deadline TEXT NOT NULL,
    profile TEXT,
    created_at TEXT NOT NULL,
    UNIQUE (group_id, number)
);
CREATE TABLE handouts (
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    task TEXT,
    work INTEGER,
    quiz INTEGER,
    PRIMARY KEY (assignment, student)
);
CREATE INDEX handouts_by_student ON handouts (student);
CREATE TABLE variants (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    lesson TEXT NOT NULL,
    number INTEGER NOT NULL,
    task TEXT NOT NULL,
    PRIMARY KEY (group_id, lesson, number)
);
CREATE TABLE questions (
    id INTEGER PRIMARY KEY,
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    place INTEGER NOT NULL,
    body TEXT NOT NULL
);
CREATE INDEX questions_by_group ON questions (group_id);
CREATE TABLE disputes (
    id INTEGER PRIMARY KEY,
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    attempt INTEGER,
    quiz_answer INTEGER,
    state TEXT,
    comment TEXT NOT NULL,
    ruling TEXT,
    at TEXT NOT NULL
);
CREATE INDEX disputes_by_student ON disputes (student);
CREATE TABLE files (
    key TEXT PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    content BLOB NOT NULL,
    at TEXT NOT NULL
);
CREATE INDEX files_by_age ON files (at)
"""

_DELIVERY = """
ALTER TABLE inbox ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
DROP INDEX inbox_waiting;
CREATE INDEX inbox_waiting ON inbox (account, position, id) WHERE waiting;
ALTER TABLE messages ADD COLUMN prompted INTEGER NOT NULL DEFAULT 1;
CREATE TABLE uploads (picture TEXT PRIMARY KEY, file_id TEXT NOT NULL);
CREATE TABLE browser_links (
    student INTEGER PRIMARY KEY REFERENCES students ON DELETE CASCADE,
    digest TEXT NOT NULL UNIQUE,
    expires_at TEXT NOT NULL
);
CREATE TABLE browsers (browser TEXT PRIMARY KEY, student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE)
"""

_MISSES = """
CREATE TABLE misses (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    lesson TEXT,
    step TEXT,
    text TEXT NOT NULL,
    at TEXT NOT NULL
);
CREATE INDEX misses_by_student ON misses (student);
CREATE INDEX misses_by_age ON misses (at)
"""

# An account that has been written to but never wrote is what `/forget` left behind before this.
_RETENTION = """
ALTER TABLE students ADD COLUMN erased INTEGER NOT NULL DEFAULT 0;
UPDATE students SET erased = 1
    WHERE seen_at IS NULL AND (SELECT max(from_student) FROM messages WHERE student = students.id) = 0;
UPDATE inbox SET account = '' WHERE NOT waiting;
INSERT INTO installation SELECT 'last_spared_message', max(id) FROM messages;
CREATE INDEX erased_students ON students (id) WHERE erased;
CREATE INDEX messages_by_age ON messages (at)
"""

# Seats and marks are made again, since they now outlive the account and SQLite cannot alter a reference.
_MARKS = """
ALTER TABLE students ADD COLUMN home_group INTEGER;
ALTER TABLE groups ADD COLUMN archived INTEGER NOT NULL DEFAULT 0;
ALTER TABLE groups ADD COLUMN opens_questions INTEGER NOT NULL DEFAULT 0;
ALTER TABLE assignments ADD COLUMN follows INTEGER REFERENCES assignments ON DELETE CASCADE;
ALTER TABLE invitations ADD COLUMN group_id INTEGER REFERENCES groups ON DELETE CASCADE;
ALTER TABLE invitations ADD COLUMN name TEXT;
ALTER TABLE invitations ADD COLUMN replaces INTEGER REFERENCES students ON DELETE CASCADE;
CREATE TABLE coteachers (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    teacher INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (group_id, teacher),
    UNIQUE (teacher, number)
);
ALTER TABLE seats RENAME TO old_seats;
CREATE TABLE seats (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    student INTEGER REFERENCES students ON DELETE SET NULL,
    variant INTEGER,
    listed INTEGER NOT NULL,
    email TEXT,
    ident TEXT,
    note TEXT,
    noted_at TEXT,
    PRIMARY KEY (group_id, number),
    UNIQUE (student, group_id)
);
INSERT INTO seats (group_id, number, name, student, variant, listed) SELECT * FROM old_seats;
DROP TABLE old_seats;
ALTER TABLE handouts RENAME TO old_handouts;
CREATE TABLE handouts (
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    seat INTEGER,
    student INTEGER REFERENCES students ON DELETE SET NULL,
    task TEXT,
    work INTEGER,
    quiz INTEGER,
    standing TEXT,
    defence INTEGER,
    defended TEXT,
    deadline TEXT,
    override INTEGER,
    comment TEXT,
    may_retake INTEGER NOT NULL DEFAULT 0,
    UNIQUE (assignment, seat)
);
INSERT INTO handouts (assignment, seat, student, task, work, quiz, standing)
    SELECT assignment, seats.number, old.student, task, work, quiz, coalesce(works.standing, quizzes.standing)
    FROM old_handouts AS old JOIN assignments ON assignments.id = assignment
    LEFT JOIN seats ON seats.student = old.student AND seats.group_id = assignments.group_id
    LEFT JOIN works ON works.student = old.student AND works.number = work
    LEFT JOIN quizzes ON quizzes.student = old.student AND quizzes.number = quiz;
DROP TABLE old_handouts;
CREATE INDEX handouts_by_student ON handouts (student);
CREATE TABLE claims (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    name TEXT NOT NULL,
    PRIMARY KEY (group_id, student)
);
CREATE TABLE journal (
    id INTEGER PRIMARY KEY,
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    seat INTEGER NOT NULL,
    name TEXT NOT NULL,
    assignment INTEGER,
    teacher TEXT,
    action TEXT NOT NULL,
    was TEXT,
    became TEXT,
    comment TEXT,
    at TEXT NOT NULL
);
CREATE INDEX journal_by_group ON journal (group_id, id)
"""

_LTI = """
CREATE TABLE lti_platforms (
    id INTEGER PRIMARY KEY,
    issuer TEXT NOT NULL,
    client_id TEXT NOT NULL,
    deployment TEXT NOT NULL,
    auth_url TEXT NOT NULL,
    token_url TEXT NOT NULL,
    keys_url TEXT NOT NULL,
    UNIQUE (issuer, client_id)
);
CREATE TABLE lti_courses (
    id INTEGER PRIMARY KEY,
    platform INTEGER NOT NULL REFERENCES lti_platforms ON DELETE CASCADE,
    title TEXT NOT NULL,
    group_id INTEGER REFERENCES groups ON DELETE SET NULL
);
CREATE TABLE lti_links (
    id INTEGER PRIMARY KEY,
    course INTEGER NOT NULL REFERENCES lti_courses ON DELETE CASCADE,
    title TEXT NOT NULL,
    lineitem TEXT,
    assignment INTEGER REFERENCES assignments ON DELETE SET NULL
);
CREATE TABLE lti_members (
    course INTEGER NOT NULL REFERENCES lti_courses ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    subject TEXT NOT NULL,
    teaches INTEGER NOT NULL,
    seat INTEGER,
    PRIMARY KEY (course, student)
);
CREATE TABLE lti_scores (
    link INTEGER NOT NULL REFERENCES lti_links ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    score INTEGER,
    failures INTEGER NOT NULL,
    retry_at TEXT,
    cause TEXT,
    PRIMARY KEY (link, student)
)
"""


_SCRIPTS = {
    "first_schema": _FIRST_SCHEMA,
    "saved_wheel_sets": "ALTER TABLE students ADD COLUMN wheel_sets TEXT NOT NULL DEFAULT '{}'",
    "quiz": _QUIZ,
    "classes": _CLASSES,
    "delivery": _DELIVERY,
    "misses": _MISSES,
    "retention": _RETENTION,
    "keyboards": "ALTER TABLE students ADD COLUMN keyboard INTEGER",
    "marks": _MARKS,
    "lti": _LTI,
}


for _name, _script in _SCRIPTS.items():

    @migrations(name=_name)
    def _run(db: Database, script: str = _script) -> None:
        # executescript would commit the migration's transaction early.
        for statement in script.split(";"):
            db.execute(statement)
