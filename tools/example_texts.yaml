# The example workbooks' own texts, for tools/make_examples.py. Russian and Ukrainian are model-written.

examples:
  shaft-bearing:
    title:
      en: Shaft in a sliding bearing
      ru: Вал в подшипнике скольжения
      uk: Вал у підшипнику ковзання
    task:
      en: Check a rotating shaft and its sliding bearing, first as separate parts and then as one system in which bending and friction act together. The values are illustrative, not those of a real machine.
      ru: Проверить вращающийся вал и его подшипник скольжения сначала как отдельные детали, а затем как одну систему, в которой изгиб и трение действуют совместно. Значения иллюстративные и не относятся к реальной машине.
      uk: Перевірити обертовий вал і його підшипник ковзання спершу як окремі деталі, а потім як одну систему, у якій згин і тертя діють разом. Значення ілюстративні й не стосуються реальної машини.
  shaft-roller:
    title:
      en: Shaft against a cylindrical roller
      ru: Вал в контакте с цилиндрическим роликом
      uk: Вал у контакті з циліндричним роликом
    task:
      en: Check a shaft in reversed bending, and its rolling contact with a roller, whose endurance the bending lowers. The values are illustrative, not those of a real machine.
      ru: Проверить вал при знакопеременном изгибе и его контакт качения с роликом, выносливость которого изгиб снижает. Значения иллюстративные и не относятся к реальной машине.
      uk: Перевірити вал при знакозмінному згині та його контакт кочення з роликом, витривалість якого згин знижує. Значення ілюстративні й не стосуються реальної машини.
  load-cases:
    title:
      en: Shaft in a sliding bearing under varying load
      ru: Вал в подшипнике скольжения при переменной нагрузке
      uk: Вал у підшипнику ковзання при змінному навантаженні
    task:
      en: Check the strength and life of three designs of a shaft under a given load spectrum. The values are illustrative, not those of a real machine.
      ru: Проверить прочность и долговечность вала для трёх вариантов конструкции при заданном спектре нагрузки. Значения иллюстративные и не относятся к реальной машине.
      uk: Перевірити міцність і довговічність вала для трьох варіантів конструкції при заданому спектрі навантаження. Значення ілюстративні й не стосуються реальної машини.
  crankshaft-bearing:
    title:
      en: "Crankshaft bearing: two linings"
      ru: "Подшипник коленчатого вала: два вкладыша"
      uk: "Підшипник колінчастого вала: два вкладиші"
    task:
      en: "Compare the wear life of a crankshaft bearing with an aluminium and with a bronze lining, each against cast iron. The values are published: they are the example in O. V. Dykha's paper on the tribotechnical reliability of sliding bearings."
      ru: "Сравнить ресурс по износу подшипника коленчатого вала с алюминиевым и с бронзовым вкладышем в паре с чугуном. Значения опубликованы: это пример из статьи О. В. Дихи о триботехнической надёжности подшипников скольжения."
      uk: "Порівняти ресурс за зносом підшипника колінчастого вала з алюмінієвим і з бронзовим вкладишем у парі з чавуном. Значення опубліковано: це приклад зі статті О. В. Дихи про триботехнічну надійність підшипників ковзання."
  lining-choice:
    title:
      en: Choice of a bearing lining
      ru: Выбор вкладыша подшипника
      uk: Вибір вкладиша підшипника
    task:
      en: Try each lining of the table of materials and rank them; no material is named, so all are tried. The linings' properties are published by O. V. Dykha; the duty is illustrative.
      ru: Рассчитать каждый вкладыш из таблицы материалов и упорядочить их; материал не назван, поэтому проверяются все. Свойства вкладышей опубликованы О. В. Дихой; режим работы иллюстративный.
      uk: Розрахувати кожен вкладиш із таблиці матеріалів і впорядкувати їх; матеріал не названо, тому перевіряються всі. Властивості вкладишів опублікував О. В. Диха; режим роботи ілюстративний.
  safety-factors:
    title:
      en: Probabilistic safety factors
      ru: Вероятностные коэффициенты запаса
      uk: Імовірнісні коефіцієнти запасу
    task:
      en: "Find the safety factor that each reliability needs, and the change of diameter and mass that follows. The values are published: they are the table in the paper of S. S. Chibukhchyan, M. G. Stakyan and V. N. Pryakhin. Some cases fail, as they do there."
      ru: "Найти коэффициент запаса, нужный для каждой вероятности безотказной работы, и связанное с ним изменение диаметра и массы. Значения опубликованы: это таблица из статьи С. С. Чибухчяна, М. Г. Стакяна и В. Н. Пряхина. В некоторых вариантах условие не выполняется, как и в статье."
      uk: "Знайти коефіцієнт запасу, потрібний для кожної ймовірності безвідмовної роботи, і пов’язану з ним зміну діаметра та маси. Значення опубліковано: це таблиця зі статті С. С. Чибухчяна, М. Г. Стакяна і В. Н. Пряхіна. У деяких варіантах умова не виконується, як і в статті."
  gearbox:
    title:
      en: "Gearbox: allocation of reliability"
      ru: "Редуктор: распределение надёжности"
      uk: "Редуктор: розподіл надійності"
    task:
      en: Find the reliability of three elements in series, and the safety factors that reach the target with equal reliabilities and with the least mass. The values are illustrative, not those of a real machine. The present factors are meant to miss the target.
      ru: Найти надёжность трёх последовательно соединённых элементов и коэффициенты запаса, дающие требуемую надёжность при равной надёжности элементов и при наименьшей массе. Значения иллюстративные и не относятся к реальной машине. Исходные коэффициенты намеренно недостаточны.
      uk: Знайти надійність трьох послідовно з’єднаних елементів і коефіцієнти запасу, що дають потрібну надійність за однакової надійності елементів і за найменшої маси. Значення ілюстративні й не стосуються реальної машини. Вихідні коефіцієнти навмисно недостатні.
  all-methods:
    title:
      en: Shaft in a sliding bearing, by every method
      ru: Вал в подшипнике скольжения, расчёт всеми методами
      uk: Вал у підшипнику ковзання, розрахунок усіма методами
    task:
      en: Set the traditional, tribo-fatigue, risk-based, probabilistic and wear answers for one shaft and bearing side by side. The values are illustrative, not those of a real machine. The wear law is that of the aluminium lining published by O. V. Dykha. The probabilistic check is meant to fail.
      ru: Сопоставить для одного вала и подшипника результаты традиционного, трибофатического и вероятностного расчётов, расчётов по риску и на износ. Значения иллюстративные и не относятся к реальной машине. Закон изнашивания взят для алюминиевого вкладыша из статьи О. В. Дихи. Вероятностное условие намеренно не выполняется.
      uk: Зіставити для одного вала й підшипника результати традиційного, трибофатичного та ймовірнісного розрахунків, розрахунків за ризиком і на знос. Значення ілюстративні й не стосуються реальної машини. Закон зношування взято для алюмінієвого вкладиша зі статті О. В. Дихи. Імовірнісна умова навмисно не виконується.
  gear-shaft:
    title:
      en: Gear shaft in rolling bearings
      ru: Вал с зубчатым колесом в подшипниках качения
      uk: Вал із зубчастим колесом у підшипниках кочення
    task:
      en: Check a stepped shaft that carries a helical gear and an overhung pulley, from its drawing. Find the reactions, moments, deflections and critical speed, the safety of five sections and the life of both bearings. The values are illustrative, not those of a real machine.
      ru: Проверить по чертежу ступенчатый вал с косозубым колесом и консольным шкивом. Найти реакции, моменты, прогибы и критическую частоту вращения, запасы прочности пяти сечений и ресурс обоих подшипников. Значения иллюстративные и не относятся к реальной машине.
      uk: Перевірити за кресленням ступінчастий вал із косозубим колесом і консольним шківом. Знайти реакції, моменти, прогини та критичну частоту обертання, запаси міцності п’яти перерізів і ресурс обох підшипників. Значення ілюстративні й не стосуються реальної машини.
  plain-bearing-shaft:
    title:
      en: Belt-driven shaft in plain bearings
      ru: Вал с ремённым приводом в подшипниках скольжения
      uk: Вал із пасовим приводом у підшипниках ковзання
    task:
      en: Check a shaft that an overhung pulley drives. Its sections are checked for fatigue and yielding, and its two journals for tribo-fatigue, risk, wear and their oil film. The values are illustrative, not those of a real machine. The wear law is that of the aluminium lining published by O. V. Dykha.
      ru: Проверить вал с приводом от консольного шкива. Сечения проверяются на усталость и текучесть, а две цапфы — трибофатическим расчётом, по риску, на износ и по масляному слою. Значения иллюстративные и не относятся к реальной машине. Закон изнашивания взят для алюминиевого вкладыша из статьи О. В. Дихи.
      uk: Перевірити вал із приводом від консольного шківа. Перерізи перевіряються на втому й текучість, а дві цапфи — трибофатичним розрахунком, за ризиком, на знос і за масляним шаром. Значення ілюстративні й не стосуються реальної машини. Закон зношування взято для алюмінієвого вкладиша зі статті О. В. Дихи.
  line-shaft:
    title:
      en: Hollow fan shaft on three bearings
      ru: Полый вал вентилятора на трёх опорах
      uk: Порожнистий вал вентилятора на трьох опорах
    task:
      en: Check a partly hollow horizontal shaft that a bevel gear drives, with an overhung fan. The middle support is elastic and stands 0.2 mm low. Find the reactions, the safety of four sections and two keys, and the life of the bearings. The values are illustrative, not those of a real machine.
      ru: Проверить частично полый горизонтальный вал с приводом от конического колеса и консольным вентилятором. Средняя опора упругая и стоит на 0,2 мм ниже. Найти реакции, запасы прочности четырёх сечений и двух шпонок и ресурс подшипников. Значения иллюстративные и не относятся к реальной машине.
      uk: Перевірити частково порожнистий горизонтальний вал із приводом від конічного колеса і консольним вентилятором. Середня опора пружна і стоїть на 0,2 мм нижче. Знайти реакції, запаси міцності чотирьох перерізів і двох шпонок та ресурс підшипників. Значення ілюстративні й не стосуються реальної машини.
  reducer:
    title:
      en: Two-stage helical reducer, 11 kW
      ru: Двухступенчатый косозубый редуктор, 11 кВт
      uk: Двоступінчастий косозубий редуктор, 11 кВт
    task:
      en: Check a reducer that drives a chain sprocket, over a duty of three levels. Find the safety of its teeth, shafts and joints, the life of its six bearings, and the reliability of the whole. The values are illustrative, not those of a real machine.
      ru: Проверить редуктор с цепной звёздочкой на выходе при режиме из трёх ступеней. Найти запасы прочности зубьев, валов и соединений, ресурс шести подшипников и надёжность в целом. Значения иллюстративные и не относятся к реальной машине.
      uk: Перевірити редуктор із ланцюговою зірочкою на виході за режиму з трьох ступенів. Знайти запаси міцності зубців, валів і з’єднань, ресурс шести підшипників і надійність у цілому. Значення ілюстративні й не стосуються реальної машини.

