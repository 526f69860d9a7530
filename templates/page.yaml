# What the web page knows of the shipped methods beyond their rules. A name that the rules in use do
# not define is passed over.

# When a field is in sight, and when it stands under "Still needed". A column whose `needed_when`
# rests on a choice in its row needs no entry.
#   need      hidden: only beside its row. shown: in sight.
#             expected: listed while anything else is missing, as it will be next.
#             asked: a calculation that was begun on the page waits for it.
#   methods   only if one of these is chosen, and then in place of the entries without `methods`
#   kinds     only in rows that have these choices
#   if_any    only if one of these has a value other than 0 anywhere
#   unless    not if one of these is given
#   all_but_one   one row may leave it empty, so it is listed only while two or more do
fields:
  - {name: gravity, need: asked}
  - {name: rotation_speed, need: asked, methods: [whole-shaft, rolling-bearing]}
  - {name: service_time, need: asked, methods: [rolling-bearing], unless: [required_cycles]}
  - {name: static_load_rating, need: asked}
  - {name: roughness, need: expected, methods: [whole-shaft], unless: [section_roughness]}

  - name: load_torque
    need: expected
    kinds: &hubs {load_kind: [gear, pulley, coupling, worm, worm-wheel]}
    unless: [load_power]
    all_but_one: true
  - {name: load_joint, need: shown, kinds: *hubs}
  - {name: load_pressure_angle, need: hidden}
  - {name: load_cone_angle, need: hidden}
  - {name: load_force_x, need: shown, kinds: {load_kind: [force]}}
  - {name: load_force_y, need: shown, kinds: {load_kind: [force]}}
  - {name: load_force_z, need: shown, kinds: {load_kind: [force]}}
  - {name: load_mass, need: shown}

  # In a drive, a mesh gives its gears their torque, size and direction.
  - {name: load_torque, need: hidden, methods: [drive]}
  - {name: load_helix_angle, need: hidden, methods: [drive]}
  - {name: load_power, need: shown, methods: [drive], kinds: {load_kind: [pulley, coupling]}}
  - {name: load_diameter, need: expected, methods: [drive], kinds: &unmeshed {load_kind: [pulley, worm, worm-wheel]}}
  - {name: load_angle, need: expected, methods: [drive], kinds: *unmeshed}
  - {name: meshes.helix_angle, need: shown}
  - {name: pinion_hand, need: shown}
  - {name: duty_load_factor, need: shown}
  - {name: duty_speed, need: shown}
  - {name: duty_sense, need: shown}
  - {name: duty_radial_force, need: shown}
  - {name: duty_axial_force, need: shown}

  - {name: support_role, need: shown}
  - {name: support_role, need: expected, if_any: [load_helix_angle, load_cone_angle, load_lead_angle, load_force_x]}
  - name: supports.static_load_rating
    need: asked
    kinds: {support_kind: [ball, roller, angular, tapered, spherical, self-aligning]}
  - name: support_e
    need: expected
    kinds: {support_kind: [angular, tapered, spherical, self-aligning], support_role: [locating, stops-left, stops-right]}
    unless: [support_y, supports.bearing_contact_angle]
  - {name: support_x, need: hidden}
  - {name: support_y, need: shown, kinds: {support_kind: [angular, tapered, spherical, self-aligning]}}

# By column and choice: a method that is chosen while any row has that choice.
methods_of_choices:
  load_joint: {key: key, interference-fit: interference-fit}

# The rows that a new table starts with, if more than one.
first_rows: {supports: 2, shafts: 2}

drawings:
  whole-shaft:
    # The views that are drawn while there are no results.
    early_views: [shaft, dimensions]
    # The places where a press adds a row. `at` goes into the column `position`.
    adds_to: sections
    position: section_position
    places:
      - {table: segments, at: segment_end, step_of: segment_diameter, cells: {section_notch: shoulder}}
      - {table: supports, at: support_position}
      - {table: loads, at: load_position}
