"""Numbers and units as people type them."""

import datetime
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from workbooks import CLEAN, HEADER, ROWS, book, problem, problems, read, values, with_row, xlsx

from triboreport.common.errors import InputError
from triboreport.rulebook.schema import Quantity
from triboreport.workbook import read_value
from triboreport.workbook.values import ValueReader

LBF, INCH, KGF = 4.4482216152605, 25.4, 9.80665


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *[("1,5", 1.5), ("1 500", 1500), ("1\xa0500,5", 1500.5), ("1,500.5", 1500.5)],
        *[("1.500,5", 1500.5), ("1\u202f500", 1500), ("1'500", 1500), ("1,500,000", 1.5e6)],
        *[("−5", -5), ("–5", -5), ("+5", 5), (" 5 ", 5), (",5", 0.5), ("5.", 5), ("0,125", 0.125)],
        *[("3,75E-11", 3.75e-11), ("1,6·10^9", 1.6e9), ("1.6×10⁹", 1.6e9), ("2*10**-3", 2e-3)],
        *[("3,75·10⁻¹¹", 3.75e-11), ("10^6", 1e6), ("10⁶", 1e6), ("2 x 10^(3)", 2e3)],
        *[("1,500e3", 1500), ("１４．５", 14.5), ("1.125", 1.125), ("1000,500", 1000.5)],
    ],
)
def test_numbers_stored_as_text(text, number):
    assert values(with_row("axial_force", text, "N"))["axial_force"] == [number]


@pytest.mark.parametrize(
    ("name", "text", "base"),
    [
        *[
            ("bending_moment", f"420 {unit}", 420e3)
            for unit in ["N·m", "Н·м", "Нм", "Nm", "NM", "nm", "N.m", "N-m", "H·м"]
        ],
        *[("bending_moment", f"2 {unit}", 2e6) for unit in ("kNm", "kN m", "кН⋅м", "KN*M")],
        *[
            ("endurance_limit", f"9 {unit}", 9)
            for unit in ["МПа", "Mpa", "MPA", "мпа", "MПa", "N/mm2", "Н/мм²"]
        ],
        *[("normal_force", f"9{unit}", 9000) for unit in ("кН", "KN", "kn", "кH")],
        *[
            ("shaft_diameter", f"1,5 {unit}", 1.5)
            for unit in ("мм", "MM", "Mm", "мм.", "millimeter")
        ],
        ("normal_force", "1 500 N", 1500),
        ("normal_force", "2 тс", 2000 * KGF),
        ("bending_moment", "7 Nmm", 7),
        ("bending_moment", "7 кгс·см", 70 * KGF),
        ("bending_moment", "7 lbf·in", 7 * LBF * INCH),
        ("section_area", "3 мм²", 3),
        ("section_area", "3 cm2", 300),
        ("endurance_limit", "25 kgf/mm²", 25 * KGF),
        ("endurance_limit", "36 ksi", 36e3 * LBF / INCH**2),
        ("hardness", "250 HB", 250),
        ("hardness", "250 нв", 250),
        ("required_cycles", "5e7 циклов", 5e7),
        ("service_time", "2 ч", 7200),
        ("sliding_speed", "2 м/с", 2000),
    ],
)
def test_unit_spellings(name, text, base):
    assert read_value(text, name, book()) == pytest.approx(base, rel=1e-12)


@pytest.mark.parametrize("unit", ["-", "—", "–", "1", 1, None, " ", "[-]"])
def test_no_unit_for_a_pure_number(unit):
    assert values(with_row("safety_factor", 1.5, unit)) == CLEAN


@pytest.mark.parametrize(
    "speed",
    [
        *(
            f"1500 {unit}"
            for unit in (
                "rpm",
                "RPM",
                "1/min",
                "min⁻¹",
                "min-1",
                "об/мин",
                "об/хв",
                "об./мин.",
                "r/min",
            )
        ),
        *("25 Hz", "25 1/s", "25 об/с", "157.08 rad/s"),
    ],
)
def test_rotation_counts_turns(speed):
    turns = read_value(speed, "rotation_speed", book()) * read_value(
        "100 h", "service_time", book()
    )
    assert turns == pytest.approx(9e6, rel=3e-6 if "rad" in speed else 1e-12)


def test_the_word_for_an_hour_or_a_year_goes_by_the_language():
    rows = with_row("service_time", 2, "год")
    assert values([["Мова", "uk"], *rows], language="ru")["service_time"] == [7200]
    assert values(rows, language="ru")["service_time"] == [2 * 365.25 * 86400]
    for language in (None, "en"):
        assert "an hour in Ukrainian" in problem(rows, language=language)[1]


