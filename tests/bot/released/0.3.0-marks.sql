BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'gearbox-tutor','first_schema','2026-12-20 11:09:39.681944+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'gearbox-tutor','saved_wheel_sets','2026-12-20 11:09:39.682447+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'gearbox-tutor','quiz','2026-12-20 11:09:39.683947+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'gearbox-tutor','classes','2026-12-20 11:09:39.687100+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'gearbox-tutor','delivery','2026-12-20 11:09:39.688498+00:00');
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
INSERT INTO "assignments" VALUES(89035623025385,45032997429810,2,'quiz.surfaces','generated',0,'2027-03-08T20:59:59.000+00:00',NULL,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "assignments" VALUES(132944084559748,45032997429810,1,'gearbox','file',1,'2027-03-04T20:59:59.000+00:00',NULL,'2027-03-01T09:00:00.000+00:00');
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
    at TEXT NOT NULL, said TEXT NOT NULL DEFAULT '',
    FOREIGN KEY (student, work) REFERENCES works ON DELETE CASCADE
);
INSERT INTO "attempts" VALUES(1,2,1,'given','Z=12 φ=1,26 nmin=63','correct','[]',0,1,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(2,2,1,'series','63 80 100 125 160 200 250 315 400 500 630 800','correct','[]',1,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(3,2,1,'range','99','wrong','["number.too_high"]',0,0,'2027-03-01T09:00:00.000+00:00','Значение завышено. На известную мне типичную ошибку не похоже, проверьте расчёт.');
INSERT INTO "attempts" VALUES(4,2,1,'range','12,7','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(5,2,1,'formula','3(1)2(3)2(6)','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(6,2,1,'group_range','4','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(7,2,1,'rays','-2 -3 -6','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(8,2,1,'teeth.1','21/33 24/30 27/27','remark','["teeth.triple_gap"]',0,0,'2027-03-01T09:00:00.000+00:00','В тройном блоке два наибольших колеса различаются по числу зубьев лишь на 3. Чтобы блок при переключении не задевал соседнее колесо, нужна разница от 4.');
INSERT INTO "attempts" VALUES(9,2,1,'teeth.2','30/60 45/45','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(10,2,1,'teeth.3','30/120 75/75','remark','["teeth.large_wheel", "teeth.large_sum"]',0,0,'2027-03-01T09:00:00.000+00:00','Колесо z = 120 велико: рекомендуют z ≤ 100. При Σz = 150 коробка выйдет громоздкой: рекомендуют Σz ≤ 120.');
INSERT INTO "attempts" VALUES(11,2,1,'speeds','63,6 80 100 127,3 160 200 254,5 320 400 509 640 800','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(12,2,1,'deviation','1,82','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(13,4,1,'given','Z=12 φ=1,26 nmin=63','correct','[]',0,1,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(14,4,1,'series','63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800','correct','[]',4,1,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(15,4,1,'range','99','wrong','["number.too_high"]',0,0,'2027-03-01T09:00:00.000+00:00','Значение завышено. На известную мне типичную ошибку не похоже, проверьте расчёт.');
INSERT INTO "attempts" VALUES(16,4,1,'range','12,7','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(17,5,1,'given','Z=12 φ=1,26 nmin=63','correct','[]',0,1,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(18,5,1,'series','63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800','correct','[]',4,1,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(19,3,1,'given','Z=12 φ=1,26 nmin=63','correct','[]',0,1,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(20,3,1,'series','63 80 100 125 160 200 250 315 400 500 630 800','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(21,3,1,'range','12,7','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(22,3,1,'formula','3(1)2(3)2(6)','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(23,3,1,'group_range','4','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(24,3,1,'rays','-2 -3 -6','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(25,3,1,'teeth.1','21/33 24/30 27/27','remark','["teeth.triple_gap"]',0,0,'2027-03-06T09:00:00.000+00:00','В тройном блоке два наибольших колеса различаются по числу зубьев лишь на 3. Чтобы блок при переключении не задевал соседнее колесо, нужна разница от 4.');
INSERT INTO "attempts" VALUES(26,3,1,'teeth.2','30/60 45/45','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(27,3,1,'teeth.3','30/120 75/75','remark','["teeth.large_wheel", "teeth.large_sum"]',0,0,'2027-03-06T09:00:00.000+00:00','Колесо z = 120 велико: рекомендуют z ≤ 100. При Σz = 150 коробка выйдет громоздкой: рекомендуют Σz ≤ 120.');
INSERT INTO "attempts" VALUES(28,3,1,'speeds','63,6 80 100 127,3 160 200 254,5 320 400 509 640 800','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(29,3,1,'deviation','1,82','correct','[]',0,0,'2027-03-06T09:00:00.000+00:00','');
CREATE TABLE browser_links (
    student INTEGER PRIMARY KEY REFERENCES students ON DELETE CASCADE,
    digest TEXT NOT NULL UNIQUE,
    expires_at TEXT NOT NULL
);
CREATE TABLE browsers (browser TEXT PRIMARY KEY, student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE);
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
CREATE TABLE files (
    key TEXT PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    content BLOB NOT NULL,
    at TEXT NOT NULL
);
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
INSERT INTO "groups" VALUES(45032997429810,1,1,'МТ-31','JK7UYCZ6','Europe/Moscow',NULL,6);
CREATE TABLE guesses (account TEXT NOT NULL, front_end TEXT NOT NULL, at TEXT NOT NULL);
CREATE TABLE handouts (
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    task TEXT,
    work INTEGER,
    quiz INTEGER,
    PRIMARY KEY (assignment, student)
);
INSERT INTO "handouts" VALUES(132944084559748,2,'Z=12 φ=1,26 nmin=63',1,NULL);
INSERT INTO "handouts" VALUES(89035623025385,2,NULL,NULL,1);
INSERT INTO "handouts" VALUES(132944084559748,4,'Z=12 φ=1,26 nmin=63',1,NULL);
INSERT INTO "handouts" VALUES(132944084559748,5,'Z=12 φ=1,26 nmin=63',1,NULL);
INSERT INTO "handouts" VALUES(132944084559748,3,'Z=12 φ=1,26 nmin=63',1,NULL);
CREATE TABLE inbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    receipt TEXT NOT NULL UNIQUE,
    account TEXT NOT NULL,
    payload TEXT,
    waiting INTEGER NOT NULL,
    at TEXT NOT NULL
, position INTEGER NOT NULL DEFAULT 0);
CREATE TABLE installation (name TEXT PRIMARY KEY, value TEXT);
CREATE TABLE invitations (
    digest TEXT PRIMARY KEY,
    expires_at TEXT NOT NULL,
    used_by INTEGER REFERENCES students ON DELETE CASCADE
);
INSERT INTO "invitations" VALUES('8fde01e2c50c407d82f38c55a4c8ed6c3af4a7dfebbbb831ef2bd0298b141ad3','2027-03-01T10:00:00.000+00:00',1);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    from_student INTEGER NOT NULL,
    body TEXT NOT NULL,
    unsent INTEGER NOT NULL,
    at TEXT NOT NULL
, prompted INTEGER NOT NULL DEFAULT 1);
CREATE TABLE questions (
    id INTEGER PRIMARY KEY,
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    place INTEGER NOT NULL,
    body TEXT NOT NULL
);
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
INSERT INTO "quiz_answers" VALUES(1,2,1,'form_tool_infeed',576375251,'surfaces','e3b96eae84d8f8bc','оно происходит уже после конца резания','[1]',0,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(2,2,1,'motions_per_line_order',1045313251,'surfaces','9cd91767a14aba2d','метод копирования, метод следа, метод касания','[0, 1, 2]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(3,2,1,'line_round_circle',1499836771,'surfaces','a8abd4d703fc9589','цилиндрическая','[0]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(4,2,1,'spur_tooth_directrix',2062152971,'surfaces','00b6255e2aad6cbf','прямая, параллельная оси колеса','[0]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(5,2,1,'thread_cutting_methods',1378174751,'surfaces','ff9194185f6c0bde','профиль — копированием, линия — следом','[0]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(6,2,1,'forming_method_names',1402169417,'surfaces','8706662e600d8c2a','метод следа, метод копирования, метод касания, метод обката','[0, 1, 2, 3]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(7,2,1,'copying_tools',1463576943,'surfaces','050ab9c3fde27380','точение фасонным резцом, нарезание зубьев модульной дисковой фрезой, фрезерование канавки фасонной фрезой','[0, 1, 2]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(8,2,1,'form_tool_wear',1892855819,'surfaces','5db5725198d5e931','узкий кольцевой выступ','[0]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(9,2,1,'enveloping_tools',279241980,'surfaces','4efe9c8c01d7e9bb','червячная зуборезная фреза, зуборезный долбяк','[0, 1]',1,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(10,2,1,'turning_motion_count',1600261808,'surfaces','88f45c4ddf7aa685','2','[]',1,0,1,'2027-03-01T09:00:00.000+00:00');
CREATE TABLE quizzes (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    state TEXT NOT NULL,
    ends_at TEXT,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL, standing TEXT,
    PRIMARY KEY (student, number)
);
INSERT INTO "quizzes" VALUES(2,1,'{"number":1,"mode":"topic","topic":"surfaces","waiting":[],"marks":[{"deal":{"item":"form_tool_infeed","seed":576375251},"right":false,"helped":false,"given":"оно происходит уже после конца резания"},{"deal":{"item":"motions_per_line_order","seed":1045313251},"right":true,"helped":false,"given":"метод копирования, метод следа, метод касания"},{"deal":{"item":"line_round_circle","seed":1499836771},"right":true,"helped":false,"given":"цилиндрическая"},{"deal":{"item":"spur_tooth_directrix","seed":2062152971},"right":true,"helped":false,"given":"прямая, параллельная оси колеса"},{"deal":{"item":"thread_cutting_methods","seed":1378174751},"right":true,"helped":false,"given":"профиль — копированием, линия — следом"},{"deal":{"item":"forming_method_names","seed":1402169417},"right":true,"helped":false,"given":"метод следа, метод копирования, метод касания, метод обката"},{"deal":{"item":"copying_tools","seed":1463576943},"right":true,"helped":false,"given":"точение фасонным резцом, нарезание зубьев модульной дисковой фрезой, фрезерование канавки фасонной фрезой"},{"deal":{"item":"form_tool_wear","seed":1892855819},"right":true,"helped":false,"given":"узкий кольцевой выступ"},{"deal":{"item":"enveloping_tools","seed":279241980},"right":true,"helped":false,"given":"червячная зуборезная фреза, зуборезный долбяк"},{"deal":{"item":"turning_motion_count","seed":1600261808},"right":true,"helped":false,"given":"2"}],"fingerprint":"","picked":[],"helped":false,"ends_at":null,"closed":true,"closed_at":"2027-03-01T09:00:00Z","assigned":45032997429810,"hints":false,"in_focus":true}',NULL,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00','{"cells":{"1":"wrong","2":"clean","3":"clean","4":"clean","5":"clean","6":"clean","7":"clean","8":"clean","9":"clean","10":"clean"},"score":90,"mistakes":1,"hints":0,"solutions":0,"finished_at":"2027-03-01T09:00:00.000+00:00"}');
CREATE TABLE reviews (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    item TEXT NOT NULL,
    memory TEXT,
    due TEXT NOT NULL,
    missed_seed INTEGER,
    PRIMARY KEY (student, item)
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
INSERT INTO "seats" VALUES(45032997429810,2,'Отсутствующий Олег',NULL,2,1);
INSERT INTO "seats" VALUES(45032997429810,3,'Иванов Иван',2,1,1);
INSERT INTO "seats" VALUES(45032997429810,4,'Поздняков Пётр',3,NULL,0);
INSERT INTO "seats" VALUES(45032997429810,5,'Середина Анна',4,NULL,0);
CREATE TABLE students (
    id INTEGER PRIMARY KEY,
    account TEXT NOT NULL UNIQUE,
    language TEXT,
    active_work INTEGER,
    moves INTEGER NOT NULL DEFAULT 0,
    ways TEXT NOT NULL DEFAULT '{}',
    created_at TEXT NOT NULL
, wheel_sets TEXT NOT NULL DEFAULT '{}', client_language TEXT, active_quiz INTEGER, zone TEXT, reminder TEXT, next_reminder TEXT, teacher_key TEXT, chosen_group INTEGER, groups_made INTEGER NOT NULL DEFAULT 0, pending TEXT, seen_at TEXT);
INSERT INTO "students" VALUES(1,'test:teacher',NULL,NULL,4,'{}','2026-12-20T11:09:39.692+00:00','{}',NULL,NULL,NULL,NULL,NULL,'1_aaDl6iMuNAuGwiJeZR8g',1,1,NULL,'2027-03-06T09:00:00.000+00:00');
INSERT INTO "students" VALUES(2,'test:Иванов Иван',NULL,1,24,'{}','2026-12-20T11:09:39.827+00:00','{}',NULL,1,NULL,NULL,NULL,NULL,NULL,0,NULL,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "students" VALUES(3,'test:Поздняков Пётр',NULL,1,12,'{}','2026-12-20T11:09:39.830+00:00','{}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'2027-03-06T09:00:00.000+00:00');
INSERT INTO "students" VALUES(4,'test:Середина Анна',NULL,1,4,'{}','2026-12-20T11:09:39.833+00:00','{}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "students" VALUES(5,'test:Ушедший Юрий',NULL,1,4,'{}','2026-12-20T11:09:39.836+00:00','{}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'2027-03-01T09:00:00.000+00:00');
CREATE TABLE uploads (picture TEXT PRIMARY KEY, file_id TEXT NOT NULL);
CREATE TABLE variants (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    lesson TEXT NOT NULL,
    number INTEGER NOT NULL,
    task TEXT NOT NULL,
    PRIMARY KEY (group_id, lesson, number)
);
INSERT INTO "variants" VALUES(45032997429810,'gearbox',1,'Z=12 φ=1,26 nmin=63');
CREATE TABLE works (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    lesson TEXT NOT NULL,
    state TEXT NOT NULL,
    finished INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL, standing TEXT,
    PRIMARY KEY (student, number)
);
INSERT INTO "works" VALUES(2,1,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12,"ends":0},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"},"range":{"value":12.7,"text":"12.7"},"formula":{"value":[[3,1],[2,3],[2,6]],"text":"3(1)·2(3)·2(6)"},"group_range":{"value":4.0,"text":"4"},"rays":{"value":[-8,-12,-24],"text":"−2 −3 −6"},"teeth.1":{"value":[[21,33],[24,30],[27,27]],"text":"21/33 24/30 27/27"},"teeth.2":{"value":[[30,60],[45,45]],"text":"30/60 45/45"},"teeth.3":{"value":[[30,120],[75,75]],"text":"30/120 75/75"},"speeds":{"value":{"speeds":[63.6,80.0,100.0,127.3,160.0,200.0,254.5,320.0,400.0,509.0,640.0,800.0],"slip":1},"text":"63.6; 80; 100; 127.3; 160; 200; 254.5; 320; 400; 509; 640; 800"},"deviation":{"value":1.82,"text":"1.82"}},"drafts":{},"former":{},"help":{"series":1},"context":null,"profile":null}',1,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00','{"cells":{"series":"helped","range":"retried","formula":"clean","group_range":"clean","rays":"clean","teeth":"clean","speeds":"clean","deviation":"clean"},"score":97,"mistakes":1,"hints":1,"solutions":0,"finished_at":"2027-03-01T09:00:00.000+00:00"}');
INSERT INTO "works" VALUES(4,1,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12,"ends":0},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"},"range":{"value":12.7,"text":"12.7"}},"drafts":{},"former":{},"help":{"series":4},"context":null,"profile":null}',0,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00','{"cells":{"series":"solved","range":"retried","formula":"here","group_range":"none","rays":"none","teeth":"none","speeds":"none","deviation":"none"},"score":8,"mistakes":1,"hints":0,"solutions":1,"finished_at":null}');
INSERT INTO "works" VALUES(5,1,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12,"ends":0},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"}},"drafts":{},"former":{},"help":{"series":4},"context":null,"profile":null}',0,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00','{"cells":{"series":"solved","range":"here","formula":"none","group_range":"none","rays":"none","teeth":"none","speeds":"none","deviation":"none"},"score":0,"mistakes":0,"hints":0,"solutions":1,"finished_at":null}');
INSERT INTO "works" VALUES(3,1,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12,"ends":0},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"},"range":{"value":12.7,"text":"12.7"},"formula":{"value":[[3,1],[2,3],[2,6]],"text":"3(1)·2(3)·2(6)"},"group_range":{"value":4.0,"text":"4"},"rays":{"value":[-8,-12,-24],"text":"−2 −3 −6"},"teeth.1":{"value":[[21,33],[24,30],[27,27]],"text":"21/33 24/30 27/27"},"teeth.2":{"value":[[30,60],[45,45]],"text":"30/60 45/45"},"teeth.3":{"value":[[30,120],[75,75]],"text":"30/120 75/75"},"speeds":{"value":{"speeds":[63.6,80.0,100.0,127.3,160.0,200.0,254.5,320.0,400.0,509.0,640.0,800.0],"slip":1},"text":"63.6; 80; 100; 127.3; 160; 200; 254.5; 320; 400; 509; 640; 800"},"deviation":{"value":1.82,"text":"1.82"}},"drafts":{},"former":{},"help":{},"context":null,"profile":null}',1,'2027-03-06T09:00:00.000+00:00','2027-03-06T09:00:00.000+00:00','{"cells":{"series":"clean","range":"clean","formula":"clean","group_range":"clean","rays":"clean","teeth":"clean","speeds":"clean","deviation":"clean"},"score":100,"mistakes":0,"hints":0,"solutions":0,"finished_at":"2027-03-06T09:00:00.000+00:00"}');
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX attempts_by_work ON attempts (student, work);
CREATE INDEX messages_by_student ON messages (student, id);
CREATE INDEX messages_unsent ON messages (student, id) WHERE unsent;
CREATE INDEX students_to_remind ON students (next_reminder) WHERE next_reminder IS NOT NULL;
CREATE INDEX running_exams ON quizzes (ends_at) WHERE ends_at IS NOT NULL;
CREATE INDEX quiz_answers_by_student ON quiz_answers (student, quiz);
CREATE UNIQUE INDEX teachers ON students (teacher_key) WHERE teacher_key IS NOT NULL;
CREATE INDEX works_with_standing ON works (student, lesson, number) WHERE standing IS NOT NULL;
CREATE INDEX handouts_by_student ON handouts (student);
CREATE INDEX questions_by_group ON questions (group_id);
CREATE INDEX disputes_by_student ON disputes (student);
CREATE INDEX files_by_age ON files (at)
;
CREATE INDEX inbox_waiting ON inbox (account, position, id) WHERE waiting;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('messages',134);
COMMIT;
