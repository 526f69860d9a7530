"""The notation of drawings, and symbols or words that contradict a name."""

import math

import pytest
from shaft_sheets import INPUTS, SECTIONS, SEGMENTS, column, shaft
from workbooks import ROWS, book, problem, problems, read, warnings, with_row

from triboreport.common.errors import InputError
from triboreport.workbook import read_value
from triboreport.workbook.values import ValueReader

OWN = {"methods": ()}
DEGREE = math.pi / 180
WATT = 1000  # N·mm/s


def value(name, text, unit=""):
    return ValueReader(book().quantities[name], name).read(text, unit)


@pytest.mark.parametrize(
    ("name", "text", "unit", "expected"),
    [
        *[("segment_diameter", text, "mm", 40) for text in ("Ø40", "⌀ 40", "ф40", "d=40", "40h11")],
        *[("shaft_diameter", text, "mm", 35) for text in ("35k6", "35 m6", "Ø35 H7/js6", "35e8")],
        ("shaft_diameter", "Ø35,5k6 mm", "", 35.5),
        ("section_radius", "R2", "mm", 2),
        ("roughness", "Rz 6,3", "µm", 0.0063),
        *[("shaft_diameter", text, "in", 38.1) for text in ("1 1/2", "1-1/2", "1½")],
        *[("shaft_diameter", text, "", 38.1) for text in ('1 1/2"', '1.5"', "1 1/2 in")],
        ("shaft_diameter", "3/4", '"', 19.05),
        ("load_helix_angle", "12°30'", "°", 12.5 * DEGREE),
        ("load_helix_angle", "−12° 30′ 36″", "", -12.51 * DEGREE),
        *[("load_angle", 12.0, unit, 12 * DEGREE) for unit in ("degrees", "градус", "Градусів")],
        ("load_angle", 30.0, "arcmin", 0.5 * DEGREE),
        ("load_angle", 30.0, "угл. мин.", 0.5 * DEGREE),
        ("support_slope_limit", 2.0, "mrad", 0.002),
        *[("load_power", 1.0, unit, 735.49875 * WATT) for unit in ("л.с.", "к. с.", "PS", "ps")],
        *[("load_power", 1.0, unit, 745.69987 * WATT) for unit in ("HP", "hp", "h.p.")],
        ("load_power", "10 л.с.", "", 7354.9875 * WATT),
    ],
)
def test_what_is_read(name, text, unit, expected):
    assert value(name, text, unit).base == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("name", "text", "unit", "said"),
    [
        ("segment_diameter", "R20", "mm", "a radius is given, but a diameter is needed"),
        ("section_radius", "Ø4", "mm", "a diameter is given, but a radius is needed"),
        ("roughness", "Ra 1.6", "µm", "Ra is given, but Rz is needed"),
        ("roughness", 1.6, "µm Ra", "Ra is given"),
        ("hardness", "45 HRC", "", "HRC is given"),
        ("segment_length", "35k6", "mm", "not a number"),
        ("segment_length", "Ø35", "mm", "not a number"),
        ("segment_diameter", "M20", "mm", "not a number"),
        ("segment_diameter", "35/40", "mm", "not a number"),
        ("load_angle", "12°75'", "°", "not a number"),
        ("load_angle", "12°30'", "rad", "differs"),
    ],
)
def test_what_is_refused(name, text, unit, said):
    with pytest.raises(InputError, match=said):
        value(name, text, unit)


def test_what_was_typed_is_kept():
    assert value("segment_diameter", "Ø35k6", "mm")[1:] == ("Ø35k6", "mm")
    assert value("load_angle", "12°30'", "°")[1:] == ("12°30'", "")
    assert read_value("Ø40 mm", "shaft_diameter", book()) == 40


def test_a_first_row_in_notation_is_no_row_of_units():
    segments = [["Step", "segment_length [in]", "segment_diameter [in]"], ["a", "2 1/2", "1 1/2"]]
    assert column(shaft(segments=segments), "segment_diameter") == [pytest.approx(38.1)]


def described(heading, text, name="roughness"):
    rows = [[*INPUTS[0], heading]]
    for row in INPUTS[1:]:
        rows.append([name, 1.6, "µm", text] if row[0] == "roughness" else row)
    return shaft(inputs=rows)


@pytest.mark.parametrize(
    ("heading", "text"),
    [("Symbol", "Ra"), ("Description", "Finish Ra"), ("Note", "Ra"), (None, "Ra")],
)
def test_ra_is_not_read_as_rz(heading, text):
    place, said = problem(described(heading, text, "Surface roughness"), **OWN)
    assert (place, "Ra is given, but Rz is needed" in said) == ("Inputs!D5", True)


@pytest.mark.parametrize(("heading", "text"), [("Symbol", "Rz"), ("Note", "four times Ra")])
def test_what_agrees_is_read(heading, text):
    assert column(described(heading, text), "roughness") == [0.0016]


@pytest.mark.parametrize(
    "heading",
    ["Ra\nsection_roughness [µm]", "Ra [µm]", "Roughness Ra [µm]", "section_roughness (Ra)"],
)
def test_ra_in_a_heading(heading):
    sections = [[*SECTIONS[0], heading], [*SECTIONS[1], 1.6]]
    assert "Ra is given" in problem(shaft(sections=sections), **OWN)[1]


def test_a_radius_over_or_before_a_diameter():
    assert (
        problem(shaft(segments=[[None, "Length", "Radius"], *SEGMENTS]), **OWN)[0] == "Segments!C1"
    )

    def dress(sheet):
        sheet["C2"].number_format = '"Ø"0'
        sheet["C3"].number_format = '"R"0'

    assert problem(shaft(dress={"Segments": dress}), **OWN)[0] == "Segments!C3"


def test_another_strength_or_another_input_beside_a_name():
    rows = [["Name", "Value", "Unit", "Symbol"], *ROWS[:2], [*ROWS[2], "σ_B"], ROWS[3]]
    assert "the ultimate strength is given" in problem(rows)[1]
    rows[3][3] = "σ_-1"
    assert not read(rows).warnings
    rows[2] = [*ROWS[1], "D"]
    assert "outer_diameter" in dict(warnings(rows))["Inputs!D3"]


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("Bore", "_diameter"), ("Diameter", "shaft_diameter"), ("safty factor", "safety_factor")],
)
def test_a_suggestion_is_near_in_spelling_or_meaning(typed, offered):
    text = problem(with_row(typed, 5, "mm"))[1]
    assert offered in text
    assert "torque" not in text


def test_nothing_is_suggested_for_what_is_near_to_nothing():
    assert "mean" not in problem(with_row("Colour", 5, "mm"))[1]


@pytest.mark.parametrize(
    ("grade", "offered"), [(45, "C45"), ("Сталь 45", "C45"), ("40Х", "41Cr4"), ("40X", "41Cr4")]
)
def test_a_counterpart_of_a_steel_is_offered_and_not_assumed(grade, offered):
    inputs = [["material", grade] if row[0] == "material" else row for row in INPUTS]
    assert f"counterpart is {offered}" in dict(problems(shaft(inputs=inputs), **OWN))["Inputs!B3"]
