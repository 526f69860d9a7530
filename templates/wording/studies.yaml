# Verdicts in CSV; in English they are the record's own words.
csv_pass: {en: pass, ru: выполнено, uk: виконано}
csv_fail: {en: fail, ru: не выполнено, uk: не виконано}
csv_unchecked: {en: unchecked, ru: не проверено, uk: не перевірено}

# Refusals and warnings
no_effect:
  en: "No check of the chosen methods depends on {name}. Choose another input or method."
  ru: "Ни одна проверка выбранных методов не зависит от {name}. Выберите другую величину или другой метод."
  uk: "Жодна перевірка вибраних методів не залежить від {name}. Виберіть іншу величину або інший метод."
no_effect_as_given:
  en: "No check depends on {name}, because what would follow from it is given: {held}. Remove those values to have them computed."
  ru: "Ни одна проверка не зависит от {name}, так как то, что из неё следует, задано: {held}. Удалите эти значения, чтобы они вычислялись."
  uk: "Жодна перевірка не залежить від {name}, бо те, що з неї випливає, задано: {held}. Вилучіть ці значення, щоб вони обчислювалися."
not_a_number:
  en: "{name} is a named choice. Only a number can be varied."
  ru: "{name} — выбор из списка. Варьировать можно только число."
  uk: "{name} — вибір зі списку. Варіювати можна лише число."
whole_column:
  en: "{name} is a column of a table. Name one of its cells by the row’s number or name, such as {name}[1]."
  ru: "{name} — столбец таблицы. Укажите одну его ячейку по номеру или имени строки, например {name}[1]."
  uk: "{name} — стовпець таблиці. Укажіть одну його клітинку за номером або назвою рядка, наприклад {name}[1]."
one_for_each_row:
  en: "Each row of the table “{table}” has its own {name}, which follows from the tables. Vary one of their cells instead, written as COLUMN[ROW]."
  ru: "У каждой строки таблицы «{table}» своё значение {name}, которое следует из таблиц. Варьируйте одну из их ячеек: СТОЛБЕЦ[СТРОКА]."
  uk: "Кожен рядок таблиці «{table}» має власне значення {name}, що випливає з таблиць. Варіюйте одну з їхніх клітинок: СТОВПЕЦЬ[РЯДОК]."
series_and_step:
  en: Give either --series or --step, not both.
  ru: Укажите либо --series, либо --step, но не оба параметра.
  uk: Укажіть або --series, або --step, але не обидва параметри.
bad_sweep:
  en: "“{text}” is not a range. Write NAME=FROM:TO or NAME=FROM:TO:POINTS, with two different ends and at least 2 points, such as NAME=20 mm:40 mm:21."
  ru: "«{text}» — не диапазон. Пишите ИМЯ=ОТ:ДО или ИМЯ=ОТ:ДО:ТОЧЕК с двумя разными границами и не менее чем 2 точками, например ИМЯ=20 мм:40 мм:21."
  uk: "«{text}» — не діапазон. Пишіть ІМ’Я=ВІД:ДО або ІМ’Я=ВІД:ДО:ТОЧОК із двома різними межами й щонайменше 2 точками, наприклад ІМ’Я=20 мм:40 мм:21."
many_sweeps:
  en: "A sweep takes one input or two different ones, but ranges are set for: {names}. Remove the others."
  ru: "Варьировать можно одну или две разные величины, а диапазоны заданы для: {names}. Удалите лишние."
  uk: "Варіювати можна одну або дві різні величини, а діапазони задано для: {names}. Вилучіть зайві."
many_points:
  en: "The sweep has {points} points, and a report takes at most {most}. Ask for fewer; the plot is drawn finely in any case."
  ru: "Число точек варьирования — {points}, а в отчёт входит не более {most}. Уменьшите его: график в любом случае строится подробно."
  uk: "Кількість точок варіювання — {points}, а до звіту входить щонайбільше {most}. Зменште її: графік у будь-якому разі будується докладно."
not_swept:
  en: "Its range is left out. {why}"
  ru: "Диапазон этой величины пропущен. {why}"
  uk: "Діапазон цієї величини пропущено. {why}"
