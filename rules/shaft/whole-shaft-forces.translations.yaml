# Translations of whole-shaft-forces.yaml, matched by the English text. They are model-written.
- en: Segments, from left to right
  ru: Ступени вала, слева направо
  uk: Ступені вала, зліва направо
- en: Supports
  ru: Опоры
  uk: Опори
- en: Gears, pulleys and other loads
  ru: Колёса, шкивы и другие нагрузки
  uk: Колеса, шківи та інші навантаження
- en: Sections to check
  ru: Проверяемые сечения
  uk: Перерізи, що перевіряються
- en: Sense of rotation
  ru: Направление вращения
  uk: Напрямок обертання
- en: About +x, by the right-hand rule. It sets the sign of a torque that is given as a power.
  ru: Вокруг +x по правилу правой руки. Определяет знак момента, заданного мощностью.
  uk: Навколо +x за правилом правої руки. Визначає знак моменту, заданого потужністю.
- en: positive
  ru: положительное
  uk: додатний
- en: negative
  ru: отрицательное
  uk: від’ємний
- en: Segment length
  ru: Длина ступени
  uk: Довжина ступеня
- en: Of one step of the shaft, not the distance from the left end.
  ru: Длина одной ступени, а не расстояние от левого торца.
  uk: Довжина одного ступеня, а не відстань від лівого торця.
- en: Segment diameter
  ru: Диаметр ступени
  uk: Діаметр ступеня
- en: The shaft is solid. A groove goes in the table of sections.
  ru: Вал сплошной. Проточка задаётся в таблице сечений.
  uk: Вал суцільний. Проточку задають у таблиці перерізів.
- en: Support position
  ru: Координата опоры
  uk: Координата опори
- en: From the left end of the shaft.
  ru: От левого торца вала.
  uk: Від лівого торця вала.
- en: Kind of bearing
  ru: Тип подшипника
  uk: Тип підшипника
- en: It decides which methods run at this support.
  ru: Определяет, какие методы выполняются в этой опоре.
  uk: Визначає, які методи виконуються в цій опорі.
- en: ball
  ru: шариковый
  uk: кульковий
- en: roller
  ru: роликовый
  uk: роликовий
- en: plain
  ru: скольжения
  uk: ковзання
- en: Role of the support
  ru: Назначение опоры
  uk: Призначення опори
- en: The locating support takes the axial force.
  ru: Фиксирующая опора воспринимает осевую силу.
  uk: Фіксувальна опора сприймає осьову силу.
- en: locating
  ru: фиксирующая
  uk: фіксувальна
- en: floating
  ru: плавающая
  uk: плаваюча
- en: Load rating of the bearing
  ru: Грузоподъёмность подшипника
  uk: Вантажопідйомність підшипника
- en: The dynamic rating of a ball or roller bearing.
  ru: Динамическая, для подшипника качения.
  uk: Динамічна, для підшипника кочення.
- en: Bearing’s ratio e
  ru: Параметр e подшипника
  uk: Параметр e підшипника
- en: From the maker’s catalogue, for a bearing under an axial force.
  ru: По каталогу изготовителя, для подшипника под осевой силой.
  uk: За каталогом виробника, для підшипника під осьовою силою.
- en: Bearing’s factor X
  ru: Коэффициент X подшипника
  uk: Коефіцієнт X підшипника
- en: Bearing’s factor Y
  ru: Коэффициент Y подшипника
  uk: Коефіцієнт Y підшипника
- en: Length of the plain bearing
  ru: Длина подшипника скольжения
  uk: Довжина підшипника ковзання
- en: Of the sliding contact along the shaft.
  ru: Длина контакта скольжения вдоль вала.
  uk: Довжина контакту ковзання вздовж вала.
- en: Allowable slope at the support
  ru: Допускаемый угол поворота в опоре
  uk: Допустимий кут повороту в опорі
- en: From the bearing’s maker. If empty, the slope is not checked.
  ru: По данным изготовителя подшипника. Если не задан, угол не проверяется.
  uk: За даними виробника підшипника. Якщо не задано, кут не перевіряється.
- en: Load position
  ru: Координата нагрузки
  uk: Координата навантаження
- en: Kind of load
  ru: Вид нагрузки
  uk: Вид навантаження
- en: A chain sprocket counts as a pulley. A coupling brings a torque and no force of its own.
  ru: Звёздочка цепи считается шкивом. Муфта передаёт момент без собственной силы.
  uk: Зірочка ланцюга вважається шківом. Муфта передає момент без власної сили.
- en: force
  ru: сила
  uk: сила
- en: gear
  ru: зубчатое колесо
  uk: зубчасте колесо
- en: pulley
  ru: шкив
  uk: шків
- en: coupling
  ru: муфта
  uk: муфта
- en: Torque on the shaft
  ru: Момент на валу
  uk: Момент на валу
