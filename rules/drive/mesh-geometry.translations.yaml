- en: Pitch circles of a mesh
  ru: Начальные окружности зацепления
  uk: Початкові кола зачеплення
- en: The pitch circles of an external spur or helical pair, and the angles of its teeth there. A drive finds them at each mesh.
  ru: Начальные окружности цилиндрической пары внешнего зацепления и углы зубьев на них. В приводе они определяются для каждого зацепления.
  uk: Початкові кола циліндричної пари зовнішнього зачеплення та кути зубців на них. У приводі їх визначають для кожного зачеплення.
- en: Use it for the forces of a mesh. The strength of the teeth is a method of its own.
  ru: Метод служит для определения сил в зацеплении. Прочность зубьев проверяет отдельный метод.
  uk: Метод слугує для визначення сил у зачепленні. Міцність зубців перевіряє окремий метод.
- en: Helix angle at the pitch circle
  ru: Угол наклона зубьев на начальной окружности
  uk: Кут нахилу зубців на початковому колі
- en: Normal pressure angle at the pitch circle
  ru: Угол профиля в нормальном сечении на начальной окружности
  uk: Кут профілю в нормальному перерізі на початковому колі
