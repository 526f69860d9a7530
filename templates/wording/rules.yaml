no_files:
  en: There are no rule files (*.yaml) here. Name the folder that holds them.
  ru: Здесь нет файлов правил (*.yaml). Укажите папку, где они лежат.
  uk: Тут немає файлів правил (*.yaml). Укажіть теку, де вони лежать.
too_many_files:
  en: There are more than {limit} rule files. Keep only those in use in the folder.
  ru: Файлов правил больше {limit}. Оставьте в папке только нужные.
  uk: Файлів правил більше за {limit}. Залиште в теці лише потрібні.
not_yaml:
  en: This is not valid YAML ({reason}). Check the indentation, and put quotes round text that holds a colon or a brace.
  ru: Ошибка в записи YAML ({reason}). Проверьте отступы и возьмите в кавычки текст с двоеточием или фигурной скобкой.
  uk: Помилка в записі YAML ({reason}). Перевірте відступи та візьміть у лапки текст із двокрапкою або фігурною дужкою.
not_utf8:
  en: The file is not plain UTF-8 text. Save it as UTF-8.
  ru: Файл не является текстом в UTF-8. Сохраните его в UTF-8.
  uk: Файл не є текстом в UTF-8. Збережіть його в UTF-8.
two_documents:
  en: A second document starts here. Remove the line of dashes, or move it to a file of its own.
  ru: Здесь начинается второй документ. Удалите строку из дефисов или вынесите его в отдельный файл.
  uk: Тут починається другий документ. Вилучіть рядок із дефісів або винесіть його в окремий файл.
alias:
  en: YAML aliases (*name) and tags (!name) are not allowed. Write the value out.
  ru: Ссылки (*имя) и теги (!имя) YAML не допускаются. Запишите значение полностью.
  uk: Посилання (*ім’я) і теги (!ім’я) YAML не допускаються. Запишіть значення повністю.
too_deep:
  en: The file is nested more than {limit} deep. Check its brackets and indentation.
  ru: Глубина вложенности файла больше {limit}. Проверьте скобки и отступы.
  uk: Глибина вкладеності файлу більша за {limit}. Перевірте дужки та відступи.
odd_key:
  en: A key must be a plain name. Put quotes round text that starts with a brace or a bracket.
  ru: Ключ должен быть простым именем. Возьмите в кавычки текст, начинающийся со скобки.
  uk: Ключ має бути простим ім’ям. Візьміть у лапки текст, що починається з дужки.
duplicate_key:
  en: "Duplicate key “{name}”: it already stands on line {line}. Keep one of them."
  ru: "Ключ «{name}» повторяется: он уже есть в строке {line}. Оставьте один."
  uk: "Ключ «{name}» повторюється: він уже є в рядку {line}. Залиште один."
newer:
  en: The file has format {found}, and this program knows formats up to {known}. Update triboreport.
  ru: Файл имеет формат {found}, а программа знает форматы до {known}. Обновите triboreport.
  uk: Файл має формат {found}, а програма знає формати до {known}. Оновіть triboreport.
wants_mapping:
  en: "Keys with values (key: value) are expected here."
  ru: "Здесь ожидаются ключи со значениями (ключ: значение)."
  uk: "Тут очікуються ключі зі значеннями (ключ: значення)."
wants_list:
  en: A list is expected here, such as [a, b].
  ru: Здесь ожидается список, например [a, b].
  uk: Тут очікується список, наприклад [a, b].
wants_text:
  en: Text is expected here. Put quotes round text that starts with a bracket or a brace.
  ru: Здесь ожидается текст. Возьмите в кавычки текст, начинающийся со скобки.
  uk: Тут очікується текст. Візьміть у лапки текст, що починається з дужки.
wants_bool:
  en: Write true or false here.
  ru: Здесь нужно true или false.
  uk: Тут потрібно true або false.
