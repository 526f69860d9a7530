format: 2

method:
  id: din743
  order: 46
  title:
    en: Load capacity of a section after DIN 743
    ru: Несущая способность сечения по DIN 743
    uk: Несуча здатність перерізу за DIN 743
  purpose:
    en: The safety factors of a steel shaft’s section against fatigue and against yielding, from its notch, size and surface.
    ru: Коэффициенты запаса сечения стального вала по усталости и по текучести с учётом концентратора, размера и состояния поверхности.
    uk: Коефіцієнти запасу перерізу сталевого вала за втомою та за текучістю з урахуванням концентратора, розміру та стану поверхні.
  assumptions:
    - en: The formulas follow DIN 743 as secondary sources give it. No conformance with the standard is claimed.
      ru: Формулы следуют DIN 743 в изложении вторичных источников. Соответствие стандарту не заявляется.
      uk: Формули наслідують DIN 743 у викладі вторинних джерел. Відповідність стандарту не заявляється.
    - en: The section is solid and round, the amplitudes are constant and the life is unlimited. A crack under a hardened layer and an alternating axial force are outside this method.
      ru: Сечение сплошное круглое, амплитуды постоянны, ресурс не ограничен. Трещину под упрочнённым слоем и переменную осевую силу метод не охватывает.
      uk: Переріз суцільний круглий, амплітуди сталі, ресурс не обмежений. Тріщини під зміцненим шаром і змінної осьової сили метод не охоплює.
  sketch: notched-shaft
  results:
    - bending_stress
    - torsion_amplitude
    - torsion_mean
    - ultimate_strength_at_size
    - yield_strength_at_size
    - din_endurance_limit_bending
    - din_endurance_limit_torsion
    - din_yield_limit_bending
    - din_yield_limit_torsion
    - din_fatigue_safety
    - din_yield_safety
  headline: [din_fatigue_safety, din_yield_safety]
  sizes: [required_diameter_din]
  compare:
    diameter: required_diameter_din
  allows_for:
    en: notch, size, torsion and the peak load; no friction
    ru: концентратор, размер, кручение и пиковую нагрузку; без трения
    uk: концентратор, розмір, кручення й пікове навантаження; без тертя
  not_assessed: [hardened-layer, axial-fatigue, hub-joint, stiffness, critical-speed, corrosion]

