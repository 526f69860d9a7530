# The example reducer.xlsx, for tools/make_examples.py. A row begins with its name, and may end early.

inputs:
  gravity: horizontal
  rotation_speed: 1460
  service_time: 20000
  roughness: 6.3
  peak_load_factor: 2
  torque_ratio: 0
  safety_factor: 1.5
  hub_yield_strength: 600
  key_yield_strength: 430
  fit_friction: 0.14
  application_factor: 1.25
  accuracy_grade: 6
  oil_grade: 220
  flank_roughness: 4
  root_roughness: 16

materials: [16MnCr5, 16MnCr5, C45]

tables:
  duty:
    columns: [duty_share, duty_load_factor, duty_speed]
    rows:
      - [Loaded, 0.7, 1]
      - [Heavy, 0.1, 1.15, 1300]
      - [Fast, 0.2, 1, 1750]
  shafts:
    columns: [shafts.blank_diameter]
    rows:
      - [Input, 60]
      - [Intermediate, 88]
      - [Output, 80]
  meshes:
    columns: [mesh_pinion, mesh_wheel, mesh_direction, pinion_hand, mesh_efficiency, meshes.pinion_teeth,
              meshes.wheel_teeth, meshes.normal_module, meshes.helix_angle, meshes.face_width,
              meshes.centre_distance, meshes.pinion_shift, meshes.pinion_steel, meshes.wheel_steel]
    rows:
      - [Stage 1, Pinion 1, Wheel 1, 90, right, 0.98, 20, 99, 2.5, 12, 38, 153, 0.3, case-hardened, case-hardened]
      - [Stage 2, Pinion 2, Wheel 2, 90, left, 0.98, 21, 79, 3.5, 10, 60, 180, 0.35, case-hardened, case-hardened]
  segments:
    columns: [segment_shaft, segment_length, segment_diameter]
    rows:
      - [I-1, Input, 70, 28]
      - [I-2, Input, 38, 30]
      - [I-3, Input, 174, 40]
      - [I-4, Input, 26, 30]
      - [II-1, Intermediate, 28, 40]
      - [II-2, Intermediate, 109, 56]
      - [II-3, Intermediate, 65, 48]
      - [II-4, Intermediate, 28, 40]
      - [III-1, Output, 30, 60]
      - [III-2, Output, 95, 68]
      - [III-3, Output, 75, 76]
      - [III-4, Output, 60, 60]
      - [III-5, Output, 110, 55]
  supports:
    columns: [support_shaft, support_position, support_kind, support_role, support_rating, supports.static_load_rating,
              support_centre_offset, support_e, support_y]
    rows:
      - [A, Input, 95, ball, locating, 20.3, 11200]
      - [B, Input, 295, roller, floating, 44, 36500]
      - [C, Intermediate, 15, tapered, stops-left, 61.6, 68000, 6, 0.37, 1.6]
      - [D, Intermediate, 215, tapered, stops-right, 61.6, 68000, 6, 0.37, 1.6]
      - [E, Output, 15, ball, locating, 55.3, 36000]
      - [F, Output, 215, roller, floating, 108, 102000]
  loads:
    columns: [load_shaft, load_position, load_kind, load_joint, load_mass, loads.key_length, load_power, load_diameter,
              load_angle, load_pull_factor, loads.fit, loads.hub_length, loads.hub_diameter, loads.key_count]
    rows:
      - [Motor coupling, Input, 30, coupling, key, 2, 40, 11]
      - [Pinion 1, Input, 244, gear, integral]
      - [Pinion 2, Intermediate, 82, gear, integral]
      - [Wheel 1, Intermediate, 164, gear, interference-fit, 9, null, null, null, null, null, H7/u6, 50, 90]
      - [Wheel 2, Output, 82, gear, key, 24, 80]
      - [Sprocket, Output, 315, pulley, key, 14, 80, null, 320, 0, 1.15, null, null, null, 2]
  sections:
    columns: [section_shaft, section_position, section_notch, section_radius]
    rows:
      - [Coupling keyway, Input, 30, keyway]
      - [Coupling shoulder, Input, 70, shoulder, 1]
      - [Seat A, Input, 95, press-fit]
      - [Shoulder A, Input, 108, shoulder, 1]
      - [At pinion 1, Input, 244, smooth]
      - [Shoulder B, Input, 282, shoulder, 1]
      - [Seat B, Input, 295, press-fit]
      - [Seat C, Intermediate, 15, press-fit]
      - [Shoulder C, Intermediate, 28, shoulder, 1]
      - [At pinion 2, Intermediate, 82, smooth]
      - [Collar 1, Intermediate, 137, shoulder, 1.5]
      - [Seat of wheel 1, Intermediate, 164, press-fit]
      - [Shoulder D, Intermediate, 202, shoulder, 1]
      - [Seat D, Intermediate, 215, press-fit]
      - [Seat E, Output, 15, press-fit]
      - [Shoulder E, Output, 30, shoulder, 1.5]
      - [Keyway of wheel 2, Output, 82, keyway]
      - [Collar 2, Output, 125, shoulder, 2]
      - [Shoulder F, Output, 200, shoulder, 1.5]
      - [Seat F, Output, 215, press-fit]
      - [Sprocket shoulder, Output, 260, shoulder, 2]
      - [Sprocket keyway, Output, 315, keyway]
