# Opening a report
not_a_report:
  en: This is not a triboreport report, as it carries no record. Give the PDF, HTML or JSON file that triboreport wrote; a copy printed to PDF loses its attachments.
  ru: Это не отчёт triboreport — в нём нет протокола расчёта. Укажите файл PDF, HTML или JSON, созданный triboreport; при печати в PDF вложения теряются.
  uk: Це не звіт triboreport — у ньому немає протоколу розрахунку. Вкажіть файл PDF, HTML або JSON, створений triboreport; під час друку в PDF вкладення втрачаються.
unreadable_pdf:
  en: This PDF cannot be read. It is damaged, locked by a password or beyond the limits of size. Ask for the original report.
  ru: Этот PDF не читается. Он повреждён, защищён паролем или превышает пределы размера. Запросите исходный отчёт.
  uk: Цей PDF не читається. Він пошкоджений, захищений паролем або перевищує межі розміру. Попросіть первинний звіт.
too_large:
  en: The report unpacks to more than the limit of {megabytes} MB. Ask for the original report.
  ru: В распакованном виде отчёт больше предела {megabytes} МБ. Запросите исходный отчёт.
  uk: У розпакованому вигляді звіт більший за межу {megabytes} МБ. Попросіть первинний звіт.
newer:
  en: The record has format {found}, which is newer than the format {known} that this program knows. Update triboreport to read it.
  ru: Протокол имеет формат {found}, он новее формата {known}, известного этой программе. Обновите triboreport.
  uk: Протокол має формат {found}, він новіший за формат {known}, відомий цій програмі. Оновіть triboreport.
malformed:
  en: The record is damaged; {pointer} is missing or of the wrong kind. Ask for the original report.
  ru: Протокол повреждён; элемент {pointer} отсутствует или имеет неверный тип. Запросите исходный отчёт.
  uk: Протокол пошкоджено; елемент {pointer} відсутній або має хибний тип. Попросіть первинний звіт.
damaged:
  en: The record is damaged and cannot be read through. Ask for the original report.
  ru: Протокол повреждён и не читается до конца. Запросите исходный отчёт.
  uk: Протокол пошкоджено, він не читається до кінця. Попросіть первинний звіт.

# What verify concludes
verified:
  en: Verified. The report with the fingerprint {fingerprint} is consistent with its inputs and rules. That does not show who made it.
  ru: Проверка пройдена. Отчёт с отпечатком {fingerprint} согласуется со своими данными и правилами. Авторство этим не подтверждается.
  uk: Перевірку пройдено. Звіт із відбитком {fingerprint} узгоджується зі своїми даними та правилами. Авторство цим не підтверджується.
not_verified:
  en: "NOT VERIFIED. The report is not consistent with its own inputs and rules, or with the given workbook."
  ru: "ПРОВЕРКА НЕ ПРОЙДЕНА. Отчёт не согласуется со своими данными и правилами или с указанной книгой."
  uk: "ПЕРЕВІРКУ НЕ ПРОЙДЕНО. Звіт не узгоджується зі своїми даними та правилами або з указаною книгою."
fault: {en: "FAULT  {text}", ru: "ОШИБКА  {text}", uk: "ПОМИЛКА  {text}"}
more: {en: "… and {count} more.", ru: "… и ещё {count}.", uk: "… і ще {count}."}
nothing: {en: nothing, ru: ничего, uk: нічого}
quoted: {en: "“{text}”", ru: "«{text}»", uk: "«{text}»"}
its_verdict:
  en: "The record's own verdict: {verdict}"
  ru: "Заключение в протоколе: {verdict}"
  uk: "Висновок у протоколі: {verdict}"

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
recomputed_from_values:
  en: The inputs came from a program, not a workbook. The record's own input values and the embedded rules give its results and verdicts again; its warnings about inputs were not checked.
  ru: Данные переданы программой, а не книгой. Исходные значения из протокола и вложенные правила заново дают его результаты и заключения; предупреждения о данных не проверялись.
  uk: Дані передано програмою, а не книгою. Вхідні значення з протоколу та вкладені правила знову дають його результати й висновки; попередження про дані не перевірялися.
