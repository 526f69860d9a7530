"""Layouts in which a number could be read as another: each gives the right value or a refusal."""

import datetime

import pytest
from workbooks import CLEAN, HEADER, ROWS, problem, problems, read, values, warnings, with_row, xlsx

from triboreport.common.files import File

TABLE = [HEADER, *ROWS]
LONG = ["bending_moment [N*m]", "d [mm]", "endurance_limit [MPa]", "safety_factor"]
CASE = [420, 36, 250, 1.5]
SPECTRUM = ["level_moment [N*m]", "level_cycles"]


def csv(*lines):
    return File("book.csv", "\n".join(lines).encode())


def with_column(heading, cell, value=0.9):
    """Return the clean table with a column between the values and the units."""
    rest = ([name, number, None, unit] for name, number, unit in ROWS[1:])
    return [["Name", "Value", heading, "Unit"], ["bending_moment", value, cell, "N*m"], *rest]


@pytest.mark.parametrize("cell", ["×10³", "x 10^3", "·1000", "10³", 1000, "1E3", "тыс.", "1 000"])
@pytest.mark.parametrize("heading", ["Multiplier", "Множитель"])
def test_a_column_of_multipliers_is_applied(heading, cell):
    inputs = read(with_column(heading, cell))
    moment = inputs.given["bending_moment"]
    assert moment.values.tolist() == [900e3]
    assert (moment.origin(0).typed, moment.origin(0).typed_unit) == ("0.9e3", "N*m")
    assert not inputs.warnings


def test_a_multiplier_serves_every_case_and_the_range():
    rows = [["Name", "A", "B", "Multiplier", "Unit", "From", "To"]]
    rows += [["M", 0.9, 1.2, "×10³", "N*m", 0.5, 2], ["d", 36, None, 1, "mm"]]
    rows += [["σ-1", "2.5 MPa", None, 100], ["n", 15, None, 0.1]]
    inputs = read(rows)
    assert inputs.count == 2
    assert values(rows)["bending_moment"] == [900e3, 1200e3]
    assert values(rows)["endurance_limit"] == [250, 250]
    assert values(rows)["safety_factor"] == [1.5, 1.5]
    assert (inputs.sweeps[0].start, inputs.sweeps[0].stop) == (500e3, 2000e3)


@pytest.mark.parametrize(
    ("row", "base"),
    [
        *[
            (("bending_moment", 0.9, unit), 900e3)
            for unit in ("10³ N·m", "×10³ N·m", "10^3·Н·м", "тыс. Н·м", "(×1000) N*m", "[1e3 Nm]")
        ],
        (("required_cycles", 5, "млн циклов"), 5e6),
        (("required_cycles", "5 million", None), 5e6),
        (("required_cycles", 5, "×10⁶"), 5e6),
        (("wear_coefficient", 3.75, "10⁻¹¹"), 3.75e-11),
    ],
)
def test_a_multiplier_before_the_unit_is_applied(row, base):
    assert values(with_row(*row))[row[0]] == [base]


@pytest.mark.parametrize("row", [["M [10³ N·m]", 0.42], ["M, ×10³", 0.42, "N*m"]])
def test_a_multiplier_in_the_unit_of_a_name(row):
    assert values([HEADER, row, *ROWS[1:]]) == CLEAN


def test_multipliers_in_the_units_of_columns():
    assert values([["M [×10³ N·m]", *LONG[1:]], [0.42, *CASE[1:]]]) == CLEAN
    names = [row[0] for row in ROWS]
    assert values([names, ["10³ N·m", "mm", "MPa"], [0.42, *CASE[1:]]]) == CLEAN
    spectrum = [["level_moment [N*m]", "level_cycles, тыс."], [420, 2], [300, 50]]
    assert values(xlsx(TABLE, S=spectrum))["level_cycles"] == [2000, 50000]
    many = [["M [10³ N·m]", *LONG[1:]], *[[0.5, *CASE[1:]]] * 1100]
    assert values(many)["bending_moment"] == [500e3] * 1100


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        (with_column(None, "×10³"), "C2"),
        (with_column("Scale", "10³"), "C2"),
        (with_column("Note", "x1000"), "C2"),
        *[(with_column(None, text), "C2") for text in ("E+3", "×2", "k")],
        ([[*HEADER, "Scale"], ["M", 0.9, "N*m", "10³"], *ROWS[1:]], "D2"),
        ([[*HEADER, "Symbol"], ["bending_moment", 0.9, "N*m", "M·10⁻³"], *ROWS[1:]], "D2"),
        ([["Moment ×10³\nbending_moment [N*m]", *LONG[1:]], CASE], "A1"),
        ([["Case", *LONG], ["Multiplier", 1000, 1, 1, 1], ["a", *CASE]], "A2"),
        (with_column("Note", "тыс."), "C2"),
        ([["Name", "Value ×10³", "Unit"], *ROWS], "B1"),
        ([["Name", "Значение, 10³", "Unit"], *ROWS], "B1"),
        ([["Name", "Heavy (in thousands)", "Unit"], *ROWS], "B1"),
        ([[None, "×10³"], *TABLE], "B1"),
        ([HEADER, ["Loads, ×10³"], *ROWS], "A2"),
        ([HEADER, ["bending_moment·10³", 0.9, "N*m"], *ROWS], "A2"),
        (with_row("bending_moment", 0.9, "N·m ×10³"), "B2"),
        ([[*LONG, "torque_ratio ×10⁻³"], [*CASE, 5]], "E1"),
        ([[*LONG, "Multiplier"], [*CASE, 1000]], "E2"),
        ([[LONG[0], None, *LONG[1:]], [0.9, "×10³", *CASE[1:]]], "B2"),
        ([["×10³"], LONG, CASE], "A1"),
        ([LONG, CASE, [], ["Moments in thousands"]], "A4"),
        ([*TABLE, [], SPECTRUM, [420, 2, "×10³"]], "C8"),
    ],
)
def test_a_multiplier_anywhere_else_is_refused(rows, cell):
    place, text = problem(rows)
    assert place == f"Inputs!{cell}"
    assert "holds a multiplier" in text


