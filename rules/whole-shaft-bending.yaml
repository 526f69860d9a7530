# Moments, slopes and deflections of a whole shaft, exact by beam theory. Each station follows from the
# one before it. Between two stations nothing loads the shaft and its diameter is constant.
format: 2

tables:
  stations: {en: Stations along the shaft, ru: Расчётные точки вала, uk: Розрахункові точки вала}
  diagram: {en: Points of the diagrams, ru: Точки эпюр, uk: Точки епюр}

quantities:
  station_position:
    symbol: x_p
    unit: mm
    label: {en: Position of the station, ru: Координата точки, uk: Координата точки}
    table: stations
  station_step:
    symbol: Δx
    unit: mm
    label: {en: Distance from the station before, ru: Расстояние от предыдущей точки, uk: Відстань від попередньої точки}
    table: stations
  station_diameter:
    symbol: d_x
    unit: mm
    label: {en: Diameter left of the station, ru: Диаметр слева от точки, uk: Діаметр ліворуч від точки}
    table: stations
  station_rigidity:
    symbol: EI
    unit: N*mm^2
    label:
      en: Bending stiffness left of the station
      ru: Жёсткость при изгибе слева от точки
      uk: Жорсткість при згині ліворуч від точки
    table: stations
  station_shear_y:
    symbol: Q_y
    unit: N
    label:
      en: Shear force right of the station, plane xy
      ru: Поперечная сила справа от точки, плоскость xy
      uk: Поперечна сила праворуч від точки, площина xy
    table: stations
  station_couple_y:
    symbol: ΔM_y
    unit: N*m
    label:
      en: Jump of the moment at the station, plane xy
      ru: Скачок момента в точке, плоскость xy
      uk: Стрибок моменту в точці, площина xy
    table: stations
  station_moment_y_left:
    symbol: M_{yl}
    unit: N*m
    label:
      en: Bending moment left of the station, plane xy
      ru: Изгибающий момент слева от точки, плоскость xy
      uk: Згинальний момент ліворуч від точки, площина xy
    table: stations
  station_moment_y_right:
    symbol: M_{yr}
    unit: N*m
    label:
      en: Bending moment right of the station, plane xy
      ru: Изгибающий момент справа от точки, плоскость xy
      uk: Згинальний момент праворуч від точки, площина xy
    table: stations
  station_turn_y:
    symbol: θ_{y1}
    unit: rad
    label:
      en: Slope relative to the left end, plane xy
      ru: Угол поворота относительно левого торца, плоскость xy
      uk: Кут повороту відносно лівого торця, площина xy
    table: stations
  station_offset_y:
    symbol: f_{y1}
    unit: mm
    label:
      en: Deflection from the left end’s tangent, plane xy
      ru: Прогиб от касательной к левому торцу, плоскость xy
      uk: Прогин від дотичної до лівого торця, площина xy
    table: stations
  support_offset_y:
    symbol: f_{yR}
    unit: mm
    label:
      en: Support’s distance from that tangent, plane xy
      ru: Отклонение опоры от этой касательной, плоскость xy
      uk: Відхилення опори від цієї дотичної, площина xy
    table: supports
  end_slope_y:
    symbol: θ_{y0}
    unit: rad
    label:
      en: Slope at the left end, plane xy
      ru: Угол поворота на левом торце, плоскость xy
      uk: Кут повороту на лівому торці, площина xy
  end_deflection_y:
    symbol: f_{y0}
    unit: mm
    label:
      en: Deflection at the left end, plane xy
      ru: Прогиб на левом торце, плоскость xy
      uk: Прогин на лівому торці, площина xy
  station_slope_y:
    symbol: θ_y
    unit: rad
    label: {en: 'Slope, plane xy', ru: 'Угол поворота, плоскость xy', uk: 'Кут повороту, площина xy'}
    table: stations
  station_deflection_y:
    symbol: f_y
    unit: mm
    label: {en: 'Deflection, plane xy', ru: 'Прогиб, плоскость xy', uk: 'Прогин, площина xy'}
    table: stations
  station_shear_z:
    symbol: Q_z
    unit: N
    label:
      en: Shear force right of the station, plane xz
      ru: Поперечная сила справа от точки, плоскость xz
      uk: Поперечна сила праворуч від точки, площина xz
    table: stations
  station_couple_z:
    symbol: ΔM_z
    unit: N*m
    label:
      en: Jump of the moment at the station, plane xz
      ru: Скачок момента в точке, плоскость xz
      uk: Стрибок моменту в точці, площина xz
    table: stations
  station_moment_z_left:
    symbol: M_{zl}
    unit: N*m
    label:
      en: Bending moment left of the station, plane xz
      ru: Изгибающий момент слева от точки, плоскость xz
      uk: Згинальний момент ліворуч від точки, площина xz
    table: stations
  station_moment_z_right:
    symbol: M_{zr}
    unit: N*m
    label:
      en: Bending moment right of the station, plane xz
      ru: Изгибающий момент справа от точки, плоскость xz
      uk: Згинальний момент праворуч від точки, площина xz
    table: stations
  station_turn_z:
    symbol: θ_{z1}
    unit: rad
    label:
      en: Slope relative to the left end, plane xz
      ru: Угол поворота относительно левого торца, плоскость xz
      uk: Кут повороту відносно лівого торця, площина xz
    table: stations
  station_offset_z:
    symbol: f_{z1}
    unit: mm
    label:
      en: Deflection from the left end’s tangent, plane xz
      ru: Прогиб от касательной к левому торцу, плоскость xz
      uk: Прогин від дотичної до лівого торця, площина xz
    table: stations
  support_offset_z:
    symbol: f_{zR}
    unit: mm
    label:
      en: Support’s distance from that tangent, plane xz
      ru: Отклонение опоры от этой касательной, плоскость xz
      uk: Відхилення опори від цієї дотичної, площина xz
    table: supports
  end_slope_z:
    symbol: θ_{z0}
    unit: rad
    label:
      en: Slope at the left end, plane xz
      ru: Угол поворота на левом торце, плоскость xz
      uk: Кут повороту на лівому торці, площина xz
  end_deflection_z:
    symbol: f_{z0}
    unit: mm
    label:
      en: Deflection at the left end, plane xz
      ru: Прогиб на левом торце, плоскость xz
      uk: Прогин на лівому торці, площина xz
  station_slope_z:
    symbol: θ_z
    unit: rad
    label: {en: 'Slope, plane xz', ru: 'Угол поворота, плоскость xz', uk: 'Кут повороту, площина xz'}
    table: stations
  station_deflection_z:
    symbol: f_z
    unit: mm
    label: {en: 'Deflection, plane xz', ru: 'Прогиб, плоскость xz', uk: 'Прогин, площина xz'}
    table: stations
  station_moment:
    symbol: M_r
    unit: N*m
    label:
      en: Resultant moment, the larger of both sides
      ru: Суммарный момент, больший из двух сторон
      uk: Сумарний момент, більший із двох боків
    table: stations
  station_torque:
    symbol: T_x
    unit: N*m
    label: {en: Torque right of the station, ru: Крутящий момент справа от точки, uk: Крутний момент праворуч від точки}
    table: stations
  station_axial_force:
    symbol: N_x
    unit: N
    label:
      en: Axial force right of the station
      ru: Продольная сила справа от точки
      uk: Поздовжня сила праворуч від точки
    table: stations
  support_slope:
    symbol: θ_R
    unit: rad
    label: {en: Slope at the support, ru: Угол поворота в опоре, uk: Кут повороту в опорі}
    table: supports
  load_deflection:
    symbol: f_F
    unit: mm
    label: {en: Deflection at the load, ru: Прогиб под нагрузкой, uk: Прогин під навантаженням}
    table: loads
  load_slope:
    symbol: θ_F
    unit: rad
    label: {en: Slope at the load, ru: Угол поворота под нагрузкой, uk: Кут повороту під навантаженням}
    table: loads
  load_shaft_diameter:
    symbol: d_{xF}
    unit: mm
    label: {en: Shaft diameter at the load, ru: Диаметр вала под нагрузкой, uk: Діаметр вала під навантаженням}
    table: loads
  support_diameter:
    symbol: d_{xR}
    unit: mm
    label: {en: Shaft diameter at the support, ru: Диаметр вала в опоре, uk: Діаметр вала в опорі}
    table: supports
  support_slope_scale:
    symbol: k_{θR}
    label:
      en: Multiple of all diameters that meets the limit of slope at the support
      ru: Множитель всех диаметров по условию угла поворота в опоре
      uk: Множник усіх діаметрів за умовою кута повороту в опорі
    table: supports
    round: up
    needed_when: given(support_slope_limit)
  load_deflection_scale:
    symbol: k_f
    label:
      en: Multiple of all diameters that meets the limit of deflection
      ru: Множитель всех диаметров по условию прогиба
      uk: Множник усіх діаметрів за умовою прогину
    table: loads
    round: up
    needed_when: given(load_deflection_limit)
  load_slope_scale:
    symbol: k_{θF}
    label:
      en: Multiple of all diameters that meets the limit of slope at the load
      ru: Множитель всех диаметров по условию угла поворота под нагрузкой
      uk: Множник усіх діаметрів за умовою кута повороту під навантаженням
    table: loads
    round: up
    needed_when: given(load_slope_limit)
  diagram_position:
    symbol: x_d
    unit: mm
    label: {en: Position in the diagram, ru: Координата на эпюре, uk: Координата на епюрі}
    table: diagram
  diagram_moment_y_right:
    symbol: M_{dyr}
    unit: N*m
    label:
      en: Moment in the diagram, on the right, plane xy
      ru: Момент на эпюре справа, плоскость xy
      uk: Момент на епюрі праворуч, площина xy
    table: diagram
  diagram_moment_y_left:
    symbol: M_{dyl}
    unit: N*m
    label:
      en: Moment in the diagram, on the left, plane xy
      ru: Момент на эпюре слева, плоскость xy
      uk: Момент на епюрі ліворуч, площина xy
    table: diagram
  diagram_deflection_y:
    symbol: f_{dy}
    unit: mm
    label: {en: 'Deflection in the diagram, plane xy', ru: 'Прогиб на эпюре, плоскость xy', uk: 'Прогин на епюрі, площина xy'}
    table: diagram
  diagram_moment_z_right:
    symbol: M_{dzr}
    unit: N*m
    label:
      en: Moment in the diagram, on the right, plane xz
      ru: Момент на эпюре справа, плоскость xz
      uk: Момент на епюрі праворуч, площина xz
    table: diagram
  diagram_moment_z_left:
    symbol: M_{dzl}
    unit: N*m
    label:
      en: Moment in the diagram, on the left, plane xz
      ru: Момент на эпюре слева, плоскость xz
      uk: Момент на епюрі ліворуч, площина xz
    table: diagram
  diagram_deflection_z:
    symbol: f_{dz}
    unit: mm
    label: {en: 'Deflection in the diagram, plane xz', ru: 'Прогиб на эпюре, плоскость xz', uk: 'Прогин на епюрі, площина xz'}
    table: diagram
  diagram_moment_left:
    symbol: M_{dl}
    unit: N*m
    label:
      en: Resultant moment in the diagram, on the left
      ru: Суммарный момент на эпюре слева
      uk: Сумарний момент на епюрі ліворуч
    table: diagram
  diagram_moment_right:
    symbol: M_{dr}
    unit: N*m
    label:
      en: Resultant moment in the diagram, on the right
      ru: Суммарный момент на эпюре справа
      uk: Сумарний момент на епюрі праворуч
    table: diagram
  diagram_torque:
    symbol: T_d
    unit: N*m
    label: {en: Torque in the diagram, ru: Крутящий момент на эпюре, uk: Крутний момент на епюрі}
    table: diagram
  diagram_deflection:
    symbol: f_{dr}
    unit: mm
    label: {en: Resultant deflection in the diagram, ru: Суммарный прогиб на эпюре, uk: Сумарний прогин на епюрі}
    table: diagram

