# What `--help` says of each command.
command_run:
  en: Calculate a workbook and write its report.
  ru: Рассчитать книгу и записать отчёт.
  uk: Розрахувати книгу й записати звіт.
command_solve:
  en: Find the limiting value of an input at which all checks hold, and write the report there.
  ru: Найти предельное значение исходной величины, при котором выполняются все условия, и записать отчёт для него.
  uk: Знайти граничне значення вихідної величини, за якого виконуються всі умови, і записати звіт для нього.
command_examples:
  en: Copy the example workbooks into a folder.
  ru: Скопировать книги с примерами в папку.
  uk: Скопіювати книги з прикладами до теки.
command_new:
  en: Make a form that asks for the inputs of these methods.
  ru: Создать бланк исходных данных для этих методов.
  uk: Створити бланк вихідних даних для цих методів.
command_methods:
  en: 'List the methods, or describe one: its inputs, results and checks.'
  ru: 'Перечислить методы или описать один: исходные данные, результаты и условия.'
  uk: 'Перелічити методи або описати один: вихідні дані, результати й умови.'
command_check:
  en: Find the mistakes in rule files, and recompute their examples.
  ru: Найти ошибки в файлах правил и пересчитать их примеры.
  uk: Знайти помилки у файлах правил і перерахувати їхні приклади.
command_serve:
  en: Work in the browser, on this computer only. Ctrl+C stops it.
  ru: Работать в браузере, только на этом компьютере. Остановка — Ctrl+C.
  uk: Працювати у браузері, лише на цьому комп’ютері. Зупинка — Ctrl+C.
command_verify:
  en: Check that a report follows from the inputs and rules that it carries.
  ru: Проверить, что отчёт следует из вложенных в него исходных данных и правил.
  uk: Перевірити, що звіт випливає з вкладених у нього вихідних даних і правил.
command_explain:
  en: Show where a value or a check comes from, down to the input cells.
  ru: Показать, откуда получено значение или условие, вплоть до исходных ячеек.
  uk: Показати, звідки отримано значення або умову, аж до вихідних клітинок.
command_diff:
  en: 'Show what changed: verdicts, inputs, rules and results.'
  ru: 'Показать, что изменилось: заключения, исходные данные, правила и результаты.'
  uk: 'Показати, що змінилося: висновки, вихідні дані, правила й результати.'

# Parameters that commands share, by their names in Python.
help:
  en: Show this message and exit.
  ru: Показать эту справку.
  uk: Показати цю довідку.
workbook:
  en: The workbook.
  ru: Книга с исходными данными.
  uk: Книга з вихідними даними.
output:
  en: Where to write.
  ru: Папка для отчётов.
  uk: Тека для звітів.
methods:
  en: A method to use; repeat it for several.
  ru: Метод расчёта; для нескольких повторите параметр.
  uk: Метод розрахунку; для кількох повторіть параметр.
formats:
  en: Any of {known}; {usual} if not given.
  ru: Любые из {known}; по умолчанию {usual}.
  uk: Будь-які з {known}; типово {usual}.
lang:
  en: The language of all that is written.
  ru: Язык отчётов и сообщений.
  uk: Мова звітів і повідомлень.
style:
  en: The kind of sheet.
  ru: Оформление листа.
  uk: Оформлення аркуша.
length:
  en: Each step on one line (usual for iso), each with its symbols explained (usual for gost), or only one or two pages.
  ru: Каждый шаг в одну строку (по умолчанию для iso), с пояснением символов (по умолчанию для gost) или только одна-две страницы.
  uk: Кожен крок в один рядок (типово для iso), з поясненням символів (типово для gost) або лише одна-дві сторінки.
rules:
  en: A folder of your own rule files.
  ru: Папка с вашими файлами правил.
  uk: Тека з вашими файлами правил.
settings:
  en: Gives an input this value in every case.
  ru: Задаёт величине это значение во всех вариантах.
  uk: Задає величині це значення в усіх варіантах.
sweeps:
  en: Takes an input over a range; give it twice for the allowed region of two.
  ru: Меняет величину в диапазоне; укажите дважды, чтобы получить допустимую область двух величин.
  uk: Змінює величину в діапазоні; укажіть двічі, щоб отримати допустиму область двох величин.
case:
  en: The case, by name or number, for sweeps and sensitivity; the worst if not given.
  ru: Вариант (имя или номер) для варьирования и чувствительности; по умолчанию худший.
  uk: Варіант (ім’я або номер) для варіювання та чутливості; типово найгірший.
units:
  en: The units of the results; us is in, lbf and ksi.
  ru: Единицы результатов; us — дюймы, фунты-силы и ksi.
  uk: Одиниці результатів; us — дюйми, фунти-сили та ksi.
logo:
  en: A PNG or JPEG for the title block.
  ru: Логотип PNG или JPEG для основной надписи.
  uk: Логотип PNG або JPEG для основного напису.
templates:
  en: A folder of templates to use first.
  ru: Папка с шаблонами, заменяющими стандартные.
  uk: Тека з шаблонами, що замінюють стандартні.
show:
  en: Show the report once it is written.
  ru: Открыть готовый отчёт.
  uk: Відкрити готовий звіт.
watch:
  en: Make the report again whenever the workbook is saved.
  ru: Обновлять отчёт при каждом сохранении книги.
  uk: Оновлювати звіт після кожного збереження книги.
