# The file
not_a_workbook:
  en: This is not a workbook that can be read. Save it as .xlsx, .xlsm, .xls, .ods or CSV.
  ru: Это не книга, которую можно прочитать. Сохраните её как .xlsx, .xlsm, .xls, .ods или CSV.
  uk: Це не книга, яку можна прочитати. Збережіть її як .xlsx, .xlsm, .xls, .ods або CSV.
damaged:
  en: The file is damaged or cut short. Copy it again, or open it in Excel and save it anew.
  ru: Файл повреждён или обрезан. Скопируйте его заново или откройте в Excel и сохраните ещё раз.
  uk: Файл пошкоджено або обрізано. Скопіюйте його знову або відкрийте в Excel і збережіть ще раз.
empty_file:
  en: The file is empty. Save the workbook again, or make a form with triboreport new.
  ru: Файл пуст. Сохраните книгу ещё раз или создайте бланк командой triboreport new.
  uk: Файл порожній. Збережіть книгу ще раз або створіть бланк командою triboreport new.
password:
  en: The workbook is protected by a password. Save a copy without one.
  ru: Книга защищена паролем. Сохраните копию без пароля.
  uk: Книгу захищено паролем. Збережіть копію без пароля.
lock_file:
  en: This is the lock file that a spreadsheet program keeps beside an open workbook. Choose the workbook itself, {name}.
  ru: Это служебный файл блокировки, который лежит рядом с открытой книгой. Выберите саму книгу, {name}.
  uk: Це службовий файл блокування, що лежить поруч із відкритою книгою. Виберіть саму книгу, {name}.
unpacks_too_large:
  en: The file unpacks to more than the limit of {megabytes} MB, or of {times} times its own size. Copy the inputs into a new workbook.
  ru: Распакованный файл больше предела в {megabytes} МБ или в {times} собственных размеров. Перенесите данные в новую книгу.
  uk: Розпакований файл більший за межу в {megabytes} МБ або в {times} власних розмірів. Перенесіть дані до нової книги.
too_many_cells:
  en: The workbook is past the limit of {rows} rows, {columns} columns or {cells} cells. Split it.
  ru: "Книга превышает предел: строк {rows}, столбцов {columns}, ячеек {cells}. Разделите её."
  uk: "Книга перевищує межу: рядків {rows}, стовпців {columns}, комірок {cells}. Розділіть її."
too_many_tables:
  en: The workbook has more than the limit of {limit} sheets and tables. Copy the inputs into a new workbook.
  ru: В книге больше листов и таблиц, чем допускается ({limit}). Перенесите данные в новую книгу.
  uk: У книзі більше аркушів і таблиць, ніж дозволено ({limit}). Перенесіть дані до нової книги.
text_too_long:
  en: A cell holds more than the limit of {limit} characters. Shorten it.
  ru: "Текст в ячейке длиннее предела (знаков: {limit}). Сократите его."
  uk: "Текст у комірці довший за межу (знаків: {limit}). Скоротіть його."
lost_letters:
  en: The file's letters became question marks when it was saved. Save the workbook as .xlsx, or as CSV in UTF-8.
  ru: При сохранении буквы в файле превратились в вопросительные знаки. Сохраните книгу как .xlsx или как CSV в UTF-8.
  uk: Під час збереження літери у файлі перетворилися на знаки питання. Збережіть книгу як .xlsx або як CSV в UTF-8.
broken_quotes:
  en: A quotation mark is out of place or never closed, so the fields cannot be told apart. Remove it, or save the file again from Excel.
  ru: Кавычка стоит не на месте или не закрыта, поэтому поля нельзя разделить. Уберите её или заново сохраните файл из Excel.
  uk: Лапки стоять не на місці або не закриті, тому поля не можна розділити. Приберіть їх або знову збережіть файл з Excel.
too_many_fields:
  en: The row has more fields than the header, perhaps because a decimal comma parts a number. Write numbers with a point, or put them in quotes.
  ru: "В строке больше полей, чем в заголовке: возможно, десятичная запятая разделила число. Пишите числа с точкой или в кавычках."
  uk: "У рядку більше полів, ніж у заголовку: можливо, десяткова кома розділила число. Пишіть числа з крапкою або в лапках."
more_problems:
  en: There are more problems. Mend these and run again.
  ru: Есть и другие ошибки. Исправьте эти и повторите.
  uk: Є й інші помилки. Виправте ці та повторіть.
more_warnings:
  en: "More warnings about the workbook: {count}."
  ru: "Других предупреждений о книге: {count}."
  uk: "Інших попереджень про книгу: {count}."

# The layout
no_header:
  en: No table of inputs is found. Put the header Name | Value | Unit above the inputs, or head each column with “name [unit]”.
  ru: Таблица исходных данных не найдена. Поставьте над данными заголовок Параметр | Значение | Ед. изм. или назовите каждый столбец «имя [единица]».
  uk: Таблицю вихідних даних не знайдено. Поставте над даними заголовок Параметр | Значення | Од. вим. або назвіть кожен стовпець «ім’я [одиниця]».
