# Translations of shaft-factors.yaml, matched by the English text. They are model-written.
- en: Sensitivity to notch and size in bending
  ru: Чувствительность к концентрации и размеру при изгибе
  uk: Чутливість до концентрації та розміру при згині
- en: The steel’s sensitivity to notch and size in bending is
  ru: Чувствительность стали к концентрации напряжений и размеру при изгибе
  uk: Чутливість сталі до концентрації напружень і розміру при згині
- en: For so strong a steel the sensitivity to notch and size in bending is
  ru: Чувствительность высокопрочной стали к концентрации напряжений и размеру при изгибе
  uk: Чутливість високоміцної сталі до концентрації напружень і розміру при згині
- en: The diameter {shaft_diameter} is above 300 mm, the largest that the source of the notch and size factors covers.
  ru: Диаметр {shaft_diameter} больше 300 мм — наибольшего размера, на который распространяются формулы для коэффициентов концентрации и размера.
  uk: Діаметр {shaft_diameter} більший за 300 мм — найбільший розмір, на який поширюються формули для коефіцієнтів концентрації та розміру.
- en: Sensitivity to notch and size in torsion
  ru: Чувствительность к концентрации и размеру при кручении
  uk: Чутливість до концентрації та розміру при крученні
- en: In torsion the sensitivity to notch and size is
  ru: Чувствительность стали к концентрации напряжений и размеру при кручении
  uk: Чутливість сталі до концентрації напружень і розміру при крученні
- en: Similarity criterion in bending
  ru: Относительный критерий подобия при изгибе
  uk: Відносний критерій подібності при згині
- en: Against a smooth specimen of 7.5 mm, the similarity criterion in bending is
  ru: Критерий подобия при изгибе относительно гладкого образца диаметром 7,5 мм
  uk: Критерій подібності при згині відносно гладкого зразка діаметром 7,5 мм
- en: table 1
  ru: табл. 1
  uk: табл. 1
- en: Similarity criterion in torsion
  ru: Относительный критерий подобия при кручении
  uk: Відносний критерій подібності при крученні
- en: Against a smooth specimen of 7.5 mm, the similarity criterion in torsion is
  ru: Критерий подобия при кручении относительно гладкого образца диаметром 7,5 мм
  uk: Критерій подібності при крученні відносно гладкого зразка діаметром 7,5 мм
- en: Size factor of a smooth shaft in bending
  ru: Масштабный фактор гладкого вала при изгибе
  uk: Масштабний фактор гладкого вала при згині
- en: Against a specimen of 7.5 mm, the size factor in bending is
  ru: Масштабный фактор при изгибе относительно образца диаметром 7,5 мм
  uk: Масштабний фактор при згині відносно зразка діаметром 7,5 мм
- en: Size factor of a smooth shaft in torsion
  ru: Масштабный фактор гладкого вала при кручении
  uk: Масштабний фактор гладкого вала при крученні
- en: Against a specimen of 7.5 mm, the size factor in torsion is
  ru: Масштабный фактор при кручении относительно образца диаметром 7,5 мм
  uk: Масштабний фактор при крученні відносно зразка діаметром 7,5 мм
- en: Roughness factor in bending
  ru: Коэффициент влияния шероховатости при изгибе
  uk: Коефіцієнт впливу шорсткості при згині
- en: The roughness lowers the endurance limit in bending by the factor
  ru: Коэффициент влияния шероховатости при изгибе
  uk: Коефіцієнт впливу шорсткості при згині
- en: Roughness factor in torsion
  ru: Коэффициент влияния шероховатости при кручении
  uk: Коефіцієнт впливу шорсткості при крученні
- en: In torsion the roughness factor is
  ru: Коэффициент влияния шероховатости при кручении
  uk: Коефіцієнт впливу шорсткості при крученні
- en: Notch factor of the hub seat in bending
  ru: Коэффициент концентрации под ступицей при изгибе
  uk: Коефіцієнт концентрації під маточиною при згині
- en: For a diameter of 40 mm the notch factor of a keyway in bending is
  ru: Эффективный коэффициент концентрации для шпоночного паза при изгибе и диаметре 40 мм
  uk: Ефективний коефіцієнт концентрації для шпонкового паза при згині й діаметрі 40 мм
- en: For a diameter of 40 mm the notch factor of a press fit in bending is
  ru: Эффективный коэффициент концентрации для посадки с натягом при изгибе и диаметре 40 мм
  uk: Ефективний коефіцієнт концентрації для посадки з натягом при згині й діаметрі 40 мм
