no_method:
  en: "No method is chosen. Name one in the workbook or with --method: {known}."
  ru: "Метод не выбран. Укажите его в книге или параметром --method: {known}."
  uk: "Метод не вибрано. Укажіть його в книзі або параметром --method: {known}."
unknown_method:
  en: "There is no method “{name}”. Choose from: {known}."
  ru: "Метода «{name}» нет. Выберите из: {known}."
  uk: "Методу «{name}» немає. Виберіть із: {known}."
empty:
  en: "{label} ({name}) is needed, but its cell is empty. Type its value.{others}"
  ru: "Нужна величина «{label}» ({name}), но её ячейка пуста. Введите значение.{others}"
  uk: "Потрібна величина «{label}» ({name}), але її комірка порожня. Уведіть значення.{others}"
no_row:
  en: "{label} ({name}) is needed, but is not given. Add it with its value and unit.{others}"
  ru: "Нужна величина «{label}» ({name}), но она не задана. Добавьте её со значением и единицей.{others}"
  uk: "Потрібна величина «{label}» ({name}), але її не задано. Додайте її зі значенням та одиницею.{others}"
no_column:
  en: "The table “{table}” needs the column {label} ({name}). Add it, with a value in each row.{others}"
  ru: "В таблице «{table}» нужен столбец «{label}» ({name}). Добавьте его со значением в каждой строке.{others}"
  uk: "У таблиці «{table}» потрібен стовпець «{label}» ({name}). Додайте його зі значенням у кожному рядку.{others}"
others:
  en: "{before} It can also be computed if you give {names}."
  ru: "{before} Её можно и вычислить, если задать {names}."
  uk: "{before} Її можна й обчислити, якщо задати {names}."
or_also:
  en: "{before} Or if you give {names}."
  ru: "{before} Или если задать {names}."
  uk: "{before} Або якщо задати {names}."
with_help:
  en: "{before} ({help})"
  ru: "{before} ({help})"
  uk: "{before} ({help})"
unusual:
  en: "{label}: {value}{unit} is outside the usual range of {low} to {high}{unit}."
  ru: "{label}: {value}{unit} — вне обычного диапазона от {low} до {high}{unit}."
  uk: "{label}: {value}{unit} — поза звичайним діапазоном від {low} до {high}{unit}."
more_unusual:
  en: "{label}: {count} more values are outside the usual range of {low} to {high}{unit}."
  ru: "{label}: ещё значений вне обычного диапазона от {low} до {high}{unit}: {count}."
  uk: "{label}: ще значень поза звичайним діапазоном від {low} до {high}{unit}: {count}."
unused:
  en: "{label} ({name}) is given, but no chosen method uses it."
  ru: "Величина «{label}» ({name}) задана, но выбранные методы её не используют."
  uk: "Величину «{label}» ({name}) задано, але вибрані методи її не використовують."
rule_says:
  en: '{text}'
  ru: '{text}'
  uk: '{text}'
at_rows:
  en: '{rows}: {text}'
  ru: '{rows}: {text}'
  uk: '{rows}: {text}'
in_case:
  en: '{text} (Case “{case}”.)'
  ru: '{text} (Вариант «{case}».)'
  uk: '{text} (Варіант «{case}».)'
empty_in_row:
  en: '{label} ({name}) is needed in the row “{row}” of the table “{table}”, but its cell is empty. Type its value.'
  ru: В строке «{row}» таблицы «{table}» нужна величина «{label}» ({name}), но ячейка пуста. Введите значение.
  uk: У рядку «{row}» таблиці «{table}» потрібна величина «{label}» ({name}), але клітинка порожня. Введіть значення.
no_column_for_row:
  en: '{label} ({name}) is needed in the row “{row}” of the table “{table}”. Add that column, and type its value.'
  ru: В строке «{row}» таблицы «{table}» нужна величина «{label}» ({name}). Добавьте этот столбец и введите значение.
  uk: У рядку «{row}» таблиці «{table}» потрібна величина «{label}» ({name}). Додайте цей стовпець і введіть значення.
