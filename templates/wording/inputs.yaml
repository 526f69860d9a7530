no_method:
  en: "No method is chosen. Name one in the workbook or with --method: {known}."
  ru: "Метод не выбран. Укажите его в книге или параметром --method: {known}."
  uk: "Метод не вибрано. Укажіть його в книзі або параметром --method: {known}."
unknown_method:
  en: "There is no method “{name}”. Choose from: {known}."
  ru: "Метода «{name}» нет. Выберите из: {known}."
  uk: "Методу «{name}» немає. Виберіть із: {known}."
empty:
  en: "{label} ({name}) is needed, but its cell is empty. Type its value.{others}"
  ru: "Нужна величина «{label}» ({name}), но её ячейка пуста. Введите значение.{others}"
  uk: "Потрібна величина «{label}» ({name}), але її комірка порожня. Уведіть значення.{others}"
no_row:
  en: "{label} ({name}) is needed, but is not given. Add it with its value and unit.{others}"
  ru: "Нужна величина «{label}» ({name}), но она не задана. Добавьте её со значением и единицей.{others}"
  uk: "Потрібна величина «{label}» ({name}), але її не задано. Додайте її зі значенням та одиницею.{others}"
no_column:
  en: "The table “{table}” needs the column {label} ({name}). Add it, with a value in each row.{others}"
  ru: "В таблице «{table}» нужен столбец «{label}» ({name}). Добавьте его со значением в каждой строке.{others}"
  uk: "У таблиці «{table}» потрібен стовпець «{label}» ({name}). Додайте його зі значенням у кожному рядку.{others}"
others:
  en: " It can also be computed {ways}."
  ru: " Её можно также вычислить, {ways}."
  uk: " Її можна також обчислити, {ways}."
or_give:
  en: if you give {names}
  ru: если задать {names}
  uk: якщо задати {names}
unusual:
  en: "{label}: {value}{unit} is outside the usual range of {low} to {high}{unit}."
  ru: "{label}: {value}{unit} — вне обычного диапазона от {low} до {high}{unit}."
  uk: "{label}: {value}{unit} — поза звичайним діапазоном від {low} до {high}{unit}."
more_unusual:
  en: "{label}: {count} more values are outside the usual range of {low} to {high}{unit}."
  ru: "{label}: ещё значений вне обычного диапазона от {low} до {high}{unit}: {count}."
  uk: "{label}: ще значень поза звичайним діапазоном від {low} до {high}{unit}: {count}."
unused:
  en: "{label} ({name}) is given, but no chosen method uses it."
  ru: "Величина «{label}» ({name}) задана, но выбранные методы её не используют."
  uk: "Величину «{label}» ({name}) задано, але вибрані методи її не використовують."
