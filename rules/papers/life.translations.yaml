# Translations of life.yaml, matched by the English text. They are model-written.
- en: Design for a required life
  ru: Ресурсное проектирование
  uk: Ресурсне проєктування
- en: The life of a shaft in a sliding bearing, with and without friction, and the diameter that gives a required number of cycles under a constant or varying load.
  ru: Долговечность вала в подшипнике скольжения с учётом и без учёта трения и диаметр, обеспечивающий требуемый ресурс при постоянной или переменной нагрузке.
  uk: Довговічність вала в підшипнику ковзання з урахуванням і без урахування тертя та діаметр, що забезпечує потрібний ресурс за сталого або змінного навантаження.
- en: Use it for a limited life or a load spectrum at a smooth journal. It does not see a notch or a torque.
  ru: Метод подходит для ограниченного ресурса или спектра нагрузки на гладкой цапфе. Концентратор и крутящий момент он не учитывает.
  uk: Метод придатний для обмеженого ресурсу або спектра навантаження на гладкій цапфі. Концентратора і крутного моменту він не враховує.
- en: The stress $σ$ is an amplitude, not a range. The fatigue curve is a power law with the same $N_G$ and $m$ with and without friction; it does not cover yielding or low-cycle fatigue.
  ru: Напряжение $σ$ — амплитуда, а не размах. Кривая усталости степенная, с одинаковыми $N_G$ и $m$ при трении и без него; текучесть и малоцикловую усталость она не описывает.
  uk: Напруження $σ$ — амплітуда, а не розмах. Крива втоми степенева, з однаковими $N_G$ і $m$ за тертя й без нього; текучості й малоциклової втоми вона не описує.
- en: Under a varying load the damage adds up linearly, and the frictional stress keeps its value at every level.
  ru: При переменной нагрузке повреждения суммируются линейно, а фрикционное напряжение на всех уровнях одинаково.
  uk: За змінного навантаження ушкодження підсумовуються лінійно, а фрикційне напруження на всіх рівнях однакове.
- en: bending and friction; no notch, size or torsion
  ru: изгиб и трение; без концентратора, размера и кручения
  uk: згин і тертя; без концентратора, розміру та кручення
- en: Load regime
  ru: Режим нагружения
  uk: Режим навантаження
- en: A typical regime, used where there is no table of load levels.
  ru: Типовой режим; используется, если нет таблицы уровней нагрузки.
  uk: Типовий режим; використовується, якщо немає таблиці рівнів навантаження.
- en: constant
  ru: постоянный
  uk: сталий
- en: heavy
  ru: тяжёлый
  uk: важкий
- en: medium uniform
  ru: среднеравномерный
  uk: середній рівномірний
- en: medium normal
  ru: средненормальный
  uk: середній нормальний
- en: light
  ru: лёгкий
  uk: легкий
- en: extra light
  ru: особо лёгкий
  uk: особливо легкий
- en: Load equivalence factor
  ru: Коэффициент эквивалентности нагрузки
  uk: Коефіцієнт еквівалентності навантаження
- en: Only if known for this exponent of the fatigue curve; otherwise it is calculated.
  ru: Только если известен для данного показателя кривой усталости; иначе вычисляется.
  uk: Лише якщо відомий для цього показника кривої втоми; інакше обчислюється.
- en: By linear summation of damage, a cycle of the spectrum does on average this share of the damage of a cycle at $M$
  ru: Средняя доля повреждения за цикл спектра от повреждения за цикл с амплитудой $M$ при линейном суммировании
  uk: Середня частка ушкодження за цикл спектра від ушкодження за цикл з амплітудою $M$ за лінійного підсумовування
- en: Every level of the spectrum is zero, so the load counts as constant
  ru: Все уровни спектра нулевые, поэтому нагрузка считается постоянной
  uk: Усі рівні спектра нульові, тому навантаження вважається сталим
- en: At a constant amplitude every cycle counts in full
  ru: При постоянной амплитуде каждый цикл учитывается полностью
  uk: За сталої амплітуди кожен цикл ураховується повністю
- en: In the heavy regime $M_i$/$M$ follows the beta law with parameters 6 and 2, so the mean of its power $m$ is
  ru: В тяжёлом режиме $M_i$/$M$ подчиняется бета-распределению с параметрами 6 и 2, поэтому среднее значение его степени $m$
  uk: У важкому режимі $M_i$/$M$ має бета-розподіл із параметрами 6 і 2, тому середнє значення його степеня $m$
