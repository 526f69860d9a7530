"""What a cell shows is what it means: fonts, number formats and formulas, in every file format."""

import io

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from libreoffice import convert, needs_libreoffice
from workbooks import CLEAN, HEADER, ROWS, problem, problems, read, values, warnings

from triboreport.common.files import File
from triboreport.workbook import open_workbook
from triboreport.workbook.formats import read_sheets
from triboreport.workbook.formats.number_formats import NumberFormat
from triboreport.workbook.sheet import text_of

RAISED, LOWERED = {"font_script": 1}, {"font_script": 2}
STRUCK, SYMBOL = {"font_strikeout": True}, {"font_name": "Symbol"}


def styled(rows, dress=None):
    """Return a workbook. A cell is a value, a (value, style), or a list of styles and texts."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as workbook:
        sheet = workbook.add_worksheet("Inputs")
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if isinstance(cell, list):
                    runs = [workbook.add_format(x) if isinstance(x, dict) else x for x in cell]
                    sheet.write_rich_string(row, column, *runs)
                elif isinstance(cell, tuple):
                    sheet.write(row, column, cell[0], workbook.add_format(cell[1]))
                else:
                    sheet.write(row, column, cell)
        if dress:
            dress(workbook, sheet)
    return File("book.xlsx", output.getvalue())


def in_format(value, code):
    return value, {"num_format": code}


def table(index, *row):
    """Return the clean table, with this row in the place of one of its own."""
    return [HEADER, *ROWS[:index], list(row), *ROWS[index + 1 :]]


def notices(sheet, row, column):
    return {each.message.key.partition(".")[2] for each in sheet.notices.get((row, column), ())}


# What is stored, what it is read as, and what is said about it.
LOOKS = {
    "power": (["10", RAISED, "9"], "10⁹", None),
    "negative power": (["3,75·10", RAISED, "-11"], "3,75·10⁻¹¹", None),
    "power of a unit": (["N/mm", RAISED, "2"], "N/mm²", None),
    "root": (["MPa·m", RAISED, "1/2"], "MPa·m^(1/2)", None),
    "degree": (["20 ", RAISED, "o", "C"], "20 °C", None),
    "footnote": (["28", RAISED, "1"], "28¹", "raised_mark"),
    "footnote with a bracket": (["28", RAISED, "2)"], "28^(2))", "raised_mark"),
    "footnote letter": (["28", RAISED, "a"], "28a", "raised_mark"),
    "footnote on ten": (["10", RAISED, "1"], "10¹", "raised_mark"),
    "footnote on 110": (["110", RAISED, "2"], "110²", "raised_mark"),
    "lowered digit": (["28", LOWERED, "1"], "28₁", "raised_mark"),
    "symbol": ([SYMBOL, "s", LOWERED, "-1"], "σ₋₁", None),
    "micro": ([SYMBOL, "m", "m"], "μm", None),
    "times": (["2", SYMBOL, "´", "10", RAISED, "6"], "2×10⁶", None),
    "symbol cell": (("t", SYMBOL), "τ", None),
    "correction": ([STRUCK, "250", "120"], "120", "partly_struck"),
    "struck number": ((250, STRUCK), "250", "struck"),
    "struck text": (("MPa", STRUCK), "MPa", "struck"),
    "unit": (in_format(0.9, '0.0 "kN·m"'), "0.9 kN·m", None),
    "unit after General": (in_format(36, 'General" mm"'), "36 mm", None),
    "negative with unit": (in_format(-2, '0 "kN";[Red]-0 "kN"'), "-2 kN", None),
    "unit after text": (in_format("0,9", '@" kN"'), "0,9 kN", None),
    "diameter sign": (in_format(36, '"Ø"0'), "36", None),
    "literal percent": (in_format(99, '0"%"'), "99 %", None),
    "escaped percent": (in_format(0.99, "0.00\\%"), "0.99 %", None),
    "true percent": (in_format(0.99, "0.0%"), "99 %", None),
    "thousands": (in_format(900000, "0.0,"), "900000", "format_changes_number"),
    "millions": (in_format(9e6, '#,##0,,"M"'), "9000000", "format_changes_number"),
    "added zeros": (in_format(9, '0"000"'), "9", "format_changes_number"),
    "added power": (in_format(9, '0"·10³"'), "9", "format_changes_number"),
    "added point": (in_format(150, '0"."00'), "150", "format_changes_number"),
    "word": (in_format(5, '[>3]"high";0'), "5", "format_changes_number"),
    "lost sign": (in_format(-5, "0;[Red]0"), "-5", "format_changes_sign"),
    "added sign": (in_format(5, '"-"0'), "5", "format_changes_sign"),
    "brackets": (in_format(-5, "0_);(0)"), "-5", None),
    "dash for zero": (in_format(0, '0;-0;"-"'), "0", None),
    "grouped": (in_format(1500.5, "#,##0.00"), "1500.5", None),
    "scientific": (in_format(3.75e-11, "0.00E+00"), "3.75e-11", None),
    "hidden": (in_format(5, ";;;"), "5", "invisible"),
    "white": ((5, {"font_color": "#FFFFFF"}), "5", "invisible"),
    "white on blue": ((5, {"font_color": "#FFFFFF", "bg_color": "#000080"}), "5", None),
    "rounded away": (in_format(0.04, "0.0"), "0.04", "rounded"),
    "rounded a little": (in_format(1.46, "0.0"), "1.46", None),
}


def with_conditions(workbook, sheet):
    styles = [STRUCK, {"num_format": "0.0,"}, {"bg_color": "#FF0000", "bold": True}]
    for row, style in enumerate(styles):
        sheet.write(row, 1, 420)
        rule = {"type": "cell", "criteria": ">", "value": 1, "format": workbook.add_format(style)}
        sheet.conditional_format(row, 1, row, 1, rule)
    sheet.write_formula("B4", "=B1-420", None, 0)


@pytest.fixture(
    scope="module",
    params=[
        "xlsx",
        pytest.param("xls", marks=[pytest.mark.slow, needs_libreoffice]),
        pytest.param("ods", marks=[pytest.mark.slow, needs_libreoffice]),
    ],
)
def looks(request, tmp_path_factory):
    """Return the kind of file, and its sheet with a row for each look."""
    file = styled([[stored] for stored, _, _ in LOOKS.values()], with_conditions)
    if request.param != "xlsx":
        folder = tmp_path_factory.mktemp("looks")
        (folder / file.name).write_bytes(file.content)
        file = open_workbook(convert([folder / file.name], request.param, folder)[0])
    return request.param, read_sheets(file)[0]


@pytest.mark.parametrize("name", LOOKS)
def test_a_cell_is_read_as_it_is_shown(looks, name):
    sheet, row = looks[1], list(LOOKS).index(name)
    _, text, notice = LOOKS[name]
    assert (sheet.text(row, 0), notices(sheet, row, 0)) == (text, {notice} - {None})


def test_a_conditional_format_is_noticed_if_it_changes_more_than_colour(looks):
    kind, sheet = looks
    assert notices(sheet, 0, 1) == {"conditional_format"}
    if kind != "xls":  # LibreOffice leaves a conditional number format out of an .xls
        assert notices(sheet, 1, 1) == {"conditional_format"}
    assert not notices(sheet, 2, 1)


def test_a_zero_counts_only_if_a_program_calculated_it(looks):
    kind, sheet = looks
    assert sheet.text(3, 1) == ("=B1-420" if kind == "xlsx" else "0")


@given(st.text('0#?,.;"\\_*%@[]<>=-()E+/ ykN1$', max_size=12), st.floats() | st.floats(-2000, 2000))
def test_any_format_gives_a_cell_and_the_fast_path_agrees(code, number):
    number_format = NumberFormat(code)
    cell, said = number_format.show(number)
    assert text_of(cell)
    if number_format.as_stored_from <= number < float("inf"):
        assert (type(cell), cell, said) == (float, number, [])


def test_a_raised_power_of_ten():
    rows = [HEADER, *ROWS, ["knee_cycles", ["10", RAISED, "9"]]]
    assert values(styled(rows))["knee_cycles"] == [1e9]


def test_a_footnote_is_asked_about():
    place, text = problem(styled(table(1, "shaft_diameter", ["28", RAISED, "1"], "mm")))
    assert place == "Inputs!B3"
    assert "footnote" in text


def test_the_unit_of_a_format_serves_where_there_is_no_other():
    moment = in_format(0.42, '0.00 "kN·m"')
    assert values(styled(table(0, "bending_moment", moment))) == CLEAN
    assert values(styled(table(0, "bending_moment", moment, "kNm"))) == CLEAN
    assert "differs from “N·m”" in problem(styled(table(0, "bending_moment", moment, "N·m")))[1]


def test_a_literal_percent_sign():
    rows = [HEADER, *ROWS, ["target_reliability", in_format(99, '0"%"')]]
    assert values(styled(rows))["target_reliability"] == [0.99]


def test_a_corrected_value_is_used_with_a_warning():
    file = styled(table(2, "endurance_limit", [STRUCK, "250", "120"], "MPa"))
    assert values(file)["endurance_limit"] == [120]
    assert warnings(file) == [
        ("Inputs!B4", "“250” is struck through and left out. The cell is read as “120”.")
    ]


def test_a_struck_row_is_one_problem():
    place, text = problem(styled(table(0, *((cell, STRUCK) for cell in ROWS[0]))))
    assert place == "Inputs!A2"
    assert "remove the strike" in text


def test_a_struck_unit_or_setting_is_refused():
    rows = [["Project", ("Old name", STRUCK)], [], *table(0, "bending_moment", 4, ("kNm", STRUCK))]
    assert [place for place, _ in problems(styled(rows))] == ["Inputs!B1", "Inputs!C4"]


def test_the_look_of_an_unused_cell_does_not_matter():
    rows = [[*HEADER, "Source"], [*ROWS[0], ("drawing 12", STRUCK)], *ROWS[1:]]
    inputs = read(styled(rows))
    assert inputs.given["bending_moment"].origin(0).source == ""
    assert not inputs.warnings


def test_the_symbol_font_in_a_name_and_a_unit():
    rows = table(2, [SYMBOL, "s", LOWERED, "-1"], 250, "MPa")
    rows[2] = ["shaft_diameter", 36000, [SYMBOL, "m", "m"]]
    assert values(styled(rows)) == CLEAN


@pytest.mark.parametrize("count", [3, 1500])
def test_cases_as_rows(count):
    header = ["case", "bending_moment", ["shaft_diameter [", SYMBOL, "m", "m]"]]
    cases = [[f"c{case}", in_format(0.42, '0.00 "kN·m"'), 36000] for case in range(count)]
    rows = [HEADER, *ROWS[2:], [], header, *cases]
    found = values(styled(rows))
    assert found["bending_moment"] == [420000] * count
    assert found["shaft_diameter"] == pytest.approx([36] * count)
    cases[-1][2] = (36000, STRUCK)
    assert problem(styled(rows))[0] == f"Inputs!C{len(rows)}"


def test_a_table_of_the_rules():
    header = ["Level", "level_moment [N*m]", "level_cycles"]
    rows = [HEADER, *ROWS, [], header, ["a", 300, ["10", RAISED, "4"]], ["b", 280, 5000]]
    assert values(styled(rows))["level_cycles"] == [10000, 5000]
    rows[-1][1] = in_format(280000, "0,")
    assert "another number" in problem(styled(rows))[1]


def test_manual_calculation_is_warned_of_once_if_a_formula_is_used():
    def manual(*cells):
        def dress(workbook, sheet):
            workbook.set_calc_mode("manual")
            for cell, result in cells:
                sheet.write_formula(cell, "=9000*0.1", None, result)

        return styled([HEADER, *ROWS], dress)

    file = manual(("B2", 420), ("B3", 36))
    assert values(file) == CLEAN
    ((place, text),) = warnings(file)
    assert place == "Inputs!B2"
    assert "calculate manually" in text
    assert not warnings(manual())


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Name,Value,Note,Unit", "safety_factor,2,9"),
        ("Name,Value,Note,Unit", "safety_factor,2,9,"),
        ("Name,Value,Note,Unit", "safety_factor, 2,9 ,"),
        ("Name,Value,Unit,Note", "safety_factor,2,1"),
    ],
)
def test_a_decimal_comma_among_commas(header, row):
    lines = [header, "M,420 N*m,,", "d,36 mm,,", "endurance_limit,250 MPa,,", row]
    place, text = problem(File("a.csv", "\n".join(lines).encode()))
    assert place == "a!B5"
    assert "may be one number" in text


@pytest.mark.parametrize("row", ["n,2.0,9,", 'n,2,"9",', "n,2, 9,", "n,2,2024-05-01,"])
def test_a_number_and_a_note_that_cannot_be_one_number(row):
    lines = ["Name,Value,Note,Unit", "M,420,,N*m", "d,36,,mm", "endurance_limit,250,,MPa", row]
    assert values(File("a.csv", "\n".join(lines).encode()))["safety_factor"] == [2]
