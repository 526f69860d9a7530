format: 2

method:
  id: rolling-bearing
  order: 135
  title: {en: Life of a rolling bearing, ru: Ресурс подшипника качения, uk: Ресурс підшипника кочення}
  purpose:
    en: The rating life of a radial ball or roller bearing, after ISO 281, and the load rating that a required life needs.
    ru: Расчётный ресурс радиального шарикового или роликового подшипника по ISO 281 и грузоподъёмность, необходимая для требуемого ресурса.
    uk: Розрахунковий ресурс радіального кулькового або роликового підшипника за ISO 281 і вантажопідйомність, потрібна для заданого ресурсу.
  assumptions:
    - en: The load and the speed are constant, and the lubrication and cleanliness are ordinary. The life ends with fatigue of the raceways or the rolling elements.
      ru: Нагрузка и частота вращения постоянны, смазка и чистота обычные. Ресурс ограничен усталостью дорожек или тел качения.
      uk: Навантаження й частота обертання сталі, мащення й чистота звичайні. Ресурс обмежений втомою доріжок або тіл кочення.
    - en: The static rating is not checked. Angular-contact and tapered bearings in pairs load each other axially, which is not allowed for.
      ru: Статическая грузоподъёмность не проверяется. Парные радиально-упорные и конические подшипники нагружают друг друга осевой силой, которая здесь не учтена.
      uk: Статична вантажопідйомність не перевіряється. Парні радіально-упорні та конічні підшипники навантажують один одного осьовою силою, яку тут не враховано.
  sketch: ball-bearing-forces
  results: [equivalent_bearing_load, bearing_life_exponent, bearing_reliability_factor, rating_life]
  optional: [rating_life_hours]
  headline: [rating_life_hours, rating_life]
  sizes: [required_load_rating]
  allows_for:
    en: radial and axial force; not the lubrication
    ru: радиальную и осевую силы; без влияния смазки
    uk: радіальну й осьову сили; без впливу мащення
  not_assessed: [bearing-fatigue, bearing-static, bearing-pairs]

