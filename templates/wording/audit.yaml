# Opening a report
not_a_report:
  en: This is not a triboreport report, as it carries no record. Give the PDF, HTML or JSON file that triboreport wrote; a copy printed to PDF loses its attachments.
  ru: Это не отчёт triboreport — в нём нет протокола расчёта. Укажите файл PDF, HTML или JSON, созданный triboreport; при печати в PDF вложения теряются.
  uk: Це не звіт triboreport — у ньому немає протоколу розрахунку. Вкажіть файл PDF, HTML або JSON, створений triboreport; під час друку в PDF вкладення втрачаються.
too_large:
  en: The report unpacks to more than the limit of {megabytes} MB. Ask for the original report.
  ru: В распакованном виде отчёт больше предела {megabytes} МБ. Запросите исходный отчёт.
  uk: У розпакованому вигляді звіт більший за межу {megabytes} МБ. Попросіть первинний звіт.
malformed:
  en: The record is damaged; {pointer} is missing or of the wrong kind. Ask for the original report.
  ru: Протокол повреждён; элемент {pointer} отсутствует или имеет неверный тип. Запросите исходный отчёт.
  uk: Протокол пошкоджено; елемент {pointer} відсутній або має хибний тип. Попросіть первинний звіт.
damaged:
  en: The record is damaged and cannot be read through. Ask for the original report.
  ru: Протокол повреждён и не читается до конца. Запросите исходный отчёт.
  uk: Протокол пошкоджено, він не читається до кінця. Попросіть первинний звіт.
unreadable_pdf:
  en: This PDF cannot be read. It is damaged or beyond the limits of size. Ask for the original report.
  ru: Этот PDF не читается. Он повреждён или превышает пределы размера. Запросите исходный отчёт.
  uk: Цей PDF не читається. Він пошкоджений або перевищує межі розміру. Попросіть первинний звіт.
password:
  en: This PDF opens only with a password. Ask for a copy that opens without one.
  ru: Этот PDF открывается только с паролем. Запросите копию, которая открывается без него.
  uk: Цей PDF відкривається лише з паролем. Попросіть копію, що відкривається без нього.
newer:
  en: The report was made by version {made}. Its record has format {found}, which is newer than the format {known} that this program knows. Update triboreport to read it.
  ru: Отчёт создан версией {made}. Его протокол имеет формат {found}, он новее формата {known}, известного этой программе. Обновите triboreport.
  uk: Звіт створено версією {made}. Його протокол має формат {found}, він новіший за формат {known}, відомий цій програмі. Оновіть triboreport.
unknown_version:
  en: The report says that it was made by “{made}”. This program knows only the releases {known}, and cannot check it. If that is a later release, update triboreport.
  ru: В отчёте указано, что его создала программа «{made}». Эта программа знает только выпуски {known} и не может его проверить. Если это более поздний выпуск, обновите triboreport.
  uk: У звіті зазначено, що його створила програма «{made}». Ця програма знає лише випуски {known} і не може його перевірити. Якщо це пізніший випуск, оновіть triboreport.

# What verify concludes
fault: {en: "FAULT  {text}", ru: "ОШИБКА  {text}", uk: "ПОМИЛКА  {text}"}
more: {en: "… and {count} more.", ru: "… и ещё {count}.", uk: "… і ще {count}."}
nothing: {en: nothing, ru: ничего, uk: нічого}
quoted: {en: "“{text}”", ru: "«{text}»", uk: "«{text}»"}
its_verdict:
  en: "The confirmed verdict: {verdict}"
  ru: "Подтверждённое заключение: {verdict}"
  uk: "Підтверджений висновок: {verdict}"
get_copy:
  en: To read the report made afresh from the confirmed calculation, run verify with --extract DIR.
  ru: Чтобы прочесть отчёт, заново созданный по подтверждённому расчёту, запустите verify с --extract DIR.
  uk: Щоб прочитати звіт, наново створений за підтвердженим розрахунком, запустіть verify з --extract DIR.
added_item:
  en: ADDED  {text}
  ru: ДОБАВЛЕНО  {text}
  uk: ДОДАНО  {text}
line_of:
  en: "{sentences}"
  ru: "{sentences}"
  uk: "{sentences}"
verified:
  en: Verified.
  ru: Проверка пройдена.
  uk: Перевірку пройдено.
verified_in_part:
  en: Verified in part.
  ru: Проверка пройдена частично.
  uk: Перевірку пройдено частково.
not_verified:
  en: NOT VERIFIED.
  ru: ПРОВЕРКА НЕ ПРОЙДЕНА.
  uk: ПЕРЕВІРКУ НЕ ПРОЙДЕНО.
not_checked:
  en: NOT CHECKED.
  ru: НЕ ПРОВЕРЕН.
  uk: НЕ ПЕРЕВІРЕНО.
has_faults:
  en: The report has the faults that are listed above.
  ru: В отчёте найдены перечисленные выше ошибки.
  uk: У звіті знайдено наведені вище помилки.
