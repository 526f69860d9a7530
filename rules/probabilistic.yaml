format: 2

method:
  id: probabilistic
  order: 100
  title: {en: Reliability by strength, ru: Надёжность по критерию прочности, uk: Надійність за критерієм міцності}
  purpose:
    en: Finds the probability that a shaft’s strength exceeds its stress, and the safety factor and diameter that a required reliability needs.
    ru: Определение вероятности того, что прочность вала превышает действующее напряжение, а также коэффициента запаса и диаметра, нужных для заданной надёжности.
    uk: Визначення ймовірності того, що міцність вала перевищує наявне напруження, а також коефіцієнта запасу й діаметра, потрібних для заданої надійності.
  assumptions:
    - en: Strength and stress are independent and follow the normal law. A very small probability of failure rests on the tails of that law, which tests seldom confirm.
      ru: Прочность и напряжение независимы и распределены нормально. Очень малая вероятность отказа определяется «хвостами» этого закона, которые редко подтверждены испытаниями.
      uk: Міцність і напруження незалежні й розподілені нормально. Дуже мала ймовірність відмови визначається «хвостами» цього закону, які рідко підтверджено випробуваннями.
    - en: All stresses vary inversely as the cube of the diameter, and the mass as its square.
      ru: Все напряжения обратно пропорциональны кубу диаметра, а масса пропорциональна его квадрату.
      uk: Усі напруження обернено пропорційні кубу діаметра, а маса пропорційна його квадрату.
  sketch: notched-shaft
  results:
    - reliability_index
    - reliability
    - failure_probability
    - required_safety_factor
    - safety_factor_ratio
    - diameter_ratio
    - mass_saving
    - required_diameter_probabilistic
  optional: [required_diameter_first_size]
  asks: [median_safety_factor]
  sizes: [required_diameter_probabilistic]
  compare:
    diameter: required_diameter_probabilistic
  errata: [safety-factor-range, nomogram-example]
  headline: [reliability, required_safety_factor]
  allows_for:
    en: scatter; notch, size and torsion through $s$
    ru: рассеяние; концентратор, размер и кручение — через $s$
    uk: розсіювання; концентратор, розмір і кручення — через $s$
  not_assessed: [yielding, stiffness, critical-speed, corrosion]

errata:
  diameter-root:
    ref: chibukhchyan
    text:
      en: Step 3 prints the diameter $d_p$ as a square root. It is a cube root, as the paper’s own table needs.
      ru: В пункте 3 диаметр $d_p$ записан через квадратный корень. Корень кубический, чего требует и таблица самой статьи.
      uk: У пункті 3 діаметр $d_p$ записано через квадратний корінь. Корінь кубічний, чого потребує й таблиця самої статті.
  safety-factor-range:
    ref: chibukhchyan
    text:
      en: The text gives $s_p$ = 1.40…2.98 at a reliability of 0.99. The upper value is 1.98, as the paper’s table has it.
      ru: В тексте для вероятности 0,99 указано $s_p$ = 1,40…2,98. Верхнее значение равно 1,98, как и в таблице статьи.
      uk: У тексті для ймовірності 0,99 зазначено $s_p$ = 1,40…2,98. Верхнє значення дорівнює 1,98, як і в таблиці статті.
  nomogram-example:
    ref: chibukhchyan
    text:
      en: The nomogram’s example gives $δ_s$ = 1.114, $δ_d$ = 0.907 and $δ_m$ = 18.6 % for $s_p$ = 1.673, which no one $s$ yields. With $s$ = 1.88 they are 1.124, 0.962 and 7.5 %; with $s$ = 2.25 they are 1.345, 0.906 and 17.9 %.
      ru: В примере к номограмме при $s_p$ = 1,673 приведены $δ_s$ = 1,114, $δ_d$ = 0,907 и $δ_m$ = 18,6 %, что не получается ни при каком одном $s$. При $s$ = 1,88 они равны 1,124; 0,962 и 7,5 %, при $s$ = 2,25 — 1,345; 0,906 и 17,9 %.
      uk: У прикладі до номограми за $s_p$ = 1,673 наведено $δ_s$ = 1,114, $δ_d$ = 0,907 і $δ_m$ = 18,6 %, що не виходить за жодного одного $s$. За $s$ = 1,88 вони дорівнюють 1,124; 0,962 і 7,5 %, за $s$ = 2,25 — 1,345; 0,906 і 17,9 %.

