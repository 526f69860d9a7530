format: 2

method:
  id: yielding
  order: 43
  title:
    en: Yielding under the peak load
    ru: Статическая прочность при пиковой нагрузке
    uk: Статична міцність за пікового навантаження
  purpose:
    en: The margin of a shaft against yielding under the greatest bending moment, axial force and torque together.
    ru: Запас вала по текучести при совместном действии наибольших изгибающего момента, осевой силы и крутящего момента.
    uk: Запас вала за текучістю за спільної дії найбільших згинального моменту, осьової сили та крутного моменту.
  assumptions:
    - en: The section is solid and round, and all loads reach their peaks together.
      ru: Сечение сплошное круглое, все нагрузки достигают пиковых значений одновременно.
      uk: Переріз суцільний круглий, усі навантаження досягають пікових значень одночасно.
    - en: The material is ductile, so the stresses are nominal, without a notch factor. The limit is the first yield at the surface.
      ru: Материал пластичен, поэтому напряжения номинальные, без учёта концентрации. Предельное состояние — начало текучести на поверхности.
      uk: Матеріал пластичний, тому напруження номінальні, без урахування концентрації. Граничний стан — початок текучості на поверхні.
  sketch: notched-shaft
  results:
    - peak_bending_stress
    - peak_axial_stress
    - peak_torsional_stress
    - equivalent_peak_stress
    - yield_strength_at_size
    - safety_against_yield
  headline: [safety_against_yield]
  sizes: [required_diameter_yielding]
  compare:
    diameter: required_diameter_yielding
  allows_for:
    en: the peak load, size and torsion; no notch
    ru: пиковую нагрузку, размер и кручение; без концентратора
    uk: пікове навантаження, розмір і кручення; без концентратора
  not_assessed: [fatigue, buckling, stiffness, critical-speed, corrosion]

quantities:
  peak_load_factor:
    symbol: k
    label: {en: Peak load factor, ru: Коэффициент перегрузки, uk: Коефіцієнт перевантаження}
    help:
      en: The greatest load, as in a start or a jam, over the working load.
      ru: Отношение наибольшей нагрузки, например при пуске или заклинивании, к рабочей.
      uk: Відношення найбільшого навантаження, наприклад під час пуску чи заклинювання, до робочого.
    group: loads
    at_least: 1
    usual: [1, 10]
    default: 1
  yield_safety_factor:
    symbol: n_S
    label:
      en: Required safety factor against yielding
      ru: Требуемый коэффициент запаса по текучести
      uk: Потрібний коефіцієнт запасу за текучістю
    help:
      en: The required margin under the peak load.
      ru: Требуемый запас при пиковой нагрузке.
      uk: Потрібний запас за пікового навантаження.
    group: requirements
    above: 0
    usual: [1, 5]
    default: 1.5
  peak_bending_stress:
    symbol: σ_{b,max}
    unit: MPa
    label: {en: Peak bending stress, ru: Пиковое напряжение изгиба, uk: Пікове напруження згину}
    at_least: 0
  peak_axial_stress:
    symbol: σ_{ax,max}
    unit: MPa
    label: {en: Peak axial stress, ru: Пиковое напряжение от осевой силы, uk: Пікове напруження від осьової сили}
    at_least: 0
  peak_torsional_stress:
    symbol: τ_{max}
    unit: MPa
    label: {en: Peak torsional stress, ru: Пиковое напряжение кручения, uk: Пікове напруження кручення}
    at_least: 0
  equivalent_peak_stress:
    symbol: σ_{eq}
    unit: MPa
    label: {en: Equivalent peak stress, ru: Эквивалентное пиковое напряжение, uk: Еквівалентне пікове напруження}
    at_least: 0
  safety_against_yield:
    symbol: s_S
    label: {en: Safety factor against yielding, ru: Коэффициент запаса по текучести, uk: Коефіцієнт запасу за текучістю}
    above: 0
  required_diameter_yielding:
    symbol: d_S
    unit: mm
    label: {en: Required diameter by yielding, ru: Требуемый диаметр по текучести, uk: Потрібний діаметр за текучістю}
    round: up
  required_yield_strength:
    symbol: "[σ_S]"
    unit: MPa
    label: {en: Required yield strength, ru: Требуемый предел текучести, uk: Потрібна межа текучості}
    round: up