- en: In the medium uniform regime $M_i$/$M$ is spread evenly from 0 to 1, so the mean of its power $m$ is
  ru: В среднеравномерном режиме $M_i$/$M$ равномерно распределено от 0 до 1, поэтому среднее значение его степени $m$
  uk: У середньому рівномірному режимі $M_i$/$M$ рівномірно розподілене від 0 до 1, тому середнє значення його степеня $m$
- en: In the medium normal regime $M_i$/$M$ is normal with mean 0.5 and standard deviation 0.19, its negative part taken as 0, so the mean of its power $m$ is
  ru: В средненормальном режиме $M_i$/$M$ распределено нормально со средним 0,5 и стандартным отклонением 0,19 (отрицательные значения приняты за 0), поэтому среднее значение его степени $m$
  uk: У середньому нормальному режимі $M_i$/$M$ розподілене нормально із середнім 0,5 і стандартним відхиленням 0,19 (від’ємні значення взято за 0), тому середнє значення його степеня $m$
- en: In the light regime $M_i$/$M$ follows the beta law with parameters 2.2 and 3, so the mean of its power $m$ is
  ru: В лёгком режиме $M_i$/$M$ подчиняется бета-распределению с параметрами 2,2 и 3, поэтому среднее значение его степени $m$
  uk: У легкому режимі $M_i$/$M$ має бета-розподіл із параметрами 2,2 і 3, тому середнє значення його степеня $m$
- en: In the extra light regime $M_i$/$M$ follows the beta law with parameters 1.8 and 4, so the mean of its power $m$ is
  ru: В особо лёгком режиме $M_i$/$M$ подчиняется бета-распределению с параметрами 1,8 и 4, поэтому среднее значение его степени $m$
  uk: В особливо легкому режимі $M_i$/$M$ має бета-розподіл із параметрами 1,8 і 4, тому середнє значення його степеня $m$
- en: Life factor
  ru: Параметр ресурса
  uk: Параметр ресурсу
- en: The life factor refers the endurance limit to the required life, with the derived factor $μ$ for a varying load
  ru: Параметр ресурса приводит предел выносливости к требуемому ресурсу; выведенный здесь множитель $μ$ учитывает переменную нагрузку
  uk: Параметр ресурсу зводить межу витривалості до потрібного ресурсу; виведений тут множник $μ$ ураховує змінне навантаження
- en: Required diameter by life
  ru: Требуемый диаметр по ресурсу
  uk: Потрібний діаметр за ресурсом
- en: The least diameter that gives the required life is
  ru: Наименьший диаметр, обеспечивающий требуемый ресурс
  uk: Найменший діаметр, що забезпечує потрібний ресурс
- en: the bending moment $M$ and the frictional stress $τ_w$
  ru: изгибающий момент $M$ и фрикционное напряжение $τ_w$
  uk: згинальний момент $M$ і фрикційне напруження $τ_w$
- en: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
  ru: При том же относительном диаметре отверстия полому валу нужен диаметр не менее
  uk: За того самого відносного діаметра отвору порожнистому валу потрібен діаметр не менше
- en: Life with friction
  ru: Долговечность с учётом трения
  uk: Довговічність з урахуванням тертя
- en: With friction, the life of the present shaft in cycles is
  ru: Долговечность принятого вала в циклах с учётом трения
  uk: Довговічність прийнятого вала в циклах з урахуванням тертя
- en: Without a bending stress the shaft does not fatigue.
  ru: При отсутствии напряжения изгиба усталость вала не наступает.
  uk: За відсутності напруження згину втома вала не настає.
- en: Life without friction
  ru: Долговечность без учёта трения
  uk: Довговічність без урахування тертя
- en: The traditional calculation leaves friction out and gives the life
  ru: Долговечность по традиционному расчёту, не учитывающему трения
  uk: Довговічність за традиційним розрахунком, що не враховує тертя
- en: Life of the shaft
  ru: Ресурс вала
  uk: Ресурс вала
- en: a shaft diameter of at least {required_diameter_life}
  ru: диаметр вала не менее {required_diameter_life}
  uk: діаметр вала не менше ніж {required_diameter_life}
- en: a required life of at most {cycles_tribofatigue} cycles
  ru: требуемый ресурс не более {cycles_tribofatigue} циклов
  uk: потрібний ресурс не більше ніж {cycles_tribofatigue} циклів
- en: loads low enough to reduce both $σ$ and $τ_w$ as needed
  ru: снижение нагрузок, достаточно уменьшающее и $σ$, и $τ_w$
  uk: зниження навантажень, що достатньо зменшує і $σ$, і $τ_w$
