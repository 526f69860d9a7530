"""The routes by which the page edits a draft, called without a browser or a server."""

import json
import math
import time

import openpyxl
import pytest
from page_work import Work, example, own_workbook, values
from served_page import text_of
from worked_example import EXAMPLES, write_design

from triboreport import calculate
from triboreport.common.wording import LANGUAGES

DIAMETER = "inputs/shaft_diameter/values/0"


@pytest.mark.parametrize("language", ["ru", pytest.param("en", marks=pytest.mark.slow)])
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_an_example_written_anew_gives_the_same_numbers(client, tmp_path, path, language):
    work = example(client, path.name, language)
    before, after = (calculate(each).to_frame() for each in (path, work.save(tmp_path)))
    assert list(before) == list(after)
    numbers = before.select_dtypes("number").columns
    assert after[numbers].to_numpy() == pytest.approx(before[numbers].to_numpy(), nan_ok=True)
    assert work.post("check").json["verdict"] == calculate(path).verdict


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.slow
def test_each_question_opens_with_fields_to_fill_in_and_no_error(client, language):
    for question in client.get(f"/api/setup?lang={language}").json["questions"]:
        work = Work(client, {"methods": question["methods"], "settings": {"language": language}})
        answer, form = work.post("check").json, work.post("form").json
        assert answer["errors"] == [] and answer["needed"]
        known = {*form["quantities"], *(table["name"] for table in form["tables"])}
        assert {path.split("/")[1] for path in answer["needed"]} <= known


@pytest.mark.slow
def test_the_checks_of_an_edit_are_those_of_the_record(client):
    work = example(client, "gear-shaft.xlsx")
    (case,) = calculate(EXAMPLES[0].with_name("gear-shaft.xlsx")).to_dict()["cases"]
    checks = {check["name"]: check for check in work.post("check").json["checks"]}
    assessed = {name: each for name, each in case["checks"].items() if each["holds"] is not None}
    assert list(checks) == list(assessed)
    for name, outcome in assessed.items():
        assert text_of(checks[name]["utilisation"]) == outcome["utilisation_shown"]
    assert (checks["shaft"]["row"], text_of(checks["shaft"]["value"])) == ("Seat B", "1.757")


def test_an_empty_cell_is_needed_and_the_shaft_is_drawn_meanwhile(client):
    answer = example(client, "gear-shaft.xlsx").set("inputs/safety_factor/values/0", "")
    assert (answer["needed"], answer["errors"]) == (["inputs/safety_factor/values/0"], [])
    assert 'data-table="sections"' in answer["pictures"][0]["svg"]
    path = "tables/loads/rows/1/cells/load_pull_factor"
    assert example(client, "gear-shaft.xlsx").set(path, "")["needed"] == [path]


@pytest.mark.parametrize(
    ("path", "text"),
    [(DIAMETER, "-5"), (DIAMETER, "1,125"), (DIAMETER, "=1+1"), ("cases/0", "Unit")],
)
def test_a_bad_text_is_told_at_its_field(client, path, text):
    (error,) = example(client, "shaft-bearing.xlsx").set(path, text)["errors"]
    assert error["fields"] == [path]


def test_a_blank_row_holds_the_results_back_and_shifts_no_cell(client, tmp_path):
    work = example(client, "gear-shaft.xlsx")
    work.draft["tables"]["sections"]["rows"].insert(0, {})
    work.draft["inputs"]["section_radius[3]"] = {"values": ["3"], "unit": "mm"}
    assert work.post("check").json["needed"] == [
        f"tables/sections/rows/0/cells/{name}" for name in ("section_position", "section_notch")
    ]
    (case,) = calculate(work.save(tmp_path)).to_dict()["cases"]
    assert [each["value"] for each in case["columns"]["section_radius"][1:3]] == [3, 1.5]


def test_a_file_is_changed_in_place_and_its_formula_follows(client, tmp_path):
    work = Work(client, path=own_workbook(tmp_path))
    moment = "inputs/bending_moment/values/0"
    assert work.formulas == {moment: "=ROUND(B4*10.51,0)"}
    assert work.save(tmp_path).read_bytes() == work.path.read_bytes()
    work.set("inputs/shaft_diameter/remarks/source", "")
    assert work.set(DIAMETER, "40")["formula_results"] == {moment: "420"}
    saved = openpyxl.load_workbook(work.save(tmp_path))
    assert saved.sheetnames == ["In", "Minutes"]
    assert [saved["In"][cell].value for cell in ("B3", "B4", "D4")] == [
        *("=ROUND(B4*10.51,0)", 40, None)
    ]


