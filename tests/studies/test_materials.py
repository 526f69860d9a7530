import pytest
from studied import rows_of, said, studied
from worked_example import DESIGN

TABLE = """

Material,endurance_limit [MPa],frictional_limit [MPa],counterbody_frictional_limit [MPa]
weak,120,1,2.4
best,400,2,2.4
unknown,,2,2.4
untested,900,9,
fair,250,1,2.4
"""
METHODS = ["fatigue", "friction-pair"]


def workbook(*without):
    return rows_of({name: text for name, text in DESIGN.items() if name not in without}) + TABLE


def rows(record):
    return {row["name"]: row for row in record["studies"]["materials"]["rows"]}


def test_rows_are_ranked_and_the_best_is_used():
    record = studied(workbook("endurance_limit", "frictional_limit"), METHODS)
    found = rows(record)
    assert list(found) == ["best", "fair", "untested", "weak", "unknown"]
    assert found["best"]["judged"]["utilisation"] == pytest.approx(0.5 * 1.5 / 2)
    assert found["weak"]["judged"]["utilisation"] == pytest.approx(91.6942 * 1.5 / 120)
    assert (found["weak"]["judged"]["holds"], found["weak"]["judged"]["governing"]) == (
        False,
        "fatigue",
    )
    assert found["untested"]["lacks"] == ["counterbody_frictional_limit"]
    assert (found["unknown"]["lacks"], "judged" in found["unknown"]) == (["endurance_limit"], False)
    limit = record["cases"][0]["values"]["endurance_limit"]
    assert (limit["value"], limit["material"]) == (400, "best")
    assert "uses the properties of “best”" in said(record)


def test_the_workbooks_own_values_are_used_if_it_has_them_all():
    record = studied(workbook(), METHODS)
    assert record["cases"][0]["values"]["endurance_limit"]["value"] == 250
    assert record["studies"]["materials"]["used"] is None
    assert rows(record)["unknown"]["borrowed"] == ["endurance_limit"]


def test_a_typed_value_that_a_row_displaces_is_warned_of():
    record = studied(workbook("frictional_limit"), METHODS)
    assert ["is not used" in each["text"]["en"] for each in record["warnings"]] == [True]


def test_a_row_is_judged_by_its_worst_case():
    cases = """Name,Unit,light,heavy
    bending_moment,N*m,420,840
    shaft_diameter,mm,36,
    safety_factor,,1.5,"""
    fair = rows(studied(cases + TABLE, ["fatigue"]))["fair"]["judged"]
    assert (fair["holds"], fair["utilisation"]) == (False, pytest.approx(2 * 0.550165))


def test_solving_with_the_best_material():
    text = workbook("endurance_limit", "shaft_diameter")
    record = studied(text, ["fatigue"], solve={"name": "shaft_diameter"})
    diameter = record["cases"][0]["values"]["shaft_diameter"]["value"]
    assert diameter == pytest.approx(29.4985 * (250 / 900) ** (1 / 3), rel=1e-5)
    assert rows(record)["untested"]["judged"]["utilisation"] == pytest.approx(1)
