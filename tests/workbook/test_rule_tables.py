"""Tables of the rules with choices and empty cells, their single cells, and catalogues."""

from functools import cache

import numpy as np
import pandas
import pytest
from small_rules import book_of
from workbooks import HEADER, xlsx

from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.inputs.model import Scatter, Sweep
from triboreport.workbook import read_inputs, resolve_name, resolve_row


@cache
def rules():
    """Return posts and beams of a frame, made of timber from a catalogue."""
    kinds = {"round": {"en": "round log", "ru": "бревно", "uk": "колода"}, "square": "square"}
    quantities = {
        "post_height": {"unit": "mm", "table": "posts", "above": 0, "symbol": "h"},
        "post_kind": {"table": "posts", "choices": kinds},
        "post_side": {"unit": "mm", "table": "posts", "needed_when": 'post_kind == "square"'},
        "post_factor": {"table": "posts", "default": "1"},
        "beam_span": {"unit": "mm", "table": "beams", "symbol": "h"},
        "beam_load": {"unit": "N", "table": "beams", "label": "Load"},
        "strength": "MPa",
        "stiffness": "MPa",
        "total": "mm",
        "force": "N",
        "ratio": "",
    }
    steps = {
        "total": 'sum(post_height * post_factor) + sum(post_side where post_kind == "square")'
        " + sum(beam_span)",
        "force": "sum(beam_load)",
        "ratio": "strength / stiffness",
    }
    timbers = {
        "label": {"en": "Timbers", "ru": "Породы", "uk": "Породи"},
        "source": "derived",
        "columns": ["strength", "stiffness"],
        "rows": {"Pine": [40, 9000], "Oak": [60, 12000]},
    }
    tables = {"posts": "Posts", "beams": "Beams"}
    return book_of(quantities, steps, format=2, tables=tables, catalogues={"timbers": timbers})


POSTS = [
    ["Post", "post_height [m]", "post_kind", "post_side [mm]", "post_factor"],
    ["Left", 2, "Бревно", None, None],
    ["Right", 3, "square", 80, 2],
    ["Back", 4, "round", "—", None],
]
BEAMS = [["Beam", "beam_span [m]", "beam_load [kN]"], [1, 5, 7], [2, 6, 8]]
PINE = [HEADER, ["material", "Pine"]]
NAN = pytest.approx(np.nan, nan_ok=True)
EXPECTED = {
    "post_height": [2000, 3000, 4000],
    "post_kind": ["round", "square", "round"],
    "post_side": [NAN, 80, NAN],
    "post_factor": [NAN, 2, NAN],
    "beam_span": [5000, 6000],
    "beam_load": [7000, 8000],
    "strength": [40],
    "stiffness": [9000],
}
ROW_NAMES = {"posts": ["Left", "Right", "Back"], "beams": ["1", "2"]}


def frame(inputs=PINE, posts=POSTS, **sheets):
    return xlsx(inputs, Posts=posts, Beams=BEAMS, **sheets)


def read(source, settings=None, assumed=()):
    return read_inputs(source, rules(), ["trial"], settings or {}, None, assumed)


def values(inputs):
    return {name: given.values.ravel().tolist() for name, given in inputs.given.items()}


def problem(source, settings=None):
    with pytest.raises(InputError) as raised:
        run(rules(), read(source, settings))
    (only,) = raised.value.problems
    assert len(only.message.texts()) == 3
    return only.place, only.message.text("en")


def beside(left, right, gap):
    width = len(left[0])
    rows = []
    for index in range(max(len(left), len(right))):
        first = left[index] if index < len(left) else []
        second = right[index] if index < len(right) else []
        rows.append([*first, *[None] * (width + gap - len(first)), *second])
    return rows


@pytest.mark.parametrize(
    "file",
    [
        frame(),
        xlsx([*PINE, [], ["Posts"], *POSTS, [], ["Beams"], *BEAMS]),
        xlsx([*POSTS, ["Beams"], *BEAMS, *PINE]),
        xlsx(PINE, Tables=beside(POSTS, BEAMS, 1)),
        xlsx(PINE, Tables=beside(BEAMS, POSTS, 0)),
        xlsx(beside([*BEAMS, [], *PINE], POSTS, 2)),
    ],
    ids=["sheets", "stacked", "no gaps", "side by side", "touching", "mixed"],
)
def test_several_tables_wherever_they_stand(file):
    inputs = read(file)
    assert values(inputs) == EXPECTED
    assert inputs.row_names == ROW_NAMES
    assert not inputs.warnings


def test_an_empty_cell_keeps_its_address():
    inputs = read(frame())
    assert inputs.given["post_side"].values.shape == (3, 1)
    assert inputs.given["post_side"].origin(0).cell == "Posts!D2"
    assert inputs.row_cells["posts"] == ["Posts!A2", "Posts!A3", "Posts!A4"]


