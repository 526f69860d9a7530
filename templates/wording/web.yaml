# In the terminal
serving:
  en: The page is at {address} (this computer only). Keep this window open; Ctrl+C stops it.
  ru: Страница открыта по адресу {address} (только для этого компьютера). Не закрывайте это окно; Ctrl+C — выход.
  uk: Сторінку відкрито за адресою {address} (лише для цього комп’ютера). Не закривайте це вікно; Ctrl+C — вихід.
port_in_use:
  en: Port {port} is already in use, perhaps by another triboreport. Stop that program, or name another port; --port 0 takes any free one.
  ru: Порт {port} уже занят, возможно другим экземпляром triboreport. Остановите ту программу или укажите другой порт; --port 0 выбирает любой свободный.
  uk: Порт {port} уже зайнятий, можливо іншим примірником triboreport. Зупиніть ту програму або вкажіть інший порт; --port 0 вибирає будь-який вільний.
port_refused:
  en: Port {port} cannot be used ({reason}). Name another; --port 0 takes any free one.
  ru: Порт {port} недоступен ({reason}). Укажите другой; --port 0 выбирает любой свободный.
  uk: Порт {port} недоступний ({reason}). Укажіть інший; --port 0 вибирає будь-який вільний.

# Refusals
foreign:
  en: This server answers only its own page. Open the address that “triboreport serve” printed.
  ru: Этот сервер отвечает только собственной странице. Откройте адрес, который вывела команда «triboreport serve».
  uk: Цей сервер відповідає лише власній сторінці. Відкрийте адресу, яку вивела команда «triboreport serve».
too_large:
  en: The file is larger than the {megabytes} MB that the page takes. Use the command line for it.
  ru: Файл больше {megabytes} МБ, которые принимает страница. Обработайте его из командной строки.
  uk: Файл більший за {megabytes} МБ, які приймає сторінка. Опрацюйте його з командного рядка.
bad_request:
  en: The server does not understand the request (status {status}). Load the page again.
  ru: Сервер не понял запрос (код {status}). Загрузите страницу заново.
  uk: Сервер не зрозумів запиту (код {status}). Завантажте сторінку знову.
unreadable:
  en: The file cannot be read. Choose one file, not a folder.
  ru: Не удалось прочитать файл. Выберите один файл, а не папку.
  uk: Не вдалося прочитати файл. Виберіть один файл, а не теку.
no_method:
  en: No method is chosen. Tick at least one in the list of methods.
  ru: Метод не выбран. Отметьте хотя бы один в списке методов.
  uk: Метод не вибрано. Позначте принаймні один у списку методів.
no_server:
  en: The program does not answer. Start “triboreport serve” again on the same port. This browser still holds your work.
  ru: Программа не отвечает. Снова запустите «triboreport serve» на том же порту. Ваша работа сохранена в этом браузере.
  uk: Програма не відповідає. Знову запустіть «triboreport serve» на тому самому порту. Вашу роботу збережено в цьому браузері.
job_ended:
  en: The process that was making the file ended early, perhaps for lack of memory. Try again.
  ru: Процесс, готовивший файл, завершился досрочно, возможно из-за нехватки памяти. Повторите попытку.
  uk: Процес, що готував файл, завершився достроково, можливо через брак пам’яті. Повторіть спробу.
unknown_input:
  en: The rules in use do not define “{name}”. Start “triboreport serve” with the --rules that this calculation was made with.
  ru: В действующих правилах нет величины «{name}». Запустите «triboreport serve» с теми --rules, с которыми создан этот расчёт.
  uk: У чинних правилах немає величини «{name}». Запустіть «triboreport serve» з тими --rules, з якими створено цей розрахунок.
bad_case_name:
  en: Give this case a name of its own. It cannot be empty, another case’s, or a heading such as “Unit”.
  ru: Дайте варианту собственное имя. Оно не может быть пустым, повторяться или совпадать с заголовком вроде «Ед. изм.».
  uk: Дайте варіанту власну назву. Вона не може бути порожньою, повторюватися або збігатися із заголовком на зразок «Од. вим.».
too_many_cases_to_rewrite:
  en: Your file has no cell for this change, and the page cannot write a workbook of more than {limit} cases anew. Undo the change, and make it in Excel.
  ru: В вашем файле нет ячейки для этого изменения, а книгу более чем с {limit} вариантами страница заново не записывает. Отмените изменение и внесите его в Excel.
  uk: У вашому файлі немає комірки для цієї зміни, а книгу з понад {limit} варіантами сторінка заново не записує. Скасуйте зміну та внесіть її в Excel.
