# What a key and an interference fit share: the hub, and the ways of failing that neither assesses.
format: 3

failure_modes:
  fretting: fretting under hubs

quantities:
  hub_length:
    label: Hub length
    symbol: L_H
    unit: mm
    help: The length over which the hub bears on the shaft. An interference fit needs it; a key does not.
    group: geometry
    above: 0
    usual: [2, 2000]
  hub_yield_strength:
    label: Yield strength of the hub
    symbol: σ_{SH}
    unit: MPa
    help: Used as typed, with no reduction for size.
    group: material
    above: 0
    usual: [50, 2000]
  hub_axial_force:
    label: Axial force on the hub
    symbol: F_{aH}
    unit: N
    help: The force that pushes the hub along the shaft, of either sign.
    group: loads
    default: 0
