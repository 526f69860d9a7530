unknown_choice:
  en: "“{value}” is not known. Choose from: {known}."
  ru: "Значение «{value}» неизвестно. Выберите из: {known}."
  uk: "Значення «{value}» невідоме. Виберіть із: {known}."
is_input:
  en: The report would overwrite its own input. Choose another folder with -o.
  ru: Отчёт заменил бы свой исходный файл. Выберите другую папку параметром -o.
  uk: Звіт замінив би свій вихідний файл. Виберіть іншу теку параметром -o.
no_templates:
  en: There is no such folder of templates. Check its name.
  ru: Такой папки шаблонов нет. Проверьте её имя.
  uk: Такої теки шаблонів немає. Перевірте її ім’я.
bad_logo:
  en: The logo is not a PNG or JPEG picture that can be read. Save it as one of those.
  ru: Логотип не читается как рисунок PNG или JPEG. Сохраните его в одном из этих форматов.
  uk: Логотип не читається як рисунок PNG або JPEG. Збережіть його в одному з цих форматів.
bad_template:
  en: The template has a fault ({reason}). Correct it, or remove it to use the shipped one.
  ru: Ошибка в шаблоне ({reason}). Исправьте его или удалите, чтобы использовать поставляемый.
  uk: Помилка в шаблоні ({reason}). Виправте його або вилучіть, щоб використати шаблон із постачання.
no_pango:
  en: The PDF was not made, because the Pango library is missing; other formats do not need it. {remedy} Until then, open the HTML report in a browser and print it.
  ru: "PDF не создан: нет библиотеки Pango; другим форматам она не нужна. {remedy} Пока можно открыть отчёт HTML в браузере и напечатать его."
  uk: "PDF не створено: немає бібліотеки Pango; іншим форматам вона не потрібна. {remedy} Поки можна відкрити звіт HTML у браузері та надрукувати його."
pango_windows:
  en: On Windows, install MSYS2 in its default folder, and run “pacman -S mingw-w64-ucrt-x86_64-pango” in its shell.
  ru: В Windows установите MSYS2 в папку по умолчанию и выполните в его оболочке «pacman -S mingw-w64-ucrt-x86_64-pango».
  uk: У Windows установіть MSYS2 у типову папку й виконайте в його оболонці «pacman -S mingw-w64-ucrt-x86_64-pango».
pango_macos:
  en: On macOS, run “brew install pango”.
  ru: В macOS выполните «brew install pango».
  uk: У macOS виконайте «brew install pango».
pango_linux:
  en: On Debian or Ubuntu, run “sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0”; on other systems install the package pango.
  ru: В Debian или Ubuntu выполните «sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0»; в других системах установите пакет pango.
  uk: У Debian або Ubuntu виконайте «sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0»; в інших системах установіть пакет pango.
unknown_wording_file:
  en: No shipped wording has this file name. The report's own words are in wording/report.yaml.
  ru: Типового файла формулировок с таким именем нет. Слова отчёта находятся в wording/report.yaml.
  uk: Типового файлу формулювань із такою назвою немає. Слова звіту містяться у wording/report.yaml.
bad_wording:
  en: "Write each line as “key: text”, or as “key: {{en: text, ru: text, uk: text}}”."
  ru: "Запишите каждую строку как «ключ: текст» или «ключ: {{en: текст, ru: текст, uk: текст}}»."
  uk: "Запишіть кожен рядок як «ключ: текст» або «ключ: {{en: текст, ru: текст, uk: текст}}»."
unknown_wording_key:
  en: The shipped file of this name has no such key. Copy the key from it.
  ru: В типовом файле с этим именем такого ключа нет. Скопируйте ключ из него.
  uk: У типовому файлі з цією назвою такого ключа немає. Скопіюйте ключ із нього.
bad_placeholder:
  en: "Braces may hold only what they hold in the shipped text: “{shipped}”."
  ru: "В фигурных скобках допустимо лишь то, что стоит в них в типовом тексте: «{shipped}»."
  uk: "У фігурних дужках припустиме лише те, що стоїть у них у типовому тексті: «{shipped}»."
one_of_keys:
  en: "Give exactly one of these keys here: {known}."
  ru: "Укажите здесь ровно один из ключей: {known}."
  uk: "Укажіть тут рівно один із ключів: {known}."
caption_of_item:
  en: Only “columns” and “views” take a caption. Remove it.
  ru: Подпись задаётся только для «columns» и «views». Удалите её.
  uk: Підпис задають лише для «columns» і «views». Вилучіть його.
part_needs_heading:
  en: “show” and “text” belong under a heading. Put them into a part of their own, with “heading”.
  ru: «show» и «text» относятся к заголовку. Вынесите их в отдельную часть с ключом «heading».
  uk: «show» і «text» належать до заголовка. Винесіть їх в окрему частину з ключем «heading».
columns_of_one_table:
  en: “columns” takes columns of one table. Give each table an item of its own.
  ru: В «columns» перечисляются столбцы одной таблицы. Для каждой таблицы нужен свой элемент.
  uk: У «columns» перелічують стовпці однієї таблиці. Для кожної таблиці потрібен свій елемент.
no_such_figure:
  en: "This file has no figure “{name}”. Its figures: {known}."
  ru: "В этом файле нет рисунка «{name}». Его рисунки: {known}."
  uk: "У цьому файлі немає рисунка «{name}». Його рисунки: {known}."
no_such_view:
  en: "The method’s sketch has no view “{name}”. Its views: {known}."
  ru: "В эскизе метода нет вида «{name}». Его виды: {known}."
  uk: "В ескізі методу немає вигляду «{name}». Його вигляди: {known}."
printed_as_form:
  en: "Write it as “a {sign} b”, with two quantities and the sign of “require”."
  ru: "Запишите в виде «a {sign} b»: две величины и тот же знак, что в «require»."
  uk: "Запишіть у вигляді «a {sign} b»: дві величини й той самий знак, що в «require»."
