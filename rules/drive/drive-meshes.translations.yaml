- en: Centre distance of the mesh
  ru: Межосевое расстояние зацепления
  uk: Міжосьова відстань зачеплення
- en: "<name> of the mesh’s <gear>"
  ru: "<name> <gear> в зацеплении"
  uk: "<name> <gear> в зачепленні"
- en: Working pressure angle of the mesh
  ru: Угол зацепления передачи
  uk: Кут зачеплення передачі
- en: Normal pressure angle of the mesh
  ru: Угол зацепления передачи в нормальном сечении
  uk: Кут зачеплення передачі в нормальному перерізі
- en: Helix angle of the mesh
  ru: Угол наклона зубьев в зацеплении
  uk: Кут нахилу зубців у зачепленні
- en: Torque of the gear
  ru: Момент колеса
  uk: Момент колеса
- en: "<name> of the gear"
  ru: "<name> зубчатого колеса"
  uk: "<name> зубчастого колеса"
- en: Normal pressure angle of the gear
  ru: Угол профиля колеса в нормальном сечении
  uk: Кут профілю колеса в нормальному перерізі
- en: Helix angle of the pinion, right hand positive
  ru: Угол наклона зубьев шестерни, правый положителен
  uk: Кут нахилу зубців шестерні, правий додатний
- en: Helix angle of the gear, right hand positive
  ru: Угол наклона зубьев колеса, правый положителен
  uk: Кут нахилу зубців колеса, правий додатний
- en: Direction in which the gear meshes
  ru: Направление на зацепление
  uk: Напрямок на зачеплення
- en: Slope at the load, plane x<axis>
  ru: Угол поворота под нагрузкой, плоскость x<axis>
  uk: Кут повороту під навантаженням, площина x<axis>
- en: Given diameter of the shaft’s blank
  ru: Заданный диаметр заготовки вала
  uk: Заданий діаметр заготовки вала
- en: Largest diameter of the shaft
  ru: Наибольший диаметр вала
  uk: Найбільший діаметр вала
- en: Diameter of the blank of the gear’s shaft
  ru: Диаметр заготовки вала колеса
  uk: Діаметр заготовки вала колеса
- en: Torque on the mesh’s pinion
  ru: Момент на шестерне зацепления
  uk: Момент на шестерні зачеплення
- en: Speed of the mesh’s pinion
  ru: Частота вращения шестерни зацепления
  uk: Частота обертання шестерні зачеплення
- en: Direction of the tooth force on the pinion
  ru: Направление силы, действующей на зубья шестерни
  uk: Напрямок сили, що діє на зубці шестерні
- en: Across the axes, the tooth force on the pinion acts in the direction
  ru: В плоскости, поперечной осям, сила на зубьях шестерни направлена под углом
  uk: У площині, поперечній до осей, сила на зубцях шестерні напрямлена під кутом
- en: Difference of the shafts’ slopes, plane x<axis>
  ru: Разность углов поворота валов, плоскость x<axis>
  uk: Різниця кутів повороту валів, площина x<axis>
- en: Slope between the shafts in the plane of action
  ru: Взаимный перекос валов в плоскости зацепления
  uk: Взаємний перекіс валів у площині зачеплення
- en: Reversed bending factor of an idler <gear>
  ru: Коэффициент двустороннего изгиба для паразитного звена на месте <gear>
  uk: Коефіцієнт двобічного згину для паразитної ланки на місці <gear>
- en: Meshing gears at this place
  ru: Число колёс в зацеплении на этом месте
  uk: Кількість коліс у зачепленні на цьому місці
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: Pitch diameter
  ru: Начальный диаметр
  uk: Початковий діаметр
- en: Tip diameter
  ru: Диаметр вершин
  uk: Діаметр вершин
- en: Root diameter
  ru: Диаметр впадин
  uk: Діаметр западин
