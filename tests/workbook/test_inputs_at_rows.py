"""Inputs as columns under their own names, parts named in rows, and key columns."""

from functools import cache

import pytest
from small_rules import rule_file
from workbooks import HEADER, xlsx

from triboreport.api.calculate import make_options
from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record
from triboreport.rulebook.load import build
from triboreport.workbook import read_inputs, resolve_name, resolve_row


@cache
def rules():
    """Return a house of frames, each of posts. A post bears its strength times its side squared."""
    shapes = {"round": "round", "square": "square"}
    timbers = {"label": "Timbers", "source": "derived", "columns": ["strength"]}
    post = rule_file(
        {
            "strength": "MPa",
            "side": "mm",
            "shape": {"choices": shapes},
            "force": "N",
            "reserve": "N",
        },
        {"reserve": 'strength * side^2 * if(shape == "round", 0.75, 1) - force'},
        name="post",
        format=3,
        catalogues={"timbers": timbers | {"rows": {"Pine": [40], "Oak": [60]}}},
        catalogue_kinds={
            "profile": {"label": "Profile", "title": "Profiles", "columns": ["side", "shape"]}
        },
    )
    supply = {"force": "post_force", "shape": "post_shape"}
    frame = rule_file(
        {
            "post_load": {"unit": "N", "table": "posts"},
            "post_shape": {"table": "posts", "choices": shapes},
            "post_force": {"unit": "N", "table": "posts"},
        },
        {"post_force": "2 * post_load"},
        name="frame",
        format=3,
        tables={"posts": "Posts"},
        for_each=[
            {
                "table": "posts",
                "methods": ["post"],
                "kinds": {"post_shape": list(shapes)},
                "supply": supply,
            }
        ],
    )
    house = rule_file(
        {
            "post_frame": {"table": "posts", "row_of": "frames", "aliases": ["frame"]},
            "frame_name": {"table": "frames", "names_rows": True},
            "total": "N",
        },
        {"total": "sum(post_load)"},
        name="house",
        format=3,
        tables={"frames": "Frames"},
        for_each=[{"table": "frames", "methods": ["frame"], "split": ["post_frame"]}],
    )
    return build([post, frame, house])


FRAME, HOUSE = ["frame", "post"], ["house", "frame", "post"]
SINGLE = [HEADER, ["material", "Pine"], ["side", 10, "mm"]]
POSTS = [["Name", "post_load [N]", "post_shape"], ["a", 0, "square"], ["b", 0, "square"]]
PROFILES = [["Profile", "side [mm]", "shape"], [2020, 20, "square"], ["R30", 30, "round"]]


def posts(*columns):
    rows = [list(row) for row in POSTS]
    for column in columns:
        for row, cell in zip(rows, column, strict=True):
            row.append(cell)
    return rows


def read(source, methods=FRAME, **settings):
    return read_inputs(source, rules(), methods, settings, None)


def reserves(inputs):
    """Return the reserve of each post, in the order of the frames."""

    def under(case):
        rows = [row for table in case.get("rows", {}).values() for row in table]
        if not rows:
            return [case["values"]["reserve"]["value"]]
        return [reserve for row in rows for reserve in under(row)]

    return under(make_record(run(rules(), inputs), make_options())["cases"][0])


def problems(source, methods=FRAME):
    with pytest.raises(InputError) as raised:
        run(rules(), read(source, methods))
    return {each.place: each.message.texts()["en"] for each in raised.value.problems}


def warnings(inputs):
    return {each.place: each.message.texts()["en"] for each in inputs.warnings}


def test_a_cell_wins_over_the_single_value():
    inputs = read(xlsx(SINGLE, Posts=posts(["side [cm]", 2, None])))
    assert (reserves(inputs), inputs.warnings) == ([40 * 400, 40 * 100], ())


def test_what_the_rows_work_out_is_refused_as_a_column():
    assert "worked out" in problems(xlsx(SINGLE, Posts=posts(["force [N]", 1, 1])))["Posts!D1"]


def test_the_column_of_a_method_that_is_not_chosen_is_listed_as_unused():
    inputs = read(xlsx(posts(["side [mm]", 2, 3])), ["frame"])
    record = make_record(run(rules(), inputs), make_options())
    assert "Inputs!D2" in [each["place"] for each in record["unused"]]


@pytest.mark.parametrize("name", ["side[b]", "posts.side[2]", "side[2] [mm]"])
def test_one_cell_of_such_a_column(name):
    inputs = read(xlsx([*SINGLE, [name, 30, "mm"]], Posts=POSTS))
    assert reserves(inputs) == [40 * 100, 40 * 900]


def test_a_setting_and_a_study_name_such_a_cell():
    inputs = read(xlsx(SINGLE, Posts=POSTS), **{"side[a]": "3 cm"})
    assert reserves(inputs) == [40 * 900, 40 * 100]
    name = resolve_name("side[b]", rules(), FRAME)
    assert resolve_row(name, inputs.row_names, rules()) == "posts.side[2]"


def test_the_whole_order_of_precedence():
    rows = [["Name", "Frame", "post_load [N]", "post_shape", "strength [MPa]", "Material"]]
    rows += [["cell", "Left", 0, "square", 1, "Oak"], ["row", "Left", 0, "square", None, "Oak"]]
    rows += [["frame", "Left", 0, "square"], ["its material", "Back", 0, "square"]]
    rows += [["single", "Right", 0, "square"]]
    frames = [["Name", "strength [MPa]", "material"], ["Left", 3], ["Back", None, "Pine"]]
    inputs = read(xlsx([*SINGLE, ["strength", 5, "MPa"]], Posts=rows, Frames=frames), HOUSE)
    assert reserves(inputs) == [100, 6000, 300, 4000, 500]
    said = warnings(inputs)
    assert "this value is used, and not that of “Oak”" in said["Posts!E2"]
    assert "not used in a row that names “Oak” (Posts!A3)" in said["Frames!B2"]
    assert "not used in a row that names" in said["Inputs!B4"]


