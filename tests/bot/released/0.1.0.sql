BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'gearbox-tutor','first_schema','2026-12-18 23:34:41.228816+00:00');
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
INSERT INTO "attempts" VALUES(1,1,1,'given','Zn=12-16 n1=20 nmax=1000 nэл=1000','correct','[]',0,0,'2026-12-18T23:34:41.366+00:00');
INSERT INTO "attempts" VALUES(2,1,1,'phi','1,41','correct','[]',0,0,'2026-12-18T23:34:41.374+00:00');
INSERT INTO "attempts" VALUES(3,1,1,'series','22,4 31,5 45 63 90 125 180 250 355 500 710 1000','correct','[]',0,0,'2026-12-18T23:34:41.385+00:00');
INSERT INTO "attempts" VALUES(4,1,1,'range','50','correct','[]',0,0,'2026-12-18T23:34:41.388+00:00');
INSERT INTO "attempts" VALUES(5,1,1,'formula','3(1)2(3)2(6)','correct','[]',3,0,'2026-12-18T23:34:41.398+00:00');
INSERT INTO "attempts" VALUES(6,1,1,'group_range','8','correct','[]',0,0,'2026-12-18T23:34:41.402+00:00');
INSERT INTO "attempts" VALUES(7,1,1,'rays','-3 -3 -4','correct','[]',0,0,'2026-12-18T23:34:41.409+00:00');
INSERT INTO "attempts" VALUES(8,1,1,'input','142/200','correct','[]',0,0,'2026-12-18T23:34:41.449+00:00');
INSERT INTO "attempts" VALUES(9,1,1,'teeth.1','18/51 23/46 29/40','correct','[]',0,0,'2026-12-18T23:34:41.462+00:00');
INSERT INTO "attempts" VALUES(10,1,1,'teeth.2','20/56 38/38','correct','[]',0,0,'2026-12-18T23:34:41.470+00:00');
INSERT INTO "attempts" VALUES(11,1,1,'teeth.3','20/80 67/33','correct','[]',0,0,'2026-12-18T23:34:41.483+00:00');
INSERT INTO "attempts" VALUES(12,1,1,'speeds','22.04 31.22 45.27 61.71 87.42 126.76 178.98 253.55 367.65 501.14 709.95 1029.42','correct','[]',0,0,'2026-12-18T23:34:41.504+00:00');
INSERT INTO "attempts" VALUES(13,1,1,'deviation','3,56','correct','[]',0,0,'2026-12-18T23:34:41.511+00:00');
INSERT INTO "attempts" VALUES(14,1,2,'given','Z=12 φ=1,26 nmin=63','correct','[]',0,0,'2026-12-18T23:34:43.730+00:00');
INSERT INTO "attempts" VALUES(15,1,2,'series','63 80 100 125 160 200 250 315 400 500 630 800','correct','[]',0,0,'2026-12-18T23:34:43.739+00:00');
INSERT INTO "attempts" VALUES(16,1,2,'range','12,7','correct','[]',0,0,'2026-12-18T23:34:43.744+00:00');
INSERT INTO "attempts" VALUES(17,1,2,'formula','3(1)2(3)2(6)','correct','[]',0,0,'2026-12-18T23:34:43.749+00:00');
INSERT INTO "attempts" VALUES(18,1,2,'group_range','4','correct','[]',0,0,'2026-12-18T23:34:43.754+00:00');
INSERT INTO "attempts" VALUES(19,1,2,'rays','-2 -3 -6','correct','[]',0,0,'2026-12-18T23:34:43.762+00:00');
INSERT INTO "attempts" VALUES(20,1,2,'teeth.1','21/33 24/30 28/28','wrong','["teeth.unequal_sums"]',0,0,'2026-12-18T23:34:43.773+00:00');
CREATE TABLE inbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    receipt TEXT NOT NULL UNIQUE,
    account TEXT NOT NULL,
    payload TEXT,
    waiting INTEGER NOT NULL,
    at TEXT NOT NULL
);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    from_student INTEGER NOT NULL,
    body TEXT NOT NULL,
    unsent INTEGER NOT NULL,
    at TEXT NOT NULL
);
INSERT INTO "messages" VALUES(1,1,1,'{"kind":"text","text":"/gearbox","label":null}',0,'2026-12-18T23:34:41.234+00:00');
INSERT INTO "messages" VALUES(2,1,0,'{"markup":"<b>Исходные данные</b>\nПришлите Z, φ и nmin. Вместо Z или φ можно задать nmax или Rn. Если известен двигатель, добавьте nэл.\nНапример: <code>Z=12 φ=1,26 nmin=63 nэл=1440</code>","language":"ru","picture":null,"buttons":[[{"label":"Тренировочное задание","command":"/practice","stamp":1}],[{"label":"Подсказка","command":"/hint 1","stamp":1},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.234+00:00');
INSERT INTO "messages" VALUES(3,1,1,'{"kind":"text","text":"Zn=12-16 n1=20 nmax=1000 nэл=1000","label":null}',0,'2026-12-18T23:34:41.366+00:00');
INSERT INTO "messages" VALUES(4,1,0,'{"markup":"✅ Принято: Z = 12–16, nmin = 20 об/мин, nmax = 1000 об/мин, nэл = 1000 об/мин.\n\n<b>Шаг 1 из 12. Знаменатель ряда</b>\nНайдите φ и выберите стандартное значение.\nНажмите кнопку или пришлите число: <code>1,12</code>","language":"ru","picture":null,"buttons":[[{"label":"1,06","command":"1,06","stamp":2},{"label":"1,12","command":"1,12","stamp":2},{"label":"1,26","command":"1,26","stamp":2},{"label":"1,41","command":"1,41","stamp":2}],[{"label":"1,58","command":"1,58","stamp":2},{"label":"1,78","command":"1,78","stamp":2},{"label":"2","command":"2","stamp":2}],[{"label":"Подсказка","command":"/hint 1","stamp":2},{"label":"Решение","command":"/solution","stamp":2}],[{"label":"Назад","command":"/back","stamp":2},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.366+00:00');
INSERT INTO "messages" VALUES(5,1,1,'{"kind":"text","text":"1,41","label":null}',0,'2026-12-18T23:34:41.374+00:00');
INSERT INTO "messages" VALUES(6,1,0,'{"markup":"✅ Принято: φ = 1,41.\n\n<b>Шаг 2 из 12. Ряд частот</b>\nНайдите число ступеней Z и выпишите весь стандартный ряд частот при φ = 1,41.\nЧисла через пробел, например: <code>10 12,5 16 20</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":3},{"label":"Решение","command":"/solution","stamp":3}],[{"label":"Назад","command":"/back","stamp":3},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.374+00:00');
INSERT INTO "messages" VALUES(7,1,1,'{"kind":"text","text":"22,4 31,5 45 63 90 125 180 250 355 500 710 1000","label":null}',0,'2026-12-18T23:34:41.385+00:00');
INSERT INTO "messages" VALUES(8,1,0,'{"markup":"✅ Ряд верен.\n\n<b>Шаг 3 из 12. Диапазон регулирования</b>\nЧему равен диапазон регулирования Rn?\nОдно число, например: <code>25,4</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":4},{"label":"Решение","command":"/solution","stamp":4}],[{"label":"Назад","command":"/back","stamp":4},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.385+00:00');
INSERT INTO "messages" VALUES(9,1,1,'{"kind":"text","text":"50","label":null}',0,'2026-12-18T23:34:41.388+00:00');
INSERT INTO "messages" VALUES(10,1,0,'{"markup":"✅ Диапазон верен.\n\n<b>Шаг 4 из 12. Структурная формула</b>\nСоставьте структурную формулу для Z = 12: группы от двигателя к шпинделю, в скобках — характеристики.\nНапример, для Z = 6: <code>3(1)·2(3)</code>","language":"ru","picture":null,"buttons":[[{"label":"Сравнить варианты","command":"/variants","stamp":5}],[{"label":"Подсказка","command":"/hint 1","stamp":5},{"label":"Решение","command":"/solution","stamp":5}],[{"label":"Назад","command":"/back","stamp":5},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.388+00:00');
INSERT INTO "messages" VALUES(11,1,1,'{"kind":"text","text":"/variants","label":null}',0,'2026-12-18T23:34:41.392+00:00');
INSERT INTO "messages" VALUES(12,1,0,'{"markup":"Варианты структуры","language":"ru","picture":{"grids":[{"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"count":12,"too_wide":[],"kind":"grid"},{"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":6},{"size":2,"characteristic":3}]},"count":12,"too_wide":[],"kind":"grid"},{"structure":{"groups":[{"size":3,"characteristic":2},{"size":2,"characteristic":1},{"size":2,"characteristic":6}]},"count":12,"too_wide":[],"kind":"grid"},{"structure":{"groups":[{"size":3,"characteristic":4},{"size":2,"characteristic":1},{"size":2,"characteristic":2}]},"count":12,"too_wide":[0],"kind":"grid"},{"structure":{"groups":[{"size":3,"characteristic":2},{"size":2,"characteristic":6},{"size":2,"characteristic":1}]},"count":12,"too_wide":[],"kind":"grid"},{"structure":{"groups":[{"size":3,"characteristic":4},{"size":2,"characteristic":2},{"size":2,"characteristic":1}]},"count":12,"too_wide":[0],"kind":"grid"}],"first_number":1,"kind":"variants"},"buttons":[]}',0,'2026-12-18T23:34:41.392+00:00');
INSERT INTO "messages" VALUES(13,1,0,'{"markup":"<b>Варианты 1–6 из 22</b>\n✅ 1) 3(1)·2(3)·2(6): диапазон 8 ≤ 8, сетка веерная.\n⚠️ 2) 3(1)·2(6)·2(3): диапазон 8 ≤ 8, но сетка не веерная.\n⚠️ 3) 3(2)·2(1)·2(6): диапазон 8 ≤ 8, но сетка не веерная.\n❌ 4) 3(4)·2(1)·2(2): у группы 3(4) диапазон 16 &gt; 8.\n⚠️ 5) 3(2)·2(6)·2(1): диапазон 8 ≤ 8, но сетка не веерная.\n❌ 6) 3(4)·2(2)·2(1): у группы 3(4) диапазон 16 &gt; 8.","language":"ru","picture":null,"buttons":[[{"label":"Следующие →","command":"/variants 2","stamp":null}],[{"label":"Продолжить работу","command":"/continue","stamp":null}]]}',0,'2026-12-18T23:34:41.392+00:00');
INSERT INTO "messages" VALUES(14,1,1,'{"kind":"text","text":"3(1)2(3)2(6)","label":null}',0,'2026-12-18T23:34:41.398+00:00');
INSERT INTO "messages" VALUES(15,1,0,'{"markup":"✅ Формула даёт все частоты ряда, Z = 12.","language":"ru","picture":null,"buttons":[]}',0,'2026-12-18T23:34:41.398+00:00');
INSERT INTO "messages" VALUES(16,1,0,'{"markup":"Структурная сетка","language":"ru","picture":{"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"count":12,"too_wide":[],"kind":"grid"},"buttons":[]}',0,'2026-12-18T23:34:41.398+00:00');
INSERT INTO "messages" VALUES(17,1,0,'{"markup":"<b>Шаг 5 из 12. Диапазон группы</b>\nКаков наибольший диапазон группы в формуле 3(1)·2(3)·2(6)?\nОдно число, например: <code>5,6</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":6},{"label":"Решение","command":"/solution","stamp":6}],[{"label":"Назад","command":"/back","stamp":6},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.398+00:00');
INSERT INTO "messages" VALUES(18,1,1,'{"kind":"text","text":"8","label":null}',0,'2026-12-18T23:34:41.402+00:00');
INSERT INTO "messages" VALUES(19,1,0,'{"markup":"✅ Верно: у группы 2(6) диапазон не превышает допустимых 8.\n\n<b>Шаг 6 из 12. График частот</b>\nВыберите самый нижний луч каждой группы в 3(1)·2(3)·2(6). Пришлите показатели степени φ по порядку групп; минус — понижение.\nОбразец записи: <code>-1 -2 -2</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":7},{"label":"Решение","command":"/solution","stamp":7}],[{"label":"Назад","command":"/back","stamp":7},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.402+00:00');
INSERT INTO "messages" VALUES(20,1,1,'{"kind":"text","text":"-3 -3 -4","label":null}',0,'2026-12-18T23:34:41.409+00:00');
INSERT INTO "messages" VALUES(21,1,0,'{"markup":"✅ Все лучи в пределах. Частота вала I: 710 об/мин.","language":"ru","picture":null,"buttons":[]}',0,'2026-12-18T23:34:41.409+00:00');
INSERT INTO "messages" VALUES(22,1,0,'{"markup":"График частот вращения","language":"ru","picture":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"motor":1000.0,"link":null,"teeth":[],"faults":[],"kind":"chart"},"buttons":[]}',0,'2026-12-18T23:34:41.409+00:00');
INSERT INTO "messages" VALUES(23,1,0,'{"markup":"<b>Шаг 7 из 12. Передача от двигателя</b>\nПодберите шкивы или зубчатую пару от двигателя (1000 об/мин) к валу I (710 об/мин).\nСначала ведущее: <code>ремень 100/160</code>, со скольжением <code>100/160 0,985</code>, или <code>зубья 24/48</code>.","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":8},{"label":"Решение","command":"/solution","stamp":8}],[{"label":"Назад","command":"/back","stamp":8},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.409+00:00');
INSERT INTO "messages" VALUES(24,1,1,'{"kind":"text","text":"142/200","label":null}',0,'2026-12-18T23:34:41.449+00:00');
INSERT INTO "messages" VALUES(25,1,0,'{"markup":"✅ Подходит: ремень со шкивами 142/200 мм.\n\n<b>Шаг 8 из 12. Зубья группы 1</b>\nПодберите числа зубьев для лучей φ⁻³, φ⁻², φ⁻¹.\nПары ведущее/ведомое в любом порядке, по образцу: <code>20/50 25/45 30/40</code>","language":"ru","picture":null,"buttons":[[{"label":"Решение от наименьшей шестерни","command":"/solution pinion","stamp":9}],[{"label":"Решение методом НОК","command":"/solution lcm","stamp":9}],[{"label":"Подсказка","command":"/hint 1","stamp":9},{"label":"Назад","command":"/back","stamp":9},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.449+00:00');
INSERT INTO "messages" VALUES(26,1,1,'{"kind":"text","text":"18/51 23/46 29/40","label":null}',0,'2026-12-18T23:34:41.462+00:00');
INSERT INTO "messages" VALUES(27,1,0,'{"markup":"✅ Зубья группы 1 подходят, Σz = 69.\n\n<b>Шаг 9 из 12. Зубья группы 2</b>\nПодберите числа зубьев для лучей φ⁻³, φ⁰.\nПары ведущее/ведомое в любом порядке, по образцу: <code>20/50 25/45</code>","language":"ru","picture":null,"buttons":[[{"label":"Решение от наименьшей шестерни","command":"/solution pinion","stamp":10}],[{"label":"Решение методом НОК","command":"/solution lcm","stamp":10}],[{"label":"Подсказка","command":"/hint 1","stamp":10},{"label":"Назад","command":"/back","stamp":10},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.462+00:00');
INSERT INTO "messages" VALUES(28,1,1,'{"kind":"text","text":"20/56 38/38","label":null}',0,'2026-12-18T23:34:41.470+00:00');
INSERT INTO "messages" VALUES(29,1,0,'{"markup":"✅ Зубья группы 2 подходят, Σz = 76.\n\n<b>Шаг 10 из 12. Зубья группы 3</b>\nПодберите числа зубьев для лучей φ⁻⁴, φ².\nПары ведущее/ведомое в любом порядке, по образцу: <code>20/50 25/45</code>","language":"ru","picture":null,"buttons":[[{"label":"Решение от наименьшей шестерни","command":"/solution pinion","stamp":11}],[{"label":"Решение методом НОК","command":"/solution lcm","stamp":11}],[{"label":"Подсказка","command":"/hint 1","stamp":11},{"label":"Назад","command":"/back","stamp":11},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.470+00:00');
INSERT INTO "messages" VALUES(30,1,1,'{"kind":"text","text":"20/80 67/33","label":null}',0,'2026-12-18T23:34:41.483+00:00');
INSERT INTO "messages" VALUES(31,1,0,'{"markup":"✅ Зубья группы 3 подходят, Σz = 100.","language":"ru","picture":null,"buttons":[]}',0,'2026-12-18T23:34:41.483+00:00');
INSERT INTO "messages" VALUES(32,1,0,'{"markup":"График частот вращения","language":"ru","picture":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"motor":1000.0,"link":{"rpm":1000.0,"stages":[{"kind":"belt","pair":[142,200]}],"slip":0.985},"teeth":[[[18,51],[23,46],[29,40]],[[20,56],[38,38]],[[20,80],[67,33]]],"faults":[],"kind":"chart"},"buttons":[]}',0,'2026-12-18T23:34:41.483+00:00');
INSERT INTO "messages" VALUES(33,1,0,'{"markup":"Кинематическая схема","language":"ru","picture":{"drive":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"link":{"rpm":1000.0,"stages":[{"kind":"belt","pair":[142,200]}],"slip":0.985},"teeth":[[[18,51],[23,46],[29,40]],[[20,56],[38,38]],[[20,80],[67,33]]]},"power":null,"kind":"scheme"},"buttons":[]}',0,'2026-12-18T23:34:41.483+00:00');
INSERT INTO "messages" VALUES(34,1,0,'{"markup":"<b>Шаг 11 из 12. Фактические частоты</b>\nПо своим числам зубьев посчитайте фактические частоты шпинделя, от n₁ до n₁₂.\nЧисла через пробел, например: <code>10,1 12,4 16,2</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":12},{"label":"Решение","command":"/solution","stamp":12}],[{"label":"Назад","command":"/back","stamp":12},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.483+00:00');
INSERT INTO "messages" VALUES(35,1,1,'{"kind":"text","text":"22.04 31.22 45.27 61.71 87.42 126.76 178.98 253.55 367.65 501.14 709.95 1029.42","label":null}',0,'2026-12-18T23:34:41.504+00:00');
INSERT INTO "messages" VALUES(36,1,0,'{"markup":"✅ Все частоты посчитаны верно.\n\n<b>Шаг 12 из 12. Наибольшее отклонение</b>\nКаково наибольшее отклонение фактической частоты от стандартной, в процентах?\nОдно число с любым знаком, например: <code>0,9</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":13},{"label":"Решение","command":"/solution","stamp":13}],[{"label":"Назад","command":"/back","stamp":13},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.504+00:00');
INSERT INTO "messages" VALUES(37,1,1,'{"kind":"text","text":"3,56","label":null}',0,'2026-12-18T23:34:41.511+00:00');
INSERT INTO "messages" VALUES(38,1,0,'{"markup":"✅ Верно: +3,56 % у n₉, в пределах допуска ±4,1 %.","language":"ru","picture":null,"buttons":[]}',0,'2026-12-18T23:34:41.511+00:00');
INSERT INTO "messages" VALUES(39,1,0,'{"markup":"Отклонения частот от стандартных","language":"ru","picture":{"drive":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"link":{"rpm":1000.0,"stages":[{"kind":"belt","pair":[142,200]}],"slip":0.985},"teeth":[[[18,51],[23,46],[29,40]],[[20,56],[38,38]],[[20,80],[67,33]]]},"tolerance":0.041,"kind":"deviations"},"buttons":[]}',0,'2026-12-18T23:34:41.511+00:00');
INSERT INTO "messages" VALUES(40,1,0,'{"markup":"🎓 <b>Работа № 1 готова</b>\nZ = 12, φ = 1,41, от 22,4 до 1000 об/мин\nСтруктура: 3(1)·2(3)·2(6)\nДвигатель 1000 об/мин, ремень со шкивами 142/200 мм\nГруппа 1: 18/51 23/46 29/40 (Σz = 69)\nГруппа 2: 20/56 38/38 (Σz = 76)\nГруппа 3: 20/80 67/33 (Σz = 100)\nНаибольшее отклонение 3,56 % при допуске ±4,1 %\n\nШагов с первой попытки и без помощи: 11 из 12. Взято из решения: 0.","language":"ru","picture":null,"buttons":[[{"label":"Рисунки","command":"/pictures","stamp":null},{"label":"Изменить шаг","command":"/steps","stamp":null}],[{"label":"Прогресс","command":"/progress","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.511+00:00');
INSERT INTO "messages" VALUES(41,1,1,'{"kind":"text","text":"/pictures","label":null}',0,'2026-12-18T23:34:41.515+00:00');
INSERT INTO "messages" VALUES(42,1,0,'{"markup":"Структурная сетка","language":"ru","picture":{"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"count":12,"too_wide":[],"kind":"grid"},"buttons":[]}',0,'2026-12-18T23:34:41.515+00:00');
INSERT INTO "messages" VALUES(43,1,0,'{"markup":"График частот вращения","language":"ru","picture":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"motor":1000.0,"link":{"rpm":1000.0,"stages":[{"kind":"belt","pair":[142,200]}],"slip":0.985},"teeth":[[[18,51],[23,46],[29,40]],[[20,56],[38,38]],[[20,80],[67,33]]],"faults":[],"kind":"chart"},"buttons":[]}',0,'2026-12-18T23:34:41.515+00:00');
INSERT INTO "messages" VALUES(44,1,0,'{"markup":"Кинематическая схема","language":"ru","picture":{"drive":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"link":{"rpm":1000.0,"stages":[{"kind":"belt","pair":[142,200]}],"slip":0.985},"teeth":[[[18,51],[23,46],[29,40]],[[20,56],[38,38]],[[20,80],[67,33]]]},"power":null,"kind":"scheme"},"buttons":[]}',0,'2026-12-18T23:34:41.515+00:00');
INSERT INTO "messages" VALUES(45,1,0,'{"markup":"Отклонения частот от стандартных","language":"ru","picture":{"drive":{"chart":{"series":{"start":54,"step":6,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-18,-18,-24]},"link":{"rpm":1000.0,"stages":[{"kind":"belt","pair":[142,200]}],"slip":0.985},"teeth":[[[18,51],[23,46],[29,40]],[[20,56],[38,38]],[[20,80],[67,33]]]},"tolerance":0.041,"kind":"deviations"},"buttons":[[{"label":"Продолжить работу","command":"/continue","stamp":null},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:41.515+00:00');
INSERT INTO "messages" VALUES(46,1,1,'{"kind":"text","text":"/gearbox","label":null}',0,'2026-12-18T23:34:43.721+00:00');
INSERT INTO "messages" VALUES(47,1,0,'{"markup":"<b>Исходные данные</b>\nПришлите Z, φ и nmin. Вместо Z или φ можно задать nmax или Rn. Если известен двигатель, добавьте nэл.\nНапример: <code>Z=12 φ=1,26 nmin=63 nэл=1440</code>","language":"ru","picture":null,"buttons":[[{"label":"Тренировочное задание","command":"/practice","stamp":15}],[{"label":"Подсказка","command":"/hint 1","stamp":15},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.721+00:00');
INSERT INTO "messages" VALUES(48,1,1,'{"kind":"text","text":"Z=12 φ=1,26 nmin=63","label":null}',0,'2026-12-18T23:34:43.730+00:00');
INSERT INTO "messages" VALUES(49,1,0,'{"markup":"✅ Принято: Z = 12, φ = 1,26, nmin = 63 об/мин.\n\n<b>Шаг 1 из 10. Ряд частот</b>\nВыпишите стандартный ряд частот при φ = 1,26, от n₁ до n₁₂.\nЧисла через пробел, например: <code>10 12,5 16 20</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":16},{"label":"Решение","command":"/solution","stamp":16}],[{"label":"Назад","command":"/back","stamp":16},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.730+00:00');
INSERT INTO "messages" VALUES(50,1,1,'{"kind":"text","text":"63 80 100 125 160 200 250 315 400 500 630 800","label":null}',0,'2026-12-18T23:34:43.739+00:00');
INSERT INTO "messages" VALUES(51,1,0,'{"markup":"✅ Ряд верен.\n\n<b>Шаг 2 из 10. Диапазон регулирования</b>\nЧему равен диапазон регулирования Rn?\nОдно число, например: <code>25,4</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":17},{"label":"Решение","command":"/solution","stamp":17}],[{"label":"Назад","command":"/back","stamp":17},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.739+00:00');
INSERT INTO "messages" VALUES(52,1,1,'{"kind":"text","text":"12,7","label":null}',0,'2026-12-18T23:34:43.744+00:00');
INSERT INTO "messages" VALUES(53,1,0,'{"markup":"✅ Диапазон верен.\n\n<b>Шаг 3 из 10. Структурная формула</b>\nСоставьте структурную формулу для Z = 12: группы от двигателя к шпинделю, в скобках — характеристики.\nНапример, для Z = 6: <code>3(1)·2(3)</code>","language":"ru","picture":null,"buttons":[[{"label":"Сравнить варианты","command":"/variants","stamp":18}],[{"label":"Подсказка","command":"/hint 1","stamp":18},{"label":"Решение","command":"/solution","stamp":18}],[{"label":"Назад","command":"/back","stamp":18},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.744+00:00');
INSERT INTO "messages" VALUES(54,1,1,'{"kind":"text","text":"3(1)2(3)2(6)","label":null}',0,'2026-12-18T23:34:43.749+00:00');
INSERT INTO "messages" VALUES(55,1,0,'{"markup":"✅ Формула даёт все частоты ряда, Z = 12.","language":"ru","picture":null,"buttons":[]}',0,'2026-12-18T23:34:43.749+00:00');
INSERT INTO "messages" VALUES(56,1,0,'{"markup":"Структурная сетка","language":"ru","picture":{"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"count":12,"too_wide":[],"kind":"grid"},"buttons":[]}',0,'2026-12-18T23:34:43.749+00:00');
INSERT INTO "messages" VALUES(57,1,0,'{"markup":"<b>Шаг 4 из 10. Диапазон группы</b>\nКаков наибольший диапазон группы в формуле 3(1)·2(3)·2(6)?\nОдно число, например: <code>5,6</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":19},{"label":"Решение","command":"/solution","stamp":19}],[{"label":"Назад","command":"/back","stamp":19},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.749+00:00');
INSERT INTO "messages" VALUES(58,1,1,'{"kind":"text","text":"4","label":null}',0,'2026-12-18T23:34:43.754+00:00');
INSERT INTO "messages" VALUES(59,1,0,'{"markup":"✅ Верно: у группы 2(6) диапазон не превышает допустимых 8.\n\n<b>Шаг 5 из 10. График частот</b>\nВыберите самый нижний луч каждой группы в 3(1)·2(3)·2(6). Пришлите показатели степени φ по порядку групп; минус — понижение.\nОбразец записи: <code>-1 -2 -2</code>","language":"ru","picture":null,"buttons":[[{"label":"Подсказка","command":"/hint 1","stamp":20},{"label":"Решение","command":"/solution","stamp":20}],[{"label":"Назад","command":"/back","stamp":20},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.754+00:00');
INSERT INTO "messages" VALUES(60,1,1,'{"kind":"text","text":"-2 -3 -6","label":null}',0,'2026-12-18T23:34:43.762+00:00');
INSERT INTO "messages" VALUES(61,1,0,'{"markup":"✅ Все лучи в пределах. Частота вала I: 800 об/мин.","language":"ru","picture":null,"buttons":[]}',0,'2026-12-18T23:34:43.762+00:00');
INSERT INTO "messages" VALUES(62,1,0,'{"markup":"График частот вращения","language":"ru","picture":{"chart":{"series":{"start":72,"step":4,"count":12},"structure":{"groups":[{"size":3,"characteristic":1},{"size":2,"characteristic":3},{"size":2,"characteristic":6}]},"lowest":[-8,-12,-24]},"motor":null,"link":null,"teeth":[],"faults":[],"kind":"chart"},"buttons":[]}',0,'2026-12-18T23:34:43.762+00:00');
INSERT INTO "messages" VALUES(63,1,0,'{"markup":"<b>Шаг 6 из 10. Зубья группы 1</b>\nПодберите числа зубьев для лучей φ⁻², φ⁻¹, φ⁰.\nПары ведущее/ведомое в любом порядке, по образцу: <code>20/50 25/45 30/40</code>","language":"ru","picture":null,"buttons":[[{"label":"Решение от наименьшей шестерни","command":"/solution pinion","stamp":21}],[{"label":"Решение методом НОК","command":"/solution lcm","stamp":21}],[{"label":"Подсказка","command":"/hint 1","stamp":21},{"label":"Назад","command":"/back","stamp":21},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.762+00:00');
INSERT INTO "messages" VALUES(64,1,1,'{"kind":"text","text":"21/33 24/30 28/28","label":null}',0,'2026-12-18T23:34:43.773+00:00');
INSERT INTO "messages" VALUES(65,1,0,'{"markup":"Верно 2 из 3.\n❌ Суммы зубьев разные: 21 + 33 = 54, 24 + 30 = 54, 28 + 28 = 56. Все пары группы стоят на одних валах, поэтому при одном модуле суммы должны совпадать.\nПришлите только пару для луча φ⁰ или весь ответ заново.","language":"ru","picture":null,"buttons":[[{"label":"Решение от наименьшей шестерни","command":"/solution pinion","stamp":21}],[{"label":"Решение методом НОК","command":"/solution lcm","stamp":21}],[{"label":"Подсказка","command":"/hint 1","stamp":21},{"label":"Назад","command":"/back","stamp":21},{"label":"Меню","command":"/menu","stamp":null}]]}',0,'2026-12-18T23:34:43.773+00:00');
CREATE TABLE students (
    id INTEGER PRIMARY KEY,
    account TEXT NOT NULL UNIQUE,
    language TEXT,
    active_work INTEGER,
    moves INTEGER NOT NULL DEFAULT 0,
    ways TEXT NOT NULL DEFAULT '{}',
    created_at TEXT NOT NULL
);
INSERT INTO "students" VALUES(1,'test:1',NULL,2,21,'{}','2026-12-18T23:34:41.233+00:00');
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
INSERT INTO "works" VALUES(1,1,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,16],"nmin":20.0,"nmax":1000.0,"motor":1000.0},"text":"Z=12–16 nmin=20 nmax=1000 n_el=1000"},"phi":{"value":1.41,"text":"1.41"},"series":{"value":{"start":54,"step":6,"count":12},"text":"22.4; 31.5; 45; 63; 90; 125; 180; 250; 355; 500; 710; 1000"},"range":{"value":50.0,"text":"50"},"formula":{"value":[[3,1],[2,3],[2,6]],"text":"3(1)·2(3)·2(6)"},"group_range":{"value":8.0,"text":"8"},"rays":{"value":[-18,-18,-24],"text":"−3 −3 −4"},"input":{"value":{"stages":[["belt",[142,200]]],"slip":null},"text":"⌀142/200"},"teeth.1":{"value":[[18,51],[23,46],[29,40]],"text":"18/51 23/46 29/40"},"teeth.2":{"value":[[20,56],[38,38]],"text":"20/56 38/38"},"teeth.3":{"value":[[20,80],[67,33]],"text":"20/80 67/33"},"speeds":{"value":{"speeds":[22.04,31.22,45.27,61.71,87.42,126.76,178.98,253.55,367.65,501.14,709.95,1029.42],"slip":0.985},"text":"22.04; 31.22; 45.27; 61.71; 87.42; 126.76; 178.98; 253.55; 367.65; 501.14; 709.95; 1029.42"},"deviation":{"value":3.56,"text":"3.56"}},"drafts":{},"former":{},"help":{"formula":3}}',1,'2026-12-18T23:34:41.234+00:00','2026-12-18T23:34:41.511+00:00');
INSERT INTO "works" VALUES(1,2,'gearbox','{"lesson":"gearbox","answers":{"given":{"value":{"count":[12,12],"phi":1.26,"nmin":63.0},"text":"Z=12 φ=1.26 nmin=63"},"series":{"value":{"start":72,"step":4,"count":12},"text":"63; 80; 100; 125; 160; 200; 250; 315; 400; 500; 630; 800"},"range":{"value":12.7,"text":"12.7"},"formula":{"value":[[3,1],[2,3],[2,6]],"text":"3(1)·2(3)·2(6)"},"group_range":{"value":4.0,"text":"4"},"rays":{"value":[-8,-12,-24],"text":"−2 −3 −6"}},"drafts":{"teeth.1":{"items":[[21.0,33.0],[24.0,30.0],[28.0,28.0]],"faulty":[2]}},"former":{},"help":{}}',0,'2026-12-18T23:34:43.721+00:00','2026-12-18T23:34:43.773+00:00');
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX attempts_by_work ON attempts (student, work);
CREATE INDEX messages_by_student ON messages (student, id);
CREATE INDEX messages_unsent ON messages (student, id) WHERE unsent;
CREATE INDEX inbox_waiting ON inbox (account, id) WHERE waiting
;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('messages',65);
COMMIT;
