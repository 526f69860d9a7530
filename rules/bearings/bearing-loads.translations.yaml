# Translations of bearing-loads.yaml, matched by the English text. They are model-written.
- en: After ISO 76, on the static load ratings of rolling bearings, as secondary sources give it. No conformance is claimed.
  ru: По ISO 76 (статическая грузоподъёмность подшипников качения) в изложении вторичных источников. Соответствие стандарту не заявляется.
  uk: За ISO 76 (статична вантажопідйомність підшипників кочення) у викладі вторинних джерел. Відповідність стандарту не заявляється.
- en: Budynas R. G., Nisbett J. K. Shigley’s Mechanical Engineering Design, chapters 11 and 12, as secondary sources give them.
  ru: Budynas R. G., Nisbett J. K. Shigley’s Mechanical Engineering Design, главы 11 и 12, в изложении вторичных источников (англ.).
  uk: Budynas R. G., Nisbett J. K. Shigley’s Mechanical Engineering Design, розділи 11 і 12, у викладі вторинних джерел (англ.).
- en: Customary rules for rolling bearings, recalled and not seen in a source; those for the factors fit rows of makers’ catalogues. The maker’s own values go before them.
  ru: Общепринятые правила для подшипников качения; приведены по памяти и с источником не сверены, а коэффициенты согласуются со строками каталогов. Данные изготовителя имеют приоритет.
  uk: Загальноприйняті правила для підшипників кочення; наведені з пам’яті та з джерелом не звірені, а коефіцієнти узгоджуються з рядками каталогів. Дані виробника мають пріоритет.
- en: Bearing
  ru: Подшипник
  uk: Підшипник
- en: Bearings
  ru: Подшипники
  uk: Підшипники
- en: Radial force on the bearing
  ru: Радиальная нагрузка на подшипник
  uk: Радіальне навантаження на підшипник
- en: The resultant of both planes.
  ru: Равнодействующая сил в обеих плоскостях.
  uk: Рівнодійна сил в обох площинах.
- en: Kind of rolling bearing
  ru: Тип подшипника качения
  uk: Тип підшипника кочення
- en: A ball bearing is a deep-groove one, and a roller bearing a cylindrical one. Enter a matched set as either, with the set’s ratings and all its factors.
  ru: Шариковый — радиальный однорядный, роликовый — с цилиндрическими роликами. Комплект подшипников задайте как один из них, с грузоподъёмностью и всеми коэффициентами комплекта.
  uk: Кульковий — радіальний однорядний, роликовий — із циліндричними роликами. Комплект підшипників задайте як один із них, із вантажопідйомністю та всіма коефіцієнтами комплекту.
- en: ball
  ru: шариковый
  uk: кульковий
- en: roller
  ru: роликовый
  uk: роликовий
- en: angular-contact ball
  ru: радиально-упорный шариковый
  uk: радіально-упорний кульковий
- en: tapered roller
  ru: конический роликовый
  uk: конічний роликовий
- en: spherical roller
  ru: сферический роликовый
  uk: сферичний роликовий
- en: self-aligning ball
  ru: сферический шариковый
  uk: сферичний кульковий
- en: Contact angle of the bearing
  ru: Угол контакта подшипника
  uk: Кут контакту підшипника
- en: Of an angular-contact, tapered, spherical or self-aligning bearing. It gives the factors that are not typed.
  ru: Для радиально-упорного, конического или сферического подшипника. По нему определяются незаданные коэффициенты.
  uk: Для радіально-упорного, конічного або сферичного підшипника. За ним визначаються незадані коефіцієнти.
- en: Static load rating
  ru: Статическая грузоподъёмность
  uk: Статична вантажопідйомність
- en: The basic static radial rating from the maker’s catalogue. Without it the static safety is not assessed.
  ru: Базовая статическая радиальная, по каталогу изготовителя. Без неё статический запас не оценивается.
  uk: Базова статична радіальна, за каталогом виробника. Без неї статичний запас не оцінюється.
- en: Calculation factor of a deep-groove bearing
  ru: Расчётный коэффициент радиального шарикоподшипника
  uk: Розрахунковий коефіцієнт радіального кулькового підшипника
