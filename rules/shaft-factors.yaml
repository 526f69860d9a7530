# The factors of the method `shaft` from the dimensions of the notch and the strength of the steel,
# after GOST 25.504-82. Typed notch and size factors come first.
format: 2

quantities:
  similarity_exponent_bending:
    symbol: ν_σ
    label:
      en: Sensitivity to notch and size in bending
      ru: Чувствительность к концентрации и размеру при изгибе
      uk: Чутливість до концентрації та розміру при згині
    above: 0
  similarity_exponent_torsion:
    symbol: ν_τ
    label:
      en: Sensitivity to notch and size in torsion
      ru: Чувствительность к концентрации и размеру при кручении
      uk: Чутливість до концентрації та розміру при крученні
    above: 0
  similarity_criterion_bending:
    symbol: θ_σ
    label:
      en: Similarity criterion in bending
      ru: Относительный критерий подобия при изгибе
      uk: Відносний критерій подібності при згині
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
  similarity_criterion_torsion:
    symbol: θ_τ
    label:
      en: Similarity criterion in torsion
      ru: Относительный критерий подобия при кручении
      uk: Відносний критерій подібності при крученні
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
  section_size_factor_bending:
    symbol: K_{dσ}
    label:
      en: Size factor of a smooth shaft in bending
      ru: Масштабный фактор гладкого вала при изгибе
      uk: Масштабний фактор гладкого вала при згині
    above: 0
  section_size_factor_torsion:
    symbol: K_{dτ}
    label:
      en: Size factor of a smooth shaft in torsion
      ru: Масштабный фактор гладкого вала при кручении
      uk: Масштабний фактор гладкого вала при крученні
    above: 0
  roughness_factor_bending:
    symbol: K_{Fσ}
    label:
      en: Roughness factor in bending
      ru: Коэффициент влияния шероховатости при изгибе
      uk: Коефіцієнт впливу шорсткості при згині
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
  roughness_factor_torsion:
    symbol: K_{Fτ}
    label:
      en: Roughness factor in torsion
      ru: Коэффициент влияния шероховатости при кручении
      uk: Коефіцієнт впливу шорсткості при крученні
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
  hub_factor_bending:
    symbol: β_{hσ}
    label:
      en: Notch factor of the hub seat in bending
      ru: Коэффициент концентрации под ступицей при изгибе
      uk: Коефіцієнт концентрації під маточиною при згині
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
  hub_factor_torsion:
    symbol: β_{hτ}
    label:
      en: Notch factor of the hub seat in torsion
      ru: Коэффициент концентрации под ступицей при кручении
      uk: Коефіцієнт концентрації під маточиною при крученні
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
  fatigue_reduction_bending:
    symbol: K_{σD}
    label:
      en: Fatigue reduction factor in bending
      ru: Коэффициент снижения предела выносливости при изгибе
      uk: Коефіцієнт зниження межі витривалості при згині
    above: 0
  fatigue_reduction_torsion:
    symbol: K_{τD}
    label:
      en: Fatigue reduction factor in torsion
      ru: Коэффициент снижения предела выносливости при кручении
      uk: Коефіцієнт зниження межі витривалості при крученні
    above: 0
  blank_size_factor:
    symbol: K_1
    label:
      en: Blank size factor of the endurance limit
      ru: Коэффициент влияния размера заготовки на предел выносливости
      uk: Коефіцієнт впливу розміру заготовки на межу витривалості
    above: 0