no_value_column:
  en: This table has no column of values. Add one headed “Value”, or one for each case.
  ru: В этой таблице нет столбца значений. Добавьте столбец «Значение» или по столбцу на каждый вариант.
  uk: У цій таблиці немає стовпця значень. Додайте стовпець «Значення» або по стовпцю на кожен варіант.
heading_twice:
  en: “{text}” stands twice. Remove one, or give each case a name of its own.
  ru: «{text}» встречается дважды. Уберите повтор или дайте каждому варианту своё название.
  uk: «{text}» трапляється двічі. Приберіть повтор або дайте кожному варіанту власну назву.
two_sets_of_cases:
  en: This table has other cases than the one at {cell}. Keep the cases in one table; shared inputs go in a table with one column of values.
  ru: В этой таблице другие варианты, чем в таблице {cell}. Держите варианты в одной таблице, а общие данные — в таблице с одним столбцом значений.
  uk: У цій таблиці інші варіанти, ніж у таблиці {cell}. Тримайте варіанти в одній таблиці, а спільні дані — у таблиці з одним стовпцем значень.
no_name:
  en: The value “{text}” has no name. Type the quantity's name here, or clear the row.
  ru: У значения «{text}» нет имени. Введите здесь имя величины или очистите строку.
  uk: Значення «{text}» не має імені. Уведіть тут ім’я величини або очистьте рядок.
value_under_unit:
  en: “{text}” stands in the column of units, and {name} has no value. Move the number to the column of values.
  ru: «{text}» стоит в столбце единиц, а значения {name} нет. Перенесите число в столбец значений.
  uk: «{text}» стоїть у стовпці одиниць, а значення {name} немає. Перенесіть число до стовпця значень.
unknown_name:
  en: “{text}” is not a known quantity.{nearest} Correct the name, or remove it.
  ru: Величина «{text}» неизвестна.{nearest} Исправьте имя или уберите его.
  uk: Величина «{text}» невідома.{nearest} Виправте ім’я або приберіть його.
ambiguous_name:
  en: “{text}” could be any of {names}. Write one of these names.
  ru: «{text}» может означать любую из величин {names}. Напишите одно из этих имён.
  uk: «{text}» може означати будь-яку з величин {names}. Напишіть одне з цих імен.
earlier_meaning:
  en: “{text}” is read as {name}, but could also mean {names}. Write the quantity's name to leave no doubt.
  ru: «{text}» прочитано как {name}, но может означать и {names}. Напишите имя величины, чтобы не было сомнений.
  uk: «{text}» прочитано як {name}, але може означати й {names}. Напишіть ім’я величини, щоб не було сумнівів.
foreign_symbol:
  en: No quantity of the chosen methods has the symbol “{text}”; elsewhere it is {names}. Write the quantity's name.
  ru: В выбранных методах нет величины с обозначением «{text}»; в других это {names}. Напишите имя величины.
  uk: У вибраних методах немає величини з позначенням «{text}»; в інших це {names}. Напишіть ім’я величини.
twice:
  en: "{name} is given twice with different values: “{text}” here and “{first}” in {cell}. Keep one of them."
  ru: "Величина {name} задана дважды по-разному: «{text}» здесь и «{first}» в {cell}. Оставьте одно значение."
  uk: "Величину {name} задано двічі по-різному: «{text}» тут і «{first}» у {cell}. Залиште одне значення."
key_twice:
  en: “{text}” differs from “{first}”, which {cell} gives for the same field. Keep one of them.
  ru: «{text}» отличается от «{first}», указанного для того же поля в {cell}. Оставьте одно из двух.
  uk: «{text}» відрізняється від «{first}», указаного для того самого поля в {cell}. Залиште одне з двох.
column_ignored:
  en: The numbers in this column are not read. To make cases, give each column of values a name of its own instead of “Value”.
  ru: Числа в этом столбце не читаются. Чтобы задать варианты, дайте каждому столбцу значений своё название вместо «Значение».
  uk: Числа в цьому стовпці не читаються. Щоб задати варіанти, дайте кожному стовпцю значень власну назву замість «Значення».
heading_out_of_place:
  en: The column “{text}” is not read here. It belongs in the table that has a row for each input.
  ru: Столбец «{text}» здесь не читается. Его место в таблице, где каждой величине отведена строка.
  uk: Стовпець «{text}» тут не читається. Його місце в таблиці, де кожній величині відведено рядок.
heading_ignored:
  en: The column “{text}” is not read, so nothing in it changes the calculation. If it should, give it by a quantity's name; if it is a remark, head it “Note”.
  ru: Столбец «{text}» не читается и на расчёт не влияет. Если он должен влиять, задайте его именем величины; если это пояснение, озаглавьте его «Примечание».
  uk: Стовпець «{text}» не читається й на розрахунок не впливає. Якщо він має впливати, задайте його ім’ям величини; якщо це пояснення, назвіть його «Примітка».
