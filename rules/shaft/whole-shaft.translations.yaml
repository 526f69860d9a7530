# Translations of whole-shaft.yaml, matched by the English text. They are model-written.
- en: The whole shaft
  ru: Вал в целом
  uk: Вал у цілому
- en: Forces, reactions, moments, deflections and the critical speed of a stepped shaft on two or more supports. The other chosen methods run at its sections, joints and bearings.
  ru: Силы, реакции, моменты, прогибы и критическая частота ступенчатого вала на двух и более опорах. Остальные выбранные методы применяются в его сечениях, соединениях и подшипниках.
  uk: Сили, реакції, моменти, прогини і критична частота ступінчастого вала на двох і більше опорах. Інші вибрані методи застосовуються в його перерізах, з’єднаннях і підшипниках.
- en: Use it for a straight round shaft, solid or hollow, that turns under loads that stand still, so that bending is fully reversed. It is not for a crankshaft or for unbalance.
  ru: Метод подходит для прямого круглого вала, сплошного или полого, который вращается под неподвижными нагрузками, так что цикл изгиба симметричный. Для коленчатого вала и для дисбаланса он не предназначен.
  uk: Метод придатний для прямого круглого вала, суцільного або порожнистого, що обертається під нерухомими навантаженнями, тож цикл згину симетричний. Для колінчастого вала і для дисбалансу він не призначений.
- en: $x$ runs from the left end; $x$, $y$, $z$ are right-handed; an angle runs from +$y$ towards +$z$. Forces and torques are those on the shaft.
  ru: Ось $x$ идёт от левого торца; система $x$, $y$, $z$ правая; угол отсчитывается от +$y$ к +$z$. Силы и моменты приложены к валу.
  uk: Вісь $x$ іде від лівого торця; система $x$, $y$, $z$ права; кут відлічується від +$y$ до +$z$. Сили й моменти прикладені до вала.
- en: Deflection is by elementary beam theory, without shear or the stiffening by hubs. A support takes no moment. Masses weigh only where gravity is chosen.
  ru: Прогиб найден по элементарной теории балок, без учёта сдвига и жёсткости ступиц. Опора не воспринимает момента. Вес учитывается, только если выбрано направление силы тяжести.
  uk: Прогин знайдено за елементарною теорією балок, без урахування зсуву і жорсткості маточин. Опора не сприймає моменту. Вага враховується, лише якщо вибрано напрямок сили тяжіння.
- en: "A support with no stiffness given is rigid. That overstates the critical speed: real bearings and housings lower it."
  ru: "Опора, жёсткость которой не задана, считается жёсткой. Это завышает критическую частоту: реальные подшипники и корпуса её снижают."
  uk: "Опора, жорсткість якої не задано, вважається жорсткою. Це завищує критичну частоту: реальні підшипники й корпуси її знижують."
- en: the steps, bores, overhangs, masses and the supports’ stiffness
  ru: ступени, отверстия, консоли, массы и жёсткость опор
  uk: ступені, отвори, консолі, маси і жорсткість опор
- en: Forces of the parts
  ru: Силы от деталей
  uk: Сили від деталей
- en: What the parts put on the shaft
  ru: Нагрузки на вал от деталей
  uk: Навантаження на вал від деталей
- en: Reactions
  ru: Реакции опор
  uk: Реакції опор
- en: The free body, with forces as they act. A double arrow is a torque, by the right-hand rule
  ru: Расчётная схема с действующими силами. Двойная стрелка — крутящий момент по правилу правой руки
  uk: Розрахункова схема із силами, що діють. Подвійна стрілка — крутний момент за правилом правої руки
- en: Reactions of the supports
  ru: Реакции в опорах
  uk: Реакції в опорах
- en: Moments, torque and deflection
  ru: Изгибающие и крутящий моменты, прогиб
  uk: Згинальні та крутний моменти, прогин
- en: The moments follow from the forces, and the slopes and deflections by integrating $M$/$EI$ along the shaft.
  ru: Моменты следуют из сил, а углы поворота и прогибы получены интегрированием $M$/$EI$ вдоль вала.
  uk: Моменти випливають із сил, а кути повороту і прогини отримано інтегруванням $M$/$EI$ уздовж вала.
- en: Slopes at the supports
  ru: Углы поворота в опорах
  uk: Кути повороту в опорах
- en: Deflections and slopes at the loads
  ru: Прогибы и углы поворота под нагрузками
  uk: Прогини і кути повороту під навантаженнями
