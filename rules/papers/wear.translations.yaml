# Translations of wear.yaml, matched by the English text. They are model-written.
- en: Reliability of a sliding bearing by wear
  ru: Надёжность подшипника скольжения по износу
  uk: Надійність підшипника ковзання за зносом
- en: Finds the probability that a bearing’s wear stays within its limit, and the life that it reaches with a required reliability.
  ru: Определение вероятности того, что износ подшипника не превысит предельного, и ресурса при заданной вероятности безотказной работы.
  uk: Визначення ймовірності того, що знос підшипника не перевищить граничного, і ресурсу за заданої ймовірності безвідмовної роботи.
- en: Use it where the surfaces rub and their wear constants were measured. It is not for a bearing that runs on a full oil film.
  ru: Метод подходит для трущихся поверхностей с измеренными константами изнашивания. Для подшипника с жидкостным трением он не предназначен.
  uk: Метод придатний для поверхонь, що труться, з виміряними константами зношування. Для підшипника з рідинним тертям він не призначений.
- en: Wear grows in proportion to the sliding distance, at a constant pressure and without running-in.
  ru: Износ растёт пропорционально пути трения, при постоянном давлении и без приработки.
  uk: Знос зростає пропорційно шляху тертя, за сталого тиску й без припрацювання.
- en: The constants $k_w$ and $m_w$ belong to one pair of materials and one lubricant, and are fitted with the pressure in MPa over the bare Brinell number.
  ru: Параметры $k_w$ и $m_w$ относятся к одной паре материалов и одной смазке и определены для давления в МПа, делённого на число твёрдости по Бринеллю.
  uk: Параметри $k_w$ і $m_w$ стосуються однієї пари матеріалів і одного мастила й визначені для тиску в МПа, поділеного на число твердості за Брінеллем.
- en: Wear and its limit follow the normal law. The verdict is that of the published method; two derived lives stand beside it for comparison.
  ru: Износ и его предельное значение распределены нормально. Заключение даётся по опубликованной методике; два выведенных значения ресурса приведены для сравнения.
  uk: Знос і його граничне значення розподілені нормально. Висновок подано за опублікованою методикою; два виведені значення ресурсу наведено для порівняння.
- en: pressure, sliding and their scatter; no bending
  ru: давление, путь трения и их рассеяние; без изгиба
  uk: тиск, шлях тертя та їх розсіювання; без згину
- en: Wear tests
  ru: Испытания на износ
  uk: Випробування на знос
- en: Measured pressures
  ru: Измерения давления
  uk: Вимірювання тиску
- en: Measured distances
  ru: Измерения пути трения
  uk: Вимірювання шляху тертя
- en: The paper’s example prints a median life of 2.1·10¹² mm for the bronze lining, and finds aluminium 1.57 times better. Its own numbers give 2.146·10¹¹ mm and 15.4 times; all its bronze lives are ten times too long.
  ru: В примере статьи средний ресурс бронзового вкладыша указан равным 2,1·10¹² мм, а алюминиевый вкладыш признан лучшим в 1,57 раза. Те же данные дают 2,146·10¹¹ мм и 15,4 раза; все ресурсы для бронзы завышены в десять раз.
  uk: У прикладі статті середній ресурс бронзового вкладника наведено як 2,1·10¹² мм, а алюмінієвий вкладник визнано кращим в 1,57 раза. Ті самі дані дають 2,146·10¹¹ мм і 15,4 раза; усі ресурси для бронзи завищено вдесятеро.
- en: The paper takes the quantile 1.2 for $γ$ = 0.9. The exact quantile, 1.2816, gives shorter lives than it prints.
  ru: В статье для $γ$ = 0,9 принят квантиль 1,2. Точное значение 1,2816 даёт ресурсы меньше напечатанных.
  uk: У статті для $γ$ = 0,9 прийнято квантиль 1,2. Точне значення 1,2816 дає ресурси, менші за надруковані.
- en: Formula (12) weights the squared variation of the pressure with $m_w$, where first-order propagation gives $m_w^2$. It is kept as published, and the other result stands beside it.
  ru: В формуле (12) квадрат коэффициента вариации давления умножен на $m_w$, тогда как линеаризация даёт $m_w^2$. Формула сохранена в опубликованном виде, а второй результат приведён рядом.
  uk: У формулі (12) квадрат коефіцієнта варіації тиску помножено на $m_w$, тоді як лінеаризація дає $m_w^2$. Формулу збережено в опублікованому вигляді, а другий результат наведено поруч.
