# The five sections of the illustrative gear shaft, each on typed loads: steel C45, a blank of 50 mm,
# a pulsating torque and a peak of twice the load. Its two bearings stand in rolling-bearing.yaml.
format: 3

examples:
  - name: The keyway at 70 mm
    given:
      notch: keyway
      shaft_diameter: 42 mm
      bending_moment: 46.27283306 N*m
      torque: 220 N*m
      mean_normal_stress: 0.375030186 MPa
      peak_load_factor: 2
      blank_diameter: 50 mm
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      strength_variation: 0.125
      stress_variation: 0.2
    expect:
      median_safety_factor: 10.6263
      failure_probability: 3.85069e-13
      safety_against_yield: 7.53435
      din_fatigue_safety: 9.61249
      din_yield_safety: 9.03495
  - name: The shoulder at 95 mm
    given:
      notch: shoulder
      shaft_diameter: 42 mm
      outer_diameter: 50 mm
      notch_radius: 2 mm
      roughness: 6.3 µm
      bending_moment: 64.25858788 N*m
      torque: 220 N*m
      peak_load_factor: 2
      blank_diameter: 50 mm
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      strength_variation: 0.125
      stress_variation: 0.2
    expect:
      median_safety_factor: 12.1277
      failure_probability: 1.70291e-13
      safety_against_yield: 7.37157
      din_fatigue_safety: 9.75222
      din_yield_safety: 8.92534
  - name: The shoulder at 195 mm
    given:
      notch: shoulder
      shaft_diameter: 35 mm
      outer_diameter: 42 mm
      notch_radius: 1.5 mm
      roughness: 6.3 µm
      bending_moment: 260.7621183 N*m
      torque: 220 N*m
      peak_load_factor: 2
      blank_diameter: 50 mm
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      strength_variation: 0.125
      stress_variation: 0.2
    expect:
      median_safety_factor: 2.54024
      failure_probability: 2.02696e-5
      safety_against_yield: 2.65600
      din_fatigue_safety: 2.16936
      din_yield_safety: 3.38442
  - name: The press fit at 215 mm
    given:
      notch: press-fit
      shaft_diameter: 35 mm
      bending_moment: 302.5 N*m
      torque: 220 N*m
      peak_load_factor: 2
      blank_diameter: 50 mm
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      strength_variation: 0.125
      stress_variation: 0.2
    expect:
      median_safety_factor: 1.75659
      failure_probability: 0.00542646
      safety_against_yield: 2.39932
      din_fatigue_safety: 1.65228
      din_yield_safety: 2.87918
  - name: The shoulder at 235 mm
    given:
      notch: shoulder
      shaft_diameter: 30 mm
      outer_diameter: 35 mm
      notch_radius: 1.5 mm
      roughness: 6.3 µm
      bending_moment: 192.5 N*m
      torque: 220 N*m
      peak_load_factor: 2
      blank_diameter: 50 mm
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      strength_variation: 0.125
      stress_variation: 0.2
    expect:
      median_safety_factor: 2.24873
      failure_probability: 0.000147477
      safety_against_yield: 1.99436
      din_fatigue_safety: 1.88731
      din_yield_safety: 2.45150