steps:
  peak_bending_stress:
    text:
      en: Under the peak load the bending stress is
      ru: Напряжение изгиба при пиковой нагрузке
      uk: Напруження згину за пікового навантаження
    formula: peak_load_factor * bending_stress
    source: derived
  peak_axial_stress:
    text:
      en: The axial stress, in tension or compression alike, is
      ru: Напряжение от осевой силы, при растяжении или сжатии
      uk: Напруження від осьової сили, за розтягу або стиску
    formula: peak_load_factor * abs(mean_normal_stress)
    source: derived
  peak_torsional_stress:
    - text:
        en: The torsional stress at the top of its cycle is
        ru: Наибольшее за цикл напряжение кручения при пиковой нагрузке
        uk: Найбільше за цикл напруження кручення за пікового навантаження
      formula: peak_load_factor * (torsion_amplitude + torsion_mean)
      source: derived
    - text:
        en: No torque is given, so the torsional stress is taken as
        ru: Крутящий момент не задан, поэтому напряжение кручения принято равным нулю
        uk: Крутний момент не задано, тому напруження кручення прийнято рівним нулю
      formula: 0 [MPa]
      rough: true
      source: derived
      notes:
        - warning: true
          text:
            en: No torque is given, so yielding is checked without torsion. Give the torque, or 0 for an axle.
            ru: Крутящий момент не задан, поэтому текучесть проверена без кручения. Задайте крутящий момент; для оси — 0.
            uk: Крутний момент не задано, тому текучість перевірено без кручення. Задайте крутний момент; для осі — 0.
  equivalent_peak_stress:
    text:
      en: By the distortion energy, these stresses are equivalent to a tension of
      ru: Эквивалентное напряжение по энергетической теории прочности
      uk: Еквівалентне напруження за енергетичною теорією міцності
    formula: sqrt((peak_bending_stress + peak_axial_stress)^2 + 3 * peak_torsional_stress^2)
    source: derived
  safety_against_yield:
    text:
      en: The safety factor against yielding is
      ru: Коэффициент запаса по текучести
      uk: Коефіцієнт запасу за текучістю
    formula: yield_strength_at_size / equivalent_peak_stress
    source: derived
    if_unbounded:
      en: Nothing loads the section, so it cannot yield.
      ru: Сечение не нагружено, поэтому текучесть невозможна.
      uk: Переріз не навантажено, тому текучість неможлива.
  required_diameter_yielding:
    text:
      en: The least diameter that keeps the required margin against yielding is
      ru: Наименьший диаметр, сохраняющий требуемый запас по текучести
      uk: Найменший діаметр, що зберігає потрібний запас за текучістю
    formula: shaft_diameter * cbrt(yield_safety_factor / safety_against_yield)
    source: derived
    holding:
      en: the loads and the yield strength $σ_{Sd}$; all stresses go as 1/$d^3$
      ru: нагрузки и предел текучести $σ_{Sd}$; все напряжения меняются как 1/$d^3$
      uk: навантаження й межа текучості $σ_{Sd}$; усі напруження змінюються як 1/$d^3$
  required_yield_strength:
    text:
      en: At the present diameter the specimen needs a yield strength of at least
      ru: Наименьший предел текучести образца при принятом диаметре
      uk: Найменша межа текучості зразка за прийнятого діаметра
    formula: yield_strength * yield_safety_factor / safety_against_yield
    source: derived

checks:
  yielding:
    label: {en: Yielding of the shaft, ru: Статическая прочность вала, uk: Статична міцність вала}
    require: safety_against_yield >= yield_safety_factor
    source: derived
    covers: [yielding]
    remedies:
      - en: a shaft diameter of at least {required_diameter_yielding}, if the yield strength stays the same and every stress falls as the cube of the diameter
        ru: диаметр вала не менее {required_diameter_yielding}, если предел текучести не изменится, а все напряжения снизятся как куб диаметра
        uk: діаметр вала не менше ніж {required_diameter_yielding}, якщо межа текучості не зміниться, а всі напруження знизяться як куб діаметра
      - en: a material of the same kind with a yield strength of at least {required_yield_strength}
        ru: материал той же группы с пределом текучести не менее {required_yield_strength}
        uk: матеріал тієї самої групи з межею текучості не менше ніж {required_yield_strength}

examples:
  - name: The shaft of the method `shaft`
    given: {bending_moment: 420 N*m, torque: 300 N*m, shaft_diameter: 36 mm, yield_strength: 355 MPa}
    expect: {safety_against_yield: 3.29253}
    checks: {yielding: true}
  - name: A steady torque that does not fatigue the shaft, but makes it yield
    given: {bending_moment: 300 N*m, torque: 14000 N*m, torque_ratio: 1, shaft_diameter: 50 mm, yield_strength: 900 MPa}
    expect: {peak_torsional_stress: 570.4 MPa, safety_against_yield: 0.9107}
    checks: {yielding: false}
  - name: No load
    given: {bending_moment: 0 N*m, torque: 0 N*m, shaft_diameter: 36 mm, yield_strength: 355 MPa}
    expect: {safety_against_yield: unbounded}
    checks: {yielding: true}