# Names and sources. An example's table of translations gets those that it uses.
names:
  - {en: triboreport examples, ru: Примеры triboreport, uk: Приклади triboreport}
  - {en: "Dykha, example", ru: "Диха, пример", uk: "Диха, приклад"}
  - {en: Cast iron on AlPb5Si4Sn1, ru: Чугун по AlPb5Si4Sn1, uk: Чавун по AlPb5Si4Sn1}
  - {en: Cast iron on CuPb24Sn3, ru: Чугун по CuPb24Sn3, uk: Чавун по CuPb24Sn3}
  - {en: Aluminium, ru: Алюминий, uk: Алюміній}
  - {en: Bronze, ru: Бронза, uk: Бронза}
  - {en: Basic, ru: Основной, uk: Основний}
  - {en: Lighter shaft, ru: Облегчённый вал, uk: Полегшений вал}
  - {en: Long bearing, ru: Длинная опора, uk: Довга опора}
  - {en: Starts and overloads, ru: Пуск и перегрузки, uk: Пуск і перевантаження}
  - {en: Full load, ru: Полная нагрузка, uk: Повне навантаження}
  - {en: Part load, ru: Частичная нагрузка, uk: Часткове навантаження}
  - {en: Idling, ru: Холостой ход, uk: Холостий хід}
  - {en: Wheel, ru: Колесо, uk: Колесо}
  - {en: Shaft, ru: Вал, uk: Вал}
  - {en: Pinion, ru: Шестерня, uk: Шестірня}
  - {en: Gear, ru: Зубчатое колесо, uk: Зубчасте колесо}
  - {en: Pulley, ru: Шкив, uk: Шків}
  - {en: Bearing A, ru: Опора А, uk: Опора А}
  - {en: Bearing B, ru: Опора Б, uk: Опора Б}
  - {en: Keyway, ru: Шпоночный паз, uk: Шпонковий паз}
  - {en: Gear keyway, ru: Паз колеса, uk: Паз колеса}
  - {en: Pulley keyway, ru: Паз шкива, uk: Паз шківа}
  - {en: Collar, ru: Бурт, uk: Бурт}
  - {en: Shoulder A, ru: Галтель А, uk: Галтель А}
  - {en: Shoulder B, ru: Галтель Б, uk: Галтель Б}
  - {en: Seat B, ru: Посадка Б, uk: Посадка Б}
  - {en: Journal A, ru: Цапфа А, uk: Цапфа А}
  - {en: Journal B, ru: Цапфа Б, uk: Цапфа Б}
  - {en: Pulley shoulder, ru: Галтель у шкива, uk: Галтель біля шківа}
  - {en: Drive end, ru: Приводной конец, uk: Привідний кінець}
  - {en: Tube, ru: Труба, uk: Труба}
  - {en: Fan end, ru: Конец под вентилятор, uk: Кінець під вентилятор}
  - {en: Bevel gear, ru: Коническое колесо, uk: Конічне колесо}
  - {en: Fan, ru: Вентилятор, uk: Вентилятор}
  - {en: A, ru: А, uk: А}
  - {en: B, ru: Б, uk: Б}
  - {en: C, ru: В, uk: В}
  - {en: Seat A, ru: Посадка А, uk: Посадка А}
  - {en: Seat C, ru: Посадка В, uk: Посадка В}
  - {en: Shoulder C, ru: Галтель В, uk: Галтель В}
  - {en: Loaded, ru: Рабочий ход, uk: Робочий хід}
  - {en: Heavy, ru: Тяжёлый ход, uk: Важкий хід}
  - {en: Fast, ru: Быстрый ход, uk: Швидкий хід}
  - {en: Input, ru: Входной, uk: Вхідний}
  - {en: Intermediate, ru: Промежуточный, uk: Проміжний}
  - {en: Output, ru: Выходной, uk: Вихідний}
  - {en: Motor coupling, ru: Муфта двигателя, uk: Муфта двигуна}
  - {en: Sprocket, ru: Звёздочка, uk: Зірочка}
  - {en: Coupling keyway, ru: Паз муфты, uk: Паз муфти}
  - {en: Coupling shoulder, ru: Галтель у муфты, uk: Галтель біля муфти}
  - {en: Seat of wheel 1, ru: Посадка колеса 1, uk: Посадка колеса 1}
  - {en: Keyway of wheel 2, ru: Паз колеса 2, uk: Паз колеса 2}
  - {en: Sprocket shoulder, ru: Галтель у звёздочки, uk: Галтель біля зірочки}
  - {en: Sprocket keyway, ru: Паз звёздочки, uk: Паз зірочки}
  - {en: Stage 1, ru: Ступень 1, uk: Ступінь 1}
  - {en: Pinion 1, ru: Шестерня 1, uk: Шестірня 1}
  - {en: Wheel 1, ru: Колесо 1, uk: Колесо 1}
  - {en: At pinion 1, ru: У шестерни 1, uk: Біля шестірні 1}
  - {en: Collar 1, ru: Бурт 1, uk: Бурт 1}
  - {en: Stage 2, ru: Ступень 2, uk: Ступінь 2}
  - {en: Pinion 2, ru: Шестерня 2, uk: Шестірня 2}
  - {en: Wheel 2, ru: Колесо 2, uk: Колесо 2}
  - {en: At pinion 2, ru: У шестерни 2, uk: Біля шестірні 2}
  - {en: Collar 2, ru: Бурт 2, uk: Бурт 2}
  - {en: D, ru: Г, uk: Г}
  - {en: Seat D, ru: Посадка Г, uk: Посадка Г}
  - {en: Shoulder D, ru: Галтель Г, uk: Галтель Г}
  - {en: E, ru: Д, uk: Д}
  - {en: Seat E, ru: Посадка Д, uk: Посадка Д}
  - {en: Shoulder E, ru: Галтель Д, uk: Галтель Д}
  - {en: F, ru: Е, uk: Е}
  - {en: Seat F, ru: Посадка Е, uk: Посадка Е}
  - {en: Shoulder F, ru: Галтель Е, uk: Галтель Е}

# The cases of safety-factors.xlsx.
scatter_cases:
  low: {en: "P {p}, low scatter, s {s}", ru: "P {p}, малый разброс, s {s}", uk: "P {p}, малий розкид, s {s}"}
  high: {en: "P {p}, high scatter, s {s}", ru: "P {p}, большой разброс, s {s}", uk: "P {p}, великий розкид, s {s}"}
