# Translations of dangerous-volume.yaml, matched by the English text. They are model-written.
- en: Probability of failure by the dangerous volume
  ru: Вероятность отказа по опасному объёму
  uk: Імовірність відмови за небезпечним об’ємом
- en: The probability that the shaft or its contact fails. Failure is possible only where the stress exceeds the lower bound of its limit’s scatter.
  ru: Вероятность отказа вала или его контакта. Отказ возможен лишь там, где напряжение превышает нижнюю границу рассеяния своего предела.
  uk: Імовірність відмови вала або його контакту. Відмова можлива лише там, де напруження перевищує нижню границю розсіювання своєї межі.
- en: Use it to carry tests of specimens over to another size. It is not for a hollow or notched shaft.
  ru: Метод подходит для переноса испытаний образцов на другой размер. Для полого вала и вала с концентратором он не предназначен.
  uk: Метод придатний для перенесення випробувань зразків на інший розмір. Для порожнистого вала і вала з концентратором він не призначений.
- en: The source gives only the principle. The formulas are derived as a Weibull weakest-link model, and its parameters must come from tests.
  ru: Источник даёт только принцип. Формулы выведены по модели слабейшего звена Вейбулла, параметры которой определяют испытаниями.
  uk: Джерело дає лише принцип. Формули виведено за моделлю найслабшої ланки Вейбулла, параметри якої визначають випробуваннями.
- en: A solid round shaft rotates under a moment that is the same all along its working length. The contact is evenly loaded, and the loads do not scatter.
  ru: Сплошной круглый вал вращается под моментом, постоянным по рабочей длине. Контакт нагружен равномерно, рассеяние нагрузок не учитывается.
  uk: Суцільний круглий вал обертається під моментом, сталим по робочій довжині. Контакт навантажений рівномірно, розсіювання навантажень не враховується.
- en: bending and friction; no notch, size or torsion
  ru: изгиб и трение; без концентратора, размера и кручения
  uk: згин і тертя; без концентратора, розміру та кручення
- en: Working length of the shaft
  ru: Рабочая длина вала
  uk: Робоча довжина вала
- en: The length over which the full bending moment acts.
  ru: Длина, на которой действует полный изгибающий момент.
  uk: Довжина, на якій діє повний згинальний момент.
- en: Lower bound of the endurance limit
  ru: Нижняя граница рассеяния предела выносливости
  uk: Нижня границя розсіювання межі витривалості
- en: "The threshold of its Weibull law: no lower stress does damage."
  ru: "Порог закона Вейбулла: меньшее напряжение не повреждает материал."
  uk: "Поріг закону Вейбулла: менше напруження не ушкоджує матеріал."
- en: Scale parameter of the endurance limit
  ru: Параметр масштаба предела выносливости
  uk: Параметр масштабу межі витривалості
- en: In its Weibull law, the excess over the lower bound at which 63 % of evenly stressed reference volumes fail.
  ru: В законе Вейбулла — превышение нижней границы, при котором разрушается 63 % равномерно нагруженных базовых объёмов.
  uk: У законі Вейбулла — перевищення нижньої границі, за якого руйнується 63 % рівномірно навантажених базових об’ємів.
- en: Shape parameter of the endurance limit
  ru: Параметр формы предела выносливости
  uk: Параметр форми межі витривалості
- en: Of its Weibull law. The larger it is, the less the limit scatters.
  ru: В законе Вейбулла. Чем он больше, тем меньше рассеяние предела.
  uk: У законі Вейбулла. Що він більший, то менше розсіювання межі.
- en: Reference volume
  ru: Базовый объём
  uk: Базовий об’єм
- en: The evenly stressed volume that the Weibull law refers to.
  ru: Равномерно нагруженный объём, к которому относится закон Вейбулла.
  uk: Рівномірно навантажений об’єм, якого стосується закон Вейбулла.
- en: Lower bound of the frictional fatigue limit
  ru: Нижняя граница рассеяния предела фрикционной выносливости
  uk: Нижня границя розсіювання межі фрикційної витривалості
- en: Scale parameter of the frictional fatigue limit
  ru: Параметр масштаба предела фрикционной выносливости
  uk: Параметр масштабу межі фрикційної витривалості
- en: In its Weibull law, the excess over the lower bound at which 63 % of reference areas fail.
  ru: В законе Вейбулла — превышение нижней границы, при котором отказывает 63 % базовых площадок.
  uk: У законі Вейбулла — перевищення нижньої границі, за якого відмовляє 63 % базових площинок.
- en: Shape parameter of the frictional fatigue limit
  ru: Параметр формы предела фрикционной выносливости
  uk: Параметр форми межі фрикційної витривалості
- en: Reference area
  ru: Базовая площадь
  uk: Базова площа
- en: The contact area that the Weibull law refers to.
  ru: Площадь контакта, к которой относится закон Вейбулла.
  uk: Площа контакту, якої стосується закон Вейбулла.
