"""explain, verify and diff with tables of rows, and with each form of the rule language."""

import json
import re
from functools import cache

import numpy as np
import openpyxl
import pytest
from audited import as_json, command, faults, last_line, put
from drives import as_mapping, random_drive
from small_rules import book_of, record_of
from worked_example import ROOT

from triboreport import InputError, calculate
from triboreport.audit.diff import compare
from triboreport.audit.explain import explain
from triboreport.audit.opening import open_report
from triboreport.common.files import File

GEAR_SHAFT = ROOT / "inputs" / "gear-shaft.xlsx"
COLUMN = {"unit": "mm", "table": "parts"}


@cache
def shaft(units=None):
    return as_json(calculate(GEAR_SHAFT, units=units).to_dict())


def tree(content, name, row=None):
    lines = explain(open_report(File("report", content)), name, None, "en", row)
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")


def small(quantities, steps, sections=None, **values):
    book = book_of(quantities, steps, tables={"parts": "Parts"}, **(sections or {}))
    return as_json(record_of(book, **values))


def test_a_safety_factor_is_followed_to_the_cells_of_all_four_tables():
    said = tree(shaft(), "median_safety_factor", "Keyway")
    assert said.startswith("median_safety_factor: Median safety factor (Keyway)")
    columns = json.loads(shaft())["cases"][0]["columns"]
    for name in ("segment_diameter", "support_position", "load_position", "section_position"):
        assert any(f"Cell {cell['cell']}," in said for cell in columns[name]), name
    assert "From the catalogue" in said
    assert tree(shaft(), "median_safety_factor[keyway]") == said
    assert tree(shaft(), "median_safety_factor", "1") == said


def test_without_a_row_the_one_that_governs_is_explained():
    rows = json.loads(shaft())["cases"][0]["rows"]["sections"]
    least = min(rows, key=lambda row: row["values"]["median_safety_factor"]["value"])
    said = tree(shaft(), "median_safety_factor")
    assert said.startswith(f"The row “{least['name']}” governs. For another, give --row: ")


def test_every_branch_that_is_put_off_is_continued():
    said = tree(shaft(), "median_safety_factor")
    for heading in re.findall(r"─ (.*) \(continued below\)", said):
        assert f"\n{heading}\n" in said


def test_an_unknown_row_lists_the_known_ones():
    with pytest.raises(InputError, match="Its rows: Keyway, "):
        tree(shaft(), "median_safety_factor", "Nowhere")
    with pytest.raises(InputError, match="same for all rows"):
        tree(shaft(), "shaft_length", "Keyway")


def test_a_look_up_shows_its_neighbouring_entries():
    by = [{"quantity": "size", "keys": [10, 20, 40], "between": "linear"}]
    table = {"label": "Factors", "symbol": "k", "unit": "", "source": "derived", "by": by}
    sections = {"format": 2, "lookups": {"factors": table | {"values": [1, 0.9, 0.8]}}}
    steps = {"factor": "lookup(factors, size)"}
    said = tree(small({"size": "mm", "factor": ""}, steps, sections, size=30), "factor")
    assert re.search(r"= 0\.85 .*Factors.*20 mm → 0\.9; 40 mm → 0\.8", said)
    assert "└─ size: " in said


def test_a_root_shows_both_sides_and_a_repetition_its_passes():
    root = {"root": {"equation": "side^2 == area", "between": ["0 [mm]", "9 [mm]"]}}
    repeat = {"repeat": {"start": "1 [mm]", "formula": "(side + area / side) / 2"}}
    for step, expected in ((root, r"(?s)5\^2 = 25.*both sides"), (repeat, r"= 5 mm.*pass")):
        content = small({"area": "mm^2", "side": "mm"}, {"side": step}, {"format": 2}, area=25)
        assert re.search(expected, tree(content, "side"))
        assert "area: " in tree(content, "side")


def test_a_row_shows_only_the_branch_and_the_rows_that_it_read():
    steps = {
        "gap": "if(size > 1 [mm], size - previous(size, 0 [mm]), spare)",
        "larger": "sum(size where size > this.size)",
    }
    quantities = {"size": COLUMN, "gap": COLUMN, "larger": COLUMN, "spare": "mm"}
    content = small(quantities, steps, {"format": 2}, size=[1, 2, 4], spare=7)
    assert "Here: gap = spare" in tree(content, "gap[1]")
    assert "spare: " not in tree(content, "gap[3]")
    assert re.findall(r"─ size: size \(row (\d)\)", tree(content, "gap[3]")) == ["2", "3"]
    assert re.findall(r"─ size: size \(row (\d)\)", tree(content, "larger[2]")) == ["2", "3"]


