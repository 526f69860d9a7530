# Translations of strength.yaml, matched by the English text. They are model-written.
- en: Strength under an axial force
  ru: Прочность при осевой нагрузке
  uk: Міцність за осьового навантаження
- en: The traditional check of a section in tension or compression, with its least area and its capacity.
  ru: Традиционная проверка сечения при растяжении или сжатии, подбор площади и оценка несущей способности.
  uk: Традиційна перевірка перерізу за розтягу або стиску, добір площі й оцінка несучої здатності.
- en: Use it for a rod or a short strut. A part that is bent or twisted needs the methods for a section of a shaft.
  ru: Метод подходит для тяги или короткой стойки. Для детали с изгибом или кручением нужны методы для сечения вала.
  uk: Метод придатний для тяги або короткої стійки. Для деталі зі згином чи крученням потрібні методи для перерізу вала.
- en: The force acts along the axis, and the stress is even over the section. Buckling is not checked.
  ru: Сила действует вдоль оси, напряжение распределено по сечению равномерно. Устойчивость не проверяется.
  uk: Сила діє вздовж осі, напруження розподілене по перерізу рівномірно. Стійкість не перевіряється.
- en: the axial force alone
  ru: только осевую силу
  uk: лише осьову силу
- en: Axial force
  ru: Осевая сила
  uk: Осьова сила
- en: Positive in tension, negative in compression.
  ru: Положительная при растяжении, отрицательная при сжатии.
  uk: Додатна за розтягу, від’ємна за стиску.
- en: Section area
  ru: Площадь сечения
  uk: Площа перерізу
- en: The net area of the weakest section.
  ru: Площадь нетто самого слабого сечения.
  uk: Площа нетто найслабшого перерізу.
- en: Limit stress
  ru: Предельное напряжение
  uk: Граничне напруження
- en: The yield, ultimate or endurance limit, whichever ends the part’s service.
  ru: Предел текучести, прочности или выносливости — тот, что определяет отказ детали.
  uk: Межа текучості, міцності або витривалості — та, що визначає відмову деталі.
- en: Axial stress
  ru: Напряжение от осевой силы
  uk: Напруження від осьової сили
- en: The stress in the section is
  ru: Напряжение в сечении
  uk: Напруження в перерізі
- en: Allowable axial stress
  ru: Допускаемое напряжение от осевой силы
  uk: Допустиме напруження від осьової сили
- en: The allowable stress is the limit stress over the safety factor
  ru: Допускаемое напряжение равно предельному, делённому на коэффициент запаса
  uk: Допустиме напруження дорівнює граничному, поділеному на коефіцієнт запасу
- en: Required section area
  ru: Требуемая площадь сечения
  uk: Потрібна площа перерізу
- en: To carry the force, the section needs an area of at least
  ru: Наименьшая площадь, при которой сечение выдерживает нагрузку
  uk: Найменша площа, за якої переріз витримує навантаження
- en: the axial force $F$
  ru: осевая сила $F$
  uk: осьова сила $F$
- en: Allowable axial force
  ru: Допускаемая осевая сила
  uk: Допустима осьова сила
- en: The largest force that the present section may carry is
  ru: Наибольшая сила, допускаемая для принятого сечения
  uk: Найбільша сила, допустима для прийнятого перерізу
- en: Strength of the section
  ru: Прочность сечения
  uk: Міцність перерізу
- en: a section area of at least {required_area_strength}
  ru: площадь сечения не менее {required_area_strength}
  uk: площа перерізу не менше ніж {required_area_strength}
- en: an axial force of at most {allowable_force} in magnitude
  ru: осевая сила не более {allowable_force} по модулю
  uk: осьова сила не більше ніж {allowable_force} за модулем
- en: "The chosen $n$ = {safety_factor} is below the usual values of traditional practice: 1.5–3.0."
  ru: "Принятый $n$ = {safety_factor} ниже обычных значений в традиционных расчётах: 1,5–3,0."
  uk: "Прийнятий $n$ = {safety_factor} нижчий за звичайні значення у традиційних розрахунках: 1,5–3,0."
- en: "The chosen $n$ = {safety_factor} is among the usual values of traditional practice: 1.5–3.0."
  ru: "Принятый $n$ = {safety_factor} лежит в пределах обычных значений в традиционных расчётах: 1,5–3,0."
  uk: "Прийнятий $n$ = {safety_factor} лежить у межах звичайних значень у традиційних розрахунках: 1,5–3,0."
- en: "The chosen $n$ = {safety_factor} is above the usual values of traditional practice: 1.5–3.0."
  ru: "Принятый $n$ = {safety_factor} выше обычных значений в традиционных расчётах: 1,5–3,0."
  uk: "Прийнятий $n$ = {safety_factor} вищий за звичайні значення у традиційних розрахунках: 1,5–3,0."
- en: The section is in compression. A slender part needs a separate check for buckling.
  ru: Сечение сжато. Для гибкой детали нужна отдельная проверка устойчивости.
  uk: Переріз стиснутий. Для гнучкої деталі потрібна окрема перевірка стійкості.
- en: A section under an axial force
  ru: Сечение под действием осевой силы
  uk: Переріз під дією осьової сили
