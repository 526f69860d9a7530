# Translations of fatigue-tests.yaml, matched by the English text. They are model-written.
- en: Fatigue curve from tests
  ru: Кривая усталости по результатам испытаний
  uk: Крива втоми за результатами випробувань
- en: The exponent of the fatigue curve and the endurance limit, fitted to the specimens. The other methods use them where they are not typed.
  ru: Определение показателя кривой усталости и предела выносливости по результатам испытаний образцов. Остальные методы используют их, если они не заданы.
  uk: Визначення показника кривої втоми й межі витривалості за результатами випробувань зразків. Решта методів використовує їх, якщо їх не задано.
- en: Use it for lives on the sloping part of the curve. It does not evaluate a staircase test of the endurance limit.
  ru: Метод подходит для долговечностей на наклонной ветви кривой. Испытания предела выносливости методом лестницы он не обрабатывает.
  uk: Метод придатний для довговічностей на похилій гілці кривої. Випробувань межі витривалості методом сходів він не обробляє.
- en: The specimens are smooth and alike, and each is tested at one amplitude of a fully reversed cycle.
  ru: Образцы гладкие и одинаковые; каждый испытан при одной амплитуде симметричного цикла.
  uk: Зразки гладкі й однакові; кожен випробувано за однієї амплітуди симетричного циклу.
- en: The curve is a straight line of lg $N$ against lg $σ$, fitted by least squares to the broken specimens. It gives the median life, with no margin.
  ru: Кривая — прямая в координатах lg $N$ и lg $σ$, найденная методом наименьших квадратов по разрушенным образцам. Она даёт медианную долговечность, без запаса.
  uk: Крива — пряма в координатах lg $N$ і lg $σ$, знайдена методом найменших квадратів за зруйнованими зразками. Вона дає медіанну довговічність, без запасу.
- en: Fatigue specimens
  ru: Образцы на усталость
  uk: Зразки на втому
- en: Stress of the specimen
  ru: Напряжение в образце
  uk: Напруження в зразку
- en: The amplitude, not the range.
  ru: Амплитуда, а не размах.
  uk: Амплітуда, а не розмах.
- en: Cycles of the specimen
  ru: Число циклов образца
  uk: Кількість циклів зразка
- en: Until it broke, or until its test was stopped.
  ru: До разрушения или до остановки испытания.
  uk: До руйнування або до зупинки випробування.
- en: Outcome of the test
  ru: Исход испытания
  uk: Результат випробування
- en: A run-out did not break. It is plotted, but left out of the fit.
  ru: Неразрушенный образец показан на графике, но в расчёт не входит.
  uk: Незруйнований зразок показано на графіку, але до розрахунку він не входить.
- en: broken
  ru: разрушен
  uk: зруйнований
- en: run-out
  ru: не разрушен
  uk: не зруйнований
- en: Logarithm of the specimen’s stress
  ru: Логарифм напряжения в образце
  uk: Логарифм напруження в зразку
- en: The logarithm of each specimen’s stress is
  ru: Логарифм напряжения каждого образца
  uk: Логарифм напруження кожного зразка
- en: Logarithm of the specimen’s cycles
  ru: Логарифм числа циклов образца
  uk: Логарифм кількості циклів зразка
- en: The logarithm of each specimen’s cycles is
  ru: Логарифм числа циклов каждого образца
  uk: Логарифм кількості циклів кожного зразка
- en: Deviation of the logarithm of the stress
  ru: Отклонение логарифма напряжения от среднего
  uk: Відхилення логарифма напруження від середнього
- en: Deviation of the logarithm of the life
  ru: Отклонение логарифма долговечности от среднего
  uk: Відхилення логарифма довговічності від середнього
- en: Distance of the specimen from the line
  ru: Отклонение образца от прямой
  uk: Відхилення зразка від прямої
- en: Number of broken specimens
  ru: Число разрушенных образцов
  uk: Кількість зруйнованих зразків
- en: The number of broken specimens is
  ru: Число разрушенных образцов
  uk: Кількість зруйнованих зразків
- en: Mean logarithm of the stress
  ru: Средний логарифм напряжения
  uk: Середній логарифм напруження
- en: Over the broken specimens the mean logarithm of the stress is
  ru: Средний логарифм напряжения по разрушенным образцам
  uk: Середній логарифм напруження за зруйнованими зразками
- en: Mean logarithm of the life
  ru: Средний логарифм долговечности
  uk: Середній логарифм довговічності
- en: The mean logarithm of their lives is
  ru: Средний логарифм их долговечности
  uk: Середній логарифм їхньої довговічності
- en: Lowest stress that broke a specimen
  ru: Наименьшее напряжение разрушенных образцов
  uk: Найменше напруження зруйнованих зразків
- en: The range tested begins at
  ru: Нижняя граница испытанного диапазона
  uk: Нижня межа випробуваного діапазону
- en: Highest stress that broke a specimen
  ru: Наибольшее напряжение разрушенных образцов
  uk: Найбільше напруження зруйнованих зразків
- en: The range tested ends at
  ru: Верхняя граница испытанного диапазона
  uk: Верхня межа випробуваного діапазону
