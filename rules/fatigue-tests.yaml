format: 2

method:
  id: fatigue-tests
  order: 2
  title: {en: Fatigue curve from tests, ru: Кривая усталости по результатам испытаний, uk: Крива втоми за результатами випробувань}
  purpose:
    en: The exponent of the fatigue curve and the endurance limit, fitted to the specimens. The other methods use them where they are not typed.
    ru: Определение показателя кривой усталости и предела выносливости по результатам испытаний образцов. Остальные методы используют их, если они не заданы.
    uk: Визначення показника кривої втоми й межі витривалості за результатами випробувань зразків. Решта методів використовує їх, якщо їх не задано.
  assumptions:
    - en: The specimens are smooth and alike, and each is tested at one amplitude of a fully reversed cycle.
      ru: Образцы гладкие и одинаковые; каждый испытан при одной амплитуде симметричного цикла.
      uk: Зразки гладкі й однакові; кожен випробувано за однієї амплітуди симетричного циклу.
    - en: The curve is a straight line of lg $N$ against lg $σ$, fitted by least squares to the broken specimens. It gives the median life, with no margin.
      ru: Кривая — прямая в координатах lg $N$ и lg $σ$, найденная методом наименьших квадратов по разрушенным образцам. Она даёт медианную долговечность, без запаса.
      uk: Крива — пряма в координатах lg $N$ і lg $σ$, знайдена методом найменших квадратів за зруйнованими зразками. Вона дає медіанну довговічність, без запасу.
  results:
    - broken_specimens
    - lowest_tested_stress
    - highest_tested_stress
    - fitted_fatigue_exponent
    - fatigue_exponent
    - fitted_endurance_limit
    - life_scatter
  headline: [fitted_fatigue_exponent, fitted_endurance_limit, life_scatter]
  not_assessed: [yielding, fatigue]

tables:
  specimens: {en: Fatigue specimens, ru: Образцы на усталость, uk: Зразки на втому}

quantities:
  specimen_stress:
    symbol: σ_j
    unit: MPa
    table: specimens
    label: {en: Stress of the specimen, ru: Напряжение в образце, uk: Напруження в зразку}
    help: {en: "The amplitude, not the range.", ru: "Амплитуда, а не размах.", uk: "Амплітуда, а не розмах."}
    group: material
    above: 0
    usual: [10, 2000]
  specimen_cycles:
    symbol: N_j
    table: specimens
    label: {en: Cycles of the specimen, ru: Число циклов образца, uk: Кількість циклів зразка}
    help:
      en: Until it broke, or until its test was stopped.
      ru: До разрушения или до остановки испытания.
      uk: До руйнування або до зупинки випробування.
    group: material
    above: 0
    usual: [1e3, 1e10]
  specimen_outcome:
    symbol: c_j
    table: specimens
    label: {en: Outcome of the test, ru: Исход испытания, uk: Результат випробування}
    help:
      en: A run-out did not break. It is plotted, but left out of the fit.
      ru: Неразрушенный образец показан на графике, но в расчёт не входит.
      uk: Незруйнований зразок показано на графіку, але до розрахунку він не входить.
    group: material
    choices:
      broken: {en: broken, ru: разрушен, uk: зруйнований}
      run-out: {en: run-out, ru: не разрушен, uk: не зруйнований}
    default: '"broken"'
  specimen_log_stress:
    symbol: x_j
    table: specimens
    label: {en: Logarithm of the specimen’s stress, ru: Логарифм напряжения в образце, uk: Логарифм напруження в зразку}
  specimen_log_cycles:
    symbol: y_j
    table: specimens
    label: {en: Logarithm of the specimen’s cycles, ru: Логарифм числа циклов образца, uk: Логарифм кількості циклів зразка}
  specimen_stress_deviation:
    symbol: Δx_j
    table: specimens
    label:
      en: Deviation of the logarithm of the stress
      ru: Отклонение логарифма напряжения от среднего
      uk: Відхилення логарифма напруження від середнього
    needed_when: specimen_outcome == "broken"
  specimen_life_deviation:
    symbol: Δy_j
    table: specimens
    label:
      en: Deviation of the logarithm of the life
      ru: Отклонение логарифма долговечности от среднего
      uk: Відхилення логарифма довговічності від середнього
    needed_when: specimen_outcome == "broken"
  specimen_residual:
    symbol: e_j
    table: specimens
    label:
      en: Distance of the specimen from the line
      ru: Отклонение образца от прямой
      uk: Відхилення зразка від прямої
    needed_when: specimen_outcome == "broken"
  broken_specimens:
    symbol: n_b
    label: {en: Number of broken specimens, ru: Число разрушенных образцов, uk: Кількість зруйнованих зразків}
  mean_log_stress:
    symbol: x_{av}
    label: {en: Mean logarithm of the stress, ru: Средний логарифм напряжения, uk: Середній логарифм напруження}
  mean_log_cycles:
    symbol: y_{av}
    label: {en: Mean logarithm of the life, ru: Средний логарифм долговечности, uk: Середній логарифм довговічності}
  lowest_tested_stress:
    symbol: σ_{lo}
    unit: MPa
    label: {en: Lowest stress that broke a specimen, ru: Наименьшее напряжение разрушенных образцов, uk: Найменше напруження зруйнованих зразків}
  highest_tested_stress:
    symbol: σ_{hi}
    unit: MPa
    label: {en: Highest stress that broke a specimen, ru: Наибольшее напряжение разрушенных образцов, uk: Найбільше напруження зруйнованих зразків}
  fitted_fatigue_exponent:
    symbol: m_{fit}
    label:
      en: Fitted exponent of the fatigue curve
      ru: Показатель кривой усталости по испытаниям
      uk: Показник кривої втоми за випробуваннями
    above: 0
  fitted_endurance_limit:
    symbol: σ_{fit}
    unit: MPa
    label: {en: Fitted endurance limit, ru: Предел выносливости по испытаниям, uk: Межа витривалості за випробуваннями}
    above: 0
  life_scatter:
    symbol: S_N
    label:
      en: Standard deviation of the logarithm of the life
      ru: Стандартное отклонение логарифма долговечности
      uk: Стандартне відхилення логарифма довговічності
    at_least: 0