formula_not_followed:
  en: The page cannot work out the formula {formula}. Type its value here, or make the change in Excel and open the file again.
  ru: Страница не может вычислить формулу {formula}. Введите её значение здесь или внесите изменение в Excel и откройте файл снова.
  uk: Сторінка не може обчислити формулу {formula}. Введіть її значення тут або внесіть зміну в Excel і відкрийте файл знову.
no_trace:
  en: This has no steps to show. The report says how it was found.
  ru: Здесь нет шагов для показа. Как это получено, сказано в отчёте.
  uk: Тут немає кроків для показу. Як це отримано, сказано у звіті.
not_stored:
  en: The browser does not let the page store your work, so a reload would lose it. Download the workbook.
  ru: Браузер не позволяет сохранить вашу работу, и при перезагрузке она пропадёт. Скачайте книгу.
  uk: Браузер не дозволяє зберегти вашу роботу, і після перезавантаження вона зникне. Завантажте книгу.
two_files:
  en: A comparison takes two files. Drop one or two.
  ru: Сравниваются два файла. Перетащите один или два.
  uk: Порівнюються два файли. Перетягніть один або два.
one_workbook:
  en: Open one workbook at a time. To compare two, drop them on “Compare”.
  ru: Открывайте по одной книге. Чтобы сравнить две, перетащите их на «Сравнение».
  uk: Відкривайте по одній книзі. Щоб порівняти дві, перетягніть їх на «Порівняння».
office_file:
  en: A Word or Excel file cannot be verified, as anyone can edit it. Verify the PDF, HTML or JSON file of the same report.
  ru: "Файл Word или Excel нельзя проверить: его может изменить кто угодно. Проверьте файл PDF, HTML или JSON того же отчёта."
  uk: "Файл Word або Excel не можна перевірити: його може змінити будь-хто. Перевірте файл PDF, HTML або JSON того самого звіту."

# Around every view
language: {en: Language, ru: Язык, uk: Мова}
start: {en: Start, ru: Начало, uk: Початок}
workbook: {en: Calculation, ru: Расчёт, uk: Розрахунок}
verify: {en: Verify a report, ru: Проверка отчёта, uk: Перевірка звіту}
close: {en: Close, ru: Закрыть, uk: Закрити}
again: {en: Try again, ru: Повторить, uk: Повторити}
privacy:
  en: Nothing leaves this computer. Your work is kept in this browser.
  ru: Ничто не покидает этот компьютер. Ваша работа хранится в этом браузере.
  uk: Ніщо не залишає цього комп’ютера. Ваша робота зберігається в цьому браузері.
compare: {en: Compare, ru: Сравнение, uk: Порівняння}
cancel: {en: Cancel, ru: Отмена, uk: Скасувати}
remove: {en: Remove, ru: Удалить, uk: Видалити}
quoted:
  en: "“{text}”"
  ru: "«{text}»"
  uk: "«{text}»"

# The start
drop_workbook:
  en: Drop a filled-in workbook here
  ru: Перетащите сюда заполненную книгу
  uk: Перетягніть сюди заповнену книгу
workbook_kinds:
  en: Excel, OpenDocument or CSV
  ru: Excel, OpenDocument или CSV
  uk: Excel, OpenDocument або CSV
choose_workbook: {en: Choose a workbook, ru: Выбрать книгу, uk: Вибрати книгу}
download_form: {en: Download the form, ru: Скачать бланк, uk: Завантажити бланк}
headline:
  en: What do you want to check?
  ru: Что нужно проверить?
  uk: Що потрібно перевірити?
examples: {en: Or open an example, ru: Или откройте пример, uk: Або відкрийте приклад}
examples_lead:
  en: Each runs as it is. Change its values to make it yours.
  ru: Каждый готов к расчёту. Замените значения своими.
  uk: Кожен готовий до розрахунку. Замініть значення своїми.
choose_methods:
  en: Or choose the methods yourself
  ru: Или выберите методы сами
  uk: Або виберіть методи самі
methods_lead:
  en: Fill in their inputs here, or in a form for Excel.
  ru: Введите исходные данные здесь или в бланке для Excel.
  uk: Уведіть вихідні дані тут або в бланку для Excel.
begin: {en: Fill in here, ru: Заполнить здесь, uk: Заповнити тут}
recent: {en: Go on with your work, ru: Продолжить работу, uk: Продовжити роботу}
remove_work:
  en: Remove “{name}” from this browser? This cannot be undone.
  ru: Удалить «{name}» из этого браузера? Это нельзя отменить.
  uk: Видалити «{name}» з цього браузера? Цього не можна скасувати.

