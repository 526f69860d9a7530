format: 2

method:
  id: strength
  order: 10
  title: {en: Strength under an axial force, ru: Прочность при осевой нагрузке, uk: Міцність за осьового навантаження}
  purpose:
    en: The traditional check of a section in tension or compression, with its least area and its capacity.
    ru: Традиционная проверка сечения при растяжении или сжатии, подбор площади и оценка несущей способности.
    uk: Традиційна перевірка перерізу за розтягу або стиску, добір площі й оцінка несучої здатності.
  assumptions:
    - en: The force acts along the axis, and the stress is even over the section. Buckling is not checked.
      ru: Сила действует вдоль оси, напряжение распределено по сечению равномерно. Устойчивость не проверяется.
      uk: Сила діє вздовж осі, напруження розподілене по перерізу рівномірно. Стійкість не перевіряється.
  sketch: bar
  results: [axial_stress, allowable_stress_strength, required_area_strength, allowable_force]
  sizes: [required_area_strength]
  headline: [allowable_force]
  allows_for:
    en: the axial force alone
    ru: только осевую силу
    uk: лише осьову силу
  not_assessed: [buckling, stiffness, corrosion]

quantities:
  axial_force:
    symbol: F
    unit: N
    label: {en: Axial force, ru: Осевая сила, uk: Осьова сила}
    help:
      en: Positive in tension, negative in compression.
      ru: Положительная при растяжении, отрицательная при сжатии.
      uk: Додатна за розтягу, від’ємна за стиску.
    group: loads
  section_area:
    symbol: A
    unit: mm^2
    label: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}
    help:
      en: The net area of the weakest section.
      ru: Площадь нетто самого слабого сечения.
      uk: Площа нетто найслабшого перерізу.
    group: geometry
    above: 0
  limit_stress:
    symbol: σ_R
    unit: MPa
    label: {en: Limit stress, ru: Предельное напряжение, uk: Граничне напруження}
    help:
      en: The yield, ultimate or endurance limit, whichever ends the part’s service.
      ru: Предел текучести, прочности или выносливости — тот, что определяет отказ детали.
      uk: Межа текучості, міцності або витривалості — та, що визначає відмову деталі.
    group: material
    above: 0
    usual: [1, 4000]
  axial_stress:
    symbol: σ_F
    unit: MPa
    label: {en: Axial stress, ru: Напряжение от осевой силы, uk: Напруження від осьової сили}
    at_least: 0
  allowable_stress_strength:
    symbol: "[σ]_F"
    unit: MPa
    label: {en: Allowable axial stress, ru: Допускаемое напряжение от осевой силы, uk: Допустиме напруження від осьової сили}
    above: 0
    round: down
  required_area_strength:
    symbol: "[A]"
    unit: mm^2
    label: {en: Required section area, ru: Требуемая площадь сечения, uk: Потрібна площа перерізу}
    round: up
  allowable_force:
    symbol: "[F]"
    unit: N
    label: {en: Allowable axial force, ru: Допускаемая осевая сила, uk: Допустима осьова сила}
    round: down

steps:
  axial_stress:
    text: {en: The stress in the section is, ru: Напряжение в сечении, uk: Напруження в перерізі}
    formula: abs(axial_force) / section_area
    source: {ref: chibukhchyan, formula: "3"}
  allowable_stress_strength:
    text:
      en: The allowable stress is the limit stress over the safety factor
      ru: Допускаемое напряжение равно предельному, делённому на коэффициент запаса
      uk: Допустиме напруження дорівнює граничному, поділеному на коефіцієнт запасу
    formula: limit_stress / safety_factor
    source: {ref: chibukhchyan, formula: "3"}
  required_area_strength:
    text:
      en: To carry the force, the section needs an area of at least
      ru: Наименьшая площадь, при которой сечение выдерживает нагрузку
      uk: Найменша площа, за якої переріз витримує навантаження
    formula: abs(axial_force) / allowable_stress_strength
    source: {ref: chibukhchyan, formula: "3"}
    holding: {en: the axial force $F$, ru: осевая сила $F$, uk: осьова сила $F$}
  allowable_force:
    text:
      en: The largest force that the present section may carry is
      ru: Наибольшая сила, допускаемая для принятого сечения
      uk: Найбільша сила, допустима для прийнятого перерізу
    formula: section_area * allowable_stress_strength
    source: {ref: chibukhchyan, formula: "3"}

