"""What a checker reads first of a shaft and of a drive with a duty, and lines that say nothing."""

from pathlib import Path

import pytest
from machine_elements import Found
from printed import Page

from triboreport import calculate
from triboreport.report.compose import compose
from triboreport.report.document import CompactStep, Heading, Paragraph, Table, flatten, plain_text
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.markup import Pages

INPUTS = Path(__file__).parents[2] / "inputs"


def presented(record, language="en"):
    return record | {"presentation": {"language": language, "style": "iso", "length": "compact"}}


def blocks_of(record, language="en"):
    return list(flatten(compose(presented(record, language)).blocks))


def text(inlines):
    return plain_text(inlines, "en").replace("\N{NO-BREAK SPACE}", " ")


def table(blocks, caption):
    found = next(b for b in blocks if isinstance(b, Table) and caption in text(b.caption))
    headings = [text(column.heading) for column in found.columns]
    return [dict(zip(headings, map(text, row.cells), strict=False)) for row in found.rows]


def paragraphs(blocks, start=""):
    found = [text(each.content) for each in blocks if isinstance(each, Paragraph)]
    return [each for each in found if each.startswith(start)]


def steps(blocks):
    return [each for each in blocks if isinstance(each, CompactStep)]


@pytest.fixture(scope="module")
def reducer_record():
    return calculate(INPUTS / "reducer.xlsx").to_dict()


@pytest.fixture(scope="module")
def reducer(reducer_record):
    return blocks_of(reducer_record)


@pytest.fixture(scope="module")
def shaft():
    return blocks_of(calculate(INPUTS / "gear-shaft.xlsx").to_dict())


@pytest.mark.slow
def test_a_drive_has_one_line_for_each_gear_pair_shaft_bearing_and_joint(reducer):
    places = [row["Where"] for row in table(reducer, "What governs each part")]
    assert places[:2] == ["Stage 1", "Stage 2"]
    assert {"Input, A", "Output, F", "Intermediate, Wheel 1", "Output, Wheel 2"} <= set(places)
    assert len(places) == 2 + 3 + 6 + 4


def test_a_warning_that_holds_at_several_levels_is_given_once_with_its_cell_last(reducer):
    (warning,) = [each for each in paragraphs(reducer) if "Output, Wheel 2 (Heavy): A key" in each]
    assert "not assessed. (Inputs!" in warning
    assert warning.endswith("Likewise: Loaded; Fast.")


@pytest.mark.slow
def test_the_rows_that_warnings_and_cells_name_are_translated(reducer_record):
    blocks = blocks_of(reducer_record, "ru")
    rows = [row for each in blocks if isinstance(each, Table) for row in each.rows]
    sentences = paragraphs(blocks) + [text(cell) for row in rows for cell in row.cells]
    assert not [each for each in sentences if "Wheel" in each or "Loaded" in each]


def test_the_life_at_one_level_is_no_main_result(reducer):
    assert not [row for row in table(reducer, "Main results") if "life" in row["Quantity"]]


def test_the_details_of_a_gear_pair_stand_in_the_annex(reducer):
    titles = [each.text for each in reducer if isinstance(each, Heading)]
    assert titles.index("Stage 1: Tooth root") > titles.index("Numerical work")


@pytest.mark.slow
def test_a_large_record_is_worked_like_any_other(reducer, monkeypatch):
    monkeypatch.setattr("triboreport.engine.recording.MAX_VALUES_WITH_LINES", 0)
    record = calculate(INPUTS / "reducer.xlsx").to_dict()
    assert record["is_large"]
    assert steps(blocks_of(record)) == steps(reducer)


def test_a_symbol_of_the_annex_is_explained_once(reducer):
    assert repr(steps(reducer)).count("overlap ratio, at most 1") == 1


@pytest.mark.slow
def test_a_sum_keeps_a_column_that_is_idle_in_only_one_row(reducer_record):
    text = Page(Pages(compose(presented(reducer_record)), Appearance()).body.encode()).text
    reaction = text.partition("Reaction along z, from the moments")[2].partition("Radial reaction")[
        0
    ]
    formula = reaction.split("=")[1].replace(" ", "")
    assert formula.startswith("Σ(Fz·(")
    assert "Xz" not in formula


def test_a_default_that_differs_by_row_has_no_single_value(reducer):
    used = {row["Symbol"]: row["As used"] for row in table(reducer, "Input data")}
    assert used["[s_0]"] == used["i_K"] == "differs by row"
    assert "F_a" not in used


def test_each_shaft_names_its_steel(reducer):
    shafts = [
        each for each in reducer if isinstance(each, Table) and "Shafts" in text(each.caption)
    ]
    assert "16MnCr5" in [text(cell) for each in shafts for cell in each.rows[0].cells]


def test_the_arguments_of_a_maximum_share_their_unit(reducer_record):
    mesh = reducer_record["cases"][0]["rows"]["duty"][1]["rows"]["meshes"][0]
    assert "shown_line" not in mesh["values"]["mesh_misalignment"]
    assert "shown_line" in mesh["values"]["run_in_misalignment"]


@pytest.mark.slow
def test_a_sum_keeps_the_couple_that_only_the_gear_has():
    record = presented(calculate(INPUTS / "gear-shaft.xlsx").to_dict())
    text = Page(Pages(compose(record), Appearance()).body.encode()).text
    assert "MFy" in text.partition("Reaction along y, from the moments")[2].split("=")[1]


@pytest.mark.slow
def test_a_known_value_without_a_limit_is_not_called_unassessed(shaft):
    (sentence,) = paragraphs(shaft, "Not assessed")
    unassessed, _, unlimited = sentence.partition("No limit is set for")
    assert "Reliability of the whole machine" in unlimited
    assert "Reliability" not in unassessed


def test_a_life_is_not_repeated_in_turns(shaft):
    assert not [row for row in table(shaft, "Main results") if "turns" in row["Quantity"]]


def test_a_segment_is_told_by_its_diameter(shaft):
    tables = [each for each in shaft if isinstance(each, Table)]
    labels = [text(row.cells[0]) for each in tables for row in each.rows]
    assert "Segment diameter (row 5: 35 mm)" in labels


def test_a_level_that_stands_still_does_not_show_the_life_of_the_whole_duty():
    levels = {"duty_share": [1, 1], "duty_load_factor": [1, 6], "duty_speed": ([720, 0], "rpm")}
    turning, standing = table(blocks_of(Found("rolling-bearing", **levels).record), "all results")
    lives = [heading for heading in turning if heading.startswith(("L_n", "L_h"))]
    assert lives
    assert all(turning[life] and not standing[life] for life in lives)
