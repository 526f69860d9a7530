# The publications that the steps cite, and where the rules depart from their print.
format: 3

sources:
  tyurin-malyk:
    citation: Tyurin S. A., Malyk N. N. К вопросу об автоматизированном проектировании узлов трения [To the question of automated design of friction units]. In Russian.
  pleshkunov-dzhus:
    citation: Pleshkunov S. A., Dzhus R. M. Методологія проектування несучих елементів силових систем наземної авіаційної техніки [Methodology of designing of bearing elements of power systems of ground aviation techniques]. 2014. In Ukrainian.
  sosnovskiy-makhutov:
    citation: Sosnovskiy L. A., Makhutov N. A. Принципы проектирования силовых систем с учетом риска их эксплуатации [Principles of designing active systems with regard to the risk of their operation]. In Russian.
  chibukhchyan:
    citation: Chibukhchyan S. S., Stakyan M. G., Pryakhin V. N. Надежность узлов и деталей транспортных систем по критерию прочности [Reliability of units and parts of transport systems by the criterion of strength]. In Russian.
  dykha:
    citation: Dykha O. V. Розрахунки триботехнічної надійності підшипників ковзання [Calculations of tribotechnical reliability of sliding bearings]. In Ukrainian.
  hertz:
    citation: Hertz’s classical solution for the line contact of two elastic cylinders with parallel axes. No particular edition is cited.
  gost-25-504:
    citation: GOST 25.504-82. Strength calculation and testing. Methods of fatigue strength behaviour calculation. With amendment 1. In Russian.
  din-743:
    citation: After DIN 743, on the load capacity of shafts and axles, as secondary sources give it. No conformance is claimed.
  iso-281:
    citation: After ISO 281, on the rating life of rolling bearings, as secondary sources give it. No conformance is claimed.

errata:
  material-choice:
    ref: tyurin-malyk
    text: Formulas (1в) and (2в) are printed as $[σ]$ ≥ $σ_{-1}$/$n$ and $[τ]$ ≥ $τ_f$/$n_τ$. What the material needs is $σ_{-1}$ ≥ $σ$·$n$ and $τ_f$ ≥ $τ_w$·$n_τ$.
