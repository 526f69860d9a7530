"""explain, diff and verify with rows within rows: crates on hooks, at two levels of load.

A hook's stress is the level's factor times the crate's weight over the hook's area.
"""

import json
import re

import pytest
from audited import as_json, faults, put, verified
from small_rules import rule_file

from triboreport import InputError, calculate
from triboreport.audit.diff import compare
from triboreport.audit.explain import explain
from triboreport.audit.opening import open_report
from triboreport.common.files import File
from triboreport.engine import recording

HOOKS, LEVELS = {"table": "hooks"}, {"table": "lifts"}
RULES = [
    rule_file(
        {"pull": "N", "hook_area": "mm^2", "hook_stress": "MPa", "hook_strength": "MPa"},
        {"hook_stress": "pull / hook_area"},
        {"hook": "hook_stress <= hook_strength"},
        name="hook",
    ),
    rule_file(
        {"jerk": "", "crate_weight": HOOKS | {"unit": "N"}, "hook_pull": HOOKS | {"unit": "N"}},
        {"hook_pull": "jerk * crate_weight"},
        name="beam",
        tables={"hooks": "Hooks"},
        for_each=[{"table": "hooks", "methods": ["hook"], "supply": {"pull": "hook_pull"}}],
    ),
    rule_file(
        {"lift_jerk": LEVELS, "highest_jerk": ""},
        {"highest_jerk": "largest(lift_jerk)"},
        name="crane",
        tables={"lifts": "Lifts"},
        for_each=[{"table": "lifts", "methods": ["beam"], "supply": {"jerk": "lift_jerk"}}],
    ),
]
WORKBOOK = """Name,Unit,Thick,Thin
hook_area,mm^2,20,10
hook_strength,MPa,100,100

Hook,crate_weight [N]
Left,300
Right,{right}

Lift,lift_jerk [-]
Gentle,1
Rough,2
"""


@pytest.fixture
def crane(tmp_path):
    for file in RULES:
        (tmp_path / file.name).write_bytes(file.content)

    def record(right=400):
        (tmp_path / "a.csv").write_text(WORKBOOK.format(right=right))
        found = calculate(tmp_path / "a.csv", ["crane", "beam", "hook"], tmp_path)
        return json.loads(as_json(found.to_dict()))

    return record


def tree(data, name, row=None, case="Thin"):
    lines = explain(open_report(File("report", as_json(data))), name, case, "en", row)
    return "\n".join(lines[1:]).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.slow
def test_a_value_at_any_depth_is_verified(crane):
    data = crane()
    assert verified(as_json(data)).state == "verified"
    row = ("cases", 1, "rows", "lifts", 0, "rows", "hooks", 1)
    put(data, (*row, "values", "hook_stress", "value"), 4.0)
    said = "hook_stress[Gentle / Right] › value (Thin): the record has 4, but"
    assert re.match(re.escape(said) + ".* give 40", faults(as_json(data)))


@pytest.mark.slow
def test_a_change_at_any_depth_is_listed_with_its_rows(crane):
    found = compare(crane(), crane(right=600))
    lines = {key: [each.text("en") for each in found.within(key)] for key in found.sections}
    assert [each.partition(":")[0] for each in lines["inputs"]] == ["crate_weight[Right]"]
    assert "hook[Rough / Right] (Thin): holds → fails" in lines["flipped"]
    assert "hook_stress[Gentle / Right] (Thick): 20 MPa → 30 MPa (+50 %)" in lines["results"]
    assert "hook_pull[Rough / Right]: 800 N → 1200 N (+50 %)" in lines["results"]
    assert not [each for each in lines["results"] if "Left" in each]


@pytest.mark.parametrize(
    ("row", "arithmetic"),
    [
        (None, "800/10"),
        ("Left", "600/10"),
        ("Gentle", "400/10"),
        ("Gentle / Left", "300/10"),
        ("gentle/left", "300/10"),
        ("2/1", "600/10"),
    ],
)
@pytest.mark.slow
def test_a_value_is_explained_at_the_row_that_governs_among_those_named(crane, row, arithmetic):
    said = tree(crane(), "hook_stress", row)
    assert arithmetic in said
    assert ("governs" in said) == ("/" not in (row or ""))
    assert "Cell a!" in said


@pytest.mark.slow
def test_a_check_and_a_column_are_explained_at_depth(crane):
    assert tree(crane(), "hook").startswith("The row “Rough / Right” governs.")
    assert "1·300" in tree(crane(), "hook_pull[Gentle / Left]")
    with pytest.raises(InputError, match="Its rows: Gentle / Left, Gentle / Right, Rough / Left"):
        tree(crane(), "hook_stress", "Middle")


@pytest.mark.slow
def test_the_lines_that_a_large_record_left_out_are_worked_out(crane, monkeypatch):
    whole = crane()
    monkeypatch.setattr(recording, "MAX_VALUES_WITH_LINES", 0)
    large = crane()
    stress = large["cases"][0]["rows"]["lifts"][0]["rows"]["hooks"][0]["values"]["hook_stress"]
    assert "line" not in stress
    said = tree(large, "hook_stress", "Gentle / Left", "Thick")
    assert "300/20" in said
    assert said == tree(whole, "hook_stress", "Gentle / Left", "Thick")
    stress["value"] = 1.5
    assert "300/20" not in tree(large, "hook_stress", "Gentle / Left", "Thick")
