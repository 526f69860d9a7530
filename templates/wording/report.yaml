kind_full: {en: Calculation report, ru: Расчёт, uk: Розрахунок}
kind_summary:
  en: Calculation summary
  ru: Краткие результаты расчёта
  uk: Стислі результати розрахунку

# The title block and the sheet
organisation: {en: Organisation, ru: Организация, uk: Організація}
project: {en: Project, ru: Проект, uk: Проєкт}
title: {en: Title, ru: Наименование, uk: Найменування}
document_number: {en: Document number, ru: Обозначение документа, uk: Позначення документа}
revision: {en: Revision, ru: Редакция, uk: Редакція}
date: {en: Date, ru: Дата, uk: Дата}
prepared_by: {en: Prepared by, ru: Разработал, uk: Розробив}
checked_by: {en: Checked by, ru: Проверил, uk: Перевірив}
approved_by: {en: Approved by, ru: Утвердил, uk: Затвердив}
signature_and_date: {en: "Signature, date", ru: "Подпись, дата", uk: "Підпис, дата"}
fingerprint: {en: Fingerprint, ru: Отпечаток, uk: Відбиток}
page: {en: Page, ru: Лист, uk: Аркуш}
of: {en: of, ru: из, uk: з}
stamp_change: {en: Rev., ru: Изм., uk: Зм.}
stamp_sheet: {en: Sheet, ru: Лист, uk: Арк.}
stamp_sheets: {en: Sheets, ru: Листов, uk: Аркушів}
stamp_document: {en: Doc. no., ru: № докум., uk: № докум.}
stamp_signature: {en: Signed, ru: Подп., uk: Підпис}
stamp_letter: {en: Stage, ru: Лит., uk: Літ.}
stamp_prepared_by: {en: Prepared, ru: Разраб., uk: Розроб.}
stamp_checked_by: {en: Checked, ru: Пров., uk: Перев.}
stamp_standards: {en: Standards, ru: Н. контр., uk: Н. контр.}
stamp_approved_by: {en: Approved, ru: Утв., uk: Затв.}
logo: {en: Logo, ru: Логотип, uk: Логотип}

# Throughout
contents: {en: Contents, ru: Содержание, uk: Зміст}
table: {en: "Table {number} — ", ru: "Таблица {number} — ", uk: "Таблиця {number} — "}
figure: {en: "Figure {number} — ", ru: "Рисунок {number} — ", uk: "Рисунок {number} — "}
quoted: {en: "“{text}”", ru: "«{text}»", uk: "«{text}»"}
in_case:
  en: "{text} in case “{name}”"
  ru: "{text} в варианте «{name}»"
  uk: "{text} у варіанті «{name}»"
numbered_case: {en: "Case {names}", ru: "Вариант {names}", uk: "Варіант {names}"}
numbered_cases: {en: "Cases {names}", ru: "Варианты {names}", uk: "Варіанти {names}"}
row: {en: "row\u00a0{number}", ru: "строка\u00a0{number}", uk: "рядок\u00a0{number}"}
numbered_level:
  en: "level\u00a0{number}"
  ru: "уровень\u00a0{number}"
  uk: "рівень\u00a0{number}"
with_solution:
  en: "(both sides of the equation at this value)"
  ru: "(обе части уравнения при этом значении)"
  uk: "(обидві частини рівняння за цього значення)"
numbered_point:
  en: "No.\u00a0{number}"
  ru: "№\u00a0{number}"
  uk: "№\u00a0{number}"
at_row: {en: "{text} at “{name}”", ru: "{text} (место «{name}»)", uk: "{text} (місце «{name}»)"}
at_level:
  en: "{text} ({name})"
  ru: "{text} ({name})"
  uk: "{text} ({name})"
name:
  en: "Name"
  ru: "Название"
  uk: "Назва"
continued: {en: "{caption}, continued", ru: "{caption}, продолжение", uk: "{caption}, продовження"}
units_si: {en: "N, mm, s and MPa", ru: "Н, мм, с и МПа", uk: "Н, мм, с і МПа"}
units_us:
  en: "lbf, in, s and psi"
  ru: "фунт-силах, дюймах, секундах и psi"
  uk: "фунт-силах, дюймах, секундах і psi"

# Summary
summary: {en: Summary, ru: Основные результаты, uk: Основні результати}
verdict_pass:
  en: All assessed checks hold.
  ru: Все проверенные условия выполнены.
  uk: Усі перевірені умови виконано.
verdict_fail: {en: At least one check fails., ru: Не все условия выполнены., uk: Не всі умови виконано.}
verdict_unchecked: {en: No check was assessed., ru: Условия не проверялись., uk: Умови не перевірялися.}
case_pass: {en: passes, ru: годен, uk: придатний}
case_fail: {en: fails, ru: не годен, uk: не придатний}
case_unchecked: {en: not assessed, ru: не проверен, uk: не перевірено}
check_pass: {en: holds, ru: выполнено, uk: виконано}
check_fail: {en: fails, ru: не выполнено, uk: не виконано}
check_unchecked: {en: not assessed, ru: не проверено, uk: не перевірено}
governs:
  en: The governing check is {check}.
  ru: Определяющее условие — {check}.
  uk: Визначальна умова — {check}.
