# Translations of probabilistic.yaml, matched by the English text. They are model-written.
- en: Reliability by the criterion of strength
  ru: Надёжность по критерию прочности
  uk: Надійність за критерієм міцності
- en: Finds the probability that a shaft’s strength exceeds its stress, and the safety factor and diameter that a required reliability needs.
  ru: Определение вероятности того, что прочность вала превышает действующее напряжение, а также коэффициента запаса и диаметра, нужных для заданной надёжности.
  uk: Визначення ймовірності того, що міцність вала перевищує наявне напруження, а також коефіцієнта запасу й діаметра, потрібних для заданої надійності.
- en: Use it where the scatter of strength and load is known. With guessed variations, rely on the safety factor.
  ru: Метод подходит, когда известно рассеяние прочности и нагрузки. Если коэффициенты вариации взяты наугад, полагайтесь на коэффициент запаса.
  uk: Метод придатний, коли відоме розсіювання міцності й навантаження. Якщо коефіцієнти варіації взято навмання, покладайтеся на коефіцієнт запасу.
- en: Strength and stress are independent and follow the normal law. A very small probability of failure rests on the tails of that law, which tests seldom confirm.
  ru: Прочность и напряжение независимы и распределены нормально. Очень малая вероятность отказа определяется «хвостами» этого закона, которые редко подтверждены испытаниями.
  uk: Міцність і напруження незалежні й розподілені нормально. Дуже мала ймовірність відмови визначається «хвостами» цього закону, які рідко підтверджено випробуваннями.
- en: All stresses vary inversely as the cube of the diameter, and the mass as its square.
  ru: Все напряжения обратно пропорциональны кубу диаметра, а масса пропорциональна его квадрату.
  uk: Усі напруження обернено пропорційні кубу діаметра, а маса пропорційна його квадрату.
- en: scatter; notch, size and torsion through $s$
  ru: рассеяние; концентратор, размер и кручение — через $s$
  uk: розсіювання; концентратор, розмір і кручення — через $s$
- en: Step 3 prints the diameter $d_p$ as a square root. It is a cube root, as the paper’s own table needs.
  ru: В пункте 3 диаметр $d_p$ записан через квадратный корень. Корень кубический, чего требует и таблица самой статьи.
  uk: У пункті 3 діаметр $d_p$ записано через квадратний корінь. Корінь кубічний, чого потребує й таблиця самої статті.
- en: The text gives $s_p$ = 1.40…2.98 at a reliability of 0.99. The upper value is 1.98, as the paper’s table has it.
  ru: В тексте для вероятности 0,99 указано $s_p$ = 1,40…2,98. Верхнее значение равно 1,98, как и в таблице статьи.
  uk: У тексті для ймовірності 0,99 зазначено $s_p$ = 1,40…2,98. Верхнє значення дорівнює 1,98, як і в таблиці статті.
- en: The nomogram’s example gives $δ_s$ = 1.114, $δ_d$ = 0.907 and $δ_m$ = 18.6 % for $s_p$ = 1.673, which no one $s$ yields. With $s$ = 1.88 they are 1.124, 0.962 and 7.5 %; with $s$ = 2.25 they are 1.345, 0.906 and 17.9 %.
  ru: В примере к номограмме при $s_p$ = 1,673 приведены $δ_s$ = 1,114, $δ_d$ = 0,907 и $δ_m$ = 18,6 %, что не получается ни при каком одном $s$. При $s$ = 1,88 они равны 1,124; 0,962 и 7,5 %, при $s$ = 2,25 — 1,345; 0,906 и 17,9 %.
  uk: У прикладі до номограми за $s_p$ = 1,673 наведено $δ_s$ = 1,114, $δ_d$ = 0,907 і $δ_m$ = 18,6 %, що не виходить за жодного одного $s$. За $s$ = 1,88 вони дорівнюють 1,124; 0,962 і 7,5 %, за $s$ = 2,25 — 1,345; 0,906 і 17,9 %.
- en: Variation of the endurance limit
  ru: Коэффициент вариации предела выносливости
  uk: Коефіцієнт варіації межі витривалості
- en: Standard deviation over mean, usually 0.10 to 0.15. Or give the three partial variations.
  ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,10 до 0,15. Либо задайте три составляющие.
  uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,10 до 0,15. Або задайте три складові.
- en: The three partial variations add up to the variation of the endurance limit
  ru: Коэффициент вариации предела выносливости по трём его составляющим
  uk: Коефіцієнт варіації межі витривалості за трьома його складовими