no_heading:
  en: This column has no heading, so it is not read.
  ru: У этого столбца нет заголовка, поэтому он не читается.
  uk: Цей стовпець не має заголовка, тому він не читається.
long_name:
  en: This name has {count} characters, and is printed shortened to {limit}. Move the rest to a note.
  ru: В этом имени {count} знаков; оно печатается сокращённым до {limit}. Перенесите остальное в примечание.
  uk: У цьому імені {count} знаків; воно друкується скороченим до {limit}. Перенесіть решту до примітки.
other_measure:
  en: “{text}” says that {given} is given, but {needed} is needed. Type the value that is needed, and correct this text.
  ru: "По записи «{text}» здесь задано: {given}, а нужно: {needed}. Введите нужное значение и исправьте эту запись."
  uk: "За записом «{text}» тут задано: {given}, а потрібно: {needed}. Уведіть потрібне значення й виправте цей запис."
names_other:
  en: “{text}” stands for {other}, but the value is read as {name}. Check which is meant.
  ru: «{text}» обозначает {other}, но значение читается как {name}. Проверьте, что имелось в виду.
  uk: «{text}» позначає {other}, але значення читається як {name}. Перевірте, що малося на увазі.
row_ignored:
  en: “{text}” stands outside any table of inputs, so its value is not read.
  ru: «{text}» стоит вне таблицы исходных данных, поэтому значение не читается.
  uk: «{text}» стоїть поза таблицею вихідних даних, тому значення не читається.
table_ignored:
  en: This table names no known quantity, so it is not read.
  ru: В этой таблице нет известных величин, поэтому она не читается.
  uk: У цій таблиці немає відомих величин, тому вона не читається.
row_without_values:
  en: This row has no values, so it is not a case.
  ru: В этой строке нет значений, поэтому она не считается вариантом.
  uk: У цьому рядку немає значень, тому він не вважається варіантом.
no_rows:
  en: This table of cases has no rows.
  ru: В этой таблице вариантов нет строк.
  uk: У цій таблиці варіантів немає рядків.
hidden:
  en: A value of {name} is hidden on its sheet, and is read all the same.
  ru: Значение {name} скрыто на листе, но всё равно прочитано.
  uk: Значення {name} приховано на аркуші, але все одно прочитано.
column_numbers:
  en: This row numbers the columns, so it is left out. If it holds values, move it below another row.
  ru: Эта строка нумерует графы, поэтому она пропущена. Если в ней значения, перенесите её ниже другой строки.
  uk: Цей рядок нумерує графи, тому його пропущено. Якщо в ньому значення, перенесіть його нижче іншого рядка.
unknown_units:
  en: “{text}” names no system of units, so this line is not read. Write SI or US to choose the units of the report.
  ru: «{text}» — не система единиц, поэтому эта строка не читается. Чтобы выбрать единицы отчёта, напишите SI или US.
  uk: «{text}» — не система одиниць, тому цей рядок не читається. Щоб вибрати одиниці звіту, напишіть SI або US.
translation_twice:
  en: “{text}” is also translated in {cell}, so this row is not read. Keep one of them.
  ru: «{text}» переведено и в {cell}, поэтому эта строка не читается. Оставьте одну.
  uk: «{text}» перекладено і в {cell}, тому цей рядок не читається. Залиште один.
beside_field:
  en: “{text}” is not read, because this field's value is taken from the cell to its left. If this is the value, clear that cell.
  ru: «{text}» не читается, потому что значение этого поля взято из ячейки левее. Если значение здесь, очистите ту ячейку.
  uk: «{text}» не читається, бо значення цього поля взято з клітинки ліворуч. Якщо значення тут, очистіть ту клітинку.
other_unit:
  en: “{text}” names another unit than the one in which {name} is read. Give the unit once, in the column of units.
  ru: В «{text}» указана не та единица, в которой читается {name}. Укажите единицу один раз, в столбце единиц.
  uk: У «{text}» вказано не ту одиницю, в якій читається {name}. Укажіть одиницю один раз, у стовпці одиниць.

# Multipliers
stray_multiplier:
  en: “{text}” holds a multiplier, and here it is not certain what it multiplies. Remove it and type the numbers in full, or put it before the unit, as in “10³ N·m”.
  ru: В «{text}» есть множитель, но здесь неясно, что на него умножается. Уберите его и введите числа полностью или поставьте его перед единицей, например «10³ Н·м».
  uk: У «{text}» є множник, але тут незрозуміло, що на нього множиться. Приберіть його й уведіть числа повністю або поставте його перед одиницею, наприклад «10³ Н·м».
not_a_multiplier:
  en: “{text}” is not a power of ten. Write one such as ×10³, or multiply the value and clear this cell.
  ru: «{text}» — не степень десяти. Напишите, например, ×10³ или умножьте само значение и очистите эту ячейку.
  uk: «{text}» — не степінь десяти. Напишіть, наприклад, ×10³ або помножте саме значення й очистіть цю клітинку.
two_multipliers:
  en: "{name} has two multipliers in this row. Keep one of them."
  ru: У {name} в этой строке два множителя. Оставьте один.
  uk: "{name} має в цьому рядку два множники. Залиште один."