governs_with:
  en: The governing check is {check}, with a utilisation of {utilisation}.
  ru: Определяющее условие — {check}; коэффициент использования {utilisation}.
  uk: Визначальна умова — {check}; коефіцієнт використання {utilisation}.
batch:
  en: Of {count} cases, {failed} fail. The worst case, “{name}”, is given in full.
  ru: "Всего вариантов: {count}, из них не годны: {failed}. Полностью приведён наихудший вариант «{name}»."
  uk: "Усього варіантів: {count}, з них не придатні: {failed}. Повністю наведено найгірший варіант «{name}»."
batch_checks: {en: Checks over all cases, ru: Условия по всем вариантам, uk: Умови за всіма варіантами}
cases_assessed: {en: Cases assessed, ru: Проверено вариантов, uk: Перевірено варіантів}
cases_failed: {en: Cases failing, ru: Не выполнено, uk: Не виконано}
highest_utilisation: {en: Highest utilisation, ru: "Наибольшее использо\u00adвание", uk: "Найбільше викорис\u00adтання"}
worst_case: {en: Worst case, ru: Наихудший вариант, uk: Найгірший варіант}
cases: {en: Cases, ru: Варианты, uk: Варіанти}
every_case: {en: "Every case", ru: "Все варианты", uk: "Усі варіанти"}
too_many_cases:
  en: "The batch has more cases than a report lists. The CSV file (--format csv) gives each case with its verdict."
  ru: "Вариантов больше, чем перечисляет отчёт. Каждый вариант и заключение по нему даёт файл CSV (--format csv)."
  uk: "Варіантів більше, ніж перелічує звіт. Кожен варіант і висновок щодо нього подає файл CSV (--format csv)."
worst_row: {en: "Where", ru: "Где", uk: "Де"}
overview:
  en: "Utilisation at each place, by method"
  ru: "Коэффициенты использования по местам и методам"
  uk: "Коефіцієнти використання за місцями й методами"
overview_of_cases:
  en: "Utilisation at each place, by method, in its worst case"
  ru: "Коэффициенты использования по местам и методам в наихудших вариантах"
  uk: "Коефіцієнти використання за місцями й методами в найгірших варіантах"
overview_key:
  en: "A check fails above 1; {mark} marks the one that governs. An empty cell was not assessed by that method."
  ru: "Условие нарушено при значении больше 1; знаком {mark} отмечено определяющее. Пустая ячейка этим методом не оценивалась."
  uk: "Умову порушено за значення понад 1; знаком {mark} позначено визначальну. Порожню комірку цим методом не оцінювали."
headline: {en: "Main results", ru: "Главные результаты", uk: "Головні результати"}
headline_of_cases:
  en: "Main results, from the least to the greatest of the cases"
  ru: "Главные результаты: от наименьшего до наибольшего по вариантам"
  uk: "Головні результати: від найменшого до найбільшого за варіантами"
headline_worst_case:
  en: "Main results of the worst case"
  ru: "Главные результаты наихудшего варианта"
  uk: "Головні результати найгіршого варіанта"
number: {en: No., ru: №, uk: №}
checks: {en: Checks, ru: Проверка условий, uk: Перевірка умов}
checks_of_cases:
  en: Checks, each in its worst case
  ru: Проверка условий, каждого в наихудшем для него варианте
  uk: Перевірка умов, кожної в найгіршому для неї варіанті
checks_worst_case:
  en: Checks of the worst case
  ru: Проверка условий для наихудшего варианта
  uk: Перевірка умов для найгіршого варіанта
check: {en: Check, ru: Проверка, uk: Перевірка}
case: {en: Case, ru: Вариант, uk: Варіант}
condition: {en: Condition, ru: Условие, uk: Умова}
value: {en: Value, ru: Значение, uk: Значення}
limit: {en: Limit, ru: Предел, uk: Межа}
utilisation: {en: Utilisation, ru: Коэф. использ., uk: Коеф. викорис.}
result: {en: Result, ru: Результат, uk: Результат}
verdict: {en: Verdict, ru: Заключение, uk: Висновок}
sizes: {en: Required sizes, ru: Требуемые размеры, uk: Потрібні розміри}
sizes_of_cases:
  en: "Required sizes over all cases"
  ru: "Требуемые размеры по всем вариантам"
  uk: "Потрібні розміри за всіма варіантами"
sizes_worst_case:
  en: Required sizes of the worst case
  ru: Требуемые размеры для наихудшего варианта
  uk: Потрібні розміри для найгіршого варіанта
