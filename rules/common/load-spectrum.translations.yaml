# Translations of load-spectrum.yaml, matched by the English text. They are model-written.
- en: Load spectrum
  ru: Спектр нагрузки
  uk: Спектр навантаження
- en: Bending moment of the level
  ru: Изгибающий момент уровня
  uk: Згинальний момент рівня
- en: The amplitude at this level of the load.
  ru: Амплитуда на этом уровне нагрузки.
  uk: Амплітуда на цьому рівні навантаження.
- en: Cycles at the level
  ru: Число циклов на уровне
  uk: Кількість циклів на рівні
- en: Only the proportions count, so one block of the load will do. The required life is given apart.
  ru: Важны только пропорции, поэтому достаточно одного блока нагружения. Требуемый ресурс задаётся отдельно.
  uk: Важливі лише пропорції, тому досить одного блока навантаження. Потрібний ресурс задають окремо.
- en: The design moment is the largest amplitude of the load spectrum
  ru: Расчётный момент равен наибольшей амплитуде спектра нагрузки
  uk: Розрахунковий момент дорівнює найбільшій амплітуді спектра навантаження