- en: About +x, as the part puts it on the shaft. Or give the power.
  ru: Вокруг +x, со стороны детали на вал. Либо задайте мощность.
  uk: Навколо +x, з боку деталі на вал. Або задайте потужність.
- en: Where a power is given in place of a torque, the torque is
  ru: Где вместо момента задана мощность, момент равен
  uk: Де замість моменту задано потужність, момент дорівнює
- en: Where neither is given, there is no torque
  ru: Где не задано ни то ни другое, момента нет
  uk: Де не задано ні того, ні іншого, моменту немає
- en: The shaft turns in the negative sense, so the torque of a power is
  ru: Вал вращается в отрицательном направлении, поэтому момент по мощности равен
  uk: Вал обертається у від’ємному напрямку, тому момент за потужністю дорівнює
- en: A plain force carries no torque
  ru: Простая сила момента не создаёт
  uk: Проста сила моменту не створює
- en: “{row}” is given by its power, which needs the speed. Add rotation_speed, or give the torque.
  ru: "«{row}»: для заданной мощности нужна частота вращения. Добавьте rotation_speed или задайте момент."
  uk: "«{row}»: для заданої потужності потрібна частота обертання. Додайте rotation_speed або задайте момент."
- en: Power into the shaft
  ru: Подводимая мощность
  uk: Підведена потужність
- en: Negative where it is taken off.
  ru: Отводимая — со знаком минус.
  uk: Відведена — зі знаком мінус.
- en: Pitch diameter
  ru: Начальный диаметр
  uk: Початковий діаметр
- en: Of a gear or a pulley; a diameter, not a radius.
  ru: Колеса или шкива; диаметр, а не радиус.
  uk: Колеса чи шківа; діаметр, а не радіус.
- en: Direction of the mesh or pull
  ru: Направление зацепления или натяжения
  uk: Напрямок зачеплення або натягу
- en: From +y towards +z. For a gear, where it meshes; for a pulley, the way that the belt pulls.
  ru: От +y к +z. Для колеса — место зацепления, для шкива — направление, в котором тянет ремень.
  uk: Від +y до +z. Для колеса — місце зачеплення, для шківа — напрямок, у якому тягне пас.
- en: Normal pressure angle
  ru: Угол зацепления в нормальном сечении
  uk: Кут зачеплення в нормальному перерізі
- en: Of a gear’s teeth.
  ru: Для зубчатого колеса.
  uk: Для зубчастого колеса.
- en: Helix angle
  ru: Угол наклона зубьев
  uk: Кут нахилу зубців
- en: Right hand is positive.
  ru: Правый зуб — со знаком плюс.
  uk: Правий зуб — зі знаком плюс.
- en: Pull factor
  ru: Коэффициент натяжения
  uk: Коефіцієнт натягу
- en: The pull of the belt or chain on the shaft over its tangential force.
  ru: Отношение силы ремня или цепи на вал к окружной силе.
  uk: Відношення сили паса чи ланцюга на вал до колової сили.
- en: Typed force along x
  ru: Заданная сила по оси x
  uk: Задана сила вздовж осі x
- en: It adds to the forces of a gear or pulley.
  ru: Добавляется к силам колеса или шкива.
  uk: Додається до сил колеса чи шківа.
- en: Typed force along y
  ru: Заданная сила по оси y
  uk: Задана сила вздовж осі y
- en: Typed force along z
  ru: Заданная сила по оси z
  uk: Задана сила вздовж осі z
- en: Mass of the part
  ru: Масса детали
  uk: Маса деталі
- en: For the critical speed only; type its weight as a force if it matters.
  ru: Только для критической частоты; вес при необходимости задайте силой.
  uk: Лише для критичної частоти; вагу за потреби задайте силою.
- en: Allowable deflection at the load
  ru: Допускаемый прогиб под нагрузкой
  uk: Допустимий прогин під навантаженням
- en: For both planes together. If empty, the deflection is not checked.
  ru: Для обеих плоскостей вместе. Если не задан, прогиб не проверяется.
  uk: Для обох площин разом. Якщо не задано, прогин не перевіряється.
- en: Allowable slope at the load
  ru: Допускаемый угол поворота под нагрузкой
  uk: Допустимий кут повороту під навантаженням
- en: For both planes together. If empty, the slope is not checked.
  ru: Для обеих плоскостей вместе. Если не задан, угол не проверяется.
  uk: Для обох площин разом. Якщо не задано, кут не перевіряється.
- en: Section position
  ru: Координата сечения
  uk: Координата перерізу
- en: Notch at the section
  ru: Концентратор в сечении
  uk: Концентратор у перерізі
- en: What weakens the section. A shoulder must stand where the diameter changes.
  ru: Что ослабляет сечение. Галтель должна находиться там, где меняется диаметр.
  uk: Що послаблює переріз. Галтель має бути там, де змінюється діаметр.
