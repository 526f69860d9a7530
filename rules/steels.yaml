# The strengths of a steel: a catalogue, estimates, and how they fall with the size of the blank.
format: 2

quantities:
  steel_group:
    symbol: c_s
    label: {en: Steel group, ru: Группа стали, uk: Група сталі}
    help:
      en: It sets how the strength falls with size. Structural steels, such as S235, are not heat-treated; carbon and alloy steels are quenched and tempered. For a case-hardening steel give the strengths of its core.
      ru: Определяет снижение прочности с ростом размера. Стали общего назначения, например S235, не термообработаны; углеродистые и легированные — улучшены. Для цементуемой стали задайте прочность сердцевины.
      uk: Визначає зниження міцності зі зростанням розміру. Сталі загального призначення, наприклад S235, не термооброблені; вуглецеві та леговані — поліпшені. Для цементованої сталі задайте міцність серцевини.
    group: material
    choices:
      structural: {en: structural, ru: общего назначения, uk: загального призначення}
      carbon: {en: carbon, ru: углеродистая, uk: вуглецева}
      alloy: {en: alloy, ru: легированная, uk: легована}
      case-hardening: {en: case-hardening, ru: цементуемая, uk: цементована}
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
  endurance_limit:
    - text:
        en: The endurance limit is the fitted one, but no more than the lowest stress that broke a specimen
        ru: Предел выносливости принят по испытаниям, но не выше наименьшего напряжения, разрушившего образец
        uk: Межу витривалості прийнято за випробуваннями, але не вище за найменше напруження, що зруйнувало зразок
      formula: min(fitted_endurance_limit, lowest_tested_stress)
      over_material: true
      source: derived
      notes:
        - when: given(fatigue_exponent)
          warning: true
          cells: [fatigue_exponent]
          text:
            en: The endurance limit is fitted with the exponent {fitted_fatigue_exponent}, while the exponent {fatigue_exponent} is typed. A life from the two together does not follow the tests.
            ru: Предел выносливости найден при показателе {fitted_fatigue_exponent}, а задан показатель {fatigue_exponent}. Долговечность по этим двум значениям не соответствует испытаниям.
            uk: Межу витривалості знайдено за показника {fitted_fatigue_exponent}, а задано показник {fatigue_exponent}. Довговічність за цими двома значеннями не відповідає випробуванням.
    # A fitted limit that is typed, without its specimens.
    - text:
        en: The endurance limit is the fitted one
        ru: Предел выносливости принят по испытаниям
        uk: Межу витривалості прийнято за випробуваннями
      formula: fitted_endurance_limit
      over_material: true
      source: derived
    - text:
        en: With no tests at hand, the endurance limit of a steel is estimated from its ultimate strength
        ru: Ориентировочная оценка предела выносливости стали по пределу прочности
        uk: Орієнтовна оцінка межі витривалості сталі за межею міцності
      formula: (0.55 - 0.0001 * ultimate_strength / 1 [MPa]) * ultimate_strength
      rough: true
      source: {ref: gost-25-504, formula: "7"}
      notes:
        - warning: true
          text:
            en: The endurance limit in bending, {endurance_limit}, is only an estimate from the ultimate strength of a steel. Give a tested value if you have one.
            ru: Предел выносливости при изгибе ({endurance_limit}) — лишь оценка по пределу прочности стали. Задайте опытное значение, если оно есть.
            uk: Межа витривалості при згині ({endurance_limit}) — лише оцінка за межею міцності сталі. Задайте дослідне значення, якщо воно є.
  # The ratio is one of steels, so it serves only where an ultimate strength describes the material.
  torsional_endurance_limit:
    text:
      en: With no tests at hand, the endurance limit of a steel in torsion is estimated from that in bending
      ru: Ориентировочная оценка предела выносливости стали при кручении по пределу при изгибе
      uk: Орієнтовна оцінка межі витривалості сталі при крученні за межею при згині
    formula: 0.6 * endurance_limit
    rough: true
    source: {ref: gost-25-504, formula: "8"}
    exists_if: endurance_limit < ultimate_strength
    if_none:
      en: The endurance limit is not below the ultimate strength, which no steel shows. Check both values.
      ru: Предел выносливости не ниже предела прочности, чего у сталей не бывает. Проверьте оба значения.
      uk: Межа витривалості не нижча за межу міцності, чого в сталей не буває. Перевірте обидва значення.
    notes:
      - when: torsional_endurance_limit > 0
        warning: true
        text:
          en: The endurance limit in torsion, {torsional_endurance_limit}, is only an estimate from that in bending. Give a tested value if you have one.
          ru: Предел выносливости при кручении ({torsional_endurance_limit}) — лишь оценка по пределу при изгибе. Задайте опытное значение, если оно есть.
          uk: Межа витривалості при крученні ({torsional_endurance_limit}) — лише оцінка за межею при згині. Задайте дослідне значення, якщо воно є.
  blank_diameter:
    - text:
        en: The blank is taken to be as thick as the shaft beside the notch
        ru: Диаметр заготовки принят равным диаметру вала рядом с концентратором
        uk: Діаметр заготовки прийнято рівним діаметру вала поруч із концентратором
      formula: max(outer_diameter, shaft_diameter)
      rough: true
      source: derived
    - text:
        en: The blank is taken to be as thick as the thickest segment
        ru: Диаметр заготовки принят равным диаметру самого толстого участка
        uk: Діаметр заготовки прийнято рівним діаметру найтовщої ділянки
      formula: largest_diameter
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
          ru: Коэффициент снижения предела текучести стали общего назначения с ростом заготовки
          uk: Коефіцієнт зниження межі текучості сталі загального призначення зі зростанням заготовки
      - when: steel_group == "case-hardening"
        formula: 1 - 0.41 * lg(min(max(blank_diameter, 16 [mm]), 150 [mm]) / 16 [mm])
        text:
          en: The size of the blank lowers the yield strength of a case-hardening steel’s core by the factor
          ru: Коэффициент снижения предела текучести сердцевины цементуемой стали с ростом заготовки
          uk: Коефіцієнт зниження межі текучості серцевини цементованої сталі зі зростанням заготовки
    notes:
      - when: blank_diameter > 500 [mm]
        warning: true
        cells: [blank_diameter]
        text:
          en: The blank, {blank_diameter}, is above 500 mm, where the laws of strength against size end. Confirm the strengths by tests of the forging.
          ru: Заготовка ({blank_diameter}) больше 500 мм, где кончаются зависимости прочности от размера. Подтвердите прочность испытаниями поковки.
          uk: Заготовка ({blank_diameter}) більша за 500 мм, де закінчуються залежності міцності від розміру. Підтвердьте міцність випробуваннями поковки.
      - when: blank_diameter < shaft_diameter
        warning: true
        cells: [blank_diameter]
        text:
          en: The blank, {blank_diameter}, is thinner than the shaft, {shaft_diameter}, so the strength is overstated. Give the diameter at heat treatment.
          ru: Заготовка ({blank_diameter}) тоньше вала ({shaft_diameter}), поэтому прочность завышена. Задайте диаметр при термообработке.
          uk: Заготовка ({blank_diameter}) тонша за вал ({shaft_diameter}), тому міцність завищено. Задайте діаметр під час термообробки.
  yield_strength_at_size:
    - text:
        en: At the size of its blank, the yield strength of the shaft is
        ru: Предел текучести материала вала с учётом размера заготовки
        uk: Межа текучості матеріалу вала з урахуванням розміру заготовки
      formula: yield_size_factor * yield_strength
      source: din-743
      notes:
        - when: yield_strength > ultimate_strength
          warning: true
          cells: [yield_strength]
          text:
            en: The yield strength, {yield_strength}, is above the ultimate strength, {ultimate_strength}. Check that the two are not swapped.
            ru: Предел текучести ({yield_strength}) выше предела прочности ({ultimate_strength}). Проверьте, не перепутаны ли они.
            uk: Межа текучості ({yield_strength}) вища за межу міцності ({ultimate_strength}). Перевірте, чи їх не переплутано.
    - text:
        en: No steel group is given, so the yield strength is not reduced for size
        ru: Группа стали не задана, поэтому предел текучести принят без поправки на размер
        uk: Групу сталі не задано, тому межу текучості прийнято без поправки на розмір
      formula: yield_strength
      rough: true
      source: derived