@pytest.mark.parametrize(
    ("cell", "unit", "shown"),
    [
        (0.99, None, "General"),
        ("99 %", None, "General"),
        ("99%", "%", "General"),
        (99, "%", "General"),
        (99, "%", '0"%"'),
        (0.99, None, "0%"),
        (0.99, "%", "0.0%"),
    ],
)
def test_percent(cell, unit, shown):
    def dress(sheet):
        sheet["B6"].number_format = shown

    file = xlsx(with_row("target_reliability", cell, unit), dress)
    assert values(file)["target_reliability"] == [0.99]


def test_one_design_in_three_systems_of_units():
    metric = [["bending_moment", 0.42, "kN·m"], ["shaft_diameter", 0.036, "m"]]
    assert values([HEADER, *metric, ["endurance_limit", 0.25, "GPa"], ROWS[3]]) == CLEAN
    imperial = [
        ["bending_moment", 420e3 / LBF / INCH, "lbf·in"],
        ["shaft_diameter", 36 / INCH, "in"],
        ["endurance_limit", 250 * INCH**2 / LBF / 1e3, "ksi"],
    ]
    for name, found in values([HEADER, *imperial, ROWS[3]]).items():
        assert found == pytest.approx(CLEAN[name], rel=1e-13)


def test_the_origin_keeps_what_was_typed():
    origin = read(with_row("bending_moment", "0,42 кН·м")).given["bending_moment"].origin(0)
    assert (origin.cell, origin.typed, origin.typed_unit) == ("Inputs!B2", "0.42", "кН·м")
    cycles = read(with_row("required_cycles", 1.25e12)).given["required_cycles"]
    assert cycles.origin(0).typed == "1.25e12"


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (("shaft_diameter", None, "mm"), "its cell is empty"),
        (("shaft_diameter", " ", "mm"), "its cell is empty"),
        (("shaft_diameter", 36, None), "has no unit"),
        (("shaft_diameter", "36", "-"), "has no unit"),
        (
            ("shaft_diameter", 36, "MPa"),
            "wrong dimension. Use a unit such as mm. The unit is read from Inputs!C3",
        ),
        (("shaft_diameter", 36, "Nm"), "wrong dimension"),
        (("shaft_diameter", 36, "furlongs!"), "not a known unit"),
        (("shaft_diameter", "36 cm", "mm"), "unit of its own"),
        (("safety_factor", 1.5, "mm"), "pure number"),
        (("safety_factor", 1.5, "pi"), "not a known unit"),
        (("endurance_limit", 250, "mPa"), "Did you mean MPa?"),
        (("endurance_limit", 250, "мПа"), "Did you mean MPa?"),
        (("endurance_limit", 25, "kg/mm2"), "Did you mean kgf/mm²?"),
        (("normal_force", 900, "kg"), "Did you mean kgf?"),
        (("normal_force", 1, "t"), "Did you mean tf?"),
        (("hardness", 2450, "MPa"), "Brinell"),
        (("normal_force", "1,500", "N"), "could be 1.5 or 1500"),
        (("safety_factor", datetime.datetime(2024, 5, 1), None), "holds a date"),
        (("safety_factor", datetime.time(1, 5), None), "holds a date or a time"),
        (("safety_factor", True, None), "“TRUE” is not a number"),
        (("safety_factor", "#DIV/0!", None), "the error #DIV/0!"),
        (("torque_ratio", "#REF!", None), "the error #REF!"),
        (("safety_factor", "1.4–1.6", None), "is a range"),
        (("safety_factor", "1,4…1,6", None), "is a range"),
        (("safety_factor", "1..2", None), "is a range"),
        (("safety_factor", "01.05.2024", None), "not a number"),
        (("safety_factor", "1 5", None), "not a number"),
        (("safety_factor", "1_0", None), "not a number"),
        (("safety_factor", "3/2", None), "not a number"),
        (("safety_factor", "inf", None), "not a number"),
        (("safety_factor", "1e999", None), "not a finite number"),
        (("torque_ratio", "=1-1", None), "no saved result. Open the workbook in Excel and save"),
        (("shaft_diameter", 0, "mm"), "must be above 0 mm"),
        (("target_reliability", 99, None), "write 99 %"),
        (("target_reliability", 1, None), "below 1"),
        (("allowable_risk", 1.2, None), "at most 1"),
        (("load_regime", "fierce", None), "Choose from: constant"),
    ],
)
def test_refused_with_the_cell_and_the_cause(row, said):
    rows = with_row(*row)
    place, text = problem(rows)
    assert place == f"Inputs!B{rows.index(list(row)) + 1}"
    assert said in text
    assert row[0] in text


