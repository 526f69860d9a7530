# A drive needs the pitch circles before any force is found, so they have a method of their own.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}

method:
  id: mesh-geometry
  order: 7
  title: Pitch circles of a mesh
  purpose: The pitch circles of an external spur or helical pair, and the angles of its teeth there. A drive finds them at each mesh.
  assumptions:
    - Use it for the forces of a mesh. The strength of the teeth is a method of its own.
  results:
    - gear_ratio
    - working_pressure_angle
    - centre_distance
    - <gear>_working_diameter
    - <gear>_tip_diameter
    - <gear>_root_diameter
    - working_helix_angle
    - working_normal_pressure_angle
  headline: [gear_ratio, centre_distance]

quantities:
  working_helix_angle:
    label: Helix angle at the pitch circle
    symbol: β_w
    unit: deg
    step:
      formula: atan(tan(helix_angle) * pinion_working_diameter / pinion_reference_diameter)
      source: derived

  working_normal_pressure_angle:
    label: Normal pressure angle at the pitch circle
    symbol: α_{wn}
    unit: deg
    step:
      formula: atan(tan(working_pressure_angle) * cos(working_helix_angle))
      source: derived

examples:
  - name: A helical pair with no shift, whose pitch circles are its reference circles
    given: {pinion_teeth: 20, wheel_teeth: 60, normal_module: 2 mm, helix_angle: 15 deg}
    expect:
      pinion_working_diameter: 41.4110 mm
      centre_distance: 82.8221 mm
      working_helix_angle: 15.0000 deg
      working_normal_pressure_angle: 20.0000 deg
