"""verify, explain and diff on a drive of several shafts, at several levels of load."""

import json
import re
from functools import cache

import pytest
from audited import as_json, codes, faults, put
from drives import calculated, random_drive

from triboreport.audit.diff import compare
from triboreport.audit.explain import explain
from triboreport.audit.opening import open_report
from triboreport.common.files import File
from triboreport.engine import recording

pytestmark = pytest.mark.slow
BEARING = "S1 locating"


def record(light=0.5):
    tables = random_drive(seed=1, count=2)
    tables["duty"] = [
        {"name": "Full", "duty_share": 0.3, "duty_load_factor": 1},
        {"name": "Light", "duty_share": 0.5, "duty_load_factor": light},
        {"name": "Idling", "duty_share": 0.2, "duty_load_factor": 0.1},
    ]
    return json.loads(as_json(calculated(tables).to_dict()))


@cache
def content():
    return as_json(record())


def tree(report, name, row):
    return "\n".join(explain(open_report(File("report", report)), name, None, "en", row))


def test_a_drive_verifies_and_a_value_at_a_bearing_of_one_level_cannot_be_altered():
    assert codes(content()) == ("verified_in_part", ["arguments"])
    data = json.loads(content())
    bearing = ("cases", 0, "rows", "duty", 1, "rows", "shafts", 1, "rows", "supports", 0)
    put(data, (*bearing, "values", "rating_life_hours", "value"), 9.0)
    said = f"rating_life_hours[Light / S1 / {BEARING}] › value: the record has 9,"
    assert said in faults(as_json(data))


def test_a_life_is_followed_through_the_levels_and_the_mesh_to_the_inputs():
    said = tree(content(), "support_life", BEARING)
    assert said.startswith(f"support_life: Life of the bearing ({BEARING})")
    for level in ("Full", "Light"):
        assert re.search(rf"rating_life_hours: .*\({level}, S1, {BEARING}\)", said)
    for name in ("duty_share", "pinion_teeth", "load_power", "support_rating"):
        assert re.search(rf"{name}: .*\n.*Given by a program", said), name


def test_a_level_without_lines_is_explained_as_one_with_them(monkeypatch):
    whole = content()
    monkeypatch.setattr(recording, "MAX_VALUES_WITH_LINES", 0)
    large = as_json(record())
    assert large.count(b'"line"') < whole.count(b'"line"')
    assert tree(large, "support_life", BEARING) == tree(whole, "support_life", BEARING)


def test_a_change_of_one_level_moves_only_that_level_and_the_totals():
    found = compare(json.loads(content()), record(light=0.6))
    assert [each.place for each in found.within("inputs")] == ["duty_load_factor[Light]"]
    moved = [each.place for each in found.within("results")]
    assert f"rating_life_hours[Light / S1 / {BEARING}]" in moved
    assert f"support_life[{BEARING}]" in moved
    assert [place for place in moved if "Full" in place] == []
