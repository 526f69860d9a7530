# The questions that several methods answer. Each method names its own rows under `compare`.
format: 1

comparisons:
  diameter:
    title: {en: Required shaft diameter, ru: Требуемый диаметр вала, uk: Потрібний діаметр вала}
    governs: largest
    baseline: required_diameter_fatigue
    coupled: shaft_diameter
    columns:
      - label: {en: Mass ratio, ru: Отношение масс, uk: Відношення мас}
        formula: ratio^2
  area:
    title: {en: Required contact area, ru: Требуемая площадь контакта, uk: Потрібна площа контакту}
    governs: largest
    baseline: required_area_friction
  friction:
    title: {en: Allowable friction coefficient, ru: Допускаемый коэффициент трения, uk: Допустимий коефіцієнт тертя}
    governs: smallest
    baseline: allowable_friction_coefficient
  stress:
    title: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    governs: smallest
    baseline: allowable_stress_fatigue
  life:
    title: {en: Life in cycles, ru: Долговечность в циклах, uk: Довговічність у циклах}
    governs: smallest
    baseline: cycles_traditional