- en: From the maker’s catalogue.
  ru: По каталогу изготовителя.
  uk: За каталогом виробника.
- en: Rolling elements
  ru: Тела качения
  uk: Тіла кочення
- en: balls
  ru: шарики
  uk: кульки
- en: rollers
  ru: ролики
  uk: ролики
- en: External thrust on the pair
  ru: Внешняя осевая сила на пару подшипников
  uk: Зовнішня осьова сила на пару підшипників
- en: For one bearing of an opposed pair; positive where it presses the shaft into this bearing.
  ru: Для подшипника из встречной пары; положительна, если прижимает вал к этому подшипнику.
  uk: Для підшипника із зустрічної пари; додатна, якщо притискає вал до цього підшипника.
- en: Induced force of the opposite bearing
  ru: Осевая составляющая противоположного подшипника
  uk: Осьова складова протилежного підшипника
- en: For one bearing of an opposed pair, together with the external thrust.
  ru: Для подшипника из встречной пары, вместе с внешней осевой силой.
  uk: Для підшипника із зустрічної пари, разом із зовнішньою осьовою силою.
- en: Axial force known before the factors
  ru: Осевая сила, известная до выбора коэффициентов
  uk: Осьова сила, відома до вибору коефіцієнтів
- en: Factor of the induced force
  ru: Коэффициент осевой составляющей
  uk: Коефіцієнт осьової складової
- en: The induced axial force over the radial force. Makers differ; if left empty, it follows from the kind.
  ru: Отношение осевой составляющей к радиальной нагрузке. У изготовителей оно различается; если не задано, определяется по типу.
  uk: Відношення осьової складової до радіального навантаження. У виробників воно різниться; якщо не задано, визначається за типом.
- en: A radial load induces no axial force in this kind of bearing
  ru: В подшипнике этого типа радиальная нагрузка не создаёт осевой составляющей
  uk: У підшипнику цього типу радіальне навантаження не створює осьової складової
- en: In a tapered bearing, the radial load induces an axial force by the factor
  ru: Коэффициент осевой составляющей конического подшипника
  uk: Коефіцієнт осьової складової конічного підшипника
- en: In an angular-contact bearing, the radial load induces an axial force by the factor
  ru: Коэффициент осевой составляющей радиально-упорного подшипника
  uk: Коефіцієнт осьової складової радіально-упорного підшипника
- en: The force that this bearing induces needs its factors. Type bearing_e and bearing_y, or bearing_contact_angle (20° to 40° for an angular-contact bearing).
  ru: Для осевой составляющей этого подшипника нужны его коэффициенты. Задайте bearing_e и bearing_y или bearing_contact_angle (для радиально-упорного — от 20° до 40°).
  uk: Для осьової складової цього підшипника потрібні його коефіцієнти. Задайте bearing_e і bearing_y або bearing_contact_angle (для радіально-упорного — від 20° до 40°).
- en: Induced axial force
  ru: Осевая составляющая радиальной нагрузки
  uk: Осьова складова радіального навантаження
- en: The bearing itself pushes the shaft away with
  ru: Сам подшипник выталкивает вал с силой
  uk: Сам підшипник виштовхує вал із силою
- en: Axial force on the bearing
  ru: Осевая нагрузка на подшипник
  uk: Осьове навантаження на підшипник
- en: Without a sign. Leave it empty for a bearing of an opposed pair.
  ru: Без знака. Для подшипника из встречной пары оставьте пустой.
  uk: Без знака. Для підшипника із зустрічної пари залиште порожнім.
- en: In an opposed pair, the bearing takes its own induced force, or else that of the other with the external thrust
  ru: Во встречной паре подшипник воспринимает свою осевую составляющую либо составляющую другого подшипника вместе с внешней силой
  uk: У зустрічній парі підшипник сприймає свою осьову складову або складову іншого підшипника разом із зовнішньою силою
- en: Relative axial load
  ru: Относительная осевая нагрузка
  uk: Відносне осьове навантаження