- en: Formula (13) is printed without a square root. The standard deviation is the root of that sum.
  ru: Формула (13) напечатана без квадратного корня. Среднее квадратическое отклонение равно корню из этой суммы.
  uk: Формулу (13) надруковано без квадратного кореня. Середнє квадратичне відхилення дорівнює кореню із цієї суми.
- en: Wear coefficient
  ru: Коэффициент интенсивности изнашивания
  uk: Коефіцієнт інтенсивності зношування
- en: From tests of this pair, fitted with the pressure in MPa over the Brinell number.
  ru: По испытаниям данной пары, для давления в МПа, делённого на число твёрдости по Бринеллю.
  uk: За випробуваннями цієї пари, для тиску в МПа, поділеного на число твердості за Брінеллем.
- en: Wear exponent
  ru: Показатель степени изнашивания
  uk: Показник степеня зношування
- en: The power of the pressure in the wear law, from the same tests.
  ru: Степень давления в модели изнашивания, по тем же испытаниям.
  uk: Степінь тиску в моделі зношування, за тими самими випробуваннями.
- en: Hardness by Brinell
  ru: Твёрдость по Бринеллю
  uk: Твердість за Брінеллем
- en: The bare Brinell number, such as 250; not in MPa.
  ru: Число твёрдости, например 250; не в МПа.
  uk: Число твердості, наприклад 250; не в МПа.
- en: Give the bare Brinell number. The wear constants were fitted with the pressure in MPa over that number; a hardness in MPa would make the life many times too long (39 times in the published example).
  ru: Задайте число твёрдости по Бринеллю. Параметры изнашивания определены для давления в МПа, делённого на это число; твёрдость в МПа многократно завысила бы ресурс (в 39 раз в опубликованном примере).
  uk: Задайте число твердості за Брінеллем. Параметри зношування визначено для тиску в МПа, поділеного на це число; твердість у МПа багаторазово завищила б ресурс (у 39 разів в опублікованому прикладі).
- en: Wear limit
  ru: Предельный износ
  uk: Граничний знос
- en: The depth of wear at which the bearing counts as failed.
  ru: Линейный износ, при котором подшипник считается отказавшим.
  uk: Лінійний знос, за якого підшипник вважають таким, що відмовив.
- en: Sliding distance
  ru: Путь трения
  uk: Шлях тертя
- en: Over the whole service required. Or give the sliding speed and the service time.
  ru: За всё требуемое время работы. Либо задайте скорость скольжения и время работы.
  uk: За весь потрібний час роботи. Або задайте швидкість ковзання й час роботи.
- en: Over the service time the surfaces slide through
  ru: Путь трения за время работы
  uk: Шлях тертя за час роботи
- en: Sliding speed
  ru: Скорость скольжения
  uk: Швидкість ковзання
- en: The mean in service. With it, lives are also given in hours.
  ru: Средняя в эксплуатации. Если она задана, ресурс приводится и в часах.
  uk: Середня в експлуатації. Якщо її задано, ресурс наводиться також у годинах.
- en: Variation of the wear coefficient
  ru: Коэффициент вариации интенсивности изнашивания
  uk: Коефіцієнт варіації інтенсивності зношування
- en: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
  ru: Отношение среднего квадратического отклонения к среднему. Либо задайте таблицу измерений или наибольшее отклонение.
  uk: Відношення середнього квадратичного відхилення до середнього. Або задайте таблицю вимірювань чи найбільше відхилення.
- en: Their standard deviation over their mean is the variation of the wear coefficient
  ru: Коэффициент вариации интенсивности изнашивания по результатам измерений
  uk: Коефіцієнт варіації інтенсивності зношування за результатами вимірювань
- en: A variation needs at least two measurements, not all of them zero.
  ru: Для коэффициента вариации нужны хотя бы два измерения, и не все они должны быть нулевыми.
  uk: Для коефіцієнта варіації потрібні щонайменше два вимірювання, і не всі вони мають бути нульовими.
- en: With the largest deviation taken as three standard deviations, the variation of the wear coefficient is
  ru: Коэффициент вариации интенсивности изнашивания по правилу трёх сигм
  uk: Коефіцієнт варіації інтенсивності зношування за правилом трьох сигм
- en: Largest deviation of the wear coefficient
  ru: Наибольшее отклонение интенсивности изнашивания
  uk: Найбільше відхилення інтенсивності зношування
