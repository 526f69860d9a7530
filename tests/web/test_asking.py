"""What the page asks for, draws and says while a calculation is incomplete."""

import json
import re

import pytest
from page_driver import cell
from page_work import Work, example
from served_page import text_of

from triboreport.rulebook.cells import declared_name
from triboreport.web.hints import hints

STATIC = "supports.static_load_rating"
NAME_OR_CELL = re.compile(r"[a-z]_[a-z]{3}|![A-Z]\d")


def begun(client, question, **tables):
    questions = client.get("/api/setup").json["questions"]
    draft = {"methods": next(each for each in questions if each["id"] == question)["methods"]}
    draft |= {"is_new": True, "inputs": {}, "tables": {}}
    for name, rows in tables.items():
        columns = {column: "" for row in rows for column in row}
        units = {each: "mm" for each in columns if re.search("length|diameter|position", each)}
        draft["tables"][name] = {"units": columns | units, "rows": [{"cells": r} for r in rows]}
    return Work(client, draft)


def test_the_hints_name_only_what_the_rules_define(book):
    for hint in hints().fields:
        names = map(declared_name, (hint.name, *hint.unless, *hint.if_any, *hint.kinds))
        assert set(names) <= set(book.quantities)
        assert set(hint.methods) <= set(book.methods)
        assert all(set(words) <= set(book.quantities[n].choices) for n, words in hint.kinds.items())
    for name, hint in hints().drawings.items():
        assert set(hint.early_views) <= set(book.sketches[name].views)
        assert {hint.position, *(place.at for place in hint.places)} <= set(book.quantities)


@pytest.mark.slow
def test_once_the_kinds_are_chosen_one_round_asks_for_all(client):
    whole = example(client, "gear-shaft.xlsx").draft
    whole["inputs"]["gravity"] = {"values": ["none"]}
    whole["inputs"]["static_load_rating"] = {"values": ["20"], "unit": "kN"}
    whole["tables"]["supports"]["units"][STATIC] = "kN"
    for row in whole["tables"]["supports"]["rows"]:
        row["cells"][STATIC] = "20"
    work = begun(client, "gear-shaft")
    kept = ("support_kind", "support_role", "load_kind", "load_helix_angle", "section_notch")
    for name in ("segments", "supports", "loads", "sections"):
        table = whole["tables"][name]
        rows = [{k: v for k, v in row["cells"].items() if k in kept} for row in table["rows"]]
        rows = [{"name": str(index), "cells": row} for index, row in enumerate(rows)]
        work.draft["tables"][name] = {"units": table["units"], "rows": rows}
    needed = work.post("check").json["needed"]
    assert "inputs/service_time/values/0" in needed and "inputs/material/values/0" in needed
    for path in needed:
        area, name, *rest = path.split("/")
        if area == "inputs":
            work.draft["inputs"][name] = whole["inputs"][name]
        else:
            cells = whole["tables"][name]["rows"][int(rest[1])]["cells"]
            work.draft["tables"][name]["rows"][int(rest[1])]["cells"][rest[3]] = cells[rest[3]]
    assert work.post("check").json.get("verdict")


@pytest.mark.slow
def test_a_file_without_a_service_time_is_calculated_and_says_so(client):
    work = example(client, "gear-shaft.xlsx")
    path = "inputs/service_time/values/0"
    assert path in work.set(path, "")["not_given"]
    assert path in work.set("is_new", True)["needed"]


def test_the_shaft_is_drawn_from_its_first_segment_and_despite_errors(client):
    rows = [{"segment_length": "40", "segment_diameter": "30"}]
    (picture,) = begun(client, "gear-shaft", segments=rows).post("check").json["pictures"]
    assert 'data-table="segments"' in picture["svg"] and picture["additions"] == []
    rows += [{"segment_length": "20", "segment_diameter": each} for each in ("30", "36", "1,125")]
    work = begun(client, "gear-shaft", segments=rows, supports=[{"support_position": "15"}])
    work.draft["tables"]["sections"] = {"units": {"section_position": "cm"}, "rows": []}
    answer = work.post("check").json
    assert answer["errors"] and [each["cells"] for each in answer["pictures"][0]["additions"]] == [
        {"section_position": "1.5"},
        {"section_position": "6", "section_notch": "shoulder"},
    ]


def test_messages_name_fields_and_labels(client):
    work = example(client, "gear-shaft.xlsx")
    work.set("inputs/roughness/values/0", "900")
    work.draft["inputs"]["contact_pressure"] = {"values": ["5"], "unit": "MPa"}
    blocks = work.post("summary").json["blocks"]
    assert not NAME_OR_CELL.search(text_of(blocks)) and "inputs/roughness/values/0" in str(blocks)
    for path, text in ((cell("loads", 0, "load_torque"), "x"), ("inputs/roughness/unit", "kg")):
        for error in work.set(path, text)["errors"]:
            assert error["fields"] and not NAME_OR_CELL.search(text_of(error["content"]))


@pytest.mark.slow
def test_a_name_cannot_turn_the_words_beside_it(client):
    work = example(client, "gear-shaft.xlsx")
    answer = work.set("tables/sections/rows/3/name", "Seat \u202eB")
    for each in (answer, work.post("summary").json):
        assert "\u202e" not in json.dumps(each, ensure_ascii=False)


@pytest.mark.parametrize(
    ("table", "text", "expected"),
    [
        (
            "segments",
            "Diameter, mm|Length (cm)\n35|4",
            ["segment_diameter mm", "segment_length cm"],
        ),
        ("segments", "Длина, мм|Диаметр, мм\n40|35", ["segment_length мм", "segment_diameter мм"]),
        ("segments", "Length|Diameter\ncm|\n4|35", ["segment_length cm", "segment_diameter "]),
        ("segments", "Length|40|55\nDiameter|35|42", ["segment_length ", "segment_diameter "]),
        ("segments", "L|D\n40|35", [" ", " "]),
        ("loads", "Part|Angle|Hand\nPinion|12|LH", ["name ", " ", " "]),
        ("sections", "Position|Ra, µm\n70|1.6", ["section_position ", " µm"]),
        ("supports", "A|ball\nB|roller", None),
        ("segments", "40\n\n55", None),
    ],
)
def test_pasted_headings_are_matched_or_left_to_the_user(client, table, text, expected):
    tables = begun(client, "gear-shaft").post("form").json["tables"]
    columns = next(each["columns"] for each in tables if each["name"] == table)
    rows = [line.split("|") for line in text.split("\n")]
    order = json.dumps({"table": table, "columns": columns, "rows": rows})
    answer = client.post("/api/draft/paste", data={"order": order}).json
    if expected is None:
        assert answer == {"rows": rows, "headings": None}
    else:
        found = [f"{h['key'].removeprefix('cells/')} {h['unit']}" for h in answer["headings"]]
        assert found == expected and answer["rows"][0][1][0].isdigit()
