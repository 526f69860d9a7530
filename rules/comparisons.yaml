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