wants_number:
  en: A number is expected here, such as 0.5 or 1e6.
  ru: Здесь ожидается число, например 0.5 или 1e6.
  uk: Тут очікується число, наприклад 0.5 або 1e6.
wants_one_of:
  en: "Write one of: {known}."
  ru: "Допустимо одно из: {known}."
  uk: "Припустиме одне з: {known}."
wrong_length:
  en: The list has too few or too many items.
  ru: В списке слишком мало или слишком много элементов.
  uk: У списку замало або забагато елементів.
missing_key:
  en: The key “{name}” is missing. Add it.
  ru: Нет ключа «{name}». Добавьте его.
  uk: Немає ключа «{name}». Додайте його.
unknown_key:
  en: The key “{name}” is not known here.{nearest}
  ru: Ключ «{name}» здесь недопустим.{nearest}
  uk: Ключ «{name}» тут неприпустимий.{nearest}
nearest:
  en: " Did you mean {names}?"
  ru: " Возможно, имелось в виду: {names}."
  uk: " Можливо, малося на увазі: {names}."
bad_name:
  en: “{name}” cannot be a name. Use small Latin letters, digits and _, and start with a letter.
  ru: «{name}» не может быть именем. Используйте строчные латинские буквы, цифры и _, начиная с буквы.
  uk: «{name}» не може бути ім’ям. Використовуйте малі латинські літери, цифри та _, починаючи з літери.
languages:
  en: A text needs its English under en, and knows only {known}. Inside braces, put quotes round text with a comma.
  ru: У текста должен быть английский вариант (en); допустимы только {known}. В фигурных скобках текст с запятой берите в кавычки.
  uk: Текст повинен мати англійський варіант (en); припустимі лише {known}. У фігурних дужках текст із комою беріть у лапки.
untranslated:
  en: There is no translation into {languages}; English stands in.
  ru: Нет перевода ({languages}); будет напечатан английский текст.
  uk: Немає перекладу ({languages}); буде надруковано англійський текст.
no_source:
  en: "It has no source. Add source with a ref and a formula number, or source: derived."
  ru: "Не указан источник. Добавьте source со ссылкой ref и номером формулы или source: derived."
  uk: "Не вказано джерело. Додайте source з посиланням ref і номером формули або source: derived."
check_form:
  en: Write a check as a <= b or a >= b, each side a quantity or a number. Give any arithmetic a step of its own.
  ru: Запишите проверку как a <= b или a >= b, где каждая часть — величина или число. Вычисления вынесите в отдельный шаг.
  uk: Запишіть перевірку як a <= b або a >= b, де кожна частина — величина або число. Обчислення винесіть в окремий крок.
optimum_form:
  en: "An optimum finds a column of a table. Write minimise: sum(…) and subject_to: sum(…) <= limit, each sum of the unknown and other columns of that table. The unknown may stand nowhere else."
  ru: "Ключ optimum находит столбец таблицы. Запишите minimise: sum(…) и subject_to: sum(…) <= предел; в каждой сумме — искомая величина и другие столбцы этой таблицы. В других местах искомой величины быть не должно."
  uk: "Ключ optimum знаходить стовпець таблиці. Запишіть minimise: sum(…) і subject_to: sum(…) <= межа; у кожній сумі — шукана величина та інші стовпці цієї таблиці. В інших місцях шуканої величини бути не повинно."
four_panels:
  en: The layout quadrants needs exactly four panels.
  ru: Для компоновки quadrants нужны ровно четыре панели.
  uk: Для компонування quadrants потрібні рівно чотири панелі.
shape_form:
  en: A shape of kind {kind} takes {count} coordinates, and a quantity only if it is a symbol.
  ru: Число координат фигуры {kind} — {count}; ключ quantity нужен только для symbol.
  uk: Кількість координат фігури {kind} — {count}; ключ quantity потрібен лише для symbol.