quantities:
  overload:
    symbol: c_o
    label: {en: Kind of overload, ru: Характер перегрузки, uk: Характер перевантаження}
    help:
      en: As the load rises, the mean stresses either grow with the amplitudes or stay as they are.
      ru: С ростом нагрузки средние напряжения либо растут вместе с амплитудами, либо остаются прежними.
      uk: Зі зростанням навантаження середні напруження або зростають разом з амплітудами, або лишаються тими самими.
    group: loads
    choices:
      proportional: {en: proportional, ru: пропорциональная, uk: пропорційне}
      constant-mean: {en: constant mean, ru: при постоянном среднем, uk: за сталого середнього}
    default: '"proportional"'
  din_safety_factor:
    symbol: S_{min}
    label: {en: Required safety factor after DIN, ru: Требуемый коэффициент запаса по DIN, uk: Потрібний коефіцієнт запасу за DIN}
    help:
      en: Against fatigue and against yielding alike. Raise it where the loads are uncertain or a failure would be grave.
      ru: Общий для усталости и текучести. Увеличьте его, если нагрузки известны неточно или отказ опасен.
      uk: Спільний для втоми й текучості. Збільште його, якщо навантаження відомі неточно або відмова небезпечна.
    group: requirements
    above: 0
    usual: [1.2, 5]
    default: 1.2
  strength_size_factor:
    symbol: K_B
    label:
      en: Size factor of the ultimate strength
      ru: Масштабный фактор предела прочности
      uk: Масштабний фактор межі міцності
    above: 0
  ultimate_strength_at_size:
    symbol: σ_{Bd}
    unit: MPa
    label: {en: Ultimate strength of the shaft, ru: Предел прочности материала вала, uk: Межа міцності матеріалу вала}
    above: 0
  din_size_measure:
    symbol: L_d
    label: {en: Logarithmic size of the section, ru: Логарифмический размер сечения, uk: Логарифмічний розмір перерізу}
    at_least: 0
  din_hub_factor_bending:
    symbol: β_{σ40}
    label:
      en: Notch factor at 40 mm in bending
      ru: Коэффициент концентрации для 40 мм при изгибе
      uk: Коефіцієнт концентрації для 40 мм при згині
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
  din_hub_factor_torsion:
    symbol: β_{τ40}
    label:
      en: Notch factor at 40 mm in torsion
      ru: Коэффициент концентрации для 40 мм при кручении
      uk: Коефіцієнт концентрації для 40 мм при крученні
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
  din_notch_factor_bending:
    symbol: β_σ
    label:
      en: Notch factor in bending after DIN
      ru: Эффективный коэффициент концентрации при изгибе по DIN
      uk: Ефективний коефіцієнт концентрації при згині за DIN
    above: 0
  din_notch_factor_torsion:
    symbol: β_τ
    label:
      en: Notch factor in torsion after DIN
      ru: Эффективный коэффициент концентрации при кручении по DIN
      uk: Ефективний коефіцієнт концентрації при крученні за DIN
    above: 0
  din_roughness_factor_bending:
    symbol: K_{Fσd}
    label:
      en: Roughness factor in bending after DIN
      ru: Коэффициент влияния шероховатости при изгибе по DIN
      uk: Коефіцієнт впливу шорсткості при згині за DIN
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
  din_roughness_factor_torsion:
    symbol: K_{Fτd}
    label:
      en: Roughness factor in torsion after DIN
      ru: Коэффициент влияния шероховатости при кручении по DIN
      uk: Коефіцієнт впливу шорсткості при крученні за DIN
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
  din_reduction_bending:
    symbol: K_{σK}
    label:
      en: Fatigue reduction factor in bending after DIN
      ru: Коэффициент снижения предела выносливости при изгибе по DIN
      uk: Коефіцієнт зниження межі витривалості при згині за DIN
    above: 0
  din_reduction_torsion:
    symbol: K_{τK}
    label:
      en: Fatigue reduction factor in torsion after DIN
      ru: Коэффициент снижения предела выносливости при кручении по DIN
      uk: Коефіцієнт зниження межі витривалості при крученні за DIN
    above: 0
  din_endurance_limit_bending:
    symbol: σ_{WK}
    unit: MPa
    label:
      en: Endurance limit of the section in bending
      ru: Предел выносливости сечения при изгибе
      uk: Межа витривалості перерізу при згині
    above: 0
  din_endurance_limit_torsion:
    symbol: τ_{WK}
    unit: MPa
    label:
      en: Endurance limit of the section in torsion
      ru: Предел выносливости сечения при кручении
      uk: Межа витривалості перерізу при крученні
    above: 0
  din_mean_sensitivity_bending:
    symbol: ψ_{σK}
    label:
      en: Section’s sensitivity to mean stress in bending
      ru: Чувствительность сечения к асимметрии цикла при изгибе
      uk: Чутливість перерізу до асиметрії циклу при згині
    at_least: 0
  din_mean_sensitivity_torsion:
    symbol: ψ_{τK}
    label:
      en: Section’s sensitivity to mean stress in torsion
      ru: Чувствительность сечения к асимметрии цикла при кручении
      uk: Чутливість перерізу до асиметрії циклу при крученні
    at_least: 0
  din_yield_gain:
    symbol: γ_F
    label:
      en: Rise of the yield limit at the notch
      ru: Коэффициент повышения предела текучести у концентратора
      uk: Коефіцієнт підвищення межі текучості біля концентратора
    at_least: 1
  din_yield_limit_bending:
    symbol: σ_{FK}
    unit: MPa
    label:
      en: Yield limit of the section in bending
      ru: Предел текучести сечения при изгибе
      uk: Межа текучості перерізу при згині
    above: 0
  din_yield_limit_torsion:
    symbol: τ_{FK}
    unit: MPa
    label:
      en: Yield limit of the section in torsion
      ru: Предел текучести сечения при кручении
      uk: Межа текучості перерізу при крученні
    above: 0
  din_mean_stress_bending:
    symbol: σ_{mv}
    unit: MPa
    label:
      en: Equivalent mean stress in bending
      ru: Эквивалентное среднее напряжение при изгибе
      uk: Еквівалентне середнє напруження при згині
    at_least: 0
  din_mean_stress_torsion:
    symbol: τ_{mv}
    unit: MPa
    label:
      en: Equivalent mean stress in torsion
      ru: Эквивалентное среднее напряжение при кручении
      uk: Еквівалентне середнє напруження при крученні
    at_least: 0
  din_admissible_amplitude_bending:
    symbol: σ_{ADK}
    unit: MPa
    label:
      en: Admissible amplitude in bending
      ru: Предельная амплитуда при изгибе
      uk: Гранична амплітуда при згині
    above: 0
    round: down
    needed_when: bending_stress > 0
  din_admissible_amplitude_torsion:
    symbol: τ_{ADK}
    unit: MPa
    label:
      en: Admissible amplitude in torsion
      ru: Предельная амплитуда при кручении
      uk: Гранична амплітуда при крученні
    above: 0
    round: down
    needed_when: torsion_amplitude > 0
  din_fatigue_safety:
    symbol: S_D
    label:
      en: Safety against fatigue after DIN
      ru: Коэффициент запаса по усталости по DIN
      uk: Коефіцієнт запасу за втомою за DIN
    above: 0
  din_yield_safety:
    symbol: S_F
    label:
      en: Safety against yielding after DIN
      ru: Коэффициент запаса по текучести по DIN
      uk: Коефіцієнт запасу за текучістю за DIN
    above: 0
  required_diameter_din:
    symbol: d_{DIN}
    unit: mm
    label: {en: Required diameter after DIN, ru: Требуемый диаметр по DIN, uk: Потрібний діаметр за DIN}
    round: up