steps:
  specimen_log_stress:
    text:
      en: The logarithm of each specimen’s stress is
      ru: Логарифм напряжения каждого образца
      uk: Логарифм напруження кожного зразка
    formula: lg(specimen_stress / 1 [MPa])
    source: derived
  specimen_log_cycles:
    text:
      en: The logarithm of each specimen’s cycles is
      ru: Логарифм числа циклов каждого образца
      uk: Логарифм кількості циклів кожного зразка
    formula: lg(specimen_cycles)
    source: derived
  broken_specimens:
    text:
      en: The number of broken specimens is
      ru: Число разрушенных образцов
      uk: Кількість зруйнованих зразків
    formula: count(specimen_cycles where specimen_outcome == "broken")
    source: derived
  mean_log_stress:
    text:
      en: Over the broken specimens the mean logarithm of the stress is
      ru: Средний логарифм напряжения по разрушенным образцам
      uk: Середній логарифм напруження за зруйнованими зразками
    formula: mean(specimen_log_stress where specimen_outcome == "broken")
    source: derived
  mean_log_cycles:
    text:
      en: The mean logarithm of their lives is
      ru: Средний логарифм их долговечности
      uk: Середній логарифм їхньої довговічності
    formula: mean(specimen_log_cycles where specimen_outcome == "broken")
    source: derived
  specimen_stress_deviation:
    formula: specimen_log_stress - mean_log_stress
    source: derived
  specimen_life_deviation:
    formula: specimen_log_cycles - mean_log_cycles
    source: derived
  lowest_tested_stress:
    text:
      en: The range tested begins at
      ru: Нижняя граница испытанного диапазона
      uk: Нижня межа випробуваного діапазону
    formula: smallest(specimen_stress where specimen_outcome == "broken")
    source: derived
  highest_tested_stress:
    text:
      en: The range tested ends at
      ru: Верхняя граница испытанного диапазона
      uk: Верхня межа випробуваного діапазону
    formula: largest(specimen_stress where specimen_outcome == "broken")
    source: derived
  fitted_fatigue_exponent:
    text:
      en: By least squares of the life on the stress, the line falls with the exponent
      ru: Показатель наклона прямой по методу наименьших квадратов
      uk: Показник нахилу прямої за методом найменших квадратів
    formula: >-
      -sum(specimen_stress_deviation * specimen_life_deviation where specimen_outcome == "broken")
      / sum(specimen_stress_deviation^2 where specimen_outcome == "broken")
    source: derived
    refusals:
      - when: broken_specimens < 3
        cells: [specimen_cycles]
        text:
          en: A fatigue curve needs at least three broken specimens, and the table has {broken_specimens}. Run-outs do not count.
          ru: Для кривой усталости нужно не менее трёх разрушенных образцов, а в таблице их {broken_specimens}. Неразрушенные не учитываются.
          uk: Для кривої втоми потрібно щонайменше три зруйновані зразки, а в таблиці їх {broken_specimens}. Незруйновані не враховуються.
      - when: broken_specimens >= 3 and lowest_tested_stress == highest_tested_stress
        cells: [specimen_stress]
        text:
          en: All broken specimens were tested at one stress, {lowest_tested_stress}. The slope of a line needs at least two levels.
          ru: Все разрушенные образцы испытаны при одном напряжении — {lowest_tested_stress}. Чтобы найти наклон прямой, нужно не менее двух уровней.
          uk: Усі зруйновані зразки випробувано за одного напруження — {lowest_tested_stress}. Щоб знайти нахил прямої, потрібно щонайменше два рівні.
      # Equal lives leave a slope of mere rounding, which may be above 0.
      - when: broken_specimens >= 3 and lowest_tested_stress < highest_tested_stress and fitted_fatigue_exponent < 1e-9
        cells: [specimen_cycles]
        text:
          en: The fitted exponent, {fitted_fatigue_exponent}, is not positive, so the lives do not fall as the stress rises. Check the table, or test over a wider range of stress.
          ru: Найденный показатель ({fitted_fatigue_exponent}) не положителен, то есть долговечность не падает с ростом напряжения. Проверьте таблицу или расширьте диапазон напряжений.
          uk: Знайдений показник ({fitted_fatigue_exponent}) не є додатним, тобто довговічність не падає зі зростанням напруження. Перевірте таблицю або розширте діапазон напружень.
    notes:
      - when: broken_specimens < count(specimen_cycles)
        text:
          en: The run-outs are left out of the fit, which rests on the {broken_specimens} broken specimens.
          ru: "Неразрушенные образцы в расчёт не вошли. Число учтённых разрушенных образцов: {broken_specimens}."
          uk: "Незруйновані зразки до розрахунку не ввійшли. Кількість урахованих зруйнованих зразків: {broken_specimens}."
      - when: >-
          not (given(fatigue_exponent) and given(endurance_limit)) and bending_stress > 0
          and (bending_stress < lowest_tested_stress or bending_stress > highest_tested_stress)
        warning: true
        text:
          en: The bending stress, {bending_stress}, lies outside the range tested, {lowest_tested_stress} to {highest_tested_stress}. The fitted fatigue curve is extrapolated.
          ru: Напряжение изгиба ({bending_stress}) лежит вне испытанного диапазона от {lowest_tested_stress} до {highest_tested_stress}. Найденная кривая усталости экстраполируется.
          uk: Напруження згину ({bending_stress}) лежить поза випробуваним діапазоном від {lowest_tested_stress} до {highest_tested_stress}. Знайдена крива втоми екстраполюється.
  fatigue_exponent:
    text:
      en: The exponent of the fatigue curve is the fitted one
      ru: Показатель кривой усталости принят по испытаниям
      uk: Показник кривої втоми прийнято за випробуваннями
    formula: fitted_fatigue_exponent
    over_material: true
    source: derived
  fitted_endurance_limit:
    text:
      en: At the knee of the curve the line gives the endurance limit
      ru: Предел выносливости по прямой в точке перелома кривой
      uk: Межа витривалості за прямою в точці перелому кривої
    formula: 1 [MPa] * 10^mean_log_stress * (10^mean_log_cycles / knee_cycles)^(1 / fitted_fatigue_exponent)
    source: derived
    notes:
      - when: lowest_tested_stress < fitted_endurance_limit
        warning: true
        cells: [knee_cycles]
        text:
          en: A specimen broke at {lowest_tested_stress}, below the fitted endurance limit of {fitted_endurance_limit}. Other methods get that lower stress, unless an endurance limit is typed. The knee may lie at more cycles.
          ru: Образец разрушился при напряжении {lowest_tested_stress}, ниже найденного предела выносливости {fitted_endurance_limit}. Другие методы получают это меньшее напряжение, если предел выносливости не задан. Возможно, перелом кривой лежит при большем числе циклов.
          uk: Зразок зруйнувався за напруження {lowest_tested_stress}, нижчого за знайдену межу витривалості {fitted_endurance_limit}. Інші методи отримують це менше напруження, якщо межу витривалості не задано. Можливо, перелом кривої лежить за більшої кількості циклів.
  specimen_residual:
    formula: specimen_life_deviation + fitted_fatigue_exponent * specimen_stress_deviation
    source: derived
  life_scatter:
    text:
      en: About the line, the logarithms of the lives scatter with the standard deviation
      ru: Стандартное отклонение логарифмов долговечности от прямой
      uk: Стандартне відхилення логарифмів довговічності від прямої
    formula: sqrt(sum(specimen_residual^2 where specimen_outcome == "broken") / (broken_specimens - 2))
    source: derived