axis_formula:
  en: "Nothing says what to plot. Give both axes a formula; or give each curve x and y, and the panel design: false."
  ru: "Не указано, что откладывать по осям. Задайте formula обеим осям либо x и y каждой кривой и design: false панели."
  uk: "Не вказано, що відкладати по осях. Задайте formula обом осям або x і y кожній кривій та design: false панелі."
defined_twice:
  en: “{name}” is already defined in {file}. Use that one, or choose another name.
  ru: «{name}» уже определено в {file}. Используйте его или выберите другое имя.
  uk: «{name}» уже визначено в {file}. Використайте його або виберіть інше ім’я.
needs_replaces:
  en: "“{name}” is a shipped quantity. To change how it is computed, add replaces: true to the step."
  ru: "«{name}» — поставляемая величина. Чтобы изменить её вычисление, добавьте в шаг replaces: true."
  uk: "«{name}» — величина з постачання. Щоб змінити її обчислення, додайте до кроку replaces: true."
nothing_replaced:
  en: There is no shipped “{name}” left to replace. Check the name, or remove replaces.
  ru: Нет поставляемой величины «{name}», которую можно заменить. Проверьте имя или удалите replaces.
  uk: Немає величини «{name}» з постачання, яку можна замінити. Перевірте ім’я або вилучіть replaces.
unknown_name:
  en: "Unknown name “{name}”: no file defines it under {section}.{nearest}"
  ru: "Неизвестное имя «{name}»: ни один файл не определяет его в разделе {section}.{nearest}"
  uk: "Невідоме ім’я «{name}»: жоден файл не визначає його в розділі {section}.{nearest}"
cycle:
  en: "These quantities form a cycle: {names}. Make one of them an input."
  ru: "Величины образуют цикл: {names}. Сделайте одну из них исходной."
  uk: "Величини утворюють цикл: {names}. Зробіть одну з них вихідною."
long_chain:
  en: More than {limit} steps each rest on the one before. Merge some of them.
  ru: Более {limit} шагов подряд зависят друг от друга. Объедините некоторые из них.
  uk: Понад {limit} кроків поспіль залежать один від одного. Об’єднайте деякі з них.
wrong_dimension:
  en: "Dimension mismatch: this gives {got}, but {wanted} is needed. Correct the formula or the unit."
  ru: "Размерности не совпадают: получается {got}, а нужно {wanted}. Исправьте формулу или единицу."
  uk: "Розмірності не збігаються: виходить {got}, а потрібно {wanted}. Виправте формулу або одиницю."
column_for_value:
  en: This gives a value for each row of the table {table}. Reduce it with sum, mean or largest, or make the quantity a column of that table.
  ru: Получается значение для каждой строки таблицы {table}. Сверните его функцией sum, mean или largest либо сделайте величину столбцом этой таблицы.
  uk: Виходить значення для кожного рядка таблиці {table}. Згорніть його функцією sum, mean або largest чи зробіть величину стовпцем цієї таблиці.
not_single:
  en: “{name}” is a column or a choice. A single number is needed here.
  ru: «{name}» — столбец или вариант выбора. Здесь нужно одно число.
  uk: «{name}» — стовпець або варіант вибору. Тут потрібне одне число.
only_ratio:
  en: A column of a comparison may use only the name ratio.
  ru: В столбце сравнения допустимо только имя ratio.
  uk: У стовпці порівняння припустиме лише ім’я ratio.
needs_method:
  en: The section {section} belongs to a method. Add the key method to this file.
  ru: Раздел {section} относится к методу. Добавьте в файл ключ method.
  uk: Розділ {section} стосується методу. Додайте до файлу ключ method.
example_expects_nothing:
  en: The example expects nothing. Add expect or checks.
  ru: Пример ничего не проверяет. Добавьте expect или checks.
  uk: Приклад нічого не перевіряє. Додайте expect або checks.
example_value:
  en: “{text}” is not a number with a fitting unit. Write it like {sample}.
  ru: "«{text}» не является числом с подходящей единицей. Образец: {sample}."
  uk: "«{text}» не є числом із придатною одиницею. Зразок: {sample}."
