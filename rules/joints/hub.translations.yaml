# Translations of hub.yaml, matched by the English text. They are model-written.
- en: fretting under hubs
  ru: фреттинг под ступицами
  uk: фретинг під маточинами
- en: Hub length
  ru: Длина ступицы
  uk: Довжина маточини
- en: The length over which the hub bears on the shaft. An interference fit needs it; a key does not.
  ru: Длина, на которой ступица прилегает к валу. Для посадки с натягом обязательна, для шпонки — нет.
  uk: Довжина, на якій маточина прилягає до вала. Для посадки з натягом обов’язкова, для шпонки — ні.
- en: Yield strength of the hub
  ru: Предел текучести ступицы
  uk: Межа текучості маточини
- en: Used as typed, with no reduction for size.
  ru: Принимается как задан, без снижения на размер.
  uk: Приймається як задано, без зниження на розмір.
- en: Axial force on the hub
  ru: Осевая сила на ступице
  uk: Осьова сила на маточині
- en: The force that pushes the hub along the shaft, of either sign.
  ru: Сила, сдвигающая ступицу вдоль вала, любого знака.
  uk: Сила, що зсуває маточину вздовж вала, будь-якого знака.