quantity: {en: Quantity, ru: Величина, uk: Величина}
symbol: {en: Symbol, ru: Обозн., uk: Позн.}
coupled_size:
  en: "{label} with every coupling"
  ru: "{label} с учётом всех связей"
  uk: "{label} з урахуванням усіх зв’язків"
nothing_held:
  en: the other inputs; every stress is recomputed
  ru: прочие исходные данные; все напряжения пересчитаны
  uk: інші вихідні дані; усі напруження перераховано
held_fixed: {en: Held fixed, ru: Принято неизменным, uk: Прийнято незмінним}
warnings: {en: Warnings, ru: Предупреждения, uk: Попередження}
likewise:
  en: "Likewise: {places}."
  ru: "То же: {places}."
  uk: "Те саме: {places}."
differs_by_row:
  en: "differs by row"
  ru: "зависит от строки"
  uk: "залежить від рядка"
material_of_row:
  en: "Material or designation"
  ru: "Материал или обозначение"
  uk: "Матеріал або позначення"
no_limit_set:
  en: "No limit is set for {checks}."
  ru: "Предел не задан для: {checks}."
  uk: "Межу не задано для: {checks}."
all_warnings:
  en: "Every warning"
  ru: "Все предупреждения"
  uk: "Усі попередження"
all_rows:
  en: "{table}: all"
  ru: "{table}: все"
  uk: "{table}: усі"
unused:
  en: "Typed but not used"
  ru: "Введено, но не использовано"
  uk: "Уведено, але не використано"
asked_by:
  en: "Method that asks for it"
  ru: "Какой метод требует"
  uk: "Який метод вимагає"
left_out: {en: Not assessed, ru: Не оценивалось, uk: Не оцінювалося}
inputs_missing:
  en: "Left out for want of inputs"
  ru: "Пропущено из-за отсутствия данных"
  uk: "Пропущено через брак даних"
more_in_full:
  en: The full report lists {count} more.
  ru: "В полном расчёте приведено ещё: {count}."
  uk: "У повному розрахунку наведено ще: {count}."
not_assessed:
  en: "Not given: {inputs}. Hence left out: {what}."
  ru: "Не задано: {inputs}. Поэтому пропущено: {what}."
  uk: "Не задано: {inputs}. Тому пропущено: {what}."
the_check: {en: "the check “{label}”", ru: "условие «{label}»", uk: "умова «{label}»"}
step_replaced:
  en: "{label}: the shipped step is replaced by the one in {file}."
  ru: "{label}: поставляемый шаг заменён шагом из файла {file}."
  uk: "{label}: крок із постачання замінено кроком із файлу {file}."
given_differs:
  en: "{label}: the given value is used, and it differs from the computed one."
  ru: "{label}: использовано заданное значение, оно отличается от расчётного."
  uk: "{label}: використано задане значення, воно відрізняється від розрахункового."
given_unchecked:
  en: "{label}: the given value differs from the computed one, and no check rests on it. The verdict takes no account of it."
  ru: "{label}: заданное значение отличается от расчётного, и ни одно условие от него не зависит. В заключении оно не учтено."
  uk: "{label}: задане значення відрізняється від розрахункового, і жодна умова від нього не залежить. У висновку його не враховано."
absent_none: {en: none, ru: не существует, uk: не існує}
absent_unbounded: {en: unbounded, ru: не ограничено, uk: не обмежено}
absent_unbounded_below: {en: unbounded below, ru: не ограничено снизу, uk: не обмежено знизу}
no_value:
  en: The formula gives {symbol} no admissible value.
  ru: Формула не даёт допустимого значения {symbol}.
  uk: Формула не дає допустимого значення {symbol}.
no_bound:
  en: Nothing bounds {symbol}.
  ru: Значение {symbol} не ограничено.
  uk: Значення {symbol} не обмежене.
reason_no_root:
  en: "No value of {symbol} between the bounds satisfies the equation."
  ru: "Ни одно значение {symbol} в заданных границах не удовлетворяет уравнению."
  uk: "Жодне значення {symbol} у заданих межах не задовольняє рівняння."
reason_several_roots:
  en: "More than one value of {symbol} between the bounds satisfies the equation."
  ru: "Уравнению удовлетворяет более одного значения {symbol} в заданных границах."
  uk: "Рівняння задовольняє більш ніж одне значення {symbol} у заданих межах."
reason_root_outside_table:
  en: "No value of {symbol} satisfies the equation as far as its table reaches. The table ends between the bounds, so the root may lie beyond it."
  ru: "В пределах таблицы ни одно значение {symbol} не удовлетворяет уравнению. Таблица кончается внутри заданных границ, поэтому корень может лежать за ней."
  uk: "У межах таблиці жодне значення {symbol} не задовольняє рівняння. Таблиця закінчується всередині заданих меж, тому корінь може лежати поза нею."
