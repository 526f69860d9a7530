# Translations of duty.yaml, matched by the English text. They are model-written.
- en: The duty
  ru: Режим нагружения
  uk: Режим навантаження
- en: A whole shaft or a drive at each level of its duty, and the lives and the reliability over all levels. It is chosen by typing its table.
  ru: Расчёт вала или привода на каждой ступени режима нагружения, ресурсы и надёжность за все ступени. Метод выбирается заполнением его таблицы.
  uk: Розрахунок вала або привода на кожному ступені режиму навантаження, ресурси й надійність за всі ступені. Метод обирають заповненням його таблиці.
- en: Use it for levels that follow one another in one life. Cases, in contrast, are alternatives.
  ru: Метод предназначен для ступеней, сменяющих друг друга за один срок службы. Расчётные случаи, напротив, исключают друг друга.
  uk: Метод призначено для ступенів, що змінюють один одного за один строк служби. Розрахункові випадки, навпаки, виключають один одного.
- en: Lives add up by Miner’s rule. Every other check must hold at each level as if that lasted the whole service time, which errs on the safe side.
  ru: Повреждения суммируются по правилу Майнера. Остальные проверки должны выполняться на каждой ступени так, как если бы она длилась весь срок службы; это идёт в запас.
  uk: Пошкодження підсумовують за правилом Майнера. Решта перевірок має виконуватися на кожному ступені так, ніби він триває весь строк служби; це йде в запас.
- en: Levels
  ru: Ступени
  uk: Ступені
- en: Time, speed and load at each level
  ru: Время, частота вращения и нагрузка на каждой ступени
  uk: Час, частота обертання й навантаження на кожному ступені
- en: Lives over the duty
  ru: Ресурсы за весь режим
  uk: Ресурси за весь режим
- en: Reliability of the machine
  ru: Надёжность машины
  uk: Надійність машини
- en: What each rolling bearing adds to the probability of failure
  ru: Вклад каждого подшипника качения в вероятность отказа
  uk: Внесок кожного підшипника кочення в імовірність відмови
- en: the order of the levels, and shocks in passing from one to another
  ru: очерёдность ступеней и удары при переходе между ними
  uk: черговість ступенів і удари під час переходу між ними
- en: Part of the running time at the level
  ru: Часть времени работы на ступени
  uk: Частина часу роботи на ступені
- en: Factor on the torques at the level
  ru: Коэффициент моментов на ступени
  uk: Коефіцієнт моментів на ступені
- en: Reversed bending factor of teeth in a duty with both senses
  ru: Коэффициент двустороннего изгиба зубьев при реверсивной работе
  uk: Коефіцієнт двобічного згину зубців за реверсивної роботи
- en: Torque ratio of the duty
  ru: Коэффициент асимметрии момента за режим
  uk: Коефіцієнт асиметрії моменту за режим
- en: Part of the running time at this level
  ru: Часть времени работы на этой ступени
  uk: Частина часу роботи на цьому ступені
- en: Damage of the bearing in an hour of the duty, at this level
  ru: Повреждение подшипника за час режима на этой ступени
  uk: Пошкодження підшипника за годину режиму на цьому ступені
- en: Turns required of the bearing at this level
  ru: Требуемое число оборотов подшипника на этой ступени
  uk: Потрібна кількість обертів підшипника на цьому ступені
- en: Service time of the bearing at this level
  ru: Срок службы подшипника на этой ступени
  uk: Строк служби підшипника на цьому ступені
- en: Life of the journal at this level, in cycles
  ru: Ресурс цапфы на этой ступени, в циклах
  uk: Ресурс цапфи на цьому ступені, у циклах
- en: Turns of the journal in the duty’s time, at this level
  ru: Обороты цапфы в единицу времени режима на этой ступени
  uk: Оберти цапфи за одиницю часу режиму на цьому ступені
- en: Damage of the journal in an hour of the duty, at this level
  ru: Повреждение цапфы за час режима на этой ступени
  uk: Пошкодження цапфи за годину режиму на цьому ступені
- en: Service time of the bearing
  ru: Срок службы подшипника
  uk: Строк служби підшипника
- en: Damage of the bearing in an hour, summed over the levels
  ru: Повреждение подшипника за час, сумма по ступеням
  uk: Пошкодження підшипника за годину, сума за ступенями
- en: Mean speed of the journal over the duty
  ru: Средняя частота вращения цапфы за режим
  uk: Середня частота обертання цапфи за режим
- en: Damage of the journal in an hour, summed over the levels
  ru: Повреждение цапфы за час, сумма по ступеням
  uk: Пошкодження цапфи за годину, сума за ступенями
- en: Life of the journal over the duty, in cycles
  ru: Ресурс цапфы за весь режим, в циклах
  uk: Ресурс цапфи за весь режим, у циклах
- en: By Miner’s rule the journal lasts
  ru: По правилу Майнера ресурс цапфы равен
  uk: За правилом Майнера ресурс цапфи дорівнює
- en: No level damages the journal.
  ru: Ни одна ступень не повреждает цапфу.
  uk: Жоден ступінь не пошкоджує цапфу.
- en: Required life of the journal, in cycles
  ru: Требуемый ресурс цапфы, в циклах
  uk: Потрібний ресурс цапфи, у циклах
- en: By Miner’s rule the bearing lasts
  ru: По правилу Майнера ресурс подшипника равен
  uk: За правилом Майнера ресурс підшипника дорівнює
