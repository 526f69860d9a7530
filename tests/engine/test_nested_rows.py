"""Rows within rows: platforms that hang on rods, at several levels of load.

Each rod of a platform stretches as far as its spring, so its force is W·k/(k₀ + Σk).
"""

import numpy as np
import pytest
from small_rules import book_of, column_of, inputs_of, rule_file

from triboreport.api.calculate import make_options
from triboreport.common.errors import InputError
from triboreport.engine import recording
from triboreport.engine.calculation import run
from triboreport.inputs.model import Given, Origin
from triboreport.inputs.rows import with_named_rows
from triboreport.record.rows import along, row_names, walk, worst_path
from triboreport.rulebook.load import build
from triboreport.studies.evaluator import case_evaluator

RODS, PLATFORMS, LEVELS = ({"table": name} for name in ("rods", "platforms", "levels"))
BOOK = build(
    [
        rule_file(
            {"pull": "N", "area": "mm^2", "stress": "MPa", "strength": "MPa", "damage": ""},
            {"stress": "pull / area", "damage": "(stress / strength)^2"},
            {"rod": {"require": "stress <= strength", "covers": ["fracture"]}},
            name="rod",
            failure_modes={"fracture": "fracture", "rust": "rust"},
        ),
        rule_file(
            {
                "weight": "N",
                "factor": {"default": "1"},
                "spring": "N/mm",
                "stiffness": RODS | {"unit": "N/mm"},
                "rod_force": RODS | {"unit": "N"},
                "rod_damage": RODS,
                "rod_platform": RODS | {"row_of": "platforms"},
            },
            {
                "rod_force": {
                    "linear": {
                        "equation": "rod_force / stiffness"
                        " == (factor * weight - sum(rod_force)) / spring"
                    }
                },
                "rod_damage": {"gather": "damage"},
            },
            name="platform",
            tables={"rods": "Rods", "platforms": "Platforms", "levels": "Levels"},
            for_each=[{"table": "rods", "methods": ["rod"], "supply": {"pull": "rod_force"}}],
            may_fail=[{"by": "rust", "when": "stiffness > 250 [N/mm]"}],
        ),
        rule_file(
            {"platform_name": PLATFORMS | {"names_rows": True}, "site_damage": RODS},
            {"site_damage": {"gather": "rod_damage"}},
            method={"includes": ["platform"], "results": ["platform_name", "site_damage"]},
            name="site",
            for_each=[{"table": "platforms", "methods": ["platform"], "split": ["rod_platform"]}],
        ),
        rule_file(
            {"level_factor": LEVELS, "total_damage": RODS},
            {"total_damage": {"gather": "site_damage", "across": "sum"}},
            name="service",
            for_each=[
                {"table": "levels", "methods": ["site"], "supply": {"factor": "level_factor"}}
            ],
        ),
    ]
)
METHODS = ["service", "site", "rod"]
NAN = float("nan")


def inputs(keys=("North", "South", "north"), **changed):
    values = {
        "weight": 1000,
        "spring": 100,
        "area": 10,
        "strength": 100,
        "stiffness": [100, 400, 300],
        "level_factor": [1, 2, 0.5],
    }
    found = inputs_of(BOOK, METHODS, **values | changed)
    key = Given(np.array(keys)[:, None], lambda row: Origin(cell=f"Rods!B{row + 2}"))
    found.given["rod_platform"] = key
    found.row_names["rods"] = ["a", "b", "c"]
    if "platforms" in found.row_names:
        found.row_names["platforms"] = ["South", "North"]
    return with_named_rows(BOOK, found)


def record_of(found):
    return recording.make_record(run(BOOK, found), make_options())


def test_each_part_has_its_own_rows_and_results_gather_across_levels():
    record = record_of(inputs())
    (case,) = record["cases"]
    north, south = case["rows"]["levels"][1]["rows"]["platforms"]
    assert row_names(record, north, "rods") == ["a", "c"]
    assert column_of(north, "rod_force") == pytest.approx([400, 1200])
    assert column_of(south, "rod_force") == pytest.approx([1600])
    squares = 1 + 2**2 + 0.5**2
    assert column_of(case, "total_damage") == pytest.approx(
        [squares * share**2 for share in (0.2, 0.8, 0.6)]
    )


def test_a_check_is_followed_down_to_the_row_that_governs():
    (case,) = record_of(inputs())["cases"]
    path = worst_path(case, "rod")
    assert [each["name"] for each in along(case, path)[1:]] == ["2", "South", "b"]
    assert (case["verdict"], case["checks"]["rod"]["utilisation"]) == ("fail", pytest.approx(1.6))


def test_an_equation_is_recorded_with_its_solution_put_in():
    north = record_of(inputs())["cases"][0]["rows"]["levels"][0]["rows"]["platforms"][0]
    assert north["columns"]["rod_force"][1]["sides"] == [
        {"arithmetic": "600 / 300", "result": "2"},
        {"arithmetic": "(1 * 1000 - (200 + 600)) / 100", "result": "2"},
    ]


def test_a_cell_goes_before_its_outer_row_and_that_before_the_single_value():
    changed = {"rods.area": [NAN, NAN, 40], "platforms.area": [NAN, 20]}
    level = record_of(inputs(**changed))["cases"][0]["rows"]["levels"][0]
    areas = {}
    for platform in level["rows"]["platforms"]:
        areas |= {rod["name"]: rod["values"]["area"]["value"] for rod in platform["rows"]["rods"]}
    assert areas == {"a": 20, "b": 10, "c": 40}


