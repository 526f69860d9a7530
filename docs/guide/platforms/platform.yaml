# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 3

method:
  id: platform
  title: Platform
  purpose: How a platform's weight is shared by its hangers and the spring under it.
  results: [hanger_force]

tables:
  hangers: Hangers

quantities:
  platform_weight: {label: Weight of the platform, symbol: W, unit: kN, above: 0}
  spring_stiffness: {label: Stiffness of the spring, symbol: k_0, unit: N/mm, above: 0}
  hanger_stiffness: {label: Stiffness of the hanger, symbol: k, unit: N/mm, table: hangers, above: 0}
  hanger_force:
    label: Force in the hanger
    symbol: F_h
    unit: kN
    table: hangers
    step:
      text: Each hanger stretches as far as the spring gives
      linear:
        equation: hanger_force / hanger_stiffness == (platform_weight - sum(hanger_force)) / spring_stiffness
      source: derived

for_each:
  - table: hangers
    methods: [hanger]
    supply: {hanger_pull: hanger_force}

examples:
  - given: {platform_weight: 10 kN, spring_stiffness: 1000 N/mm, hanger_stiffness: [1000 N/mm, 3000 N/mm]}
    expect: {hanger_force: [2.000 kN, 6.000 kN]}