- en: Fitted exponent of the fatigue curve
  ru: Показатель кривой усталости по испытаниям
  uk: Показник кривої втоми за випробуваннями
- en: By least squares of the life on the stress, the line falls with the exponent
  ru: Показатель наклона прямой по методу наименьших квадратов
  uk: Показник нахилу прямої за методом найменших квадратів
- en: A fatigue curve needs at least three broken specimens, and the table has {broken_specimens}. Run-outs do not count.
  ru: Для кривой усталости нужно не менее трёх разрушенных образцов, а в таблице их {broken_specimens}. Неразрушенные не учитываются.
  uk: Для кривої втоми потрібно щонайменше три зруйновані зразки, а в таблиці їх {broken_specimens}. Незруйновані не враховуються.
- en: All broken specimens were tested at one stress, {lowest_tested_stress}. The slope of a line needs at least two levels.
  ru: Все разрушенные образцы испытаны при одном напряжении — {lowest_tested_stress}. Чтобы найти наклон прямой, нужно не менее двух уровней.
  uk: Усі зруйновані зразки випробувано за одного напруження — {lowest_tested_stress}. Щоб знайти нахил прямої, потрібно щонайменше два рівні.
- en: The fitted exponent, {fitted_fatigue_exponent}, is not positive, so the lives do not fall as the stress rises. Check the table, or test over a wider range of stress.
  ru: Найденный показатель ({fitted_fatigue_exponent}) не положителен, то есть долговечность не падает с ростом напряжения. Проверьте таблицу или расширьте диапазон напряжений.
  uk: Знайдений показник ({fitted_fatigue_exponent}) не є додатним, тобто довговічність не падає зі зростанням напруження. Перевірте таблицю або розширте діапазон напружень.
- en: The run-outs are left out of the fit, which rests on the {broken_specimens} broken specimens.
  ru: "Неразрушенные образцы в расчёт не вошли. Число учтённых разрушенных образцов: {broken_specimens}."
  uk: "Незруйновані зразки до розрахунку не ввійшли. Кількість урахованих зруйнованих зразків: {broken_specimens}."
- en: The bending stress, {bending_stress}, lies outside the range tested, {lowest_tested_stress} to {highest_tested_stress}. The fitted fatigue curve is extrapolated.
  ru: Напряжение изгиба ({bending_stress}) лежит вне испытанного диапазона от {lowest_tested_stress} до {highest_tested_stress}. Найденная кривая усталости экстраполируется.
  uk: Напруження згину ({bending_stress}) лежить поза випробуваним діапазоном від {lowest_tested_stress} до {highest_tested_stress}. Знайдена крива втоми екстраполюється.
- en: Fitted endurance limit
  ru: Предел выносливости по испытаниям
  uk: Межа витривалості за випробуваннями
- en: At the knee of the curve the line gives the endurance limit
  ru: Предел выносливости по прямой в точке перелома кривой
  uk: Межа витривалості за прямою в точці перелому кривої
- en: A specimen broke at {lowest_tested_stress}, below the fitted endurance limit of {fitted_endurance_limit}. Other methods get that lower stress, unless an endurance limit is typed. The knee may lie at more cycles.
  ru: Образец разрушился при напряжении {lowest_tested_stress}, ниже найденного предела выносливости {fitted_endurance_limit}. Другие методы получают это меньшее напряжение, если предел выносливости не задан. Возможно, перелом кривой лежит при большем числе циклов.
  uk: Зразок зруйнувався за напруження {lowest_tested_stress}, нижчого за знайдену межу витривалості {fitted_endurance_limit}. Інші методи отримують це менше напруження, якщо межу витривалості не задано. Можливо, перелом кривої лежить за більшої кількості циклів.
- en: Standard deviation of the logarithm of the life
  ru: Стандартное отклонение логарифма долговечности
  uk: Стандартне відхилення логарифма довговічності
- en: About the line, the logarithms of the lives scatter with the standard deviation
  ru: Стандартное отклонение логарифмов долговечности от прямой
  uk: Стандартне відхилення логарифмів довговічності від прямої
- en: The exponent of the fatigue curve is the fitted one
  ru: Показатель кривой усталости принят по испытаниям
  uk: Показник кривої втоми прийнято за випробуваннями
- en: The specimens and the fitted fatigue curve
  ru: Результаты испытаний образцов и найденная кривая усталости
  uk: Результати випробувань зразків і знайдена крива втоми
- en: Number of cycles $N$
  ru: Число циклов $N$
  uk: Кількість циклів $N$
- en: Stress amplitude $σ$
  ru: Амплитуда напряжения $σ$
  uk: Амплітуда напруження $σ$
- en: Fitted line
  ru: Найденная прямая
  uk: Знайдена пряма
- en: Broken
  ru: Разрушенные
  uk: Зруйновані
- en: Run-outs, left out of the fit
  ru: Неразрушенные, в расчёт не вошли
  uk: Незруйновані, до розрахунку не ввійшли
- en: Endurance limit $σ_{fit}$
  ru: Предел выносливости $σ_{fit}$
  uk: Межа витривалості $σ_{fit}$
