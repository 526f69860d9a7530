# Translations of machine-reliability.yaml, matched by the English text. They are model-written.
- en: section
  ru: сечения
  uk: перерізу
- en: plain bearing
  ru: подшипника скольжения
  uk: підшипника ковзання
- en: rolling bearing
  ru: подшипника качения
  uk: підшипника кочення
- en: Shares of the probability of failure, in order
  ru: Доли вероятности отказа по порядку
  uk: Частки ймовірності відмови за порядком
- en: Reliability of the section by strength
  ru: Вероятность неразрушения сечения
  uk: Ймовірність неруйнування перерізу
- en: Reliability of the bearing by wear
  ru: Вероятность безотказной работы подшипника по износу
  uk: Ймовірність безвідмовної роботи підшипника за зносом
- en: Number of loaded sections
  ru: Число нагруженных сечений
  uk: Кількість навантажених перерізів
- en: Number of parts in the system’s reliability
  ru: Число элементов в надёжности системы
  uk: Кількість елементів у надійності системи
- en: Reliability of the sections and plain bearings
  ru: Вероятность безотказной работы сечений и подшипников скольжения
  uk: Ймовірність безвідмовної роботи перерізів і підшипників ковзання
- en: Life of the bearing
  ru: Ресурс подшипника
  uk: Ресурс підшипника
- en: Bearing’s life factor for reliability
  ru: Коэффициент надёжности для ресурса подшипника
  uk: Коефіцієнт надійності для ресурсу підшипника
- en: Life of the bearing at a reliability of 90 %
  ru: 90-процентный ресурс подшипника
  uk: 90-відсотковий ресурс підшипника
- en: Nothing loads the bearing, so it does not fatigue.
  ru: Подшипник не нагружен, поэтому усталость не наступает.
  uk: Підшипник не навантажено, тому втома не настає.
- en: Running time of the machine
  ru: Наработка машины
  uk: Напрацювання машини
- en: Probability that the bearing survives
  ru: Вероятность безотказной работы подшипника качения
  uk: Ймовірність безвідмовної роботи підшипника кочення
- en: By the law of the life factor $a_1$, the bearing survives the service time with the probability
  ru: По закону коэффициента $a_1$ вероятность того, что подшипник отработает срок службы
  uk: За законом коефіцієнта $a_1$ ймовірність того, що підшипник відпрацює строк служби
- en: The survival of the bearing “{row}”, {bearing_survival}, is below 0.9, where its law is extrapolated.
  ru: Вероятность безотказной работы подшипника «{row}» ({bearing_survival}) ниже 0,9, где её закон экстраполирован.
  uk: Ймовірність безвідмовної роботи підшипника «{row}» ({bearing_survival}) нижча за 0,9, де її закон екстрапольовано.
- en: Required reliability of the machine
  ru: Требуемая вероятность безотказной работы машины
  uk: Потрібна ймовірність безвідмовної роботи машини
- en: Of its sections and bearings together, over the service time. If empty, it is not checked.
  ru: Для сечений и подшипников вместе, за срок службы. Если не задана, не проверяется.
  uk: Для перерізів і підшипників разом, за строк служби. Якщо не задана, не перевіряється.
- en: Number of parts in the machine’s reliability
  ru: Число элементов в надёжности машины
  uk: Кількість елементів у надійності машини
- en: Reliability of the machine, without teeth and joints
  ru: Надёжность машины без зубьев и соединений
  uk: Надійність машини без зубів і з’єднань
- en: The machine works while each of its sections and bearings does
  ru: Машина работает, пока работают все её сечения и подшипники
  uk: Машина працює, доки працюють усі її перерізи й підшипники
- en: The machine works while each of its rolling bearings does
  ru: Машина работает, пока работают все её подшипники качения
  uk: Машина працює, доки працюють усі її підшипники кочення
- en: No rolling bearing enters, so the reliability of the machine is
  ru: Подшипники качения в расчёт не входят, поэтому вероятность безотказной работы машины
  uk: Підшипники кочення до розрахунку не входять, тому ймовірність безвідмовної роботи машини
- en: Probability that the machine fails
  ru: Вероятность отказа машины
  uk: Ймовірність відмови машини
- en: Risk of the machine
  ru: Риск машины
  uk: Ризик машини
- en: Its risk, the probability of failure over that of survival, is
  ru: Её риск, то есть отношение вероятности отказа к вероятности безотказной работы
  uk: Її ризик, тобто відношення ймовірності відмови до ймовірності безвідмовної роботи
- en: The machine is certain to fail within the service time.
  ru: Отказ машины за срок службы неизбежен.
  uk: Відмова машини за строк служби неминуча.
- en: Share of the <words> in the probability of failure
  ru: Доля <words> в вероятности отказа
  uk: Частка <words> в імовірності відмови
- en: The logarithms of the parts’ reliabilities add up, so the share of a <words> is
  ru: Логарифмы вероятностей безотказной работы складываются, поэтому доля <words>
  uk: Логарифми ймовірностей безвідмовної роботи додаються, тому частка <words>
- en: Share of a part in the probability of failure
  ru: Доля элемента в вероятности отказа
  uk: Частка елемента в імовірності відмови
- en: Rank of the <words> by that share
  ru: Место <words> по этой доле
  uk: Місце <words> за цією часткою
