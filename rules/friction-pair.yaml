format: 2

method:
  id: friction-pair
  order: 30
  title:
    en: Wear resistance of the friction pair
    ru: Износостойкость пары трения
    uk: Зносостійкість пари тертя
  purpose:
    en: The check of a sliding pair by frictional fatigue, for the body and the counterbody, without bending.
    ru: Проверка пары скольжения по фрикционной усталости тела и контртела, без учёта изгиба.
    uk: Перевірка пари ковзання за фрикційною втомою тіла й контртіла, без урахування згину.
  assumptions:
    - en: The pressure is spread evenly over the projected area of the bearing, and the friction coefficient is constant.
      ru: Давление равномерно распределено по площади проекции подшипника, коэффициент трения постоянен.
      uk: Тиск рівномірно розподілений по площі проєкції підшипника, коефіцієнт тертя сталий.
    - en: The surfaces wear by frictional fatigue. Heating, seizure and abrasion are not checked.
      ru: Поверхности изнашиваются вследствие фрикционной усталости. Нагрев, заедание и абразивный износ не проверяются.
      uk: Поверхні зношуються внаслідок фрикційної втоми. Нагрівання, заїдання й абразивний знос не перевіряються.
  sketch: shaft-bearing
  results:
    - frictional_stress
    - allowable_frictional_stress
    - required_area_friction
    - required_frictional_limit
    - allowable_friction_coefficient
  sizes: [required_area_friction]
  compare:
    area: required_area_friction
    friction: allowable_friction_coefficient
  headline: [allowable_friction_coefficient]
  allows_for:
    en: friction alone; no bending
    ru: только трение; без изгиба
    uk: лише тертя; без згину
  not_assessed: [yielding, fatigue, seizure, bearing-thrust]

quantities:
  counterbody_frictional_limit:
    symbol: τ_{f2}
    unit: MPa
    label:
      en: Frictional fatigue limit of the counterbody
      ru: Предел фрикционной выносливости контртела
      uk: Межа фрикційної витривалості контртіла
    help:
      en: Without it the counterbody is not assessed.
      ru: Если не задан, контртело не проверяется.
      uk: Якщо не задано, контртіло не перевіряється.
    group: material
    above: 0
    usual: [0.01, 500]
  wear_safety_factor:
    symbol: n_τ
    label: {en: Safety factor against wear, ru: Коэффициент запаса по износостойкости, uk: Коефіцієнт запасу за зносостійкістю}
    help:
      en: The required margin against frictional fatigue.
      ru: Требуемый запас по фрикционной усталости.
      uk: Потрібний запас за фрикційною втомою.
    group: requirements
    above: 0
    usual: [1, 5]
  allowable_frictional_stress:
    symbol: "[τ]"
    unit: MPa
    label: {en: Allowable frictional stress, ru: Допускаемое фрикционное напряжение, uk: Допустиме фрикційне напруження}
    above: 0
    round: down
  allowable_frictional_stress_counterbody:
    symbol: "[τ]_2"
    unit: MPa
    label:
      en: Allowable frictional stress of the counterbody
      ru: Допускаемое фрикционное напряжение контртела
      uk: Допустиме фрикційне напруження контртіла
    above: 0
    round: down
  required_area_friction:
    symbol: A_T
    unit: mm^2
    label:
      en: Required contact area by friction
      ru: Требуемая площадь контакта по трению
      uk: Потрібна площа контакту за тертям
    round: up
  required_frictional_limit:
    symbol: "[τ_f]"
    unit: MPa
    label:
      en: Required frictional fatigue limit
      ru: Требуемый предел фрикционной выносливости
      uk: Потрібна межа фрикційної витривалості
    round: up
  allowable_friction_coefficient:
    symbol: "[f]"
    label: {en: Allowable friction coefficient, ru: Допускаемый коэффициент трения, uk: Допустимий коефіцієнт тертя}
    round: down

steps:
  allowable_frictional_stress:
    text:
      en: The allowable frictional stress is the limit over the safety factor
      ru: Допускаемое фрикционное напряжение равно пределу, делённому на коэффициент запаса
      uk: Допустиме фрикційне напруження дорівнює межі, поділеній на коефіцієнт запасу
    formula: frictional_limit / wear_safety_factor
    source: {ref: tyurin-malyk, formula: "2"}
  allowable_frictional_stress_counterbody:
    text:
      en: For the counterbody the allowable frictional stress is
      ru: Допускаемое фрикционное напряжение для контртела
      uk: Допустиме фрикційне напруження для контртіла
    formula: counterbody_frictional_limit / wear_safety_factor
    source: {ref: tyurin-malyk, formula: "2"}
  required_area_friction:
    - text:
        en: The weaker of the two bodies sets the least contact area
        ru: Наименьшую площадь контакта определяет более слабое из двух тел
        uk: Найменшу площу контакту визначає слабше з двох тіл
      formula: friction_force / min(allowable_frictional_stress, allowable_frictional_stress_counterbody)
      source: {ref: tyurin-malyk, formula: 2б}
      holding: {en: the friction force $F_S$, ru: сила трения $F_S$, uk: сила тертя $F_S$}
    - text:
        en: To carry the friction force, the contact needs an area of at least
        ru: Наименьшая площадь, при которой контакт выдерживает силу трения
        uk: Найменша площа, за якої контакт витримує силу тертя
      formula: friction_force / allowable_frictional_stress
      source: {ref: tyurin-malyk, formula: 2б}
      holding: {en: the friction force $F_S$, ru: сила трения $F_S$, uk: сила тертя $F_S$}
  required_frictional_limit:
    text:
      en: At the present area each material needs a frictional fatigue limit of at least
      ru: Наименьший предел фрикционной выносливости каждого из материалов при принятой площади
      uk: Найменша межа фрикційної витривалості кожного з матеріалів за прийнятої площі
    formula: frictional_stress * wear_safety_factor
    source: {ref: tyurin-malyk, formula: 2в, erratum: material-choice}
  allowable_friction_coefficient:
    - text:
        en: The largest friction coefficient that both bodies allow at the present pressure is
        ru: Наибольший коэффициент трения, допускаемый для обоих тел при принятом давлении
        uk: Найбільший коефіцієнт тертя, допустимий для обох тіл за прийнятого тиску
      formula: min(allowable_frictional_stress, allowable_frictional_stress_counterbody) / contact_pressure
      source: {ref: tyurin-malyk, formula: 2г}
      if_unbounded:
        en: With no contact pressure any friction coefficient is admissible.
        ru: При отсутствии контактного давления допустим любой коэффициент трения.
        uk: За відсутності контактного тиску допустимий будь-який коефіцієнт тертя.
    - text:
        en: The largest friction coefficient that the present pressure allows is
        ru: Наибольший коэффициент трения, допускаемый при принятом давлении
        uk: Найбільший коефіцієнт тертя, допустимий за прийнятого тиску
      formula: allowable_frictional_stress / contact_pressure
      source: {ref: tyurin-malyk, formula: 2г}
      if_unbounded:
        en: With no contact pressure any friction coefficient is admissible.
        ru: При отсутствии контактного давления допустим любой коэффициент трения.
        uk: За відсутності контактного тиску допустимий будь-який коефіцієнт тертя.

