# Translations of oil-film.yaml, matched by the English text. They are model-written.
- en: ', at the greatest clearance'
  ru: ', при наибольшем зазоре'
  uk: ', за найбільшого зазору'
- en: Oil film of a plain bearing
  ru: Масляный слой подшипника скольжения
  uk: Шар оливи підшипника ковзання
- en: Whether a plain bearing runs on a full film of oil, how hot it gets and what power it takes, after DIN 31652. It serves for a steady load at the working speed; the methods of friction and wear serve where the surfaces rub.
  ru: Работает ли подшипник скольжения в режиме жидкостного трения, как он нагревается и какую мощность теряет, по DIN 31652. Пригоден для постоянной нагрузки при рабочей частоте вращения; при контакте поверхностей нужны методы трения и износа.
  uk: Чи працює підшипник ковзання в режимі рідинного тертя, як він нагрівається та яку потужність втрачає, за DIN 31652. Придатний для сталого навантаження за робочої частоти обертання; у разі контакту поверхонь потрібні методи тертя та зносу.
- en: The bearing is a full round one, rigid and aligned, well supplied with oil, under a steady load.
  ru: Подшипник полный цилиндрический, жёсткий, без перекоса, с достаточной подачей масла, под постоянной нагрузкой.
  uk: Підшипник повний циліндричний, жорсткий, без перекосу, з достатньою подачею оливи, під сталим навантаженням.
- en: The film has one temperature, that of the oil which leaves it. Methods that take the mean of inlet and outlet find it cooler.
  ru: Температура слоя всюду равна температуре вытекающего масла. Методы, берущие среднее между входом и выходом, дают меньшую температуру.
  uk: Температура шару всюди дорівнює температурі оливи, що витікає. Методи, які беруть середнє між входом і виходом, дають нижчу температуру.
- en: 'Not assessed: wear and pressure in starting, peak and changing loads, whirl, edge loading, thrust, grooves in the loaded zone, the feed pressure, and the change of the clearance with heat.'
  ru: 'Не оцениваются: износ и давление при пуске, пиковые и переменные нагрузки, автоколебания, кромочное давление, осевая нагрузка, канавки в нагруженной зоне, давление подачи, изменение зазора при нагреве.'
  uk: 'Не оцінюються: знос і тиск під час пуску, пікові та змінні навантаження, автоколивання, кромковий тиск, осьове навантаження, канавки в навантаженій зоні, тиск подачі, зміна зазору від нагрівання.'
- en: The film
  ru: Масляный слой
  uk: Шар оливи
- en: The film at the greatest clearance
  ru: Масляный слой при наибольшем зазоре
  uk: Шар оливи за найбільшого зазору
- en: Checks
  ru: Проверки
  uk: Перевірки
- en: After DIN 31652, on hydrodynamic plain journal bearings, with Butenschön’s fits as one secondary source gives them. The standard was not read, and no conformance is claimed.
  ru: По DIN 31652 (гидродинамические радиальные подшипники скольжения), с аппроксимациями Бутеншёна в изложении одного вторичного источника. Сам стандарт не использовался; соответствие ему не заявляется.
  uk: За DIN 31652 (гідродинамічні радіальні підшипники ковзання), з апроксимаціями Бутеншена у викладі одного вторинного джерела. Сам стандарт не використовувався; відповідність йому не заявляється.
- en: Khonsari M. M., Booser E. R. Applied Tribology, chapter 8, as a secondary source gives it.
  ru: Khonsari M. M., Booser E. R. Applied Tribology, глава 8, в изложении вторичного источника (англ.).
  uk: Khonsari M. M., Booser E. R. Applied Tribology, розділ 8, у викладі вторинного джерела (англ.).
- en: A usual fit to the end flow of a plain bearing, recalled and not seen in a source. It was compared with the table of Khonsari and Booser.
  ru: Обычная аппроксимация торцевого расхода подшипника скольжения; приведена по памяти и с источником не сверена. Сопоставлена с таблицей Хонсари и Бузера.
  uk: Звичайна апроксимація торцевої витрати підшипника ковзання; наведена з пам’яті та з джерелом не звірена. Зіставлена з таблицею Хонсарі та Бузера.