figures:
  specimens:
    caption:
      en: The specimens and the fitted fatigue curve
      ru: Результаты испытаний образцов и найденная кривая усталости
      uk: Результати випробувань зразків і знайдена крива втоми
    panels:
      - x:
          label: {en: Number of cycles $N$, ru: Число циклов $N$, uk: Кількість циклів $N$}
          scale: log
        y:
          label: {en: Stress amplitude $σ$, ru: Амплитуда напряжения $σ$, uk: Амплітуда напруження $σ$}
          unit: MPa
          scale: log
        design: false
        curves:
          - label: {en: Fitted line, ru: Найденная прямая, uk: Знайдена пряма}
            over: ["min(smallest(specimen_cycles), knee_cycles) / 2", "2 * max(largest(specimen_cycles), knee_cycles)"]
            spacing: log
            x: t
            y: fitted_endurance_limit * (knee_cycles / t)^(1 / fitted_fatigue_exponent)
        series:
          - label: {en: Broken, ru: Разрушенные, uk: Зруйновані}
            x: specimen_cycles
            y: specimen_stress
            where: specimen_outcome == "broken"
          - label: {en: "Run-outs, left out of the fit", ru: "Неразрушенные, в расчёт не вошли", uk: "Незруйновані, до розрахунку не ввійшли"}
            x: specimen_cycles
            y: specimen_stress
            where: specimen_outcome == "run-out"
        marks:
          - label: {en: "Endurance limit $σ_{fit}$", ru: "Предел выносливости $σ_{fit}$", uk: "Межа витривалості $σ_{fit}$"}
            y: fitted_endurance_limit
            stroke: dotted

examples:
  - given:
      specimen_stress: [320 MPa, 320 MPa, 290 MPa, 290 MPa, 260 MPa, 260 MPa]
      specimen_cycles: [98000, 151000, 305000, 420000, 1050000, 1900000]
      knee_cycles: 2e6
    expect: {fatigue_exponent: 11.8226, fitted_endurance_limit: 251.901 MPa, endurance_limit: 251.901 MPa, life_scatter: 0.124691}
  - name: A run-out changes nothing
    given:
      specimen_stress: [320 MPa, 320 MPa, 290 MPa, 290 MPa, 260 MPa, 260 MPa, 240 MPa]
      specimen_cycles: [98000, 151000, 305000, 420000, 1050000, 1900000, 1e7]
      specimen_outcome: [broken, broken, broken, broken, broken, broken, run-out]
      knee_cycles: 2e6
    expect: {fatigue_exponent: 11.8226, fitted_endurance_limit: 251.901 MPa, life_scatter: 0.124691}