unknown_case:
  en: "There is no case “{text}”. Write a number from 1 to {count}, or one of these names: {names}."
  ru: "Варианта «{text}» нет. Укажите номер от 1 до {count} или одно из имён: {names}."
  uk: "Варіанта «{text}» немає. Укажіть номер від 1 до {count} або одне з імен: {names}."
unsolved:
  en: "{label}: no value makes all checks hold{cases}."
  ru: "{label}: ни при одном значении не выполняются все проверки{cases}."
  uk: "{label}: за жодного значення не виконуються всі перевірки{cases}."
unsolved_round:
  en: "{label}: no round value makes all checks hold{cases}."
  ru: "{label}: ни при одном округлённом значении не выполняются все проверки{cases}."
  uk: "{label}: за жодного округленого значення не виконуються всі перевірки{cases}."
in_cases:
  en: " (cases without one: {count})"
  ru: " (вариантов без решения: {count})"
  uk: " (варіантів без розв’язку: {count})"
displaced:
  en: "{label}: this value is not used. Other properties are missing, so all are taken from the material “{material}”."
  ru: "{label}: это значение не используется. Других свойств не хватает, поэтому все они взяты для материала «{material}»."
  uk: "{label}: це значення не використовується. Інших властивостей бракує, тому всі їх узято для матеріалу «{material}»."

# The report
utilisation: {en: Utilisation, ru: Коэффициент использования, uk: Коефіцієнт використання}
holds: {en: A check holds here, ru: Здесь условие выполнено, uk: Тут умову виконано}
and: {en: " and ", ru: " и ", uk: " і "}
or: {en: ", or ", ru: " или ", uk: " або "}
cell: {en: Cell, ru: Ячейка, uk: Комірка}
governing: {en: Governing check, ru: Определяющее условие, uk: Визначальна умова}
of_case:
  en: This is for the worst case, “{name}”.
  ru: Рассмотрен наихудший вариант — «{name}».
  uk: Розглянуто найгірший варіант — «{name}».
of_requested_case:
  en: This is for the case “{name}”, as requested.
  ru: Это относится к выбранному варианту «{name}».
  uk: Це стосується вибраного варіанта «{name}».
held:
  en: "These are given, and so do not follow the change: {names}."
  ru: "Следующие величины заданы и поэтому не пересчитываются: {names}."
  uk: "Такі величини задано, тому вони не перераховуються: {names}."

solve: {en: Limiting value, ru: Предельное значение, uk: Граничне значення}
solve_lead:
  en: One input, {name}, was varied over its whole admissible range, and all that rests on it was computed anew at each value. The limits are rounded to the safe side.
  ru: Одна исходная величина — {name} — изменялась во всём допустимом диапазоне, и при каждом её значении заново вычислялось всё, что от неё зависит. Границы округлены в безопасную сторону.
  uk: Одна вихідна величина — {name} — змінювалася в усьому допустимому діапазоні, і за кожного її значення заново обчислювалося все, що від неї залежить. Межі округлено в безпечний бік.
solve_table: {en: Where each check holds, ru: Области выполнения условий, uk: Області виконання умов}
holds_where: {en: Holds for, ru: Область выполнения, uk: Область виконання}
all_checks: {en: All checks, ru: Все условия, uk: Усі умови}
as_given: {en: Value before solving, ru: Значение до подбора, uk: Значення до добору}
any_value: {en: any value, ru: любое значение, uk: будь-яке значення}
no_value: {en: no value, ru: нет таких значений, uk: немає таких значень}
solved_batch:
  en: "In each case {name} was solved for; cases without a solution: {unsolved}."
  ru: "В каждом варианте подобрана величина: {name}; вариантов без решения: {unsolved}."
  uk: "У кожному варіанті дібрано величину: {name}; варіантів без розв’язку: {unsolved}."
holds_for:
  en: "{label}: all checks hold for {ranges}."
  ru: "{label}: все условия выполняются при {ranges}."
  uk: "{label}: усі умови виконуються, якщо {ranges}."
holds_in_window:
  en: "{label}: all checks hold only within a window, {ranges}."
  ru: "{label}: все условия выполняются лишь в ограниченной области: {ranges}."
  uk: "{label}: усі умови виконуються лише в обмеженій області: {ranges}."
