format: 2

method:
  id: wear-tests
  order: 4
  title: {en: Wear law from tests, ru: Закон изнашивания по результатам испытаний, uk: Закон зношування за результатами випробувань}
  purpose:
    en: The wear exponent and the wear coefficient, fitted to the trials. The method for wear uses them where they are not typed.
    ru: Определение параметров закона изнашивания по результатам опытов. Расчёт на износ использует их, если они не заданы.
    uk: Визначення параметрів закону зношування за результатами дослідів. Розрахунок на знос використовує їх, якщо їх не задано.
  assumptions:
    - en: All trials are of one pair of materials with one lubricant, after running-in, so that the wear grows in proportion to the distance.
      ru: Все испытания проведены на одной паре материалов с одной смазкой после приработки, так что износ пропорционален пути трения.
      uk: Усі випробування проведено на одній парі матеріалів з одним мастилом після припрацювання, тож знос пропорційний шляху тертя.
    - en: The law is a straight line of the logarithm of the wear per distance against that of the pressure in MPa over the bare Brinell number, fitted by least squares.
      ru: Закон — прямая, связывающая логарифмы интенсивности изнашивания и отношения давления в МПа к числу твёрдости по Бринеллю; она найдена методом наименьших квадратов.
      uk: Закон — пряма, що пов’язує логарифми інтенсивності зношування та відношення тиску в МПа до числа твердості за Брінеллем; її знайдено методом найменших квадратів.
  results:
    - lowest_tested_pressure
    - highest_tested_pressure
    - mean_log_pressure
    - mean_log_intensity
    - wear_exponent
    - wear_coefficient
  headline: [wear_exponent, wear_coefficient]
  not_assessed: [wear, seizure]

tables:
  trials: {en: Wear trials, ru: Опыты на изнашивание, uk: Досліди на зношування}

quantities:
  trial_pressure:
    symbol: p_t
    unit: MPa
    table: trials
    label: {en: Pressure of the trial, ru: Давление в опыте, uk: Тиск у досліді}
    help:
      en: The mean contact pressure. At least two levels are needed.
      ru: Среднее контактное давление. Нужно не менее двух уровней.
      uk: Середній контактний тиск. Потрібно щонайменше два рівні.
    group: material
    above: 0
  trial_distance:
    symbol: s_t
    unit: mm
    table: trials
    label: {en: Sliding distance of the trial, ru: Путь трения в опыте, uk: Шлях тертя в досліді}
    help: {en: After running-in., ru: После приработки., uk: Після припрацювання.}
    group: material
    above: 0
  trial_wear:
    symbol: u_t
    unit: mm
    table: trials
    label: {en: Wear in the trial, ru: Износ в опыте, uk: Знос у досліді}
    help:
      en: The depth worn over that distance.
      ru: Линейный износ на этом пути трения.
      uk: Лінійний знос на цьому шляху тертя.
    group: material
    above: 0
  trial_log_pressure:
    symbol: ξ_t
    table: trials
    label: {en: Logarithm of the relative pressure, ru: Логарифм относительного давления, uk: Логарифм відносного тиску}
  trial_log_intensity:
    symbol: η_t
    table: trials
    label: {en: Logarithm of the wear per distance, ru: Логарифм интенсивности изнашивания, uk: Логарифм інтенсивності зношування}
  trial_pressure_deviation:
    symbol: Δξ_t
    table: trials
    label:
      en: Deviation of the logarithm of the pressure
      ru: Отклонение логарифма давления от среднего
      uk: Відхилення логарифма тиску від середнього
  trial_intensity_deviation:
    symbol: Δη_t
    table: trials
    label:
      en: Deviation of the logarithm of the wear per distance
      ru: Отклонение логарифма интенсивности изнашивания от среднего
      uk: Відхилення логарифма інтенсивності зношування від середнього
  mean_log_pressure:
    symbol: ξ_{av}
    label: {en: Mean logarithm of the relative pressure, ru: Средний логарифм относительного давления, uk: Середній логарифм відносного тиску}
  mean_log_intensity:
    symbol: η_{av}
    label:
      en: Mean logarithm of the wear per distance
      ru: Средний логарифм интенсивности изнашивания
      uk: Середній логарифм інтенсивності зношування
  lowest_tested_pressure:
    symbol: p_{lo}
    unit: MPa
    label: {en: Lowest pressure tested, ru: Наименьшее давление в опытах, uk: Найменший тиск у дослідах}
  highest_tested_pressure:
    symbol: p_{hi}
    unit: MPa
    label: {en: Highest pressure tested, ru: Наибольшее давление в опытах, uk: Найбільший тиск у дослідах}

