"""Long tables of cases, the tables of the rules, and materials."""

import datetime
import math

import pytest
from workbooks import CLEAN, HEADER, ROWS, book, problem, problems, read, values, warnings, xlsx

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.engine.calculation import run

LONG = ["bending_moment [kN*m]", "d [mm]", "endurance_limit [MPa]", "safety_factor"]
TABLE = [HEADER, *ROWS]


def test_a_long_table():
    rows = [
        ["Runs"],
        ["Case", *LONG, "Note"],
        ["a", 0.42, 36, 250, 1.5],
        [],
        [None, 1, "4,5", 9, 2],
    ]
    inputs = read([*rows, [], ["Checked in May"]])
    assert [inputs.case_name(index) for index in range(inputs.count)] == ["a", "2"]
    assert inputs.given["bending_moment"].values.tolist() == [420e3, 1e6]
    assert inputs.given["shaft_diameter"].origin(1).cell == "Inputs!C5"
    assert not inputs.warnings


def test_units_in_a_row_under_the_header():
    names, numbers, units = zip(*ROWS, strict=True)
    assert values([list(names), list(units), list(numbers)]) == CLEAN
    assert values([LONG, ["-", "mm", "MPa"], [0.42, 36, 250, 1.5]]) == CLEAN


def test_a_total_is_no_case():
    assert problem([["Case", *LONG], ["a", 1, 2, 3, 4], ["Total", 1, 2, 3, 4]])[0] == "Inputs!A3"


def test_a_long_table_goes_on_after_a_repeated_header():
    assert read([LONG, [4, 3, 2, 1], LONG, [5, 6, 7, 8]]).count == 2


def test_an_empty_cell_of_a_long_table_is_not_inherited():
    place, text = problem([LONG, [0.42, 36, 250, 1.5], [0.42, None, 250, 1.5]])
    assert place == "Inputs!B3"
    assert "empty" in text


def test_a_row_of_texts_is_a_bad_case_and_not_a_remark():
    found = problems([LONG, [0.42, 36, 250, 1.5], ["n/a"] * 4])
    assert [place for place, _ in found] == [f"Inputs!{column}3" for column in "ABCD"]


def test_shared_parameters_beside_a_long_table():
    shared = [HEADER, ROWS[0], *ROWS[2:]]
    for runs in ([["shaft_diameter [mm]"], [30], [40]], [["Case", "d, mm"], ["a", 30], ["b", 40]]):
        for file in (xlsx(shared, Runs=runs), xlsx([*shared, [], *runs])):
            assert values(file) == CLEAN | {"shaft_diameter": [30, 40]}
    assert "twice" in problem(xlsx(TABLE, Runs=[["d [mm]"], [36], [40]]))[1]


def test_a_mistyped_heading_is_refused_and_a_foreign_one_flagged():
    row = [0.42, 36, 250, 1.5, -1]
    assert "Did you mean torque_ratio" in problem([[*LONG, "torque_ration"], row])[1]
    assert [place for place, _ in warnings([[*LONG, "Batch"], row])] == ["Inputs!E1"]
    assert "not read here" in warnings([[*LONG, "Variation"], row])[0][1]


def many_rows():
    return [LONG, *([0.42, 20 + index / 100, 250, 1.5] for index in range(1500))]


@pytest.mark.parametrize("cell", ["#DIV/0!", "=B2", True, datetime.date(2024, 5, 1), -1, "x", None])
def test_one_bad_cell_among_many_is_named(cell):
    rows = many_rows()
    rows[1200][1] = cell
    assert problem(rows)[0] == "Inputs!B1201"


def test_odd_cells_among_many_are_read_as_elsewhere():
    rows = many_rows()
    rows[0] = [*LONG, "target_reliability [%]"]
    for row in rows[1:]:
        row.append(99)
    rows[7][1], rows[8][4] = "36,5 мм", 0.99

    def dress(sheet):
        sheet["E9"].number_format = "0%"
        sheet.row_dimensions[12].hidden = True

    inputs = read(xlsx(rows, dress))
    assert inputs.given["shaft_diameter"].values[5:8].tolist() == [20.05, 36.5, 20.07]
    assert inputs.given["target_reliability"].values == pytest.approx([0.99] * 1500)
    assert inputs.given["shaft_diameter"].origin(10).hidden


@pytest.mark.parametrize(("separator", "point"), [(",", "."), (";", ","), ("\t", ",")])
def test_many_rows_of_text(separator, point):
    text = "\n".join(separator.join(str(c).replace(".", point) for c in row) for row in many_rows())
    found = values(File("runs.csv", text.encode()))
    assert found["shaft_diameter"] == [row[1] for row in many_rows()[1:]]


def test_the_list_of_problems_is_capped():
    found = problems([LONG, *([0.42, -1, 250, 1.5] for _ in range(1500))])
    assert len(found) == 21
    assert "not checked yet" in found[-1][1]


SPECTRUM = [["Level", "level_moment [N*m]", "level_cycles"], ["high", 420, 1e3], ["low", 200, 1e5]]