- en: From the mean, as a fraction of the mean.
  ru: От среднего значения, в долях среднего.
  uk: Від середнього значення, у частках середнього.
- en: Measured wear
  ru: Измеренный износ
  uk: Виміряний знос
- en: Of each specimen, all after the same distance at the same pressure.
  ru: Для каждого образца при одинаковых пути трения и давлении.
  uk: Для кожного зразка за однакових шляху тертя й тиску.
- en: Mean of the measured wear
  ru: Среднее по измерениям износа
  uk: Середнє за вимірюваннями зносу
- en: The measurements of wear have the mean
  ru: Среднее значение по измерениям износа
  uk: Середнє значення за вимірюваннями зносу
- en: Variation of the pressure
  ru: Коэффициент вариации давления
  uk: Коефіцієнт варіації тиску
- en: Their standard deviation over their mean is the variation of the pressure
  ru: Коэффициент вариации давления по результатам измерений
  uk: Коефіцієнт варіації тиску за результатами вимірювань
- en: With the largest deviation taken as three standard deviations, the variation of the pressure is
  ru: Коэффициент вариации давления по правилу трёх сигм
  uk: Коефіцієнт варіації тиску за правилом трьох сигм
- en: Largest deviation of the pressure
  ru: Наибольшее отклонение давления
  uk: Найбільше відхилення тиску
- en: Measured pressure
  ru: Измеренное давление
  uk: Виміряний тиск
- en: Each measurement in service.
  ru: Каждое измерение в эксплуатации.
  uk: Кожне вимірювання в експлуатації.
- en: Mean of the measured pressure
  ru: Среднее по измерениям давления
  uk: Середнє за вимірюваннями тиску
- en: The measurements of pressure have the mean
  ru: Среднее значение по измерениям давления
  uk: Середнє значення за вимірюваннями тиску
- en: Variation of the sliding distance
  ru: Коэффициент вариации пути трения
  uk: Коефіцієнт варіації шляху тертя
- en: Their standard deviation over their mean is the variation of the sliding distance
  ru: Коэффициент вариации пути трения по результатам измерений
  uk: Коефіцієнт варіації шляху тертя за результатами вимірювань
- en: With the largest deviation taken as three standard deviations, the variation of the sliding distance is
  ru: Коэффициент вариации пути трения по правилу трёх сигм
  uk: Коефіцієнт варіації шляху тертя за правилом трьох сигм
- en: Largest deviation of the sliding distance
  ru: Наибольшее отклонение пути трения
  uk: Найбільше відхилення шляху тертя
- en: Measured sliding distance
  ru: Измеренный путь трения
  uk: Виміряний шлях тертя
- en: Of each machine, all over the same period.
  ru: Для каждой машины за один и тот же период.
  uk: Для кожної машини за той самий період.
- en: Mean of the measured distance
  ru: Среднее по измерениям пути трения
  uk: Середнє за вимірюваннями шляху тертя
- en: The measurements of distance have the mean
  ru: Среднее значение по измерениям пути трения
  uk: Середнє значення за вимірюваннями шляху тертя
- en: Variation of the wear limit
  ru: Коэффициент вариации предельного износа
  uk: Коефіцієнт варіації граничного зносу
- en: 0 where the limit is a fixed value.
  ru: Равен 0, если предельный износ — постоянная величина.
  uk: Дорівнює 0, якщо граничний знос — стала величина.
- en: Mean wear
  ru: Средний износ
  uk: Середній знос
- en: The mean wear over the sliding distance is
  ru: Средний износ на пути трения
  uk: Середній знос на шляху тертя
- en: Median life by wear
  ru: Медианный ресурс по износу
  uk: Медіанний ресурс за зносом
- en: Half of all bearings reach the wear limit after the distance
  ru: Путь трения, на котором предельного износа достигает половина подшипников
  uk: Шлях тертя, на якому граничного зносу досягає половина підшипників
- en: By the wear law, half of all bearings reach the wear limit after the distance
  ru: Путь трения, на котором по модели изнашивания предельного износа достигает половина подшипников
  uk: Шлях тертя, на якому за моделлю зношування граничного зносу досягає половина підшипників
- en: Without pressure the bearing does not wear.
  ru: При отсутствии давления подшипник не изнашивается.
  uk: За відсутності тиску підшипник не зношується.
- en: From the measured wear, half of all bearings reach the wear limit after the distance
  ru: Путь трения, на котором, судя по измеренному износу, предельного износа достигает половина подшипников
  uk: Шлях тертя, на якому, судячи з виміряного зносу, граничного зносу досягає половина підшипників
