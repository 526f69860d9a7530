sheet: {en: Inputs, ru: Данные, uk: Дані}
heading:
  en: Input data for a calculation
  ru: Исходные данные для расчёта
  uk: Вихідні дані для розрахунку
translations: {en: Translations, ru: Переводы, uk: Переклади}
language_name: {en: English, ru: Русский, uk: Українська}
others: {en: Other inputs, ru: Прочие данные, uk: Інші дані}

# The reader must know these keys and headings: see templates/vocabulary.yaml.
organisation: {en: Organisation, ru: Организация, uk: Організація}
project: {en: Project, ru: Проект, uk: Проєкт}
title: {en: Title, ru: Название документа, uk: Назва документа}
document_number: {en: Document number, ru: Номер документа, uk: Номер документа}
revision: {en: Revision, ru: Редакция, uk: Редакція}
date: {en: Date, ru: Дата, uk: Дата}
prepared_by: {en: Prepared by, ru: Разработал, uk: Розробив}
checked_by: {en: Checked by, ru: Проверил, uk: Перевірив}
approved_by: {en: Approved by, ru: Утвердил, uk: Затвердив}
task: {en: Task, ru: Задача, uk: Завдання}
methods: {en: Methods, ru: Методы, uk: Методи}
language: {en: Language, ru: Язык, uk: Мова}
style: {en: Style, ru: Оформление, uk: Оформлення}
label: {en: Description, ru: Описание, uk: Опис}
symbol: {en: Symbol, ru: Символ, uk: Символ}
name: {en: Name, ru: Параметр, uk: Параметр}
value: {en: Value, ru: Значение, uk: Значення}
unit: {en: Unit, ru: Ед. изм., uk: Од. вим.}
source: {en: Source, ru: Источник, uk: Джерело}
note: {en: Note, ru: Примечание, uk: Примітка}
units: {en: Unit system, ru: Система единиц, uk: Система одиниць}
needed: {en: Needed, ru: Нужно ли, uk: Чи потрібно}
range: {en: Usual range, ru: Обычный диапазон, uk: Звичайний діапазон}
help: {en: Help, ru: Пояснение, uk: Пояснення}
law: {en: Law, ru: Закон, uk: Закон}
variation: {en: Variation, ru: Вариация, uk: Варіація}
from: {en: From, ru: От, uk: Від}
to: {en: To, ru: До, uk: До}
points: {en: Points, ru: Точек, uk: Точок}
case: {en: Case, ru: Вариант, uk: Варіант}
material: {en: Material, ru: Материал, uk: Матеріал}
normal: {en: normal, ru: нормальный, uk: нормальний}
lognormal: {en: lognormal, ru: логнормальный, uk: логнормальний}
weibull: {en: Weibull, ru: Вейбулла, uk: Вейбулла}
uniform: {en: uniform, ru: равномерный, uk: рівномірний}

# Guidance
row:
  en: Name of the row (optional)
  ru: Название строки (необязательно)
  uk: Назва рядка (необов’язково)
materials: {en: Materials, ru: Материалы, uk: Матеріали}
cases:
  en: "Cases, one to a row"
  ru: "Варианты, по одному в строке"
  uk: "Варіанти, по одному в рядку"
required: {en: required, ru: обязательно, uk: обов’язково}
optional: {en: optional, ru: необязательно, uk: необов’язково}
by_default:
  en: "optional; {default} if empty"
  ru: "необязательно; если пусто, {default}"
  uk: "необов’язково; якщо порожньо, {default}"
estimated:
  en: if empty, from the material or a rough estimate
  ru: если пусто, по материалу или грубая оценка
  uk: якщо порожньо, за матеріалом або груба оцінка
or_give: {en: "{need}, or give {others}", ru: "{need}, или задайте {others}", uk: "{need}, або задайте {others}"}
or_material: {en: "{need}, or name a material", ru: "{need}, или укажите материал", uk: "{need}, або вкажіть матеріал"}
needed_for: {en: "needed for: {choices}", ru: "нужно для: {choices}", uk: "потрібно для: {choices}"}
where_needed: {en: only where it applies, ru: "только там, где нужно", uk: "лише там, де потрібно"}
with_default:
  en: "{need}; {default} if empty"
  ru: "{need}; если пусто, {default}"
  uk: "{need}; якщо порожньо, {default}"
