# What the look of a cell, a unit or the type of a file makes the reader say.

# Fonts
struck:
  en: “{text}” is struck through, so it is not clear whether it counts. Delete the row or the cell’s text, or remove the strike.
  ru: «{text}» зачёркнуто, поэтому неясно, учитывать ли это. Удалите строку или текст ячейки либо снимите зачёркивание.
  uk: «{text}» закреслено, тому незрозуміло, чи це враховувати. Видаліть рядок чи текст комірки або зніміть закреслення.
partly_struck:
  en: “{struck}” is struck through and left out. The cell is read as “{text}”.
  ru: «{struck}» зачёркнуто и не учтено. Ячейка прочитана как «{text}».
  uk: «{struck}» закреслено й не враховано. Комірку прочитано як «{text}».
raised_mark:
  en: In “{text}”, is the raised or lowered “{mark}” a power, a degree sign or the mark of a footnote? Type the plain number, and put any remark in another cell.
  ru: Что означает индекс «{mark}» в «{text}» — степень, знак градуса или сноску? Введите просто число, а примечание поместите в другую ячейку.
  uk: Що означає індекс «{mark}» у «{text}» — степінь, знак градуса чи виноску? Уведіть просто число, а примітку помістіть в іншу комірку.
invisible:
  en: The cell holds {text}, which its format or colour hides. It is read all the same.
  ru: В ячейке записано {text}, но формат или цвет это скрывает. Значение всё равно прочитано.
  uk: У комірці записано {text}, але формат або колір це приховує. Значення все одно прочитано.

# Number formats
format_changes_number:
  en: The cell holds {text}, but its number format {code} shows another number or a word. Give it the format General, and type the value that is meant.
  ru: В ячейке записано {text}, но числовой формат {code} показывает другое число или слово. Задайте формат «Общий» и введите нужное значение.
  uk: У комірці записано {text}, але числовий формат {code} показує інше число або слово. Задайте формат «Загальний» і введіть потрібне значення.
format_changes_sign:
  en: The cell holds {text}, but its number format {code} shows the opposite sign. Give it the format General, and type the value with the sign that is meant.
  ru: В ячейке записано {text}, но числовой формат {code} показывает противоположный знак. Задайте формат «Общий» и введите значение с нужным знаком.
  uk: У комірці записано {text}, але числовий формат {code} показує протилежний знак. Задайте формат «Загальний» і введіть значення з потрібним знаком.
rounded:
  en: The cell shows {shown} but holds {text}, which is what is used.
  ru: Ячейка показывает {shown}, но в ней записано {text}; именно это значение и использовано.
  uk: Комірка показує {shown}, але в ній записано {text}; саме це значення й використано.
conditional_format:
  en: A conditional format may strike out, hide or rescale this cell and others near it. Their stored values are used; check them in the report’s list of inputs.
  ru: Условное форматирование может зачёркивать, скрывать или масштабировать эту и соседние ячейки. Использованы записанные в них значения; проверьте их по списку исходных данных в отчёте.
  uk: Умовне форматування може закреслювати, приховувати чи масштабувати цю й сусідні комірки. Використано записані в них значення; перевірте їх за списком вихідних даних у звіті.

# Formulas
manual_calculation:
  en: The workbook is set to calculate manually, so the saved result of this formula and of others may be out of date. Set calculation to automatic, and save the workbook.
  ru: В книге включён ручной пересчёт, поэтому сохранённый результат этой и других формул может быть устаревшим. Включите автоматический пересчёт и сохраните книгу.
  uk: У книзі ввімкнено ручне обчислення, тому збережений результат цієї та інших формул може бути застарілим. Увімкніть автоматичне обчислення та збережіть книгу.

# Files
split_number:
  en: "“{whole},{fraction}” may be one number, but commas also separate this file’s fields. Write {whole}.{fraction} if it is one, or {whole}.0 if it is not."
  ru: "«{whole},{fraction}» может быть одним числом, но запятые в этом файле разделяют и поля. Напишите {whole}.{fraction}, если это одно число, или {whole}.0, если нет."
  uk: "«{whole},{fraction}» може бути одним числом, але коми в цьому файлі розділяють і поля. Напишіть {whole}.{fraction}, якщо це одне число, або {whole}.0, якщо ні."
control_character:
  en: Line {line} holds an invisible control character, which may stand in the place of a lost digit. Type the line again, or export the file anew.
  ru: В строке {line} есть невидимый управляющий символ, который может стоять на месте потерянной цифры. Наберите строку заново или повторите выгрузку файла.
  uk: У рядку {line} є невидимий керівний символ, який може стояти на місці втраченої цифри. Наберіть рядок заново або вивантажте файл ще раз.
web_page:
  en: This file is a web page (HTML), whatever its name says; some programs export tables that way. Open it in Excel or LibreOffice and save it as .xlsx.
  ru: Этот файл — веб-страница (HTML), как бы он ни назывался; так выгружают таблицы некоторые программы. Откройте его в Excel или LibreOffice и сохраните как .xlsx.
  uk: Цей файл — вебсторінка (HTML), хоч би як він називався; так вивантажують таблиці деякі програми. Відкрийте його в Excel або LibreOffice і збережіть як .xlsx.
xml_file:
  en: This file is XML, such as “XML Spreadsheet 2003”, whatever its name says. Open it in Excel or LibreOffice and save it as .xlsx.
  ru: Этот файл — XML, например «Таблица XML 2003», как бы он ни назывался. Откройте его в Excel или LibreOffice и сохраните как .xlsx.
  uk: Цей файл — XML, наприклад «Таблиця XML 2003», хоч би як він називався. Відкрийте його в Excel або LibreOffice і збережіть як .xlsx.
unusual_packing:
  en: This workbook is packed by a method that spreadsheet programs do not use. Open it in Excel or LibreOffice and save it anew.
  ru: Книга упакована способом, который табличные программы не используют. Откройте её в Excel или LibreOffice и сохраните заново.
  uk: Книгу запаковано способом, якого табличні програми не використовують. Відкрийте її в Excel або LibreOffice і збережіть заново.

# Units
temperature_or_difference:
  en: "The rules keep this quantity in K, and do not say whether it is a temperature or a difference, so {unit} cannot be converted. Give the value in K, or in the rule file write “unit: degC” for a temperature or “unit: delta_degC” for a difference."
  ru: "В правилах эта величина задана в К, и не сказано, температура это или разность температур, поэтому {unit} перевести нельзя. Задайте значение в К либо напишите в файле правил «unit: degC» для температуры или «unit: delta_degC» для разности."
  uk: "У правилах цю величину задано в К, і не сказано, температура це чи різниця температур, тому {unit} перевести не можна. Задайте значення в К або напишіть у файлі правил «unit: degC» для температури чи «unit: delta_degC» для різниці."
difference_for_temperature:
  en: “{text}” is a difference of temperatures, but a temperature is needed. Use °C, °F or K.
  ru: «{text}» — разность температур, а нужна температура. Укажите °C, °F или К.
  uk: «{text}» — різниця температур, а потрібна температура. Укажіть °C, °F або К.
logarithmic_unit:
  en: The scale of “{unit}” is logarithmic, so formulas cannot multiply it. Make the quantity a pure number.
  ru: Шкала «{unit}» логарифмическая, поэтому её нельзя умножать в формулах. Сделайте величину безразмерной.
  uk: Шкала «{unit}» логарифмічна, тому її не можна множити у формулах. Зробіть величину безрозмірною.