- en: Wear over no distance says nothing of the life.
  ru: По износу на нулевом пути трения ресурс определить нельзя.
  uk: За зносом на нульовому шляху тертя ресурс визначити неможливо.
- en: No wear was measured.
  ru: Измеренный износ равен нулю.
  uk: Виміряний знос дорівнює нулю.
- en: Variation of the wear
  ru: Коэффициент вариации износа
  uk: Коефіцієнт варіації зносу
- en: As published, the variation of the wear is
  ru: Коэффициент вариации износа по опубликованной формуле
  uk: Коефіцієнт варіації зносу за опублікованою формулою
- en: Margin against the wear limit
  ru: Условный коэффициент запаса по износу
  uk: Умовний коефіцієнт запасу за зносом
- en: The wear limit over the mean wear is
  ru: Отношение предельного износа к среднему
  uk: Відношення граничного зносу до середнього
- en: Without pressure or sliding there is no wear.
  ru: Без давления или скольжения износа нет.
  uk: Без тиску або ковзання зносу немає.
- en: Reliability index by wear
  ru: Индекс надёжности по износу
  uk: Індекс надійності за зносом
- en: The margin against the wear limit, in its own standard deviations, is
  ru: Запас по износу в долях его среднего квадратического отклонения
  uk: Запас за зносом у частках його середнього квадратичного відхилення
- en: A bearing that does not wear cannot reach the limit, so the index is unbounded like the margin
  ru: Подшипник без износа не достигает предела, поэтому индекс не ограничен, как и запас
  uk: Підшипник без зносу не досягає межі, тому індекс не обмежений, як і запас
- en: Without scatter, a wear equal to the limit never exceeds it
  ru: При отсутствии рассеяния износ, равный предельному, никогда его не превышает
  uk: За відсутності розсіювання знос, що дорівнює граничному, ніколи його не перевищує
- en: With no wear or no scatter, the outcome is certain.
  ru: При отсутствии износа или рассеяния исход предопределён.
  uk: За відсутності зносу або розсіювання результат визначено наперед.
- en: Reliability by wear
  ru: Вероятность безотказной работы по износу
  uk: Ймовірність безвідмовної роботи за зносом
- en: The probability that the wear stays within its limit is
  ru: Вероятность того, что износ не превысит предельного
  uk: Ймовірність того, що знос не перевищить граничного
- en: Probability of failure by wear
  ru: Вероятность отказа по износу
  uk: Ймовірність відмови за зносом
- en: The probability that it exceeds the limit is
  ru: Вероятность превышения предельного износа
  uk: Ймовірність перевищення граничного зносу
- en: Required margin against the wear limit
  ru: Требуемый запас по износу
  uk: Потрібний запас за зносом
- en: With the published variation, the required reliability needs the margin
  ru: Запас, нужный для требуемой надёжности, при опубликованной оценке рассеяния
  uk: Запас, потрібний для заданої надійності, за опублікованої оцінки розсіювання
- en: With the published variation and a fixed wear limit, the required reliability needs the margin
  ru: Запас, нужный для требуемой надёжности, при опубликованной оценке рассеяния и постоянном предельном износе
  uk: Запас, потрібний для заданої надійності, за опублікованої оцінки розсіювання та сталого граничного зносу
- en: With the published variation, a reliability below 0.5 needs the margin
  ru: Запас, нужный для надёжности ниже 0,5, при опубликованной оценке рассеяния
  uk: Запас, потрібний для надійності нижче за 0,5, за опублікованої оцінки розсіювання
- en: With this scatter the normal law gives the required reliability at no life. A high one is never reached, and a low one is always exceeded.
  ru: При таком рассеянии нормальный закон не даёт требуемой надёжности ни при каком ресурсе. Высокая надёжность недостижима, а низкая всегда превышена.
  uk: За такого розсіювання нормальний закон не дає потрібної надійності за жодного ресурсу. Висока надійність недосяжна, а низьку завжди перевищено.
- en: Gamma-percent life by wear
  ru: Гамма-процентный ресурс по износу
  uk: Гамма-відсотковий ресурс за зносом
- en: The distance that the bearing reaches with the required reliability is
  ru: Ресурс при требуемой вероятности безотказной работы
  uk: Ресурс за потрібної ймовірності безвідмовної роботи
- en: Required wear limit
  ru: Требуемый предельный износ
  uk: Потрібний граничний знос
