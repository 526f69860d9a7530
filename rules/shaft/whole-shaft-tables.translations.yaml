# Translations of whole-shaft-tables.yaml, matched by the English text. They are model-written.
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
- en: Direction of gravity
  ru: Направление силы тяжести
  uk: Напрямок сили тяжіння
- en: How the shaft lies. Its own mass and the masses of its parts then weigh; on a horizontal shaft, along −y.
  ru: Положение вала. Тогда учитывается вес вала и его деталей; у горизонтального вала он направлен по −y.
  uk: Положення вала. Тоді враховується вага вала і його деталей; у горизонтального вала вона спрямована за −y.
- en: horizontal shaft
  ru: горизонтальный вал
  uk: горизонтальний вал
- en: left end down
  ru: левым концом вниз
  uk: лівим кінцем донизу
- en: right end down
  ru: правым концом вниз
  uk: правим кінцем донизу
- en: no weights
  ru: без учёта веса
  uk: без урахування ваги
- en: Density of the shaft
  ru: Плотность материала вала
  uk: Густина матеріалу вала
- en: For its weight and its critical speed. The default is that of steel.
  ru: Для веса вала и критической частоты. По умолчанию — плотность стали.
  uk: Для ваги вала і критичної частоти. Типово — густина сталі.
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
- en: The outer one. A groove goes in the table of sections.
  ru: Наружный. Канавка задаётся в таблице сечений.
  uk: Зовнішній. Канавка задається в таблиці перерізів.
- en: Segment bore
  ru: Диаметр отверстия участка
  uk: Діаметр отвору ділянки
- en: The inner diameter of a hollow segment.
  ru: Внутренний диаметр полого участка.
  uk: Внутрішній діаметр порожнистої ділянки.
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
- en: angular-contact ball
  ru: шариковый радиально-упорный
  uk: кульковий радіально-упорний
- en: tapered roller
  ru: роликовый конический
  uk: роликовий конічний
- en: spherical roller
  ru: роликовый сферический
  uk: роликовий сферичний
- en: self-aligning ball
  ru: шариковый сферический
  uk: кульковий сферичний
- en: plain
  ru: скольжения
  uk: ковзання
- en: Role of the support
  ru: Назначение опоры
  uk: Призначення опори
- en: The locating support takes the axial force. In an opposed pair each bearing stops the shaft from moving one way.
  ru: Фиксирующая опора воспринимает осевую силу. В паре подшипников каждый удерживает вал от смещения в одну сторону.
  uk: Фіксувальна опора сприймає осьову силу. У парі підшипників кожен утримує вал від зміщення в один бік.
- en: locating
  ru: фиксирующая
  uk: фіксувальна
- en: floating
  ru: плавающая
  uk: плаваюча
- en: stops left
  ru: держит влево
  uk: тримає вліво
- en: stops right
  ru: держит вправо
  uk: тримає вправо
- en: Load rating of the bearing
  ru: Грузоподъёмность подшипника
  uk: Вантажопідйомність підшипника
- en: The dynamic rating of a rolling bearing.
  ru: Динамическая грузоподъёмность подшипника качения.
  uk: Динамічна вантажопідйомність підшипника кочення.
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
- en: Offset of the pressure centre
  ru: Смещение центра давления
  uk: Зміщення центра тиску
- en: "Of a bearing in an opposed pair: the catalogue’s distance a, less half the width."
  ru: "У подшипника в паре: расстояние a из каталога за вычетом половины ширины."
  uk: "У підшипника в парі: відстань a з каталогу за вирахуванням половини ширини."
- en: Radial stiffness of the support
  ru: Радиальная жёсткость опоры
  uk: Радіальна жорсткість опори
- en: Of the bearing and its housing together. If empty, the support is rigid.
  ru: Подшипника вместе с корпусом. Если не задана, опора жёсткая.
  uk: Підшипника разом із корпусом. Якщо не задана, опора жорстка.
- en: Shift of the support along <axis>
  ru: Смещение опоры по оси <axis>
  uk: Зміщення опори вздовж осі <axis>
- en: How far its centre stands off the straight axis.
  ru: Отклонение её центра от прямой оси.
  uk: Відхилення її центра від прямої осі.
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
- en: worm
  ru: червяк
  uk: черв’як
- en: worm wheel
  ru: червячное колесо
  uk: черв’ячне колесо
- en: Torque on the shaft
  ru: Момент на валу
  uk: Момент на валу
- en: About +x, as the part puts it on the shaft. Or give the power. One part may leave both empty, and takes the balance.
  ru: "Вокруг +x, как деталь передаёт его валу. Либо задайте мощность. У одной детали оба значения могут быть пустыми: она уравновешивает остальные."
  uk: "Навколо +x, як деталь передає його валу. Або задайте потужність. В однієї деталі обидва значення можуть бути порожніми: вона врівноважує решту."
- en: Power into the shaft
  ru: Подводимая мощность
  uk: Підведена потужність
- en: Negative where it is taken off.
  ru: Отводимая — со знаком минус.
  uk: Відведена — зі знаком мінус.
- en: Pitch diameter
  ru: Начальный диаметр
  uk: Початковий діаметр
- en: Of a gear or a pulley; a diameter, not a radius. Of a bevel gear, the mean one.
  ru: Зубчатого колеса или шкива; диаметр, а не радиус. У конического колеса — средний.
  uk: Зубчастого колеса або шківа; діаметр, а не радіус. У конічного колеса — середній.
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
- en: Right hand is positive. Of a bevel gear, the spiral angle.
  ru: Правый наклон положителен. У конического колеса — угол спирали.
  uk: Правий нахил додатний. У конічного колеса — кут спіралі.
- en: Pitch cone angle
  ru: Угол делительного конуса
  uk: Кут ділильного конуса
- en: Of a bevel gear; positive where it widens towards +x.
  ru: У конического колеса; положителен, если оно расширяется в сторону +x.
  uk: У конічного колеса; додатний, якщо воно розширюється в бік +x.
- en: Lead angle of the worm
  ru: Угол подъёма витка червяка
  uk: Кут підйому витка черв’яка
- en: For a worm or its wheel; right hand is positive.
  ru: Для червяка или его колеса; правое направление положительно.
  uk: Для черв’яка або його колеса; правий напрямок додатний.
- en: Friction coefficient of the worm mesh
  ru: Коэффициент трения в червячном зацеплении
  uk: Коефіцієнт тертя в черв’ячному зачепленні
- en: Between the worm and its wheel.
  ru: Между червяком и его колесом.
  uk: Між черв’яком і його колесом.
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
- en: Typed force along <axis>
  ru: Заданная сила по оси <axis>
  uk: Задана сила вздовж осі <axis>
- en: Typed couple about <axis>
  ru: Заданная пара сил вокруг <axis>
  uk: Задана пара сил навколо <axis>
- en: On the shaft, about +<axis> by the right-hand rule.
  ru: На валу, вокруг +<axis> по правилу правой руки.
  uk: На валу, навколо +<axis> за правилом правої руки.
- en: Mass of the part
  ru: Масса детали
  uk: Маса деталі
- en: For the critical speed, and for its weight where gravity is chosen.
  ru: Для критической частоты, а если выбрано направление силы тяжести, то и для веса.
  uk: Для критичної частоти, а якщо вибрано напрямок сили тяжіння, то й для ваги.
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
