format: 2

method:
  id: first-size
  order: 110
  title:
    en: First size of a shaft by reliability
    ru: Проектный расчёт вала по надёжности
    uk: Проєктний розрахунок вала за надійністю
  purpose:
    en: A first diameter for a required reliability, from the loads alone, before there is a shaft to check.
    ru: Предварительный диаметр для заданной надёжности по одним только нагрузкам, когда конструкции вала ещё нет.
    uk: Попередній діаметр для заданої надійності лише за навантаженнями, коли конструкції вала ще немає.
  assumptions:
    - en: Notches and size are not allowed for, and the torque counts as fully reversed. The shaft must be checked once it is drawn.
      ru: Концентрация напряжений и масштабный фактор не учтены, цикл кручения принят симметричным. После конструирования вал необходимо проверить.
      uk: Концентрацію напружень і масштабний фактор не враховано, цикл кручення прийнято симетричним. Після конструювання вал необхідно перевірити.
    - en: Strength and stress are independent and follow the normal law.
      ru: Прочность и напряжение независимы и распределены нормально.
      uk: Міцність і напруження незалежні й розподілені нормально.
  sketch: notched-shaft
  results: [required_safety_factor, equivalent_moment, required_diameter_first_size]
  sizes: [required_diameter_first_size]
  headline: [required_diameter_first_size]
  not_assessed: [yielding, notch-fatigue, stiffness, critical-speed, corrosion]

quantities:
  equivalent_moment:
    symbol: M_{eq}
    unit: N*m
    label: {en: Equivalent moment, ru: Эквивалентный момент, uk: Еквівалентний момент}
    at_least: 0
  required_diameter_first_size:
    symbol: d_p
    unit: mm
    label: {en: First size of the diameter, ru: Предварительный диаметр, uk: Попередній діаметр}
    round: up

steps:
  equivalent_moment:
    text:
      en: Bending and torsion combine into the equivalent moment
      ru: Эквивалентный момент при совместном действии изгиба и кручения
      uk: Еквівалентний момент за спільної дії згину й кручення
    formula: sqrt(bending_moment^2 + torque^2)
    source: derived
  required_diameter_first_size:
    text:
      en: As a first size, without notches, the diameter is
      ru: Предварительный диаметр без учёта концентрации напряжений
      uk: Попередній діаметр без урахування концентрації напружень
    formula: cbrt(equivalent_moment * required_safety_factor / (0.1 * endurance_limit))
    source:
      ref: chibukhchyan
      where: {en: step 3, ru: пункт 3, uk: пункт 3}
      erratum: diameter-root
    holding:
      en: the bending moment $M$ and the torque $T$
      ru: изгибающий момент $M$ и крутящий момент $T$
      uk: згинальний момент $M$ і крутний момент $T$

examples:
  - given:
      bending_moment: 420 N*m
      torque: 300 N*m
      endurance_limit: 250 MPa
      strength_variation: 0.125
      stress_variation: 0.2
      target_reliability: 0.99
    expect:
      required_safety_factor: 1.67321
      equivalent_moment: 516.140 N*m
      required_diameter_first_size: 32.5681 mm
