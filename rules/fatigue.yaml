format: 2

method:
  id: fatigue
  order: 20
  title: {en: Fatigue of the shaft, ru: Механическая усталость вала, uk: Механічна втома вала}
  purpose:
    en: The traditional check of a shaft in reversed bending, taken alone and without friction.
    ru: Традиционная проверка вала при симметричном изгибе как отдельной детали, без учёта трения.
    uk: Традиційна перевірка вала за симетричного згину як окремої деталі, без урахування тертя.
  assumptions:
    - en: The shaft is solid and round, and the bending cycle is fully reversed.
      ru: Вал сплошной круглый, цикл изгиба симметричный.
      uk: Вал суцільний круглий, цикл згину симетричний.
    - en: Torsion, notches and size count only as far as the endurance limit $σ_{-1}$ already allows for them.
      ru: Кручение, концентрация напряжений и масштабный фактор учтены лишь в той мере, в какой они входят в предел выносливости $σ_{-1}$.
      uk: Кручення, концентрацію напружень і масштабний фактор ураховано лише тією мірою, якою вони входять до межі витривалості $σ_{-1}$.
  sketch: bent-shaft
  results:
    - bending_stress
    - allowable_stress_fatigue
    - required_section_modulus_fatigue
    - required_diameter_fatigue
    - required_endurance_limit_fatigue
    - allowable_moment
  sizes: [required_diameter_fatigue]
  compare:
    diameter: required_diameter_fatigue
    stress: allowable_stress_fatigue
  headline: [allowable_moment]
  allows_for:
    en: bending alone; no notch, size or torsion
    ru: только изгиб; без концентратора, размера и кручения
    uk: лише згин; без концентратора, розміру та кручення
  also_checks: [yielding]
  not_assessed: [yielding, notch-fatigue, stiffness, critical-speed, corrosion]

quantities:
  allowable_stress_fatigue:
    symbol: "[σ]"
    unit: MPa
    label: {en: Allowable stress by fatigue, ru: Допускаемое напряжение по усталости, uk: Допустиме напруження за втомою}
    above: 0
    round: down
  required_section_modulus_fatigue:
    symbol: W_F
    unit: mm^3
    label: {en: Required section modulus, ru: Требуемый момент сопротивления, uk: Потрібний момент опору}
    round: up
  required_diameter_fatigue:
    symbol: d_F
    unit: mm
    label: {en: Required diameter by fatigue, ru: Требуемый диаметр по усталости, uk: Потрібний діаметр за втомою}
    round: up
  required_endurance_limit_fatigue:
    symbol: "[σ_{-1}]"
    unit: MPa
    label: {en: Required endurance limit, ru: Требуемый предел выносливости, uk: Потрібна межа витривалості}
    round: up
  allowable_moment:
    symbol: "[M]"
    unit: N*m
    label: {en: Allowable bending moment, ru: Допускаемый изгибающий момент, uk: Допустимий згинальний момент}
    round: down

steps:
  allowable_stress_fatigue:
    text:
      en: The allowable stress is the endurance limit over the safety factor
      ru: Допускаемое напряжение равно пределу выносливости, делённому на коэффициент запаса
      uk: Допустиме напруження дорівнює межі витривалості, поділеній на коефіцієнт запасу
    formula: endurance_limit / safety_factor
    source: {ref: tyurin-malyk, formula: "1"}
  required_section_modulus_fatigue:
    text:
      en: To carry the moment, the section needs a modulus of at least
      ru: Наименьший момент сопротивления, при котором сечение выдерживает нагрузку
      uk: Найменший момент опору, за якого переріз витримує навантаження
    formula: bending_moment / allowable_stress_fatigue
    source: {ref: tyurin-malyk, formula: 1б}
  required_diameter_fatigue:
    text:
      en: The least diameter that gives this modulus is
      ru: Наименьший диаметр, обеспечивающий этот момент сопротивления
      uk: Найменший діаметр, що забезпечує цей момент опору
    formula: cbrt(32 * bending_moment / (pi * allowable_stress_fatigue))
    source:
      - {ref: tyurin-malyk, formula: 1б}
      - {ref: pleshkunov-dzhus, formula: "3"}
    holding:
      en: the bending moment $M$
      ru: изгибающий момент $M$
      uk: згинальний момент $M$
  required_endurance_limit_fatigue:
    text:
      en: At the present diameter the material needs an endurance limit of at least
      ru: Наименьший предел выносливости материала при принятом диаметре
      uk: Найменша межа витривалості матеріалу за прийнятого діаметра
    formula: bending_stress * safety_factor
    source: {ref: tyurin-malyk, formula: 1в, erratum: material-choice}
  allowable_moment:
    text:
      en: The largest moment that the present section may carry is
      ru: Наибольший момент, допускаемый для принятого сечения
      uk: Найбільший момент, допустимий для прийнятого перерізу
    formula: section_modulus * allowable_stress_fatigue
    source: {ref: chibukhchyan, formula: "3"}