reason_no_solution:
  en: "The equations for {symbol} have no single solution, or are not linear."
  ru: "Система уравнений для {symbol} не имеет единственного решения или нелинейна."
  uk: "Система рівнянь для {symbol} не має єдиного розв’язку або є нелінійною."
reason_overflow:
  en: "A number in the formula for {symbol} is too large to compute. Check the inputs and their units."
  ru: "В формуле для {symbol} возникает число, слишком большое для вычисления. Проверьте исходные данные и их единицы."
  uk: "У формулі для {symbol} виникає число, завелике для обчислення. Перевірте вихідні дані та їхні одиниці."
reason_unsettled:
  en: "{symbol} did not settle within the allowed number of passes."
  ru: "Значение {symbol} не установилось за допустимое число приближений."
  uk: "Значення {symbol} не усталилося за допустиму кількість наближень."
reason_outside_table:
  en: "The argument lies outside the table that gives {symbol}."
  ru: "Аргумент лежит вне таблицы, которая даёт {symbol}."
  uk: "Аргумент лежить поза таблицею, що дає {symbol}."

# Task and input data
task:
  en: Task and methods
  ru: Задача и методы расчёта
  uk: Задача та методи розрахунку
methods_used:
  en: The calculation uses the methods below, each within the assumptions and limits listed under it.
  ru: В расчёте применены следующие методы с указанными для каждого допущениями и ограничениями.
  uk: У розрахунку застосовано такі методи із зазначеними для кожного припущеннями та обмеженнями.
input_data: {en: Input data, ru: Исходные данные, uk: Вихідні дані}
input_lead:
  en: "Each value is shown as it was typed and as it is put into the formulas, in {units}."
  ru: "Каждое значение приведено так, как оно введено, и так, как подставляется в формулы: в {units}."
  uk: "Кожне значення наведено так, як його введено, і так, як воно підставляється у формули: у {units}."
as_typed: {en: As typed, ru: Введено, uk: Уведено}
as_used: {en: As used, ru: В расчёте, uk: У розрахунку}
origin: {en: Cell or origin, ru: Ячейка или происхождение, uk: Комірка або походження}
origin_cell: {en: workbook, ru: книга, uk: книга}
origin_set: {en: set for this run, ru: задано при запуске, uk: задано під час запуску}
origin_argument: {en: given by a program, ru: передано программой, uk: передано програмою}
origin_solved: {en: found by solving, ru: найдено подбором, uk: знайдено добором}
origin_default: {en: default, ru: по умолчанию, uk: типове значення}
origin_computed: {en: computed, ru: вычислено, uk: обчислено}
origin_catalogue: {en: "catalogue", ru: "каталог", uk: "каталог"}
origin_row: {en: "from the row", ru: "из строки", uk: "з рядка"}
from_catalogue:
  en: "Values are taken from the catalogue “{label}” ({source})."
  ru: "Значения взяты из каталога «{label}» ({source})."
  uk: "Значення взято з каталогу «{label}» ({source})."
of_material: {en: "Material: {name}", ru: "Материал: {name}", uk: "Матеріал: {name}"}
hidden_row:
  en: Its row or column is hidden
  ru: Строка или столбец скрыты
  uk: Рядок або стовпець приховано
inherited:
  en: "* The cell of a later case is empty, so that case takes the first case’s value."
  ru: "* Ячейка последующего варианта пуста, поэтому для него принято значение первого варианта."
  uk: "* Комірка наступного варіанта порожня, тому для нього прийнято значення першого варіанта."
all_cases: {en: all, ru: все, uk: усі}
users_source: {en: "Source: {text}", ru: "Источник: {text}", uk: "Джерело: {text}"}

# Calculation
calculation: {en: Calculation, ru: Расчёт, uk: Розрахунок}
calculation_lead:
  en: "Numbers are put in as {units}, and any others with their unit or factor, so every line can be keyed into a calculator as it stands. Required values are rounded up and allowable values down. Unless a check says otherwise, utilisation is demand over capacity."
  ru: "Числа подставлены в {units}, прочие — со своей единицей или множителем, поэтому любую строку можно пересчитать на калькуляторе в том виде, как она записана. Требуемые значения округлены вверх, допускаемые — вниз. Если не сказано иное, коэффициент использования — отношение требуемого к располагаемому."
  uk: "Числа підставлено в {units}, інші — зі своєю одиницею або множником, тому будь-який рядок можна перерахувати на калькуляторі так, як його записано. Потрібні значення округлено вгору, допустимі — вниз. Якщо не сказано інше, коефіцієнт використання — відношення потрібного до наявного."
