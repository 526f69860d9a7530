# Translations of journal.yaml, matched by the English text. They are model-written.
- en: The journal with friction, notch and torsion
  ru: Цапфа с учётом трения, концентратора и кручения
  uk: Цапфа з урахуванням тертя, концентратора та кручення
- en: The fatigue safety factor of a shaft in a sliding bearing, with friction, notch, size and torsion together.
  ru: Коэффициент запаса усталостной прочности вала в подшипнике скольжения при совместном учёте трения, концентратора, размера и кручения.
  uk: Коефіцієнт запасу втомної міцності вала в підшипнику ковзання за спільного врахування тертя, концентратора, розміру та кручення.
- en: Use it for a journal that rubs and also has a notch or carries a torque. It is not for the seat of a rolling bearing.
  ru: Метод подходит для трущейся цапфы с концентратором или крутящим моментом. Для посадочного места подшипника качения он не предназначен.
  uk: Метод придатний для цапфи, що треться і має концентратор або передає крутний момент. Для посадкового місця підшипника кочення він не призначений.
- en: "No source prints this combination: the endurance limit with friction, $σ_{-1τ}$, takes the place of $σ_{-1}$ in the safety factor $s_σ$."
  ru: "В источниках такого сочетания нет: в коэффициенте запаса $s_σ$ вместо $σ_{-1}$ взят предел выносливости с учётом трения $σ_{-1τ}$."
  uk: "У джерелах такого поєднання немає: у коефіцієнті запасу $s_σ$ замість $σ_{-1}$ взято межу витривалості з урахуванням тертя $σ_{-1τ}$."
- en: Friction leaves the safety factor in torsion as it is, since the sources say nothing of torsion. The notch and the friction act at the same section.
  ru: На запас при кручении трение не влияет, так как источники кручения не рассматривают. Концентратор и трение действуют в одном сечении.
  uk: На запас при крученні тертя не впливає, бо джерела кручення не розглядають. Концентратор і тертя діють в одному перерізі.
- en: friction, notch, size and torsion
  ru: трение, концентратор, размер и кручение
  uk: тертя, концентратор, розмір і кручення
- en: Safety factor in bending with friction
  ru: Коэффициент запаса по нормальным напряжениям с учётом трения
  uk: Коефіцієнт запасу за нормальними напруженнями з урахуванням тертя
- en: Friction changes the safety factor in bending as it does the endurance limit
  ru: Трение изменяет запас по нормальным напряжениям в том же отношении, что и предел выносливости
  uk: Тертя змінює запас за нормальними напруженнями в тому самому відношенні, що й межу витривалості
- en: No normal stress fatigues the journal.
  ru: Нормальных напряжений, вызывающих усталость цапфы, нет.
  uk: Нормальних напружень, що спричиняють втому цапфи, немає.
- en: Safety factor with friction
  ru: Коэффициент запаса с учётом трения
  uk: Коефіцієнт запасу з урахуванням тертя
- en: Under bending, friction and torsion together the safety factor is
  ru: Коэффициент запаса при совместном действии изгиба, трения и кручения
  uk: Коефіцієнт запасу за спільної дії згину, тертя та кручення
- en: Torsion sets no bound, so the safety factor is that in bending with friction
  ru: Кручение запас не ограничивает, поэтому он равен запасу по нормальным напряжениям с учётом трения
  uk: Кручення запасу не обмежує, тому він дорівнює запасу за нормальними напруженнями з урахуванням тертя
- en: Bending sets no bound, so the safety factor is that in torsion
  ru: Изгиб запас не ограничивает, поэтому он равен запасу по касательным напряжениям
  uk: Згин запасу не обмежує, тому він дорівнює запасу за дотичними напруженнями
- en: No load fatigues the journal.
  ru: Нагрузок, вызывающих усталость цапфы, нет.
  uk: Навантажень, що спричиняють втому цапфи, немає.
- en: An axle carries no torque, so its safety factor is that in bending with friction
  ru: Ось не передаёт крутящего момента, поэтому её запас равен запасу по нормальным напряжениям с учётом трения
  uk: Вісь не передає крутного моменту, тому її запас дорівнює запасу за нормальними напруженнями з урахуванням тертя
- en: A torque cannot be assessed without the data on torsion.
  ru: Крутящий момент нельзя учесть без данных о кручении.
  uk: Крутний момент не можна врахувати без даних про кручення.
- en: Required diameter of the journal
  ru: Требуемый диаметр цапфы
  uk: Потрібний діаметр цапфи
- en: The least diameter at which the journal keeps the required margin is
  ru: Наименьший диаметр, при котором цапфа сохраняет требуемый запас
  uk: Найменший діаметр, за якого цапфа зберігає потрібний запас
- en: the loads, the frictional stress $τ_w$ and the notch and size factors; all stresses go as 1/$d^3$, with any bore in proportion
  ru: нагрузки, фрикционное напряжение $τ_w$, коэффициенты концентрации и масштабные факторы; все напряжения меняются как 1/$d^3$, а отверстие меняется пропорционально
  uk: навантаження, фрикційне напруження $τ_w$, коефіцієнти концентрації та масштабні фактори; усі напруження змінюються як 1/$d^3$, а отвір змінюється пропорційно
- en: Fatigue strength of the journal
  ru: Усталостная прочность цапфы
  uk: Втомна міцність цапфи
- en: a shaft diameter of at least {required_diameter_journal}, with the same notch and size factors
  ru: диаметр вала не менее {required_diameter_journal} при тех же коэффициентах концентрации и масштабных факторах
  uk: діаметр вала не менше ніж {required_diameter_journal} за тих самих коефіцієнтів концентрації та масштабних факторів
- en: a frictional stress low enough to leave the shaft an endurance limit, by a larger bearing or less friction
  ru: снижение фрикционного напряжения до уровня, не исчерпывающего предел выносливости, за счёт большего подшипника или меньшего трения
  uk: зниження фрикційного напруження до рівня, що не вичерпує межі витривалості, завдяки більшому підшипнику або меншому тертю
- en: "It starts from the same endurance limit with friction, {endurance_limit_with_friction}, and adds the notch, the size and the torque."
  ru: "За основу взят тот же предел выносливости при трении {endurance_limit_with_friction}, к которому добавлены концентратор, размер и крутящий момент."
  uk: "За основу взято ту саму границю витривалості за тертя {endurance_limit_with_friction}, до якої додано концентратор, розмір і крутний момент."
