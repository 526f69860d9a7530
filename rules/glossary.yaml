# The quantities and steps that several methods share. A method's own stand in its file.
format: 1

groups:
  loads: {en: Loads, ru: Нагрузки, uk: Навантаження}
  geometry: {en: Dimensions, ru: Размеры, uk: Розміри}
  material: {en: Material properties, ru: Свойства материалов, uk: Властивості матеріалів}
  friction: {en: Friction and interaction, ru: Трение и взаимодействие, uk: Тертя та взаємодія}
  service: {en: Service, ru: Условия эксплуатации, uk: Умови експлуатації}
  variation: {en: Variation, ru: Рассеяние, uk: Розсіювання}
  requirements: {en: Requirements, ru: Требования, uk: Вимоги}

quantities:
  bending_moment:
    symbol: M
    unit: N*m
    label: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}
    help:
      en: The amplitude at the checked section, without a sign; under varying load, the largest.
      ru: Амплитуда в проверяемом сечении, без знака; при переменном режиме — наибольшая.
      uk: Амплітуда в перерізі, що перевіряється, без знака; за змінного режиму — найбільша.
    group: loads
    at_least: 0
    input: true
  shaft_diameter:
    symbol: d
    unit: mm
    label: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}
    help:
      en: Of a solid round shaft, at the checked section.
      ru: Сплошного круглого вала в проверяемом сечении.
      uk: Суцільного круглого вала в перерізі, що перевіряється.
    group: geometry
    above: 0
    usual: [2, 1000]
  endurance_limit:
    symbol: σ_{-1}
    unit: MPa
    label: {en: Endurance limit in bending, ru: Предел выносливости при изгибе, uk: Межа витривалості при згині}
    help:
      en: For a fully reversed cycle, without friction.
      ru: При симметричном цикле, без трения.
      uk: За симетричного циклу, без тертя.
    group: material
    above: 0
    usual: [20, 1500]
  safety_factor:
    symbol: n
    label: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}
    help:
      en: The required margin of strength in the traditional calculation.
      ru: Требуемый запас прочности в традиционном расчёте.
      uk: Потрібний запас міцності в традиційному розрахунку.
    group: requirements
    above: 0
    usual: [1, 5]
  section_modulus:
    symbol: W
    unit: mm^3
    label: {en: Section modulus, ru: Момент сопротивления изгибу, uk: Момент опору згину}
    above: 0
  bending_stress:
    symbol: σ
    unit: MPa
    label: {en: Bending stress amplitude, ru: Амплитуда напряжения изгиба, uk: Амплітуда напруження згину}
    at_least: 0

steps:
  section_modulus:
    text:
      en: The section modulus of a solid round shaft in bending is
      ru: Момент сопротивления изгибу сплошного круглого вала
      uk: Момент опору згину суцільного круглого вала
    formula: pi * shaft_diameter^3 / 32
    source: {ref: pleshkunov-dzhus, formula: "3"}
  bending_stress:
    text:
      en: The stress amplitude at the surface of the shaft is
      ru: Амплитуда напряжения на поверхности вала
      uk: Амплітуда напруження на поверхні вала
    formula: bending_moment / section_modulus
    source: {ref: tyurin-malyk, formula: "1"}

examples:
  - given: {bending_moment: 420 N*m, shaft_diameter: 36 mm}
    expect: {section_modulus: 4580.44 mm^3, bending_stress: 91.6942 MPa}
