# Translations of whole-shaft-stress.yaml, matched by the English text. They are model-written.
- en: Depth of a groove at the station
  ru: Глубина канавки в узле
  uk: Глибина канавки у вузлі
- en: Section modulus left of the station
  ru: Момент сопротивления слева от узла
  uk: Момент опору ліворуч від вузла
- en: Nominal stress left of the station
  ru: Номинальное напряжение слева от узла
  uk: Номінальне напруження ліворуч від вузла
- en: Equivalent stress left of the station
  ru: Эквивалентное напряжение слева от узла
  uk: Еквівалентне напруження ліворуч від вузла
- en: Section modulus right of the station
  ru: Момент сопротивления справа от узла
  uk: Момент опору праворуч від вузла
- en: Nominal stress right of the station
  ru: Номинальное напряжение справа от узла
  uk: Номінальне напруження праворуч від вузла
- en: Equivalent stress right of the station
  ru: Эквивалентное напряжение справа от узла
  uk: Еквівалентне напруження праворуч від вузла
- en: Greatest equivalent stress along the shaft
  ru: Наибольшее эквивалентное напряжение по длине вала
  uk: Найбільше еквівалентне напруження по довжині вала
- en: Place of the greatest equivalent stress
  ru: Место наибольшего эквивалентного напряжения
  uk: Місце найбільшого еквівалентного напруження
- en: Least safety against yielding along the shaft
  ru: Наименьший запас по текучести по длине вала
  uk: Найменший запас за текучістю по довжині вала
- en: Under the peak load the least safety against yielding along the shaft is
  ru: Наименьший по длине вала запас по текучести при пиковой нагрузке
  uk: Найменший по довжині вала запас за текучістю за пікового навантаження
- en: Nothing loads the shaft, so it cannot yield.
  ru: Вал не нагружен, поэтому текучесть невозможна.
  uk: Вал не навантажений, тому текучість неможлива.
- en: Greatest nominal stress along the shaft
  ru: Наибольшее номинальное напряжение по длине вала
  uk: Найбільше номінальне напруження по довжині вала
- en: Place of the greatest nominal stress
  ru: Место наибольшего номинального напряжения
  uk: Місце найбільшого номінального напруження
- en: Nominal stress at the section
  ru: Номинальное напряжение в сечении
  uk: Номінальне напруження в перерізі
- en: Greatest nominal stress at a listed section
  ru: Наибольшее номинальное напряжение в заданных сечениях
  uk: Найбільше номінальне напруження в заданих перерізах