@pytest.mark.parametrize(
    "file",
    [
        xlsx(TABLE, Spectrum=SPECTRUM),
        xlsx([*TABLE, ["Spectrum"], *SPECTRUM]),
        xlsx([*SPECTRUM, [], *TABLE]),
        xlsx([[*a, None, *b] for a, b in zip(TABLE, [*SPECTRUM, [], []], strict=True)]),
    ],
    ids=["apart", "below", "above", "beside"],
)
def test_a_table_of_the_rules(file):
    inputs = read(file)
    assert values(file) == CLEAN | {"level_moment": [420e3, 200e3], "level_cycles": [1e3, 1e5]}
    assert inputs.given["level_cycles"].values.shape == (2, 1)
    assert inputs.row_names == {"spectrum": ["high", "low"]}


def test_tables_under_one_header_have_their_own_lengths():
    tests = [["measured_wear [um]", "measured_pressure [MPa]"], [10, 3], [20, 4], [30]]
    found = values(xlsx(TABLE, Tests=tests))
    assert (found["measured_wear"], found["measured_pressure"]) == ([0.01, 0.02, 0.03], [3, 4])


def test_a_gap_in_a_column_that_every_row_needs_is_asked_for_by_its_cell():
    curve = [["knee_cycles", 2e6], ["fatigue_exponent", 12], ["required_cycles", 1e7]]
    curve += [["tribofatigue_safety_factor", 1.3], ["frictional_limit", 1, "MPa"]]
    curve += [["frictional_stress", 0.5, "MPa"], ["interaction", 1.2]]
    file = xlsx([*TABLE, *curve], S=[*SPECTRUM, ["mid", 300]])
    with pytest.raises(InputError) as raised:
        run(book(), read(file, methods=["life"]))
    assert [each.place for each in raised.value.problems] == ["S!C4"]


def test_refused_tables():
    assert "sum up" in problem(xlsx(TABLE, S=[*SPECTRUM, ["Итого", 620, 101e3]]))[1]
    assert "1000 rows" in problem(xlsx(TABLE, S=[*SPECTRUM, *SPECTRUM[1:] * 500]))[1]
    assert "given twice" in problem(xlsx(TABLE, S=[*SPECTRUM, [], *SPECTRUM]))[1]
    assert "given twice" in problem(xlsx(TABLE, S=SPECTRUM, T=SPECTRUM))[1]


MATERIALS = [
    ["Material", "endurance_limit [MPa]", "hardness [HB]", "Source"],
    ["Grade A", 250, 200, "test 1"],
    [45, 300, None, "test 2"],
]
CASES = [
    ["Name", "Unit", "x", "y", "z"],
    *([a, c, b] for a, b, c in ROWS if a != "endurance_limit"),
]


def test_a_case_gets_the_properties_of_the_material_that_it_names():
    inputs = read(xlsx([*CASES, ["Материал", None, "grade a", 45]], Stock=MATERIALS))
    limit = inputs.given["endurance_limit"]
    assert limit.values.tolist() == [250, 300, 250]
    origin = limit.origin(1)
    assert (origin.cell, origin.material, origin.source) == ("Stock!B3", "45", "test 2")
    assert math.isnan(inputs.given["hardness"].values[1])
    assert not inputs.materials


def test_materials_in_a_long_table():
    runs = [["Case", "material", "d [mm]"], ["a", "Grade A", 30], ["b", "45", 40]]
    file = xlsx([HEADER, ROWS[0], ROWS[3]], Runs=runs, Stock=MATERIALS)
    assert values(file)["endurance_limit"] == [250, 300]


def test_a_named_material_goes_before_an_inherited_value():
    rows = [*CASES, ["endurance_limit", "MPa", 111], ["material", None, None, 45]]
    assert values(xlsx(rows, Stock=MATERIALS))["endurance_limit"] == [111, 300, 111]


def test_a_typed_value_wins_over_the_materials_with_a_warning():
    inputs = read(xlsx([*TABLE, ["material", 45]], Stock=MATERIALS))
    assert inputs.given["endurance_limit"].values.tolist() == [250]
    (warning,) = inputs.warnings
    assert (warning.place, "Stock!B3" in warning.text("en")) == ("Inputs!B4", True)


def test_refused_materials():
    place, text = problem(xlsx([*CASES, ["material", None, "Grade AA"]], Stock=MATERIALS))
    assert place == "Inputs!C5"
    assert "Did you mean Grade A?" in text
    assert problem(xlsx(CASES, Stock=[*MATERIALS, ["GRADE A", 1]]))[0] == "Stock!A4"


def test_with_no_material_named_all_are_handed_on():
    inputs = read(xlsx(CASES, Stock=MATERIALS))
    assert [(each.name, list(each.given)) for each in inputs.materials] == [
        ("Grade A", ["endurance_limit", "hardness"]),
        ("45", ["endurance_limit"]),
    ]
    assert "endurance_limit" not in inputs.given