steps:
  similarity_exponent_bending:
    text:
      en: The steel’s sensitivity to notch and size in bending is
      ru: Чувствительность стали к концентрации напряжений и размеру при изгибе
      uk: Чутливість сталі до концентрації напружень і розміру при згині
    formula: 0.211 - 0.000143 * ultimate_strength / 1 [MPa]
    source: {ref: gost-25-504, formula: "27"}
    special:
      - when: ultimate_strength > 1300 [MPa]
        formula: 0.025
        text:
          en: For so strong a steel the sensitivity to notch and size in bending is
          ru: Чувствительность высокопрочной стали к концентрации напряжений и размеру при изгибе
          uk: Чутливість високоміцної сталі до концентрації напружень і розміру при згині
    notes:
      - when: shaft_diameter > 300 [mm]
        warning: true
        cells: [shaft_diameter]
        text:
          en: The diameter {shaft_diameter} is above 300 mm, the largest that the source of the notch and size factors covers.
          ru: Диаметр {shaft_diameter} больше 300 мм — наибольшего размера, на который распространяются формулы для коэффициентов концентрации и размера.
          uk: Діаметр {shaft_diameter} більший за 300 мм — найбільший розмір, на який поширюються формули для коефіцієнтів концентрації та розміру.
  similarity_exponent_torsion:
    text:
      en: In torsion the sensitivity to notch and size is
      ru: Чувствительность стали к концентрации напряжений и размеру при кручении
      uk: Чутливість сталі до концентрації напружень і розміру при крученні
    formula: 1.5 * similarity_exponent_bending
    source: {ref: gost-25-504, formula: "28"}
  similarity_criterion_bending:
    text:
      en: Against a smooth specimen of 7.5 mm, the similarity criterion in bending is
      ru: Критерий подобия при изгибе относительно гладкого образца диаметром 7,5 мм
      uk: Критерій подібності при згині відносно гладкого зразка діаметром 7,5 мм
    formula: pi * shaft_diameter / (88.3 [mm^2] * (stress_gradient_bending + 2 / shaft_diameter))
    source:
      - {ref: gost-25-504, formula: "26"}
      - {ref: gost-25-504, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
  similarity_criterion_torsion:
    text:
      en: Against a smooth specimen of 7.5 mm, the similarity criterion in torsion is
      ru: Критерий подобия при кручении относительно гладкого образца диаметром 7,5 мм
      uk: Критерій подібності при крученні відносно гладкого зразка діаметром 7,5 мм
    formula: pi * shaft_diameter / (88.3 [mm^2] * (stress_gradient_torsion + 2 / shaft_diameter))
    source:
      - {ref: gost-25-504, formula: "26"}
      - {ref: gost-25-504, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
  section_size_factor_bending:
    text:
      en: Against a specimen of 7.5 mm, the size factor in bending is
      ru: Масштабный фактор при изгибе относительно образца диаметром 7,5 мм
      uk: Масштабний фактор при згині відносно зразка діаметром 7,5 мм
    formula: min(1, 0.5 * (1 + (shaft_diameter / 7.5 [mm])^(-2 * similarity_exponent_bending)))
    source: {ref: gost-25-504, formula: "12"}
  section_size_factor_torsion:
    text:
      en: Against a specimen of 7.5 mm, the size factor in torsion is
      ru: Масштабный фактор при кручении относительно образца диаметром 7,5 мм
      uk: Масштабний фактор при крученні відносно зразка діаметром 7,5 мм
    formula: min(1, 0.5 * (1 + (shaft_diameter / 7.5 [mm])^(-2 * similarity_exponent_torsion)))
    source: {ref: gost-25-504, formula: "12"}
  roughness_factor_bending:
    text:
      en: The roughness lowers the endurance limit in bending by the factor
      ru: Коэффициент влияния шероховатости при изгибе
      uk: Коефіцієнт впливу шорсткості при згині
    formula: min(1, 1 - 0.22 * lg(roughness / 1 [µm]) * (lg(ultimate_strength / 20 [MPa]) - 1))
    source: {ref: gost-25-504, formula: "29"}
  roughness_factor_torsion:
    text:
      en: In torsion the roughness factor is
      ru: Коэффициент влияния шероховатости при кручении
      uk: Коефіцієнт впливу шорсткості при крученні
    formula: 0.575 * roughness_factor_bending + 0.425
    source: {ref: gost-25-504, formula: "30"}
  hub_factor_bending:
    text:
      en: For a diameter of 40 mm the notch factor of a keyway in bending is
      ru: Эффективный коэффициент концентрации для шпоночного паза при изгибе и диаметре 40 мм
      uk: Ефективний коефіцієнт концентрації для шпонкового паза при згині й діаметрі 40 мм
    formula: 3 * (ultimate_strength / 1000 [MPa])^0.38
    source: din-743
    special:
      - when: notch == "press-fit"
        formula: 2.7 * (ultimate_strength / 1000 [MPa])^0.43
        text:
          en: For a diameter of 40 mm the notch factor of a press fit in bending is
          ru: Эффективный коэффициент концентрации для посадки с натягом при изгибе и диаметре 40 мм
          uk: Ефективний коефіцієнт концентрації для посадки з натягом при згині й діаметрі 40 мм
  hub_factor_torsion:
    text:
      en: In torsion the notch factor of the keyway is
      ru: Эффективный коэффициент концентрации для шпоночного паза при кручении
      uk: Ефективний коефіцієнт концентрації для шпонкового паза при крученні
    formula: 0.56 * hub_factor_bending + 0.1
    source: din-743
    special:
      - when: notch == "press-fit"
        formula: 0.65 * hub_factor_bending
        text:
          en: In torsion the notch factor of the press fit is
          ru: Эффективный коэффициент концентрации для посадки с натягом при кручении
          uk: Ефективний коефіцієнт концентрації для посадки з натягом при крученні
  fatigue_reduction_bending:
    - text:
        en: The notch and the size together divide the endurance limit in bending by
        ru: Коэффициент снижения предела выносливости при изгибе от концентратора и размера
        uk: Коефіцієнт зниження межі витривалості при згині від концентратора й розміру
      formula: concentration_factor_bending / size_factor_bending
      source: {ref: chibukhchyan, formula: "5", erratum: notch-factors}
    - text:
        en: The notch, the size and the surface, never less than on a smooth shaft, divide the endurance limit in bending by
        ru: Коэффициент снижения предела выносливости при изгибе от концентратора, размера и состояния поверхности, не меньше, чем у гладкого вала
        uk: Коефіцієнт зниження межі витривалості при згині від концентратора, розміру та стану поверхні, не менший, ніж у гладкого вала
      formula: >-
        (max(2 * form_factor_bending / (1 + similarity_criterion_bending^(-similarity_exponent_bending)),
        1 / section_size_factor_bending) + 1 / roughness_factor_bending - 1) / hardening_factor
      source:
        - {ref: gost-25-504, formula: "2"}
        - {ref: gost-25-504, formula: "11", derived: true}
      special:
        - when: notch == "smooth"
          formula: (1 / section_size_factor_bending + 1 / roughness_factor_bending - 1) / hardening_factor
          text:
            en: With no notch, the size and the surface divide the endurance limit in bending by
            ru: Коэффициент снижения предела выносливости гладкого участка при изгибе от размера и состояния поверхности
            uk: Коефіцієнт зниження межі витривалості гладкої ділянки при згині від розміру та стану поверхні
          source: {ref: gost-25-504, formula: "2"}
        - when: notch == "keyway" or notch == "press-fit"
          formula: hub_factor_bending / (section_size_factor_bending * hardening_factor)
          text:
            en: Under a hub, whose notch factor includes the roughness, the endurance limit in bending is divided by
            ru: Коэффициент снижения предела выносливости под ступицей при изгибе; шероховатость уже учтена в коэффициенте концентрации
            uk: Коефіцієнт зниження межі витривалості під маточиною при згині; шорсткість уже враховано в коефіцієнті концентрації
          source:
            - {ref: gost-25-504, formula: "2", derived: true}
            - {ref: din-743, derived: true}
  fatigue_reduction_torsion:
    - text:
        en: The notch and the size together divide the endurance limit in torsion by
        ru: Коэффициент снижения предела выносливости при кручении от концентратора и размера
        uk: Коефіцієнт зниження межі витривалості при крученні від концентратора й розміру
      formula: concentration_factor_torsion / size_factor_torsion
      source: {ref: chibukhchyan, formula: "5", erratum: notch-factors}
    - text:
        en: The notch, the size and the surface, never less than on a smooth shaft, divide the endurance limit in torsion by
        ru: Коэффициент снижения предела выносливости при кручении от концентратора, размера и состояния поверхности, не меньше, чем у гладкого вала
        uk: Коефіцієнт зниження межі витривалості при крученні від концентратора, розміру та стану поверхні, не менший, ніж у гладкого вала
      formula: >-
        (max(2 * form_factor_torsion / (1 + similarity_criterion_torsion^(-similarity_exponent_torsion)),
        1 / section_size_factor_torsion) + 1 / roughness_factor_torsion - 1) / hardening_factor
      source:
        - {ref: gost-25-504, formula: "5"}
        - {ref: gost-25-504, formula: "11", derived: true}
      special:
        - when: notch == "smooth"
          formula: (1 / section_size_factor_torsion + 1 / roughness_factor_torsion - 1) / hardening_factor
          text:
            en: With no notch, the size and the surface divide the endurance limit in torsion by
            ru: Коэффициент снижения предела выносливости гладкого участка при кручении от размера и состояния поверхности
            uk: Коефіцієнт зниження межі витривалості гладкої ділянки при крученні від розміру та стану поверхні
          source: {ref: gost-25-504, formula: "5"}
        - when: notch == "keyway" or notch == "press-fit"
          formula: hub_factor_torsion / (section_size_factor_torsion * hardening_factor)
          text:
            en: Under a hub, whose notch factor includes the roughness, the endurance limit in torsion is divided by
            ru: Коэффициент снижения предела выносливости под ступицей при кручении; шероховатость уже учтена в коэффициенте концентрации
            uk: Коефіцієнт зниження межі витривалості під маточиною при крученні; шорсткість уже враховано в коефіцієнті концентрації
          source:
            - {ref: gost-25-504, formula: "5", derived: true}
            - {ref: din-743, derived: true}
  blank_size_factor:
    text:
      en: The size of the blank lowers the endurance limit of an alloy steel by the factor
      ru: Коэффициент снижения предела выносливости легированной стали с ростом заготовки
      uk: Коефіцієнт зниження межі витривалості легованої сталі зі зростанням заготовки
    formula: 1 - 0.2 * lg(min(max(blank_diameter, 7.5 [mm]), 150 [mm]) / 7.5 [mm])
    source: {ref: gost-25-504, formula: "20"}
    special:
      - when: steel_group == "structural" or steel_group == "carbon"
        formula: 1
        text:
          en: The endurance limit of an unalloyed steel is not reduced for the size of its blank
          ru: Для нелегированной стали размер заготовки на предел выносливости не влияет
          uk: Для нелегованої сталі розмір заготовки на межу витривалості не впливає
        source: {ref: gost-25-504, where: {en: clause 1.3.1, ru: п. 1.3.1, uk: п. 1.3.1}}
  mean_sensitivity_bending:
    text:
      en: The steel’s sensitivity to a mean normal stress is
      ru: Коэффициент чувствительности стали к асимметрии цикла при изгибе
      uk: Коефіцієнт чутливості сталі до асиметрії циклу при згині
    formula: 0.02 + 0.0002 * ultimate_strength / 1 [MPa]
    rough: true
    source: {ref: gost-25-504, formula: "48"}
  mean_sensitivity_torsion:
    text:
      en: The steel’s sensitivity to a mean torsional stress is
      ru: Коэффициент чувствительности стали к асимметрии цикла при кручении
      uk: Коефіцієнт чутливості сталі до асиметрії циклу при крученні
    formula: 0.01 + 0.0001 * ultimate_strength / 1 [MPa]
    rough: true
    source: {ref: gost-25-504, formula: "49"}

examples:
  - given:
      notch: shoulder
      shaft_diameter: 35 mm
      outer_diameter: 42 mm
      notch_radius: 1.5 mm
      roughness: 6.3 µm
      ultimate_strength: 700 MPa
    expect: {fatigue_reduction_bending: 2.14002, fatigue_reduction_torsion: 1.64310}
  - name: Example 1 of GOST 25.504; under a unit stress the safety factor is the part’s endurance limit
    given:
      notch: shoulder
      shaft_diameter: 100 mm
      outer_diameter: 120 mm
      notch_radius: 10 mm
      roughness: 6.3 µm
      form_factor_bending: 1.62
      steel_group: carbon
      ultimate_strength: 650 MPa
      endurance_limit: 300 MPa
      bending_stress: 1 MPa
    expect: {similarity_criterion_bending: 12.34, fatigue_reduction_bending: 1.96, safety_factor_bending: 153}
    tolerance: 0.003
  - name: Typed factors come first, 1.4/0.875
    given: {concentration_factor_bending: 1.4, size_factor_bending: 0.875}
    expect: {fatigue_reduction_bending: 1.60000}