@pytest.mark.parametrize(("other", "force"), [("1,5", 1.5), ("1.5", 1500), ("0,125", 1.5)])
def test_other_text_numbers_settle_a_comma(other, force):
    rows = [*with_row("safety_factor", other), ["normal_force", "1,500", "N"]]
    assert values(rows)["normal_force"] == [force]


def test_a_note_or_a_revision_settles_nothing():
    rows = [["Revision", "1.0"], [*HEADER, "Note"], *ROWS, ["normal_force", "1,500", "N", "2.5"]]
    assert "could be" in problem(rows)[1]


def test_a_point_among_decimal_commas_may_part_thousands():
    rows = [*with_row("safety_factor", "1,5"), ["normal_force", "9.000", "N"]]
    assert "could be 9 or 9000" in problem(rows)[1]
    rows = [["Language", "ru"], *with_row("normal_force", "9.000", "N")]
    assert "could be 9 or 9000" in problem(rows)[1]


def test_units_of_a_company_s_own_quantities():
    def reader(unit):
        return ValueReader(Quantity.model_validate({"symbol": "x", "label": "x", "unit": unit}))

    assert reader("Pa*s").read("20 мПа·с").base == pytest.approx(20e-9)
    assert reader("deg").read("180°").base == pytest.approx(math.pi)
    for unit in ("%", "deg"):
        with pytest.raises(InputError, match="no unit"):
            reader(unit).read(5.0)


def test_a_choice_by_its_name_or_label():
    label = book().quantities["load_regime"].choices["heavy"]["uk"]
    for text in ("heavy", " HEAVY", label):
        assert values(with_row("load_regime", text))["load_regime"] == ["heavy"]


def test_all_problems_come_at_once_and_each_once():
    rows = [HEADER, ["bending_moment", "lots", "N*m"], ["shaft_diametr", 36, "mm"], ["n", -1]]
    places = [place for place, _ in problems(rows)]
    assert places == ["Inputs!B2", "Inputs!A3", "Inputs!B4", "book.xlsx"]


@given(
    st.integers(0, 10**12),
    st.text("0123456789", max_size=6),
    st.sampled_from([("", "."), ("", ","), (" ", ","), ("\xa0", "."), (",", "."), (".", ",")]),
    st.sampled_from([(" N", 1), ("кН", 1e3), (" MN", 1e6), ("e-3 N", 1e-3), ("·10² N", 100)]),
)
def test_a_written_number_is_read_right_or_called_ambiguous(whole, fraction, signs, ending):
    grouping, point = signs
    fraction = fraction or ("0" if grouping in ",." else "")
    text = f"{whole:,}".replace(",", grouping) + (point + fraction if fraction else "") + ending[0]
    try:
        found = read_value(text, "axial_force", book())
    except InputError as error:
        assert "could be" in str(error)
        assert (point, len(fraction), 0 < whole < 1000) == (",", 3, True)
    else:
        assert found == pytest.approx(float(f"{whole}.{fraction}") * ending[1], rel=1e-12)


PIECES = [
    *"0159.,-−+eE^*/·×() %⁻²⁹_°\x00\n",
    "10",
    "mm",
    "мм",
    "N",
    "kg",
    "Pa",
    "год",
    "rad",
    "**",
    "nan",
]


@given(
    st.one_of(st.text(max_size=12), st.lists(st.sampled_from(PIECES), max_size=10).map("".join)),
    st.sampled_from(["", "1", "2,5 "]),
    st.sampled_from(["shaft_diameter", "safety_factor", "rotation_speed", "endurance_limit"]),
)
def test_any_text_gives_a_possible_value_or_our_own_error(text, start, name):
    try:
        found = read_value(start + text, name, book())
    except InputError as error:
        assert all(name in each for each in error.problems[0].message.texts().values())
    else:
        assert 0 < found < math.inf


@pytest.mark.parametrize("unit", ["mm^9^9^9^9", "(" * 25 + "mm" + ")" * 25, "mm*" * 60, "9**9**9"])
def test_a_unit_is_never_worked_out(unit):
    assert "not a known unit" in problem(with_row("shaft_diameter", 36, unit))[1]