- en: Working volume of the shaft
  ru: Рабочий объём вала
  uk: Робочий об’єм вала
- en: The volume of the shaft over its working length is
  ru: Объём вала на рабочей длине
  uk: Об’єм вала на робочій довжині
- en: Relative diameter of the undamaged core
  ru: Относительный диаметр неповреждаемого ядра
  uk: Відносний діаметр неушкоджуваного ядра
- en: The stress falls linearly towards the axis, and stays below the lower bound in a core of relative diameter
  ru: Напряжение линейно убывает к оси и остаётся ниже границы рассеяния в ядре с относительным диаметром
  uk: Напруження лінійно спадає до осі й лишається нижчим за границю розсіювання в ядрі з відносним діаметром
- en: The stress nowhere exceeds the lower bound, so the undamaged core is the whole section
  ru: Напряжение нигде не превышает нижней границы, поэтому неповреждаемое ядро занимает всё сечение
  uk: Напруження ніде не перевищує нижньої границі, тому неушкоджуване ядро займає весь переріз
- en: Dangerous volume
  ru: Опасный объём
  uk: Небезпечний об’єм
- en: As the shaft rotates, the dangerous volume is the ring around this core
  ru: При вращении вала опасный объём образует кольцо вокруг этого ядра
  uk: Під час обертання вала небезпечний об’єм утворює кільце навколо цього ядра
- en: Stress gradient factor
  ru: Коэффициент неравномерности напряжений
  uk: Коефіцієнт нерівномірності напружень
- en: Integration over the ring gives this share of the hazard that the surface stress would cause in the whole volume
  ru: Интегрирование по кольцу даёт долю той меры опасности, которую поверхностное напряжение создало бы во всём объёме
  uk: Інтегрування по кільцю дає частку тієї міри небезпеки, яку поверхневе напруження створило б у всьому об’ємі
- en: Hazard of the shaft’s volume
  ru: Мера опасности для объёма вала
  uk: Міра небезпеки для об’єму вала
- en: By the Weibull law the hazard of the shaft’s volume is
  ru: Мера опасности для объёма вала по закону Вейбулла
  uk: Міра небезпеки для об’єму вала за законом Вейбулла
- en: Hazard of the contact surface
  ru: Мера опасности для поверхности контакта
  uk: Міра небезпеки для поверхні контакту
- en: Likewise the hazard of the evenly loaded contact is
  ru: Аналогично, мера опасности для равномерно нагруженного контакта
  uk: Аналогічно, міра небезпеки для рівномірно навантаженого контакту
- en: Hazard of the system
  ru: Мера опасности для силовой системы
  uk: Міра небезпеки для силової системи
- en: With the interaction of the two kinds of damage, the hazard of the system is
  ru: Мера опасности для силовой системы с учётом взаимодействия повреждений
  uk: Міра небезпеки для силової системи з урахуванням взаємодії ушкоджень
- en: The system fails at its weakest link, with the probability
  ru: Вероятность отказа системы по слабейшему звену
  uk: Імовірність відмови системи за найслабшою ланкою
- en: Neither stress exceeds its lower bound, so in this model failure is impossible
  ru: Ни одно из напряжений не превышает своей нижней границы, поэтому в этой модели отказ невозможен
  uk: Жодне з напружень не перевищує своєї нижньої границі, тому в цій моделі відмова неможлива
- en: For so small a hazard the probability of failure 1 − exp(−$H$) is taken from its series, which loses no digits
  ru: При столь малой мере опасности вероятность отказа 1 − exp(−$H$) найдена по разложению в ряд, не теряющему значащих цифр
  uk: За такої малої міри небезпеки ймовірність відмови 1 − exp(−$H$) знайдено з розкладу в ряд, що не втрачає значущих цифр
- en: Probability of failure of the system
  ru: Вероятность отказа силовой системы
  uk: Імовірність відмови силової системи
- en: stresses nearer to their lower bounds, $σ$ to {endurance_threshold} and $τ_w$ to {frictional_threshold}, at which the probability is zero
  ru: снижение напряжений к их нижним границам ($σ$ к {endurance_threshold}, $τ_w$ к {frictional_threshold}), где вероятность отказа равна нулю
  uk: зниження напружень до їхніх нижніх границь ($σ$ до {endurance_threshold}, $τ_w$ до {frictional_threshold}), де ймовірність відмови дорівнює нулю
- en: The dangerous volume is derived for a solid shaft, and this one has a bore of {bore_diameter}. Leave this method out.
  ru: Опасный объём выведен для сплошного вала, а у этого вала есть отверстие {bore_diameter}. Исключите этот метод.
  uk: Небезпечний об’єм виведено для суцільного вала, а цей вал має отвір {bore_diameter}. Вилучіть цей метод.