def test_refused_cells_of_the_column_of_multipliers():
    assert problem(with_column("Multiplier", 1.5))[0] == "Inputs!C2"
    rows = with_column("Multiplier", "×10³")
    rows[1][3] = "10³ N*m"
    assert "two multipliers" in problem(rows)[1]


@pytest.mark.parametrize(
    "text", ["2×10⁶ cycles", "10⁷ cycles", "Load ×2", "Ø40 x 1000", "max 1000", "50 тыс. км"]
)
def test_a_number_in_a_name_or_a_note_is_no_multiplier(text):
    rows = [[text], ["Name", text, "Unit", "Note"], *([*row, text] for row in ROWS)]
    assert values(rows) == CLEAN


def test_a_unit_in_the_heading_of_the_values_must_agree_with_the_rows():
    assert values([["Name", "Value, N·m", "Unit"], *ROWS]) == CLEAN
    place, text = problem([["Name", "Value, kN·m", "Unit"], *ROWS])
    assert place == "Inputs!B1"
    assert "bending_moment" in text


def test_a_unit_beside_the_value_must_agree_with_the_row():
    assert values(with_column(None, "Н·м", 420)) == CLEAN
    assert problem(with_column(None, "kN·m"))[0] == "Inputs!C2"
    assert problem([*with_column(None, None), ["strength_variation", 0.5, "%"]])[0] == "Inputs!C6"


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ([LONG, [1, 2, 3, 4], CASE], "A2"),
        ([LONG, [1, 2, 4, 5], CASE], "A2"),
        ([["Case", *LONG], ["А", 1, 2, 3, 4], ["x", *CASE]], "A2"),
        ([LONG, ["(1)", "(2)", "(3)", "(4)"], CASE], "A2"),
        ([["Case", *LONG], [1, 2, 3, 4, 5], [1, *CASE], [1, 2, 3, 4, 5]], "A2"),
        ([[row[0] for row in ROWS], [row[2] for row in ROWS], [1, 2, 3, 4], CASE], "A3"),
        ([[row[0] for row in ROWS], [1, 2, 3, 4], [row[2] for row in ROWS], CASE], "A2"),
        ([HEADER, [1, 2, 3], *ROWS], "A2"),
        ([["Name", "Unit", "A"], [1, 2, 3], *([a, c, b] for a, b, c in ROWS)], "A2"),
    ],
)
def test_the_row_of_column_numbers_is_left_out_with_a_warning(rows, cell):
    assert values(rows) == CLEAN
    assert [place for place, _ in warnings(rows)] == [f"Inputs!{cell}"]


def test_column_numbers_in_a_table_of_the_rules_and_of_materials():
    file = xlsx(TABLE, S=[SPECTRUM, [1, 2], [420, 500]])
    assert values(file)["level_cycles"] == [500]
    stock = [["Material", "hardness [HB]", "Source"], [1, 2, 3], ["A", 200, "test"]]
    assert [each.name for each in read(xlsx(TABLE, S=stock)).materials] == ["A"]


def test_a_first_row_that_happens_to_count_is_kept():
    file = xlsx(TABLE, S=[["Level", *SPECTRUM], [1, 2, 3], [2, 5, 9]])
    assert values(file)["level_cycles"] == [3, 9]


LINES = ["bending_moment,420,N*m", "shaft_diameter,36,mm", "endurance_limit,250,MPa"]