# The calculation
to_report: {en: Go to the report, ru: Перейти к отчёту, uk: Перейти до звіту}
methods: {en: Methods, ru: Методы, uk: Методи}
inputs: {en: Inputs, ru: Исходные данные, uk: Вихідні дані}
other_inputs: {en: Other inputs, ru: Прочие данные, uk: Інші дані}
material: {en: Material, ru: Материал, uk: Матеріал}
case: {en: Case, ru: Вариант, uk: Варіант}
case_number:
  en: Case, from 1 to {count}
  ru: Вариант, от 1 до {count}
  uk: Варіант, від 1 до {count}
results: {en: Results, ru: Результаты, uk: Результати}
calculating: {en: Calculating…, ru: Идёт расчёт…, uk: Триває розрахунок…}
not_calculated: {en: Nothing is calculated., ru: Расчёт не выполнен., uk: Розрахунок не виконано.}
problems:
  en: "Problems to correct: {count}."
  ru: "Нужно исправить ошибок: {count}."
  uk: "Потрібно виправити помилок: {count}."
checks_of_case:
  en: Checks of the case “{name}”
  ru: Проверка условий для варианта «{name}»
  uk: Перевірка умов для варіанта «{name}»
report: {en: Report, ru: Отчёт, uk: Звіт}
style: {en: Style, ru: Оформление, uk: Оформлення}
style_iso: {en: ISO, ru: ISO, uk: ISO}
style_gost: {en: GOST, ru: ГОСТ, uk: ГОСТ}
length: {en: Length, ru: Объём, uk: Обсяг}
download: {en: Download, ru: Скачать, uk: Завантажити}
format_pdf: {en: PDF, ru: PDF, uk: PDF}
format_html: {en: HTML, ru: HTML, uk: HTML}
format_json: {en: JSON, ru: JSON, uk: JSON}
format_docx: {en: Word, ru: Word, uk: Word}
format_xlsx: {en: Excel with formulas, ru: Excel с формулами, uk: Excel із формулами}
format_csv: {en: CSV, ru: CSV, uk: CSV}
download_workbook: {en: Download the workbook, ru: Скачать книгу, uk: Завантажити книгу}
downloaded:
  en: "Downloaded: {name}"
  ru: "Скачан файл: {name}"
  uk: "Завантажено файл: {name}"
undo: {en: Undo, ru: Отменить, uk: Скасувати}
redo: {en: Redo, ru: Вернуть, uk: Повернути}
title_block: {en: Title block, ru: Основная надпись, uk: Основний напис}
file_name: {en: Name of the file, ru: Имя файла, uk: Ім’я файлу}
not_stated: {en: as usual, ru: как обычно, uk: як зазвичай}
language_en: {en: English, ru: English, uk: English}
language_ru: {en: Русский, ru: Русский, uk: Русский}
language_uk: {en: Українська, ru: Українська, uk: Українська}
units_si: {en: SI, ru: СИ, uk: СІ}
units_us: {en: US, ru: США, uk: США}
example_cleared:
  en: The example’s title block is cleared. Fill in your own under “Title block”.
  ru: Основная надпись примера очищена. Заполните свою в разделе «Основная надпись».
  uk: Основний напис прикладу очищено. Заповніть свій у розділі «Основний напис».
material_help:
  en: A steel from the list or a row of your own table of materials gives its properties at once. “steels” ranks all steels of the list.
  ru: Сталь из списка или строка вашей таблицы материалов задаёт сразу все свойства. «steels» сравнивает все стали списка.
  uk: Сталь зі списку або рядок вашої таблиці матеріалів задає одразу всі властивості. «steels» порівнює всі сталі списку.
method_added:
  en: The method “{title}” is now chosen too.
  ru: Теперь выбран и метод «{title}».
  uk: Тепер вибрано й метод «{title}».
part_help:
  en: The name of a row of your table “{table}” gives its properties at once.
  ru: Имя строки вашей таблицы «{table}» сразу задаёт её свойства.
  uk: Назва рядка вашої таблиці «{table}» одразу задає її властивості.
inherits_lead:
  en: What you type changes this case only. An empty field takes the first case’s value, shown in grey. Units, kinds and rows belong to all cases, and are changed in the first.
  ru: Введённое меняет только этот вариант. Пустое поле берёт значение первого варианта (показано серым). Единицы, виды и строки общие для всех вариантов и меняются в первом.
  uk: Введене змінює лише цей варіант. Порожнє поле бере значення першого варіанта (показано сірим). Одиниці, види й рядки спільні для всіх варіантів і змінюються в першому.
