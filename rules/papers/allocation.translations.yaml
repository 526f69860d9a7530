# Translations of allocation.yaml, matched by the English text. They are model-written.
- en: Allocation of reliability to elements
  ru: Распределение надёжности между элементами
  uk: Розподіл надійності між елементами
- en: Finds the reliability of a mechanism from its elements, and the safety factors that give a required reliability, either equally shared or at the least mass.
  ru: Определение надёжности механизма по его элементам и коэффициентов запаса, дающих требуемую надёжность при равнонадёжных элементах либо при наименьшей массе.
  uk: Визначення надійності механізму за його елементами та коефіцієнтів запасу, що дають потрібну надійність за рівнонадійних елементів або за найменшої маси.
- en: Use it early, to set a target for each element. It is not for a system with spare elements.
  ru: Метод подходит в начале проектирования, чтобы задать цель каждому элементу. Для системы с резервированием он не предназначен.
  uk: Метод придатний на початку проєктування, щоб задати ціль кожному елементу. Для системи з резервуванням він не призначений.
- en: The elements fail independently, and the failure of any one is the failure of the system.
  ru: Отказы элементов независимы, и отказ любого из них есть отказ системы.
  uk: Відмови елементів незалежні, і відмова будь-якого з них є відмовою системи.
- en: The strength and the stress of each element follow the normal law.
  ru: Прочность и напряжение каждого элемента распределены нормально.
  uk: Міцність і напруження кожного елемента розподілені нормально.
- en: An element’s mass grows as its safety factor to the power 2/3, like that of a shaft of fixed length.
  ru: Масса элемента растёт как коэффициент запаса в степени 2/3, как у вала неизменной длины.
  uk: Маса елемента зростає як коефіцієнт запасу в степені 2/3, як у вала незмінної довжини.
- en: the scatter of each element
  ru: рассеяние у каждого элемента
  uk: розсіювання в кожного елемента
- en: Elements
  ru: Элементы
  uk: Елементи
- en: Mass of the element
  ru: Масса элемента
  uk: Маса елемента
- en: At its present safety factor.
  ru: При фактическом коэффициенте запаса.
  uk: За фактичного коефіцієнта запасу.
- en: Safety factor of the element
  ru: Коэффициент запаса элемента
  uk: Коефіцієнт запасу елемента
- en: Its median strength over its median stress, as designed now.
  ru: Отношение медианной прочности к медианному напряжению в существующей конструкции.
  uk: Відношення медіанної міцності до медіанного напруження в наявній конструкції.
- en: Variation of the element’s strength
  ru: Коэффициент вариации прочности элемента
  uk: Коефіцієнт варіації міцності елемента
- en: Standard deviation over mean, usually 0.10 to 0.15.
  ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,10 до 0,15.
  uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,10 до 0,15.
- en: Variation of the element’s stress
  ru: Коэффициент вариации напряжения элемента
  uk: Коефіцієнт варіації напруження елемента
- en: Standard deviation over mean, usually 0.1 to 0.3.
  ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,1 до 0,3.
  uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,1 до 0,3.
- en: Reliability index of the element
  ru: Индекс надёжности элемента
  uk: Індекс надійності елемента
- en: Each element has the reliability index
  ru: Индекс надёжности каждого элемента
  uk: Індекс надійності кожного елемента
- en: Without scatter, a stress equal to the strength never exceeds it
  ru: При отсутствии рассеяния напряжение, равное пределу прочности, никогда его не превышает
  uk: За відсутності розсіювання напруження, що дорівнює межі міцності, ніколи її не перевищує
- en: With no scatter, the outcome is certain.
  ru: При отсутствии рассеяния исход предопределён.
  uk: За відсутності розсіювання результат визначено наперед.
- en: Reliability of the element
  ru: Вероятность безотказной работы элемента
  uk: Ймовірність безвідмовної роботи елемента
- en: By the normal law, its probability of survival is
  ru: Вероятность его безотказной работы по нормальному закону
  uk: Ймовірність його безвідмовної роботи за нормальним законом
- en: Reliability of the elements in series
  ru: Вероятность безотказной работы системы элементов
  uk: Ймовірність безвідмовної роботи системи елементів
- en: The system survives only if every element does
  ru: Система работает безотказно, только если не отказал ни один элемент
  uk: Система працює безвідмовно, лише якщо не відмовив жоден елемент
- en: Probability that an element fails
  ru: Вероятность отказа хотя бы одного элемента
  uk: Ймовірність відмови хоча б одного елемента
- en: The probability that at least one element fails is
  ru: Вероятность отказа хотя бы одного элемента
  uk: Ймовірність відмови хоча б одного елемента
- en: Failures are so rare that the probabilities of the elements simply add up
  ru: Отказы столь редки, что вероятности отказа элементов просто складываются
  uk: Відмови такі рідкісні, що ймовірності відмови елементів просто додаються
