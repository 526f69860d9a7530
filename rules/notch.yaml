# The shape of a notch, and what follows from it alone. GOST 25.504 and DIN 743 share all of this.
format: 2

quantities:
  notch:
    symbol: c_n
    label: {en: Kind of notch, ru: Вид концентратора, uk: Вид концентратора}
    help:
      en: What weakens the section. The notch and size factors then follow from the dimensions and the steel.
      ru: Что ослабляет сечение. Коэффициенты концентрации и масштабные факторы тогда вычисляются по размерам и свойствам стали.
      uk: Що послаблює переріз. Коефіцієнти концентрації та масштабні фактори тоді обчислюються за розмірами й властивостями сталі.
    group: geometry
    choices:
      smooth: {en: smooth, ru: гладкий участок, uk: гладка ділянка}
      shoulder: {en: shoulder, ru: галтель, uk: галтель}
      groove: {en: groove, ru: проточка, uk: проточка}
      keyway: {en: keyway, ru: шпоночный паз, uk: шпонковий паз}
      press-fit: {en: press fit, ru: посадка с натягом, uk: посадка з натягом}
  notch_radius:
    symbol: r_n
    unit: mm
    label: {en: Notch radius, ru: Радиус концентратора, uk: Радіус концентратора}
    help:
      en: Of the fillet at a shoulder, or at the root of a groove.
      ru: Радиус галтели или радиус у дна проточки.
      uk: Радіус галтелі або радіус біля дна проточки.
    group: geometry
    above: 0
    usual: [0.05, 100]
    needed_when: notch == "shoulder" or notch == "groove"
  roughness:
    symbol: Rz
    unit: µm
    label: {en: Surface roughness, ru: Шероховатость поверхности, uk: Шорсткість поверхні}
    help:
      en: Rz, not Ra. Not needed at a keyway or a press fit.
      ru: Rz, а не Ra. Для шпоночного паза и посадки с натягом не нужна.
      uk: Rz, а не Ra. Для шпонкового паза й посадки з натягом не потрібна.
    group: geometry
    above: 0
    at_most: 1000
    usual: [0.1, 200]
    needed_when: notch != "keyway" and notch != "press-fit"
  hardening_factor:
    symbol: K_v
    label: {en: Surface hardening factor, ru: Коэффициент поверхностного упрочнения, uk: Коефіцієнт поверхневого зміцнення}
    help:
      en: The endurance limit with the surface treatment over that without. Above 1 only where tests of the process bear it out.
      ru: Отношение пределов выносливости с упрочнением и без него. Больше 1 — только если технология подтверждена испытаниями.
      uk: Відношення меж витривалості зі зміцненням і без нього. Більше 1 — лише якщо технологію підтверджено випробуваннями.
    group: material
    above: 0
    usual: [1, 3]
    default: 1
  notch_depth:
    symbol: t_n
    unit: mm
    label: {en: Notch depth, ru: Глубина концентратора, uk: Глибина концентратора}
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
  form_factor_bending:
    symbol: α_σ
    label:
      en: Form factor in bending
      ru: Теоретический коэффициент концентрации при изгибе
      uk: Теоретичний коефіцієнт концентрації при згині
    help:
      en: Only if read from a chart; otherwise it is calculated.
      ru: Только если взят по графику; иначе вычисляется.
      uk: Лише якщо взято з графіка; інакше обчислюється.
    group: geometry
    at_least: 1
    usual: [1, 6]
    needed_when: notch == "shoulder" or notch == "groove"
  form_factor_torsion:
    symbol: α_τ
    label:
      en: Form factor in torsion
      ru: Теоретический коэффициент концентрации при кручении
      uk: Теоретичний коефіцієнт концентрації при крученні
    help:
      en: Only if read from a chart; otherwise it is calculated.
      ru: Только если взят по графику; иначе вычисляется.
      uk: Лише якщо взято з графіка; інакше обчислюється.
    group: geometry
    at_least: 1
    usual: [1, 6]
    needed_when: notch == "shoulder" or notch == "groove"
  gradient_correction:
    symbol: φ
    label: {en: Correction for a shallow notch, ru: Поправка на малую глубину концентратора, uk: Поправка на малу глибину концентратора}
    at_least: 0
    needed_when: notch == "shoulder" or notch == "groove"
  stress_gradient_bending:
    symbol: G_σ
    unit: 1/mm
    label:
      en: Relative stress gradient of the notch in bending
      ru: Относительный градиент напряжений от концентратора при изгибе
      uk: Відносний градієнт напружень від концентратора при згині
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
  stress_gradient_torsion:
    symbol: G_τ
    unit: 1/mm
    label:
      en: Relative stress gradient of the notch in torsion
      ru: Относительный градиент напряжений от концентратора при кручении
      uk: Відносний градієнт напружень від концентратора при крученні
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"