unit_of_all_cases:
  en: The unit has changed in all cases.
  ru: Единица изменена во всех вариантах.
  uk: Одиницю змінено в усіх варіантах.
case_rows_lead:
  en: Each case has its row in the table of cases. All other fields, tables and units belong to all cases.
  ru: У каждого варианта своя строка в таблице вариантов. Остальные поля, таблицы и единицы общие для всех вариантов.
  uk: Кожен варіант має свій рядок у таблиці варіантів. Решта полів, таблиць і одиниць спільні для всіх варіантів.
named_cases_lead:
  en: The column “Case” of a table says which cases a row belongs to. A row without one, and all other fields, belong to all.
  ru: Столбец «Вариант» таблицы указывает, к каким вариантам относится строка. Строка без варианта и остальные поля общие для всех.
  uk: Стовпець «Варіант» таблиці вказує, до яких варіантів належить рядок. Рядок без варіанта й решта полів спільні для всіх.
first_case_lead:
  en: A change here also changes each case that has no value of its own. Units, kinds and rows belong to all cases.
  ru: Изменение здесь действует и на каждый вариант без собственного значения. Единицы, виды и строки общие для всех вариантов.
  uk: Зміна тут діє й на кожен варіант без власного значення. Одиниці, види й рядки спільні для всіх варіантів.
add_case: {en: Add a case, ru: Добавить вариант, uk: Додати варіант}
remove_case: {en: Remove this case, ru: Удалить вариант, uk: Видалити варіант}
case_name: {en: Name of the case, ru: Имя варианта, uk: Назва варіанта}
new_case:
  en: Case {number}
  ru: Вариант {number}
  uk: Варіант {number}
cases_in_file:
  en: The file has more than {count} cases. They are calculated, but can be changed only in Excel.
  ru: В файле более {count} вариантов. Они рассчитываются, но изменить их можно только в Excel.
  uk: У файлі понад {count} варіантів. Вони розраховуються, але змінити їх можна лише в Excel.
show_optional:
  en: Show the optional inputs ({count})
  ru: Показать необязательные данные ({count})
  uk: Показати необов’язкові дані ({count})
hide_optional:
  en: Hide the empty optional inputs
  ru: Скрыть пустые необязательные данные
  uk: Сховати порожні необов’язкові дані
add_input:
  en: Add another input…
  ru: Добавить другую величину…
  uk: Додати іншу величину…
add_column: {en: Add a column…, ru: Добавить столбец…, uk: Додати стовпець…}
add_row: {en: Add a row, ru: Добавить строку, uk: Додати рядок}
add_part:
  en: Add one more
  ru: Добавить ещё
  uk: Додати ще
more_of_row:
  en: "Row {name}: more columns; insert, copy, move or remove"
  ru: "Строка {name}: другие столбцы; вставить, копировать, переместить или удалить"
  uk: "Рядок {name}: інші стовпці; вставити, копіювати, перемістити або видалити"
row_insert:
  en: Insert a row above
  ru: Вставить строку выше
  uk: Вставити рядок вище
row_copy:
  en: Duplicate
  ru: Дублировать
  uk: Дублювати
row_up:
  en: Move up
  ru: Вверх
  uk: Угору
row_down:
  en: Move down
  ru: Вниз
  uk: Униз
row_remove:
  en: Remove
  ru: Удалить
  uk: Видалити
row_name: {en: Name, ru: Имя, uk: Назва}
rows_shown:
  en: Rows {first} to {last} of {count}
  ru: Строки {first}–{last} из {count}
  uk: Рядки {first}–{last} із {count}
earlier_rows: {en: Back, ru: Назад, uk: Назад}
later_rows: {en: Next, ru: Далее, uk: Далі}
paste_lead:
  en: Enter, Tab and the arrows move between cells. Rows copied in Excel can be pasted, with or without headings. ⋯ opens a row’s other columns.
  ru: Enter, Tab и стрелки переходят между ячейками. Строки из Excel можно вставить с заголовками или без них. ⋯ открывает остальные столбцы строки.
  uk: Enter, Tab і стрілки переходять між клітинками. Рядки з Excel можна вставити із заголовками або без них. ⋯ відкриває решту стовпців рядка.
paste:
  en: Paste
  ru: Вставить
  uk: Вставити
paste_title:
  en: Which column is which?
  ru: Что в каком столбце?
  uk: Що в якому стовпці?
