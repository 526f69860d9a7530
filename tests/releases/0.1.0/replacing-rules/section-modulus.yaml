format: 1

steps:
  section_modulus:
    replaces: true
    formula: 0.1 * shaft_diameter^3
    source: derived

examples:
  - given: {shaft_diameter: 40 mm}
    expect: {section_modulus: 6400 mm^3}
