pure_number: {en: a pure number, ru: безразмерное число, uk: безрозмірне число}
unknown_unit:
  en: “{unit}” is not a known unit. Spell it as pint does, such as N*m, mm^2 or MPa.
  ru: Единица «{unit}» неизвестна. Запишите её как в pint, например N*m, mm^2 или MPa.
  uk: Одиниця «{unit}» невідома. Запишіть її як у pint, наприклад N*m, mm^2 або MPa.
ends_early:
  en: The formula ends too early. Complete it, and close every bracket.
  ru: Формула обрывается. Допишите её и закройте все скобки.
  uk: Формула обривається. Допишіть її та закрийте всі дужки.
unexpected:
  en: “{text}” at position {position} is not expected. A formula holds only numbers, names, + - * / ^, brackets and functions.
  ru: «{text}» в позиции {position} недопустимо. Формула содержит только числа, имена, + - * / ^, скобки и функции.
  uk: «{text}» у позиції {position} неприпустиме. Формула містить лише числа, імена, + - * / ^, дужки та функції.
too_deep:
  en: The formula is nested more than {limit} deep. Split it into steps.
  ru: Глубина вложенности формулы больше {limit}. Разбейте её на шаги.
  uk: Глибина вкладеності формули більша за {limit}. Розбийте її на кроки.
too_long:
  en: The text is longer than {limit} characters. Split the formula into steps.
  ru: Текст длиннее {limit} знаков. Разбейте формулу на шаги.
  uk: Текст довший за {limit} знаків. Розбийте формулу на кроки.
too_large:
  en: A number in the formula is too large to compute. Check its digits and powers.
  ru: Число в формуле слишком велико для вычисления. Проверьте цифры и степени.
  uk: Число у формулі завелике для обчислення. Перевірте цифри та степені.
no_comparison:
  en: A condition needs a comparison, such as a <= b.
  ru: В условии нужно сравнение, например a <= b.
  uk: В умові потрібне порівняння, наприклад a <= b.
unknown_function:
  en: "There is no function “{name}”. Try: {known}."
  ru: "Функции «{name}» нет. Попробуйте: {known}."
  uk: "Функції «{name}» немає. Спробуйте: {known}."
argument_count:
  en: "{name} takes {wanted} argument(s), not {got}."
  ru: "Число аргументов функции {name} — {wanted}, а не {got}."
  uk: "Кількість аргументів функції {name} — {wanted}, а не {got}."
choice_in_arithmetic:
  en: '{text} is a named choice, not a number. Test it in a condition, as name == "choice".'
  ru: '{text} — вариант выбора, а не число. Проверяйте его в условии: name == "choice".'
  uk: '{text} — варіант вибору, а не число. Перевіряйте його в умові: name == "choice".'
unknown_choice:
  en: "“{word}” is not one of the choices: {known}."
  ru: "Варианта «{word}» нет. Допустимы: {known}."
  uk: "Варіанта «{word}» немає. Припустимі: {known}."
turns_and_radians:
  en: "Turns meet radians here, which would be wrong by 2π. Use one of them in all units, or multiply the turns by 2 * pi."
  ru: "Здесь обороты встречаются с радианами, что дало бы ошибку в 2π раз. Оставьте в единицах что-то одно или умножьте обороты на 2 * pi."
  uk: "Тут оберти зустрічаються з радіанами, що дало б помилку в 2π разів. Залиште в одиницях щось одне або помножте оберти на 2 * pi."
mismatch:
  en: "Dimension mismatch in {text}: {one} against {other}. Both must have the same dimension."
  ru: "Размерности не совпадают в {text}: {one} и {other}. Они должны быть одинаковы."
  uk: "Розмірності не збігаються в {text}: {one} і {other}. Вони мають бути однакові."
no_column:
  en: "{text} needs a column of a table as its argument."
  ru: "Аргументом {text} должен быть столбец таблицы."
  uk: "Аргументом {text} має бути стовпець таблиці."
dimensional_exponent:
  en: The exponent in {text} is in {dimension}. It must be a pure number.
  ru: Показатель степени в {text} имеет размерность {dimension}. Он должен быть безразмерным.
  uk: Показник степеня в {text} має розмірність {dimension}. Він має бути безрозмірним.
