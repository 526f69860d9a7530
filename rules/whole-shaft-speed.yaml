# The first critical speed of a whole shaft, by Rayleigh’s quotient. The shaft is loaded in proportion to
# its masses and a trial shape; the deflection is the next shape, until it settles.
format: 2

tables:
  mode: {en: Points of the first mode, ru: Точки первой формы колебаний, uk: Точки першої форми коливань}

quantities:
  shaft_density:
    symbol: ρ_s
    unit: kg/m^3
    label: {en: Density of the shaft, ru: Плотность материала вала, uk: Густина матеріалу вала}
    help:
      en: For the critical speed only. The default is that of steel.
      ru: Только для критической частоты. По умолчанию — как у стали.
      uk: Лише для критичної частоти. Типове значення — як у сталі.
    group: material
    above: 0
    usual: [900, 20000]
    default: 7850 [kg/m^3]
  critical_speed_ratio:
    symbol: k_{cr}
    label:
      en: Allowable share of the critical speed
      ru: Допускаемая доля критической частоты
      uk: Допустима частка критичної частоти
    help:
      en: The rotation speed may be at most this share of the first critical speed.
      ru: Частота вращения не должна превышать этой доли первой критической.
      uk: Частота обертання не повинна перевищувати цієї частки першої критичної.
    group: requirements
    above: 0
    at_most: 1
    usual: [0.3, 0.85]
    default: 0.75
  trial_acceleration:
    symbol: a_m
    unit: m/s^2
    label: {en: Acceleration of the trial load, ru: Ускорение пробной нагрузки, uk: Прискорення пробного навантаження}
    above: 0
  mode_position:
    symbol: x_m
    unit: mm
    label: {en: Position of the point of the mode, ru: Координата точки формы, uk: Координата точки форми}
    table: mode
  mode_step:
    symbol: Δx_m
    unit: mm
    label:
      en: Distance from the point before
      ru: Расстояние от предыдущей точки формы
      uk: Відстань від попередньої точки форми
    table: mode
  mode_diameter:
    symbol: d_m
    unit: mm
    label: {en: Diameter left of the point, ru: Диаметр слева от точки формы, uk: Діаметр ліворуч від точки форми}
    table: mode
  mode_rigidity:
    symbol: EI_m
    unit: N*mm^2
    label:
      en: Bending stiffness left of the point
      ru: Жёсткость слева от точки формы
      uk: Жорсткість ліворуч від точки форми
    table: mode
  mode_own_mass:
    symbol: m_s
    unit: kg
    label:
      en: Mass of the shaft left of the point
      ru: Масса участка слева от точки
      uk: Маса ділянки ліворуч від точки
    table: mode
  mode_part_mass:
    symbol: m_p
    unit: kg
    label: {en: Mass of the parts at the point, ru: Масса деталей в точке, uk: Маса деталей у точці}
    table: mode
  mode_shape:
    symbol: u_m
    label: {en: Shape of the first mode, ru: Первая форма колебаний, uk: Перша форма коливань}
    table: mode
  mode_force:
    symbol: F_m
    unit: N
    label: {en: Trial load at the point, ru: Пробная нагрузка в точке, uk: Пробне навантаження в точці}
    table: mode
  mode_reaction:
    symbol: R_m
    unit: N
    label: {en: Reaction to the trial load, ru: Реакция от пробной нагрузки, uk: Реакція від пробного навантаження}
    table: supports
  mode_shear:
    symbol: Q_m
    unit: N
    label:
      en: Shear force of the trial load
      ru: Поперечная сила от пробной нагрузки
      uk: Поперечна сила від пробного навантаження
    table: mode
  mode_moment:
    symbol: M_m
    unit: N*m
    label:
      en: Bending moment of the trial load
      ru: Изгибающий момент от пробной нагрузки
      uk: Згинальний момент від пробного навантаження
    table: mode
  mode_turn:
    symbol: θ_m
    unit: rad
    label:
      en: Trial slope relative to the left end
      ru: Пробный угол поворота относительно левого торца
      uk: Пробний кут повороту відносно лівого торця
    table: mode
  mode_offset:
    symbol: f_{m1}
    unit: mm
    label:
      en: Trial deflection from the left end’s tangent
      ru: Пробный прогиб от касательной к левому торцу
      uk: Пробний прогин від дотичної до лівого торця
    table: mode
  mode_support_offset:
    symbol: f_{mR}
    unit: mm
    label:
      en: Support’s distance from that tangent, trial load
      ru: Отклонение опоры от этой касательной при пробной нагрузке
      uk: Відхилення опори від цієї дотичної за пробного навантаження
    table: supports
  mode_end_slope:
    symbol: θ_{m0}
    unit: rad
    label:
      en: Trial slope at the left end
      ru: Пробный угол поворота на левом торце
      uk: Пробний кут повороту на лівому торці
  mode_deflection:
    symbol: f_m
    unit: mm
    label: {en: Deflection under the trial load, ru: Прогиб от пробной нагрузки, uk: Прогин від пробного навантаження}
    table: mode
  mode_kinetic_sum:
    symbol: U_u
    unit: N
    label:
      en: Sum of the trial loads times the shape
      ru: Сумма произведений пробных нагрузок на форму
      uk: Сума добутків пробних навантажень на форму
  mode_work_sum:
    symbol: U_f
    unit: N*mm
    label:
      en: Sum of the trial loads times their deflections
      ru: Сумма произведений пробных нагрузок на прогибы
      uk: Сума добутків пробних навантажень на прогини
  critical_speed:
    symbol: n_{cr}
    unit: rpm
    shown_in: 1/min
    label:
      en: First critical speed
      ru: Первая критическая частота вращения
      uk: Перша критична частота обертання
    above: 0
  allowable_speed:
    symbol: '[n_r]'
    unit: rpm
    shown_in: 1/min
    label: {en: Allowable speed, ru: Допускаемая частота вращения, uk: Допустима частота обертання}
    round: down