compact_lead:
  en: "The margin gives each formula’s source and its number here. A symbol is explained where it is computed, or among the input data."
  ru: "На полях указаны источник формулы и её номер в этом расчёте. Обозначение пояснено там, где величина вычисляется, или в исходных данных."
  uk: "На берегах зазначено джерело формули та її номер у цьому розрахунку. Позначення пояснено там, де величину обчислено, або у вихідних даних."
noise_is_zero:
  en: "Where terms cancel, what rounding leaves of them is taken as 0."
  ru: "Где слагаемые взаимно уничтожаются, остаток от округления принят за 0."
  uk: "Де доданки взаємно знищуються, залишок від округлення прийнято за 0."
further_results:
  en: "Further results and notes"
  ru: "Прочие результаты и примечания"
  uk: "Інші результати та примітки"
from_the_rows:
  en: "{title}: combined results"
  ru: "{title}: сводные результаты"
  uk: "{title}: зведені результати"
worked_for_other:
  en: "The same for “{row}”"
  ru: "То же для «{row}»"
  uk: "Те саме для «{row}»"
governed_elsewhere:
  en: "{checks}: “{row}” governs"
  ru: "{checks}: определяющий случай — «{row}»"
  uk: "{checks}: визначальний випадок — «{row}»"
differs_at:
  en: "What differs for “{row}”"
  ru: "Отличия для «{row}»"
  uk: "Відмінності для «{row}»"
utilisation_by:
  en: "Utilisation by {symbol}"
  ru: "Коэф. использ. по {symbol}"
  uk: "Коеф. викорис. за {symbol}"
by_formula:
  en: ", by formula {number}:"
  ru: ", по формуле {number}:"
  uk: ", за формулою {number}:"
as_formula:
  en: "as\u00a0{number}"
  ru: "по\u00a0{number}"
  uk: "за\u00a0{number}"
solved_together:
  en: "One such equation holds for each unknown {symbol}, and they are solved together."
  ru: "Такое уравнение записывается для каждого неизвестного {symbol}; уравнения решаются совместно."
  uk: "Таке рівняння записують для кожного невідомого {symbol}; рівняння розв’язують разом."
annex_letter:
  en: "A"
  ru: "А"
  uk: "А"
annex:
  en: "Annex\u00a0{letter}"
  ru: "Приложение\u00a0{letter}"
  uk: "Додаток\u00a0{letter}"
numerical_work:
  en: "Numerical work"
  ru: "Численные расчёты"
  uk: "Числові розрахунки"
see_annex:
  en: "The numerical work is in annex {number}."
  ru: "Численный расчёт приведён в приложении {number}."
  uk: "Числовий розрахунок наведено в додатку {number}."
annex_here:
  en: "{number} Numerical work: {title}"
  ru: "{number} Численный расчёт: {title}"
  uk: "{number} Числовий розрахунок: {title}"
worked_for_row:
  en: "Worked for {row}, which governs."
  ru: "Расчёт приведён для определяющего случая — {row}."
  uk: "Розрахунок наведено для визначального випадку — {row}."
worked_for_only_row:
  en: "Worked for {row}."
  ru: "Расчёт приведён для: {row}."
  uk: "Розрахунок наведено для: {row}."
row_supplies:
  en: "Here: {values}."
  ru: "Здесь: {values}."
  uk: "Тут: {values}."
values_by_row:
  en: "{title}: all results"
  ru: "{title}: все результаты"
  uk: "{title}: усі результати"
checks_by_row:
  en: "Checks at each place"
  ru: "Проверка условий в каждом месте"
  uk: "Перевірка умов у кожному місці"
taken_over:
  en: "Already computed: {parts}."
  ru: "Вычислено ранее: {parts}."
  uk: "Обчислено раніше: {parts}."
from_section:
  en: "{symbols} in section {number}"
  ru: "{symbols} в разделе {number}"
  uk: "{symbols} у розділі {number}"
where: {en: where, ru: где, uk: де}
when: {en: ",\u00a0\u00a0 when\u00a0", ru: ",\u00a0\u00a0 если\u00a0", uk: ",\u00a0\u00a0 якщо\u00a0"}
otherwise:
  en: ",\u00a0\u00a0 otherwise"
  ru: ",\u00a0\u00a0 в остальных случаях"
  uk: ",\u00a0\u00a0 в інших випадках"
subject_to: {en: subject to, ru: при условии, uk: за умови}
solved_for:
  en: "This is solved for {symbol} between {low} and {high}."
  ru: "Уравнение решено относительно {symbol} в границах от {low} до {high}."
  uk: "Рівняння розв’язано відносно {symbol} у межах від {low} до {high}."
left_side:
  en: "(the left side at this value)"
  ru: "(левая часть при этом значении)"
  uk: "(ліва частина за цього значення)"
right_side: {en: "(the right side)", ru: "(правая часть)", uk: "(права частина)"}
repeated:
  en: "This is repeated, starting from {symbol} = {start}, until the relative change is within {within}."
  ru: "Расчёт повторяется от начального значения {symbol} = {start}, пока относительное изменение не станет меньше {within}."
  uk: "Розрахунок повторюється від початкового значення {symbol} = {start}, доки відносна зміна не стане меншою за {within}."