- en: The factors of a deep-groove bearing follow from its relative axial load
  ru: Коэффициенты радиального шарикоподшипника зависят от относительной осевой нагрузки
  uk: Коефіцієнти радіального кулькового підшипника залежать від відносного осьового навантаження
- en: Tangent of the contact angle
  ru: Тангенс угла контакта
  uk: Тангенс кута контакту
- en: The contact angle is not given, and its tangent follows from $e$
  ru: Угол контакта не задан, и его тангенс находится по $e$
  uk: Кут контакту не задано, і його тангенс знаходять за $e$
- en: Limiting ratio of axial load
  ru: Параметр осевого нагружения
  uk: Параметр осьового навантаження
- en: From the maker’s catalogue. If left empty, it follows from the contact angle, or for a ball bearing from the static rating.
  ru: По каталогу изготовителя. Если не задан, определяется по углу контакта, а для шарикового подшипника — по статической грузоподъёмности.
  uk: За каталогом виробника. Якщо не задано, визначається за кутом контакту, а для кулькового підшипника — за статичною вантажопідйомністю.
- en: For this contact angle the limiting ratio is
  ru: Параметр осевого нагружения при этом угле контакта
  uk: Параметр осьового навантаження за цього кута контакту
- en: With normal clearance the limiting ratio is
  ru: Параметр осевого нагружения при нормальном зазоре
  uk: Параметр осьового навантаження за нормального зазору
- en: Radial load factor
  ru: Коэффициент радиальной нагрузки
  uk: Коефіцієнт радіального навантаження
- en: From the maker’s catalogue, for an axial force above the limiting ratio e.
  ru: По каталогу изготовителя, для осевой силы сверх отношения e.
  uk: За каталогом виробника, для осьової сили понад відношення e.
- en: Above the limiting ratio, the radial force counts by the factor
  ru: Коэффициент радиальной нагрузки сверх отношения $e$
  uk: Коефіцієнт радіального навантаження понад відношення $e$
- en: Axial load factor
  ru: Коэффициент осевой нагрузки
  uk: Коефіцієнт осьового навантаження
- en: Above the limiting ratio, the axial force counts by the factor
  ru: Коэффициент осевой нагрузки сверх отношения $e$
  uk: Коефіцієнт осьового навантаження понад відношення $e$
- en: Axial load factor below the limiting ratio
  ru: Коэффициент малой осевой нагрузки
  uk: Коефіцієнт малого осьового навантаження
- en: From the maker’s catalogue, for a double-row bearing or a set, with an axial force up to the limiting ratio e.
  ru: По каталогу изготовителя, для двухрядного подшипника или комплекта при осевой силе до отношения e.
  uk: За каталогом виробника, для дворядного підшипника або комплекту за осьової сили до відношення e.
- en: In a single-row bearing so small an axial force does not count
  ru: В однорядном подшипнике столь малая осевая сила не учитывается
  uk: В однорядному підшипнику така мала осьова сила не враховується
- en: In a double-row bearing even a small axial force counts, by the factor that joins both ranges
  ru: В двухрядном подшипнике учитывается и малая осевая сила, с коэффициентом, при котором обе формулы смыкаются
  uk: У дворядному підшипнику враховується й мала осьова сила, з коефіцієнтом, за якого обидві формули змикаються
- en: Equivalent dynamic load
  ru: Эквивалентная динамическая нагрузка
  uk: Еквівалентне динамічне навантаження
- en: The axial force exceeds $e$·$F_r$, so the equivalent load is
  ru: Осевая сила больше $e$·$F_r$, поэтому эквивалентная нагрузка
  uk: Осьова сила більша за $e$·$F_r$, тому еквівалентне навантаження
- en: With no axial force the equivalent load is the radial force
  ru: Осевой силы нет, поэтому эквивалентная нагрузка равна радиальной
  uk: Осьової сили немає, тому еквівалентне навантаження дорівнює радіальному
- en: The axial force is within $e$·$F_r$, so the equivalent load is
  ru: Осевая сила не больше $e$·$F_r$, поэтому эквивалентная нагрузка
  uk: Осьова сила не більша за $e$·$F_r$, тому еквівалентне навантаження