quantities:
  bearing_radial_force:
    symbol: F_r
    unit: N
    label: {en: Radial force on the bearing, ru: Радиальная нагрузка на подшипник, uk: Радіальне навантаження на підшипник}
    help:
      en: The resultant of both planes.
      ru: Равнодействующая сил в обеих плоскостях.
      uk: Рівнодійна сил в обох площинах.
    group: loads
    at_least: 0
  bearing_axial_force:
    symbol: F_a
    unit: N
    label: {en: Axial force on the bearing, ru: Осевая нагрузка на подшипник, uk: Осьове навантаження на підшипник}
    help:
      en: Without a sign. It needs the factors e, X and Y.
      ru: Без знака. Для неё нужны коэффициенты e, X и Y.
      uk: Без знака. Для нього потрібні коефіцієнти e, X та Y.
    group: loads
    at_least: 0
    default: 0
  bearing_kind:
    symbol: c_b
    label: {en: Kind of rolling bearing, ru: Тип подшипника качения, uk: Тип підшипника кочення}
    help:
      en: By its rolling elements. It sets the exponent of the life.
      ru: По форме тел качения. Определяет показатель степени в формуле ресурса.
      uk: За формою тіл кочення. Визначає показник степеня у формулі ресурсу.
    group: geometry
    choices:
      ball: {en: ball, ru: шариковый, uk: кульковий}
      roller: {en: roller, ru: роликовый, uk: роликовий}
  load_rating:
    symbol: C
    unit: N
    shown_in: kN
    label: {en: Dynamic load rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажопідйомність}
    help:
      en: The basic dynamic radial rating from the maker’s catalogue, not the static one.
      ru: Базовая динамическая радиальная, по каталогу изготовителя; не статическая.
      uk: Базова динамічна радіальна, за каталогом виробника; не статична.
    group: material
    above: 0
    usual: [100, 3e7]
  bearing_e:
    symbol: e
    label: {en: Limiting ratio of axial load, ru: Параметр осевого нагружения, uk: Параметр осьового навантаження}
    help:
      en: From the maker’s catalogue. An axial force up to this share of the radial one does not count.
      ru: По каталогу изготовителя. Осевая сила, не превышающая этой доли радиальной, не учитывается.
      uk: За каталогом виробника. Осьова сила, що не перевищує цієї частки радіальної, не враховується.
    group: material
    at_least: 0
    usual: [0.1, 1.6]
    needed_when: bearing_axial_force > 0
  bearing_x:
    symbol: X
    label: {en: Radial load factor, ru: Коэффициент радиальной нагрузки, uk: Коефіцієнт радіального навантаження}
    help:
      en: From the maker’s catalogue, for an axial force above the limiting ratio e.
      ru: По каталогу изготовителя, для осевой силы сверх отношения e.
      uk: За каталогом виробника, для осьової сили понад відношення e.
    group: material
    above: 0
    usual: [0.3, 1]
    needed_when: bearing_axial_force > 0
  bearing_y:
    symbol: Y
    label: {en: Axial load factor, ru: Коэффициент осевой нагрузки, uk: Коефіцієнт осьового навантаження}
    help:
      en: From the maker’s catalogue, for an axial force above the limiting ratio e.
      ru: По каталогу изготовителя, для осевой силы сверх отношения e.
      uk: За каталогом виробника, для осьової сили понад відношення e.
    group: material
    above: 0
    usual: [0.3, 7]
    needed_when: bearing_axial_force > 0
  bearing_reliability:
    symbol: γ_b
    label:
      en: Required reliability of the rolling bearing
      ru: Требуемая надёжность подшипника качения
      uk: Потрібна надійність підшипника кочення
    help:
      en: The share of such bearings that reach the rating life, from 0.9 to 0.9995.
      ru: Доля таких подшипников, достигающих расчётного ресурса, от 0,9 до 0,9995.
      uk: Частка таких підшипників, що досягають розрахункового ресурсу, від 0,9 до 0,9995.
    group: requirements
    at_least: 0.9
    at_most: 0.9995
    default: 0.9
  equivalent_bearing_load:
    symbol: P
    unit: N
    label: {en: Equivalent dynamic load, ru: Эквивалентная динамическая нагрузка, uk: Еквівалентне динамічне навантаження}
    at_least: 0
  bearing_life_exponent:
    symbol: p
    label: {en: Exponent of the bearing’s life, ru: Показатель степени ресурса подшипника, uk: Показник степеня ресурсу підшипника}
    above: 0
  bearing_reliability_factor:
    symbol: a_1
    label: {en: Life factor for reliability, ru: Коэффициент надёжности подшипника, uk: Коефіцієнт надійності підшипника}
    above: 0
  rating_life:
    symbol: L_n
    label: {en: Rating life in turns, ru: Расчётный ресурс в оборотах, uk: Розрахунковий ресурс в обертах}
    above: 0
    round: down
  rating_life_hours:
    symbol: L_h
    unit: h
    label: {en: Rating life as running time, ru: Расчётный ресурс во времени работы, uk: Розрахунковий ресурс у часі роботи}
    round: down
  required_load_rating:
    symbol: "[C]"
    unit: N
    shown_in: kN
    label:
      en: Required dynamic load rating
      ru: Требуемая динамическая грузоподъёмность
      uk: Потрібна динамічна вантажопідйомність
    round: up