last_pass:
  en: "(pass {count}, the last)"
  ru: "(приближение {count}, последнее)"
  uk: "(наближення {count}, останнє)"
distinct_values:
  en: "{symbol} takes the distinct values of {sources}, in ascending order."
  ru: "{symbol} принимает по возрастанию все различные значения {sources}."
  uk: "{symbol} набуває за зростанням усіх різних значень {sources}."
distinct_within:
  en: "Values within {limit} of each other are one."
  ru: "Значения, различающиеся не более чем на {limit}, считаются одним."
  uk: "Значення, що різняться не більш ніж на {limit}, вважаються одним."
distinct_gap:
  en: "A gap longer than {limit} is divided evenly."
  ru: "Промежуток длиннее {limit} делится на равные части."
  uk: "Проміжок, довший за {limit}, ділиться на рівні частини."
gathered:
  en: "as the methods find it at each row."
  ru: "по результатам методов для каждой строки."
  uk: "за результатами методів для кожного рядка."
across_sum:
  en: "{label}: the sum of the values of {term}"
  ru: "{label}: сумма значений {term}"
  uk: "{label}: сума значень {term}"
across_product:
  en: "{label}: the product of the values of {term}"
  ru: "{label}: произведение значений {term}"
  uk: "{label}: добуток значень {term}"
across_largest:
  en: "{label}: the greatest of the values of {term}"
  ru: "{label}: наибольшее из значений {term}"
  uk: "{label}: найбільше зі значень {term}"
across_smallest:
  en: "{label}: the least of the values of {term}"
  ru: "{label}: наименьшее из значений {term}"
  uk: "{label}: найменше зі значень {term}"
across_mean:
  en: "{label}: the mean of the values of {term}"
  ru: "{label}: среднее значений {term}"
  uk: "{label}: середнє значень {term}"
looked_up:
  en: "From the table “{table}” ({source}): {points}."
  ru: "По таблице «{table}» ({source}): {points}."
  uk: "За таблицею «{table}» ({source}): {points}."
looked_up_end:
  en: "Beyond the table “{table}” ({source}) its end value is held: {points}."
  ru: "За пределами таблицы «{table}» ({source}) принято её крайнее значение: {points}."
  uk: "За межами таблиці «{table}» ({source}) прийнято її крайнє значення: {points}."
given: {en: "{label} is given:", ru: "{label} — задано:", uk: "{label} — задано:"}
only_compared:
  en: (for comparison only; the given value is used)
  ru: (только для сравнения; в расчёте принято заданное значение)
  uk: (лише для порівняння; у розрахунку прийнято задане значення)
has_no_value:
  en: — no admissible value exists.
  ru: — допустимого значения не существует.
  uk: — допустимого значення не існує.
has_no_bound: {en: — the value has no bound., ru: — значение не ограничено., uk: — значення не обмежене.}
rests_on:
  en: This follows from {symbol}.
  ru: Это следует из {symbol}.
  uk: Це випливає з {symbol}.
in_the_limit:
  en: (in the limit, as {symbol} has no bound)
  ru: (в пределе, так как значение {symbol} не ограничено)
  uk: (у границі, оскільки значення {symbol} не обмежене)
source: {en: "Source: {source}.", ru: "Источник: {source}.", uk: "Джерело: {source}."}
formula_number: {en: "formula ({number})", ru: "формула ({number})", uk: "формула ({number})"}
formula_short: {en: "eq.\u00a0{number}", ru: "ф.\u00a0{number}", uk: "ф.\u00a0{number}"}
derived: {en: derived, ru: выведено, uk: виведено}
derived_from: {en: "derived from {source}", ru: "выведено из {source}", uk: "виведено з {source}"}
derived_from_short:
  en: "from {source}"
  ru: "из {source}"
  uk: "з {source}"
zero_by_default:
  en: "Not given, and so 0: {names}."
  ru: "Не заданы и приняты равными 0: {names}."
  uk: "Не задано і прийнято рівними 0: {names}."
see_erratum: {en: "see correction {number}", ru: "см. исправление {number}", uk: "див. виправлення {number}"}
erratum_short: {en: "corr.\u00a0{number}", ru: "испр.\u00a0{number}", uk: "випр.\u00a0{number}"}
holding:
  en: "Held fixed: {text}."
  ru: "Принято неизменным: {text}."
  uk: "Прийнято незмінним: {text}."
replaced_here:
  en: This step, from {file}, replaces the shipped one.
  ru: Этот шаг из файла {file} заменяет поставляемый.
  uk: Цей крок із файлу {file} замінює крок із постачання.
