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
not_assessed:
  en: Not assessed. {text}
  ru: Не оценивалось. {text}
  uk: Не оцінювалося. {text}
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