maybe_misread:
  en: "They need not be alterations: release {version} misread some cells and tables, such as struck text and rows of totals, and had errors that have been corrected since. Calculate the workbook again."
  ru: "Это не обязательно правка: выпуск {version} неверно читал некоторые ячейки и таблицы, например зачёркнутый текст и строки итогов, и содержал ошибки, которые с тех пор исправлены. Рассчитайте книгу заново."
  uk: "Це не обов’язково правка: випуск {version} хибно читав деякі комірки й таблиці, наприклад закреслений текст і рядки підсумків, і мав помилки, які відтоді виправлено. Розрахуйте книгу наново."
items:
  en: a list of {count}
  ru: список из {count}
  uk: список із {count}
confirmed:
  en: "Confirmed for the report {fingerprint} of release {version}: {parts}."
  ru: "Для отчёта {fingerprint} выпуска {version} подтверждено: {parts}."
  uk: "Для звіту {fingerprint} випуску {version} підтверджено: {parts}."
unconfirmed:
  en: "NOT confirmed: {parts}."
  ru: "НЕ подтверждено: {parts}."
  uk: "НЕ підтверджено: {parts}."
by_shipped:
  en: the shipped rules
  ru: поставляемым правилам
  uk: правилами з постачання
by_own:
  en: the rules that it carries
  ru: вложенным правилам
  uk: вкладеними правилами
confirmed_record:
  en: its calculation follows from its workbook by {rules}
  ru: расчёт следует из его книги по {rules}
  uk: розрахунок випливає з його книги за {rules}
confirmed_record_from_values:
  en: its calculation follows from its own input values by {rules}
  ru: расчёт следует из его исходных значений по {rules}
  uk: розрахунок випливає з його вхідних значень за {rules}
confirmed_workbook:
  en: "{name} gives that calculation"
  ru: "{name} даёт этот расчёт"
  uk: "{name} дає цей розрахунок"
confirmed_pages:
  en: its pages, with their words, numbers, units and figures, are those that this calculation prints
  ru: страницы со словами, числами, единицами и рисунками те же, что печатает этот расчёт
  uk: сторінки зі словами, числами, одиницями та рисунками ті самі, що друкує цей розрахунок
unconfirmed_earlier_pages:
  en: anything on its pages, which this release sets differently (release {version} can make them again, and so confirm them wholly)
  ru: "всё, что на страницах: этот выпуск верстает их иначе (выпуск {version} может создать их заново и тем подтвердить полностью)"
  uk: "усе, що на сторінках: цей випуск верстає їх інакше (випуск {version} може створити їх наново й тим підтвердити повністю)"
unconfirmed_own_templates:
  en: anything on its pages, for the author's OWN templates made them, and can word, add or hide anything ({names})
  ru: "всё, что на страницах: их создали СОБСТВЕННЫЕ шаблоны автора, которые могут изменить, добавить или скрыть что угодно ({names})"
  uk: "усе, що на сторінках: їх створили ВЛАСНІ шаблони автора, які можуть змінити, додати чи приховати будь-що ({names})"
unconfirmed_libraries:
  en: "anything on its pages, which come out differently here (a machine with the author's libraries and fonts can confirm them: {libraries})"
  ru: "всё, что на страницах: здесь они получаются иными (подтвердить их может компьютер с библиотеками и шрифтами автора: {libraries})"
  uk: "усе, що на сторінках: тут вони виходять іншими (підтвердити їх може комп’ютер із бібліотеками та шрифтами автора: {libraries})"
unconfirmed_rebuilt:
  en: anything on its pages, for the file is not built as this program builds it, and a viewer may show something else
  ru: "всё, что на страницах: файл устроен не так, как его создаёт эта программа, и при просмотре может быть показано иное"
  uk: "усе, що на сторінках: файл побудовано не так, як його створює ця програма, і під час перегляду може бути показано інше"
unconfirmed_additions:
  en: what was added later ({count}), which can change what a reader sees
  ru: добавленное позже ({count}); оно может изменить то, что видит читатель
  uk: додане пізніше ({count}); воно може змінити те, що бачить читач
unconfirmed_after_signing:
  en: what was changed after {signer} signed
  ru: "изменения после подписи: {signer}"
  uk: "зміни після підпису: {signer}"
unconfirmed_results:
  en: results that only the report or only today's program gives ({count}), such as {names}
  ru: результаты, которые даёт только отчёт или только нынешняя программа ({count}), например {names}
  uk: результати, які дає лише звіт або лише нинішня програма ({count}), наприклад {names}
unconfirmed_printing:
  en: the wording, rounded numbers and figures in its record, for today's program writes that record differently
  ru: "тексты, округлённые числа и рисунки в протоколе: нынешняя программа пишет этот протокол иначе"
  uk: "тексти, округлені числа й рисунки в протоколі: нинішня програма пише цей протокол інакше"
unconfirmed_studies:
  en: its studies and comparisons, which today's program makes differently
  ru: исследования и сравнения, которые нынешняя программа выполняет иначе
  uk: дослідження й порівняння, які нинішня програма виконує інакше
unconfirmed_arguments:
  en: how its inputs were typed, which ones were lacking or unused, and its warnings, for a program gave them and there is no workbook
  ru: "как были введены данные, каких недоставало, какие не использованы, и предупреждения: данные передала программа, книги нет"
  uk: "як було введено дані, яких бракувало, які не використано, і попередження: дані передала програма, книги немає"
