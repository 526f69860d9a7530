# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 3

method:
  id: site
  title: Site
  purpose: All platforms of a site, and the most loaded hanger among them.
  includes: [platform]
  results: [platform_name, largest_hanger_force]
  headline: [largest_hanger_force]

tables:
  platforms: Platforms

quantities:
  platform_name: {label: Name of the platform, symbol: P, table: platforms, names_rows: true}
  hanger_platform: {label: Platform, symbol: P_h, table: hangers, row_of: platforms}
  site_force:
    label: Force in each hanger of the site
    symbol: F_s
    unit: kN
    table: hangers
    step: {gather: hanger_force, source: derived}
  largest_hanger_force:
    label: Largest force in a hanger
    symbol: F_{max}
    unit: kN
    step: {formula: largest(site_force), source: derived}

for_each:
  - table: platforms
    methods: [platform]
    split: [hanger_platform]

examples:
  - methods: [platform]
    given:
      platform_name: [North, South]
      platforms.platform_weight: [10 kN, 5 kN]
      spring_stiffness: 1000 N/mm
      hanger_platform: [North, North, South]
      hanger_stiffness: [1000 N/mm, 3000 N/mm, 4000 N/mm]
    expect: {site_force: [2.000 kN, 6.000 kN, 4.000 kN], largest_hanger_force: 6.000 kN}
