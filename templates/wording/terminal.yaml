calculating:
  en: Reading and calculating
  ru: Чтение и расчёт
  uk: Читання та розрахунок
writing:
  en: Writing
  ru: Запись
  uk: Запис
written:
  en: "Written: {path}"
  ru: "Записано: {path}"
  uk: "Записано: {path}"
example_kept:
  en: "Kept as it is: {path}. It differs from the example; delete it to get the example again."
  ru: "Оставлен без изменений: {path}. Он отличается от примера; удалите его, чтобы получить пример заново."
  uk: "Залишено без змін: {path}. Він відрізняється від прикладу; вилучіть його, щоб отримати приклад знову."
examples_ready:
  en: "The examples are in {folder}. Try: {command}"
  ru: "Примеры находятся в папке {folder}. Попробуйте: {command}"
  uk: "Приклади містяться в теці {folder}. Спробуйте: {command}"
warning:
  en: "Warning: {text}"
  ru: "Внимание: {text}"
  uk: "Увага: {text}"
watching:
  en: Watching {path}. Save it to make the report again; Ctrl+C stops.
  ru: Слежу за {path}. Сохраните файл, чтобы обновить отчёт; Ctrl+C — выход.
  uk: Стежу за {path}. Збережіть файл, щоб оновити звіт; Ctrl+C — вихід.
bad_setting:
  en: “{text}” is not of the form NAME=VALUE. Write the name, =, and the value with its unit, all within quotes.
  ru: «{text}» не имеет вида ИМЯ=ЗНАЧЕНИЕ. Запишите в кавычках имя, знак = и значение с единицей.
  uk: «{text}» не має вигляду ІМ’Я=ЗНАЧЕННЯ. Запишіть у лапках ім’я, знак = і значення з одиницею.
set_twice:
  en: "{name} is set twice, to different values. Keep one."
  ru: Для {name} заданы два разных значения. Оставьте одно.
  uk: Для {name} задано два різні значення. Залиште одне.
no_memory:
  en: The machine ran out of memory. Close other programs, or split the table of cases.
  ru: Не хватило памяти. Закройте другие программы или разделите таблицу вариантов.
  uk: Забракло пам’яті. Закрийте інші програми або розділіть таблицю варіантів.
output_lost:
  en: "The standard output could not be written: {reason}. Files that were asked for are not affected. Make room there, or send the output elsewhere."
  ru: "Не удалось записать стандартный вывод: {reason}. На запрошенные файлы это не повлияло. Освободите место или направьте вывод в другое место."
  uk: "Не вдалося записати стандартний вивід: {reason}. На замовлені файли це не вплинуло. Звільніть місце або спрямуйте вивід в інше місце."
unexpected:
  en: "triboreport met a fault of its own: {error}. Please report it; with TRIBOREPORT_DEBUG=1 in the environment it prints the details."
  ru: "Внутренняя ошибка triboreport: {error}. Сообщите о ней разработчикам; подробности выводятся при TRIBOREPORT_DEBUG=1 в окружении."
  uk: "Внутрішня помилка triboreport: {error}. Повідомте про неї розробників; подробиці виводяться за TRIBOREPORT_DEBUG=1 в оточенні."
name:
  en: Name
  ru: Имя
  uk: Ім’я
unit:
  en: Unit
  ru: Ед. изм.
  uk: Од. вим.
needed:
  en: Needed inputs
  ru: Обязательные данные
  uk: Обов’язкові дані
optional:
  en: Optional or alternative inputs
  ru: Необязательные или заменяющие данные
  uk: Необов’язкові або замінні дані
results:
  en: Results
  ru: Результаты
  uk: Результати
column_of:
  en: column of “{table}”
  ru: столбец таблицы «{table}»
  uk: стовпець таблиці «{table}»
one_of:
  en: one of {choices}
  ru: одно из {choices}
  uk: одне з {choices}
default:
  en: default {value}
  ru: по умолчанию {value}
  uk: типово {value}
only_where:
  en: only where {condition}
  ru: только если {condition}
  uk: лише якщо {condition}
never_assessed:
  en: "This method does not assess: {modes}."
  ru: "Этот метод не оценивает: {modes}."
  uk: "Цей метод не оцінює: {modes}."
at_each_row:
  en: At each row of
  ru: В каждой строке таблицы
  uk: У кожному рядку таблиці
run_there:
  en: These methods run, if you choose them too
  ru: Выполняются эти методы, если они тоже выбраны
  uk: Виконуються ці методи, якщо їх теж вибрано
catalogue:
  en: "{label} ({name}) can give some of these inputs, as the material: {rows}."
  ru: "Часть этих данных можно взять из каталога «{label}» ({name}), указав материал: {rows}."
  uk: "Частину цих даних можна взяти з каталогу «{label}» ({name}), указавши матеріал: {rows}."
