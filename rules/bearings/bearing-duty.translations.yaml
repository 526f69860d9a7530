# Translations of bearing-duty.yaml, matched by the English text. They are model-written.
- en: A rolling bearing over its duty
  ru: Подшипник качения при переменном режиме
  uk: Підшипник кочення за змінного режиму
- en: The life of a lone rolling bearing whose load and speed change from level to level. It is chosen by typing the table of the duty beside that method; a whole shaft has a method of its own for this.
  ru: Ресурс отдельного подшипника качения, у которого нагрузка и частота вращения меняются по ступеням. Выбирается вводом таблицы режима вместе с методом подшипника; для вала в целом есть свой метод.
  uk: Ресурс окремого підшипника кочення, у якого навантаження й частота обертання змінюються за ступенями. Вибирається введенням таблиці режиму разом із методом підшипника; для вала в цілому є свій метод.
- en: The levels follow one another in one life, and their damage adds up by Miner’s rule.
  ru: Ступени сменяют друг друга в течение одного ресурса, а их повреждения суммируются по правилу Майнера.
  uk: Ступені змінюють один одного протягом одного ресурсу, а їхні пошкодження підсумовуються за правилом Майнера.
- en: Levels
  ru: Ступени
  uk: Ступені
- en: Speed, turns and forces at each level
  ru: Частота вращения, доля оборотов и силы на каждой ступени
  uk: Частота обертання, частка обертів і сили на кожному ступені
- en: The life over the duty
  ru: Ресурс при переменном режиме
  uk: Ресурс за змінного режиму
- en: Static safety and lubrication
  ru: Статический запас и смазывание
  uk: Статичний запас і мащення
- en: Radial force at the level
  ru: Радиальная нагрузка на ступени
  uk: Радіальне навантаження на ступені
- en: For a lone bearing. If left empty, its radial force times the level’s load factor.
  ru: Для отдельного подшипника. Если не задана — его радиальная нагрузка, умноженная на коэффициент нагрузки ступени.
  uk: Для окремого підшипника. Якщо не задано — його радіальне навантаження, помножене на коефіцієнт навантаження ступеня.
- en: Axial force at the level
  ru: Осевая нагрузка на ступени
  uk: Осьове навантаження на ступені
- en: For a lone bearing. If left empty, its axial force times the level’s load factor.
  ru: Для отдельного подшипника. Если не задана — его осевая нагрузка, умноженная на коэффициент нагрузки ступени.
  uk: Для окремого підшипника. Якщо не задано — його осьове навантаження, помножене на коефіцієнт навантаження ступеня.
- en: External thrust at the level
  ru: Внешняя осевая сила на ступени
  uk: Зовнішня осьова сила на ступені
- en: Induced force of the opposite bearing at the level
  ru: Осевая составляющая противоположного подшипника на ступени
  uk: Осьова складова протилежного підшипника на ступені
- en: Mean speed of the bearing
  ru: Средняя частота вращения подшипника
  uk: Середня частота обертання підшипника
- en: Share of the turns at the level
  ru: Доля оборотов на ступени
  uk: Частка обертів на ступені
- en: Equivalent dynamic load at the level
  ru: Эквивалентная динамическая нагрузка на ступени
  uk: Еквівалентне динамічне навантаження на ступені
- en: Life modification factor at the level
  ru: Коэффициент модификации ресурса на ступени
  uk: Коефіцієнт модифікації ресурсу на ступені
- en: Reference viscosity at the level
  ru: Номинальная вязкость на ступени
  uk: Номінальна в’язкість на ступені
- en: Equivalent static load at the level
  ru: Эквивалентная статическая нагрузка на ступени
  uk: Еквівалентне статичне навантаження на ступені
- en: Equivalent static load of the unscaled forces
  ru: Эквивалентная статическая нагрузка от номинальных сил
  uk: Еквівалентне статичне навантаження від номінальних сил
- en: One steady load that does the same damage as all levels is
  ru: Постоянная нагрузка, наносящая то же повреждение, что и все ступени
  uk: Стале навантаження, що завдає того самого пошкодження, що й усі ступені
- en: Weighted by the damage of each level, the life modification factor is
  ru: Коэффициент модификации ресурса, взвешенный по повреждению ступеней
  uk: Коефіцієнт модифікації ресурсу, зважений за пошкодженням ступенів
- en: No level loads the bearing as it turns, so the least factor is taken
  ru: Вращающийся подшипник не нагружен ни на одной ступени, поэтому принят наименьший коэффициент
  uk: Підшипник, що обертається, не навантажено на жодному ступені, тому прийнято найменший коефіцієнт
- en: At the mean speed this life lasts
  ru: Расчётный ресурс во времени работы при средней частоте вращения
  uk: Розрахунковий ресурс у часі роботи за середньої частоти обертання
- en: Nothing loads the bearing, so it does not fatigue.
  ru: Подшипник не нагружен, поэтому усталость не наступает.
  uk: Підшипник не навантажено, тому втома не настає.
- en: At the mean speed, the service time takes the turns
  ru: Требуемое число оборотов за время работы при средней частоте вращения
  uk: Потрібна кількість обертів за час роботи за середньої частоти обертання
- en: The slowest level needs the viscosity
  ru: Вязкость, необходимая на самой медленной ступени
  uk: В’язкість, потрібна на найповільнішому ступені
- en: The greatest static load, of all levels and of the unscaled forces, is
  ru: Наибольшая статическая нагрузка из всех ступеней и от номинальных сил
  uk: Найбільше статичне навантаження з усіх ступенів і від номінальних сил
- en: The greatest static load of all levels is
  ru: Наибольшая статическая нагрузка из всех ступеней
  uk: Найбільше статичне навантаження з усіх ступенів
- en: Nothing turns at any level. Give at least one level a speed.
  ru: Ни на одной ступени нет вращения. Задайте частоту вращения хотя бы для одной ступени.
  uk: На жодному ступені немає обертання. Задайте частоту обертання хоча б для одного ступеня.
- en: “{row}” raises the load, but only the rolling bearing follows the duty. Type the heaviest level as the nominal load, or calculate the other methods apart.
  ru: Ступень «{row}» повышает нагрузку, но режим учитывается только для подшипника качения. Задайте самую тяжёлую ступень как номинальную нагрузку или выполните остальные методы отдельно.
  uk: Ступінь «{row}» підвищує навантаження, але режим враховується лише для підшипника кочення. Задайте найважчий ступінь як номінальне навантаження або виконайте інші методи окремо.
- en: Only the rolling bearing follows the table of the duty. The other methods ignore it.
  ru: Таблица режима учитывается только для подшипника качения. Остальные методы её не используют.
  uk: Таблиця режиму враховується лише для підшипника кочення. Інші методи її не використовують.
