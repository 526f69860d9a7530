# The tables that describe a whole shaft, the forces of its wheels, and the reactions of its supports.
format: 2

tables:
  segments: {en: 'Segments, from left to right', ru: 'Ступени вала, слева направо', uk: 'Ступені вала, зліва направо'}
  supports: {en: Supports, ru: Опоры, uk: Опори}
  loads:
    en: Gears, pulleys and other loads
    ru: Колёса, шкивы и другие нагрузки
    uk: Колеса, шківи та інші навантаження
  sections: {en: Sections to check, ru: Проверяемые сечения, uk: 'Перерізи, що перевіряються'}

quantities:
  rotation_sense:
    symbol: c_r
    label: {en: Sense of rotation, ru: Направление вращения, uk: Напрямок обертання}
    help:
      en: About +x, by the right-hand rule. It sets the sign of a torque that is given as a power.
      ru: Вокруг +x по правилу правой руки. Определяет знак момента, заданного мощностью.
      uk: Навколо +x за правилом правої руки. Визначає знак моменту, заданого потужністю.
    choices:
      positive: {en: positive, ru: положительное, uk: додатний}
      negative: {en: negative, ru: отрицательное, uk: від’ємний}
    group: service
    default: '"positive"'
  segment_length:
    symbol: l_s
    unit: mm
    label: {en: Segment length, ru: Длина ступени, uk: Довжина ступеня}
    help:
      en: Of one step of the shaft, not the distance from the left end.
      ru: Длина одной ступени, а не расстояние от левого торца.
      uk: Довжина одного ступеня, а не відстань від лівого торця.
    table: segments
    above: 0
    usual: [0.5, 20000]
  segment_diameter:
    symbol: d_s
    unit: mm
    label: {en: Segment diameter, ru: Диаметр ступени, uk: Діаметр ступеня}
    help:
      en: The shaft is solid. A groove goes in the table of sections.
      ru: Вал сплошной. Проточка задаётся в таблице сечений.
      uk: Вал суцільний. Проточку задають у таблиці перерізів.
    table: segments
    above: 0
    usual: [2, 1200]
  support_position:
    symbol: x_R
    unit: mm
    label: {en: Support position, ru: Координата опоры, uk: Координата опори}
    help: {en: From the left end of the shaft., ru: От левого торца вала., uk: Від лівого торця вала.}
    table: supports
  support_kind:
    symbol: c_R
    label:
      en: Kind of bearing
      ru: Тип подшипника
      uk: Тип підшипника
    help:
      en: It decides which methods run at this support.
      ru: Определяет, какие методы выполняются в этой опоре.
      uk: Визначає, які методи виконуються в цій опорі.
    table: supports
    choices:
      ball: {en: ball, ru: шариковый, uk: кульковий}
      roller: {en: roller, ru: роликовый, uk: роликовий}
      plain: {en: plain, ru: скольжения, uk: ковзання}
  support_role:
    symbol: c_x
    label: {en: Role of the support, ru: Назначение опоры, uk: Призначення опори}
    help:
      en: The locating support takes the axial force.
      ru: Фиксирующая опора воспринимает осевую силу.
      uk: Фіксувальна опора сприймає осьову силу.
    table: supports
    choices:
      locating: {en: locating, ru: фиксирующая, uk: фіксувальна}
      floating: {en: floating, ru: плавающая, uk: плаваюча}
    optional: true
  support_rating:
    symbol: C_R
    unit: kN
    label:
      en: Load rating of the bearing
      ru: Грузоподъёмность подшипника
      uk: Вантажопідйомність підшипника
    help:
      en: The dynamic rating of a ball or roller bearing.
      ru: Динамическая, для подшипника качения.
      uk: Динамічна, для підшипника кочення.
    table: supports
    above: 0
    usual: [0.1, 20000]
    needed_when: support_kind != "plain"
  support_e:
    symbol: e_R
    label: {en: Bearing’s ratio e, ru: Параметр e подшипника, uk: Параметр e підшипника}
    help:
      en: From the maker’s catalogue, for a bearing under an axial force.
      ru: По каталогу изготовителя, для подшипника под осевой силой.
      uk: За каталогом виробника, для підшипника під осьовою силою.
    table: supports
    at_least: 0
    usual: [0.1, 1.6]
    optional: true
    needed_when: support_kind != "plain"
  support_x:
    symbol: X_R
    label: {en: Bearing’s factor X, ru: Коэффициент X подшипника, uk: Коефіцієнт X підшипника}
    help:
      en: From the maker’s catalogue, for a bearing under an axial force.
      ru: По каталогу изготовителя, для подшипника под осевой силой.
      uk: За каталогом виробника, для підшипника під осьовою силою.
    table: supports
    above: 0
    usual: [0.3, 1]
    optional: true
    needed_when: support_kind != "plain"
  support_y:
    symbol: Y_R
    label: {en: Bearing’s factor Y, ru: Коэффициент Y подшипника, uk: Коефіцієнт Y підшипника}
    help:
      en: From the maker’s catalogue, for a bearing under an axial force.
      ru: По каталогу изготовителя, для подшипника под осевой силой.
      uk: За каталогом виробника, для підшипника під осьовою силою.
    table: supports
    above: 0
    usual: [0.3, 7]
    optional: true
    needed_when: support_kind != "plain"
  support_length:
    symbol: l_R
    unit: mm
    label: {en: Length of the plain bearing, ru: Длина подшипника скольжения, uk: Довжина підшипника ковзання}
    help:
      en: Of the sliding contact along the shaft.
      ru: Длина контакта скольжения вдоль вала.
      uk: Довжина контакту ковзання вздовж вала.
    table: supports
    above: 0
    usual: [1, 2000]
    needed_when: support_kind == "plain"
  support_slope_limit:
    symbol: '[θ_R]'
    unit: rad
    label:
      en: Allowable slope at the support
      ru: Допускаемый угол поворота в опоре
      uk: Допустимий кут повороту в опорі
    help:
      en: From the bearing’s maker. If empty, the slope is not checked.
      ru: По данным изготовителя подшипника. Если не задан, угол не проверяется.
      uk: За даними виробника підшипника. Якщо не задано, кут не перевіряється.
    table: supports
    above: 0
    usual: [5.0e-05, 0.06]
    optional: true
  load_position:
    symbol: x_F
    unit: mm
    label: {en: Load position, ru: Координата нагрузки, uk: Координата навантаження}
    help: {en: From the left end of the shaft., ru: От левого торца вала., uk: Від лівого торця вала.}
    table: loads
  load_kind:
    symbol: c_F
    label: {en: Kind of load, ru: Вид нагрузки, uk: Вид навантаження}
    help:
      en: A chain sprocket counts as a pulley. A coupling brings a torque and no force of its own.
      ru: Звёздочка цепи считается шкивом. Муфта передаёт момент без собственной силы.
      uk: Зірочка ланцюга вважається шківом. Муфта передає момент без власної сили.
    table: loads
    choices:
      force: {en: force, ru: сила, uk: сила}
      gear: {en: gear, ru: зубчатое колесо, uk: зубчасте колесо}
      pulley: {en: pulley, ru: шкив, uk: шків}
      coupling: {en: coupling, ru: муфта, uk: муфта}
  load_torque:
    symbol: T_F
    unit: N*m
    label: {en: Torque on the shaft, ru: Момент на валу, uk: Момент на валу}
    help:
      en: About +x, as the part puts it on the shaft. Or give the power.
      ru: Вокруг +x, со стороны детали на вал. Либо задайте мощность.
      uk: Навколо +x, з боку деталі на вал. Або задайте потужність.
    table: loads
    input: true
  load_power:
    symbol: P_F
    unit: kW
    label: {en: Power into the shaft, ru: Подводимая мощность, uk: Підведена потужність}
    help: {en: Negative where it is taken off., ru: Отводимая — со знаком минус., uk: Відведена — зі знаком мінус.}
    table: loads
    optional: true
  load_diameter:
    symbol: d_w
    unit: mm
    label: {en: Pitch diameter, ru: Начальный диаметр, uk: Початковий діаметр}
    help:
      en: Of a gear or a pulley; a diameter, not a radius.
      ru: Колеса или шкива; диаметр, а не радиус.
      uk: Колеса чи шківа; діаметр, а не радіус.
    table: loads
    above: 0
    usual: [5, 10000]
    needed_when: load_kind == "gear" or load_kind == "pulley"
  load_angle:
    symbol: φ_F
    unit: deg
    label:
      en: Direction of the mesh or pull
      ru: Направление зацепления или натяжения
      uk: Напрямок зачеплення або натягу
    help:
      en: From +y towards +z. For a gear, where it meshes; for a pulley, the way that the belt pulls.
      ru: От +y к +z. Для колеса — место зацепления, для шкива — направление, в котором тянет ремень.
      uk: Від +y до +z. Для колеса — місце зачеплення, для шківа — напрямок, у якому тягне пас.
    table: loads
    at_least: -360
    at_most: 360
    needed_when: load_kind == "gear" or load_kind == "pulley"
  load_pressure_angle:
    symbol: α_n
    unit: deg
    label:
      en: Normal pressure angle
      ru: Угол зацепления в нормальном сечении
      uk: Кут зачеплення в нормальному перерізі
    help:
      en: Of a gear’s teeth.
      ru: Для зубчатого колеса.
      uk: Для зубчастого колеса.
    table: loads
    at_least: 0
    below: 90
    usual: [14, 30]
    default: 20 [deg]
    needed_when: load_kind == "gear"
  load_helix_angle:
    symbol: β_F
    unit: deg
    label: {en: Helix angle, ru: Угол наклона зубьев, uk: Кут нахилу зубців}
    help: {en: Right hand is positive., ru: Правый зуб — со знаком плюс., uk: Правий зуб — зі знаком плюс.}
    table: loads
    above: -90
    below: 90
    usual: [-45, 45]
    default: 0
    needed_when: load_kind == "gear"
  load_pull_factor:
    symbol: k_Q
    label: {en: Pull factor, ru: Коэффициент натяжения, uk: Коефіцієнт натягу}
    help:
      en: The pull of the belt or chain on the shaft over its tangential force.
      ru: Отношение силы ремня или цепи на вал к окружной силе.
      uk: Відношення сили паса чи ланцюга на вал до колової сили.
    table: loads
    above: 0
    usual: [1, 5]
    needed_when: load_kind == "pulley"
  load_force_x:
    symbol: F_{x0}
    unit: N
    label: {en: Typed force along x, ru: Заданная сила по оси x, uk: Задана сила вздовж осі x}
    help:
      en: It adds to the forces of a gear or pulley.
      ru: Добавляется к силам колеса или шкива.
      uk: Додається до сил колеса чи шківа.
    table: loads
    default: 0
  load_force_y:
    symbol: F_{y0}
    unit: N
    label: {en: Typed force along y, ru: Заданная сила по оси y, uk: Задана сила вздовж осі y}
    help:
      en: It adds to the forces of a gear or pulley.
      ru: Добавляется к силам колеса или шкива.
      uk: Додається до сил колеса чи шківа.
    table: loads
    default: 0
  load_force_z:
    symbol: F_{z0}
    unit: N
    label: {en: Typed force along z, ru: Заданная сила по оси z, uk: Задана сила вздовж осі z}
    help:
      en: It adds to the forces of a gear or pulley.
      ru: Добавляется к силам колеса или шкива.
      uk: Додається до сил колеса чи шківа.
    table: loads
    default: 0
  load_mass:
    symbol: m_F
    unit: kg
    label: {en: Mass of the part, ru: Масса детали, uk: Маса деталі}
    help:
      en: For the critical speed only; type its weight as a force if it matters.
      ru: Только для критической частоты; вес при необходимости задайте силой.
      uk: Лише для критичної частоти; вагу за потреби задайте силою.
    table: loads
    at_least: 0
    default: 0
  load_deflection_limit:
    symbol: '[f_F]'
    unit: mm
    label:
      en: Allowable deflection at the load
      ru: Допускаемый прогиб под нагрузкой
      uk: Допустимий прогин під навантаженням
    help:
      en: For both planes together. If empty, the deflection is not checked.
      ru: Для обеих плоскостей вместе. Если не задан, прогиб не проверяется.
      uk: Для обох площин разом. Якщо не задано, прогин не перевіряється.
    table: loads
    above: 0
    usual: [0.001, 10]
    optional: true
  load_slope_limit:
    symbol: '[θ_F]'
    unit: rad
    label:
      en: Allowable slope at the load
      ru: Допускаемый угол поворота под нагрузкой
      uk: Допустимий кут повороту під навантаженням
    help:
      en: For both planes together. If empty, the slope is not checked.
      ru: Для обеих плоскостей вместе. Если не задан, угол не проверяется.
      uk: Для обох площин разом. Якщо не задано, кут не перевіряється.
    table: loads
    above: 0
    usual: [5.0e-05, 0.06]
    optional: true
  section_position:
    symbol: x_c
    unit: mm
    label: {en: Section position, ru: Координата сечения, uk: Координата перерізу}
    help: {en: From the left end of the shaft., ru: От левого торца вала., uk: Від лівого торця вала.}
    table: sections
  section_notch:
    symbol: c_c
    label: {en: Notch at the section, ru: Концентратор в сечении, uk: Концентратор у перерізі}
    help:
      en: What weakens the section. A shoulder must stand where the diameter changes.
      ru: Что ослабляет сечение. Галтель должна находиться там, где меняется диаметр.
      uk: Що послаблює переріз. Галтель має бути там, де змінюється діаметр.
    table: sections
    choices:
      smooth: {en: smooth, ru: гладкий участок, uk: гладка ділянка}
      shoulder: {en: shoulder, ru: галтель, uk: галтель}
      groove: {en: groove, ru: проточка, uk: проточка}
      keyway: {en: keyway, ru: шпоночный паз, uk: шпонковий паз}
      press-fit: {en: press fit, ru: посадка с натягом, uk: посадка з натягом}
  section_radius:
    symbol: r_c
    unit: mm
    label: {en: Radius of the fillet or groove, ru: Радиус галтели или проточки, uk: Радіус галтелі чи проточки}
    help:
      en: Only for a shoulder or a groove.
      ru: Только для галтели или проточки.
      uk: Лише для галтелі або проточки.
    table: sections
    above: 0
    usual: [0.05, 100]
    needed_when: section_notch == "shoulder" or section_notch == "groove"
  section_depth:
    symbol: t_c
    unit: mm
    label: {en: Depth of the groove, ru: Глубина проточки, uk: Глибина проточки}
    help:
      en: On the radius, so the diameter falls by twice as much.
      ru: По радиусу; диаметр уменьшается на удвоенную глубину.
      uk: За радіусом; діаметр зменшується на подвоєну глибину.
    table: sections
    above: 0
    needed_when: section_notch == "groove"
  section_roughness:
    symbol: Rz_c
    unit: µm
    label: {en: Roughness at the section, ru: Шероховатость в сечении, uk: Шорсткість у перерізі}
    help:
      en: If empty, the roughness of the whole shaft.
      ru: Если не задана — шероховатость всего вала.
      uk: Якщо не задано — шорсткість усього вала.
    table: sections
    above: 0
    at_most: 1000
    usual: [0.1, 200]
    optional: true
  section_hardening:
    symbol: K_{vc}
    label:
      en: Hardening factor at the section
      ru: Коэффициент упрочнения в сечении
      uk: Коефіцієнт зміцнення в перерізі
    help:
      en: If empty, that of the whole shaft, or 1.
      ru: Если не задан — общий для вала или 1.
      uk: Якщо не задано — спільний для вала або 1.
    table: sections
    above: 0
    usual: [1, 3]
    optional: true
  segment_end:
    symbol: x_s
    unit: mm
    label: {en: Right end of the segment, ru: Правый конец ступени, uk: Правий кінець ступеня}
    table: segments
  segment_start:
    symbol: x_{s0}
    unit: mm
    label: {en: Left end of the segment, ru: Левый конец ступени, uk: Лівий кінець ступеня}
    table: segments
  shaft_length:
    symbol: L_s
    unit: mm
    label: {en: Length of the shaft, ru: Длина вала, uk: Довжина вала}
  largest_diameter:
    symbol: d_{max}
    unit: mm
    label: {en: Largest diameter, ru: Наибольший диаметр, uk: Найбільший діаметр}
  position_tolerance:
    symbol: δ_x
    unit: mm
    label:
      en: Distance within which two positions are one
      ru: Расстояние, в пределах которого координаты совпадают
      uk: Відстань, у межах якої координати збігаються
  load_tangential_force:
    symbol: F_t
    unit: N
    label: {en: Tangential force, ru: Окружная сила, uk: Колова сила}
    table: loads
    needed_when: load_kind == "gear" or load_kind == "pulley"
  load_radial_force:
    symbol: F_{rg}
    unit: N
    label: {en: Radial force of the mesh, ru: Радиальная сила в зацеплении, uk: Радіальна сила в зачепленні}
    table: loads
    needed_when: load_kind == "gear"
  load_axial_force:
    symbol: F_{ag}
    unit: N
    label: {en: Axial force of the mesh, ru: Осевая сила в зацеплении, uk: Осьова сила в зачепленні}
    table: loads
    needed_when: load_kind == "gear"
  load_pull:
    symbol: F_Q
    unit: N
    label: {en: Pull of the belt or chain, ru: Сила ремня или цепи на вал, uk: Сила паса чи ланцюга на вал}
    table: loads
    needed_when: load_kind == "pulley"
  load_total_force_x:
    symbol: F_x
    unit: N
    label: {en: Force on the shaft along x, ru: Сила на вал по оси x, uk: Сила на вал уздовж осі x}
    table: loads
  load_total_force_y:
    symbol: F_y
    unit: N
    label: {en: Force on the shaft along y, ru: Сила на вал по оси y, uk: Сила на вал уздовж осі y}
    table: loads
  load_total_force_z:
    symbol: F_z
    unit: N
    label: {en: Force on the shaft along z, ru: Сила на вал по оси z, uk: Сила на вал уздовж осі z}
    table: loads
  load_couple_y:
    symbol: M_{Fy}
    unit: N*m
    label:
      en: Moment of the axial force in the plane xy
      ru: Момент осевой силы в плоскости xy
      uk: Момент осьової сили в площині xy
    table: loads
  load_couple_z:
    symbol: M_{Fz}
    unit: N*m
    label:
      en: Moment of the axial force in the plane xz
      ru: Момент осевой силы в плоскости xz
      uk: Момент осьової сили в площині xz
    table: loads
  support_other_position:
    symbol: x_o
    unit: mm
    label: {en: Position of the other support, ru: Координата другой опоры, uk: Координата іншої опори}
    table: supports
  support_force_x:
    symbol: R_x
    unit: N
    label: {en: Reaction along x, ru: Реакция по оси x, uk: Реакція вздовж осі x}
    table: supports
  support_force_y:
    symbol: R_y
    unit: N
    label: {en: Reaction along y, ru: Реакция по оси y, uk: Реакція вздовж осі y}
    table: supports
  support_force_z:
    symbol: R_z
    unit: N
    label: {en: Reaction along z, ru: Реакция по оси z, uk: Реакція вздовж осі z}
    table: supports
  support_radial_force:
    symbol: R_r
    unit: N
    label: {en: Radial reaction, ru: Радиальная реакция, uk: Радіальна реакція}
    table: supports
  support_axial_force:
    symbol: R_a
    unit: N
    label: {en: Axial load on the bearing, ru: Осевая нагрузка подшипника, uk: Осьове навантаження підшипника}
    table: supports
    needed_when: support_kind != "plain"