paste_question:
  en: Say where each copied column belongs. No two can go to the same place.
  ru: Укажите, куда относится каждый скопированный столбец. Два столбца не могут попасть в одно место.
  uk: Укажіть, куди належить кожен скопійований стовпець. Два стовпці не можуть потрапити в одне місце.
paste_column:
  en: Column {number}
  ru: Столбец {number}
  uk: Стовпець {number}
paste_choose:
  en: Choose…
  ru: Выберите…
  uk: Виберіть…
paste_leave:
  en: Leave it out
  ru: Не вставлять
  uk: Не вставляти
paste_one_value:
  en: "Nothing is pasted: this field takes one value, and several cells were copied."
  ru: "Ничего не вставлено: поле принимает одно значение, а скопировано несколько ячеек."
  uk: "Нічого не вставлено: поле приймає одне значення, а скопійовано кілька клітинок."
paste_in_case:
  en: "Nothing is pasted: units, names, kinds and new rows belong to all cases. Choose the first case, or paste numbers only."
  ru: "Ничего не вставлено: единицы, имена, виды и новые строки общие для всех вариантов. Выберите первый вариант или вставьте только числа."
  uk: "Нічого не вставлено: одиниці, назви, види й нові рядки спільні для всіх варіантів. Виберіть перший варіант або вставте лише числа."
other_tables:
  en: More tables
  ru: Другие таблицы
  uk: Інші таблиці
signs: {en: Signs and directions, ru: Знаки и направления, uk: Знаки й напрямки}
more_about:
  en: Source, note, scatter and help
  ru: Источник, примечание, разброс и справка
  uk: Джерело, примітка, розкид і довідка
other_unit: {en: other…, ru: другая…, uk: інша…}
ask_unit:
  en: "Type the unit:"
  ru: "Введите единицу:"
  uk: "Уведіть одиницю:"
source_removed:
  en: The value has changed, so its source “{source}” is not printed.
  ru: Значение изменено, поэтому источник «{source}» не печатается.
  uk: Значення змінено, тому джерело «{source}» не друкується.
cell_replaced:
  en: The input “{name}” below takes the place of its cell in this table.
  ru: Величина «{name}» ниже заменяет свою ячейку в этой таблице.
  uk: Величина «{name}» нижче замінює свою комірку в цій таблиці.
single_cells:
  en: Single cells of tables
  ru: Отдельные ячейки таблиц
  uk: Окремі клітинки таблиць
cell_differs:
  en: "{name}: other cases have values of their own."
  ru: "{name}: в других вариантах свои значения."
  uk: "{name}: в інших варіантах свої значення."
keep_source: {en: It is still right, ru: Он по-прежнему верен, uk: Воно й далі правильне}
formula:
  en: Formula {formula}. Typing here replaces it.
  ru: Формула {formula}. Ввод заменит её.
  uk: Формула {formula}. Уведення замінить її.
still_needed: {en: Still needed, ru: Осталось указать, uk: Залишилося вказати}
needed_count:
  en: "Fields to fill in: {count}."
  ru: "Осталось заполнить полей: {count}."
  uk: "Залишилося заповнити полів: {count}."
needed_lead:
  en: Press one to go to its field. A new row, or the kind chosen in it, brings its own.
  ru: Нажмите, чтобы перейти к полю. Новая строка или выбранный в ней вид добавляют свои поля.
  uk: Натисніть, щоб перейти до поля. Новий рядок або вибраний у ньому вид додають свої поля.
needed_rows: {en: a first row, ru: первая строка, uk: перший рядок}
needed_row: {en: fill in or remove, ru: заполните или удалите, uk: заповніть або видаліть}
failed_cases:
  en: "Cases that fail: {failed} of {count}."
  ru: "Негодных вариантов: {failed} из {count}."
  uk: "Непридатних варіантів: {failed} із {count}."
highest:
  en: "Highest utilisation: "
  ru: "Наибольший коэффициент использования: "
  uk: "Найбільший коефіцієнт використання: "
not_given:
  en: "The checks cover less, as this is not given: "
  ru: "Проверки охватывают меньше, так как не указано: "
  uk: "Перевірки охоплюють менше, бо не вказано: "