- en: Taylor’s limit of laminar flow between a turning and a standing cylinder, recalled and not seen in a source.
  ru: Предел Тейлора для ламинарного течения между вращающимся и неподвижным цилиндрами; приведён по памяти и с источником не сверен.
  uk: Межа Тейлора для ламінарної течії між обертовим і нерухомим циліндрами; наведена з пам’яті та з джерелом не звірена.
- en: loss of the oil film
  ru: разрушение масляного слоя
  uk: руйнування шару оливи
- en: wear of plain bearings in starting
  ru: износ подшипников скольжения при пуске
  uk: знос підшипників ковзання під час пуску
- en: whirl and edge loading in plain bearings
  ru: автоколебания и кромочное давление в подшипниках скольжения
  uk: автоколивання та кромковий тиск у підшипниках ковзання
- en: Diametral clearance
  ru: Диаметральный зазор
  uk: Діаметральний зазор
- en: The bore less the journal’s diameter, when warm. Of a range, the least.
  ru: Разность диаметров отверстия и цапфы в нагретом состоянии. Для диапазона — наименьший.
  uk: Різниця діаметрів отвору та цапфи в нагрітому стані. Для діапазону — найменший.
- en: Greatest diametral clearance
  ru: Наибольший диаметральный зазор
  uk: Найбільший діаметральний зазор
- en: Of a range. Each check must then hold at both clearances.
  ru: Для диапазона зазоров. Тогда каждое условие должно выполняться при обоих зазорах.
  uk: Для діапазону зазорів. Тоді кожна умова має виконуватися за обох зазорів.
- en: Density of the oil
  ru: Плотность масла
  uk: Густина оливи
- en: Taken as the same at every temperature.
  ru: Принимается одинаковой при любой температуре.
  uk: Приймається однаковою за будь-якої температури.
- en: Specific heat of the oil
  ru: Удельная теплоёмкость масла
  uk: Питома теплоємність оливи
- en: Cooling surface of the housing
  ru: Поверхность охлаждения корпуса
  uk: Поверхня охолодження корпусу
- en: The surface that gives heat to the air. The heat balance needs it, or the oil’s inlet temperature, or both. Where film_temperature or film_viscosity is known, type that instead.
  ru: Поверхность, отдающая тепло воздуху. Для теплового баланса нужна она, температура масла на входе или то и другое. Если известна film_temperature или film_viscosity, задайте её вместо них.
  uk: Поверхня, що віддає тепло повітрю. Для теплового балансу потрібна вона, температура оливи на вході або обидві величини. Якщо відома film_temperature або film_viscosity, задайте її замість них.
- en: Heat transfer coefficient of the housing
  ru: Коэффициент теплоотдачи корпуса
  uk: Коефіцієнт тепловіддачі корпусу
- en: From the film to the air. Sources have from about 8 to 20 W/(m²·K).
  ru: От масляного слоя к воздуху. В источниках — примерно от 8 до 20 Вт/(м²·К).
  uk: Від шару оливи до повітря. У джерелах — приблизно від 8 до 20 Вт/(м²·К).
- en: Air temperature
  ru: Температура воздуха
  uk: Температура повітря
- en: Around the housing.
  ru: Вокруг корпуса.
  uk: Навколо корпусу.
- en: Inlet temperature of the oil
  ru: Температура масла на входе
  uk: Температура оливи на вході
- en: Only if cooled oil is fed to the bearing.
  ru: Только если в подшипник подаётся охлаждённое масло.
  uk: Лише якщо в підшипник подається охолоджена олива.
- en: Allowable film thickness
  ru: Допускаемая толщина масляного слоя
  uk: Допустима товщина шару оливи
- en: If left empty, Trumpler’s 0.00508 mm + 0.00004·$d$, which presumes fine surfaces.
  ru: Если не задана — по Трамплеру, 0,00508 мм + 0,00004·$d$, что предполагает чисто обработанные поверхности.
  uk: Якщо не задано — за Трамплером, 0,00508 мм + 0,00004·$d$, що передбачає чисто оброблені поверхні.
- en: By Trumpler’s rule, which presumes fine surfaces, the film must be at least
  ru: Допускаемая толщина слоя по правилу Трамплера, для чисто обработанных поверхностей
  uk: Допустима товщина шару за правилом Трамплера, для чисто оброблених поверхонь
- en: Allowable film temperature
  ru: Допускаемая температура масляного слоя
  uk: Допустима температура шару оливи