- en: Present total mass
  ru: Исходная общая масса
  uk: Початкова загальна маса
- en: The elements now have the mass
  ru: Масса элементов в существующей конструкции
  uk: Маса елементів у наявній конструкції
- en: Equal reliability of each element
  ru: Равная надёжность каждого элемента
  uk: Однакова надійність кожного елемента
- en: If all elements are to be equally reliable, each needs the reliability
  ru: Надёжность, нужная каждому элементу, если все они равнонадёжны
  uk: Надійність, потрібна кожному елементу, якщо всі вони рівнонадійні
- en: Quantile of the equal reliability
  ru: Квантиль равной надёжности
  uk: Квантиль однакової надійності
- en: This reliability has the normal quantile
  ru: Квантиль нормального распределения для этой надёжности
  uk: Квантиль нормального розподілу для цієї надійності
- en: Safety factor for equal reliability
  ru: Коэффициент запаса при равной надёжности
  uk: Коефіцієнт запасу за однакової надійності
- en: The safety factor that gives an element this reliability is
  ru: Коэффициент запаса, дающий элементу эту надёжность
  uk: Коефіцієнт запасу, що дає елементу цю надійність
- en: So low a reliability is reached with any safety factor
  ru: Столь низкая надёжность достигается при любом коэффициенте запаса
  uk: Така низька надійність досягається за будь-якого коефіцієнта запасу
- en: The safety factor that gives an element this reliability, which is below 0.5, is
  ru: Коэффициент запаса, дающий элементу эту надёжность, меньшую 0,5
  uk: Коефіцієнт запасу, що дає елементу цю надійність, меншу за 0,5
- en: The element’s strength scatters so widely that no safety factor gives it this reliability.
  ru: Рассеяние прочности элемента столь велико, что никакой коэффициент запаса не даёт ему этой надёжности.
  uk: Розсіювання міцності елемента таке велике, що жоден коефіцієнт запасу не дає йому цієї надійності.
- en: Total mass at equal reliability
  ru: Общая масса при равной надёжности
  uk: Загальна маса за однакової надійності
- en: With these factors the total mass is
  ru: Общая масса при этих коэффициентах запаса
  uk: Загальна маса за цих коефіцієнтів запасу
- en: Safety factor for the least mass
  ru: Коэффициент запаса при наименьшей массе
  uk: Коефіцієнт запасу за найменшої маси
- en: A numerical search between 1 and 1000 finds the safety factors of least total mass at the required reliability
  ru: Коэффициенты запаса, дающие наименьшую общую массу при требуемой надёжности, найдены численно в пределах от 1 до 1000
  uk: Коефіцієнти запасу, що дають найменшу загальну масу за потрібної надійності, знайдено чисельно в межах від 1 до 1000
- en: The strengths scatter so widely that no safety factors up to 1000 give the required reliability.
  ru: Рассеяние прочности столь велико, что никакие коэффициенты запаса до 1000 не дают требуемой надёжности.
  uk: Розсіювання міцності таке велике, що жодні коефіцієнти запасу до 1000 не дають потрібної надійності.
- en: Reliability of the element at the least mass
  ru: Надёжность элемента при наименьшей массе
  uk: Надійність елемента за найменшої маси
- en: These factors allot to each element the reliability
  ru: Надёжность каждого элемента при этих коэффициентах запаса
  uk: Надійність кожного елемента за цих коефіцієнтів запасу
- en: Reliability of the system at the least mass
  ru: Надёжность системы при наименьшей массе
  uk: Надійність системи за найменшої маси
- en: The system then has the reliability
  ru: Надёжность системы при этом
  uk: Надійність системи при цьому
- en: Least total mass
  ru: Наименьшая общая масса
  uk: Найменша загальна маса
- en: The least total mass is
  ru: Наименьшая общая масса
  uk: Найменша загальна маса
- en: Reliability of the system
  ru: Надёжность системы
  uk: Надійність системи
- en: the safety factors $s_{o,i}$, at a total mass of {total_mass_least}
  ru: коэффициенты запаса $s_{o,i}$ при общей массе {total_mass_least}
  uk: коефіцієнти запасу $s_{o,i}$ за загальної маси {total_mass_least}
- en: the safety factors $s_{e,i}$, at a total mass of {total_mass_equal}
  ru: коэффициенты запаса $s_{e,i}$ при общей массе {total_mass_equal}
  uk: коефіцієнти запасу $s_{e,i}$ за загальної маси {total_mass_equal}
- en: "Elements in series: the system fails when any one of them does"
  ru: "Последовательное соединение элементов: отказ любого из них есть отказ системы"
  uk: "Послідовне з’єднання елементів: відмова будь-якого з них є відмовою системи"
