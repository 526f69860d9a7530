# The limits of hole-basis fits such as H7/s6, from the tables of ISO 286.
format: 3

# A fit is each hole with each letter and each grade. The empty `any_…` repeat an entry of a look-up
# for the parts of the fit that it does not depend on.
variants:
  holes:
    - {hole: 6, any_hole: ""}
    - {hole: 7, any_hole: ""}
    - {hole: 8, any_hole: ""}
  letters:
    - {letter: k, any_letter: ""}
    - {letter: m, any_letter: ""}
    - {letter: n, any_letter: ""}
    - {letter: p, any_letter: ""}
    - {letter: r, any_letter: ""}
    - {letter: s, any_letter: ""}
    - {letter: t, any_letter: ""}
    - {letter: u, any_letter: ""}
    - {letter: x, any_letter: ""}
    - {letter: z, any_letter: ""}
  grades:
    - {grade: 5, any_grade: ""}
    - {grade: 6, any_grade: ""}
    - {grade: 7, any_grade: ""}
    - {grade: 8, any_grade: ""}

sources:
  iso-286:
    citation: After ISO 286, on limits and fits, from tables in secondary sources that agree with each other. No conformance is claimed.

quantities:
  fit:
    label: Fit
    symbol: c_{fit}
    help: 'As H7/s6: H6, H7 or H8, then one of k, m, n, p, r, s, t, u, x, z with a grade from 5 to 8. For any other fit, type the least and the greatest interference.'
    group: geometry
    choices: [H<hole>/<letter><grade>]
  hole_grade:
    label: Tolerance grade of the hub’s bore
    symbol: q_H
    step:
      formula: lookup(hole_grades, fit)
      print: result
      source: iso-286
  seat_grade:
    label: Tolerance grade of the seat
    symbol: q_S
    step:
      formula: lookup(seat_grades, fit)
      print: result
      source: iso-286
  seat_letter:
    label: Letter of the seat’s tolerance
    symbol: c_{ei}
    choices: [<letter>]
    step:
      formula: '"k"'
      special:
        - when: >-
            fit == "H6/<letter>5" or fit == "H6/<letter>6" or fit == "H6/<letter>7" or fit == "H6/<letter>8"
            or fit == "H7/<letter>5" or fit == "H7/<letter>6" or fit == "H7/<letter>7" or fit == "H7/<letter>8"
            or fit == "H8/<letter>5" or fit == "H8/<letter>6" or fit == "H8/<letter>7" or fit == "H8/<letter>8"
          formula: '"<letter>"'
          text: Letter of the seat’s tolerance
      print: result
      source: iso-286
  hole_tolerance:
    label: Tolerance of the hub’s bore
    symbol: IT_H
    unit: µm
    above: 0
    step:
      text: The hub’s bore lies above the nominal diameter by up to its tolerance
      formula: lookup(standard_tolerance, shaft_diameter, hole_grade)
      source: iso-286
  seat_tolerance:
    label: Tolerance of the seat
    symbol: IT_S
    unit: µm
    above: 0
    step:
      text: The seat has the tolerance
      formula: lookup(standard_tolerance, shaft_diameter, seat_grade)
      source: iso-286
  seat_deviation:
    label: Lower deviation of the seat
    symbol: ei
    unit: µm
    step:
      text: The seat lies above the nominal diameter by at least
      formula: lookup(lower_deviation, shaft_diameter, seat_letter)
      source: iso-286
      special:
        - when: seat_letter == "k" and seat_grade == 8
          formula: 0 [µm]
          text: The tolerance k8 begins at the nominal diameter
      refusals:
        - when: shaft_diameter > 500 [mm]
          cells: [fit]
          text: The tables of fits end at 500 mm, and the shaft has {shaft_diameter}. Type least_interference and greatest_interference in place of the fit.
        - when: seat_letter == "t" and not seat_deviation >= 0
          cells: [fit]
          text: There is no fit {fit} up to 24 mm. Choose another, or type least_interference and greatest_interference.