- en: The most stressed place
  ru: Наиболее напряжённое место
  uk: Найбільш напружене місце
- en: Critical speed
  ru: Критическая частота вращения
  uk: Критична частота обертання
- en: Loads at the sections and journals
  ru: Нагрузки в сечениях и на цапфах
  uk: Навантаження в перерізах і на цапфах
- en: The sections
  ru: Сечения
  uk: Перерізи
- en: The journals
  ru: Цапфы
  uk: Цапфи
- en: Reliability of the machine
  ru: Вероятность безотказной работы машины
  uk: Ймовірність безвідмовної роботи машини
- en: Yielding anywhere along the shaft
  ru: Текучесть в любом месте вала
  uk: Текучість у будь-якому місці вала
- en: a thicker shaft at {weakest_position} from the left end, a stronger steel or a lower peak load
  ru: больший диаметр вала в {weakest_position} от левого конца, более прочная сталь или меньшая пиковая нагрузка
  uk: більший діаметр вала за {weakest_position} від лівого кінця, міцніша сталь або менше пікове навантаження
- en: Slope at the supports
  ru: Угол поворота в опорах
  uk: Кут повороту в опорах
- en: all diameters multiplied by at least {support_slope_scale}, or a shorter span or overhang
  ru: увеличение всех диаметров не менее чем в {support_slope_scale} раза либо укорочение пролёта или консоли
  uk: збільшення всіх діаметрів щонайменше у {support_slope_scale} раза або вкорочення прогону чи консолі
- en: a stiffer shaft or stiffer supports, or a shorter span or overhang
  ru: более жёсткий вал или опоры либо меньший пролёт или консоль
  uk: жорсткіший вал чи опори або менший проліт чи консоль
- en: Deflection at the loads
  ru: Прогиб под нагрузками
  uk: Прогин під навантаженнями
- en: all diameters multiplied by at least {load_deflection_scale}, or a shorter span or overhang
  ru: увеличение всех диаметров не менее чем в {load_deflection_scale} раза либо укорочение пролёта или консоли
  uk: збільшення всіх діаметрів щонайменше у {load_deflection_scale} раза або вкорочення прогону чи консолі
- en: Slope at the loads
  ru: Угол поворота под нагрузками
  uk: Кут повороту під навантаженнями
- en: all diameters multiplied by at least {load_slope_scale}, or a shorter span or overhang
  ru: увеличение всех диаметров не менее чем в {load_slope_scale} раза либо укорочение пролёта или консоли
  uk: збільшення всіх діаметрів щонайменше у {load_slope_scale} раза або вкорочення прогону чи консолі
- en: Margin to the critical speed
  ru: Отстройка от критической частоты
  uk: Запас до критичної частоти
- en: a speed of at most {allowable_speed}, or a stiffer shaft with lighter parts
  ru: частота вращения не выше {allowable_speed} либо более жёсткий вал с более лёгкими деталями
  uk: частота обертання не вище за {allowable_speed} або жорсткіший вал із легшими деталями
- en: Weights that are left out
  ru: Неучтённый вес
  uk: Неврахована вага
- en: "a choice of gravity: horizontal, left-end-down or right-end-down to count the weights, or none to leave them out"
  ru: "выбор направления силы тяжести gravity: horizontal, left-end-down или right-end-down, чтобы учесть вес, либо none, чтобы его не учитывать"
  uk: "вибір напрямку сили тяжіння gravity: horizontal, left-end-down або right-end-down, щоб урахувати вагу, або none, щоб її не враховувати"
- en: Reliability of the whole machine
  ru: Надёжность машины в целом
  uk: Надійність машини в цілому
- en: a stronger part in place of the one that ranks first by its share of the probability of failure, or a shorter service time
  ru: более прочный элемент вместо того, чья доля в вероятности отказа наибольшая, или меньший срок службы
  uk: міцніший елемент замість того, чия частка в імовірності відмови найбільша, або менший строк служби