report:
  en: A PDF, HTML or JSON report.
  ru: Отчёт в формате PDF, HTML или JSON.
  uk: Звіт у форматі PDF, HTML або JSON.

# A command's own, as <command>_<parameter>.
solve_name:
  en: The input to solve for; a cell of a table as COLUMN[2], or with the row’s name.
  ru: Искомая исходная величина; ячейка таблицы — СТОЛБЕЦ[2] или с именем строки.
  uk: Шукана вихідна величина; клітинка таблиці — СТОВПЕЦЬ[2] або з назвою рядка.
solve_series:
  en: Round to the safe side in this preferred series.
  ru: Округлить в запас по этому ряду предпочтительных чисел.
  uk: Округлити в запас за цим рядом переважних чисел.
solve_step:
  en: Round to the safe side in steps such as "0.5 mm".
  ru: Округлить в запас с шагом, например "0,5 мм".
  uk: Округлити в запас із кроком, наприклад "0,5 мм".
examples_folder:
  en: Where to put them. No file there is replaced.
  ru: Папка для примеров. Имеющиеся в ней файлы не заменяются.
  uk: Тека для прикладів. Наявні в ній файли не замінюються.
new_file:
  en: The .xlsx to write.
  ru: Создаваемый файл .xlsx.
  uk: Файл .xlsx, який буде створено.
new_more:
  en: Further methods.
  ru: Другие методы.
  uk: Інші методи.
methods_method:
  en: One to describe.
  ru: Метод, который нужно описать.
  uk: Метод, який треба описати.
check_folder:
  en: Your rule files; the shipped ones if not given.
  ru: Папка с вашими файлами правил; по умолчанию — встроенные.
  uk: Тека з вашими файлами правил; типово — вбудовані.
serve_port:
  en: 0 takes any free one.
  ru: Порт; 0 — любой свободный.
  uk: Порт; 0 — будь-який вільний.
serve_no_browser:
  en: Only print the address.
  ru: Только вывести адрес.
  uk: Лише вивести адресу.
verify_folder:
  en: Write the embedded files, and the report made afresh, into a folder.
  ru: Записать в папку вложенные файлы и заново созданный отчёт.
  uk: Записати до теки вкладені файли та наново створений звіт.
verify_strict:
  en: Exit with 1 also for a report that is verified only in part.
  ru: Завершаться с кодом 1 и для отчёта, подтверждённого лишь частично.
  uk: Завершуватися з кодом 1 і для звіту, підтвердженого лише частково.
verify_workbook:
  en: Also compare with this workbook.
  ru: Сравнить также с этой книгой.
  uk: Порівняти також із цією книгою.
explain_name:
  en: A quantity or a check.
  ru: Величина или условие.
  uk: Величина або умова.
explain_case:
  en: Only this case.
  ru: Только этот вариант.
  uk: Лише цей варіант.
diff_old:
  en: The earlier report or workbook.
  ru: Прежний отчёт или книга.
  uk: Попередній звіт або книга.
diff_new:
  en: The later report or workbook.
  ru: Новый отчёт или книга.
  uk: Новий звіт або книга.
command_sign:
  en: Sign a PDF report digitally in its title block, after verifying it.
  ru: Проверить отчёт PDF и поставить электронную подпись в его основной надписи.
  uk: Перевірити звіт PDF і поставити електронний підпис у його основному написі.
sign_report:
  en: The PDF report. It is signed in place unless you give -o.
  ru: Отчёт PDF. Подписывается на месте, если не задан -o.
  uk: Звіт PDF. Підписується на місці, якщо не задано -o.
sign_key:
  en: Your key and certificate, as PKCS#12 (.p12, .pfx).
  ru: Ваш ключ и сертификат в формате PKCS#12 (.p12, .pfx).
  uk: Ваш ключ і сертифікат у форматі PKCS#12 (.p12, .pfx).
sign_role:
  en: The field to sign in; otherwise the first that is free.
  ru: Поле для подписи; иначе первое свободное.
  uk: Поле для підпису; інакше перше вільне.
sign_output:
  en: Write the signed report into this new file.
  ru: Записать подписанный отчёт в этот новый файл.
  uk: Записати підписаний звіт у цей новий файл.
sign_password_file:
  en: A file whose first line is the key's password. Otherwise it comes from TRIBOREPORT_KEY_PASSWORD, or is asked for.
  ru: Файл, в первой строке которого пароль ключа. Иначе пароль берётся из TRIBOREPORT_KEY_PASSWORD или запрашивается.
  uk: Файл, у першому рядку якого пароль ключа. Інакше пароль береться з TRIBOREPORT_KEY_PASSWORD або запитується.
verify_reports:
  en: PDF, HTML or JSON reports, or folders of them. Several end with one table.
  ru: Отчёты PDF, HTML или JSON либо папки с ними. Для нескольких выводится общая таблица.
  uk: Звіти PDF, HTML або JSON чи теки з ними. Для кількох виводиться спільна таблиця.
verify_trust:
  en: A certificate that you trust, as PEM or DER. The report must be signed under one of them.
  ru: Сертификат, которому вы доверяете (PEM или DER). Отчёт должен быть подписан под одним из них.
  uk: Сертифікат, якому ви довіряєте (PEM або DER). Звіт має бути підписано під одним із них.
explain_row:
  en: A table's row, by its name or number; otherwise the one that governs.
  ru: Строка таблицы, по имени или номеру; иначе определяющая.
  uk: Рядок таблиці, за назвою або номером; інакше визначальний.
