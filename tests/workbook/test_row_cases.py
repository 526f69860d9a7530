"""A table's column of cases."""

import pytest
from shaft_sheets import INPUTS, LOADS, shaft
from workbooks import HEADER, ROWS, book, problem, read, xlsx

from triboreport.api.calculate import make_options
from triboreport.engine.calculation import run
from triboreport.engine.recording import make_record

OWN = {"methods": ()}
HEAD = ["Case", *LOADS[0]]
FORWARD, REVERSE = ["Forward", "P", 150, "force", -20000], ["Reverse", "P", 150, "force", 18000]


def cases(file):
    """Return, by the name of each case, which rows of the loads it has."""
    inputs = read(file, **OWN)
    has_rows = inputs.case_rows["loads"].T.astype(int).tolist()
    return {inputs.case_name(index): rows for index, rows in enumerate(has_rows)}


def with_cases(*names):
    return [["Name", "Unit", *names], *[[name, unit, value] for name, value, unit in INPUTS[1:]]]


def test_cases_are_not_added_up():
    inputs = read(shaft(loads=[HEAD, FORWARD, REVERSE, [None, "G", 150, "force", -2000]]), **OWN)
    record = make_record(run(book(), inputs), make_options())
    reactions = [case["columns"]["support_force_y"][0]["value"] for case in record["cases"]]
    assert reactions == pytest.approx([11000, -8000])  # half of each, at the middle of the span
    assert [case["name"] for case in record["cases"]] == ["Forward", "Reverse"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[(text, [1, 1]) for text in (None, "-", "all", "Forward, Reverse")],
        *[(text, [0, 1]) for text in ("REVERSE ", '"', "-//-")],
    ],
)
def test_what_a_cell_may_say(text, expected):
    found = cases(shaft(loads=[HEAD, FORWARD, REVERSE, [text, "G", 9, "force", 1]]))
    assert found == {"Forward": [1, 0, expected[0]], "Reverse": [0, 1, expected[1]]}


def test_the_column_may_stand_anywhere_or_alone_and_be_merged():
    expected = {"Forward": [1, 0], "Reverse": [0, 1]}
    rows = [HEAD, FORWARD, REVERSE]
    assert cases(shaft(loads=[[*row[1:], row[0]] for row in rows])) == expected
    assert cases(shaft(loads=[[row[0], *row[2:]] for row in rows])) == expected
    loads = [HEAD, FORWARD, [None, "G", 9, "force", 1], REVERSE]
    file = shaft(loads=loads, dress={"Loads": lambda sheet: sheet.merge_cells("A2:A3")})
    assert cases(file) == {"Forward": [1, 1, 0], "Reverse": [0, 0, 1]}


def test_the_rows_name_the_cases_of_the_inputs():
    loads = [HEAD, FORWARD, REVERSE]
    found = cases(shaft(inputs=with_cases("Reverse", "Forward"), loads=loads))
    assert found == {"Reverse": [0, 1], "Forward": [1, 0]}
    loads = [HEAD, FORWARD, REVERSE, ["Revers", "G", 9, "force", 1]]
    place, text = problem(shaft(inputs=with_cases("Reverse", "Forward"), loads=loads), **OWN)
    assert (place, "Did you mean Reverse?" in text) == ("Loads!A4", True)
    file = shaft(inputs=with_cases("Forward", "Idle"), loads=[HEAD, FORWARD])
    assert "“Idle” has no row" in problem(file, **OWN)[1]


def test_the_levels_of_a_spectrum_still_add_up_under_the_heading_case():
    levels = [
        ["Case", "level_moment [N*m]", "level_cycles"],
        ["Start", 400, 1e4],
        ["Run", 200, 1e6],
    ]
    inputs = read(xlsx([HEADER, *ROWS], Levels=levels))
    assert (inputs.count, inputs.row_names["spectrum"]) == (1, ["Start", "Run"])
    assert [each.place for each in inputs.warnings] == ["Levels!A1"]