variable_exponent:
  en: The base in {text} is in {dimension}, so it needs a small constant exponent. Divide it by a like quantity, or by 1 [unit].
  ru: Основание в {text} имеет размерность {dimension}, поэтому показатель должен быть небольшой константой. Разделите основание на однородную величину или на 1 [единица].
  uk: Основа в {text} має розмірність {dimension}, тому показник має бути невеликою сталою. Поділіть основу на однорідну величину або на 1 [одиниця].
dimensional_argument:
  en: The argument of {text} is in {dimension}. It must be a pure number; divide it by a like quantity, or by 1 [unit].
  ru: Аргумент {text} имеет размерность {dimension}. Он должен быть безразмерным; разделите его на однородную величину или на 1 [единица].
  uk: Аргумент {text} має розмірність {dimension}. Він має бути безрозмірним; поділіть його на однорідну величину або на 1 [одиниця].
decimal_comma:
  en: “{text}” looks like a number with a decimal comma. Write decimals with a point, and put a space after a comma between arguments.
  ru: «{text}» похоже на число с десятичной запятой. Дроби пишите с точкой, а после запятой между аргументами ставьте пробел.
  uk: «{text}» схоже на число з десятковою комою. Дроби пишіть із крапкою, а після коми між аргументами ставте пробіл.
two_tables:
  en: '{text} mixes the rows of two tables: {tables}. Sum each table first; inside a sum, write this.name for the row that is being computed.'
  ru: 'В {text} смешаны строки двух таблиц: {tables}. Сначала просуммируйте каждую; внутри суммы вычисляемая строка записывается как this.имя.'
  uk: 'У {text} змішано рядки двох таблиць: {tables}. Спершу підсумуйте кожну; усередині суми обчислюваний рядок записують як this.ім’я.'
misplaced_this:
  en: '{text} can stand only inside sum or a like function, and only for a column. Elsewhere write the name alone.'
  ru: '{text} допускается только внутри sum или подобной функции и только для столбца. В остальных местах пишите одно имя.'
  uk: '{text} можна писати лише всередині sum чи подібної функції і лише для стовпця. В інших місцях пишіть саме ім’я.'
temperature_and_difference:
  en: A temperature meets a difference of temperatures here, which would be wrong by 273.15 K. Use degC for a temperature and delta_degC for a difference.
  ru: Здесь температура смешана с разностью температур, что дало бы ошибку в 273,15 К. Для температуры пишите degC, для разности — delta_degC.
  uk: Тут температуру змішано з різницею температур, що дало б похибку 273,15 К. Для температури пишіть degC, для різниці — delta_degC.
bare_zero:
  en: Beside a temperature, a bare 0 would be 0 K. Write 0 [degC].
  ru: Рядом с температурой простой 0 означал бы 0 К. Пишите 0 [degC].
  uk: Поряд із температурою простий 0 означав би 0 К. Пишіть 0 [degC].
chained_comparison:
  en: 'Compare two things at a time: write a < b and b < c.'
  ru: 'Сравнивайте по две величины: a < b and b < c.'
  uk: 'Порівнюйте по дві величини: a < b and b < c.'
lookup_form:
  en: Write lookup(table, argument), or lookup(table, first, second).
  ru: Пишите lookup(таблица, аргумент) или lookup(таблица, первый, второй).
  uk: Пишіть lookup(таблиця, аргумент) або lookup(таблиця, перший, другий).
wants_name:
  en: The function reads its parameter {name} with this or given, so it needs the name of a quantity there, not {text}.
  ru: Функция читает параметр {name} через this или given, поэтому здесь нужно имя величины, а не {text}.
  uk: Функція читає параметр {name} через this або given, тому тут потрібне ім’я величини, а не {text}.
condition_for_number:
  en: The function {name} is a condition, not a number. Use it in if, where or when.
  ru: Функция {name} — это условие, а не число. Используйте её в if, where или when.
  uk: Функція {name} — це умова, а не число. Використайте її в if, where або when.
yarn_unit:
  en: pint reads “{unit}” as a yarn count. For a moment write {meant}.
  ru: pint понимает «{unit}» как номер пряжи. Для момента пишите {meant}.
  uk: pint розуміє «{unit}» як номер пряжі. Для моменту пишіть {meant}.
not_in_row:
  en: In {text}, the first name must have row_of, and the second must be a column of that table.
  ru: В {text} у первого имени должно быть row_of, а второе должно быть столбцом этой таблицы.
  uk: У {text} перше ім’я повинне мати row_of, а друге має бути стовпцем цієї таблиці.
