# Translations of interaction-test.yaml, matched by the English text. They are model-written.
- en: Damage interaction from a test
  ru: Параметр взаимодействия по результатам испытаний
  uk: Параметр взаємодії за результатами випробувань
- en: The damage interaction parameter, from an endurance limit measured under friction. The other methods use it where it is not typed.
  ru: Определение параметра взаимодействия повреждений по пределу выносливости, измеренному при трении. Остальные методы используют его, если он не задан.
  uk: Визначення параметра взаємодії ушкоджень за межею витривалості, виміряною за тертя. Решта методів використовує його, якщо його не задано.
- en: Use it where the test was made near the frictional stress of the design, and not far from it.
  ru: Метод подходит, только если испытание проведено вблизи расчётного фрикционного напряжения.
  uk: Метод придатний, лише якщо випробування проведено поблизу розрахункового фрикційного напруження.
- en: The tested limit and the limits $σ_{-1}$ and $τ_f$ belong to the same materials, lubricant and number of cycles.
  ru: Измеренный предел и пределы $σ_{-1}$ и $τ_f$ относятся к одним и тем же материалам, смазке и базе испытаний.
  uk: Виміряна межа та межі $σ_{-1}$ і $τ_f$ стосуються тих самих матеріалів, мастила й бази випробувань.
- en: One test fixes the limit curve at one point. That the parameter is the same at other stresses is assumed.
  ru: Одно испытание задаёт одну точку предельной кривой. Постоянство параметра при других напряжениях — допущение.
  uk: Одне випробування задає одну точку граничної кривої. Сталість параметра за інших напружень — припущення.
- en: Endurance limit tested under friction
  ru: Предел выносливости в испытании с трением
  uk: Межа витривалості у випробуванні з тертям
- en: From a wear-fatigue test. With its frictional stress it gives the damage interaction parameter.
  ru: По износоусталостным испытаниям. Вместе с фрикционным напряжением даёт параметр взаимодействия повреждений.
  uk: Зі зносовтомних випробувань. Разом із фрикційним напруженням дає параметр взаємодії ушкоджень.
- en: Frictional stress of the test
  ru: Фрикционное напряжение в испытании
  uk: Фрикційне напруження у випробуванні
- en: Under which that endurance limit was measured.
  ru: При котором измерен этот предел выносливости.
  uk: За якого виміряно цю межу витривалості.
- en: Tested limit over that without friction
  ru: Отношение опытного предела к пределу без трения
  uk: Відношення дослідної межі до межі без тертя
- en: Tested frictional stress over its limit
  ru: Отношение опытного фрикционного напряжения к его пределу
  uk: Відношення дослідного фрикційного напруження до його межі
- en: The limit curve passes through the tested point where the interaction parameter is
  ru: Параметр взаимодействия, при котором предельная кривая проходит через опытную точку
  uk: Параметр взаємодії, за якого гранична крива проходить через дослідну точку
- en: The frictional stress, {frictional_stress}, lies outside the range tested, which ends at {tested_frictional_stress}. The interaction parameter is extrapolated.
  ru: Фрикционное напряжение ({frictional_stress}) лежит вне испытанного диапазона, который кончается на {tested_frictional_stress}. Параметр взаимодействия экстраполируется.
  uk: Фрикційне напруження ({frictional_stress}) лежить поза випробуваним діапазоном, що закінчується на {tested_frictional_stress}. Параметр взаємодії екстраполюється.
- en: The test showed hardening under {tested_frictional_stress}. The frictional stress of the design, {frictional_stress}, lies outside the range tested, and may harden the shaft less.
  ru: Испытание показало упрочнение при {tested_frictional_stress}. Расчётное фрикционное напряжение ({frictional_stress}) лежит вне испытанного диапазона и может упрочнять вал слабее.
  uk: Випробування показало зміцнення за {tested_frictional_stress}. Розрахункове фрикційне напруження ({frictional_stress}) лежить поза випробуваним діапазоном і може зміцнювати вал слабше.
- en: The tested point and the limit curve through it
  ru: Опытная точка и проходящая через неё предельная кривая
  uk: Дослідна точка та гранична крива, що проходить через неї
- en: Frictional stress $τ_w$
  ru: Фрикционное напряжение $τ_w$
  uk: Фрикційне напруження $τ_w$
- en: Endurance limit
  ru: Предел выносливости
  uk: Межа витривалості
- en: With the parameter $Λ_{σ/τ}$
  ru: При параметре $Λ_{σ/τ}$
  uk: За параметра $Λ_{σ/τ}$
- en: Without interaction
  ru: Без взаимодействия
  uk: Без взаємодії
- en: The test
  ru: Испытание
  uk: Випробування
- en: Frictional stress of the design
  ru: Расчётное фрикционное напряжение
  uk: Розрахункове фрикційне напруження
