- en: Place of the shaft <words> the diagram
  ru: Положение вала <words> схемы
  uk: Положення вала <words> схеми
- en: Length of the shaft in the diagram
  ru: Длина вала на схеме
  uk: Довжина вала на схемі
- en: The drive, with its shafts laid into one plane, not to scale. A double arrow shows the rotation by the right-hand rule
  ru: Схема привода; валы развёрнуты в одну плоскость, без масштаба. Двойная стрелка показывает вращение по правилу правой руки
  uk: Схема привода; вали розгорнуто в одну площину, без масштабу. Подвійна стрілка показує обертання за правилом правої руки
- en: along
  ru: вдоль
  uk: уздовж
- en: across
  ru: поперёк
  uk: упоперек