- en: A ball bearing under an axial force needs its factors. Type all of bearing_e, bearing_x and bearing_y, or none of them and static_load_rating.
  ru: Для шарикового подшипника под осевой силой нужны его коэффициенты. Задайте bearing_e, bearing_x и bearing_y вместе либо вместо них static_load_rating.
  uk: Для кулькового підшипника під осьовою силою потрібні його коефіцієнти. Задайте bearing_e, bearing_x і bearing_y разом або замість них static_load_rating.
- en: A cylindrical roller bearing under an axial force needs its maker’s factors. Type bearing_e, bearing_x and bearing_y.
  ru: Для подшипника с цилиндрическими роликами под осевой силой нужны коэффициенты изготовителя. Задайте bearing_e, bearing_x и bearing_y.
  uk: Для підшипника з циліндричними роликами під осьовою силою потрібні коефіцієнти виробника. Задайте bearing_e, bearing_x і bearing_y.
- en: This kind of bearing has a contact angle, so its limiting ratio cannot be 0. Type the catalogue’s e.
  ru: У подшипника этого типа есть угол контакта, поэтому параметр осевого нагружения не может быть равен 0. Задайте e по каталогу.
  uk: Підшипник цього типу має кут контакту, тому параметр осьового навантаження не може дорівнювати 0. Задайте e за каталогом.
- en: An angular-contact bearing under an axial force needs its factors. Type a bearing_contact_angle of 20° to 40°, or all of bearing_e, bearing_x and bearing_y.
  ru: Для радиально-упорного подшипника под осевой силой нужны его коэффициенты. Задайте bearing_contact_angle от 20° до 40° либо bearing_e, bearing_x и bearing_y вместе.
  uk: Для радіально-упорного підшипника під осьовою силою потрібні його коефіцієнти. Задайте bearing_contact_angle від 20° до 40° або bearing_e, bearing_x і bearing_y разом.
- en: This bearing under an axial force needs its factors. Type bearing_e, or bearing_contact_angle.
  ru: Для этого подшипника под осевой силой нужны его коэффициенты. Задайте bearing_e или bearing_contact_angle.
  uk: Для цього підшипника під осьовою силою потрібні його коефіцієнти. Задайте bearing_e або bearing_contact_angle.
- en: Static radial load factor
  ru: Статический коэффициент радиальной нагрузки
  uk: Статичний коефіцієнт радіального навантаження
- en: From the maker’s catalogue. If left empty, it follows from the kind.
  ru: По каталогу изготовителя. Если не задан, определяется по типу подшипника.
  uk: За каталогом виробника. Якщо не задано, визначається за типом підшипника.
- en: In the static load, the radial force counts by the factor
  ru: В статической нагрузке радиальная сила учитывается с коэффициентом
  uk: У статичному навантаженні радіальна сила враховується з коефіцієнтом
- en: Static axial load factor
  ru: Статический коэффициент осевой нагрузки
  uk: Статичний коефіцієнт осьового навантаження
- en: In the static load, the axial force counts by the factor
  ru: В статической нагрузке осевая сила учитывается с коэффициентом
  uk: У статичному навантаженні осьова сила враховується з коефіцієнтом
- en: The static safety of an angular-contact bearing needs bearing_y0, or a bearing_contact_angle of 20° to 40°. Type one of them.
  ru: Для статического запаса радиально-упорного подшипника нужен bearing_y0 или bearing_contact_angle от 20° до 40°. Задайте одну из этих величин.
  uk: Для статичного запасу радіально-упорного підшипника потрібен bearing_y0 або bearing_contact_angle від 20° до 40°. Задайте одну з цих величин.
- en: Equivalent static load
  ru: Эквивалентная статическая нагрузка
  uk: Еквівалентне статичне навантаження
- en: Under the peak load, the equivalent static load is
  ru: Эквивалентная статическая нагрузка при пиковой нагрузке
  uk: Еквівалентне статичне навантаження за пікового навантаження
- en: With no axial force, the equivalent static load is the peak radial force
  ru: Осевой силы нет, поэтому эквивалентная статическая нагрузка равна пиковой радиальной
  uk: Осьової сили немає, тому еквівалентне статичне навантаження дорівнює піковому радіальному