def test_a_single_value_that_every_row_overrides_is_named_as_unused():
    record = record_of(inputs(**{"rods.area": [5, 6, 7]}))
    assert [each["place"] for each in record["unused"]] == ["area"]
    assert record_of(inputs(**{"rods.area": [5, NAN, 7]}))["unused"] == []


def test_an_input_that_the_rows_supply_is_refused_as_a_column():
    with pytest.raises(InputError, match="computed for each row of the table “Rods”"):
        record_of(inputs(**{"rods.pull": [1, 2, 3]}))


def test_a_key_that_names_no_row_is_asked_for_by_its_cell():
    with pytest.raises(InputError, match=r"Rods!B3: .* is needed in the row “b”"):
        record_of(inputs(keys=("North", "", "North")))


def test_cases_and_studies_reach_a_cell_of_a_part():
    together = run(BOOK, inputs(weight=[1000, 500]))
    assert together.utilisation("rod") == pytest.approx([1.6, 0.8])
    evaluator = case_evaluator(BOOK, inputs(), 0, ["stiffness[2]"])
    found = evaluator.evaluate({"stiffness[2]": np.array([900.0, 100.0])})
    assert found.utilisation[0] == pytest.approx([1.8, 1.2])


def test_a_way_of_failing_is_listed_only_at_its_own_rows():
    (case,) = record_of(inputs())["cases"]
    listed = {row["name"] for path, row in walk(case) if len(path) == 3 and "not_assessed" in row}
    assert (listed, case["not_assessed"]) == ({"b", "c"}, ["rust"])


def test_a_large_record_keeps_every_value_and_the_lines_of_what_governs(monkeypatch):
    found = inputs(weight=[500, 1000])
    whole = record_of(found)
    monkeypatch.setattr(recording, "MAX_VALUES_WITH_LINES", 10)
    large = record_of(found)
    with_lines = set()
    for number, (case, full) in enumerate(zip(large["cases"], whole["cases"], strict=True)):
        for (path, row), (_, same) in zip(walk(case), walk(full), strict=True):
            for name, value in same["values"].items():
                assert row["values"][name]["value"] == value["value"]
                if "line" in row["values"][name]:
                    with_lines.add((number, path[0].row))
    assert with_lines == {(1, 1)}


def two_stages(steps, **for_each):
    column = {"table": "t"}
    return build(
        [
            rule_file({"a": "", "twice": ""}, {"twice": "2 * a"}, name="first"),
            rule_file({"b": "", "square": ""}, {"square": "b^2"}, name="second"),
            rule_file(
                dict.fromkeys(["x", *steps], column),
                steps,
                tables={"t": "T"},
                for_each=[
                    {"table": "t", "methods": [method], "supply": supply}
                    for method, supply in for_each.items()
                ],
            ),
        ]
    )


def case_with(book, **values):
    return recording.make_record(run(book, inputs_of(book, **values)), make_options())["cases"][0]


def test_one_for_each_is_fed_by_what_another_gathered():
    steps = {"y": {"gather": "twice"}, "z": "y + sum(y)", "w": {"gather": "square"}}
    book = two_stages(steps, first={"a": "x"}, second={"b": "z"})
    case = case_with(book, x=[1, 2])
    assert column_of(case, "w") == [64, 100]
    assert case["rows"]["t"][0]["methods"] == ["first", "second"]


def test_a_repetition_may_run_through_the_rows():
    steps = {
        "y": {"repeat": {"start": "1", "formula": "y - (z - x) / (2 * y)"}},
        "z": {"gather": "square"},
    }
    book = two_stages(steps, first={"a": "x"}, second={"b": "y"})
    assert column_of(case_with(book, x=[2, 9]), "y") == pytest.approx([2**0.5, 3])


def test_a_row_reads_the_row_that_it_names_and_the_other_way_round():
    gears, meshes = {"table": "gears"}, {"table": "meshes"}
    book = book_of(
        {
            "teeth": gears,
            "gear": gears | {"names_rows": True},
            "mate": gears,
            "wheel": meshes | {"row_of": "gears"},
            "ratio": meshes,
        },
        {"ratio": "wheel.teeth / 10", "mate": "sum(ratio where wheel == this.gear)"},
        tables={"gears": "Gears", "meshes": "Meshes"},
    )

    def with_wheels(*names):
        found = inputs_of(book, teeth=[20, 50, 70])
        found.row_names.update(gears=["Small", "Middle", "Large"], meshes=[""] * len(names))
        found.given["wheel"] = Given(np.array(names)[:, None], lambda row: Origin(cell=f"B{row}"))
        return with_named_rows(book, found)

    case = recording.make_record(run(book, with_wheels("large", "Small")), make_options())["cases"][
        0
    ]
    assert (column_of(case, "ratio"), column_of(case, "mate")) == ([7, 2], [2, 0, 7])
    assert case["columns"]["ratio"][0]["reads"] == {"teeth": [2]}
    with pytest.raises(InputError, match=r"B1: .* no row “Midle”.* Did you mean Middle"):
        with_wheels("Large", "Midle")


def test_a_method_attaches_itself_to_the_rows_of_another():
    host = rule_file({"x": {"table": "t"}, "n": ""}, {"n": "sum(x)"}, tables={"t": "T"})
    attached = {"within": "trial", "table": "t", "supply": {"a": "x"}}
    own = rule_file({"a": "", "twice": ""}, {"twice": "2 * a"}, name="ours", for_each=[attached])
    book = build([host], [own])
    rows = case_with(book, x=[1, 4])["rows"]["t"]
    assert [row["values"]["twice"]["value"] for row in rows] == [2, 8]
    alone = recording.make_record(run(book, inputs_of(book, ["ours"], a=3)), make_options())
    assert alone["cases"][0]["values"]["twice"]["value"] == 6
