format: 1
method:
  id: rolling-bearing
  title: The office's bearing check
  purpose: Life of a ball bearing under the pull of a belt, and the sag of its shaft.
  results: [belt_pull, rating_life, deflection]
tables:
  loads: Weights on the shaft
quantities:
  power: {symbol: N, label: Power of the drive, unit: kW, above: 0}
  belt_speed: {symbol: v, label: Speed of the belt, unit: m/s, above: 0}
  belt_pull: {symbol: Q, label: Pull of the belt, unit: N}
  load_rating: {symbol: C, label: Load rating, unit: kN, above: 0}
  rating_life: {symbol: L, label: Life in millions of turns}
  stiffness: {symbol: c, label: Stiffness of the shaft, unit: N/mm, above: 0}
  load_mass: {symbol: G, label: Weight, unit: N, table: loads}
  deflection: {symbol: f, label: Sag, unit: mm}
  peak_load_factor: {symbol: K_d, label: Service factor, default: 1.3}
steps:
  belt_pull: {formula: 2.5 * peak_load_factor * power / belt_speed, source: derived}
  rating_life: {formula: (load_rating / belt_pull)^3, source: derived}
  deflection: {formula: (belt_pull + sum(load_mass)) / stiffness, source: derived}
checks:
  bearing_life:
    label: Life of the bearing
    require: rating_life >= 100
    source: derived
    remedies: ["a pull below {belt_pull}"]
examples:
  - given: {power: 10 kW, belt_speed: 10 m/s, load_rating: 32.5 kN}
    expect: {belt_pull: 3250 N, rating_life: 1000}