quantities:
  strength_variation:
    symbol: v_{σR}
    label:
      en: Variation of the endurance limit
      ru: Коэффициент вариации предела выносливости
      uk: Коефіцієнт варіації межі витривалості
    help:
      en: Standard deviation over mean, usually 0.10 to 0.15. Or give the three partial variations.
      ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,10 до 0,15. Либо задайте три составляющие.
      uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,10 до 0,15. Або задайте три складові.
    group: variation
    at_least: 0
    usual: [0, 0.3]
    input: true
  within_melt_variation:
    symbol: v_1
    label:
      en: Variation within a melt
      ru: Коэффициент вариации в пределах плавки
      uk: Коефіцієнт варіації в межах плавки
    help:
      en: Of the endurance limit, usually 0.04 to 0.10.
      ru: Для предела выносливости, обычно от 0,04 до 0,10.
      uk: Для межі витривалості, зазвичай від 0,04 до 0,10.
    group: variation
    at_least: 0
    usual: [0, 0.3]
  between_melts_variation:
    symbol: v_2
    label:
      en: Variation between melts
      ru: Коэффициент межплавочной вариации
      uk: Коефіцієнт міжплавкової варіації
    help:
      en: Of the endurance limit, about 0.08.
      ru: Для предела выносливости, около 0,08.
      uk: Для межі витривалості, близько 0,08.
    group: variation
    at_least: 0
    usual: [0, 0.3]
  notch_variation:
    symbol: v_3
    label:
      en: Variation from the notch
      ru: Коэффициент вариации от концентрации напряжений
      uk: Коефіцієнт варіації від концентрації напружень
    help:
      en: The scatter of the endurance limit that comes from the stress concentration.
      ru: Рассеяние предела выносливости, вызванное концентрацией напряжений.
      uk: Розсіювання межі витривалості, спричинене концентрацією напружень.
    group: variation
    at_least: 0
    usual: [0, 0.3]
  stress_variation:
    symbol: v_{σa}
    label: {en: Variation of the stress, ru: Коэффициент вариации напряжения, uk: Коефіцієнт варіації напруження}
    help:
      en: Standard deviation over mean, usually 0.1 to 0.3.
      ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,1 до 0,3.
      uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,1 до 0,3.
    group: variation
    at_least: 0
    usual: [0, 0.6]
  reliability_index:
    symbol: β
    label: {en: Reliability index, ru: Индекс надёжности, uk: Індекс надійності}
  reliability:
    symbol: Q_s
    complement: failure_probability
    label:
      en: Reliability by strength
      ru: Вероятность безотказной работы по прочности
      uk: Ймовірність безвідмовної роботи за міцністю
    at_least: 0
    at_most: 1
  failure_probability:
    symbol: P_s
    label:
      en: Probability of failure by strength
      ru: Вероятность отказа по прочности
      uk: Ймовірність відмови за міцністю
    at_least: 0
    at_most: 1
  required_safety_factor:
    symbol: s_p
    label:
      en: Safety factor for the required reliability
      ru: Коэффициент запаса для требуемой надёжности
      uk: Коефіцієнт запасу для потрібної надійності
    at_least: 0
    round: up
  safety_factor_ratio:
    symbol: δ_s
    label: {en: Ratio of safety factors, ru: Отношение коэффициентов запаса, uk: Відношення коефіцієнтів запасу}
  diameter_ratio:
    symbol: δ_d
    label: {en: Relative diameter, ru: Относительный диаметр, uk: Відносний діаметр}
  mass_saving:
    symbol: δ_m
    shown_in: "%"
    label: {en: Saving of mass, ru: Снижение массы, uk: Зниження маси}
  required_diameter_probabilistic:
    symbol: d_γ
    unit: mm
    label:
      en: Required diameter by reliability
      ru: Требуемый диаметр по надёжности
      uk: Потрібний діаметр за надійністю
    round: up

