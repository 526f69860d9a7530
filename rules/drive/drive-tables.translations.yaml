- en: Shafts
  ru: Валы
  uk: Вали
- en: Meshes
  ru: Зацепления
  uk: Зачеплення
- en: Name of the shaft
  ru: Название вала
  uk: Назва вала
- en: Name of the load
  ru: Название нагрузки
  uk: Назва навантаження
- en: Shaft
  ru: Вал
  uk: Вал
- en: The name of the shaft that this row belongs to.
  ru: Название вала, к которому относится строка.
  uk: Назва вала, до якого належить рядок.
- en: Pinion
  ru: Шестерня
  uk: Шестерня
- en: The name of the smaller gear in the table of loads.
  ru: Название меньшего колеса в таблице нагрузок.
  uk: Назва меншого колеса в таблиці навантажень.
- en: Wheel
  ru: Колесо
  uk: Колесо
- en: The name of the larger gear in the table of loads.
  ru: Название большего колеса в таблице нагрузок.
  uk: Назва більшого колеса в таблиці навантажень.
- en: Direction from the pinion to the wheel
  ru: Направление от шестерни к колесу
  uk: Напрямок від шестерні до колеса
- en: From axis to axis, counted from +y towards +z.
  ru: От оси к оси; отсчитывается от +y к +z.
  uk: Від осі до осі; відлічується від +y до +z.
- en: Hand of the pinion
  ru: Направление зуба шестерни
  uk: Напрямок зуба шестерні
- en: Of helical teeth. The wheel has the other hand.
  ru: Для косых зубьев. У колеса направление противоположное.
  uk: Для косих зубців. У колеса напрямок протилежний.
- en: right
  ru: правое
  uk: правий
- en: left
  ru: левое
  uk: лівий
- en: Efficiency of the mesh
  ru: КПД зацепления
  uk: ККД зачеплення
- en: The driven gear’s power over the driver’s.
  ru: Отношение мощности ведомого колеса к мощности ведущего.
  uk: Відношення потужності веденого колеса до потужності ведучого.