unconfirmed_other_cases:
  en: all but the worst of its {count} cases, its counts of failures, figures and studies, which CANNOT be recomputed
  ru: "все варианты (всего {count}), кроме худшего, число отказов, рисунки и исследования: пересчитать их НЕЛЬЗЯ"
  uk: "усі варіанти (усього {count}), крім найгіршого, кількість відмов, рисунки та дослідження: перерахувати їх НЕМОЖЛИВО"
unconfirmed_warnings:
  en: its warnings about the inputs, which differ from today's
  ru: "предупреждения о данных: они отличаются от нынешних"
  uk: "попередження про дані: вони відрізняються від нинішніх"
unconfirmed_signing_date:
  en: that {signer} signed on {time}; the certificate was trusted then, and is not valid now
  ru: что подпись {signer} поставлена {time}; тогда сертификат был доверенным, а сейчас недействителен
  uk: що підпис {signer} поставлено {time}; тоді сертифікат був довіреним, а нині недійсний
remark_own_rules:
  en: "The author's OWN rules were used: {names}."
  ru: "Использованы СОБСТВЕННЫЕ правила автора: {names}."
  uk: "Використано ВЛАСНІ правила автора: {names}."
remark_earlier_rules:
  en: Its shipped rules are those of the EARLIER release {version}.
  ru: Его поставляемые правила взяты из ПРЕЖНЕГО выпуска {version}.
  uk: Його постачені правила взято з ПОПЕРЕДНЬОГО випуску {version}.
remark_today_other:
  en: "{rules} would CHANGE some results ({count}), and conclude: {verdict}"
  ru: "{rules} ИЗМЕНИЛИ бы часть результатов ({count}) и дали бы заключение: {verdict}"
  uk: "{rules} ЗМІНИЛИ б частину результатів ({count}) і дали б висновок: {verdict}"
remark_today_unknown:
  en: Today's rules would REFUSE this calculation.
  ru: Нынешние правила ОТКЛОНИЛИ бы этот расчёт.
  uk: Нинішні правила ВІДХИЛИЛИ б цей розрахунок.
remark_logo:
  en: The logo in its title block is the author's own picture.
  ru: Логотип в основной надписи — собственное изображение автора.
  uk: Логотип в основному написі — власне зображення автора.
remark_replaced_steps:
  en: They REPLACE the shipped steps for {names}.
  ru: Они ЗАМЕНЯЮТ поставляемые шаги для {names}.
  uk: Вони ЗАМІНЮЮТЬ кроки з постачання для {names}.
remark_set:
  en: "Set for the run, not in the workbook: {names}."
  ru: "Задано при запуске, а не в книге: {names}."
  uk: "Задано під час запуску, а не в книзі: {names}."
remark_signed:
  en: Signed by {signers}; the certificates were NOT checked (see --trust).
  ru: "Подписи: {signers}; сертификаты НЕ проверялись (см. --trust)."
  uk: "Підписи: {signers}; сертифікати НЕ перевірялися (див. --trust)."
remark_signed_trusted:
  en: Signed by {signers}, under the certificates that you trust.
  ru: "Подписи: {signers}; сертификаты из числа ваших доверенных."
  uk: "Підписи: {signers}; сертифікати з-поміж ваших довірених."
unsigned:
  en: It has no digital signature, so this does not show who made it.
  ru: Электронной подписи нет, поэтому авторство не подтверждается.
  uk: Електронного підпису немає, тому авторство не підтверджується.
cannot_remake:
  en: No alteration was found, but this machine cannot make the pages again, so they are NOT confirmed. {reason}
  ru: Изменений не найдено, но этот компьютер не может создать страницы заново, поэтому они НЕ подтверждены. {reason}
  uk: Змін не знайдено, але цей комп’ютер не може створити сторінки наново, тому їх НЕ підтверджено. {reason}
library:
  en: "{name} {then}, here {now}"
  ru: "{name} {then}, здесь {now}"
  uk: "{name} {then}, тут {now}"
other_libraries:
  en: "The pages were set with other libraries or fonts: {libraries}."
  ru: "Страницы свёрстаны с другими библиотеками или шрифтами: {libraries}."
  uk: "Сторінки зверстано з іншими бібліотеками чи шрифтами: {libraries}."

# Files
hashes_agree:
  en: The embedded files ({count}) have the hashes that the record gives.
  ru: Хеши вложенных файлов ({count}) совпадают с указанными в протоколе.
  uk: Хеші вкладених файлів ({count}) збігаються із зазначеними в протоколі.
file_missing:
  en: The record names this file, but the report does not carry it.
  ru: Этот файл указан в протоколе, но не вложен в отчёт.
  uk: Цей файл зазначено в протоколі, але не вкладено у звіт.
file_altered:
  en: This embedded file was altered; its hash is not the one in the record.
  ru: Вложенный файл изменён; его хеш не совпадает с указанным в протоколе.
  uk: Вкладений файл змінено; його хеш не збігається із зазначеним у протоколі.
file_twice:
  en: The report carries two of this name, so one was added later.
  ru: В отчёте два вложения с этим именем; одно добавлено позже.
  uk: У звіті два вкладення з цим іменем; одне додано пізніше.
