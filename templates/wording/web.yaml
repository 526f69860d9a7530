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
no_server:
  en: "The program does not answer. Start “triboreport serve” again on the same port and leave this page open: it still holds your work."
  ru: "Программа не отвечает. Снова запустите «triboreport serve» на том же порту и не закрывайте страницу: ваша работа осталась на ней."
  uk: "Програма не відповідає. Знову запустіть «triboreport serve» на тому самому порту й не закривайте сторінку: ваша робота залишилася на ній."
unreadable:
  en: The file cannot be read. Choose one file, not a folder.
  ru: Не удалось прочитать файл. Выберите один файл, а не папку.
  uk: Не вдалося прочитати файл. Виберіть один файл, а не теку.
no_method:
  en: No method is chosen. Tick at least one in the list of methods.
  ru: Метод не выбран. Отметьте хотя бы один в списке методов.
  uk: Метод не вибрано. Позначте принаймні один у списку методів.

# Around every view
language: {en: Language, ru: Язык, uk: Мова}
start: {en: Start, ru: Начало, uk: Початок}
workbook: {en: Calculation, ru: Расчёт, uk: Розрахунок}
verify: {en: Verify a report, ru: Проверка отчёта, uk: Перевірка звіту}
close: {en: Close, ru: Закрыть, uk: Закрити}
again: {en: Try again, ru: Повторить, uk: Повторити}
privacy:
  en: Your files stay on this computer, and the program keeps none of them.
  ru: Файлы не покидают этот компьютер, и программа их не хранит.
  uk: Файли не залишають цього комп’ютера, і програма їх не зберігає.

# The start
headline:
  en: From a workbook to a calculation report
  ru: От книги Excel к отчёту о расчёте
  uk: Від книги Excel до звіту про розрахунок
drop_workbook:
  en: Drop a filled-in workbook here
  ru: Перетащите сюда заполненную книгу
  uk: Перетягніть сюди заповнену книгу
workbook_kinds:
  en: Excel, OpenDocument or CSV
  ru: Excel, OpenDocument или CSV
  uk: Excel, OpenDocument або CSV
choose_workbook: {en: Choose a workbook, ru: Выбрать книгу, uk: Вибрати книгу}
get_form: {en: Or with a blank form, ru: Или с пустого бланка, uk: Або з порожнього бланка}
form_lead:
  en: Tick the methods. The form asks for just what they need.
  ru: Отметьте методы. В бланке будет только то, что им нужно.
  uk: Позначте методи. У бланку буде лише те, що їм потрібно.
download_form: {en: Download the form, ru: Скачать бланк, uk: Завантажити бланк}
examples: {en: Begin with an example, ru: Начните с примера, uk: Почніть із прикладу}
examples_lead:
  en: Each runs as it is. Change its values to make it yours.
  ru: Каждый готов к расчёту. Замените значения своими.
  uk: Кожен готовий до розрахунку. Замініть значення своїми.

# The calculation
choose_another: {en: Open another workbook, ru: Открыть другую книгу, uk: Відкрити іншу книгу}
to_report: {en: Go to the report, ru: Перейти к отчёту, uk: Перейти до звіту}
discard:
  en: The changed values have not been downloaded. Discard them?
  ru: Изменённые значения не скачаны. Отказаться от них?
  uk: Змінені значення не завантажено. Відмовитися від них?
methods: {en: Methods, ru: Методы, uk: Методи}
inputs: {en: Inputs, ru: Исходные данные, uk: Вихідні дані}
inputs_lead:
  en: Type as you would in the cell. The checks follow at once.
  ru: Вводите так же, как в ячейку. Условия проверяются сразу.
  uk: Уводьте так само, як у комірку. Умови перевіряються одразу.
other_inputs: {en: Other inputs, ru: Прочие данные, uk: Інші дані}
material: {en: Material, ru: Материал, uk: Матеріал}
case: {en: Case, ru: Вариант, uk: Варіант}
case_number:
  en: Case, from 1 to {count}
  ru: Вариант, от 1 до {count}
  uk: Варіант, від 1 до {count}
inherits_lead:
  en: An empty field takes the first case’s value, shown in grey.
  ru: Пустое поле берёт значение первого варианта; оно показано серым.
  uk: Порожнє поле бере значення першого варіанта; його показано сірим.
was:
  en: was {text}
  ru: было {text}
  uk: було {text}
was_empty: {en: was empty, ru: было пусто, uk: було порожньо}
undo:
  en: Undo the changes ({count})
  ru: Отменить изменения ({count})
  uk: Скасувати зміни ({count})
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
length_full: {en: Full, ru: Полный, uk: Повний}
length_summary: {en: Summary, ru: Краткий, uk: Стислий}
download: {en: Download, ru: Скачать, uk: Завантажити}
format_pdf: {en: PDF, ru: PDF, uk: PDF}
format_html: {en: HTML, ru: HTML, uk: HTML}
format_json: {en: JSON, ru: JSON, uk: JSON}
format_docx: {en: Word, ru: Word, uk: Word}
format_xlsx: {en: Excel with formulas, ru: Excel с формулами, uk: Excel із формулами}
format_csv: {en: CSV, ru: CSV, uk: CSV}
download_workbook: {en: Download the workbook, ru: Скачать книгу, uk: Завантажити книгу}
download_changed:
  en: Download the changed workbook
  ru: Скачать изменённую книгу
  uk: Завантажити змінену книгу
making: {en: Making the file…, ru: Файл готовится…, uk: Файл готується…}
downloaded:
  en: "Downloaded: {name}"
  ru: "Скачан файл: {name}"
  uk: "Завантажено файл: {name}"
making_report: {en: Making the report…, ru: Отчёт готовится…, uk: Звіт готується…}

# Verifying
verify_lead:
  en: The calculation is made again from the workbook and rules that the report carries, and every printed number is held against it.
  ru: Расчёт повторяется по книге и правилам, вложенным в отчёт, и с ним сверяется каждое напечатанное число.
  uk: Розрахунок повторюється за книгою та правилами, вкладеними у звіт, і з ним звіряється кожне надруковане число.
drop_report: {en: Drop a report here, ru: Перетащите сюда отчёт, uk: Перетягніть сюди звіт}
report_kinds:
  en: PDF, HTML or JSON
  ru: PDF, HTML или JSON
  uk: PDF, HTML або JSON
choose_report: {en: Choose a report, ru: Выбрать отчёт, uk: Вибрати звіт}
verifying: {en: Verifying…, ru: Идёт проверка…, uk: Триває перевірка…}
not_checked: {en: The file was not verified., ru: Файл не проверен., uk: Файл не перевірено.}
notes: {en: Notes, ru: Примечания, uk: Примітки}
