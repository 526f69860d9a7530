format: 2

method:
  id: wear
  order: 130
  title:
    en: Reliability of a sliding bearing by wear
    ru: Надёжность подшипника скольжения по износу
    uk: Надійність підшипника ковзання за зносом
  purpose:
    en: Finds the probability that a bearing’s wear stays within its limit, and the life that it reaches with a required reliability.
    ru: Определение вероятности того, что износ подшипника не превысит предельного, и ресурса при заданной вероятности безотказной работы.
    uk: Визначення ймовірності того, що знос підшипника не перевищить граничного, і ресурсу за заданої ймовірності безвідмовної роботи.
  assumptions:
    - en: Wear grows in proportion to the sliding distance, at a constant pressure and without running-in.
      ru: Износ растёт пропорционально пути трения, при постоянном давлении и без приработки.
      uk: Знос зростає пропорційно шляху тертя, за сталого тиску й без припрацювання.
    - en: The constants $k_w$ and $m_w$ belong to one pair of materials and one lubricant, and are fitted with the pressure in MPa over the bare Brinell number.
      ru: Параметры $k_w$ и $m_w$ относятся к одной паре материалов и одной смазке и определены для давления в МПа, делённого на число твёрдости по Бринеллю.
      uk: Параметри $k_w$ і $m_w$ стосуються однієї пари матеріалів і одного мастила й визначені для тиску в МПа, поділеного на число твердості за Брінеллем.
    - en: Wear and its limit follow the normal law. The verdict is that of the published method; two derived lives stand beside it for comparison.
      ru: Износ и его предельное значение распределены нормально. Заключение даётся по опубликованной методике; два выведенных значения ресурса приведены для сравнения.
      uk: Знос і його граничне значення розподілені нормально. Висновок подано за опублікованою методикою; два виведені значення ресурсу наведено для порівняння.
  sketch: worn-bearing
  results:
    - mean_wear
    - median_wear_life
    - wear_variation
    - wear_reliability
    - wear_failure_probability
    - gamma_wear_life
    - required_wear_limit
    - wear_variation_first_order
    - gamma_wear_life_first_order
    - gamma_wear_life_lognormal
    - negative_wear_probability
  optional:
    - median_wear_life_hours
    - gamma_wear_life_hours
    - gamma_wear_life_first_order_hours
    - gamma_wear_life_lognormal_hours
  asks: [contact_pressure]
  headline: [gamma_wear_life, gamma_wear_life_hours, median_wear_life, median_wear_life_hours]
  allows_for:
    en: pressure, sliding and their scatter; no bending
    ru: давление, путь трения и их рассеяние; без изгиба
    uk: тиск, шлях тертя та їх розсіювання; без згину
  not_assessed: [yielding, fatigue, seizure, bearing-thrust]

tables:
  wear-tests: {en: Wear tests, ru: Испытания на износ, uk: Випробування на знос}
  pressure-tests: {en: Measured pressures, ru: Измерения давления, uk: Вимірювання тиску}
  distance-tests: {en: Measured distances, ru: Измерения пути трения, uk: Вимірювання шляху тертя}

errata:
  bronze-life:
    ref: dykha
    text:
      en: The paper’s example prints a median life of 2.1·10¹² mm for the bronze lining, and finds aluminium 1.57 times better. Its own numbers give 2.146·10¹¹ mm and 15.4 times; all its bronze lives are ten times too long.
      ru: В примере статьи средний ресурс бронзового вкладыша указан равным 2,1·10¹² мм, а алюминиевый вкладыш признан лучшим в 1,57 раза. Те же данные дают 2,146·10¹¹ мм и 15,4 раза; все ресурсы для бронзы завышены в десять раз.
      uk: У прикладі статті середній ресурс бронзового вкладника наведено як 2,1·10¹² мм, а алюмінієвий вкладник визнано кращим в 1,57 раза. Ті самі дані дають 2,146·10¹¹ мм і 15,4 раза; усі ресурси для бронзи завищено вдесятеро.
  wear-quantile:
    ref: dykha
    text:
      en: The paper takes the quantile 1.2 for $γ$ = 0.9. The exact quantile, 1.2816, gives shorter lives than it prints.
      ru: В статье для $γ$ = 0,9 принят квантиль 1,2. Точное значение 1,2816 даёт ресурсы меньше напечатанных.
      uk: У статті для $γ$ = 0,9 прийнято квантиль 1,2. Точне значення 1,2816 дає ресурси, менші за надруковані.
  wear-exponent:
    ref: dykha
    text:
      en: Formula (12) weights the squared variation of the pressure with $m_w$, where first-order propagation gives $m_w^2$. It is kept as published, and the other result stands beside it.
      ru: В формуле (12) квадрат коэффициента вариации давления умножен на $m_w$, тогда как линеаризация даёт $m_w^2$. Формула сохранена в опубликованном виде, а второй результат приведён рядом.
      uk: У формулі (12) квадрат коефіцієнта варіації тиску помножено на $m_w$, тоді як лінеаризація дає $m_w^2$. Формулу збережено в опублікованому вигляді, а другий результат наведено поруч.
  deviation-root:
    ref: dykha
    text:
      en: Formula (13) is printed without a square root. The standard deviation is the root of that sum.
      ru: Формула (13) напечатана без квадратного корня. Среднее квадратическое отклонение равно корню из этой суммы.
      uk: Формулу (13) надруковано без квадратного кореня. Середнє квадратичне відхилення дорівнює кореню із цієї суми.