# Tables
column_as_row:
  en: "{name} is a column of the table “{table}”. Give it in a table of its own, under the heading “{name} [unit]”. For one of its cells, name the row: {name}[1]."
  ru: "{name} — столбец таблицы «{table}». Задайте его в отдельной таблице под заголовком «{name} [единица]». Для одной его ячейки укажите строку: {name}[1]."
  uk: "{name} — стовпець таблиці «{table}». Задайте його в окремій таблиці під заголовком «{name} [одиниця]». Для однієї його клітинки вкажіть рядок: {name}[1]."
unknown_row:
  en: "The table “{table}” has no row “{text}”. In the brackets, write a row's number or one of: {known}."
  ru: "В таблице «{table}» нет строки «{text}». Напишите в скобках номер строки или одно из названий: {known}."
  uk: "У таблиці «{table}» немає рядка «{text}». Напишіть у дужках номер рядка або одну з назв: {known}."
row_twice:
  en: "Several rows are named “{text}”. In the brackets, write the number of the one that you mean: {numbers}."
  ru: "Название «{text}» носят несколько строк. Напишите в скобках номер нужной: {numbers}."
  uk: "Назву «{text}» мають кілька рядків. Напишіть у дужках номер потрібного: {numbers}."
cell_without_table:
  en: "{name} is a column of the table “{table}”, which has no rows here. Give that table first, with the heading “{name} [unit]”."
  ru: "{name} — столбец таблицы «{table}», в которой здесь нет строк. Сначала задайте эту таблицу с заголовком «{name} [единица]»."
  uk: "{name} — стовпець таблиці «{table}», у якій тут немає рядків. Спершу задайте цю таблицю із заголовком «{name} [одиниця]»."
cell_of_choices:
  en: "{name} is a choice from a list, so it can be given only in its table. Type it there."
  ru: "{name} выбирается из списка, поэтому задаётся только в своей таблице. Введите значение там."
  uk: "{name} вибирають зі списку, тому задають лише у своїй таблиці. Уведіть значення там."
no_rows_to_name:
  en: "{name} is not a column of a table, so it has no rows. Remove the brackets."
  ru: "{name} — не столбец таблицы, поэтому строк у этой величины нет. Уберите скобки."
  uk: "{name} — не стовпець таблиці, тому рядків ця величина не має. Приберіть дужки."
row_with_only_a_name:
  en: The row “{text}” has no values, so it is left out of the table.
  ru: В строке «{text}» нет значений, поэтому она не входит в таблицу.
  uk: У рядку «{text}» немає значень, тому він не входить до таблиці.
choices_ignored:
  en: The column “{text}” names no quantity, so it is not read. If it is meant as {name}, head it so.
  ru: Столбец «{text}» не называет величину, поэтому не читается. Если это {name}, так его и озаглавьте.
  uk: Стовпець «{text}» не називає величину, тому не читається. Якщо це {name}, так його й назвіть.
not_a_column:
  en: "{name} has one value for the whole case, so it cannot be a column of this table. Move it to the table of inputs."
  ru: У величины {name} одно значение на весь вариант, она не может быть столбцом этой таблицы. Перенесите её в таблицу исходных данных.
  uk: Величина {name} має одне значення на весь варіант і не може бути стовпцем цієї таблиці. Перенесіть її до таблиці вихідних даних.
found_at_rows:
  en: "{name} is worked out for each row of this table, so it cannot be typed. Delete this column."
  ru: Величина {name} вычисляется для каждой строки этой таблицы, и задать её нельзя. Удалите этот столбец.
  uk: Величина {name} обчислюється для кожного рядка цієї таблиці, і задати її не можна. Видаліть цей стовпець.
key_without_method:
  en: The column “{text}” holds several names, but all rows would count together. Add the method {names}, or keep the rows of one name.
  ru: В столбце «{text}» несколько имён, но все строки были бы учтены вместе. Добавьте метод {names} или оставьте строки одного имени.
  uk: У стовпці «{text}» кілька імен, але всі рядки було б враховано разом. Додайте метод {names} або залиште рядки одного імені.
rows_of_no_table:
  en: No chosen method has a table with these rows, so this table is not read.
  ru: Ни у одного из выбранных методов нет таблицы с такими строками, поэтому она не читается.
  uk: Жоден з обраних методів не має таблиці з такими рядками, тому вона не читається.
unknown_part:
  en: No table “{table}” has a row “{text}”.{nearest} Correct the name, or add the row to a table whose first heading is {name}.
  ru: Ни в одной таблице «{table}» нет строки «{text}».{nearest} Исправьте имя или добавьте строку в таблицу с первым заголовком {name}.
  uk: У жодній таблиці «{table}» немає рядка «{text}».{nearest} Виправте ім’я або додайте рядок до таблиці з першим заголовком {name}.
rows_not_named:
  en: No row of this table is named as {name}, so the table is not used.
  ru: Ни одна строка этой таблицы не названа в {name}, поэтому таблица не используется.
  uk: Жоден рядок цієї таблиці не названо в {name}, тому таблиця не використовується.
