# The Excel file with live formulas. What it shares with the report is in report.yaml.
sources_and_notes: {en: Sources and notes, ru: Источники и пояснения, uk: Джерела та пояснення}
working: {en: Working, ru: Промежуточные расчёты, uk: Проміжні розрахунки}
lookups: {en: Look-up tables, ru: Справочные таблицы, uk: Довідкові таблиці}
at_rows_sheet: {en: "Methods - {table}", ru: "Методы - {table}", uk: "Методи - {table}"}
at_rows: {en: "{table}: the methods at each row", ru: "{table}: расчёт для каждой строки", uk: "{table}: розрахунок для кожного рядка"}
worst_of:
  en: "Only the worst case is set out here; cases in all: {count}"
  ru: "Здесь приведён только наихудший вариант; всего вариантов: {count}"
  uk: "Тут наведено лише найгірший варіант; усього варіантів: {count}"
as_reported:
  en: The inputs are those of the report. Change a yellow cell, and the results and the verdict follow.
  ru: Исходные данные совпадают с отчётом. Измените жёлтую ячейку — результаты и вывод пересчитаются.
  uk: Вихідні дані збігаються зі звітом. Змініть жовту комірку — результати й висновок перерахуються.
partly_fixed:
  en: The inputs are those of the report. Grey cells hold fixed values, and read “out of date” once a change reaches them.
  ru: Исходные данные совпадают с отчётом. Значения в серых ячейках зафиксированы; если изменение их затронет, в них появится «устарело».
  uk: Вихідні дані збігаються зі звітом. Значення в сірих комірках зафіксовано; якщо зміна їх зачепить, у них з’явиться «застаріло».
shortened:
  en: "Too large to set out in full. Cases whose results at rows are left out: {count}"
  ru: "Расчёт слишком велик. Вариантов, для которых результаты по строкам опущены: {count}"
  uk: "Розрахунок завеликий. Варіантів, для яких результати за рядками пропущено: {count}"
changed:
  en: An input has been changed. This is no longer the calculation of the report.
  ru: Исходные данные изменены. Этот расчёт уже не совпадает с отчётом.
  uk: Вихідні дані змінено. Цей розрахунок уже не збігається зі звітом.

# Headings
unit: {en: Unit, ru: Ед. изм., uk: Од. вим.}
formula: {en: Formula or origin, ru: Формула или ячейка, uk: Формула або комірка}
source: {en: Source, ru: Источник, uk: Джерело}
verdict: {en: All checks of the case, ru: Все условия варианта, uk: Усі умови варіанта}
utilisation: {en: utilisation, ru: коэффициент использования, uk: коефіцієнт використання}
headline: {en: Main results, ru: Основные результаты, uk: Основні результати}
worst_row: {en: at its worst row, ru: в наихудшей строке, uk: у найгіршому рядку}
largest_of_rows: {en: the largest of all rows, ru: наибольший по всем строкам, uk: найбільший за всіма рядками}
refusals: {en: Inputs that the rules refuse, ru: Недопустимые исходные данные, uk: Недопустимі вихідні дані}
other_quantities: {en: Other quantities, ru: Прочие величины, uk: Інші величини}
input_warnings:
  en: Warnings about the report's inputs
  ru: Предупреждения об исходных данных отчёта
  uk: Попередження щодо вихідних даних звіту
task: {en: Task, ru: Задача, uk: Задача}
about: {en: About this workbook, ru: Об этой книге, uk: Про цю книгу}

# What a cell says in place of a number. Formulas tell these apart, so no two may be alike.
stale: {en: out of date, ru: устарело, uk: застаріло}
invalid: {en: invalid input, ru: ошибка в данных, uk: помилка в даних}
accepted: {en: not the case, ru: не выявлено, uk: не виявлено}
refused: {en: refused, ru: недопустимо, uk: недопустимо}

