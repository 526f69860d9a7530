# The publications that the steps cite, and where the rules depart from their print.
format: 1

sources:
  tyurin-malyk:
    citation:
      en: Tyurin S. A., Malyk N. N. К вопросу об автоматизированном проектировании узлов трения [To the question of automated design of friction units]. In Russian.
      ru: Тюрин С. А., Малык Н. Н. К вопросу об автоматизированном проектировании узлов трения.
      uk: Тюрин С. А., Малык Н. Н. К вопросу об автоматизированном проектировании узлов трения (рос.).
  pleshkunov-dzhus:
    citation:
      en: Pleshkunov S. A., Dzhus R. M. Методологія проектування несучих елементів силових систем наземної авіаційної техніки [Methodology of designing of bearing elements of power systems of ground aviation techniques]. 2014. In Ukrainian.
      ru: Плешкунов С. А., Джус Р. М. Методологія проектування несучих елементів силових систем наземної авіаційної техніки. 2014 (укр.).
      uk: Плешкунов С. А., Джус Р. М. Методологія проектування несучих елементів силових систем наземної авіаційної техніки. 2014.
  sosnovskiy-makhutov:
    citation:
      en: Sosnovskiy L. A., Makhutov N. A. Принципы проектирования силовых систем с учетом риска их эксплуатации [Principles of designing active systems with regard to the risk of their operation]. In Russian.
      ru: Сосновский Л. А., Махутов Н. А. Принципы проектирования силовых систем с учетом риска их эксплуатации.
      uk: Сосновский Л. А., Махутов Н. А. Принципы проектирования силовых систем с учетом риска их эксплуатации (рос.).
  chibukhchyan:
    citation:
      en: Chibukhchyan S. S., Stakyan M. G., Pryakhin V. N. Надежность узлов и деталей транспортных систем по критерию прочности [Reliability of units and parts of transport systems by the criterion of strength]. In Russian.
      ru: Чибухчян С. С., Стакян М. Г., Пряхин В. Н. Надежность узлов и деталей транспортных систем по критерию прочности.
      uk: Чибухчян С. С., Стакян М. Г., Пряхин В. Н. Надежность узлов и деталей транспортных систем по критерию прочности (рос.).
  dykha:
    citation:
      en: Dykha O. V. Розрахунки триботехнічної надійності підшипників ковзання [Calculations of tribotechnical reliability of sliding bearings]. In Ukrainian.
      ru: Диха О. В. Розрахунки триботехнічної надійності підшипників ковзання (укр.).
      uk: Диха О. В. Розрахунки триботехнічної надійності підшипників ковзання.
  hertz:
    citation:
      en: Hertz’s classical solution for the line contact of two elastic cylinders with parallel axes. No particular edition is cited.
      ru: Классическое решение Герца для линейного контакта двух упругих цилиндров с параллельными осями. Ссылка на конкретное издание не приводится.
      uk: Класичний розв’язок Герца для лінійного контакту двох пружних циліндрів із паралельними осями. Посилання на конкретне видання не наводиться.
  gost-25-504:
    citation:
      en: GOST 25.504-82. Strength calculation and testing. Methods of fatigue strength behaviour calculation. With amendment 1. In Russian.
      ru: ГОСТ 25.504-82. Расчеты и испытания на прочность. Методы расчета характеристик сопротивления усталости. С изменением № 1.
      uk: ГОСТ 25.504-82. Расчеты и испытания на прочность. Методы расчета характеристик сопротивления усталости. Зі зміною № 1 (рос.).
  din-743:
    citation:
      en: After DIN 743, on the load capacity of shafts and axles, as secondary sources give it. No conformance is claimed.
      ru: По DIN 743 (несущая способность валов и осей) в изложении вторичных источников. Соответствие стандарту не заявляется.
      uk: За DIN 743 (несуча здатність валів і осей) у викладі вторинних джерел. Відповідність стандарту не заявляється.
  iso-281:
    citation:
      en: After ISO 281, on the rating life of rolling bearings, as secondary sources give it. No conformance is claimed.
      ru: По ISO 281 (расчётный ресурс подшипников качения) в изложении вторичных источников. Соответствие стандарту не заявляется.
      uk: За ISO 281 (розрахунковий ресурс підшипників кочення) у викладі вторинних джерел. Відповідність стандарту не заявляється.

errata:
  material-choice:
    ref: tyurin-malyk
    text:
      en: Formulas (1в) and (2в) are printed as $[σ]$ ≥ $σ_{-1}$/$n$ and $[τ]$ ≥ $τ_f$/$n_τ$. What the material needs is $σ_{-1}$ ≥ $σ$·$n$ and $τ_f$ ≥ $τ_w$·$n_τ$.
      ru: Формулы (1в) и (2в) напечатаны как $[σ]$ ≥ $σ_{-1}$/$n$ и $[τ]$ ≥ $τ_f$/$n_τ$. От материала требуется $σ_{-1}$ ≥ $σ$·$n$ и $τ_f$ ≥ $τ_w$·$n_τ$.
      uk: Формули (1в) і (2в) надруковано як $[σ]$ ≥ $σ_{-1}$/$n$ і $[τ]$ ≥ $τ_f$/$n_τ$. Від матеріалу потрібно $σ_{-1}$ ≥ $σ$·$n$ і $τ_f$ ≥ $τ_w$·$n_τ$.
