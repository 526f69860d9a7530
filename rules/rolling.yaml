format: 2

method:
  id: rolling
  order: 60
  title:
    en: Contact fatigue of a shaft and roller
    ru: Контактно-механическая усталость вала с роликом
    uk: Контактно-механічна втома вала з роликом
  purpose:
    en: The rolling contact of a bent shaft with a cylindrical roller. Bending changes the contact endurance limit (the back effect).
    ru: Контакт качения изгибаемого вала с цилиндрическим роликом. Изгиб изменяет предел контактной выносливости (обратный эффект).
    uk: Контакт кочення вала, що згинається, із циліндричним роликом. Згин змінює межу контактної витривалості (зворотний ефект).
  assumptions:
    - en: The cylinders are elastic, convex and parallel, and the contact strip is narrow beside their radii. Sliding and the pressure peaks at the roller’s edges are left out.
      ru: Цилиндры упругие, выпуклые, с параллельными осями; полоска контакта узка по сравнению с их радиусами. Проскальзывание и кромочные пики давления не учитываются.
      uk: Циліндри пружні, опуклі, з паралельними осями; смужка контакту вузька порівняно з їхніми радіусами. Проковзування й піки тиску на кромках не враховуються.
    - en: Only the contact is checked, not the strength of the shaft in bending.
      ru: Проверяется только контакт, но не прочность вала при изгибе.
      uk: Перевіряється лише контакт, а не міцність вала при згині.
  sketch: shaft-roller
  results:
    - bending_stress
    - contact_half_width
    - peak_contact_pressure
    - contact_limit_with_bending
    - allowable_contact_pressure
    - required_area_rolling
    - required_roller_radius
  sizes: [required_roller_radius, required_area_rolling]
  headline: [peak_contact_pressure]
  allows_for:
    en: rolling contact and bending; no sliding
    ru: качение и изгиб; без проскальзывания
    uk: кочення та згин; без проковзування
  not_assessed: [yielding, fatigue, indentation, seizure]