# The verdict
verdict_refused:
  en: "No verdict: the rules refuse these inputs. The reason is marked at the foot of a sheet."
  ru: "Вывода нет: правила не допускают таких данных. Причина отмечена внизу одного из листов."
  uk: "Висновку немає: правила не допускають таких даних. Причину позначено внизу одного з аркушів."
verdict_invalid:
  en: "No verdict: an input is empty, not a number or out of its bounds."
  ru: "Вывода нет: исходное значение не задано, не является числом или недопустимо."
  uk: "Висновку немає: вихідне значення не задано, не є числом або недопустиме."
verdict_stale:
  en: "No verdict: this workbook cannot follow the change. Make the report again."
  ru: "Вывода нет: книга не может учесть это изменение. Сформируйте отчёт заново."
  uk: "Висновку немає: книга не може врахувати цю зміну. Сформуйте звіт заново."

# Formulas and origins
if: {en: if, ru: если, uk: якщо}
otherwise: {en: otherwise, ru: иначе, uk: інакше}
only_if: {en: exists only if, ru: "существует, только если", uk: "існує, лише якщо"}
frozen: {en: A fixed value where it is grey, ru: В серой ячейке значение зафиксировано, uk: У сірій комірці значення зафіксовано}
linear_system: {en: "for all rows together, from", ru: "для всех строк совместно, из уравнений", uk: "для всіх рядків разом, із рівнянь"}
refused_if: {en: refused if, ru: "недопустимо, если", uk: "недопустимо, якщо"}
zero_below: {en: 0 if its magnitude is below, ru: "0, если по модулю меньше", uk: "0, якщо за модулем менше"}
root_of: {en: the root of, ru: корень уравнения, uk: корінь рівняння}
root_between: {en: within, ru: на отрезке, uk: на відрізку}
repeated_from: {en: "repeated until it settles, from", ru: "повторяется до сходимости, начиная с", uk: "повторюється до збіжності, починаючи з"}
distinct_of: {en: "in order, each value of", ru: "по возрастанию, без повторов:", uk: "за зростанням, без повторів:"}
gathered: {en: from the methods at the row, ru: из расчёта для строки, uk: із розрахунку для рядка}
of_the_row: {en: from the table, ru: из таблицы, uk: із таблиці}
origin_catalogue: {en: from the catalogue, ru: из каталога, uk: із каталогу}
between_linear: {en: interpolated, ru: линейная интерполяция, uk: лінійна інтерполяція}
between_log: {en: interpolated in logarithms, ru: логарифмическая интерполяция, uk: логарифмічна інтерполяція}
between_band: {en: up to and including, ru: до указанного включительно, uk: до зазначеного включно}
between_up: {en: the next one up, ru: ближайшее большее, uk: найближче більше}
between_down: {en: the next one down, ru: ближайшее меньшее, uk: найближче менше}
from_cell: {en: "from {cells}", ru: "из {cells}", uk: "з {cells}"}
given_instead: {en: given instead of computed, ru: задано вместо расчётного, uk: задано замість розрахункового}

# What Excel says when it refuses an input
choose: {en: Choose from the list., ru: Выберите значение из списка., uk: Виберіть значення зі списку.}
enter: {en: Enter a number., ru: Введите число., uk: Введіть число.}
enter_within: {en: "Enter a number: {limits}.", ru: "Введите число: {limits}.", uk: "Введіть число: {limits}."}
above: {en: "above {bound}", ru: "больше {bound}", uk: "більше ніж {bound}"}
at_least: {en: "at least {bound}", ru: "не менее {bound}", uk: "не менше ніж {bound}"}
below: {en: "below {bound}", ru: "меньше {bound}", uk: "менше ніж {bound}"}
at_most: {en: "at most {bound}", ru: "не более {bound}", uk: "не більше ніж {bound}"}

# About this workbook
made_from:
  en: "Input file: {file}, SHA-256 {sha256}"
  ru: "Файл исходных данных: {file}, SHA-256 {sha256}"
  uk: "Файл вихідних даних: {file}, SHA-256 {sha256}"
