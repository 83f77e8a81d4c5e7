BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'gearbox-tutor','first_schema','2026-12-19 22:48:52.021013+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'gearbox-tutor','saved_wheel_sets','2026-12-19 22:48:52.021277+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'gearbox-tutor','quiz','2026-12-19 22:48:52.021984+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'gearbox-tutor','classes','2026-12-19 22:48:52.023576+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'gearbox-tutor','delivery','2026-12-19 22:48:52.024223+00:00');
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
INSERT INTO "assignments" VALUES(68052266641176,51750298940684,1,'gearbox','file',1,'2027-03-08T20:59:59.000+00:00',NULL,'2027-03-01T09:00:00.000+00:00');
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
INSERT INTO "attempts" VALUES(2,2,1,'series','63 80 100 125 160 200 250 315 400 500 630 800','correct','[]',0,0,'2027-03-01T09:00:00.000+00:00','');
INSERT INTO "attempts" VALUES(3,2,1,'range','16','wrong','["range.exponent_count"]',0,0,'2027-03-01T09:00:00.000+00:00','Похоже на φ в степени Z. Между Z частотами на один интервал меньше, поэтому показатель Z − 1.');
CREATE TABLE browser_links (
    student INTEGER PRIMARY KEY REFERENCES students ON DELETE CASCADE,
    digest TEXT NOT NULL UNIQUE,
    expires_at TEXT NOT NULL
);
CREATE TABLE browsers (browser TEXT PRIMARY KEY, student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE);
INSERT INTO "browsers" VALUES('web:lab',2);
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
INSERT INTO "disputes" VALUES(191350966481399,51750298940684,2,3,NULL,'{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12,"ends":0},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"}},"drafts":{},"former":{},"help":{},"context":null,"profile":null}','',NULL,'2027-03-01T09:00:00.000+00:00');
CREATE TABLE files (
    key TEXT PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    content BLOB NOT NULL,
    at TEXT NOT NULL
);
INSERT INTO "files" VALUES('1aac6b76911eeb7c76ed0cd3',2,X'7B226C616E6775616765223A227275222C227375626A656374223A22D0A0D0B0D181D187D191D18220D0BAD0BED180D0BED0B1D0BAD0B820D181D0BAD0BED180D0BED181D182D0B5D0B9222C22626C6F636B73223A5B7B226C6576656C223A312C22776F726473223A22D098D181D185D0BED0B4D0BDD18BD0B520D0B4D0B0D0BDD0BDD18BD0B5222C226B696E64223A2268656164696E67227D2C7B22776F726473223A225A203D2031322C20CF86203D20312C32362C206E6D696E203D20363320D0BED0B12FD0BCD0B8D0BD2E222C2269735F6E6F7465223A66616C73652C226B696E64223A22706172616772617068227D2C7B226C6576656C223A312C22776F726473223A22D09AD0B8D0BDD0B5D0BCD0B0D182D0B8D187D0B5D181D0BAD0B8D0B920D180D0B0D181D187D191D182222C226B696E64223A2268656164696E67227D2C7B226C6576656C223A322C22776F726473223A22D0A0D18FD0B420D187D0B0D181D182D0BED182222C226B696E64223A2268656164696E67227D2C7B22776F726473223A22D097D0BDD0B0D0BCD0B5D0BDD0B0D182D0B5D0BBD18C20D0B3D0B5D0BED0BCD0B5D182D180D0B8D187D0B5D181D0BAD0BED0B3D0BE20D180D18FD0B4D0B020CF86203D20312C32362E222C2269735F6E6F7465223A66616C73652C226B696E64223A22706172616772617068227D2C7B22776F726473223A22D0A1D182D0B0D0BDD0B4D0B0D180D182D0BDD18BD0B920D180D18FD0B420D187D0B0D181D182D0BED1822C20D0BED0B12FD0BCD0B8D0BD3A2036333B2038303B203130303B203132353B203136303B203230303B203235303B203331353B203430303B203530303B203633303B203830302E222C2269735F6E6F7465223A66616C73652C226B696E64223A22706172616772617068227D2C7B22776F726473223A22D0A7D0B8D181D0BBD0B020D0B220D0B7D0B0D0BFD0B8D181D0BAD0B520E2809420D0BED182D0B2D0B5D182D18B20D181D182D183D0B4D0B5D0BDD182D0B02C20D0BFD180D0BED0B2D0B5D180D0B5D0BDD0BDD18BD0B520D0BFD180D0BED0B3D180D0B0D0BCD0BCD0BED0B92067656172626F782D7475746F722E20D0A8D0B0D0B3D0B82C20D0B2D0B7D18FD182D18BD0B520D0B8D0B720D0B5D19120D180D0B5D188D0B5D0BDD0B8D18F2C20D0BED182D0BCD0B5D187D0B5D0BDD18B2E222C2269735F6E6F7465223A747275652C226B696E64223A22706172616772617068227D5D2C22617574686F72223A22D098D0B2D0B0D0BDD0BED0B2D0B020D090D0BDD0BDD0B0222C2267726F7570223A22D09CD0A22D3331227D','2027-03-01T09:00:00.000+00:00');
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
INSERT INTO "groups" VALUES(51750298940684,1,1,'МТ-31','UEZ9YXWP','Europe/Moscow',NULL,1);
CREATE TABLE guesses (account TEXT NOT NULL, front_end TEXT NOT NULL, at TEXT NOT NULL);
CREATE TABLE handouts (
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    task TEXT,
    work INTEGER,
    quiz INTEGER,
    PRIMARY KEY (assignment, student)
);
INSERT INTO "handouts" VALUES(68052266641176,2,'Z=12 φ=1,26 nmin=63',1,NULL);
CREATE TABLE inbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    receipt TEXT NOT NULL UNIQUE,
    account TEXT NOT NULL,
    payload TEXT,
    waiting INTEGER NOT NULL,
    at TEXT NOT NULL