steps:
  strength_variation:
    text:
      en: The three partial variations add up to the variation of the endurance limit
      ru: Коэффициент вариации предела выносливости по трём его составляющим
      uk: Коефіцієнт варіації межі витривалості за трьома його складовими
    formula: sqrt(within_melt_variation^2 + between_melts_variation^2 + notch_variation^2)
    source: chibukhchyan
  reliability_index:
    text:
      en: The margin of strength in its own standard deviations, which the source writes as $-z_p$, is
      ru: Запас прочности в долях его среднего квадратического отклонения (в источнике $-z_p$)
      uk: Запас міцності в частках його середнього квадратичного відхилення (у джерелі $-z_p$)
    formula: (median_safety_factor - 1) / sqrt((median_safety_factor * strength_variation)^2 + stress_variation^2)
    special:
      # The formula tends to 1/v, which counts the normal law’s negative strengths as failures.
      - when: 1 / median_safety_factor == 0
        formula: median_safety_factor
        text:
          en: An unloaded shaft cannot fail, so the index is unbounded like the safety factor
          ru: Ненагруженный вал не может отказать, поэтому индекс не ограничен, как и коэффициент запаса
          uk: Ненавантажений вал не може відмовити, тому індекс не обмежений, як і коефіцієнт запасу
        source: derived
      - when: strength_variation == 0 and stress_variation == 0 and median_safety_factor == 1
        formula: 1 / stress_variation
        text:
          en: Without scatter, a stress equal to the strength never exceeds it
          ru: При отсутствии рассеяния напряжение, равное пределу прочности, никогда его не превышает
          uk: За відсутності розсіювання напруження, що дорівнює межі міцності, ніколи її не перевищує
        source: derived
    if_unbounded:
      en: With no load or no scatter, the outcome is certain.
      ru: При отсутствии нагрузки или рассеяния исход предопределён.
      uk: За відсутності навантаження або розсіювання результат визначено наперед.
    source:
      - {ref: chibukhchyan, formula: "2"}
      - {ref: chibukhchyan, formula: "4"}
  reliability:
    text:
      en: By the normal law, the probability of survival is
      ru: Вероятность безотказной работы по нормальному закону
      uk: Ймовірність безвідмовної роботи за нормальним законом
    formula: Phi(reliability_index)
    source: {ref: chibukhchyan, formula: "4"}
  failure_probability:
    text:
      en: The probability of failure is
      ru: Вероятность отказа
      uk: Ймовірність відмови
    formula: Phi(-reliability_index)
    source: {ref: chibukhchyan, formula: "4"}
  required_safety_factor:
    text:
      en: The safety factor at which the reliability index equals this quantile is
      ru: Коэффициент запаса, при котором индекс надёжности равен этому квантилю
      uk: Коефіцієнт запасу, за якого індекс надійності дорівнює цьому квантилю
    formula: >-
      (1 + reliability_quantile * sqrt(strength_variation^2 + stress_variation^2
      - (reliability_quantile * strength_variation * stress_variation)^2))
      / (1 - (reliability_quantile * strength_variation)^2)
    special:
      - when: reliability_quantile * stress_variation <= -1
        formula: 0
        text:
          en: So low a reliability is reached with any safety factor
          ru: Столь низкая надёжность достигается при любом коэффициенте запаса
          uk: Така низька надійність досягається за будь-якого коефіцієнта запасу
        source: derived
      # The same root, in a form that has no 0/0 at z·v = −1.
      - when: reliability_quantile < 0
        formula: >-
          (1 - (reliability_quantile * stress_variation)^2)
          / (1 - reliability_quantile * sqrt(strength_variation^2 + stress_variation^2
          - (reliability_quantile * strength_variation * stress_variation)^2))
        text:
          en: For a reliability below 0.5, the safety factor at which the index equals the quantile is
          ru: Коэффициент запаса, при котором индекс равен квантилю, для надёжности ниже 0,5
          uk: Коефіцієнт запасу, за якого індекс дорівнює квантилю, для надійності нижче за 0,5
    exists_if: reliability_quantile * strength_variation < 1
    if_none:
      en: The strength scatters so widely that no safety factor gives a loaded shaft the required reliability.
      ru: Рассеяние прочности столь велико, что никакой коэффициент запаса не даёт нагруженному валу требуемой надёжности.
      uk: Розсіювання міцності таке велике, що жоден коефіцієнт запасу не дає навантаженому валу потрібної надійності.
    source: {ref: chibukhchyan, formula: "4", derived: true}
  safety_factor_ratio:
    text:
      en: The present safety factor over the required one is
      ru: Отношение фактического коэффициента запаса к требуемому
      uk: Відношення фактичного коефіцієнта запасу до потрібного
    formula: median_safety_factor / required_safety_factor
    if_unbounded:
      en: There is no load, or no safety factor is required.
      ru: Нагрузка отсутствует или запас не требуется.
      uk: Навантаження відсутнє або запас не потрібен.
    source: {ref: chibukhchyan, formula: "7"}
  diameter_ratio:
    text:
      en: The required diameter over the present one is
      ru: Отношение требуемого диаметра к принятому
      uk: Відношення потрібного діаметра до прийнятого
    formula: cbrt(required_safety_factor / median_safety_factor)
    source: {ref: chibukhchyan, formula: "7", erratum: diameter-root}
  mass_saving:
    text:
      en: The share of the shaft’s mass that this saves, negative where mass must be added, is
      ru: Относительное снижение массы вала (отрицательное, если массу нужно увеличить)
      uk: Відносне зниження маси вала (від’ємне, якщо масу треба збільшити)
    formula: 1 - diameter_ratio^2
    source: {ref: chibukhchyan, formula: "7"}
  required_diameter_probabilistic:
    text:
      en: The least diameter for the required reliability is
      ru: Наименьший диаметр, обеспечивающий требуемую надёжность
      uk: Найменший діаметр, що забезпечує потрібну надійність
    formula: shaft_diameter * diameter_ratio
    source: chibukhchyan
    holding:
      en: the loads, the notch and size factors and the variations; all stresses go as 1/$d^3$
      ru: нагрузки, коэффициенты концентрации, масштабные факторы и коэффициенты вариации; все напряжения меняются как 1/$d^3$
      uk: навантаження, коефіцієнти концентрації, масштабні фактори й коефіцієнти варіації; усі напруження змінюються як 1/$d^3$

