# A table of load levels. Its largest is the bending moment of every method; `life` sums them all.
format: 3

tables:
  spectrum: Load spectrum

quantities:
  level_moment:
    symbol: M_i
    unit: N*m
    table: spectrum
    label: Bending moment of the level
    help: The amplitude at this level of the load.
    group: loads
    at_least: 0

  level_cycles:
    symbol: N_i
    table: spectrum
    label: Cycles at the level
    help: Only the proportions count, so one block of the load will do. The required life is given apart.
    group: service
    above: 0

steps:
  bending_moment:
    text: The design moment is the largest amplitude of the load spectrum
    formula: largest(level_moment)
    source: derived