@pytest.mark.parametrize(
    ("lines", "cell"),
    [
        (["Name,Value,Unit", *LINES, "safety_factor,2,1"], "B5"),
        (["Name,Value,Note,Unit", "M,420,,N*m", "safety_factor,2,9"], "B3"),
        (["Name,Value,Who,Unit", "M,420,,N*m", "safety_factor,2,9"], "B3"),
        (["Name,Unit,A,B,Source", "M,N*m,420,500,", "safety_factor,,2,2,9"], "D3"),
        ([",".join([*LONG, "Note"]), "420,36,250,2,9"], "D2"),
        ([",".join([*LONG, "Note"]), "420,36,5,250,2"], "D2"),
        (["Name,Value,Unit", *LINES, "n,1.5", "", ",".join([*SPECTRUM, "Note"]), "4,5,60"], "B8"),
    ],
)
def test_a_decimal_comma_among_commas_is_refused(lines, cell):
    place, text = problem(csv(*lines))
    assert place == f"book!{cell}"
    assert "may be one number" in text


def test_whole_numbers_side_by_side_in_their_own_columns_are_read():
    assert values(csv("Name,Value,Unit", *LINES, "safety_factor,1.5,1")) == CLEAN
    file = csv(",".join([*LONG, "Batch"]), "420,36,250,2,7", "420,36,250,3,8")
    assert values(file)["safety_factor"] == [2, 3]


@pytest.mark.parametrize("other", ["1.5", "1,5", "2"])
def test_a_point_before_three_digits_in_a_semicolon_csv_is_asked_about(other):
    lines = ["Name;Value;Unit", "M;12.000;N*m", "d;36;mm", "σ-1;250;MPa", f"n;{other};"]
    assert "could be 12 or 12000" in problem(csv(*lines))[1]


def test_the_same_among_many_rows():
    lines = [";".join(LONG), *["420;36;250;1.5"] * 1100, "12.000;36;250;1.5"]
    assert problems(csv(*lines))[0][0] == "book!A1102"


@pytest.mark.parametrize(
    ("moment", "other", "base"), [("1.125", "1.5", 1125), ("12.000", "0.500", 12e3)]
)
def test_decimals_that_cannot_be_thousands_are_read(moment, other, base):
    lines = ["Name;Value;Unit", f"M;{moment};N*m", "d;36;mm", "σ-1;250;MPa", f"n;{other};"]
    assert values(csv(*lines))["bending_moment"] == [base]


def test_cases_left_of_the_names():
    rows = [["Pos.", "Light", "Heavy", "Name", "Unit"]]
    rows += [
        [number, value, None, name, unit] for number, (name, value, unit) in enumerate(ROWS, 1)
    ]
    rows[1][2] = 500
    inputs = read(rows)
    assert [inputs.case_name(index) for index in range(inputs.count)] == ["Light", "Heavy"]
    assert inputs.given["bending_moment"].values.tolist() == [420e3, 500e3]
    assert not inputs.warnings


@pytest.mark.parametrize(
    "left",
    [[1, 2, 3, 4], ["1.1", "1.2", "2.1", "2.2"], [10, 20, 30, 40], [1, 2, 1, 2], list("abcd")],
)
def test_a_column_that_counts_or_groups_the_rows_is_no_case(left):
    rows = [["Item", "Name", "A", "Unit"], *([a, *b] for a, b in zip(left, ROWS, strict=True))]
    assert values(rows) == CLEAN
    assert not warnings(rows)


def test_numbers_left_of_the_names_are_not_ignored_in_silence():
    rows = [["Old", *HEADER], *([row[1], *row] for row in ROWS)]
    assert [place for place, _ in warnings(rows)] == ["Inputs!A2"]


FIELDS = [("Project", "Mill 4"), ("Date", datetime.date(2025, 3, 9)), ("Methods", "fatigue")]


@pytest.mark.parametrize(
    "between",
    [
        [":"] * 3,
        ["Проект", "Дата", "Методы"],
        ["(free text)", "(day of issue)", "(see the manual)"],
        ["name of the job", "day of issue", "which ones to run"],
        ["required"] * 3,
    ],
)
@pytest.mark.parametrize("header", [[], [["Field", "Description", "Value"]]])
def test_a_filled_column_between_the_title_block_s_labels_and_values(between, header):
    block = [[key, hint, value] for (key, value), hint in zip(FIELDS, between, strict=True)]
    inputs = read([*header, *block, [], *TABLE], methods=())
    assert inputs.methods == ("fatigue",)
    assert inputs.title == {"project": "Mill 4", "date": "2025-03-09"}
    assert not inputs.warnings


def test_a_second_text_beside_a_field_is_not_dropped_in_silence():
    rows = [["Checked by", "engineer", "O. Koval"], ["Approved by", "T. Bondar", "09.03.2025"]]
    assert [place for place, _ in warnings([*rows, *TABLE])] == ["Inputs!C1"]