checks: {en: Checks, ru: Проверка условий, uk: Перевірка умов}
check: {en: Check, ru: Проверка, uk: Перевірка}
condition: {en: Value and limit, ru: Значение и предел, uk: Значення та межа}
utilisation: {en: Utilisation, ru: Использование, uk: Використання}
holds: {en: holds, ru: выполнено, uk: виконано}
fails: {en: fails, ru: не выполнено, uk: не виконано}
numbers_lead:
  en: Press any number to see where it comes from.
  ru: Нажмите на любое число, чтобы увидеть, откуда оно.
  uk: Натисніть на будь-яке число, щоб побачити, звідки воно.
drawing_lead:
  en: Press a section, bearing or load to see its calculation.
  ru: Нажмите на сечение, опору или нагрузку, чтобы увидеть расчёт.
  uk: Натисніть на переріз, опору або навантаження, щоб побачити розрахунок.
parts_lead:
  en: Press a shaft in the diagram to edit it.
  ru: Нажмите на вал в схеме, чтобы изменить его.
  uk: Натисніть на вал у схемі, щоб змінити його.
add_here:
  en: "{table}: add a row at {position}"
  ru: "{table}: добавить строку в точке {position}"
  uk: "{table}: додати рядок у точці {position}"
adding_lead:
  en: Press ⊕ at a step or a seat to add a section there.
  ru: Нажмите ⊕ у ступени или посадочного места, чтобы добавить там сечение.
  uk: Натисніть ⊕ біля уступу або посадкового місця, щоб додати там переріз.
trace: {en: Where it comes from, ru: Откуда это значение, uk: Звідки це значення}
calculation_of:
  en: "Calculation: {name}"
  ru: "Расчёт: {name}"
  uk: "Розрахунок: {name}"
rests_on: {en: Rests on, ru: Получено из, uk: Отримано з}
make_it_hold:
  en: What would make it hold?
  ru: Что нужно, чтобы оно выполнялось?
  uk: Що потрібно, щоб вона виконувалася?
solve_lead:
  en: Choose an input. The page finds the value at which all checks just hold.
  ru: Выберите величину. Страница найдёт значение, при котором все условия едва выполняются.
  uk: Виберіть величину. Сторінка знайде значення, за якого всі умови ледь виконуються.
all_hold:
  en: "All checks hold {ranges}."
  ru: "Все условия выполняются {ranges}."
  uk: "Усі умови виконуються {ranges}."
only_this_holds:
  en: "No value of this input satisfies all checks. This check alone holds {ranges}."
  ru: "Ни одно значение этой величины не удовлетворяет всем условиям. Само это условие выполняется {ranges}."
  uk: "Жодне значення цієї величини не задовольняє всі умови. Сама ця умова виконується {ranges}."
nothing_helps:
  en: "No value of this input makes this check hold. Choose another input."
  ru: "Это условие не выполняется ни при каком значении этой величины. Выберите другую."
  uk: "Ця умова не виконується за жодного значення цієї величини. Виберіть іншу."
formulas_prevent:
  en: "No value within a factor of {factor} was found that makes this check hold. These follow the input by your file’s formulas: {names}. Type over one to keep it fixed."
  ru: "При изменении до {factor} раз не найдено значения, при котором это условие выполнено. За величиной по формулам вашего файла следуют: {names}. Чтобы закрепить такое поле, введите в нём число."
  uk: "За зміни до {factor} разів не знайдено значення, за якого цю умову виконано. За величиною за формулами вашого файлу змінюються: {names}. Щоб закріпити таке поле, введіть у ньому число."
formulas_one_holds:
  en: "No value was found that satisfies all checks. This check alone holds at the value below. These follow it by your file’s formulas: {names}."
  ru: "Значение, при котором выполнены все условия, не найдено. Только это условие выполнено при значении ниже. За ним по формулам вашего файла следуют: {names}."
  uk: "Значення, за якого виконано всі умови, не знайдено. Лише цю умову виконано за значення нижче. За ним за формулами вашого файлу змінюються: {names}."
formulas_all_hold:
  en: "All checks hold at the value below. These follow it by your file’s formulas: {names}."
  ru: "Все условия выполнены при значении ниже. За ним по формулам вашего файла следуют: {names}."
  uk: "Усі умови виконано за значення нижче. За ним за формулами вашого файлу змінюються: {names}."
at_any_value:
  en: "at any value"
  ru: "при любом значении"
  uk: "за будь-якого значення"
from_low:
  en: "at {low} or more"
  ru: "при значении от {low}"
  uk: "за значення від {low}"
up_to_high:
  en: "at {high} or less"
  ru: "при значении до {high}"
  uk: "за значення до {high}"
from_low_to_high:
  en: "from {low} to {high}"
  ru: "при значении от {low} до {high}"
  uk: "за значення від {low} до {high}"