file_foreign:
  en: This attachment is no part of the calculation and was not checked.
  ru: Это вложение не относится к расчёту и не проверялось.
  uk: Це вкладення не стосується розрахунку й не перевірялося.
options_differ:
  en: The attached options are not those in the record.
  ru: Вложенные параметры запуска не совпадают с указанными в протоколе.
  uk: Вкладені параметри запуску не збігаються із зазначеними в протоколі.
record_altered:
  en: The record was altered; it states the fingerprint {stated}, but its content gives {found}.
  ru: Протокол изменён; в нём указан отпечаток {stated}, а содержимое даёт {found}.
  uk: Протокол змінено; у ньому зазначено відбиток {stated}, а вміст дає {found}.

# The calculation
recomputed:
  en: The embedded workbook and rules give the record's inputs, results and verdicts again.
  ru: Вложенные книга и правила заново дают данные, результаты и заключения протокола.
  uk: Вкладені книга та правила знову дають дані, результати й висновки протоколу.
today_gives:
  en: the record has {claimed}, and today's program gives {found}.
  ru: в протоколе {claimed}, а нынешняя программа даёт {found}.
  uk: у протоколі {claimed}, а нинішня програма дає {found}.
cannot_recompute:
  en: "The calculation cannot be made again from the embedded files. {reason}"
  ru: "Повторить расчёт по вложенным файлам не удаётся. {reason}"
  uk: "Повторити розрахунок за вкладеними файлами не вдається. {reason}"
disagrees:
  en: the record has {claimed}, but the embedded inputs and rules give {found}.
  ru: в протоколе — {claimed}, а вложенные данные и правила дают {found}.
  uk: у протоколі — {claimed}, а вкладені дані та правила дають {found}.
recomputed_from_values:
  en: The inputs came from a program, not a workbook. The record's own input values and the embedded rules give its results and verdicts again.
  ru: Данные переданы программой, а не книгой. Исходные значения из протокола и вложенные правила заново дают его результаты и заключения.
  uk: Дані передано програмою, а не книгою. Вхідні значення з протоколу та вкладені правила знову дають його результати й висновки.
wrong_format:
  en: Release {version} does not write records of format {found}.
  ru: Выпуск {version} не создаёт протоколов формата {found}.
  uk: Випуск {version} не створює протоколів формату {found}.
warning_today:
  en: Today's program gives a warning that the report does not. {text}
  ru: Нынешняя программа выдаёт предупреждение, которого нет в отчёте. {text}
  uk: Нинішня програма дає попередження, якого немає у звіті. {text}

# The rules
rules_own:
  en: "These embedded rules are the author's own, not shipped ones: {names}."
  ru: "Эти вложенные правила — собственные правила автора, а не поставляемые: {names}."
  uk: "Ці вкладені правила — власні правила автора, а не ті, що постачаються: {names}."
