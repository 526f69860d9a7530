- en: Factor on the typed forces at this level
  ru: Коэффициент заданных сил на этой ступени
  uk: Коефіцієнт заданих сил на цьому ступені
- en: Factor on the torques at this level
  ru: Коэффициент моментов на этой ступени
  uk: Коефіцієнт моментів на цьому ступені
- en: Nominal speed, at which powers are given
  ru: Номинальная частота вращения, для которой заданы мощности
  uk: Номінальна частота обертання, для якої задано потужності