- en: For the present distance the wear limit must be at least
  ru: Наименьший предельный износ, достаточный для заданного пути трения
  uk: Найменший граничний знос, достатній для заданого шляху тертя
- en: Variation of the wear, first order
  ru: Коэффициент вариации износа по линеаризации
  uk: Коефіцієнт варіації зносу за лінеаризацією
- en: For comparison, first-order propagation through the wear law gives the variation
  ru: Для сравнения — коэффициент вариации, полученный линеаризацией модели изнашивания
  uk: Для порівняння — коефіцієнт варіації, отриманий лінеаризацією моделі зношування
- en: Required margin, first order
  ru: Требуемый запас по линеаризации
  uk: Потрібний запас за лінеаризацією
- en: With the first-order variation, the required reliability needs the margin
  ru: Запас, нужный для требуемой надёжности, при оценке рассеяния по линеаризации
  uk: Запас, потрібний для заданої надійності, за оцінки розсіювання за лінеаризацією
- en: With the first-order variation and a fixed wear limit, the required reliability needs the margin
  ru: Запас, нужный для требуемой надёжности, при оценке рассеяния по линеаризации и постоянном предельном износе
  uk: Запас, потрібний для заданої надійності, за оцінки розсіювання за лінеаризацією та сталого граничного зносу
- en: With the first-order variation, a reliability below 0.5 needs the margin
  ru: Запас, нужный для надёжности ниже 0,5, при оценке рассеяния по линеаризации
  uk: Запас, потрібний для надійності нижче за 0,5, за оцінки розсіювання за лінеаризацією
- en: Gamma-percent life, first order
  ru: Гамма-процентный ресурс по линеаризации
  uk: Гамма-відсотковий ресурс за лінеаризацією
- en: The life with the first-order variation is
  ru: Ресурс при оценке рассеяния по линеаризации
  uk: Ресурс за оцінки розсіювання за лінеаризацією
- en: Shift of the log of the wear margin
  ru: Смещение логарифма запаса по износу
  uk: Зміщення логарифма запасу за зносом
- en: If the wear coefficient, pressure, distance and wear limit are instead lognormal, with the same means and variations, the mean log of the margin shifts by
  ru: Смещение среднего логарифма запаса, если интенсивность изнашивания, давление, путь трения и предельный износ распределены логнормально с теми же средними и коэффициентами вариации
  uk: Зміщення середнього логарифма запасу, якщо інтенсивність зношування, тиск, шлях тертя й граничний знос розподілені логнормально з тими самими середніми й коефіцієнтами варіації
- en: Standard deviation of the log of the wear margin
  ru: Среднее квадратическое отклонение логарифма запаса по износу
  uk: Середнє квадратичне відхилення логарифма запасу за зносом
- en: The log of the margin then has the standard deviation
  ru: Среднее квадратическое отклонение логарифма запаса при этом
  uk: Середнє квадратичне відхилення логарифма запасу при цьому
- en: Gamma-percent life, lognormal
  ru: Гамма-процентный ресурс при логнормальном законе
  uk: Гамма-відсотковий ресурс за логнормального закону
- en: The exact life under the lognormal law is
  ru: Точное значение ресурса при логнормальном законе
  uk: Точне значення ресурсу за логнормального закону
- en: Probability of negative wear
  ru: Вероятность отрицательного износа
  uk: Ймовірність від’ємного зносу
- en: The normal law gives negative wear, which cannot occur, the probability
  ru: Вероятность, которую нормальный закон приписывает невозможному отрицательному износу
  uk: Ймовірність, яку нормальний закон приписує неможливому від’ємному зносу
- en: Without scatter no wear is negative
  ru: Без рассеяния отрицательного износа нет
  uk: Без розсіювання від’ємного зносу немає
- en: Speed that turns distance into time
  ru: Скорость для пересчёта пути трения во время
  uk: Швидкість для перерахунку шляху тертя в час
- en: Distances become running times at the sliding speed
  ru: Путь трения пересчитывается во время работы по скорости скольжения
  uk: Шлях тертя перераховується в час роботи за швидкістю ковзання
- en: Distances become running times at the mean speed over the service time
  ru: Путь трения пересчитывается во время работы по средней скорости скольжения
  uk: Шлях тертя перераховується в час роботи за середньою швидкістю ковзання
- en: Without sliding, a distance cannot be turned into a time.
  ru: Без скольжения путь трения нельзя пересчитать во время.
  uk: Без ковзання шлях тертя неможливо перерахувати в час.
