# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 3

method:
  id: ball-bearing
  title: Rating life of a ball bearing
  purpose: The life that 90 % of like bearings reach, against the service time.
  assumptions:
    - Load and speed are constant. Lubrication and dirt are not allowed for.
  results: [basic_life, rating_hours, required_catalogue_rating]
  sizes: [required_catalogue_rating]

sources:
  skf-rating-life:
    citation: SKF. Basic rating life. Web page, www.skf.com.

quantities:
  catalogue_rating:
    label: Dynamic load rating
    symbol: C
    unit: kN
    help: From the catalogue.
    group: material
    above: 0
    usual: [0.1, 2000]
  ball_bearing_load:
    label: Equivalent load
    symbol: P
    unit: kN
    group: loads
    at_least: 0

  basic_life:
    label: Rating life in revolutions
    symbol: L_{10}
    round: down
    step:
      formula: 1e6 * (catalogue_rating / ball_bearing_load)^3
      source: {ref: skf-rating-life}
      if_unbounded: There is no load.
  rating_hours:
    label: Rating life as running time
    symbol: L_{10h}
    unit: h
    round: down
    step: {formula: basic_life / rotation_speed, source: {ref: skf-rating-life}}
  required_catalogue_rating:
    label: Required load rating
    symbol: C_{req}
    unit: kN
    round: up
    step:
      formula: ball_bearing_load * cbrt(rotation_speed * service_time / 1e6)
      source: derived

checks:
  ball_bearing_life:
    label: Life of the bearing
    require: rating_hours >= service_time
    source: derived
    remedies:
      - a bearing with a load rating of at least {required_catalogue_rating}

figures:
  life-against-load:
    caption: Rating life against load; the dashed line is the service time
    panels:
      - x: {label: Load $P$, formula: ball_bearing_load, unit: kN}
        y: {label: "Life $L_{10h}$", formula: rating_hours, unit: h, scale: log}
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