steps:
  strength_size_factor:
    text:
      en: The size of the blank lowers the ultimate strength of a quenched and tempered steel by the factor
      ru: Коэффициент снижения предела прочности улучшенной стали с ростом заготовки
      uk: Коефіцієнт зниження межі міцності поліпшеної сталі зі зростанням заготовки
    formula: 1 - 0.26 * lg(min(max(blank_diameter, 16 [mm]), 300 [mm]) / 16 [mm])
    source: din-743
    special:
      - when: steel_group == "structural"
        formula: 1 - 0.23 * lg(min(max(blank_diameter, 100 [mm]), 300 [mm]) / 100 [mm])
        text:
          en: The size of the blank lowers the ultimate strength of a structural steel by the factor
          ru: Коэффициент снижения предела прочности стали общего назначения с ростом заготовки
          uk: Коефіцієнт зниження межі міцності сталі загального призначення зі зростанням заготовки
      - when: steel_group == "case-hardening"
        formula: 1 - 0.41 * lg(min(max(blank_diameter, 16 [mm]), 150 [mm]) / 16 [mm])
        text:
          en: The size of the blank lowers the ultimate strength of a case-hardening steel’s core by the factor
          ru: Коэффициент снижения предела прочности сердцевины цементуемой стали с ростом заготовки
          uk: Коефіцієнт зниження межі міцності серцевини цементованої сталі зі зростанням заготовки
  ultimate_strength_at_size:
    text:
      en: At the size of its blank, the ultimate strength of the shaft is
      ru: Предел прочности материала вала с учётом размера заготовки
      uk: Межа міцності матеріалу вала з урахуванням розміру заготовки
    formula: strength_size_factor * ultimate_strength
    source: din-743
  din_size_measure:
    text:
      en: On a logarithmic scale from 0 at 7.5 mm to 1 at 150 mm, the size of the section is
      ru: Размер сечения по логарифмической шкале от 0 при 7,5 мм до 1 при 150 мм
      uk: Розмір перерізу за логарифмічною шкалою від 0 за 7,5 мм до 1 за 150 мм
    formula: lg(min(max(shaft_diameter, 7.5 [mm]), 150 [mm]) / 7.5 [mm]) / lg(20)
    source: din-743
  din_hub_factor_bending:
    text:
      en: For a diameter of 40 mm the notch factor of a keyway in bending is
      ru: Эффективный коэффициент концентрации для шпоночного паза при изгибе и диаметре 40 мм
      uk: Ефективний коефіцієнт концентрації для шпонкового паза при згині й діаметрі 40 мм
    formula: 3 * (ultimate_strength_at_size / 1000 [MPa])^0.38
    source: din-743
    special:
      - when: notch == "press-fit"
        formula: 2.7 * (ultimate_strength_at_size / 1000 [MPa])^0.43
        text:
          en: For a diameter of 40 mm the notch factor of a press fit in bending is
          ru: Эффективный коэффициент концентрации для посадки с натягом при изгибе и диаметре 40 мм
          uk: Ефективний коефіцієнт концентрації для посадки з натягом при згині й діаметрі 40 мм
  din_hub_factor_torsion:
    text:
      en: In torsion the notch factor of the keyway is
      ru: Эффективный коэффициент концентрации для шпоночного паза при кручении
      uk: Ефективний коефіцієнт концентрації для шпонкового паза при крученні
    formula: 0.56 * din_hub_factor_bending + 0.1
    source: din-743
    special:
      - when: notch == "press-fit"
        formula: 0.65 * din_hub_factor_bending
        text:
          en: In torsion the notch factor of the press fit is
          ru: Эффективный коэффициент концентрации для посадки с натягом при кручении
          uk: Ефективний коефіцієнт концентрації для посадки з натягом при крученні
  din_notch_factor_bending:
    text:
      en: With the support that the stress gradient gives, the notch factor in bending is
      ru: Эффективный коэффициент концентрации при изгибе с учётом градиента напряжений
      uk: Ефективний коефіцієнт концентрації при згині з урахуванням градієнта напружень
    formula: >-
      max(1, form_factor_bending
      / (1 + sqrt(stress_gradient_bending * 1 [mm]) * 10^(-0.33 - yield_strength_at_size / 712 [MPa])))
    source: din-743
    special:
      - when: notch == "smooth"
        formula: 1
        text:
          en: A smooth section has no notch effect in bending
          ru: На гладком участке концентрации напряжений при изгибе нет
          uk: На гладкій ділянці концентрації напружень при згині немає
      - when: notch == "keyway" or notch == "press-fit"
        formula: >-
          din_hub_factor_bending * (1 - 0.2 * lg(din_hub_factor_bending) * lg(40 / 7.5) / lg(20))
          / (1 - 0.2 * lg(din_hub_factor_bending) * din_size_measure)
        text:
          en: Referred from 40 mm to the shaft’s diameter, the notch factor in bending is
          ru: Эффективный коэффициент концентрации при изгибе, пересчитанный с 40 мм на диаметр вала
          uk: Ефективний коефіцієнт концентрації при згині, перерахований із 40 мм на діаметр вала
  din_notch_factor_torsion:
    text:
      en: With the support that the stress gradient gives, the notch factor in torsion is
      ru: Эффективный коэффициент концентрации при кручении с учётом градиента напряжений
      uk: Ефективний коефіцієнт концентрації при крученні з урахуванням градієнта напружень
    formula: >-
      max(1, form_factor_torsion
      / (1 + sqrt(stress_gradient_torsion * 1 [mm]) * 10^(-0.33 - yield_strength_at_size / 712 [MPa])))
    source: din-743
    special:
      - when: notch == "smooth"
        formula: 1
        text:
          en: A smooth section has no notch effect in torsion
          ru: На гладком участке концентрации напряжений при кручении нет
          uk: На гладкій ділянці концентрації напружень при крученні немає
      - when: notch == "keyway" or notch == "press-fit"
        formula: >-
          din_hub_factor_torsion * (1 - 0.2 * lg(din_hub_factor_torsion) * lg(40 / 7.5) / lg(20))
          / (1 - 0.2 * lg(din_hub_factor_torsion) * din_size_measure)
        text:
          en: Referred from 40 mm to the shaft’s diameter, the notch factor in torsion is
          ru: Эффективный коэффициент концентрации при кручении, пересчитанный с 40 мм на диаметр вала
          uk: Ефективний коефіцієнт концентрації при крученні, перерахований із 40 мм на діаметр вала
  din_roughness_factor_bending:
    text:
      en: At the shaft’s own strength, the roughness factor in bending is
      ru: Коэффициент влияния шероховатости при изгибе для прочности материала вала
      uk: Коефіцієнт впливу шорсткості при згині для міцності матеріалу вала
    formula: min(1, 1 - 0.22 * lg(roughness / 1 [µm]) * (lg(ultimate_strength_at_size / 20 [MPa]) - 1))
    source: din-743
  din_roughness_factor_torsion:
    text:
      en: In torsion the roughness factor is
      ru: Коэффициент влияния шероховатости при кручении
      uk: Коефіцієнт впливу шорсткості при крученні
    formula: 0.575 * din_roughness_factor_bending + 0.425
    source: din-743
  din_reduction_bending:
    text:
      en: The notch, the size and the surface together divide the endurance limit in bending by
      ru: Коэффициент снижения предела выносливости при изгибе от концентратора, размера и состояния поверхности
      uk: Коефіцієнт зниження межі витривалості при згині від концентратора, розміру та стану поверхні
    formula: (din_notch_factor_bending / (1 - 0.2 * din_size_measure) + 1 / din_roughness_factor_bending - 1) / hardening_factor
    source: din-743
    special:
      - when: notch == "keyway" or notch == "press-fit"
        formula: din_notch_factor_bending / ((1 - 0.2 * din_size_measure) * hardening_factor)
        text:
          en: Under a hub, whose notch factor includes the roughness, the endurance limit in bending is divided by
          ru: Коэффициент снижения предела выносливости под ступицей при изгибе; шероховатость уже учтена в коэффициенте концентрации
          uk: Коефіцієнт зниження межі витривалості під маточиною при згині; шорсткість уже враховано в коефіцієнті концентрації
  din_reduction_torsion:
    text:
      en: The notch, the size and the surface together divide the endurance limit in torsion by
      ru: Коэффициент снижения предела выносливости при кручении от концентратора, размера и состояния поверхности
      uk: Коефіцієнт зниження межі витривалості при крученні від концентратора, розміру та стану поверхні
    formula: (din_notch_factor_torsion / (1 - 0.2 * din_size_measure) + 1 / din_roughness_factor_torsion - 1) / hardening_factor
    source: din-743
    special:
      - when: notch == "keyway" or notch == "press-fit"
        formula: din_notch_factor_torsion / ((1 - 0.2 * din_size_measure) * hardening_factor)
        text:
          en: Under a hub, whose notch factor includes the roughness, the endurance limit in torsion is divided by
          ru: Коэффициент снижения предела выносливости под ступицей при кручении; шероховатость уже учтена в коэффициенте концентрации
          uk: Коефіцієнт зниження межі витривалості під маточиною при крученні; шорсткість уже враховано в коефіцієнті концентрації
  din_endurance_limit_bending:
    text:
      en: Under a fully reversed cycle, the endurance limit of the section in bending is
      ru: Предел выносливости сечения при изгибе для симметричного цикла
      uk: Межа витривалості перерізу при згині для симетричного циклу
    formula: strength_size_factor * endurance_limit / din_reduction_bending
    source: din-743
    exists_if: din_endurance_limit_bending < 2 * ultimate_strength_at_size
    if_none:
      en: The endurance limit is far above the ultimate strength, which no steel shows. Check both values.
      ru: Предел выносливости намного выше предела прочности, чего у сталей не бывает. Проверьте оба значения.
      uk: Межа витривалості набагато вища за межу міцності, чого в сталей не буває. Перевірте обидва значення.
  din_endurance_limit_torsion:
    text:
      en: Under a fully reversed cycle, the endurance limit of the section in torsion is
      ru: Предел выносливости сечения при кручении для симметричного цикла
      uk: Межа витривалості перерізу при крученні для симетричного циклу
    formula: strength_size_factor * torsional_endurance_limit / din_reduction_torsion
    source: din-743
    exists_if: din_endurance_limit_torsion < 2 * ultimate_strength_at_size
    if_none:
      en: The endurance limit is far above the ultimate strength, which no steel shows. Check both values.
      ru: Предел выносливости намного выше предела прочности, чего у сталей не бывает. Проверьте оба значения.
      uk: Межа витривалості набагато вища за межу міцності, чого в сталей не буває. Перевірте обидва значення.
  din_mean_sensitivity_bending:
    text:
      en: The section’s sensitivity to a mean stress in bending is
      ru: Чувствительность сечения к асимметрии цикла при изгибе
      uk: Чутливість перерізу до асиметрії циклу при згині
    formula: din_endurance_limit_bending / (2 * ultimate_strength_at_size - din_endurance_limit_bending)
    source: din-743
  din_mean_sensitivity_torsion:
    text:
      en: The section’s sensitivity to a mean stress in torsion is
      ru: Чувствительность сечения к асимметрии цикла при кручении
      uk: Чутливість перерізу до асиметрії циклу при крученні
    formula: din_endurance_limit_torsion / (2 * ultimate_strength_at_size - din_endurance_limit_torsion)
    source: din-743
  din_yield_gain:
    text:
      en: Only a shoulder or a groove with $α_σ$ of at least 1.5 raises the yield limit, so here the factor is
      ru: Предел текучести повышают только галтель или проточка с $α_σ$ не менее 1,5, поэтому здесь коэффициент
      uk: Межу текучості підвищують лише галтель або проточка з $α_σ$ не менше ніж 1,5, тому тут коефіцієнт
    formula: 1
    source: din-743
    special:
      - when: hardening_factor > 1
        formula: 1
        text:
          en: A hardened layer cannot flow, so the notch does not raise the yield limit
          ru: Упрочнённый слой не течёт, поэтому надрез не повышает предел текучести
          uk: Зміцнений шар не тече, тому надріз не підвищує межу текучості
      - when: form_factor_bending >= 3
        formula: 1.15
        text:
          en: The notch hinders plastic flow, which raises the yield limit by the factor
          ru: Коэффициент повышения предела текучести из-за стеснения деформации у концентратора
          uk: Коефіцієнт підвищення межі текучості через стиснення деформації біля концентратора
      - when: form_factor_bending >= 2
        formula: 1.1
        text:
          en: The notch hinders plastic flow, which raises the yield limit by the factor
          ru: Коэффициент повышения предела текучести из-за стеснения деформации у концентратора
          uk: Коефіцієнт підвищення межі текучості через стиснення деформації біля концентратора
      - when: form_factor_bending >= 1.5
        formula: 1.05
        text:
          en: The notch hinders plastic flow, which raises the yield limit by the factor
          ru: Коэффициент повышения предела текучести из-за стеснения деформации у концентратора
          uk: Коефіцієнт підвищення межі текучості через стиснення деформації біля концентратора
  din_yield_limit_bending:
    text:
      en: With the plastic reserve of a solid section, its yield limit in bending is
      ru: Предел текучести сплошного сечения при изгибе с учётом пластического резерва
      uk: Межа текучості суцільного перерізу при згині з урахуванням пластичного резерву
    formula: 1.2 * din_yield_gain * yield_strength_at_size
    source: din-743
    special:
      - when: hardening_factor > 1
        formula: din_yield_gain * yield_strength_at_size
        text:
          en: A hardened layer has no plastic reserve, so the yield limit in bending is
          ru: У упрочнённого слоя нет пластического резерва, поэтому предел текучести при изгибе
          uk: Зміцнений шар не має пластичного резерву, тому межа текучості при згині
  din_yield_limit_torsion:
    text:
      en: In torsion the yield limit of the section is
      ru: Предел текучести сплошного сечения при кручении
      uk: Межа текучості суцільного перерізу при крученні
    formula: 1.2 * yield_strength_at_size / sqrt(3)
    source: din-743
    special:
      - when: hardening_factor > 1
        formula: yield_strength_at_size / sqrt(3)
        text:
          en: With a hardened layer the yield limit in torsion is
          ru: Предел текучести при кручении при упрочнённом слое
          uk: Межа текучості при крученні за зміцненого шару
  din_mean_stress_bending:
    text:
      en: The mean stresses together are equivalent to a normal stress of
      ru: Нормальное напряжение, эквивалентное средним напряжениям цикла
      uk: Нормальне напруження, еквівалентне середнім напруженням циклу
    formula: sqrt(mean_normal_stress^2 + 3 * torsion_mean^2)
    source: din-743
  din_mean_stress_torsion:
    text:
      en: As a torsional stress, the equivalent mean stress is
      ru: Касательное напряжение, эквивалентное средним напряжениям цикла
      uk: Дотичне напруження, еквівалентне середнім напруженням циклу
    formula: din_mean_stress_bending / sqrt(3)
    source: din-743
  din_admissible_amplitude_bending:
    text:
      en: Where the mean stress grows with the amplitude, fatigue or yielding limits the amplitude in bending to
      ru: Предельная по усталости и текучести амплитуда при изгибе, если среднее напряжение растёт вместе с ней
      uk: Гранична за втомою й текучістю амплітуда при згині, якщо середнє напруження зростає разом із нею
    formula: >-
      min(din_endurance_limit_bending / (1 + din_mean_sensitivity_bending * din_mean_stress_bending / bending_stress),
      din_yield_limit_bending / (1 + din_mean_stress_bending / bending_stress))
    source: din-743
    special:
      - when: overload == "constant-mean"
        formula: >-
          min(din_endurance_limit_bending - din_mean_sensitivity_bending * din_mean_stress_bending,
          din_yield_limit_bending - din_mean_stress_bending)
        text:
          en: Where the mean stress stays as it is, fatigue or yielding limits the amplitude in bending to
          ru: Предельная по усталости и текучести амплитуда при изгибе, если среднее напряжение не меняется
          uk: Гранична за втомою й текучістю амплітуда при згині, якщо середнє напруження не змінюється
    exists_if: din_admissible_amplitude_bending > 0
    if_none:
      en: The mean stress alone uses up the section’s strength, so that no amplitude is admissible.
      ru: Одно лишь среднее напряжение исчерпывает прочность сечения, поэтому никакая амплитуда не допустима.
      uk: Саме лише середнє напруження вичерпує міцність перерізу, тому жодна амплітуда не є допустимою.
  din_admissible_amplitude_torsion:
    text:
      en: Where the mean stress grows with the amplitude, fatigue or yielding limits the amplitude in torsion to
      ru: Предельная по усталости и текучести амплитуда при кручении, если среднее напряжение растёт вместе с ней
      uk: Гранична за втомою й текучістю амплітуда при крученні, якщо середнє напруження зростає разом із нею
    formula: >-
      min(din_endurance_limit_torsion / (1 + din_mean_sensitivity_torsion * din_mean_stress_torsion / torsion_amplitude),
      din_yield_limit_torsion / (1 + din_mean_stress_torsion / torsion_amplitude))
    source: din-743
    special:
      - when: overload == "constant-mean"
        formula: >-
          min(din_endurance_limit_torsion - din_mean_sensitivity_torsion * din_mean_stress_torsion,
          din_yield_limit_torsion - din_mean_stress_torsion)
        text:
          en: Where the mean stress stays as it is, fatigue or yielding limits the amplitude in torsion to
          ru: Предельная по усталости и текучести амплитуда при кручении, если среднее напряжение не меняется
          uk: Гранична за втомою й текучістю амплітуда при крученні, якщо середнє напруження не змінюється
    exists_if: din_admissible_amplitude_torsion > 0
    if_none:
      en: The mean stress alone uses up the section’s strength, so that no amplitude is admissible.
      ru: Одно лишь среднее напряжение исчерпывает прочность сечения, поэтому никакая амплитуда не допустима.
      uk: Саме лише середнє напруження вичерпує міцність перерізу, тому жодна амплітуда не є допустимою.
  din_fatigue_safety:
    text:
      en: Under both amplitudes together the safety against fatigue is
      ru: Коэффициент запаса по усталости при совместном действии изгиба и кручения
      uk: Коефіцієнт запасу за втомою за спільної дії згину та кручення
    formula: >-
      1 / sqrt((bending_stress / din_admissible_amplitude_bending)^2
      + (torsion_amplitude / din_admissible_amplitude_torsion)^2)
    source: din-743
    special:
      - when: bending_stress == 0 and torsion_amplitude == 0
        formula: din_endurance_limit_bending / bending_stress
        text:
          en: No stress alternates, so nothing limits the safety against fatigue
          ru: Переменных напряжений нет, поэтому запас по усталости ничем не ограничен
          uk: Змінних напружень немає, тому запас за втомою нічим не обмежений
      - when: torsion_amplitude == 0
        formula: din_admissible_amplitude_bending / bending_stress
        text:
          en: Only the bending stress alternates, so the safety against fatigue is
          ru: Переменно только напряжение изгиба, поэтому коэффициент запаса по усталости
          uk: Змінним є лише напруження згину, тому коефіцієнт запасу за втомою
      - when: bending_stress == 0
        formula: din_admissible_amplitude_torsion / torsion_amplitude
        text:
          en: Only the torsional stress alternates, so the safety against fatigue is
          ru: Переменно только напряжение кручения, поэтому коэффициент запаса по усталости
          uk: Змінним є лише напруження кручення, тому коефіцієнт запасу за втомою
    if_unbounded:
      en: No load fatigues the section.
      ru: Нагрузок, вызывающих усталость сечения, нет.
      uk: Навантажень, що спричиняють втому перерізу, немає.
  din_yield_safety:
    text:
      en: Under the peak load the safety against yielding is
      ru: Коэффициент запаса по текучести при пиковой нагрузке
      uk: Коефіцієнт запасу за текучістю за пікового навантаження
    formula: >-
      1 / sqrt((peak_axial_stress / yield_strength_at_size + peak_bending_stress / din_yield_limit_bending)^2
      + (peak_torsional_stress / din_yield_limit_torsion)^2)
    source: din-743
    if_unbounded:
      en: Nothing loads the section, so it cannot yield.
      ru: Сечение не нагружено, поэтому текучесть невозможна.
      uk: Переріз не навантажено, тому текучість неможлива.
  required_diameter_din:
    text:
      en: The least diameter that keeps both margins is
      ru: Наименьший диаметр, сохраняющий оба запаса
      uk: Найменший діаметр, що зберігає обидва запаси
    formula: shaft_diameter * cbrt(din_safety_factor / min(din_fatigue_safety, din_yield_safety))
    source: derived
    holding:
      en: the loads, the admissible amplitudes and the yield limits; all stresses go as 1/$d^3$
      ru: нагрузки, предельные амплитуды и пределы текучести; все напряжения меняются как 1/$d^3$
      uk: навантаження, граничні амплітуди й межі текучості; усі напруження змінюються як 1/$d^3$