, position INTEGER NOT NULL DEFAULT 0);
INSERT INTO "inbox" VALUES(1,'telegram:123456:5','telegram:7','{"update_id": 5, "message": {"message_id": 1, "date": 1, "chat": {"id": 7, "type": "private"}, "from": {"id": 7, "is_bot": false, "first_name": "Test", "language_code": "ru"}, "text": "Z=12 \u03c6=1,26 nmin=63"}}',1,'2026-12-19T22:48:52.201+00:00',5);
CREATE TABLE installation (name TEXT PRIMARY KEY, value TEXT);
INSERT INTO "installation" VALUES('site','https://tutor.example.org');
INSERT INTO "installation" VALUES('secret','fixture');
CREATE TABLE invitations (
    digest TEXT PRIMARY KEY,
    expires_at TEXT NOT NULL,
    used_by INTEGER REFERENCES students ON DELETE CASCADE
);
INSERT INTO "invitations" VALUES('27f8e32b00f495854c5899928af0da0f3e5c2316f21953843c6efab0e32b9162','2027-03-01T10:00:00.000+00:00',1);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    from_student INTEGER NOT NULL,
    body TEXT NOT NULL,
    unsent INTEGER NOT NULL,
    at TEXT NOT NULL
, prompted INTEGER NOT NULL DEFAULT 1);
INSERT INTO "messages" VALUES(1,1,1,'{"kind":"text","text":"/teacher V64GBATG44NR3AM9","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(2,1,0,'{"markup":"✅ Теперь вы преподаватель. Ваши группы всегда здесь: /teacher\n\nГрупп пока нет. Создайте первую.","language":"ru","picture":null,"buttons":[[{"label":"Новая группа","command":"/newgroup","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(3,1,1,'{"kind":"text","text":"/newgroup МТ-31","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(4,1,0,'{"markup":"Вход в группу","language":"ru","picture":{"link":"https://tutor.example.org/?start=UEZ9YXWP","code":"UEZ9YXWP","kind":"qr"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(5,1,0,'{"markup":"<b>Приглашение в группу «МТ-31»</b>\nСтуденту достаточно прислать боту <code>/join UEZ9YXWP</code>\nhttps://tutor.example.org/?start=UEZ9YXWP\n\nСроки считаются по поясу Europe/Moscow; изменить его: /zone","language":"ru","picture":null,"buttons":[[{"label":"Выдать задание","command":"/assign @1","stamp":null},{"label":"Загрузить файл","command":"/import @1","stamp":null}],[{"label":"Сводка группы","command":"/group @1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(6,1,1,'{"kind":"file","text":"","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(7,1,0,'{"markup":"<b>Загрузить варианты в группу «МТ-31»?</b> Их 1, все решаются. Они заменят прежние варианты тех же расчётов. Начало:\n1. Коробка скоростей: <code>Z=12 φ=1,26 nmin=63</code>","language":"ru","picture":null,"buttons":[[{"label":"✅ Подтвердить","command":"/confirm","stamp":1},{"label":"Отмена","command":"/cancel","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(8,1,1,'{"kind":"button","text":"1|/confirm","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(9,1,0,'{"markup":"✅ Загружено.","language":"ru","picture":null,"buttons":[[{"label":"Выдать задание","command":"/assign @1","stamp":null},{"label":"Студенты","command":"/students @1","stamp":null}],[{"label":"Сводка группы","command":"/group @1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(10,1,1,'{"kind":"text","text":"/assign gearbox file yes +7","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(11,1,0,'{"markup":"Выдать группе «МТ-31» задание <b>№ 1. Коробка скоростей</b>?\nСрок: 08.03.2027 23:59 (Europe/Moscow). Решения доступны.\nИз вашего файла, например <code>Z=12 φ=1,26 nmin=63</code>. Каждый вариант я решу сам, прежде чем выдать.","language":"ru","picture":null,"buttons":[[{"label":"✅ Подтвердить","command":"/confirm","stamp":2},{"label":"Отмена","command":"/cancel","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(12,1,1,'{"kind":"button","text":"2|/confirm","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(13,1,0,'{"markup":"✅ <b>№ 1. Коробка скоростей</b>. Оповещено студентов: 0.\nСрок: 08.03.2027 23:59 (Europe/Moscow). Решения доступны.","language":"ru","picture":null,"buttons":[[{"label":"Задания","command":"/assignments @1","stamp":null},{"label":"Сводка группы","command":"/group @1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(14,1,1,'{"kind":"file","text":"","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(15,1,0,'{"markup":"<b>Добавить вопросы в группу «МТ-31»?</b> Их 1. Начало:\nЧто вращает заготовку?\n✅ Шпиндель\n❌ Суппорт\n❌ Пиноль","language":"ru","picture":null,"buttons":[[{"label":"✅ Подтвердить","command":"/confirm","stamp":3},{"label":"Отмена","command":"/cancel","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(16,1,1,'{"kind":"button","text":"3|/confirm","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(17,1,0,'{"markup":"✅ Загружено.","language":"ru","picture":null,"buttons":[[{"label":"Выдать задание","command":"/assign @1","stamp":null},{"label":"Студенты","command":"/students @1","stamp":null}],[{"label":"Сводка группы","command":"/group @1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(18,2,1,'{"kind":"text","text":"/join UEZ9YXWP Иванова Анна","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(19,2,0,'{"markup":"✅ Иванова Анна, вы в группе «МТ-31».\nПреподаватель видит ваши работы и ответы; подробнее: /privacy\n\n<b>Задания группы «МТ-31»</b>\n<b>№ 1. Коробка скоростей</b> — не начато. Срок: 08.03.2027 23:59 (Europe/Moscow). Решения доступны.","language":"ru","picture":null,"buttons":[[{"label":"№ 1. Коробка скоростей","command":"/task 1","stamp":null}],[{"label":"Мои данные","command":"/privacy","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(20,2,1,'{"kind":"text","text":"/remind 19:00","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(21,2,0,'{"markup":"Напоминаю о занятиях каждый день в 19:00.\nЧасовой пояс: Europe/Moscow, там сейчас 12:00. Выберите время или напишите своё, можно с поясом: <code>/remind 8:30 UTC+5</code>","language":"ru","picture":null,"buttons":[[{"label":"09:00","command":"/remind 09:00","stamp":null},{"label":"13:00","command":"/remind 13:00","stamp":null},{"label":"19:00","command":"/remind 19:00","stamp":null},{"label":"21:00","command":"/remind 21:00","stamp":null}],[{"label":"Не напоминать","command":"/remind off","stamp":null}],[{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(22,2,1,'{"kind":"text","text":"/quiz symbols","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(23,2,0,'{"markup":"Условные обозначения","language":"ru","picture":{"symbols":["jaw_clutch","triple_block","worm_pair","bearing"],"kind":"symbols"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(24,2,0,'{"markup":"<b>Знаки на схемах. Вопрос 1 из 10</b>\nКаким номером обозначен элемент «радиальный подшипник вала»?","language":"ru","picture":null,"buttons":[[{"label":"1","command":"/answer 1 #2","stamp":2},{"label":"2","command":"/answer 2 #2","stamp":2}],[{"label":"3","command":"/answer 3 #2","stamp":2},{"label":"4","command":"/answer 4 #2","stamp":2}],[{"label":"Подсказка","command":"/hint #2","stamp":2},{"label":"Не знаю","command":"/solution #2","stamp":2},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(25,2,1,'{"kind":"text","text":"/answer 1","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(26,2,0,'{"markup":"❌ Ваш ответ: 1.\nВерный ответ: <b>4</b>.\nЭто радиальный подшипник вала: по короткой черте с каждой стороны вала.","language":"ru","picture":null,"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(27,2,0,'{"markup":"Условные обозначения","language":"ru","picture":{"symbols":["spur_pair"],"kind":"symbols"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(28,2,0,'{"markup":"<b>Знаки на схемах. Вопрос 2 из 10</b>\nЧто изображено на рисунке?\n\n<b>1.</b> передача винт — гайка\n<b>2.</b> цилиндрическая передача\n<b>3.</b> двойной передвижной блок\n<b>4.</b> червячная передача","language":"ru","picture":null,"buttons":[[{"label":"1","command":"/answer 1 #3","stamp":3},{"label":"2","command":"/answer 2 #3","stamp":3},{"label":"3","command":"/answer 3 #3","stamp":3},{"label":"4","command":"/answer 4 #3","stamp":3}],[{"label":"Подсказка","command":"/hint #3","stamp":3},{"label":"Не знаю","command":"/solution #3","stamp":3},{"label":"Меню","command":"/menu","stamp":null}],[{"label":"⚖️ Бот ошибся в № 1","command":"/dispute q1.1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(29,2,1,'{"kind":"text","text":"/answer 1","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(30,2,0,'{"markup":"❌ Ваш ответ: передача винт — гайка.\nВерный ответ: <b>цилиндрическая передача</b>.\nЭто цилиндрическая передача: два прямоугольника на параллельных валах касаются друг друга.","language":"ru","picture":null,"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(31,2,0,'{"markup":"Условные обозначения","language":"ru","picture":{"symbols":["bearing","loose_gear","belt","triple_block"],"kind":"symbols"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(32,2,0,'{"markup":"<b>Знаки на схемах. Вопрос 3 из 10</b>\nКаким номером обозначен элемент «колесо, свободное на валу»?","language":"ru","picture":null,"buttons":[[{"label":"1","command":"/answer 1 #4","stamp":4},{"label":"2","command":"/answer 2 #4","stamp":4}],[{"label":"3","command":"/answer 3 #4","stamp":4},{"label":"4","command":"/answer 4 #4","stamp":4}],[{"label":"Подсказка","command":"/hint #4","stamp":4},{"label":"Не знаю","command":"/solution #4","stamp":4},{"label":"Меню","command":"/menu","stamp":null}],[{"label":"⚖️ Бот ошибся в № 2","command":"/dispute q1.2","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(33,2,1,'{"kind":"text","text":"/answer 1","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(34,2,0,'{"markup":"❌ Ваш ответ: 1.\nВерный ответ: <b>2</b>.\nЭто колесо, свободное на валу: у вала нет ни крестика, ни черты шпонки.","language":"ru","picture":null,"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(35,2,0,'{"markup":"Условные обозначения","language":"ru","picture":{"symbols":["bevel_pair"],"kind":"symbols"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(36,2,0,'{"markup":"<b>Знаки на схемах. Вопрос 4 из 10</b>\nЧто изображено на рисунке?\n\n<b>1.</b> сцепная кулачковая муфта\n<b>2.</b> коническая передача\n<b>3.</b> цилиндрическая передача\n<b>4.</b> передний конец шпинделя","language":"ru","picture":null,"buttons":[[{"label":"1","command":"/answer 1 #5","stamp":5},{"label":"2","command":"/answer 2 #5","stamp":5},{"label":"3","command":"/answer 3 #5","stamp":5},{"label":"4","command":"/answer 4 #5","stamp":5}],[{"label":"Подсказка","command":"/hint #5","stamp":5},{"label":"Не знаю","command":"/solution #5","stamp":5},{"label":"Меню","command":"/menu","stamp":null}],[{"label":"⚖️ Бот ошибся в № 3","command":"/dispute q1.3","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(37,2,1,'{"kind":"text","text":"/stop","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(38,2,0,'{"markup":"🏁 <b>Знаки на схемах: верно 0 из 3</b>","language":"ru","picture":null,"buttons":[[{"label":"Мои ошибки","command":"/mistakes","stamp":null},{"label":"Ещё вопросы","command":"/quiz symbols","stamp":null}],[{"label":"Тест","command":"/quiz","stamp":null}],[{"label":"Прогресс","command":"/progress","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(39,2,1,'{"kind":"text","text":"/task 1","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(40,2,0,'{"markup":"📌 <b>№ 1. Коробка скоростей</b>\nСрок: 08.03.2027 23:59 (Europe/Moscow). Решения доступны.\n\nШаги весят поровну. Ошибка снимает 20 % шага, подсказка — 15 %, а шаг из решения не засчитывается.\n\n✅ Принято: Z = 12, φ = 1,26, nmin = 63 об/мин.\n\n<b>Шаг 1 из 10. Ряд частот</b>\nВыпишите стандартный ряд частот при φ = 1,26, от n₁ до n₁₂.\nЧисла через пробел, например: <code>10 12,5 16 20</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":9},{"label":"Решение","command":"/solution","stamp":9}],[{"label":"Назад","command":"/back","stamp":9},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(41,2,1,'{"kind":"text","text":"63 80 100 125 160 200 250 315 400 500 630 800","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(42,2,0,'{"markup":"✅ Ряд верен.\n\n<b>Шаг 2 из 10. Диапазон регулирования</b>\nЧему равен диапазон регулирования Rn?\nОдно число, например: <code>25,4</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":10},{"label":"Решение","command":"/solution","stamp":10}],[{"label":"Назад","command":"/back","stamp":10},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(43,2,1,'{"kind":"text","text":"16","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(44,2,0,'{"markup":"❌ Похоже на φ в степени Z. Между Z частотами на один интервал меньше, поэтому показатель Z − 1.","language":"ru","picture":null,"buttons":[[{"label":"⚖️ Бот ошибся","command":"/dispute w1.3","stamp":null}],[{"label":"Подсказка","command":"/hint 1","stamp":10},{"label":"Решение","command":"/solution","stamp":10}],[{"label":"Назад","command":"/back","stamp":10},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(45,2,1,'{"kind":"text","text":"/dispute","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(46,2,0,'{"markup":"Отправил этот шаг преподавателю и сообщу, что он решит. Пока можно продолжать.","language":"ru","picture":null,"buttons":[[{"label":"Продолжить работу","command":"/continue","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(47,1,0,'{"markup":"⚖️ <b>Иванова Анна (МТ-31) считает, что бот ошибся</b>\nИсходные данные: <code>Z=12 φ=1,26 nmin=63</code>\nРяд частот: <code>63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800</code>\n\n<b>Диапазон регулирования</b>\nЧему равен диапазон регулирования Rn?\n\nОтвет студента: <code>16</code>\nБот ответил: Похоже на φ в степени Z. Между Z частотами на один интервал меньше, поэтому показатель Z − 1.","language":"ru","picture":null,"buttons":[[{"label":"✅ Засчитать","command":"/accept @1 191350966481399","stamp":null},{"label":"Отклонить","command":"/decline @1 191350966481399","stamp":null}]],"document":null}',1,'2027-03-01T09:00:00.000+00:00',0);
INSERT INTO "messages" VALUES(48,2,1,'{"kind":"text","text":"/report","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(49,2,0,'{"markup":"Пояснительная записка. Заполните титульный лист и обновите содержание (F9).","language":"ru","picture":null,"buttons":[[{"label":"Продолжить работу","command":"/continue","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":{"name":"report.docx","key":"1aac6b76911eeb7c76ed0cd3","is_a_report":true}}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(50,2,1,'{"kind":"text","text":"/progress","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(51,2,0,'{"markup":"Что вы уже умеете","language":"ru","picture":{"sections":[{"title":"Тест по темам","bars":[{"label":"Классификация","part":0,"whole":0,"weak":false},{"label":"Маркировка","part":0,"whole":0,"weak":false},{"label":"Формообразование","part":0,"whole":0,"weak":false},{"label":"Движения и подачи","part":0,"whole":0,"weak":false},{"label":"Механизмы","part":0,"whole":0,"weak":false},{"label":"Знаки на схемах","part":0,"whole":3,"weak":true},{"label":"Коробка скоростей","part":0,"whole":0,"weak":false},{"label":"Конструирование","part":0,"whole":0,"weak":false},{"label":"От преподавателя","part":0,"whole":0,"weak":false}]},{"title":"Коробка скоростей","bars":[{"label":"Ряд частот","part":1,"whole":1,"weak":false},{"label":"Диапазон регулирования","part":0,"whole":1,"weak":true}]}],"kind":"mastery"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(52,2,0,'{"markup":"<b>Ваш прогресс</b>\nРабот начато: 1, закончено: 0.\n\n<b>Тест по темам.</b> С первой попытки и без помощи:\nЗнаки на схемах: 0 из 3\n\n<b>Коробка скоростей.</b> С первой попытки и без помощи:\nРяд частот: 1 из 1\nДиапазон регулирования: 0 из 1\n\n👉 Что дальше: повторите вопросы на сегодня, их 2.","language":"ru","picture":null,"buttons":[[{"label":"👉 Приступить","command":"/review","stamp":null}],[{"label":"Продолжить работу","command":"/continue","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(53,2,1,'{"kind":"text","text":"/web","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(54,2,0,'{"markup":"Откройте ссылку в браузере, и там будут те же работы. Она действует один раз и 30 мин. Никому её не пересылайте.\nhttps://tutor.example.org/#link=RNn-i3JdwjxyUDU8zo8MSna4SeRMDLNR\nНа чужом компьютере в конце отправьте /web off.","language":"ru","picture":null,"buttons":[[{"label":"Отключить браузеры","command":"/web off","stamp":null}],[{"label":"Продолжить работу","command":"/continue","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(55,2,1,'{"kind":"text","text":"/quiz marking","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(56,2,0,'{"markup":"<b>Маркировка. Вопрос 1 из 10</b>\nЧем фрезерный станок 6Р83 отличается от 6Р82, судя по обозначению?\n\n<b>1.</b> у него вертикальный шпиндель\n<b>2.</b> у него больше стол\n<b>3.</b> у него есть система ЧПУ\n<b>4.</b> у него выше класс точности","language":"ru","picture":null,"buttons":[[{"label":"1","command":"/answer 1 #12","stamp":12},{"label":"2","command":"/answer 2 #12","stamp":12},{"label":"3","command":"/answer 3 #12","stamp":12},{"label":"4","command":"/answer 4 #12","stamp":12}],[{"label":"Подсказка","command":"/hint #12","stamp":12},{"label":"Не знаю","command":"/solution #12","stamp":12},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(57,1,1,'{"kind":"text","text":"/group","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(58,1,0,'{"markup":"Студенты по шагам","language":"ru","picture":{"columns":["Ряд частот","Диапазон регулирования","Структурная формула","Диапазон группы","График частот","Числа зубьев","Фактические частоты","Наибольшее отклонение"],"rows":[["Иванова Анна",["clean","here","none","none","none","none","none","none"]]],"left_out":0,"kind":"heat_map"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(59,1,0,'{"markup":"Где останавливается группа","language":"ru","picture":{"sections":[{"title":"№ 1. Коробка скоростей","bars":[{"label":"Ряд частот","part":1,"whole":1,"weak":false},{"label":"Диапазон регулирования","part":0,"whole":1,"weak":true},{"label":"Структурная формула","part":0,"whole":1,"weak":false},{"label":"Диапазон группы","part":0,"whole":1,"weak":false},{"label":"График частот","part":0,"whole":1,"weak":false},{"label":"Числа зубьев","part":0,"whole":1,"weak":false},{"label":"Фактические частоты","part":0,"whole":1,"weak":false},{"label":"Наибольшее отклонение","part":0,"whole":1,"weak":false}]}],"kind":"drop_off"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(60,1,0,'{"markup":"<b>МТ-31</b>. Студентов: 1.\n\n<b>№ 1. Коробка скоростей</b>\nСрок: 08.03.2027 23:59\nСдали: 0, в работе: 1, не начали: 0.\nБольше всего остановилось на шаге «Диапазон регулирования»: 1.\n\n<b>Что объяснить ещё раз</b>\n\n<b>Диапазон регулирования</b>, студентов: 1. На ответ <code>16</code> бот сказал: Похоже на φ в степени Z. Между Z частотами на один интервал меньше, поэтому показатель Z − 1.\n\n⚖️ Спорных ответов: 1.","language":"ru","picture":null,"buttons":[[{"label":"⚖️ Спорные ответы","command":"/disputes @1","stamp":null}],[{"label":"Панель","command":"/dashboard @1","stamp":null},{"label":"Студенты","command":"/students @1","stamp":null}],[{"label":"Выдать задание","command":"/assign @1","stamp":null},{"label":"Задания","command":"/assignments @1","stamp":null}],[{"label":"Написать группе","command":"/tell @1","stamp":null},{"label":"Пригласить","command":"/invite @1","stamp":null}],[{"label":"Ведомость","command":"/export @1","stamp":null},{"label":"Настройки","command":"/settings @1","stamp":null}],[{"label":"🎓 Мои группы","command":"/teacher","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(61,1,1,'{"kind":"text","text":"/invite","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(62,1,0,'{"markup":"Вход в группу","language":"ru","picture":{"link":"https://tutor.example.org/?start=UEZ9YXWP","code":"UEZ9YXWP","kind":"qr"},"buttons":[],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(63,1,0,'{"markup":"<b>Приглашение в группу «МТ-31»</b>\nСтуденту достаточно прислать боту <code>/join UEZ9YXWP</code>\nhttps://tutor.example.org/?start=UEZ9YXWP","language":"ru","picture":null,"buttons":[[{"label":"Выдать задание","command":"/assign @1","stamp":null},{"label":"Загрузить файл","command":"/import @1","stamp":null}],[{"label":"Сводка группы","command":"/group @1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(64,1,1,'{"kind":"text","text":"/tell Консультация в 9:00","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(65,1,0,'{"markup":"Отправить? Кому: вся группа «МТ-31» (1).\n\nКонсультация в 9:00","language":"ru","picture":null,"buttons":[[{"label":"✅ Подтвердить","command":"/confirm","stamp":4},{"label":"Отмена","command":"/cancel","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(66,1,1,'{"kind":"button","text":"4|/confirm","label":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(67,1,0,'{"markup":"Отправлено. Получателей: 1.","language":"ru","picture":null,"buttons":[[{"label":"Сводка группы","command":"/group @1","stamp":null}]],"document":null}',0,'2027-03-01T09:00:00.000+00:00',1);
INSERT INTO "messages" VALUES(68,2,0,'{"markup":"✉️ <b>Преподаватель группы «МТ-31»</b>\nКонсультация в 9:00","language":"ru","picture":null,"buttons":[],"document":null}',1,'2027-03-01T09:00:00.000+00:00',0);
CREATE TABLE questions (
    id INTEGER PRIMARY KEY,
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    place INTEGER NOT NULL,
    body TEXT NOT NULL
);
INSERT INTO "questions" VALUES(128633785388914,51750298940684,0,'{"ask":"Что вращает заготовку?","rights":["Шпиндель"],"wrongs":["Суппорт","Пиноль"],"why":""}');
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
INSERT INTO "quiz_answers" VALUES(1,2,1,'symbol_bearing',1558341273,'symbols','6d9548372295939c','1','[3]',0,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(2,2,1,'symbol_spur_pair',2006005621,'symbols','4a98dc4e2bc1b1b9','передача винт — гайка','[3]',0,0,1,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "quiz_answers" VALUES(3,2,1,'symbol_loose_gear',1346534430,'symbols','6bc2824878cb0051','1','[3]',0,0,1,'2027-03-01T09:00:00.000+00:00');
CREATE TABLE quizzes (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    state TEXT NOT NULL,
    ends_at TEXT,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL, standing TEXT,
    PRIMARY KEY (student, number)
);
INSERT INTO "quizzes" VALUES(2,1,'{"number":1,"mode":"topic","topic":"symbols","waiting":[{"item":"symbol_bevel_pair","seed":1285597928},{"item":"symbol_worm_pair","seed":562281419},{"item":"symbol_triple_block","seed":2100932750},{"item":"symbol_spindle","seed":152714915},{"item":"symbol_rack","seed":627810921},{"item":"scheme_shaft_numbers","seed":1806075092},{"item":"symbol_screw_and_nut","seed":211170756}],"marks":[{"deal":{"item":"symbol_bearing","seed":1558341273},"right":false,"helped":false,"given":"1"},{"deal":{"item":"symbol_spur_pair","seed":2006005621},"right":false,"helped":false,"given":"передача винт — гайка"},{"deal":{"item":"symbol_loose_gear","seed":1346534430},"right":false,"helped":false,"given":"1"}],"fingerprint":"79a31357570158ac","picked":[],"helped":false,"ends_at":null,"closed":true,"closed_at":"2027-03-01T09:00:00Z","assigned":null,"hints":true,"in_focus":false}',NULL,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00',NULL);
INSERT INTO "quizzes" VALUES(2,2,'{"number":2,"mode":"topic","topic":"marking","waiting":[{"item":"marking_table_number","seed":1026233384},{"item":"marking_first_digit","seed":2063882817},{"item":"marking_normal_class","seed":1780043822},{"item":"marking_parts_order","seed":2026059637},{"item":"marking_inner_letter","seed":1017189751},{"item":"model_part","seed":1772054193},{"item":"model_accuracy","seed":1073949706},{"item":"model_type","seed":2037869262},{"item":"model_write","seed":1242196494},{"item":"model_choose","seed":1061760488}],"marks":[],"fingerprint":"24e7e112c36ef336","picked":[],"helped":false,"ends_at":null,"closed":false,"closed_at":null,"assigned":null,"hints":true,"in_focus":true}',NULL,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00',NULL);
CREATE TABLE reviews (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    item TEXT NOT NULL,
    memory TEXT,
    due TEXT NOT NULL,
    missed_seed INTEGER,
    PRIMARY KEY (student, item)
);
INSERT INTO "reviews" VALUES(2,'symbol_bearing','{"card_id": 0, "state": 2, "step": null, "stability": 0.212, "difficulty": 6.4133, "due": "2027-03-02T09:00:00+00:00", "last_review": "2027-03-01T09:00:00+00:00"}','2027-03-02T09:00:00.000+00:00',1558341273);
INSERT INTO "reviews" VALUES(2,'symbol_spur_pair','{"card_id": 0, "state": 2, "step": null, "stability": 0.212, "difficulty": 6.4133, "due": "2027-03-02T09:00:00+00:00", "last_review": "2027-03-01T09:00:00+00:00"}','2027-03-02T09:00:00.000+00:00',2006005621);
INSERT INTO "reviews" VALUES(2,'symbol_loose_gear','{"card_id": 0, "state": 2, "step": null, "stability": 0.212, "difficulty": 6.4133, "due": "2027-03-02T09:00:00+00:00", "last_review": "2027-03-01T09:00:00+00:00"}','2027-03-02T09:00:00.000+00:00',1346534430);
INSERT INTO "reviews" VALUES(2,'speed_range',NULL,'2027-03-01T09:00:00.000+00:00',NULL);
INSERT INTO "reviews" VALUES(2,'range_exponent',NULL,'2027-03-01T09:00:00.000+00:00',NULL);
CREATE TABLE seats (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    student INTEGER UNIQUE REFERENCES students ON DELETE CASCADE,
    variant INTEGER,
    listed INTEGER NOT NULL,
    PRIMARY KEY (group_id, number)
);
INSERT INTO "seats" VALUES(51750298940684,1,'Иванова Анна',2,NULL,0);
CREATE TABLE students (
    id INTEGER PRIMARY KEY,
    account TEXT NOT NULL UNIQUE,
    language TEXT,
    active_work INTEGER,
    moves INTEGER NOT NULL DEFAULT 0,
    ways TEXT NOT NULL DEFAULT '{}',
    created_at TEXT NOT NULL
, wheel_sets TEXT NOT NULL DEFAULT '{}', client_language TEXT, active_quiz INTEGER, zone TEXT, reminder TEXT, next_reminder TEXT, teacher_key TEXT, chosen_group INTEGER, groups_made INTEGER NOT NULL DEFAULT 0, pending TEXT, seen_at TEXT);
INSERT INTO "students" VALUES(1,'test:teacher',NULL,NULL,4,'{}','2026-12-19T22:48:52.026+00:00','{}',NULL,NULL,NULL,NULL,NULL,'2C_aPg7NfjfH8chBJzSNgA',1,1,NULL,'2027-03-01T09:00:00.000+00:00');
INSERT INTO "students" VALUES(2,'test:1',NULL,1,12,'{}','2026-12-19T22:48:52.114+00:00','{}',NULL,2,'Europe/Moscow','19:00','2027-03-01T16:00:00.000+00:00',NULL,NULL,0,NULL,'2027-03-01T09:00:00.000+00:00');
CREATE TABLE uploads (picture TEXT PRIMARY KEY, file_id TEXT NOT NULL);
INSERT INTO "uploads" VALUES('123456:grid-0.png','photo1');
CREATE TABLE variants (
    group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
    lesson TEXT NOT NULL,
    number INTEGER NOT NULL,
    task TEXT NOT NULL,
    PRIMARY KEY (group_id, lesson, number)
);
INSERT INTO "variants" VALUES(51750298940684,'gearbox',1,'Z=12 φ=1,26 nmin=63');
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
INSERT INTO "works" VALUES(2,1,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12,"ends":0},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"}},"drafts":{},"former":{},"help":{},"context":null,"profile":null}',0,'2027-03-01T09:00:00.000+00:00','2027-03-01T09:00:00.000+00:00','{"cells":{"series":"clean","range":"here","formula":"none","group_range":"none","rays":"none","teeth":"none","speeds":"none","deviation":"none"},"score":10,"mistakes":1,"hints":0,"solutions":0,"finished_at":null}');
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
INSERT INTO "sqlite_sequence" VALUES('messages',68);
INSERT INTO "sqlite_sequence" VALUES('inbox',1);
COMMIT;
