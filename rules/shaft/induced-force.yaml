# The statics of a whole shaft needs the induced forces before any life is found, so they have a method of their own.
format: 3

method:
  id: induced-force
  order: 9
  title: Axial force that a bearing induces
  purpose: The axial force that its radial load gives an angular-contact or tapered bearing. A whole shaft finds it at each bearing of an opposed pair.
  assumptions:
    - Use it for a pair with no clearance and no preload, not for a preloaded one.
  results: [induced_axial_force]
  optional: [bearing_contact_angle]
  headline: [induced_axial_force]

examples:
  - name: A tapered bearing, 0.5·2170/1.5
    given: {bearing_kind: tapered, bearing_radial_force: 2170 N, external_thrust: 1690 N, bearing_e: 0.4, bearing_y: 1.5}
    expect: {induced_axial_force: 723.333 N}
