# What an engineer types of a drive, beside the four tables of a whole shaft.
format: 3

tables:
  shafts: Shafts
  meshes: Meshes

variants:
  parts: [{part: segment, p: s}, {part: support, p: R}, {part: load, p: F}, {part: section, p: c}]

quantities:
  shaft_name:
    label: Name of the shaft
    symbol: c_{sh}
    table: shafts
    names_rows: true

  load_name:
    label: Name of the load
    symbol: c_{load}
    table: loads
    names_rows: true

  <part>_shaft:
    label: Shaft
    symbol: c_{sh<p>}
    help: The name of the shaft that this row belongs to.
    table: <part>s
    row_of: shafts
    aliases: [shaft, вал]

  mesh_pinion:
    label: Pinion
    symbol: c_{z1}
    help: The name of the smaller gear in the table of loads.
    table: meshes
    row_of: loads

  mesh_wheel:
    label: Wheel
    symbol: c_{z2}
    help: The name of the larger gear in the table of loads.
    table: meshes
    row_of: loads

  mesh_direction:
    label: Direction from the pinion to the wheel
    symbol: φ_z
    unit: deg
    help: From axis to axis, counted from +y towards +z.
    table: meshes
    at_least: -360
    at_most: 360

  pinion_hand:
    label: Hand of the pinion
    symbol: c_β
    help: Of helical teeth. The wheel has the other hand.
    table: meshes
    choices:
      right: right
      left: left
    needed_when: mesh_helix_angle > 0

  mesh_efficiency:
    label: Efficiency of the mesh
    symbol: η_z
    help: The driven gear’s power over the driver’s.
    table: meshes
    above: 0
    at_most: 1
    usual: [0.9, 1]
    default: 1