kind_contradicts:
  en: "{label}: this contradicts what “{material}” is ({cell}). Correct one of them, or clear this cell."
  ru: "{label}: это противоречит тому, чем является «{material}» ({cell}). Исправьте одно из двух или очистите эту ячейку."
  uk: "{label}: це суперечить тому, чим є «{material}» ({cell}). Виправте одне з двох або очистіть цю комірку."
material_over_typed:
  en: "{label}: this value is not used in a row that names “{material}” ({cell}), which has its own. To keep this value, type it in that row."
  ru: "{label}: это значение не используется в строке, где названо «{material}» ({cell}): там оно своё. Чтобы сохранить это значение, введите его в ту строку."
  uk: "{label}: це значення не використовується в рядку, де названо «{material}» ({cell}): там воно своє. Щоб зберегти це значення, уведіть його в той рядок."
column_by_case:
  en: These cases differ in {name}, which the column {column} gives for all cases. Name the part in the table's rows, with a column “Case”.
  ru: Эти варианты различаются величиной {name}, а столбец {column} задаёт её для всех вариантов. Назовите деталь в строках таблицы и добавьте столбец «Вариант».
  uk: Ці варіанти різняться величиною {name}, а стовпець {column} задає її для всіх варіантів. Назвіть деталь у рядках таблиці й додайте стовпець «Варіант».
total_row:
  en: The row “{text}” seems to sum up the table, and would count as one more row. Move it out of the table, or rename it.
  ru: Строка «{text}» похожа на итог таблицы и была бы учтена как ещё одна строка. Вынесите её из таблицы или переименуйте.
  uk: Рядок «{text}» схожий на підсумок таблиці й був би врахований як ще один рядок. Винесіть його з таблиці або перейменуйте.
may_be_total:
  en: The row “{text}” looks like a total of the others, and counts as one more row. If it is a total, move it out of the table.
  ru: Строка «{text}» похожа на итог остальных и учтена как ещё одна строка. Если это итог, вынесите её из таблицы.
  uk: Рядок «{text}» схожий на підсумок інших і врахований як ще один рядок. Якщо це підсумок, винесіть його з таблиці.
rows_under_caption:
  en: The rows under “{text}” seem to stand apart, but would count together with the table. If they belong to it, delete this caption. If they are another case, name it in a column “Case”. If not, delete them.
  ru: Строки под надписью «{text}» стоят отдельно, но были бы учтены вместе с таблицей. Если они к ней относятся, удалите надпись. Если это другой вариант, назовите его в столбце «Вариант». Иначе удалите их.
  uk: Рядки під написом «{text}» стоять окремо, але були б враховані разом із таблицею. Якщо вони до неї належать, видаліть напис. Якщо це інший варіант, назвіть його в стовпці «Варіант». Інакше видаліть їх.
caption_within_table:
  en: “{text}” is taken as a heading within the table, so the rows under it count together with those above.
  ru: «{text}» считается заголовком внутри таблицы, поэтому строки под ним учтены вместе со строками выше.
  uk: «{text}» вважається заголовком усередині таблиці, тому рядки під ним враховано разом із рядками вище.
row_apart:
  en: This row stands apart, and counts as the next one after {cell}. If it does not belong to the table, delete it.
  ru: Эта строка стоит отдельно и учтена как следующая за {cell}. Если она не относится к таблице, удалите её.
  uk: Цей рядок стоїть окремо й врахований як наступний після {cell}. Якщо він не належить до таблиці, видаліть його.
row_twice_counted:
  en: The row “{text}” repeats the name and values of a row above, and both count. If they are one, keep one row.
  ru: Строка «{text}» повторяет имя и значения строки выше; учтены обе. Если это одно и то же, оставьте одну строку.
  uk: Рядок «{text}» повторює ім’я та значення рядка вище; враховано обидва. Якщо це те саме, залиште один рядок.
row_marked_unused:
  en: This row is marked “{text}”, and counts all the same. If it should not, delete it.
  ru: Эта строка помечена «{text}», но всё равно учтена. Если она не нужна, удалите её.
  uk: Цей рядок позначено «{text}», але його все одно враховано. Якщо він не потрібен, видаліть його.
choice_elsewhere:
  en: "“{text}” seems to give {name}, but is not read here, so the rows would take the default. Give it in a column headed {name}, as one of: {known}."
  ru: "«{text}», по-видимому, задаёт {name}, но здесь не читается, и строки получили бы значение по умолчанию. Задайте его в столбце {name} одним из слов: {known}."
  uk: "«{text}», схоже, задає {name}, але тут не читається, і рядки отримали б типове значення. Задайте його в стовпці {name} одним зі слів: {known}."
empty_table:
  en: The table “{table}” has no rows. Fill in at least one under its headings.
  ru: В таблице «{table}» нет строк. Заполните хотя бы одну под её заголовками.
  uk: У таблиці «{table}» немає рядків. Заповніть хоча б один під її заголовками.