def test_a_chain_of_a_thousand_rows_is_followed_to_its_start():
    steps = {"end": "previous(end, 0 [mm]) + size"}
    content = small({"size": COLUMN, "end": COLUMN}, steps, {"format": 2}, size=[1] * 1000)
    said = tree(content, "end[1000]")
    assert "end (row 1) " in said
    assert max(map(len, said.splitlines())) < 120


@pytest.mark.slow
def test_a_whole_shaft_verifies_and_a_value_in_a_row_cannot_be_altered():
    assert last_line(shaft()).startswith("Verified. ")
    data = json.loads(shaft())
    put(data, ("cases", 0, "rows", "sections", 1, "values", "median_safety_factor", "value"), 9.0)
    assert "median_safety_factor[Collar] › value: the record has 9," in faults(as_json(data))


def changes(old, new):
    found = compare(json.loads(old), json.loads(new)).sections
    return {key: [each.text("en") for each in listed] for key, listed in found.items() if listed}


def edited_shaft(path, change):
    workbook = openpyxl.load_workbook(GEAR_SHAFT)
    change(workbook["Inputs"], json.loads(shaft())["cases"][0]["columns"])
    workbook.save(path)
    return as_json(calculate(path).to_dict())


def address(value):
    return value["cell"].partition("!")[2]


def test_us_units_are_no_difference():
    assert changes(shaft(), shaft("us")) == {}


@pytest.mark.slow
def test_a_changed_cell_and_the_rows_that_follow_from_it_are_named(tmp_path):
    def move_pulley(sheet, columns):
        sheet[address(columns["load_position"][1])] = 290

    found = changes(shaft(), edited_shaft(tmp_path / "a.xlsx", move_pulley))
    (moved,) = found["inputs"]
    assert re.fullmatch(
        r"load_position\[Pulley\]: 270 mm \[.*\] → 290 mm \[.*\] \(\+7.41 %\)", moved
    )
    results = "\n".join(found["results"])
    # The pulley's arm about bearing B grows from 55 to 75 mm.
    assert re.search(r"bending_stress\[Seat B\]: .* \(\+36.4 %\)", results)
    assert re.search(r"station_position: differs in 1 of \d+ rows", results)


def test_a_removed_row_is_one_change_and_shifts_no_other(tmp_path):
    def remove_collar(sheet, columns):
        sheet.delete_rows(sheet[address(columns["section_position"][1])].row)

    found = changes(shaft(), edited_shaft(tmp_path / "a.xlsx", remove_collar))
    assert found["inputs"] == ["sections[Collar]: removed"]
    assert not [line for line in found.get("results", []) if "[Seat B]" in line]


@pytest.mark.slow
def test_a_set_cell_is_shown_in_us_units(tmp_path):
    (tmp_path / "old.json").write_bytes(shaft())
    options = ["--set", "segment_diameter[5]=38 mm", "--units", "us", "--format", "json"]
    command("run", GEAR_SHAFT, *options, "-o", tmp_path)
    new = tmp_path / "gear-shaft.json"
    assert "Set for the run, not in the workbook: segment_diameter[5]" in last_line(
        new.read_bytes()
    )
    said = command("diff", tmp_path / "old.json", new).output
    assert re.search(r"segment_diameter\[5\]: 1.37795 in \[.*\] → 1.49606 in \[set for", said)
    assert said.count("segment_diameter[5]") == 1


@pytest.mark.slow
def test_a_shaft_from_python_with_empty_cells_verifies():
    case = json.loads(shaft())["cases"][0]
    given = {}
    for name, value in case["values"].items():
        if value["origin"] in ("cell", "catalogue"):
            given[name] = f"{value['value']} {value['unit']}".strip()
    for name, column in case["columns"].items():
        if any(cell["origin"] == "cell" for cell in column):
            cells = [cell["value"] if cell["origin"] == "cell" else None for cell in column]
            given[name] = (cells, column[0]["unit"]) if column[0]["unit"] else cells
    given["segment_diameter[5]"] = (np.array([35, 38]), "mm")
    data = calculate(given, list(json.loads(shaft())["methods"])).to_dict()
    assert faults(as_json(data)) == ""


@pytest.mark.slow
def test_a_drive_from_python_with_a_steel_for_each_shaft_verifies():
    steels = {"shafts": ["S0", "S1"], "shafts.material": ["C45", "42CrMo4"]}
    data = calculate(as_mapping(random_drive(1, 2)) | steels, ["drive"]).to_dict()
    assert faults(as_json(data)) == ""


def test_cases_from_python_that_differ_in_their_steel_verify():
    axle = {"bending_moment": "100 N*m", "shaft_diameter": "30 mm", "safety_factor": 1.5}
    data = calculate(axle | {"material": ["C45", "S235"]}, ["fatigue"]).to_dict()
    assert faults(as_json(data)) == ""