- en: No rating life was found for this support.
  ru: Для этой опоры расчётный ресурс не определялся.
  uk: Для цієї опори розрахунковий ресурс не визначали.
- en: No level loads the bearing, so it does not fatigue.
  ru: Ни одна ступень не нагружает подшипник, поэтому усталости нет.
  uk: Жоден ступінь не навантажує підшипник, тому втоми немає.
- en: Life of the rolling bearing over the duty
  ru: Ресурс подшипника качения за весь режим
  uk: Ресурс підшипника кочення за весь режим
- en: a bearing with a higher load rating, or a service time of at most {support_life}
  ru: подшипник большей грузоподъёмности или срок службы не более {support_life}
  uk: підшипник більшої вантажності або строк служби не більше ніж {support_life}
- en: Life of the journal over the duty
  ru: Ресурс цапфы за весь режим
  uk: Ресурс цапфи за весь режим
- en: a thicker journal, lighter levels or a shorter service time
  ru: более толстая цапфа, более лёгкие ступени или меньший срок службы
  uk: товща цапфа, легші ступені або менший строк служби
- en: Nothing turns at any level. Give at least one level a speed.
  ru: Ни на одной ступени нет вращения. Задайте частоту вращения хотя бы для одной.
  uk: На жодному ступені немає обертання. Задайте частоту обертання хоча б для одного.
- en: The forces on the bearings of a whole shaft are calculated at each level. Remove the columns duty_radial_force and duty_axial_force, which are for a lone bearing.
  ru: Силы на подшипниках вала вычисляются на каждой ступени. Удалите столбцы duty_radial_force и duty_axial_force, предназначенные для отдельного подшипника.
  uk: Сили на підшипниках вала обчислюються на кожному ступені. Видаліть стовпці duty_radial_force і duty_axial_force, призначені для окремого підшипника.
- en: A load spectrum cannot stand beside a duty, which already says how the load varies. Remove it.
  ru: Спектр нагрузок нельзя задать вместе с режимом нагружения, который уже описывает изменение нагрузки. Удалите спектр.
  uk: Спектр навантажень не можна задати разом із режимом навантаження, який уже описує зміну навантаження. Вилучіть спектр.
- en: A typical load regime cannot stand beside a duty, which already says how the load varies. Remove it.
  ru: Типовой режим нельзя задать вместе с таблицей режима нагружения, которая уже описывает изменение нагрузки. Удалите его.
  uk: Типовий режим не можна задати разом із таблицею режиму навантаження, яка вже описує зміну навантаження. Вилучіть його.
- en: Levels are shares of time, so a duty needs service_time in the place of a number of cycles.
  ru: Ступени заданы долями времени, поэтому вместо числа циклов нужен срок службы service_time.
  uk: Ступені задано частками часу, тому замість кількості циклів потрібен строк служби service_time.
- en: At “{row}” the pull of each pulley is lessened with its torque. A belt keeps its tension, so for a belt type the pull that remains as a force, or keep the factor at 1.
  ru: На ступени «{row}» натяжение каждого шкива уменьшено вместе с моментом. Ремень сохраняет натяжение, поэтому для ремня задайте остающуюся силу отдельно или оставьте коэффициент равным 1.
  uk: На ступені «{row}» натяг кожного шківа зменшено разом із моментом. Пас зберігає натяг, тому для паса задайте силу, що лишається, окремо або залиште коефіцієнт рівним 1.
- en: At “{row}” the rotation and every torque change sign. Typed forces and couples do not.
  ru: На ступени «{row}» вращение и все моменты меняют знак. Заданные силы и пары знака не меняют.
  uk: На ступені «{row}» обертання й усі моменти змінюють знак. Задані сили й пари знака не змінюють.
- en: At “{row}” nothing turns, so only yielding, static ratings, bearing pressure, joints and stiffness are checked. Teeth are not assessed there.
  ru: На ступени «{row}» вращения нет, поэтому проверяются только текучесть, статическая грузоподъёмность, давление в подшипнике, соединения и жёсткость. Зубья на ней не оцениваются.
  uk: На ступені «{row}» обертання немає, тому перевіряють лише плинність, статичну вантажність, тиск у підшипнику, з’єднання та жорсткість. Зубці на ньому не оцінюють.
- en: The duty runs in both senses, so its torque has the ratio {duty_torque_ratio}, but fatigue is calculated with {torque_ratio}. Give torque_ratio that value or a lower one.
  ru: Режим реверсивный, и коэффициент асимметрии момента равен {duty_torque_ratio}, а усталость рассчитана при {torque_ratio}. Задайте для torque_ratio это значение или меньшее.
  uk: Режим реверсивний, і коефіцієнт асиметрії моменту дорівнює {duty_torque_ratio}, а втому розраховано за {torque_ratio}. Задайте для torque_ratio це значення або менше.
- en: The machine’s reliability, {machine_reliability}, is a lower bound for the parts that entered, as they share one load. It says nothing of teeth, joints, oil films, or any section or bearing that is not ranked here.
  ru: Вероятность безотказной работы машины, {machine_reliability}, — нижняя оценка для учтённых частей, поскольку нагрузка у них общая. Она ничего не говорит о зубьях, соединениях, масляных плёнках, а также о сечениях и подшипниках, не перечисленных здесь.
  uk: Імовірність безвідмовної роботи машини, {machine_reliability}, — нижня оцінка для врахованих частин, оскільки навантаження в них спільне. Вона нічого не каже про зубці, з’єднання, оливні плівки, а також про перерізи й підшипники, яких тут не перелічено.
