# Translations of shaft-drawing.yaml, matched by the English text. They are model-written.
- en: Span left of the support
  ru: Пролёт слева от опоры
  uk: Проліт ліворуч від опори
- en: The shaft to scale. A black block stops it from moving to that side; a wheel that is too large is broken off
  ru: Вал в масштабе. Чёрный упор удерживает его от смещения в эту сторону; слишком большое колесо показано с обрывом
  uk: Вал у масштабі. Чорний упор утримує його від зміщення в цей бік; завелике колесо показано з обривом
- en: Signs. Every arrow shows the positive direction
  ru: Правило знаков. Все стрелки показывают положительное направление
  uk: Правило знаків. Усі стрілки показують додатний напрямок
- en: right hand
  ru: правый зуб
  uk: правий зуб
- en: position
  ru: координата
  uk: координата
- en: Forces and $T_F$ act on the shaft.
  ru: Силы и $T_F$ действуют на вал.
  uk: Сили й $T_F$ діють на вал.
- en: Power is positive into the shaft
  ru: Мощность со знаком + подводится к валу
  uk: Потужність зі знаком + підводиться до вала
- en: "Gear, seen from the right end:"
  ru: "Колесо, вид справа:"
  uk: "Колесо, вигляд справа:"
- en: $φ_F$ is the direction of the mesh
  ru: $φ_F$ — до полюса зацепления
  uk: $φ_F$ — до полюса зачеплення
- en: "Pulley, seen from the right end:"
  ru: "Шкив, вид справа:"
  uk: "Шків, вигляд справа:"
- en: $φ_F$ is the direction of the pull
  ru: $φ_F$ — до силы от ремня
  uk: $φ_F$ — до сили від паса