steps:
  trial_acceleration:
    text:
      en: Acceleration of the trial load; any value gives the same speed
      ru: Ускорение пробной нагрузки; частота от него не зависит
      uk: Прискорення пробного навантаження; частота від нього не залежить
    formula: 10 [m/s^2]
    source: derived
  mode_position:
    text:
      en: For the critical speed, long distances between the ends, steps, supports and loads are divided
      ru: Для критической частоты длинные участки между торцами, ступенями, опорами и нагрузками делятся на части
      uk: Для критичної частоти довгі ділянки між торцями, ступенями, опорами й навантаженнями діляться на частини
    distinct:
      # A slender segment may have the lowest mode of its own, however short it is.
      of:
        - 0
        - segment_end
        - support_position
        - load_position
        - segment_end - if(segment_length > 3 * segment_diameter, 1, 0) * segment_length / 3
        - segment_end - if(segment_length > 3 * segment_diameter, 2, 0) * segment_length / 3
      within: position_tolerance
      largest_gap: shaft_length / 10
    source: derived
  mode_step:
    formula: mode_position - previous(mode_position, 0)
    source: derived
  mode_diameter:
    formula: first(segment_diameter where segment_end >= this.mode_position - position_tolerance)
    source: derived
  mode_rigidity:
    formula: shaft_elastic_modulus * pi * mode_diameter^4 / 64
    source: derived
  mode_own_mass:
    formula: shaft_density * pi * mode_diameter^2 / 4 * mode_step
    source: derived
  mode_part_mass:
    formula: sum(load_mass where abs(load_position - this.mode_position) <= position_tolerance)
    source: derived
  mode_shape:
    text:
      en: The shape of the mode starts as +1 in the span and −1 on the overhangs, and is the deflection under its own load
      ru: Форма колебаний начинается с +1 в пролёте и −1 на консолях и равна прогибу от своей же нагрузки
      uk: Форма коливань починається з +1 у прогоні та −1 на консолях і дорівнює прогину від свого ж навантаження
    repeat:
      start: if(mode_position >= smallest(support_position) and mode_position <= largest(support_position), 1, -1)
      formula: mode_deflection / largest(abs(mode_deflection))
      within: 0.001
      passes: 1000
    if_none:
      en: The shape of the first mode did not settle.
      ru: Первая форма колебаний не установилась.
      uk: Перша форма коливань не встановилася.
    source: derived
  mode_force:
    formula: trial_acceleration * (mode_part_mass * mode_shape + mode_own_mass * (2 * mode_shape + previous(mode_shape, 0)) / 6 + next(mode_own_mass, 0) * (2 * mode_shape + next(mode_shape, 0)) / 6)
    source: derived
  mode_reaction:
    formula: sum(mode_force * (this.support_other_position - mode_position)) / (support_position - support_other_position)
    source: derived
  mode_shear:
    formula: previous(mode_shear, 0) + mode_force + sum(mode_reaction where abs(support_position - this.mode_position) <= position_tolerance)
    zero_below: 1e-9 * largest(abs(mode_force))
    source: derived
  mode_moment:
    formula: previous(mode_moment, 0) + previous(mode_shear, 0) * mode_step
    zero_below: 1e-9 * largest(abs(mode_moment))
    source: derived
  mode_turn:
    formula: previous(mode_turn, 0) + (previous(mode_moment, 0) + mode_moment) * mode_step / (2 * mode_rigidity)
    source: derived
  mode_offset:
    formula: previous(mode_offset, 0) + previous(mode_turn, 0) * mode_step + (2 * previous(mode_moment, 0) + mode_moment) * mode_step^2 / (6 * mode_rigidity)
    source: derived
  mode_support_offset:
    formula: first(mode_offset where abs(mode_position - this.support_position) <= position_tolerance)
    source: derived
  mode_end_slope:
    formula: (first(mode_support_offset) - last(mode_support_offset)) / (last(support_position) - first(support_position))
    source: derived
  mode_deflection:
    formula: mode_offset - first(mode_support_offset) + mode_end_slope * (mode_position - first(support_position))
    zero_below: 1e-9 * largest(abs(mode_offset))
    source: derived
  mode_kinetic_sum:
    formula: sum(mode_force * mode_shape)
    source: derived
  mode_work_sum:
    formula: sum(mode_force * mode_deflection)
    source: derived
  critical_speed:
    text:
      en: First critical speed, by Rayleigh’s quotient
      ru: Первая критическая частота по формуле Рэлея
      uk: Перша критична частота за формулою Релея
    formula: 1 / (2 * pi) * sqrt(trial_acceleration * mode_kinetic_sum / mode_work_sum)
    source: derived
  allowable_speed:
    formula: critical_speed_ratio * critical_speed
    source: derived