steps:
  station_position:
    text:
      en: The stations are the ends, steps, supports, loads and sections, in order
      ru: Расчётные точки — это торцы, границы ступеней, опоры, нагрузки и сечения по порядку
      uk: Розрахункові точки — це торці, межі ступенів, опори, навантаження й перерізи за порядком
    distinct:
      of: [0, segment_end, support_position, load_position, section_position]
      within: position_tolerance
    source: derived
  station_step:
    formula: station_position - previous(station_position, 0)
    source: derived
  station_diameter:
    formula: first(segment_diameter where segment_end >= this.station_position - position_tolerance)
    source: derived
  station_rigidity:
    formula: shaft_elastic_modulus * pi * station_diameter^4 / 64
    source: derived
  station_shear_y:
    formula: previous(station_shear_y, 0) + sum(load_total_force_y where abs(load_position - this.station_position) <= position_tolerance) + sum(support_force_y where abs(support_position - this.station_position) <= position_tolerance)
    zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
    source: derived
  station_couple_y:
    formula: sum(load_couple_y where abs(load_position - this.station_position) <= position_tolerance)
    source: derived
  station_moment_y_left:
    formula: previous(station_moment_y_left + station_couple_y, 0) + previous(station_shear_y, 0) * station_step
    zero_below: 1e-9 * largest(abs(station_moment_y_left) + abs(station_couple_y))
    source: derived
  station_moment_y_right:
    formula: station_moment_y_left + station_couple_y
    zero_below: 1e-9 * largest(abs(station_moment_y_left) + abs(station_couple_y))
    source: derived
  station_turn_y:
    formula: previous(station_turn_y, 0) + (previous(station_moment_y_right, 0) + station_moment_y_left) * station_step / (2 * station_rigidity)
    zero_below: 1e-9 * largest(abs(station_turn_y))
    source: derived
  station_offset_y:
    formula: previous(station_offset_y, 0) + previous(station_turn_y, 0) * station_step + (2 * previous(station_moment_y_right, 0) + station_moment_y_left) * station_step^2 / (6 * station_rigidity)
    zero_below: 1e-9 * largest(abs(station_offset_y))
    source: derived
  support_offset_y:
    formula: first(station_offset_y where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  end_slope_y:
    text:
      en: Slope at the left end, since neither support moves, plane xy
      ru: Угол поворота на левом торце из условия неподвижности опор, плоскость xy
      uk: Кут повороту на лівому торці з умови нерухомості опор, площина xy
    formula: (first(support_offset_y) - last(support_offset_y)) / (last(support_position) - first(support_position))
    source: derived
  end_deflection_y:
    formula: -first(support_offset_y) - end_slope_y * first(support_position)
    zero_below: 1e-9 * largest(abs(station_offset_y))
    source: derived
  station_slope_y:
    formula: end_slope_y + station_turn_y
    zero_below: 1e-9 * largest(abs(station_turn_y))
    source: derived
  station_deflection_y:
    formula: end_deflection_y + end_slope_y * station_position + station_offset_y
    zero_below: 1e-9 * largest(abs(station_offset_y))
    source: derived
  station_shear_z:
    formula: previous(station_shear_z, 0) + sum(load_total_force_z where abs(load_position - this.station_position) <= position_tolerance) + sum(support_force_z where abs(support_position - this.station_position) <= position_tolerance)
    zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
    source: derived
  station_couple_z:
    formula: sum(load_couple_z where abs(load_position - this.station_position) <= position_tolerance)
    source: derived
  station_moment_z_left:
    formula: previous(station_moment_z_left + station_couple_z, 0) + previous(station_shear_z, 0) * station_step
    zero_below: 1e-9 * largest(abs(station_moment_z_left) + abs(station_couple_z))
    source: derived
  station_moment_z_right:
    formula: station_moment_z_left + station_couple_z
    zero_below: 1e-9 * largest(abs(station_moment_z_left) + abs(station_couple_z))
    source: derived
  station_turn_z:
    formula: previous(station_turn_z, 0) + (previous(station_moment_z_right, 0) + station_moment_z_left) * station_step / (2 * station_rigidity)
    zero_below: 1e-9 * largest(abs(station_turn_z))
    source: derived
  station_offset_z:
    formula: previous(station_offset_z, 0) + previous(station_turn_z, 0) * station_step + (2 * previous(station_moment_z_right, 0) + station_moment_z_left) * station_step^2 / (6 * station_rigidity)
    zero_below: 1e-9 * largest(abs(station_offset_z))
    source: derived
  support_offset_z:
    formula: first(station_offset_z where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  end_slope_z:
    text:
      en: Slope at the left end, since neither support moves, plane xz
      ru: Угол поворота на левом торце из условия неподвижности опор, плоскость xz
      uk: Кут повороту на лівому торці з умови нерухомості опор, площина xz
    formula: (first(support_offset_z) - last(support_offset_z)) / (last(support_position) - first(support_position))
    source: derived
  end_deflection_z:
    formula: -first(support_offset_z) - end_slope_z * first(support_position)
    zero_below: 1e-9 * largest(abs(station_offset_z))
    source: derived
  station_slope_z:
    formula: end_slope_z + station_turn_z
    zero_below: 1e-9 * largest(abs(station_turn_z))
    source: derived
  station_deflection_z:
    formula: end_deflection_z + end_slope_z * station_position + station_offset_z
    zero_below: 1e-9 * largest(abs(station_offset_z))
    source: derived
  station_moment:
    formula: max(hypot(station_moment_y_left, station_moment_z_left), hypot(station_moment_y_right, station_moment_z_right))
    zero_below: 1e-9 * largest(station_moment)
    source: derived
  station_torque:
    text:
      en: 'Torque right of the station: the larger of the sums from both ends'
      ru: 'Крутящий момент справа от точки: большая из сумм с двух концов'
      uk: 'Крутний момент праворуч від точки: більша із сум з двох кінців'
    formula: max(abs(sum(load_torque where load_position <= this.station_position + position_tolerance)), abs(sum(load_torque where load_position > this.station_position + position_tolerance)))
    zero_below: 1e-9 * largest(abs(load_torque))
    special:
      - when: count(load_torque where load_torque != 0 and load_position <= this.station_position + position_tolerance) == 0 or count(load_torque where load_torque != 0 and load_position > this.station_position + position_tolerance) == 0
        formula: 0
        text:
          en: Outside the outermost torques there is none
          ru: За крайними моментами кручения нет
          uk: За крайніми моментами кручення немає
    source: derived
  station_axial_force:
    formula: previous(station_axial_force, 0) - sum(load_total_force_x where abs(load_position - this.station_position) <= position_tolerance) - sum(support_force_x where abs(support_position - this.station_position) <= position_tolerance)
    zero_below: 1e-9 * largest(abs(load_total_force_x))
    source: derived
  support_slope:
    formula: first(hypot(station_slope_y, station_slope_z) where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  load_deflection:
    formula: first(hypot(station_deflection_y, station_deflection_z) where abs(station_position - this.load_position) <= position_tolerance)
    source: derived
  load_slope:
    formula: first(hypot(station_slope_y, station_slope_z) where abs(station_position - this.load_position) <= position_tolerance)
    source: derived
  load_shaft_diameter:
    formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.load_position) <= position_tolerance)
    source: derived
  support_diameter:
    formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  support_slope_scale:
    formula: (support_slope / support_slope_limit)^0.25
    source: derived
  load_deflection_scale:
    formula: (load_deflection / load_deflection_limit)^0.25
    source: derived
  load_slope_scale:
    formula: (load_slope / load_slope_limit)^0.25
    source: derived
  diagram_position:
    distinct:
      of: [station_position]
      largest_gap: shaft_length / 80
    source: derived
  diagram_moment_y_right:
    formula: last(station_moment_y_right + station_shear_y * (this.diagram_position - station_position) where station_position <= this.diagram_position + position_tolerance)
    source: derived
  diagram_moment_y_left:
    formula: diagram_moment_y_right - sum(station_couple_y where abs(station_position - this.diagram_position) <= position_tolerance)
    source: derived
  diagram_deflection_y:
    formula: last(station_deflection_y + station_slope_y * (this.diagram_position - station_position) + (3 * station_moment_y_right + station_shear_y * (this.diagram_position - station_position)) * (this.diagram_position - station_position)^2 / (6 * next(station_rigidity, station_rigidity)) where station_position <= this.diagram_position + position_tolerance)
    source: derived
  diagram_moment_z_right:
    formula: last(station_moment_z_right + station_shear_z * (this.diagram_position - station_position) where station_position <= this.diagram_position + position_tolerance)
    source: derived
  diagram_moment_z_left:
    formula: diagram_moment_z_right - sum(station_couple_z where abs(station_position - this.diagram_position) <= position_tolerance)
    source: derived
  diagram_deflection_z:
    formula: last(station_deflection_z + station_slope_z * (this.diagram_position - station_position) + (3 * station_moment_z_right + station_shear_z * (this.diagram_position - station_position)) * (this.diagram_position - station_position)^2 / (6 * next(station_rigidity, station_rigidity)) where station_position <= this.diagram_position + position_tolerance)
    source: derived
  diagram_moment_left:
    formula: hypot(diagram_moment_y_left, diagram_moment_z_left)
    source: derived
  diagram_moment_right:
    formula: hypot(diagram_moment_y_right, diagram_moment_z_right)
    source: derived
  diagram_torque:
    formula: last(station_torque where station_position <= this.diagram_position + position_tolerance)
    source: derived
  diagram_deflection:
    formula: hypot(diagram_deflection_y, diagram_deflection_z)
    source: derived