- en: By the oil and the lining. Sources have from 90 to 121 °C.
  ru: По маслу и материалу вкладыша. В источниках — от 90 до 121 °C.
  uk: За оливою та матеріалом вкладиша. У джерелах — від 90 до 121 °C.
- en: Allowable pressure on the lining
  ru: Допускаемое давление на вкладыш
  uk: Допустимий тиск на вкладиш
- en: On the projected area. The default is for white metal.
  ru: На площадь проекции. Значение по умолчанию — для баббита.
  uk: На площу проєкції. Значення за замовчуванням — для бабіту.
- en: Angular speed of the journal
  ru: Угловая скорость цапфы
  uk: Кутова швидкість цапфи
- en: The journal turns with the angular speed
  ru: Цапфа вращается с угловой скоростью
  uk: Цапфа обертається з кутовою швидкістю
- en: Length ratio of the film
  ru: Относительная длина масляного слоя
  uk: Відносна довжина шару оливи
- en: The fits hold for a length of up to one diameter, so the length ratio is taken as
  ru: Аппроксимации верны при длине не более диаметра, поэтому относительная длина принята равной
  uk: Апроксимації справедливі за довжини не більшої за діаметр, тому відносну довжину прийнято рівною
- en: First coefficient of Butenschön’s fit
  ru: Первый коэффициент аппроксимации Бутеншёна
  uk: Перший коефіцієнт апроксимації Бутеншена
- en: For this length, the first coefficient of Butenschön’s fit is
  ru: Первый коэффициент аппроксимации Бутеншёна для этой длины
  uk: Перший коефіцієнт апроксимації Бутеншена для цієї довжини
- en: Second coefficient of Butenschön’s fit
  ru: Второй коэффициент аппроксимации Бутеншёна
  uk: Другий коефіцієнт апроксимації Бутеншена
- en: The second is
  ru: Второй коэффициент
  uk: Другий коефіцієнт
- en: Heat flow through the housing for each degree
  ru: Теплоотдача корпуса на один градус
  uk: Тепловіддача корпусу на один градус
- en: For each degree above the air, the housing gives off
  ru: На каждый градус перегрева над воздухом корпус отдаёт
  uk: На кожен градус перегріву над повітрям корпус віддає
- en: The defaults of 20 W/(m²·K) and of air at 40 °C come from one program that follows DIN 31652; an example of Shigley’s amounts to 7.7 W/(m²·K). Confirm them.
  ru: Значения по умолчанию, 20 Вт/(м²·К) и воздух при 40 °C, взяты из одной программы, следующей DIN 31652; в примере у Шигли получается 7,7 Вт/(м²·К). Уточните их.
  uk: Значення за замовчуванням, 20 Вт/(м²·К) і повітря за 40 °C, узято з однієї програми, що дотримується DIN 31652; у прикладі Шиглі виходить 7,7 Вт/(м²·К). Уточніть їх.
- en: Lowest possible film temperature
  ru: Наименьшая возможная температура масляного слоя
  uk: Найнижча можлива температура шару оливи
- en: Relative clearance<at>
  ru: Относительный зазор<at>
  uk: Відносний зазор<at>
- en: Walther’s measure in the film<at>
  ru: Функция Вальтера для масла в слое<at>
  uk: Функція Вальтера для оливи в шарі<at>
- en: Kinematic viscosity in the film<at>
  ru: Кинематическая вязкость в слое<at>
  uk: Кінематична в’язкість у шарі<at>
- en: At the film’s temperature the oil has the viscosity
  ru: Вязкость масла при температуре слоя
  uk: В’язкість оливи за температури шару
- en: The oil’s viscosity comes out as {film_kinematic_viscosity<loose>}<at>. Below 2 mm²/s Walther’s law is uncertain.
  ru: Вязкость масла получилась равной {film_kinematic_viscosity<loose>}<at>. Ниже 2 мм²/с закон Вальтера ненадёжен.
  uk: В’язкість оливи вийшла рівною {film_kinematic_viscosity<loose>}<at>. Нижче 2 мм²/с закон Вальтера ненадійний.
- en: Sommerfeld number<at>
  ru: Число Зоммерфельда<at>
  uk: Число Зоммерфельда<at>
- en: The load on the film is measured by the Sommerfeld number
  ru: Нагруженность слоя характеризует число Зоммерфельда
  uk: Навантаженість шару характеризує число Зоммерфельда
