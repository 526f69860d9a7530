"""Changing cells of a workbook."""

import io
import zipfile

import pytest
import xlsxwriter
from workbooks import CLEAN, HEADER, ROWS, book, problem, read, values, with_row, xlsx

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.resources import EXAMPLES
from triboreport.workbook import open_workbook
from triboreport.workbook.editing import EditableCell, editable_cells, with_values


def parts(file):
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_all_else_is_kept():
    file = open_workbook(EXAMPLES / "shaft-bearing.xlsx")
    changed = with_values(file, {read(file).given["shaft_diameter"].origin(0).cell: "38,5"})
    assert values(changed) == values(file) | {"shaft_diameter": [38.5]}
    before, after = parts(file), parts(changed)
    assert [name for name in before if before[name] != after[name]] == ["xl/worksheets/sheet1.xml"]


def test_new_cells_emptied_cells_and_text_that_looks_like_a_formula():
    changes = {"Inputs!B1": "=1+1", "Inputs!A1": "Title", "Inputs!B7": "", "Inputs!C6": "%"}
    changed = with_values(xlsx([[], *with_row("torque_ratio", -1)]), changes)
    assert read(changed).title == {"title": "=1+1"}
    assert values(changed) == CLEAN | {"safety_factor": [0.015]}


def test_a_bare_number_keeps_the_cell_s_own_unit():
    def dress(sheet):
        sheet["B6"].number_format = "0%"

    file = xlsx([*with_row("shaft_diameter", "3,6 cm"), ["target_reliability", 0.99, "%"]], dress)
    changed = with_values(file, {"Inputs!B3": "4", "Inputs!B6": "95"})
    assert values(changed) == CLEAN | {"shaft_diameter": [40], "target_reliability": [0.95]}


def with_formulas(formula):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as workbook:
        sheet = workbook.add_worksheet("My inputs")
        for index, row in enumerate([HEADER, *ROWS, ["bearing_length", None, "mm"]]):
            sheet.write_row(index, 0, row)
        sheet.write_formula("B2", "=ROUND(B4*1.68,0)", None, 420)
        sheet.write_formula("B6", formula, None, 40)
        workbook.add_worksheet("Side").write_formula("A1", "='My inputs'!$B$3+2", None, 38)
        workbook.define_name("size", "='My inputs'!$B$3")
    return File("book.xlsx", output.getvalue())


def test_plain_arithmetic_follows_a_change_and_other_results_stay():
    changed = with_values(with_formulas("=Side!A1+2"), {"My inputs!B3": "50"})
    assert values(changed) == CLEAN | {"shaft_diameter": [50], "bearing_length": [54]}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=ROUND(B3/20,0)", 3),  # a half goes away from zero
        ("=ROUND(B3*0.0535,2)", 2.68),  # 2.675, which lies just below that as a float
        ("=size+SUM(Size)", 100),
        ("=ROUNDUP(B3*1.01,-1)", 60),
        ("=MAX(B1:B3,7)-SUM(B3:B3)", 370),
        ("=SQRT(B3^2*4)/LOG10(100)", 50),
    ],
)
def test_usual_functions_follow_a_change(formula, expected):
    changed = with_values(with_formulas(formula), {"My inputs!B3": "50"})
    assert values(changed)["bearing_length"] == [expected]


@pytest.mark.parametrize("formula", ["=-B3^2+2540", "=B3^1^2"])
def test_powers_that_excel_reads_in_its_own_order_are_not_worked_out(formula):
    assert problem(with_values(with_formulas(formula), {"My inputs!B3": "50"}))[0] == "My inputs!B6"


@pytest.mark.parametrize("formula", ["=MEDIAN(B3:B3)+4", '=INDIRECT("B"&3)+4', "=SUM(B:B)"])
def test_no_result_is_left_stale(formula):
    place, text = problem(with_values(with_formulas(formula), {"My inputs!B3": "50"}))
    assert place == "My inputs!B6"
    assert "no saved result" in text


def test_a_doubtful_number_is_not_settled_by_the_file():
    with pytest.raises(InputError, match=r"Inputs!B3: .* could be"):
        with_values(xlsx([HEADER, *ROWS]), {"Inputs!B3": "1,125"})


def test_the_same_changes_give_the_same_bytes():
    file = xlsx([HEADER, *ROWS])
    assert with_values(file, {"Inputs!B3": "40"}) == with_values(file, {"Inputs!B3": "40"})


def test_the_editable_cells_of_a_case_even_with_bad_values():
    rows = [["Name", "a", "b", "Unit"], ["M", "0,42 kN·m"], ["d", 36, "wide", "mm"]]
    file = xlsx(rows, Levels=[["level_cycles"], [5]])
    first = EditableCell("bending_moment", "Inputs!B2", "0,42 kN·m", "")
    assert editable_cells(file, book(), ["fatigue"], 1) == (
        [
            EditableCell("bending_moment", "Inputs!C2", "", "", inherits=first),
            EditableCell(
                "shaft_diameter",
                "Inputs!C3",
                "wide",
                "mm",
                "",
                EditableCell("shaft_diameter", "Inputs!B3", "36", "mm"),
            ),
            EditableCell("level_cycles", "Levels!A2", "5", "", row="1"),
        ],
        2,
    )
    assert editable_cells(file, book(), ["fatigue"])[0][0] == EditableCell(
        "bending_moment", "Inputs!B2", "0,42", "kN·m"
    )


def test_a_text_file_keeps_its_manner():
    text = "Name;Value;Unit\n\nM;420;Н·м\nd;36;мм\nendurance_limit;250;МПа\nn;1,5;\n"
    changed = with_values(File("a.csv", text.encode("cp1251")), {"a!B4": "1.125"})
    assert values(changed) == CLEAN | {"shaft_diameter": [1.125]}
    assert "d;1,1250;мм" in changed.content.decode()


@pytest.mark.parametrize("address", ["Other!B2", "Inputs!B0", "B2", "Inputs!ZZZ1"])
def test_a_cell_that_is_not_there(address):
    with pytest.raises(InputError):
        with_values(xlsx([HEADER, *ROWS]), {address: "1"})