holds_everywhere:
  en: "{label}: all checks hold at any value, so there is no limit."
  ru: "{label}: все условия выполняются при любом значении, предела нет."
  uk: "{label}: усі умови виконуються за будь-якого значення, межі немає."
holds_where_admitted:
  en: "{label}: all checks hold at any value that the rules admit, {ranges}, so no check sets a limit."
  ru: "{label}: все условия выполняются при любом значении, которое допускают правила, {ranges}, поэтому условия предела не задают."
  uk: "{label}: усі умови виконуються за будь-якого значення, яке допускають правила, {ranges}, тому умови межі не задають."
holds_nowhere:
  en: "{label}: no value works."
  ru: "{label}: подходящего значения нет."
  uk: "{label}: придатного значення немає."
never_holds:
  en: "Failing at every value: {checks}."
  ru: "Не выполняется ни при каком значении: {checks}."
  uk: "Не виконується за жодного значення: {checks}."
conflict:
  en: Each check holds somewhere, but nowhere do they all hold together.
  ru: Каждое условие где-то выполняется, но общей области у них нет.
  uk: Кожна умова десь виконується, але спільної області вони не мають.
made_limit:
  en: The report is made at the limit {value}, which is set by the check “{check}”.
  ru: Расчёт выполнен при предельном значении {value}; его определяет условие «{check}».
  uk: Розрахунок виконано за граничного значення {value}; його визначає умова «{check}».
made_rounded:
  en: The limit is set by the check “{check}”. Rounded to the safe side {rounding}, it gives {value}, at which the report is made.
  ru: Предел определяет условие «{check}». После округления в безопасную сторону {rounding} принято {value}; при этом значении и выполнен расчёт.
  uk: Межу визначає умова «{check}». Після округлення в безпечний бік {rounding} прийнято {value}; за цього значення й виконано розрахунок.
made_no_round_value:
  en: Rounding {rounding} gives no value that works, so the report is made at the limit itself, {value}, which is set by the check “{check}”.
  ru: Округление {rounding} не даёт подходящего значения, поэтому расчёт выполнен при самом предельном значении {value}; его определяет условие «{check}».
  uk: Округлення {rounding} не дає придатного значення, тому розрахунок виконано за самого граничного значення {value}; його визначає умова «{check}».
made_refused:
  en: "No check sets this limit: beyond it the rules refuse the input. The report is made at {value}."
  ru: "Этот предел задан не условием: за ним правила не принимают исходные данные. Отчёт составлен при {value}."
  uk: "Цю межу задано не умовою: за нею правила не приймають вихідні дані. Звіт складено за {value}."
made_given:
  en: The report is made at the given {value}.
  ru: Расчёт выполнен при заданном значении {value}.
  uk: Розрахунок виконано за заданого значення {value}.
made_trial:
  en: As none is given, the report is made at an arbitrary trial value, {value}.
  ru: Значение не задано, поэтому расчёт выполнен при произвольном пробном значении {value}.
  uk: Значення не задано, тому розрахунок виконано за довільного пробного значення {value}.
to_series: {en: "in the series {series}", ru: "по ряду {series}", uk: "за рядом {series}"}
to_step: {en: "in steps of {step}", ru: "с шагом {step}", uk: "з кроком {step}"}

materials: {en: Choice of material, ru: Выбор материала, uk: Вибір матеріалу}
materials_lead:
  en: Each row of the table of materials was tried against all checks in all cases. The rows are ranked by their highest utilisation; one that leaves a check unassessed comes after those that pass them all.
  ru: Каждая строка таблицы материалов проверена по всем условиям во всех вариантах. Строки упорядочены по наибольшему коэффициенту использования; строка, для которой часть условий не проверена, стоит после тех, для которых выполнены все.
  uk: Кожен рядок таблиці матеріалів перевірено за всіма умовами в усіх варіантах. Рядки впорядковано за найбільшим коефіцієнтом використання; рядок, для якого частину умов не перевірено, стоїть після тих, для яких виконано всі.
