# A table of load levels. Its largest is the bending moment of every method; `life` sums them all.
format: 2

tables:
  spectrum: {en: Load spectrum, ru: Спектр нагрузки, uk: Спектр навантаження}

quantities:
  level_moment:
    symbol: M_i
    unit: N*m
    table: spectrum
    label: {en: Bending moment of the level, ru: Изгибающий момент уровня, uk: Згинальний момент рівня}
    help:
      en: The amplitude at this level of the load.
      ru: Амплитуда на этом уровне нагрузки.
      uk: Амплітуда на цьому рівні навантаження.
    group: loads
    at_least: 0
  level_cycles:
    symbol: N_i
    table: spectrum
    label: {en: Cycles at the level, ru: Число циклов на уровне, uk: Кількість циклів на рівні}
    help:
      en: Only the proportions count, so one block of the load will do. The required life is given apart.
      ru: Важны только пропорции, поэтому достаточно одного блока нагружения. Требуемый ресурс задаётся отдельно.
      uk: Важливі лише пропорції, тому досить одного блока навантаження. Потрібний ресурс задають окремо.
    group: service
    above: 0

steps:
  bending_moment:
    text:
      en: The design moment is the largest amplitude of the load spectrum
      ru: Расчётный момент равен наибольшей амплитуде спектра нагрузки
      uk: Розрахунковий момент дорівнює найбільшій амплітуді спектра навантаження
    formula: largest(level_moment)
    source: derived