case_names_rows:
  en: The column “{text}” is taken as the names of the rows, and all rows count together. To make cases of it, add a column “Name”.
  ru: Столбец «{text}» принят за имена строк, и все строки учтены вместе. Чтобы он задавал варианты, добавьте столбец «Название».
  uk: Стовпець «{text}» узято за імена рядків, і всі рядки враховано разом. Щоб він задавав варіанти, додайте стовпець «Назва».
unknown_case:
  en: “{text}” is none of the cases at {cell}.{nearest} Name one of them, or clear the cell for a row that all cases have.
  ru: «{text}» нет среди вариантов в {cell}.{nearest} Назовите один из них или очистите ячейку, если строка общая для всех вариантов.
  uk: «{text}» немає серед варіантів у {cell}.{nearest} Назвіть один із них або очистіть комірку, якщо рядок спільний для всіх варіантів.
case_without_rows:
  en: The case “{text}” has no row in the table “{table}”. Add one, or clear the case of a row that all cases have.
  ru: У варианта «{text}» нет строк в таблице «{table}». Добавьте строку или очистите вариант у строки, общей для всех.
  uk: Варіант «{text}» не має рядків у таблиці «{table}». Додайте рядок або очистіть варіант у рядку, спільному для всіх.
counterpart:
  en: " The steel that is usually taken as its counterpart is {name}: name that, if its properties hold for yours."
  ru: " Её аналогом обычно считают сталь {name}: укажите её, если её свойства верны для вашей."
  uk: " Її аналогом зазвичай вважають сталь {name}: укажіть її, якщо її властивості справедливі для вашої."
table_twice:
  en: The table “{table}” is given twice. Keep all its rows and columns in one place.
  ru: Таблица «{table}» задана дважды. Держите все её строки и столбцы в одном месте.
  uk: Таблицю «{table}» задано двічі. Тримайте всі її рядки та стовпці в одному місці.
table_too_long:
  en: The table has more than the limit of {limit} rows. Shorten it.
  ru: В таблице больше строк, чем допускается ({limit}). Сократите её.
  uk: У таблиці більше рядків, ніж дозволено ({limit}). Скоротіть її.
unknown_material:
  en: Neither a table of materials nor a catalogue has a row “{text}”.{nearest} Correct the name, or add the row.
  ru: Ни в таблице материалов, ни в каталогах нет строки «{text}».{nearest} Исправьте название или добавьте строку.
  uk: Ні в таблиці матеріалів, ні в каталогах немає рядка «{text}».{nearest} Виправте назву або додайте рядок.
name_a_material:
  en: No material is named. Name one here to take its properties from a catalogue, or type each of them.
  ru: Материал не указан. Укажите его здесь, чтобы взять свойства из каталога, или введите каждое из них.
  uk: Матеріал не вказано. Укажіть його тут, щоб узяти властивості з каталогу, або введіть кожну з них.
catalogue_among_materials:
  en: “{text}” is a whole catalogue, whose rows are ranked for all cases together. Name it for every case, or name one of its rows.
  ru: «{text}» — целый каталог, строки которого сравниваются сразу для всех вариантов. Укажите его для каждого варианта или назовите одну из его строк.
  uk: «{text}» — цілий каталог, рядки якого порівнюються одразу для всіх варіантів. Укажіть його для кожного варіанта або назвіть один із його рядків.
material_twice:
  en: “{text}” is also in {cell}. Give each row a name of its own.
  ru: «{text}» есть также в {cell}. Дайте каждой строке своё имя.
  uk: «{text}» є також у {cell}. Дайте кожному рядку власне ім’я.
material_without_name:
  en: This row has no name. Type one, or clear the row.
  ru: У этой строки нет имени. Введите его или очистите строку.
  uk: Цей рядок не має імені. Уведіть його або очистіть рядок.
typed_over_material:
  en: "{label}: this value is used, and not that of “{material}” ({cell}). Check that its other properties still fit."
  ru: "{label}: используется это значение, а не значение для «{material}» ({cell}). Проверьте, подходят ли остальные свойства."
  uk: "{label}: використано це значення, а не значення для «{material}» ({cell}). Перевірте, чи підходять інші властивості."
no_materials:
  en: The material “{text}” is in no catalogue, and there is no table of materials, so it gives no properties.{nearest}
  ru: Материала «{text}» нет в каталогах, а таблицы материалов нет, поэтому свойства из него не берутся.{nearest}
  uk: Матеріалу «{text}» немає в каталогах, а таблиці матеріалів немає, тому властивості з нього не беруться.{nearest}

# Scatter and sweeps
half_a_scatter:
  en: The scatter of {name} needs a value, a law and a variation. Fill in all three, or clear the law and the variation.
  ru: Для рассеяния {name} нужны значение, закон и вариация. Заполните все три или очистите закон и вариацию.
  uk: Для розсіювання {name} потрібні значення, закон і варіація. Заповніть усі три або очистьте закон і варіацію.
