# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 3

method:
  id: seal
  title: Shaft seal
  purpose: The rubbing speed of a lip seal beside a bearing.
  results: [seal_speed, largest_seal_diameter]
  headline: [seal_speed]
  sizes: [largest_seal_diameter]

quantities:
  seal_diameter: {label: Diameter under the seal, symbol: d_s, unit: mm, above: 0}
  allowable_seal_speed:
    label: Allowable speed of the seal (illustrative)
    symbol: "[v]"
    unit: m/s
    above: 0
    default: 8 [m/s]
  seal_speed:
    label: Rubbing speed of the seal
    symbol: v
    unit: m/s
    step: {formula: pi * seal_diameter * rotation_speed, source: derived}
  largest_seal_diameter:
    label: Largest diameter under the seal
    symbol: d_{s,max}
    unit: mm
    round: down
    step: {formula: allowable_seal_speed / (pi * rotation_speed), source: derived}

checks:
  seal: {label: Speed of the seal, require: seal_speed <= allowable_seal_speed, source: derived}

examples:
  - given: {seal_diameter: 35 mm, rotation_speed: 960 rpm}
    expect: {seal_speed: 1.7593 m/s}

for_each:
  - within: whole-shaft
    table: supports
    supply: {seal_diameter: support_diameter}