one_for_all_rows:
  en: '{label} ({name}) cannot be one value for all: each row of the table “{table}” has its own. Remove it.'
  ru: 'Величина «{label}» ({name}) не может быть общей: у каждой строки таблицы «{table}» она своя. Удалите её.'
  uk: 'Величина «{label}» ({name}) не може бути спільною: у кожного рядка таблиці «{table}» вона своя. Видаліть її.'
too_many_rows:
  en: The derived table would have more than {limit} rows. Check the inputs that set its length and its largest gap.
  ru: В производной таблице получилось бы более {limit} строк. Проверьте данные, задающие её длину и наибольший шаг.
  uk: У похідній таблиці вийшло б понад {limit} рядків. Перевірте дані, що задають її довжину та найбільший крок.
supplied_twice:
  en: Two chosen methods supply this input to the same row, from {one} and from {other}. Choose one of them.
  ru: 'Два выбранных метода передают эту величину одной строке: из {one} и из {other}. Выберите один из них.'
  uk: 'Два вибрані методи передають цю величину одному рядку: з {one} і з {other}. Виберіть один із них.'
unneeded:
  en: '{label} ({name}) is given here, but is not needed here and was not used.'
  ru: Величина «{label}» ({name}) здесь задана, но не нужна и не использована.
  uk: Величину «{label}» ({name}) тут задано, але вона не потрібна і не використана.
needs_row:
  en: The method “{title}” is chosen, but no row of the table “{table}” has {cells}. Type that in its rows, or do not choose the method.
  ru: Выбран метод «{title}», но ни в одной строке таблицы «{table}» нет {cells}. Укажите это в нужных строках или не выбирайте этот метод.
  uk: Вибрано метод «{title}», але в жодному рядку таблиці «{table}» немає {cells}. Укажіть це в потрібних рядках або не вибирайте цей метод.
no_rows:
  en: The method “{title}” is chosen, but no row is of a kind that it checks.
  ru: Выбран метод «{title}», но строк, которые он проверяет, нет.
  uk: Вибрано метод «{title}», але рядків, які він перевіряє, немає.
shared_name:
  en: This value of {name} serves your own rules only. For the shipped quantity “{label}”, type {new_name}.
  ru: Это значение {name} относится только к вашим правилам. Поставляемая величина «{label}» задаётся как {new_name}.
  uk: Це значення {name} стосується лише ваших правил. Величину з постачання «{label}» задають як {new_name}.
no_method_at_row:
  en: No chosen method checks the row “{row}” of the table “{table}”.
  ru: Строку «{row}» таблицы «{table}» не проверяет ни один из выбранных методов.
  uk: Рядок «{row}» таблиці «{table}» не перевіряє жоден із вибраних методів.
no_choice:
  en: "{label} ({name}) is needed, but is not given. Add it as one of: {known}.{others}"
  ru: "Нужна величина «{label}» ({name}), но она не задана. Добавьте один из вариантов: {known}.{others}"
  uk: "Потрібна величина «{label}» ({name}), але її не задано. Додайте один із варіантів: {known}.{others}"
supplied_outside:
  en: '{row}: {source} gives {name} = {value}{unit}, but that must be {bounds}. Correct the row, or the rule that supplies it.'
  ru: '{row}: {source} даёт {name} = {value}{unit}, а должно быть {bounds}. Исправьте строку или правило, которое передаёт это значение.'
  uk: '{row}: {source} дає {name} = {value}{unit}, а має бути {bounds}. Виправте рядок або правило, що передає це значення.'
undecided:
  en: '{label}: its condition compares {text}, which has no value in at least one row or case. The comparison counts as not met there.'
  ru: '{label}: в условии сравнивается {text}, у которой нет значения хотя бы в одной строке или варианте. Там сравнение считается невыполненным.'
  uk: '{label}: в умові порівнюється {text}, що не має значення принаймні в одному рядку чи варіанті. Там порівняння вважається невиконаним.'