lookups:
  hole_grades:
    label: Tolerance grade of the hub’s bore
    symbol: q_H
    source: iso-286
    by: {quantity: fit, keys: [H<hole>/<letter><grade>]}
    values: [<hole><any_letter><any_grade>]
  seat_grades:
    label: Tolerance grade of the seat
    symbol: q_S
    source: iso-286
    by: {quantity: fit, keys: [H<hole>/<letter><grade>]}
    values: [<any_hole><any_letter><grade>]
  standard_tolerance:
    label: Standard tolerance
    symbol: IT
    unit: µm
    source: iso-286
    by:
      - quantity: shaft_diameter
        between: band
        keys: [0, 3, 6, 10, 14, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500]
      - {quantity: seat_grade, between: up, keys: [5, 6, 7, 8]}
    values:
      - [ 4,  6, 10, 14]  # over 0 up to 3
      - [ 5,  8, 12, 18]  # over 3 up to 6
      - [ 6,  9, 15, 22]  # over 6 up to 10
      - [ 8, 11, 18, 27]  # over 10 up to 14
      - [ 8, 11, 18, 27]  # over 14 up to 18
      - [ 9, 13, 21, 33]  # over 18 up to 24
      - [ 9, 13, 21, 33]  # over 24 up to 30
      - [11, 16, 25, 39]  # over 30 up to 40
      - [11, 16, 25, 39]  # over 40 up to 50
      - [13, 19, 30, 46]  # over 50 up to 65
      - [13, 19, 30, 46]  # over 65 up to 80
      - [15, 22, 35, 54]  # over 80 up to 100
      - [15, 22, 35, 54]  # over 100 up to 120
      - [18, 25, 40, 63]  # over 120 up to 140
      - [18, 25, 40, 63]  # over 140 up to 160
      - [18, 25, 40, 63]  # over 160 up to 180
      - [20, 29, 46, 72]  # over 180 up to 200
      - [20, 29, 46, 72]  # over 200 up to 225
      - [20, 29, 46, 72]  # over 225 up to 250
      - [23, 32, 52, 81]  # over 250 up to 280
      - [23, 32, 52, 81]  # over 280 up to 315
      - [25, 36, 57, 89]  # over 315 up to 355
      - [25, 36, 57, 89]  # over 355 up to 400
      - [27, 40, 63, 97]  # over 400 up to 450
      - [27, 40, 63, 97]  # over 450 up to 500
  lower_deviation:
    label: Lower deviation of the seat
    symbol: ei
    unit: µm
    source: iso-286
    by:
      - quantity: shaft_diameter
        between: band
        keys: [0, 3, 6, 10, 14, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500]
      - {quantity: seat_letter, keys: [k, m, n, p, r, s, t, u, x, z]}
    values:
      - [0,  2,  4,  6,  10,  14, '-',  18,  20,   26]  # over 0 up to 3
      - [1,  4,  8, 12,  15,  19, '-',  23,  28,   35]  # over 3 up to 6
      - [1,  6, 10, 15,  19,  23, '-',  28,  34,   42]  # over 6 up to 10
      - [1,  7, 12, 18,  23,  28, '-',  33,  40,   50]  # over 10 up to 14
      - [1,  7, 12, 18,  23,  28, '-',  33,  45,   60]  # over 14 up to 18
      - [2,  8, 15, 22,  28,  35, '-',  41,  54,   73]  # over 18 up to 24
      - [2,  8, 15, 22,  28,  35,  41,  48,  64,   88]  # over 24 up to 30
      - [2,  9, 17, 26,  34,  43,  48,  60,  80,  112]  # over 30 up to 40
      - [2,  9, 17, 26,  34,  43,  54,  70,  97,  136]  # over 40 up to 50
      - [2, 11, 20, 32,  41,  53,  66,  87, 122,  172]  # over 50 up to 65
      - [2, 11, 20, 32,  43,  59,  75, 102, 146,  210]  # over 65 up to 80
      - [3, 13, 23, 37,  51,  71,  91, 124, 178,  258]  # over 80 up to 100
      - [3, 13, 23, 37,  54,  79, 104, 144, 210,  310]  # over 100 up to 120
      - [3, 15, 27, 43,  63,  92, 122, 170, 248,  365]  # over 120 up to 140
      - [3, 15, 27, 43,  65, 100, 134, 190, 280,  415]  # over 140 up to 160
      - [3, 15, 27, 43,  68, 108, 146, 210, 310,  465]  # over 160 up to 180
      - [4, 17, 31, 50,  77, 122, 166, 236, 350,  520]  # over 180 up to 200
      - [4, 17, 31, 50,  80, 130, 180, 258, 385,  575]  # over 200 up to 225
      - [4, 17, 31, 50,  84, 140, 196, 284, 425,  640]  # over 225 up to 250
      - [4, 20, 34, 56,  94, 158, 218, 315, 475,  710]  # over 250 up to 280
      - [4, 20, 34, 56,  98, 170, 240, 350, 525,  790]  # over 280 up to 315
      - [4, 21, 37, 62, 108, 190, 268, 390, 590,  900]  # over 315 up to 355
      - [4, 21, 37, 62, 114, 208, 294, 435, 660, 1000]  # over 355 up to 400
      - [5, 23, 40, 68, 126, 232, 330, 490, 740, 1100]  # over 400 up to 450
      - [5, 23, 40, 68, 132, 252, 360, 540, 820, 1250]  # over 450 up to 500

examples:
  - given: {fit: H7/s6, shaft_diameter: 50 mm}
    expect: {hole_tolerance: 25.0000 µm, seat_tolerance: 16.0000 µm, seat_deviation: 43.0000 µm}
  - given: {fit: H8/k8, shaft_diameter: 50.1 mm}
    expect: {hole_tolerance: 46.0000 µm, seat_tolerance: 46.0000 µm, seat_deviation: 0 µm}