- en: Variation within a melt
  ru: Коэффициент вариации в пределах плавки
  uk: Коефіцієнт варіації в межах плавки
- en: Of the endurance limit, usually 0.04 to 0.10.
  ru: Для предела выносливости, обычно от 0,04 до 0,10.
  uk: Для межі витривалості, зазвичай від 0,04 до 0,10.
- en: Variation between melts
  ru: Коэффициент межплавочной вариации
  uk: Коефіцієнт міжплавкової варіації
- en: Of the endurance limit, about 0.08.
  ru: Для предела выносливости, около 0,08.
  uk: Для межі витривалості, близько 0,08.
- en: Variation from the notch
  ru: Коэффициент вариации от концентрации напряжений
  uk: Коефіцієнт варіації від концентрації напружень
- en: The scatter of the endurance limit that comes from the stress concentration.
  ru: Рассеяние предела выносливости, вызванное концентрацией напряжений.
  uk: Розсіювання межі витривалості, спричинене концентрацією напружень.
- en: Variation of the stress
  ru: Коэффициент вариации напряжения
  uk: Коефіцієнт варіації напруження
- en: Standard deviation over mean, usually 0.1 to 0.3.
  ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,1 до 0,3.
  uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,1 до 0,3.
- en: Reliability index
  ru: Индекс надёжности
  uk: Індекс надійності
- en: The margin of strength in its own standard deviations, which the source writes as $-z_p$, is
  ru: Запас прочности в долях его среднего квадратического отклонения (в источнике $-z_p$)
  uk: Запас міцності в частках його середнього квадратичного відхилення (у джерелі $-z_p$)
- en: An unloaded shaft cannot fail, so the index is unbounded like the safety factor
  ru: Ненагруженный вал не может отказать, поэтому индекс не ограничен, как и коэффициент запаса
  uk: Ненавантажений вал не може відмовити, тому індекс не обмежений, як і коефіцієнт запасу
- en: Without scatter, a stress equal to the strength never exceeds it
  ru: При отсутствии рассеяния напряжение, равное пределу прочности, никогда его не превышает
  uk: За відсутності розсіювання напруження, що дорівнює межі міцності, ніколи її не перевищує
- en: With no load or no scatter, the outcome is certain.
  ru: При отсутствии нагрузки или рассеяния исход предопределён.
  uk: За відсутності навантаження або розсіювання результат визначено наперед.
- en: Reliability by strength
  ru: Вероятность безотказной работы по прочности
  uk: Ймовірність безвідмовної роботи за міцністю
- en: By the normal law, the probability of survival is
  ru: Вероятность безотказной работы по нормальному закону
  uk: Ймовірність безвідмовної роботи за нормальним законом
- en: Probability of failure by strength
  ru: Вероятность отказа по прочности
  uk: Ймовірність відмови за міцністю
- en: The probability of failure is
  ru: Вероятность отказа
  uk: Ймовірність відмови
- en: Safety factor for the required reliability
  ru: Коэффициент запаса для требуемой надёжности
  uk: Коефіцієнт запасу для потрібної надійності
- en: The safety factor at which the reliability index equals this quantile is
  ru: Коэффициент запаса, при котором индекс надёжности равен этому квантилю
  uk: Коефіцієнт запасу, за якого індекс надійності дорівнює цьому квантилю
- en: So low a reliability is reached with any safety factor
  ru: Столь низкая надёжность достигается при любом коэффициенте запаса
  uk: Така низька надійність досягається за будь-якого коефіцієнта запасу
- en: For a reliability below 0.5, the safety factor at which the index equals the quantile is
  ru: Коэффициент запаса, при котором индекс равен квантилю, для надёжности ниже 0,5
  uk: Коефіцієнт запасу, за якого індекс дорівнює квантилю, для надійності нижче за 0,5
- en: The strength scatters so widely that no safety factor gives a loaded shaft the required reliability.
  ru: Рассеяние прочности столь велико, что никакой коэффициент запаса не даёт нагруженному валу требуемой надёжности.
  uk: Розсіювання міцності таке велике, що жоден коефіцієнт запасу не дає навантаженому валу потрібної надійності.
- en: Ratio of safety factors
  ru: Отношение коэффициентов запаса
  uk: Відношення коефіцієнтів запасу
- en: The present safety factor over the required one is
  ru: Отношение фактического коэффициента запаса к требуемому
  uk: Відношення фактичного коефіцієнта запасу до потрібного