quantities:
  wear_coefficient:
    symbol: k_w
    label: {en: Wear coefficient, ru: Коэффициент интенсивности изнашивания, uk: Коефіцієнт інтенсивності зношування}
    help:
      en: From tests of this pair, fitted with the pressure in MPa over the Brinell number.
      ru: По испытаниям данной пары, для давления в МПа, делённого на число твёрдости по Бринеллю.
      uk: За випробуваннями цієї пари, для тиску в МПа, поділеного на число твердості за Брінеллем.
    group: material
    above: 0
    usual: [1e-16, 0.01]
    input: true
  wear_exponent:
    symbol: m_w
    label: {en: Wear exponent, ru: Показатель степени изнашивания, uk: Показник степеня зношування}
    help:
      en: The power of the pressure in the wear law, from the same tests.
      ru: Степень давления в модели изнашивания, по тем же испытаниям.
      uk: Степінь тиску в моделі зношування, за тими самими випробуваннями.
    group: material
    above: 0
    usual: [0.3, 4]
    input: true
  hardness:
    symbol: HB
    label: {en: Hardness by Brinell, ru: Твёрдость по Бринеллю, uk: Твердість за Брінеллем}
    help:
      en: The bare Brinell number, such as 250; not in MPa.
      ru: Число твёрдости, например 250; не в МПа.
      uk: Число твердості, наприклад 250; не в МПа.
    unit_words: [HB, HBW, НВ]
    wrong_unit:
      en: Give the bare Brinell number. The wear constants were fitted with the pressure in MPa over that number; a hardness in MPa would make the life many times too long (39 times in the published example).
      ru: Задайте число твёрдости по Бринеллю. Параметры изнашивания определены для давления в МПа, делённого на это число; твёрдость в МПа многократно завысила бы ресурс (в 39 раз в опубликованном примере).
      uk: Задайте число твердості за Брінеллем. Параметри зношування визначено для тиску в МПа, поділеного на це число; твердість у МПа багаторазово завищила б ресурс (у 39 разів в опублікованому прикладі).
    group: material
    above: 0
    usual: [5, 700]
  wear_limit:
    symbol: u^{*}
    unit: mm
    label: {en: Wear limit, ru: Предельный износ, uk: Граничний знос}
    help:
      en: The depth of wear at which the bearing counts as failed.
      ru: Линейный износ, при котором подшипник считается отказавшим.
      uk: Лінійний знос, за якого підшипник вважають таким, що відмовив.
    group: requirements
    above: 0
    usual: [0.001, 10]
  sliding_distance:
    symbol: s_w
    unit: mm
    label: {en: Sliding distance, ru: Путь трения, uk: Шлях тертя}
    help:
      en: Over the whole service required. Or give the sliding speed and the service time.
      ru: За всё требуемое время работы. Либо задайте скорость скольжения и время работы.
      uk: За весь потрібний час роботи. Або задайте швидкість ковзання й час роботи.
    group: service
    at_least: 0
    input: true
  sliding_speed:
    symbol: V_s
    unit: m/s
    label: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}
    help:
      en: The mean in service. With it, lives are also given in hours.
      ru: Средняя в эксплуатации. Если она задана, ресурс приводится и в часах.
      uk: Середня в експлуатації. Якщо її задано, ресурс наводиться також у годинах.
    group: service
    above: 0
    usual: [0.0001, 150]
  wear_coefficient_variation:
    symbol: v_k
    label:
      en: Variation of the wear coefficient
      ru: Коэффициент вариации интенсивности изнашивания
      uk: Коефіцієнт варіації інтенсивності зношування
    help:
      en: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
      ru: Отношение среднего квадратического отклонения к среднему. Либо задайте таблицу измерений или наибольшее отклонение.
      uk: Відношення середнього квадратичного відхилення до середнього. Або задайте таблицю вимірювань чи найбільше відхилення.
    group: variation
    at_least: 0
    usual: [0, 1]
    input: true
  wear_coefficient_deviation:
    symbol: Δ_k
    label:
      en: Largest deviation of the wear coefficient
      ru: Наибольшее отклонение интенсивности изнашивания
      uk: Найбільше відхилення інтенсивності зношування
    help:
      en: From the mean, as a fraction of the mean.
      ru: От среднего значения, в долях среднего.
      uk: Від середнього значення, у частках середнього.
    group: variation
    at_least: 0
    usual: [0, 3]
  measured_wear:
    symbol: u_j
    unit: mm
    label: {en: Measured wear, ru: Измеренный износ, uk: Виміряний знос}
    help:
      en: Of each specimen, all after the same distance at the same pressure.
      ru: Для каждого образца при одинаковых пути трения и давлении.
      uk: Для кожного зразка за однакових шляху тертя й тиску.
    table: wear-tests
    group: variation
    at_least: 0
  measured_wear_mean:
    symbol: u_{av}
    unit: mm
    label: {en: Mean of the measured wear, ru: Среднее по измерениям износа, uk: Середнє за вимірюваннями зносу}
  pressure_variation:
    symbol: v_p
    label: {en: Variation of the pressure, ru: Коэффициент вариации давления, uk: Коефіцієнт варіації тиску}
    help:
      en: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
      ru: Отношение среднего квадратического отклонения к среднему. Либо задайте таблицу измерений или наибольшее отклонение.
      uk: Відношення середнього квадратичного відхилення до середнього. Або задайте таблицю вимірювань чи найбільше відхилення.
    group: variation
    at_least: 0
    usual: [0, 1]
    input: true
  pressure_deviation:
    symbol: Δ_p
    label: {en: Largest deviation of the pressure, ru: Наибольшее отклонение давления, uk: Найбільше відхилення тиску}
    help:
      en: From the mean, as a fraction of the mean.
      ru: От среднего значения, в долях среднего.
      uk: Від середнього значення, у частках середнього.
    group: variation
    at_least: 0
    usual: [0, 3]
  measured_pressure:
    symbol: p_j
    unit: MPa
    label: {en: Measured pressure, ru: Измеренное давление, uk: Виміряний тиск}
    help:
      en: Each measurement in service.
      ru: Каждое измерение в эксплуатации.
      uk: Кожне вимірювання в експлуатації.
    table: pressure-tests
    group: variation
    at_least: 0
  measured_pressure_mean:
    symbol: p_{av}
    unit: MPa
    label: {en: Mean of the measured pressure, ru: Среднее по измерениям давления, uk: Середнє за вимірюваннями тиску}
  distance_variation:
    symbol: v_s
    label:
      en: Variation of the sliding distance
      ru: Коэффициент вариации пути трения
      uk: Коефіцієнт варіації шляху тертя
    help:
      en: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
      ru: Отношение среднего квадратического отклонения к среднему. Либо задайте таблицу измерений или наибольшее отклонение.
      uk: Відношення середнього квадратичного відхилення до середнього. Або задайте таблицю вимірювань чи найбільше відхилення.
    group: variation
    at_least: 0
    usual: [0, 1]
    input: true
  distance_deviation:
    symbol: Δ_s
    label:
      en: Largest deviation of the sliding distance
      ru: Наибольшее отклонение пути трения
      uk: Найбільше відхилення шляху тертя
    help:
      en: From the mean, as a fraction of the mean.
      ru: От среднего значения, в долях среднего.
      uk: Від середнього значення, у частках середнього.
    group: variation
    at_least: 0
    usual: [0, 3]
  measured_distance:
    symbol: s_j
    unit: mm
    label: {en: Measured sliding distance, ru: Измеренный путь трения, uk: Виміряний шлях тертя}
    help:
      en: Of each machine, all over the same period.
      ru: Для каждой машины за один и тот же период.
      uk: Для кожної машини за той самий період.
    table: distance-tests
    group: variation
    at_least: 0
  measured_distance_mean:
    symbol: s_{av}
    unit: mm
    label:
      en: Mean of the measured distance
      ru: Среднее по измерениям пути трения
      uk: Середнє за вимірюваннями шляху тертя
  wear_limit_variation:
    symbol: v_{*}
    label:
      en: Variation of the wear limit
      ru: Коэффициент вариации предельного износа
      uk: Коефіцієнт варіації граничного зносу
    help:
      en: 0 where the limit is a fixed value.
      ru: Равен 0, если предельный износ — постоянная величина.
      uk: Дорівнює 0, якщо граничний знос — стала величина.
    group: variation
    at_least: 0
    usual: [0, 0.5]
    default: 0
  mean_wear:
    symbol: u
    unit: mm
    label: {en: Mean wear, ru: Средний износ, uk: Середній знос}
    at_least: 0
  median_wear_life:
    symbol: s_{50}
    unit: mm
    label: {en: Median life by wear, ru: Медианный ресурс по износу, uk: Медіанний ресурс за зносом}
    round: down
  wear_variation:
    symbol: v_u
    label: {en: Variation of the wear, ru: Коэффициент вариации износа, uk: Коефіцієнт варіації зносу}
    at_least: 0
  wear_margin:
    symbol: n_u
    label:
      en: Margin against the wear limit
      ru: Условный коэффициент запаса по износу
      uk: Умовний коефіцієнт запасу за зносом
    above: 0
  wear_reliability_index:
    symbol: β_u
    label: {en: Reliability index by wear, ru: Индекс надёжности по износу, uk: Індекс надійності за зносом}
  wear_reliability:
    symbol: Q_u
    complement: wear_failure_probability
    label:
      en: Reliability by wear
      ru: Вероятность безотказной работы по износу
      uk: Ймовірність безвідмовної роботи за зносом
    at_least: 0
    at_most: 1
  wear_failure_probability:
    symbol: P_u
    label: {en: Probability of failure by wear, ru: Вероятность отказа по износу, uk: Ймовірність відмови за зносом}
    at_least: 0
    at_most: 1
  required_wear_margin:
    symbol: n_γ
    label: {en: Required margin against the wear limit, ru: Требуемый запас по износу, uk: Потрібний запас за зносом}
    above: 0
    round: up
  gamma_wear_life:
    symbol: s_γ
    unit: mm
    label:
      en: Gamma-percent life by wear
      ru: Гамма-процентный ресурс по износу
      uk: Гамма-відсотковий ресурс за зносом
    round: down
  required_wear_limit:
    symbol: "[u^{*}]"
    unit: mm
    label: {en: Required wear limit, ru: Требуемый предельный износ, uk: Потрібний граничний знос}
    round: up
  wear_variation_first_order:
    symbol: v_{u1}
    label:
      en: Variation of the wear, first order
      ru: Коэффициент вариации износа по линеаризации
      uk: Коефіцієнт варіації зносу за лінеаризацією
    at_least: 0
  required_wear_margin_first_order:
    symbol: n_{γ1}
    label:
      en: Required margin, first order
      ru: Требуемый запас по линеаризации
      uk: Потрібний запас за лінеаризацією
    above: 0
    round: up
  gamma_wear_life_first_order:
    symbol: s_{γ1}
    unit: mm
    label:
      en: Gamma-percent life, first order
      ru: Гамма-процентный ресурс по линеаризации
      uk: Гамма-відсотковий ресурс за лінеаризацією
    round: down
  wear_log_shift:
    symbol: μ_L
    label:
      en: Shift of the log of the wear margin
      ru: Смещение логарифма запаса по износу
      uk: Зміщення логарифма запасу за зносом
  wear_log_deviation:
    symbol: S_L
    label:
      en: Standard deviation of the log of the wear margin
      ru: Среднее квадратическое отклонение логарифма запаса по износу
      uk: Середнє квадратичне відхилення логарифма запасу за зносом
  gamma_wear_life_lognormal:
    symbol: s_{γL}
    unit: mm
    label:
      en: Gamma-percent life, lognormal
      ru: Гамма-процентный ресурс при логнормальном законе
      uk: Гамма-відсотковий ресурс за логнормального закону
    round: down
  negative_wear_probability:
    symbol: P_0
    label: {en: Probability of negative wear, ru: Вероятность отрицательного износа, uk: Ймовірність від’ємного зносу}
    shown_in: "%"
  mean_sliding_speed:
    symbol: V_{av}
    unit: m/s
    label:
      en: Speed that turns distance into time
      ru: Скорость для пересчёта пути трения во время
      uk: Швидкість для перерахунку шляху тертя в час
    above: 0
  median_wear_life_hours:
    symbol: t_{50}
    unit: h
    label: {en: Median life as running time, ru: Медианный ресурс во времени работы, uk: Медіанний ресурс у часі роботи}
    round: down
  gamma_wear_life_hours:
    symbol: t_{γ}
    unit: h
    label: {en: Gamma-percent life as running time, ru: Гамма-процентный ресурс во времени работы, uk: Гамма-відсотковий ресурс у часі роботи}
    round: down
  gamma_wear_life_first_order_hours:
    symbol: t_{γ1}
    unit: h
    label: {en: First-order life as running time, ru: Ресурс по линеаризации во времени работы, uk: Ресурс за лінеаризацією у часі роботи}
    round: down
  gamma_wear_life_lognormal_hours:
    symbol: t_{γL}
    unit: h
    label:
      en: Lognormal life as running time
      ru: Ресурс при логнормальном законе во времени работы
      uk: Ресурс за логнормального закону у часі роботи
    round: down