- en: Notch factor of the hub seat in torsion
  ru: Коэффициент концентрации под ступицей при кручении
  uk: Коефіцієнт концентрації під маточиною при крученні
- en: In torsion the notch factor of the keyway is
  ru: Эффективный коэффициент концентрации для шпоночного паза при кручении
  uk: Ефективний коефіцієнт концентрації для шпонкового паза при крученні
- en: In torsion the notch factor of the press fit is
  ru: Эффективный коэффициент концентрации для посадки с натягом при кручении
  uk: Ефективний коефіцієнт концентрації для посадки з натягом при крученні
- en: Fatigue reduction factor in bending
  ru: Коэффициент снижения предела выносливости при изгибе
  uk: Коефіцієнт зниження межі витривалості при згині
- en: The notch and the size together divide the endurance limit in bending by
  ru: Коэффициент снижения предела выносливости при изгибе от концентратора и размера
  uk: Коефіцієнт зниження межі витривалості при згині від концентратора й розміру
- en: The notch, the size and the surface, never less than on a smooth shaft, divide the endurance limit in bending by
  ru: Коэффициент снижения предела выносливости при изгибе от концентратора, размера и состояния поверхности, не меньше, чем у гладкого вала
  uk: Коефіцієнт зниження межі витривалості при згині від концентратора, розміру та стану поверхні, не менший, ніж у гладкого вала
- en: With no notch, the size and the surface divide the endurance limit in bending by
  ru: Коэффициент снижения предела выносливости гладкого участка при изгибе от размера и состояния поверхности
  uk: Коефіцієнт зниження межі витривалості гладкої ділянки при згині від розміру та стану поверхні
- en: Under a hub, whose notch factor includes the roughness, the endurance limit in bending is divided by
  ru: Коэффициент снижения предела выносливости под ступицей при изгибе; шероховатость уже учтена в коэффициенте концентрации
  uk: Коефіцієнт зниження межі витривалості під маточиною при згині; шорсткість уже враховано в коефіцієнті концентрації
- en: Fatigue reduction factor in torsion
  ru: Коэффициент снижения предела выносливости при кручении
  uk: Коефіцієнт зниження межі витривалості при крученні
- en: The notch and the size together divide the endurance limit in torsion by
  ru: Коэффициент снижения предела выносливости при кручении от концентратора и размера
  uk: Коефіцієнт зниження межі витривалості при крученні від концентратора й розміру
- en: The notch, the size and the surface, never less than on a smooth shaft, divide the endurance limit in torsion by
  ru: Коэффициент снижения предела выносливости при кручении от концентратора, размера и состояния поверхности, не меньше, чем у гладкого вала
  uk: Коефіцієнт зниження межі витривалості при крученні від концентратора, розміру та стану поверхні, не менший, ніж у гладкого вала
- en: With no notch, the size and the surface divide the endurance limit in torsion by
  ru: Коэффициент снижения предела выносливости гладкого участка при кручении от размера и состояния поверхности
  uk: Коефіцієнт зниження межі витривалості гладкої ділянки при крученні від розміру та стану поверхні
- en: Under a hub, whose notch factor includes the roughness, the endurance limit in torsion is divided by
  ru: Коэффициент снижения предела выносливости под ступицей при кручении; шероховатость уже учтена в коэффициенте концентрации
  uk: Коефіцієнт зниження межі витривалості під маточиною при крученні; шорсткість уже враховано в коефіцієнті концентрації
- en: Blank size factor of the endurance limit
  ru: Коэффициент влияния размера заготовки на предел выносливости
  uk: Коефіцієнт впливу розміру заготовки на межу витривалості
- en: The size of the blank lowers the endurance limit of an alloy steel by the factor
  ru: Коэффициент снижения предела выносливости легированной стали с ростом заготовки
  uk: Коефіцієнт зниження межі витривалості легованої сталі зі зростанням заготовки
- en: The endurance limit of an unalloyed steel is not reduced for the size of its blank
  ru: Для нелегированной стали размер заготовки на предел выносливости не влияет
  uk: Для нелегованої сталі розмір заготовки на межу витривалості не впливає
- en: clause 1.3.1
  ru: п. 1.3.1
  uk: п. 1.3.1
- en: The steel’s sensitivity to a mean normal stress is
  ru: Коэффициент чувствительности стали к асимметрии цикла при изгибе
  uk: Коефіцієнт чутливості сталі до асиметрії циклу при згині
- en: The steel’s sensitivity to a mean torsional stress is
  ru: Коэффициент чувствительности стали к асимметрии цикла при кручении
  uk: Коефіцієнт чутливості сталі до асиметрії циклу при крученні