steps:
  notch_depth:
    text: {en: The depth of the notch is, ru: Глубина концентратора, uk: Глибина концентратора}
    formula: (outer_diameter - shaft_diameter) / 2
    source: derived
    refusals:
      - when: outer_diameter <= shaft_diameter
        cells: [outer_diameter, shaft_diameter]
        text:
          en: At a shoulder or a groove the diameter beside the notch, {outer_diameter}, must exceed the shaft diameter at its root, {shaft_diameter}. Correct the diameters, or choose the notch “smooth”.
          ru: У галтели или проточки диаметр рядом с концентратором ({outer_diameter}) должен быть больше диаметра вала в сечении ({shaft_diameter}). Исправьте диаметры или выберите «гладкий участок».
          uk: Біля галтелі або проточки діаметр поруч із концентратором ({outer_diameter}) має бути більшим за діаметр вала в перерізі ({shaft_diameter}). Виправте діаметри або виберіть «гладка ділянка».
    notes:
      - when: notch_radius < 0.03 * notch_depth
        warning: true
        cells: [notch_radius]
        text:
          en: "The notch is sharper than the formulas for $α$ allow: its radius, {notch_radius}, is below 0.03 of its depth, {notch_depth}."
          ru: "Концентратор острее, чем допускают формулы для $α$: его радиус ({notch_radius}) меньше 0,03 глубины ({notch_depth})."
          uk: "Концентратор гостріший, ніж допускають формули для $α$: його радіус ({notch_radius}) менший за 0,03 глибини ({notch_depth})."
      - when: shaft_diameter / outer_diameter > 0.98
        warning: true
        cells: [outer_diameter]
        text:
          en: "The notch is shallower than the formulas for $α$ allow: $d$ = {shaft_diameter} is above 0.98 of $D$ = {outer_diameter}."
          ru: "Концентратор мельче, чем допускают формулы для $α$: $d$ = {shaft_diameter} больше 0,98 от $D$ = {outer_diameter}."
          uk: "Концентратор мілкіший, ніж допускають формули для $α$: $d$ = {shaft_diameter} більший за 0,98 від $D$ = {outer_diameter}."
  form_factor_bending:
    text:
      en: The form factor of the shoulder in bending is
      ru: Теоретический коэффициент концентрации для галтели при изгибе
      uk: Теоретичний коефіцієнт концентрації для галтелі при згині
    formula: >-
      1 + 1 / sqrt(0.62 * notch_radius / notch_depth
      + 11.6 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2
      + 0.2 * (notch_radius / notch_depth)^3 * (shaft_diameter / outer_diameter))
    source:
      - {ref: gost-25-504, formula: "25"}
      - {ref: gost-25-504, where: {en: table 3, ru: табл. 3, uk: табл. 3}}
    special:
      - when: notch == "groove"
        formula: >-
          1 + 1 / sqrt(0.2 * notch_radius / notch_depth
          + 5.5 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2)
        text:
          en: The form factor of the groove in bending is
          ru: Теоретический коэффициент концентрации для проточки при изгибе
          uk: Теоретичний коефіцієнт концентрації для проточки при згині
    notes:
      - when: form_factor_bending > 6
        warning: true
        cells: [notch_radius]
        text:
          en: The form factor $α_σ$ = {form_factor_bending} is above 6, the largest for which its formula holds.
          ru: Коэффициент $α_σ$ = {form_factor_bending} больше 6 — наибольшего значения, при котором справедлива его формула.
          uk: Коефіцієнт $α_σ$ = {form_factor_bending} більший за 6 — найбільше значення, за якого чинна його формула.
  form_factor_torsion:
    text:
      en: The form factor of the shoulder in torsion is
      ru: Теоретический коэффициент концентрации для галтели при кручении
      uk: Теоретичний коефіцієнт концентрації для галтелі при крученні
    formula: >-
      1 + 1 / sqrt(3.4 * notch_radius / notch_depth
      + 38 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2
      + (notch_radius / notch_depth)^2 * (shaft_diameter / outer_diameter))
    source:
      - {ref: gost-25-504, formula: "25"}
      - {ref: gost-25-504, where: {en: table 3, ru: табл. 3, uk: табл. 3}}
    special:
      - when: notch == "groove"
        formula: >-
          1 + 1 / sqrt(0.7 * notch_radius / notch_depth
          + 20.6 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2)
        text:
          en: The form factor of the groove in torsion is
          ru: Теоретический коэффициент концентрации для проточки при кручении
          uk: Теоретичний коефіцієнт концентрації для проточки при крученні
  gradient_correction:
    text:
      en: A shallow notch steepens the fall of the stress by the share
      ru: Поправка к градиенту напряжений для неглубокого концентратора
      uk: Поправка до градієнта напружень для неглибокого концентратора
    formula: 1 / (4 * sqrt(notch_depth / notch_radius) + 2)
    source: {ref: gost-25-504, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
    special:
      - when: shaft_diameter / outer_diameter <= 0.67
        formula: 0
        text:
          en: A deep notch needs no correction of the stress gradient
          ru: Для глубокого концентратора поправка к градиенту напряжений не нужна
          uk: Для глибокого концентратора поправка до градієнта напружень не потрібна
  stress_gradient_bending:
    text:
      en: At the shoulder the relative gradient of the bending stress is
      ru: Относительный градиент напряжений изгиба у галтели
      uk: Відносний градієнт напружень згину біля галтелі
    formula: 2.3 * (1 + gradient_correction) / notch_radius
    source: {ref: gost-25-504, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
    special:
      - when: notch == "groove"
        formula: 2 * (1 + gradient_correction) / notch_radius
        text:
          en: In the groove the relative gradient of the bending stress is
          ru: Относительный градиент напряжений изгиба в проточке
          uk: Відносний градієнт напружень згину в проточці
  stress_gradient_torsion:
    text:
      en: At the shoulder the relative gradient of the torsional stress is
      ru: Относительный градиент напряжений кручения у галтели
      uk: Відносний градієнт напружень кручення біля галтелі
    formula: 1.15 / notch_radius
    source: {ref: gost-25-504, where: {en: table 1, ru: табл. 1, uk: табл. 1}}
    special:
      - when: notch == "groove"
        formula: 1 / notch_radius
        text:
          en: In the groove the relative gradient of the torsional stress is
          ru: Относительный градиент напряжений кручения в проточке
          uk: Відносний градієнт напружень кручення в проточці

examples:
  - given: {notch: shoulder, shaft_diameter: 35 mm, outer_diameter: 42 mm, notch_radius: 1.5 mm}
    expect: {form_factor_bending: 2.07530, form_factor_torsion: 1.53225}
  - name: Example 1 of GOST 25.504, whose chart gives 1.62
    given: {notch: shoulder, shaft_diameter: 100 mm, outer_diameter: 120 mm, notch_radius: 10 mm}
    expect: {form_factor_bending: 1.638, gradient_correction: 0.1667}
