# Translations of iso-fits.yaml, matched by the English text. They are model-written.
- en: After ISO 286, on limits and fits, from tables in secondary sources that agree with each other. No conformance is claimed.
  ru: По ISO 286 (допуски и посадки), по согласующимся между собой таблицам вторичных источников. Соответствие стандарту не заявляется.
  uk: За ISO 286 (допуски та посадки), за таблицями вторинних джерел, що узгоджуються між собою. Відповідність стандарту не заявляється.
- en: Fit
  ru: Посадка
  uk: Посадка
- en: 'As H7/s6: H6, H7 or H8, then one of k, m, n, p, r, s, t, u, x, z with a grade from 5 to 8. For any other fit, type the least and the greatest interference.'
  ru: 'Например, H7/s6: H6, H7 или H8, затем k, m, n, p, r, s, t, u, x или z с квалитетом от 5 до 8. Для другой посадки задайте наименьший и наибольший натяги.'
  uk: 'Наприклад, H7/s6: H6, H7 або H8, далі k, m, n, p, r, s, t, u, x або z із квалітетом від 5 до 8. Для іншої посадки задайте найменший і найбільший натяги.'
- en: Tolerance grade of the hub’s bore
  ru: Квалитет отверстия ступицы
  uk: Квалітет отвору маточини
- en: Tolerance grade of the seat
  ru: Квалитет вала
  uk: Квалітет вала
- en: Letter of the seat’s tolerance
  ru: Буква поля допуска вала
  uk: Літера поля допуску вала
- en: Tolerance of the hub’s bore
  ru: Допуск отверстия ступицы
  uk: Допуск отвору маточини
- en: The hub’s bore lies above the nominal diameter by up to its tolerance
  ru: Отверстие ступицы больше номинального диаметра на величину до допуска
  uk: Отвір маточини більший за номінальний діаметр на величину до допуску
- en: Tolerance of the seat
  ru: Допуск вала
  uk: Допуск вала
- en: The seat has the tolerance
  ru: Допуск посадочной поверхности вала
  uk: Допуск посадкової поверхні вала
- en: Lower deviation of the seat
  ru: Нижнее отклонение вала
  uk: Нижній відхил вала
- en: The seat lies above the nominal diameter by at least
  ru: Вал больше номинального диаметра не менее чем на
  uk: Вал більший за номінальний діаметр щонайменше на
- en: The tolerance k8 begins at the nominal diameter
  ru: Поле допуска k8 начинается от номинального диаметра
  uk: Поле допуску k8 починається від номінального діаметра
- en: The tables of fits end at 500 mm, and the shaft has {shaft_diameter}. Type least_interference and greatest_interference in place of the fit.
  ru: Таблицы посадок заканчиваются на 500 мм, а диаметр вала — {shaft_diameter}. Задайте least_interference и greatest_interference вместо посадки.
  uk: Таблиці посадок закінчуються на 500 мм, а діаметр вала — {shaft_diameter}. Задайте least_interference і greatest_interference замість посадки.
- en: There is no fit {fit} up to 24 mm. Choose another, or type least_interference and greatest_interference.
  ru: Посадки {fit} для диаметров до 24 мм нет. Выберите другую или задайте least_interference и greatest_interference.
  uk: Посадки {fit} для діаметрів до 24 мм немає. Виберіть іншу або задайте least_interference і greatest_interference.
- en: Standard tolerance
  ru: Стандартный допуск
  uk: Стандартний допуск
