not_found:
  en: There is no such file. Check the name and the folder.
  ru: Такого файла нет. Проверьте имя и папку.
  uk: Такого файлу немає. Перевірте ім’я та теку.
too_large:
  en: The file is larger than the limit of {megabytes} MB. Split it, or remove what the calculation does not need.
  ru: Файл больше предела {megabytes} МБ. Разделите его или удалите то, что не нужно для расчёта.
  uk: Файл більший за межу {megabytes} МБ. Розділіть його або вилучіть те, що не потрібне для розрахунку.
unreadable:
  en: The file cannot be read ({reason}). Check that you may open it, and try again.
  ru: Файл не читается ({reason}). Проверьте права доступа и повторите.
  uk: Файл не читається ({reason}). Перевірте права доступу та повторіть.
in_the_way:
  en: A file stands where a folder is needed, or the reverse. Choose another place.
  ru: На месте нужной папки находится файл или наоборот. Выберите другое место.
  uk: На місці потрібної теки є файл або навпаки. Виберіть інше місце.
locked:
  en: The file cannot be written. If another program holds it open, close it there; otherwise choose a folder that you may write to.
  ru: Не удаётся записать файл. Если он открыт в другой программе, закройте его; иначе выберите папку, доступную для записи.
  uk: Не вдається записати файл. Якщо його відкрито в іншій програмі, закрийте його; інакше виберіть теку, доступну для запису.
disk_full:
  en: The disk is full. Earlier files are intact; make room and run again.
  ru: Диск заполнен. Прежние файлы не повреждены; освободите место и повторите.
  uk: Диск заповнений. Попередні файли не пошкоджено; звільніть місце та повторіть.
unwritable:
  en: The file cannot be written ({reason}). Choose another folder.
  ru: Не удаётся записать файл ({reason}). Выберите другую папку.
  uk: Не вдається записати файл ({reason}). Виберіть іншу теку.
earlier_kept:
  en: The earlier file could not be put back. It is kept as {backup}; give it this name again.
  ru: Прежний файл не удалось вернуть на место. Он сохранён как {backup}; верните ему это имя.
  uk: Попередній файл не вдалося повернути на місце. Його збережено як {backup}; поверніть йому це ім’я.
left_behind:
  en: This file is from the run that failed, and could not be removed. Delete it.
  ru: Этот файл остался от неудавшегося запуска, и удалить его не удалось. Удалите его.
  uk: Цей файл залишився від невдалого запуску, і вилучити його не вдалося. Вилучіть його.
pango_not_loaded:
  en: Pango is in {folder}, but could not be loaded. Run “export DYLD_FALLBACK_LIBRARY_PATH={folder}” and try again. If that fails, this Python is built for another processor than Pango; install it with “brew install python”.
  ru: Pango находится в {folder}, но не загружается. Выполните «export DYLD_FALLBACK_LIBRARY_PATH={folder}» и повторите. Если не помогло, этот Python собран для другого процессора, чем Pango; установите его командой «brew install python».
  uk: Pango міститься в {folder}, але не завантажується. Виконайте «export DYLD_FALLBACK_LIBRARY_PATH={folder}» і повторіть. Якщо не допомогло, цей Python зібрано для іншого процесора, ніж Pango; установіть його командою «brew install python».
