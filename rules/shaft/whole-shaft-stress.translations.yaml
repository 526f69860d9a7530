# Translations of whole-shaft-stress.yaml, matched by the English text. They are model-written.
- en: left of the station
  ru: слева от точки
  uk: ліворуч від вточки
- en: right of the station
  ru: справа от точки
  uk: праворуч від вточки
- en: at the crest before the station
  ru: в максимуме момента перед точкой
  uk: у максимумі моменту перед точкою
- en: Depth of a groove at the station
  ru: Глубина канавки в узле
  uk: Глибина канавки у вузлі
- en: Distance to the vertex of the moment’s parabola
  ru: Расстояние до вершины параболы момента
  uk: Відстань до вершини параболи моменту
- en: Farthest that the crest can lie from that vertex
  ru: Наибольшее удаление максимума от этой вершины
  uk: Найбільше віддалення максимуму від цієї вершини
- en: Distance of the crest from the station before
  ru: Расстояние от предыдущей точки до максимума момента
  uk: Відстань від попереднього вточки до максимуму моменту
- en: Where the moment has no crest, the end of the stretch stands for it
  ru: Если у момента нет максимума внутри участка, берётся конец участка
  uk: Якщо момент не має максимуму всередині ділянки, береться кінець ділянки
- en: Under the shaft’s own weight the resultant moment is greatest at
  ru: Под собственным весом вала суммарный момент наибольший на расстоянии
  uk: Під власною вагою вала сумарний момент найбільший на відстані
- en: Resultant moment at the crest
  ru: Суммарный момент в максимуме
  uk: Сумарний момент у максимумі
- en: Section modulus <words>
  ru: Момент сопротивления <words>
  uk: Момент опору <words>
- en: Nominal stress <words>
  ru: Номинальное напряжение <words>
  uk: Номінальне напруження <words>
- en: Equivalent stress <words>
  ru: Эквивалентное напряжение <words>
  uk: Еквівалентне напруження <words>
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