example_lacks:
  en: "The example must also give: {names}."
  ru: "В примере нужно также задать: {names}."
  uk: "У прикладі потрібно також задати: {names}."
example_miss:
  en: The example expects {name} = {expected}, but the rules give {got}. Correct the formula, or the example and its number of digits.
  ru: В примере ожидается {name} = {expected}, а правила дают {got}. Исправьте формулу либо пример и число цифр в нём.
  uk: У прикладі очікується {name} = {expected}, а правила дають {got}. Виправте формулу або приклад і кількість цифр у ньому.
example_fails:
  en: The example expects the check {name} to hold, but it fails.
  ru: В примере ожидается, что условие {name} выполнено, но оно не выполнено.
  uk: У прикладі очікується, що умову {name} виконано, але її не виконано.
example_holds:
  en: The example expects the check {name} to fail, but it holds.
  ru: В примере ожидается, что условие {name} не выполнено, но оно выполнено.
  uk: У прикладі очікується, що умову {name} не виконано, але її виконано.
too_large:
  en: The rule files together are larger than {megabytes} MB. Keep only those in use in the folder.
  ru: Общий размер файлов правил больше {megabytes} МБ. Оставьте в папке только нужные.
  uk: Загальний розмір файлів правил більший за {megabytes} МБ. Залиште в теці лише потрібні.
too_many_quantities:
  en: The rule files define more than {limit} quantities. Keep only those in use in the folder.
  ru: В файлах правил больше {limit} величин. Оставьте в папке только нужные файлы.
  uk: У файлах правил понад {limit} величин. Залиште в теці лише потрібні файли.
long_text:
  en: The text is longer than {limit} characters. Shorten it.
  ru: Текст длиннее {limit} знаков. Сократите его.
  uk: Текст довший за {limit} знаків. Скоротіть його.
text_length:
  en: The text is empty or too long.
  ru: Текст пуст или слишком длинен.
  uk: Текст порожній або задовгий.
control_character:
  en: The text holds a control character. Inside double quotes a backslash starts one; use single quotes.
  ru: В тексте есть управляющий символ. В двойных кавычках его начинает обратная косая черта; используйте одинарные.
  uk: У тексті є керівний символ. У подвійних лапках його починає зворотна скісна риска; використайте одинарні.
range_order:
  en: A range goes from the smaller number to the larger. Swap them.
  ru: Диапазон записывают от меньшего числа к большему. Поменяйте их местами.
  uk: Діапазон записують від меншого числа до більшого. Поміняйте їх місцями.
not_for_choice:
  en: The key “{name}” is for numbers, and this is a named choice. Remove it.
  ru: Ключ «{name}» относится к числам, а это вариант выбора. Удалите его.
  uk: Ключ «{name}» стосується чисел, а це варіант вибору. Вилучіть його.
unfit_unit:
  en: A value in “{own}” cannot be shown in “{unit}”. Use an angle in both or in neither.
  ru: Значение в «{own}» нельзя показать в «{unit}». Угол должен входить в обе единицы или ни в одну.
  uk: Значення в «{own}» не можна показати в «{unit}». Кут має входити до обох одиниць або до жодної.
value_for_column:
  en: “{name}” is a column of a table. Set it from a column, such as {name} * t.
  ru: «{name}» — столбец таблицы. Задайте его через столбец, например {name} * t.
  uk: «{name}» — стовпець таблиці. Задайте його через стовпець, наприклад {name} * t.
no_example:
  en: The method {name} has no example. Add one whose values you worked out by other means.
  ru: У метода {name} нет примера. Добавьте пример, значения которого получены независимо.
  uk: Метод {name} не має прикладу. Додайте приклад, значення якого отримано незалежно.