quantities:
  roller_radius:
    symbol: R_2
    unit: mm
    label: {en: Roller radius, ru: Радиус ролика, uk: Радіус ролика}
    help: {en: "The radius, not the diameter.", ru: "Радиус, а не диаметр.", uk: "Радіус, а не діаметр."}
    group: geometry
    above: 0
    usual: [0.5, 5000]
  contact_length:
    symbol: l_c
    unit: mm
    label: {en: Length of the line of contact, ru: Длина линии контакта, uk: Довжина лінії контакту}
    help:
      en: The roller’s working length, without its chamfers.
      ru: Рабочая длина ролика, без фасок.
      uk: Робоча довжина ролика, без фасок.
    group: geometry
    above: 0
    usual: [1, 3000]
  shaft_poisson_ratio:
    symbol: ν_1
    label: {en: Shaft’s Poisson ratio, ru: Коэффициент Пуассона вала, uk: Коефіцієнт Пуассона вала}
    help: {en: About 0.3 for steel., ru: "Для стали около 0,3.", uk: "Для сталі близько 0,3."}
    group: material
    at_least: 0
    at_most: 0.5
    usual: [0.1, 0.5]
  roller_elastic_modulus:
    symbol: E_2
    unit: MPa
    label: {en: Elastic modulus of the roller, ru: Модуль упругости ролика, uk: Модуль пружності ролика}
    help: {en: Young’s modulus of its material., ru: Модуль Юнга его материала., uk: Модуль Юнга його матеріалу.}
    group: material
    above: 0
    usual: [500, 700000]
  roller_poisson_ratio:
    symbol: ν_2
    label: {en: Roller’s Poisson ratio, ru: Коэффициент Пуассона ролика, uk: Коефіцієнт Пуассона ролика}
    help: {en: About 0.3 for steel., ru: "Для стали около 0,3.", uk: "Для сталі близько 0,3."}
    group: material
    at_least: 0
    at_most: 0.5
    usual: [0.1, 0.5]
  contact_endurance_limit:
    symbol: p_f
    unit: MPa
    label: {en: Contact endurance limit, ru: Предел контактной выносливости, uk: Межа контактної витривалості}
    help:
      en: The peak pressure that the pair endures in rolling, without bending.
      ru: Наибольшее давление, которое пара выдерживает при качении без изгиба.
      uk: Найбільший тиск, який пара витримує за кочення без згину.
    group: material
    above: 0
    usual: [10, 6000]
  rolling_interaction:
    symbol: Λ_{σ/p}
    label:
      en: Damage interaction parameter in rolling
      ru: Параметр взаимодействия повреждений при качении
      uk: Параметр взаємодії ушкоджень за кочення
    help:
      en: Of bending and rolling, from tests. Above 1 for softening, below 1 for hardening.
      ru: При изгибе и качении, по испытаниям. Больше 1 при разупрочнении, меньше 1 при упрочнении.
      uk: За згину й кочення, з випробувань. Більше 1 у разі знеміцнення, менше 1 у разі зміцнення.
    group: friction
    above: 0
    usual: [0.1, 10]
  contact_safety_factor:
    symbol: n_{pσ}
    label:
      en: Safety factor of the rolling contact
      ru: Коэффициент запаса по контактному давлению
      uk: Коефіцієнт запасу за контактним тиском
    help:
      en: The required margin on the peak pressure, not on the force.
      ru: Требуемый запас по наибольшему давлению, а не по силе.
      uk: Потрібний запас за найбільшим тиском, а не за силою.
    group: requirements
    above: 0
    usual: [1, 5]
  reduced_radius:
    symbol: R_e
    unit: mm
    label: {en: Reduced radius of curvature, ru: Приведённый радиус кривизны, uk: Зведений радіус кривини}
    above: 0
  reduced_modulus:
    symbol: E^{*}
    unit: MPa
    label: {en: Reduced elastic modulus, ru: Приведённый модуль упругости, uk: Зведений модуль пружності}
    above: 0
  contact_half_width:
    symbol: b
    unit: mm
    label: {en: Half-width of the contact strip, ru: Полуширина полоски контакта, uk: Півширина смужки контакту}
    above: 0
  peak_contact_pressure:
    symbol: p_0
    unit: MPa
    label: {en: Peak contact pressure, ru: Наибольшее контактное давление, uk: Найбільший контактний тиск}
    at_least: 0
  contact_limit_with_bending:
    symbol: p_{fσ}
    unit: MPa
    label:
      en: Contact endurance limit with bending
      ru: Предел контактной выносливости с учётом изгиба
      uk: Межа контактної витривалості з урахуванням згину
    help:
      en: Only if measured in wear-fatigue tests; otherwise it is calculated.
      ru: Только если измерен при износоусталостных испытаниях; иначе вычисляется.
      uk: Лише якщо виміряно у зносовтомних випробуваннях; інакше обчислюється.
    group: material
    above: 0
    usual: [10, 6000]
  allowable_contact_pressure:
    symbol: "[p]"
    unit: MPa
    label: {en: Allowable peak pressure, ru: Допускаемое контактное давление, uk: Допустимий контактний тиск}
    above: 0
    round: down
  required_area_rolling:
    symbol: A_p
    unit: mm^2
    label:
      en: Required area of half the contact strip
      ru: Требуемая площадь половины полоски контакта
      uk: Потрібна площа половини смужки контакту
    round: up
  allowable_curvature:
    symbol: "[κ]"
    unit: 1/mm
    label: {en: Allowable sum of the curvatures, ru: Допускаемая сумма кривизн, uk: Допустима сума кривин}
    round: down
  required_roller_radius:
    symbol: "[R_2]"
    unit: mm
    label: {en: Required roller radius, ru: Требуемый радиус ролика, uk: Потрібний радіус ролика}
    round: up
  required_contact_length:
    symbol: "[l_c]"
    unit: mm
    label: {en: Required length of the line of contact, ru: Требуемая длина линии контакта, uk: Потрібна довжина лінії контакту}
    round: up