limit_set_by:
  en: "The nearest limit is set by the check “{check}”."
  ru: "Ближайшую границу задаёт условие «{check}»."
  uk: "Найближчу межу задає умова «{check}»."
stay_as_typed:
  en: "These would follow the input, but stay as they are typed: {names}."
  ru: "Эти величины зависели бы от выбранной, но остаются такими, как введены: {names}."
  uk: "Ці величини залежали б від вибраної, але залишаються такими, як уведено: {names}."
solved_for_case:
  en: "This is for the case “{name}”."
  ru: "Это относится к варианту «{name}»."
  uk: "Це стосується варіанта «{name}»."
only_worst_is_solved:
  en: "Of so many cases, the page solves only the worst: “{name}”. Choose that case first."
  ru: "При таком числе вариантов страница решает только наихудший: «{name}». Сначала выберите его."
  uk: "За такої кількості варіантів сторінка розв’язує лише найгірший: «{name}». Спершу виберіть його."
references: {en: Sources, ru: Источники, uk: Джерела}
to_results: {en: Details ↓, ru: Подробности ↓, uk: Подробиці ↓}
choose_input: {en: Choose an input…, ru: Выберите величину…, uk: Виберіть величину…}
use_value:
  en: Use {value}
  ru: Принять {value}
  uk: Прийняти {value}
needs_consent:
  en: This change needs a new workbook. See below.
  ru: Для этого изменения нужна новая книга. Подробности ниже.
  uk: Для цієї зміни потрібна нова книга. Подробиці нижче.
rewrite_lead:
  en: "Your file cannot hold this change, so the page has to write a new workbook. The file on your disk stays as it is, but in the new one:"
  ru: "Это изменение нельзя внести в ваш файл, поэтому страница запишет новую книгу. Файл на диске останется прежним, но в новой книге:"
  uk: "Цю зміну не можна внести у ваш файл, тому сторінка запише нову книгу. Файл на диску залишиться таким, як був, але в новій книзі:"
rewrite:
  en: Go on with a new workbook
  ru: Продолжить в новой книге
  uk: Продовжити в новій книзі
keep_file: {en: Undo the change, ru: Отменить изменение, uk: Скасувати зміну}
loses_looks:
  en: Layout, formatting, pictures and any cells that the page does not show are left out.
  ru: Не будет прежнего расположения, оформления, рисунков и ячеек, которых нет на странице.
  uk: Не буде попереднього розташування, оформлення, рисунків і комірок, яких немає на сторінці.
loses_format:
  en: "{name} becomes a plain .xlsx."
  ru: "{name} станет обычным файлом .xlsx."
  uk: "{name} стане звичайним файлом .xlsx."
loses_unwritable_format:
  en: "{name} becomes an .xlsx, as the page cannot write its format."
  ru: "{name} станет файлом .xlsx, так как его формат страница не записывает."
  uk: "{name} стане файлом .xlsx, бо його формат сторінка не записує."
loses_formulas:
  en: "The downloaded workbook has values in place of the formulas: {places}. On this page they go on following your changes."
  ru: "В скачанной книге вместо формул будут значения: {places}. На этой странице они по-прежнему следуют за изменениями."
  uk: "У завантаженій книзі замість формул будуть значення: {places}. На цій сторінці вони й далі враховують зміни."
loses_sheets:
  en: "These sheets are left out: {names}."
  ru: "Не будет листов: {names}."
  uk: "Не буде аркушів: {names}."
loses_values:
  en: "These inputs are not carried over as the file has them. Check their fields: {names}."
  ru: "Эти данные переносятся не так, как они заданы в файле. Проверьте их поля: {names}."
  uk: "Ці дані переносяться не так, як їх задано у файлі. Перевірте їхні поля: {names}."
loses_problem:
  en: "Only what the fields show is kept of {place}: {text}"
  ru: "От {place} останется лишь то, что видно в полях: {text}"
  uk: "Від {place} залишиться лише те, що видно в полях: {text}"
loses_more:
  en: The same holds for {count} more places.
  ru: "То же относится ещё к местам: {count}."
  uk: "Те саме стосується ще місць: {count}."
