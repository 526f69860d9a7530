"""Tables as people keep them mean on the page what they mean on the command line."""

import json

import pytest
from page_driver import cell
from page_work import Work
from workbooks import xlsx

from triboreport import calculate

INPUTS = [["Methods", "whole-shaft"], [], ["Name", "Value"], ["material", "C45"], []]
SEGMENTS = [["segment_length [mm]", "segment_diameter [mm]"], [100, 40], [200, 45], []]
SUPPORTS = [["support_position [mm]", "support_kind"], [0, "ball"], [300, "ball"], []]
FORCE = ["load_position [mm]", "load_kind", "load_force_y [N]"]


def opened(client, tmp_path, rows):
    (path := tmp_path / "own.xlsx").write_bytes(xlsx(rows).content)
    return Work(client, path=path)


def column(work, tmp_path, name):
    cases = calculate(work.save(tmp_path)).to_dict()["cases"]
    return [[each["value"] for each in case["columns"][name]] for case in cases]


@pytest.mark.parametrize("rewrite", [False, True])
@pytest.mark.slow
def test_a_column_of_cases_stays_one(client, tmp_path, rewrite):
    loads = [["Load", "Case", *FORCE], ["F", "Forward", 150, "force", -20000]]
    loads += [["F", "Reverse", 150, "force", 18000], ["G", None, 150, "force", -2000]]
    work = opened(client, tmp_path, INPUTS + SEGMENTS + SUPPORTS + loads)
    work.rewrite = rewrite
    answer = work.set(cell("loads", 1, "load_force_y"), "16000")
    assert answer["case_names"] == ["Forward", "Reverse"]
    assert column(work, tmp_path, "support_force_y") == [[11000, 11000], [-7000, -7000]]


@pytest.mark.parametrize("rewrite", [False, True])
@pytest.mark.slow
def test_a_table_that_runs_sideways_is_edited(client, tmp_path, rewrite):
    segments = [["Step", "a", "b"], *map(list, zip(*SEGMENTS[:3], strict=True)), []]
    work = opened(client, tmp_path, [*INPUTS, *segments, *SUPPORTS, FORCE, [150, "force", 1]])
    work.rewrite = rewrite
    assert [row["name"] for row in work.draft["tables"]["segments"]["rows"]] == ["a", "b"]
    assert work.set(cell("segments", 1, "segment_diameter"), "Ø50")["verdict"]
    assert column(work, tmp_path, "segment_diameter") == [[40, 50]]


def test_a_row_of_totals_is_refused_at_its_field(client, tmp_path):
    work = opened(client, tmp_path, [*INPUTS, *SEGMENTS, *SUPPORTS, FORCE, [150, "force", 1]])
    work.path = None
    work.draft["tables"]["segments"]["rows"].append({"cells": {"segment_length": "300"}})
    (error,) = work.set("tables/segments/rows/2/name", "Total length")["errors"]
    assert error["fields"] == ["tables/segments/rows/2/name"]


def test_pasted_ra_is_not_taken_for_rz(client):
    rows = [["Case", "Roughness Ra, µm"], ["Forward", "1.6"]]
    order = json.dumps({"table": "sections", "columns": ["section_roughness"], "rows": rows})
    case, roughness = client.post("/api/draft/paste", data={"order": order}).json["headings"]
    assert (case["key"], roughness["key"]) == ("remarks/case", "")
    assert "Rz is needed" in roughness["refused"]["cells/section_roughness"]