steps:
  sliding_distance:
    text:
      en: Over the service time the surfaces slide through
      ru: Путь трения за время работы
      uk: Шлях тертя за час роботи
    formula: sliding_speed * service_time
    source: derived
  measured_wear_mean:
    text:
      en: The measurements of wear have the mean
      ru: Среднее значение по измерениям износа
      uk: Середнє значення за вимірюваннями зносу
    formula: mean(measured_wear)
    source: {ref: dykha, formula: "13"}
  wear_coefficient_variation:
    - text:
        en: Their standard deviation over their mean is the variation of the wear coefficient
        ru: Коэффициент вариации интенсивности изнашивания по результатам измерений
        uk: Коефіцієнт варіації інтенсивності зношування за результатами вимірювань
      formula: sqrt(mean((measured_wear - measured_wear_mean)^2)) / measured_wear_mean
      exists_if: count(measured_wear) > 1 and measured_wear_mean > 0
      if_none:
        en: A variation needs at least two measurements, not all of them zero.
        ru: Для коэффициента вариации нужны хотя бы два измерения, и не все они должны быть нулевыми.
        uk: Для коефіцієнта варіації потрібні щонайменше два вимірювання, і не всі вони мають бути нульовими.
      source:
        - {ref: dykha, formula: "13", erratum: deviation-root}
        - {ref: dykha, formula: "14"}
    - text:
        en: With the largest deviation taken as three standard deviations, the variation of the wear coefficient is
        ru: Коэффициент вариации интенсивности изнашивания по правилу трёх сигм
        uk: Коефіцієнт варіації інтенсивності зношування за правилом трьох сигм
      formula: wear_coefficient_deviation / 3
      source: {ref: dykha, formula: "15"}
  measured_pressure_mean:
    text:
      en: The measurements of pressure have the mean
      ru: Среднее значение по измерениям давления
      uk: Середнє значення за вимірюваннями тиску
    formula: mean(measured_pressure)
    source: {ref: dykha, formula: "13"}
  pressure_variation:
    - text:
        en: Their standard deviation over their mean is the variation of the pressure
        ru: Коэффициент вариации давления по результатам измерений
        uk: Коефіцієнт варіації тиску за результатами вимірювань
      formula: sqrt(mean((measured_pressure - measured_pressure_mean)^2)) / measured_pressure_mean
      exists_if: count(measured_pressure) > 1 and measured_pressure_mean > 0
      if_none:
        en: A variation needs at least two measurements, not all of them zero.
        ru: Для коэффициента вариации нужны хотя бы два измерения, и не все они должны быть нулевыми.
        uk: Для коефіцієнта варіації потрібні щонайменше два вимірювання, і не всі вони мають бути нульовими.
      source:
        - {ref: dykha, formula: "13", erratum: deviation-root}
        - {ref: dykha, formula: "14"}
    - text:
        en: With the largest deviation taken as three standard deviations, the variation of the pressure is
        ru: Коэффициент вариации давления по правилу трёх сигм
        uk: Коефіцієнт варіації тиску за правилом трьох сигм
      formula: pressure_deviation / 3
      source: {ref: dykha, formula: "16"}
  measured_distance_mean:
    text:
      en: The measurements of distance have the mean
      ru: Среднее значение по измерениям пути трения
      uk: Середнє значення за вимірюваннями шляху тертя
    formula: mean(measured_distance)
    source: {ref: dykha, formula: "13"}
  distance_variation:
    - text:
        en: Their standard deviation over their mean is the variation of the sliding distance
        ru: Коэффициент вариации пути трения по результатам измерений
        uk: Коефіцієнт варіації шляху тертя за результатами вимірювань
      formula: sqrt(mean((measured_distance - measured_distance_mean)^2)) / measured_distance_mean
      exists_if: count(measured_distance) > 1 and measured_distance_mean > 0
      if_none:
        en: A variation needs at least two measurements, not all of them zero.
        ru: Для коэффициента вариации нужны хотя бы два измерения, и не все они должны быть нулевыми.
        uk: Для коефіцієнта варіації потрібні щонайменше два вимірювання, і не всі вони мають бути нульовими.
      source:
        - {ref: dykha, formula: "13", erratum: deviation-root}
        - {ref: dykha, formula: "14"}
    - text:
        en: With the largest deviation taken as three standard deviations, the variation of the sliding distance is
        ru: Коэффициент вариации пути трения по правилу трёх сигм
        uk: Коефіцієнт варіації шляху тертя за правилом трьох сигм
      formula: distance_deviation / 3
      source: {ref: dykha, formula: "17"}
  mean_wear:
    text:
      en: The mean wear over the sliding distance is
      ru: Средний износ на пути трения
      uk: Середній знос на шляху тертя
    formula: wear_coefficient * (contact_pressure / (hardness * 1 [MPa]))^wear_exponent * sliding_distance
    source: {ref: dykha, formula: "10"}
  median_wear_life:
    - text:
        en: Half of all bearings reach the wear limit after the distance
        ru: Путь трения, на котором предельного износа достигает половина подшипников
        uk: Шлях тертя, на якому граничного зносу досягає половина підшипників
      formula: wear_limit * sliding_distance / mean_wear
      special:
        - when: sliding_distance == 0
          formula: wear_limit / (wear_coefficient * (contact_pressure / (hardness * 1 [MPa]))^wear_exponent)
          text:
            en: By the wear law, half of all bearings reach the wear limit after the distance
            ru: Путь трения, на котором по модели изнашивания предельного износа достигает половина подшипников
            uk: Шлях тертя, на якому за моделлю зношування граничного зносу досягає половина підшипників
      if_unbounded:
        en: Without pressure the bearing does not wear.
        ru: При отсутствии давления подшипник не изнашивается.
        uk: За відсутності тиску підшипник не зношується.
      source: {ref: dykha, formula: "18", erratum: bronze-life}
    - text:
        en: From the measured wear, half of all bearings reach the wear limit after the distance
        ru: Путь трения, на котором, судя по измеренному износу, предельного износа достигает половина подшипников
        uk: Шлях тертя, на якому, судячи з виміряного зносу, граничного зносу досягає половина підшипників
      formula: wear_limit * sliding_distance / mean_wear
      exists_if: sliding_distance > 0
      if_none:
        en: Wear over no distance says nothing of the life.
        ru: По износу на нулевом пути трения ресурс определить нельзя.
        uk: За зносом на нульовому шляху тертя ресурс визначити неможливо.
      if_unbounded:
        en: No wear was measured.
        ru: Измеренный износ равен нулю.
        uk: Виміряний знос дорівнює нулю.
      source: {ref: dykha, formula: "18", derived: true}
  wear_variation:
    text:
      en: As published, the variation of the wear is
      ru: Коэффициент вариации износа по опубликованной формуле
      uk: Коефіцієнт варіації зносу за опублікованою формулою
    formula: sqrt(wear_coefficient_variation^2 + wear_exponent * pressure_variation^2 + distance_variation^2)
    source: {ref: dykha, formula: "12", erratum: wear-exponent}
  wear_margin:
    text:
      en: The wear limit over the mean wear is
      ru: Отношение предельного износа к среднему
      uk: Відношення граничного зносу до середнього
    formula: wear_limit / mean_wear
    if_unbounded:
      en: Without pressure or sliding there is no wear.
      ru: Без давления или скольжения износа нет.
      uk: Без тиску або ковзання зносу немає.
    source: {ref: dykha, formula: "3"}
  wear_reliability_index:
    text:
      en: The margin against the wear limit, in its own standard deviations, is
      ru: Запас по износу в долях его среднего квадратического отклонения
      uk: Запас за зносом у частках його середнього квадратичного відхилення
    formula: (wear_margin - 1) / sqrt((wear_margin * wear_limit_variation)^2 + wear_variation^2)
    special:
      - when: 1 / wear_margin == 0
        formula: wear_margin
        text:
          en: A bearing that does not wear cannot reach the limit, so the index is unbounded like the margin
          ru: Подшипник без износа не достигает предела, поэтому индекс не ограничен, как и запас
          uk: Підшипник без зносу не досягає межі, тому індекс не обмежений, як і запас
        source: derived
      - when: wear_limit_variation == 0 and wear_variation == 0 and wear_margin == 1
        formula: 1 / wear_variation
        text:
          en: Without scatter, a wear equal to the limit never exceeds it
          ru: При отсутствии рассеяния износ, равный предельному, никогда его не превышает
          uk: За відсутності розсіювання знос, що дорівнює граничному, ніколи його не перевищує
        source: derived
    if_unbounded:
      en: With no wear or no scatter, the outcome is certain.
      ru: При отсутствии износа или рассеяния исход предопределён.
      uk: За відсутності зносу або розсіювання результат визначено наперед.
    source: {ref: dykha, formula: "2"}
  wear_reliability:
    text:
      en: The probability that the wear stays within its limit is
      ru: Вероятность того, что износ не превысит предельного
      uk: Ймовірність того, що знос не перевищить граничного
    formula: Phi(wear_reliability_index)
    source: {ref: dykha, formula: "5"}
  wear_failure_probability:
    text:
      en: The probability that it exceeds the limit is
      ru: Вероятность превышения предельного износа
      uk: Ймовірність перевищення граничного зносу
    formula: Phi(-wear_reliability_index)
    source: {ref: dykha, formula: "5"}
  required_wear_margin:
    text:
      en: With the published variation, the required reliability needs the margin
      ru: Запас, нужный для требуемой надёжности, при опубликованной оценке рассеяния
      uk: Запас, потрібний для заданої надійності, за опублікованої оцінки розсіювання
    formula: >-
      (1 + reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation^2
      - (reliability_quantile * wear_limit_variation * wear_variation)^2))
      / (1 - (reliability_quantile * wear_limit_variation)^2)
    special:
      - when: wear_limit_variation == 0
        formula: 1 + reliability_quantile * wear_variation
        text:
          en: With the published variation and a fixed wear limit, the required reliability needs the margin
          ru: Запас, нужный для требуемой надёжности, при опубликованной оценке рассеяния и постоянном предельном износе
          uk: Запас, потрібний для заданої надійності, за опублікованої оцінки розсіювання та сталого граничного зносу
        source: {ref: dykha, formula: "7", erratum: wear-quantile}
      # The same root, in a form that has no 0/0 at z·v = −1.
      - when: reliability_quantile < 0
        formula: >-
          (1 - (reliability_quantile * wear_variation)^2)
          / (1 - reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation^2
          - (reliability_quantile * wear_limit_variation * wear_variation)^2))
        text:
          en: With the published variation, a reliability below 0.5 needs the margin
          ru: Запас, нужный для надёжности ниже 0,5, при опубликованной оценке рассеяния
          uk: Запас, потрібний для надійності нижче за 0,5, за опублікованої оцінки розсіювання
    exists_if: reliability_quantile * wear_limit_variation < 1 and reliability_quantile * wear_variation > -1
    if_none:
      en: With this scatter the normal law gives the required reliability at no life. A high one is never reached, and a low one is always exceeded.
      ru: При таком рассеянии нормальный закон не даёт требуемой надёжности ни при каком ресурсе. Высокая надёжность недостижима, а низкая всегда превышена.
      uk: За такого розсіювання нормальний закон не дає потрібної надійності за жодного ресурсу. Висока надійність недосяжна, а низьку завжди перевищено.
    source: {ref: dykha, formula: "2", derived: true}
  gamma_wear_life:
    text:
      en: The distance that the bearing reaches with the required reliability is
      ru: Ресурс при требуемой вероятности безотказной работы
      uk: Ресурс за потрібної ймовірності безвідмовної роботи
    formula: median_wear_life / required_wear_margin
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source:
      - {ref: dykha, formula: "7", erratum: wear-quantile}
      - {ref: dykha, formula: "9"}
  required_wear_limit:
    text:
      en: For the present distance the wear limit must be at least
      ru: Наименьший предельный износ, достаточный для заданного пути трения
      uk: Найменший граничний знос, достатній для заданого шляху тертя
    formula: required_wear_margin * mean_wear
    source: {ref: dykha, formula: "7", derived: true}
  wear_variation_first_order:
    text:
      en: For comparison, first-order propagation through the wear law gives the variation
      ru: Для сравнения — коэффициент вариации, полученный линеаризацией модели изнашивания
      uk: Для порівняння — коефіцієнт варіації, отриманий лінеаризацією моделі зношування
    formula: sqrt(wear_coefficient_variation^2 + wear_exponent^2 * pressure_variation^2 + distance_variation^2)
    source: derived
  required_wear_margin_first_order:
    text:
      en: With the first-order variation, the required reliability needs the margin
      ru: Запас, нужный для требуемой надёжности, при оценке рассеяния по линеаризации
      uk: Запас, потрібний для заданої надійності, за оцінки розсіювання за лінеаризацією
    formula: >-
      (1 + reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation_first_order^2
      - (reliability_quantile * wear_limit_variation * wear_variation_first_order)^2))
      / (1 - (reliability_quantile * wear_limit_variation)^2)
    special:
      - when: wear_limit_variation == 0
        formula: 1 + reliability_quantile * wear_variation_first_order
        text:
          en: With the first-order variation and a fixed wear limit, the required reliability needs the margin
          ru: Запас, нужный для требуемой надёжности, при оценке рассеяния по линеаризации и постоянном предельном износе
          uk: Запас, потрібний для заданої надійності, за оцінки розсіювання за лінеаризацією та сталого граничного зносу
      # The same root, in a form that has no 0/0 at z·v = −1.
      - when: reliability_quantile < 0
        formula: >-
          (1 - (reliability_quantile * wear_variation_first_order)^2)
          / (1 - reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation_first_order^2
          - (reliability_quantile * wear_limit_variation * wear_variation_first_order)^2))
        text:
          en: With the first-order variation, a reliability below 0.5 needs the margin
          ru: Запас, нужный для надёжности ниже 0,5, при оценке рассеяния по линеаризации
          uk: Запас, потрібний для надійності нижче за 0,5, за оцінки розсіювання за лінеаризацією
    exists_if: reliability_quantile * wear_limit_variation < 1 and reliability_quantile * wear_variation_first_order > -1
    if_none:
      en: With this scatter the normal law gives the required reliability at no life. A high one is never reached, and a low one is always exceeded.
      ru: При таком рассеянии нормальный закон не даёт требуемой надёжности ни при каком ресурсе. Высокая надёжность недостижима, а низкая всегда превышена.
      uk: За такого розсіювання нормальний закон не дає потрібної надійності за жодного ресурсу. Висока надійність недосяжна, а низьку завжди перевищено.
    source: {ref: dykha, formula: "2", derived: true}
  gamma_wear_life_first_order:
    text:
      en: The life with the first-order variation is
      ru: Ресурс при оценке рассеяния по линеаризации
      uk: Ресурс за оцінки розсіювання за лінеаризацією
    formula: median_wear_life / required_wear_margin_first_order
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source: derived
  wear_log_shift:
    text:
      en: If the wear coefficient, pressure, distance and wear limit are instead lognormal, with the same means and variations, the mean log of the margin shifts by
      ru: Смещение среднего логарифма запаса, если интенсивность изнашивания, давление, путь трения и предельный износ распределены логнормально с теми же средними и коэффициентами вариации
      uk: Зміщення середнього логарифма запасу, якщо інтенсивність зношування, тиск, шлях тертя й граничний знос розподілені логнормально з тими самими середніми й коефіцієнтами варіації
    formula: >-
      (ln(1 + wear_coefficient_variation^2) + wear_exponent * ln(1 + pressure_variation^2)
      + ln(1 + distance_variation^2) - ln(1 + wear_limit_variation^2)) / 2
    source: derived
  wear_log_deviation:
    text:
      en: The log of the margin then has the standard deviation
      ru: Среднее квадратическое отклонение логарифма запаса при этом
      uk: Середнє квадратичне відхилення логарифма запасу при цьому
    formula: >-
      sqrt(ln(1 + wear_coefficient_variation^2) + wear_exponent^2 * ln(1 + pressure_variation^2)
      + ln(1 + distance_variation^2) + ln(1 + wear_limit_variation^2))
    source: derived
  gamma_wear_life_lognormal:
    text:
      en: The exact life under the lognormal law is
      ru: Точное значение ресурса при логнормальном законе
      uk: Точне значення ресурсу за логнормального закону
    formula: median_wear_life * exp(wear_log_shift - reliability_quantile * wear_log_deviation)
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source: derived
  negative_wear_probability:
    text:
      en: The normal law gives negative wear, which cannot occur, the probability
      ru: Вероятность, которую нормальный закон приписывает невозможному отрицательному износу
      uk: Ймовірність, яку нормальний закон приписує неможливому від’ємному зносу
    formula: Phi(-1 / wear_variation)
    special:
      - when: wear_variation == 0
        formula: 0
        text:
          en: Without scatter no wear is negative
          ru: Без рассеяния отрицательного износа нет
          uk: Без розсіювання від’ємного зносу немає
    source: derived
  mean_sliding_speed:
    - text:
        en: Distances become running times at the sliding speed
        ru: Путь трения пересчитывается во время работы по скорости скольжения
        uk: Шлях тертя перераховується в час роботи за швидкістю ковзання
      formula: sliding_speed
      source: derived
    - text:
        en: Distances become running times at the mean speed over the service time
        ru: Путь трения пересчитывается во время работы по средней скорости скольжения
        uk: Шлях тертя перераховується в час роботи за середньою швидкістю ковзання
      formula: sliding_distance / service_time
      exists_if: sliding_distance > 0
      if_none:
        en: Without sliding, a distance cannot be turned into a time.
        ru: Без скольжения путь трения нельзя пересчитать во время.
        uk: Без ковзання шлях тертя неможливо перерахувати в час.
      source: derived
  median_wear_life_hours:
    text:
      en: In running time, the median life is
      ru: Медианный ресурс во времени работы
      uk: Медіанний ресурс у часі роботи
    formula: median_wear_life / mean_sliding_speed
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source: derived
  gamma_wear_life_hours:
    text:
      en: In running time, the gamma-percent life is
      ru: Гамма-процентный ресурс во времени работы
      uk: Гамма-відсотковий ресурс у часі роботи
    formula: gamma_wear_life / mean_sliding_speed
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source: derived
  gamma_wear_life_first_order_hours:
    text:
      en: In running time, the first-order life is
      ru: Ресурс по линеаризации во времени работы
      uk: Ресурс за лінеаризацією у часі роботи
    formula: gamma_wear_life_first_order / mean_sliding_speed
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source: derived
  gamma_wear_life_lognormal_hours:
    text:
      en: In running time, the lognormal life is
      ru: Ресурс при логнормальном законе во времени работы
      uk: Ресурс за логнормального закону у часі роботи
    formula: gamma_wear_life_lognormal / mean_sliding_speed
    if_unbounded:
      en: Without pressure the bearing does not wear.
      ru: При отсутствии давления подшипник не изнашивается.
      uk: За відсутності тиску підшипник не зношується.
    source: derived