- en: Eccentricity ratio<at>
  ru: Относительный эксцентриситет<at>
  uk: Відносний ексцентриситет<at>
- en: The journal moves off the centre until the film carries the load
  ru: Цапфа смещается от центра, пока слой не уравновесит нагрузку
  uk: Цапфа зміщується від центра, доки шар не врівноважить навантаження
- en: No film carries this load.
  ru: Масляный слой не может нести такую нагрузку.
  uk: Шар оливи не може нести такого навантаження.
- en: Attitude angle<at>
  ru: Угол линии центров<at>
  uk: Кут лінії центрів<at>
- en: From the load to the thinnest place of the film is the angle
  ru: Угол между нагрузкой и местом наименьшей толщины слоя
  uk: Кут між навантаженням і місцем найменшої товщини шару
- en: Least film thickness<at>
  ru: Наименьшая толщина масляного слоя<at>
  uk: Найменша товщина шару оливи<at>
- en: At its thinnest place the film measures
  ru: Толщина слоя в самом узком месте
  uk: Товщина шару в найвужчому місці
- en: Friction force of the film<at>
  ru: Сила жидкостного трения<at>
  uk: Сила рідинного тертя<at>
- en: The shear of the oil and the offset of the journal resist its turning with the force
  ru: Сдвиг масла и смещение цапфы создают силу трения
  uk: Зсув оливи та зміщення цапфи створюють силу тертя
- en: Power lost in the film<at>
  ru: Потери мощности в слое<at>
  uk: Втрати потужності в шарі<at>
- en: Friction turns into heat the power
  ru: Мощность, которую трение превращает в тепло
  uk: Потужність, яку тертя перетворює на тепло
- en: Heat carried off<at>
  ru: Отводимая тепловая мощность<at>
  uk: Відведена теплова потужність<at>
- en: The housing and the oil together carry off
  ru: Корпус и масло вместе отводят
  uk: Корпус і олива разом відводять
- en: The housing gives to the air
  ru: Корпус отдаёт воздуху
  uk: Корпус віддає повітрю
- en: The oil carries off
  ru: Масло отводит
  uk: Олива відводить
- en: Friction coefficient of the film<at>
  ru: Коэффициент жидкостного трения<at>
  uk: Коефіцієнт рідинного тертя<at>
- en: The film’s friction coefficient, which is not that of rubbing surfaces, is
  ru: Коэффициент жидкостного трения, отличный от коэффициента трения при контакте поверхностей
  uk: Коефіцієнт рідинного тертя, відмінний від коефіцієнта тертя за контакту поверхонь
- en: The film has friction even with no load.
  ru: Трение в слое есть и без нагрузки.
  uk: Тертя в шарі є й без навантаження.
- en: Allowable eccentricity ratio<at>
  ru: Допускаемый относительный эксцентриситет<at>
  uk: Допустимий відносний ексцентриситет<at>
- en: The film is just thick enough at the eccentricity ratio
  ru: Толщина слоя равна допускаемой при относительном эксцентриситете
  uk: Товщина шару дорівнює допустимій за відносного ексцентриситету
- en: The clearance leaves no room for the allowable film at any speed.
  ru: В таком зазоре слой допускаемой толщины невозможен ни при какой частоте вращения.
  uk: У такому зазорі шар допустимої товщини неможливий за жодної частоти обертання.
- en: Allowable Sommerfeld number<at>
  ru: Допускаемое число Зоммерфельда<at>
  uk: Допустиме число Зоммерфельда<at>
- en: There the film carries the Sommerfeld number
  ru: При нём слой несёт нагрузку с числом Зоммерфельда
  uk: За нього шар несе навантаження з числом Зоммерфельда
- en: Lift-off speed<at>
  ru: Частота вращения всплытия<at>
  uk: Частота обертання спливання<at>
- en: With the same viscosity, the film reaches the allowable thickness at the speed
  ru: При той же вязкости слой достигает допускаемой толщины при частоте вращения
  uk: За тієї самої в’язкості шар досягає допустимої товщини за частоти обертання
- en: Reynolds number of the film<at>
  ru: Число Рейнольдса слоя<at>
  uk: Число Рейнольдса шару<at>
- en: The flow in the clearance has the Reynolds number
  ru: Число Рейнольдса для течения в зазоре
  uk: Число Рейнольдса для течії в зазорі