steps:
  segment_end:
    formula: previous(segment_end, 0) + segment_length
    source: derived
  segment_start:
    formula: previous(segment_end, 0)
    source: derived
  shaft_length:
    formula: last(segment_end)
    source: derived
  largest_diameter:
    formula: largest(segment_diameter)
    source: derived
  position_tolerance:
    formula: 1e-9 * shaft_length
    source: derived
  load_torque:
    - text:
        en: Where a power is given in place of a torque, the torque is
        ru: Где вместо момента задана мощность, момент равен
        uk: Де замість моменту задано потужність, момент дорівнює
      formula: load_power / (2 * pi * rotation_speed)
      rough: true
      special:
        - when: not given(load_power)
          formula: 0
          text:
            en: Where neither is given, there is no torque
            ru: Где не задано ни то ни другое, момента нет
            uk: Де не задано ні того, ні іншого, моменту немає
        - when: rotation_sense == "negative"
          formula: -load_power / (2 * pi * rotation_speed)
          text:
            en: The shaft turns in the negative sense, so the torque of a power is
            ru: Вал вращается в отрицательном направлении, поэтому момент по мощности равен
            uk: Вал обертається у від’ємному напрямку, тому момент за потужністю дорівнює
      source: derived
    - text: {en: A plain force carries no torque, ru: Простая сила момента не создаёт, uk: Проста сила моменту не створює}
      formula: 0
      rough: true
      refusals:
        - when: given(load_power)
          text:
            en: “{row}” is given by its power, which needs the speed. Add rotation_speed, or give the torque.
            ru: '«{row}»: для заданной мощности нужна частота вращения. Добавьте rotation_speed или задайте момент.'
            uk: '«{row}»: для заданої потужності потрібна частота обертання. Додайте rotation_speed або задайте момент.'
          cells: [load_power]
      source: derived
  load_tangential_force:
    formula: 2 * load_torque / load_diameter
    source: derived
  load_radial_force:
    formula: abs(load_tangential_force) * tan(load_pressure_angle) / cos(load_helix_angle)
    source: derived
  load_axial_force:
    formula: -load_tangential_force * tan(load_helix_angle)
    source: derived
  load_pull:
    formula: load_pull_factor * abs(load_tangential_force)
    source: derived
  load_total_force_x:
    formula: load_force_x
    special:
      - when: load_kind == "gear"
        formula: load_axial_force + load_force_x
        text: {en: Force of a gear along x, ru: Сила от колеса по оси x, uk: Сила від колеса вздовж осі x}
    source: derived
  load_total_force_y:
    formula: load_force_y
    zero_below: 1e-12 * abs(load_tangential_force)
    special:
      - when: load_kind == "gear"
        formula: -load_tangential_force * sin(load_angle) - load_radial_force * cos(load_angle) + load_force_y
        text: {en: Force of a gear along y, ru: Сила от колеса по оси y, uk: Сила від колеса вздовж осі y}
      - when: load_kind == "pulley"
        formula: load_pull * cos(load_angle) + load_force_y
        text: {en: Force of a pulley along y, ru: Сила от шкива по оси y, uk: Сила від шківа вздовж осі y}
    source: derived
  load_total_force_z:
    formula: load_force_z
    zero_below: 1e-12 * abs(load_tangential_force)
    special:
      - when: load_kind == "gear"
        formula: load_tangential_force * cos(load_angle) - load_radial_force * sin(load_angle) + load_force_z
        text: {en: Force of a gear along z, ru: Сила от колеса по оси z, uk: Сила від колеса вздовж осі z}
      - when: load_kind == "pulley"
        formula: load_pull * sin(load_angle) + load_force_z
        text: {en: Force of a pulley along z, ru: Сила от шкива по оси z, uk: Сила від шківа вздовж осі z}
    source: derived
  load_couple_y:
    formula: if(load_kind == "gear", load_axial_force * load_diameter / 2 * cos(load_angle), 0)
    zero_below: 1e-12 * abs(load_axial_force) * load_diameter
    source: derived
  load_couple_z:
    formula: if(load_kind == "gear", load_axial_force * load_diameter / 2 * sin(load_angle), 0)
    zero_below: 1e-12 * abs(load_axial_force) * load_diameter
    source: derived
  support_other_position:
    formula: first(support_position) + last(support_position) - support_position
    source: derived
  support_force_x:
    text:
      en: The locating support takes the axial force
      ru: Осевую силу воспринимает фиксирующая опора
      uk: Осьову силу сприймає фіксувальна опора
    formula: if(support_role == "locating", -sum(load_total_force_x), 0)
    zero_below: 1e-9 * largest(abs(load_total_force_x))
    source: derived
  support_force_y:
    text:
      en: Reaction along y, from the moments about the other support
      ru: Реакция по оси y, из моментов относительно другой опоры
      uk: Реакція вздовж осі y, з моментів відносно іншої опори
    formula: sum(load_total_force_y * (this.support_other_position - load_position) + load_couple_y) / (support_position - support_other_position)
    zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
    source: derived
  support_force_z:
    text:
      en: Reaction along z, from the moments about the other support
      ru: Реакция по оси z, из моментов относительно другой опоры
      uk: Реакція вздовж осі z, з моментів відносно іншої опори
    formula: sum(load_total_force_z * (this.support_other_position - load_position) + load_couple_z) / (support_position - support_other_position)
    zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
    source: derived
  support_radial_force:
    formula: hypot(support_force_y, support_force_z)
    source: derived
  support_axial_force:
    formula: abs(support_force_x)
    source: derived