checks:
  din_fatigue:
    label: {en: Fatigue after DIN 743, ru: Усталостная прочность по DIN 743, uk: Втомна міцність за DIN 743}
    require: din_fatigue_safety >= din_safety_factor
    source: din-743
    covers: [fatigue, notch-fatigue]
    remedies:
      - en: a shaft diameter of at least {required_diameter_din}, if the admissible amplitudes stay the same
        ru: диаметр вала не менее {required_diameter_din}, если предельные амплитуды не изменятся
        uk: діаметр вала не менше ніж {required_diameter_din}, якщо граничні амплітуди не зміняться
      - en: a mean stress low enough to leave an admissible amplitude, by a thicker shaft or lower steady loads
        ru: снижение среднего напряжения до уровня, оставляющего допустимую амплитуду, за счёт большего диаметра или меньших постоянных нагрузок
        uk: зниження середнього напруження до рівня, що лишає допустиму амплітуду, завдяки більшому діаметру або меншим сталим навантаженням
  din_yield:
    label: {en: Yielding after DIN 743, ru: Статическая прочность по DIN 743, uk: Статична міцність за DIN 743}
    require: din_yield_safety >= din_safety_factor
    source: din-743
    covers: [yielding]
    remedies:
      - en: a shaft diameter of at least {required_diameter_din}, if the yield limits stay the same and every stress falls as the cube of the diameter
        ru: диаметр вала не менее {required_diameter_din}, если пределы текучести не изменятся, а все напряжения снизятся как куб диаметра
        uk: діаметр вала не менше ніж {required_diameter_din}, якщо межі текучості не зміняться, а всі напруження знизяться як куб діаметра
      - en: a sufficiently thick shaft, a stronger steel or a lower peak load
        ru: достаточное увеличение диаметра вала, более прочная сталь или меньшая пиковая нагрузка
        uk: достатнє збільшення діаметра вала, міцніша сталь або менше пікове навантаження

