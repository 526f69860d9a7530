# Translations of wear-tests.yaml, matched by the English text. They are model-written.
- en: Wear law from tests
  ru: Закон изнашивания по результатам испытаний
  uk: Закон зношування за результатами випробувань
- en: The wear exponent and the wear coefficient, fitted to the trials. The method for wear uses them where they are not typed.
  ru: Определение параметров закона изнашивания по результатам опытов. Расчёт на износ использует их, если они не заданы.
  uk: Визначення параметрів закону зношування за результатами дослідів. Розрахунок на знос використовує їх, якщо їх не задано.
- en: Use it where the trials span the pressure of the design. Do not carry its constants over to another pair or lubricant.
  ru: Метод подходит, когда опыты охватывают расчётное давление. Его константы нельзя переносить на другую пару или смазку.
  uk: Метод придатний, коли досліди охоплюють розрахунковий тиск. Його константи не можна переносити на іншу пару чи мастило.
- en: All trials are of one pair of materials with one lubricant, after running-in, so that the wear grows in proportion to the distance.
  ru: Все испытания проведены на одной паре материалов с одной смазкой после приработки, так что износ пропорционален пути трения.
  uk: Усі випробування проведено на одній парі матеріалів з одним мастилом після припрацювання, тож знос пропорційний шляху тертя.
- en: The law is a straight line of the logarithm of the wear per distance against that of the pressure in MPa over the bare Brinell number, fitted by least squares.
  ru: Закон — прямая, связывающая логарифмы интенсивности изнашивания и отношения давления в МПа к числу твёрдости по Бринеллю; она найдена методом наименьших квадратов.
  uk: Закон — пряма, що пов’язує логарифми інтенсивності зношування та відношення тиску в МПа до числа твердості за Брінеллем; її знайдено методом найменших квадратів.
- en: Wear trials
  ru: Опыты на изнашивание
  uk: Досліди на зношування
- en: Pressure of the trial
  ru: Давление в опыте
  uk: Тиск у досліді
- en: The mean contact pressure. At least two levels are needed.
  ru: Среднее контактное давление. Нужно не менее двух уровней.
  uk: Середній контактний тиск. Потрібно щонайменше два рівні.
- en: Sliding distance of the trial
  ru: Путь трения в опыте
  uk: Шлях тертя в досліді
- en: After running-in.
  ru: После приработки.
  uk: Після припрацювання.
- en: Wear in the trial
  ru: Износ в опыте
  uk: Знос у досліді
- en: The depth worn over that distance.
  ru: Линейный износ на этом пути трения.
  uk: Лінійний знос на цьому шляху тертя.
- en: Logarithm of the relative pressure
  ru: Логарифм относительного давления
  uk: Логарифм відносного тиску
- en: In each trial the pressure over the hardness has the logarithm
  ru: Логарифм отношения давления к твёрдости в каждом опыте
  uk: Логарифм відношення тиску до твердості в кожному досліді
- en: Logarithm of the wear per distance
  ru: Логарифм интенсивности изнашивания
  uk: Логарифм інтенсивності зношування
- en: In each trial the wear per distance has the logarithm
  ru: Логарифм интенсивности изнашивания в каждом опыте
  uk: Логарифм інтенсивності зношування в кожному досліді
- en: Deviation of the logarithm of the pressure
  ru: Отклонение логарифма давления от среднего
  uk: Відхилення логарифма тиску від середнього
- en: Deviation of the logarithm of the wear per distance
  ru: Отклонение логарифма интенсивности изнашивания от среднего
  uk: Відхилення логарифма інтенсивності зношування від середнього
- en: Mean logarithm of the relative pressure
  ru: Средний логарифм относительного давления
  uk: Середній логарифм відносного тиску
- en: The mean logarithm of the relative pressure is
  ru: Средний логарифм относительного давления
  uk: Середній логарифм відносного тиску