instead: {en: "or instead of {symbol}", ru: "или вместо {symbol}", uk: "або замість {symbol}"}
instead_with:
  en: "or instead of {symbol}, with {others}"
  ru: "или вместо {symbol}, вместе с {others}"
  uk: "або замість {symbol}, разом із {others}"
table_title:
  en: "{title} ({need}; leave spare rows empty, or insert more)"
  ru: "{title} ({need}; лишние строки оставьте пустыми, недостающие добавьте)"
  uk: "{title} ({need}; зайві рядки залиште порожніми, яких бракує — додайте)"
more_inputs:
  en: "If you need one of these, add a row with its name: {names}."
  ru: "Если нужна одна из этих величин, добавьте строку с её именем: {names}."
  uk: "Якщо потрібна одна з цих величин, додайте рядок з її ім’ям: {names}."
more_columns:
  en: "If you need one of these, add a column headed “name [unit]”: {names}."
  ru: "Если нужна одна из этих величин, добавьте столбец с заголовком «имя [единица]»: {names}."
  uk: "Якщо потрібна одна з цих величин, додайте стовпець із заголовком «ім’я [одиниця]»: {names}."
part_help:
  en: Name a row of the table “{table}” below instead of typing its values here.
  ru: Укажите строку таблицы «{table}» ниже, чтобы не вводить её значения здесь.
  uk: Вкажіть рядок таблиці «{table}» нижче, щоб не вводити його значення тут.
material_help:
  en: A row of the table of materials below.
  ru: Строка таблицы материалов ниже.
  uk: Рядок таблиці матеріалів нижче.
blank_material_help:
  en: Name a row of the table of materials below instead of typing its properties here. If that table is filled in and no row is named, the report compares them all.
  ru: Назовите строку таблицы материалов ниже, чтобы не вводить свойства здесь. Если таблица заполнена, а строка не названа, отчёт сравнит все материалы.
  uk: Назвіть рядок таблиці матеріалів нижче, щоб не вводити властивості тут. Якщо таблицю заповнено, а рядок не названо, звіт порівняє всі матеріали.
catalogue_help:
  en: Choose from the list, or name a row of the table of materials below, instead of typing the properties here.
  ru: Выберите из списка или назовите строку таблицы материалов ниже, чтобы не вводить свойства здесь.
  uk: Виберіть зі списку або назвіть рядок таблиці матеріалів нижче, щоб не вводити властивості тут.
catalogue_only_help:
  en: Choose from the list instead of typing the properties here.
  ru: Выберите из списка, чтобы не вводить свойства здесь.
  uk: Виберіть зі списку, щоб не вводити властивості тут.
any_number: {en: Type a number., ru: Введите число., uk: Уведіть число.}
within_bounds:
  en: "Type a number that is {bounds}."
  ru: "Введите число {bounds}."
  uk: "Уведіть число {bounds}."
how_to_fill:
  en: Fill in the dark yellow cells; the pale ones may stay empty. For several cases, insert more columns beside “Value” and head each, the first too, with the name of its case.
  ru: Заполните тёмно-жёлтые ячейки; светлые можно оставить пустыми. Для нескольких вариантов вставьте столбцы рядом со столбцом «Значение» и назовите каждый, включая первый, по его варианту.
  uk: Заповніть темно-жовті комірки; світлі можна залишити порожніми. Для кількох варіантів вставте стовпці поруч зі стовпцем «Значення» і назвіть кожен, разом із першим, за його варіантом.
how_cases_work:
  en: Each column of values is a case. An empty cell takes the value of the first case.
  ru: Каждый столбец значений — вариант. Пустая ячейка принимает значение первого варианта.
  uk: Кожен стовпець значень — варіант. Порожня комірка набуває значення першого варіанта.

# The command
exists:
  en: This file exists already and is left as it is. Choose another name.
  ru: Такой файл уже есть, и он оставлен без изменений. Выберите другое имя.
  uk: Такий файл уже є, і його залишено без змін. Виберіть інше ім’я.
not_xlsx:
  en: A form is an Excel workbook. Give it a name that ends in .xlsx.
  ru: Бланк — это книга Excel. Дайте ему имя, оканчивающееся на .xlsx.
  uk: Бланк — це книга Excel. Дайте йому ім’я, що закінчується на .xlsx.
written:
  en: "The form {file} is written. Fill it in, save it, and run: triboreport run {argument}"
  ru: "Бланк {file} записан. Заполните его, сохраните и выполните: triboreport run {argument}"
  uk: "Бланк {file} записано. Заповніть його, збережіть і виконайте: triboreport run {argument}"