materials_table: {en: "Materials, the best first", ru: "Материалы, начиная с лучшего", uk: "Матеріали, починаючи з найкращого"}
rank: {en: Rank, ru: Место, uk: Місце}
material: {en: Material, ru: Материал, uk: Матеріал}
lacks: {en: "Not given: {names}", ru: "Не задано: {names}", uk: "Не задано: {names}"}
borrowed:
  en: "From the input data: {names}"
  ru: "Из исходных данных: {names}"
  uk: "З вихідних даних: {names}"
best_material:
  en: Of the materials in the table, “{name}” ranks first.
  ru: Лучший из материалов таблицы — «{name}».
  uk: Найкращий із матеріалів таблиці — «{name}».
no_material:
  en: No material in the table passes all checks; “{name}” ranks first.
  ru: Ни один материал таблицы не удовлетворяет всем условиям; лучший из них — «{name}».
  uk: Жоден матеріал таблиці не задовольняє всі умови; найкращий із них — «{name}».
own_material:
  en: The calculation uses the properties in the input data, not a row of the table.
  ru: В расчёте использованы свойства из исходных данных, а не строка таблицы.
  uk: У розрахунку використано властивості з вихідних даних, а не рядок таблиці.
first_before_solving:
  en: It ranked first at the value before solving.
  ru: Этот материал был первым при значении до подбора.
  uk: Цей матеріал був першим за значення до добору.
used_material:
  en: The calculation uses the properties of “{name}”.
  ru: В расчёте использованы свойства материала «{name}».
  uk: У розрахунку використано властивості матеріалу «{name}».

sweep: {en: Sweep, ru: Варьирование исходных данных, uk: Варіювання вихідних даних}
swept:
  en: "Sweep of {names}: all checks hold at {holding} of {count} points."
  ru: "Диапазон задан для величин: {names}. Точек, где выполнены все условия: {holding} из {count}."
  uk: "Діапазон задано для величин: {names}. Точок, де виконано всі умови: {holding} із {count}."
sweep_lead:
  en: The other inputs keep their values, and all results are computed anew at each point.
  ru: Остальные исходные данные неизменны, все результаты в каждой точке вычислены заново.
  uk: Решта вихідних даних незмінна, усі результати в кожній точці обчислено заново.
sweep_figure:
  en: Utilisation of each check against {names}
  ru: Коэффициенты использования в зависимости от {names}
  uk: Коефіцієнти використання залежно від {names}
region_figure:
  en: The allowed region of {names}
  ru: Допустимая область значений {names}
  uk: Допустима область значень {names}
sweep_table:
  en: The checks at each value of {name}
  ru: Проверка условий при каждом значении {name}
  uk: Перевірка умов за кожного значення {name}
matrix:
  en: Highest utilisation by {down} (rows) and {across} (columns); bold where all checks hold
  ru: Наибольший коэффициент использования по {down} (строки) и {across} (столбцы); полужирным — все условия выполнены
  uk: Найбільший коефіцієнт використання за {down} (рядки) і {across} (стовпці); напівжирним — усі умови виконано
dash_means:
  en: A dash marks a check that fails by no finite measure, as when no admissible value of its limit exists.
  ru: Прочерк означает, что условие не выполнено, а конечного коэффициента нет, например когда допускаемого значения не существует.
  uk: Прочерк означає, що умову не виконано, а скінченного коефіцієнта немає, наприклад коли допустимого значення не існує.
refused: {en: Refused by the rules, ru: Не допускается правилами, uk: Не допускається правилами}
refused_means:
  en: At some points the rules refuse the inputs, so nothing is checked there. They have a dash and count as failing.
  ru: В некоторых точках правила не принимают исходные данные, и проверка там невозможна. Они отмечены прочерком и считаются невыполненными.
  uk: У деяких точках правила не приймають вихідні дані, і перевірка там неможлива. Їх позначено прочерком і враховано як невиконані.
allowed: {en: All checks hold, ru: Все условия выполнены, uk: Усі умови виконано}
level: {en: "Utilisation {level}", ru: "Использование {level}", uk: "Використання {level}"}