no_such_row:
  en: The table “{table}” has no row “{row}”. Type the name of one of its rows.{nearest}
  ru: В таблице «{table}» нет строки «{row}». Введите название одной из её строк.{nearest}
  uk: У таблиці «{table}» немає рядка «{row}». Введіть назву одного з її рядків.{nearest}
row_named_twice:
  en: Several rows of the table “{table}” are called “{row}”. Give each a name of its own.
  ru: В таблице «{table}» несколько строк с названием «{row}». Дайте каждой своё название.
  uk: У таблиці «{table}» кілька рядків із назвою «{row}». Дайте кожному власну назву.
supplied_column:
  en: "{label} ({name}) cannot be typed: it is computed for each row of the table “{table}”. Remove the column."
  ru: "{label} ({name}) нельзя задать: эта величина вычисляется для каждой строки таблицы «{table}». Удалите столбец."
  uk: "{label} ({name}) не можна задати: цю величину обчислюють для кожного рядка таблиці «{table}». Вилучіть стовпець."
too_many_unknowns:
  en: The system would have more than {limit} unknowns. Use fewer rows.
  ru: В системе было бы больше {limit} неизвестных. Уменьшите число строк.
  uk: У системі було б більше за {limit} невідомих. Зменште кількість рядків.
negative_utilisation:
  en: The check “{label}” fails because its utilisation is negative, which says nothing of the margin. Check the signs of the inputs; if they are right, the rule must compare magnitudes or state its own utilisation.
  ru: "Проверка «{label}» не выполнена: её коэффициент использования отрицателен и ничего не говорит о запасе. Проверьте знаки исходных данных; если они верны, правило должно сравнивать модули или задавать свой коэффициент использования."
  uk: "Перевірку «{label}» не виконано: її коефіцієнт використання від’ємний і нічого не каже про запас. Перевірте знаки вихідних даних; якщо вони правильні, правило має порівнювати модулі або задавати власний коефіцієнт використання."
more_unneeded:
  en: "{label} ({name}) is not used here, nor in further cells that are not listed."
  ru: "{label} ({name}) не используется ни здесь, ни в других ячейках, которые не перечислены."
  uk: "{label} ({name}) не використано ні тут, ні в інших клітинках, яких не перелічено."
unlike_cases:
  en: A method runs at a row of this table in only some of the cases. Calculate them apart.
  ru: Метод выполняется в строке этой таблицы лишь в части случаев. Рассчитайте их отдельно.
  uk: Метод виконується в рядку цієї таблиці лише в частині випадків. Розрахуйте їх окремо.
supplied_cell:
  en: "{label} ({name}) of “{row}” is computed, and so cannot be typed. Empty the cell."
  ru: "{label} ({name}) в строке «{row}» вычисляется, поэтому задать эту величину нельзя. Очистите ячейку."
  uk: "{label} ({name}) у рядку «{row}» обчислюється, тому задати цю величину не можна. Очистьте клітинку."
table_too_long:
  en: The table “{table}” has {count} rows, and at most {limit} can be calculated. Merge some, or divide the calculation.
  ru: Число строк в таблице «{table}» — {count}, а рассчитать можно не более {limit}. Объедините часть строк или разделите расчёт.
  uk: Кількість рядків у таблиці «{table}» — {count}, а розрахувати можна щонайбільше {limit}. Об’єднайте частину рядків або поділіть розрахунок.
part_without_rows:
  en: “{row}” has no row in the table “{table}”, which the chosen methods need. Add its rows there.
  ru: У «{row}» нет ни одной строки в таблице «{table}», которая нужна выбранным методам. Добавьте туда эти строки.
  uk: У «{row}» немає жодного рядка в таблиці «{table}», яка потрібна вибраним методам. Додайте туди ці рядки.
