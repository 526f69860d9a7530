"""The formulas of an opened file follow its fields, whatever becomes of the file."""

import math

import openpyxl
import pytest
import xlsxwriter
from page_work import Work, own_ods, own_workbook, values
from served_page import text_of
from worked_example import write_design

from triboreport import calculate

DIAMETER, MOMENT = "inputs/shaft_diameter/values/0", "inputs/bending_moment/values/0"
FILES = [
    (own_workbook, "=ROUND(B4*10.51,0)"),
    (own_workbook, "=ROUND(Size*10.51,0)"),
    (own_ods, "of:=ROUND([.B4]*10.51;0)"),
    (own_ods, "of:=ROUND(size*10.51;0)"),
]


@pytest.mark.parametrize(("write", "formula"), FILES)
@pytest.mark.slow
def test_a_formula_follows_before_and_after_the_file_is_given_up(client, tmp_path, write, formula):
    work = Work(client, path=write(tmp_path, formula))
    assert work.post("check").json["verdict"] == "pass"
    work.set("inputs/torque", {"values": ["9"], "unit": "N*m"})
    answer = work.set(DIAMETER, "40")
    assert answer["losses"] and answer["formula_results"] == {MOMENT: "420"}
    work.rewrite = True
    assert work.set(DIAMETER, "50")["formula_results"] == {MOMENT: "526"}
    assert values(work.save(tmp_path), "bending_moment") == [526]


@pytest.mark.parametrize("formula", ["of:=MROUND([.B4]*10.5;2)", "of:=[.B4:Other.B4]"])
def test_a_formula_that_cannot_be_followed_is_asked_for(client, tmp_path, formula):
    work = Work(client, path=own_ods(tmp_path, formula))
    work.rewrite = True
    assert work.set("title/project", "Mill")["verdict"] == "pass"
    (error,) = work.set(DIAMETER, "40")["errors"]
    assert error["fields"] == [MOMENT] and "Type its value" in error["text"]
    assert work.post("workbook").status_code == 422


@pytest.mark.slow
def test_a_formula_reads_and_gives_numbers_in_the_units_of_its_file(client, tmp_path):
    work = Work(client, path=own_workbook(tmp_path))
    work.set("inputs/shaft_diameter/unit", "cm")
    work.set("inputs/bending_moment/unit", "kN·m")
    assert work.set(DIAMETER, "4")["formula_results"] == {MOMENT: "0.42"}
    saved = openpyxl.load_workbook(work.save(tmp_path))["In"]
    assert [saved[each].value for each in ("B4", "C4", "C3")] == [40, "mm", "N*m"]
    for work.rewrite in (False, True):
        assert values(work.save(tmp_path), "bending_moment") == [420]


def test_a_formula_follows_its_row_and_a_sum_over_changed_rows_is_asked_for(client, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "own.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row("A1", ["segment_length [mm]", "segment_diameter [mm]"])
        sheet.write_row("A2", [40, 30])
        sheet.write("A3", 60)
        sheet.write_formula("B3", "=B2+5", value=35)
        sheet.write_row("A5", ["support_position [mm]", "support_kind"])
        sheet.write("B6", "ball")
        sheet.write_formula("A6", "=SUM(A2:A3)-10", value=90)
    work = Work(client, path=path)
    work.draft["tables"]["segments"]["rows"].reverse()
    work.draft["file_rows"] = {"segments": [1, 0]}
    answer = work.set("tables/segments/rows/1/cells/segment_diameter", "50")
    assert answer["losses"] and answer["formula_results"] == {
        "tables/segments/rows/0/cells/segment_diameter": "55",
        "tables/supports/rows/0/cells/support_position": "",
    }


@pytest.mark.parametrize(("write", "formula"), FILES[1:3])
@pytest.mark.slow
def test_a_solution_allows_for_the_formulas_that_read_its_input(client, tmp_path, write, formula):
    work = Work(client, path=write(tmp_path, formula))
    work.rewrite = write is own_ods
    assert work.set(DIAMETER, "20")["verdict"] == "fail"
    answer = work.post("solve", name="shaft_diameter", unit="mm", check="fatigue").json
    # M = 10.51·d, so d² = 32·10 510·n / (π·σ)
    assert float(answer["value"]) == pytest.approx(
        math.sqrt(32 * 10510 * 1.5 / 250 / math.pi), 2e-3
    )
    assert "Bending moment" in text_of(answer["sentences"])
    assert work.set(DIAMETER, answer["value"])["verdict"] == "pass"


def test_a_title_block_is_added_and_all_else_is_kept(client, tmp_path):
    work = Work(client, path=own_workbook(tmp_path, '=INDIRECT("B4")*10.5'))
    assert work.set("title/project", "=Mill")["verdict"] == "pass"
    work = Work(client, path=work.save(tmp_path).rename(tmp_path / "second.xlsx"))
    work.set("title/revision", "01")
    saved = openpyxl.load_workbook(path := work.save(tmp_path))
    assert saved.sheetnames == ["In", "Minutes", "Title block"]
    assert saved["In"]["B3"].value == '=INDIRECT("B4")*10.5'
    assert calculate(path).to_dict()["title"] == {"project": "=Mill", "revision": "01"}


def test_a_csv_gets_its_title_and_methods_above_its_values(client, tmp_path):
    work = Work(client, path=write_design(tmp_path / "a.csv"))
    work.set("methods", ["fatigue"])
    work.set("title/project", "Mill")
    assert work.set(DIAMETER, "-4")["errors"][0]["fields"] == [DIAMETER]
    work.set(DIAMETER, "40")
    record = calculate(work.save(tmp_path))
    assert record.to_dict()["title"] == {"project": "Mill"}
    assert record.to_frame()["shaft_diameter"].tolist() == [40]