checks:
  reliability:
    label: {en: Reliability of the shaft, ru: Надёжность вала, uk: Надійність вала}
    require: reliability >= target_reliability
    utilisation: failure_probability / (1 - target_reliability)
    source: {ref: chibukhchyan, formula: "1"}
    covers: [fatigue]
    remedies:
      - en: a safety factor of at least {required_safety_factor}
        ru: коэффициент запаса не менее {required_safety_factor}
        uk: коефіцієнт запасу не менше ніж {required_safety_factor}
      - en: a shaft diameter of at least {required_diameter_probabilistic}, if every stress falls as the cube of the diameter
        ru: диаметр вала не менее {required_diameter_probabilistic}, если все напряжения убывают как куб диаметра
        uk: діаметр вала не менше ніж {required_diameter_probabilistic}, якщо всі напруження спадають як куб діаметра

figures:
  densities:
    caption:
      en: The densities of stress and strength. Failure is possible where they overlap; the shaded area is not itself its probability
      ru: Плотности распределения напряжения и прочности. Отказ возможен там, где они перекрываются; закрашенная площадь не равна его вероятности
      uk: Щільності розподілу напруження й міцності. Відмова можлива там, де вони перекриваються; зафарбована площа не дорівнює її ймовірності
    panels:
      - x:
          label:
            en: Stress or strength over the median stress
            ru: Напряжение или прочность в долях медианного напряжения
            uk: Напруження або міцність у частках медіанного напруження
        y:
          label: {en: Probability density, ru: Плотность вероятности, uk: Щільність імовірності}
        design: false
        curves:
          - label: {en: Stress, ru: Напряжение, uk: Напруження}
            over: ["max(0, 1 - 4 * stress_variation)", 1 + 4 * stress_variation]
            x: t
            y: exp(-((t - 1) / stress_variation)^2 / 2) / (sqrt(2 * pi) * stress_variation)
          - label: {en: Strength, ru: Прочность, uk: Міцність}
            over:
              - median_safety_factor * max(0, 1 - 4 * strength_variation)
              - median_safety_factor * (1 + 4 * strength_variation)
            x: t
            y: >-
              exp(-((t / median_safety_factor - 1) / strength_variation)^2 / 2)
              / (sqrt(2 * pi) * strength_variation * median_safety_factor)
          - label: {en: Overlap, ru: Область перекрытия, uk: Область перекриття}
            over:
              - max(0, 1 - 4 * stress_variation, median_safety_factor * (1 - 4 * strength_variation))
              - min(1 + 4 * stress_variation, median_safety_factor * (1 + 4 * strength_variation))
            x: t
            y: >-
              min(exp(-((t - 1) / stress_variation)^2 / 2) / stress_variation,
              exp(-((t / median_safety_factor - 1) / strength_variation)^2 / 2)
              / (strength_variation * median_safety_factor)) / sqrt(2 * pi)
            stroke: none
            fill: true
        marks:
          - label: {en: Median stress, ru: Медианное напряжение, uk: Медіанне напруження}
            x: 1
            stroke: dotted
          - label: {en: Safety factor $s$, ru: Коэффициент запаса $s$, uk: Коефіцієнт запасу $s$}
            x: median_safety_factor
            stroke: dash-dotted
  nomogram:
    caption:
      en: The nomogram that leads from the required reliability to the safety factor, the diameter and the saving of mass
      ru: Номограмма для перехода от требуемой надёжности к коэффициенту запаса, диаметру и снижению массы
      uk: Номограма для переходу від потрібної надійності до коефіцієнта запасу, діаметра та зниження маси
    layout: quadrants
    # The curves run far past the axes, which may widen for a design.
    panels:
      - x:
          label: {en: Quantile $z$ = $-z_p$, ru: Квантиль $z$ = $-z_p$, uk: Квантиль $z$ = $-z_p$}
          formula: reliability_quantile
          range: [1, 3.5]
        y:
          label: {en: Required safety factor $s_p$, ru: Требуемый коэффициент запаса $s_p$, uk: Потрібний коефіцієнт запасу $s_p$}
          formula: required_safety_factor
          range: [1, 3]
        curves:
          - over: [-3, 8]
            set: {reliability_quantile: t}
            each:
              - {strength_variation: 0.1, stress_variation: 0.1}
              - {strength_variation: 0.15, stress_variation: 0.1}
              - {strength_variation: 0.125, stress_variation: 0.2}
              - {strength_variation: 0.1, stress_variation: 0.3}
              - {strength_variation: 0.15, stress_variation: 0.3}
              - {strength_variation: strength_variation, stress_variation: stress_variation}
      - x:
          label: {en: Ratio of safety factors $δ_s$, ru: Отношение коэффициентов запаса $δ_s$, uk: Відношення коефіцієнтів запасу $δ_s$}
          formula: safety_factor_ratio
          range: [0.5, 3]
        y:
          label: {en: $s_p$, ru: $s_p$, uk: $s_p$}
          formula: required_safety_factor
          range: [1, 3]
        curves:
          - over: [0.2, 30]
            spacing: log
            set: {required_safety_factor: t}
            each:
              - median_safety_factor: 1.5
              - median_safety_factor: 1.88
              - median_safety_factor: 2.25
              - median_safety_factor: 2.63
              - median_safety_factor: 3
              - median_safety_factor: median_safety_factor
      - x:
          label: {en: $δ_s$, ru: $δ_s$, uk: $δ_s$}
          formula: safety_factor_ratio
          range: [0.5, 3]
        y:
          label: {en: Relative diameter $δ_d$, ru: Относительный диаметр $δ_d$, uk: Відносний діаметр $δ_d$}
          formula: diameter_ratio
          range: [0.6, 1.3]
        curves:
          - over: [0.03, 100]
            spacing: log
            set: {median_safety_factor: t, required_safety_factor: 1}
      - x:
          label: {en: Saving of mass $δ_m$, ru: Снижение массы $δ_m$, uk: Зниження маси $δ_m$}
          formula: mass_saving
          unit: "%"
          range: [-60, 60]
        y:
          label: {en: $δ_d$, ru: $δ_d$, uk: $δ_d$}
          formula: diameter_ratio
          range: [0.6, 1.3]
        curves:
          - over: [0, 3.3]
            set: {diameter_ratio: t}