steps:
  trial_log_pressure:
    text:
      en: In each trial the pressure over the hardness has the logarithm
      ru: Логарифм отношения давления к твёрдости в каждом опыте
      uk: Логарифм відношення тиску до твердості в кожному досліді
    formula: ln(trial_pressure / (hardness * 1 [MPa]))
    source: derived
  trial_log_intensity:
    text:
      en: In each trial the wear per distance has the logarithm
      ru: Логарифм интенсивности изнашивания в каждом опыте
      uk: Логарифм інтенсивності зношування в кожному досліді
    formula: ln(trial_wear / trial_distance)
    source: derived
  mean_log_pressure:
    text:
      en: The mean logarithm of the relative pressure is
      ru: Средний логарифм относительного давления
      uk: Середній логарифм відносного тиску
    formula: mean(trial_log_pressure)
    source: derived
  mean_log_intensity:
    text:
      en: The mean logarithm of the wear per distance is
      ru: Средний логарифм интенсивности изнашивания
      uk: Середній логарифм інтенсивності зношування
    formula: mean(trial_log_intensity)
    source: derived
  trial_pressure_deviation:
    formula: trial_log_pressure - mean_log_pressure
    source: derived
  trial_intensity_deviation:
    formula: trial_log_intensity - mean_log_intensity
    source: derived
  lowest_tested_pressure:
    text:
      en: The range tested begins at
      ru: Нижняя граница испытанного диапазона
      uk: Нижня межа випробуваного діапазону
    formula: smallest(trial_pressure)
    source: derived
  highest_tested_pressure:
    text:
      en: The range tested ends at
      ru: Верхняя граница испытанного диапазона
      uk: Верхня межа випробуваного діапазону
    formula: largest(trial_pressure)
    source: derived
  wear_exponent:
    text:
      en: By least squares, the wear grows with the pressure to the power
      ru: Показатель степени изнашивания по методу наименьших квадратов
      uk: Показник степеня зношування за методом найменших квадратів
    formula: sum(trial_pressure_deviation * trial_intensity_deviation) / sum(trial_pressure_deviation^2)
    over_material: true
    source: derived
    refusals:
      - when: count(trial_wear) < 3
        cells: [trial_wear]
        text:
          en: A wear law needs at least three trials, and the table has fewer.
          ru: Для закона изнашивания нужно не менее трёх опытов, а в таблице их меньше.
          uk: Для закону зношування потрібно щонайменше три досліди, а в таблиці їх менше.
      - when: count(trial_wear) >= 3 and lowest_tested_pressure == highest_tested_pressure
        cells: [trial_pressure]
        text:
          en: All trials were run at one pressure, {lowest_tested_pressure}. The slope of a line needs at least two levels.
          ru: Все опыты проведены при одном давлении — {lowest_tested_pressure}. Чтобы найти наклон прямой, нужно не менее двух уровней.
          uk: Усі досліди проведено за одного тиску — {lowest_tested_pressure}. Щоб знайти нахил прямої, потрібно щонайменше два рівні.
      # Equal wear leaves a slope of mere rounding, which may be above 0.
      - when: count(trial_wear) >= 3 and lowest_tested_pressure < highest_tested_pressure and wear_exponent < 1e-9
        cells: [trial_wear]
        text:
          en: The fitted exponent, {wear_exponent}, is not positive, so the wear does not grow with the pressure. Check the table, or test over a wider range of pressure.
          ru: Найденный показатель ({wear_exponent}) не положителен, то есть износ не растёт с давлением. Проверьте таблицу или расширьте диапазон давлений.
          uk: Знайдений показник ({wear_exponent}) не є додатним, тобто знос не зростає з тиском. Перевірте таблицю або розширте діапазон тисків.
    notes:
      - when: given(wear_coefficient)
        warning: true
        cells: [wear_coefficient]
        text:
          en: The wear coefficient is typed while its exponent is fitted. The two hold only as a pair, so type both or neither.
          ru: Коэффициент интенсивности изнашивания задан, а показатель найден по опытам. Они справедливы только в паре, поэтому задайте оба или ни одного.
          uk: Коефіцієнт інтенсивності зношування задано, а показник знайдено за дослідами. Вони чинні лише в парі, тому задайте обидва або жодного.
  # It reads the exponent in force: with a typed one, this is still the best line of that slope.
  wear_coefficient:
    text:
      en: The line of this slope through the means gives the wear coefficient
      ru: Коэффициент интенсивности изнашивания по прямой с этим наклоном, проходящей через средние значения
      uk: Коефіцієнт інтенсивності зношування за прямою з цим нахилом, що проходить через середні значення
    formula: exp(mean_log_intensity - wear_exponent * mean_log_pressure)
    over_material: true
    source: derived
    notes:
      - when: >-
          contact_pressure > 0
          and (contact_pressure < lowest_tested_pressure or contact_pressure > highest_tested_pressure)
        warning: true
        text:
          en: The contact pressure, {contact_pressure}, lies outside the range tested, {lowest_tested_pressure} to {highest_tested_pressure}. The fitted wear law is extrapolated.
          ru: Контактное давление ({contact_pressure}) лежит вне испытанного диапазона от {lowest_tested_pressure} до {highest_tested_pressure}. Найденный закон изнашивания экстраполируется.
          uk: Контактний тиск ({contact_pressure}) лежить поза випробуваним діапазоном від {lowest_tested_pressure} до {highest_tested_pressure}. Знайдений закон зношування екстраполюється.