steps:
  equivalent_bearing_load:
    text:
      en: The axial force exceeds $e$·$F_r$, so the equivalent load is
      ru: Осевая сила больше $e$·$F_r$, поэтому эквивалентная нагрузка
      uk: Осьова сила більша за $e$·$F_r$, тому еквівалентне навантаження
    formula: max(bearing_radial_force, bearing_x * bearing_radial_force + bearing_y * bearing_axial_force)
    source: iso-281
    special:
      - when: bearing_axial_force == 0
        formula: bearing_radial_force
        text:
          en: With no axial force the equivalent load is the radial force
          ru: Осевой силы нет, поэтому эквивалентная нагрузка равна радиальной
          uk: Осьової сили немає, тому еквівалентне навантаження дорівнює радіальному
      - when: bearing_axial_force <= bearing_e * bearing_radial_force
        formula: bearing_radial_force
        text:
          en: So small an axial force does not count, and the equivalent load is the radial force
          ru: Столь малая осевая сила не учитывается, и эквивалентная нагрузка равна радиальной
          uk: Така мала осьова сила не враховується, і еквівалентне навантаження дорівнює радіальному
  bearing_life_exponent:
    text:
      en: For a ball bearing the exponent of the life is
      ru: Показатель степени для шарикового подшипника
      uk: Показник степеня для кулькового підшипника
    formula: 3
    source: iso-281
    special:
      - when: bearing_kind == "roller"
        formula: 10 / 3
        text:
          en: For a roller bearing the exponent of the life is
          ru: Показатель степени для роликового подшипника
          uk: Показник степеня для роликового підшипника
  bearing_reliability_factor:
    text:
      en: The life at the required reliability over that at 0.9 is
      ru: Отношение ресурса при требуемой надёжности к ресурсу при надёжности 0,9
      uk: Відношення ресурсу за потрібної надійності до ресурсу за надійності 0,9
    formula: 0.95 * (ln(bearing_reliability) / ln(0.9))^(2 / 3) + 0.05
    source: iso-281
  rating_life:
    text:
      en: The rating life, in turns, is
      ru: Расчётный ресурс в оборотах
      uk: Розрахунковий ресурс в обертах
    formula: bearing_reliability_factor * 1e6 * (load_rating / equivalent_bearing_load)^bearing_life_exponent
    source: iso-281
    if_unbounded:
      en: Nothing loads the bearing, so it does not fatigue.
      ru: Подшипник не нагружен, поэтому усталость не наступает.
      uk: Підшипник не навантажено, тому втома не настає.
  rating_life_hours:
    text:
      en: At the rotation speed this life lasts
      ru: Расчётный ресурс во времени работы при заданной частоте вращения
      uk: Розрахунковий ресурс у часі роботи за заданої частоти обертання
    formula: rating_life / rotation_speed
    source: iso-281
    if_unbounded:
      en: Nothing loads the bearing, so it does not fatigue.
      ru: Подшипник не нагружен, поэтому усталость не наступает.
      uk: Підшипник не навантажено, тому втома не настає.
  required_load_rating:
    text:
      en: The least load rating that gives the required life is
      ru: Наименьшая грузоподъёмность, обеспечивающая требуемый ресурс
      uk: Найменша вантажопідйомність, що забезпечує потрібний ресурс
    formula: equivalent_bearing_load * (required_cycles / (bearing_reliability_factor * 1e6))^(1 / bearing_life_exponent)
    source: {ref: iso-281, derived: true}
    holding:
      en: the equivalent load $P$ and the kind of bearing
      ru: эквивалентная нагрузка $P$ и тип подшипника
      uk: еквівалентне навантаження $P$ і тип підшипника

checks:
  bearing_life:
    label: {en: Life of the rolling bearing, ru: Ресурс подшипника качения, uk: Ресурс підшипника кочення}
    require: rating_life >= required_cycles
    # The life itself is worth a report, also before a service time is settled.
    optional: true
    source: iso-281
    covers: [bearing-fatigue]
    remedies:
      - en: a bearing of the same kind with a dynamic load rating of at least {required_load_rating}
        ru: подшипник того же типа с динамической грузоподъёмностью не менее {required_load_rating}
        uk: підшипник того самого типу з динамічною вантажопідйомністю не менше ніж {required_load_rating}
      - en: a service time of at most {rating_life_hours}
        ru: время работы не более {rating_life_hours}
        uk: час роботи не більше ніж {rating_life_hours}