def test_a_symbol_of_two_tables_goes_by_the_other_headings():
    beams = [["Beam", "h [m]", "Load [kN]"], *BEAMS[1:]]
    posts = [["Post", "h [m]", *POSTS[0][2:]], *POSTS[1:]]
    assert values(read(xlsx(PINE, Posts=posts, Beams=beams))) == EXPECTED


def test_the_rows_may_be_named_under_a_word_that_is_a_label():
    inputs = read(frame(posts=[["Strength", *POSTS[0][1:]], *POSTS[1:]]))
    assert inputs.row_names == ROW_NAMES


def test_a_row_of_units_over_a_column_of_choices():
    headings = ["Post", "post_height", "post_kind", "post_side", "post_factor"]
    assert values(read(frame(posts=[headings, [None, "m", "-", "mm"], *POSTS[1:]]))) == EXPECTED


@pytest.mark.parametrize(
    ("row", "cell", "said"),
    [
        (["Right", 3, "square", None, 2], "D3", "post_side"),
        (["Right", None, "square", 80, 2], "B3", "post_height"),
        (["Right", 3, "oval", 80, 2], "C3", "Choose from: round"),
        (["Right", -3, "square", 80, 2], "B3", "above 0"),
    ],
)
def test_a_bad_or_needed_cell_is_named(row, cell, said):
    place, text = problem(frame(posts=[*POSTS[:2], row, POSTS[3]]))
    assert place == f"Posts!{cell}"
    assert said in text


def test_a_row_with_only_a_name_is_not_dropped_in_silence():
    inputs = read(frame(posts=[*POSTS, ["Front"]]))
    assert [each.place for each in inputs.warnings] == ["Posts!A5"]


def test_choices_under_an_unknown_heading_are_not_dropped_in_silence():
    posts = [["Post", "post_height [m]", "Shape"], ["Left", 2, "square"]]
    with pytest.raises(InputError, match="post_kind"):
        read(frame(posts=posts))
    inputs = read(frame(posts=posts), assumed=["post_kind"])
    assert [each.place for each in inputs.warnings] == ["Posts!C1"]


@pytest.mark.parametrize(
    "row",
    [
        ["post_height[Right]", 3.5, "m"],
        ["post_height [2]", 3.5, "m"],
        ["POST_HEIGHT[ right ] [m]", 3.5],
        ["post_height[Right], m", 3.5],
        ["post_height[Right]", "3,5 м"],
    ],
)
def test_one_cell_in_the_list_of_inputs(row):
    inputs = read(frame([*PINE, row]))
    assert values(inputs) == EXPECTED | {"post_height[2]": [3500]}
    assert inputs.given["post_height[2]"].origin(0).cell == "Inputs!B3"


def test_a_cell_differs_between_cases_scatters_and_is_swept():
    rows = [["Name", "Unit", "Start", "Run", "Law", "Variation", "From", "To"]]
    rows += [["post_side[Back]", "mm"], ["material", None, "Pine"]]
    rows += [
        ["beam_load[2]", "kN", 9, -4, "normal", 0.1],
        ["post_height[Left]", "m", *[None] * 4, 1, 3],
    ]
    inputs = read(frame(rows))
    assert values(inputs)["beam_load[2]"] == [9000, -4000]
    assert inputs.given["beam_load[2]"].scatter == Scatter("normal", 0.1, "Inputs!F4")
    assert inputs.sweeps == (Sweep("post_height[1]", 1000, 3000),)


def test_a_cell_heads_a_column_of_cases():
    runs = [["Case", "post_height[Left] [m]"], ["low", 1], ["high", 5]]
    inputs = read(xlsx(runs, More=PINE, Posts=POSTS, Beams=BEAMS))
    assert values(inputs) == EXPECTED | {"post_height[1]": [1000, 5000]}


def test_a_listed_cell_fills_an_empty_one():
    posts = [*POSTS[:2], ["Right", 3, "square", None, 2], POSTS[3]]
    assert values(read(frame([*PINE, ["post_side[Right]", 9, "mm"]], posts)))["post_side[2]"] == [9]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("post_height[Rihgt]", "one of: Left, Right"),
        ("post_height[4]", "has no row “4”"),
        ("post_height [mm]", "has no row “mm”"),
        ("post_kind[Left]", "only in its table"),
        ("post_height", "name the row: post_height[1]"),
    ],
)
def test_refused_cells(name, said):
    assert problem(frame([*PINE, [name, 5, "mm"]]))[0] == "Inputs!A3"
    place, text = problem(frame(), {name: "5 mm"})
    assert place == f"--set {name}"
    assert said in text