shipped_examples_differ:
  en: "With your steps, this file's examples come out differently for: {names}."
  ru: "С вашими шагами в примерах этого файла получаются другие значения: {names}."
  uk: "З вашими кроками у прикладах цього файлу виходять інші значення: {names}."
checked:
  en: "The rules are in order. Files: {files}, examples: {examples}, warnings: {warnings}."
  ru: "Правила в порядке. Файлов: {files}, примеров: {examples}, предупреждений: {warnings}."
  uk: "Правила в порядку. Файлів: {files}, прикладів: {examples}, попереджень: {warnings}."
as_warning: {en: "Warning: {text}", ru: "Предупреждение: {text}", uk: "Попередження: {text}"}
as_remark: {en: "Note: {text}", ru: "Примечание: {text}", uk: "Примітка: {text}"}
too_many_values:
  en: The file holds more than {limit} values. Split it.
  ru: В файле больше {limit} значений. Разделите его.
  uk: У файлі понад {limit} значень. Розділіть його.
one_definition:
  en: 'A step needs exactly one of: {known}.'
  ru: 'В шаге должен быть ровно один из ключей: {known}.'
  uk: 'У кроці має бути рівно один із ключів: {known}.'
not_with:
  en: The key “{name}” does not go with “{other}”. Give it a step of its own.
  ru: Ключ «{name}» не сочетается с «{other}». Вынесите его в отдельный шаг.
  uk: Ключ «{name}» не поєднується з «{other}». Винесіть його в окремий крок.
lookup_shape:
  en: 'The values do not fit the keys: {rows} row(s) of {columns} are needed. Bands have one key more than values.'
  ru: 'Значения не соответствуют ключам: нужно строк — {rows}, значений в строке — {columns}. У интервалов ключей на один больше, чем значений.'
  uk: 'Значення не відповідають ключам: потрібно рядків — {rows}, значень у рядку — {columns}. В інтервалів ключів на один більше, ніж значень.'
lookup_order:
  en: The keys must be numbers that all rise or all fall, each once. Put them in order.
  ru: Ключи должны быть числами, которые только возрастают или только убывают, без повторов. Упорядочьте их.
  uk: Ключі мають бути числами, що лише зростають або лише спадають, без повторів. Упорядкуйте їх.
lookup_logarithm:
  en: Logarithms need positive numbers. Correct the table, or interpolate linearly.
  ru: Для логарифмов нужны положительные числа. Исправьте таблицу или интерполируйте линейно.
  uk: Для логарифмів потрібні додатні числа. Виправте таблицю або інтерполюйте лінійно.
entry_number:
  en: “{text}” is not a number. Write it like 12.5, without a unit, or - for none.
  ru: «{text}» — не число. Пишите его как 12.5, без единицы, или - при отсутствии значения.
  uk: «{text}» — не число. Пишіть його як 12.5, без одиниці, або - за відсутності значення.
entry_bounds:
  en: '{label} cannot be {text}. Check the number, and that it is in the quantity''s own unit.'
  ru: '{label}: значение {text} невозможно. Проверьте число и то, что оно в единице самой величины.'
  uk: '{label}: значення {text} неможливе. Перевірте число і те, що воно в одиниці самої величини.'
wants_row:
  en: 'The name of a row of {table} comes from row_of_largest or row_of_smallest, and goes into a quantity with row_of: {table}.'
  ru: 'Имя строки таблицы {table} даёт row_of_largest или row_of_smallest, а принимает величина с ключом row_of: {table}.'
  uk: 'Ім’я рядка таблиці {table} дає row_of_largest або row_of_smallest, а приймає величина з ключем row_of: {table}.'
needs_column:
  en: “{name}” gives a column. Add the key table to the quantity.
  ru: «{name}» даёт столбец. Добавьте величине ключ table.
  uk: «{name}» дає стовпець. Додайте величині ключ table.