catalogues:
  steels:
    label: {en: Shaft steels, ru: Стали для валов, uk: Сталі для валів}
    source: din-743
    caution:
      en: These are the values used with DIN 743 for a specimen of up to 16 mm, from secondary sources. Confirm them against the steel’s certificate.
      ru: Это значения, применяемые с DIN 743 для образца диаметром до 16 мм, по вторичным источникам. Сверьте их с сертификатом на сталь.
      uk: Це значення, які застосовують із DIN 743 для зразка діаметром до 16 мм, за вторинними джерелами. Звірте їх із сертифікатом на сталь.
    columns: [steel_group, ultimate_strength, yield_strength, endurance_limit, torsional_endurance_limit, shaft_elastic_modulus]
    rows:
      S235: [structural, 360, 235, 180, 105, 210000]
      E295: [structural, 470, 295, 245, 145, 210000]
      E335: [structural, 570, 335, 290, 180, 210000]
      C35: [carbon, 630, 430, 315, 190, 210000]
      C45: [carbon, 700, 490, 350, 210, 210000]
      C60: [carbon, 850, 580, 425, 250, 210000]
      41Cr4: [alloy, 1000, 800, 500, 300, 210000]
      34CrMo4: [alloy, 1000, 800, 500, 300, 210000]
      42CrMo4: [alloy, 1100, 900, 550, 330, 210000]
      50CrMo4: [alloy, 1100, 900, 550, 330, 210000]
      34CrNiMo6: [alloy, 1200, 1000, 600, 360, 210000]
      16MnCr5: [case-hardening, 1000, 695, 500, 300, 210000]
      20MnCr5: [case-hardening, 1200, 850, 600, 360, 210000]

examples:
  - name: Estimates, (0.55 − 0.07)·700 and 0.6 of that
    given: {ultimate_strength: 700 MPa}
    expect: {endurance_limit: 336.000 MPa, torsional_endurance_limit: 201.600 MPa}
  - name: A quenched and tempered steel, 1 − 0.34·lg(160/16)
    given: {steel_group: alloy, yield_strength: 800 MPa, shaft_diameter: 100 mm, outer_diameter: 160 mm}
    expect: {blank_diameter: 160.000 mm, yield_strength_at_size: 528.000 MPa}
  - name: A structural steel keeps its yield strength up to 32 mm
    given: {steel_group: structural, yield_strength: 235 MPa, shaft_diameter: 30 mm}
    expect: {yield_strength_at_size: 235.000 MPa}
  - name: A case-hardening steel, held at 150 mm, 1 − 0.41·lg(150/16)
    given: {steel_group: case-hardening, yield_strength: 695 MPa, shaft_diameter: 200 mm}
    expect: {yield_size_factor: 0.601492, yield_strength_at_size: 418.037 MPa}