steps:
  reduced_radius:
    text:
      en: The curvatures of the shaft and the roller add up, so the reduced radius is
      ru: Кривизны вала и ролика складываются, поэтому приведённый радиус
      uk: Кривини вала й ролика додаються, тому зведений радіус
    formula: 1 / (2 / shaft_diameter + 1 / roller_radius)
    source: hertz
  reduced_modulus:
    text:
      en: The reduced elastic modulus of the two materials is
      ru: Приведённый модуль упругости двух материалов
      uk: Зведений модуль пружності двох матеріалів
    formula: 1 / ((1 - shaft_poisson_ratio^2) / shaft_elastic_modulus + (1 - roller_poisson_ratio^2) / roller_elastic_modulus)
    source: hertz
  contact_half_width:
    text:
      en: The force flattens the line of contact into a strip of half-width
      ru: Полуширина полоски, в которую сила сминает линию контакта
      uk: Півширина смужки, у яку сила зминає лінію контакту
    formula: sqrt(4 * normal_force * reduced_radius / (pi * contact_length * reduced_modulus))
    source: hertz
  peak_contact_pressure:
    text:
      en: The pressure in the middle of the strip is
      ru: Давление в середине полоски контакта
      uk: Тиск у середині смужки контакту
    formula: 2 * normal_force / (pi * contact_half_width * contact_length)
    source: hertz
    special:
      - when: normal_force == 0
        formula: 0
        text:
          en: Without a normal force there is no pressure
          ru: При отсутствии нормальной нагрузки давления нет
          uk: За відсутності нормального навантаження тиску немає
  contact_limit_with_bending:
    text:
      en: By the back effect, the contact endurance limit under bending is
      ru: Предел контактной выносливости с учётом изгиба (обратный эффект)
      uk: Межа контактної витривалості з урахуванням згину (зворотний ефект)
    formula: contact_endurance_limit * sqrt(1 / rolling_interaction - bending_stress^2 / endurance_limit^2)
    source: {ref: pleshkunov-dzhus, formula: "6"}
    exists_if: contact_limit_with_bending > 0
    if_none:
      en: Bending alone exhausts the contact endurance limit, so that no contact pressure is admissible.
      ru: Один лишь изгиб исчерпывает предел контактной выносливости, поэтому никакое контактное давление не допустимо.
      uk: Сам лише згин вичерпує межу контактної витривалості, тому жоден контактний тиск не є допустимим.
  allowable_contact_pressure:
    text:
      en: With the safety factor, the allowable peak pressure is
      ru: Допускаемое контактное давление с учётом коэффициента запаса
      uk: Допустимий контактний тиск з урахуванням коефіцієнта запасу
    formula: contact_limit_with_bending / contact_safety_factor
    source: {ref: pleshkunov-dzhus, formula: "5"}
  required_area_rolling:
    text:
      en: The area $b$·$l_c$, which is half of the contact strip, must be at least
      ru: Наименьшая площадь $b$·$l_c$, равная половине полоски контакта
      uk: Найменша площа $b$·$l_c$, що дорівнює половині смужки контакту
    formula: 2 * normal_force / (pi * allowable_contact_pressure)
    source: {ref: pleshkunov-dzhus, formula: "7"}
    holding:
      en: the normal force $F_N$ and the bending stress $σ$
      ru: нормальная нагрузка $F_N$ и напряжение изгиба $σ$
      uk: нормальне навантаження $F_N$ і напруження згину $σ$
  allowable_curvature:
    text:
      en: The pressure stays allowable while the curvatures of the shaft and the roller add up to at most
      ru: Наибольшая сумма кривизн вала и ролика, при которой давление не превышает допускаемого
      uk: Найбільша сума кривин вала й ролика, за якої тиск не перевищує допустимого
    formula: pi * contact_length * allowable_contact_pressure^2 / (normal_force * reduced_modulus)
    source: {ref: hertz, derived: true}
    if_unbounded:
      en: Without a normal force any curvature is admissible.
      ru: При отсутствии нормальной нагрузки допустима любая кривизна.
      uk: За відсутності нормального навантаження допустима будь-яка кривина.
  required_roller_radius:
    text:
      en: What the shaft leaves of this curvature gives the least radius of the roller
      ru: Наименьший радиус ролика определяется кривизной, остающейся за вычетом кривизны вала
      uk: Найменший радіус ролика визначається кривиною, що лишається після віднімання кривини вала
    formula: 1 / (allowable_curvature - 2 / shaft_diameter)
    source: {ref: hertz, derived: true}
    special:
      - when: normal_force == 0
        formula: 0
        text:
          en: Without a normal force a roller of any radius will do
          ru: При отсутствии нормальной нагрузки подходит ролик любого радиуса
          uk: За відсутності нормального навантаження придатний ролик будь-якого радіуса
    exists_if: allowable_curvature > 2 / shaft_diameter
    if_none:
      en: "No roller is large enough: even against a flat the pressure would be too high."
      ru: "Ролика достаточного радиуса не существует: даже при контакте с плоскостью давление было бы слишком велико."
      uk: "Ролика достатнього радіуса не існує: навіть у контакті з площиною тиск був би завеликим."
    holding:
      en: the loads, the shaft diameter $d$ and the length $l_c$
      ru: нагрузки, диаметр вала $d$ и длина $l_c$
      uk: навантаження, діаметр вала $d$ і довжина $l_c$
  required_contact_length:
    text:
      en: With the present roller, the line of contact needs a length of at least
      ru: Наименьшая длина линии контакта при принятом ролике
      uk: Найменша довжина лінії контакту за прийнятого ролика
    formula: contact_length * (peak_contact_pressure / allowable_contact_pressure)^2
    source: {ref: hertz, derived: true}
    holding:
      en: the loads and both radii
      ru: нагрузки и оба радиуса
      uk: навантаження й обидва радіуси