checks:
  wear:
    label: {en: Wear of the bearing, ru: Износ подшипника, uk: Знос підшипника}
    require: wear_reliability >= target_reliability
    # Not the ratio of failure probabilities, which is 0 for every lightly worn bearing alike.
    utilisation: required_wear_margin / wear_margin
    source: {ref: dykha, formula: "5"}
    covers: [wear]
    remedies:
      - en: a sliding distance of at most {gamma_wear_life}
        ru: путь трения не более {gamma_wear_life}
        uk: шлях тертя не більше ніж {gamma_wear_life}
      - en: a wear limit of at least {required_wear_limit}
        ru: предельный износ не менее {required_wear_limit}
        uk: граничний знос не менше ніж {required_wear_limit}

notes:
  - when: >-
      wear_reliability >= target_reliability and gamma_wear_life_first_order < sliding_distance
      or wear_reliability < target_reliability and gamma_wear_life_first_order >= sliding_distance
    warning: true
    text:
      en: With the first-order variation the life is {gamma_wear_life_first_order} against the required {sliding_distance}, which would reverse the verdict on wear.
      ru: При оценке рассеяния по линеаризации ресурс равен {gamma_wear_life_first_order} при требуемом {sliding_distance}, что изменило бы заключение по износу на противоположное.
      uk: За оцінки розсіювання за лінеаризацією ресурс дорівнює {gamma_wear_life_first_order} за потрібного {sliding_distance}, що змінило б висновок щодо зносу на протилежний.
    source: derived
  - when: >-
      wear_reliability >= target_reliability and gamma_wear_life_lognormal < sliding_distance
      or wear_reliability < target_reliability and gamma_wear_life_lognormal >= sliding_distance
    warning: true
    text:
      en: Under the lognormal law the life is {gamma_wear_life_lognormal} against the required {sliding_distance}, which would reverse the verdict on wear.
      ru: При логнормальном законе ресурс равен {gamma_wear_life_lognormal} при требуемом {sliding_distance}, что изменило бы заключение по износу на противоположное.
      uk: За логнормального закону ресурс дорівнює {gamma_wear_life_lognormal} за потрібного {sliding_distance}, що змінило б висновок щодо зносу на протилежний.
    source: derived
  - when: negative_wear_probability > 0.01 and mean_wear > 0
    warning: true
    text:
      en: The normal law gives negative wear a probability of {negative_wear_probability}, so it describes this scatter only roughly. The lognormal life is free of this fault.
      ru: Нормальный закон даёт отрицательный износ с вероятностью {negative_wear_probability}, то есть описывает такое рассеяние лишь приближённо. Ресурс при логнормальном законе свободен от этого недостатка.
      uk: Нормальний закон дає від’ємний знос з імовірністю {negative_wear_probability}, тобто описує таке розсіювання лише наближено. Ресурс за логнормального закону не має цієї вади.
    source: derived

