# The most stressed place of a whole shaft, whether or not a section is listed there.
format: 2

quantities:
  station_groove_depth:
    symbol: t_x
    unit: mm
    label:
      en: Depth of a groove at the station
      ru: Глубина канавки в узле
      uk: Глибина канавки у вузлі
    table: stations
  station_modulus_left:
    symbol: W_{xl}
    unit: mm^3
    label:
      en: Section modulus left of the station
      ru: Момент сопротивления слева от узла
      uk: Момент опору ліворуч від вузла
    table: stations
  station_nominal_stress_left:
    symbol: σ_{nl}
    unit: MPa
    label:
      en: Nominal stress left of the station
      ru: Номинальное напряжение слева от узла
      uk: Номінальне напруження ліворуч від вузла
    table: stations
  station_equivalent_stress_left:
    symbol: σ_{el}
    unit: MPa
    label:
      en: Equivalent stress left of the station
      ru: Эквивалентное напряжение слева от узла
      uk: Еквівалентне напруження ліворуч від вузла
    table: stations
  station_modulus_right:
    symbol: W_{xr}
    unit: mm^3
    label:
      en: Section modulus right of the station
      ru: Момент сопротивления справа от узла
      uk: Момент опору праворуч від вузла
    table: stations
  station_nominal_stress_right:
    symbol: σ_{nr}
    unit: MPa
    label:
      en: Nominal stress right of the station
      ru: Номинальное напряжение справа от узла
      uk: Номінальне напруження праворуч від вузла
    table: stations
  station_equivalent_stress_right:
    symbol: σ_{er}
    unit: MPa
    label:
      en: Equivalent stress right of the station
      ru: Эквивалентное напряжение справа от узла
      uk: Еквівалентне напруження праворуч від вузла
    table: stations
  greatest_equivalent_stress:
    symbol: σ_{e,max}
    unit: MPa
    label:
      en: Greatest equivalent stress along the shaft
      ru: Наибольшее эквивалентное напряжение по длине вала
      uk: Найбільше еквівалентне напруження по довжині вала
  weakest_position:
    symbol: x_e
    unit: mm
    label:
      en: Place of the greatest equivalent stress
      ru: Место наибольшего эквивалентного напряжения
      uk: Місце найбільшого еквівалентного напруження
  least_safety_against_yield:
    symbol: s_{S,min}
    label:
      en: Least safety against yielding along the shaft
      ru: Наименьший запас по текучести по длине вала
      uk: Найменший запас за текучістю по довжині вала
  greatest_nominal_stress:
    symbol: σ_{n,max}
    unit: MPa
    label:
      en: Greatest nominal stress along the shaft
      ru: Наибольшее номинальное напряжение по длине вала
      uk: Найбільше номінальне напруження по довжині вала
  most_stressed_position:
    symbol: x_n
    unit: mm
    label:
      en: Place of the greatest nominal stress
      ru: Место наибольшего номинального напряжения
      uk: Місце найбільшого номінального напруження
  section_nominal_stress:
    symbol: σ_{nc}
    unit: MPa
    label: {en: Nominal stress at the section, ru: Номинальное напряжение в сечении, uk: Номінальне напруження в перерізі}
    table: sections
  listed_nominal_stress:
    symbol: σ_{nc,max}
    unit: MPa
    label:
      en: Greatest nominal stress at a listed section
      ru: Наибольшее номинальное напряжение в заданных сечениях
      uk: Найбільше номінальне напруження в заданих перерізах

steps:
  station_groove_depth:
    - formula: max(0, largest(section_depth where section_notch == "groove" and abs(section_position - this.station_position) <= position_tolerance))
      source: derived
    - formula: 0
      source: derived
  station_modulus_left:
    formula: pi * (station_diameter - 2 * station_groove_depth)^3 / 32
    source: derived
  station_nominal_stress_left:
    formula: sqrt(station_moment_y_left^2 + station_moment_z_left^2 + 0.75 * previous(station_torque, 0)^2) / station_modulus_left
    source: derived
  station_equivalent_stress_left:
    formula: >-
      sqrt((hypot(station_moment_y_left, station_moment_z_left) / station_modulus_left
      + 4 * abs(previous(station_axial_force, 0)) / (pi * (station_diameter - 2 * station_groove_depth)^2))^2
      + 0.75 * (previous(station_torque, 0) / station_modulus_left)^2)
    source: derived
  station_modulus_right:
    formula: pi * (next(station_diameter, station_diameter) - 2 * station_groove_depth)^3 / 32
    source: derived
  station_nominal_stress_right:
    formula: sqrt(station_moment_y_right^2 + station_moment_z_right^2 + 0.75 * station_torque^2) / station_modulus_right
    source: derived
  station_equivalent_stress_right:
    formula: >-
      sqrt((hypot(station_moment_y_right, station_moment_z_right) / station_modulus_right
      + 4 * abs(station_axial_force) / (pi * (next(station_diameter, station_diameter) - 2 * station_groove_depth)^2))^2
      + 0.75 * (station_torque / station_modulus_right)^2)
    source: derived
  greatest_equivalent_stress:
    formula: largest(max(station_equivalent_stress_left, station_equivalent_stress_right))
    source: derived
  weakest_position:
    formula: first(station_position where max(station_equivalent_stress_left, station_equivalent_stress_right) == greatest_equivalent_stress)
    source: derived
  least_safety_against_yield:
    text:
      en: Under the peak load the least safety against yielding along the shaft is
      ru: Наименьший по длине вала запас по текучести при пиковой нагрузке
      uk: Найменший по довжині вала запас за текучістю за пікового навантаження
    formula: yield_strength_at_size / (peak_load_factor * greatest_equivalent_stress)
    source: derived
    if_unbounded:
      en: Nothing loads the shaft, so it cannot yield.
      ru: Вал не нагружен, поэтому текучесть невозможна.
      uk: Вал не навантажений, тому текучість неможлива.
  greatest_nominal_stress:
    formula: largest(max(station_nominal_stress_left, station_nominal_stress_right))
    source: derived
  most_stressed_position:
    formula: first(station_position where max(station_nominal_stress_left, station_nominal_stress_right) == greatest_nominal_stress)
    source: derived
  section_nominal_stress:
    formula: first(max(station_nominal_stress_left, station_nominal_stress_right) where abs(station_position - this.section_position) <= position_tolerance)
    source: derived
  listed_nominal_stress:
    - formula: largest(section_nominal_stress)
      source: derived
    - formula: 0
      source: derived