checks:
  rolling:
    label:
      en: Contact strength with bending
      ru: Контактная прочность с учётом изгиба
      uk: Контактна міцність з урахуванням згину
    require: peak_contact_pressure <= allowable_contact_pressure
    source: {ref: pleshkunov-dzhus, formula: "5"}
    remedies:
      - en: a roller radius of at least {required_roller_radius}
        ru: радиус ролика не менее {required_roller_radius}
        uk: радіус ролика не менше ніж {required_roller_radius}
      - en: a line of contact at least {required_contact_length} long
        ru: длина линии контакта не менее {required_contact_length}
        uk: довжина лінії контакту не менше ніж {required_contact_length}
      - en: loads low enough to reduce both $σ$ and $p_0$ as needed
        ru: снижение нагрузок, достаточно уменьшающее и $σ$, и $p_0$
        uk: зниження навантажень, що достатньо зменшує і $σ$, і $p_0$

sketches:
  shaft-roller:
    caption: {en: A shaft against a cylindrical roller, ru: Вал в контакте с цилиндрическим роликом, uk: Вал у контакті з циліндричним роликом}
    size: [140, 60]
    shapes:
      - {kind: box, at: [15, 6, 85, 20]}
      - {kind: box, at: [40, 20, 60, 46]}
      - {kind: axis, at: [12, 13, 88, 13]}
      - {kind: axis, at: [37, 33, 63, 33]}
      - {kind: arc, at: [18, 13, 12, 235, 125]}
      - {kind: arc, at: [82, 13, 12, -55, 55]}
      - {kind: symbol, at: [4, 21], quantity: bending_moment}
      - {kind: symbol, at: [96, 21], quantity: bending_moment}
      - {kind: arrow, at: [50, 59, 50, 46]}
      - {kind: symbol, at: [54.5, 55], quantity: normal_force}
      - {kind: dimension, at: [27, 6, 27, 20]}
      - {kind: symbol, at: [24.5, 16], quantity: shaft_diameter}
      - {kind: dimension, at: [40, 24, 60, 24]}
      - {kind: symbol, at: [50, 26.8], quantity: contact_length}
      - {kind: circle, at: [120, 33, 13]}
      - {kind: circle, at: [120, 13, 7], fill: hatch}
      - {kind: axis, at: [104, 33, 136, 33]}
      - {kind: axis, at: [110, 13, 130, 13]}
      - {kind: axis, at: [120, 3, 120, 46]}
      - {kind: arrow, at: [120, 59, 120, 46]}
      - {kind: symbol, at: [124.5, 55], quantity: normal_force}
      - {kind: arrow, at: [120, 33, 108.74, 39.5]}
      - {kind: symbol, at: [116, 39.3], quantity: roller_radius}
      - {kind: line, at: [120, 20, 132, 17.5, 139, 17.5]}
      - {kind: symbol, at: [135.5, 20.3], quantity: peak_contact_pressure}

examples:
  - given:
      bending_moment: 420 N*m
      normal_force: 9000 N
      shaft_diameter: 36 mm
      roller_radius: 50 mm
      contact_length: 30 mm
      endurance_limit: 250 MPa
      shaft_elastic_modulus: 210000 MPa
      roller_elastic_modulus: 210000 MPa
      shaft_poisson_ratio: 0.3
      roller_poisson_ratio: 0.3
      contact_endurance_limit: 1500 MPa
      rolling_interaction: 1.1
      contact_safety_factor: 1.2
    expect:
      contact_half_width: 0.209319 mm
      peak_contact_pressure: 912.416 MPa
      contact_limit_with_bending: 1320.14 MPa
      allowable_contact_pressure: 1100.12 MPa
      required_area_rolling: 5.20815 mm^2
      required_roller_radius: 18.4216 mm
    checks: {rolling: true}