def test_a_name_that_two_rows_share_is_refused():
    posts = [*POSTS, ["Left", 1, "round"]]
    assert "1, 4" in problem(frame(posts=posts), {"post_height[Left]": "5 m"})[1].replace(
        " and", ","
    )


def test_a_setting_of_one_cell():
    given = read(frame(), {"post_height[Back]": "4,5 m"}).given["post_height[3]"]
    assert (given.values.tolist(), given.origin(0).kind) == ([4500], "set")


def test_a_study_names_a_cell():
    name = resolve_name("Load [2]", rules(), ["trial"])
    assert resolve_row(name, ROW_NAMES, rules()) == "beam_load[2]"
    posts = [*POSTS[:2], ["Right", 3, "square", None, 2], POSTS[3]]
    assert read(frame(posts=posts), assumed=["post_side[Right]"]).row_names == ROW_NAMES


MAPPING = {
    "posts": ["Left", "Right", "Back"],
    "post_height[m]": [2, 3, 4],
    "post_kind": ["round", "square", "round"],
    "post_side": [None, "80 mm", ""],
    "post_factor": pandas.Series([None, 2, None]),
    "beam_span": ([5, 6], "m"),
    "beam_load": (np.array([7, 8]), "kN"),
    "material": "Pine",
}


def test_tables_in_a_mapping():
    inputs = read(MAPPING)
    assert values(inputs) == EXPECTED
    assert inputs.row_names == ROW_NAMES | {"beams": ["", ""]}


def test_cells_and_materials_by_case_in_a_mapping():
    cells = {"post_height[Right]": (["1", "2"], "m"), "post_factor[1]": 3}
    inputs = read(cells | MAPPING | {"material": ["Oak", "Pine"]})
    assert inputs.count == 2
    found = values(inputs)
    assert (found["post_height[2]"], found["post_factor[1]"]) == ([1000, 2000], [3])
    assert found["strength"] == [60, 40]


def test_refused_mappings_of_tables():
    with pytest.raises(InputError, match="but posts has 2"):
        read(MAPPING | {"posts": ["a", "b"]})
    assert "Did you mean Pine?" in problem(MAPPING | {"material": "Pyne"})[1]
    assert "post_side" in problem(MAPPING | {"post_side": ([None, None, 5], "mm")})[1]


def test_a_catalogue_s_value_says_where_it_is_from():
    origin = read(frame([HEADER, ["Материал", " oak"]])).given["strength"].origin(0)
    assert (origin.kind, origin.catalogue, origin.material) == ("catalogue", "timbers", "Oak")


def test_a_typed_value_and_an_own_row_win_over_the_catalogue():
    found = values(read(frame([*PINE, ["strength", 33, "MPa"]])))
    assert (found["strength"], found["stiffness"]) == ([33], [9000])
    stock = [["Material", "strength [MPa]", "stiffness [GPa]"], ["PINE", 35, 8]]
    found = values(read(frame(Stock=stock)))
    assert (found["strength"], found["stiffness"]) == ([35], [8000])


def test_a_case_of_another_material_does_not_inherit_a_typed_property():
    rows = [
        ["Name", "Unit", "a", "b", "c"],
        ["material", None, "Pine", "Oak"],
        ["strength", "MPa", 33],
    ]
    assert values(read(frame(rows)))["strength"] == [33, 60, 33]


def test_a_setting_changes_the_material():
    assert values(read(frame(), {"material": "Oak"}))["strength"] == [60]
    assert problem(frame(), {"material": "Elm"})[0] == "--set material"


def test_an_unknown_material_is_named_beside_what_is_missing():
    with pytest.raises(InputError, match=r"Inputs!B2: The material “Pyne”.*Did you mean Pine\?"):
        read(frame([HEADER, ["material", "Pyne"]]))


@pytest.mark.parametrize("name", ["timbers", "Породы"])
def test_the_name_of_a_catalogue_hands_on_all_its_rows(name):
    inputs = read(frame([HEADER, ["material", name], ["stiffness", 1, "GPa"]]))
    found = {each.name: list(each.given) for each in inputs.materials}
    assert found == {"Pine": ["strength"], "Oak": ["strength"]}
    assert "strength" not in inputs.given


def test_a_catalogue_cannot_be_ranked_for_one_case_only():
    rows = [["Name", "Unit", "a", "b"], ["material", None, "Pine", "timbers"]]
    assert problem(frame(rows))[0] == "Inputs!D2"


def test_the_units_of_the_report():
    assert read(frame()).units == "si"
    assert read(frame([["Units", "US"], *PINE])).units == "us"
    inputs = read(frame([["Units", "N, mm"], *PINE]))
    assert (inputs.units, [each.place for each in inputs.warnings]) == ("si", ["Inputs!B1"])
