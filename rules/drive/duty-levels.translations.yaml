- en: Levels of the duty
  ru: Ступени режима нагружения
  uk: Ступені режиму навантаження
- en: Share of the running time
  ru: Доля времени работы
  uk: Частка часу роботи
- en: Only the proportions count.
  ru: Важны только пропорции.
  uk: Важливі лише пропорції.
- en: Load factor of the level
  ru: Коэффициент нагрузки ступени
  uk: Коефіцієнт навантаження ступеня
- en: It scales all torques, typed forces and typed couples, but no weight.
  ru: На него умножаются все моменты, заданные силы и пары, но не веса.
  uk: На нього множать усі моменти, задані сили й пари, але не ваги.
- en: Speed at the level
  ru: Частота вращения на ступени
  uk: Частота обертання на ступені
- en: In a drive, of its first shaft. If empty, the rotation speed; 0 stands still.
  ru: В приводе — первого вала. Если пусто, берётся номинальная; 0 — покой.
  uk: У приводі — першого вала. Якщо порожньо, береться номінальна; 0 — спокій.
- en: Sense at the level
  ru: Направление на ступени
  uk: Напрямок на ступені
- en: In reverse the rotation and every torque change sign.
  ru: При реверсе вращение и все моменты меняют знак.
  uk: Під час реверсу обертання й усі моменти змінюють знак.
- en: forward
  ru: вперёд
  uk: уперед
- en: reverse
  ru: реверс
  uk: реверс