sensitivity: {en: Sensitivity, ru: Чувствительность, uk: Чутливість}
sensitivity_lead:
  en: The elasticity tells by how many per cent the utilisation of the governing check, “{check}”, changes when one input grows by 1 %. It is valid for small changes; inputs without effect are left out.
  ru: Эластичность показывает, на сколько процентов изменится коэффициент использования по определяющему условию «{check}», если одна исходная величина возрастёт на 1 %. Она верна для малых изменений; не влияющие величины опущены.
  uk: Еластичність показує, на скільки відсотків зміниться коефіцієнт використання за визначальною умовою «{check}», якщо одна вихідна величина зросте на 1 %. Вона справедлива для малих змін; величини без впливу пропущено.
elasticity: {en: Elasticity, ru: Эластичность, uk: Еластичність}
sensitivity_table:
  en: The inputs, the strongest first
  ru: Исходные величины по убыванию влияния
  uk: Вихідні величини за спаданням впливу
positions_table:
  en: "Positions and directions: how the utilisation changes when one moves by a unit"
  ru: "Координаты и направления: изменение коэффициента использования при смещении на единицу"
  uk: "Координати й напрямки: зміна коефіцієнта використання за зміщення на одиницю"
per_unit:
  en: "Change"
  ru: "Изменение"
  uk: "Зміна"
most_sensitive:
  en: "The check “{check}” is most sensitive to, with the elasticity in brackets: {inputs}."
  ru: "На условие «{check}» сильнее всего влияют (в скобках эластичность): {inputs}."
  uk: "На умову «{check}» найсильніше впливають (у дужках еластичність): {inputs}."
no_sensitivity:
  en: "The case “{name}” has no sensitivity: its highest utilisation is zero, has no finite value, or changes with no input."
  ru: "Для варианта «{name}» чувствительность не определена: наибольший коэффициент использования равен нулю, не имеет конечного значения или не зависит от исходных данных."
  uk: "Для варіанта «{name}» чутливість не визначено: найбільший коефіцієнт використання дорівнює нулю, не має скінченного значення або не залежить від вихідних даних."
weaker_inputs:
  en: Weaker inputs are listed in the record only.
  ru: Более слабые влияния приведены только в записи расчёта.
  uk: Слабші впливи наведено лише в записі розрахунку.
numbered_cell:
  en: "{label} (row {row}: {value})"
  ru: "{label} (строка {row}: {value})"
  uk: "{label} (рядок {row}: {value})"
abrupt:
  en: "These have no elasticity, since the rules refuse their least change, or it makes the utilisation jump: {names}."
  ru: "Для этих величин эластичность не определена, так как малейшее их изменение не допускается правилами или меняет коэффициент использования скачком: {names}."
  uk: "Для цих величин еластичність не визначено, бо найменша їх зміна не допускається правилами або змінює коефіцієнт використання стрибком: {names}."
many_abrupt:
  en: "Inputs that cannot change a little on their own, such as a number of teeth, are left out."
  ru: "Величины, которые нельзя немного изменить по отдельности, например число зубьев, не показаны."
  uk: "Величини, які не можна трохи змінити окремо, наприклад число зубців, не показано."
sensitivity_figure:
  en: Influence of the inputs; a bar to the right raises the utilisation
  ru: Влияние исходных величин; полоса вправо — коэффициент использования растёт
  uk: Вплив вихідних величин; смуга праворуч — коефіцієнт використання зростає

scatter: {en: Scatter and probability of failure, ru: Рассеяние и вероятность отказа, uk: Розсіювання та ймовірність відмови}
scatter_lead:
  en: The inputs below scatter independently about their given values. The verdict of this report is that of the mean values; the probabilities do not alter it.
  ru: Указанные ниже величины рассеиваются независимо друг от друга около заданных значений. Заключение дано по средним значениям; вероятности его не изменяют.
  uk: Наведені нижче величини розсіюються незалежно одна від одної навколо заданих значень. Висновок зроблено за середніми значеннями; імовірності його не змінюють.
scatter_unused:
  en: No assessed check depends on an input that has a law of scatter.
  ru: Ни одно из проверенных условий не зависит от величин, для которых задан закон рассеяния.
  uk: Жодна з перевірених умов не залежить від величин, для яких задано закон розсіювання.