recurrence_form:
  en: The column of numbers “{name}” may read itself only through previous, or only through next, and not inside a sum.
  ru: Числовой столбец «{name}» может ссылаться на себя только через previous или только через next и не внутри суммы.
  uk: Числовий стовпець «{name}» може посилатися на себе лише через previous або лише через next і не всередині суми.
root_form:
  en: Write the equation as a == b.
  ru: Запишите уравнение в виде a == b.
  uk: Запишіть рівняння у вигляді a == b.
derived_twice:
  en: Another column already makes the rows of the table {table}. Keep one distinct for a table.
  ru: Строки таблицы {table} уже создаёт другой столбец. Оставьте для таблицы один distinct.
  uk: Рядки таблиці {table} уже створює інший стовпець. Залиште для таблиці один distinct.
derived_rows:
  en: Methods cannot run at the rows of {table}, since it is derived. Name a table that the user fills in.
  ru: Методы нельзя выполнять по строкам производной таблицы {table}. Укажите таблицу, которую заполняет пользователь.
  uk: Методи не можна виконувати за рядками похідної таблиці {table}. Укажіть таблицю, яку заповнює користувач.
nested_rows:
  en: The method {name} would run at its own rows, directly or through others. Take it off the list.
  ru: Метод {name} выполнялся бы в своих собственных строках, напрямую или через другие. Уберите его из списка.
  uk: Метод {name} виконувався б у власних рядках, безпосередньо або через інші. Приберіть його зі списку.
kind_column:
  en: “{name}” must be a column of choices that the user types in the table {table}.
  ru: «{name}» должен быть столбцом вариантов, который пользователь заполняет в таблице {table}.
  uk: «{name}» має бути стовпцем варіантів, який користувач заповнює в таблиці {table}.
no_unknown:
  en: Nothing in this root or repetition depends on “{name}”. Name it there, or use a plain formula.
  ru: В этом уравнении или повторении ничто не зависит от «{name}». Укажите эту величину или используйте обычную формулу.
  uk: У цьому рівнянні чи повторенні ніщо не залежить від «{name}». Укажіть цю величину або використайте звичайну формулу.
same_in_every_row:
  en: '{text} gives every row the same number: inside it, each column runs over all rows. For this row''s value of a column, write this.name.'
  ru: '{text} даёт всем строкам одно и то же число: внутри каждый столбец пробегает все строки. Значение столбца в текущей строке записывается как this.имя.'
  uk: '{text} дає всім рядкам те саме число: усередині кожен стовпець пробігає всі рядки. Значення стовпця в поточному рядку записують як this.ім’я.'
shared_name:
  en: The shipped rules also define “{name}” under {section}. Your methods use yours, and the shipped methods their own; in a run with both, theirs is called {new_name}.
  ru: В поставляемых правилах тоже есть «{name}» в разделе {section}. Ваши методы используют ваше определение, поставляемые — своё; при совместном расчёте оно называется {new_name}.
  uk: У правилах з постачання теж є «{name}» у розділі {section}. Ваші методи використовують ваше визначення, методи з постачання — своє; у спільному розрахунку воно зветься {new_name}.
coupled_root:
  en: The root “{name}” is found in each row alone, but its equation reads it in other rows. Use linear or repeat, or find a single value that the rows share.
  ru: Корень «{name}» ищется в каждой строке отдельно, но уравнение читает его в других строках. Используйте linear или repeat либо ищите одно общее для строк значение.
  uk: Корінь «{name}» шукають у кожному рядку окремо, але рівняння читає його в інших рядках. Використайте linear або repeat чи шукайте одне спільне для рядків значення.
variants_form:
  en: A group of variants is a list of up to {limit} entries, each with the same placeholders and a plain text for each. No two groups share a placeholder.
  ru: Группа вариантов — это список не более чем из {limit} записей с одними и теми же подстановками и простым текстом для каждой. Подстановка принадлежит одной группе.
  uk: Група варіантів — це список щонайбільше з {limit} записів з однаковими підстановками та простим текстом для кожної. Підстановка належить одній групі.
