# Translations of shaft-drawing.yaml, matched by the English text. They are model-written.
- en: Span left of the support
  ru: Пролёт слева от опоры
  uk: Проліт ліворуч від опори
- en: The shaft to scale, with forces as they act. A double arrow is a torque, by the right-hand rule; a black block stops the shaft on that side
  ru: Вал в масштабе с действующими силами. Двойная стрелка — крутящий момент по правилу правой руки; чёрный упор удерживает вал с этой стороны
  uk: Вал у масштабі з силами, що діють. Подвійна стрілка — крутний момент за правилом правої руки; чорний упор утримує вал з цього боку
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