checks:
  friction_body:
    label: {en: Wear resistance of the body, ru: Износостойкость тела, uk: Зносостійкість тіла}
    require: frictional_stress <= allowable_frictional_stress
    source: {ref: tyurin-malyk, formula: 2а, erratum: wear-condition}
    covers: [wear]
    remedies:
      - en: a contact area of at least {required_area_friction}
        ru: площадь контакта не менее {required_area_friction}
        uk: площа контакту не менше ніж {required_area_friction}
      - en: a material with a frictional fatigue limit of at least {required_frictional_limit}
        ru: материал с пределом фрикционной выносливости не менее {required_frictional_limit}
        uk: матеріал із межею фрикційної витривалості не менше ніж {required_frictional_limit}
      - en: a friction coefficient of at most {allowable_friction_coefficient}
        ru: коэффициент трения не более {allowable_friction_coefficient}
        uk: коефіцієнт тертя не більше ніж {allowable_friction_coefficient}
  friction_counterbody:
    label: {en: Wear resistance of the counterbody, ru: Износостойкость контртела, uk: Зносостійкість контртіла}
    require: frictional_stress <= allowable_frictional_stress_counterbody
    optional: true
    source: {ref: tyurin-malyk, formula: 2а, erratum: wear-condition}
    remedies:
      - en: a contact area of at least {required_area_friction}
        ru: площадь контакта не менее {required_area_friction}
        uk: площа контакту не менше ніж {required_area_friction}
      - en: a counterbody with a frictional fatigue limit of at least {required_frictional_limit}
        ru: контртело с пределом фрикционной выносливости не менее {required_frictional_limit}
        uk: контртіло з межею фрикційної витривалості не менше ніж {required_frictional_limit}
      - en: a friction coefficient of at most {allowable_friction_coefficient}
        ru: коэффициент трения не более {allowable_friction_coefficient}
        uk: коефіцієнт тертя не більше ніж {allowable_friction_coefficient}

errata:
  wear-condition:
    ref: tyurin-malyk
    text:
      en: Formula (2) is printed as $τ_w$ ≥ $[τ]$. The condition is $τ_w$ ≤ $[τ]$, as formula (2а) has it.
      ru: Формула (2) напечатана как $τ_w$ ≥ $[τ]$. Верное условие — $τ_w$ ≤ $[τ]$, как в формуле (2а).
      uk: Формулу (2) надруковано як $τ_w$ ≥ $[τ]$. Правильна умова — $τ_w$ ≤ $[τ]$, як у формулі (2а).

# A comparison stands with its baseline. Other methods add their rows under `compare`.
comparisons:
  area:
    title: {en: Required contact area, ru: Требуемая площадь контакта, uk: Потрібна площа контакту}
    governs: largest
    baseline: required_area_friction
  friction:
    title: {en: Allowable friction coefficient, ru: Допускаемый коэффициент трения, uk: Допустимий коефіцієнт тертя}
    governs: smallest
    baseline: allowable_friction_coefficient

examples:
  - name: Shaft in a sliding bearing
    given:
      normal_force: 9000 N
      shaft_diameter: 36 mm
      bearing_length: 40 mm
      friction_coefficient: 0.08
      frictional_limit: 1.0 MPa
      counterbody_frictional_limit: 2.4 MPa
      wear_safety_factor: 1.5
    expect:
      allowable_frictional_stress: 0.666667 MPa
      allowable_frictional_stress_counterbody: 1.60000 MPa
      required_area_friction: 1080.00 mm^2
      required_frictional_limit: 0.750000 MPa
      allowable_friction_coefficient: 0.106667
    checks: {friction_body: true, friction_counterbody: true}
  - name: The counterbody is the weaker
    given:
      normal_force: 9000 N
      contact_area: 1440 mm^2
      friction_coefficient: 0.08
      frictional_limit: 1.0 MPa
      counterbody_frictional_limit: 0.6 MPa
      wear_safety_factor: 1.5
    expect: {required_area_friction: 1800.00 mm^2, allowable_friction_coefficient: 0.0640000}
    checks: {friction_body: true, friction_counterbody: false}