IN_FRAMES = posts(["frame", "Left", "Right"])


@pytest.mark.parametrize(
    ("sheet", "rows"),
    [
        ("Frames", [["Name of the row", "material"], ["Left", "Oak"], ["Right", "Pine"]]),
        ("Other", [["Name", "Material"], ["Right", "Pine"], ["left", "Oak"]]),
        ("Other", [["Material", "Name"], ["Oak", "Left"], ["Pine", "Ｒｉｇｈｔ"]]),
        ("Other", [["Material", "side [mm]", "Name"], ["Oak", 10, "Left"], ["Pine", 10, "Right"]]),
        ("Other", [["Frame", "strength [MPa]"], ["Left", 60], ["Right", 40]]),
    ],
)
def test_the_table_that_keys_name_is_found(sheet, rows):
    inputs = read(xlsx(SINGLE, Posts=IN_FRAMES, **{sheet: rows}), HOUSE)
    assert (inputs.count, sorted(reserves(inputs))) == (1, [4000, 6000])


def test_an_empty_column_of_an_input_is_asked_for_by_its_cell():
    assert list(problems(xlsx(SINGLE[:2], Posts=posts(["side [mm]", None, None])))) == ["Posts!D2"]


def test_a_key_is_refused_without_its_method_unless_it_names_the_rows():
    assert "Add the method house" in problems(xlsx(SINGLE, Posts=IN_FRAMES))["Posts!D1"]
    inputs = read(xlsx(SINGLE, Posts=[["Frame", *POSTS[0][1:]], *POSTS[1:]]))
    assert (inputs.row_names["posts"], inputs.warnings) == (["a", "b"], ())
    assert list(warnings(read(xlsx(SINGLE, Posts=posts(["frame", "L", "L"]))))) == ["Posts!D1"]


def test_an_unknown_material_in_a_row():
    file = xlsx(SINGLE, Posts=posts(["material", "Oak", "Pyne"]))
    assert "Did you mean Pine?" in problems(file)["Posts!D3"]
    remarks = read(xlsx(SINGLE, Posts=posts(["Material", "as drawn", None])))
    assert (reserves(remarks), list(warnings(remarks))) == ([4000, 4000], ["Posts!D2"])


def test_a_material_that_no_method_reads_there_is_named_as_unread():
    inputs = read(xlsx(posts(["Material", "Oak", "Oak"])), ["frame"])
    assert "“Material” is not read" in warnings(inputs)["Inputs!D1"]


def test_a_row_names_a_part_of_the_user_s_own_table():
    rows = [["Name", "post_load [N]", "profile"], ["a", 0, 2020], ["b", 0, "r30"]]
    inputs = read(xlsx(SINGLE[:2], Posts=rows, Stock=PROFILES))
    assert (reserves(inputs), inputs.warnings) == ([40 * 400, 40 * 900 * 0.75], ())
    origin = inputs.given["posts.side"].origin(1)
    assert (origin.cell, origin.material) == ("Stock!B3", "R30")


def test_a_part_s_name_names_its_row_too():
    rows = [["Profile", "post_load [N]"], [2020, 0], ["R30", 0]]
    stock = [["Profile", "side [mm]", "post_shape"], *PROFILES[1:]]
    inputs = read(xlsx(SINGLE[:2], Posts=rows, Stock=stock))
    assert (inputs.row_names["posts"], reserves(inputs)) == (["2020", "R30"], [16000, 27000])


def test_an_unknown_part_and_a_kind_that_contradicts_it_are_refused():
    said = problems(xlsx(SINGLE, Posts=posts(["profile", "R30", 2021]), Stock=PROFILES))
    assert "contradicts what “R30” is" in said["Posts!C2"]
    assert "Did you mean 2020?" in said["Posts!D3"]


def test_a_part_as_a_single_value_serves_a_lone_method_and_all_rows():
    inputs = [*SINGLE[:2], ["profile", "R30"]]
    lone = read(xlsx([*inputs, ["force", 0, "N"]], Stock=PROFILES), ["post"])
    assert reserves(lone) == [27000]
    rows = [["Name", "post_load [N]", "profile"], ["a", 0], ["b", 0, 2020]]
    assert reserves(read(xlsx(inputs, Posts=rows, Stock=PROFILES))) == [27000, 16000]
    file = xlsx([*SINGLE[:2], ["force", 0, "N"]], Stock=PROFILES)
    assert reserves(read(file, ["post"], profile="2020")) == [16000]


def test_headings_keep_their_meaning_where_nothing_names_a_part():
    as_cases = read(xlsx([*SINGLE[:2], ["force", 0, "N"]], Stock=PROFILES), ["post"])
    assert as_cases.given["side"].values.tolist() == [20, 30]
    as_names = read(xlsx(SINGLE, Posts=[["Profile", *POSTS[0][1:]], *POSTS[1:]]))
    assert (as_names.row_names["posts"], as_names.warnings) == (["a", "b"], ())


def test_a_mapping_gives_such_columns():
    mapping = {"post_load": ([0, 0], "N"), "post_shape": ["square"] * 2}
    mapping |= {"posts.side": ([10, 20], "mm"), "post_frame": ["Left", "Right"]}
    mapping |= {"frames": ["Left", "Right"], "frames.material": ["Oak", "Pine"]}
    assert reserves(read(mapping, HOUSE)) == [6000, 16000]