figures:
  trials:
    caption:
      en: The trials and the wear law
      ru: Результаты опытов и закон изнашивания
      uk: Результати дослідів і закон зношування
    panels:
      - x:
          label: {en: Contact pressure, ru: Контактное давление, uk: Контактний тиск}
          unit: MPa
          scale: log
        y:
          label: {en: Wear per distance, ru: Интенсивность изнашивания, uk: Інтенсивність зношування}
          scale: log
        design: false
        curves:
          - label: {en: Wear law, ru: Закон изнашивания, uk: Закон зношування}
            over: [smallest(trial_pressure) / 1.25, 1.25 * largest(trial_pressure)]
            spacing: log
            x: t
            y: wear_coefficient * (t / (hardness * 1 [MPa]))^wear_exponent
        series:
          - label: {en: Trials, ru: Опыты, uk: Досліди}
            x: trial_pressure
            y: trial_wear / trial_distance
        marks:
          - label: {en: Pressure of the design, ru: Расчётное давление, uk: Розрахунковий тиск}
            x: contact_pressure
            stroke: dotted

examples:
  - given:
      hardness: 250
      trial_pressure: [2 MPa, 4 MPa, 6 MPa, 8 MPa]
      trial_distance: [1.6e11 mm, 1.6e11 mm, 1.6e11 mm, 1.6e11 mm]
      trial_wear: [0.0026 mm, 0.0071 mm, 0.0152 mm, 0.0224 mm]
    expect: {wear_exponent: 1.57679, wear_coefficient: 3.21942e-11}
