# What each section and plain bearing of a whole shaft hands to the methods that run there, and what is
# gathered from them.
format: 2

quantities:
  section_moment:
    symbol: M_c
    unit: N*m
    label: {en: Bending moment at the section, ru: Изгибающий момент в сечении, uk: Згинальний момент у перерізі}
    table: sections
  section_torque:
    symbol: T_c
    unit: N*m
    label: {en: Torque at the section, ru: Крутящий момент в сечении, uk: Крутний момент у перерізі}
    table: sections
  section_diameter:
    symbol: d_c
    unit: mm
    label: {en: Diameter at the section, ru: Диаметр в сечении, uk: Діаметр у перерізі}
    table: sections
  section_outer_diameter:
    symbol: D_c
    unit: mm
    label: {en: Larger diameter at the section, ru: Больший диаметр в сечении, uk: Більший діаметр у перерізі}
    table: sections
  section_axial_stress:
    symbol: σ_{mc}
    unit: MPa
    label:
      en: Axial stress at the section
      ru: Напряжение от продольной силы в сечении
      uk: Напруження від поздовжньої сили в перерізі
    table: sections
  journal_moment:
    symbol: M_j
    unit: N*m
    label: {en: Bending moment at the journal, ru: Изгибающий момент в цапфе, uk: Згинальний момент у цапфі}
    table: supports
    needed_when: support_kind == "plain"
  journal_torque:
    symbol: T_j
    unit: N*m
    label: {en: Torque at the journal, ru: Крутящий момент в цапфе, uk: Крутний момент у цапфі}
    table: supports
    needed_when: support_kind == "plain"
  journal_diameter:
    symbol: d_j
    unit: mm
    label: {en: Diameter of the journal, ru: Диаметр цапфы, uk: Діаметр цапфи}
    table: supports
    needed_when: support_kind == "plain"
  journal_axial_stress:
    symbol: σ_{mj}
    unit: MPa
    label:
      en: Axial stress at the journal
      ru: Напряжение от продольной силы в цапфе
      uk: Напруження від поздовжньої сили в цапфі
    table: supports
    needed_when: support_kind == "plain"
  journal_sliding_speed:
    symbol: V_j
    unit: m/s
    label: {en: Sliding speed at the journal, ru: Скорость скольжения в цапфе, uk: Швидкість ковзання в цапфі}
    table: supports
    needed_when: support_kind == "plain"
  journal_notch:
    symbol: c_{nj}
    label: {en: Notch at the journal, ru: Концентратор в цапфе, uk: Концентратор у цапфі}
    table: supports
    choices:
      smooth: {en: smooth, ru: гладкий участок, uk: гладка ділянка}
      shoulder: {en: shoulder, ru: галтель, uk: галтель}
      groove: {en: groove, ru: проточка, uk: проточка}
      keyway: {en: keyway, ru: шпоночный паз, uk: шпонковий паз}
      press-fit: {en: press fit, ru: посадка с натягом, uk: посадка з натягом}
    needed_when: support_kind == "plain"
  journal_notch_radius:
    symbol: r_j
    unit: mm
    label: {en: Notch radius at the journal, ru: Радиус концентратора в цапфе, uk: Радіус концентратора в цапфі}
    table: supports
    needed_when: journal_notch == "shoulder" or journal_notch == "groove"
  journal_outer_diameter:
    symbol: D_j
    unit: mm
    label: {en: Larger diameter at the journal, ru: Больший диаметр у цапфы, uk: Більший діаметр біля цапфи}
    table: supports
    needed_when: support_kind == "plain"
  journal_roughness:
    symbol: Rz_j
    unit: µm
    label: {en: Roughness of the journal, ru: Шероховатость цапфы, uk: Шорсткість цапфи}
    table: supports
    optional: true
    needed_when: support_kind == "plain" and count(section_roughness where given(section_roughness) and abs(section_position - this.support_position) <= position_tolerance) > 0
  journal_hardening:
    symbol: K_{vj}
    label: {en: Hardening factor of the journal, ru: Коэффициент упрочнения цапфы, uk: Коефіцієнт зміцнення цапфи}
    table: supports
    optional: true
    needed_when: support_kind == "plain" and count(section_hardening where given(section_hardening) and abs(section_position - this.support_position) <= position_tolerance) > 0
  section_reliability:
    symbol: Q_c
    label:
      en: Reliability of the section by strength
      ru: Вероятность неразрушения сечения
      uk: Ймовірність неруйнування перерізу
    table: sections
  journal_reliability:
    symbol: Q_j
    label:
      en: Reliability of the bearing by wear
      ru: Вероятность безотказной работы подшипника по износу
      uk: Ймовірність безвідмовної роботи підшипника за зносом
    table: supports
  loaded_section_count:
    symbol: n_c
    label: {en: Number of loaded sections, ru: Число нагруженных сечений, uk: Кількість навантажених перерізів}
  shaft_system_count:
    symbol: n_{sys}
    label:
      en: Number of parts in the system’s reliability
      ru: Число элементов в надёжности системы
      uk: Кількість елементів у надійності системи
  shaft_system_reliability:
    symbol: Q_{sys}
    label:
      en: Reliability of the sections and plain bearings
      ru: Вероятность безотказной работы сечений и подшипников скольжения
      uk: Ймовірність безвідмовної роботи перерізів і підшипників ковзання
    needed_when: shaft_system_count > 0

