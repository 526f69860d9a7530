# Translations of whole-shaft.yaml, matched by the English text. They are model-written.
- en: The whole shaft
  ru: Вал в целом
  uk: Вал у цілому
- en: Forces, reactions, moments, deflections and the critical speed of a stepped shaft on two supports. The other chosen methods run at its sections and bearings.
  ru: Силы, реакции, моменты, прогибы и критическая частота ступенчатого вала на двух опорах. Остальные выбранные методы выполняются в его сечениях и опорах.
  uk: Сили, реакції, моменти, прогини та критична частота ступінчастого вала на двох опорах. Решта вибраних методів виконується в його перерізах і опорах.
- en: The shaft is solid and round, and turns on two rigid supports under loads that stand still, so bending is fully reversed.
  ru: Вал сплошной, круглый и вращается на двух жёстких опорах под неподвижными нагрузками, поэтому цикл изгиба симметричный.
  uk: Вал суцільний, круглий і обертається на двох жорстких опорах під нерухомими навантаженнями, тому цикл згину симетричний.
- en: $x$ runs from the left end; $x$, $y$, $z$ are right-handed; an angle runs from +$y$ towards +$z$. Forces and torques are those on the shaft.
  ru: Ось $x$ идёт от левого торца; система $x$, $y$, $z$ правая; угол отсчитывается от +$y$ к +$z$. Силы и моменты приложены к валу.
  uk: Вісь $x$ іде від лівого торця; система $x$, $y$, $z$ права; кут відлічується від +$y$ до +$z$. Сили й моменти прикладені до вала.
- en: Deflection is by elementary beam theory, without shear or the stiffening by hubs. Masses count for the critical speed only, not as weights.
  ru: Прогибы найдены по технической теории изгиба, без сдвига и жёсткости ступиц. Массы учтены только в критической частоте, но не как веса.
  uk: Прогини знайдено за технічною теорією згину, без зсуву та жорсткості маточин. Маси враховано лише в критичній частоті, але не як ваги.
- en: "Rigid supports overstate the critical speed: real bearings and housings lower it."
  ru: "Жёсткие опоры завышают критическую частоту: податливость подшипников и корпуса её снижает."
  uk: "Жорсткі опори завищують критичну частоту: податливість підшипників і корпусу її знижує."
- en: the steps, overhangs and masses; rigid supports
  ru: ступени, консоли и массы; опоры жёсткие
  uk: ступені, консолі й маси; опори жорсткі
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
- en: “{row}” is at {support_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
  ru: Координата опоры «{row}» ({support_position}) лежит вне вала, который идёт от 0 до {shaft_length}. Исправьте координату или ступени.
  uk: Координата опори «{row}» ({support_position}) лежить поза валом, що йде від 0 до {shaft_length}. Виправте координату або ступені.
- en: “{row}” is at {load_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
  ru: Координата нагрузки «{row}» ({load_position}) лежит вне вала, который идёт от 0 до {shaft_length}. Исправьте координату или ступени.
  uk: Координата навантаження «{row}» ({load_position}) лежить поза валом, що йде від 0 до {shaft_length}. Виправте координату або ступені.
- en: “{row}” is at {section_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
  ru: Координата сечения «{row}» ({section_position}) лежит вне вала, который идёт от 0 до {shaft_length}. Исправьте координату или ступени.
  uk: Координата перерізу «{row}» ({section_position}) лежить поза валом, що йде від 0 до {shaft_length}. Виправте координату або ступені.
- en: The shaft must have exactly two supports. Add or remove a row.
  ru: У вала должно быть ровно две опоры. Добавьте или удалите строку.
  uk: Вал повинен мати рівно дві опори. Додайте або видаліть рядок.
- en: Both supports are at one place. Correct their positions.
  ru: Обе опоры находятся в одном месте. Исправьте их координаты.
  uk: Обидві опори розташовані в одному місці. Виправте їхні координати.
- en: “{row}” needs a torque or a power. Type one of them, or 0 if it carries none.
  ru: Для «{row}» нужен момент или мощность. Задайте одно из двух или 0, если момент не передаётся.
  uk: Для «{row}» потрібен момент або потужність. Задайте одне з двох або 0, якщо момент не передається.
- en: “{row}” has both a torque and a power. Keep one of them.
  ru: Для «{row}» заданы и момент, и мощность. Оставьте одно из двух.
  uk: Для «{row}» задано і момент, і потужність. Залиште одне з двох.
- en: "The torques do not balance: their sum is over 1 % of the largest. Check their signs, and that each part that drives or is driven has its row."
  ru: "Моменты не уравновешены: их сумма больше 1 % наибольшего. Проверьте знаки и то, что есть строка для каждой ведущей и ведомой детали."
  uk: "Моменти не врівноважені: їхня сума більша за 1 % найбільшого. Перевірте знаки і те, що є рядок для кожної ведучої та веденої деталі."
- en: An axial force needs exactly one locating support. Make one locating and the other floating.
  ru: При осевой силе нужна ровно одна фиксирующая опора. Сделайте одну фиксирующей, а другую плавающей.
  uk: За осьової сили потрібна рівно одна фіксувальна опора. Зробіть одну фіксувальною, а іншу плаваючою.
- en: “{row}” is a shoulder, but the diameter does not change at {section_position}. Correct its position or its notch.
  ru: «{row}» — галтель, но на координате {section_position} диаметр не меняется. Исправьте координату или вид концентратора.
  uk: «{row}» — галтель, але на координаті {section_position} діаметр не змінюється. Виправте координату або вид концентратора.
- en: The groove “{row}” leaves no diameter. Its depth is measured on the radius; correct it.
  ru: Проточка «{row}» не оставляет сечения. Глубина задаётся по радиусу; исправьте её.
  uk: Проточка «{row}» не залишає перерізу. Глибину задають за радіусом; виправте її.
- en: The nominal stress is greatest at {most_stressed_position} from the left end, {greatest_nominal_stress}, and no listed section comes within 5 % of it. Fatigue was not checked there; add a section.
  ru: Номинальное напряжение наибольшее в {most_stressed_position} от левого конца ({greatest_nominal_stress}), и ни одно из заданных сечений не подходит к нему ближе 5 %. Усталость там не проверена; добавьте сечение.
  uk: Номінальне напруження найбільше за {most_stressed_position} від лівого кінця ({greatest_nominal_stress}), і жоден із заданих перерізів не наближається до нього на 5 %. Втому там не перевірено; додайте переріз.
- en: The plain bearing “{row}” takes an axial force of {support_force_x}. Its thrust face is not assessed.
  ru: Подшипник скольжения «{row}» воспринимает осевую силу {support_force_x}. Его упорная поверхность не проверяется.
  uk: Підшипник ковзання «{row}» сприймає осьову силу {support_force_x}. Його упорна поверхня не перевіряється.
- en: The bearing “{row}” enters the system’s reliability with {journal_reliability}.
  ru: Подшипник «{row}» входит в надёжность системы со значением {journal_reliability}.
  uk: Підшипник «{row}» входить у надійність системи зі значенням {journal_reliability}.
- en: The product {shaft_system_reliability} is a lower bound for these parts alone, as they share one load. It says nothing of rolling bearings, or of sections that are not listed.
  ru: Произведение {shaft_system_reliability} — нижняя оценка только для этих элементов, так как нагрузка у них общая. Оно не учитывает подшипники качения и незаданные сечения.
  uk: Добуток {shaft_system_reliability} — нижня оцінка лише для цих елементів, бо навантаження в них спільне. Він не враховує підшипників кочення й незаданих перерізів.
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