notes:
  - when: hardening_factor > 1
    warning: true
    cells: [hardening_factor]
    text:
      en: The surface is hardened, by a factor of {hardening_factor}. A crack that starts under the hard layer was not assessed.
      ru: Поверхность упрочнена с коэффициентом {hardening_factor}. Трещина, зарождающаяся под твёрдым слоем, не оценивалась.
      uk: Поверхню зміцнено з коефіцієнтом {hardening_factor}. Тріщину, що зароджується під твердим шаром, не оцінювали.

examples:
  - name: The published example; its mean stress is one of bending, so the peak stresses are typed
    given:
      steel_group: alloy
      ultimate_strength: 1000 MPa
      yield_strength: 800 MPa
      endurance_limit: 500 MPa
      torsional_endurance_limit: 300 MPa
      notch: shoulder
      shaft_diameter: 42 mm
      outer_diameter: 50 mm
      notch_radius: 5 mm
      roughness: 5 µm
      bending_stress: 50 MPa
      mean_normal_stress: 500 MPa
      torsion_amplitude: 30 MPa
      torsion_mean: 100 MPa
      peak_bending_stress: 550 MPa
      peak_axial_stress: 0 MPa
      overload: constant-mean
    expect: {din_fatigue_safety: 2.62, din_yield_safety: 1.40}
    tolerance: 0.004
    checks: {din_fatigue: true, din_yield: true}
