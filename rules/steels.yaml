# The strengths of a steel, and how they fall with the size of the blank.
format: 2

quantities:
  steel_group:
    symbol: c_s
    label: {en: Steel group, ru: Группа стали, uk: Група сталі}
    help:
      en: It sets how the strength falls with size. Carbon and alloy steels are taken as quenched and tempered.
      ru: Определяет снижение прочности с ростом размера. Углеродистые и легированные стали считаются улучшенными.
      uk: Визначає зниження міцності зі зростанням розміру. Вуглецеві та леговані сталі вважаються поліпшеними.
    group: material
    choices:
      structural: {en: structural, ru: конструкционная, uk: конструкційна}
      carbon: {en: carbon, ru: углеродистая, uk: вуглецева}
      alloy: {en: alloy, ru: легированная, uk: легована}
  ultimate_strength:
    symbol: σ_B
    unit: MPa
    label: {en: Ultimate strength, ru: Предел прочности, uk: Межа міцності}
    help:
      en: In tension, of a specimen of up to 16 mm.
      ru: При растяжении, для образца диаметром до 16 мм.
      uk: За розтягу, для зразка діаметром до 16 мм.
    group: material
    above: 0
    at_most: 4000
    usual: [250, 2000]
  yield_strength:
    symbol: σ_S
    unit: MPa
    label: {en: Yield strength, ru: Предел текучести, uk: Межа текучості}
    help:
      en: Of the specimen. With a steel group it is reduced for the size of the blank; without one it is used as typed.
      ru: Для образца. Если задана группа стали, снижается с учётом размера заготовки; иначе берётся как есть.
      uk: Для зразка. Якщо задано групу сталі, знижується з урахуванням розміру заготовки; інакше береться як є.
    group: material
    above: 0
    usual: [50, 2000]
  blank_diameter:
    symbol: d_b
    unit: mm
    label: {en: Blank diameter, ru: Диаметр заготовки, uk: Діаметр заготовки}
    help:
      en: At heat treatment. If left empty, the largest diameter given is used.
      ru: При термообработке. Если не задан, берётся наибольший из заданных диаметров.
      uk: Під час термообробки. Якщо не задано, береться найбільший із заданих діаметрів.
    group: geometry
    above: 0
    usual: [2, 1200]
    input: true
    default: shaft_diameter
  yield_size_factor:
    symbol: K_S
    label:
      en: Size factor of the yield strength
      ru: Масштабный фактор предела текучести
      uk: Масштабний фактор межі текучості
    above: 0
  yield_strength_at_size:
    symbol: σ_{Sd}
    unit: MPa
    label: {en: Yield strength of the shaft, ru: Предел текучести материала вала, uk: Межа текучості матеріалу вала}
    above: 0

steps:
  blank_diameter:
    text:
      en: The blank is taken to be as thick as the shaft beside the notch
      ru: Диаметр заготовки принят равным диаметру вала рядом с концентратором
      uk: Діаметр заготовки прийнято рівним діаметру вала поруч із концентратором
    formula: max(outer_diameter, shaft_diameter)
    rough: true
    source: derived
  yield_size_factor:
    text:
      en: The size of the blank lowers the yield strength of a quenched and tempered steel by the factor
      ru: Коэффициент снижения предела текучести улучшенной стали с ростом заготовки
      uk: Коефіцієнт зниження межі текучості поліпшеної сталі зі зростанням заготовки
    formula: 1 - 0.34 * lg(min(max(blank_diameter, 16 [mm]), 300 [mm]) / 16 [mm])
    source: din-743
    special:
      - when: steel_group == "structural"
        formula: 1 - 0.26 * lg(min(max(blank_diameter, 32 [mm]), 300 [mm]) / 32 [mm])
        text:
          en: The size of the blank lowers the yield strength of a structural steel by the factor
          ru: Коэффициент снижения предела текучести конструкционной стали с ростом заготовки
          uk: Коефіцієнт зниження межі текучості конструкційної сталі зі зростанням заготовки
  yield_strength_at_size:
    - text:
        en: At the size of its blank, the yield strength of the shaft is
        ru: Предел текучести материала вала с учётом размера заготовки
        uk: Межа текучості матеріалу вала з урахуванням розміру заготовки
      formula: yield_size_factor * yield_strength
      source: din-743
    - text:
        en: No steel group is given, so the yield strength is not reduced for size
        ru: Группа стали не задана, поэтому предел текучести принят без поправки на размер
        uk: Групу сталі не задано, тому межу текучості прийнято без поправки на розмір
      formula: yield_strength
      rough: true
      source: derived

examples:
  - name: A quenched and tempered steel, 1 − 0.34·lg(160/16)
    given: {steel_group: alloy, yield_strength: 800 MPa, shaft_diameter: 100 mm, outer_diameter: 160 mm}
    expect: {blank_diameter: 160.000 mm, yield_strength_at_size: 528.000 MPa}
  - name: A structural steel keeps its yield strength up to 32 mm
    given: {steel_group: structural, yield_strength: 235 MPa, shaft_diameter: 30 mm}
    expect: {yield_strength_at_size: 235.000 MPa}