today_shipped: {en: Today's shipped rules, ru: Нынешние поставляемые правила, uk: Нинішні правила з постачання}
today_with_own:
  en: Today's shipped rules together with the author's own
  ru: Нынешние поставляемые правила вместе с правилами автора
  uk: Нинішні правила з постачання разом із правилами автора
today_same: {en: "{rules} give the same results.", ru: "{rules} дают те же результаты.", uk: "{rules} дають ті самі результати."}
today_other: {en: "{rules} give other results:", ru: "{rules} дают другие результаты:", uk: "{rules} дають інші результати:"}
today_unknown:
  en: "Today's rules cannot make this calculation. {reason}"
  ru: "По нынешним правилам этот расчёт выполнить нельзя. {reason}"
  uk: "За нинішніми правилами цей розрахунок виконати неможливо. {reason}"
rules_shipped:
  en: The embedded rules are the shipped ones of release {version}.
  ru: Вложенные правила совпадают с поставляемыми в выпуске {version}.
  uk: Вкладені правила збігаються з тими, що постачаються у випуску {version}.
rules_not_own:
  en: The report lists this shipped rule file as the author's own.
  ru: В отчёте этот поставляемый файл правил назван собственным файлом автора.
  uk: У звіті цей файл правил із постачання названо власним файлом автора.
rules_not_shipped:
  en: The report lists this rule file as shipped, but it is NOT the one of release {version}.
  ru: В отчёте этот файл правил назван поставляемым, но он НЕ совпадает с файлом выпуска {version}.
  uk: У звіті цей файл правил названо таким, що постачається, але він НЕ збігається з файлом випуску {version}.

# The pages
page: {en: "page {number}", ru: "страница {number}", uk: "сторінка {number}"}
line: {en: "line {number}", ru: "строка {number}", uk: "рядок {number}"}
at: {en: "{place}: {text}", ru: "{place}: {text}", uk: "{place}: {text}"}
no_manifest:
  en: The list of what the pages held is missing or damaged, so the pages cannot be checked.
  ru: Перечень содержимого страниц отсутствует или повреждён, поэтому страницы проверить нельзя.
  uk: Перелік вмісту сторінок відсутній або пошкоджений, тому сторінки перевірити неможливо.
other_pages:
  en: The pages were made for the calculation {pages}, but the record is that of {record}.
  ru: Страницы созданы для расчёта {pages}, а протокол относится к расчёту {record}.
  uk: Сторінки створено для розрахунку {pages}, а протокол стосується розрахунку {record}.
page_count:
  en: The report was written with {written} pages and now has {found}.
  ru: В отчёте было страниц — {written}, а теперь их {found}.
  uk: У звіті було сторінок — {written}, а тепер їх {found}.
text_changed:
  en: the text {written} now reads {printed}.
  ru: вместо текста {written} теперь {printed}.
  uk: замість тексту {written} тепер {printed}.
text_added: {en: "the text {printed} was added.", ru: "добавлен текст {printed}.", uk: "додано текст {printed}."}
page_replaced:
  en: this is not the page that was written; most of its text differs.
  ru: это не исходная страница; большая часть текста отличается.
  uk: це не первинна сторінка; більша частина тексту відрізняється.
drawing_changed:
  en: something was drawn on, hidden or taken from the page after it was written.
  ru: после создания на странице что-то дорисовано, скрыто или удалено.
  uk: після створення на сторінці щось домальовано, приховано або вилучено.
page_resized: {en: the page was cropped or turned., ru: страница обрезана или повёрнута., uk: сторінку обрізано або повернуто.}
resource_changed:
  en: A font or a picture that the pages use was replaced or added.
  ru: Шрифт или изображение на страницах заменены или добавлены.
  uk: Шрифт або зображення на сторінках замінено чи додано.
line_changed:
  en: altered or added after the report was written; it now reads {printed}.
  ru: изменена или добавлена после создания отчёта; теперь в ней {printed}.
  uk: змінено або додано після створення звіту; тепер у ньому {printed}.
lines_removed:
  en: lines ({count}) were taken out before this one.
  ru: перед ней удалены строки ({count}).
  uk: перед ним вилучено рядки ({count}).
pages_remade:
  en: The pages were made again from the record, and are the same.
  ru: Страницы заново построены по протоколу и совпали.
  uk: Сторінки заново побудовано за протоколом, і вони збіглися.
text_differs:
  en: it reads {printed} where the record prints {recorded}.
  ru: напечатано {printed}, а протокол даёт {recorded}.
  uk: надруковано {printed}, а протокол дає {recorded}.
line_unexpected:
  en: "the record prints no such line: {printed}."
  ru: "протокол не даёт такой строки: {printed}."
  uk: "протокол не дає такого рядка: {printed}."
page_count_unexpected:
  en: The record prints {expected} pages, but the report has {found}.
  ru: Протокол даёт страниц — {expected}, а в отчёте их {found}.
  uk: Протокол дає сторінок — {expected}, а у звіті їх {found}.
looks_different:
  en: "{millimetres} mm from the top, near {near}, it does not look as the record prints it. A figure or a letter was changed, or something was drawn or hidden."
  ru: в {millimetres} мм от верха, около {near}, она выглядит не так, как печатает протокол. Изменены рисунок или буква либо что-то дорисовано или скрыто.
  uk: за {millimetres} мм від верху, біля {near}, вона має інший вигляд, ніж друкує протокол. Змінено рисунок чи літеру або щось домальовано чи приховано.

# What lies on the pages
addition:
  en: "{what}."
  ru: "{what}."
  uk: "{what}."
text_covered:
  en: something that was added covers the report's own text {text}.
  ru: добавленное закрывает текст отчёта {text}.
  uk: додане закриває текст звіту {text}.
figure_covered:
  en: something that was added covers a part of a figure.
  ru: добавленное закрывает часть рисунка.
  uk: додане закриває частину рисунка.
active_content:
  en: The PDF has scripts or layers, which can make a viewer show something else.
  ru: В PDF есть сценарии или слои, из-за которых программа просмотра может показать другое.
  uk: У PDF є сценарії або шари, через які програма перегляду може показати інше.
kind_note:
  en: a note
  ru: заметка
  uk: нотатка
kind_stamp:
  en: a stamp
  ru: штамп
  uk: штамп
kind_marking:
  en: a marking
  ru: пометка
  uk: позначка
kind_field:
  en: a form field
  ru: поле формы
  uk: поле форми
kind_signature:
  en: a signature's own picture
  ru: собственное изображение подписи
  uk: власне зображення підпису
kind_empty_signature:
  en: a signature field that holds NO digital signature
  ru: поле подписи, в котором НЕТ электронной подписи
  uk: поле підпису, у якому НЕМАЄ електронного підпису
with_author:
  en: "{what} by {author}"
  ru: "{what} от {author}"
  uk: "{what} від {author}"
with_text:
  en: "{what}, {text}"
  ru: "{what}, {text}"
  uk: "{what}, {text}"

# Signatures
role_prepared:
  en: prepared
  ru: разработал
  uk: розробив
role_checked:
  en: checked
  ru: проверил
  uk: перевірив
role_approved:
  en: approved
  ru: утвердил
  uk: затвердив
signer:
  en: "{name} ({role})"
  ru: "{name} ({role})"
  uk: "{name} ({role})"
signature:
  en: "{signer} signed on {time} by the signer's clock. The signature is intact, and {later}."
  ru: Подпись {signer} поставлена {time} по часам подписавшего. Она не нарушена; {later}.
  uk: Підпис {signer} поставлено {time} за годинником підписанта. Його не порушено; {later}.
later_unchanged:
  en: the file has not changed since
  ru: файл с тех пор не менялся
  uk: файл відтоді не змінювався
later_only_signed:
  en: only further signatures were added since
  ru: с тех пор добавлялись только подписи
  uk: відтоді додавалися лише підписи
later_added_to:
  en: the file has CHANGED since, though not its calculation or pages
  ru: файл с тех пор ИЗМЕНЁН, хотя расчёт и страницы прежние
  uk: файл відтоді ЗМІНЕНО, хоча розрахунок і сторінки ті самі
named_in_title:
  en: For this role the title block names {named}; the signature is that of {signer}.
  ru: В основной надписи для этой роли указано {named}; подпись — {signer}.
  uk: В основному написі для цієї ролі зазначено {named}; підпис — {signer}.
signature_broken:
  en: The signature of {signer} is broken. The file was changed or saved anew after it.
  ru: Подпись {signer} нарушена. Файл после неё изменён или сохранён заново.
  uk: Підпис {signer} порушено. Файл після нього змінено або збережено заново.
signature_unreadable:
  en: The file seems to be signed, but the signature cannot be read.
  ru: Файл выглядит подписанным, но подпись не читается.
  uk: Файл має вигляд підписаного, але підпис не читається.
changed_after_signing:
  en: The calculation or the pages changed after {signer} signed.
  ru: Расчёт или страницы изменены после подписи {signer}.
  uk: Розрахунок або сторінки змінено після підпису {signer}.
certificate_trusted:
  en: The certificate of {signer} is trusted. It was issued by {issuer}.
  ru: Сертификат {signer} доверенный. Его выдал {issuer}.
  uk: Сертифікат {signer} довірений. Його видав {issuer}.
certificate_untrusted:
  en: The certificate of {signer}, issued by {issuer}, is NOT trusted. It does not lead to one of --trust, or is not valid for signing.
  ru: Сертификат {signer}, который выдал {issuer}, НЕ доверенный. Он не ведёт ни к одному из --trust или не годится для подписи.
  uk: Сертифікат {signer}, який видав {issuer}, НЕ довірений. Він не веде до жодного з --trust або не придатний для підпису.
no_signature:
  en: --trust asks for a digital signature, but the report has none.
  ru: --trust требует электронной подписи, но в отчёте её нет.
  uk: --trust вимагає електронного підпису, але у звіті його немає.
bad_certificate:
  en: This is not a certificate. Give a PEM or DER file, such as .pem, .crt or .cer.
  ru: Это не сертификат. Укажите файл PEM или DER, например .pem, .crt или .cer.
  uk: Це не сертифікат. Вкажіть файл PEM або DER, наприклад .pem, .crt або .cer.
password_prompt:
  en: "Password of {name}: "
  ru: "Пароль файла {name}: "
  uk: "Пароль файлу {name}: "
key_locked:
  en: The key cannot be opened. The password is wrong, or this is not a PKCS#12 file (.p12, .pfx). Type the password when asked, or give it in --password-file or {variable}.
  ru: Ключ не открывается. Пароль неверен или это не файл PKCS#12 (.p12, .pfx). Введите пароль по запросу либо задайте его в --password-file или {variable}.
  uk: Ключ не відкривається. Пароль хибний або це не файл PKCS#12 (.p12, .pfx). Введіть пароль на запит або задайте його в --password-file чи {variable}.
key_incomplete:
  en: This file lacks the private key or its certificate. Export both into one PKCS#12 file.
  ru: В этом файле нет закрытого ключа или его сертификата. Экспортируйте оба в один файл PKCS#12.
  uk: У цьому файлі немає закритого ключа або його сертифіката. Експортуйте обидва в один файл PKCS#12.
key_expired:
  en: The certificate of “{name}” is valid only from {first} to {last}. Sign with one that is valid today.
  ru: Сертификат «{name}» действителен только с {first} по {last}. Подпишите действующим сертификатом.
  uk: Сертифікат «{name}» чинний лише з {first} до {last}. Підпишіть чинним сертифікатом.
key_usage:
  en: This certificate is not for signing, so verify --trust would reject the signature. Ask for one whose key usage has digitalSignature or nonRepudiation.
  ru: Этот сертификат не предназначен для подписи, и verify --trust отклонил бы её. Запросите сертификат, в назначении ключа которого есть digitalSignature или nonRepudiation.
  uk: Цей сертифікат не призначено для підписування, і verify --trust відхилив би підпис. Попросіть сертифікат, у призначенні ключа якого є digitalSignature або nonRepudiation.
is_signed:
  en: This report is signed, and is never written over. Nothing was written. Move it away, or choose another folder with -o.
  ru: Этот отчёт подписан и не перезаписывается. Ничего не записано. Переместите его или выберите другую папку через -o.
  uk: Цей звіт підписано, він не перезаписується. Нічого не записано. Перемістіть його або виберіть іншу теку через -o.
sign_only_pdf:
  en: Only a PDF report can be signed.
  ru: Подписать можно только отчёт PDF.
  uk: Підписати можна лише звіт PDF.
sign_encrypted:
  en: This PDF is protected against changes. Sign the original report.
  ru: Этот PDF защищён от изменений. Подпишите исходный отчёт.
  uk: Цей PDF захищено від змін. Підпишіть первинний звіт.
already_signed:
  en: The field “{role}” is already taken. Each of prepared, checked and approved signs once; choose with --as.
  ru: Поле «{role}» уже занято. В каждом из полей prepared, checked и approved подписываются один раз; выберите его через --as.
  uk: Поле «{role}» уже зайняте. У кожному з полів prepared, checked і approved підписуються один раз; виберіть його через --as.
output_exists:
  en: Another file is already here, and nothing is written over. Choose a new name.
  ru: Здесь уже есть другой файл, а перезапись не выполняется. Выберите новое имя.
  uk: Тут уже є інший файл, а перезапис не виконується. Виберіть нове ім’я.
not_signed:
  en: Nothing was signed, because the report is not verified.
  ru: Ничего не подписано, так как отчёт не прошёл проверку.
  uk: Нічого не підписано, бо звіт не пройшов перевірку.
signed_invisibly:
  en: This title block has no field for the signature, so only a viewer's list of signatures shows it.
  ru: В этой основной надписи нет поля для подписи, поэтому она видна только в списке подписей программы просмотра.
  uk: У цьому основному написі немає поля для підпису, тому його видно лише у списку підписів програми перегляду.
signed:
  en: "Signed: {path}, by {name} ({role})."
  ru: "Подписано: {path}, {name} ({role})."
  uk: "Підписано: {path}, {name} ({role})."
signed_on:
  en: Signed digitally {date}
  ru: Электронная подпись {date}
  uk: Електронний підпис {date}

# An archive
no_reports:
  en: There is no PDF, HTML or JSON file in this folder.
  ru: В этой папке нет файлов PDF, HTML или JSON.
  uk: У цій теці немає файлів PDF, HTML або JSON.
extract_one:
  en: Files can be extracted from only one report at a time.
  ru: Извлечь файлы можно только из одного отчёта за раз.
  uk: Видобути файли можна лише з одного звіту за раз.
column_file:
  en: File
  ru: Файл
  uk: Файл
column_result:
  en: Result
  ru: Итог
  uk: Підсумок
column_fingerprint:
  en: Fingerprint
  ru: Отпечаток
  uk: Відбиток
column_release:
  en: Release
  ru: Выпуск
  uk: Випуск
column_design:
  en: Design
  ru: Конструкция
  uk: Конструкція
column_remarks:
  en: Remarks
  ru: Примечания
  uk: Примітки
totals:
  en: "Files: {count}. Verified: {verified}; in part: {verified_in_part}; not verified: {not_verified}; not checked: {not_checked}."
  ru: "Файлов: {count}. Прошли проверку: {verified}; частично: {verified_in_part}; не прошли: {not_verified}; не проверены: {not_checked}."
  uk: "Файлів: {count}. Пройшли перевірку: {verified}; частково: {verified_in_part}; не пройшли: {not_verified}; не перевірено: {not_checked}."

# A workbook on disk, and extraction
workbook_same:
  en: This is the very workbook that the report was made from.
  ru: Это та самая книга, по которой создан отчёт.
  uk: Це та сама книга, за якою створено звіт.
workbook_alike:
  en: This is not the same file as the report's workbook, but it gives the same inputs and results.
  ru: Этот файл отличается от книги отчёта, но даёт те же данные и результаты.
  uk: Цей файл відрізняється від книги звіту, але дає ті самі дані й результати.
workbook_differs:
  en: This is not the workbook that the report was made from.
  ru: Это не та книга, по которой создан отчёт.
  uk: Це не та книга, за якою створено звіт.
occupied:
  en: Another file, or a link, is already here, and nothing is written over. Choose an empty folder.
  ru: Здесь уже есть другой файл или ссылка, а перезапись не выполняется. Выберите пустую папку.
  uk: Тут уже є інший файл або посилання, а перезапис не виконується. Виберіть порожню теку.

# explain
unknown_name:
  en: The report has no value or check named “{name}”.{nearest}
  ru: В отчёте нет величины или проверки с именем «{name}».{nearest}
  uk: У звіті немає величини чи перевірки з іменем «{name}».{nearest}
unknown_case:
  en: "The record has no case “{name}”. Its cases: {known}."
  ru: "В протоколе нет варианта «{name}». Его варианты: {known}."
  uk: "У протоколі немає варіанта «{name}». Його варіанти: {known}."
case: {en: "Case “{name}”", ru: "Вариант «{name}»", uk: "Варіант «{name}»"}
lacks: {en: "Not assessed for want of: {names}.", ru: "Не оценивалось, так как не заданы: {names}.", uk: "Не оцінювалося, бо не задано: {names}."}
from_cell: {en: "Cell {cell}", ru: "Ячейка {cell}", uk: "Комірка {cell}"}
typed: {en: "typed as {typed}", ru: "введено {typed}", uk: "введено {typed}"}
from_default: {en: Default of the rules, ru: Значение по умолчанию из правил, uk: Типове значення з правил}
from_constant: {en: Constant of the rules, ru: Постоянная из правил, uk: Стала з правил}
from_set: {en: Set for this run, ru: Задано при запуске, uk: Задано під час запуску}
from_argument: {en: Given by a program, ru: Передано программой, uk: Передано програмою}
from_solved: {en: Found by solving, ru: Найдено подбором, uk: Знайдено добором}
rules_would_give:
  en: The given value is used; the rules would give {amount}.
  ru: Использовано заданное значение; по правилам получилось бы {amount}.
  uk: Використано задане значення; за правилами вийшло б {amount}.
exists_if: {en: "It exists only if {condition}.", ru: "Существует, только если {condition}.", uk: "Існує, лише якщо {condition}."}
all_rows: {en: all rows, ru: все строки, uk: усі рядки}
see_above: {en: see above, ru: см. выше, uk: див. вище}
dialog_title: {en: Where this comes from, ru: Откуда это получено, uk: Звідки це отримано}
dialog_hint:
  en: Click a value or a verdict, or press Enter on it, to see where it comes from.
  ru: Щёлкните значение или заключение либо нажмите на нём Enter, чтобы увидеть, откуда оно получено.
  uk: Клацніть значення чи висновок або натисніть на ньому Enter, щоб побачити, звідки його отримано.
close: {en: Close, ru: Закрыть, uk: Закрити}
see_below:
  en: continued below
  ru: продолжение ниже
  uk: продовження нижче
from_catalogue:
  en: From the catalogue “{label}”, {source}
  ru: Из каталога «{label}», {source}
  uk: З каталогу «{label}», {source}
from_row:
  en: Supplied by the row
  ru: Передано из строки
  uk: Передано з рядка
from_blank:
  en: Empty, or not needed here
  ru: Пусто или здесь не требуется
  uk: Порожньо або тут не потрібно
no_row_applies:
  en: Not assessed, as it applies to no row.
  ru: Не оценивалось, так как не относится ни к одной строке.
  uk: Не оцінювалося, бо не стосується жодного рядка.
branch_taken:
  en: "Here: {formula}"
  ru: "Здесь: {formula}"
  uk: "Тут: {formula}"
governing_row:
  en: "The row “{name}” governs. For another, give --row: {others}."
  ru: "Определяющая строка — «{name}». Для другой укажите --row: {others}."
  uk: "Визначальний рядок — «{name}». Для іншого вкажіть --row: {others}."
unknown_row:
  en: "“{name}” is not in a row “{row}”. Its rows: {known}."
  ru: "«{name}» нет в строке «{row}». Строки, где оно есть: {known}."
  uk: "«{name}» немає в рядку «{row}». Рядки, де воно є: {known}."
has_no_rows:
  en: "“{name}” is the same for all rows. Leave the row out."
  ru: "«{name}» не зависит от строки. Не указывайте строку."
  uk: "«{name}» не залежить від рядка. Не вказуйте рядок."

# diff
no_difference:
  en: No difference in inputs, rules, results or verdicts.
  ru: Различий в данных, правилах, результатах и заключениях нет.
  uk: Відмінностей у даних, правилах, результатах і висновках немає.
flipped: {en: Flipped verdicts, ru: Изменившиеся заключения, uk: Змінені висновки}
cases: {en: Added and removed cases, ru: Добавленные и удалённые варианты, uk: Додані та вилучені варіанти}
inputs: {en: Changed inputs, ru: Изменённые исходные данные, uk: Змінені вхідні дані}
rules: {en: Changed rules, ru: Изменённые правила, uk: Змінені правила}
results: {en: Results that moved, ru: Изменившиеся результаты, uk: Змінені результати}
title: {en: Changed title block, ru: Изменения основной надписи, uk: Зміни основного напису}
change: {en: "{old} → {new}", ru: "{old} → {new}", uk: "{old} → {new}"}
change_by: {en: "{old} → {new} ({percent} %)", ru: "{old} → {new} ({percent} %)", uk: "{old} → {new} ({percent} %)"}
added: {en: added, ru: добавлено, uk: додано}
removed: {en: removed, ru: удалено, uk: вилучено}
edited: {en: changed, ru: изменено, uk: змінено}
absent: {en: not there, ru: нет, uk: немає}
amount: {en: "{number} {unit}", ru: "{number} {unit}", uk: "{number} {unit}"}
with_origin: {en: "{amount} [{origin}]", ru: "{amount} [{origin}]", uk: "{amount} [{origin}]"}
whole_batch:
  en: differs in {count} of {total} cases; first in “{name}”, {change}
  ru: отличается в {count} из {total} вариантов; первый — «{name}», {change}
  uk: відрізняється у {count} з {total} варіантів; перший — «{name}», {change}
whole_column:
  en: differs in {count} of {total} rows; most in row {row}, {change}
  ru: отличается в {count} из {total} строк; сильнее всего в строке {row}, {change}
  uk: відрізняється у {count} з {total} рядків; найбільше в рядку {row}, {change}
row_count:
  en: "rows: {old} → {new}"
  ru: "строк: {old} → {new}"
  uk: "рядків: {old} → {new}"
blank:
  en: empty
  ru: пусто
  uk: порожньо
batch_not_compared:
  en: Of a large batch made from Python only the worst case and the counts can be compared.
  ru: В большой серии, рассчитанной из Python, сравнить можно только худший вариант и итоговые числа.
  uk: У великій серії, розрахованій із Python, порівняти можна лише найгірший варіант і підсумкові числа.
