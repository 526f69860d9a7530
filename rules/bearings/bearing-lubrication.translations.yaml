# Translations of bearing-lubrication.yaml, matched by the English text. They are model-written.
- en: Contamination factor
  ru: Коэффициент загрязнения
  uk: Коефіцієнт забруднення
- en: About 0.55 for normal cleanliness, 0.2 for typical dirt. If left empty, the life does not allow for lubrication.
  ru: Около 0,55 при нормальной чистоте, 0,2 при типичном загрязнении. Если не задан, влияние смазки на ресурс не учитывается.
  uk: Близько 0,55 за нормальної чистоти, 0,2 за типового забруднення. Якщо не задано, вплив мащення на ресурс не враховується.
- en: Fatigue load limit
  ru: Предел усталостной нагрузки
  uk: Межа втомного навантаження
- en: From the maker’s catalogue, where it may be called $P_u$. Needed with the contamination factor.
  ru: По каталогу изготовителя, где он может обозначаться $P_u$. Нужен вместе с коэффициентом загрязнения.
  uk: За каталогом виробника, де вона може позначатися $P_u$. Потрібна разом із коефіцієнтом забруднення.
- en: Mean diameter of the bearing
  ru: Средний диаметр подшипника
  uk: Середній діаметр підшипника
- en: The mean of its bore and its outside diameter. Needed with the contamination factor.
  ru: Среднее между внутренним и наружным диаметрами. Нужен вместе с коэффициентом загрязнения.
  uk: Середнє між внутрішнім і зовнішнім діаметрами. Потрібен разом із коефіцієнтом забруднення.
- en: Temperature of the rolling bearing
  ru: Температура подшипника качения
  uk: Температура підшипника кочення
- en: In service. With the oil, it gives the operating viscosity.
  ru: Рабочая. Вместе с маслом определяет рабочую вязкость.
  uk: Робоча. Разом з оливою визначає робочу в’язкість.
- en: Walther’s measure in the rolling bearing
  ru: Функция Вальтера для масла в подшипнике качения
  uk: Функція Вальтера для оливи в підшипнику кочення
- en: Operating viscosity
  ru: Рабочая вязкость масла
  uk: Робоча в’язкість оливи
- en: Of the oil, or of a grease’s base oil, in the rolling bearing. Or give the oil and the bearing’s temperature.
  ru: Масла или базового масла пластичной смазки в подшипнике качения. Либо задайте масло и температуру подшипника.
  uk: Оливи або базової оливи пластичного мастила в підшипнику кочення. Або задайте оливу й температуру підшипника.
- en: At the bearing’s temperature the oil has the viscosity
  ru: Вязкость масла при температуре подшипника
  uk: В’язкість оливи за температури підшипника
- en: The oil’s viscosity comes out as {operating_viscosity}. Below 2 mm²/s Walther’s law is uncertain.
  ru: Вязкость масла получилась равной {operating_viscosity}. Ниже 2 мм²/с закон Вальтера ненадёжен.
  uk: В’язкість оливи вийшла рівною {operating_viscosity}. Нижче 2 мм²/с закон Вальтера ненадійний.
- en: Reference viscosity
  ru: Номинальная вязкость
  uk: Номінальна в’язкість
- en: At this speed and size, a film that parts the surfaces needs the viscosity
  ru: Вязкость, при которой плёнка разделяет поверхности при данных скорости и размере
  uk: В’язкість, за якої плівка розділяє поверхні за даних швидкості та розміру
- en: Viscosity ratio
  ru: Относительная вязкость
  uk: Відносна в’язкість
- en: The lubrication is measured by the viscosity ratio
  ru: Качество смазывания характеризует относительная вязкость
  uk: Якість мащення характеризує відносна в’язкість
- en: Viscosity ratio within its range
  ru: Относительная вязкость в пределах метода
  uk: Відносна в’язкість у межах методу
- en: It counts from 0.1 to 4
  ru: Она учитывается в пределах от 0,1 до 4
  uk: Вона враховується в межах від 0,1 до 4
- en: Constant of the lubrication term
  ru: Постоянная слагаемого смазки
  uk: Стала доданка мащення
- en: Exponent of the lubrication term
  ru: Показатель степени слагаемого смазки
  uk: Показник степеня доданка мащення
- en: Lubrication term of the life modification
  ru: Слагаемое смазки в коэффициенте модификации ресурса
  uk: Доданок мащення в коефіцієнті модифікації ресурсу
- en: For balls, the lubrication enters by the term
  ru: Для шариков смазка учитывается величиной
  uk: Для кульок мащення враховується величиною
- en: For rollers, the lubrication enters by the term
  ru: Для роликов смазка учитывается величиной
  uk: Для роликів мащення враховується величиною
- en: Cleanliness term of the life modification
  ru: Слагаемое чистоты в коэффициенте модификации ресурса
  uk: Доданок чистоти в коефіцієнті модифікації ресурсу
- en: The cleanliness and the fatigue load limit enter by the term
  ru: Чистота и предел усталостной нагрузки учитываются величиной
  uk: Чистота й межа втомного навантаження враховуються величиною
- en: Life modification factor
  ru: Коэффициент модификации ресурса
  uk: Коефіцієнт модифікації ресурсу
- en: Lubrication and cleanliness change the life of a ball bearing by the factor
  ru: Смазка и чистота изменяют ресурс шарикового подшипника с коэффициентом
  uk: Мащення й чистота змінюють ресурс кулькового підшипника з коефіцієнтом
- en: Lubrication and cleanliness change the life of a roller bearing by the factor
  ru: Смазка и чистота изменяют ресурс роликового подшипника с коэффициентом
  uk: Мащення й чистота змінюють ресурс роликового підшипника з коефіцієнтом
- en: A maker’s own life modification factor may differ; in the one case seen, it was 1.9 times this one.
  ru: Собственный коэффициент модификации ресурса у изготовителя может отличаться; в единственном известном нам случае он был в 1,9 раза больше.
  uk: Власний коефіцієнт модифікації ресурсу у виробника може відрізнятися; в єдиному відомому нам випадку він був у 1,9 раза більший.
- en: No contamination factor is given, so lubrication and cleanliness are taken as ordinary
  ru: Коэффициент загрязнения не задан, поэтому смазка и чистота приняты обычными
  uk: Коефіцієнт забруднення не задано, тому мащення й чистоту прийнято звичайними