- en: smooth
  ru: гладкий участок
  uk: гладка ділянка
- en: shoulder
  ru: галтель
  uk: галтель
- en: groove
  ru: проточка
  uk: проточка
- en: keyway
  ru: шпоночный паз
  uk: шпонковий паз
- en: press fit
  ru: посадка с натягом
  uk: посадка з натягом
- en: Radius of the fillet or groove
  ru: Радиус галтели или проточки
  uk: Радіус галтелі чи проточки
- en: Only for a shoulder or a groove.
  ru: Только для галтели или проточки.
  uk: Лише для галтелі або проточки.
- en: Depth of the groove
  ru: Глубина проточки
  uk: Глибина проточки
- en: On the radius, so the diameter falls by twice as much.
  ru: По радиусу; диаметр уменьшается на удвоенную глубину.
  uk: За радіусом; діаметр зменшується на подвоєну глибину.
- en: Roughness at the section
  ru: Шероховатость в сечении
  uk: Шорсткість у перерізі
- en: If empty, the roughness of the whole shaft.
  ru: Если не задана — шероховатость всего вала.
  uk: Якщо не задано — шорсткість усього вала.
- en: Hardening factor at the section
  ru: Коэффициент упрочнения в сечении
  uk: Коефіцієнт зміцнення в перерізі
- en: If empty, that of the whole shaft, or 1.
  ru: Если не задан — общий для вала или 1.
  uk: Якщо не задано — спільний для вала або 1.
- en: Right end of the segment
  ru: Правый конец ступени
  uk: Правий кінець ступеня
- en: Left end of the segment
  ru: Левый конец ступени
  uk: Лівий кінець ступеня
- en: Length of the shaft
  ru: Длина вала
  uk: Довжина вала
- en: Largest diameter
  ru: Наибольший диаметр
  uk: Найбільший діаметр
- en: Distance within which two positions are one
  ru: Расстояние, в пределах которого координаты совпадают
  uk: Відстань, у межах якої координати збігаються
- en: Tangential force
  ru: Окружная сила
  uk: Колова сила
- en: Radial force of the mesh
  ru: Радиальная сила в зацеплении
  uk: Радіальна сила в зачепленні
- en: Axial force of the mesh
  ru: Осевая сила в зацеплении
  uk: Осьова сила в зачепленні
- en: Pull of the belt or chain
  ru: Сила ремня или цепи на вал
  uk: Сила паса чи ланцюга на вал
- en: Force on the shaft along x
  ru: Сила на вал по оси x
  uk: Сила на вал уздовж осі x
- en: Force of a gear along x
  ru: Сила от колеса по оси x
  uk: Сила від колеса вздовж осі x
- en: Force on the shaft along y
  ru: Сила на вал по оси y
  uk: Сила на вал уздовж осі y
- en: Force of a gear along y
  ru: Сила от колеса по оси y
  uk: Сила від колеса вздовж осі y
- en: Force of a pulley along y
  ru: Сила от шкива по оси y
  uk: Сила від шківа вздовж осі y
- en: Force on the shaft along z
  ru: Сила на вал по оси z
  uk: Сила на вал уздовж осі z
- en: Force of a gear along z
  ru: Сила от колеса по оси z
  uk: Сила від колеса вздовж осі z
- en: Force of a pulley along z
  ru: Сила от шкива по оси z
  uk: Сила від шківа вздовж осі z
- en: Moment of the axial force in the plane xy
  ru: Момент осевой силы в плоскости xy
  uk: Момент осьової сили в площині xy
- en: Moment of the axial force in the plane xz
  ru: Момент осевой силы в плоскости xz
  uk: Момент осьової сили в площині xz
- en: Position of the other support
  ru: Координата другой опоры
  uk: Координата іншої опори
- en: Reaction along x
  ru: Реакция по оси x
  uk: Реакція вздовж осі x
- en: The locating support takes the axial force
  ru: Осевую силу воспринимает фиксирующая опора
  uk: Осьову силу сприймає фіксувальна опора
- en: Reaction along y
  ru: Реакция по оси y
  uk: Реакція вздовж осі y
- en: Reaction along y, from the moments about the other support
  ru: Реакция по оси y, из моментов относительно другой опоры
  uk: Реакція вздовж осі y, з моментів відносно іншої опори
- en: Reaction along z
  ru: Реакция по оси z
  uk: Реакція вздовж осі z
- en: Reaction along z, from the moments about the other support
  ru: Реакция по оси z, из моментов относительно другой опоры
  uk: Реакція вздовж осі z, з моментів відносно іншої опори
- en: Radial reaction
  ru: Радиальная реакция
  uk: Радіальна реакція
- en: Axial load on the bearing
  ru: Осевая нагрузка подшипника
  uk: Осьове навантаження підшипника