- en: There is no load, or no safety factor is required.
  ru: Нагрузка отсутствует или запас не требуется.
  uk: Навантаження відсутнє або запас не потрібен.
- en: Relative diameter
  ru: Относительный диаметр
  uk: Відносний діаметр
- en: The required diameter over the present one is
  ru: Отношение требуемого диаметра к принятому
  uk: Відношення потрібного діаметра до прийнятого
- en: Saving of mass
  ru: Снижение массы
  uk: Зниження маси
- en: The share of the shaft’s mass that this saves, negative where mass must be added, is
  ru: Относительное снижение массы вала (отрицательное, если массу нужно увеличить)
  uk: Відносне зниження маси вала (від’ємне, якщо масу треба збільшити)
- en: Required diameter by reliability
  ru: Требуемый диаметр по надёжности
  uk: Потрібний діаметр за надійністю
- en: The least diameter for the required reliability is
  ru: Наименьший диаметр, обеспечивающий требуемую надёжность
  uk: Найменший діаметр, що забезпечує потрібну надійність
- en: the loads, the notch and size factors and the variations; all stresses go as 1/$d^3$, with any bore in proportion
  ru: нагрузки, коэффициенты концентрации, масштабные факторы и коэффициенты вариации; все напряжения меняются как 1/$d^3$, а отверстие меняется пропорционально
  uk: навантаження, коефіцієнти концентрації, масштабні фактори й коефіцієнти варіації; усі напруження змінюються як 1/$d^3$, а отвір змінюється пропорційно
- en: Reliability of the shaft
  ru: Надёжность вала
  uk: Надійність вала
- en: a safety factor of at least {required_safety_factor}
  ru: коэффициент запаса не менее {required_safety_factor}
  uk: коефіцієнт запасу не менше ніж {required_safety_factor}
- en: a shaft diameter of at least {required_diameter_probabilistic}, if every stress falls as the cube of the diameter
  ru: диаметр вала не менее {required_diameter_probabilistic}, если все напряжения убывают как куб диаметра
  uk: діаметр вала не менше ніж {required_diameter_probabilistic}, якщо всі напруження спадають як куб діаметра
- en: The densities of stress and strength. Failure is possible where they overlap; the shaded area is not itself its probability
  ru: Плотности распределения напряжения и прочности. Отказ возможен там, где они перекрываются; закрашенная площадь не равна его вероятности
  uk: Щільності розподілу напруження й міцності. Відмова можлива там, де вони перекриваються; зафарбована площа не дорівнює її ймовірності
- en: Stress or strength over the median stress
  ru: Напряжение или прочность в долях медианного напряжения
  uk: Напруження або міцність у частках медіанного напруження
- en: Probability density
  ru: Плотность вероятности
  uk: Щільність імовірності
- en: Stress
  ru: Напряжение
  uk: Напруження
- en: Strength
  ru: Прочность
  uk: Міцність
- en: Overlap
  ru: Область перекрытия
  uk: Область перекриття
- en: Median stress
  ru: Медианное напряжение
  uk: Медіанне напруження
- en: Safety factor $s$
  ru: Коэффициент запаса $s$
  uk: Коефіцієнт запасу $s$
- en: The nomogram that leads from the required reliability to the safety factor, the diameter and the saving of mass
  ru: Номограмма для перехода от требуемой надёжности к коэффициенту запаса, диаметру и снижению массы
  uk: Номограма для переходу від потрібної надійності до коефіцієнта запасу, діаметра та зниження маси
- en: Quantile $z$ = $-z_p$
  ru: Квантиль $z$ = $-z_p$
  uk: Квантиль $z$ = $-z_p$
- en: Required safety factor $s_p$
  ru: Требуемый коэффициент запаса $s_p$
  uk: Потрібний коефіцієнт запасу $s_p$
- en: Ratio of safety factors $δ_s$
  ru: Отношение коэффициентов запаса $δ_s$
  uk: Відношення коефіцієнтів запасу $δ_s$
- en: $s_p$
  ru: $s_p$
  uk: $s_p$
- en: $δ_s$
  ru: $δ_s$
  uk: $δ_s$
- en: Relative diameter $δ_d$
  ru: Относительный диаметр $δ_d$
  uk: Відносний діаметр $δ_d$
- en: Saving of mass $δ_m$
  ru: Снижение массы $δ_m$
  uk: Зниження маси $δ_m$
- en: $δ_d$
  ru: $δ_d$
  uk: $δ_d$