how_to_change:
  en: Yellow cells are inputs, in the unit beside them; defaults are in italics. Values are not rounded to the safe side as they are in the report, which also has the notes, figures and studies.
  ru: Жёлтые ячейки — исходные данные в указанных рядом единицах; значения по умолчанию выделены курсивом. В отличие от отчёта, значения не округлены в запас. Примечания, рисунки и исследования приведены в отчёте.
  uk: Жовті комірки — вихідні дані в зазначених поруч одиницях; значення за замовчуванням виділено курсивом. На відміну від звіту, значення не округлено в запас. Примітки, рисунки й дослідження наведено у звіті.
how_to_read:
  en: Each result is the formula in its cell. Where that has no answer, as with the root of a negative number or a division by zero, the hidden sheet “{sheet}” gives it. That sheet also searches tables, finds roots and repeats passes.
  ru: Каждый результат вычисляется по формуле в его ячейке. Если она не даёт ответа (корень из отрицательного числа, деление на нуль), ответ берётся со скрытого листа «{sheet}». Там же выполняются поиск по таблицам, поиск корней и итерации.
  uk: Кожен результат обчислюється за формулою в його комірці. Якщо вона не дає відповіді (корінь із від’ємного числа, ділення на нуль), відповідь береться з прихованого аркуша «{sheet}». Там само виконуються пошук у таблицях, пошук коренів та ітерації.
when_out_of_date:
  en: A cell reads “out of date” when a change needs other steps, more rows or more passes than were laid out, or reaches a fixed value. Undo the change, or make it in the input file and make the report again.
  ru: В ячейке появляется «устарело», если изменение требует других шагов, большего числа строк или итераций либо затрагивает зафиксированное значение. Отмените изменение или внесите его в файл исходных данных и сформируйте отчёт заново.
  uk: У комірці з’являється «застаріло», якщо зміна потребує інших кроків, більшої кількості рядків чи ітерацій або зачіпає зафіксоване значення. Скасуйте зміну або внесіть її у файл вихідних даних і сформуйте звіт заново.

# The hidden sheet
working_purpose:
  en: The steps behind the visible formulas, one operation to a cell. 1E+300 stands for an unbounded value, and a dash for an empty cell.
  ru: Промежуточные действия видимых формул, по одному действию в ячейке. 1E+300 означает неограниченное значение, прочерк — пустую ячейку.
  uk: Проміжні дії видимих формул, по одній дії в комірці. 1E+300 означає необмежене значення, прочерк — порожню комірку.
working_name: {en: Name, ru: Имя, uk: Ім’я}
working_instead: {en: Shown instead, ru: Замена формулы, uk: Заміна формули}
working_in_base_units: {en: "In N, mm and s", ru: "В Н, мм и с", uk: "У Н, мм і с"}
working_state: {en: "1 out of date, 2 invalid", ru: "1 устарело, 2 ошибка", uk: "1 застаріло, 2 помилка"}
working_changed: {en: Changed, ru: Изменено, uk: Змінено}
working_operations: {en: Operations, ru: Действия, uk: Дії}

# An office's own settings for Word and Excel
settings_unreadable:
  en: This is not a YAML file of settings. Start from a copy of the shipped file of this name.
  ru: Это не файл настроек YAML. Возьмите за основу копию поставляемого файла с тем же именем.
  uk: Це не файл налаштувань YAML. Візьміть за основу копію наданого файлу з тією самою назвою.
setting_unknown:
  en: "There is no such setting. These are known here: {known}."
  ru: "Такой настройки нет. Здесь допустимы: {known}."
  uk: "Такого налаштування немає. Тут допустимі: {known}."
setting_wrong:
  en: "Give a value of the same kind as the shipped one, which is {example}."
  ru: "Укажите значение того же вида, что и поставляемое: {example}."
  uk: "Укажіть значення того самого виду, що й надане: {example}."
setting_fixed:
  en: This list cannot be changed. Remove it from the file.
  ru: Этот список изменить нельзя. Удалите его из файла.
  uk: Цей список змінити не можна. Вилучіть його з файлу.