refusals:
  - when: given(service_time) and not given(rotation_speed) and not given(required_cycles)
    cells: [service_time]
    text:
      en: A service time gives the bearing’s required life only with the rotation speed. Add rotation_speed, or give required_cycles.
      ru: Время работы задаёт требуемый ресурс подшипника только вместе с частотой вращения. Добавьте rotation_speed или задайте required_cycles.
      uk: Час роботи задає потрібний ресурс підшипника лише разом із частотою обертання. Додайте rotation_speed або задайте required_cycles.

notes:
  - when: equivalent_bearing_load > 0.5 * load_rating
    warning: true
    cells: [load_rating]
    text:
      en: The equivalent load, {equivalent_bearing_load}, is above half of the load rating, {load_rating}. The formula for the life may not hold there; ask the bearing’s maker.
      ru: Эквивалентная нагрузка ({equivalent_bearing_load}) больше половины грузоподъёмности ({load_rating}). Формула ресурса при этом может быть неверна; обратитесь к изготовителю подшипника.
      uk: Еквівалентне навантаження ({equivalent_bearing_load}) більше за половину вантажопідйомності ({load_rating}). Формула ресурсу за цього може бути хибною; зверніться до виробника підшипника.
    source: iso-281

sketches:
  ball-bearing-forces:
    caption:
      en: A rolling bearing and the forces on it
      ru: Подшипник качения и действующие на него силы
      uk: Підшипник кочення та сили, що діють на нього
    size: [80, 52]
    shapes:
      - {kind: box, at: [20, 15, 66, 27]}
      - {kind: box, at: [36, 27, 46, 39]}
      - {kind: box, at: [36, 3, 46, 15]}
      - {kind: box, at: [36, 27, 46, 31], fill: hatch}
      - {kind: box, at: [36, 35, 46, 39], fill: hatch}
      - {kind: box, at: [36, 11, 46, 15], fill: hatch}
      - {kind: box, at: [36, 3, 46, 7], fill: hatch}
      - {kind: circle, at: [41, 33, 3], fill: white}
      - {kind: circle, at: [41, 9, 3], fill: white}
      - {kind: axis, at: [20, 21, 70, 21]}
      - {kind: arrow, at: [41, 51, 41, 39]}
      - {kind: symbol, at: [45.5, 47], quantity: bearing_radial_force}
      - {kind: arrow, at: [5, 21, 20, 21]}
      - {kind: symbol, at: [10, 24.5], quantity: bearing_axial_force}

examples:
  - name: The locating ball bearing of the gear shaft
    given:
      bearing_kind: ball
      bearing_radial_force: 494.596265 N
      bearing_axial_force: 519.582706 N
      load_rating: 33.2 kN
      bearing_e: 0.24
      bearing_x: 0.56
      bearing_y: 1.8
      rotation_speed: 960 rpm
    expect: {rating_life_hours: 356652 h}
  - name: The floating roller bearing of the gear shaft
    given: {bearing_kind: roller, bearing_radial_force: 7597.50305 N, load_rating: 56 kN, rotation_speed: 960 rpm, service_time: 20000 h}
    expect: {rating_life_hours: 13530.1 h}
    checks: {bearing_life: false}
  - given: {bearing_reliability: 0.95}
    expect: {bearing_reliability_factor: 0.64}
    tolerance: 0.008
  - given: {bearing_reliability: 0.99}
    expect: {bearing_reliability_factor: 0.25}
    tolerance: 0.02
  - name: No load
    given: {bearing_kind: ball, bearing_radial_force: 0 N, load_rating: 33.2 kN, required_cycles: 1e9}
    expect: {rating_life: unbounded}
    checks: {bearing_life: true}