- en: Critical Reynolds number<at>
  ru: Критическое число Рейнольдса<at>
  uk: Критичне число Рейнольдса<at>
- en: The flow is laminar up to
  ru: Течение ламинарно до значения
  uk: Течія ламінарна до значення
- en: Film temperature
  ru: Температура масляного слоя
  uk: Температура шару оливи
- en: If it is known. Otherwise a heat balance finds it, from the housing’s cooling surface or the oil’s inlet temperature.
  ru: Если известна. Иначе её даёт тепловой баланс по поверхности охлаждения корпуса или температуре масла на входе.
  uk: Якщо відома. Інакше її дає тепловий баланс за поверхнею охолодження корпусу або температурою оливи на вході.
- en: The film settles at the temperature at which cooling carries off the heat of friction
  ru: Устанавливается такая температура слоя, при которой охлаждение отводит всё тепло трения
  uk: Установлюється така температура шару, за якої охолодження відводить усе тепло тертя
- en: 'No heat balance exists up to 200 °C: the bearing makes more heat than it loses.'
  ru: 'Тепловой баланс до 200 °C не достигается: подшипник выделяет больше тепла, чем отдаёт.'
  uk: 'Тепловий баланс до 200 °C не досягається: підшипник виділяє більше тепла, ніж віддає.'
- en: An oil flow cools the bearing only with its inlet temperature. Add oil_inlet_temperature, or leave oil_flow empty.
  ru: Расход масла учитывается в охлаждении только вместе с температурой на входе. Добавьте oil_inlet_temperature или оставьте oil_flow пустым.
  uk: Витрата оливи враховується в охолодженні лише разом із температурою на вході. Додайте oil_inlet_temperature або залиште oil_flow порожнім.
- en: The oil flow of a bearing longer than its diameter cannot be calculated. Type oil_flow, or cool by housing_surface alone.
  ru: Расход масла для подшипника длиннее диаметра вычислить нельзя. Задайте oil_flow или учитывайте охлаждение только через housing_surface.
  uk: Витрату оливи для підшипника, довшого за діаметр, обчислити не можна. Задайте oil_flow або враховуйте охолодження лише через housing_surface.
- en: Film temperature, at the greatest clearance
  ru: Температура масляного слоя, при наибольшем зазоре
  uk: Температура шару оливи, за найбільшого зазору
- en: The typed value serves the greatest clearance too
  ru: Заданное значение принято и при наибольшем зазоре
  uk: Задане значення прийнято й за найбільшого зазору
- en: At the greatest clearance, cooling carries off the heat of friction at the temperature
  ru: Температура, при которой охлаждение отводит всё тепло трения при наибольшем зазоре
  uk: Температура, за якої охолодження відводить усе тепло тертя за найбільшого зазору
- en: Viscosity in the film
  ru: Динамическая вязкость в слое
  uk: Динамічна в’язкість у шарі
- en: Dynamic, if it is known. There is then no heat balance. Otherwise give the oil, with film_temperature, housing_surface or oil_inlet_temperature.
  ru: Динамическая, если известна. Тогда тепловой баланс не составляется. Иначе задайте масло вместе с film_temperature, housing_surface или oil_inlet_temperature.
  uk: Динамічна, якщо відома. Тоді тепловий баланс не складається. Інакше задайте оливу разом із film_temperature, housing_surface або oil_inlet_temperature.
- en: The dynamic viscosity in the film is
  ru: Динамическая вязкость масла в слое
  uk: Динамічна в’язкість оливи в шарі
- en: Viscosity in the film, at the greatest clearance
  ru: Динамическая вязкость в слое, при наибольшем зазоре
  uk: Динамічна в’язкість у шарі, за найбільшого зазору
- en: Oil flow
  ru: Расход масла
  uk: Витрата оливи
- en: Through the bearing, with the inlet temperature. If left empty, what the film itself drives out at its ends.
  ru: Через подшипник, вместе с температурой на входе. Если не задан — то, что слой сам вытесняет через торцы.
  uk: Крізь підшипник, разом із температурою на вході. Якщо не задано — те, що шар сам витісняє через торці.
- en: At its ends the film drives out the flow
  ru: Через торцы слой вытесняет масло с расходом
  uk: Через торці шар витісняє оливу з витратою
- en: The formula for the flow does not hold for a bearing longer than its diameter.
  ru: Формула расхода неприменима к подшипнику длиннее диаметра.
  uk: Формула витрати непридатна для підшипника, довшого за діаметр.