- en: Mean logarithm of the wear per distance
  ru: Средний логарифм интенсивности изнашивания
  uk: Середній логарифм інтенсивності зношування
- en: The mean logarithm of the wear per distance is
  ru: Средний логарифм интенсивности изнашивания
  uk: Середній логарифм інтенсивності зношування
- en: Lowest pressure tested
  ru: Наименьшее давление в опытах
  uk: Найменший тиск у дослідах
- en: The range tested begins at
  ru: Нижняя граница испытанного диапазона
  uk: Нижня межа випробуваного діапазону
- en: Highest pressure tested
  ru: Наибольшее давление в опытах
  uk: Найбільший тиск у дослідах
- en: The range tested ends at
  ru: Верхняя граница испытанного диапазона
  uk: Верхня межа випробуваного діапазону
- en: By least squares, the wear grows with the pressure to the power
  ru: Показатель степени изнашивания по методу наименьших квадратов
  uk: Показник степеня зношування за методом найменших квадратів
- en: A wear law needs at least three trials, and the table has fewer.
  ru: Для закона изнашивания нужно не менее трёх опытов, а в таблице их меньше.
  uk: Для закону зношування потрібно щонайменше три досліди, а в таблиці їх менше.
- en: All trials were run at one pressure, {lowest_tested_pressure}. The slope of a line needs at least two levels.
  ru: Все опыты проведены при одном давлении — {lowest_tested_pressure}. Чтобы найти наклон прямой, нужно не менее двух уровней.
  uk: Усі досліди проведено за одного тиску — {lowest_tested_pressure}. Щоб знайти нахил прямої, потрібно щонайменше два рівні.
- en: The fitted exponent, {wear_exponent}, is not positive, so the wear does not grow with the pressure. Check the table, or test over a wider range of pressure.
  ru: Найденный показатель ({wear_exponent}) не положителен, то есть износ не растёт с давлением. Проверьте таблицу или расширьте диапазон давлений.
  uk: Знайдений показник ({wear_exponent}) не є додатним, тобто знос не зростає з тиском. Перевірте таблицю або розширте діапазон тисків.
- en: The wear coefficient is typed while its exponent is fitted. The two hold only as a pair, so type both or neither.
  ru: Коэффициент интенсивности изнашивания задан, а показатель найден по опытам. Они справедливы только в паре, поэтому задайте оба или ни одного.
  uk: Коефіцієнт інтенсивності зношування задано, а показник знайдено за дослідами. Вони чинні лише в парі, тому задайте обидва або жодного.
- en: The line of this slope through the means gives the wear coefficient
  ru: Коэффициент интенсивности изнашивания по прямой с этим наклоном, проходящей через средние значения
  uk: Коефіцієнт інтенсивності зношування за прямою з цим нахилом, що проходить через середні значення
- en: The contact pressure, {contact_pressure}, lies outside the range tested, {lowest_tested_pressure} to {highest_tested_pressure}. The fitted wear law is extrapolated.
  ru: Контактное давление ({contact_pressure}) лежит вне испытанного диапазона от {lowest_tested_pressure} до {highest_tested_pressure}. Найденный закон изнашивания экстраполируется.
  uk: Контактний тиск ({contact_pressure}) лежить поза випробуваним діапазоном від {lowest_tested_pressure} до {highest_tested_pressure}. Знайдений закон зношування екстраполюється.
- en: The trials and the wear law
  ru: Результаты опытов и закон изнашивания
  uk: Результати дослідів і закон зношування
- en: Contact pressure
  ru: Контактное давление
  uk: Контактний тиск
- en: Wear per distance
  ru: Интенсивность изнашивания
  uk: Інтенсивність зношування
- en: Wear law
  ru: Закон изнашивания
  uk: Закон зношування
- en: Trials
  ru: Опыты
  uk: Досліди
- en: Pressure of the design
  ru: Расчётное давление
  uk: Розрахунковий тиск
