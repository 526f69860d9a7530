# Translations of gear-steels.yaml, matched by the English text. They are model-written.
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: Steel of the <gear>
  ru: Сталь <gear>
  uk: Сталь <gear>
- en: By its heat treatment, of quality MQ. Induction hardening must include the root. A case-hardened steel has a core of at least 25 HRC, or 30 HRC.
  ru: По термообработке, качество MQ. Закалка ТВЧ должна охватывать впадину. Твёрдость сердцевины цементованной стали — от 25 HRC или от 30 HRC.
  uk: За термообробкою, якість MQ. Гартування СВЧ має охоплювати западину. Твердість серцевини цементованої сталі — від 25 HRC або від 30 HRC.
- en: carbon, through-hardened
  ru: углеродистая улучшенная
  uk: вуглецева поліпшена
- en: alloy, through-hardened
  ru: легированная улучшенная
  uk: легована поліпшена
- en: induction-hardened
  ru: закалённая ТВЧ
  uk: загартована СВЧ
- en: case-hardened
  ru: цементованная
  uk: цементована
- en: case-hardened, core from 30 HRC
  ru: цементованная, сердцевина от 30 HRC
  uk: цементована, серцевина від 30 HRC
- en: Hardness of the <gear>
  ru: Твёрдость <gear>
  uk: Твердість <gear>
- en: 'Vickers, at the flank: 135 to 210 for carbon steel, 200 to 360 for alloy steel, 500 to 615 if induction-hardened.'
  ru: 'По Виккерсу, на боковой поверхности: 135–210 для углеродистой стали, 200–360 для легированной, 500–615 после закалки ТВЧ.'
  uk: 'За Віккерсом, на бічній поверхні: 135–210 для вуглецевої сталі, 200–360 для легованої, 500–615 після гартування СВЧ.'
- en: Yield strength of the <gear>
  ru: Предел текучести <gear>
  uk: Межа текучості <gear>
- en: Of a through-hardened steel, in the teeth.
  ru: Для улучшенной стали, в зубьях.
  uk: Для поліпшеної сталі, у зубцях.
- en: Surface of the teeth of the <gear>
  ru: Поверхность зубьев <gear>
  uk: Поверхня зубців <gear>
- en: soft
  ru: мягкая
  uk: м’яка
- en: hard
  ru: твёрдая
  uk: тверда
- en: Contact endurance limit of the <gear>
  ru: Предел контактной выносливости <gear>
  uk: Межа контактної витривалості <gear>
- en: If left empty, it follows from the steel and its hardness.
  ru: Если не задан, определяется по стали и её твёрдости.
  uk: Якщо не задано, визначається за сталлю та її твердістю.
- en: The flanks of the case-hardened <gear> endure
  ru: Предел контактной выносливости цементованных зубьев <gear>
  uk: Межа контактної витривалості цементованих зубців <gear>
- en: By their hardness, the flanks of the <gear> endure
  ru: Предел контактной выносливости зубьев <gear> по их твёрдости
  uk: Межа контактної витривалості зубців <gear> за їх твердістю
- en: 'The hardness of the <gear>, {<gear>_hardness} HV, is outside its steel’s range: 135 to 210 for carbon steel, 200 to 360 for alloy steel, 500 to 615 if induction-hardened. Correct it, or type both endurance limits.'
  ru: 'Твёрдость <gear> ({<gear>_hardness} HV) вне диапазона для этой стали: 135–210 для углеродистой, 200–360 для легированной, 500–615 после закалки ТВЧ. Исправьте её или задайте оба предела выносливости.'
  uk: 'Твердість <gear> ({<gear>_hardness} HV) поза діапазоном для цієї сталі: 135–210 для вуглецевої, 200–360 для легованої, 500–615 після гартування СВЧ. Виправте її або задайте обидві межі витривалості.'
- en: Bending endurance limit of the <gear>
  ru: Предел изгибной выносливости <gear>
  uk: Межа згинальної витривалості <gear>
- en: The nominal stress number of ISO 6336-5, which is half of the stress that the root endures. If left empty, it follows from the steel and its hardness.
  ru: Номинальное значение по ISO 6336-5, вдвое меньшее напряжения, которое выдерживает ножка зуба. Если не задан, определяется по стали и её твёрдости.
  uk: Номінальне значення за ISO 6336-5, удвічі менше за напруження, яке витримує ніжка зубця. Якщо не задано, визначається за сталлю та її твердістю.
- en: The roots of the case-hardened <gear> endure
  ru: Предел изгибной выносливости цементованных зубьев <gear>
  uk: Межа згинальної витривалості цементованих зубців <gear>
- en: By their hardness, the roots of the <gear> endure
  ru: Предел изгибной выносливости зубьев <gear> по их твёрдости
  uk: Межа згинальної витривалості зубців <gear> за їх твердістю