- en: Oil flow, at the greatest clearance
  ru: Расход масла, при наибольшем зазоре
  uk: Витрата оливи, за найбільшого зазору
- en: Thinnest film
  ru: Расчётная толщина масляного слоя
  uk: Розрахункова товщина шару оливи
- en: Of both clearances, the thinner film counts
  ru: Из двух зазоров в расчёт идёт тот, при котором слой тоньше
  uk: Із двох зазорів у розрахунок іде той, за якого шар тонший
- en: The eccentricity ratio is above 0.999, where the fit ends, so no film can be counted on.
  ru: Относительный эксцентриситет больше 0,999, где аппроксимация уже неприменима, поэтому рассчитывать на масляный слой нельзя.
  uk: Відносний ексцентриситет більший за 0,999, де апроксимація вже непридатна, тому розраховувати на шар оливи не можна.
- en: There is one clearance, so the film that counts is
  ru: Зазор задан один, поэтому расчётная толщина слоя
  uk: Зазор задано один, тому розрахункова товщина шару
- en: Highest film temperature
  ru: Наибольшая температура масляного слоя
  uk: Найвища температура шару оливи
- en: Of both clearances, the hotter film counts
  ru: Из двух зазоров в расчёт идёт тот, при котором слой горячее
  uk: Із двох зазорів у розрахунок іде той, за якого шар гарячіший
- en: There is one clearance, so the temperature that counts is
  ru: Зазор задан один, поэтому расчётная температура слоя
  uk: Зазор задано один, тому розрахункова температура шару
- en: Reynolds number over the critical one
  ru: Отношение числа Рейнольдса к критическому
  uk: Відношення числа Рейнольдса до критичного
- en: Of both clearances, the one nearer to turbulence counts
  ru: Из двух зазоров в расчёт идёт тот, при котором течение ближе к турбулентному
  uk: Із двох зазорів у розрахунок іде той, за якого течія ближча до турбулентної
- en: Required length of the plain bearing
  ru: Требуемая длина подшипника скольжения
  uk: Потрібна довжина підшипника ковзання
- en: The lining bears the pressure from a length of
  ru: Длина, начиная с которой вкладыш выдерживает давление
  uk: Довжина, починаючи з якої вкладиш витримує тиск
- en: the load and the diameter
  ru: нагрузка и диаметр
  uk: навантаження й діаметр
- en: Thickness of the oil film
  ru: Толщина масляного слоя
  uk: Товщина шару оливи
- en: a more viscous or cooler oil, a longer or thicker journal, or another clearance
  ru: более вязкое или более холодное масло, большая длина или диаметр цапфы либо другой зазор
  uk: в’язкіша чи холодніша олива, більша довжина чи діаметр цапфи або інший зазор
- en: Temperature of the oil film
  ru: Нагрев масляного слоя
  uk: Нагрівання шару оливи
- en: a larger cooling surface, a feed of cooled oil, a less viscous oil, or a larger clearance
  ru: большая поверхность охлаждения, подача охлаждённого масла, менее вязкое масло или больший зазор
  uk: більша поверхня охолодження, подача охолодженої оливи, менш в’язка олива або більший зазор
- en: Pressure on the lining
  ru: Давление на вкладыш
  uk: Тиск на вкладиш
- en: a bearing length of at least {required_bearing_length}, or a stronger lining
  ru: длина подшипника не менее {required_bearing_length} или более прочный вкладыш
  uk: довжина підшипника не менше ніж {required_bearing_length} або міцніший вкладиш
- en: Laminar flow in the film
  ru: Ламинарность течения в слое
  uk: Ламінарність течії в шарі
- en: a smaller clearance or a more viscous oil; otherwise a method for turbulent films
  ru: меньший зазор или более вязкое масло; иначе нужен метод для турбулентного слоя
  uk: менший зазор або в’язкіша олива; інакше потрібен метод для турбулентного шару
- en: The bearing, {bearing_length} long, is shorter than an eighth of its diameter, {shaft_diameter}, where the formulas end. Make it longer.
  ru: Длина подшипника ({bearing_length}) меньше одной восьмой диаметра ({shaft_diameter}), где формулы уже неприменимы. Увеличьте длину.
  uk: Довжина підшипника ({bearing_length}) менша за одну восьму діаметра ({shaft_diameter}), де формули вже непридатні. Збільште довжину.