checks:
  strength:
    label: {en: Strength of the section, ru: Прочность сечения, uk: Міцність перерізу}
    require: axial_stress <= allowable_stress_strength
    source: {ref: chibukhchyan, formula: "3"}
    remedies:
      - en: a section area of at least {required_area_strength}
        ru: площадь сечения не менее {required_area_strength}
        uk: площа перерізу не менше ніж {required_area_strength}
      - en: an axial force of at most {allowable_force} in magnitude
        ru: осевая сила не более {allowable_force} по модулю
        uk: осьова сила не більше ніж {allowable_force} за модулем

notes:
  - when: safety_factor < 1.5
    text:
      en: "The chosen $n$ = {safety_factor} is below the usual values of traditional practice: 1.5–3.0."
      ru: "Принятый $n$ = {safety_factor} ниже обычных значений в традиционных расчётах: 1,5–3,0."
      uk: "Прийнятий $n$ = {safety_factor} нижчий за звичайні значення у традиційних розрахунках: 1,5–3,0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: safety_factor >= 1.5 and safety_factor <= 3
    text:
      en: "The chosen $n$ = {safety_factor} is among the usual values of traditional practice: 1.5–3.0."
      ru: "Принятый $n$ = {safety_factor} лежит в пределах обычных значений в традиционных расчётах: 1,5–3,0."
      uk: "Прийнятий $n$ = {safety_factor} лежить у межах звичайних значень у традиційних розрахунках: 1,5–3,0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: safety_factor > 3
    text:
      en: "The chosen $n$ = {safety_factor} is above the usual values of traditional practice: 1.5–3.0."
      ru: "Принятый $n$ = {safety_factor} выше обычных значений в традиционных расчётах: 1,5–3,0."
      uk: "Прийнятий $n$ = {safety_factor} вищий за звичайні значення у традиційних розрахунках: 1,5–3,0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: axial_force < 0
    text:
      en: The section is in compression. A slender part needs a separate check for buckling.
      ru: Сечение сжато. Для гибкой детали нужна отдельная проверка устойчивости.
      uk: Переріз стиснутий. Для гнучкої деталі потрібна окрема перевірка стійкості.

sketches:
  bar:
    caption: {en: A section under an axial force, ru: Сечение под действием осевой силы, uk: Переріз під дією осьової сили}
    size: [120, 24]
    shapes:
      - {kind: box, at: [20, 4, 72, 16]}
      - {kind: axis, at: [17, 10, 75, 10]}
      - {kind: arrow, at: [20, 10, 5, 10]}
      - {kind: arrow, at: [72, 10, 87, 10]}
      - {kind: symbol, at: [10, 13.5], quantity: axial_force}
      - {kind: symbol, at: [82, 13.5], quantity: axial_force}
      - {kind: box, at: [97, 4, 107, 16], fill: hatch}
      - {kind: axis, at: [94, 10, 110, 10]}
      - {kind: axis, at: [102, 1, 102, 19]}
      - {kind: line, at: [104.5, 13.5, 111, 19, 117, 19]}
      - {kind: symbol, at: [114, 21.3], quantity: section_area}

examples:
  - given: {axial_force: 45000 N, section_area: 320 mm^2, limit_stress: 350 MPa, safety_factor: 1.5}
    expect:
      axial_stress: 140.625 MPa
      allowable_stress_strength: 233.333 MPa
      required_area_strength: 192.857 mm^2
      allowable_force: 74666.7 N
    checks: {strength: true}
