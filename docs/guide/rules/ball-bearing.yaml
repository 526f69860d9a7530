# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 2

method:
  id: ball-bearing
  title:
    en: Rating life of a ball bearing
    ru: Расчётный ресурс шарикоподшипника
    uk: Розрахунковий ресурс кулькового підшипника
  purpose:
    en: The life that 90 % of like bearings reach, against the service time.
    ru: Ресурс, которого достигают 90 % одинаковых подшипников, в сравнении со сроком службы.
    uk: Ресурс, якого досягають 90 % однакових підшипників, у порівнянні зі строком служби.
  assumptions:
    - en: Load and speed are constant. Lubrication and dirt are not allowed for.
      ru: Нагрузка и частота вращения постоянны. Смазка и загрязнение не учтены.
      uk: Навантаження й частота обертання сталі. Мащення та забруднення не враховано.
  results: [basic_life, rating_hours, required_catalogue_rating]
  sizes: [required_catalogue_rating]

sources:
  skf-rating-life:
    citation:
      en: SKF. Basic rating life. Web page, www.skf.com.
      ru: SKF. Basic rating life. Веб-страница, www.skf.com.
      uk: SKF. Basic rating life. Вебсторінка, www.skf.com.

quantities:
  catalogue_rating:
    symbol: C
    unit: kN
    label: {en: Dynamic load rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажність}
    help: {en: From the catalogue., ru: По каталогу., uk: За каталогом.}
    group: material
    above: 0
    usual: [0.1, 2000]
  ball_bearing_load:
    symbol: P
    unit: kN
    label: {en: Equivalent load, ru: Эквивалентная нагрузка, uk: Еквівалентне навантаження}
    group: loads
    at_least: 0
  basic_life:
    symbol: L_{10}
    label: {en: Rating life in revolutions, ru: Ресурс в оборотах, uk: Ресурс в обертах}
    round: down
  rating_hours:
    symbol: L_{10h}
    unit: h
    label: {en: Rating life as running time, ru: Ресурс по времени работы, uk: Ресурс за часом роботи}
    round: down
  required_catalogue_rating:
    symbol: C_{req}
    unit: kN
    label: {en: Required load rating, ru: Требуемая грузоподъёмность, uk: Потрібна вантажність}
    round: up

steps:
  basic_life:
    formula: 1e6 * (catalogue_rating / ball_bearing_load)^3
    source: {ref: skf-rating-life}
    if_unbounded: {en: There is no load., ru: Нагрузки нет., uk: Навантаження немає.}
  rating_hours:
    formula: basic_life / rotation_speed
    source: {ref: skf-rating-life}
  required_catalogue_rating:
    formula: ball_bearing_load * cbrt(rotation_speed * service_time / 1e6)
    source: derived

checks:
  ball_bearing_life:
    label: {en: Life of the bearing, ru: Ресурс подшипника, uk: Ресурс підшипника}
    require: rating_hours >= service_time
    source: derived
    remedies:
      - en: a bearing with a load rating of at least {required_catalogue_rating}
        ru: подшипник с грузоподъёмностью не менее {required_catalogue_rating}
        uk: підшипник із вантажністю не менше ніж {required_catalogue_rating}

figures:
  life-against-load:
    caption:
      en: Rating life against load; the dashed line is the service time
      ru: Ресурс в зависимости от нагрузки; штриховая линия — срок службы
      uk: Ресурс залежно від навантаження; штрихова лінія — строк служби
    panels:
      - x:
          label: {en: Load $P$, ru: Нагрузка $P$, uk: Навантаження $P$}
          formula: ball_bearing_load
          unit: kN
        y:
          label: {en: "Life $L_{10h}$", ru: "Ресурс $L_{10h}$", uk: "Ресурс $L_{10h}$"}
          formula: rating_hours
          unit: h
          scale: log
        curves:
          - over: [catalogue_rating / 20, catalogue_rating / 3]
            set: {ball_bearing_load: t}
        marks:
          - {y: service_time, stroke: dashed}

examples:
  - given: {catalogue_rating: 30 kN, ball_bearing_load: 4 kN, rotation_speed: 1500 rpm, service_time: 4000 h}
    expect:
      basic_life: 421.875e6
      rating_hours: 4687.50 h
      required_catalogue_rating: 28.455 kN
    checks: {ball_bearing_life: true}