- en: The greatest clearance, {greatest_clearance}, is below the least, {diametral_clearance}. Swap them.
  ru: Наибольший зазор ({greatest_clearance}) меньше наименьшего ({diametral_clearance}). Поменяйте их местами.
  uk: Найбільший зазор ({greatest_clearance}) менший за найменший ({diametral_clearance}). Поміняйте їх місцями.
- en: A clearance of {<clearance>} is over a hundredth of the diameter, {shaft_diameter}, which is beyond this method. Check its unit.
  ru: Зазор {<clearance>} больше одной сотой диаметра ({shaft_diameter}), что выходит за пределы метода. Проверьте единицу измерения.
  uk: Зазор {<clearance>} більший за одну соту діаметра ({shaft_diameter}), що виходить за межі методу. Перевірте одиницю вимірювання.
- en: The bearing is longer than its diameter, where the fits end. The film is then understated, by up to 34 % at twice the diameter, but edge loading grows.
  ru: Подшипник длиннее своего диаметра, где аппроксимации уже неприменимы. Толщина слоя при этом занижена, до 34 % при длине в два диаметра, но растёт кромочное давление.
  uk: Підшипник довший за свій діаметр, де апроксимації вже непридатні. Товщину шару при цьому занижено, до 34 % за довжини у два діаметри, але зростає кромковий тиск.
- en: The bearing is shorter than a quarter of its diameter, where the fits are less certain.
  ru: Подшипник короче четверти своего диаметра, где аппроксимации менее надёжны.
  uk: Підшипник коротший за чверть свого діаметра, де апроксимації менш надійні.
- en: The eccentricity ratio is {eccentricity_ratio<loose>}<at>. Above 0.95 the film depends on form errors and deformation, which are not allowed for.
  ru: Относительный эксцентриситет равен {eccentricity_ratio<loose>}<at>. Выше 0,95 слой зависит от погрешностей формы и деформаций, которые не учтены.
  uk: Відносний ексцентриситет дорівнює {eccentricity_ratio<loose>}<at>. Вище за 0,95 шар залежить від похибок форми й деформацій, яких не враховано.
- en: The default of 5 MPa is for white metal, and comes from one program that follows DIN 31652. Confirm it for your lining.
  ru: Значение по умолчанию 5 МПа относится к баббиту и взято из одной программы, следующей DIN 31652. Уточните его для своего вкладыша.
  uk: Значення за замовчуванням 5 МПа стосується бабіту й узяте з однієї програми, що дотримується DIN 31652. Уточніть його для свого вкладиша.
- en: The default of 90 °C comes from one program that follows DIN 31652; Trumpler allows 121 °C. Confirm it for your oil and lining.
  ru: Значение по умолчанию 90 °C взято из одной программы, следующей DIN 31652; Трамплер допускает 121 °C. Уточните его для своего масла и вкладыша.
  uk: Значення за замовчуванням 90 °C узято з однієї програми, що дотримується DIN 31652; Трамплер допускає 121 °C. Уточніть його для своєї оливи та вкладиша.
- en: A journal on its oil film; the clearance is drawn far too large
  ru: Цапфа на масляном слое; зазор сильно преувеличен
  uk: Цапфа на шарі оливи; зазор сильно перебільшено
- en: Tilt of the journal in its bearing
  ru: Перекос цапфы в подшипнике
  uk: Перекіс цапфи в підшипнику
- en: Approach of the journal to the bearing’s edge by its tilt
  ru: Сближение цапфы с кромкой подшипника из-за перекоса
  uk: Зближення цапфи з кромкою підшипника через перекіс
- en: The shaft’s slope brings the journal {edge_approach} nearer to the bearing’s edge, which is more than the film of {least_film_thickness}. The film holds only if the bearing aligns itself; else shorten the bearing or stiffen the shaft.
  ru: Наклон вала приближает цапфу к кромке на {edge_approach} при толщине слоя {least_film_thickness}. Нужен самоустанавливающийся или более короткий подшипник либо более жёсткий вал.
  uk: Нахил вала наближає цапфу до кромки підшипника на {edge_approach}, що більше за товщину масляного шару {least_film_thickness}. Шар збережеться, лише якщо підшипник самовстановлюваний; інакше вкоротіть підшипник або зробіть вал жорсткішим.