checks:
  fatigue:
    label: {en: Fatigue strength of the shaft, ru: Усталостная прочность вала, uk: Втомна міцність вала}
    require: bending_stress <= allowable_stress_fatigue
    source: {ref: tyurin-malyk, formula: 1а}
    covers: [fatigue]
    remedies:
      - en: a shaft diameter of at least {required_diameter_fatigue}
        ru: диаметр вала не менее {required_diameter_fatigue}
        uk: діаметр вала не менше ніж {required_diameter_fatigue}
      - en: a material with an endurance limit of at least {required_endurance_limit_fatigue}
        ru: материал с пределом выносливости не менее {required_endurance_limit_fatigue}
        uk: матеріал із межею витривалості не менше ніж {required_endurance_limit_fatigue}
      - en: a bending moment of at most {allowable_moment}
        ru: изгибающий момент не более {allowable_moment}
        uk: згинальний момент не більше ніж {allowable_moment}

notes:
  - when: safety_factor < 1.4
    text:
      en: "The chosen $n$ = {safety_factor} is below the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
      ru: "Принятый $n$ = {safety_factor} ниже обычных значений для усталости: 1,4–1,6 при средних и 1,5–1,8 при повышенных требованиях к надёжности."
      uk: "Прийнятий $n$ = {safety_factor} нижчий за звичайні значення для втоми: 1,4–1,6 за середніх і 1,5–1,8 за підвищених вимог до надійності."
    source: {ref: pleshkunov-dzhus, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
  - when: safety_factor >= 1.4 and safety_factor <= 1.8
    text:
      en: "The chosen $n$ = {safety_factor} is among the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
      ru: "Принятый $n$ = {safety_factor} лежит в пределах обычных значений для усталости: 1,4–1,6 при средних и 1,5–1,8 при повышенных требованиях к надёжности."
      uk: "Прийнятий $n$ = {safety_factor} лежить у межах звичайних значень для втоми: 1,4–1,6 за середніх і 1,5–1,8 за підвищених вимог до надійності."
    source: {ref: pleshkunov-dzhus, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
  - when: safety_factor > 1.8
    text:
      en: "The chosen $n$ = {safety_factor} is above the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
      ru: "Принятый $n$ = {safety_factor} выше обычных значений для усталости: 1,4–1,6 при средних и 1,5–1,8 при повышенных требованиях к надёжности."
      uk: "Прийнятий $n$ = {safety_factor} вищий за звичайні значення для втоми: 1,4–1,6 за середніх і 1,5–1,8 за підвищених вимог до надійності."
    source: {ref: pleshkunov-dzhus, where: {en: table 1, ru: табл. 1, uk: табл. 1}}

sketches:
  bent-shaft:
    caption:
      en: A shaft in bending, and the stress over its section
      ru: Вал при изгибе и эпюра напряжений в его сечении
      uk: Вал при згині та епюра напружень у його перерізі
    size: [120, 30]
    shapes:
      - {kind: box, at: [16, 6, 80, 22]}
      - {kind: polygon, at: [48, 22, 56, 22, 40, 6, 48, 6], fill: grey}
      - {kind: axis, at: [13, 14, 83, 14]}
      - {kind: symbol, at: [52, 25], quantity: bending_stress}
      - {kind: arc, at: [19, 14, 12, 125, 235]}
      - {kind: arc, at: [77, 14, 12, 55, -55]}
      - {kind: symbol, at: [5, 22], quantity: bending_moment}
      - {kind: symbol, at: [91, 22], quantity: bending_moment}
      - {kind: circle, at: [104, 14, 8], fill: hatch}
      - {kind: axis, at: [94, 14, 114, 14]}
      - {kind: axis, at: [104, 4, 104, 24]}
      - {kind: line, at: [104, 22, 117, 22]}
      - {kind: line, at: [104, 6, 117, 6]}
      - {kind: dimension, at: [115.5, 6, 115.5, 22]}
      - {kind: symbol, at: [118, 14], quantity: shaft_diameter}

# A comparison stands with its baseline. Other methods add their rows under `compare`.
comparisons:
  diameter:
    title: {en: Required shaft diameter, ru: Требуемый диаметр вала, uk: Потрібний діаметр вала}
    governs: largest
    baseline: required_diameter_fatigue
    coupled: shaft_diameter
    columns:
      - label: {en: Mass ratio, ru: Отношение масс, uk: Відношення мас}
        formula: ratio^2
  stress:
    title: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    governs: smallest
    baseline: allowable_stress_fatigue

examples:
  - given: {bending_moment: 420 N*m, shaft_diameter: 36 mm, endurance_limit: 250 MPa, safety_factor: 1.5}
    expect:
      allowable_stress_fatigue: 166.667 MPa
      required_section_modulus_fatigue: 2520.00 mm^3
      required_diameter_fatigue: 29.4985 mm
      required_endurance_limit_fatigue: 137.541 MPa
      allowable_moment: 763.407 N*m
    checks: {fatigue: true}