- en: “{row}” is at {<row>_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
  ru: Координата нагрузки «{row}» ({<row>_position}) лежит вне вала, который идёт от 0 до {shaft_length}. Исправьте координату или ступени.
  uk: Координата навантаження «{row}» ({<row>_position}) лежить поза валом, що йде від 0 до {shaft_length}. Виправте координату або ступені.
- en: The bore of “{row}”, {segment_bore}, leaves no wall in a diameter of {segment_diameter}. Correct one of them.
  ru: Отверстие участка «{row}» ({segment_bore}) не оставляет стенки при диаметре {segment_diameter}. Исправьте одно из значений.
  uk: Отвір ділянки «{row}» ({segment_bore}) не залишає стінки за діаметра {segment_diameter}. Виправте одне зі значень.
- en: The shaft needs at least two supports. Add a row.
  ru: Валу нужны по меньшей мере две опоры. Добавьте строку.
  uk: Валу потрібні щонайменше дві опори. Додайте рядок.
- en: “{row}” and another support are at one place. Correct their positions.
  ru: «{row}» и другая опора стоят в одном месте. Исправьте их координаты.
  uk: «{row}» та інша опора стоять в одному місці. Виправте їхні координати.
- en: “{row}” is locating, but an opposed pair already holds the shaft both ways. Make it floating, or give up the pair.
  ru: Опора «{row}» фиксирующая, но пара подшипников уже держит вал в обе стороны. Сделайте её плавающей или откажитесь от пары.
  uk: Опора «{row}» фіксувальна, але пара підшипників уже тримає вал в обидва боки. Зробіть її плаваючою або відмовтеся від пари.
- en: An opposed pair is one support that stops-left and one that stops-right. Correct the role of “{row}”, or that of its mate.
  ru: Пару образуют одна опора stops-left и одна опора stops-right. Исправьте роль опоры «{row}» или парной ей.
  uk: Пару утворюють одна опора stops-left і одна опора stops-right. Виправте роль опори «{row}» або парної їй.
- en: “{row}” takes an axial force one way only, so its role must be stops-left or stops-right. Enter a matched set that locates the shaft as ball or roller, with all its factors.
  ru: Подшипник «{row}» воспринимает осевую силу только в одну сторону, поэтому его роль — stops-left или stops-right. Сдвоенный комплект, фиксирующий вал, задайте как ball или roller со всеми коэффициентами.
  uk: Підшипник «{row}» сприймає осьову силу лише в один бік, тому його роль — stops-left або stops-right. Здвоєний комплект, що фіксує вал, задайте як ball або roller з усіма коефіцієнтами.
- en: The offset of “{row}” has a direction only in an opposed pair. Give it the role stops-left or stops-right, or remove the offset.
  ru: Смещение центра давления опоры «{row}» имеет направление только в паре. Задайте роль stops-left или stops-right либо уберите смещение.
  uk: Зміщення центра тиску опори «{row}» має напрямок лише в парі. Задайте роль stops-left або stops-right чи приберіть зміщення.
- en: The pressure centre of “{row}” is at {support_reaction_position}, off the shaft. Correct its offset or its role.
  ru: Центр давления опоры «{row}» лежит в точке {support_reaction_position}, вне вала. Исправьте смещение или роль.
  uk: Центр тиску опори «{row}» лежить у точці {support_reaction_position}, поза валом. Виправте зміщення або роль.
- en: The pressure centre of “{row}”, at {support_reaction_position}, meets or crosses that of another support. Correct the offsets or the roles.
  ru: Центр давления опоры «{row}» ({support_reaction_position}) совпадает с центром другой опоры или заходит за него. Исправьте смещения или роли.
  uk: Центр тиску опори «{row}» ({support_reaction_position}) збігається з центром іншої опори або заходить за нього. Виправте зміщення або ролі.
- en: An axial force needs exactly one locating support, or an opposed pair. Make one locating and the others floating.
  ru: При осевой силе нужна ровно одна фиксирующая опора или пара подшипников. Сделайте одну опору фиксирующей, а остальные плавающими.
  uk: За осьової сили потрібна рівно одна фіксувальна опора або пара підшипників. Зробіть одну опору фіксувальною, а решту плаваючими.
- en: “{row}” needs a torque or a power, since only one part may take the balance. Type one of them, or 0 if it carries none.
  ru: "Для «{row}» нужен момент или мощность: уравновешивать остальные может только одна деталь. Задайте одно из значений или 0, если момента нет."
  uk: "Для «{row}» потрібен момент або потужність: врівноважувати решту може лише одна деталь. Задайте одне зі значень або 0, якщо моменту немає."
- en: “{row}” has both a torque and a power. Keep one of them.
  ru: Для «{row}» заданы и момент, и мощность. Оставьте одно из двух.
  uk: Для «{row}» задано і момент, і потужність. Залиште одне з двох.
- en: "The torques do not balance: their sum is over 1 % of the largest. Check their signs, and that each part that drives or is driven has its row."
  ru: "Моменты не уравновешены: их сумма больше 1 % наибольшего. Проверьте знаки и то, что есть строка для каждой ведущей и ведомой детали."
  uk: "Моменти не врівноважені: їхня сума більша за 1 % найбільшого. Перевірте знаки і те, що є рядок для кожної ведучої та веденої деталі."
- en: At “{row}” the wheel would drive the worm, which is not covered. Power must leave a shaft at a worm, and enter it at a worm wheel. Check the sign, and rotation_sense.
  ru: В «{row}» колесо вращало бы червяк, а этот случай не охвачен. Мощность должна уходить с вала через червяк и приходить на вал через червячное колесо. Проверьте знак и rotation_sense.
  uk: У «{row}» колесо обертало б черв’як, а цей випадок не охоплено. Потужність має йти з вала через черв’як і надходити на вал через черв’ячне колесо. Перевірте знак і rotation_sense.
- en: “{row}” is a shoulder, but the diameter does not change at {section_position}. Correct its position or its notch.
  ru: «{row}» — галтель, но на координате {section_position} диаметр не меняется. Исправьте координату или вид концентратора.
  uk: «{row}» — галтель, але на координаті {section_position} діаметр не змінюється. Виправте координату або вид концентратора.
- en: The groove “{row}” leaves no diameter. Its depth is measured on the radius; correct it.
  ru: Проточка «{row}» не оставляет сечения. Глубина задаётся по радиусу; исправьте её.
  uk: Проточка «{row}» не залишає перерізу. Глибину задають за радіусом; виправте її.
- en: The groove “{row}” cuts through to the bore of {section_bore}. Correct its depth or the bore.
  ru: Канавка «{row}» прорезает стенку до отверстия {section_bore}. Исправьте её глубину или отверстие.
  uk: Канавка «{row}» прорізає стінку до отвору {section_bore}. Виправте її глибину або отвір.
- en: The nominal stress is greatest at {most_stressed_position} from the left end, {greatest_nominal_stress}, and no listed section comes within 5 % of it. Fatigue was not checked there; add a section.
  ru: Номинальное напряжение наибольшее в {most_stressed_position} от левого конца ({greatest_nominal_stress}), и ни одно из заданных сечений не подходит к нему ближе 5 %. Усталость там не проверена; добавьте сечение.
  uk: Номінальне напруження найбільше за {most_stressed_position} від лівого кінця ({greatest_nominal_stress}), і жоден із заданих перерізів не наближається до нього на 5 %. Втому там не перевірено; додайте переріз.
- en: The plain bearing “{row}” takes an axial force of {support_force_x}. Its thrust face is not assessed.
  ru: Подшипник скольжения «{row}» воспринимает осевую силу {support_force_x}. Его упорная поверхность не проверяется.
  uk: Підшипник ковзання «{row}» сприймає осьову силу {support_force_x}. Його упорна поверхня не перевіряється.
- en: No weight is counted, although the shaft and its parts weigh {neglected_weight}, over 5 % of the radial reactions. Choose gravity; “none” leaves the weights out on purpose.
  ru: Вес не учтён, хотя вал и его детали весят {neglected_weight}, то есть более 5 % суммы радиальных реакций. Выберите gravity; значение none исключает вес намеренно.
  uk: Вагу не враховано, хоча вал і його деталі важать {neglected_weight}, тобто понад 5 % суми радіальних реакцій. Виберіть gravity; значення none вилучає вагу навмисно.
- en: “{row}” has no offset of its pressure centre, so its reaction acts at its position. Take the offset from the catalogue.
  ru: У «{row}» не задано смещение центра давления, поэтому реакция приложена в координате опоры. Возьмите смещение из каталога.
  uk: У «{row}» не задано зміщення центра тиску, тому реакцію прикладено в координаті опори. Візьміть зміщення з каталогу.
- en: The typed axial force of “{row}” acts on the axis. If it acts at the rim, its couple must be typed too.
  ru: Заданная осевая сила «{row}» приложена на оси. Если она действует на ободе, нужно задать и её пару сил.
  uk: Задану осьову силу «{row}» прикладено на осі. Якщо вона діє на ободі, треба задати і її пару сил.
- en: “{row}” takes the balance of the nominal torques, {load_torque}.
  ru: "«{row}» уравновешивает остальные номинальные моменты: {load_torque}."
  uk: "«{row}» врівноважує решту номінальних моментів: {load_torque}."
- en: “{row}” has no torque or power, and the other parts leave it no balance, so it carries none. Type 0 if that is meant.
  ru: У «{row}» не заданы ни момент, ни мощность, а остальные детали уже уравновешены, поэтому момента нет. Если так и задумано, задайте 0.
  uk: У «{row}» не задано ні моменту, ні потужності, а решта деталей уже зрівноважені, тому моменту немає. Якщо так і задумано, задайте 0.
- en: The teeth of “{row}” are not assessed; only their forces on the shaft are.
  ru: Зубья «{row}» не оцениваются; учтены только их силы на вал.
  uk: Зубці «{row}» не оцінюються; враховано лише їхні сили на вал.
- en: The machine’s reliability, {machine_reliability}, is a lower bound for the parts that entered, as they share one load. It says nothing of teeth, joints, oil films, or any section or bearing that is not ranked here.
  ru: Вероятность безотказной работы машины ({machine_reliability}) — нижняя оценка для вошедших в расчёт элементов, так как нагрузка у них общая. Она ничего не говорит о зубьях, соединениях, масляных слоях и о сечениях и подшипниках, которых нет в этом перечне.
  uk: Ймовірність безвідмовної роботи машини ({machine_reliability}) — нижня оцінка для елементів, що ввійшли до розрахунку, бо навантаження в них спільне. Вона нічого не каже про зубці, з’єднання, масляні шари та про перерізи й підшипники, яких немає в цьому переліку.
- en: Bending moments, torque and deflection along the shaft, each with its largest value
  ru: Эпюры изгибающих и крутящего моментов и прогибов с наибольшими значениями
  uk: Епюри згинальних і крутного моментів та прогинів із найбільшими значеннями
- en: Bending moment in the plane $x$$y$
  ru: Изгибающий момент в плоскости $x$$y$
  uk: Згинальний момент у площині $x$$y$
- en: Bending moment in the plane $x$$z$
  ru: Изгибающий момент в плоскости $x$$z$
  uk: Згинальний момент у площині $x$$z$
- en: Resultant bending moment
  ru: Суммарный изгибающий момент
  uk: Сумарний згинальний момент
- en: Torque
  ru: Крутящий момент
  uk: Крутний момент
- en: Resultant deflection
  ru: Суммарный прогиб
  uk: Сумарний прогин
- en: The shape of the first mode
  ru: Первая форма колебаний
  uk: Перша форма коливань
- en: Supports
  ru: Опоры
  uk: Опори
- en: "At each end, step, support, load and section, and where its own weight gives the moment a crest, the shaft has the equivalent stress $σ_e$, with $σ_e^2$ = ($M$/$W$ + |$N$|/$A$)² + 0.75·($T$/$W$)²."
  ru: "На каждом торце, уступе, опоре, под каждой нагрузкой, в каждом сечении и там, где собственный вес даёт максимум момента, найдено эквивалентное напряжение $σ_e$: $σ_e^2$ = ($M$/$W$ + |$N$|/$A$)² + 0,75·($T$/$W$)²."
  uk: "На кожному торці, уступі, опорі, під кожним навантаженням, у кожному перерізі й там, де власна вага дає максимум моменту, знайдено еквівалентне напруження $σ_e$: $σ_e^2$ = ($M$/$W$ + |$N$|/$A$)² + 0,75·($T$/$W$)²."
- en: "By Rayleigh’s quotient: the shaft is loaded in proportion to its masses and a trial shape, and its deflection is the next shape, until that settles."
  ru: "По формуле Рэлея: вал нагружается пропорционально его массам и пробной форме, а его прогиб даёт следующую форму, пока она не установится."
  uk: "За формулою Релея: вал навантажують пропорційно його масам і пробній формі, а його прогин дає наступну форму, доки вона не встановиться."
- en: "Damage at this level of the duty"
  ru: "Повреждение на этом уровне режима"
  uk: "Пошкодження на цьому рівні режиму"
- en: "What each section adds to the probability of failure"
  ru: "Вклад каждого сечения в вероятность отказа"
  uk: "Внесок кожного перерізу в імовірність відмови"
- en: "What each rolling bearing adds to the probability of failure"
  ru: "Вклад каждого подшипника качения в вероятность отказа"
  uk: "Внесок кожного підшипника кочення в імовірність відмови"
- en: "What each plain bearing adds to the probability of failure"
  ru: "Вклад каждого подшипника скольжения в вероятность отказа"
  uk: "Внесок кожного підшипника ковзання в імовірність відмови"
- en: Axial forces in the opposed pair
  ru: Осевые силы в паре встречно установленных подшипников
  uk: Осьові сили в парі зустрічно встановлених підшипників
