# The oil of bearings and gears: its viscosities at 40 and 100 °C, and at any other temperature.
format: 3

groups:
  oil: Lubrication

sources:
  walther:
    citation: Walther’s law for the viscosity of mineral oils against temperature, with the viscosities at 100 °C of usual ISO VG oils, as secondary sources give them.

functions:
  walther(viscosity): lg(lg(viscosity / 1 [mm^2/s] + 0.7))
  walther_at(temperature): oil_walther_40 - oil_walther_slope * lg(temperature / 313.15 [K])
  viscosity_from(measure): (10^(10^measure) - 0.7) * 1 [mm^2/s]

variants:
  grades:
    - {vg: 10}
    - {vg: 15}
    - {vg: 22}
    - {vg: 32}
    - {vg: 46}
    - {vg: 68}
    - {vg: 100}
    - {vg: 150}
    - {vg: 220}
    - {vg: 320}
    - {vg: 460}
    - {vg: 680}

quantities:
  oil_grade:
    label: Viscosity grade of the oil
    symbol: VG
    help: Of a usual mineral oil. For another oil, type its viscosities at 40 and 100 °C.
    group: oil
    choices:
      <vg>: VG <vg>
  oil_viscosity_40:
    label: Viscosity of the oil at 40 °C
    symbol: ν_{40}
    unit: mm^2/s
    help: Kinematic, from the oil’s data sheet. Or give the viscosity grade.
    group: oil
    above: 0
    usual: [2, 3000]
    input: true
    step:
      text: The grade of an oil is its viscosity at 40 °C
      formula: lookup(grade_viscosity_40, oil_grade)
      source: walther
  oil_viscosity_100:
    label: Viscosity of the oil at 100 °C
    symbol: ν_{100}
    unit: mm^2/s
    help: Kinematic, from the oil’s data sheet. Or give the viscosity grade.
    group: oil
    at_least: 1
    usual: [1, 300]
    input: true
    step:
      text: At 100 °C a usual mineral oil of this grade has
      formula: lookup(grade_viscosity_100, oil_grade)
      source: walther
      notes:
        - when: abs(oil_viscosity_40 / lookup(grade_viscosity_40, oil_grade) - 1) > 0.1
          warning: true
          cells: [oil_grade, oil_viscosity_40]
          text: The viscosity at 40 °C, {oil_viscosity_40}, is not that of the grade {oil_grade}, from which the viscosity at 100 °C is taken. Type both viscosities, or the grade alone.
  oil_walther_40:
    label: Walther’s measure of the oil at 40 °C
    symbol: W_{40}
    step:
      text: The double logarithm of the viscosity is linear in the logarithm of the absolute temperature. At 40 °C it is
      formula: walther(oil_viscosity_40)
      source: walther
  oil_walther_slope:
    label: Slope of the oil’s viscosity line
    symbol: m_W
    above: 0
    step:
      text: Towards 100 °C it falls with the slope
      formula: (oil_walther_40 - walther(oil_viscosity_100)) / lg(373.15 / 313.15)
      source: walther
      refusals:
        - when: oil_viscosity_100 >= oil_viscosity_40
          cells: [oil_viscosity_100, oil_viscosity_40]
          text: The viscosity at 100 °C, {oil_viscosity_100}, is not below that at 40 °C, {oil_viscosity_40}. Check that the two are not swapped.

lookups:
  grade_viscosity_40:
    label: Viscosity of the grade at 40 °C
    symbol: ν_{40}
    unit: mm^2/s
    source: walther
    by: {quantity: oil_grade, keys: [<vg>]}
    values: [<vg>]
  grade_viscosity_100:
    label: Viscosity of a usual mineral oil at 100 °C
    symbol: ν_{100}
    unit: mm^2/s
    source: walther
    by: {quantity: oil_grade, keys: [10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680]}
    values: [2.6, 3.3, 4.3, 5.4, 6.8, 8.7, 11.1, 14.5, 18.8, 23.8, 30, 38]

examples:
  - given: {oil_grade: 68}
    expect: {oil_viscosity_40: 68.0000 mm^2/s, oil_viscosity_100: 8.70000 mm^2/s}