def test_a_formula_that_cannot_be_followed_is_named_and_can_be_typed_over(client, tmp_path):
    work = Work(client, path=own_workbook(tmp_path, "=MROUND(B4*10.5,2)"))
    (error,) = work.set(DIAMETER, "40")["errors"]
    assert "=MROUND(B4*10.5,2)" in error["text"] and "Type its value here" in error["text"]
    assert work.set("typed_over", error["fields"])["verdict"] == "pass"
    assert values(work.save(tmp_path), "bending_moment") == [378]


def test_what_a_new_workbook_would_lose_is_told_first(client, tmp_path):
    work = Work(client, path=own_workbook(tmp_path))
    losses = " ".join(work.set("inputs/torque", {"values": ["9"], "unit": "N*m"})["losses"])
    assert "In!B3" in losses and "Minutes" in losses and "not carried over" not in losses
    assert work.post("workbook").status_code == 422
    work.path = None
    assert values(work.save(tmp_path), "bending_moment") == [378]


def test_a_source_in_a_merged_cell_is_not_cleared_for_its_neighbour(client, tmp_path):
    workbook = openpyxl.load_workbook(own_workbook(tmp_path), data_only=True)
    workbook["In"].merge_cells("D4:D5")
    workbook.save(tmp_path / "merged.xlsx")
    work = Work(client, path=tmp_path / "merged.xlsx")
    assert work.set("inputs/endurance_limit/remarks/source", "")["losses"]


def test_methods_and_texts_are_saved_in_the_file_as_they_are_typed(client, tmp_path):
    work = Work(client, path=write_design(tmp_path / "a.csv", title={"Revision": "A"}))
    work.set("methods", ["fatigue"])
    work.set("title/revision", "01")
    record = calculate(work.save(tmp_path)).to_dict()
    assert (list(record["methods"]), record["title"]) == (["fatigue"], {"revision": "01"})


@pytest.mark.parametrize(("cell", "unit", "expected"), [("8 %", "%", 0.09), ("8", "", 9)])
def test_a_number_is_in_the_unit_beside_its_field(client, tmp_path, cell, unit, expected):
    path = write_design(tmp_path / "a.csv", {"Value": {"friction_coefficient": cell}})
    work = Work(client, path=path)
    row = work.draft["inputs"]["friction_coefficient"]
    assert (row["values"], row["unit"]) == (["8"], unit)
    work.set("inputs/friction_coefficient/values/0", "9")
    assert values(work.save(tmp_path), "friction_coefficient") == [expected]


def test_a_number_leads_to_its_cell(client):
    work = example(client, "shaft-bearing.xlsx")
    answer = work.post("trace", ref="/cases/0/values/bending_stress/shown").json
    (root,) = (answer["links"][ref] for ref in answer["roots"])
    assert "91.69" in text_of(root["heading"])
    assert "typed as 420 N·m" in text_of([answer["links"][ref]["lines"] for ref in root["uses"]])
    assert work.post("trace", ref="/cases/7/values/x").status_code == 422


def test_a_solution_is_in_the_unit_of_its_field_and_holds(client):
    work = example(client, "shaft-bearing.xlsx")
    work.set("methods", ["fatigue"])
    work.set("inputs/shaft_diameter/unit", "cm")
    assert work.set(DIAMETER, "2")["verdict"] == "fail"
    value = work.post("solve", name="shaft_diameter", unit="cm").json["value"]
    assert float(value) == pytest.approx((32 * 420e3 * 1.5 / 250 / math.pi) ** (1 / 3) / 10, 1e-3)
    assert work.set(DIAMETER, value)["verdict"] == "pass"


def test_where_no_value_satisfies_all_checks_that_of_one_is_offered(client):
    work = example(client, "shaft-bearing.xlsx")
    work.set("methods", ["fatigue", "friction-pair"])
    work.set("inputs/friction_coefficient/values/0", "0.9")
    work.set("inputs/bending_moment/values/0", "2000")
    answer = work.post("solve", name="bending_moment", unit="N·m", check="fatigue").json
    assert float(answer["value"]) == pytest.approx(250 / 1.5 * math.pi * 36**3 / 32e3, 1e-3)
    assert "This check alone holds at 763.407 N·m or less" in text_of(answer["sentences"])


@pytest.mark.slow
def test_a_job_gives_its_file_and_a_cancelled_one_does_not(client):
    work = example(client, "shaft-bearing.xlsx")
    cancelled, kept = (work.post(f"report/{each}").json["job"] for each in ("pdf", "json"))
    client.post(f"/api/jobs/{cancelled}/cancel")
    assert work.post("check").json["verdict"] == "pass"
    while not client.get(f"/api/jobs/{kept}").json["done"]:
        time.sleep(0.1)
    assert json.loads(client.get(f"/api/jobs/{kept}/file").data)["verdict"] == "pass"
    assert [client.get(f"/api/jobs/{job}").status_code for job in (cancelled, kept)] == [404, 404]
