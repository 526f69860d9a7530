format: 2

method:
  id: dangerous-volume
  order: 80
  title:
    en: Probability of failure by the dangerous volume
    ru: Вероятность отказа по опасному объёму
    uk: Імовірність відмови за небезпечним об’ємом
  purpose:
    en: The probability that the shaft or its contact fails. Failure is possible only where the stress exceeds the lower bound of its limit’s scatter.
    ru: Вероятность отказа вала или его контакта. Отказ возможен лишь там, где напряжение превышает нижнюю границу рассеяния своего предела.
    uk: Імовірність відмови вала або його контакту. Відмова можлива лише там, де напруження перевищує нижню границю розсіювання своєї межі.
  assumptions:
    - en: The source gives only the principle. The formulas are derived as a Weibull weakest-link model, and its parameters must come from tests.
      ru: Источник даёт только принцип. Формулы выведены по модели слабейшего звена Вейбулла, параметры которой определяют испытаниями.
      uk: Джерело дає лише принцип. Формули виведено за моделлю найслабшої ланки Вейбулла, параметри якої визначають випробуваннями.
    - en: A solid round shaft rotates under a moment that is the same all along its working length. The contact is evenly loaded, and the loads do not scatter.
      ru: Сплошной круглый вал вращается под моментом, постоянным по рабочей длине. Контакт нагружен равномерно, рассеяние нагрузок не учитывается.
      uk: Суцільний круглий вал обертається під моментом, сталим по робочій довжині. Контакт навантажений рівномірно, розсіювання навантажень не враховується.
  sketch: shaft-bearing
  results:
    - bending_stress
    - frictional_stress
    - dangerous_volume
    - volume_hazard
    - surface_hazard
    - failure_probability_volume
  headline: [failure_probability_volume]
  allows_for:
    en: bending and friction; no notch, size or torsion
    ru: изгиб и трение; без концентратора, размера и кручения
    uk: згин і тертя; без концентратора, розміру та кручення
  not_assessed: [yielding, notch-fatigue, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

quantities:
  working_length:
    symbol: L
    unit: mm
    label: {en: Working length of the shaft, ru: Рабочая длина вала, uk: Робоча довжина вала}
    help:
      en: The length over which the full bending moment acts.
      ru: Длина, на которой действует полный изгибающий момент.
      uk: Довжина, на якій діє повний згинальний момент.
    group: geometry
    above: 0
    usual: [1, 20000]
  endurance_threshold:
    symbol: σ_{min}
    unit: MPa
    label:
      en: Lower bound of the endurance limit
      ru: Нижняя граница рассеяния предела выносливости
      uk: Нижня границя розсіювання межі витривалості
    help:
      en: "The threshold of its Weibull law: no lower stress does damage."
      ru: "Порог закона Вейбулла: меньшее напряжение не повреждает материал."
      uk: "Поріг закону Вейбулла: менше напруження не ушкоджує матеріал."
    group: variation
    at_least: 0
    usual: [0, 1500]
  endurance_scale:
    symbol: σ_w
    unit: MPa
    label: {en: Scale parameter of the endurance limit, ru: Параметр масштаба предела выносливости, uk: Параметр масштабу межі витривалості}
    help:
      en: In its Weibull law, the excess over the lower bound at which 63 % of evenly stressed reference volumes fail.
      ru: В законе Вейбулла — превышение нижней границы, при котором разрушается 63 % равномерно нагруженных базовых объёмов.
      uk: У законі Вейбулла — перевищення нижньої границі, за якого руйнується 63 % рівномірно навантажених базових об’ємів.
    group: variation
    above: 0
    usual: [1, 3000]
  endurance_shape:
    symbol: m_V
    label: {en: Shape parameter of the endurance limit, ru: Параметр формы предела выносливости, uk: Параметр форми межі витривалості}
    help:
      en: Of its Weibull law. The larger it is, the less the limit scatters.
      ru: В законе Вейбулла. Чем он больше, тем меньше рассеяние предела.
      uk: У законі Вейбулла. Що він більший, то менше розсіювання межі.
    group: variation
    above: 0
    at_most: 200
    usual: [1, 60]
  reference_volume:
    symbol: V_{ref}
    unit: mm^3
    label: {en: Reference volume, ru: Базовый объём, uk: Базовий об’єм}
    help:
      en: The evenly stressed volume that the Weibull law refers to.
      ru: Равномерно нагруженный объём, к которому относится закон Вейбулла.
      uk: Рівномірно навантажений об’єм, якого стосується закон Вейбулла.
    group: variation
    above: 0
  frictional_threshold:
    symbol: τ_{min}
    unit: MPa
    label:
      en: Lower bound of the frictional fatigue limit
      ru: Нижняя граница рассеяния предела фрикционной выносливости
      uk: Нижня границя розсіювання межі фрикційної витривалості
    help:
      en: "The threshold of its Weibull law: no lower stress does damage."
      ru: "Порог закона Вейбулла: меньшее напряжение не повреждает материал."
      uk: "Поріг закону Вейбулла: менше напруження не ушкоджує матеріал."
    group: variation
    at_least: 0
    usual: [0, 500]
  frictional_scale:
    symbol: τ_s
    unit: MPa
    label:
      en: Scale parameter of the frictional fatigue limit
      ru: Параметр масштаба предела фрикционной выносливости
      uk: Параметр масштабу межі фрикційної витривалості
    help:
      en: In its Weibull law, the excess over the lower bound at which 63 % of reference areas fail.
      ru: В законе Вейбулла — превышение нижней границы, при котором отказывает 63 % базовых площадок.
      uk: У законі Вейбулла — перевищення нижньої границі, за якого відмовляє 63 % базових площинок.
    group: variation
    above: 0
    usual: [0.001, 1000]
  frictional_shape:
    symbol: m_S
    label:
      en: Shape parameter of the frictional fatigue limit
      ru: Параметр формы предела фрикционной выносливости
      uk: Параметр форми межі фрикційної витривалості
    help:
      en: Of its Weibull law. The larger it is, the less the limit scatters.
      ru: В законе Вейбулла. Чем он больше, тем меньше рассеяние предела.
      uk: У законі Вейбулла. Що він більший, то менше розсіювання межі.
    group: variation
    above: 0
    at_most: 200
    usual: [1, 60]
  reference_area:
    symbol: A_{ref}
    unit: mm^2
    label: {en: Reference area, ru: Базовая площадь, uk: Базова площа}
    help:
      en: The contact area that the Weibull law refers to.
      ru: Площадь контакта, к которой относится закон Вейбулла.
      uk: Площа контакту, якої стосується закон Вейбулла.
    group: variation
    above: 0
  working_volume:
    symbol: V
    unit: mm^3
    label: {en: Working volume of the shaft, ru: Рабочий объём вала, uk: Робочий об’єм вала}
    above: 0
  safe_core_ratio:
    symbol: x
    label:
      en: Relative diameter of the undamaged core
      ru: Относительный диаметр неповреждаемого ядра
      uk: Відносний діаметр неушкоджуваного ядра
    at_least: 0
    at_most: 1
  dangerous_volume:
    symbol: V_{Pγ}
    unit: mm^3
    label: {en: Dangerous volume, ru: Опасный объём, uk: Небезпечний об’єм}
    at_least: 0
  stress_gradient_factor:
    symbol: k_V
    label: {en: Stress gradient factor, ru: Коэффициент неравномерности напряжений, uk: Коефіцієнт нерівномірності напружень}
    at_least: 0
    at_most: 1
  volume_hazard:
    symbol: H_V
    label: {en: Hazard of the shaft’s volume, ru: Мера опасности для объёма вала, uk: Міра небезпеки для об’єму вала}
    at_least: 0
  surface_hazard:
    symbol: H_S
    label: {en: Hazard of the contact surface, ru: Мера опасности для поверхности контакта, uk: Міра небезпеки для поверхні контакту}
    at_least: 0
  system_hazard:
    symbol: H
    label: {en: Hazard of the system, ru: Мера опасности для силовой системы, uk: Міра небезпеки для силової системи}
    at_least: 0
  failure_probability_volume:
    symbol: P_V
    label:
      en: Probability of failure by the dangerous volume
      ru: Вероятность отказа по опасному объёму
      uk: Імовірність відмови за небезпечним об’ємом
    at_least: 0
    at_most: 1

steps:
  working_volume:
    text:
      en: The volume of the shaft over its working length is
      ru: Объём вала на рабочей длине
      uk: Об’єм вала на робочій довжині
    formula: pi * shaft_diameter^2 * working_length / 4
    source: derived
  safe_core_ratio:
    text:
      en: The stress falls linearly towards the axis, and stays below the lower bound in a core of relative diameter
      ru: Напряжение линейно убывает к оси и остаётся ниже границы рассеяния в ядре с относительным диаметром
      uk: Напруження лінійно спадає до осі й лишається нижчим за границю розсіювання в ядрі з відносним діаметром
    formula: endurance_threshold / bending_stress
    source: derived
    special:
      - when: bending_stress <= endurance_threshold
        formula: 1
        text:
          en: The stress nowhere exceeds the lower bound, so the undamaged core is the whole section
          ru: Напряжение нигде не превышает нижней границы, поэтому неповреждаемое ядро занимает всё сечение
          uk: Напруження ніде не перевищує нижньої границі, тому неушкоджуване ядро займає весь переріз
  dangerous_volume:
    text:
      en: As the shaft rotates, the dangerous volume is the ring around this core
      ru: При вращении вала опасный объём образует кольцо вокруг этого ядра
      uk: Під час обертання вала небезпечний об’єм утворює кільце навколо цього ядра
    formula: working_volume * (1 - safe_core_ratio^2)
    source: derived
  stress_gradient_factor:
    text:
      en: Integration over the ring gives this share of the hazard that the surface stress would cause in the whole volume
      ru: Интегрирование по кольцу даёт долю той меры опасности, которую поверхностное напряжение создало бы во всём объёме
      uk: Інтегрування по кільцю дає частку тієї міри небезпеки, яку поверхневе напруження створило б у всьому об’ємі
    formula: 2 * (1 - safe_core_ratio) * (safe_core_ratio / (endurance_shape + 1) + (1 - safe_core_ratio) / (endurance_shape + 2))
    source: derived
  volume_hazard:
    text:
      en: By the Weibull law the hazard of the shaft’s volume is
      ru: Мера опасности для объёма вала по закону Вейбулла
      uk: Міра небезпеки для об’єму вала за законом Вейбулла
    formula: stress_gradient_factor * working_volume / reference_volume * (max(bending_stress - endurance_threshold, 0) / endurance_scale)^endurance_shape
    source: derived
  surface_hazard:
    text:
      en: Likewise the hazard of the evenly loaded contact is
      ru: Аналогично, мера опасности для равномерно нагруженного контакта
      uk: Аналогічно, міра небезпеки для рівномірно навантаженого контакту
    formula: contact_area / reference_area * (max(frictional_stress - frictional_threshold, 0) / frictional_scale)^frictional_shape
    source: derived
  system_hazard:
    text:
      en: With the interaction of the two kinds of damage, the hazard of the system is
      ru: Мера опасности для силовой системы с учётом взаимодействия повреждений
      uk: Міра небезпеки для силової системи з урахуванням взаємодії ушкоджень
    formula: interaction * (volume_hazard + surface_hazard)
    source: derived
  failure_probability_volume:
    text:
      en: The system fails at its weakest link, with the probability
      ru: Вероятность отказа системы по слабейшему звену
      uk: Імовірність відмови системи за найслабшою ланкою
    formula: 1 - exp(-system_hazard)
    source: derived
    special:
      - when: system_hazard == 0
        formula: 0
        text:
          en: Neither stress exceeds its lower bound, so in this model failure is impossible
          ru: Ни одно из напряжений не превышает своей нижней границы, поэтому в этой модели отказ невозможен
          uk: Жодне з напружень не перевищує своєї нижньої границі, тому в цій моделі відмова неможлива
      - when: system_hazard < 1e-5
        formula: system_hazard * (1 - system_hazard / 2)
        text:
          en: For so small a hazard the probability of failure 1 − exp(−$H$) is taken from its series, which loses no digits
          ru: При столь малой мере опасности вероятность отказа 1 − exp(−$H$) найдена по разложению в ряд, не теряющему значащих цифр
          uk: За такої малої міри небезпеки ймовірність відмови 1 − exp(−$H$) знайдено з розкладу в ряд, що не втрачає значущих цифр

checks:
  dangerous_volume:
    label: {en: Probability of failure of the system, ru: Вероятность отказа силовой системы, uk: Імовірність відмови силової системи}
    require: failure_probability_volume <= allowable_failure_probability
    source: {ref: pleshkunov-dzhus, formula: "18"}
    covers: [fatigue, wear]
    remedies:
      - en: stresses nearer to their lower bounds, $σ$ to {endurance_threshold} and $τ_w$ to {frictional_threshold}, at which the probability is zero
        ru: снижение напряжений к их нижним границам ($σ$ к {endurance_threshold}, $τ_w$ к {frictional_threshold}), где вероятность отказа равна нулю
        uk: зниження напружень до їхніх нижніх границь ($σ$ до {endurance_threshold}, $τ_w$ до {frictional_threshold}), де ймовірність відмови дорівнює нулю

examples:
  - given:
      bending_moment: 420 N*m
      normal_force: 9000 N
      shaft_diameter: 36 mm
      bearing_length: 40 mm
      friction_coefficient: 0.08
      interaction: 1.2
      working_length: 40 mm
      endurance_threshold: 80 MPa
      endurance_scale: 120 MPa
      endurance_shape: 3
      reference_volume: 2000 mm^3
      frictional_threshold: 0.4 MPa
      frictional_scale: 0.8 MPa
      frictional_shape: 4
      reference_area: 100 mm^2
      allowable_failure_probability: 0.01
    expect: {dangerous_volume: 9722.94 mm^3, failure_probability_volume: 0.00560789}
    checks: {dangerous_volume: true}