scatter_of_temperature:
  en: "{name} is a temperature on a scale whose zero is arbitrary, so a share of it has no meaning. Clear the law and the variation."
  ru: "{name} — температура по шкале с условным нулём, поэтому доля от неё не имеет смысла. Очистите закон и вариацию."
  uk: "{name} — температура за шкалою з умовним нулем, тому частка від неї не має сенсу. Очистіть закон і варіацію."
scatter_twice:
  en: Another scatter of the same quantity stands in {cell}. Keep one of them.
  ru: Для той же величины в {cell} задано другое рассеяние. Оставьте одно из двух.
  uk: Для тієї самої величини в {cell} задано інше розсіювання. Залиште одне з двох.
half_a_sweep:
  en: The range of {name} needs two different ends. Fill in “From” and “To”, or clear them and “Points”.
  ru: Для диапазона {name} нужны две разные границы. Заполните «От» и «До» или очистите их и «Точек».
  uk: Для діапазону {name} потрібні дві різні межі. Заповніть «Від» і «До» або очистьте їх і «Точок».
too_many_sweeps:
  en: At most {limit} inputs can have a range, each once. Clear this one.
  ru: Диапазон можно задать не более чем для {limit} величин, по одному разу. Очистите этот.
  uk: Діапазон можна задати щонайбільше для {limit} величин, по одному разу. Очистьте цей.
choice_has_no_range:
  en: A choice from a list can have neither a range nor a scatter. Clear it.
  ru: У выбора из списка не может быть ни диапазона, ни рассеяния. Уберите их.
  uk: Вибір зі списку не може мати ні діапазону, ні розсіювання. Приберіть їх.
not_whole:
  en: "{text} is not a whole number. Round it."
  ru: "{text} — не целое число. Округлите его."
  uk: "{text} — не ціле число. Округліть його."

# One value
about:
  en: "{label} ({name}): {cause}{remark}"
  ru: "{label} ({name}): {cause}{remark}"
  uk: "{label} ({name}): {cause}{remark}"
unit_cell:
  en: " The unit is read from {cell}."
  ru: " Единица читается из {cell}."
  uk: " Одиниця читається з {cell}."
more_in_series:
  en: The cells of {name} after this one are not checked yet. Mend these and run again.
  ru: Следующие ячейки {name} пока не проверены. Исправьте эти и повторите.
  uk: Наступні комірки {name} ще не перевірено. Виправте ці та повторіть.
not_a_number:
  en: “{text}” is not a number. Type one number, such as 1.5.
  ru: «{text}» — не число. Введите одно число, например 1,5.
  uk: «{text}» — не число. Уведіть одне число, наприклад 1,5.
range:
  en: “{text}” is a range. Choose one number from it.
  ru: «{text}» — диапазон. Выберите из него одно число.
  uk: «{text}» — діапазон. Виберіть із нього одне число.
ambiguous_number:
  en: “{text}” could be {small} or {large}. Type the one that you mean.
  ru: «{text}» может означать {small} или {large}. Введите то, что имеется в виду.
  uk: «{text}» може означати {small} або {large}. Уведіть те, що мається на увазі.
cell_date:
  en: The cell holds a date or a time ({text}); Excel may have turned a number into it. Set the cell's format to General and type the number again.
  ru: В ячейке дата или время ({text}); возможно, Excel превратил в неё число. Задайте ячейке формат «Общий» и введите число заново.
  uk: У комірці дата або час ({text}); можливо, Excel перетворив на неї число. Задайте комірці формат «Загальний» і введіть число знову.
cell_error:
  en: The cell shows the error {text}. Mend its formula, or type the value.
  ru: В ячейке ошибка {text}. Исправьте формулу или введите значение.
  uk: У комірці помилка {text}. Виправте формулу або введіть значення.
cell_unsaved:
  en: The formula {text} has no saved result. Open the workbook in Excel and save it.
  ru: У формулы {text} нет сохранённого результата. Откройте книгу в Excel и сохраните её.
  uk: Формула {text} не має збереженого результату. Відкрийте книгу в Excel і збережіть її.
not_finite:
  en: The value is not a finite number. Give a finite one.
  ru: Значение не является конечным числом. Задайте конечное число.
  uk: Значення не є скінченним числом. Задайте скінченне число.
bounds:
  en: "{text} is not possible. The value must be {bounds}.{hint}"
  ru: Значение {text} невозможно. Оно должно быть {bounds}.{hint}
  uk: Значення {text} неможливе. Воно має бути {bounds}.{hint}
meant_percent:
  en: " If you mean percent, write {text} %."
  ru: " Если это проценты, напишите {text} %."
  uk: " Якщо це відсотки, напишіть {text} %."
above:
  en: above {bound}{unit}
  ru: больше {bound}{unit}
  uk: більше ніж {bound}{unit}
at_least:
  en: at least {bound}{unit}
  ru: не меньше {bound}{unit}
  uk: не менше ніж {bound}{unit}
below:
  en: below {bound}{unit}
  ru: меньше {bound}{unit}
  uk: менше ніж {bound}{unit}