figures:
  reliability:
    caption:
      en: Reliability of the bearing against its life
      ru: Вероятность безотказной работы подшипника в зависимости от ресурса
      uk: Ймовірність безвідмовної роботи підшипника залежно від ресурсу
    panels:
      - x:
          label: {en: Sliding distance $s_w$, ru: Путь трения $s_w$, uk: Шлях тертя $s_w$}
          formula: sliding_distance
          unit: mm
          scale: log
        y:
          label: {en: Reliability $Q_u$, ru: Вероятность безотказной работы $Q_u$, uk: Ймовірність безвідмовної роботи $Q_u$}
          formula: wear_reliability
          range: [0, 1]
        curves:
          - over:
              - max(min(sliding_distance, median_wear_life / 10), median_wear_life / 1e6)
              - max(sliding_distance, 30 * median_wear_life)
            spacing: log
            set:
              wear_margin: median_wear_life / t
            x: t
            per_case: true
        marks:
          - label: {en: Required reliability $γ$, ru: Требуемая надёжность $γ$, uk: Потрібна надійність $γ$}
            y: target_reliability
            stroke: dotted

examples:
  - name: The published crankshaft bearing, cast iron on AlPb5Si4Sn1
    given:
      wear_coefficient: 3.75e-11
      wear_exponent: 1.61
      hardness: 250
      contact_pressure: 3 MPa
      wear_limit: 0.1 mm
      sliding_distance: 1.6e9 mm
      wear_coefficient_variation: 0.3
      pressure_variation: 0.4
      distance_variation: 0.4
      target_reliability: 0.9
    expect:
      mean_wear: 4.8488e-5 mm
      median_wear_life: 3.2998e12 mm
      wear_variation: 0.71246
      wear_reliability: 1.00000
      gamma_wear_life: 1.7249e12 mm
      wear_variation_first_order: 0.81531
      gamma_wear_life_first_order: 1.6137e12 mm
      gamma_wear_life_lognormal: 1.5252e12 mm
      negative_wear_probability: 8.0 %
    tolerance: 0.01
    checks: {wear: true}
  - name: The same on CuPb24Sn3
    given:
      wear_coefficient: 4.93e-11
      wear_exponent: 1.11
      hardness: 200
      contact_pressure: 3 MPa
      wear_limit: 0.1 mm
      sliding_distance: 1.6e9 mm
      wear_coefficient_variation: 0.3
      pressure_variation: 0.4
      distance_variation: 0.4
      target_reliability: 0.9
    expect:
      mean_wear: 7.4547e-4 mm
      median_wear_life: 2.1463e11 mm
      wear_variation: 0.65391
      wear_reliability: 1.00000
      gamma_wear_life: 1.1677e11 mm
      wear_variation_first_order: 0.66868
      gamma_wear_life_first_order: 1.1558e11 mm
      gamma_wear_life_lognormal: 1.1450e11 mm
      negative_wear_probability: 6.3 %
    tolerance: 0.01
    checks: {wear: true}
  - name: From measurements
    given:
      measured_wear: [20 um, 40 um, 40 um, 40 um, 50 um, 50 um, 70 um, 90 um]
      measured_pressure: [2 MPa, 4 MPa]
      measured_distance: [900 km, 1100 km]
    expect: {wear_coefficient_variation: 0.400000, pressure_variation: 0.333333, distance_variation: 0.100000}
  - name: From the largest deviations, and from speed and time
    given:
      wear_coefficient_deviation: 0.9
      pressure_deviation: 1.2
      distance_deviation: 0.6
      sliding_speed: 2 m/s
      service_time: 200 h
      median_wear_life: 7.2e9 mm
    expect:
      wear_coefficient_variation: 0.300000
      pressure_variation: 0.400000
      distance_variation: 0.200000
      sliding_distance: 1.44000e9 mm
      median_wear_life_hours: 1000.00 h