steps:
  section_moment:
    formula: first(station_moment where abs(station_position - this.section_position) <= position_tolerance)
    notes:
      - when: count(section_position where abs(section_position - this.support_position) <= position_tolerance) == 0
        text:
          en: No section is checked at the support “{row}”.
          ru: В опоре «{row}» сечение не проверяется.
          uk: В опорі «{row}» переріз не перевіряється.
        cells: [support_position]
        warning: true
      - when: count(section_position where abs(section_position - this.load_position) <= position_tolerance) == 0
        text:
          en: No section is checked at the load “{row}”.
          ru: Под нагрузкой «{row}» сечение не проверяется.
          uk: Під навантаженням «{row}» переріз не перевіряється.
        cells: [load_position]
        warning: true
      - when: abs(next(segment_diameter, segment_diameter) - segment_diameter) > position_tolerance and count(section_position where abs(section_position - this.segment_end) <= position_tolerance and (section_notch == "shoulder" or section_notch == "groove")) == 0
        text:
          en: No shoulder or groove is checked at the step at {segment_end}.
          ru: На переходе ступеней с координатой {segment_end} галтель или проточка не проверяется.
          uk: На переході ступенів із координатою {segment_end} галтель чи проточка не перевіряється.
        cells: [segment_diameter]
        warning: true
      - when: load_torque != 0 and count(section_position where abs(section_position - this.load_position) <= position_tolerance and (section_notch == "keyway" or section_notch == "press-fit")) == 0
        text:
          en: “{row}” carries a torque, but no keyway or press fit is checked there.
          ru: «{row}» передаёт момент, но шпоночный паз или посадка с натягом там не проверяется.
          uk: «{row}» передає момент, але шпонковий паз чи посадка з натягом там не перевіряється.
        cells: [load_position]
        warning: true
      - when: count(section_position where abs(section_position - this.section_position) <= position_tolerance) > 1
        text:
          en: The section “{row}” shares its position with another. Each notch is checked alone, and together they may be worse.
          ru: Сечение «{row}» совпадает с другим. Каждый концентратор проверяется отдельно, а вместе они могут быть опаснее.
          uk: Переріз «{row}» збігається з іншим. Кожен концентратор перевіряється окремо, а разом вони можуть бути небезпечнішими.
        cells: [section_position]
        warning: true
    source: derived
  section_torque:
    formula: first(max(previous(station_torque, 0), station_torque) where abs(station_position - this.section_position) <= position_tolerance)
    source: derived
  section_diameter:
    formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.section_position) <= position_tolerance)
    special:
      - when: section_notch == "groove"
        formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.section_position) <= position_tolerance) - 2 * section_depth
        text: {en: Diameter at the root of a groove, ru: Диаметр по дну проточки, uk: Діаметр по дну проточки}
    source: derived
  section_outer_diameter:
    formula: first(max(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.section_position) <= position_tolerance)
    source: derived
  section_axial_stress:
    formula: 4 * first(max(abs(previous(station_axial_force, 0)), abs(station_axial_force)) where abs(station_position - this.section_position) <= position_tolerance) / (pi * section_diameter^2)
    source: derived
  journal_moment:
    formula: first(station_moment where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  journal_torque:
    formula: first(max(previous(station_torque, 0), station_torque) where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  journal_diameter:
    - formula: if(count(section_position where abs(section_position - this.support_position) <= position_tolerance) > 0, first(section_diameter where abs(section_position - this.support_position) <= position_tolerance), support_diameter)
      source: derived
      notes:
        - when: support_position - support_length / 2 < -position_tolerance or support_position + support_length / 2 > shaft_length + position_tolerance
          text:
            en: The plain bearing “{row}” reaches past the end of the shaft, yet its whole length is taken to carry the load. Its position is that of its middle.
            ru: Подшипник скольжения «{row}» выступает за торец вала, но несущей принята вся его длина. Его координата — это координата середины.
            uk: Підшипник ковзання «{row}» виступає за торець вала, але несною прийнято всю його довжину. Його координата — це координата середини.
          cells: [support_position, support_length]
          warning: true
    - formula: support_diameter
      source: derived
      notes:
        - when: support_position - support_length / 2 < -position_tolerance or support_position + support_length / 2 > shaft_length + position_tolerance
          text:
            en: The plain bearing “{row}” reaches past the end of the shaft, yet its whole length is taken to carry the load. Its position is that of its middle.
            ru: Подшипник скольжения «{row}» выступает за торец вала, но несущей принята вся его длина. Его координата — это координата середины.
            uk: Підшипник ковзання «{row}» виступає за торець вала, але несною прийнято всю його довжину. Його координата — це координата середини.
          cells: [support_position, support_length]
          warning: true
  journal_axial_stress:
    formula: 4 * first(max(abs(previous(station_axial_force, 0)), abs(station_axial_force)) where abs(station_position - this.support_position) <= position_tolerance) / (pi * journal_diameter^2)
    source: derived
  journal_sliding_speed:
    formula: pi * journal_diameter * rotation_speed
    source: derived
  journal_notch:
    - text:
        en: A journal is smooth unless a section stands there
        ru: Цапфа считается гладкой, если там не задано сечение
        uk: Цапфа вважається гладкою, якщо там не задано переріз
      formula: if(count(section_position where abs(section_position - this.support_position) <= position_tolerance) > 0, first(section_notch where abs(section_position - this.support_position) <= position_tolerance), "smooth")
      source: derived
      notes:
        - when: support_kind == "plain" and count(section_position where abs(section_position - this.support_position) <= position_tolerance) > 1
          text:
            en: Several sections stand at the bearing “{row}”, and its journal takes the notch of the first. List the worst one first.
            ru: В опоре «{row}» задано несколько сечений, и для цапфы взят концентратор первого. Укажите наихудшее первым.
            uk: В опорі «{row}» задано кілька перерізів, і для цапфи взято концентратор першого. Вкажіть найгірший першим.
          cells: [support_position]
          warning: true
    - formula: '"smooth"'
      source: derived
  journal_notch_radius:
    formula: first(section_radius where abs(section_position - this.support_position) <= position_tolerance)
    source: derived
  journal_outer_diameter:
    formula: first(max(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.support_position) <= position_tolerance)
    source: derived
  journal_roughness:
    formula: first(section_roughness where given(section_roughness) and abs(section_position - this.support_position) <= position_tolerance)
    source: derived
  journal_hardening:
    formula: first(section_hardening where given(section_hardening) and abs(section_position - this.support_position) <= position_tolerance)
    source: derived
  section_reliability:
    gather: reliability
    source: derived
  journal_reliability:
    gather: wear_reliability
    source: derived
  loaded_section_count:
    formula: count(section_reliability where section_moment > 0 or section_torque > 0 or section_axial_stress > 0)
    notes:
      - when: section_moment > 0 or section_torque > 0 or section_axial_stress > 0
        text:
          en: The section “{row}” enters the system’s reliability with {section_reliability}.
          ru: Сечение «{row}» входит в надёжность системы со значением {section_reliability}.
          uk: Переріз «{row}» входить у надійність системи зі значенням {section_reliability}.
    source: derived
  shaft_system_count:
    - formula: loaded_section_count + count(journal_reliability where given(journal_reliability))
      source: derived
    - formula: loaded_section_count
      source: derived
    - formula: count(journal_reliability where given(journal_reliability))
      source: derived
  shaft_system_reliability:
    - formula: product(section_reliability where section_moment > 0 or section_torque > 0 or section_axial_stress > 0) * product(journal_reliability where given(journal_reliability))
      source: derived
    - formula: product(section_reliability where section_moment > 0 or section_torque > 0 or section_axial_stress > 0)
      source: derived
    - formula: product(journal_reliability where given(journal_reliability))
      source: derived