at_most:
  en: at most {bound}{unit}
  ru: не больше {bound}{unit}
  uk: не більше ніж {bound}{unit}
unknown_choice:
  en: "“{text}” is not in the list. Choose from: {known}."
  ru: "«{text}» нет в списке. Выберите из: {known}."
  uk: "«{text}» немає у списку. Виберіть із: {known}."
unknown_of_many:
  en: "“{text}” is not in the list.{hint} {advice}"
  ru: "«{text}» нет в списке.{hint} {advice}"
  uk: "«{text}» немає у списку.{hint} {advice}"
python_value:
  en: "{text} cannot be read as a value. Give a text, a number, a pint quantity, or a flat array of numbers with its unit."
  ru: "{text} нельзя прочитать как значение. Задайте текст, число, величину pint или одномерный массив чисел с единицей."
  uk: "{text} не можна прочитати як значення. Задайте текст, число, величину pint або одновимірний масив чисел з одиницею."
python_names:
  en: "{text} cannot be read as names. Give a text, or a flat list of texts."
  ru: "{text} нельзя прочитать как названия. Передайте текст или плоский список текстов."
  uk: "{text} не можна прочитати як назви. Передайте текст або плоский список текстів."
lengths:
  en: There are {count} values, but {first} has {expected}. Give the same number of each.
  ru: Значений {count}, а у {first} их {expected}. Задайте одинаковое число значений.
  uk: Значень {count}, а в {first} їх {expected}. Задайте однакову кількість значень.
at_index:
  en: "Element {index}: {cause}"
  ru: "Элемент {index}: {cause}"
  uk: "Елемент {index}: {cause}"

# Units
no_unit:
  en: The number has no unit. Add one, such as {example}.
  ru: У числа нет единицы измерения. Добавьте её, например {example}.
  uk: Число не має одиниці вимірювання. Додайте її, наприклад {example}.
unknown_unit:
  en: “{text}” is not a known unit. {remedy}
  ru: Единица «{text}» неизвестна. {remedy}
  uk: Одиниця «{text}» невідома. {remedy}
wrong_unit:
  en: The unit “{text}” has the wrong dimension. {remedy}
  ru: У единицы «{text}» не та размерность. {remedy}
  uk: Одиниця «{text}» має не ту розмірність. {remedy}
write_unit:
  en: Use a unit such as {example}.
  ru: Укажите, например, {example}.
  uk: Укажіть, наприклад, {example}.
write_no_unit:
  en: "This is a pure number: leave the unit empty."
  ru: "Это безразмерная величина: оставьте единицу пустой."
  uk: "Це безрозмірна величина: залиште одиницю порожньою."
two_units:
  en: “{text}” has a unit of its own that differs from “{unit}”, which is given for it too. Keep one of them.
  ru: У «{text}» своя единица, отличная от указанной рядом «{unit}». Оставьте одну из них.
  uk: «{text}» має власну одиницю, відмінну від указаної поруч «{unit}». Залиште одну з них.
unit_slip:
  en: “{text}” with a small first letter is a thousand million times less than {meant}. Did you mean {meant}? Then write it so.
  ru: «{text}» со строчной буквы в миллиард раз меньше, чем {meant}. Имелось в виду {meant}? Тогда так и напишите.
  uk: «{text}» з малої літери в мільярд разів менше, ніж {meant}. Малося на увазі {meant}? Тоді так і напишіть.
mass_for_force:
  en: “{text}” has a mass where a force is needed. Did you mean {meant}? Then write it so.
  ru: В «{text}» масса стоит на месте силы. Имелось в виду {meant}? Тогда так и напишите.
  uk: У «{text}» маса стоїть на місці сили. Малося на увазі {meant}? Тоді так і напишіть.
unit_by_language:
  en: “{text}” is an hour in Ukrainian and a year in Russian. Add a row “Language” with uk or ru, or write h or year.
  ru: «{text}» по-украински час, а по-русски год. Добавьте строку «Язык» со значением uk или ru либо напишите «ч» или «лет».
  uk: «{text}» українською — година, а російською — рік. Додайте рядок «Мова» зі значенням uk чи ru або напишіть «годин» чи «років».

# Changed cells
no_such_cell:
  en: The workbook has no such cell. Load the workbook again.
  ru: В книге нет такой ячейки. Загрузите книгу заново.
  uk: У книзі немає такої комірки. Завантажте книгу знову.
formulas_would_be_lost:
  en: Values cannot be changed here in an .xls or .ods file that has formulas. Save it as .xlsx and load it again.
  ru: В файле .xls или .ods с формулами здесь нельзя менять значения. Сохраните его как .xlsx и загрузите заново.
  uk: У файлі .xls або .ods із формулами тут не можна змінювати значення. Збережіть його як .xlsx і завантажте знову.
too_many_formulas:
  en: Too many formulas rest on the changed cells. Change the values in Excel instead.
  ru: От изменённых ячеек зависит слишком много формул. Измените значения в Excel.
  uk: Від змінених комірок залежить забагато формул. Змініть значення в Excel.
