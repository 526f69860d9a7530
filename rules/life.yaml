format: 2

method:
  id: life
  order: 70
  title: {en: Design for a required life, ru: Ресурсное проектирование, uk: Ресурсне проєктування}
  purpose:
    en: The life of a shaft in a sliding bearing, with and without friction, and the diameter that gives a required number of cycles under a constant or varying load.
    ru: Долговечность вала в подшипнике скольжения с учётом и без учёта трения и диаметр, обеспечивающий требуемый ресурс при постоянной или переменной нагрузке.
    uk: Довговічність вала в підшипнику ковзання з урахуванням і без урахування тертя та діаметр, що забезпечує потрібний ресурс за сталого або змінного навантаження.
  assumptions:
    - en: The stress $σ$ is an amplitude, not a range. The fatigue curve is a power law with the same $N_G$ and $m$ with and without friction; it does not cover yielding or low-cycle fatigue.
      ru: Напряжение $σ$ — амплитуда, а не размах. Кривая усталости степенная, с одинаковыми $N_G$ и $m$ при трении и без него; текучесть и малоцикловую усталость она не описывает.
      uk: Напруження $σ$ — амплітуда, а не розмах. Крива втоми степенева, з однаковими $N_G$ і $m$ за тертя й без нього; текучості й малоциклової втоми вона не описує.
    - en: Under a varying load the damage adds up linearly, and the frictional stress keeps its value at every level.
      ru: При переменной нагрузке повреждения суммируются линейно, а фрикционное напряжение на всех уровнях одинаково.
      uk: За змінного навантаження ушкодження підсумовуються лінійно, а фрикційне напруження на всіх рівнях однакове.
  sketch: shaft-bearing
  results:
    - bending_stress
    - endurance_limit_with_friction
    - required_cycles
    - load_equivalence
    - life_factor
    - required_diameter_life
    - cycles_tribofatigue
    - cycles_traditional
  sizes: [required_diameter_life]
  compare:
    diameter: required_diameter_life
    life: [cycles_traditional, cycles_tribofatigue]
  headline: [cycles_tribofatigue, cycles_traditional]
  allows_for:
    en: bending and friction; no notch, size or torsion
    ru: изгиб и трение; без концентратора, размера и кручения
    uk: згин і тертя; без концентратора, розміру та кручення
  not_assessed: [yielding, notch-fatigue, wear, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

quantities:
  load_regime:
    symbol: r
    label: {en: Load regime, ru: Режим нагружения, uk: Режим навантаження}
    help:
      en: A typical regime, used where there is no table of load levels.
      ru: Типовой режим; используется, если нет таблицы уровней нагрузки.
      uk: Типовий режим; використовується, якщо немає таблиці рівнів навантаження.
    group: service
    choices:
      constant: {en: constant, ru: постоянный, uk: сталий}
      heavy: {en: heavy, ru: тяжёлый, uk: важкий}
      medium-uniform: {en: medium uniform, ru: среднеравномерный, uk: середній рівномірний}
      medium-normal: {en: medium normal, ru: средненормальный, uk: середній нормальний}
      light: {en: light, ru: лёгкий, uk: легкий}
      extra-light: {en: extra light, ru: особо лёгкий, uk: особливо легкий}
    default: '"constant"'
  load_equivalence:
    symbol: μ
    label: {en: Load equivalence factor, ru: Коэффициент эквивалентности нагрузки, uk: Коефіцієнт еквівалентності навантаження}
    help:
      en: Only if known for this exponent of the fatigue curve; otherwise it is calculated.
      ru: Только если известен для данного показателя кривой усталости; иначе вычисляется.
      uk: Лише якщо відомий для цього показника кривої втоми; інакше обчислюється.
    group: service
    above: 0
    at_most: 1
  life_factor:
    symbol: K_R
    label: {en: Life factor, ru: Параметр ресурса, uk: Параметр ресурсу}
    above: 0
  required_diameter_life:
    symbol: d_R
    unit: mm
    label: {en: Required diameter by life, ru: Требуемый диаметр по ресурсу, uk: Потрібний діаметр за ресурсом}
    round: up
  cycles_tribofatigue:
    symbol: N_{TF}
    label: {en: Life with friction, ru: Долговечность с учётом трения, uk: Довговічність з урахуванням тертя}
    above: 0
    round: down
  cycles_traditional:
    symbol: N_T
    label: {en: Life without friction, ru: Долговечность без учёта трения, uk: Довговічність без урахування тертя}
    above: 0
    round: down

steps:
  load_equivalence:
    - text:
        en: By linear summation of damage, a cycle of the spectrum does on average this share of the damage of a cycle at $M$
        ru: Средняя доля повреждения за цикл спектра от повреждения за цикл с амплитудой $M$ при линейном суммировании
        uk: Середня частка ушкодження за цикл спектра від ушкодження за цикл з амплітудою $M$ за лінійного підсумовування
      formula: sum(level_cycles * (level_moment / largest(level_moment))^fatigue_exponent) / sum(level_cycles)
      source: derived
      special:
        - when: largest(level_moment) == 0
          formula: 1
          text:
            en: Every level of the spectrum is zero, so the load counts as constant
            ru: Все уровни спектра нулевые, поэтому нагрузка считается постоянной
            uk: Усі рівні спектра нульові, тому навантаження вважається сталим
    # The moments of a beta law with a whole second parameter are plain products.
    - text:
        en: At a constant amplitude every cycle counts in full
        ru: При постоянной амплитуде каждый цикл учитывается полностью
        uk: За сталої амплітуди кожен цикл ураховується повністю
      formula: 1
      source: derived
      special:
        - when: load_regime == "heavy"
          formula: 6 * 7 / ((fatigue_exponent + 6) * (fatigue_exponent + 7))
          text:
            en: In the heavy regime $M_i$/$M$ follows the beta law with parameters 6 and 2, so the mean of its power $m$ is
            ru: В тяжёлом режиме $M_i$/$M$ подчиняется бета-распределению с параметрами 6 и 2, поэтому среднее значение его степени $m$
            uk: У важкому режимі $M_i$/$M$ має бета-розподіл із параметрами 6 і 2, тому середнє значення його степеня $m$
        - when: load_regime == "medium-uniform"
          formula: 1 / (fatigue_exponent + 1)
          text:
            en: In the medium uniform regime $M_i$/$M$ is spread evenly from 0 to 1, so the mean of its power $m$ is
            ru: В среднеравномерном режиме $M_i$/$M$ равномерно распределено от 0 до 1, поэтому среднее значение его степени $m$
            uk: У середньому рівномірному режимі $M_i$/$M$ рівномірно розподілене від 0 до 1, тому середнє значення його степеня $m$
        - when: load_regime == "medium-normal"
          formula: normal_moment(0.5, 0.19, fatigue_exponent)
          text:
            en: In the medium normal regime $M_i$/$M$ is normal with mean 0.5 and standard deviation 0.19, its negative part taken as 0, so the mean of its power $m$ is
            ru: В средненормальном режиме $M_i$/$M$ распределено нормально со средним 0,5 и стандартным отклонением 0,19 (отрицательные значения приняты за 0), поэтому среднее значение его степени $m$
            uk: У середньому нормальному режимі $M_i$/$M$ розподілене нормально із середнім 0,5 і стандартним відхиленням 0,19 (від’ємні значення взято за 0), тому середнє значення його степеня $m$
        - when: load_regime == "light"
          formula: 2.2 * 3.2 * 4.2 / ((fatigue_exponent + 2.2) * (fatigue_exponent + 3.2) * (fatigue_exponent + 4.2))
          text:
            en: In the light regime $M_i$/$M$ follows the beta law with parameters 2.2 and 3, so the mean of its power $m$ is
            ru: В лёгком режиме $M_i$/$M$ подчиняется бета-распределению с параметрами 2,2 и 3, поэтому среднее значение его степени $m$
            uk: У легкому режимі $M_i$/$M$ має бета-розподіл із параметрами 2,2 і 3, тому середнє значення його степеня $m$
        - when: load_regime == "extra-light"
          formula: 1.8 * 2.8 * 3.8 * 4.8 / ((fatigue_exponent + 1.8) * (fatigue_exponent + 2.8) * (fatigue_exponent + 3.8) * (fatigue_exponent + 4.8))
          text:
            en: In the extra light regime $M_i$/$M$ follows the beta law with parameters 1.8 and 4, so the mean of its power $m$ is
            ru: В особо лёгком режиме $M_i$/$M$ подчиняется бета-распределению с параметрами 1,8 и 4, поэтому среднее значение его степени $m$
            uk: В особливо легкому режимі $M_i$/$M$ має бета-розподіл із параметрами 1,8 і 4, тому середнє значення його степеня $m$
  life_factor:
    text:
      en: The life factor refers the endurance limit to the required life, with the derived factor $μ$ for a varying load
      ru: Параметр ресурса приводит предел выносливости к требуемому ресурсу; выведенный здесь множитель $μ$ учитывает переменную нагрузку
      uk: Параметр ресурсу зводить межу витривалості до потрібного ресурсу; виведений тут множник $μ$ ураховує змінне навантаження
    formula: (load_equivalence * required_cycles / knee_cycles)^(1 / fatigue_exponent)
    source: {ref: pleshkunov-dzhus, formula: "17"}
  required_diameter_life:
    text:
      en: The least diameter that gives the required life is
      ru: Наименьший диаметр, обеспечивающий требуемый ресурс
      uk: Найменший діаметр, що забезпечує потрібний ресурс
    formula: cbrt(32 * bending_moment * life_factor / (pi * endurance_limit_with_friction))
    source: {ref: pleshkunov-dzhus, formula: "16", erratum: life-diameter}
    holding:
      en: the bending moment $M$ and the frictional stress $τ_w$
      ru: изгибающий момент $M$ и фрикционное напряжение $τ_w$
      uk: згинальний момент $M$ і фрикційне напруження $τ_w$
  cycles_tribofatigue:
    text:
      en: With friction, the life of the present shaft in cycles is
      ru: Долговечность принятого вала в циклах с учётом трения
      uk: Довговічність прийнятого вала в циклах з урахуванням тертя
    formula: knee_cycles / load_equivalence * (endurance_limit_with_friction / bending_stress)^fatigue_exponent
    source:
      - {ref: pleshkunov-dzhus, formula: "16", derived: true}
      - {ref: pleshkunov-dzhus, formula: "17", derived: true}
    if_unbounded:
      en: Without a bending stress the shaft does not fatigue.
      ru: При отсутствии напряжения изгиба усталость вала не наступает.
      uk: За відсутності напруження згину втома вала не настає.
  cycles_traditional:
    text:
      en: The traditional calculation leaves friction out and gives the life
      ru: Долговечность по традиционному расчёту, не учитывающему трения
      uk: Довговічність за традиційним розрахунком, що не враховує тертя
    formula: knee_cycles / load_equivalence * (endurance_limit / bending_stress)^fatigue_exponent
    source:
      - {ref: pleshkunov-dzhus, formula: "16", derived: true}
      - {ref: pleshkunov-dzhus, formula: "17", derived: true}
    if_unbounded:
      en: Without a bending stress the shaft does not fatigue.
      ru: При отсутствии напряжения изгиба усталость вала не наступает.
      uk: За відсутності напруження згину втома вала не настає.

checks:
  life:
    label: {en: Life of the shaft, ru: Ресурс вала, uk: Ресурс вала}
    require: cycles_tribofatigue >= required_cycles
    source: {ref: pleshkunov-dzhus, formula: "15"}
    covers: [fatigue]
    remedies:
      - en: a shaft diameter of at least {required_diameter_life}
        ru: диаметр вала не менее {required_diameter_life}
        uk: діаметр вала не менше ніж {required_diameter_life}
      - en: a required life of at most {cycles_tribofatigue} cycles
        ru: требуемый ресурс не более {cycles_tribofatigue} циклов
        uk: потрібний ресурс не більше ніж {cycles_tribofatigue} циклів
      - en: loads low enough to reduce both $σ$ and $τ_w$ as needed
        ru: снижение нагрузок, достаточно уменьшающее и $σ$, и $τ_w$
        uk: зниження навантажень, що достатньо зменшує і $σ$, і $τ_w$

notes:
  - text:
      en: "The fatigue curve keeps its slope past the knee: a stress below the endurance limit still gives a finite life."
      ru: "Кривая усталости сохраняет наклон за точкой перелома: напряжению ниже предела выносливости тоже отвечает конечная долговечность."
      uk: "Крива втоми зберігає нахил за точкою перелому: напруженню, нижчому за межу витривалості, теж відповідає скінченна довговічність."
    source: {ref: pleshkunov-dzhus, formula: "17"}
  - text:
      en: The life and the diameter $d_R$ include no safety factor. Any margin must be in the required life $N_R$.
      ru: Долговечность и диаметр $d_R$ найдены без коэффициента запаса. Запас должен быть заложен в требуемый ресурс $N_R$.
      uk: Довговічність і діаметр $d_R$ знайдено без коефіцієнта запасу. Запас має бути закладено в потрібний ресурс $N_R$.
    source: {ref: pleshkunov-dzhus, formula: "16"}
  # Naming the regime here would list it as an input even where a spectrum takes its place.
  - when: fatigue_exponent >= 14 and load_equivalence == normal_moment(0.5, 0.19, fatigue_exponent)
    warning: true
    text:
      en: At $m$ = {fatigue_exponent} more than half of $μ$ comes from the tail of the normal law above $M$, which the load never reaches. The life is underestimated; a table of load levels would serve better.
      ru: При $m$ = {fatigue_exponent} более половины $μ$ даёт хвост нормального закона выше $M$, которого нагрузка не достигает. Долговечность занижена; лучше задать таблицу уровней нагрузки.
      uk: За $m$ = {fatigue_exponent} понад половину $μ$ дає хвіст нормального закону вище за $M$, якого навантаження не досягає. Довговічність занижено; краще задати таблицю рівнів навантаження.
  - when: abs(largest(level_moment) - bending_moment) > 1e-6 * bending_moment
    warning: true
    text:
      en: The bending moment $M$ = {bending_moment} is not the largest level of the load spectrum. Every level is scaled in the same ratio, so that the largest is $M$.
      ru: Изгибающий момент $M$ = {bending_moment} не равен наибольшему уровню спектра нагрузки. Все уровни изменены в одном отношении так, чтобы наибольший был равен $M$.
      uk: Згинальний момент $M$ = {bending_moment} не дорівнює найбільшому рівню спектра навантаження. Усі рівні змінено в одному відношенні так, щоб найбільший дорівнював $M$.

figures:
  fatigue-curves:
    caption:
      en: The fatigue curves for the design’s load regime, and the ratio of the lives with and without friction
      ru: Кривые усталости для принятого режима нагружения и отношение долговечностей с учётом и без учёта трения
      uk: Криві втоми для прийнятого режиму навантаження та відношення довговічностей з урахуванням і без урахування тертя
    panels:
      - x:
          label: {en: Number of cycles $N$, ru: Число циклов $N$, uk: Кількість циклів $N$}
          formula: required_cycles
          scale: log
        y:
          label: {en: Stress amplitude $σ$, ru: Амплитуда напряжения $σ$, uk: Амплітуда напруження $σ$}
          formula: bending_stress
          unit: MPa
        curves:
          - label: {en: Without friction, ru: Без трения, uk: Без тертя}
            over: ["min(knee_cycles, required_cycles) / 10", "1000 * max(knee_cycles, required_cycles)"]
            spacing: log
            set: {required_cycles: t}
            y: endurance_limit / life_factor
            stroke: dashed
          - label: {en: With friction, ru: С трением, uk: З тертям}
            over: ["min(knee_cycles, required_cycles) / 10", "1000 * max(knee_cycles, required_cycles)"]
            spacing: log
            set: {required_cycles: t}
            y: endurance_limit_with_friction / life_factor
            stroke: solid
      - x:
          label: {en: $τ_w^2/τ_f^2$, ru: $τ_w^2/τ_f^2$, uk: $τ_w^2/τ_f^2$}
          formula: frictional_stress^2 / frictional_limit^2
          range: [0, 1]
        y:
          label: {en: "$N_{TF}/N_T$", ru: "$N_{TF}/N_T$", uk: "$N_{TF}/N_T$"}
          formula: (endurance_limit_with_friction / endurance_limit)^fatigue_exponent
          scale: log
          range: [1e-4, 100]
        curves:
          - over: [0, 0.9999 / interaction]
            set: {frictional_stress: frictional_limit * sqrt(t)}
            each: [{interaction: interaction}, {interaction: 0.5}, {interaction: 1}, {interaction: 1.5}]
        marks: [{y: 1, stroke: dotted}]
  load-regimes:
    caption:
      en: The typical load regimes by the derived laws, and the constant amplitude that does the same damage as the design’s load
      ru: Типовые режимы нагружения по принятым здесь законам и постоянная амплитуда, равная по повреждению расчётной нагрузке
      uk: Типові режими навантаження за прийнятими тут законами та стала амплітуда, рівна за ушкодженням розрахунковому навантаженню
    panels:
      - x:
          label:
            en: Share of cycles at or above the amplitude
            ru: Доля циклов с амплитудой не ниже данной
            uk: Частка циклів з амплітудою, не нижчою за дану
          range: [0, 1]
        y:
          label: {en: Relative amplitude $M_i/M$, ru: Относительная амплитуда $M_i/M$, uk: Відносна амплітуда $M_i/M$}
          range: [0, 1.05]
        design: false
        curves:
          - label: {en: Heavy, ru: Тяжёлый, uk: Важкий}
            over: [0, 1]
            x: 1 - beta_cdf(6, 2, t)
            y: t
          - label: {en: Medium uniform, ru: Среднеравномерный, uk: Середній рівномірний}
            over: [0, 1]
            x: 1 - t
            y: t
          - label: {en: Medium normal, ru: Средненормальный, uk: Середній нормальний}
            over: [0, 1]
            x: Phi((0.5 - t) / 0.19)
            y: t
          - label: {en: Light, ru: Лёгкий, uk: Легкий}
            over: [0, 1]
            x: 1 - beta_cdf(2.2, 3, t)
            y: t
          - label: {en: Extra light, ru: Особо лёгкий, uk: Особливо легкий}
            over: [0, 1]
            x: 1 - beta_cdf(1.8, 4, t)
            y: t
          # So narrow a normal law is a step, which counts the levels that reach t.
          - label: {en: The design’s spectrum, ru: Заданный спектр, uk: Заданий спектр}
            over: [0, 1.000001]
            x: sum(level_cycles * Phi(1e9 * (level_moment / largest(level_moment) - t))) / sum(level_cycles)
            y: t
        marks:
          - y: load_equivalence^(1 / fatigue_exponent)
            label: {en: "Equivalent, $μ^{1/m}$", ru: "Эквивалентная, $μ^{1/m}$", uk: "Еквівалентна, $μ^{1/m}$"}
            stroke: dotted

errata:
  life-diameter:
    ref: pleshkunov-dzhus
    text:
      en: In the copy used, formula (16) has a factor 3 before the root. It is the index of the root, and there is no such factor.
      ru: В использованной копии в формуле (16) перед корнем стоит множитель 3. Это показатель корня; множителя нет.
      uk: У використаній копії у формулі (16) перед коренем стоїть множник 3. Це показник кореня; множника немає.

# A comparison stands with its baseline. Other methods add their rows under `compare`.
comparisons:
  life:
    title: {en: Life in cycles, ru: Долговечность в циклах, uk: Довговічність у циклах}
    governs: smallest
    baseline: cycles_traditional

examples:
  - name: Shaft in a sliding bearing
    given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      endurance_limit: 250 MPa
      frictional_stress: 0.5 MPa
      frictional_limit: 1.0 MPa
      interaction: 1.2
      required_cycles: 5e7
      knee_cycles: 2e6
      fatigue_exponent: 12
    expect:
      load_equivalence: 1.00000
      life_factor: 1.30766
      required_diameter_life: 30.8282 mm
      cycles_tribofatigue: 1.32956e10
      cycles_traditional: 3.37448e11
    checks: {life: true}
  - name: Speed and time
    given: {rotation_speed: 1500 rpm, service_time: 100 h}
    expect: {required_cycles: 9000000}
  - name: A spectrum, (1 + 2/8 + 7/64)/10
    given: {level_moment: [400 N*m, 200 N*m, 100 N*m], level_cycles: [1, 2, 7], fatigue_exponent: 3}
    expect: {bending_moment: 400 N*m, load_equivalence: 0.1359375}
  - given: {load_regime: heavy, fatigue_exponent: 6}
    expect: {load_equivalence: 0.2692}
    tolerance: 0.005
  - given: {load_regime: medium-uniform, fatigue_exponent: 6}
    expect: {load_equivalence: 0.1429}
    tolerance: 0.005
  - given: {load_regime: medium-normal, fatigue_exponent: 6}
    expect: {load_equivalence: 0.0648}
    tolerance: 0.005
  - given: {load_regime: light, fatigue_exponent: 6}
    expect: {load_equivalence: 0.0384}
    tolerance: 0.005
  - given: {load_regime: extra-light, fatigue_exponent: 6}
    expect: {load_equivalence: 0.0127}
    tolerance: 0.005