sketches:
  worn-bearing:
    caption:
      en: A sliding bearing, its wear exaggerated
      ru: Подшипник скольжения; износ показан преувеличенно
      uk: Підшипник ковзання; знос показано перебільшено
    size: [72, 48]
    shapes:
      - {kind: circle, at: [34, 24, 20], fill: hatch}
      - {kind: circle, at: [34, 24, 13], fill: white}
      - {kind: circle, at: [34, 19, 12], fill: white}
      - kind: line  # the bore before it wore
        at: [21.4, 20.6, 22.2, 18.5, 23.4, 16.5, 24.8, 14.8, 26.5, 13.4, 28.5, 12.2, 30.6, 11.4, 32.9, 11,
             35.1, 11, 37.4, 11.4, 39.5, 12.2, 41.5, 13.4, 43.2, 14.8, 44.6, 16.5, 45.8, 18.5, 46.6, 20.6]
      - {kind: axis, at: [11, 24, 57, 24]}
      - {kind: axis, at: [34, 1, 34, 47]}
      - {kind: arc, at: [34, 19, 9.5, 140, 40]}
      - {kind: symbol, at: [38, 21], quantity: sliding_speed}
      - {kind: line, at: [34, 11, 64, 11]}
      - {kind: line, at: [34, 7, 64, 7]}
      - {kind: dimension, at: [62, 7, 62, 11]}
      - {kind: line, at: [27, 9.25, 13, 4, 5, 4]}
      - {kind: symbol, at: [9, 6.8], quantity: contact_pressure}
      - {kind: symbol, at: [67, 9], quantity: mean_wear}