length_by_style: {en: As the style has it, ru: По оформлению, uk: За оформленням}
length_compact: {en: Compact, ru: Сжатый, uk: Компактний}
length_full: {en: Full, ru: Полный, uk: Повний}
length_summary: {en: Summary, ru: Краткий, uk: Стислий}
preview: {en: Show the report here, ru: Показать отчёт здесь, uk: Показати звіт тут}
stage_waiting: {en: waits for its turn, ru: ждёт очереди, uk: чекає на чергу}
stage_starting: {en: starting, ru: запуск, uk: запуск}
stage_calculating: {en: calculating, ru: расчёт, uk: розрахунок}
stage_writing: {en: writing the file, ru: запись файла, uk: запис файлу}
seconds:
  en: "{count} s"
  ru: "{count} с"
  uk: "{count} с"

# Verifying
verify_lead:
  en: The calculation is made again from the workbook and rules that the report carries, and every printed number is held against it.
  ru: Расчёт повторяется по книге и правилам, вложенным в отчёт, и с ним сверяется каждое напечатанное число.
  uk: Розрахунок повторюється за книгою та правилами, вкладеними у звіт, і з ним звіряється кожне надруковане число.
drop_report:
  en: Drop one or more reports here
  ru: Перетащите сюда один или несколько отчётов
  uk: Перетягніть сюди один або кілька звітів
report_kinds:
  en: PDF, HTML or JSON
  ru: PDF, HTML или JSON
  uk: PDF, HTML або JSON
choose_report: {en: Choose a report, ru: Выбрать отчёт, uk: Вибрати звіт}
verifying: {en: Verifying…, ru: Идёт проверка…, uk: Триває перевірка…}
not_checked: {en: The file was not verified., ru: Файл не проверен., uk: Файл не перевірено.}
audit_remark_signed:
  en: Signed by {signers}; the certificates were NOT checked, which only the command line can do.
  ru: "Подписи: {signers}; сертификаты НЕ проверялись: это возможно только из командной строки."
  uk: "Підписи: {signers}; сертифікати НЕ перевірялися: це можливо лише з командного рядка."
audit_get_copy:
  en: Do not rely on its pages; ask for a new copy.
  ru: Не полагайтесь на его страницы; запросите новый экземпляр.
  uk: Не покладайтеся на його сторінки; попросіть новий примірник.
audit_has_faults:
  en: The report has the faults that are listed below.
  ru: В отчёте найдены перечисленные ниже ошибки.
  uk: У звіті знайдено наведені нижче помилки.
notes: {en: Notes, ru: Примечания, uk: Примітки}
additions:
  en: Added after it was made
  ru: Добавлено после создания
  uk: Додано після створення

# Comparing
compare_lead:
  en: "What changed between two reports or workbooks: verdicts, inputs, rules and results."
  ru: "Что изменилось между двумя отчётами или книгами: заключения, данные, правила и результаты."
  uk: "Що змінилося між двома звітами або книгами: висновки, дані, правила та результати."
older: {en: Before, ru: Было, uk: Було}
newer: {en: After, ru: Стало, uk: Стало}
choose_file: {en: Choose a file, ru: Выбрать файл, uk: Вибрати файл}
use_open:
  en: Take the open calculation
  ru: Взять открытый расчёт
  uk: Узяти відкритий розрахунок
comparing: {en: Comparing…, ru: Идёт сравнение…, uk: Триває порівняння…}
no_difference: {en: There is no difference., ru: Различий нет., uk: Відмінностей немає.}
open_work:
  en: "{name}, as it is open here"
  ru: "{name}, как открыто здесь"
  uk: "{name}, як відкрито тут"
one_more_file:
  en: Choose or drop the other file.
  ru: Выберите или перетащите второй файл.
  uk: Виберіть або перетягніть другий файл.
not_compared:
  en: The files were not compared.
  ru: Файлы не сравнены.
  uk: Файли не порівняно.
records_agree:
  en: The data stored in both files agree, but that does not show that their pages do.
  ru: Данные, сохранённые в обоих файлах, совпадают, но это не значит, что совпадают их страницы.
  uk: Дані, збережені в обох файлах, збігаються, але це не означає, що збігаються їхні сторінки.
records_compared:
  en: Below, the data stored in the files are compared, and not what their pages show.
  ru: Ниже сравниваются данные, сохранённые в файлах, а не то, что показано на их страницах.
  uk: Нижче порівнюються дані, збережені у файлах, а не те, що показано на їхніх сторінках.
key_utilisation:
  en: utilisation
  ru: коэффициент использования
  uk: коефіцієнт використання
key_failure_probability:
  en: probability of failure
  ru: вероятность отказа
  uk: імовірність відмови
key_batch:
  en: All cases
  ru: Все варианты
  uk: Усі варіанти
key_count:
  en: number
  ru: число
  uk: кількість
key_failed:
  en: failed
  ru: не выполнено
  uk: не виконано
