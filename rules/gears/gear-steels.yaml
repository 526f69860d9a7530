# The steels of gears, of quality MQ, and their endurance limits.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}

functions:
  hardness_fits(steel, hardness): >-
    not (steel == "carbon" and (hardness < 135 or hardness > 210)
    or steel == "alloy" and (hardness < 200 or hardness > 360)
    or steel == "induction-hardened" and (hardness < 500 or hardness > 615))

quantities:
  <gear>_steel:
    label: Steel of the <gear>
    symbol: c_{s<i>}
    help: By its heat treatment, of quality MQ. Induction hardening must include the root. A case-hardened steel has a core of at least 25 HRC, or 30 HRC.
    group: material
    choices:
      carbon: carbon, through-hardened
      alloy: alloy, through-hardened
      induction-hardened: induction-hardened
      case-hardened: case-hardened
      case-hardened-core-30: case-hardened, core from 30 HRC
  <gear>_hardness:
    label: Hardness of the <gear>
    symbol: HV_<i>
    help: 'Vickers, at the flank: 135 to 210 for carbon steel, 200 to 360 for alloy steel, 500 to 615 if induction-hardened.'
    group: material
    above: 0
    unit_words: [HV]
    needed_when: <gear>_steel == "carbon" or <gear>_steel == "alloy" or <gear>_steel == "induction-hardened"
  <gear>_yield_strength:
    label: Yield strength of the <gear>
    symbol: σ_{S<i>}
    unit: MPa
    help: Of a through-hardened steel, in the teeth.
    group: material
    above: 0
    usual: [200, 1400]
    needed_when: <gear>_steel == "carbon" or <gear>_steel == "alloy"
  <gear>_surface:
    label: Surface of the teeth of the <gear>
    symbol: c_{h<i>}
    choices:
      soft: soft
      hard: hard
    step:
      formula: if(<gear>_steel == "carbon" or <gear>_steel == "alloy", "soft", "hard")
      print: result
      source: iso-6336
  <gear>_contact_limit:
    label: Contact endurance limit of the <gear>
    symbol: σ_{Hlim<i>}
    unit: MPa
    help: If left empty, it follows from the steel and its hardness.
    group: material
    at_least: 320
    usual: [320, 1700]
    step:
      text: The flanks of the case-hardened <gear> endure
      formula: 1500 [MPa]
      rough: true
      source: iso-6336
      special:
        - when: <gear>_steel == "carbon"
          formula: 0.925 [MPa] * <gear>_hardness + 360 [MPa]
          text: By their hardness, the flanks of the <gear> endure
        - when: <gear>_steel == "alloy"
          formula: 1.313 [MPa] * <gear>_hardness + 373 [MPa]
          text: By their hardness, the flanks of the <gear> endure
        - when: <gear>_steel == "induction-hardened"
          formula: 0.541 [MPa] * <gear>_hardness + 882 [MPa]
          text: By their hardness, the flanks of the <gear> endure
      refusals:
        - when: not hardness_fits(<gear>_steel, <gear>_hardness)
          cells: [<gear>_hardness]
          text: 'The hardness of the <gear>, {<gear>_hardness} HV, is outside its steel’s range: 135 to 210 for carbon steel, 200 to 360 for alloy steel, 500 to 615 if induction-hardened. Correct it, or type both endurance limits.'
  <gear>_root_limit:
    label: Bending endurance limit of the <gear>
    symbol: σ_{Flim<i>}
    unit: MPa
    help: The nominal stress number of ISO 6336-5, which is half of the stress that the root endures. If left empty, it follows from the steel and its hardness.
    group: material
    above: 0
    usual: [100, 600]
    step:
      text: The roots of the case-hardened <gear> endure
      formula: 425 [MPa]
      rough: true
      source: iso-6336
      special:
        - when: <gear>_steel == "carbon"
          formula: 0.240 [MPa] * <gear>_hardness + 163 [MPa]
          text: By their hardness, the roots of the <gear> endure
        - when: <gear>_steel == "alloy"
          formula: 0.425 [MPa] * <gear>_hardness + 187 [MPa]
          text: By their hardness, the roots of the <gear> endure
        - when: <gear>_steel == "induction-hardened" and <gear>_hardness > 570
          formula: 369 [MPa]
          text: By their hardness, the roots of the <gear> endure
        - when: <gear>_steel == "induction-hardened"
          formula: 0.138 [MPa] * <gear>_hardness + 290 [MPa]
          text: By their hardness, the roots of the <gear> endure
        - when: <gear>_steel == "case-hardened-core-30"
          formula: 500 [MPa]
          text: The roots of the case-hardened <gear> endure
      refusals:
        - when: not hardness_fits(<gear>_steel, <gear>_hardness)
          cells: [<gear>_hardness]
          text: 'The hardness of the <gear>, {<gear>_hardness} HV, is outside its steel’s range: 135 to 210 for carbon steel, 200 to 360 for alloy steel, 500 to 615 if induction-hardened. Correct it, or type both endurance limits.'

examples:
  - name: 0.925·200 + 360 and 0.24·200 + 163; 0.541·600 + 882 and the limit of 369
    given: {pinion_steel: induction-hardened, pinion_hardness: 600, wheel_steel: carbon, wheel_hardness: 200}
    expect:
      wheel_contact_limit: 545.000 MPa
      wheel_root_limit: 211.000 MPa
      pinion_contact_limit: 1206.60 MPa
      pinion_root_limit: 369.000 MPa