examples:
  - given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      endurance_limit: 250 MPa
      torque: 300 N*m
      torsional_endurance_limit: 150 MPa
      concentration_factor_bending: 1.4
      size_factor_bending: 0.87
      mean_sensitivity_bending: 0.1
      concentration_factor_torsion: 1.3
      size_factor_torsion: 0.76
      mean_sensitivity_torsion: 0.05
      strength_variation: 0.125
      stress_variation: 0.2
      target_reliability: 0.99
    expect:
      median_safety_factor: 1.61105
      reliability_index: 2.15293
      reliability: 0.984338
      failure_probability: 0.0156622
      required_safety_factor: 1.67321
      safety_factor_ratio: 0.962845
      diameter_ratio: 1.01270
      mass_saving: -0.0255629
      required_diameter_probabilistic: 36.4572 mm
    checks: {reliability: false}
  - name: The nomogram’s example
    given: {median_safety_factor: 2.25, strength_variation: 0.125, stress_variation: 0.2, target_reliability: 0.99}
    expect: {required_safety_factor: 1.673, safety_factor_ratio: 1.345, diameter_ratio: 0.906, mass_saving: 17.9 %}
    tolerance: 0.005
    checks: {reliability: true}
  - name: From the three partial variations
    given: {within_melt_variation: 0.08, between_melts_variation: 0.08, notch_variation: 0.04}
    expect: {strength_variation: 0.120000}
  - name: No safety factor is enough
    given: {median_safety_factor: 50, strength_variation: 0.35, stress_variation: 0.2, target_reliability: 0.999}
    expect: {required_safety_factor: none, mass_saving: none}
    checks: {reliability: false}
