format: 2

method:
  id: interaction-test
  order: 6
  title:
    en: Damage interaction from a test
    ru: Параметр взаимодействия по результатам испытаний
    uk: Параметр взаємодії за результатами випробувань
  purpose:
    en: The damage interaction parameter, from an endurance limit measured under friction. The other methods use it where it is not typed.
    ru: Определение параметра взаимодействия повреждений по пределу выносливости, измеренному при трении. Остальные методы используют его, если он не задан.
    uk: Визначення параметра взаємодії ушкоджень за межею витривалості, виміряною за тертя. Решта методів використовує його, якщо його не задано.
  assumptions:
    - en: The tested limit and the limits $σ_{-1}$ and $τ_f$ belong to the same materials, lubricant and number of cycles.
      ru: Измеренный предел и пределы $σ_{-1}$ и $τ_f$ относятся к одним и тем же материалам, смазке и базе испытаний.
      uk: Виміряна межа та межі $σ_{-1}$ і $τ_f$ стосуються тих самих матеріалів, мастила й бази випробувань.
    - en: One test fixes the limit curve at one point. That the parameter is the same at other stresses is assumed.
      ru: Одно испытание задаёт одну точку предельной кривой. Постоянство параметра при других напряжениях — допущение.
      uk: Одне випробування задає одну точку граничної кривої. Сталість параметра за інших напружень — припущення.
  results: [tested_bending_share, tested_friction_share, interaction]
  headline: [interaction]
  not_assessed: [yielding, fatigue, wear]

quantities:
  tested_endurance_limit:
    symbol: σ_{test}
    unit: MPa
    label:
      en: Endurance limit tested under friction
      ru: Предел выносливости в испытании с трением
      uk: Межа витривалості у випробуванні з тертям
    help:
      en: From a wear-fatigue test. With its frictional stress it gives the damage interaction parameter.
      ru: По износоусталостным испытаниям. Вместе с фрикционным напряжением даёт параметр взаимодействия повреждений.
      uk: Зі зносовтомних випробувань. Разом із фрикційним напруженням дає параметр взаємодії ушкоджень.
    group: friction
    above: 0
    usual: [10, 1500]
  tested_frictional_stress:
    symbol: τ_{test}
    unit: MPa
    label: {en: Frictional stress of the test, ru: Фрикционное напряжение в испытании, uk: Фрикційне напруження у випробуванні}
    help:
      en: Under which that endurance limit was measured.
      ru: При котором измерен этот предел выносливости.
      uk: За якого виміряно цю межу витривалості.
    group: friction
    above: 0
    usual: [0.001, 500]
  tested_bending_share:
    symbol: q_σ
    label:
      en: Tested limit over that without friction
      ru: Отношение опытного предела к пределу без трения
      uk: Відношення дослідної межі до межі без тертя
  tested_friction_share:
    symbol: q_τ
    label:
      en: Tested frictional stress over its limit
      ru: Отношение опытного фрикционного напряжения к его пределу
      uk: Відношення дослідного фрикційного напруження до його межі

steps:
  tested_bending_share:
    formula: tested_endurance_limit / endurance_limit
    source: derived
  tested_friction_share:
    formula: tested_frictional_stress / frictional_limit
    source: derived
  interaction:
    text:
      en: The limit curve passes through the tested point where the interaction parameter is
      ru: Параметр взаимодействия, при котором предельная кривая проходит через опытную точку
      uk: Параметр взаємодії, за якого гранична крива проходить через дослідну точку
    formula: 1 / (tested_bending_share^2 + tested_friction_share^2)
    over_material: true
    source: {ref: pleshkunov-dzhus, formula: "2", derived: true}
    notes:
      - when: frictional_stress > 1.000001 * tested_frictional_stress
        warning: true
        text:
          en: The frictional stress, {frictional_stress}, lies outside the range tested, which ends at {tested_frictional_stress}. The interaction parameter is extrapolated.
          ru: Фрикционное напряжение ({frictional_stress}) лежит вне испытанного диапазона, который кончается на {tested_frictional_stress}. Параметр взаимодействия экстраполируется.
          uk: Фрикційне напруження ({frictional_stress}) лежить поза випробуваним діапазоном, що закінчується на {tested_frictional_stress}. Параметр взаємодії екстраполюється.
      # With less friction the formula promises a higher limit than any that was measured.
      - when: interaction < 1 and frictional_stress < 0.999999 * tested_frictional_stress
        warning: true
        text:
          en: The test showed hardening under {tested_frictional_stress}. The frictional stress of the design, {frictional_stress}, lies outside the range tested, and may harden the shaft less.
          ru: Испытание показало упрочнение при {tested_frictional_stress}. Расчётное фрикционное напряжение ({frictional_stress}) лежит вне испытанного диапазона и может упрочнять вал слабее.
          uk: Випробування показало зміцнення за {tested_frictional_stress}. Розрахункове фрикційне напруження ({frictional_stress}) лежить поза випробуваним діапазоном і може зміцнювати вал слабше.

figures:
  tested-point:
    caption:
      en: The tested point and the limit curve through it
      ru: Опытная точка и проходящая через неё предельная кривая
      uk: Дослідна точка та гранична крива, що проходить через неї
    panels:
      - x:
          label: {en: Frictional stress $τ_w$, ru: Фрикционное напряжение $τ_w$, uk: Фрикційне напруження $τ_w$}
          unit: MPa
        y:
          label: {en: Endurance limit, ru: Предел выносливости, uk: Межа витривалості}
          unit: MPa
        design: false
        curves:
          - label: {en: "With the parameter $Λ_{σ/τ}$", ru: "При параметре $Λ_{σ/τ}$", uk: "За параметра $Λ_{σ/τ}$"}
            over: [0, pi / 2]
            x: frictional_limit * sin(t) / sqrt(interaction)
            y: endurance_limit * cos(t) / sqrt(interaction)
          - label: {en: Without interaction, ru: Без взаимодействия, uk: Без взаємодії}
            over: [0, pi / 2]
            x: frictional_limit * sin(t)
            y: endurance_limit * cos(t)
            stroke: dashed
        marks:
          - label: {en: The test, ru: Испытание, uk: Випробування}
            x: tested_frictional_stress
            y: tested_endurance_limit
          - label: {en: Frictional stress of the design, ru: Расчётное фрикционное напряжение, uk: Розрахункове фрикційне напруження}
            x: frictional_stress
            stroke: dotted

examples:
  - given: {tested_endurance_limit: 190 MPa, tested_frictional_stress: 0.5 MPa, endurance_limit: 250 MPa, frictional_limit: 1 MPa}
    expect: {interaction: 1.20831}