only_worst_recomputed:
  en: Of {count} cases the record holds only the worst. The other cases, the counts of failures and the studies CANNOT be recomputed.
  ru: Из {count} вариантов в протоколе есть только худший. Остальные варианты, число отказов и исследования пересчитать НЕЛЬЗЯ.
  uk: З {count} варіантів у протоколі є лише найгірший. Решту варіантів, кількість відмов і дослідження перерахувати НЕМОЖЛИВО.
cannot_recompute:
  en: "The calculation cannot be made again from the embedded files. {reason}"
  ru: "Повторить расчёт по вложенным файлам не удаётся. {reason}"
  uk: "Повторити розрахунок за вкладеними файлами не вдається. {reason}"
disagrees:
  en: the record has {claimed}, but the embedded inputs and rules give {found}.
  ru: в протоколе — {claimed}, а вложенные данные и правила дают {found}.
  uk: у протоколі — {claimed}, а вкладені дані та правила дають {found}.
line_wrong:
  en: the line {arithmetic} does not give its printed result, {result}.
  ru: строка {arithmetic} не даёт напечатанного результата {result}.
  uk: рядок {arithmetic} не дає надрукованого результату {result}.
other_version:
  en: The report was made by version {made} and is checked by version {now}.
  ru: Отчёт создан версией {made}, а проверяется версией {now}.
  uk: Звіт створено версією {made}, а перевіряє його версія {now}.
not_confirmed:
  en: "This version makes these parts differently, so it cannot confirm them: {places}."
  ru: "Эта версия строит следующие части иначе и не может их подтвердить: {places}."
  uk: "Ця версія будує такі частини інакше й не може їх підтвердити: {places}."

# The rules
rules_shipped:
  en: The embedded rules are the shipped ones, so today's rules give the same results.
  ru: Вложенные правила совпадают с поставляемыми, поэтому нынешние правила дают те же результаты.
  uk: Вкладені правила збігаються з тими, що постачаються, тому нинішні правила дають ті самі результати.
rules_not_shipped:
  en: "These embedded rules are NOT the shipped ones of this version, though the report lists them as shipped: {names}."
  ru: "Эти вложенные правила НЕ совпадают с поставляемыми в этой версии, хотя в отчёте названы поставляемыми: {names}."
  uk: "Ці вкладені правила НЕ збігаються з тими, що постачаються в цій версії, хоча у звіті їх названо такими: {names}."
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

# The pages
pages_agree:
  en: The pages are as they were written, and the numbers and verdicts on them ({count}) are those of the record.
  ru: Страницы не изменены; числа и заключения на них ({count}) совпадают с протоколом.
  uk: Сторінки не змінено; числа й висновки на них ({count}) збігаються з протоколом.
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
misprinted:
  en: "{item} is printed as {printed}, but the record has {recorded}."
  ru: "{item} — напечатано {printed}, а в протоколе {recorded}."
  uk: "{item} — надруковано {printed}, а в протоколі {recorded}."
verdict_misprinted:
  en: the verdict ({item}) is printed as {printed}, but the record has {recorded}.
  ru: заключение ({item}) — напечатано {printed}, а в протоколе {recorded}.
  uk: висновок ({item}) — надруковано {printed}, а в протоколі {recorded}.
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
annotation:
  en: a note, stamp or field was laid over the page.
  ru: поверх страницы наложены заметка, штамп или поле.
  uk: поверх сторінки накладено нотатку, штамп або поле.
signature:
  en: a digital signature is here. Check it in a PDF viewer; triboreport does not.
  ru: здесь стоит электронная подпись. Проверьте её в программе просмотра PDF; triboreport её не проверяет.
  uk: тут є електронний підпис. Перевірте його в програмі перегляду PDF; triboreport його не перевіряє.
line_changed:
  en: altered or added after the report was written; it now reads {printed}.
  ru: изменена или добавлена после создания отчёта; теперь в ней {printed}.
  uk: змінено або додано після створення звіту; тепер у ньому {printed}.
lines_removed:
  en: lines ({count}) were taken out before this one.
  ru: перед ней удалены строки ({count}).
  uk: перед ним вилучено рядки ({count}).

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
batch_not_compared:
  en: Of a large batch made from Python only the worst case and the counts can be compared.
  ru: В большой серии, рассчитанной из Python, сравнить можно только худший вариант и итоговые числа.
  uk: У великій серії, розрахованій із Python, порівняти можна лише найгірший варіант і підсумкові числа.