- en: "The fatigue curve keeps its slope past the knee: a stress below the endurance limit still gives a finite life."
  ru: "Кривая усталости сохраняет наклон за точкой перелома: напряжению ниже предела выносливости тоже отвечает конечная долговечность."
  uk: "Крива втоми зберігає нахил за точкою перелому: напруженню, нижчому за межу витривалості, теж відповідає скінченна довговічність."
- en: The life and the diameter $d_R$ include no safety factor. Any margin must be in the required life $N_R$.
  ru: Долговечность и диаметр $d_R$ найдены без коэффициента запаса. Запас должен быть заложен в требуемый ресурс $N_R$.
  uk: Довговічність і діаметр $d_R$ знайдено без коефіцієнта запасу. Запас має бути закладено в потрібний ресурс $N_R$.
- en: At $m$ = {fatigue_exponent} more than half of $μ$ comes from the tail of the normal law above $M$, which the load never reaches. The life is underestimated; a table of load levels would serve better.
  ru: При $m$ = {fatigue_exponent} более половины $μ$ даёт хвост нормального закона выше $M$, которого нагрузка не достигает. Долговечность занижена; лучше задать таблицу уровней нагрузки.
  uk: За $m$ = {fatigue_exponent} понад половину $μ$ дає хвіст нормального закону вище за $M$, якого навантаження не досягає. Довговічність занижено; краще задати таблицю рівнів навантаження.
- en: The bending moment $M$ = {bending_moment} is not the largest level of the load spectrum. Every level is scaled in the same ratio, so that the largest is $M$.
  ru: Изгибающий момент $M$ = {bending_moment} не равен наибольшему уровню спектра нагрузки. Все уровни изменены в одном отношении так, чтобы наибольший был равен $M$.
  uk: Згинальний момент $M$ = {bending_moment} не дорівнює найбільшому рівню спектра навантаження. Усі рівні змінено в одному відношенні так, щоб найбільший дорівнював $M$.
- en: The fatigue curves for the design’s load regime, and the ratio of the lives with and without friction
  ru: Кривые усталости для принятого режима нагружения и отношение долговечностей с учётом и без учёта трения
  uk: Криві втоми для прийнятого режиму навантаження та відношення довговічностей з урахуванням і без урахування тертя
- en: Number of cycles $N$
  ru: Число циклов $N$
  uk: Кількість циклів $N$
- en: Stress amplitude $σ$
  ru: Амплитуда напряжения $σ$
  uk: Амплітуда напруження $σ$
- en: Without friction
  ru: Без трения
  uk: Без тертя
- en: With friction
  ru: С трением
  uk: З тертям
- en: $τ_w^2/τ_f^2$
  ru: $τ_w^2/τ_f^2$
  uk: $τ_w^2/τ_f^2$
- en: $N_{TF}/N_T$
  ru: $N_{TF}/N_T$
  uk: $N_{TF}/N_T$
- en: The typical load regimes by the derived laws, and the constant amplitude that does the same damage as the design’s load
  ru: Типовые режимы нагружения по принятым здесь законам и постоянная амплитуда, равная по повреждению расчётной нагрузке
  uk: Типові режими навантаження за прийнятими тут законами та стала амплітуда, рівна за ушкодженням розрахунковому навантаженню
- en: Share of cycles at or above the amplitude
  ru: Доля циклов с амплитудой не ниже данной
  uk: Частка циклів з амплітудою, не нижчою за дану
- en: Relative amplitude $M_i/M$
  ru: Относительная амплитуда $M_i/M$
  uk: Відносна амплітуда $M_i/M$
- en: Heavy
  ru: Тяжёлый
  uk: Важкий
- en: Medium uniform
  ru: Среднеравномерный
  uk: Середній рівномірний
- en: Medium normal
  ru: Средненормальный
  uk: Середній нормальний
- en: Light
  ru: Лёгкий
  uk: Легкий
- en: Extra light
  ru: Особо лёгкий
  uk: Особливо легкий
- en: The design’s spectrum
  ru: Заданный спектр
  uk: Заданий спектр
- en: Equivalent, $μ^{1/m}$
  ru: Эквивалентная, $μ^{1/m}$
  uk: Еквівалентна, $μ^{1/m}$
- en: In the copy used, formula (16) has a factor 3 before the root. It is the index of the root, and there is no such factor.
  ru: В использованной копии в формуле (16) перед корнем стоит множитель 3. Это показатель корня; множителя нет.
  uk: У використаній копії у формулі (16) перед коренем стоїть множник 3. Це показник кореня; множника немає.
- en: Life in cycles
  ru: Долговечность в циклах
  uk: Довговічність у циклах