scatter_inputs: {en: Inputs that scatter, ru: Случайные исходные величины, uk: Випадкові вихідні величини}
mean: {en: Mean, ru: Среднее, uk: Середнє}
law: {en: Law, ru: Закон, uk: Закон}
law_normal: {en: normal, ru: нормальный, uk: нормальний}
law_lognormal: {en: lognormal, ru: "лог\u00adнормальный", uk: "лог\u00adнормальний"}
law_weibull: {en: Weibull, ru: Вейбулла, uk: Вейбулла}
law_uniform: {en: uniform, ru: равномерный, uk: рівномірний}
variation: {en: Variation, ru: Коэф. вариации, uk: Коеф. варіації}
outside: {en: Out of bounds, ru: Вне границ, uk: Поза межами}
outside_means:
  en: "Out of bounds: how many of {draws} draws from the law fall outside the values that the input can take. Such a sample is computed at the nearest bound."
  ru: "Вне границ: сколько из {draws} значений, разыгранных по этому закону, выходит за пределы возможных значений величины. Такое значение заменяется ближайшей границей."
  uk: "Поза межами: скільки з {draws} значень, розіграних за цим законом, виходить за межі можливих значень величини. Таке значення замінюється найближчою межею."
scatter_table:
  en: Probability that each check fails
  ru: Вероятность невыполнения каждого условия
  uk: Імовірність невиконання кожної умови
probability: {en: Probability, ru: Вероятность, uk: Імовірність}
bounds: {en: Bounds at 95 %, ru: Границы при 95 %, uk: Межі за 95 %}
samples: {en: Samples, ru: Испытаний, uk: "Випробу\u00adвань"}
untouched: {en: no scatter bears on it, ru: рассеяние не влияет, uk: розсіювання не впливає}
scatter_method:
  en: By seeded sampling; rare failures by importance sampling about the likeliest points of failure. Each check is taken as it stands, safety factor included, and a sample with no admissible value counts as a failure. The bounds cover the error of sampling only, not that of the laws, whose far tails are seldom known.
  ru: Метод статистических испытаний с постоянным начальным числом; для редких отказов — выборка по значимости около наиболее вероятных точек отказа. Условия взяты как есть, с коэффициентами запаса; испытание, в котором допускаемого значения не существует, считается отказом. Границы учитывают лишь погрешность выборки, но не самих законов, дальние хвосты которых редко известны.
  uk: Метод статистичних випробувань зі сталим початковим числом; для рідкісних відмов — вибірка за значущістю поблизу найімовірніших точок відмови. Умови взято як є, з коефіцієнтами запасу; випробування, у якому допустимого значення не існує, вважається відмовою. Межі враховують лише похибку вибірки, але не самих законів, далекі хвости яких рідко відомі.
refused_samples:
  en: The rules refuse {count} of {trials} samples as an impossible design, and these count as failures. Check that the scattered inputs can vary on their own.
  ru: Правила отклоняют {count} из {trials} испытаний как невозможную конструкцию, и они считаются отказами. Проверьте, могут ли случайные величины меняться независимо от остальных.
  uk: Правила відхиляють {count} із {trials} випробувань як неможливу конструкцію, і їх враховано як відмови. Перевірте, чи можуть випадкові величини змінюватися незалежно від решти.
probabilities:
  en: "With scatter, the probability of failing (bounds at 95 %) is: {each}."
  ru: "Вероятность невыполнения условий с учётом рассеяния (границы при 95 %): {each}."
  uk: "Імовірність невиконання умов з урахуванням розсіювання (межі за 95 %): {each}."
probability_of:
  en: "{value} ({low} … {high}) for {check}"
  ru: "{check} — {value} ({low} … {high})"
  uk: "{check} — {value} ({low} … {high})"
probabilities_below:
  en: "below {high} for each check that never failed in the samples, of which there are {count}"
  ru: "менее {high} для каждой проверки, не нарушенной ни в одной выборке (таких {count})"
  uk: "менше ніж {high} для кожної перевірки, не порушеної в жодній вибірці (таких {count})"
probability_below:
  en: "below {high} for {check}"
  ru: "{check} — менее {high}"
  uk: "{check} — менше ніж {high}"