lone_placeholder:
  en: <{name}> stands in an entry that is written only once. Put a placeholder into the entry’s name too.
  ru: <{name}> стоит в записи, которая не повторяется. Добавьте подстановку и в имя записи.
  uk: <{name}> стоїть у записі, який не повторюється. Додайте підстановку й до імені запису.
function_form:
  en: "Write a function as name(a, b): formula, with a name that no built-in function has and with each parameter once."
  ru: "Функция записывается как name(a, b): формула; имя не должно совпадать со встроенной функцией, а параметры — повторяться."
  uk: "Функцію записують як name(a, b): формула; ім’я не має збігатися з вбудованою функцією, а параметри — повторюватися."
function_depth:
  en: This function calls itself, or functions call each other more than {limit} deep. Use a step for part of it.
  ru: Функция вызывает саму себя, или глубина вызовов больше {limit}. Вынесите часть в отдельный шаг.
  uk: Функція викликає саму себе, або глибина викликів більша за {limit}. Винесіть частину в окремий крок.
nothing_to_translate:
  en: There is no rule file {name} beside these translations. Rename this file, or remove it.
  ru: Рядом с этими переводами нет файла правил {name}. Переименуйте этот файл или удалите его.
  uk: Поруч із цими перекладами немає файлу правил {name}. Перейменуйте цей файл або вилучіть його.
at_least:
  en: “{name}” must be at least {limit}.
  ru: «{name}» должно быть не меньше {limit}.
  uk: «{name}» має бути не менше за {limit}.
at_most:
  en: “{name}” may be at most {limit}.
  ru: «{name}» должно быть не больше {limit}.
  uk: «{name}» має бути не більше за {limit}.
above:
  en: “{name}” must be above {limit}.
  ru: «{name}» должно быть больше {limit}.
  uk: «{name}» має бути більше за {limit}.
below:
  en: “{name}” must be below {limit}.
  ru: «{name}» должно быть меньше {limit}.
  uk: «{name}» має бути менше за {limit}.
empty_bounds:
  en: No value lies within the bounds {low} and {high}. Correct them.
  ru: Между границами {low} и {high} нет ни одного значения. Исправьте их.
  uk: Між межами {low} і {high} немає жодного значення. Виправте їх.
needs_base:
  en: The check {name} compares temperatures, so its utilisation is a ratio of kelvins, which is always near 1. Add base, the temperature from which the rise counts, such as 20 [degC].
  ru: Проверка {name} сравнивает температуры, поэтому её коэффициент использования — отношение кельвинов, всегда близкое к 1. Добавьте base — температуру, от которой отсчитывается нагрев, например 20 [degC].
  uk: Перевірка {name} порівнює температури, тому її коефіцієнт використання — відношення кельвінів, завжди близьке до 1. Додайте base — температуру, від якої відлічують нагрів, наприклад 20 [degC].
key_column:
  en: "“{name}” must be a column that the user types in another table, with row_of: {table}."
  ru: "«{name}» должно быть столбцом, который пользователь заполняет в другой таблице, с row_of: {table}."
  uk: "«{name}» має бути стовпцем, який користувач заповнює в іншій таблиці, з row_of: {table}."
same_table:
  en: “{name}” is a column of {table}, so the other quantity must be a column of that table too, and the table must be one that the user fills in.
  ru: «{name}» — столбец таблицы {table}, поэтому вторая величина тоже должна быть её столбцом, а таблицу должен заполнять пользователь.
  uk: «{name}» — стовпець таблиці {table}, тому друга величина також має бути її стовпцем, а таблицю має заповнювати користувач.
needs_names:
  en: "The table {table} splits others, so it needs a column with names_rows: true. Add one."
  ru: "Таблица {table} разбивает другие, поэтому ей нужен столбец с names_rows: true. Добавьте его."
  uk: "Таблиця {table} розбиває інші, тому їй потрібен стовпець із names_rows: true. Додайте його."