check_lead: {en: "Check: {label}", ru: "Проверка: {label}", uk: "Перевірка: {label}"}
outcome:
  en: the check {outcome}; utilisation {utilisation}.
  ru: условие {outcome}; коэффициент использования {utilisation}.
  uk: умову {outcome}; коефіцієнт використання {utilisation}.
outcome_bare: {en: "Result: {outcome}.", ru: "Результат: {outcome}.", uk: "Результат: {outcome}."}
utilisation_is:
  en: Utilisation is {ratio}.
  ru: Коэффициент использования равен {ratio}.
  uk: Коефіцієнт використання дорівнює {ratio}.
utilisation_is_either:
  en: Utilisation is {formula}, or {ratio} in a case that gives a result instead of computing it.
  ru: Коэффициент использования равен {formula}, а в варианте, где результат задан, а не вычислен, — {ratio}.
  uk: Коефіцієнт використання дорівнює {formula}, а у варіанті, де результат задано, а не обчислено, — {ratio}.
note: {en: Note., ru: Примечание., uk: Примітка.}
warning: {en: Warning., ru: Внимание., uk: Увага.}
drawn_in_case: {en: " (case “{name}”)", ru: " (вариант «{name}»)", uk: " (варіант «{name}»)"}
drawn_for: {en: " (curves for “{name}”)", ru: " (кривые для «{name}»)", uk: " (криві для «{name}»)"}

# Comparison
comparison: {en: Comparison, ru: Сравнение результатов, uk: Порівняння результатів}
compared_for:
  en: The methods are compared for the governing case, “{name}”.
  ru: Методы сопоставлены для определяющего варианта «{name}».
  uk: Методи зіставлено для визначального варіанта «{name}».
verdicts:
  en: Utilisation and verdict by method
  ru: Коэффициенты использования и заключения по методам
  uk: Коефіцієнти використання та висновки за методами
verdicts_at:
  en: "What each method finds at “{name}”"
  ru: "Что даёт каждый метод для «{name}»"
  uk: "Що дає кожен метод для «{name}»"
answers_at:
  en: "What each method requires or allows at “{name}”; the hardest is bold"
  ru: "Что требует или допускает каждый метод для «{name}»; самое жёсткое выделено"
  uk: "Що вимагає або допускає кожен метод для «{name}»; найжорсткіше виділено"
why_they_differ:
  en: "The methods differ for these reasons:"
  ru: "Методы расходятся по следующим причинам:"
  uk: "Методи розходяться з таких причин:"
method: {en: Method, ru: Метод, uk: Метод}
allows_for: {en: "Allows for", ru: "Учитывает", uk: "Ураховує"}
governing_check: {en: Its governing check, ru: Определяющее условие, uk: Визначальна умова}
method_governs:
  en: The governing method is “{title}”.
  ru: Определяющий метод — «{title}».
  uk: Визначальний метод — «{title}».
against_traditional: {en: Ratio to traditional, ru: "К традици\u00adонному", uk: "До тради\u00adційного"}
coupled: {en: Coupled limit, ru: С учётом связей, uk: "З ураху\u00adванням зв’язків"}
remark: {en: Remark, ru: Примечание, uk: Примітка}
governs_mark: {en: governs, ru: определяет, uk: визначає}
coupled_note:
  en: Each value holds the other stresses at their present level. The coupled limit is the value of {symbol} at which all checks of that method just hold, with everything that depends on it recomputed.
  ru: Каждое значение получено при неизменных прочих напряжениях. Значение с учётом связей — предельное значение {symbol}, при котором выполнены все условия метода, если пересчитать всё, что от него зависит.
  uk: Кожне значення отримано за незмінних інших напружень. Значення з урахуванням зв’язків — граничне значення {symbol}, за якого виконано всі умови методу, якщо перерахувати все, що від нього залежить.
coupled_governs:
  en: With every coupling included, “{title}” sets the hardest limit.
  ru: С учётом всех связей самый жёсткий предел задаёт метод «{title}».
  uk: З урахуванням усіх зв’язків найжорсткішу межу задає метод «{title}».
cases_side_by_side: {en: The cases side by side, ru: Сопоставление вариантов, uk: Зіставлення варіантів}
cases_continued:
  en: The cases side by side, continued
  ru: Сопоставление вариантов, продолжение
  uk: Зіставлення варіантів, продовження
inputs_that_differ:
  en: Inputs that differ
  ru: Различающиеся исходные данные
  uk: Вихідні дані, що різняться
results_that_differ: {en: Results that differ, ru: Различающиеся результаты, uk: "Результати, що різняться"}
case_governs:
  en: The governing case is “{name}”.
  ru: Определяющий вариант — «{name}».
  uk: Визначальний варіант — «{name}».