- en: Median life as running time
  ru: Медианный ресурс во времени работы
  uk: Медіанний ресурс у часі роботи
- en: In running time, the median life is
  ru: Медианный ресурс во времени работы
  uk: Медіанний ресурс у часі роботи
- en: Gamma-percent life as running time
  ru: Гамма-процентный ресурс во времени работы
  uk: Гамма-відсотковий ресурс у часі роботи
- en: In running time, the gamma-percent life is
  ru: Гамма-процентный ресурс во времени работы
  uk: Гамма-відсотковий ресурс у часі роботи
- en: First-order life as running time
  ru: Ресурс по линеаризации во времени работы
  uk: Ресурс за лінеаризацією у часі роботи
- en: In running time, the first-order life is
  ru: Ресурс по линеаризации во времени работы
  uk: Ресурс за лінеаризацією у часі роботи
- en: Lognormal life as running time
  ru: Ресурс при логнормальном законе во времени работы
  uk: Ресурс за логнормального закону у часі роботи
- en: In running time, the lognormal life is
  ru: Ресурс при логнормальном законе во времени работы
  uk: Ресурс за логнормального закону у часі роботи
- en: Wear of the bearing
  ru: Износ подшипника
  uk: Знос підшипника
- en: a sliding distance of at most {gamma_wear_life}
  ru: путь трения не более {gamma_wear_life}
  uk: шлях тертя не більше ніж {gamma_wear_life}
- en: a wear limit of at least {required_wear_limit}
  ru: предельный износ не менее {required_wear_limit}
  uk: граничний знос не менше ніж {required_wear_limit}
- en: With the first-order variation the life is {gamma_wear_life_first_order} against the required {sliding_distance}, which would reverse the verdict on wear.
  ru: При оценке рассеяния по линеаризации ресурс равен {gamma_wear_life_first_order} при требуемом {sliding_distance}, что изменило бы заключение по износу на противоположное.
  uk: За оцінки розсіювання за лінеаризацією ресурс дорівнює {gamma_wear_life_first_order} за потрібного {sliding_distance}, що змінило б висновок щодо зносу на протилежний.
- en: Under the lognormal law the life is {gamma_wear_life_lognormal} against the required {sliding_distance}, which would reverse the verdict on wear.
  ru: При логнормальном законе ресурс равен {gamma_wear_life_lognormal} при требуемом {sliding_distance}, что изменило бы заключение по износу на противоположное.
  uk: За логнормального закону ресурс дорівнює {gamma_wear_life_lognormal} за потрібного {sliding_distance}, що змінило б висновок щодо зносу на протилежний.
- en: The normal law gives negative wear a probability of {negative_wear_probability}, so it describes this scatter only roughly. The lognormal life is free of this fault.
  ru: Нормальный закон даёт отрицательный износ с вероятностью {negative_wear_probability}, то есть описывает такое рассеяние лишь приближённо. Ресурс при логнормальном законе свободен от этого недостатка.
  uk: Нормальний закон дає від’ємний знос з імовірністю {negative_wear_probability}, тобто описує таке розсіювання лише наближено. Ресурс за логнормального закону не має цієї вади.
- en: Reliability of the bearing against its life
  ru: Вероятность безотказной работы подшипника в зависимости от ресурса
  uk: Ймовірність безвідмовної роботи підшипника залежно від ресурсу
- en: Sliding distance $s_w$
  ru: Путь трения $s_w$
  uk: Шлях тертя $s_w$
- en: Reliability $Q_u$
  ru: Вероятность безотказной работы $Q_u$
  uk: Ймовірність безвідмовної роботи $Q_u$
- en: Required reliability $γ$
  ru: Требуемая надёжность $γ$
  uk: Потрібна надійність $γ$
- en: A sliding bearing, its wear exaggerated
  ru: Подшипник скольжения; износ показан преувеличенно
  uk: Підшипник ковзання; знос показано перебільшено
- en: "It asks how long the bearing lasts, and not whether it fatigues: wear grows with the sliding distance, and reaches {mean_wear} on average in service. Bending does not enter."
  ru: "Вопрос здесь не в усталости, а в сроке службы подшипника: износ растёт с путём трения и за время работы достигает в среднем {mean_wear}. Изгиб не учитывается."
  uk: "Питання тут не у втомі, а в терміні служби підшипника: знос зростає зі шляхом тертя і за час роботи сягає в середньому {mean_wear}. Згин не враховується."