# Conclusion, references and traceability
conclusion: {en: Conclusion, ru: Заключение, uk: Висновок}
conclusion_pass:
  en: "The design meets every assessed check of the methods used: {methods}."
  ru: "Конструкция удовлетворяет всем проверенным условиям применённых методов: {methods}."
  uk: "Конструкція задовольняє всі перевірені умови застосованих методів: {methods}."
conclusion_fail:
  en: "The design does not meet every check of the methods used: {methods}."
  ru: "Конструкция удовлетворяет не всем условиям применённых методов: {methods}."
  uk: "Конструкція задовольняє не всі умови застосованих методів: {methods}."
conclusion_unchecked:
  en: No check was assessed, so the results of the methods used ({methods}) are no verdict on a design.
  ru: Условия не проверялись, поэтому результаты применённых методов ({methods}) не являются заключением о конструкции.
  uk: Умови не перевірялися, тому результати застосованих методів ({methods}) не є висновком щодо конструкції.
closest:
  en: "The check closest to its limit is {check}, with a utilisation of {utilisation}."
  ru: "Ближе всего к пределу условие {check}; коэффициент использования {utilisation}."
  uk: "Найближча до межі умова {check}; коефіцієнт використання {utilisation}."
what_governs:
  en: "What governs each part"
  ru: "Что определяет каждую часть"
  uk: "Що визначає кожну частину"
margin_at_most:
  en: "{label}: {value} against at most {limit}; the check {outcome}, with a utilisation of {utilisation}."
  ru: "{label}: {value} при допускаемом {limit}; условие {outcome}, коэффициент использования {utilisation}."
  uk: "{label}: {value} за допустимого {limit}; умову {outcome}, коефіцієнт використання {utilisation}."
margin_at_least:
  en: "{label}: {value} against at least {limit}; the check {outcome}, with a utilisation of {utilisation}."
  ru: "{label}: {value} при требуемом {limit}; условие {outcome}, коэффициент использования {utilisation}."
  uk: "{label}: {value} за потрібного {limit}; умову {outcome}, коефіцієнт використання {utilisation}."
what_to_change:
  en: "What to change"
  ru: "Что изменить"
  uk: "Що змінити"
what_remains:
  en: "Still to be checked by other means"
  ru: "Остаётся проверить другими способами"
  uk: "Залишається перевірити іншими способами"
mind_the_warnings:
  en: This is subject to the reservations listed in section 1.
  ru: Заключение дано с оговорками, перечисленными в разделе 1.
  uk: Висновок надано із застереженнями, переліченими в розділі 1.
failed:
  en: “{label}” fails.
  ru: Условие «{label}» не выполнено.
  uk: Умову «{label}» не виконано.
failed_by:
  en: “{label}” fails, with a utilisation of {utilisation}.
  ru: "Условие «{label}» не выполнено: коэффициент использования {utilisation}."
  uk: "Умову «{label}» не виконано: коефіцієнт використання {utilisation}."
remedies:
  en: "It would hold with: {remedies}."
  ru: "Для его выполнения нужно: {remedies}."
  uk: "Для її виконання потрібно: {remedies}."
or: {en: "; or ", ru: "; либо ", uk: "; або "}
references: {en: References, ru: Список источников, uk: Список джерел}
errata:
  en: Corrections to the sources
  ru: Исправления к источникам
  uk: Виправлення до джерел
traceability: {en: Traceability, ru: Прослеживаемость, uk: Простежуваність}
made_by:
  en: Calculated by {program}; the fingerprint of the calculation is {code}.
  ru: Расчёт выполнен программой {program}; отпечаток расчёта — {code}.
  uk: Розрахунок виконано програмою {program}; відбиток розрахунку — {code}.
how_to_verify:
  en: "The PDF and HTML forms of this report carry its inputs and every rule file, from which “triboreport verify” recomputes it. The record lists the hashes of the shipped rules."
  ru: "Отчёт в форматах PDF и HTML содержит исходные данные и все файлы правил; по ним его пересчитывает команда «triboreport verify». Хеши поставляемых правил приведены в записи расчёта."
  uk: "Звіт у форматах PDF і HTML містить вихідні дані та всі файли правил; за ними його перераховує команда «triboreport verify». Хеші постачених правил наведено в записі розрахунку."
summary_only:
  en: This is a summary; the full report with the same fingerprint gives the inputs, formulas and sources.
  ru: Это краткая форма; исходные данные, формулы и источники приведены в полном расчёте с тем же отпечатком.
  uk: Це стисла форма; вихідні дані, формули та джерела наведено в повному розрахунку з тим самим відбитком.
files: {en: Files of the calculation, ru: Файлы расчёта, uk: Файли розрахунку}
file: {en: File, ru: Файл, uk: Файл}
file_kind: {en: Kind, ru: Вид, uk: Вид}
hash: {en: SHA-256, ru: SHA-256, uk: SHA-256}
workbook: {en: workbook, ru: книга, uk: книга}
own_rules: {en: own rules, ru: свои правила, uk: власні правила}
